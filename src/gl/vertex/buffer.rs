//! Buffer objects.

use super::mapping::Mapping;
use crate::gl::prelude::*;
use crate::sys::memory::{Span, Storage};
use std::sync::Arc;

pub struct Buffer {
    /// Shared, so that a command can use it without holding the object's lock.
    pub(super) storage: Arc<Storage>,
    usage: GLenum,
    /// That of the last mapping.
    pub(super) access: GLenum,
    pub(super) mapping: Option<Mapping>,
}

impl Default for Buffer {
    fn default() -> Self {
        let storage = Arc::new(Storage::zeroed(0).expect("an empty block fits"));
        Self { storage, usage: GL_STATIC_DRAW, access: GL_READ_WRITE, mapping: None }
    }
}

impl Buffer {
    /// The bytes, for a command that reads or writes them.
    #[inline]
    pub fn contents(&self) -> Result<&Arc<Storage>> {
        require(self.mapping.is_none(), invalid_operation("the buffer is mapped"))?;
        Ok(&self.storage)
    }

    pub(super) fn range(&self, offset: usize, size: usize) -> Result<Span<'_>> {
        let range = self.storage.span().get(offset, size).ok_or(invalid_value("the range leaves the buffer"))?;
        self.contents().map(|_| range)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BufferTarget {
    Array,
    PixelPack,
    PixelUnpack,
    /// Last, because the vertex array holds this binding.
    ElementArray,
}

gl_enum!(BufferTarget, "buffer target" {
    GL_ARRAY_BUFFER => Array,
    GL_PIXEL_PACK_BUFFER => PixelPack,
    GL_PIXEL_UNPACK_BUFFER => PixelUnpack,
    GL_ELEMENT_ARRAY_BUFFER => ElementArray,
});

impl BufferTarget {
    fn apis(self) -> Apis {
        match self {
            Self::Array | Self::ElementArray => Apis::ALL,
            Self::PixelPack | Self::PixelUnpack => Apis::NOT_ES2,
        }
    }
}

pub type Binding = Option<Object<Buffer>>;
pub type Bindings = [Binding; BufferTarget::ElementArray as usize];

pub fn name_of(binding: &Binding) -> u32 {
    binding.as_ref().map_or(0, Object::name)
}

impl Context {
    pub(in crate::gl) fn buffer_binding(&self, target: BufferTarget) -> &Binding {
        self.vertex.buffers.get(target as usize).unwrap_or(&self.vertex.array.elements)
    }

    pub(in crate::gl) fn buffer_binding_mut(&mut self, target: BufferTarget) -> &mut Binding {
        self.vertex.buffers.get_mut(target as usize).unwrap_or(&mut self.vertex.array.elements)
    }

    /// The bytes of the buffer that is bound to `target`, if there is one. It must not be mapped.
    #[inline]
    pub(in crate::gl) fn buffer_contents(&self, target: BufferTarget) -> Result<Option<Arc<Storage>>> {
        self.buffer_binding(target).as_ref().map(|buffer| buffer.lock().contents().cloned()).transpose()
    }

    fn check_buffer_target(&self, target: BufferTarget) -> Result {
        require(self.is(target.apis()), invalid_enum("unknown buffer target"))
    }

    pub(super) fn buffer(&self, target: BufferTarget) -> Result<&Object<Buffer>> {
        self.check_buffer_target(target)?;
        self.buffer_binding(target).as_ref().ok_or(invalid_operation("no buffer is bound to the target"))
    }

    #[doc(alias = "glGenBuffers")]
    pub fn gen_buffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.buffers.generate(count, names)
    }

    #[doc(alias = "glIsBuffer")]
    pub fn is_buffer(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.buffers.get(name).is_some())
    }

    #[doc(alias = "glBindBuffer")]
    pub fn bind_buffer(&mut self, target: BufferTarget, name: u32) -> Result {
        self.check_buffer_target(target)?;
        let may_bind = name == 0 || !self.is(Apis::CORE) || self.shared.buffers.is_taken(name);
        require(may_bind, invalid_operation("the name did not come from glGenBuffers"))?;
        let buffer = (name != 0).then(|| self.shared.buffers.get_or_create(name, Buffer::default));
        *self.buffer_binding_mut(target) = buffer;
        Ok(())
    }

    #[doc(alias = "glDeleteBuffers")]
    pub fn delete_buffers(&mut self, count: usize, names: In<u32>) -> Result {
        for buffer in names.iter(count)?.filter_map(|name| self.shared.buffers.remove(name)) {
            buffer.lock().mapping = None;
            for binding in self.vertex.buffers.iter_mut().chain(self.vertex.array.buffers_mut()) {
                binding.take_if(|bound| *bound == buffer);
            }
        }
        Ok(())
    }

    #[doc(alias = "glBufferData")]
    pub fn buffer_data(&mut self, target: BufferTarget, size: usize, data: In<u8>, usage: GLenum) -> Result {
        let usage_apis = match usage {
            GL_STREAM_DRAW | GL_STATIC_DRAW | GL_DYNAMIC_DRAW => Apis::ALL,
            GL_STREAM_READ | GL_STATIC_READ | GL_DYNAMIC_READ => Apis::NOT_ES2,
            GL_STREAM_COPY | GL_STATIC_COPY | GL_DYNAMIC_COPY => Apis::NOT_ES2,
            _ => Apis::empty(),
        };
        require(self.is(usage_apis), invalid_enum("unknown buffer usage"))?;
        let mut buffer = self.buffer(target)?.lock();
        // Programs that stream vertices redefine a buffer at one size, and new pages would cost more than the copy.
        let is_reusable = buffer.storage.span().len() == size && Arc::strong_count(&buffer.storage) == 1;
        let storage = if is_reusable { buffer.storage.clone() } else { Arc::new(Storage::zeroed(size)?) };
        if let Ok(bytes) = data.span(size) {
            storage.span().copy_from(bytes);
        }
        *buffer = Buffer { storage, usage, access: GL_READ_WRITE, mapping: None };
        Ok(())
    }

    #[doc(alias = "glBufferSubData")]
    pub fn buffer_sub_data(&mut self, target: BufferTarget, offset: usize, size: usize, data: In<u8>) -> Result {
        let buffer = self.buffer(target)?.lock();
        let range = buffer.range(offset, size)?;
        if let Ok(bytes) = data.span(size) {
            range.copy_from(bytes);
        }
        Ok(())
    }

    #[doc(alias = "glGetBufferSubData")]
    pub fn get_buffer_sub_data(&mut self, target: BufferTarget, offset: usize, size: usize, data: Out<u8>) -> Result {
        let buffer = self.buffer(target)?.lock();
        let range = buffer.range(offset, size)?;
        data.span(size)?.copy_from(range);
        Ok(())
    }

    #[doc(alias = "glGetBufferParameteriv")]
    pub fn get_buffer_parameter(&mut self, target: BufferTarget, name: GLenum, reply: Reply) -> Result {
        let buffer = self.buffer(target)?.lock();
        let mapping = buffer.mapping.unwrap_or_default();
        match name {
            GL_BUFFER_SIZE => reply.send(buffer.storage.span().len()),
            GL_BUFFER_USAGE => reply.send(buffer.usage),
            GL_BUFFER_ACCESS => reply.send(if self.is(Apis::ES) { GL_WRITE_ONLY } else { buffer.access }),
            GL_BUFFER_MAPPED => reply.send(buffer.mapping.is_some()),
            GL_BUFFER_ACCESS_FLAGS if self.is(Apis::NOT_ES2) => reply.send(mapping.flags),
            GL_BUFFER_MAP_OFFSET if self.is(Apis::NOT_ES2) => reply.send(mapping.offset),
            GL_BUFFER_MAP_LENGTH if self.is(Apis::NOT_ES2) => reply.send(mapping.length),
            _ => Err(invalid_enum("unknown buffer parameter")),
        }
    }
}

state_table! {
    fn buffer_state(gl) {
        ALL: GL_ARRAY_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::Array)),
        ALL: GL_ELEMENT_ARRAY_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::ElementArray)),
        NOT_ES2: GL_PIXEL_PACK_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::PixelPack)),
        NOT_ES2: GL_PIXEL_UNPACK_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::PixelUnpack)),
    }
}
