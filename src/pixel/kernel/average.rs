//! Averages of pixels that are made of unsigned normalised bytes, in integer arithmetic.

use crate::sys::{cpu::vectorized, memory::Span};

/// The weight of a whole pixel in [`mix_words`].
pub const WHOLE: u32 = 256;
const EVEN_BYTES: u32 = 0x00ff_00ff;

#[inline(always)]
fn mean(bytes: [u8; 4]) -> u8 {
    ((bytes.into_iter().map(u16::from).sum::<u16>() + 2) >> 2) as u8
}

/// Each byte of `means` from the same byte of four sources.
pub fn average_four(sources: [Span; 4], means: &mut [u8]) {
    let (blocks, rest) = means.as_chunks_mut::<32>();
    vectorized(
        #[inline(always)]
        || {
            for (index, block) in blocks.iter_mut().enumerate() {
                let [a, b, c, d]: [[u8; 32]; 4] = [0, 1, 2, 3].map(|source| sources[source].read(32 * index));
                *block = std::array::from_fn(|byte| mean([a[byte], b[byte], c[byte], d[byte]]));
            }
        },
    );
    for (offset, byte) in (size_of_val(blocks)..).zip(rest) {
        *byte = mean(sources.map(|source| source.read(offset)));
    }
}

/// Each pixel of `means` from two neighbours in each of two rows.
pub fn average_squares(rows: [Span; 2], pixel_bytes: usize, means: &mut [u8]) {
    let [lower, upper] = rows.map(|row| row.slice(0, 2 * means.len()).as_ptr());
    vectorized(
        #[inline(always)]
        || {
            if pixel_bytes == 4 {
                for (index, pixel) in means.as_chunks_mut::<4>().0.iter_mut().enumerate() {
                    // SAFETY: each row is twice as long as `means`.
                    let word =
                        |row: *const u8, side| unsafe { row.cast::<u32>().add(2 * index + side).read_unaligned() };
                    let square = [word(lower, 0), word(lower, 1), word(upper, 0), word(upper, 1)];
                    let mean = |shift: u32| {
                        let sum: u32 = square.iter().map(|word| word >> shift & EVEN_BYTES).sum();
                        ((sum + 0x0002_0002) >> 2 & EVEN_BYTES) << shift
                    };
                    *pixel = (mean(0) | mean(8)).to_ne_bytes();
                }
            } else {
                for (index, pixel) in means.chunks_exact_mut(pixel_bytes).enumerate() {
                    for (left, byte) in (2 * index * pixel_bytes..).zip(pixel) {
                        let square = [(lower, 0), (lower, pixel_bytes), (upper, 0), (upper, pixel_bytes)];
                        // SAFETY: as above.
                        *byte = mean(square.map(|(row, side)| unsafe { row.add(left + side).read() }));
                    }
                }
            }
        },
    );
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
