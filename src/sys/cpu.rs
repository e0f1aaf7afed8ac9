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

/// Whether the AVX-512 sets of x86-64-v4 are there too, and `FERROGL_JIT` allows them.
#[cfg(target_arch = "x86_64")]
pub fn has_avx512() -> bool {
    use std::arch::is_x86_feature_detected as has;
    has_avx2()
        && has!("avx512f")
        && has!("avx512bw")
        && has!("avx512dq")
        && has!("avx512vl")
        && super::settings::get().avx512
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
