//! How much a program may use. The API reports the same numbers as the built-in constants.

pub const MAX_VERTEX_ATTRIBS: usize = 16;
/// In the default block, for each stage.
pub const MAX_UNIFORM_COMPONENTS: usize = 16384;
/// From one stage to the next.
pub const MAX_VARYING_COMPONENTS: usize = 128;
pub const MAX_STAGE_TEXTURES: usize = 16;
pub const MAX_COMBINED_TEXTURES: usize = 48;
pub const MAX_STAGE_UNIFORM_BLOCKS: usize = 14;
pub const MAX_COMBINED_UNIFORM_BLOCKS: usize = 3 * MAX_STAGE_UNIFORM_BLOCKS;
pub const MAX_UNIFORM_BLOCK_BYTES: usize = 65536;
pub const MAX_GEOMETRY_VERTICES: usize = 256;
/// Of all the vertices that one run of a geometry shader emits.
pub const MAX_GEOMETRY_COMPONENTS: usize = 1024;
pub const MAX_INTERLEAVED_FEEDBACK_COMPONENTS: usize = 64;
/// Of one varying that has a buffer of its own.
pub const MAX_SEPARATE_FEEDBACK_COMPONENTS: usize = 64;
pub const MAX_DUAL_SOURCE_TARGETS: usize = 1;
pub const TEXEL_OFFSETS: [i32; 2] = [-8, 7];
