//! Surfaces.

use super::*;
use crate::pixel::Rect;
use crate::sys::{cancel::pthread_testcancel, client::In};
use crate::winsys::egl::NativeKind::{self, Pixmap, Window};
use crate::winsys::x11::XID;
use Native::{At, Id};

/// A window or a pixmap, as EGL 1.4 and as the platform functions take it.
enum Native {
    Id(usize),
    At(*mut c_void),
}

unsafe fn create_native(
    name: &str,
    dpy: EGLDisplay,
    config: EGLConfig,
    (kind, native): (NativeKind, Native),
    list: *const impl ListItem,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    object(on_display(name, dpy, |display, _| unsafe {
        let id = match native {
            Id(id) => id as XID,
            At(pointer) => display.native_id(pointer),
        };
        display.create_native_surface(config.addr(), kind, id, attributes(list))
    }))
}

/// # Safety
/// `rects` is null, or holds four numbers for each of `count` rectangles.
unsafe fn rectangles(rects: *const EGLint, count: EGLint) -> Result<Vec<Rect>> {
    let refusal = egl::Error(EGL_BAD_PARAMETER, "the number of rectangles is negative, or their pointer is null");
    // SAFETY: the caller's promise.
    let rects = unsafe { In::new(rects.cast::<[EGLint; 4]>()) };
    let read = |index| rects.get(index).map(|[x, y, width, height]| Rect::new(x, y, width, height));
    (0..usize::try_from(count).map_err(|_| refusal)?).map(|index| read(index).map_err(|_| refusal)).collect()
}

unsafe fn swap(name: &str, dpy: EGLDisplay, surface: EGLSurface, rects: *const EGLint, count: EGLint) -> EGLBoolean {
    // SAFETY: the caller's promise.
    let damage = || unsafe { rectangles(rects, count) };
    let outcome = on_display(name, dpy, |display, thread| display.swap_buffers(thread, surface.addr(), damage()));
    // SAFETY: nothing is left to clean up.
    unsafe { pthread_testcancel() };
    boolean(outcome)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    win: EGLNativeWindowType,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe { create_native("eglCreateWindowSurface", dpy, config, (Window, Id(win)), attrib_list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe { create_native("eglCreatePlatformWindowSurface", dpy, config, (Window, At(native_window)), attrib_list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe { create_native("eglCreatePlatformWindowSurfaceEXT", dpy, config, (Window, At(native_window)), attrib_list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: EGLNativePixmapType,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe { create_native("eglCreatePixmapSurface", dpy, config, (Pixmap, Id(pixmap)), attrib_list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe { create_native("eglCreatePlatformPixmapSurface", dpy, config, (Pixmap, At(native_pixmap)), attrib_list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe { create_native("eglCreatePlatformPixmapSurfaceEXT", dpy, config, (Pixmap, At(native_pixmap)), attrib_list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    let attributes = unsafe { attributes(attrib_list) };
    object(on_display("eglCreatePbufferSurface", dpy, |display, _| display.create_pbuffer(config.addr(), attributes)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferFromClientBuffer(
    dpy: EGLDisplay,
    _buftype: EGLenum,
    _buffer: EGLClientBuffer,
    config: EGLConfig,
    _attrib_list: *const EGLint,
) -> EGLSurface {
    object(on_display("eglCreatePbufferFromClientBuffer", dpy, |display, _| {
        display.create_pbuffer_from_client_buffer(config.addr())
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroySurface(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    boolean(on_display("eglDestroySurface", dpy, |display, _| display.destroy_surface(surface.addr())))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQuerySurface(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    boolean(on_display("eglQuerySurface", dpy, |display, thread| {
        let found = display.query_surface(thread, surface.addr(), attribute)?;
        // SAFETY: the caller's promise.
        found.map_or(Ok(()), |found| unsafe { answer(value, found) })
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSurfaceAttrib(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: EGLint,
) -> EGLBoolean {
    boolean(on_display("eglSurfaceAttrib", dpy, |display, _| {
        display.set_surface_attribute(surface.addr(), attribute, value)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglBindTexImage(dpy: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EGLBoolean {
    boolean(on_display("eglBindTexImage", dpy, |display, thread| display.bind_texture(thread, surface.addr(), buffer)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglReleaseTexImage(dpy: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EGLBoolean {
    boolean(on_display("eglReleaseTexImage", dpy, |display, thread| {
        display.release_texture(thread, surface.addr(), buffer)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglSwapBuffers(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    // SAFETY: there are no rectangles to read.
    unsafe { swap("eglSwapBuffers", dpy, surface, std::ptr::null(), 0) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglSwapBuffersWithDamageKHR(
    dpy: EGLDisplay,
    surface: EGLSurface,
    rects: *const EGLint,
    n_rects: EGLint,
) -> EGLBoolean {
    // SAFETY: the caller's promise.
    unsafe { swap("eglSwapBuffersWithDamageKHR", dpy, surface, rects, n_rects) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglSwapBuffersWithDamageEXT(
    dpy: EGLDisplay,
    surface: EGLSurface,
    rects: *const EGLint,
    n_rects: EGLint,
) -> EGLBoolean {
    // SAFETY: the caller's promise.
    unsafe { swap("eglSwapBuffersWithDamageEXT", dpy, surface, rects, n_rects) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSetDamageRegionKHR(
    dpy: EGLDisplay,
    surface: EGLSurface,
    rects: *mut EGLint,
    n_rects: EGLint,
) -> EGLBoolean {
    boolean(on_display("eglSetDamageRegionKHR", dpy, |display, thread| {
        // SAFETY: the caller's promise.
        display.set_damage_region(thread, surface.addr(), unsafe { rectangles(rects, n_rects) })
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapInterval(dpy: EGLDisplay, interval: EGLint) -> EGLBoolean {
    boolean(on_display("eglSwapInterval", dpy, |display, thread| display.swap_interval(thread, interval)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCopyBuffers(
    dpy: EGLDisplay,
    surface: EGLSurface,
    target: EGLNativePixmapType,
) -> EGLBoolean {
    boolean(on_display("eglCopyBuffers", dpy, |display, thread| {
        display.copy_buffers(thread, surface.addr(), target as XID)
    }))
}
