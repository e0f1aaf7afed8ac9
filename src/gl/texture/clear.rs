//! `glClearTexImage` and `glInvalidateTexImage`.

use super::binding::Place;
use super::image::{Layout, Region};
use super::update::Update;
use super::upload::{Pixels, check_same_kind};
use super::{Selector, Target};
use crate::gl::prelude::*;
use crate::pixel::{self, Channel, MAX_PIXEL_BYTES, Rows, Stages};
use crate::sys::memory::Span;

impl Context {
    #[doc(alias = "glClearTexImage")]
    pub fn clear_tex_image(&mut self, name: u32, level: usize, format: GLenum, kind: GLenum, data: In<u8>) -> Result {
        let (place, layout) = self.image_to_clear(name, level)?;
        self.clear_texels(&place, &layout, Region::whole(layout.size), Pixels { format, kind, data })
    }

    #[doc(alias = "glClearTexSubImage")]
    pub fn clear_tex_sub_image(
        &mut self,
        name: u32,
        level: usize,
        offset: [i32; 3],
        size: [u32; 3],
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        let (place, layout) = self.image_to_clear(name, level)?;
        let region = layout.bounded(offset, size).map_err(|error| invalid_operation(error.reason))?;
        self.clear_texels(&place, &layout, region, Pixels { format, kind, data })
    }

    #[doc(alias = "glInvalidateTexImage")]
    pub fn invalidate_tex_image(&mut self, name: u32, level: usize) -> Result {
        self.invalidate_tex_sub_image(name, level, [0; 3], [0; 3])
    }

    /// Undefined texels may as well stay what they are, so there is nothing to do but check.
    #[doc(alias = "glInvalidateTexSubImage")]
    pub fn invalidate_tex_sub_image(&mut self, name: u32, level: usize, offset: [i32; 3], size: [u32; 3]) -> Result {
        let place = self.find_place(Selector::Named(name), None, level).map_err(|error| invalid_value(error.reason))?;
        place.layout().ok().flatten().map_or(Ok(()), |layout| layout.bounded(offset, size).map(drop))
    }

    fn image_to_clear(&self, name: u32, level: usize) -> Result<(Place, Layout)> {
        let place =
            self.find_place(Selector::Named(name), None, level).map_err(|error| invalid_operation(error.reason))?;
        require(place.target != Target::Buffer, invalid_operation("a buffer texture cannot be cleared"))?;
        let layout = place.defined_layout()?;
        require(layout.format.compression.is_none(), invalid_operation("a compressed texture cannot be cleared"))?;
        Ok((place, layout))
    }

    fn clear_texels(&mut self, place: &Place, layout: &Layout, region: Region, value: Pixels) -> Result {
        let client = self.client_format(value.format, value.kind)?;
        check_same_kind(client, layout.format)?;
        let is_whole_texel = client.format.has(Channel::Stencil) == layout.format.storage.has(Channel::Stencil);
        require(is_whole_texel && !client.is_bitmap, invalid_operation("the value is not of the texture's kind"))?;
        let mut bytes = [0u8; MAX_PIXEL_BYTES];
        let texel = Rows::tight(Span::of_mut(&mut bytes), layout.format.storage, 1, 1);
        if !value.data.is_null() {
            let source = Rows::tight(value.data.span(client.format.bytes())?, client.format, 1, 1);
            pixel::transfer(source, texel, &Stages { clamp: layout.format.base.has_depth(), ..Stages::default() })?;
        }
        for (update, part) in Update::of_parts(place, region)? {
            let image = &update.image;
            image.prepare_write(&mut self.renderer);
            for slice in (0..part.size[2]).map(|index| part.slice(index)) {
                (0..image.texels.samples()).for_each(|sample| image.sample_rows(slice, sample).fill(texel.row(0)));
            }
            self.finish_update(&place.texture, update);
        }
        Ok(())
    }
}
