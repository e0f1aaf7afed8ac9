//! AVX2 kernels for sources of unsigned normalised bytes, as nearly all framebuffers are, with scale and bias.

use super::blocks::{Step, for_each_step};
use super::shuffle::ZERO;
use crate::pixel::codec::plane_of;
use crate::pixel::{Field, Numeric, Rows, ScaleBias, Swap, general::Conversion};
use crate::sys::cpu::has_avx2;
use bytemuck::cast;
use std::arch::x86_64::*;

/// How a component of the sink follows from a pixel of the source.
#[derive(Clone, Copy)]
struct Component {
    pick: u8,
    scale: f32,
    bias: f32,
}

impl Component {
    const PADDING: Self = Self { pick: ZERO, scale: 0.0, bias: 0.0 };

    /// `None` for a conversion that these kernels cannot do.
    fn of(conversion: &Conversion, to: Field) -> Option<Self> {
        let Conversion { source, stages, .. } = *conversion;
        let modes = stages.operations_on(source).map(|operations| operations.modes);
        let ScaleBias { scale, bias } = modes.map_or(ScaleBias::IDENTITY, |modes| modes.color);
        let (scale, bias) = (scale[plane_of(to.channel)], bias[plane_of(to.channel)]);
        let is_possible = has_avx2()
            && source.is_color()
            && source.is_unorm_bytes(stages.decode_srgb)
            && (stages.swap_source, stages.swap_sink) == (Swap::None, Swap::None)
            && !modes.is_some_and(|modes| modes.map_color)
            && (scale + bias).is_finite();
        is_possible.then(|| match conversion.origin(to) {
            Some(from) => Self { pick: from.offset / 8, scale, bias },
            None => Self { pick: ZERO, scale: 0.0, bias: to.default_value() * scale + bias },
        })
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
    fn evaluate(&self, bytes: __m256i, low: __m256, high: __m256) -> __m256 {
        let stored = _mm256_cvtepi32_ps(_mm256_shuffle_epi8(bytes, self.picks));
        // For every byte, these two products round to the same float as a division by 255.
        let value = _mm256_mul_ps(_mm256_mul_ps(stored, _mm256_set1_ps(3.0)), _mm256_set1_ps(1.0 / 765.0));
        let value = _mm256_add_ps(_mm256_mul_ps(value, self.scale), self.bias);
        _mm256_min_ps(_mm256_max_ps(value, low), high)
    }
}

/// To unsigned normalised fields in a pixel of one, two or four bytes. Each register holds one field of eight pixels.
pub struct Repack {
    fields: [Option<(Component, Field)>; 4],
}

impl Repack {
    pub fn new(conversion: &Conversion) -> Option<Self> {
        let mut fields = [None; 4];
        for (slot, to) in fields.iter_mut().zip(conversion.sink.fields()) {
            let fits = to.acts_as(conversion.stages.encode_srgb) == Numeric::Unorm && to.bits <= 16;
            *slot = Some((Component::of(conversion, to).filter(|_| fits)?, to));
        }
        matches!(conversion.sink.bytes(), 1 | 2 | 4).then_some(Self { fields })
    }

    pub fn run(&self, source: &Rows, sink: &Rows) {
        // SAFETY: there is no `Component` without AVX2.
        unsafe {
            match sink.format.bytes() {
                1 => self.run_avx2::<1>(source, sink),
                2 => self.run_avx2::<2>(source, sink),
                _ => self.run_avx2::<4>(source, sink),
            }
        }
    }

    #[target_feature(enable = "avx2")]
    fn run_avx2<const BYTES: usize>(&self, source: &Rows, sink: &Rows) {
        let source_bytes = source.format.bytes();
        let fields = self.fields.map(|field| {
            let (component, to) = field?;
            let lanes = Lanes::new(|lane| (component, lane % 4 * source_bytes));
            Some((lanes, _mm256_set1_ps(to.max() as f32), _mm256_set1_epi32(to.offset.into())))
        });
        let step = Step { pixels: 8, reads: 4 * source_bytes + 16, writes: 8 * BYTES };
        // SAFETY: moves the bytes that the step names.
        for_each_step(source, sink, step, |from, to| unsafe {
            let bytes = _mm256_loadu2_m128i(from.add(4 * source_bytes).cast(), from.cast());
            let mut words = _mm256_setzero_si256();
            for (lanes, max, shift) in fields.iter().flatten() {
                let value = lanes.evaluate(bytes, _mm256_setzero_ps(), _mm256_set1_ps(1.0));
                words =
                    _mm256_or_si256(words, _mm256_sllv_epi32(_mm256_cvtps_epi32(_mm256_mul_ps(value, *max)), *shift));
            }
            let shorts = _mm_packus_epi32(_mm256_castsi256_si128(words), _mm256_extracti128_si256(words, 1));
            match BYTES {
                1 => _mm_storeu_si64(to, _mm_packus_epi16(shorts, shorts)),
                2 => _mm_storeu_si128(to.cast(), shorts),
                _ => _mm256_storeu_si256(to.cast(), words),
            }
        });
    }
}

/// To arrays of halves or floats. Each register holds whole pixels.
pub struct Widen {
    components: [Component; 4],
    element_bytes: usize,
    clamp: bool,
}

impl Widen {
    pub fn new(conversion: &Conversion) -> Option<Self> {
        let bits = conversion.sink.fields().next()?.bits;
        let mut components = [Component::PADDING; 4];
        for to in conversion.sink.fields() {
            if to.numeric != Numeric::Float || to.bits != bits || bits < 16 {
                return None;
            }
            components[usize::from(to.offset / bits)] = Component::of(conversion, to)?;
        }
        Some(Self { components, element_bytes: usize::from(bits / 8), clamp: conversion.stages.clamp })
    }

    pub fn run(&self, source: &Rows, sink: &Rows) {
        // SAFETY: there is no `Component` without AVX2 and F16C.
        unsafe {
            if self.element_bytes == 2 { self.run_avx2::<2>(source, sink) } else { self.run_avx2::<4>(source, sink) }
        }
    }

    #[target_feature(enable = "avx2,f16c")]
    fn run_avx2<const ELEMENT_BYTES: usize>(&self, source: &Rows, sink: &Rows) {
        let elements = sink.format.bytes() / ELEMENT_BYTES;
        let pixels = (8 / elements).min(4);
        let lanes = Lanes::new(|lane| (self.components[lane % elements], lane / elements * source.format.bytes()));
        let (low, high) = if self.clamp { (0.0, 1.0) } else { (f32::NEG_INFINITY, f32::INFINITY) };
        let (low, high) = (_mm256_set1_ps(low), _mm256_set1_ps(high));
        // SAFETY: moves the bytes that the step names.
        for_each_step(source, sink, Step { pixels, reads: 16, writes: 8 * ELEMENT_BYTES }, |from, to| unsafe {
            let values = lanes.evaluate(_mm256_broadcastsi128_si256(_mm_loadu_si128(from.cast())), low, high);
            match ELEMENT_BYTES {
                2 => _mm_storeu_si128(to.cast(), _mm256_cvtps_ph(values, _MM_FROUND_TO_NEAREST_INT)),
                _ => _mm256_storeu_ps(to.cast(), values),
            }
        });
    }
}
