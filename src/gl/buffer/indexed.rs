//! The numbered binding points of blocks, atomic counters and transform feedback.

use super::range::{BLOCK_ALIGNMENT, NOT_INDEXED};
use super::{Binding, Buffer, BufferRange, BufferState, BufferTarget, HeldRange};
use crate::gl::prelude::*;
use crate::glsl::resources::{MAX_COUNTER_BINDINGS, MAX_STORAGE_BINDINGS, MAX_UNIFORM_BINDINGS};
use crate::render::MAX_FEEDBACK_BUFFERS;

const NO_POINT: Error = invalid_value("the target has no binding point with that number");

impl BufferTarget {
    fn point_count(self) -> Result<usize> {
        Ok(match self {
            Self::Uniform => MAX_UNIFORM_BINDINGS,
            Self::ShaderStorage => MAX_STORAGE_BINDINGS,
            Self::AtomicCounter => MAX_COUNTER_BINDINGS,
            Self::TransformFeedback => MAX_FEEDBACK_BUFFERS,
            _ => return Err(NOT_INDEXED),
        })
    }

    /// Checks the number of a binding point.
    pub fn point(self, index: u32) -> Result<usize> {
        require((index as usize) < self.point_count()?, NO_POINT).map(|()| index as usize)
    }
}

impl BufferState {
    /// `None` for a point that was never set. Those of transform feedback are in its objects.
    #[inline]
    pub fn range(&self, target: BufferTarget, point: usize) -> Option<&BufferRange> {
        self.ranges[target as usize].get(point)
    }

    #[inline]
    pub fn uniform_buffer(&self, point: usize) -> Option<HeldRange> {
        self.range(BufferTarget::Uniform, point)?.hold()
    }
}

impl Context {
    /// For a buffer that is being deleted.
    pub(super) fn unbind_indexed(&mut self, buffer: &Object<Buffer>) {
        self.buffers.ranges.iter_mut().flatten().for_each(|range| range.unbind(buffer));
        self.transform_feedback.unbind(buffer);
    }

    fn set_range(&mut self, target: BufferTarget, index: u32, range: BufferRange) -> Result {
        if target == BufferTarget::TransformFeedback {
            return self.transform_feedback.bound().lock().bind(index, range);
        }
        let point = target.point(index)?;
        let ranges = &mut self.buffers.ranges[target as usize];
        ranges.resize_with(ranges.len().max(point + 1), BufferRange::default);
        ranges[point] = range;
        Ok(())
    }

    fn bind_indexed(
        &mut self,
        target: BufferTarget,
        index: u32,
        name: u32,
        select: impl FnOnce(Binding) -> Result<BufferRange>,
    ) -> Result {
        self.check_buffer_target(target)?;
        target.point(index)?;
        let buffer = self.buffer_to_bind(name)?;
        self.set_range(target, index, select(buffer.clone())?)?;
        *self.buffer_binding_mut(target) = buffer;
        Ok(())
    }

    #[doc(alias = "glBindBufferBase")]
    pub fn bind_buffer_base(&mut self, target: BufferTarget, index: u32, name: u32) -> Result {
        self.bind_indexed(target, index, name, |buffer| Ok(BufferRange::whole(buffer)))
    }

    #[doc(alias = "glBindBufferRange")]
    pub fn bind_buffer_range(&mut self, target: BufferTarget, index: u32, name: u32, at: isize, size: isize) -> Result {
        self.bind_indexed(target, index, name, |buffer| BufferRange::new(target, buffer, at, size))
    }

    #[doc(alias = "glBindBufferOffsetEXT")]
    pub fn bind_buffer_offset(&mut self, target: BufferTarget, index: u32, name: u32, offset: usize) -> Result {
        self.bind_indexed(target, index, name, |buffer| BufferRange::rest(target, buffer, offset))
    }

    /// An entry that fails keeps its binding, and the others change all the same.
    fn bind_several(
        &mut self,
        target: BufferTarget,
        first: u32,
        count: usize,
        names: In<u32>,
        select: impl Fn(usize, Binding) -> Result<BufferRange>,
    ) -> Result {
        let fits = first as usize + count <= target.point_count()?;
        require(fits, invalid_operation("the target has fewer binding points"))?;
        let mut bind = |entry: usize| {
            let range = match names.get(entry).unwrap_or(0) {
                0 => BufferRange::default(),
                name => select(entry, Some(self.named_buffer(name)?))?,
            };
            self.set_range(target, first + entry as u32, range)
        };
        (0..count).map(&mut bind).fold(Ok(()), Result::and)
    }

    #[doc(alias = "glBindBuffersBase")]
    pub fn bind_buffers_base(&mut self, target: BufferTarget, first: u32, count: usize, names: In<u32>) -> Result {
        self.bind_several(target, first, count, names, |_, buffer| Ok(BufferRange::whole(buffer)))
    }

    #[doc(alias = "glBindBuffersRange")]
    pub fn bind_buffers_range(
        &mut self,
        target: BufferTarget,
        first: u32,
        count: usize,
        names: In<u32>,
        offsets: In<isize>,
        sizes: In<isize>,
    ) -> Result {
        let select = |entry, buffer| BufferRange::new(target, buffer, offsets.get(entry)?, sizes.get(entry)?);
        self.bind_several(target, first, count, names, select)
    }

    fn range_parameter(&self, target: BufferTarget, index: u32, name: GLenum) -> Result<Value> {
        Ok(self.buffers.range(target, target.point(index)?).cloned().unwrap_or_default().parameter(name))
    }
}

state_table! {
    fn indexed_buffer_state(gl, index: u32) {
        name @ (GL_UNIFORM_BUFFER_BINDING | GL_UNIFORM_BUFFER_START | GL_UNIFORM_BUFFER_SIZE) => {
            gl.range_parameter(BufferTarget::Uniform, index, name)?
        },
        name @ (GL_SHADER_STORAGE_BUFFER_BINDING | GL_SHADER_STORAGE_BUFFER_START | GL_SHADER_STORAGE_BUFFER_SIZE) => {
            gl.range_parameter(BufferTarget::ShaderStorage, index, name)?
        },
        name @ (GL_ATOMIC_COUNTER_BUFFER_BINDING | GL_ATOMIC_COUNTER_BUFFER_START | GL_ATOMIC_COUNTER_BUFFER_SIZE) => {
            gl.range_parameter(BufferTarget::AtomicCounter, index, name)?
        },
        name @ (GL_TRANSFORM_FEEDBACK_BUFFER_BINDING | GL_TRANSFORM_FEEDBACK_BUFFER_START
            | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE) => gl.transform_feedback.bound().lock().range(index)?.parameter(name),
    }
}

state_table! {
    fn indexed_buffer_limits(gl) {
        GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT | GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT => BLOCK_ALIGNMENT,
        GL_MAX_UNIFORM_BUFFER_BINDINGS => MAX_UNIFORM_BINDINGS,
        GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS => MAX_STORAGE_BINDINGS,
        GL_MAX_ATOMIC_COUNTER_BUFFER_BINDINGS => MAX_COUNTER_BINDINGS,
        GL_MIN_MAP_BUFFER_ALIGNMENT => super::mapping::ALIGNMENT,
    }
}
