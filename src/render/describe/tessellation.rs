//! Patches, and how they are subdivided.

pub const MAX_PATCH_VERTICES: usize = 32;
pub const MAX_TESSELLATION_LEVEL: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Domain {
    Triangles,
    Quads,
    Isolines,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Spacing {
    #[default]
    Equal,
    FractionalEven,
    FractionalOdd,
}

/// What an evaluation shader asks of the tessellator.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tessellation {
    pub domain: Domain,
    pub spacing: Spacing,
    pub is_clockwise: bool,
    pub point_mode: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PatchState {
    /// How many elements of a draw make a patch.
    pub vertices: u8,
    /// The levels of every patch when there is no control shader.
    pub outer_levels: [f32; 4],
    pub inner_levels: [f32; 2],
}

impl Default for PatchState {
    fn default() -> Self {
        Self { vertices: 3, outer_levels: [1.0; 4], inner_levels: [1.0; 2] }
    }
}
