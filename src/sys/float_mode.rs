//! Masks floating-point traps and fixes the rounding mode inside the library.

/// While this lives, traps are masked, rounding is to nearest and denormals are kept. Dropping it restores the
/// caller's mode.
pub struct FloatMode {
    caller: u32,
}

const LIBRARY_MODE: u32 = 0x1f80;
const FLUSH_TO_ZERO: u32 = 0x8000;
const STATUS_FLAGS: u32 = 0x3f;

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
    fn switch_to(mode: u32) -> Self {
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

#[inline(always)]
fn read() -> u32 {
    #[allow(unused_mut)]
    let mut mode = LIBRARY_MODE;
    #[cfg(target_arch = "x86_64")]
    // SAFETY: stores four bytes into `mode`.
    unsafe {
        std::arch::asm!("stmxcsr [{}]", in(reg) &raw mut mode, options(nostack));
    }
    mode
}

#[inline(always)]
fn write(_mode: u32) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: loads a mode that is either one of the above or the one that the caller had.
    unsafe {
        std::arch::asm!("ldmxcsr [{}]", in(reg) &raw const _mode, options(nostack));
    }
}
