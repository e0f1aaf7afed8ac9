//! What programs can ask about multisampling.

use super::{MAX_SAMPLES, Side};
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::render::SAMPLE_POSITIONS;

/// OpenGL counts a single-sampled image as having no samples.
pub(super) fn reported_samples(samples: u32) -> u32 {
    if samples > 1 { samples } else { 0 }
}

impl Context {
    /// OpenGL ES 3.0 has no multisampled integers.
    pub(super) fn max_samples(&self, format: &InternalFormat) -> usize {
        if self.has(ES) && format.base.is_color() && format.storage.is_integer() { 0 } else { MAX_SAMPLES }
    }

    #[doc(alias = "glGetInternalformativ")]
    pub fn get_internal_format(
        &mut self,
        target: GLenum,
        format: GLenum,
        name: GLenum,
        room: usize,
        out: Out<i32>,
    ) -> Result {
        let is_texture = matches!(target, GL_TEXTURE_2D_MULTISAMPLE | GL_TEXTURE_2D_MULTISAMPLE_ARRAY);
        let is_known = target == GL_RENDERBUFFER || (is_texture && self.has(DESKTOP));
        require(is_known, invalid_enum("the target cannot be multisampled"))?;
        let most = self.max_samples(self.renderable_format(format)?);
        let counts: &[i32] = if most == 0 { &[] } else { &[most as i32] };
        let values = match name {
            GL_SAMPLES => counts,
            GL_NUM_SAMPLE_COUNTS => &[counts.len() as i32],
            _ => return Err(invalid_enum("unknown property of a format")),
        };
        out.fill(values.iter().copied().take(room));
        Ok(())
    }

    #[doc(alias = "glGetMultisamplefv")]
    pub fn get_multisample(&mut self, name: GLenum, index: u32, reply: Reply) -> Result {
        require(name == GL_SAMPLE_POSITION, invalid_enum("unknown property of a sample"))?;
        let samples = reported_samples(self.view(Side::Draw).samples);
        require(index < samples, invalid_value("the framebuffer has no such sample"))?;
        reply.send(SAMPLE_POSITIONS[index as usize].map(|sixteenths| sixteenths as f32 / 16.0))
    }
}
