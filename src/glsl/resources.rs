//! How much a program may use. The API reports the same numbers as the built-in constants.

pub const MAX_VERTEX_ATTRIBS: usize = 16;
/// In the default block, for each stage.
pub const MAX_UNIFORM_COMPONENTS: usize = 16384;
pub const MAX_VARYING_COMPONENTS: usize = 128;
pub const MAX_STAGE_TEXTURES: usize = 16;
pub const MAX_COMBINED_TEXTURES: usize = 48;
