//! What is current on each thread.

use super::dispatch::guard;
use crate::sys::{cancel::Uncancellable, seat::Seat};
use crate::{gl, winsys};
use once_cell::race::OnceBox;
use std::cell::RefCell;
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
    /// The current context, kept apart from `THREAD` so that a GL call needs no check for initialisation. A call from a
    /// signal handler finds it in use, and does nothing.
    static SEAT: Seat<gl::Context> = const { Seat::empty() };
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
fn seat() -> &'static Seat<gl::Context> {
    // Taking only the address keeps callers' work out of `with`, which the compiler would not inline.
    // SAFETY: the seat has no destructor, so it lasts as long as the thread, whose end withdraws it from all others.
    unsafe { &*SEAT.with(std::ptr::from_ref) }
}

#[inline(always)]
fn with_gl(if_empty: impl FnOnce() -> Option<NonNull<gl::Context>>, body: impl FnOnce(&mut gl::Context)) {
    let seat = seat();
    if seat.enter() {
        if let Some(mut gl) = seat.item().or_else(if_empty) {
            // SAFETY: the context is this thread's for as long as its seat is in use.
            body(unsafe { gl.as_mut() });
        }
        seat.leave();
    }
}

/// Does nothing if there is no current context.
#[inline(always)]
pub fn with_current_gl(body: impl FnOnce(&mut gl::Context)) {
    with_gl(reclaim, body);
}

/// Also does nothing if another thread has taken the context.
#[inline(always)]
pub fn with_seated_gl(body: impl FnOnce(&mut gl::Context)) {
    with_gl(|| None, body);
}

#[cold]
#[inline(never)]
fn reclaim() -> Option<NonNull<gl::Context>> {
    in_thread(|thread| {
        winsys::osmesa::reclaim(thread);
        thread.current_gl().map(NonNull::from)
    })?
}

/// The seat is in use.
fn in_thread<R>(body: impl FnOnce(&mut winsys::Thread) -> R) -> Option<R> {
    let _uncancellable = Uncancellable::enter();
    THREAD.with(|slot| {
        let mut thread = slot.try_borrow_mut().ok()?;
        thread.resume(seat());
        let result = guard(|| body(&mut thread));
        thread.suspend(seat());
        result
    })
}

/// Runs a window-system call. `None` means that it panicked or was re-entered.
pub fn with_thread<R>(body: impl FnOnce(&mut winsys::Thread) -> R) -> Option<R> {
    seat().enter().then(|| {
        let result = in_thread(body);
        seat().leave();
        result
    })?
}
