//! One component of four texels. Unlike filtering, it must keep them in order where wrapping mirrors the image.

use super::address::Tap;
use super::{BoundTexture, Position};
use crate::ir::{I32, Vec4};
use crate::render::{Gathering, Lod, Sampling, TextureShape, Wrap};

impl BoundTexture<'_> {
    pub(super) fn gathered(&self, &Gathering { coords, reference, component, steps }: &Gathering) -> Vec4 {
        let (position, _) =
            self.locate(&Sampling { coords, reference, lod: Lod::Explicit(0.0.into()), offset: [0; 3] }, false);
        Vec4(steps.map(|step| {
            let taps = [0, 1].map(|axis| self.stepped_tap(&position, axis, step[axis]));
            let texel = self.texel(&position, 0.into(), &taps);
            if self.key.modes.compare.is_some() { texel[0] } else { self.to_color(texel)[component] }
        }))
    }

    /// The texel that lies `step` beyond the lower of the two that linear filtering would read.
    fn stepped_tap(&self, position: &Position, axis: usize, step: I32) -> Tap {
        let (size, coord, wrap) = (self.size(axis, 0.into()), position.coords[axis], self.key.modes.wrap[axis]);
        let length = size.to_f32();
        // This keeps the index small, and changes no texel that a step of a valid size reaches.
        let texels = match wrap {
            Wrap::Repeat => coord.fract() * length,
            Wrap::MirroredRepeat => (coord * 0.5).fract() * (length + length),
            _ => {
                let reach = if wrap == Wrap::Clamp || self.key.modes.seamless { 0.0 } else { 65536.0 };
                let texels = if self.key.shape == TextureShape::Rectangle { coord } else { coord * length };
                texels.clamp(-reach, length + reach)
            }
        };
        let index = (texels - 0.5).floor().to_i32() + step;
        let modulo = |period: I32| index - ((index.to_f32() + 0.5) / period.to_f32()).floor().to_i32() * period;
        let wrapped = match wrap {
            // `fetch` takes it onto the next face.
            _ if self.key.modes.seamless => index,
            Wrap::Repeat => modulo(size),
            Wrap::MirroredRepeat => modulo(size + size).min(size + size - 1 - modulo(size + size)),
            Wrap::ClampToEdge => index.clamp(0, size - 1),
            Wrap::MirrorClampToEdge => index.max(!index).min(size - 1),
            Wrap::Clamp | Wrap::ClampToBorder => return self.bordered(index, size),
        };
        self.inside(wrapped, axis)
    }
}
