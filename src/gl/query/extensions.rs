//! The extensions that contexts advertise.

use crate::gl::ContextDescription;
use crate::gl::prelude::*;
use std::ffi::CStr;

/// In alphabetical order, each with the kinds of context that have it.
const EXTENSIONS: &[(&CStr, Apis)] = &[
    (c"GL_ARB_depth_buffer_float", Apis::DESKTOP),
    (c"GL_ARB_depth_texture", Apis::COMPAT),
    (c"GL_ARB_framebuffer_object", Apis::DESKTOP),
    (c"GL_ARB_half_float_pixel", Apis::DESKTOP),
    (c"GL_ARB_multisample", Apis::COMPAT),
    (c"GL_ARB_multitexture", Apis::COMPAT),
    (c"GL_ARB_occlusion_query", Apis::COMPAT),
    (c"GL_ARB_pixel_buffer_object", Apis::DESKTOP),
    (c"GL_ARB_point_parameters", Apis::COMPAT),
    (c"GL_ARB_point_sprite", Apis::COMPAT),
    (c"GL_ARB_shadow", Apis::COMPAT),
    (c"GL_ARB_texture_border_clamp", Apis::COMPAT),
    (c"GL_ARB_texture_compression", Apis::COMPAT),
    (c"GL_ARB_texture_cube_map", Apis::COMPAT),
    (c"GL_ARB_texture_env_add", Apis::COMPAT),
    (c"GL_ARB_texture_env_combine", Apis::COMPAT),
    (c"GL_ARB_texture_env_crossbar", Apis::COMPAT),
    (c"GL_ARB_texture_env_dot3", Apis::COMPAT),
    (c"GL_ARB_texture_float", Apis::DESKTOP),
    (c"GL_ARB_texture_mirrored_repeat", Apis::COMPAT),
    (c"GL_ARB_texture_non_power_of_two", Apis::DESKTOP),
    (c"GL_ARB_texture_rectangle", Apis::DESKTOP),
    (c"GL_ARB_texture_rg", Apis::DESKTOP),
    (c"GL_ARB_texture_storage", Apis::DESKTOP),
    (c"GL_ARB_transpose_matrix", Apis::COMPAT),
    (c"GL_ARB_vertex_buffer_object", Apis::COMPAT),
    (c"GL_ARB_window_pos", Apis::COMPAT),
    (c"GL_EXT_abgr", Apis::DESKTOP),
    (c"GL_EXT_bgra", Apis::COMPAT),
    (c"GL_EXT_blend_color", Apis::COMPAT),
    (c"GL_EXT_blend_equation_separate", Apis::DESKTOP),
    (c"GL_EXT_blend_func_separate", Apis::COMPAT),
    (c"GL_EXT_blend_minmax", Apis::COMPAT.union(Apis::ES)),
    (c"GL_EXT_blend_subtract", Apis::COMPAT),
    (c"GL_EXT_compiled_vertex_array", Apis::COMPAT),
    (c"GL_EXT_copy_texture", Apis::COMPAT),
    (c"GL_EXT_draw_range_elements", Apis::COMPAT),
    (c"GL_EXT_fog_coord", Apis::COMPAT),
    (c"GL_EXT_framebuffer_blit", Apis::DESKTOP),
    (c"GL_EXT_framebuffer_multisample", Apis::DESKTOP),
    (c"GL_EXT_framebuffer_object", Apis::COMPAT),
    (c"GL_EXT_multi_draw_arrays", Apis::COMPAT),
    (c"GL_EXT_packed_depth_stencil", Apis::DESKTOP),
    (c"GL_EXT_packed_pixels", Apis::COMPAT),
    (c"GL_EXT_point_parameters", Apis::COMPAT),
    (c"GL_EXT_rescale_normal", Apis::COMPAT),
    (c"GL_EXT_secondary_color", Apis::COMPAT),
    (c"GL_EXT_separate_specular_color", Apis::COMPAT),
    (c"GL_EXT_shadow_funcs", Apis::COMPAT),
    (c"GL_EXT_stencil_wrap", Apis::COMPAT),
    (c"GL_EXT_subtexture", Apis::COMPAT),
    (c"GL_EXT_texture", Apis::COMPAT),
    (c"GL_EXT_texture3D", Apis::COMPAT),
    (c"GL_EXT_texture_array", Apis::DESKTOP),
    (c"GL_EXT_texture_compression_s3tc", Apis::ALL),
    (c"GL_EXT_texture_cube_map", Apis::COMPAT),
    (c"GL_EXT_texture_edge_clamp", Apis::COMPAT),
    (c"GL_EXT_texture_env_add", Apis::COMPAT),
    (c"GL_EXT_texture_env_combine", Apis::COMPAT),
    (c"GL_EXT_texture_filter_anisotropic", Apis::ALL),
    (c"GL_EXT_texture_lod_bias", Apis::COMPAT),
    (c"GL_EXT_texture_object", Apis::COMPAT),
    (c"GL_EXT_texture_sRGB", Apis::DESKTOP),
    (c"GL_EXT_vertex_array", Apis::COMPAT),
    (c"GL_OES_EGL_image", Apis::ALL),
    (c"GL_OES_depth24", Apis::ES),
    (c"GL_OES_EGL_image", Apis::ALL),
    (c"GL_OES_packed_depth_stencil", Apis::ES),
    (c"GL_OES_rgb8_rgba8", Apis::ES),
    (c"GL_OES_surfaceless_context", Apis::ES),
    (c"GL_SGIS_generate_mipmap", Apis::COMPAT),
    (c"GL_SGIS_texture_edge_clamp", Apis::COMPAT),
    (c"GL_SGIS_texture_lod", Apis::COMPAT),
];

/// ES 1.1 is of the compatibility kind, but has its own names.
const ES1_EXTENSIONS: &[(&CStr, Apis)] = &[
    (c"GL_EXT_texture_filter_anisotropic", Apis::COMPAT),
    (c"GL_OES_EGL_image", Apis::COMPAT),
    (c"GL_OES_element_index_uint", Apis::COMPAT),
    (c"GL_OES_point_sprite", Apis::COMPAT),
    (c"GL_OES_single_precision", Apis::COMPAT),
    (c"GL_OES_texture_npot", Apis::COMPAT),
];

pub fn advertised(description: &ContextDescription) -> impl Iterator<Item = &'static CStr> {
    let kind = description.kind();
    let table = if description.api == Api::Es && kind == Apis::COMPAT { ES1_EXTENSIONS } else { EXTENSIONS };
    table.iter().filter(move |(_, apis)| apis.intersects(kind)).map(|&(name, _)| name)
}
