//! What is current on each thread.

use super::dispatch::guard;
use crate::{gl, winsys};
use once_cell::race::OnceBox;
use std::cell::{Cell, RefCell};
use std::ffi::c_void;
use std::mem::ManuallyDrop;
use std::ptr::NonNull;

thread_local! {
    /// Has no destructor of Rust's: that would run at the start of `exit`, before the program's own handlers, which
    /// often still use their context. A pthread key ends it with the thread instead.
    static THREAD: ManuallyDrop<RefCell<winsys::Thread>> = {
        call_at_thread_end();
        ManuallyDrop::default()
    };
    /// The context inside `THREAD`, kept apart so that a GL call needs no check for initialisation. It is taken out
    /// while in use, which turns a call from a callback or a signal handler into one with no context.
    static CURRENT_GL: Cell<Option<NonNull<gl::Context>>> = const { Cell::new(None) };
}

fn call_at_thread_end() {
    extern "C" fn end_thread(_: *mut c_void) {
        with_thread(winsys::Thread::end);
    }
    static KEY: OnceBox<Option<libc::pthread_key_t>> = OnceBox::new();
    let create = || {
        let mut key = 0;
        // SAFETY: `key` is writable, and the library is never unloaded.
        Box::new((unsafe { libc::pthread_key_create(&mut key, Some(end_thread)) } == 0).then_some(key))
    };
    if let Some(key) = *KEY.get_or_init(create) {
        // SAFETY: the key exists. Any value but null arms its destructor.
        unsafe { libc::pthread_setspecific(key, NonNull::dangling().as_ptr()) };
    }
}

#[inline(always)]
pub fn with_current_gl(body: impl FnOnce(&mut gl::Context)) {
    // Taking only the address keeps `body` out of `with`, which the compiler would not inline.
    // SAFETY: the cell has no destructor, so it lasts as long as the thread.
    let current = unsafe { &*CURRENT_GL.with(std::ptr::from_ref) };
    let Some(mut gl) = current.take() else { return };
    // SAFETY: this thread's `THREAD` owns the context, and taking the pointer made this the only use of it.
    body(unsafe { gl.as_mut() });
    current.set(Some(gl));
}

/// Runs a window-system call. `None` means that it panicked or was re-entered.
pub fn with_thread<R>(body: impl FnOnce(&mut winsys::Thread) -> R) -> Option<R> {
    THREAD.with(|slot| {
        let mut thread = slot.try_borrow_mut().ok()?;
        if CURRENT_GL.take().is_none() && thread.current_gl().is_some() {
            return None;
        }
        let result = guard(|| body(&mut thread));
        CURRENT_GL.set(thread.current_gl().map(NonNull::from));
        result
    })
}
