//! Gives up the name `libGL.so.1` in a process where the library is only one of glvnd's vendors.
//!
//! The loader answers a request for a name with any library in memory that has it as its soname, and libEGL loads every
//! vendor that is installed. A program with another driver's context would get this library when it next asked for
//! libGL. The loader reads the soname from the dynamic section at each request, so it is blanked there.

use libc::{Elf64_Phdr, PROT_READ, PROT_WRITE, PT_DYNAMIC, PT_GNU_RELRO, PT_LOAD, dl_phdr_info};
use std::ffi::{c_int, c_void};
use std::ptr::with_exposed_provenance_mut;

const DT_NULL: u64 = 0;
const DT_SONAME: u64 = 14;

#[repr(C)]
struct DynamicEntry {
    tag: u64,
    value: u64,
}

/// # Safety
/// The segments are those of a library that is loaded at `base`.
unsafe fn blank(base: usize, segments: &[Elf64_Phdr]) -> Option<()> {
    let segment = |kind| segments.iter().find(|segment| segment.p_type == kind);
    let mut entry = with_exposed_provenance_mut::<DynamicEntry>(base + segment(PT_DYNAMIC)?.p_vaddr as usize);
    // SAFETY: the section ends with `DT_NULL`, and its page is writable for as long as it is written to.
    unsafe {
        while (*entry).tag != DT_SONAME {
            entry = ((*entry).tag != DT_NULL).then(|| entry.add(1))?;
        }
        let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let page = entry.map_addr(|address| address & !(size - 1)).cast::<c_void>();
        let sealed_end = segment(PT_GNU_RELRO).map_or(0, |sealed| base + (sealed.p_vaddr + sealed.p_memsz) as usize);
        (libc::mprotect(page, size, PROT_READ | PROT_WRITE) == 0).then_some(())?;
        // The table of strings begins with an empty one.
        (&raw mut (*entry).value).write_volatile(0);
        if page.addr() + size <= sealed_end {
            libc::mprotect(page, size, PROT_READ);
        }
    }
    Some(())
}

/// Returns whether it could. Where the library was already asked for by that name, it keeps answering to it.
pub fn give_up() -> bool {
    unsafe extern "C" fn visit(library: *mut dl_phdr_info, _size: usize, _data: *mut c_void) -> c_int {
        // SAFETY: the loader describes a library, and holds its lock meanwhile.
        unsafe {
            let base = (*library).dlpi_addr as usize;
            let segments = std::slice::from_raw_parts((*library).dlpi_phdr, (*library).dlpi_phnum.into());
            let here = (visit as *const c_void).addr().wrapping_sub(base) as u64;
            let is_here = |part: &Elf64_Phdr| part.p_type == PT_LOAD && here.wrapping_sub(part.p_vaddr) < part.p_memsz;
            (segments.iter().any(is_here) && blank(base, segments).is_some()).into()
        }
    }
    // SAFETY: `visit` takes no data.
    unsafe { libc::dl_iterate_phdr(Some(visit), std::ptr::null_mut()) != 0 }
}
