//! The state that selects a fragment routine.

use crate::pixel::Format;
use crate::render::pipeline::layout::Class;
use crate::render::{DrawState, FragmentOps, PolygonMode, RasterState, Steady};

/// What a draw rasterises.
#[derive(Clone, Copy, PartialEq)]
pub enum Primitives {
    Geometry(Class, Steady),
    Pixels(PixelSource),
    Bitmap,
}

#[derive(Debug, Clone, Copy, PartialEq, Hash)]
pub struct PixelSource {
    pub format: Format,
}

/// The state that the routine depends on, besides the shader, its textures and the target's formats.
#[derive(Clone, Copy, Hash)]
pub struct FragmentKey {
    pub(super) ops: FragmentOps,
    pub(super) flat_shading: bool,
    /// Whether no varying changes within a primitive.
    pub(super) is_all_flat: bool,
    pub(super) by_sample: bool,
    pub(super) depth_clamp: bool,
    pub(super) clamps_by_view: bool,
    pub(super) counts_samples: bool,
    pub polygon_stipple: bool,
    pub line_stipple: bool,
    pub smooth_polygons: bool,
    pub smooth_lines: bool,
    pub smooth_points: bool,
    pub(super) replaced_coords: u8,
    pub(super) sprite_origin_is_lower_left: bool,
    pub(super) steady: Steady,
    pub(super) pixels: Option<PixelSource>,
}

impl FragmentKey {
    pub fn of(state: &DrawState, primitives: Primitives) -> Self {
        let RasterState { polygon, line, point, .. } = state.raster;
        let has = |class: Class, mode: PolygonMode| match primitives {
            Primitives::Geometry(Class::Polygon, _) => polygon.modes.contains(&mode),
            Primitives::Geometry(drawn, _) => drawn == class,
            Primitives::Pixels(_) | Primitives::Bitmap => false,
        };
        let (points, lines) = (has(Class::Point, PolygonMode::Point), has(Class::Line, PolygonMode::Line));
        let by_sample = state.rasterizes_by_sample();
        Self {
            ops: state.fragment.ops,
            flat_shading: state.raster.flat_shading,
            is_all_flat: !matches!(primitives, Primitives::Geometry(Class::Line | Class::Polygon, _)),
            by_sample,
            depth_clamp: state.raster.depth_clamp,
            clamps_by_view: state.raster.depth_clamp && state.raster.views.is_some(),
            counts_samples: state.sample_counter.is_some(),
            polygon_stipple: polygon.stipple.is_some() && has(Class::Polygon, PolygonMode::Fill),
            line_stipple: lines && line.stipple.is_some(),
            smooth_polygons: polygon.smooth && !by_sample && has(Class::Polygon, PolygonMode::Fill),
            smooth_lines: lines && line.smooth && !by_sample,
            smooth_points: points && !point.sprite && (point.smooth || by_sample),
            replaced_coords: if points && point.sprite { point.replaced_coords } else { 0 },
            sprite_origin_is_lower_left: points && point.origin_is_lower_left,
            steady: if let Primitives::Geometry(_, steady) = primitives { steady } else { Steady::default() },
            pixels: if let Primitives::Pixels(source) = primitives { Some(source) } else { None },
        }
    }
}
