//! Contexts, and the thread's current state.

use super::*;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    boolean(call("eglBindAPI", |thread| thread.egl.bind_api(api as i32)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryAPI() -> EGLenum {
    call("eglQueryAPI", |thread| Ok(thread.egl.api())).unwrap_or(EGL_NONE) as EGLenum
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateContext(
    dpy: EGLDisplay,
    config: EGLConfig,
    share_context: EGLContext,
    attrib_list: *const EGLint,
) -> EGLContext {
    // SAFETY: the caller's promise.
    let attributes = unsafe { attributes(attrib_list) };
    object(on_display("eglCreateContext", dpy, |display, thread| {
        display.create_context(thread, config.addr(), share_context.addr(), attributes)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyContext(dpy: EGLDisplay, ctx: EGLContext) -> EGLBoolean {
    boolean(on_display("eglDestroyContext", dpy, |display, _| display.destroy_context(ctx.addr())))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryContext(
    dpy: EGLDisplay,
    ctx: EGLContext,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    boolean(on_display("eglQueryContext", dpy, |display, _| {
        // SAFETY: the caller's promise.
        unsafe { answer(value, display.query_context(ctx.addr(), attribute)?) }
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglMakeCurrent(
    dpy: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    ctx: EGLContext,
) -> EGLBoolean {
    boolean(call("eglMakeCurrent", |thread| {
        egl::make_current(thread, dpy.addr(), [draw.addr(), read.addr()], ctx.addr())
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetCurrentContext() -> EGLContext {
    object(call("eglGetCurrentContext", |thread| Ok(egl::current_context(thread))))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetCurrentDisplay() -> EGLDisplay {
    object(call("eglGetCurrentDisplay", |thread| Ok(egl::current_display(thread))))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetCurrentSurface(readdraw: EGLint) -> EGLSurface {
    object(call("eglGetCurrentSurface", |thread| egl::current_surface(thread, readdraw)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglReleaseThread() -> EGLBoolean {
    boolean(with_thread(egl::release_thread))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitClient() -> EGLBoolean {
    boolean(call("eglWaitClient", egl::wait_client))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitGL() -> EGLBoolean {
    boolean(call("eglWaitGL", egl::wait_client))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitNative(engine: EGLint) -> EGLBoolean {
    boolean(call("eglWaitNative", |thread| egl::wait_native(thread, engine)))
}
