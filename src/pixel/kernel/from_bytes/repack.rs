//! To unsigned normalised fields in a pixel of one, two or four bytes. Each register holds one field of eight pixels.

use super::{Component, Lanes, load_eight, to_shorts};
use crate::pixel::kernel::blocks::{Step, for_each_step};
use crate::pixel::{Numeric, Rows, general::Conversion};
use std::arch::x86_64::*;

pub struct Repack {
    /// With the field's largest value and its offset.
    fields: [(Component, f32, u8); 4],
}

impl Repack {
    pub fn new(conversion: &Conversion) -> Option<Self> {
        let mut fields = [(Component::PADDING, 0.0, 0); 4];
        for (slot, to) in fields.iter_mut().zip(conversion.sink.fields()) {
            let fits = to.acts_as(conversion.stages.encode_srgb) == Numeric::Unorm && to.bits <= 16;
            *slot = (Component::of(conversion, to).filter(|_| fits)?, to.max() as f32, to.offset);
        }
        matches!(conversion.sink.bytes(), 1 | 2 | 4).then_some(Self { fields })
    }

    #[target_feature(enable = "avx2")]
    pub fn run(&self, source: &Rows, sink: &Rows) {
        match sink.format.bytes() {
            1 => self.run_sized::<1>(source, sink),
            2 => self.run_sized::<2>(source, sink),
            _ => self.run_sized::<4>(source, sink),
        }
    }

    #[target_feature(enable = "avx2")]
    fn run_sized<const BYTES: usize>(&self, source: &Rows, sink: &Rows) {
        let source_bytes = source.format.bytes();
        let fields = self.fields.map(|(component, max, offset)| {
            let lanes = Lanes::new(|lane| (component, lane % 4 * source_bytes));
            (lanes, _mm256_set1_ps(max), _mm256_set1_epi32(offset.into()))
        });
        let step = Step { pixels: 8, reads: 4 * source_bytes + 16, writes: 8 * BYTES };
        // SAFETY: moves the bytes that the step names.
        for_each_step(source, sink, step, |from, to| unsafe {
            let bytes = load_eight(from, source_bytes);
            let mut words = _mm256_setzero_si256();
            for (lanes, max, offset) in &fields {
                let value = lanes.evaluate(bytes, _mm256_setzero_ps(), _mm256_set1_ps(1.0));
                let rounded = _mm256_cvtps_epi32(_mm256_mul_ps(value, *max));
                words = _mm256_or_si256(words, _mm256_sllv_epi32(rounded, *offset));
            }
            match BYTES {
                1 => _mm_storeu_si64(to, _mm_packus_epi16(to_shorts(words), _mm_setzero_si128())),
                2 => _mm_storeu_si128(to.cast(), to_shorts(words)),
                _ => _mm256_storeu_si256(to.cast(), words),
            }
        });
    }
}
