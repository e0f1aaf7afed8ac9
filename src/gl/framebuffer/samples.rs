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
    pub(in crate::gl) fn max_samples(&self, format: &InternalFormat) -> usize {
        if !self.has(DESKTOP | ES31) && format.storage.is_integer() { 0 } else { MAX_SAMPLES }
    }

    #[doc(alias = "glGetMultisamplefv")]
    pub fn get_multisample(&mut self, name: GLenum, index: u32, reply: Reply) -> Result {
        require(name == GL_SAMPLE_POSITION, invalid_enum("unknown property of a sample"))?;
        let samples = reported_samples(self.view(Side::Draw).samples);
        require(index < samples, invalid_value("the framebuffer has no such sample"))?;
        reply.send(SAMPLE_POSITIONS[index as usize].map(|sixteenths| sixteenths as f32 / 16.0))
    }
}
