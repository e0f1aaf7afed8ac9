//! Invalidating attachments. That only allows their contents to be lost, and keeping them costs nothing here.

use super::NO_WINDOW_BUFFER;
use super::named::Which;
use crate::gl::prelude::*;

impl Context {
    fn check_window_buffer(&self, name: GLenum) -> Result {
        let is_known = match name {
            GL_COLOR | GL_DEPTH | GL_STENCIL => true,
            GL_FRONT_LEFT..=GL_BACK_RIGHT => self.has(DESKTOP),
            GL_ACCUM | GL_AUX0..=GL_AUX3 => self.has(COMPAT),
            _ => false,
        };
        require(is_known, NO_WINDOW_BUFFER)
    }

    #[doc(alias("glInvalidateFramebuffer", "glInvalidateNamedFramebufferData"))]
    pub fn invalidate_framebuffer(&mut self, which: Which, count: usize, attachments: In<u32>) -> Result {
        self.with_framebuffer(which, |gl, side| {
            attachments.iter(count)?.try_for_each(|name| match gl.bound_framebuffer(side) {
                Some(_) => gl.attachment_points(name).map(drop),
                None => gl.check_window_buffer(name),
            })
        })
    }

    #[doc(alias = "glDiscardFramebufferEXT")]
    pub fn discard_framebuffer(&mut self, target: GLenum, count: usize, attachments: In<u32>) -> Result {
        require(target == GL_FRAMEBUFFER, invalid_enum("the target is not GL_FRAMEBUFFER"))?;
        self.invalidate_framebuffer(Which::Bound(target), count, attachments)
    }

    #[doc(alias("glInvalidateSubFramebuffer", "glInvalidateNamedFramebufferSubData"))]
    pub fn invalidate_area(&mut self, which: Which, count: usize, attachments: In<u32>, area: Rect) -> Result {
        require(area.width >= 0 && area.height >= 0, invalid_value("the width or height is negative"))?;
        self.invalidate_framebuffer(which, count, attachments)
    }
}
