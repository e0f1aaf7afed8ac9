//! Paletted textures: a palette, then the indices of one level after another. They are expanded when they are given.

use super::Selector;
use super::image::{Layout, Region};
use super::update::{Reuse, Update};
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::pixel::{self, Format, Rows, Stages};
use crate::sys::memory::{Span, try_vec};

/// The format and type of an entry, in the order of the enums. The forms with 8-bit indices follow those with 4.
const ENTRIES: [(GLenum, GLenum); 5] = [
    (GL_RGB, GL_UNSIGNED_BYTE),
    (GL_RGBA, GL_UNSIGNED_BYTE),
    (GL_RGB, GL_UNSIGNED_SHORT_5_6_5),
    (GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4),
    (GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1),
];

struct Palette {
    /// Each as the image stores it.
    texels: [u32; 256],
    index_bits: usize,
}

impl Palette {
    fn expand(&self, indices: Span, sink: Rows, layout: Layout) -> Result {
        let [width, height, _] = layout.size;
        let mut row = try_vec(0u32, width as usize)?;
        for y in 0..height {
            for (at, texel) in (y as usize * width as usize..).zip(&mut row) {
                let byte: u8 = indices.read(at * self.index_bits / 8);
                // The first of two texels has the high bits.
                let index = if self.index_bits == 8 { byte } else { byte >> (4 - at % 2 * 4) & 15 };
                *texel = self.texels[usize::from(index)];
            }
            sink.row(y).copy_from(Span::of(&row));
        }
        Ok(())
    }
}

impl Context {
    /// `level` is minus the last level that `data` has.
    pub(super) fn paletted_image(
        &mut self,
        selector: Selector,
        level: i32,
        format: &'static InternalFormat,
        size: [u32; 3],
        border: usize,
        len: usize,
        data: In<u8>,
    ) -> Result {
        let mut place = self.find_place(selector, Some(2), 0)?;
        let base = self.image_layout(place.target, format, size, border)?;
        base.check_limits(0)?;
        let last = level.unsigned_abs() as usize;
        require(
            level <= 0 && last < base.chain_len().max(1),
            invalid_value("the level is positive, or too far below 0"),
        )?;
        let kind = (format.name - GL_PALETTE4_RGB8_OES) as usize;
        let (index_bits, (components, packing)) = (4 << (kind / ENTRIES.len()), ENTRIES[kind % ENTRIES.len()]);
        let entry: Format = self.client_format(components, packing)?.format;
        let layouts = (0..=last).map(|level| if level == 0 { base } else { base.reduced(level) });
        let level_bytes = |layout: Layout| (layout.size[0] as usize * layout.size[1] as usize * index_bits).div_ceil(8);
        let mut start = entry.bytes() << index_bits;
        let expected = start + layouts.clone().map(level_bytes).sum::<usize>();
        require(len == expected, invalid_value("the number of bytes does not suit the size"))?;
        let mut updates = Vec::new();
        for (level, layout) in layouts.enumerate() {
            place.level = level;
            updates.push(Update::of_whole(&place, layout, Reuse::Never)?);
        }

        if let Some(data) = data.span(len).ok().filter(|_| !data.is_null() && !Region::whole(size).is_empty()) {
            let (mut palette, entries) = (Palette { texels: [0; 256], index_bits }, 1 << index_bits);
            let sink = Rows::tight(Span::of_mut(&mut palette.texels), format.storage, entries, 1);
            pixel::transfer(Rows::tight(data, entry, entries, 1), sink, &Stages::default())?;
            for Update { image, .. } in &updates {
                let indices = data.slice(start, level_bytes(image.layout));
                palette.expand(indices, image.rows(Region::whole(image.layout.size)), image.layout)?;
                start += indices.len();
            }
        }
        updates.into_iter().for_each(|update| self.finish_update(&place.texture, update));
        Ok(())
    }
}
