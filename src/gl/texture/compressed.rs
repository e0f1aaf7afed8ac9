//! Compressed images. Each keeps its blocks, for reading back, beside the decoded texels that everything else uses.

use super::image::{Layout, Region, TextureImage, padded};
use super::update::{Reuse, Update};
use super::{Selector, Target};
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::pixel::{BLOCK_SIZE, Blocks, Compression, Format, Rows};
use crate::sys::memory::Span;

pub const NOT_COMPRESSED: Error = invalid_operation("the image is not compressed");

/// The formats that `glGet` lists. Desktop OpenGL leaves out those that would surprise a program which picks blindly.
pub fn listed_formats(features: Features) -> Vec<GLenum> {
    let mut formats =
        vec![GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT];
    if features.has(ES) {
        formats.push(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT);
        formats.extend(GL_COMPRESSED_R11_EAC..=GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC);
    }
    formats
}

/// The bytes of blocks that cover `region`, with no gaps.
pub fn byte_size(compression: Compression, region: Region) -> usize {
    let [width, height, depth] = region.size;
    compression.row_bytes(width).saturating_mul(height.div_ceil(BLOCK_SIZE) as usize * depth as usize)
}

impl Layout {
    pub(super) fn check_compressible(&self) -> Result {
        require(self.target != Target::D3, invalid_operation("a 3D texture cannot be compressed"))?;
        let is_planar = matches!(self.target, Target::D2 | Target::Cube | Target::D2Array | Target::CubeArray);
        require(is_planar, invalid_enum("textures of this target cannot be compressed"))?;
        require(self.border == 0, invalid_operation("a compressed image cannot have a border"))
    }

    pub(super) fn check_whole_blocks(&self, region: Region) -> Result {
        let is_whole = |axis: usize| {
            let (start, end) = (region.origin[axis], region.origin[axis] + region.size[axis]);
            start.is_multiple_of(BLOCK_SIZE) && (end.is_multiple_of(BLOCK_SIZE) || end == self.size[axis])
        };
        require(is_whole(0) && is_whole(1), invalid_operation("the region cuts through compressed blocks"))
    }
}

impl Region {
    /// Of a region that starts at a block, the blocks that `part` touches. `part` counts from the region's corner.
    pub(super) fn blocks_under(mut self, part: Rect) -> Self {
        for (axis, (start, len)) in [(part.x, part.width), (part.y, part.height)].into_iter().enumerate() {
            let first = start as u32 / BLOCK_SIZE * BLOCK_SIZE;
            let end = ((start + len) as u32).next_multiple_of(BLOCK_SIZE).min(self.size[axis]);
            (self.origin[axis], self.size[axis]) = (self.origin[axis] + first, end - first);
        }
        self
    }
}

impl TextureImage {
    /// The blocks of each slice of `region`; none if the image is not compressed.
    fn slices(&self, region: Region) -> impl Iterator<Item = (Region, Blocks<'_>)> {
        let stored = self.layout.format.compression.zip(self.blocks.as_deref()).filter(|_| !region.is_empty());
        stored.into_iter().flat_map(move |(compression, storage)| {
            let [width, height, _] = self.layout.size;
            let pitch = compression.row_bytes(width);
            (0..region.size[2]).map(move |index| {
                let slice = region.slice(index);
                let [x, y, z] = slice.origin;
                let row = z * height.div_ceil(BLOCK_SIZE) + y / BLOCK_SIZE;
                let start = row as usize * pitch + compression.row_bytes(x);
                (slice, Blocks { compression, span: storage.span().slice(start, storage.span().len() - start), pitch })
            })
        })
    }

    /// After texels were written: if the format is compressed, makes their blocks, and the texels what those hold.
    #[inline]
    pub(super) fn compress(&self, written: Region) {
        if self.blocks.is_none() {
            return;
        }
        for (slice, blocks) in self.slices(written) {
            blocks.compress(self.rows(slice));
            blocks.decompress(self.rows(slice));
        }
    }

    /// After blocks were written.
    pub(super) fn decompress(&self, written: Region) {
        self.slices(written).for_each(|(slice, blocks)| blocks.decompress(self.rows(slice)));
    }

    /// The blocks of the first slice of `region`, each as one opaque pixel.
    pub(super) fn block_rows(&self, region: Region) -> Option<Rows<'_>> {
        let (_, Blocks { compression, span, pitch }) = self.slices(region).next()?;
        let [width, height, _] = region.size.map(|size| size.div_ceil(BLOCK_SIZE));
        let format = Format::packed(&[]).padded_to(compression.block_bytes() as u8);
        Some(Rows { pitch: pitch as isize, ..Rows::tight(span, format, width, height) })
    }

    /// Calls `body` with each stored row of the blocks of `region`, and its place among tightly packed blocks.
    pub(super) fn for_each_block_row<'a>(&self, region: Region, packed: Span<'a>, body: impl Fn(Span, Span<'a>)) {
        let mut offset = 0;
        for (_, blocks) in self.slices(region) {
            let len = blocks.compression.row_bytes(region.size[0]);
            for row in 0..region.size[1].div_ceil(BLOCK_SIZE) as usize {
                body(blocks.span.slice(row * blocks.pitch, len), packed.slice(offset, len));
                offset += len;
            }
        }
    }
}

impl Context {
    #[doc(alias("glCompressedTexImage{1,2,3}D", "glCompressedTexImage3DOES"))]
    pub fn compressed_tex_image<const N: usize>(
        &mut self,
        selector: Selector,
        level: usize,
        format: GLenum,
        size: [u32; N],
        border: usize,
        len: usize,
        data: In<u8>,
    ) -> Result {
        let (place, target) = self.find_place_or_proxy(selector, N, level)?;
        let (format, compression) = self.compressed_format(format)?;
        let layout = self.image_layout(target, format, padded(&size, 1), border)?;
        let Some(place) = place else {
            self.set_proxy(level, layout);
            return Ok(());
        };
        layout.check_limits(level)?;
        let whole = Region::whole(layout.size);
        check_len(len, compression, whole)?;
        let memory = self.pixel_memory(data, len)?;
        let update = Update::of_whole(&place, layout, if memory.is_some() { Reuse::Allowed } else { Reuse::Never })?;

        if let Some(memory) = memory {
            self.store_blocks(memory.span(), &update.image, whole);
        }
        self.finish_update(&place.texture, update);
        Ok(())
    }

    #[doc(alias(
        "glCompressedTexSubImage{1,2,3}D",
        "glCompressedTextureSubImage{1,2,3}D",
        "glCompressedTexSubImage3DOES"
    ))]
    pub fn compressed_tex_sub_image<const N: usize>(
        &mut self,
        selector: Selector,
        level: usize,
        offset: [i32; N],
        size: [u32; N],
        format: GLenum,
        len: usize,
        data: In<u8>,
    ) -> Result {
        let place = self.find_place(selector, Some(N), level)?;
        let (format, compression) = self.compressed_format(format)?;
        require(N > 1, invalid_enum("there are no one-dimensional compressed formats"))?;
        let layout = place.defined_layout()?;
        require(layout.format == format, invalid_operation("the format is not that of the image"))?;
        let region = layout.region(padded(&offset, 0), padded(&size, 1))?;
        check_len(len, compression, region)?;
        let memory = self.pixel_memory(data, len)?;
        let Some(memory) = memory.filter(|_| !region.is_empty()) else { return Ok(()) };

        for (index, (update, part)) in Update::of_parts(&place, region)?.into_iter().enumerate() {
            let len = byte_size(compression, part);
            self.store_blocks(memory.span().slice(index * len, len), &update.image, part);
            self.finish_update(&place.texture, update);
        }
        Ok(())
    }

    fn compressed_format(&self, name: GLenum) -> Result<(&'static InternalFormat, Compression)> {
        let with_compression = self.texture_format(name).and_then(|format| Some((format, format.compression?)));
        with_compression.ok_or(invalid_enum("the format is not a specific compressed one"))
    }

    fn store_blocks(&mut self, packed: Span, image: &TextureImage, region: Region) {
        self.renderer.prepare_write(&image.texels);
        image.for_each_block_row(region, packed, |stored, row| stored.copy_from(row));
        image.decompress(region);
    }
}

fn check_len(len: usize, compression: Compression, region: Region) -> Result {
    require(len == byte_size(compression, region), invalid_value("the number of bytes does not suit the size"))
}
