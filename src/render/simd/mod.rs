//! Vectors of eight lanes, for the operations that the compiler does not reliably find by itself in array code.

mod instructions;
#[cfg(target_arch = "aarch64")]
mod neon;
mod vectors;

pub use crate::sys::cpu::prefetch;
#[cfg(target_arch = "x86_64")]
pub use instructions::Avx2;
pub use instructions::{Portable, Simd};
#[cfg(target_arch = "aarch64")]
pub use neon::Neon;
pub use vectors::{Floats, Ints};

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

/// `with_simd!(|simd| body)` compiles the body for each instruction set, and runs the best.
macro_rules! with_simd {
    (|$simd:ident| $body:expr) => {{
        #[cfg(target_arch = "x86_64")]
        let best = $crate::render::simd::Avx2::detect();
        #[cfg(target_arch = "aarch64")]
        let best = Some($crate::render::simd::Neon);
        #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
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
