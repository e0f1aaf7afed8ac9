//! From coordinates to the words of texels.

use super::{BoundTexture, Position, TextureWord, cube};
use crate::ir::{F32, I32, Mask, Var, if_};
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
        self.gather_texels(region, texel, 1)
    }

    pub(super) fn gather_texels(&self, region: I32, first: I32, count: usize) -> Vec<I32> {
        // Pixels in a row seldom stay within a row of a volume or of a cube's face.
        let is_near = self.key.shape != TextureShape::D3 && !super::is_cube(self.key.shape);
        codec::gather_pixels(region, first, self.key.format, count, is_near)
    }

    /// Whether rows end in their last texel, so that whatever lies beyond it can be given no weight.
    pub(super) fn ends_at_edge(&self) -> bool {
        let clamps =
            matches!(self.key.modes.wrap[0], Wrap::ClampToEdge | Wrap::MirroredRepeat | Wrap::MirrorClampToEdge);
        clamps && !self.key.modes.seamless
    }

    pub(super) fn reaches_border_color(&self) -> bool {
        let wraps = &self.key.modes.wrap[..self.key.dimensions()];
        !self.key.has_border && wraps.iter().any(|wrap| matches!(wrap, Wrap::Clamp | Wrap::ClampToBorder))
    }

    /// Whether it pays to check for lookups at the centres of texels, as screen passes and sprites make them.
    pub(super) fn is_often_aligned(&self) -> bool {
        let is_flat = matches!(self.key.shape, TextureShape::D2 | TextureShape::Rectangle | TextureShape::D2Array);
        is_flat && self.key.modes.mipmap.is_none() && self.key.modes.compare.is_none()
    }

    /// The words of the texels at both `taps` in the row of `later`. They are read together where they lie together.
    /// Beyond an edge at which rows end, the second is any texel.
    pub(super) fn neighbours(&self, position: &Position, level: I32, taps: [Tap; 2], later: &[Tap]) -> [Vec<I32>; 2] {
        let [left, right] = taps.map(|tap| [&[tap], later].concat());
        let (region, texel) = self.address_on_face(position, level, position.face, left.iter().map(|tap| tap.index));
        let together = self.gather_texels(region, texel, 2);
        let (bytes, words) = (self.key.format.bytes(), codec::word_count(self.key.format));
        let (skipped, shift) = (bytes / 4, 8 * (bytes % 4) as i32);
        let second = (skipped..skipped + words).map(|word| match together.get(word + 1) {
            Some(&next) if shift > 0 => together[word].unsigned_shr(shift) | next << (32 - shift),
            _ => together[word].unsigned_shr(shift),
        });
        let texels: [Vec<Var<I32>>; 2] =
            [together[..words].iter().copied().map(Var::new).collect(), second.map(Var::new).collect()];
        let read_alone = |side: usize, taps: &[Tap]| {
            texels[side].iter().zip(self.fetch(position, level, taps)).for_each(|(variable, word)| variable.set(word))
        };
        if self.key.modes.seamless {
            let last = self.size(0, level) - 1;
            let is_off = |tap: Tap| tap.index.unsigned_min(last).ne(tap.index);
            if_(is_off(taps[0]) | is_off(taps[1]) | is_off(later[0]), || {
                read_alone(0, &left);
                read_alone(1, &right);
            });
        } else if !self.ends_at_edge() {
            if_(taps[1].index.le(taps[0].index) & !taps[1].outside, || read_alone(1, &right));
        }
        texels.map(|words| words.into_iter().map(Var::get).collect())
    }

    /// The region of that texel, and its number there.
    fn address(&self, position: &Position, level: I32, taps: &[Tap]) -> (I32, I32) {
        let (mut face, mut indices) = (position.face, Vec::from_iter(taps.iter().map(|tap| tap.index)));
        if self.key.modes.seamless {
            [face, indices[0], indices[1]] = cube::across_edge(face, [indices[0], indices[1]], self.size(0, level));
        }
        self.address_on_face(position, level, face, indices.into_iter())
    }

    fn address_on_face(
        &self,
        position: &Position,
        level: I32,
        face: I32,
        indices: impl Iterator<Item = I32>,
    ) -> (I32, I32) {
        let indices: Vec<I32> = indices.collect();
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
