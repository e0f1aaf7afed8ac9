//! AVX2 kernels that take unsigned normalised bytes, as nearly all framebuffers have, to a sink in one pass.

mod narrow;
mod widen;

use super::shuffle::ZERO;
use crate::pixel::codec::plane_of;
use crate::pixel::{Field, Rows, ScaleBias, Swap, general::Conversion};
use crate::sys::cpu::has_avx2;
use bytemuck::cast;
use std::arch::x86_64::*;

pub enum FromBytes {
    Narrow(narrow::Narrow),
    Widen(widen::Widen),
}

impl FromBytes {
    pub fn new(conversion: &Conversion) -> Option<Self> {
        let Conversion { source, stages, .. } = *conversion;
        let is_possible = has_avx2()
            && source.is_color()
            && source.is_unorm_bytes(stages.decode_srgb)
            && (stages.swap_source, stages.swap_sink) == (Swap::None, Swap::None)
            && !stages.operations_on(source).is_some_and(|operations| operations.modes.map_color);
        if !is_possible {
            return None;
        }
        (narrow::Narrow::new(conversion).map(Self::Narrow)).or_else(|| widen::Widen::new(conversion).map(Self::Widen))
    }

    pub fn run(&self, source: &Rows, sink: &Rows) {
        // SAFETY: `new` found the instructions.
        unsafe {
            match self {
                Self::Narrow(kernel) => kernel.run(source, sink),
                Self::Widen(kernel) => kernel.run(source, sink),
            }
        }
    }
}

/// How a component of the sink follows from a pixel of the source.
#[derive(Clone, Copy)]
struct Component {
    pick: u8,
    scale: f32,
    bias: f32,
}

impl Component {
    const PADDING: Self = Self { pick: ZERO, scale: 0.0, bias: 0.0 };

    /// `None` if the arithmetic could give NaN.
    fn of(conversion: &Conversion, to: Field) -> Option<Self> {
        let operations = conversion.stages.operations;
        let ScaleBias { scale, bias } = operations.map_or(ScaleBias::IDENTITY, |operations| operations.modes.color);
        let (scale, bias) = (scale[plane_of(to.channel)], bias[plane_of(to.channel)]);
        (scale + bias).is_finite().then(|| match conversion.origin(to) {
            Some(from) => Self { pick: from.offset / 8, scale, bias },
            None => Self { pick: ZERO, scale: 0.0, bias: to.default_value() * scale + bias },
        })
    }

    /// Whether it is the source's value unchanged, or 0, or 1.
    fn is_plain(self) -> bool {
        matches!((self.pick, self.scale, self.bias), (_, 1.0, 0.0) | (ZERO, _, 0.0 | 1.0))
    }
}

/// Eight components, each made from one of 16 bytes in its half of a register.
#[derive(Clone, Copy)]
struct Lanes {
    picks: __m256i,
    scale: __m256,
    bias: __m256,
}

impl Lanes {
    /// `lane` gives each one's component, and where its pixel starts.
    fn new(lane: impl Fn(usize) -> (Component, usize)) -> Self {
        let lanes: [_; 8] = std::array::from_fn(lane);
        Self {
            picks: cast(lanes.map(|(component, start)| [component.pick + start as u8, ZERO, ZERO, ZERO])),
            scale: cast(lanes.map(|(component, _)| component.scale)),
            bias: cast(lanes.map(|(component, _)| component.bias)),
        }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn stored(&self, bytes: __m256i) -> __m256 {
        _mm256_cvtepi32_ps(_mm256_shuffle_epi8(bytes, self.picks))
    }

    /// For every byte, these two products round to the same float as a division by 255.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn normalised(&self, bytes: __m256i) -> __m256 {
        _mm256_mul_ps(_mm256_mul_ps(self.stored(bytes), _mm256_set1_ps(3.0)), _mm256_set1_ps(1.0 / 765.0))
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn evaluate(&self, bytes: __m256i, low: __m256, high: __m256) -> __m256 {
        let value = _mm256_add_ps(_mm256_mul_ps(self.normalised(bytes), self.scale), self.bias);
        _mm256_min_ps(_mm256_max_ps(value, low), high)
    }
}

/// Four pixels at the start of each half of a register.
///
/// # Safety
/// `4 * pixel_bytes + 16` bytes must be readable.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn load_eight(from: *const u8, pixel_bytes: usize) -> __m256i {
    // SAFETY: the caller's promise.
    unsafe { _mm256_loadu2_m128i(from.add(4 * pixel_bytes).cast(), from.cast()) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn to_shorts(words: __m256i) -> __m128i {
    _mm_packus_epi32(_mm256_castsi256_si128(words), _mm256_extracti128_si256(words, 1))
}
