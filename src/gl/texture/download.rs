//! `glGetTexImage`.

use super::Selector;
use super::image::Region;
use crate::gl::formats::InternalFormat;
use crate::gl::framebuffer::Aspect;
use crate::gl::pixels::ClientFormat;
use crate::gl::prelude::*;
use crate::pixel::Channel;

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
        let place = self.find_place(selector, None, level)?;
        let client = self.client_format(format, kind)?;
        let is_index = client.format.has(Channel::Index) || client.aspect() == Aspect::Stencil;
        require(!is_index, invalid_enum("a texture cannot be read as indices"))?;
        let Some(layout) = place.layout()? else { return Ok(()) };
        check_download_formats(layout.format, client)?;
        let whole = Region::whole(layout.size);
        let is_volume = place.face.is_none() || place.target.info().dimensions == 3;
        let sink = self.pack_sink(client, whole.extent(), is_volume, data)?;
        let Some(sink) = sink.filter(|_| !whole.is_empty()) else { return Ok(()) };

        for (first_slice, (face, part)) in (0..).zip(place.split(whole)) {
            let Some(image) = place.texture.lock().image(face, level).cloned() else { continue };
            self.renderer.prepare_read(&image.texels);
            for slice in 0..part.size[2] {
                self.pack_texels(image.rows(part.slice(slice)), &sink, first_slice + slice)?;
            }
        }
        Ok(())
    }
}

fn check_download_formats(texture: &InternalFormat, client: ClientFormat) -> Result {
    let is_held = match client.aspect() {
        Aspect::Color => texture.base.is_color() && texture.storage.is_integer() == client.format.is_integer(),
        _ => client.format.fields().all(|field| texture.storage.has(field.channel)),
    };
    require(is_held, invalid_operation("the texture does not hold that kind of component"))
}
