//! Displays, devices and configs.

use super::*;
use crate::abi::window::function_named;
use crate::sys::client::Out;
use crate::winsys::egl::Platform;
use std::ffi::{CStr, c_char};

fn string(text: Option<&CStr>) -> *const c_char {
    text.map_or(std::ptr::null(), CStr::as_ptr)
}

/// Stores as many handles as fit and their number, or with no array just how many there are.
unsafe fn answer_list(handles: &[Handle], array: *mut *mut c_void, room: EGLint, count: *mut EGLint) -> Result {
    let taken = if array.is_null() { handles.len() } else { handles.len().min(room.max(0) as usize) };
    // SAFETY: the caller's promise.
    unsafe {
        answer(count, taken as EGLint)?;
        Out::new(array.cast::<Handle>()).fill(handles[..taken].iter().copied());
    }
    Ok(())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetError() -> EGLint {
    with_thread(|thread| std::mem::replace(&mut thread.egl.error, EGL_SUCCESS)).unwrap_or(EGL_BAD_ACCESS)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetProcAddress(procname: *const c_char) -> __eglMustCastToProperFunctionPointerType {
    call("eglGetProcAddress", |_| Ok(()));
    // SAFETY: the caller's promise.
    unsafe { function_named(procname) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetDisplay(display_id: EGLNativeDisplayType) -> EGLDisplay {
    // SAFETY: the caller's promise.
    object(call("eglGetDisplay", |_| Ok(unsafe { Platform::detect(display_id) }.map_or(0, Display::handle_of))))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplay(
    platform: EGLenum,
    native_display: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLDisplay {
    // SAFETY: the caller's promise.
    let get = || unsafe { Platform::named(platform as i32, native_display, attributes(attrib_list)) };
    object(call("eglGetPlatformDisplay", |_| get().map(Display::handle_of)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplayEXT(
    platform: EGLenum,
    native_display: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLDisplay {
    // SAFETY: the caller's promise.
    let get = || unsafe { Platform::named(platform as i32, native_display, attributes(attrib_list)) };
    object(call("eglGetPlatformDisplayEXT", |_| get().map(Display::handle_of)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglInitialize(dpy: EGLDisplay, major: *mut EGLint, minor: *mut EGLint) -> EGLBoolean {
    let outcome = call("eglInitialize", |_| Display::get(dpy.addr())?.initialize());
    // SAFETY: the caller's promise.
    boolean(outcome.map(|()| unsafe { [(major, 1), (minor, 5)].into_iter().for_each(|(to, part)| store(to, part)) }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglTerminate(dpy: EGLDisplay) -> EGLBoolean {
    boolean(call("eglTerminate", |_| Display::get(dpy.addr()).map(|display| display.terminate())))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryString(dpy: EGLDisplay, name: EGLint) -> *const c_char {
    string(call("eglQueryString", |_| egl::query_string(dpy.addr(), name)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDisplayAttribEXT(
    dpy: EGLDisplay,
    attribute: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    // SAFETY: the caller's promise.
    boolean(on_display("eglQueryDisplayAttribEXT", dpy, |display, _| unsafe {
        answer(value, display.attribute(attribute)?)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDevicesEXT(
    max_devices: EGLint,
    devices: *mut EGLDeviceEXT,
    num_devices: *mut EGLint,
) -> EGLBoolean {
    boolean(call("eglQueryDevicesEXT", |_| {
        require(devices.is_null() || max_devices > 0, EGL_BAD_PARAMETER, "the array has no room")?;
        // SAFETY: the caller's promise.
        unsafe { answer_list(&[egl::DEVICE], devices, max_devices, num_devices) }
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDeviceStringEXT(device: EGLDeviceEXT, name: EGLint) -> *const c_char {
    string(call("eglQueryDeviceStringEXT", |_| egl::query_device_string(device.addr(), name)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDeviceAttribEXT(
    device: EGLDeviceEXT,
    _attribute: EGLint,
    _value: *mut EGLAttrib,
) -> EGLBoolean {
    boolean(call("eglQueryDeviceAttribEXT", |_| egl::query_device_attribute(device.addr())))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigs(
    dpy: EGLDisplay,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    boolean(on_display("eglGetConfigs", dpy, |display, _| {
        // SAFETY: the caller's promise.
        unsafe { answer_list(&display.all_configs(), configs, config_size, num_config) }
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglChooseConfig(
    dpy: EGLDisplay,
    attrib_list: *const EGLint,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    boolean(on_display("eglChooseConfig", dpy, |display, _| {
        // SAFETY: the caller's promise.
        unsafe { answer_list(&display.choose_configs(attributes(attrib_list))?, configs, config_size, num_config) }
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigAttrib(
    dpy: EGLDisplay,
    config: EGLConfig,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    boolean(on_display("eglGetConfigAttrib", dpy, |display, _| {
        // SAFETY: the caller's promise.
        unsafe { answer(value, display.config_attribute(config.addr(), attribute)?) }
    }))
}
