//! What is current on a thread. There is one current context, whichever window system made it.

use super::context::{Context, ThreadSeat};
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

    /// OSMesa's programs cannot count on a call that releases a context, so there it goes to whichever thread uses it.
    fn is_movable(&self) -> bool {
        matches!(self, Self::OsMesa(_))
    }
}

/// The context is current on another thread.
pub(super) struct Busy;

struct Current {
    /// `None` while a movable context is parked, or with another thread.
    gl: Option<Box<gl::Context>>,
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
        self.current.as_mut()?.gl.as_deref_mut()
    }

    /// Begins a window-system call.
    pub fn resume(&mut self, seat: ThreadSeat) {
        if let Some(Current { gl: gl @ None, binding }) = &mut self.current {
            *gl = binding.context().unpark(seat);
        }
    }

    /// Ends a window-system call, and leaves the context in the seat for GL calls.
    pub fn suspend(&mut self, seat: ThreadSeat) {
        seat.set(self.current_gl());
        if let Some(Current { gl, binding }) = &mut self.current
            && let Some(gl) = gl.take_if(|_| binding.is_movable())
        {
            binding.context().park(gl, seat);
        }
    }

    pub(super) fn binding(&self) -> Option<&Binding> {
        self.current.as_ref().map(|current| &current.binding)
    }

    pub(super) fn holds(&self, context: &Context) -> bool {
        self.current.as_ref().is_some_and(|own| own.gl.is_some() && std::ptr::eq(own.binding.context(), context))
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
        self.reloading(step)
    }

    /// The same, on the way to making a context current.
    pub(super) fn before_release<R>(&mut self, step: impl FnOnce() -> R) -> R {
        if self.flushes_on_release() { self.between_frames(step) } else { self.reloading(step) }
    }

    fn flushes_on_release(&self) -> bool {
        self.binding().is_some_and(|binding| binding.context().description.options.flushes_on_release)
    }

    fn reloading<R>(&mut self, step: impl FnOnce() -> R) -> R {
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

    /// Makes a context current, with the drawables that it had. Changes nothing if it fails.
    pub(super) fn switch_to(&mut self, binding: Binding) -> Result<&mut gl::Context, Busy> {
        let context = binding.context();
        let gl = if self.holds(context) {
            self.current.take().and_then(|current| current.gl)
        } else {
            let incoming = if binding.is_movable() { context.take_over() } else { context.check_out() };
            incoming.inspect(|_| self.release())
        };
        self.current = Some(Current { gl: Some(gl.ok_or(Busy)?), binding });
        self.current_gl().ok_or(Busy)
    }

    /// Changes nothing if it fails.
    pub(super) fn make_current(
        &mut self,
        binding: Binding,
        draw: Option<Arc<dyn Drawable>>,
        read: Option<Arc<dyn Drawable>>,
    ) -> Result<(), Busy> {
        let gl = self.switch_to(binding)?;
        gl.leave_drawable(draw.as_ref());
        gl.bind_drawables(draw, read);
        Ok(())
    }

    /// Leaves the thread with no current context. One that does not flush keeps its drawables, for its queued drawing.
    pub(super) fn release(&mut self) {
        if self.flushes_on_release() {
            self.finish();
            self.current_gl().into_iter().for_each(|gl| gl.bind_drawables(None, None));
        }
        self.put_back();
    }

    fn put_back(&mut self) {
        if let Some(Current { gl: Some(gl), binding }) = self.current.take() {
            binding.context().check_in(gl);
        }
    }

    /// Frees the current context for other threads, as this one ends.
    pub fn end(&mut self) {
        // An OSMesa buffer may have been on the thread's stack, so its drawing waits for the context's next use.
        if self.binding().is_some_and(Binding::is_movable) { self.put_back() } else { self.release() }
    }
}
