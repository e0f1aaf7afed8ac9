//! The functions of `EGL/egl.h` and `EGL/eglext.h`.

pub mod context;
pub mod display;
pub mod image;
pub mod surface;
pub mod sync;

use super::{attribute_pairs, pointer, store};
use crate::abi::thread::with_thread;
use crate::sys::{diagnostics, settings};
use crate::winsys::egl::{self, Attributes, Display, Result, enums::*, require};
use crate::winsys::{Handle, Thread};
use std::ffi::{c_uint, c_void};

pub type EGLint = i32;
pub type EGLBoolean = c_uint;
pub type EGLenum = c_uint;
pub type EGLAttrib = isize;
pub type EGLTime = u64;
pub type EGLTimeKHR = u64;
pub type EGLClientBuffer = *mut c_void;
pub type EGLConfig = *mut c_void;
pub type EGLContext = *mut c_void;
pub type EGLDeviceEXT = *mut c_void;
pub type EGLDisplay = *mut c_void;
pub type EGLImage = *mut c_void;
pub type EGLImageKHR = *mut c_void;
pub type EGLSurface = *mut c_void;
pub type EGLSync = *mut c_void;
pub type EGLSyncKHR = *mut c_void;
pub type EGLNativeDisplayType = *mut c_void;
pub type EGLNativePixmapType = usize;
pub type EGLNativeWindowType = usize;
pub type __eglMustCastToProperFunctionPointerType = Option<unsafe extern "C" fn()>;

/// Runs a call, and keeps its outcome for `eglGetError`.
fn call<T>(name: &str, body: impl FnOnce(&mut Thread) -> Result<T>) -> Option<T> {
    let run = |thread: &mut Thread| {
        // What stays if the call panics.
        thread.egl.error = EGL_BAD_ALLOC;
        let result = body(thread);
        thread.egl.error = result.as_ref().map_or_else(|error| error.0, |_| EGL_SUCCESS);
        if let (Err(egl::Error(code, reason)), true) = (&result, settings::get().debug) {
            diagnostics::print(format_args!("{name}: error {code:#X}: {reason}"));
        }
        result.ok()
    };
    with_thread(run).flatten()
}

/// A call that needs an initialised display.
fn on_display<T>(name: &str, dpy: EGLDisplay, body: impl FnOnce(&Display, &mut Thread) -> Result<T>) -> Option<T> {
    call(name, |thread| body(&*Display::get_initialized(dpy.addr())?, thread))
}

fn boolean(outcome: Option<()>) -> EGLBoolean {
    outcome.is_some().into()
}

fn object(handle: Option<Handle>) -> *mut c_void {
    pointer(handle.unwrap_or(0))
}

trait ListItem: Copy + PartialEq + TryInto<i32> + From<i16> {}
impl ListItem for EGLint {}
impl ListItem for EGLAttrib {}

/// Numbers that no attribute takes stay invalid when they are narrowed.
///
/// # Safety
/// `list` is null, or readable up to `EGL_NONE`.
unsafe fn attributes(list: *const impl ListItem) -> impl Attributes {
    fn narrow(number: impl TryInto<i32>) -> i32 {
        number.try_into().unwrap_or(i32::MIN)
    }
    // SAFETY: the caller's promise.
    let pairs = unsafe { attribute_pairs(list, (EGL_NONE as i16).into()) };
    pairs.map(|(name, value)| (narrow(name), narrow(value)))
}

/// Stores a result that the program must have made room for.
///
/// # Safety
/// `destination` is null or writable.
unsafe fn answer<T: bytemuck::Pod>(destination: *mut T, value: T) -> Result {
    // SAFETY: the caller's promise.
    unsafe { store(destination, value) };
    require(!destination.is_null(), EGL_BAD_PARAMETER, "the pointer for the result is null")
}
