//! `pthread_cancel`, which would unwind through locks and half-changed state at any read or write of a file.

use std::ffi::c_int;

const PTHREAD_CANCEL_DISABLE: c_int = 1;

unsafe extern "C" {
    fn pthread_setcancelstate(state: c_int, previous: &mut c_int) -> c_int;
}

unsafe extern "C-unwind" {
    /// Ends the thread if it has been cancelled. No frame of the library's that needs cleaning up may be on the stack.
    pub fn pthread_testcancel();
}

/// While this lives, a request to cancel the thread stays pending.
pub struct Uncancellable {
    previous: c_int,
}

impl Uncancellable {
    pub fn enter() -> Self {
        let mut previous = 0;
        // SAFETY: it only sets a flag of this thread's.
        unsafe { pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &mut previous) };
        Self { previous }
    }
}

impl Drop for Uncancellable {
    fn drop(&mut self) {
        // SAFETY: as above.
        unsafe { pthread_setcancelstate(self.previous, &mut 0) };
    }
}
