//! Contexts, and the thread's current state. Every context is direct.

use super::*;
use crate::winsys::Handle;

unsafe fn create(
    dpy: *mut Display,
    request: Request,
    body: impl FnOnce(&glx::Display, &mut Thread) -> Result<Handle>,
) -> GLXContext {
    // SAFETY: the caller's promise.
    pointer(unsafe { on_display(dpy, request, body) }.unwrap_or(0))
}

unsafe fn make_current(dpy: *mut Display, request: Request, ids: [GLXDrawable; 2], ctx: GLXContext) -> Bool {
    let outcome = if ctx.is_null() && ids == [0; 2] {
        with_thread(glx::release)
    } else {
        // SAFETY: the caller's promise.
        unsafe { on_display(dpy, request, |display, thread| display.make_current(thread, ids, ctx.addr())) }
    };
    outcome.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContext(
    dpy: *mut Display,
    vis: *mut XVisualInfo,
    shareList: GLXContext,
    _direct: Bool,
) -> GLXContext {
    // SAFETY: the caller's promise.
    unsafe {
        create(dpy, Request::CreateContext, |display, thread| {
            display.create_context(thread, display.config_of(vis.as_ref())?, shareList.addr(), &[])
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateNewContext(
    dpy: *mut Display,
    config: GLXFBConfig,
    render_type: c_int,
    share_list: GLXContext,
    _direct: Bool,
) -> GLXContext {
    // SAFETY: the caller's promise.
    unsafe {
        create(dpy, Request::CreateNewContext, |display, thread| {
            display.create_plain_context(thread, config.addr(), share_list.addr(), render_type)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContextAttribsARB(
    dpy: *mut Display,
    config: GLXFBConfig,
    share_context: GLXContext,
    _direct: Bool,
    attrib_list: *const c_int,
) -> GLXContext {
    // SAFETY: the caller's promise.
    unsafe {
        create(dpy, Request::CreateContextAttribsARB, |display, thread| {
            display.create_context(thread, config.addr(), share_context.addr(), &attributes(attrib_list))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyContext(dpy: *mut Display, ctx: GLXContext) {
    // SAFETY: the caller's promise.
    unsafe { call(dpy, Request::DestroyContext, |thread| glx::destroy_context(thread, ctx.addr())) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopyContext(dpy: *mut Display, src: GLXContext, dst: GLXContext, mask: c_ulong) {
    // SAFETY: the caller's promise.
    unsafe { call(dpy, Request::CopyContext, |thread| glx::copy_context(thread, src.addr(), dst.addr(), mask as u32)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXIsDirect(dpy: *mut Display, ctx: GLXContext) -> Bool {
    let check = |thread: &mut Thread| glx::check_context(thread, ctx.addr());
    // SAFETY: the caller's promise.
    (!ctx.is_null() && unsafe { call(dpy, Request::IsDirect, check) }.is_some()).into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryContext(
    dpy: *mut Display,
    ctx: GLXContext,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        match call(dpy, Request::QueryContext, |thread| glx::context_attribute(thread, ctx.addr(), attribute)) {
            Some(found) => found.map(|found| store(value, found)).map_or(GLX_BAD_ATTRIBUTE, |()| 0),
            None => GLX_BAD_CONTEXT,
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeCurrent(dpy: *mut Display, drawable: GLXDrawable, ctx: GLXContext) -> Bool {
    // SAFETY: the caller's promise.
    unsafe { make_current(dpy, Request::MakeCurrent, [drawable; 2], ctx) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeContextCurrent(
    dpy: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    ctx: GLXContext,
) -> Bool {
    // SAFETY: the caller's promise.
    unsafe { make_current(dpy, Request::MakeContextCurrent, [draw, read], ctx) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentContext() -> GLXContext {
    pointer(with_thread(|thread| glx::current_context(thread)).unwrap_or(0))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentDisplay() -> *mut Display {
    with_thread(|thread| glx::current_display(thread)).flatten().unwrap_or(pointer(0))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentDisplayEXT() -> *mut Display {
    // SAFETY: the caller's promise.
    unsafe { glXGetCurrentDisplay() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentDrawable() -> GLXDrawable {
    with_thread(|thread| glx::current_drawables(thread)[0]).unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentReadDrawable() -> GLXDrawable {
    with_thread(|thread| glx::current_drawables(thread)[1]).unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXWaitGL() {
    with_thread(glx::wait_gl);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXWaitX() {
    with_thread(glx::wait_x);
}
