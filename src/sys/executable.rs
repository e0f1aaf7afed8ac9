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
            (libc::mprotect(start, len, PROT_READ | PROT_EXEC) == 0).then_some(mapping)
        }
    }

    pub fn start(&self) -> *const u8 {
        self.start.cast()
    }
}

impl Drop for Executable {
    fn drop(&mut self) {
        // SAFETY: the mapping is this value's own, and callers borrow it while its code runs.
        unsafe { libc::munmap(self.start, self.len) };
    }
}
