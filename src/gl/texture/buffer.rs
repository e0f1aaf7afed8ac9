//! Buffer textures: a row of texels that lies in a buffer object.

use super::image::Layout;
use super::object::Images;
use super::{Selector, Target};
use crate::gl::buffer::Buffer;
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::pixel::Image;
use crate::sys::memory::Storage;
use std::ops::Range;
use std::sync::Arc;

pub const MAX_BUFFER_TEXELS: usize = 1 << 27;
pub const BUFFER_ALIGNMENT: usize = 16;

pub struct BufferView {
    pub format: &'static InternalFormat,
    pub buffer: Option<Object<Buffer>>,
    /// `None` for all of the buffer, however its size changes.
    range: Option<Range<usize>>,
    /// What draws sample, for as long as the buffer has this storage.
    image: Option<(Arc<Storage>, Images)>,
}

impl BufferView {
    pub fn new(api: Api) -> Self {
        let name = if api == Api::Compat { GL_LUMINANCE8 } else { GL_R8 };
        let format = InternalFormat::find(name).expect("the table has the default formats");
        Self { format, buffer: None, range: None, image: None }
    }

    fn storage(&self) -> Option<Arc<Storage>> {
        self.buffer.as_ref().map(|buffer| buffer.lock().storage.clone())
    }

    /// The bytes that were asked for. The buffer may have shrunk since.
    pub fn range(&self) -> Range<usize> {
        self.range.clone().unwrap_or_else(|| 0..self.storage().map_or(0, |storage| storage.span().len()))
    }

    fn texels_in(&self, storage: &Storage) -> u32 {
        let Range { start, end } = self.range.clone().unwrap_or(0..usize::MAX);
        let bytes = end.min(storage.span().len()).saturating_sub(start);
        (bytes / self.format.storage.bytes()).min(MAX_BUFFER_TEXELS) as u32
    }

    pub fn layout(&self) -> Layout {
        Layout::plain(Target::Buffer, self.format, [self.storage().map_or(0, |it| self.texels_in(&it)), 1, 1])
    }

    /// `None` if there are no texels.
    pub fn images(&mut self) -> Option<Images> {
        let storage = self.storage()?;
        if !self.image.as_ref().is_some_and(|(known, _)| Arc::ptr_eq(known, &storage)) {
            let (start, texels) = (self.range.as_ref().map_or(0, |range| range.start), self.texels_in(&storage));
            let (format, len) = (self.format.storage, texels as usize * self.format.storage.bytes());
            let bytes = Storage::part_of(storage.clone(), start, len).filter(|_| len > 0);
            let image = bytes.map(|bytes| Image::over(bytes, format, texels, 1, len as isize));
            self.image = image.map(|image| (storage, [Arc::new(image)].into()));
        }
        self.image.as_ref().map(|(_, images)| images.clone())
    }
}

impl Context {
    #[doc(alias("glTexBuffer", "glTextureBuffer"))]
    pub fn tex_buffer(&mut self, selector: Selector, format: GLenum, buffer: u32) -> Result {
        self.attach_buffer(selector, format, buffer, None)
    }

    #[doc(alias("glTexBufferRange", "glTextureBufferRange"))]
    pub fn tex_buffer_range(
        &mut self,
        selector: Selector,
        format: GLenum,
        buffer: u32,
        start: isize,
        len: isize,
    ) -> Result {
        self.attach_buffer(selector, format, buffer, (buffer != 0).then_some([start, len]))
    }

    fn attach_buffer(&mut self, selector: Selector, format: GLenum, name: u32, range: Option<[isize; 2]>) -> Result {
        let (texture, target) = self.find_texture(selector)?;
        require(target == Target::Buffer, selector.wrong_target())?;
        let format =
            InternalFormat::of_buffer(format, self.features).ok_or(invalid_enum("a buffer cannot have this format"))?;
        let buffer = (name != 0).then(|| self.named_buffer(name)).transpose()?;
        let range =
            buffer.as_ref().zip(range).map(|(buffer, range)| checked_range(&buffer.lock(), range)).transpose()?;
        buffer.iter().for_each(|buffer| buffer.lock().is_sampled = true);
        texture.lock().buffer = Some(BufferView { format, buffer, range, image: None });
        Ok(())
    }
}

fn checked_range(buffer: &Buffer, [start, len]: [isize; 2]) -> Result<Range<usize>> {
    let (start, len) = (usize::from_c(start)?, usize::from_c(len)?);
    let is_inside = len > 0 && start + len <= buffer.storage.span().len();
    require(is_inside, invalid_value("the range is empty or leaves the buffer"))?;
    require(start.is_multiple_of(BUFFER_ALIGNMENT), invalid_value("the offset is not aligned"))?;
    Ok(start..start + len)
}
