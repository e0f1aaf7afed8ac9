//! Memory that holds generated code. It is never writable and executable at once.

use libc::{MAP_ANONYMOUS, MAP_FAILED, MAP_PRIVATE, PROT_EXEC, PROT_READ, PROT_WRITE};

pub struct Executable {
    start: *mut libc::c_void,
    len: usize,
}

// SAFETY: the memory never changes once it is made.
unsafe impl Send for Executable {}
// SAFETY: as above.
unsafe impl Sync for Executable {}

impl Executable {
    /// `None` where the system refuses.
    pub fn new(code: &[u8]) -> Option<Self> {
        let len = code.len();
        // SAFETY: a fresh mapping of `len` bytes, which is checked before it is written.
        unsafe {
            let start =
                libc::mmap(std::ptr::null_mut(), len, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
            let mapping = (start != MAP_FAILED).then(|| Self { start, len })?;
            start.cast::<u8>().copy_from_nonoverlapping(code.as_ptr(), len);
            #[cfg(target_arch = "aarch64")]
            publish_to_instruction_caches(start.addr()..start.addr() + len);
            (libc::mprotect(start, len, PROT_READ | PROT_EXEC) == 0).then_some(mapping)
        }
    }

    pub fn start(&self) -> *const u8 {
        self.start.cast()
    }
}

/// The processor does not keep its instruction caches in step with its data by itself.
///
/// # Safety
/// The addresses are mapped, and start at a page.
#[cfg(target_arch = "aarch64")]
unsafe fn publish_to_instruction_caches(addresses: std::ops::Range<usize>) {
    use std::arch::asm;
    // SAFETY: Linux lets programs ask for the caches' line sizes, and maintain the lines of their own memory.
    unsafe {
        let sizes: usize;
        asm!("mrs {}, ctr_el0", out(reg) sizes, options(nomem, nostack));
        addresses
            .clone()
            .step_by(4 << (sizes >> 16 & 15))
            .for_each(|line| asm!("dc cvau, {}", in(reg) line, options(nostack)));
        asm!("dsb ish", options(nostack));
        addresses.step_by(4 << (sizes & 15)).for_each(|line| asm!("ic ivau, {}", in(reg) line, options(nostack)));
        asm!("dsb ish", "isb", options(nostack));
    }
}

impl Drop for Executable {
    fn drop(&mut self) {
        // SAFETY: the mapping is this value's own, and callers borrow it while its code runs.
        unsafe { libc::munmap(self.start, self.len) };
    }
}
