//! Whether colours are limited to [0, 1] after lighting, in fragments, and when they are read.

use super::saturate;
use crate::gl::prelude::*;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Clamp {
    Never,
    #[default]
    Always,
    FixedPointOnly,
}

gl_enum!(Clamp, "way to clamp" { GL_FALSE => Never, GL_TRUE => Always, GL_FIXED_ONLY => FixedPointOnly });

impl Clamp {
    #[inline]
    pub fn applies(self, is_fixed_point: bool) -> bool {
        self == Self::Always || (self == Self::FixedPointOnly && is_fixed_point)
    }
}

impl Context {
    /// As of the last time that the draw framebuffer was looked at.
    #[inline]
    pub(in crate::gl) fn clamps_fragments(&self) -> bool {
        self.has(FIXED_FUNCTION) && self.fragment.color.clamp_fragments.applies(self.framebuffer.is_fixed_point())
    }

    /// As [`Self::clamps_fragments`].
    #[inline]
    pub(in crate::gl) fn clamps_vertices(&self) -> bool {
        self.fragment.clamp_vertices.applies(self.framebuffer.is_fixed_point())
    }

    /// A colour of the fragment stages, which is stored as it was given, as it takes effect.
    pub(in crate::gl) fn effective<const N: usize>(&self, color: [f32; N]) -> [f32; N] {
        if self.clamps_fragments() { color.map(saturate) } else { color }
    }

    /// Such a colour as queries show it.
    pub(in crate::gl) fn reported<const N: usize>(&mut self, color: [f32; N]) -> Value {
        self.update_draw_target();
        Value::normalized(&self.effective(color))
    }

    #[doc(alias = "glClampColor")]
    pub fn clamp_color(&mut self, stage: GLenum, clamp: Clamp) -> Result {
        match stage {
            GL_CLAMP_VERTEX_COLOR if self.has(COMPAT) => self.fragment.clamp_vertices = clamp,
            GL_CLAMP_FRAGMENT_COLOR if self.has(COMPAT) => self.fragment.color.clamp_fragments = clamp,
            GL_CLAMP_READ_COLOR => self.fragment.color.clamp_reads = clamp,
            _ => return Err(invalid_enum("unknown stage to clamp at")),
        }
        Ok(())
    }
}

state_table! {
    fn clamp_state(gl) {
        GL_CLAMP_VERTEX_COLOR => gl.fragment.clamp_vertices,
        GL_CLAMP_FRAGMENT_COLOR => gl.fragment.color.clamp_fragments,
        GL_CLAMP_READ_COLOR => gl.fragment.color.clamp_reads,
    }
}
