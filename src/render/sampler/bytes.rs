//! Linear filtering of 8-bit channels, two at a time in 8.8 fixed point, with positions rounded to 1/256 of a texel.

use super::address::Tap;
use super::filter::blend_corners;
use super::{BoundTexture, Position, Texel};
use crate::ir::{F32, I32, U16x2, Var, Word, if_, io};
use crate::pixel::{Field, Numeric};
use crate::render::{Wrap, codec};

/// The even and the odd bytes of a texel.
type Pairs = [U16x2; 2];

impl BoundTexture<'_> {
    pub(super) fn filters_as_bytes(&self) -> bool {
        let is_byte =
            |field: Field| field.numeric == Numeric::Unorm && field.bits == 8 && field.offset.is_multiple_of(8);
        let wraps = &self.key.modes.wrap[..self.key.dimensions()];
        let reaches_border_color = wraps.iter().any(|wrap| matches!(wrap, Wrap::Clamp | Wrap::ClampToBorder));
        self.key.fields().all(|field| is_byte(self.key.filtered(field)))
            && (self.key.has_border || !reaches_border_color)
    }

    pub(super) fn linear_bytes(&self, position: &Position, level: I32) -> Pairs {
        let place = |axis: usize| {
            let fixed = self.wrapped(position, axis, level).mul_sub(256.0, 128.0).round_to_i32();
            if axis == 0 && self.ends_at_edge() { fixed.clamp(0, (self.size(0, level) - 1) << 8) } else { fixed }
        };
        let fixed: Vec<I32> = (0..self.key.dimensions()).map(place).collect();
        let taps: Vec<_> = fixed.iter().enumerate().map(|(axis, &at)| self.linear_taps(at >> 8, axis, level)).collect();
        let row = |later: &[Tap]| {
            let weight = doubled(fixed[0] & 0xff);
            let [left, right] = self.neighbours(position, level, taps[0], later).map(|texel| {
                let bytes: U16x2 = texel.cast();
                [bytes & 0xff, bytes.high_bytes()]
            });
            [0, 1].map(|pair| left[pair] * (256 - weight) + right[pair] * weight)
        };
        blend_corners(&taps[1..], &[], &row, &|axis, lower, upper| mix(lower, upper, fixed[1 + axis] << 8 & 0xff00))
    }

    /// Blends `level` with the next, whose share is `weight`.
    pub(super) fn trilinear_bytes(&self, position: &Position, level: I32, weight: F32) -> Texel {
        let finer = self.linear_bytes(position, level);
        let result = finer.map(Var::new);
        if_(weight.gt(0.0), || {
            let mixed = mix(finer, self.linear_bytes(position, level + 1), (weight * 65536.0).to_i32());
            result.iter().zip(mixed).for_each(|(variable, pair)| variable.set(pair));
        });
        self.widen(result.map(Var::get))
    }

    pub(super) fn widen(&self, pairs: Pairs) -> Texel {
        self.each_field(|field| {
            let pair: I32 = pairs[usize::from(field.offset / 8 % 2)].cast();
            let half = if field.offset < 16 { pair & 0xffff } else { pair.unsigned_shr(16) };
            codec::normalize(half.to_f32(), 255.0 * 256.0)
        })
    }

    /// Whether rows end in their last texel, so that whatever lies beyond it can be given no weight.
    fn ends_at_edge(&self) -> bool {
        let clamps =
            matches!(self.key.modes.wrap[0], Wrap::ClampToEdge | Wrap::MirroredRepeat | Wrap::MirrorClampToEdge);
        clamps && !self.key.modes.seamless
    }

    /// The texels of both `taps` in the row of `later`. They are read together where they lie together.
    fn neighbours(&self, position: &Position, level: I32, taps: [Tap; 2], later: &[Tap]) -> [I32; 2] {
        let [left, right] = taps.map(|tap| [&[tap], later].concat());
        let alone = |taps: &[Tap]| self.fetch(position, level, taps)[0];
        let (region, texel) = self.address(position, level, &left);
        let words = match self.key.format.bytes() as i32 {
            _ if self.key.modes.seamless => return [alone(&left), alone(&right)],
            4 => io::gather_words(region, texel, 2),
            bytes @ (1 | 2) => vec![alone(&left), alone(&left).unsigned_shr(8 * bytes)],
            _ => return [alone(&left), alone(&right)],
        };
        let second = Var::new(words[1]);
        if !self.ends_at_edge() {
            if_(taps[1].index.le(taps[0].index), || second.set(alone(&right)));
        }
        [words[0], second.get()]
    }
}

/// A 16-bit number in both halves.
fn doubled(number: I32) -> U16x2 {
    (number | number << 16).cast()
}

/// `share` is that of `upper`, in 65536ths.
fn mix(lower: Pairs, upper: Pairs, share: I32) -> Pairs {
    let share = doubled(share);
    [0, 1].map(|pair| lower[pair] - lower[pair].mul_high(share) + upper[pair].mul_high(share))
}
