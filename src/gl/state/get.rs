//! `glGet*v`. Each topic keeps its section of the table beside its state.

use crate::gl::prelude::*;

/// Defines a method of `Context` that answers the queries of one topic, and gives `None` for other names.
///
/// A row is `GL_NAME => value`, where the value converts to a [`Value`]. It answers in the contexts to which the
/// registry gives the name, and with `#[also(FEATURES)]` before it, in those too.
/// Parameters after the context, such as an index, come after the name in the method.
macro_rules! state_table {
    (
        fn $section:ident($gl:ident $(, $param:ident: $type:ty)*) {
            $($(#[also($also:expr)])? $name:pat => $value:expr),* $(,)?
        }
    ) => {
        impl Context {
            pub(in crate::gl) fn $section(&mut self, name: GLenum $(, $param: $type)*) -> Result<Option<Value>> {
                let $gl = self;
                Ok(match name {
                    $($name if $($gl.has($also) ||)? $gl.has_enum(name) => Some(Into::<Value>::into($value)),)*
                    _ => None,
                })
            }
        }
    };
}
pub(in crate::gl) use state_table;

type Section = fn(&mut Context, GLenum) -> Result<Option<Value>>;

const SECTIONS: &[Section] = &[
    Context::capability_state,
    Context::view_state,
    Context::raster_state,
    Context::color_buffer_state,
    Context::blend_state,
    Context::depth_stencil_state,
    Context::matrix_state,
    Context::buffer_state,
    Context::array_state,
    Context::static_array_state,
    Context::current_state,
    Context::lighting_state,
    Context::fog_state,
    Context::point_state,
    Context::texture_state,
    Context::texture_binding_state,
    Context::texture_unit_state,
    Context::hint_state,
    Context::version_state,
    Context::clamp_state,
    Context::clock_state,
    Context::robustness_state,
    Context::debug_state,
    Context::array_object_state,
    Context::sync_state,
    Context::program_state,
    Context::assembly_state,
    Context::patch_state,
    Context::feedback_state,
    Context::indexed_buffer_limits,
    Context::image_limits,
    Context::compute_limits,
    Context::list_state,
    Context::evaluator_state,
    Context::render_mode_state,
    Context::attribute_stack_state,
    Context::framebuffer_state,
    Context::store_state,
    Context::transfer_mode_state,
    Context::pixel_map_state,
    Context::read_format_state,
    Context::raster_position_state,
];

type IndexedSection = fn(&mut Context, GLenum, u32) -> Result<Option<Value>>;

const INDEXED_SECTIONS: &[IndexedSection] = &[
    Context::indexed_buffer_state,
    Context::image_unit_state,
    Context::compute_axis_limits,
    Context::vertex_binding_state,
    Context::indexed_view_state,
    Context::indexed_texture_state,
    Context::indexed_fragment_state,
    Context::indexed_blend_state,
    Context::selected_state,
];

impl Context {
    #[doc(alias = "glGet{Boolean,Integer,Integer64,Float,Double}i_v")]
    pub fn get_indexed(&mut self, name: GLenum, index: u32, reply: Reply) -> Result {
        let answer = INDEXED_SECTIONS.iter().find_map(|section| section(self, name, index).transpose());
        reply.send(answer.ok_or(invalid_enum("unknown indexed state"))??)
    }

    #[doc(alias = "glGet{Boolean,Integer,Integer64,Float,Double}v")]
    pub fn get(&mut self, name: GLenum, reply: Reply) -> Result {
        if name == GL_COMPRESSED_TEXTURE_FORMATS {
            return reply.send_all(self.listed_compressed_formats().map(f64::from));
        }
        reply.send(self.state(name)?)
    }

    pub(in crate::gl) fn state(&mut self, name: GLenum) -> Result<Value> {
        SECTIONS.iter().find_map(|section| section(self, name).transpose()).ok_or(invalid_enum("unknown state"))?
    }
}
