//! From coordinates to the words of texels.

use super::{BoundTexture, Position, TextureWord, cube};
use crate::ir::{F32, I32, Mask};
use crate::render::{TextureShape, Wrap, codec};

/// A texel's place along one axis.
#[derive(Clone, Copy)]
pub struct Tap {
    /// From the start of the stored image.
    pub index: I32,
    /// Where the border colour stands in for the texel.
    pub outside: Mask,
}

impl BoundTexture<'_> {
    pub(super) fn border(&self, axis: usize) -> i32 {
        i32::from(self.key.has_border && axis < self.key.dimensions())
    }

    /// The size of a level without its border.
    pub(super) fn size(&self, axis: usize, level: I32) -> I32 {
        let base = self.word::<I32>(TextureWord::Size(axis as u8)) - 2 * self.border(axis);
        if axis < self.key.dimensions() { base.unsigned_shr(level).max(1) } else { base }
    }

    pub(super) fn stored_size(&self, axis: usize, level: I32) -> I32 {
        self.size(axis, level) + 2 * self.border(axis)
    }

    /// A coordinate in texels, brought to within a texel of the image.
    pub(super) fn wrapped(&self, position: &Position, axis: usize, level: I32) -> F32 {
        let (size, offset) = (self.size(axis, level).to_f32(), position.offset[axis] as f32);
        let coord = position.coords[axis];
        let texels = if self.key.shape == TextureShape::Rectangle { coord } else { coord * size };
        let shifted = if offset == 0.0 { coord } else { coord + offset / size };
        match self.key.modes.wrap[axis] {
            Wrap::Repeat => shifted.fract() * size,
            Wrap::MirroredRepeat => (shifted - (shifted * 0.5).round_even() * 2.0).abs() * size,
            Wrap::Clamp | Wrap::ClampToEdge => (texels + offset).clamp(0.0, size),
            Wrap::MirrorClampToEdge => (texels + offset).abs().min(size),
            Wrap::ClampToBorder => (texels + offset).clamp(-0.5, size + 0.5),
        }
    }

    pub(super) fn nearest_tap(&self, texels: F32, axis: usize, level: I32) -> Tap {
        let size = self.size(axis, level);
        match self.key.modes.wrap[axis] {
            Wrap::ClampToBorder => self.bordered(texels.floor().to_i32(), size),
            _ => self.inside(texels.to_i32().min(size - 1), axis),
        }
    }

    /// The two texels from `lower`, which lies between -1 and the size.
    pub(super) fn linear_taps(&self, lower: I32, axis: usize, level: I32) -> [Tap; 2] {
        let (size, upper) = (self.size(axis, level), lower + 1);
        match self.key.modes.wrap[axis] {
            // `fetch` takes these onto the next face.
            _ if self.key.modes.seamless => [lower, upper],
            Wrap::Repeat => [lower.unsigned_min(size - 1), upper.eq(size).select(0.into(), upper)],
            Wrap::MirroredRepeat | Wrap::ClampToEdge | Wrap::MirrorClampToEdge => [lower.max(0), upper.min(size - 1)],
            Wrap::Clamp | Wrap::ClampToBorder => return [lower, upper].map(|index| self.bordered(index, size)),
        }
        .map(|index| self.inside(index, axis))
    }

    pub(super) fn inside(&self, index: I32, axis: usize) -> Tap {
        Tap { index: index + self.border(axis), outside: false.into() }
    }

    pub(super) fn bordered(&self, index: I32, size: I32) -> Tap {
        if self.key.has_border {
            return Tap { index: index.clamp(-1, size) + 1, outside: false.into() };
        }
        let clamped = index.unsigned_min(size - 1);
        Tap { index: clamped, outside: clamped.ne(index) }
    }

    /// Reads the texel that has one of `taps` on each filtered axis.
    pub(super) fn fetch(&self, position: &Position, level: I32, taps: &[Tap]) -> Vec<I32> {
        let (region, texel) = self.address(position, level, taps);
        codec::gather_pixel(region, texel, self.key.format)
    }

    /// The region of that texel, and its number there.
    pub(super) fn address(&self, position: &Position, level: I32, taps: &[Tap]) -> (I32, I32) {
        let (mut face, mut indices) = (position.face, Vec::from_iter(taps.iter().map(|tap| tap.index)));
        if self.key.modes.seamless {
            [face, indices[0], indices[1]] = cube::across_edge(face, [indices[0], indices[1]], self.size(0, level));
        }
        let (region, layer) = match self.key.shape {
            TextureShape::Cube => (level * 6 + face, position.layer),
            TextureShape::CubeArray => (level, position.layer * 6 + face),
            _ => (level, position.layer),
        };
        let texel =
            (0..indices.len()).rev().fold(layer, |outer, axis| outer * self.stored_size(axis, level) + indices[axis]);
        (self.first_region + region, texel)
    }
}
