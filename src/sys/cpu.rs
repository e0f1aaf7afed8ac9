//! Run-time choice between the AVX2 kernels and the portable ones.

/// Whether AVX2, FMA, F16C and the bit-manipulation sets are all there, as on every x86-64-v3 processor.
#[inline]
pub fn has_avx2() -> bool {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::is_x86_feature_detected as has;
        static FOUND: once_cell::race::OnceBool = once_cell::race::OnceBool::new();
        let counts_bits = || has!("bmi1") && has!("bmi2") && has!("lzcnt");
        FOUND.get_or_init(|| has!("avx2") && has!("fma") && has!("f16c") && counts_bits())
    }
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// What machine code can be made for, from the least to the best.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum InstructionSet {
    Neon,
    Avx2,
    Avx512,
}

impl InstructionSet {
    pub const BEST: Self = Self::Avx512;

    /// Those that the processor has, the best first.
    pub fn available() -> impl Iterator<Item = Self> {
        let has_neon = cfg!(all(target_arch = "aarch64", target_endian = "little"));
        let all = [(Self::Avx512, has_avx512()), (Self::Avx2, has_avx2()), (Self::Neon, has_neon)];
        all.into_iter().filter_map(|(set, has)| has.then_some(set))
    }

    /// Whether the processor has it, and `FERROGL_JIT` names no lesser one.
    pub fn is_usable(self) -> bool {
        Self::available().any(|set| set == self) && super::settings::get().jit.is_none_or(|most| self <= most)
    }

    pub fn name(self) -> &'static std::ffi::CStr {
        match self {
            Self::Neon => c"AArch64 NEON",
            Self::Avx2 => c"x86-64 AVX2",
            Self::Avx512 => c"x86-64 AVX-512",
        }
    }
}

/// Whether the parts of AVX-512 that make x86-64-v4 are there.
fn has_avx512() -> bool {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::is_x86_feature_detected as has;
        has_avx2() && has!("avx512f") && has!("avx512vl") && has!("avx512bw") && has!("avx512dq")
    }
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// Runs `body` compiled for AVX2 where the processor has it. Mark the closure, and what it calls in its loops,
/// `#[inline(always)]`: only inlined code gains the instructions.
#[inline(always)]
pub fn vectorized<R>(body: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    if has_avx2() {
        #[target_feature(enable = "avx2,fma,f16c,bmi1,bmi2,lzcnt")]
        fn with_avx2<R>(body: impl FnOnce() -> R) -> R {
            body()
        }
        // SAFETY: the features were just detected.
        return unsafe { with_avx2(body) };
    }
    body()
}

/// Asks for a cache line that will be needed soon. Any address will do.
#[inline(always)]
pub fn prefetch<T>(_address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a hint that never faults, and that every such processor has.
    unsafe {
        std::arch::x86_64::_mm_prefetch(_address.cast(), std::arch::x86_64::_MM_HINT_T0);
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: as above.
    unsafe {
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) _address, options(nostack, readonly, preserves_flags));
    }
}
