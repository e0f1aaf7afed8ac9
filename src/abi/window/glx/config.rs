//! Versions, strings, visuals and configs.

use super::*;
use crate::abi::types::GLubyte;
use crate::abi::window::function_named;
use crate::sys::client::{In, Out};
use crate::winsys::Handle;
use std::ffi::{CStr, c_char};
use std::ptr::null_mut;

fn string(name: c_int) -> *const c_char {
    glx::string(name).map_or(std::ptr::null(), CStr::as_ptr)
}

/// An array for the program to free with `XFree`; null if it is empty.
unsafe fn config_array(configs: Option<Vec<Handle>>, count: *mut c_int) -> *mut GLXFBConfig {
    let configs = configs.unwrap_or_default();
    // SAFETY: the caller's promise, and the array is null or has room for the configs.
    unsafe {
        let array = if configs.is_empty() { null_mut() } else { libc::calloc(configs.len(), size_of::<Handle>()) };
        store(count, if array.is_null() { 0 } else { configs.len() as c_int });
        Out::new(array.cast::<Handle>()).fill(configs);
        array.cast()
    }
}

/// Returns zero, or the error code.
unsafe fn answer(found: std::result::Result<c_int, c_int>, value: *mut c_int) -> c_int {
    // SAFETY: the caller's promise.
    found.map(|found| unsafe { store(value, found) }).err().unwrap_or(0)
}

/// The list of `glXChooseVisual`, in which flags have no value.
fn visual_attributes(list: In<c_int>) -> Vec<(c_int, c_int)> {
    let mut items = (0..).map_while(|index| list.get(index).ok());
    let next_pair = || {
        let name = items.next().filter(|&name| name != 0)?;
        Some((name, if glx::VISUAL_FLAGS.contains(&name) { 1 } else { items.next()? }))
    };
    std::iter::from_fn(next_pair).collect()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddress(procName: *const GLubyte) -> __GLXextFuncPtr {
    // SAFETY: the caller's promise.
    unsafe { function_named(procName.cast()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddressARB(procName: *const GLubyte) -> __GLXextFuncPtr {
    // SAFETY: the caller's promise.
    unsafe { function_named(procName.cast()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryExtension(dpy: *mut Display, errorb: *mut c_int, event: *mut c_int) -> Bool {
    // SAFETY: the caller's promise.
    unsafe {
        let Some([_, first_event, first_error]) = query(dpy, glx::Display::codes) else { return 0 };
        store(errorb, first_error);
        store(event, first_event);
    }
    1
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryVersion(dpy: *mut Display, maj: *mut c_int, min: *mut c_int) -> Bool {
    // SAFETY: the caller's promise.
    unsafe { query(dpy, |_| [(maj, 1), (min, 4)].map(|(to, part)| store(to, part))) }.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetClientString(_dpy: *mut Display, name: c_int) -> *const c_char {
    string(name)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryServerString(_dpy: *mut Display, _screen: c_int, name: c_int) -> *const c_char {
    string(name)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryExtensionsString(_dpy: *mut Display, _screen: c_int) -> *const c_char {
    string(GLX_EXTENSIONS)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseVisual(dpy: *mut Display, screen: c_int, attribList: *mut c_int) -> *mut XVisualInfo {
    // SAFETY: the caller's promise.
    let chosen =
        unsafe { query(dpy, |display| display.choose_visual(screen, &visual_attributes(In::new(attribList)))) };
    chosen.flatten().unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetConfig(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
    attrib: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        let found = query(dpy, |display| display.visual_attribute(visual.as_ref(), attrib));
        answer(found.unwrap_or(Err(GLX_NO_EXTENSION)), value)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigs(dpy: *mut Display, screen: c_int, nelements: *mut c_int) -> *mut GLXFBConfig {
    // SAFETY: the caller's promise.
    unsafe { config_array(query(dpy, |display| display.all_configs(screen)), nelements) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseFBConfig(
    dpy: *mut Display,
    screen: c_int,
    attrib_list: *const c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the caller's promise.
    unsafe {
        let attributes = attributes(attrib_list);
        config_array(query(dpy, |display| display.choose_configs(screen, &attributes)), nelements)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigAttrib(
    _dpy: *mut Display,
    config: GLXFBConfig,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe { answer(glx::config_attribute(config.addr(), attribute), value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetVisualFromFBConfig(dpy: *mut Display, config: GLXFBConfig) -> *mut XVisualInfo {
    // SAFETY: the caller's promise.
    unsafe { query(dpy, |display| display.visual_of(config.addr())) }.flatten().unwrap_or(null_mut())
}
