//! To arrays of halves or floats. Each register holds whole pixels.

use super::{Component, Lanes};
use crate::pixel::kernel::blocks::{Step, for_each_step};
use crate::pixel::{Numeric, Rows, general::Conversion};
use std::arch::x86_64::*;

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

    #[target_feature(enable = "avx2,fma,f16c")]
    pub fn run(&self, source: &Rows, sink: &Rows) {
        match (self.element_bytes, self.components.iter().all(|component| component.is_plain())) {
            (2, true) => self.run_as::<2, true>(source, sink),
            (2, false) => self.run_as::<2, false>(source, sink),
            (_, true) => self.run_as::<4, true>(source, sink),
            (_, false) => self.run_as::<4, false>(source, sink),
        }
    }

    #[target_feature(enable = "avx2,fma,f16c")]
    fn run_as<const ELEMENT_BYTES: usize, const PLAIN: bool>(&self, source: &Rows, sink: &Rows) {
        let elements = sink.format.bytes() / ELEMENT_BYTES;
        let pixels = (8 / elements).min(4);
        let lanes = Lanes::new(|lane| (self.components[lane % elements], lane / elements * source.format.bytes()));
        let largest = if ELEMENT_BYTES == 2 { half::f16::MAX.to_f32() } else { f32::INFINITY };
        let (low, high) = if self.clamp { (0.0, 1.0) } else { (-largest, largest) };
        let (low, high) = (_mm256_set1_ps(low), _mm256_set1_ps(high));
        let step = Step { pixels, reads: 16, writes: 8 * ELEMENT_BYTES };
        // SAFETY: moves the bytes that the step names.
        for_each_step(source, sink, step, |from, to| unsafe {
            let bytes = _mm256_broadcastsi128_si256(_mm_loadu_si128(from.cast()));
            let values = match (PLAIN, ELEMENT_BYTES) {
                // The error of the reciprocal is too small to change any half.
                (true, 2) => _mm256_fmadd_ps(lanes.stored(bytes), _mm256_set1_ps(1.0 / 255.0), lanes.bias),
                (true, _) => _mm256_add_ps(lanes.normalised(bytes), lanes.bias),
                (false, _) => lanes.evaluate(bytes, low, high),
            };
            match ELEMENT_BYTES {
                2 => _mm_storeu_si128(to.cast(), _mm256_cvtps_ph(values, _MM_FROUND_TO_NEAREST_INT)),
                _ => _mm256_storeu_ps(to.cast(), values),
            }
        });
    }
}
