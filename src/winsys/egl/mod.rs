//! EGL 1.5 on the X11, xcb, Wayland, surfaceless and device platforms.

mod config;
mod context;
mod display;
mod image;
mod platform;
mod surface;
mod swap;
mod sync;

pub(super) use context::Current;
pub use context::{current_context, current_display, current_surface, make_current, release_thread};
pub use context::{wait_client, wait_native};
pub use display::{DEVICE, Display, query_device_attribute, query_device_string, query_string};
pub use platform::Platform;
pub use surface::NativeKind;
pub use sync::Spelling;

use super::thread::Busy;
use crate::sys::memory::OutOfMemory;
use enums::*;

#[allow(dead_code, non_upper_case_globals)]
pub mod enums {
    include!(concat!(env!("OUT_DIR"), "/egl_enums.rs"));
}

/// An `EGL_BAD_*` code, with the rule that was broken.
#[derive(Debug, Clone, Copy)]
pub struct Error(pub i32, pub &'static str);

pub type Result<T = ()> = std::result::Result<T, Error>;

/// The names and values of an attribute list, which is read no further than its first fault.
pub trait Attributes: Iterator<Item = (i32, i32)> {}
impl<T: Iterator<Item = (i32, i32)>> Attributes for T {}

const NO_SUCH_ATTRIBUTE: Error = Error(EGL_BAD_ATTRIBUTE, "an attribute or its value is not recognised");

impl From<OutOfMemory> for Error {
    fn from(_: OutOfMemory) -> Self {
        Self(EGL_BAD_ALLOC, "the memory could not be allocated")
    }
}

impl From<Busy> for Error {
    fn from(_: Busy) -> Self {
        Self(EGL_BAD_ACCESS, "the context is current on another thread")
    }
}

pub fn require(condition: bool, code: i32, reason: &'static str) -> Result {
    if condition { Ok(()) } else { Err(Error(code, reason)) }
}

/// What EGL keeps for each thread, beside the current context.
pub struct ThreadState {
    /// The outcome of the last call.
    pub error: i32,
    api: i32,
}

impl Default for ThreadState {
    fn default() -> Self {
        Self { error: EGL_SUCCESS, api: EGL_OPENGL_ES_API }
    }
}

impl ThreadState {
    pub fn api(&self) -> i32 {
        self.api
    }

    pub fn bind_api(&mut self, api: i32) -> Result {
        require(matches!(api, EGL_OPENGL_API | EGL_OPENGL_ES_API), EGL_BAD_PARAMETER, "the API is not supported")?;
        self.api = api;
        Ok(())
    }
}
