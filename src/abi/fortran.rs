//! The Fortran exports, and the conversion of strings that they need.

use std::ffi::{CStr, c_char};

/// Assigns a C string to a `CHARACTER` variable: cut to its length, or padded with blanks. Null gives all blanks.
///
/// # Safety
/// `text` is null or ends in a NUL, and `variable` has room for `len` bytes.
unsafe fn store_text(text: *const c_char, variable: *mut u8, len: usize) {
    // SAFETY: the caller's promise.
    unsafe {
        let text = if text.is_null() { &[] } else { CStr::from_ptr(text).to_bytes() };
        variable.write_bytes(b' ', len);
        variable.copy_from(text.as_ptr(), text.len().min(len));
    }
}

// Every body is one unsafe step for one reason: the caller's references must be valid as the command specifies.
#[allow(non_snake_case, unsafe_op_in_unsafe_fn, clippy::all)]
mod generated {
    use super::*;
    use crate::abi::{gl_exports::*, types::*, window::osmesa::*};

    include!(concat!(env!("OUT_DIR"), "/fortran_exports.rs"));
}
