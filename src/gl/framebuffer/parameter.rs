//! The parameters of a framebuffer, which give one without attachments its size.

use super::named::Which;
use super::{MAX_RENDERBUFFER_SIZE, MAX_SAMPLES, Side};
use crate::gl::prelude::*;
use crate::gl::texture::MAX_LAYERS;

const UNKNOWN: Error = invalid_enum("unknown framebuffer parameter");
const ONLY_OBJECTS: Error = invalid_operation("the default framebuffer has no such parameter");

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Defaults {
    pub width: u32,
    pub height: u32,
    layers: u32,
    pub samples: u32,
    has_fixed_samples: u32,
}

impl Defaults {
    /// A parameter, and the most that it can be.
    fn named(&mut self, name: GLenum, features: Features) -> Result<(&mut u32, u32)> {
        require(features.has_enum(name), UNKNOWN)?;
        Ok(match name {
            GL_FRAMEBUFFER_DEFAULT_WIDTH => (&mut self.width, MAX_RENDERBUFFER_SIZE as u32),
            GL_FRAMEBUFFER_DEFAULT_HEIGHT => (&mut self.height, MAX_RENDERBUFFER_SIZE as u32),
            GL_FRAMEBUFFER_DEFAULT_LAYERS => (&mut self.layers, MAX_LAYERS),
            GL_FRAMEBUFFER_DEFAULT_SAMPLES => (&mut self.samples, MAX_SAMPLES as u32),
            GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS => (&mut self.has_fixed_samples, 1),
            _ => return Err(UNKNOWN),
        })
    }
}

impl Context {
    /// Runs `access` on a parameter and its limit.
    fn with_default<R>(
        &mut self,
        which: Which,
        name: GLenum,
        access: impl FnOnce(&mut u32, u32) -> Result<R>,
    ) -> Result<R> {
        self.with_framebuffer(which, |gl, side| {
            Defaults::default().named(name, gl.features)?;
            let mut framebuffer = gl.bound_framebuffer(side).ok_or(ONLY_OBJECTS)?.lock();
            let (parameter, limit) = framebuffer.defaults.named(name, gl.features)?;
            access(parameter, limit)
        })
    }

    #[doc(alias = "gl{,Named}FramebufferParameteri")]
    pub fn framebuffer_parameter(&mut self, which: Which, name: GLenum, value: i32) -> Result {
        let value =
            if name == GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS { (value != 0).into() } else { value as u32 };
        self.with_default(which, name, |parameter, limit| {
            require(value <= limit, invalid_value("the value is negative or above its limit"))
                .map(|()| *parameter = value)
        })?;
        self.shared.images_changed();
        Ok(())
    }

    #[doc(alias = "glGet{,Named}FramebufferParameteriv")]
    pub fn get_framebuffer_parameter(&mut self, which: Which, name: GLenum, reply: Reply) -> Result {
        let side = match name {
            GL_DOUBLEBUFFER | GL_STEREO | GL_SAMPLES | GL_SAMPLE_BUFFERS if self.has(DESKTOP) => Side::Draw,
            GL_IMPLEMENTATION_COLOR_READ_FORMAT | GL_IMPLEMENTATION_COLOR_READ_TYPE if self.has(DESKTOP) => Side::Read,
            _ => return reply.send(self.with_default(which, name, |parameter, _| Ok(*parameter))?),
        };
        let object = self.with_framebuffer(which, |gl, side| Ok(gl.bound_framebuffer(side).cloned()))?;
        self.while_bound(side, object, |gl| gl.get(name, reply))
    }
}
