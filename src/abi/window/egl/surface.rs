//! Surfaces.

use super::*;
use crate::sys::{cancel::pthread_testcancel, client::In};
use crate::winsys::egl::NativeKind::{self, Pixmap, Window};
use crate::winsys::x11::XID;

unsafe fn create_native(
    name: &str,
    dpy: EGLDisplay,
    config: EGLConfig,
    (kind, id): (NativeKind, XID),
    list: *const impl ListItem,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    let attributes = unsafe { attributes(list) };
    object(on_display(name, dpy, |display, _| display.create_native_surface(config.addr(), kind, id, attributes)))
}

/// The platform functions take the address of a window's or a pixmap's identifier.
unsafe fn id_at(native: *mut c_void) -> XID {
    // SAFETY: the caller's promise.
    unsafe { In::new(native.cast::<XID>()) }.get(0).unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    win: EGLNativeWindowType,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe { create_native("eglCreateWindowSurface", dpy, config, (Window, win as XID), attrib_list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe { create_native("eglCreatePlatformWindowSurface", dpy, config, (Window, id_at(native_window)), attrib_list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe {
        create_native("eglCreatePlatformWindowSurfaceEXT", dpy, config, (Window, id_at(native_window)), attrib_list)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: EGLNativePixmapType,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe { create_native("eglCreatePixmapSurface", dpy, config, (Pixmap, pixmap as XID), attrib_list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe { create_native("eglCreatePlatformPixmapSurface", dpy, config, (Pixmap, id_at(native_pixmap)), attrib_list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the caller's promise.
    unsafe {
        create_native("eglCreatePlatformPixmapSurfaceEXT", dpy, config, (Pixmap, id_at(native_pixmap)), attrib_list)
    }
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
    boolean(on_display("eglQuerySurface", dpy, |display, _| {
        // SAFETY: the caller's promise.
        display.query_surface(surface.addr(), attribute)?.map_or(Ok(()), |found| unsafe { answer(value, found) })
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
    let outcome = on_display("eglSwapBuffers", dpy, |display, thread| display.swap_buffers(thread, surface.addr()));
    // SAFETY: nothing is left to clean up.
    unsafe { pthread_testcancel() };
    boolean(outcome)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapInterval(dpy: EGLDisplay, _interval: EGLint) -> EGLBoolean {
    boolean(on_display("eglSwapInterval", dpy, |display, thread| display.swap_interval(thread)))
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
