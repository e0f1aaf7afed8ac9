//! What is current on each thread.

use super::dispatch::guard;
use crate::{gl, winsys};
use std::cell::{Cell, RefCell};
use std::ptr::NonNull;

thread_local! {
    static THREAD: ThreadSlot = ThreadSlot(RefCell::default());
    /// The context inside `THREAD`, kept apart so that a GL call needs no check for initialisation. It is taken out
    /// while in use, which turns a call from a callback or a signal handler into one with no context.
    static CURRENT_GL: Cell<Option<NonNull<gl::Context>>> = const { Cell::new(None) };
}

struct ThreadSlot(RefCell<winsys::Thread>);

impl Drop for ThreadSlot {
    fn drop(&mut self) {
        CURRENT_GL.set(None);
    }
}

#[inline(always)]
pub fn with_current_gl(body: impl FnOnce(&mut gl::Context)) {
    CURRENT_GL.with(|current| {
        let Some(mut gl) = current.take() else { return };
        // SAFETY: this thread's `THREAD` owns the context, and taking the pointer made this the only use of it.
        body(unsafe { gl.as_mut() });
        current.set(Some(gl));
    });
}

/// Runs a window-system call. `None` means that it panicked, was re-entered, or came as the thread ended.
pub fn with_thread<R>(body: impl FnOnce(&mut winsys::Thread) -> R) -> Option<R> {
    let run = |slot: &ThreadSlot| {
        let mut thread = slot.0.try_borrow_mut().ok()?;
        if CURRENT_GL.take().is_none() && thread.current_gl().is_some() {
            return None;
        }
        let result = guard(|| body(&mut thread));
        CURRENT_GL.set(thread.current_gl().map(NonNull::from));
        result
    };
    THREAD.try_with(run).ok().flatten()
}
