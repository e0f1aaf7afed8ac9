//! Averages of pixels that are made of unsigned normalised bytes, in integer arithmetic.

use crate::sys::{cpu::vectorized, memory::Span};

/// The weight of a whole pixel in [`mix_words`].
pub const WHOLE: u32 = 256;
const EVEN_BYTES: u32 = 0x00ff_00ff;

#[inline(always)]
fn mean([a, b, c, d]: [u8; 4]) -> u8 {
    ((u16::from(a) + u16::from(b) + u16::from(c) + u16::from(d) + 2) >> 2) as u8
}

/// Each byte of `means` from the same byte of four sources.
pub fn average_four(sources: [Span; 4], means: &mut [u8]) {
    let sources = sources.map(|source| source.slice(0, means.len()).as_ptr());
    vectorized(
        #[inline(always)]
        || {
            // Copied, or each store could change them for all that the compiler knows.
            let [a, b, c, d] = sources;
            for (index, byte) in means.iter_mut().enumerate() {
                // SAFETY: each source is as long as `means`.
                let at = |source: *const u8| unsafe { source.add(index).read() };
                *byte = mean([at(a), at(b), at(c), at(d)]);
            }
        },
    );
}

/// Each pixel of `means` from two neighbours in each of two rows.
pub fn average_squares(rows: [Span; 2], pixel_bytes: usize, means: &mut [u8]) {
    let rows = rows.map(|row| row.slice(0, 2 * means.len()).as_ptr());
    vectorized(
        #[inline(always)]
        || {
            // SAFETY: each row is twice as long as `means`.
            unsafe {
                match pixel_bytes {
                    1 => average_bytes::<1>(rows, means),
                    2 => average_bytes::<2>(rows, means),
                    3 => average_bytes::<3>(rows, means),
                    _ => average_words(rows, means),
                }
            }
        },
    );
}

/// # Safety
/// Each row must be twice as long as `means`.
#[inline(always)]
unsafe fn average_bytes<const BYTES: usize>([lower, upper]: [*const u8; 2], means: &mut [u8]) {
    for (index, pixel) in means.as_chunks_mut::<BYTES>().0.iter_mut().enumerate() {
        for (left, byte) in (2 * index * BYTES..).zip(pixel) {
            // SAFETY: the caller's promise.
            let at = |row: *const u8, side: usize| unsafe { row.add(left + side).read() };
            *byte = mean([at(lower, 0), at(lower, BYTES), at(upper, 0), at(upper, BYTES)]);
        }
    }
}

/// # Safety
/// As for [`average_bytes`].
#[inline(always)]
unsafe fn average_words([lower, upper]: [*const u8; 2], means: &mut [u8]) {
    for (index, pixel) in means.as_chunks_mut::<4>().0.iter_mut().enumerate() {
        // SAFETY: the caller's promise.
        let pair = |row: *const u8| unsafe { row.cast::<u64>().add(index).read_unaligned() };
        let (lower, upper, even) = (pair(lower), pair(upper), u64::from(EVEN_BYTES) << 32 | u64::from(EVEN_BYTES));
        let mean = |shift: u32| {
            let columns = (lower >> shift & even) + (upper >> shift & even);
            ((columns + (columns >> 32) + 0x0002_0002) >> 2 & u64::from(EVEN_BYTES)) << shift
        };
        *pixel = ((mean(0) | mean(8)) as u32).to_ne_bytes();
    }
}

/// Interpolates each of the four bytes. `share` is that of `second`, out of [`WHOLE`].
#[inline(always)]
pub fn mix_words(first: u32, second: u32, share: u32) -> u32 {
    let mix = |shift: u32| {
        let sum = (first >> shift & EVEN_BYTES) * (WHOLE - share) + (second >> shift & EVEN_BYTES) * share;
        ((sum + 0x0080_0080) >> 8 & EVEN_BYTES) << shift
    };
    mix(0) | mix(8)
}
