//! What is current on a thread. There is one current context, whichever window system made it.

use super::context::Context;
use super::{egl, glx, osmesa};
use crate::gl::{self, Drawable};
use std::sync::Arc;

/// The current context and its surfaces, as their window system knows them.
pub(super) enum Binding {
    OsMesa(Arc<osmesa::Context>),
    Egl(egl::Current),
    Glx(glx::Current),
}

impl Binding {
    fn context(&self) -> &Context {
        match self {
            Self::OsMesa(context) => &context.base,
            Self::Egl(current) => &current.context.base,
            Self::Glx(current) => &current.context.base,
        }
    }
}

/// The context is current on another thread.
pub(super) struct Busy;

struct Current {
    gl: Box<gl::Context>,
    binding: Binding,
}

/// The window-system state of one thread. It owns the current context while that is current.
#[derive(Default)]
pub struct Thread {
    current: Option<Current>,
    pub egl: egl::ThreadState,
}

impl Thread {
    pub fn current_gl(&mut self) -> Option<&mut gl::Context> {
        self.current.as_mut().map(|current| &mut *current.gl)
    }

    pub(super) fn binding(&self) -> Option<&Binding> {
        self.current.as_ref().map(|current| &current.binding)
    }

    fn holds(&self, context: &Context) -> bool {
        self.binding().is_some_and(|binding| std::ptr::eq(binding.context(), context))
    }

    /// Completes the current context's drawing, and shows it if it went to a front buffer.
    pub(super) fn finish(&mut self) {
        if let Some(gl) = self.current_gl() {
            // It fails only between `glBegin` and `glEnd`, where the open primitive has to wait.
            let _ = gl.finish();
        }
    }

    /// Runs a step that reads or replaces a surface's images, after the current context's drawing.
    pub(super) fn between_frames<R>(&mut self, step: impl FnOnce() -> R) -> R {
        self.finish();
        let result = step();
        if let Some(gl) = self.current_gl() {
            gl.reload_drawables();
        }
        result
    }

    /// Uses a context that is current here or nowhere.
    pub(super) fn with_context<R>(
        &mut self,
        context: &Context,
        body: impl FnOnce(&mut gl::Context) -> R,
    ) -> Result<R, Busy> {
        if self.holds(context) {
            return self.current_gl().map(body).ok_or(Busy);
        }
        let mut gl = context.check_out().ok_or(Busy)?;
        let result = body(&mut gl);
        context.check_in(gl);
        Ok(result)
    }

    /// Changes nothing if it fails.
    pub(super) fn make_current(
        &mut self,
        binding: Binding,
        draw: Option<Arc<dyn Drawable>>,
        read: Option<Arc<dyn Drawable>>,
    ) -> Result<(), Busy> {
        let stays = self.holds(binding.context());
        let incoming = if stays { None } else { Some(binding.context().check_out().ok_or(Busy)?) };
        self.finish();
        let mut gl = match incoming {
            Some(gl) => {
                self.put_back();
                gl
            }
            None => self.current.take().ok_or(Busy)?.gl,
        };
        gl.bind_drawables(draw, read);
        self.current = Some(Current { gl, binding });
        Ok(())
    }

    /// Leaves the thread with no current context.
    pub(super) fn release(&mut self) {
        self.finish();
        if let Some(gl) = self.current_gl() {
            gl.bind_drawables(None, None);
        }
        self.put_back();
    }

    fn put_back(&mut self) {
        if let Some(Current { gl, binding }) = self.current.take() {
            binding.context().check_in(gl);
        }
    }

    /// Frees the current context for other threads, as this one ends.
    pub fn end(&mut self) {
        // An OSMesa buffer may have been on the thread's stack.
        osmesa::abandon_buffer(self);
        self.release();
    }
}
