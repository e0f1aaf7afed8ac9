//! How primitives become fragments.

use crate::pixel::Rect;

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

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct RasterState {
    pub viewport: Rect,
    pub depth_range: [f32; 2],
    /// Whether clip-space z runs from 0 to w, not from -w.
    pub depth_from_zero: bool,
    /// Negates clip-space y. It turns faces over too, unless `front_is_clockwise` makes up for it.
    pub flip_y: bool,
    /// Clamps depth to its range in place of clipping at the near and far planes.
    pub depth_clamp: bool,
    /// Drops every primitive after transform feedback.
    pub discard: bool,
    pub scissor: Option<Rect>,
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
