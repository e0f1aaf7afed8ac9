//! Conversions in which every byte of the sink is a byte of the source or a constant: reordering, adding and dropping
//! components, swapping bytes, and widening unsigned normalised components, which repeats their bytes.

use crate::pixel::codec::MAX_PIXEL_BYTES;
use crate::pixel::{Field, Numeric, Rows, general::Conversion};

/// In place of a byte's index: a zero, as the shuffle instruction has it.
pub const ZERO: u8 = 0x80;

/// One pixel of the sink.
pub struct Shuffle {
    picks: [u8; MAX_PIXEL_BYTES],
    constants: [u8; MAX_PIXEL_BYTES],
}

impl Shuffle {
    pub fn new(conversion: &Conversion) -> Option<Self> {
        let stages = conversion.stages;
        let mut shuffle = Self { picks: [ZERO; _], constants: [0; _] };
        for to in conversion.sink.fields() {
            let places = byte_range(to)?.map(|place| stages.swap_sink.apply(place));
            if let Some(from) = conversion.origin(to) {
                let widens = from.acts_as(stages.decode_srgb) == Numeric::Unorm && to.bits.is_multiple_of(from.bits);
                if !conversion.keeps(from, to) || from.bits != to.bits && !widens {
                    return None;
                }
                for (place, pick) in places.zip(byte_range(from)?.cycle()) {
                    shuffle.picks[place] = stages.swap_source.apply(pick) as u8;
                }
            } else if to.default_value() != 0.0 {
                places.zip(one(to).to_le_bytes()).for_each(|(place, byte)| shuffle.constants[place] = byte);
            }
        }
        Some(shuffle)
    }

    #[cfg(not(target_arch = "aarch64"))]
    pub fn run(&self, source: &Rows, sink: &Rows) {
        #[cfg(target_arch = "x86_64")]
        if crate::sys::cpu::has_avx2() {
            // SAFETY: the processor has AVX2.
            return unsafe { self.run_avx2(source, sink) };
        }
        self.run_portable(source, sink);
    }

    #[cfg(target_arch = "aarch64")]
    pub fn run(&self, source: &Rows, sink: &Rows) {
        use super::blocks::{Step, for_each_step};
        use std::arch::aarch64::*;

        let (pixels, tables) = self.for_sixteen_bytes(source, sink);
        let [picks, constants]: [uint8x16_t; 2] = bytemuck::cast(tables);
        // SAFETY: moves the bytes that the step names.
        for_each_step(source, sink, Step { pixels, reads: 16, writes: 16 }, |from, to| unsafe {
            vst1q_u8(to, vorrq_u8(vqtbl1q_u8(vld1q_u8(from), picks), constants));
        });
    }

    #[cfg(any(test, not(target_arch = "aarch64")))]
    pub fn run_portable(&self, source: &Rows, sink: &Rows) {
        let (source_bytes, sink_bytes) = (source.format.bytes(), sink.format.bytes());
        for y in 0..sink.height {
            let (from, to) = (source.row(y), sink.row(y));
            for (place, (&pick, &constant)) in self.picks.iter().zip(&self.constants).enumerate().take(sink_bytes) {
                for x in 0..sink.width as usize {
                    let byte = if pick == ZERO { constant } else { from.read(x * source_bytes + usize::from(pick)) };
                    to.write(x * sink_bytes + place, byte);
                }
            }
        }
    }

    /// How many pixels fit, and their picks and constants.
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    fn for_sixteen_bytes(&self, source: &Rows, sink: &Rows) -> (usize, [u128; 2]) {
        let (source_bytes, sink_bytes) = (source.format.bytes(), sink.format.bytes());
        let pixels = 16 / source_bytes.max(sink_bytes);
        let one_pixel = u128::MAX >> (128 - 8 * sink_bytes);
        let next_pixel = u128::from_le_bytes([source_bytes as u8; 16]);
        let (mut pixel_picks, mut picks, mut constants) = (u128::from_le_bytes(self.picks), 0, 0);
        for shift in (0..pixels).map(|pixel| 8 * pixel * sink_bytes) {
            picks |= (pixel_picks & one_pixel) << shift;
            constants |= u128::from_le_bytes(self.constants) << shift;
            pixel_picks += next_pixel;
        }
        (pixels, [picks, constants])
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn run_avx2(&self, source: &Rows, sink: &Rows) {
        use super::blocks::{Step, for_each_step};
        use std::arch::x86_64::*;

        let (source_bytes, sink_bytes) = (source.format.bytes(), sink.format.bytes());
        let (pixels, tables) = self.for_sixteen_bytes(source, sink);
        let [picks, constants]: [__m128i; 2] = bytemuck::cast(tables);
        if source_bytes == sink_bytes && sink_bytes.is_power_of_two() {
            let (picks, constants) = (_mm256_broadcastsi128_si256(picks), _mm256_broadcastsi128_si256(constants));
            // SAFETY: moves the bytes that the step names.
            for_each_step(source, sink, Step { pixels: 2 * pixels, reads: 32, writes: 32 }, |from, to| unsafe {
                let picked = _mm256_shuffle_epi8(_mm256_loadu_si256(from.cast()), picks);
                _mm256_storeu_si256(to.cast(), _mm256_or_si256(picked, constants));
            });
        } else {
            // SAFETY: moves the bytes that the step names.
            for_each_step(source, sink, Step { pixels, reads: 16, writes: 16 }, |from, to| unsafe {
                let picked = _mm_shuffle_epi8(_mm_loadu_si128(from.cast()), picks);
                _mm_storeu_si128(to.cast(), _mm_or_si128(picked, constants));
            });
        }
    }
}

/// `None` for a field that is not whole bytes.
fn byte_range(field: Field) -> Option<std::ops::Range<usize>> {
    let (first, len) = (usize::from(field.offset / 8), usize::from(field.bits / 8));
    (field.offset | field.bits).is_multiple_of(8).then_some(first..first + len)
}

/// The number one in a field of whole bytes.
fn one(field: Field) -> u32 {
    match field.numeric {
        Numeric::Uint | Numeric::Sint => 1,
        Numeric::Float if field.bits == 16 => half::f16::ONE.to_bits().into(),
        Numeric::Float => 1.0_f32.to_bits(),
        _ => field.max(),
    }
}
