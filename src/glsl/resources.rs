//! How much a program may use. The API reports the same numbers as the built-in constants.

/// Each may use all that a stage is allowed, so no program can exceed a combined limit.
const STAGES: usize = 6;

pub const MAX_VERTEX_ATTRIBS: usize = 16;
/// In the default block, for each stage.
pub const MAX_UNIFORM_COMPONENTS: usize = 16384;
pub const MAX_UNIFORM_LOCATIONS: usize = STAGES * MAX_UNIFORM_COMPONENTS;
/// From one stage to the next.
pub const MAX_VARYING_COMPONENTS: usize = 128;
pub const MAX_PATCH_COMPONENTS: usize = 128;
/// Of all the vertices of a patch, and of the patch itself.
pub const MAX_CONTROL_COMPONENTS: usize = MAX_PATCH_VERTICES * MAX_VARYING_COMPONENTS + MAX_PATCH_COMPONENTS;

pub const MAX_STAGE_TEXTURES: usize = 32;
pub const MAX_COMBINED_TEXTURES: usize = STAGES * MAX_STAGE_TEXTURES;
pub const TEXEL_OFFSETS: [i32; 2] = [-32, 31];

pub const MAX_STAGE_IMAGES: usize = 32;
pub const MAX_COMBINED_IMAGES: usize = STAGES * MAX_STAGE_IMAGES;
pub const MAX_IMAGE_UNITS: usize = MAX_COMBINED_IMAGES;

pub const MAX_STAGE_UNIFORM_BLOCKS: usize = 15;
pub const MAX_COMBINED_UNIFORM_BLOCKS: usize = STAGES * MAX_STAGE_UNIFORM_BLOCKS;
pub const MAX_UNIFORM_BINDINGS: usize = MAX_COMBINED_UNIFORM_BLOCKS;
pub const MAX_UNIFORM_BLOCK_BYTES: usize = 65536;

pub const MAX_STAGE_STORAGE_BLOCKS: usize = 16;
pub const MAX_COMBINED_STORAGE_BLOCKS: usize = STAGES * MAX_STAGE_STORAGE_BLOCKS;
pub const MAX_STORAGE_BINDINGS: usize = MAX_COMBINED_STORAGE_BLOCKS;
pub const MAX_STORAGE_BLOCK_BYTES: usize = 1 << 27;

pub const MAX_STAGE_COUNTERS: usize = 4096;
pub const MAX_COMBINED_COUNTERS: usize = STAGES * MAX_STAGE_COUNTERS;
pub const MAX_COUNTER_BINDINGS: usize = 16;
pub const MAX_STAGE_COUNTER_BUFFERS: usize = MAX_COUNTER_BINDINGS;
pub const MAX_COMBINED_COUNTER_BUFFERS: usize = STAGES * MAX_STAGE_COUNTER_BUFFERS;
pub const MAX_COUNTER_BUFFER_BYTES: usize = 4 * MAX_STAGE_COUNTERS;

/// Images, storage blocks and fragment outputs together.
pub const MAX_OUTPUT_RESOURCES: usize =
    MAX_COMBINED_IMAGES + MAX_COMBINED_STORAGE_BLOCKS + crate::render::MAX_COLOR_TARGETS;

pub const MAX_SUBROUTINES: usize = 256;
pub const MAX_SUBROUTINE_LOCATIONS: usize = 1024;

pub const MAX_PATCH_VERTICES: usize = 32;
pub const MAX_TESS_LEVEL: usize = 64;

pub const MAX_VIEWPORTS: usize = 16;
pub const MAX_VERTEX_STREAMS: usize = 4;
pub const MAX_SAMPLES: usize = 4;

pub const MAX_GEOMETRY_VERTICES: usize = 1024;
/// Of all the vertices that one run of a geometry shader emits.
pub const MAX_GEOMETRY_COMPONENTS: usize = 1024;
pub const MAX_GEOMETRY_INVOCATIONS: usize = 32;

pub const MAX_INTERLEAVED_FEEDBACK_COMPONENTS: usize = 64;
/// Of one varying that has a buffer of its own.
pub const MAX_SEPARATE_FEEDBACK_COMPONENTS: usize = 64;
pub const MAX_DUAL_SOURCE_TARGETS: usize = 1;

pub const MAX_WORK_GROUP_SIZE: [u32; 3] = [1024; 3];
pub const MAX_WORK_GROUP_INVOCATIONS: usize = 1024;
pub const MAX_WORK_GROUP_COUNT: [u32; 3] = [65535; 3];
pub const MAX_SHARED_BYTES: usize = 32768;
