//! How primitives become fragments.

use super::PatchState;
use crate::pixel::Rect;
use std::sync::Arc;

pub const MAX_VIEWPORT: i32 = 16384;
pub const MAX_VIEWPORTS: usize = 16;
pub const MAX_POINT_SIZE: f32 = 255.0;
pub const MAX_LINE_WIDTH: f32 = 255.0;
pub const SUBPIXEL_BITS: u32 = 8;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum PolygonMode {
    Point,
    Line,
    #[default]
    Fill,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct PolygonState {
    pub front_is_clockwise: bool,
    /// For front and back faces.
    pub culled: [bool; 2],
    /// For front and back faces.
    pub modes: [PolygonMode; 2],
    /// Whether the offset applies, indexed by `PolygonMode`.
    pub offset_enabled: [bool; 3],
    pub offset_factor: f32,
    pub offset_units: f32,
    /// The most that the offset may be, or the least if negative. Zero sets no limit.
    pub offset_clamp: f32,
    pub smooth: bool,
    /// Rows from the bottom; bit `x` is column `x`.
    pub stipple: Option<[u32; 32]>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LineStipple {
    pub pattern: u16,
    pub factor: u16,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct LineState {
    pub width: f32,
    pub smooth: bool,
    pub stipple: Option<LineStipple>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct PointState {
    /// The size of every point, unless `size_from_shader`.
    pub size: f32,
    pub size_from_shader: bool,
    pub smooth: bool,
    pub sprite: bool,
    /// One bit for each set of texture coordinates that a sprite replaces.
    pub replaced_coords: u8,
    pub origin_is_lower_left: bool,
}

/// The part of the target that a primitive is drawn in.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct View {
    /// x, y, width and height.
    pub viewport: [f32; 4],
    pub depth_range: [f32; 2],
    pub scissor: Option<Rect>,
}

impl View {
    /// The pixels whose centres are in the viewport.
    #[inline]
    pub fn pixels(&self) -> Rect {
        let [x, y, width, height] = self.viewport;
        // Rounds up by truncating a positive number, which needs no call into the C library.
        let first_centre = |edge: f32| (1 << 17) - (f64::from(1 << 17) + 0.5 - f64::from(edge)) as i32;
        let [left, bottom, right, top] = [x, y, x + width, y + height].map(first_centre);
        Rect { x: left, y: bottom, width: right - left, height: top - bottom }
    }

    /// The part of `target` that the scissor box leaves.
    #[inline]
    pub fn scissored(&self, target: Rect) -> Rect {
        self.scissor.map_or(target, |scissor| scissor.intersect(target))
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct RasterState {
    pub view: View,
    /// What `Varying::ViewportIndex` chooses among, starting with `view`; `None` if they are all alike.
    pub views: Option<Arc<[View; MAX_VIEWPORTS]>>,
    pub patch: PatchState,
    /// Whether clip-space z runs from 0 to w, not from -w.
    pub depth_from_zero: bool,
    /// Negates clip-space y. It turns faces over too, unless `front_is_clockwise` makes up for it.
    pub flip_y: bool,
    /// Clamps depth to its range in place of clipping at the near and far planes.
    pub depth_clamp: bool,
    /// Whether a point whose centre is beside the viewport still draws the part of it that is inside.
    pub keeps_outer_points: bool,
    /// Drops every primitive after transform feedback.
    pub discard: bool,
    pub polygon: PolygonState,
    pub line: LineState,
    pub point: PointState,
    /// One bit for each of the shader's clip distances that clips.
    pub clip_distances: u8,
    /// Makes `Interpolation::Color` flat.
    pub flat_shading: bool,
    /// Gives back faces the back colours.
    pub two_sided_color: bool,
    pub first_vertex_provokes: bool,
    /// Whether a multisampled target gets coverage by sample.
    pub multisample: bool,
}
