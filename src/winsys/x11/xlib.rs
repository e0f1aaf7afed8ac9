//! The parts of Xlib that are used, loaded on first need. None of them sends a request that could fail.

#![allow(non_snake_case, clippy::upper_case_acronyms)]

use crate::winsys::library::library;
use std::ffi::{c_char, c_int, c_long, c_ulong, c_void};

pub enum Display {}
pub type XID = c_ulong;

pub const TRUE_COLOR: c_int = 4;
pub const VISUAL_ID_MASK: c_long = 1;
pub const VISUAL_SCREEN_MASK: c_long = 2;

#[repr(C)]
#[derive(Clone, Copy)]
pub struct XVisualInfo {
    pub visual: *mut c_void,
    pub visualid: c_ulong,
    pub screen: c_int,
    pub depth: c_int,
    pub class: c_int,
    pub red_mask: c_ulong,
    pub green_mask: c_ulong,
    pub blue_mask: c_ulong,
    pub colormap_size: c_int,
    pub bits_per_rgb: c_int,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct XExtCodes {
    pub extension: c_int,
    pub major_opcode: c_int,
    pub first_event: c_int,
    pub first_error: c_int,
}

#[repr(C)]
pub struct XErrorEvent {
    pub kind: c_int,
    pub display: *mut Display,
    pub resourceid: XID,
    pub serial: c_ulong,
    pub error_code: u8,
    pub request_code: u8,
    pub minor_code: u8,
}

pub type ErrorHandler = Option<unsafe extern "C" fn(*mut Display, *mut XErrorEvent) -> c_int>;
pub type CloseHook = Option<unsafe extern "C" fn(*mut Display, *mut XExtCodes) -> c_int>;

/// The type of a C function that takes a display first.
macro_rules! on_display {
    ($($parameter:ty),* => $result:ty) => { unsafe extern "C" fn(*mut Display, $($parameter),*) -> $result };
}

library!(Xlib, xlib, "libX11.so.6" {
    XAddExtension: on_display!(=> *mut XExtCodes),
    XDefaultScreen: on_display!(=> c_int),
    XDisplayString: on_display!(=> *const c_char),
    XESetCloseDisplay: on_display!(c_int, CloseHook => CloseHook),
    XGetVisualInfo: on_display!(c_long, *const XVisualInfo, *mut c_int => *mut XVisualInfo),
    XInitExtension: on_display!(*const c_char => *mut XExtCodes),
    XLastKnownRequestProcessed: on_display!(=> c_ulong),
    XLockDisplay: on_display!(=> ()),
    XOpenDisplay: unsafe extern "C" fn(*const c_char) -> *mut Display,
    XSync: on_display!(c_int => c_int),
    XUnlockDisplay: on_display!(=> ()),
    _XDefaultError: on_display!(*mut XErrorEvent => c_int),
    _XErrorFunction: &'static std::sync::atomic::AtomicUsize,
    _Xglobal_lock: &'static std::sync::atomic::AtomicUsize,
});

library!(Bridge, bridge, "libX11-xcb.so.1" {
    XGetXCBConnection: on_display!(=> *mut c_void),
});
