//! The parts of Xlib and libXext that are used, loaded on first need.

#![allow(non_snake_case, clippy::upper_case_acronyms)]

use libloading::Library;
use once_cell::race::OnceBox;
use std::ffi::{c_char, c_int, c_long, c_uint, c_ulong, c_void};

pub enum Display {}
pub type XID = c_ulong;
pub type GC = *mut c_void;

pub const TRUE_COLOR: c_int = 4;
pub const Z_PIXMAP: c_int = 2;
pub const LSB_FIRST: c_int = 0;
pub const MSB_FIRST: c_int = 1;
pub const VISUAL_ID_MASK: c_long = 1;
pub const VISUAL_SCREEN_MASK: c_long = 2;
pub const LAST_CORE_ERROR: c_int = 17;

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
pub struct XPixmapFormatValues {
    pub depth: c_int,
    pub bits_per_pixel: c_int,
    pub scanline_pad: c_int,
}

#[repr(C)]
pub struct XImage {
    pub width: c_int,
    pub height: c_int,
    pub xoffset: c_int,
    pub format: c_int,
    pub data: *mut u8,
    pub byte_order: c_int,
    pub bitmap_unit: c_int,
    pub bitmap_bit_order: c_int,
    pub bitmap_pad: c_int,
    pub depth: c_int,
    pub bytes_per_line: c_int,
    pub bits_per_pixel: c_int,
    pub masks: [c_ulong; 3],
    pub obdata: *const XShmSegmentInfo,
    pub functions: [usize; 6],
}

impl XImage {
    pub const EMPTY_BITMAP: Self = Self {
        width: 0,
        height: 0,
        xoffset: 0,
        format: Z_PIXMAP,
        data: std::ptr::null_mut(),
        byte_order: LSB_FIRST,
        bitmap_unit: 32,
        bitmap_bit_order: LSB_FIRST,
        bitmap_pad: 32,
        depth: 1,
        bytes_per_line: 0,
        bits_per_pixel: 1,
        masks: [0; 3],
        obdata: std::ptr::null(),
        functions: [0; 6],
    };
}

#[repr(C)]
#[derive(Clone, Copy, Default, PartialEq)]
pub struct XCharStruct {
    pub lbearing: i16,
    pub rbearing: i16,
    pub width: i16,
    pub ascent: i16,
    pub descent: i16,
    pub attributes: u16,
}

/// Only ever behind Xlib's pointer, so the members after `per_char` are left out.
#[repr(C)]
pub struct XFontStruct {
    pub ext_data: *mut c_void,
    pub fid: XID,
    pub direction: c_uint,
    pub min_byte2: c_uint,
    pub max_byte2: c_uint,
    pub min_byte1: c_uint,
    pub max_byte1: c_uint,
    pub all_chars_exist: c_int,
    pub default_char: c_uint,
    pub n_properties: c_int,
    pub properties: *mut c_void,
    pub min_bounds: XCharStruct,
    pub max_bounds: XCharStruct,
    pub per_char: *const XCharStruct,
}

#[repr(C)]
pub struct XShmSegmentInfo {
    pub shmseg: XID,
    pub shmid: c_int,
    /// A pointer, kept as a number so that the structure may move between threads.
    pub shmaddr: usize,
    pub read_only: c_int,
}

#[repr(C)]
pub struct XWindowAttributes {
    pub geometry: [c_int; 6],
    pub visual: *mut c_void,
    /// Room for the members that are not used.
    pub rest: [c_long; 18],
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
pub type ErrorFilter = Option<unsafe extern "C" fn(*mut Display, *mut XErrorEvent, *mut c_void) -> c_int>;
pub type CloseHook = Option<unsafe extern "C" fn(*mut Display, *mut XExtCodes) -> c_int>;

/// Declares a table of symbols, and the function that loads it once.
macro_rules! library {
    ($table:ident, $getter:ident, $file:literal { $($name:ident: $type:ty,)* }) => {
        pub struct $table {
            $(pub $name: $type,)*
            _library: Library,
        }

        /// `None` if the library is not installed.
        pub fn $getter() -> Option<&'static $table> {
            static TABLE: OnceBox<Option<$table>> = OnceBox::new();
            // SAFETY: the types are those of the library's headers, and the table keeps it loaded.
            let load = || unsafe {
                let library = Library::new($file).ok()?;
                Some($table { $($name: *library.get(stringify!($name)).ok()?,)* _library: library })
            };
            TABLE.get_or_init(|| Box::new(load())).as_ref()
        }
    };
}

/// The type of a C function that takes a display first.
macro_rules! on_display {
    ($($parameter:ty),* => $result:ty) => { unsafe extern "C" fn(*mut Display, $($parameter),*) -> $result };
}

library!(Xlib, xlib, "libX11.so.6" {
    XAddExtension: on_display!(=> *mut XExtCodes),
    XCreateGC: on_display!(XID, c_ulong, *mut c_void => GC),
    XCreatePixmap: on_display!(XID, c_uint, c_uint, c_uint => XID),
    XDefaultScreen: on_display!(=> c_int),
    XDefaultVisual: on_display!(c_int => *mut c_void),
    XDisplayString: on_display!(=> *const c_char),
    XDrawString16: on_display!(XID, GC, c_int, c_int, *const [u8; 2], c_int => c_int),
    XESetCloseDisplay: on_display!(c_int, CloseHook => CloseHook),
    XESetWireToError: on_display!(c_int, ErrorFilter => ErrorFilter),
    XFillRectangle: on_display!(XID, GC, c_int, c_int, c_uint, c_uint => c_int),
    XFlush: on_display!(=> c_int),
    XFree: unsafe extern "C" fn(*mut c_void) -> c_int,
    XFreeFontInfo: unsafe extern "C" fn(*mut *mut c_char, *mut XFontStruct, c_int) -> c_int,
    XFreeGC: on_display!(GC => c_int),
    XFreePixmap: on_display!(XID => c_int),
    XGetGeometry: on_display!(XID, *mut XID, *mut c_int, *mut c_int, *mut c_uint, *mut c_uint, *mut c_uint, *mut c_uint
        => c_int),
    XGetSubImage: on_display!(XID, c_int, c_int, c_uint, c_uint, c_ulong, c_int, *mut XImage, c_int, c_int
        => *mut XImage),
    XGetVisualInfo: on_display!(c_long, *const XVisualInfo, *mut c_int => *mut XVisualInfo),
    XGetWindowAttributes: on_display!(XID, *mut XWindowAttributes => c_int),
    XInitExtension: on_display!(*const c_char => *mut XExtCodes),
    XInitImage: unsafe extern "C" fn(*mut XImage) -> c_int,
    XLastKnownRequestProcessed: on_display!(=> c_ulong),
    XListPixmapFormats: on_display!(*mut c_int => *mut XPixmapFormatValues),
    XLockDisplay: on_display!(=> ()),
    XNextRequest: on_display!(=> c_ulong),
    XNoOp: on_display!(=> c_int),
    XOpenDisplay: unsafe extern "C" fn(*const c_char) -> *mut Display,
    XPutImage: on_display!(XID, GC, *mut XImage, c_int, c_int, c_int, c_int, c_uint, c_uint => c_int),
    XQueryExtension: on_display!(*const c_char, *mut c_int, *mut c_int, *mut c_int => c_int),
    XQueryFont: on_display!(XID => *mut XFontStruct),
    XRootWindow: on_display!(c_int => XID),
    XScreenCount: on_display!(=> c_int),
    XSetFont: on_display!(GC, XID => c_int),
    XSetForeground: on_display!(GC, c_ulong => c_int),
    XSync: on_display!(c_int => c_int),
    XUnlockDisplay: on_display!(=> ()),
    XVisualIDFromVisual: unsafe extern "C" fn(*mut c_void) -> c_ulong,
    _XDefaultError: on_display!(*mut XErrorEvent => c_int),
    _XErrorFunction: &'static std::sync::atomic::AtomicUsize,
});

library!(Xext, xext, "libXext.so.6" {
    XShmAttach: on_display!(*mut XShmSegmentInfo => c_int),
    XShmDetach: on_display!(*const XShmSegmentInfo => c_int),
    XShmPutImage: on_display!(XID, GC, *mut XImage, c_int, c_int, c_int, c_int, c_uint, c_uint, c_int => c_int),
    XShmQueryExtension: on_display!(=> c_int),
});
