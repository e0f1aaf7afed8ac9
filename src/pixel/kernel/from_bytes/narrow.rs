//! To 16-bit pixels such as 5-6-5, with no scale or bias, in integer arithmetic.

use super::{Component, load_eight, to_shorts};
use crate::pixel::kernel::blocks::{Step, for_each_step};
use crate::pixel::kernel::shuffle::ZERO;
use crate::pixel::{Numeric, Rows, general::Conversion};
use bytemuck::cast;
use std::arch::x86_64::*;

/// Each array has an entry for each field. A register holds two fields of eight pixels, so there are two registers.
pub struct Narrow {
    picks: [u8; 4],
    /// Multiplying a byte by this with rounding, as a 15-bit fraction, gives exactly the nearest value of the field.
    factors: [u16; 4],
    place_values: [u16; 4],
    constant: u32,
}

impl Narrow {
    pub fn new(conversion: &Conversion) -> Option<Self> {
        let mut narrow = Self { picks: [ZERO; 4], factors: [0; 4], place_values: [0; 4], constant: 0 };
        for (index, to) in conversion.sink.fields().enumerate() {
            let fits = conversion.sink.bytes() == 2 && to.numeric == Numeric::Unorm && to.bits < 8;
            let component = Component::of(conversion, to).filter(|component| fits && component.is_plain())?;
            narrow.picks[index] = component.pick;
            narrow.factors[index] = ((to.max() << 15) / 255 + 1) as u16;
            narrow.place_values[index] = 1 << to.offset;
            narrow.constant |= (component.bias as u32 * to.max()) << to.offset;
        }
        Some(narrow)
    }

    #[target_feature(enable = "avx2")]
    pub fn run(&self, source: &Rows, sink: &Rows) {
        let source_bytes = source.format.bytes();
        let pairs = [0, 2].map(|first| {
            let picks: [_; 8] = std::array::from_fn(|lane| {
                [first, first + 1].map(|field| [self.picks[field] + (lane % 4 * source_bytes) as u8, ZERO])
            });
            let spread = |values: [u16; 4]| _mm256_set1_epi32(cast([values[first], values[first + 1]]));
            (cast::<_, __m256i>(picks), spread(self.factors), spread(self.place_values))
        });
        let constant = _mm256_set1_epi32(self.constant as i32);
        let step = Step { pixels: 8, reads: 4 * source_bytes + 16, writes: 16 };
        // SAFETY: moves the bytes that the step names.
        for_each_step(source, sink, step, |from, to| unsafe {
            let (bytes, mut words) = (load_eight(from, source_bytes), constant);
            for (picks, factors, place_values) in pairs {
                let fields = _mm256_mulhrs_epi16(_mm256_shuffle_epi8(bytes, picks), factors);
                words = _mm256_or_si256(words, _mm256_madd_epi16(fields, place_values));
            }
            // A place value of 2^15 counts as negative, and sets the upper half.
            _mm_storeu_si128(to.cast(), to_shorts(_mm256_and_si256(words, _mm256_set1_epi32(0xffff))));
        });
    }
}
