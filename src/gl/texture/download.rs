//! `glGetTexImage`, `glGetCompressedTexImage`, and their by-name and partial forms.

use super::Selector;
use super::binding::Place;
use super::blocks::copy_rows;
use super::compressed::NOT_COMPRESSED;
use super::image::{Region, Size};
use crate::gl::formats::Aspect;
use crate::gl::formats::InternalFormat;
use crate::gl::pixels::ClientFormat;
use crate::gl::prelude::*;
use crate::pixel::Channel;

/// An offset and a size; `None` for the whole image.
type Part = Option<([i32; 3], Size)>;

impl Context {
    #[doc(alias = "glGetTexImage")]
    pub fn get_tex_image(
        &mut self,
        selector: Selector,
        level: usize,
        format: GLenum,
        kind: GLenum,
        data: Out<u8>,
    ) -> Result {
        self.download(selector, level, None, [format, kind], data)
    }

    #[doc(alias("glGetnTexImage", "glGetnTexImageARB", "glGetTextureImage"))]
    pub fn get_texture_image(
        &mut self,
        selector: Selector,
        level: usize,
        format: GLenum,
        kind: GLenum,
        len: i32,
        data: Out<u8>,
    ) -> Result {
        self.within([len; 2], |gl| gl.download(selector, level, None, [format, kind], data))
    }

    #[doc(alias = "glGetTextureSubImage")]
    pub fn get_tex_sub_image(
        &mut self,
        selector: Selector,
        level: usize,
        offset: [i32; 3],
        size: [u32; 3],
        format: GLenum,
        kind: GLenum,
        len: i32,
        data: Out<u8>,
    ) -> Result {
        self.within([len; 2], |gl| gl.download(selector, level, Some((offset, size)), [format, kind], data))
    }

    #[doc(alias = "glGetCompressedTexImage")]
    pub fn get_compressed_tex_image(&mut self, selector: Selector, level: usize, data: Out<u8>) -> Result {
        self.download_blocks(selector, level, None, data)
    }

    #[doc(alias("glGetnCompressedTexImage", "glGetnCompressedTexImageARB", "glGetCompressedTextureImage"))]
    pub fn get_compressed_texture_image(
        &mut self,
        selector: Selector,
        level: usize,
        len: i32,
        data: Out<u8>,
    ) -> Result {
        self.within([len; 2], |gl| gl.download_blocks(selector, level, None, data))
    }

    #[doc(alias = "glGetCompressedTextureSubImage")]
    pub fn get_compressed_tex_sub_image(
        &mut self,
        selector: Selector,
        level: usize,
        offset: [i32; 3],
        size: [u32; 3],
        len: i32,
        data: Out<u8>,
    ) -> Result {
        self.within([len; 2], |gl| gl.download_blocks(selector, level, Some((offset, size)), data))
    }

    fn download(
        &mut self,
        selector: Selector,
        level: usize,
        part: Part,
        [format, kind]: [GLenum; 2],
        data: Out<u8>,
    ) -> Result {
        let place = self.place_to_read(selector, level, part)?;
        let client = self.client_format(format, kind)?;
        require(!client.format.has(Channel::Index), invalid_enum("a texture cannot be read as colour indices"))?;
        let Some(layout) = place.layout()? else {
            let is_empty = part.is_none_or(|(_, size)| size.contains(&0));
            return require(is_empty, invalid_value("the region reaches outside the texture image"));
        };
        check_download_formats(layout.format, client)?;
        let region = part.map_or(Ok(Region::whole(layout.size)), |(offset, size)| layout.bounded(offset, size))?;
        let sink = self.pack_sink(client, region.extent(), place.is_volume(), data)?;
        let Some(sink) = sink.filter(|_| !region.is_empty()) else { return Ok(()) };

        for (first_slice, (face, part)) in (0..).zip(place.split(region)) {
            let Some(image) = place.texture.lock().image(face, level).cloned() else { continue };
            self.renderer.prepare_read(&image.texels);
            for slice in 0..part.size[2] {
                self.pack_texels(image.rows(part.slice(slice)), &sink, first_slice + slice)?;
            }
        }
        Ok(())
    }

    fn download_blocks(&mut self, selector: Selector, level: usize, part: Part, data: Out<u8>) -> Result {
        let place = self.place_to_read(selector, level, part)?;
        let layout = place.layout()?.ok_or(NOT_COMPRESSED)?;
        let compression = layout.format.compression.ok_or(NOT_COMPRESSED)?;
        let region = part.map_or(Ok(Region::whole(layout.size)), |(offset, size)| layout.region(offset, size));
        let region = region.map_err(|error| invalid_value(error.reason))?;
        let Some(sink) = self.pack_blocks(compression, region.extent(), place.is_volume(), data)? else {
            return Ok(());
        };
        for (first_slice, (face, part)) in (0..).zip(place.split(region)) {
            let Some(blocks) = place.texture.lock().image(face, level).and_then(|it| it.blocks.clone()) else {
                continue;
            };
            for (index, slice) in (first_slice..).zip(part.slices()) {
                copy_rows(blocks.rows(slice), sink.rows(index));
            }
        }
        Ok(())
    }

    fn place_to_read(&self, selector: Selector, level: usize, part: Part) -> Result<Place> {
        let place = self.find_place(selector, None, level)?;
        require(place.target.takes_pixels(), selector.wrong_target())?;
        let mut absent_axes = if place.is_volume() { 3 } else { place.target.info().dimensions }..3;
        let is_flat = part.is_none_or(|(offset, size)| absent_axes.all(|axis| offset[axis] == 0 && size[axis] == 1));
        require(is_flat, invalid_value("the region has more dimensions than the texture")).map(|()| place)
    }
}

fn check_download_formats(texture: &InternalFormat, client: ClientFormat) -> Result {
    let is_held = match client.aspect() {
        Aspect::Color => texture.base.is_color() && texture.storage.is_integer() == client.format.is_integer(),
        _ => client.format.fields().all(|field| texture.storage.has(field.channel)),
    };
    require(is_held, invalid_operation("the texture does not hold that kind of component"))
}
