//! A large stack for recursive work, since the caller's may be as small as 128 KiB.

use super::memory::OutOfMemory;
use libc::{MAP_ANONYMOUS, MAP_FAILED, MAP_NORESERVE, MAP_PRIVATE, MAP_STACK, PROT_NONE, PROT_READ, PROT_WRITE};
use std::cell::Cell;
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// Only the pages that are touched cost memory.
const SIZE: usize = if cfg!(debug_assertions) { 64 << 20 } else { 16 << 20 };
const GUARD: usize = 1 << 16;

thread_local! {
    /// A `*mut &mut dyn FnMut()`, on its way to [`start`].
    static TASK: Cell<*mut ()> = const { Cell::new(std::ptr::null_mut()) };
}

extern "C" fn start() {
    // SAFETY: `switch` has just stored the pointer, and waits until this returns.
    unsafe { (*TASK.get().cast::<&mut dyn FnMut()>())() }
}

/// Runs `body` on this thread, with a stack of its own.
pub fn deep<R>(body: impl FnOnce() -> R) -> Result<R, OutOfMemory> {
    let (mut body, mut outcome) = (Some(body), None);
    switch(&mut || outcome = body.take().map(|body| catch_unwind(AssertUnwindSafe(body))));
    Ok(outcome.ok_or(OutOfMemory)?.unwrap_or_else(|panic| resume_unwind(panic)))
}

/// Keeps signals pending, except those of faults, and returns the earlier mask. A garbage collector stops threads by a
/// signal, and scans from where it finds the stack pointer to the end of the stack that it knows.
fn hold_signals() -> libc::sigset_t {
    // SAFETY: the sets are initialised before they are read.
    unsafe {
        let (mut held, mut earlier) = (std::mem::zeroed(), std::mem::zeroed());
        libc::sigfillset(&mut held);
        for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGFPE, libc::SIGTRAP, libc::SIGSYS] {
            libc::sigdelset(&mut held, fault);
        }
        libc::pthread_sigmask(libc::SIG_BLOCK, &held, &mut earlier);
        earlier
    }
}

/// `task` must not unwind. It does not run if there is no memory for the stack.
fn switch(mut task: &mut dyn FnMut()) {
    let mut contexts = Box::new([MaybeUninit::<libc::ucontext_t>::zeroed(); 2]);
    let [outer, inner] = contexts.each_mut().map(MaybeUninit::as_mut_ptr);
    // SAFETY: the stack is a fresh mapping that outlives its use, and `getcontext` initialises what is then changed.
    unsafe {
        let flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK;
        let stack = libc::mmap(std::ptr::null_mut(), SIZE, PROT_READ | PROT_WRITE, flags, -1, 0);
        if stack == MAP_FAILED {
            return;
        }
        let callers_mask = hold_signals();
        if libc::mprotect(stack, GUARD, PROT_NONE) == 0 && libc::getcontext(inner) == 0 {
            (*inner).uc_stack = libc::stack_t { ss_sp: stack, ss_flags: 0, ss_size: SIZE };
            (*inner).uc_link = outer;
            libc::makecontext(inner, start, 0);
            TASK.set((&raw mut task).cast());
            libc::swapcontext(outer, inner);
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, &callers_mask, std::ptr::null_mut());
        libc::munmap(stack, SIZE);
    }
}
