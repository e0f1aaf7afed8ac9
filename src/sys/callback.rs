//! The program's function that receives debug messages.

use std::cell::Cell;
use std::ffi::{c_char, c_void};

pub type DebugFunction = unsafe extern "C-unwind" fn(u32, u32, u32, u32, i32, *const c_char, *const c_void);

#[derive(Clone, Copy, Default)]
pub struct DebugCallback(Option<DebugFunction>);

impl DebugCallback {
    /// # Safety
    /// `function` may be called with any message, and with the value that the program gave along with it.
    pub unsafe fn new(function: Option<DebugFunction>) -> Self {
        Self(function)
    }

    pub fn address(self) -> usize {
        self.0.map_or(0, |function| function as usize)
    }

    /// `header` is the source, type, id and severity. `None` if there is no function.
    pub fn prepare(self, header: [u32; 4], text: &[u8], user_value: usize) -> Option<DebugCall> {
        Some(DebugCall { function: self.0?, header, terminated: [text, b"\0"].concat(), user_value })
    }
}

/// A message on its way to the function.
pub struct DebugCall {
    function: DebugFunction,
    header: [u32; 4],
    terminated: Vec<u8>,
    user_value: usize,
}

/// A callback whose own commands fail would be called without end, so deeper messages are dropped.
const MAX_NESTING: u32 = 4;

thread_local! {
    /// How many calls are under way, and where on the stack the last began.
    static NESTING: Cell<(u32, usize)> = const { Cell::new((0, 0)) };
}

impl DebugCall {
    /// The function may throw, or leave by `longjmp`.
    pub fn make(&self) {
        struct Restore((u32, usize));
        impl Drop for Restore {
            fn drop(&mut self) {
                NESTING.set(self.0);
            }
        }
        let outer = Restore(NESTING.get());
        let here = (&raw const outer).addr();
        // After a `longjmp` the count is stale, which shows in a stack that has not grown.
        let depth = if here < outer.0.1 { outer.0.0 } else { 0 };
        if depth < MAX_NESTING {
            NESTING.set((depth + 1, here));
            let ([source, kind, id, severity], length) = (self.header, self.terminated.len() as i32 - 1);
            let user_value = std::ptr::with_exposed_provenance(self.user_value);
            // SAFETY: the promise of `DebugCallback::new`.
            unsafe { (self.function)(source, kind, id, severity, length, self.terminated.as_ptr().cast(), user_value) };
        }
    }
}
