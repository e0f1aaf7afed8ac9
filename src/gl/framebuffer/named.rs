//! Framebuffers by name. A by-name command binds its framebuffer for as long as it runs.

use super::{Framebuffer, Side};
use crate::gl::prelude::*;

/// A framebuffer or a renderbuffer, by target or by name. It lets one method serve its bound and its by-name form.
#[derive(Debug, Clone, Copy)]
pub enum Which {
    Bound(GLenum),
    Named(u32),
}

impl Arg<Enum> for Which {
    fn from_c(target: Enum) -> Result<Self> {
        Ok(Self::Bound(target.0))
    }
}

impl Arg<u32> for Which {
    fn from_c(name: u32) -> Result<Self> {
        Ok(Self::Named(name))
    }
}

impl Context {
    /// The name zero stands for the window.
    fn with_bound<R>(&mut self, side: Side, name: u32, command: impl FnOnce(&mut Self) -> Result<R>) -> Result<R> {
        let named = self.shared.framebuffers.get(name);
        require(name == 0 || named.is_some(), invalid_operation("there is no such framebuffer"))?;
        self.while_bound(side, named, command)
    }

    pub(super) fn while_bound<R>(
        &mut self,
        side: Side,
        object: Option<Object<Framebuffer>>,
        command: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let bound = self.bound_framebuffer(side).cloned();
        self.set_binding(side, object);
        let outcome = command(self);
        self.set_binding(side, bound);
        outcome
    }

    /// Runs `command` while the framebuffer is bound, and tells it on which side.
    pub(super) fn with_framebuffer<R>(
        &mut self,
        which: Which,
        command: impl FnOnce(&mut Self, Side) -> Result<R>,
    ) -> Result<R> {
        match which {
            Which::Bound(target) => command(self, self.framebuffer_side(target)?),
            Which::Named(name) => self.with_bound(Side::Draw, name, |gl| command(gl, Side::Draw)),
        }
    }

    /// Gives the name a framebuffer, if it has none.
    pub(in crate::gl) fn ensure_framebuffer(&self, name: u32) -> Result {
        if name == 0 { Ok(()) } else { self.shared.framebuffers.get_or_create(name, Framebuffer::new).map(drop) }
    }

    #[doc(alias = "glGetFramebufferParameterivEXT")]
    pub fn get_selected_buffer(&mut self, framebuffer: u32, name: GLenum, reply: Reply) -> Result {
        self.ensure_framebuffer(framebuffer)?;
        let side = match name {
            GL_DRAW_BUFFER | GL_DRAW_BUFFER0..=GL_DRAW_BUFFER15 => Side::Draw,
            GL_READ_BUFFER => Side::Read,
            _ => return Err(invalid_enum("unknown framebuffer parameter")),
        };
        self.with_bound(side, framebuffer, |gl| gl.get(name, reply))
    }

    #[doc(alias = "glCreateFramebuffers")]
    pub fn create_framebuffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.framebuffers.create(count, names, || Some(Framebuffer::new()))
    }

    #[doc(alias = "glCheckNamedFramebufferStatus")]
    pub fn check_named_framebuffer_status(&mut self, name: u32, target: GLenum) -> Result<GLenum> {
        self.with_bound(self.framebuffer_side(target)?, name, |gl| gl.check_framebuffer_status(target))
    }

    #[doc(alias = "glNamedFramebufferDrawBuffer")]
    pub fn named_draw_buffer(&mut self, name: u32, buffer: GLenum) -> Result {
        self.with_bound(Side::Draw, name, |gl| gl.draw_buffer(buffer))
    }

    #[doc(alias = "glNamedFramebufferDrawBuffers")]
    pub fn named_draw_buffers(&mut self, name: u32, count: usize, buffers: In<u32>) -> Result {
        self.with_bound(Side::Draw, name, |gl| gl.draw_buffers(count, buffers))
    }

    #[doc(alias = "glNamedFramebufferReadBuffer")]
    pub fn named_read_buffer(&mut self, name: u32, buffer: GLenum) -> Result {
        self.with_bound(Side::Read, name, |gl| gl.read_buffer(buffer))
    }

    #[doc(alias = "glClearNamedFramebuffer{i,ui,f}v")]
    pub fn clear_named(&mut self, name: u32, buffer: GLenum, index: i32, value: Params) -> Result {
        self.with_bound(Side::Draw, name, |gl| gl.clear_buffer(buffer, index, value))
    }

    #[doc(alias = "glClearNamedFramebufferfi")]
    pub fn clear_named_both(&mut self, name: u32, buffer: GLenum, index: i32, depth: f32, stencil: i32) -> Result {
        self.with_bound(Side::Draw, name, |gl| gl.clear_depth_and_stencil(buffer, index, depth, stencil))
    }

    #[doc(alias = "glBlitNamedFramebuffer")]
    pub fn blit_named(
        &mut self,
        read: u32,
        draw: u32,
        from: [i32; 4],
        to: [i32; 4],
        mask: u32,
        filter: GLenum,
    ) -> Result {
        let blit = |gl: &mut Self| gl.with_bound(Side::Draw, draw, |gl| gl.blit_framebuffer(from, to, mask, filter));
        self.with_bound(Side::Read, read, blit)
    }
}
