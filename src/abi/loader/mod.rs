//! Living beside the system's OpenGL: behind its glvnd as a vendor, or in front of it.

mod egl_vendor;
mod glx_vendor;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod redirect;
mod soname;
mod vendor;

use std::ffi::{c_char, c_void};

/// The name under which the loader knows the library that holds `address`.
fn library_at(address: *const c_void) -> Option<*const c_char> {
    // SAFETY: the structure is all pointers, and `dladdr` only compares the address.
    unsafe {
        let mut found: libc::Dl_info = std::mem::zeroed();
        (libc::dladdr(address, &mut found) != 0).then_some(found.dli_fname)
    }
}
