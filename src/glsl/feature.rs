//! The parts of the language that come with a version or with extensions. Ask `Language::allows`.

use super::{Extensions, Language};

const NEVER: u16 = Language::NEVER;

#[derive(Debug, Clone, Copy)]
pub struct Feature {
    /// The first versions that have it.
    pub desktop: u16,
    pub es: u16,
    /// Each of these gives it too.
    pub extensions: Extensions,
    /// For messages.
    pub name: &'static str,
}

macro_rules! features {
    ($($constant:ident $name:literal = $desktop:expr, $es:expr $(, $extension:ident)*;)*) => {$(
        pub const $constant: Feature = Feature {
            desktop: $desktop,
            es: $es,
            extensions: Extensions::empty()$(.union(Extensions::$extension))*,
            name: $name,
        };
    )*};
}

features! {
    GEOMETRY "geometry shaders" = 150, 320, EXT_geometry_shader, OES_geometry_shader;
    TESSELLATION "tessellation shaders" = 400, 320, ARB_tessellation_shader, EXT_tessellation_shader,
        OES_tessellation_shader;
    COMPUTE "compute shaders" = 430, 310, ARB_compute_shader;
    INVOCATIONS "instanced geometry shaders" = 400, 320, ARB_gpu_shader5, EXT_geometry_shader, OES_geometry_shader;
    STREAMS "vertex streams" = 400, NEVER, ARB_gpu_shader5;
    GPU_SHADER5 "`precise` and run-time indices of samplers" = 400, 320, ARB_gpu_shader5, EXT_gpu_shader5,
        OES_gpu_shader5;

    INTEGERS "unsigned types and operations on bits" = 130, 300, EXT_gpu_shader4;
    DOUBLES "doubles" = 400, NEVER, ARB_gpu_shader_fp64;
    DOUBLE_ATTRIBUTES "doubles as vertex inputs" = 410, NEVER, ARB_vertex_attrib_64bit;
    IMAGES "images" = 420, 310, ARB_shader_image_load_store;
    ATOMIC_COUNTERS "atomic counters" = 420, 310, ARB_shader_atomic_counters;
    SUBROUTINES "subroutines" = 400, NEVER, ARB_shader_subroutine;
    ARRAYS_OF_ARRAYS "arrays of arrays" = 430, 310, ARB_arrays_of_arrays;
    CUBE_ARRAYS "cube map arrays" = 400, 320, ARB_texture_cube_map_array, EXT_texture_cube_map_array,
        OES_texture_cube_map_array;
    BUFFER_TEXTURES "buffer textures" = 140, 320, EXT_gpu_shader4, EXT_texture_buffer, OES_texture_buffer;
    MULTISAMPLE_TEXTURES "multisample textures" = 150, 310, ARB_texture_multisample;
    MULTISAMPLE_ARRAYS "multisample arrays" = 150, 320, ARB_texture_multisample,
        OES_texture_storage_multisample_2d_array;

    UNIFORM_BLOCKS "uniform blocks" = 140, 300, ARB_uniform_buffer_object;
    STORAGE_BLOCKS "storage blocks" = 430, 310, ARB_shader_storage_buffer_object;
    IO_BLOCKS "blocks of inputs or outputs" = 150, 320, EXT_shader_io_blocks, OES_shader_io_blocks,
        EXT_geometry_shader, OES_geometry_shader, EXT_tessellation_shader, OES_tessellation_shader;

    ATTRIBUTE_LOCATIONS "locations of vertex inputs and fragment outputs" = 330, 300, ARB_explicit_attrib_location,
        EXT_separate_shader_objects;
    VARYING_LOCATIONS "locations between stages" = 410, 310, ARB_separate_shader_objects, EXT_separate_shader_objects;
    UNIFORM_LOCATIONS "locations of uniforms" = 430, 310, ARB_explicit_uniform_location;
    BINDINGS "bindings" = 420, 310, ARB_shading_language_420pack, ARB_shader_atomic_counters,
        ARB_shader_storage_buffer_object;
    ENHANCED_LAYOUTS "enhanced layouts" = 440, NEVER, ARB_enhanced_layouts;
    FREE_QUALIFIERS "qualifiers in any order" = 420, 310, ARB_shading_language_420pack;
    PACK_420 "initialiser lists, swizzled scalars and lengths of vectors" = 420, NEVER, ARB_shading_language_420pack;

    CONVERSIONS "implicit conversions" = 120, NEVER, EXT_shader_implicit_conversions;
    RANKED_CONVERSIONS "conversion from `int` to `uint`" = 400, NEVER, ARB_gpu_shader5,
        EXT_shader_implicit_conversions;

    NOPERSPECTIVE "`noperspective`" = 130, NEVER, NV_shader_noperspective_interpolation, EXT_gpu_shader4;
    FLAT "`flat`" = 130, 300, EXT_gpu_shader4;
    CENTROID "`centroid`" = 120, 300, EXT_gpu_shader4;
    SAMPLE_INTERPOLATION "`sample`" = 400, 320, ARB_gpu_shader5, OES_shader_multisample_interpolation;
    SAMPLE_VARIABLES "sample variables" = 400, 320, ARB_sample_shading, OES_sample_variables;
    CLIP_DISTANCES "clip distances" = 130, NEVER, EXT_clip_cull_distance;
    CULL_DISTANCES "cull distances" = 450, NEVER, ARB_cull_distance, EXT_clip_cull_distance;
    VIEWPORTS "viewport arrays" = 410, NEVER, ARB_viewport_array, OES_viewport_array;
    DEPTH_LAYOUTS "depth layouts" = 420, NEVER, ARB_conservative_depth, AMD_conservative_depth;
    ADVANCED_BLENDING "advanced blending" = NEVER, 320, KHR_blend_equation_advanced;
    FRAMEBUFFER_FETCH "framebuffer fetch" = NEVER, NEVER, EXT_shader_framebuffer_fetch,
        EXT_shader_framebuffer_fetch_non_coherent;
}
