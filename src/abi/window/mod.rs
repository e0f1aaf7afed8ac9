//! The OSMesa, EGL and GLX exports.
//!
//! Each is unsafe for one reason: the caller's pointers must be valid as its specification says.

#![allow(non_snake_case, non_camel_case_types, clippy::missing_safety_doc, clippy::upper_case_acronyms)]

pub mod egl;
pub mod glx;
pub mod osmesa;

use super::gl_exports::address_of;
use crate::sys::client::{In, Out};
use std::ffi::{CStr, c_char, c_void};

/// A handle as the opaque pointer that stands for it in C.
fn pointer<T>(handle: usize) -> *mut T {
    std::ptr::without_provenance_mut(handle)
}

/// # Safety
/// `destination` is null or writable.
unsafe fn store<T: bytemuck::Pod>(destination: *mut T, value: T) {
    // SAFETY: the caller's promise.
    unsafe { Out::new(destination) }.set(0, value);
}

/// The names and values of an attribute list. Null is an empty list.
///
/// # Safety
/// `list` is null, or readable up to the name `end`.
pub unsafe fn attribute_pairs<T: Copy + PartialEq>(list: *const T, end: T) -> impl Iterator<Item = (T, T)> {
    // SAFETY: the caller's promise.
    let list = unsafe { In::new(list) };
    let pair = move |index: usize| {
        let name = list.get(2 * index).ok().filter(|&name| name != end)?;
        Some((name, list.get(2 * index + 1).ok()?))
    };
    (0..).map_while(pair)
}

/// The export called `name`, whichever API it belongs to.
///
/// # Safety
/// `name` is null or a C string.
unsafe fn function_named(name: *const c_char) -> Option<unsafe extern "C" fn()> {
    // SAFETY: the caller's promise.
    let name = (!name.is_null()).then(|| unsafe { CStr::from_ptr(name) })?;
    let address = address_of(name.to_str().ok()?)?;
    // SAFETY: it is a function's address, and the program casts it to the true type.
    Some(unsafe { std::mem::transmute::<*const c_void, unsafe extern "C" fn()>(address.0) })
}
