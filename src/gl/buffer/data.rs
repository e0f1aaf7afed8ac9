//! Giving a buffer its storage, and writing, reading, copying and clearing that.

use super::mapping::{LASTING, READ_WRITE};
use super::object::{Buffer, BufferRef};
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::pixel::{Rows, Stages, transfer};
use crate::sys::memory::{Span, Storage};
use std::sync::Arc;

/// Repeats `pattern` through `span`, whose length is a multiple of it.
fn fill(span: Span, pattern: &[u8]) {
    let mut filled = pattern.len().min(span.len());
    span.copy_from(Span::of(&pattern[..filled]));
    while filled < span.len() {
        let more = filled.min(span.len() - filled);
        span.slice(filled, more).copy_from(span.slice(0, more));
        filled += more;
    }
}

impl Context {
    fn define_buffer(
        &mut self,
        which: BufferRef,
        size: usize,
        data: In<u8>,
        usage: GLenum,
        flags: Option<u32>,
    ) -> Result {
        let buffer = self.buffer(which)?;
        let mut buffer = buffer.lock();
        require(buffer.immutable_flags.is_none(), invalid_operation("the buffer's storage is immutable"))?;
        // Programs that stream vertices redefine a buffer at one size, and new pages would cost more than the copy.
        let is_idle = Arc::strong_count(&buffer.storage) == 1 && !buffer.is_sampled;
        let is_reusable = is_idle && !data.is_null() && buffer.storage.span().len() == size;
        let storage = if is_reusable { buffer.storage.clone() } else { Arc::new(Storage::zeroed(size)?) };
        if let Ok(bytes) = data.span(size) {
            storage.span().copy_from(bytes);
        }
        buffer.redefine(storage, usage, flags);
        Ok(())
    }

    #[doc(alias("glBufferData", "glNamedBufferData"))]
    pub fn buffer_data(&mut self, which: BufferRef, size: usize, data: In<u8>, usage: GLenum) -> Result {
        // Each frequency has three consecutive names: draw, read and copy.
        let is_known =
            [GL_STREAM_DRAW, GL_STATIC_DRAW, GL_DYNAMIC_DRAW].iter().any(|&draw| usage.wrapping_sub(draw) < 3);
        require(is_known, invalid_enum("unknown buffer usage"))?;
        self.define_buffer(which, size, data, usage, None)
    }

    #[doc(alias("glBufferStorage", "glNamedBufferStorage"))]
    pub fn buffer_storage(&mut self, which: BufferRef, size: usize, data: In<u8>, flags: u32) -> Result {
        self.buffer(which)?;
        let has = |bits| flags & bits != 0;
        let known = READ_WRITE | LASTING | GL_DYNAMIC_STORAGE_BIT | GL_CLIENT_STORAGE_BIT;
        require(size > 0, invalid_value("the size is zero"))?;
        require(!has(!known), invalid_value("unknown storage flags"))?;
        require(!has(GL_MAP_PERSISTENT_BIT) || has(READ_WRITE), invalid_value("a persistent buffer must be mappable"))?;
        require(!has(LASTING) || has(GL_MAP_PERSISTENT_BIT), invalid_value("a coherent buffer must be persistent"))?;
        self.define_buffer(which, size, data, GL_DYNAMIC_DRAW, Some(flags))
    }

    #[doc(alias("glBufferSubData", "glNamedBufferSubData"))]
    pub fn buffer_sub_data(&mut self, which: BufferRef, offset: usize, size: usize, data: In<u8>) -> Result {
        let buffer = self.buffer(which)?;
        let buffer = buffer.lock();
        let range = buffer.range(offset, size)?;
        let is_dynamic = buffer.storage_flags() & GL_DYNAMIC_STORAGE_BIT != 0;
        require(is_dynamic, invalid_operation("the buffer's storage is not dynamic"))?;
        if let Ok(bytes) = data.span(size) {
            self.prepare_buffer_write(&buffer);
            range.copy_from(bytes);
        }
        Ok(())
    }

    #[doc(alias("glGetBufferSubData", "glGetNamedBufferSubData"))]
    pub fn get_buffer_sub_data(&mut self, which: BufferRef, offset: usize, size: usize, data: Out<u8>) -> Result {
        let buffer = self.buffer(which)?;
        let buffer = buffer.lock();
        let range = buffer.range(offset, size)?;
        data.span(size)?.copy_from(range);
        Ok(())
    }

    #[doc(alias("glCopyBufferSubData", "glCopyNamedBufferSubData"))]
    pub fn copy_buffer_sub_data(
        &mut self,
        source: BufferRef,
        sink: BufferRef,
        from: usize,
        to: usize,
        size: usize,
    ) -> Result {
        let (source, sink) = (self.buffer(source)?, self.buffer(sink)?);
        let storage = source.lock().contents()?.clone();
        let sink = sink.lock();
        sink.contents()?;
        let read = storage.span().get(from, size).ok_or(invalid_value("the range leaves the source"))?;
        let written = sink.range(to, size)?;
        require(!read.overlaps(written), invalid_value("the ranges overlap"))?;
        self.prepare_buffer_write(&sink);
        written.copy_from(read);
        Ok(())
    }

    #[doc(alias("glClearBufferData", "glClearNamedBufferData"))]
    pub fn clear_buffer_data(
        &mut self,
        which: BufferRef,
        element: GLenum,
        format: GLenum,
        kind: GLenum,
        value: In<u8>,
    ) -> Result {
        let size = self.buffer_to_clear(which)?.lock().storage.span().len();
        self.clear_buffer_sub_data(which, element, 0, size, format, kind, value)
    }

    #[doc(alias("glClearBufferSubData", "glClearNamedBufferSubData"))]
    pub fn clear_buffer_sub_data(
        &mut self,
        which: BufferRef,
        element: GLenum,
        offset: usize,
        size: usize,
        format: GLenum,
        kind: GLenum,
        value: In<u8>,
    ) -> Result {
        let buffer = self.buffer_to_clear(which)?;
        let element =
            InternalFormat::of_buffer(element, self.features).ok_or(invalid_enum("buffers lack that format"))?.storage;
        let given = self.client_format(format, kind).ok().map(|client| client.format).filter(|given| given.is_color());
        let given = given.ok_or(invalid_value("the format and the type do not describe a colour"))?;
        require(given.is_integer() == element.is_integer(), invalid_operation("only one of the formats is integer"))?;
        let buffer = buffer.lock();
        let range = buffer.range(offset, size)?;
        let is_whole = offset.is_multiple_of(element.bytes()) && size.is_multiple_of(element.bytes());
        require(is_whole, invalid_value("the range is not of whole elements"))?;
        let pattern = &mut [0u8; 16][..element.bytes()];
        if let Ok(value) = value.span(given.bytes()) {
            transfer(
                Rows::tight(value, given, 1, 1),
                Rows::tight(Span::of_mut(pattern), element, 1, 1),
                &Stages::default(),
            )?;
        }
        self.prepare_buffer_write(&buffer);
        fill(range, pattern);
        Ok(())
    }

    /// Unlike the other commands, a clear calls an empty binding a bad value.
    fn buffer_to_clear(&self, which: BufferRef) -> Result<Object<Buffer>> {
        self.buffer(which)
            .map_err(|error| if matches!(which, BufferRef::Bound(_)) { invalid_value(error.reason) } else { error })
    }

    /// Invalid contents may be anything, so they stay.
    #[doc(alias = "glInvalidateBufferSubData")]
    pub fn invalidate_buffer_sub_data(&mut self, name: u32, offset: usize, size: usize) -> Result {
        self.buffer_to_invalidate(name)?.lock().range(offset, size).map(drop)
    }

    #[doc(alias = "glInvalidateBufferData")]
    pub fn invalidate_buffer_data(&mut self, name: u32) -> Result {
        self.buffer_to_invalidate(name)?.lock().contents().map(drop)
    }

    fn buffer_to_invalidate(&self, name: u32) -> Result<Object<Buffer>> {
        self.named_buffer(name).map_err(|error| invalid_value(error.reason))
    }
}
