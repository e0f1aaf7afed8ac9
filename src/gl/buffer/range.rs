//! The part of a buffer that a numbered binding point selects.

use super::{Binding, Buffer, BufferTarget, name_of};
use crate::gl::prelude::*;
use crate::render::LiveMemory;
use crate::sys::memory::{Span, Storage};
use std::ops::Range;
use std::sync::Arc;

pub(super) const BLOCK_ALIGNMENT: usize = 16;
const WORD: usize = 4;

pub(super) const NOT_INDEXED: Error = invalid_enum("the target has no numbered binding points");

#[derive(Clone, Default)]
pub struct BufferRange {
    pub buffer: Binding,
    offset: usize,
    /// Zero for all that the buffer has, whenever it is used.
    size: usize,
}

/// A range whose memory stays while a draw uses it.
pub struct HeldRange {
    storage: Arc<Storage>,
    offset: usize,
    size: usize,
}

impl BufferRange {
    pub fn whole(buffer: Binding) -> Self {
        Self { buffer, offset: 0, size: 0 }
    }

    pub fn new(target: BufferTarget, buffer: Binding, offset: isize, size: isize) -> Result<Self> {
        if buffer.is_none() {
            return Ok(Self::default());
        }
        require(size > 0, invalid_value("the size is not positive"))?;
        Self { buffer, offset: usize::from_c(offset)?, size: size as usize }.aligned_for(target)
    }

    /// All that follows `offset`.
    pub(super) fn rest(target: BufferTarget, buffer: Binding, offset: usize) -> Result<Self> {
        Self { buffer, offset, size: 0 }.aligned_for(target)
    }

    fn aligned_for(self, target: BufferTarget) -> Result<Self> {
        let is_aligned = match target {
            BufferTarget::Uniform | BufferTarget::ShaderStorage => self.offset.is_multiple_of(BLOCK_ALIGNMENT),
            BufferTarget::AtomicCounter => self.offset.is_multiple_of(WORD),
            BufferTarget::TransformFeedback => (self.offset | self.size).is_multiple_of(WORD),
            _ => return Err(NOT_INDEXED),
        };
        require(is_aligned, invalid_value("the range is not aligned")).map(|()| self)
    }

    /// `None` without a buffer.
    #[inline]
    pub fn hold(&self) -> Option<HeldRange> {
        let storage = self.buffer.as_ref()?.lock().contents_for_drawing();
        Some(HeldRange { storage, offset: self.offset, size: self.size })
    }

    /// The binding, the start or the size.
    pub fn parameter(&self, name: GLenum) -> Value {
        match name {
            GL_UNIFORM_BUFFER_START
            | GL_TRANSFORM_FEEDBACK_BUFFER_START
            | GL_SHADER_STORAGE_BUFFER_START
            | GL_ATOMIC_COUNTER_BUFFER_START => self.offset.into(),
            GL_UNIFORM_BUFFER_SIZE
            | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE
            | GL_SHADER_STORAGE_BUFFER_SIZE
            | GL_ATOMIC_COUNTER_BUFFER_SIZE => self.size.into(),
            _ => name_of(&self.buffer).into(),
        }
    }

    pub fn unbind(&mut self, buffer: &Object<Buffer>) {
        if self.buffer.as_ref() == Some(buffer) {
            *self = Self::default();
        }
    }
}

impl HeldRange {
    /// The part of the range that the buffer has.
    #[inline]
    fn bytes(&self) -> Range<usize> {
        let len = self.storage.span().len();
        let start = len.min(self.offset);
        start..start + if self.size == 0 { usize::MAX } else { self.size }.min(len - start)
    }

    /// Empty without a buffer.
    #[inline]
    pub fn span(held: &Option<Self>) -> Span<'_> {
        let Some(held) = held else { return Span::of_mut::<u8>(&mut []) };
        let bytes = held.bytes();
        held.storage.span().slice(bytes.start, bytes.len())
    }

    pub fn into_memory(self) -> LiveMemory {
        let bytes = self.bytes();
        LiveMemory::Buffer(self.storage, bytes)
    }
}
