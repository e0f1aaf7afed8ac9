//! Filtering within one level.

use super::address::Tap;
use super::{BoundTexture, Position, Texel, TextureWord};
use crate::ir::{F32, I32, Mask, Vec4};
use crate::pixel::{Field, Numeric};
use crate::render::{Filter, codec};

impl BoundTexture<'_> {
    pub(super) fn filter(&self, position: Position, level: I32, filter: Filter) -> Texel {
        let axes = 0..self.key.dimensions();
        let texels: Vec<F32> = axes.clone().map(|axis| self.wrapped(&position, axis, level)).collect();
        if filter == Filter::Nearest || self.key.is_integer() {
            let taps: Vec<Tap> = axes.map(|axis| self.nearest_tap(texels[axis], axis, level)).collect();
            self.texel(&position, level, &taps)
        } else if self.filters_as_bytes() {
            self.widen(self.linear_bytes(&position, level))
        } else {
            // The limit only turns NaN into a place, so that the weights are numbers.
            let centred: Vec<F32> = texels.iter().map(|&texels| (texels - 0.5).max(-1.0)).collect();
            let taps: Vec<_> = axes.map(|axis| self.linear_taps(centred[axis].floor().to_i32(), axis, level)).collect();
            let corner = |taps: &[Tap]| self.texel(&position, level, taps);
            blend_corners(&taps, &[], &corner, &|axis, lower: Texel, upper| lower.lerp(upper, centred[axis].fract()))
        }
    }

    pub(super) fn texel(&self, position: &Position, level: I32, taps: &[Tap]) -> Texel {
        let words = self.fetch(position, level, taps);
        let outside = taps.iter().fold(Mask::from(false), |outside, tap| outside | tap.outside);
        self.each_field(|field| {
            let stored = decode(&words, self.key.filtered(field));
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
}

/// A field's value, in linear light.
pub(super) fn decode(words: &[I32], field: Field) -> F32 {
    let stored = codec::decode(words, field);
    if field.numeric == Numeric::Srgb { codec::srgb_to_linear(stored) } else { stored }
}

/// Blends the corners of the cell that `taps` span, along the first axis first. `fixed` holds the later axes' taps.
pub(super) fn blend_corners<T>(
    taps: &[[Tap; 2]],
    fixed: &[Tap],
    corner: &dyn Fn(&[Tap]) -> T,
    blend: &dyn Fn(usize, T, T) -> T,
) -> T {
    let Some((last, earlier)) = taps.split_last() else { return corner(fixed) };
    let [lower, upper] = last.map(|tap| blend_corners(earlier, &[&[tap], fixed].concat(), corner, blend));
    blend(earlier.len(), lower, upper)
}
