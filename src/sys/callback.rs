//! The program's function that receives debug messages.

use std::ffi::{c_char, c_void};

pub type DebugFunction = unsafe extern "C" fn(u32, u32, u32, u32, i32, *const c_char, *const c_void);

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

    /// `header` is the source, type, id and severity. Returns whether there is a function.
    pub fn call(self, header: [u32; 4], text: &[u8], user_value: usize) -> bool {
        let Some(function) = self.0 else { return false };
        let ([source, kind, id, severity], terminated) = (header, [text, b"\0"].concat());
        let user_value = std::ptr::with_exposed_provenance(user_value);
        // SAFETY: the promise of `new`.
        unsafe { function(source, kind, id, severity, text.len() as i32, terminated.as_ptr().cast(), user_value) };
        true
    }
}
