//! Vectors of eight lanes, for the operations that the compiler does not reliably find by itself in array code.

mod instructions;
mod vectors;

#[cfg(target_arch = "x86_64")]
pub use instructions::Avx2;
pub use instructions::{Portable, Simd};
pub use vectors::{Floats, Ints};

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

/// `with_simd!(|simd| body)` compiles the body for each instruction set, and runs the best.
macro_rules! with_simd {
    (|$simd:ident| $body:expr) => {{
        #[cfg(target_arch = "x86_64")]
        let best = $crate::render::simd::Avx2::detect();
        #[cfg(not(target_arch = "x86_64"))]
        let best = None::<$crate::render::simd::Portable>;
        match (best, $crate::render::simd::Portable) {
            (Some($simd), _) => $crate::sys::cpu::vectorized(
                #[inline(always)]
                || $body,
            ),
            (None, $simd) => $body,
        }
    }};
}
pub(super) use with_simd;

/// Asks for a cache line that will be needed soon.
#[inline(always)]
pub fn prefetch<T>(_address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults.
    unsafe {
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
}

#[inline(always)]
pub fn transpose(rows: [[u32; 4]; 4]) -> [[u32; 4]; 4] {
    #[cfg(target_arch = "x86_64")]
    {
        let [mut a, mut b, mut c, mut d]: [__m128; 4] = bytemuck::must_cast(rows);
        // SAFETY: every x86-64 processor has SSE.
        unsafe { _MM_TRANSPOSE4_PS(&mut a, &mut b, &mut c, &mut d) };
        bytemuck::must_cast([a, b, c, d])
    }
    #[cfg(not(target_arch = "x86_64"))]
    std::array::from_fn(|column| rows.map(|row| row[column]))
}
