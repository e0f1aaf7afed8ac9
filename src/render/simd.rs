//! The two vector operations that the compiler does not find by itself in array code.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

/// Bit `i` is set where `lanes[i]` is not negative.
#[inline(always)]
pub fn non_negative(lanes: [i32; 8]) -> u32 {
    #[cfg(target_arch = "x86_64")]
    {
        let [low, high]: [__m128i; 2] = bytemuck::cast(lanes);
        // SAFETY: every x86-64 processor has SSE2.
        !unsafe { _mm_movemask_epi8(_mm_packs_epi16(_mm_packs_epi32(low, high), _mm_setzero_si128())) as u32 } & 0xff
    }
    #[cfg(not(target_arch = "x86_64"))]
    (0..8).map(|lane| u32::from(lanes[lane] >= 0) << lane).sum()
}

#[inline(always)]
pub fn transpose(rows: [[u32; 4]; 4]) -> [[u32; 4]; 4] {
    #[cfg(target_arch = "x86_64")]
    {
        let [mut a, mut b, mut c, mut d]: [__m128; 4] = bytemuck::cast(rows);
        // SAFETY: every x86-64 processor has SSE.
        unsafe { _MM_TRANSPOSE4_PS(&mut a, &mut b, &mut c, &mut d) };
        bytemuck::cast([a, b, c, d])
    }
    #[cfg(not(target_arch = "x86_64"))]
    std::array::from_fn(|column| rows.map(|row| row[column]))
}
