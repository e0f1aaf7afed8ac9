//! The numbered binding points of uniform blocks and transform feedback.

use super::object::{Binding, name_of};
use super::{Buffer, BufferTarget};
use crate::gl::prelude::*;
use crate::sys::memory::{Span, Storage};
use std::sync::Arc;

const MAX_UNIFORM_BUFFER_BINDINGS: usize = 84;
const UNIFORM_ALIGNMENT: usize = 16;
const FEEDBACK_ALIGNMENT: usize = 4;

const NOT_INDEXED: Error = invalid_enum("the target has no numbered binding points");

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

    fn aligned_for(self, target: BufferTarget) -> Result<Self> {
        let is_aligned = match target {
            BufferTarget::Uniform => self.offset.is_multiple_of(UNIFORM_ALIGNMENT),
            BufferTarget::TransformFeedback => (self.offset | self.size).is_multiple_of(FEEDBACK_ALIGNMENT),
            _ => return Err(NOT_INDEXED),
        };
        require(is_aligned, invalid_value("the range is not aligned")).map(|()| self)
    }

    /// `None` without a buffer.
    #[inline]
    pub fn hold(&self) -> Result<Option<HeldRange>> {
        let Some(buffer) = &self.buffer else { return Ok(None) };
        Ok(Some(HeldRange { storage: buffer.lock().contents()?.clone(), offset: self.offset, size: self.size }))
    }

    /// The binding, the start or the size.
    pub fn parameter(&self, name: GLenum) -> Value {
        match name {
            GL_UNIFORM_BUFFER_START | GL_TRANSFORM_FEEDBACK_BUFFER_START => self.offset.into(),
            GL_UNIFORM_BUFFER_SIZE | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => self.size.into(),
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
    /// The part of the range that the buffer has; empty without one.
    #[inline]
    pub fn span(held: &Option<Self>) -> Span<'_> {
        let Some(Self { storage, offset, size }) = held else { return Span::of_mut::<u8>(&mut []) };
        let all = storage.span();
        let start = all.len().min(*offset);
        all.slice(start, if *size == 0 { usize::MAX } else { *size }.min(all.len() - start))
    }
}

pub fn uniform_binding(index: u32) -> Result<usize> {
    let index = index as usize;
    require(index < MAX_UNIFORM_BUFFER_BINDINGS, invalid_value("there is no such uniform buffer binding"))
        .map(|()| index)
}

impl super::BufferState {
    #[inline]
    pub fn uniform_buffer(&self, binding: usize) -> Result<Option<HeldRange>> {
        self.uniform.get(binding).map_or(Ok(None), BufferRange::hold)
    }
}

impl Context {
    /// For a buffer that is being deleted.
    pub(super) fn unbind_indexed(&mut self, buffer: &Object<Buffer>) {
        self.buffers.uniform.iter_mut().for_each(|range| range.unbind(buffer));
        self.transform_feedback.unbind(buffer);
    }

    fn bind_indexed(&mut self, target: BufferTarget, index: u32, range: BufferRange) -> Result {
        let buffer = range.buffer.clone();
        match target {
            BufferTarget::Uniform => {
                self.buffers.uniform.resize_with(MAX_UNIFORM_BUFFER_BINDINGS, BufferRange::default);
                self.buffers.uniform[uniform_binding(index)?] = range;
            }
            BufferTarget::TransformFeedback => self.transform_feedback.bound().lock().bind(index, range)?,
            _ => return Err(NOT_INDEXED),
        }
        *self.buffer_binding_mut(target) = buffer;
        Ok(())
    }

    #[doc(alias = "glBindBufferBase")]
    pub fn bind_buffer_base(&mut self, target: BufferTarget, index: u32, buffer: u32) -> Result {
        self.bind_indexed(target, index, BufferRange::whole(self.buffer_to_bind(buffer)?))
    }

    #[doc(alias = "glBindBufferRange")]
    pub fn bind_buffer_range(
        &mut self,
        target: BufferTarget,
        index: u32,
        buffer: u32,
        offset: isize,
        size: isize,
    ) -> Result {
        self.bind_indexed(target, index, BufferRange::new(target, self.buffer_to_bind(buffer)?, offset, size)?)
    }

    #[doc(alias = "glBindBufferOffsetEXT")]
    pub fn bind_buffer_offset(&mut self, target: BufferTarget, index: u32, buffer: u32, offset: usize) -> Result {
        let range = BufferRange { buffer: self.buffer_to_bind(buffer)?, offset, size: 0 };
        self.bind_indexed(target, index, range.aligned_for(target)?)
    }
}

state_table! {
    fn indexed_buffer_state(gl, index: u32) {
        name @ (GL_UNIFORM_BUFFER_BINDING | GL_UNIFORM_BUFFER_START | GL_UNIFORM_BUFFER_SIZE) => {
            gl.buffers.uniform.get(uniform_binding(index)?).cloned().unwrap_or_default().parameter(name)
        },
        name @ (GL_TRANSFORM_FEEDBACK_BUFFER_BINDING | GL_TRANSFORM_FEEDBACK_BUFFER_START
            | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE) => gl.transform_feedback.bound().lock().range(index)?.parameter(name),
    }
}

state_table! {
    fn indexed_buffer_limits(gl) {
        GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT => UNIFORM_ALIGNMENT,
        GL_MAX_UNIFORM_BUFFER_BINDINGS => MAX_UNIFORM_BUFFER_BINDINGS,
    }
}
