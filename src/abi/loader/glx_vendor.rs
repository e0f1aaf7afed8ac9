//! The vendor that glvnd's libGLX loads as `libGLX_ferrogl.so.0`; see `glvnd/libglxabi.h`.

use super::vendor::{Extensions, FetchEntry, Function, Lookups, Slot, Vendor, Words, export, numbered_dispatcher};
use super::{library_at, soname};
use crate::abi::window::glx::{Bool, XVisualInfo};
use crate::winsys::glx::enums::GLX_SCREEN;
use std::ffi::{CStr, c_int, c_void};
use std::ptr::{null_mut, with_exposed_provenance};
use std::sync::atomic::{AtomicPtr, Ordering::SeqCst};

const ABI_MAJOR_VERSION: u32 = 1;

/// How glvnd records which vendor has an object. All take a display and the object, but for a context's `vendor`.
#[repr(C)]
struct Mapping {
    add: unsafe extern "C" fn(usize, usize, Vendor) -> c_int,
    _remove: usize,
    vendor: unsafe extern "C" fn(usize, usize) -> Vendor,
}

#[repr(C)]
struct Exports {
    vendor_of_screen: unsafe extern "C" fn(usize, c_int) -> Vendor,
    current_vendor: unsafe extern "C" fn() -> Vendor,
    fetch_dispatch_entry: FetchEntry,
    _current_context: usize,
    contexts: Mapping,
    configs: Mapping,
    drawables: Mapping,
}

/// Optional members follow, which glvnd has zeroed.
#[repr(C)]
struct Imports {
    is_screen_supported: extern "C" fn(usize, c_int) -> Bool,
    lookups: Lookups,
}

/// What tells a function's vendor, and what the function makes. The argument meant is the one after the display.
#[derive(Clone, Copy)]
enum Route {
    CurrentContext,
    Drawable,
    ContextFromConfig,
    DrawableFromConfig,
    ConfigFromVisual,
}

const ROUTES: [(&CStr, Route); 9] = [
    (c"glXCopySubBufferMESA", Route::Drawable),
    (c"glXCreateContextAttribsARB", Route::ContextFromConfig),
    (c"glXCreateGLXPbufferSGIX", Route::DrawableFromConfig),
    (c"glXCreateGLXPixmapWithConfigSGIX", Route::DrawableFromConfig),
    (c"glXGetFBConfigFromVisualSGIX", Route::ConfigFromVisual),
    (c"glXGetSwapIntervalMESA", Route::CurrentContext),
    (c"glXSwapIntervalEXT", Route::Drawable),
    (c"glXSwapIntervalMESA", Route::CurrentContext),
    (c"glXSwapIntervalSGI", Route::CurrentContext),
];

/// Older names of core functions. glvnd's own serve for them, so that it knows what exists and what is current.
const ALIASES: [(&CStr, &CStr); 11] = [
    (c"glXChooseFBConfigSGIX", c"glXChooseFBConfig"),
    (c"glXCreateContextWithConfigSGIX", c"glXCreateNewContext"),
    (c"glXDestroyGLXPbufferSGIX", c"glXDestroyPbuffer"),
    (c"glXGetCurrentDisplayEXT", c"glXGetCurrentDisplay"),
    (c"glXGetCurrentReadDrawableSGI", c"glXGetCurrentReadDrawable"),
    (c"glXGetFBConfigAttribSGIX", c"glXGetFBConfigAttrib"),
    (c"glXGetSelectedEventSGIX", c"glXGetSelectedEvent"),
    (c"glXGetVisualFromFBConfigSGIX", c"glXGetVisualFromFBConfig"),
    (c"glXMakeCurrentReadSGI", c"glXMakeContextCurrent"),
    (c"glXQueryGLXPbufferSGIX", c"glXQueryDrawable"),
    (c"glXSelectEventSGIX", c"glXSelectEvent"),
];

/// Replaced if libGLX is unloaded and loaded again.
static EXPORTS: AtomicPtr<Exports> = AtomicPtr::new(null_mut());
static SLOTS: [Slot; ROUTES.len()] = [const { Slot::unassigned() }; _];

fn number_of(name: &CStr) -> Option<usize> {
    ROUTES.iter().position(|route| route.0 == name)
}

fn function_of_glvnd(name: &CStr) -> Option<*const c_void> {
    let file = library_at(EXPORTS.load(SeqCst).cast())?;
    // SAFETY: both are C strings, and the library stays loaded since it is the caller. The last flag is for `redirect`.
    unsafe {
        let library = libc::dlopen(file, libc::RTLD_LAZY | libc::RTLD_NOLOAD | libc::RTLD_DEEPBIND);
        let function = (!library.is_null()).then(|| libc::dlsym(library, name.as_ptr()))?;
        libc::dlclose(library);
        Some(function.cast_const())
    }
}

/// The screen in the attributes of a context that has no config.
///
/// # Safety
/// `list` is null, or readable up to `None`.
unsafe fn screen_in(list: *const c_int) -> Option<c_int> {
    // SAFETY: the caller's promise.
    unsafe { crate::abi::window::attribute_pairs(list, 0) }.find(|pair| pair.0 == GLX_SCREEN).map(|pair| pair.1)
}

struct Glx;

impl Extensions for Glx {
    fn dispatcher(name: &CStr) -> Option<*const c_void> {
        match ALIASES.iter().find(|alias| alias.0 == name) {
            Some((_, core)) => function_of_glvnd(core),
            None => numbered_dispatcher::<Self>(number_of(name)?),
        }
    }

    fn slot(name: &CStr) -> Option<&'static Slot> {
        SLOTS.get(number_of(name)?)
    }

    #[inline(never)]
    unsafe fn dispatch(number: usize, [display, subject, c, d, e, f]: Words) -> usize {
        let (name, route) = ROUTES[number];
        // SAFETY: the caller's promise, and glvnd gave its table before it asked for a dispatcher.
        unsafe {
            let glvnd = &*EXPORTS.load(SeqCst);
            let of_screen = |screen: Option<c_int>| screen.map_or(null_mut(), |n| (glvnd.vendor_of_screen)(display, n));
            let (vendor, mapping) = match route {
                Route::CurrentContext => ((glvnd.current_vendor)(), None),
                Route::Drawable => ((glvnd.drawables.vendor)(display, subject), None),
                Route::ContextFromConfig if subject == 0 => {
                    (of_screen(screen_in(with_exposed_provenance(e))), Some(&glvnd.contexts))
                }
                Route::ContextFromConfig => ((glvnd.configs.vendor)(display, subject), Some(&glvnd.contexts)),
                Route::DrawableFromConfig => ((glvnd.configs.vendor)(display, subject), Some(&glvnd.drawables)),
                Route::ConfigFromVisual => {
                    let visual = with_exposed_provenance::<XVisualInfo>(subject).as_ref();
                    (of_screen(visual.map(|visual| visual.screen)), Some(&glvnd.configs))
                }
            };
            // For what is no vendor's, this library's own function gives the error.
            let own = || std::mem::transmute::<*const c_void, Option<Function>>(export(name)?);
            let function = SLOTS[number].function_of(vendor, glvnd.fetch_dispatch_entry).or_else(own);
            let result = function.map_or(0, |function| function(display, subject, c, d, e, f));
            if let Some(mapping) = mapping.filter(|_| result != 0 && !vendor.is_null()) {
                (mapping.add)(display, result, vendor);
            }
            result
        }
    }
}

extern "C" fn is_screen_supported(_display: usize, _screen: c_int) -> Bool {
    true.into()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn __glx_Main(version: u32, exports: *mut Exports, _: Vendor, imports: *mut Imports) -> Bool {
    let is_accepted = version >> 16 == ABI_MAJOR_VERSION && soname::give_up();
    if is_accepted {
        EXPORTS.store(exports, SeqCst);
        // SAFETY: in this version glvnd's table begins with these members.
        unsafe { imports.write(Imports { is_screen_supported, lookups: Lookups::of::<Glx>() }) };
    }
    is_accepted.into()
}
