//! Filtering within one level.

use super::address::Tap;
use super::{BoundTexture, Position, Texel, TextureWord};
use crate::ir::{F32, I32, Mask, U16x2, Vec4, Word};
use crate::pixel::{Field, Numeric};
use crate::render::{Filter, Wrap, codec};

impl BoundTexture<'_> {
    pub(super) fn filter(&self, position: Position, level: I32, filter: Filter) -> Texel {
        let axes = 0..self.key.dimensions();
        let texels: Vec<F32> = axes.clone().map(|axis| self.wrapped(&position, axis, level)).collect();
        if filter == Filter::Nearest || self.key.format.is_integer() {
            let taps: Vec<Tap> = axes.map(|axis| self.nearest_tap(texels[axis], axis, level)).collect();
            self.texel(&position, level, &taps)
        } else if self.filters_as_bytes() {
            self.linear_bytes(&position, level, &texels)
        } else {
            let centred: Vec<F32> = texels.iter().map(|&texels| texels - 0.5).collect();
            let taps: Vec<_> = axes.map(|axis| self.linear_taps(centred[axis].floor().to_i32(), axis, level)).collect();
            let corner = |taps: &[Tap]| self.texel(&position, level, taps);
            blend_corners(&taps, &[], &corner, &|axis, lower: Texel, upper| lower.lerp(upper, centred[axis].fract()))
        }
    }

    fn texel(&self, position: &Position, level: I32, taps: &[Tap]) -> Texel {
        let words = self.fetch(position, level, taps);
        let outside = taps.iter().fold(Mask::from(false), |outside, tap| outside | tap.outside);
        self.each_field(|field| {
            let stored = decode(&words, field);
            let value =
                outside.select(self.word(TextureWord::BorderColor(codec::component(field.channel) as u8)), stored);
            let reference =
                if field.numeric == Numeric::Unorm { position.reference.saturate() } else { position.reference };
            self.key.modes.compare.map_or(value, |compare| compare.floats(reference, value).to_f32())
        })
    }

    pub(super) fn each_field(&self, value: impl Fn(Field) -> F32) -> Texel {
        let mut fields = self.key.fields();
        Vec4::from_fn(|_| fields.next().map_or(0.0.into(), &value))
    }

    fn filters_as_bytes(&self) -> bool {
        let is_byte =
            |field: Field| field.numeric == Numeric::Unorm && field.bits == 8 && field.offset.is_multiple_of(8);
        let wraps = &self.key.modes.wrap[..self.key.dimensions()];
        let reaches_border_color = wraps.iter().any(|wrap| matches!(wrap, Wrap::Clamp | Wrap::ClampToBorder));
        self.key.fields().all(is_byte) && (self.key.has_border || !reaches_border_color)
    }

    /// Filters two channels at a time in 8.8 fixed point, with positions rounded to 1/256 of a texel.
    fn linear_bytes(&self, position: &Position, level: I32, texels: &[F32]) -> Texel {
        let fixed: Vec<I32> = texels.iter().map(|&texels| (texels * 256.0 - 128.0).round_to_i32()).collect();
        let taps: Vec<_> = fixed.iter().enumerate().map(|(axis, &at)| self.linear_taps(at >> 8, axis, level)).collect();
        let corner = |taps: &[Tap]| {
            let bytes: U16x2 = self.fetch(position, level, taps)[0].cast();
            [bytes & 0xff, bytes.high_bytes()]
        };
        let blend = |axis: usize, lower: [U16x2; 2], upper: [U16x2; 2]| {
            let fraction = fixed[axis] & 0xff;
            let weight: U16x2 = (fraction | fraction << 16).cast();
            let scaled: U16x2 = (weight.cast::<I32>() << 8).cast();
            [0, 1].map(|pair| match axis {
                0 => lower[pair] * (256 - weight) + upper[pair] * weight,
                _ => lower[pair] - lower[pair].mul_high(scaled) + upper[pair].mul_high(scaled),
            })
        };
        let pairs = blend_corners(&taps, &[], &corner, &blend);
        self.each_field(|field| {
            let pair: I32 = pairs[usize::from(field.offset / 8 % 2)].cast();
            let half = if field.offset < 16 { pair & 0xffff } else { pair.unsigned_shr(16) };
            codec::normalize(half.to_f32(), 255.0 * 256.0)
        })
    }
}

/// A field's value, in linear light.
pub(super) fn decode(words: &[I32], field: Field) -> F32 {
    let stored = codec::decode(words, field);
    if field.numeric == Numeric::Srgb { codec::srgb_to_linear(stored) } else { stored }
}

/// Blends the corners of the cell that `taps` span, along the first axis first. `fixed` holds the later axes' taps.
fn blend_corners<T>(
    taps: &[[Tap; 2]],
    fixed: &[Tap],
    corner: &dyn Fn(&[Tap]) -> T,
    blend: &dyn Fn(usize, T, T) -> T,
) -> T {
    let Some((last, earlier)) = taps.split_last() else { return corner(fixed) };
    let [lower, upper] = last.map(|tap| blend_corners(earlier, &[&[tap], fixed].concat(), corner, blend));
    blend(earlier.len(), lower, upper)
}
