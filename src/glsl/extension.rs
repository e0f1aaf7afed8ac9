//! The extensions that have a part in the language, and the dialects that can ask for each.

use super::Language;

const NEVER: u16 = Language::NEVER;

/// Each group has the first desktop version, and the range of ES versions.
macro_rules! extensions {
    ($($desktop:expr, $es:expr => $($name:ident)*;)*) => {
        #[allow(non_camel_case_types)]
        enum Bit { $($($name,)*)* }

        bitflags::bitflags! {
            /// Named without their `GL_`.
            #[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
            pub struct Extensions: u128 { $($(const $name = 1 << Bit::$name as u32;)*)* }
        }

        impl Extensions {
            /// Those that are written for the language's version.
            pub(super) fn suiting(language: Language) -> Self {
                let mut all = Self::empty();
                $(if if language.is_es { $es.contains(&language.version) } else { language.version >= $desktop } {
                    $(all |= Self::$name;)*
                })*
                all
            }
        }
    };
}

extensions! {
    110, NEVER.. => AMD_conservative_depth AMD_shader_stencil_export AMD_vertex_shader_layer
        AMD_vertex_shader_viewport_index ARB_ES3_1_compatibility ARB_ES3_2_compatibility ARB_arrays_of_arrays
        ARB_compatibility ARB_compute_shader ARB_conservative_depth ARB_cull_distance ARB_derivative_control
        ARB_draw_buffers ARB_draw_instanced ARB_enhanced_layouts ARB_explicit_attrib_location
        ARB_explicit_uniform_location ARB_fragment_coord_conventions ARB_fragment_layer_viewport ARB_gpu_shader5
        ARB_gpu_shader_fp64 ARB_sample_shading ARB_separate_shader_objects ARB_shader_atomic_counter_ops
        ARB_shader_atomic_counters ARB_shader_bit_encoding ARB_shader_draw_parameters ARB_shader_group_vote
        ARB_shader_image_load_store ARB_shader_image_size ARB_shader_precision ARB_shader_stencil_export
        ARB_shader_storage_buffer_object ARB_shader_subroutine ARB_shader_texture_image_samples ARB_shader_texture_lod
        ARB_shader_viewport_layer_array ARB_shading_language_420pack ARB_shading_language_packing
        ARB_tessellation_shader ARB_texture_cube_map_array ARB_texture_gather ARB_texture_multisample
        ARB_texture_query_levels ARB_texture_query_lod ARB_texture_rectangle ARB_uniform_buffer_object
        ARB_vertex_attrib_64bit ARB_viewport_array EXT_texture_array
        ARB_shading_language_include EXT_gpu_shader4;
    110, 100.. => EXT_shader_framebuffer_fetch EXT_shader_framebuffer_fetch_non_coherent EXT_shader_integer_mix
        EXT_texture_shadow_lod KHR_blend_equation_advanced;
    NEVER, 100.. => EXT_blend_func_extended EXT_draw_buffers EXT_frag_depth EXT_separate_shader_objects
        EXT_draw_instanced NV_draw_buffers OES_EGL_image_external OES_standard_derivatives OES_texture_3D;
    NEVER, 300.. => EXT_clip_cull_distance EXT_shader_group_vote EXT_texture_query_lod
        NV_shader_noperspective_interpolation OES_EGL_image_external_essl3 OES_sample_variables
        OES_shader_multisample_interpolation;
    NEVER, 310.. => ANDROID_extension_pack_es31a EXT_geometry_point_size EXT_geometry_shader EXT_gpu_shader5
        EXT_primitive_bounding_box EXT_shader_implicit_conversions EXT_shader_io_blocks EXT_tessellation_point_size
        EXT_tessellation_shader EXT_texture_buffer EXT_texture_cube_map_array NV_image_formats OES_geometry_point_size
        OES_geometry_shader OES_gpu_shader5 OES_primitive_bounding_box OES_shader_image_atomic OES_shader_io_blocks
        OES_tessellation_point_size OES_tessellation_shader OES_texture_buffer OES_texture_cube_map_array
        OES_texture_storage_multisample_2d_array OES_viewport_array;
}

impl Extensions {
    /// Those among the names that have a part in the language.
    pub fn named<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        names.into_iter().map(Self::of_macro).collect()
    }

    /// The one with this name in shaders, or none.
    pub(super) fn of_macro(name: &str) -> Self {
        name.strip_prefix("GL_").and_then(Self::from_name).unwrap_or_default()
    }

    /// These, and what a directive that names them also stands for.
    pub(super) fn with_implied(self) -> Self {
        let pack = Self::KHR_blend_equation_advanced
            | Self::OES_sample_variables
            | Self::OES_shader_image_atomic
            | Self::OES_shader_multisample_interpolation
            | Self::OES_texture_storage_multisample_2d_array
            | Self::EXT_geometry_shader
            | Self::EXT_gpu_shader5
            | Self::EXT_primitive_bounding_box
            | Self::EXT_shader_io_blocks
            | Self::EXT_tessellation_shader
            | Self::EXT_texture_buffer
            | Self::EXT_texture_cube_map_array;
        if self.contains(Self::ANDROID_extension_pack_es31a) { self | pack } else { self }
    }
}
