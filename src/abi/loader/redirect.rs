//! `dlopen`, so that a program whose `gl` calls are bound to this library cannot get its context from another.
//!
//! The loader binds a program to this `dlopen` only where the library is preloaded or linked to, which is also when it
//! binds the `gl` calls here. The C library searches on behalf of whoever its return address belongs to, so the call
//! goes on by a jump.

use super::library_at;
use std::arch::naked_asm;
use std::ffi::{CStr, OsStr, c_char, c_int, c_void};
use std::os::unix::ffi::OsStrExt;
use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

const STEMS: [&str; 7] = ["libGL", "libOpenGL", "libGLX", "libEGL", "libGLESv1_CM", "libGLESv2", "libOSMesa"];
const OLDEST_VERSION: &CStr = if cfg!(target_arch = "x86_64") { c"GLIBC_2.2.5" } else { c"GLIBC_2.17" };

/// What follows `.so` in the name of an OpenGL library.
fn version_in(name: &[u8]) -> Option<&[u8]> {
    let version = STEMS.iter().find_map(|stem| name.strip_prefix(stem.as_bytes())?.strip_prefix(b".so"))?;
    version.iter().all(|&byte| byte == b'.' || byte.is_ascii_digit()).then_some(version)
}

fn is_opengl(file: &[u8]) -> bool {
    let Some(slash) = file.iter().rposition(|&byte| byte == b'/') else { return version_in(file).is_some() };
    // A file with no version is a program's own layer over OpenGL, as the `libEGL.so` of browsers is.
    let is_versioned = |name: &OsStr| version_in(name.as_bytes()).is_some_and(|version| !version.is_empty());
    version_in(&file[slash + 1..]).is_some()
        && std::fs::canonicalize(OsStr::from_bytes(file)).is_ok_and(|real| real.file_name().is_some_and(is_versioned))
}

/// Comes back in two registers.
#[repr(C)]
struct Onward {
    dlopen: *mut c_void,
    file: *const c_char,
}

fn next_dlopen() -> *mut c_void {
    static NEXT: AtomicPtr<c_void> = AtomicPtr::new(std::ptr::null_mut());
    if NEXT.load(Relaxed).is_null() {
        // SAFETY: the names are C strings.
        let next = unsafe {
            let next = libc::dlsym(libc::RTLD_NEXT, c"dlopen".as_ptr());
            // The library's own calls come here even if it was loaded after the C library.
            if next.is_null() {
                libc::dlvsym(libc::RTLD_DEFAULT, c"dlopen".as_ptr(), OLDEST_VERSION.as_ptr())
            } else {
                next
            }
        };
        NEXT.store(next, Relaxed);
    }
    NEXT.load(Relaxed)
}

/// `RTLD_DEEPBIND` asks for a library apart from the program's own, and gets it.
unsafe extern "C" fn choose(file: *const c_char, mode: c_int) -> Onward {
    // SAFETY: `dlopen` takes null or a C string.
    let name = (!file.is_null()).then(|| unsafe { CStr::from_ptr(file) });
    let means_us = mode & libc::RTLD_DEEPBIND == 0 && name.is_some_and(|name| is_opengl(name.to_bytes()));
    let own = means_us.then(|| library_at(choose as *const c_void)).flatten();
    Onward { dlopen: next_dlopen(), file: own.unwrap_or(file) }
}

#[cfg(target_arch = "x86_64")]
#[unsafe(naked)]
#[unsafe(no_mangle)]
unsafe extern "C" fn dlopen(_file: *const c_char, _mode: c_int) -> *mut c_void {
    naked_asm!("push rsi", "call {}", "pop rsi", "mov rdi, rdx", "jmp rax", sym choose)
}

#[cfg(target_arch = "aarch64")]
#[unsafe(naked)]
#[unsafe(no_mangle)]
unsafe extern "C" fn dlopen(_file: *const c_char, _mode: c_int) -> *mut c_void {
    naked_asm!(
        "stp x1, x30, [sp, #-16]!",
        "bl {}",
        "mov x16, x0",
        "mov x0, x1",
        "ldp x1, x30, [sp], #16",
        "br x16",
        sym choose
    )
}
