//! Accesses that do not filter: one texel by its integer coordinates, and the size of a level.

use super::{BoundTexture, TextureWord};
use crate::ir::{I32, Mask, Vec4, Word};
use crate::render::{TextureShape, codec};

impl BoundTexture<'_> {
    /// The number of texels, layers or cubes along each coordinate of the shape.
    fn extents(&self, level: I32) -> Vec<I32> {
        let layers = self.word::<I32>(TextureWord::Size(2));
        let mut extents: Vec<I32> = (0..self.key.dimensions()).map(|axis| self.size(axis, level)).collect();
        match self.key.shape {
            TextureShape::D1Array | TextureShape::D2Array | TextureShape::D2MultisampleArray => extents.push(layers),
            TextureShape::CubeArray => extents.push(layers.unsigned_div(6)),
            // Unlike a level, it may be empty.
            TextureShape::Buffer => extents[0] = self.word(TextureWord::Size(0)),
            _ => {}
        }
        extents
    }

    pub(super) fn level_size(&self, level: I32) -> Vec4 {
        let extents = self.extents(level);
        Vec4::from_fn(|axis| extents.get(axis).map_or(0.0.into(), |extent| extent.cast()))
    }

    /// Every field is zero where the texel, the level or the sample does not exist.
    pub(super) fn exact_texel(&self, coords: [I32; 3], level: I32, sample: I32) -> Vec4 {
        let is_below = |value: I32, end: I32| value.ge(0) & value.lt(end);
        let levels = self.word::<I32>(TextureWord::LastLevel) + 1;
        let samples = self.key.samples as i32;
        let start: Mask = is_below(level, levels) & is_below(sample, samples.into());
        let exists = coords.into_iter().zip(self.extents(level)).fold(start, |all, (at, end)| all & is_below(at, end));
        let (level, dimensions) = (exists.select(level, 0.into()), self.key.dimensions());
        let layer = if self.extents(level).len() > dimensions { coords[dimensions] } else { 0.into() };
        let index = (0..dimensions).rev().fold(layer * samples + sample, |outer, axis| {
            outer * self.stored_size(axis, level) + coords[axis] + self.border(axis)
        });
        let words = self.gather_texels(self.first_region + level, index, 1);
        self.each_field(|field| exists.select(codec::decode_linear(&words, field), 0.0.into()))
    }
}
