//! Filtering within one level, in floats.

use super::address::Tap;
use super::{BoundTexture, Position, Texel, TexelVar, TextureWord};
use crate::ir::{F32, I32, Mask, Vec4, if_};
use crate::pixel::{Field, Numeric};
use crate::render::{Filter, codec};

/// Within this much of a texel's centre, its neighbour gets no weight, and so need not be read.
const SNAP: f32 = 1.0 / 512.0;

impl BoundTexture<'_> {
    pub(super) fn filter(&self, position: Position, level: I32, filter: Filter) -> Texel {
        if filter == Filter::Nearest || self.key.is_integer() {
            let tap = |axis| self.nearest_tap(self.wrapped(&position, axis, level), axis, level);
            self.texel(&position, level, &Vec::from_iter((0..self.key.dimensions()).map(tap)))
        } else if self.filters_as_bytes() {
            self.widen(self.linear_bytes(&position, level))
        } else {
            self.linear(&position, level)
        }
    }

    fn linear(&self, position: &Position, level: I32) -> Texel {
        let place = |axis: usize| {
            // Either way NaN becomes a place, so that the weights are numbers.
            let centred = match self.wrapped(position, axis, level) - 0.5 {
                any if axis == 0 && self.ends_at_edge() => any.clamp(0.0, (self.size(0, level) - 1).to_f32()),
                any => any.max(-1.0),
            };
            let (lower, weight) = match self.is_often_aligned() {
                true => {
                    let lower = (centred + SNAP).floor();
                    (lower, (centred - lower).ge(SNAP).select(centred - lower, 0.0.into()))
                }
                false => (centred.floor(), centred.fract()),
            };
            (self.linear_taps(lower.to_i32(), axis, level), weight)
        };
        let (taps, weights): (Vec<[Tap; 2]>, Vec<F32>) = (0..self.key.dimensions()).map(place).unzip();
        let blend = |axis: usize, lower: Texel, upper: &dyn Fn() -> Texel| {
            if !self.is_often_aligned() {
                return lower.lerp(upper(), weights[axis]);
            }
            let result = TexelVar::new(lower);
            if_(weights[axis].gt(0.0), || result.set(lower.lerp(upper(), weights[axis])));
            result.get()
        };
        // Normalising is linear, so it can wait, unless something needs the values first.
        let waits = |field: Field| {
            let is_plain = self.key.modes.compare.is_none() && !self.reaches_border_color();
            is_plain && self.key.filtered(field).numeric == Numeric::Unorm && field.bits <= 24
        };
        let row = |later: &[Tap]| {
            let [left, mut right] = self.neighbours(position, level, taps[0], later);
            if self.ends_at_edge() && !self.is_often_aligned() && self.key.format.numeric() == Numeric::Float {
                // What lies beyond the edge has no weight, but may be infinite.
                right.iter_mut().zip(&left).for_each(|(right, &left)| *right = weights[0].gt(0.0).select(*right, left));
            }
            let value = |words: &[I32], tap: Tap| {
                let outside = any_outside(later) | tap.outside;
                self.each_field(|field| match waits(field) {
                    true => codec::extract(words, field).to_f32(),
                    false => self.value(position, words, field, outside),
                })
            };
            blend(0, value(&left, taps[0][0]), &|| value(&right, taps[0][1]))
        };
        let mut blended = blend_rows(&taps[1..], &[], &row, &blend);
        for (value, field) in blended.0.iter_mut().zip(self.key.fields()).filter(|&(_, field)| waits(field)) {
            *value = codec::normalize(*value, ((1 << field.bits) - 1) as f32);
        }
        blended
    }

    pub(super) fn texel(&self, position: &Position, level: I32, taps: &[Tap]) -> Texel {
        let words = self.fetch(position, level, taps);
        self.each_field(|field| self.value(position, &words, field, any_outside(taps)))
    }

    fn value(&self, position: &Position, words: &[I32], field: Field, outside: Mask) -> F32 {
        let stored = codec::decode_linear(words, self.key.filtered(field));
        let value = outside.select(self.word(TextureWord::BorderColor(codec::component(field.channel) as u8)), stored);
        let reference =
            if field.numeric == Numeric::Unorm { position.reference.saturate() } else { position.reference };
        self.key.modes.compare.map_or(value, |compare| compare.floats(reference, value).to_f32())
    }

    pub(super) fn each_field(&self, value: impl Fn(Field) -> F32) -> Texel {
        let mut fields = self.key.fields();
        Vec4::from_fn(|_| fields.next().map_or(0.0.into(), &value))
    }
}

fn any_outside(taps: &[Tap]) -> Mask {
    taps.iter().fold(false.into(), |outside, tap| outside | tap.outside)
}

/// Given an axis, what is at its lower tap, and the means to get what is at its upper one.
type Blend<'a, T> = &'a dyn Fn(usize, T, &dyn Fn() -> T) -> T;

/// Blends the rows that the `taps` of the second and third axis span. `fixed` holds the taps of later axes.
pub(super) fn blend_rows<T>(taps: &[[Tap; 2]], fixed: &[Tap], row: &dyn Fn(&[Tap]) -> T, blend: Blend<T>) -> T {
    let Some((last, earlier)) = taps.split_last() else { return row(fixed) };
    let at = |tap: Tap| blend_rows(earlier, &[&[tap], fixed].concat(), row, blend);
    blend(taps.len(), at(last[0]), &|| at(last[1]))
}
