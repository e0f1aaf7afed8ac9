//! `glTexImage` and `glTexSubImage`.

use super::image::{Region, TextureImage, padded};
use super::update::{Reuse, Update};
use super::{Selector, es};
use crate::gl::formats::InternalFormat;
use crate::gl::framebuffer::Aspect;
use crate::gl::pixels::{ClientFormat, ClientPixels, RowStep};
use crate::gl::prelude::*;
use crate::pixel::Channel;

/// The last three arguments of an upload.
#[derive(Clone, Copy)]
pub(super) struct Pixels {
    pub format: GLenum,
    pub kind: GLenum,
    pub data: In<u8>,
}

impl Context {
    #[doc(alias = "glTexImage1D")]
    pub fn tex_image_1d(
        &mut self,
        selector: Selector,
        level: usize,
        internal_format: GLenum,
        size: [u32; 1],
        border: usize,
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        self.tex_image(selector, level, internal_format, &size, border, Pixels { format, kind, data })
    }

    #[doc(alias = "glTexImage2D")]
    pub fn tex_image_2d(
        &mut self,
        selector: Selector,
        level: usize,
        internal_format: GLenum,
        size: [u32; 2],
        border: usize,
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        self.tex_image(selector, level, internal_format, &size, border, Pixels { format, kind, data })
    }

    #[doc(alias("glTexImage3D", "glTexImage3DOES"))]
    pub fn tex_image_3d(
        &mut self,
        selector: Selector,
        level: usize,
        internal_format: GLenum,
        size: [u32; 3],
        border: usize,
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        self.tex_image(selector, level, internal_format, &size, border, Pixels { format, kind, data })
    }

    #[doc(alias("glTexSubImage1D", "glTextureSubImage1D"))]
    pub fn tex_sub_image_1d(
        &mut self,
        selector: Selector,
        level: usize,
        offset: [i32; 1],
        size: [u32; 1],
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        self.tex_sub_image(selector, level, &offset, &size, Pixels { format, kind, data })
    }

    #[doc(alias("glTexSubImage2D", "glTextureSubImage2D"))]
    pub fn tex_sub_image_2d(
        &mut self,
        selector: Selector,
        level: usize,
        offset: [i32; 2],
        size: [u32; 2],
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        self.tex_sub_image(selector, level, &offset, &size, Pixels { format, kind, data })
    }

    #[doc(alias("glTexSubImage3D", "glTexSubImage3DOES", "glTextureSubImage3D"))]
    pub fn tex_sub_image_3d(
        &mut self,
        selector: Selector,
        level: usize,
        offset: [i32; 3],
        size: [u32; 3],
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        self.tex_sub_image(selector, level, &offset, &size, Pixels { format, kind, data })
    }

    fn tex_image(
        &mut self,
        selector: Selector,
        level: usize,
        internal_format: GLenum,
        size: &[u32],
        border: usize,
        pixels: Pixels,
    ) -> Result {
        let (place, target) = self.find_place_or_proxy(selector, size.len(), level)?;
        let client = self.client_format(pixels.format, pixels.kind)?;
        let format = self.upload_format(internal_format, pixels)?;
        self.check_upload_formats(client, pixels, format)?;
        let given = Region::whole(padded(size, 1));
        let layout = self.image_layout(target, format, self.written_size(size.len(), format, given.size), border)?;
        let Some(place) = place else {
            self.set_proxy(level, layout);
            return Ok(());
        };
        layout.check_limits(level)?;
        let whole = Region::whole(layout.size);
        let source = self.unpack_source(client, given.extent(), size.len() == 3, pixels.data)?;
        let fills_image = source.is_some()
            && self.write_step() == RowStep::One
            && client.aspect() == Aspect::of(format.storage)
            && !self.discards_pixels(size.len(), format.storage);
        let update = Update::of_whole(&place, layout, if fills_image { Reuse::Allowed } else { Reuse::Never })?;

        if let Some(source) = source.filter(|_| !whole.is_empty()) {
            self.unpack_into(&source, size.len(), 0, &update.image, whole)?;
        }
        self.finish_update(&place.texture, update);
        Ok(())
    }

    fn tex_sub_image(
        &mut self,
        selector: Selector,
        level: usize,
        offset: &[i32],
        size: &[u32],
        pixels: Pixels,
    ) -> Result {
        let place = self.find_place(selector, Some(size.len()), level)?;
        let client = self.client_format(pixels.format, pixels.kind)?;
        let layout = place.defined_layout()?;
        self.check_upload_formats(client, pixels, layout.format)?;
        let given = Region::whole(padded(size, 1));
        let region = layout.region(padded(offset, 0), self.written_size(size.len(), layout.format, given.size))?;
        let source = self.unpack_source(client, given.extent(), size.len() == 3, pixels.data)?;
        let Some(source) = source.filter(|_| !region.is_empty()) else { return Ok(()) };

        for (first_slice, (update, part)) in (0..).zip(Update::of_parts(&place, region)?) {
            self.unpack_into(&source, size.len(), first_slice, &update.image, part)?;
            self.finish_update(&place.texture, update);
        }
        Ok(())
    }

    /// Converts the slices of `source`, from `first_slice` on, into `to`.
    fn unpack_into(
        &mut self,
        source: &ClientPixels,
        dimensions: usize,
        first_slice: u32,
        image: &TextureImage,
        to: Region,
    ) -> Result {
        self.renderer.prepare_write(&image.texels);
        for slice in 0..to.size[2] {
            let sink = self.write_step().pick(image.rows(to.slice(slice)));
            self.unpack(source, dimensions, first_slice + slice, sink)?;
        }
        image.compress(to);
        Ok(())
    }

    fn upload_format(&self, name: GLenum, pixels: Pixels) -> Result<&'static InternalFormat> {
        let format = self.texture_format(name).ok_or(invalid_value("unknown internal format"))?;
        if self.is(Apis::DESKTOP) || format.is_sized {
            return Ok(format);
        }
        es::effective_format(format, pixels.kind)
            .ok_or(invalid_operation("the type does not go with the internal format"))
    }

    pub(super) fn check_upload_formats(&self, client: ClientFormat, pixels: Pixels, format: &InternalFormat) -> Result {
        const MISMATCH: Error = invalid_operation("the pixel format does not go with the internal format");
        require(client.aspect() != Aspect::Stencil, MISMATCH)?;
        require(client.format.has(Channel::Depth) == format.base.has_depth(), MISMATCH)?;
        require(client.format.is_integer() == format.storage.is_integer(), MISMATCH)?;
        require(self.is(Apis::DESKTOP) || es::takes_pixels(format, pixels.format, pixels.kind), MISMATCH)
    }
}
