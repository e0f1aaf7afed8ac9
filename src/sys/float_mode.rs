//! Masks floating-point traps and fixes the rounding mode inside the library.

use processor::{FLUSH_TO_ZERO, LIBRARY_MODE, STATUS_FLAGS, read, write};

/// While this lives, traps are masked, rounding is to nearest and denormals are kept. Dropping it restores the
/// caller's mode.
pub struct FloatMode {
    caller: u64,
}

impl FloatMode {
    #[inline(always)]
    pub fn enter() -> Self {
        Self::switch_to(LIBRARY_MODE)
    }

    /// For shading fragments, where denormal results would be slow and are not expected.
    pub fn flushing_denormals() -> Self {
        Self::switch_to(LIBRARY_MODE | FLUSH_TO_ZERO)
    }

    #[inline(always)]
    fn switch_to(mode: u64) -> Self {
        let caller = read();
        if caller & !STATUS_FLAGS != mode {
            write(mode);
        }
        Self { caller }
    }
}

impl Drop for FloatMode {
    #[inline(always)]
    fn drop(&mut self) {
        // The flags go back too: gfortran lists those that are raised when a program stops.
        if read() != self.caller {
            write(self.caller);
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod processor {
    use std::arch::asm;

    pub const LIBRARY_MODE: u64 = 0x1f80;
    pub const FLUSH_TO_ZERO: u64 = 0x8000;
    pub const STATUS_FLAGS: u64 = 0x3f;

    #[inline(always)]
    pub fn read() -> u64 {
        let mut mode = 0u32;
        // SAFETY: stores four bytes into `mode`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut mode, options(nostack)) };
        mode.into()
    }

    #[inline(always)]
    pub fn write(mode: u64) {
        // SAFETY: loads a mode that is either one of the above or the one that the caller had.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &(mode as u32), options(nostack)) };
    }
}

/// A mode is the control register, with the status register above it.
#[cfg(target_arch = "aarch64")]
mod processor {
    use std::arch::asm;

    pub const LIBRARY_MODE: u64 = 0;
    pub const FLUSH_TO_ZERO: u64 = 1 << 24;
    pub const STATUS_FLAGS: u64 = u64::MAX << 32;

    #[inline(always)]
    pub fn read() -> u64 {
        let (control, status): (u64, u64);
        // SAFETY: it only reads registers.
        unsafe { asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) status, options(nostack)) };
        status << 32 | control
    }

    #[inline(always)]
    pub fn write(mode: u64) {
        // SAFETY: the mode is either one of the above or the one that the caller had.
        unsafe {
            // Writing the control register can drain the pipeline.
            if (read() ^ mode) & !STATUS_FLAGS != 0 {
                asm!("msr fpcr, {}", in(reg) mode & !STATUS_FLAGS, options(nostack));
            }
            asm!("msr fpsr, {}", in(reg) mode >> 32, options(nostack));
        }
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod processor {
    pub const LIBRARY_MODE: u64 = 0;
    pub const FLUSH_TO_ZERO: u64 = 0;
    pub const STATUS_FLAGS: u64 = 0;

    pub fn read() -> u64 {
        LIBRARY_MODE
    }

    pub fn write(_: u64) {}
}
