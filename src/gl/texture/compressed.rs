//! The commands that take ready-made compressed blocks, and the rules for compressed images.

use super::blocks::copy_rows;
use super::image::{Layout, Region, TextureImage, padded};
use super::update::{Reuse, Update};
use super::{Selector, Target};
use crate::gl::formats::InternalFormat;
use crate::gl::pixels::ClientPixels;
use crate::gl::prelude::*;
use crate::pixel::Compression;

pub const NOT_COMPRESSED: Error = invalid_operation("the image is not compressed");
pub const BLOCKS_ONLY: Error = invalid_operation("the format takes only ready-made blocks");

impl Layout {
    pub(super) fn check_compressible(&self, compression: Compression) -> Result {
        use Compression::{Astc, Bptc, BptcFloat, BptcSignedFloat};
        let is_allowed = match self.target {
            Target::D2 | Target::Cube => true,
            Target::D2Array | Target::CubeArray => self.format.name != GL_ETC1_RGB8_OES,
            Target::D3 => matches!(compression, Bptc | BptcFloat | BptcSignedFloat | Astc { .. }),
            _ => return Err(invalid_enum("textures of this target cannot be compressed")),
        };
        require(is_allowed, invalid_operation("textures of this target cannot have this compressed format"))?;
        require(self.border == 0, invalid_operation("a compressed image cannot have a border"))
    }

    pub(super) fn check_whole_blocks(&self, region: Region) -> Result {
        let is_whole = |axis: usize| {
            let (start, end) = (region.origin[axis], region.origin[axis] + region.size[axis]);
            let step = self.format.block_size()[axis];
            start.is_multiple_of(step) && (end.is_multiple_of(step) || end == self.size[axis])
        };
        require(is_whole(0) && is_whole(1), invalid_operation("the region cuts through compressed blocks"))
    }
}

impl Region {
    /// Of a region that starts at a block, the blocks that `part` touches. `part` counts from the region's corner.
    pub(super) fn blocks_under(mut self, part: Rect, block_size: [u32; 2]) -> Self {
        for (axis, (start, len)) in [(part.x, part.width), (part.y, part.height)].into_iter().enumerate() {
            let first = start as u32 / block_size[axis] * block_size[axis];
            let end = ((start + len) as u32).next_multiple_of(block_size[axis]).min(self.size[axis]);
            (self.origin[axis], self.size[axis]) = (self.origin[axis] + first, end - first);
        }
        self
    }
}

impl Context {
    /// The formats that `glGet` lists. Desktop OpenGL leaves out those that would surprise a blind choice.
    pub(in crate::gl) fn listed_compressed_formats(&self) -> impl Iterator<Item = GLenum> + Clone {
        let general =
            [GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT];
        let special = [
            GL_COMPRESSED_RGBA_S3TC_DXT1_EXT..=GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
            GL_COMPRESSED_SRGB_S3TC_DXT1_EXT..=GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT,
            GL_PALETTE4_RGB8_OES..=GL_PALETTE8_RGB5_A1_OES,
            GL_ETC1_RGB8_OES..=GL_ETC1_RGB8_OES,
            GL_COMPRESSED_RED_RGTC1..=GL_COMPRESSED_SIGNED_RG_RGTC2,
            GL_COMPRESSED_RGBA_BPTC_UNORM..=GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT,
            GL_COMPRESSED_R11_EAC..=GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC,
            GL_COMPRESSED_RGBA_ASTC_4x4..=GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x12,
        ];
        let is_listed = |&name: &GLenum| self.has(ES) && self.texture_format(name).is_some();
        general.into_iter().chain(Vec::from_iter(special.into_iter().flatten().filter(is_listed)))
    }

    #[doc(alias("glCompressedTexImage{1,2,3}D", "glCompressedTexImage3DOES"))]
    pub fn compressed_tex_image<const N: usize>(
        &mut self,
        selector: Selector,
        level: i32,
        format: GLenum,
        size: [u32; N],
        border: usize,
        len: usize,
        data: In<u8>,
    ) -> Result {
        if let Some(format) = self.texture_format(format).filter(|format| format.is_paletted()) {
            return self.paletted_image(selector, level, format, padded(&size, 1), border, len, data);
        }
        let level = usize::from_c(level)?;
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
        let source = self.unpack_blocks(compression, whole.extent(), N == 3, data)?;
        let update = Update::of_whole(&place, layout, if source.is_some() { Reuse::Allowed } else { Reuse::Never })?;

        if let Some(source) = source {
            self.store_blocks(&source, 0, &update.image, whole);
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
        let is_paletted = self.texture_format(format).is_some_and(InternalFormat::is_paletted);
        require(!is_paletted, invalid_operation("a paletted image cannot be changed in part"))?;
        let (format, compression) = self.compressed_format(format)?;
        require(N > 1, invalid_enum("there are no one-dimensional compressed formats"))?;
        let layout = place.defined_layout()?;
        require(layout.format == format, invalid_operation("the format is not that of the image"))?;
        require(format.name != GL_ETC1_RGB8_OES, invalid_operation("an ETC1 image cannot be changed in part"))?;
        let region = layout.region(padded(&offset, 0), padded(&size, 1))?;
        check_len(len, compression, region)?;
        let source = self.unpack_blocks(compression, region.extent(), N == 3, data)?;
        let Some(source) = source.filter(|_| !region.is_empty()) else { return Ok(()) };

        for (first_slice, (update, part)) in (0..).zip(Update::of_parts(&place, region)?) {
            self.store_blocks(&source, first_slice, &update.image, part);
            self.finish_update(&place.texture, update);
        }
        Ok(())
    }

    fn compressed_format(&self, name: GLenum) -> Result<(&'static InternalFormat, Compression)> {
        let with_compression = self.texture_format(name).and_then(|format| Some((format, format.compression?)));
        with_compression.ok_or(invalid_enum("the format is not a specific compressed one"))
    }

    fn store_blocks(&mut self, source: &ClientPixels, first_slice: u32, image: &TextureImage, region: Region) {
        let Some(blocks) = &image.blocks else { return };
        image.prepare_write(&mut self.renderer);
        for (index, slice) in (first_slice..).zip(region.slices()) {
            copy_rows(source.rows(index), blocks.rows(slice));
        }
        image.decompress(region);
    }
}

fn check_len(len: usize, compression: Compression, region: Region) -> Result {
    require(len == compression.byte_size(region.size), invalid_value("the number of bytes does not suit the size"))
}
