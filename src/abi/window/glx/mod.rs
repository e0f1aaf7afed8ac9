//! The functions of `GL/glx.h`.

pub mod config;
pub mod context;
pub mod drawable;
pub mod font;
pub mod sgi;

use super::{attribute_pairs, pointer, store};
use crate::abi::dispatch::guard;
use crate::abi::thread::with_thread;
use crate::sys::{diagnostics, settings};
use crate::winsys::Thread;
use crate::winsys::glx::{self, Result, enums::*};
pub use crate::winsys::x11::{Display, XID, XVisualInfo};
use std::ffi::{c_int, c_uint, c_ulong};

pub enum __GLXcontextRec {}
pub enum __GLXFBConfigRec {}
pub type Bool = c_int;
pub type Pixmap = XID;
pub type Window = XID;
pub type GLXContext = *mut __GLXcontextRec;
pub type GLXFBConfig = *mut __GLXFBConfigRec;
pub type GLXFBConfigSGIX = *mut __GLXFBConfigRec;
pub type GLXDrawable = XID;
pub type GLXPbuffer = XID;
pub type GLXPbufferSGIX = XID;
pub type GLXPixmap = XID;
pub type GLXWindow = XID;
pub type __GLXextFuncPtr = Option<unsafe extern "C" fn()>;

/// The protocol's requests, by the minor opcode that their errors carry.
#[derive(Debug, Clone, Copy)]
enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGLXPixmap = 13,
    DestroyGLXPixmap = 15,
    VendorPrivate = 16,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    MakeContextCurrent = 26,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribsARB = 34,
}

/// # Safety
/// `list` is null, or readable up to `None`.
unsafe fn attributes(list: *const c_int) -> Vec<(c_int, c_int)> {
    // SAFETY: the caller's promise.
    unsafe { attribute_pairs(list, 0) }.collect()
}

/// A call that cannot raise an error.
///
/// # Safety
/// `dpy` is null or open. So it is for the functions below.
unsafe fn query<T>(dpy: *mut Display, body: impl FnOnce(&glx::Display) -> T) -> Option<T> {
    // SAFETY: the caller's promise.
    guard(|| unsafe { glx::Display::of(dpy) }.map(|display| body(&display))).flatten()
}

/// A call that touches the display only to raise its error. That comes last, so that the handler may use GLX.
unsafe fn call<T>(dpy: *mut Display, request: Request, body: impl FnOnce(&mut Thread) -> Result<T>) -> Option<T> {
    let error = match with_thread(body)? {
        Ok(value) => return Some(value),
        Err(error) => error,
    };
    if settings::get().debug {
        diagnostics::print(format_args!("GLX request {request:?}: {}", error.reason));
    }
    // SAFETY: the caller's promise.
    unsafe { glx::Display::of(dpy) }?.raise(error, request as u8);
    None
}

unsafe fn on_display<T>(
    dpy: *mut Display,
    request: Request,
    body: impl FnOnce(&glx::Display, &mut Thread) -> Result<T>,
) -> Option<T> {
    // SAFETY: the caller's promise.
    unsafe { call(dpy, request, |thread| glx::Display::of(dpy).map(|display| body(&display, thread)).transpose()) }?
}
