//! Images.

use super::*;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateImage(
    dpy: EGLDisplay,
    ctx: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    attrib_list: *const EGLAttrib,
) -> EGLImage {
    // SAFETY: the caller's promise.
    let list = unsafe { attributes(attrib_list) };
    object(on_display("eglCreateImage", dpy, |display, _| {
        display.create_image(ctx.addr(), target as i32, buffer.addr(), list)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateImageKHR(
    dpy: EGLDisplay,
    ctx: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    attrib_list: *const EGLint,
) -> EGLImageKHR {
    // SAFETY: the caller's promise.
    let list = unsafe { attributes(attrib_list) };
    object(on_display("eglCreateImageKHR", dpy, |display, _| {
        display.create_image(ctx.addr(), target as i32, buffer.addr(), list)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyImage(dpy: EGLDisplay, image: EGLImage) -> EGLBoolean {
    boolean(on_display("eglDestroyImage", dpy, |display, _| display.destroy_image(image.addr())))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyImageKHR(dpy: EGLDisplay, image: EGLImageKHR) -> EGLBoolean {
    // SAFETY: the caller's promise.
    unsafe { eglDestroyImage(dpy, image) }
}
