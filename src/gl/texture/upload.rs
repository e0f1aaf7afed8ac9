//! `glTexImage` and `glTexSubImage`.

use super::compressed::BLOCKS_ONLY;
use super::image::{Region, TextureImage, padded};
use super::update::{Reuse, Update};
use super::{Selector, es};
use crate::gl::formats::Aspect;
use crate::gl::formats::{BaseFormat, InternalFormat};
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
    #[doc(alias("glTexImage{1,2,3}D", "glTexImage3DOES"))]
    pub fn tex_image<const N: usize>(
        &mut self,
        selector: Selector,
        level: usize,
        internal_format: GLenum,
        size: [u32; N],
        border: usize,
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        let pixels = Pixels { format, kind, data };
        let (place, target) = self.find_place_or_proxy(selector, N, level)?;
        if self.has(ES11) {
            es::check_es1_upload(self.texture_format(internal_format), kind)?;
        }
        let client = self.client_format(pixels.format, pixels.kind)?;
        let format = self.upload_format(internal_format, pixels)?;
        self.check_upload_formats(client, pixels, format)?;
        let given = Region::whole(padded(&size, 1));
        let layout = self.image_layout(target, format, self.written_size(N, format, given.size), border)?;
        let Some(place) = place else {
            self.set_proxy(level, layout);
            return Ok(());
        };
        layout.check_limits(level)?;
        let whole = Region::whole(layout.size);
        let source = self.unpack_source(client, given.extent(), N == 3, pixels.data)?;
        let fills_image = source.is_some()
            && self.write_step() == RowStep::One
            && client.aspect() == Aspect::of(format.storage)
            && !self.discards_pixels(N, format.storage);
        let is_only_sampled = format.name != internal_format && es::is_only_sampled(format, kind);
        let reuse = if fills_image && !is_only_sampled { Reuse::Allowed } else { Reuse::Never };
        let mut update = Update::of_whole(&place, layout, reuse)?;
        update.image.is_only_sampled = is_only_sampled;

        if let Some(source) = source.filter(|_| !whole.is_empty()) {
            self.unpack_into(&source, N, 0, &update.image, whole)?;
        }
        self.finish_update(&place.texture, update);
        Ok(())
    }

    #[doc(alias("glTexSubImage{1,2,3}D", "glTextureSubImage{1,2,3}D", "glTexSubImage3DOES"))]
    pub fn tex_sub_image<const N: usize>(
        &mut self,
        selector: Selector,
        level: usize,
        offset: [i32; N],
        size: [u32; N],
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        let pixels = Pixels { format, kind, data };
        let place = self.find_place(selector, Some(N), level)?;
        let client = self.client_format(pixels.format, pixels.kind)?;
        let layout = place.defined_layout()?;
        self.check_upload_formats(client, pixels, layout.format)?;
        let given = Region::whole(padded(&size, 1));
        let region = layout.region(padded(&offset, 0), self.written_size(N, layout.format, given.size))?;
        let source = self.unpack_source(client, given.extent(), N == 3, pixels.data)?;
        let Some(source) = source.filter(|_| !region.is_empty()) else { return Ok(()) };

        for (first_slice, (update, part)) in (0..).zip(Update::of_parts(&place, region)?) {
            self.unpack_into(&source, N, first_slice, &update.image, part)?;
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
        image.prepare_write(&mut self.renderer);
        for slice in 0..to.size[2] {
            let sink = self.write_step().pick(image.rows(to.slice(slice)));
            self.unpack(source, dimensions, first_slice + slice, sink)?;
        }
        image.compress(to);
        Ok(())
    }

    fn upload_format(&self, name: GLenum, pixels: Pixels) -> Result<&'static InternalFormat> {
        let format = self.texture_format(name).ok_or(invalid_value("unknown internal format"))?;
        if self.has(DESKTOP) || format.is_sized {
            return Ok(format);
        }
        es::effective_format(format, pixels.kind)
            .ok_or(invalid_operation("the type does not go with the internal format"))
    }

    fn check_upload_formats(&self, client: ClientFormat, pixels: Pixels, format: &InternalFormat) -> Result {
        require(format.takes_texels(), BLOCKS_ONLY)?;
        check_same_kind(client, format)?;
        require(self.has(DESKTOP) || es::takes_pixels(format, pixels.format, pixels.kind), MISMATCH)
    }
}

const MISMATCH: Error = invalid_operation("the pixel format does not go with the internal format");

/// Colours, integers, depths and stencil indices are not converted into one another.
pub(super) fn check_same_kind(client: ClientFormat, format: &InternalFormat) -> Result {
    require((client.aspect() == Aspect::Stencil) == (format.base == BaseFormat::Stencil), MISMATCH)?;
    require(client.format.has(Channel::Depth) == format.base.has_depth(), MISMATCH)?;
    require(client.format.is_integer() == format.storage.is_integer(), MISMATCH)
}
