//! The vendor that glvnd's libEGL loads as `libEGL_ferrogl.so.0`; see `glvnd/libeglabi.h`.

use super::soname;
use super::vendor::{Extensions, FetchEntry, Lookups, MAX_FUNCTIONS, Slot, Vendor, Words, numbered_dispatcher};
use crate::abi::gl_exports;
use crate::abi::window::egl::display::{eglGetDisplay, eglGetPlatformDisplay};
use crate::abi::window::egl::{EGLAttrib, EGLBoolean, EGLDisplay, EGLenum, EGLint};
use crate::winsys::egl::{self, enums::*};
use once_cell::race::OnceBox;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::atomic::{AtomicPtr, Ordering::SeqCst};

const ABI_MAJOR_VERSION: u32 = 0;
const PLATFORM_EXTENSIONS: c_int = 0;

#[repr(C)]
struct Exports {
    thread_init: unsafe extern "C" fn(),
    _current_state: [usize; 5],
    fetch_dispatch_entry: FetchEntry,
    set_error: unsafe extern "C" fn(EGLint),
    set_last_vendor: unsafe extern "C" fn(Vendor) -> EGLBoolean,
    vendor_of_display: unsafe extern "C" fn(usize) -> Vendor,
    vendor_of_device: unsafe extern "C" fn(usize) -> Vendor,
}

/// Optional members follow, which glvnd has zeroed.
#[repr(C)]
struct Imports {
    get_platform_display: unsafe extern "C" fn(EGLenum, *mut c_void, *const EGLAttrib) -> EGLDisplay,
    supports_api: extern "C" fn(EGLenum) -> EGLBoolean,
    vendor_string: extern "C" fn(c_int) -> *const c_char,
    lookups: Lookups,
}

/// Replaced if libEGL is unloaded and loaded again.
static EXPORTS: AtomicPtr<Exports> = AtomicPtr::new(std::ptr::null_mut());
static SLOTS: [Slot; MAX_FUNCTIONS] = [const { Slot::unassigned() }; _];

/// Those that glvnd asks about take a display or a device first.
fn extension_functions() -> impl Iterator<Item = &'static str> {
    let is_extension = |name: &str| ["EXT", "KHR", "MESA"].iter().any(|suffix| name.ends_with(suffix));
    gl_exports::names()
        .take_while(|name| *name < "gl")
        .filter(move |name| name.starts_with("egl") && is_extension(name))
}

fn number_of(name: &CStr) -> Option<usize> {
    extension_functions().position(|function| function.as_bytes() == name.to_bytes())
}

struct Egl;

impl Extensions for Egl {
    fn dispatcher(name: &CStr) -> Option<*const c_void> {
        numbered_dispatcher::<Self>(number_of(name)?)
    }

    fn slot(name: &CStr) -> Option<&'static Slot> {
        SLOTS.get(number_of(name)?)
    }

    #[inline(never)]
    unsafe fn dispatch(number: usize, [first, b, c, d, e, f]: Words) -> usize {
        let takes_device = extension_functions().nth(number).is_some_and(|name| name.starts_with("eglQueryDevice"));
        // SAFETY: the caller's promise, and glvnd gave its table before it asked for a dispatcher.
        unsafe {
            let glvnd = &*EXPORTS.load(SeqCst);
            (glvnd.thread_init)();
            let vendor = if takes_device { glvnd.vendor_of_device } else { glvnd.vendor_of_display }(first);
            let Some(function) = SLOTS[number].function_of(vendor, glvnd.fetch_dispatch_entry) else {
                (glvnd.set_error)(if takes_device { EGL_BAD_DEVICE_EXT } else { EGL_BAD_DISPLAY });
                return 0;
            };
            (glvnd.set_last_vendor)(vendor);
            function(first, b, c, d, e, f)
        }
    }
}

unsafe extern "C" fn get_platform_display(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLAttrib,
) -> EGLDisplay {
    // SAFETY: the arguments are the program's.
    unsafe {
        if platform as i32 == EGL_NONE { eglGetDisplay(native) } else { eglGetPlatformDisplay(platform, native, list) }
    }
}

extern "C" fn supports_api(api: EGLenum) -> EGLBoolean {
    egl::ThreadState::default().bind_api(api as i32).is_ok().into()
}

extern "C" fn vendor_string(name: c_int) -> *const c_char {
    static PLATFORMS: OnceBox<String> = OnceBox::new();
    let list = || {
        let all = egl::query_string(0, EGL_EXTENSIONS).unwrap_or_default().to_str().unwrap_or_default();
        Box::new(Vec::from_iter(all.split(' ').filter(|name| name.contains("_platform_"))).join(" ") + "\0")
    };
    if name == PLATFORM_EXTENSIONS { PLATFORMS.get_or_init(list).as_ptr().cast() } else { std::ptr::null() }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn __egl_Main(version: u32, exports: *mut Exports, _: Vendor, imports: *mut Imports) -> EGLBoolean {
    let is_accepted = version >> 16 == ABI_MAJOR_VERSION && soname::give_up();
    if is_accepted {
        EXPORTS.store(exports, SeqCst);
        let lookups = Lookups::of::<Egl>();
        // SAFETY: in this version glvnd's table begins with these members.
        unsafe { imports.write(Imports { get_platform_display, supports_api, vendor_string, lookups }) };
    }
    is_accepted.into()
}

#[test]
fn every_extension_function_has_a_dispatcher() {
    assert!((1..=MAX_FUNCTIONS).contains(&extension_functions().count()));
}
