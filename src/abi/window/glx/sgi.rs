//! The SGI extensions from which GLX 1.3 grew, in terms of it.

use super::config::*;
use super::context::*;
use super::drawable::*;
use super::*;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeCurrentReadSGI(
    dpy: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    ctx: GLXContext,
) -> Bool {
    // SAFETY: the caller's promise.
    unsafe { glXMakeContextCurrent(dpy, draw, read, ctx) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentReadDrawableSGI() -> GLXDrawable {
    // SAFETY: the caller's promise.
    unsafe { glXGetCurrentReadDrawable() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseFBConfigSGIX(
    dpy: *mut Display,
    screen: c_int,
    attrib_list: *mut c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfigSGIX {
    // SAFETY: the caller's promise.
    unsafe { glXChooseFBConfig(dpy, screen, attrib_list, nelements) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigAttribSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe { glXGetFBConfigAttrib(dpy, config, attribute, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetVisualFromFBConfigSGIX(dpy: *mut Display, config: GLXFBConfigSGIX) -> *mut XVisualInfo {
    // SAFETY: the caller's promise.
    unsafe { glXGetVisualFromFBConfig(dpy, config) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigFromVisualSGIX(dpy: *mut Display, vis: *mut XVisualInfo) -> GLXFBConfigSGIX {
    // SAFETY: the caller's promise.
    pointer(unsafe { query(dpy, |display| display.config_of(vis.as_ref()).ok()) }.flatten().unwrap_or(0))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContextWithConfigSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    render_type: c_int,
    share_list: GLXContext,
    direct: Bool,
) -> GLXContext {
    // SAFETY: the caller's promise.
    unsafe { glXCreateNewContext(dpy, config, render_type, share_list, direct) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPixmapWithConfigSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    pixmap: Pixmap,
) -> GLXPixmap {
    // SAFETY: the caller's promise.
    unsafe { glXCreatePixmap(dpy, config, pixmap, std::ptr::null()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPbufferSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    width: c_uint,
    height: c_uint,
    attrib_list: *mut c_int,
) -> GLXPbufferSGIX {
    // SAFETY: the caller's promise.
    unsafe {
        let mut list = attributes(attrib_list);
        list.extend([(GLX_PBUFFER_WIDTH, width as c_int), (GLX_PBUFFER_HEIGHT, height as c_int)]);
        on_display(dpy, Request::VendorPrivate, |display, _| display.create_pbuffer(config.addr(), &list)).unwrap_or(0)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyGLXPbufferSGIX(dpy: *mut Display, pbuf: GLXPbufferSGIX) {
    // SAFETY: the caller's promise.
    unsafe { glXDestroyPbuffer(dpy, pbuf) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryGLXPbufferSGIX(
    dpy: *mut Display,
    pbuf: GLXPbufferSGIX,
    attribute: c_int,
    value: *mut c_uint,
) {
    // SAFETY: the caller's promise.
    unsafe { glXQueryDrawable(dpy, pbuf, attribute, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSelectEventSGIX(dpy: *mut Display, drawable: GLXDrawable, mask: c_ulong) {
    // SAFETY: the caller's promise.
    unsafe { glXSelectEvent(dpy, drawable, mask) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSelectedEventSGIX(dpy: *mut Display, drawable: GLXDrawable, mask: *mut c_ulong) {
    // SAFETY: the caller's promise.
    unsafe { glXGetSelectedEvent(dpy, drawable, mask) }
}
