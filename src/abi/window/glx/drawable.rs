//! Windows, pixmaps and pbuffers, and swapping them.

use super::*;
use crate::pixel::Rect;
use crate::sys::cancel::pthread_testcancel;
use crate::winsys::glx::Kind;

unsafe fn destroy(dpy: *mut Display, request: Request, kind: Kind, id: XID) {
    // Programs destroy `None` as they free a null pointer.
    if id != 0 {
        // SAFETY: the caller's promise.
        unsafe { on_display(dpy, request, |display, _| display.destroy_drawable(kind, id)) };
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateWindow(
    dpy: *mut Display,
    config: GLXFBConfig,
    win: Window,
    _attrib_list: *const c_int,
) -> GLXWindow {
    // SAFETY: the caller's promise.
    unsafe { on_display(dpy, Request::CreateWindow, |display, _| display.create_window(config.addr(), win)) }
        .unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePixmap(
    dpy: *mut Display,
    config: GLXFBConfig,
    pixmap: Pixmap,
    _attrib_list: *const c_int,
) -> GLXPixmap {
    // SAFETY: the caller's promise.
    unsafe { on_display(dpy, Request::CreatePixmap, |display, _| display.create_pixmap(config.addr(), pixmap)) }
        .unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPixmap(dpy: *mut Display, visual: *mut XVisualInfo, pixmap: Pixmap) -> GLXPixmap {
    // SAFETY: the caller's promise.
    unsafe {
        let create = |display: &glx::Display| display.create_pixmap(display.config_of(visual.as_ref())?, pixmap);
        on_display(dpy, Request::CreateGLXPixmap, |display, _| create(display)).unwrap_or(0)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePbuffer(
    dpy: *mut Display,
    config: GLXFBConfig,
    attrib_list: *const c_int,
) -> GLXPbuffer {
    // SAFETY: the caller's promise.
    unsafe {
        let list = attributes(attrib_list);
        on_display(dpy, Request::CreatePbuffer, |display, _| display.create_pbuffer(config.addr(), &list)).unwrap_or(0)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyWindow(dpy: *mut Display, win: GLXWindow) {
    // SAFETY: the caller's promise.
    unsafe { destroy(dpy, Request::DestroyWindow, Kind::Window, win) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: the caller's promise.
    unsafe { destroy(dpy, Request::DestroyPixmap, Kind::Pixmap, pixmap) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyGLXPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: the caller's promise.
    unsafe { destroy(dpy, Request::DestroyGLXPixmap, Kind::Pixmap, pixmap) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyPbuffer(dpy: *mut Display, pbuf: GLXPbuffer) {
    // SAFETY: the caller's promise.
    unsafe { destroy(dpy, Request::DestroyPbuffer, Kind::Pbuffer, pbuf) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryDrawable(dpy: *mut Display, draw: GLXDrawable, attribute: c_int, value: *mut c_uint) {
    // SAFETY: the caller's promise.
    unsafe {
        let found = on_display(dpy, Request::GetDrawableAttributes, |display, thread| {
            display.drawable_attribute(thread, draw, attribute)
        });
        found.flatten().inspect(|&found| store(value, found));
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSelectEvent(dpy: *mut Display, draw: GLXDrawable, event_mask: c_ulong) {
    let mask = event_mask as u32;
    // SAFETY: the caller's promise.
    unsafe { on_display(dpy, Request::ChangeDrawableAttributes, |display, _| display.select_events(draw, mask)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSelectedEvent(dpy: *mut Display, draw: GLXDrawable, event_mask: *mut c_ulong) {
    // SAFETY: the caller's promise.
    unsafe {
        let mask = on_display(dpy, Request::GetDrawableAttributes, |display, _| display.selected_events(draw));
        mask.inspect(|&mask| store(event_mask, mask.into()));
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXSwapBuffers(dpy: *mut Display, drawable: GLXDrawable) {
    // SAFETY: the caller's promise, and nothing is left to clean up. A loop that draws may have no other point at which
    // it can be cancelled.
    unsafe {
        on_display(dpy, Request::SwapBuffers, |display, thread| display.swap_buffers(thread, drawable, None));
        pthread_testcancel();
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopySubBufferMESA(
    dpy: *mut Display,
    drawable: GLXDrawable,
    x: c_int,
    y: c_int,
    width: c_int,
    height: c_int,
) {
    let region = Some(Rect::new(x, y, width, height));
    // SAFETY: the caller's promise.
    unsafe {
        on_display(dpy, Request::VendorPrivate, |display, thread| display.swap_buffers(thread, drawable, region))
    };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalEXT(dpy: *mut Display, drawable: GLXDrawable, interval: c_int) {
    // SAFETY: the caller's promise.
    unsafe { on_display(dpy, Request::VendorPrivate, |display, _| display.set_swap_interval(drawable, interval)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
    with_thread(|thread| glx::set_current_swap_interval(thread, interval.try_into().ok())).unwrap_or(GLX_BAD_CONTEXT)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalSGI(interval: c_int) -> c_int {
    let interval = (interval > 0).then_some(interval);
    with_thread(|thread| glx::set_current_swap_interval(thread, interval)).unwrap_or(GLX_BAD_CONTEXT)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSwapIntervalMESA() -> c_int {
    with_thread(|thread| glx::current_swap_interval(thread)).unwrap_or(0)
}
