//! Sync objects.

use super::*;
use crate::winsys::egl::Spelling;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSync(dpy: EGLDisplay, type_: EGLenum, attrib_list: *const EGLAttrib) -> EGLSync {
    // SAFETY: the caller's promise.
    let list = unsafe { attributes(attrib_list) };
    object(on_display("eglCreateSync", dpy, |display, thread| {
        display.create_sync(thread, Spelling::Core, type_ as i32, list)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSyncKHR(dpy: EGLDisplay, type_: EGLenum, attrib_list: *const EGLint) -> EGLSyncKHR {
    // SAFETY: the caller's promise.
    let list = unsafe { attributes(attrib_list) };
    object(on_display("eglCreateSyncKHR", dpy, |display, thread| {
        display.create_sync(thread, Spelling::Khr, type_ as i32, list)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroySync(dpy: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    boolean(on_display("eglDestroySync", dpy, |display, _| display.destroy_sync(sync.addr())))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroySyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR) -> EGLBoolean {
    // SAFETY: the caller's promise.
    unsafe { eglDestroySync(dpy, sync) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglClientWaitSync(
    dpy: EGLDisplay,
    sync: EGLSync,
    _flags: EGLint,
    _timeout: EGLTime,
) -> EGLint {
    on_display("eglClientWaitSync", dpy, |display, _| display.client_wait_sync(sync.addr())).unwrap_or(EGL_FALSE)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglClientWaitSyncKHR(
    dpy: EGLDisplay,
    sync: EGLSyncKHR,
    flags: EGLint,
    timeout: EGLTimeKHR,
) -> EGLint {
    // SAFETY: the caller's promise.
    unsafe { eglClientWaitSync(dpy, sync, flags, timeout) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitSync(dpy: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLBoolean {
    boolean(on_display("eglWaitSync", dpy, |display, thread| display.wait_sync(thread, sync.addr(), flags)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitSyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR, flags: EGLint) -> EGLint {
    // SAFETY: the caller's promise.
    unsafe { eglWaitSync(dpy, sync, flags) as EGLint }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetSyncAttrib(
    dpy: EGLDisplay,
    sync: EGLSync,
    attribute: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    boolean(on_display("eglGetSyncAttrib", dpy, |display, _| {
        // SAFETY: the caller's promise.
        unsafe { answer(value, display.sync_attribute(sync.addr(), attribute)? as EGLAttrib) }
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetSyncAttribKHR(
    dpy: EGLDisplay,
    sync: EGLSyncKHR,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    boolean(on_display("eglGetSyncAttribKHR", dpy, |display, _| {
        // SAFETY: the caller's promise.
        unsafe { answer(value, display.sync_attribute(sync.addr(), attribute)?) }
    }))
}
