//! GLX 1.4, done wholly in the client, so that the server needs no GLX of its own.

mod config;
mod context;
mod display;
mod drawable;

pub use config::{VISUAL_FLAGS, config_attribute};
pub(super) use context::Current;
pub use context::{check_context, copy_context, current_swap_interval, set_current_swap_interval, wait_gl, wait_x};
pub use context::{context_attribute, current_context, current_display, current_drawables, destroy_context, release};
pub use display::{Display, string};
pub use drawable::Kind;

use super::thread::Busy;
use super::x11::XID;
use crate::sys::memory::OutOfMemory;

#[allow(dead_code, non_upper_case_globals)]
pub mod enums {
    include!(concat!(env!("OUT_DIR"), "/glx_enums.rs"));
}

/// The X errors that GLX raises. The extension's own come after the base that `glXQueryExtension` reports.
#[derive(Debug, Clone, Copy)]
pub enum Code {
    Core(u8),
    Glx(u8),
}

impl Code {
    const BAD_VALUE: Self = Self::Core(2);
    const BAD_WINDOW: Self = Self::Core(3);
    const BAD_PIXMAP: Self = Self::Core(4);
    const BAD_FONT: Self = Self::Core(7);
    const BAD_MATCH: Self = Self::Core(8);
    const BAD_ACCESS: Self = Self::Core(10);
    const BAD_ALLOC: Self = Self::Core(11);
    const GLX_BAD_CONTEXT: Self = Self::Glx(0);
    const GLX_BAD_CONTEXT_STATE: Self = Self::Glx(1);
    const GLX_BAD_DRAWABLE: Self = Self::Glx(2);
    const GLX_BAD_PIXMAP: Self = Self::Glx(3);
    const GLX_BAD_FB_CONFIG: Self = Self::Glx(9);
    const GLX_BAD_PBUFFER: Self = Self::Glx(10);
    const GLX_BAD_WINDOW: Self = Self::Glx(12);
    const GLX_BAD_PROFILE: Self = Self::Glx(13);

    fn because(self, reason: &'static str) -> Error {
        Error { code: self, resource: 0, reason }
    }

    fn unless(self, condition: bool, reason: &'static str) -> Result {
        if condition { Ok(()) } else { Err(self.because(reason)) }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Error {
    code: Code,
    resource: XID,
    pub reason: &'static str,
}

impl Error {
    fn about(self, resource: XID) -> Self {
        Self { resource, ..self }
    }
}

impl From<OutOfMemory> for Error {
    fn from(_: OutOfMemory) -> Self {
        Code::BAD_ALLOC.because("the memory could not be allocated")
    }
}

impl From<Busy> for Error {
    fn from(_: Busy) -> Self {
        Code::BAD_ACCESS.because("the context is current on another thread")
    }
}

pub type Result<T = ()> = std::result::Result<T, Error>;

/// The names and values of an attribute list.
pub type Attributes = [(i32, i32)];
