//! The copies from the read framebuffer into textures.
//!
//! Each entry point comes down to `copy_image`, which defines an image, or `copy_sub_image`, which replaces part of
//! one. Both check everything first, and then hand the part of the source rectangle that lies inside the framebuffer
//! to the pixel path. `docs/copies.md` lists the rules.

use super::compressed::BLOCKS_ONLY;
use super::image::{Region, TextureImage, padded};
use super::update::{Reuse, Update};
use super::{CUBE_FACES, Selector, es};
use crate::gl::formats::{Aspect, InternalFormat};
use crate::gl::pixels::{ReadSource, RowStep};
use crate::gl::prelude::*;
use crate::pixel::{self, Imaging, MAX_PIXEL_BYTES, Rows, Stages};
use crate::sys::memory::Span;

impl Context {
    #[doc(alias = "glCopyTexImage1D")]
    pub fn copy_tex_image_1d(
        &mut self,
        selector: Selector,
        level: usize,
        format: GLenum,
        corner: [i32; 2],
        width: i32,
        border: usize,
    ) -> Result {
        self.copy_image(selector, 1, level, format, row(corner, width), border)
    }

    #[doc(alias = "glCopyTexImage2D")]
    pub fn copy_tex_image_2d(
        &mut self,
        selector: Selector,
        level: usize,
        format: GLenum,
        from: Rect,
        border: usize,
    ) -> Result {
        self.copy_image(selector, 2, level, format, from, border)
    }

    #[doc(alias("glCopyTexSubImage1D", "glCopyTextureSubImage1D"))]
    pub fn copy_tex_sub_image_1d(
        &mut self,
        selector: Selector,
        level: usize,
        offset: [i32; 1],
        corner: [i32; 2],
        width: i32,
    ) -> Result {
        self.copy_sub_image(selector, level, &offset, row(corner, width))
    }

    #[doc(alias("glCopyTexSubImage2D", "glCopyTextureSubImage2D"))]
    pub fn copy_tex_sub_image_2d(&mut self, selector: Selector, level: usize, offset: [i32; 2], from: Rect) -> Result {
        self.copy_sub_image(selector, level, &offset, from)
    }

    #[doc(alias("glCopyTexSubImage3D", "glCopyTexSubImage3DEXT", "glCopyTexSubImage3DOES", "glCopyTextureSubImage3D"))]
    pub fn copy_tex_sub_image_3d(&mut self, selector: Selector, level: usize, offset: [i32; 3], from: Rect) -> Result {
        self.copy_sub_image(selector, level, &offset, from)
    }

    fn copy_image(
        &mut self,
        selector: Selector,
        dimensions: usize,
        level: usize,
        format: GLenum,
        from: Rect,
        border: usize,
    ) -> Result {
        let place = self.find_place(selector, Some(dimensions), level)?;
        let format = self.copy_format(format)?;
        let size = self.written_size(dimensions, format, checked_size(from)?);
        let layout = self.image_layout(place.target, format, size, border)?;
        layout.check_limits(level)?;
        let source = self.copy_source(format, from)?;
        if self.has(ES20) {
            es::check_copy_precision(source.format(), format)?;
        }
        let reuse = if self.write_step() == RowStep::One { Reuse::Allowed } else { Reuse::Never };
        let update = Update::of_whole(&place, layout, reuse)?;

        let whole = Region::whole(layout.size);
        let written = self.copy_pixels_into(&source, dimensions, from, &update.image, whole)?;
        if !update.is_new {
            // Only now, as the source may be this very image.
            zero_around(update.image.rows(whole), written);
        }
        update.image.compress(whole);
        self.finish_update(&place.texture, update);
        Ok(())
    }

    /// `offset` has as many dimensions as the command's name says.
    fn copy_sub_image(&mut self, selector: Selector, level: usize, offset: &[i32], from: Rect) -> Result {
        let place = self.find_place(selector, Some(offset.len()), level)?;
        // What goes into a slice is a two-dimensional image.
        let dimensions = offset.len().min(2);
        let (face, offset) = match (place.face, padded(offset, 0)) {
            (Some(face), offset) => (face, offset),
            (None, [x, y, face]) => (cube_face(face)?, [x, y, 0]),
        };
        let size = checked_size(from)?;
        let update = Update::of_part(&place, face)?;
        let layout = &update.image.layout;
        let region = layout.region(offset, self.written_size(dimensions, layout.format, size))?;
        let source = self.copy_source(layout.format, from)?;
        if region.is_empty() {
            return Ok(());
        }

        let written = self.copy_pixels_into(&source, dimensions, from, &update.image, region)?;
        if update.image.blocks.is_some() {
            // Encoding loses detail, so the blocks that no pixel reached are left alone.
            update.image.compress(region.blocks_under(self.write_step().place(written), layout.format.block_size()));
        }
        self.finish_update(&place.texture, update);
        Ok(())
    }

    fn copy_format(&self, name: GLenum) -> Result<&'static InternalFormat> {
        let is_accepted = |format: &&InternalFormat| !format.is_component_count();
        self.texture_format(name).filter(is_accepted).ok_or(invalid_enum("copies do not accept this internal format"))
    }

    /// The buffer that a texture of `format` is copied from, ready to be read within `area`.
    #[inline]
    fn copy_source(&mut self, format: &InternalFormat, area: Rect) -> Result<ReadSource> {
        require(format.takes_texels(), BLOCKS_ONLY)?;
        let source = self.read_source(Aspect::of(format.storage), self.read_step().reach(area))?;
        let same_class = source.format().is_integer() == format.storage.is_integer();
        require(same_class, invalid_operation("integer and other formats cannot be mixed"))?;
        if self.has(ES) {
            es::check_copy(source.format(), format)?;
        }
        Ok(source)
    }

    /// Copies what exists of `from` to the matching texels of `to`. Returns the part that was written, relative to
    /// `from`.
    #[inline]
    fn copy_pixels_into(
        &mut self,
        source: &ReadSource,
        dimensions: usize,
        from: Rect,
        image: &TextureImage,
        to: Region,
    ) -> Result<Rect> {
        image.prepare_write(&mut self.renderer);
        let Some((rows, read)) = self.read_step().clip(source.rows(), from) else { return Ok(Rect::default()) };
        let (format, imaging) = (image.layout.format, self.imaging(dimensions, image.texels.format()));
        let stages = Stages { clamp: format.base.has_depth(), imaging: imaging.as_ref(), ..self.pixels.stages() };
        let written = stages.output_area(read);
        pixel::transfer(rows, self.write_step().pick(image.rows(to)).crop(written), &stages)?;
        Ok(if stages.imaging.is_some_and(Imaging::discards) { Rect::default() } else { written })
    }
}

fn row([x, y]: [i32; 2], width: i32) -> Rect {
    Rect::new(x, y, width, 1)
}

#[inline]
fn checked_size(from: Rect) -> Result<[u32; 3]> {
    Arg::from_c([from.width, from.height, 1])
}

fn cube_face(z_offset: i32) -> Result<usize> {
    usize::try_from(z_offset).ok().filter(|&face| face < CUBE_FACES).ok_or(invalid_value("a cube map has six faces"))
}

/// Zeroes all of `rows` that is outside `kept`.
fn zero_around(rows: Rows, kept: Rect) {
    let (width, height) = (rows.width as i32, rows.height as i32);
    let (right, top) = (kept.x + kept.width, kept.y + kept.height);
    let margins = [
        Rect::new(0, 0, width, kept.y),
        Rect::new(0, top, width, height - top),
        Rect { x: 0, width: kept.x, ..kept },
        Rect { x: right, width: width - right, ..kept },
    ];
    let zero = Span::of(&[0u8; MAX_PIXEL_BYTES]).slice(0, rows.format.bytes());
    margins.into_iter().filter(|margin| !margin.is_empty()).for_each(|margin| rows.crop(margin).fill(zero));
}
