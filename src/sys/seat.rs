//! A pointer that one thread uses all the time, and that another may rarely take away.
//!
//! The owner pays for no atomic instruction or barrier: it raises a flag and then reads the pointer. The other thread
//! clears the pointer, has the kernel put a barrier into every running thread, and then reads the flag.

use std::ptr::{NonNull, null_mut};
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering::*, compiler_fence, fence};

pub struct Seat<T> {
    item: AtomicPtr<T>,
    in_use: AtomicBool,
}

impl<T> Seat<T> {
    pub const fn empty() -> Self {
        Self { item: AtomicPtr::new(null_mut()), in_use: AtomicBool::new(false) }
    }

    /// Starts a use by the owner. False if one is under way already, as when a signal handler calls.
    #[inline(always)]
    pub fn enter(&self) -> bool {
        let is_free = !self.in_use.load(Relaxed);
        self.in_use.store(true, Relaxed);
        compiler_fence(SeqCst);
        is_free
    }

    #[inline(always)]
    pub fn leave(&self) {
        self.in_use.store(false, Release);
    }

    /// Read after [`Self::enter`], it is the owner's until [`Self::leave`].
    #[inline(always)]
    pub fn item(&self) -> Option<NonNull<T>> {
        NonNull::new(self.item.load(Relaxed))
    }

    pub fn set(&self, item: Option<&mut T>) {
        self.item.store(item.map_or(null_mut(), std::ptr::from_mut), Relaxed);
    }

    /// Empties the seat. Returns false if the owner may still be using what was there.
    pub fn revoke(&self) -> bool {
        const BARRIER: i32 = 1 << 3;
        const REGISTER_FOR_BARRIERS: i32 = 1 << 4;
        self.set(None);
        fence(SeqCst);
        // Where the kernel refuses, the program's own ordering of its threads' calls has to do.
        for command in [REGISTER_FOR_BARRIERS, BARRIER] {
            // SAFETY: these commands touch no memory.
            unsafe { libc::syscall(libc::SYS_membarrier, command, 0, 0) };
        }
        !self.in_use.load(Acquire)
    }
}
