//! Linear filtering of 8-bit channels, two at a time in 8.8 fixed point, with positions rounded to 1/256 of a texel.

use super::address::Tap;
use super::filter::blend_rows;
use super::{BoundTexture, Position, Texel};
use crate::ir::{F32, I32, U16x2, Var, Word, if_, skip_unless_any};
use crate::pixel::{Field, Numeric};
use crate::render::codec;

/// The even and the odd bytes of a texel.
type Pairs = [U16x2; 2];

impl BoundTexture<'_> {
    pub(super) fn filters_as_bytes(&self) -> bool {
        let is_byte =
            |field: Field| field.numeric == Numeric::Unorm && field.bits == 8 && field.offset.is_multiple_of(8);
        self.key.fields().all(|field| is_byte(self.key.filtered(field))) && !self.reaches_border_color()
    }

    pub(super) fn linear_bytes(&self, position: &Position, level: I32) -> Pairs {
        let place = |axis: usize| {
            let fixed = self.wrapped(position, axis, level).mul_sub(256.0, 128.0).round_to_i32();
            if axis == 0 && self.ends_at_edge() { fixed.clamp(0, (self.size(0, level) - 1) << 8) } else { fixed }
        };
        let fixed: Vec<I32> = (0..self.key.dimensions()).map(place).collect();
        let taps: Vec<_> = fixed.iter().enumerate().map(|(axis, &at)| self.linear_taps(at >> 8, axis, level)).collect();
        let row = |later: &[Tap]| {
            let weight = fixed[0].pick_bytes([Some(0), None, Some(0), None]).cast::<U16x2>();
            let [left, right] = self.neighbours(position, level, taps[0], later).map(|texel| {
                let bytes: U16x2 = texel[0].cast();
                [bytes & 0xff, bytes.high_bytes()]
            });
            [0, 1].map(|pair| left[pair] * (256 - weight) + right[pair] * weight)
        };
        let blend = |axis: usize, lower: Pairs, upper: &dyn Fn() -> Pairs| {
            let share = fixed[axis].pick_bytes([None, Some(0), None, Some(0)]);
            let result = lower.map(Var::new);
            skip_unless_any(if self.is_often_aligned() { share.ne(0) } else { true.into() }, || {
                result.iter().zip(mix(lower, upper(), share.cast())).for_each(|(variable, pair)| variable.set(pair));
            });
            result.map(Var::get)
        };
        blend_rows(&taps[1..], &[], &row, &blend)
    }

    /// Blends `level` with the next, whose share is `weight`.
    pub(super) fn trilinear_bytes(&self, position: &Position, level: I32, weight: F32) -> Texel {
        let finer = self.linear_bytes(position, level);
        let result = finer.map(Var::new);
        if_(weight.gt(0.0), || {
            let share = (weight * 65536.0).to_i32().pick_bytes([0, 1, 0, 1].map(Some));
            let mixed = mix(finer, self.linear_bytes(position, level + 1), share.cast());
            result.iter().zip(mixed).for_each(|(variable, pair)| variable.set(pair));
        });
        self.widen(result.map(Var::get))
    }

    pub(super) fn widen(&self, pairs: Pairs) -> Texel {
        self.each_field(|field| {
            let pair: I32 = pairs[usize::from(field.offset / 8 % 2)].cast();
            let half = if field.offset < 16 { pair & 0xffff } else { pair.unsigned_shr(16) };
            codec::normalize(half.to_f32(), 255.0 * 256.0).known_saturated()
        })
    }
}

/// `share` is that of `upper`, in 65536ths.
fn mix(lower: Pairs, upper: Pairs, share: U16x2) -> Pairs {
    [0, 1].map(|pair| lower[pair] - lower[pair].mul_high(share) + upper[pair].mul_high(share))
}
