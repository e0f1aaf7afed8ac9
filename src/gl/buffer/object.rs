//! Buffer objects.

use super::mapping::{Mapping, READ_WRITE};
use crate::gl::prelude::*;
use crate::sys::memory::{Span, Storage};
use std::sync::Arc;

pub(super) const MAPPED: Error = invalid_operation("the buffer is mapped");

pub struct Buffer {
    /// Shared, so that a command can use it without holding the object's lock.
    pub storage: Arc<Storage>,
    usage: GLenum,
    /// Whether it was ever given storage.
    is_defined: bool,
    /// That of the last mapping.
    pub(super) access: GLenum,
    pub(super) mapping: Option<Mapping>,
    /// What `glBufferStorage` was given.
    pub(super) immutable_flags: Option<u32>,
    /// Whether a texture or a fragment shader ever used it, so that queued drawing may still read it.
    pub is_sampled: bool,
}

impl Buffer {
    fn new(storage: Arc<Storage>) -> Self {
        Self {
            storage,
            usage: GL_STATIC_DRAW,
            is_defined: false,
            access: GL_READ_WRITE,
            mapping: None,
            immutable_flags: None,
            is_sampled: false,
        }
    }

    /// The bytes, for a command that reads or writes them.
    #[inline]
    pub fn contents(&self) -> Result<&Arc<Storage>> {
        require(self.mapping.is_none_or(Mapping::is_persistent), MAPPED)?;
        Ok(&self.storage)
    }

    /// The bytes, for a draw's vertices, indices and bound ranges. Programs rely on Mesa allowing these to be mapped.
    #[inline]
    pub fn contents_for_drawing(&self) -> Arc<Storage> {
        self.storage.clone()
    }

    pub(super) fn redefine(&mut self, storage: Arc<Storage>, usage: GLenum, immutable_flags: Option<u32>) {
        *self =
            Self { storage, usage, is_defined: true, access: GL_READ_WRITE, mapping: None, immutable_flags, ..*self };
    }

    pub(super) fn storage_flags(&self) -> u32 {
        self.immutable_flags.unwrap_or(READ_WRITE | GL_DYNAMIC_STORAGE_BIT)
    }

    pub(super) fn range(&self, offset: usize, size: usize) -> Result<Span<'_>> {
        let range = self.storage.span().get(offset, size).ok_or(invalid_value("the range leaves the buffer"))?;
        require(self.mapping.is_none_or(|mapping| mapping.leaves_free(offset, size)), MAPPED).map(|()| range)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BufferTarget {
    Array,
    PixelPack,
    PixelUnpack,
    CopyRead,
    CopyWrite,
    Texture,
    TransformFeedback,
    Uniform,
    ShaderStorage,
    AtomicCounter,
    DrawIndirect,
    DispatchIndirect,
    Parameter,
    Query,
    /// Last, because the vertex array holds this binding.
    ElementArray,
}

gl_enum!(BufferTarget, "buffer target" {
    GL_ARRAY_BUFFER => Array,
    GL_PIXEL_PACK_BUFFER => PixelPack,
    GL_PIXEL_UNPACK_BUFFER => PixelUnpack,
    GL_COPY_READ_BUFFER => CopyRead,
    GL_COPY_WRITE_BUFFER => CopyWrite,
    GL_TEXTURE_BUFFER => Texture,
    GL_TRANSFORM_FEEDBACK_BUFFER => TransformFeedback,
    GL_UNIFORM_BUFFER => Uniform,
    GL_SHADER_STORAGE_BUFFER => ShaderStorage,
    GL_ATOMIC_COUNTER_BUFFER => AtomicCounter,
    GL_DRAW_INDIRECT_BUFFER => DrawIndirect,
    GL_DISPATCH_INDIRECT_BUFFER => DispatchIndirect,
    GL_PARAMETER_BUFFER => Parameter,
    GL_QUERY_BUFFER => Query,
    GL_ELEMENT_ARRAY_BUFFER => ElementArray,
});

/// A command's buffer, which lets one method serve `glBufferFoo` and `glNamedBufferFoo`.
#[derive(Clone, Copy)]
pub enum BufferRef {
    Bound(BufferTarget),
    Named(u32),
}

impl Arg<Enum> for BufferRef {
    fn from_c(target: Enum) -> Result<Self> {
        BufferTarget::from_gl(target.0).map(Self::Bound)
    }
}

impl Arg<u32> for BufferRef {
    fn from_c(name: u32) -> Result<Self> {
        Ok(Self::Named(name))
    }
}

pub type Binding = Option<Object<Buffer>>;

pub fn name_of(binding: &Binding) -> u32 {
    binding.as_ref().map_or(0, Object::name)
}

impl Context {
    pub(in crate::gl) fn buffer_binding(&self, target: BufferTarget) -> &Binding {
        self.buffers.bound.get(target as usize).unwrap_or(&self.vertex.array.elements)
    }

    pub(in crate::gl) fn buffer_binding_mut(&mut self, target: BufferTarget) -> &mut Binding {
        self.buffers.bound.get_mut(target as usize).unwrap_or(&mut self.vertex.array.elements)
    }

    /// The bytes of the buffer that is bound to `target`, if there is one. It must not be mapped.
    #[inline]
    pub(in crate::gl) fn buffer_contents(&self, target: BufferTarget) -> Result<Option<Arc<Storage>>> {
        self.buffer_binding(target).as_ref().map(|buffer| buffer.lock().contents().cloned()).transpose()
    }

    pub(super) fn check_buffer_target(&self, target: BufferTarget) -> Result {
        require(self.has_enum(target.to_gl()), invalid_enum("unknown buffer target"))
    }

    pub(in crate::gl) fn named_buffer(&self, name: u32) -> Result<Object<Buffer>> {
        self.shared.buffers.get(name).ok_or(invalid_operation("the name is not that of a buffer"))
    }

    pub(super) fn buffer(&self, which: BufferRef) -> Result<Object<Buffer>> {
        match which {
            BufferRef::Named(name) => self.named_buffer(name),
            BufferRef::Bound(target) => {
                self.check_buffer_target(target)?;
                self.buffer_binding(target).clone().ok_or(invalid_operation("no buffer is bound to the target"))
            }
        }
    }

    /// Call before changing a buffer's bytes.
    pub(in crate::gl) fn prepare_buffer_write(&mut self, buffer: &Buffer) {
        if buffer.is_sampled {
            self.renderer.flush();
        }
    }

    #[doc(alias = "glCreateBuffers")]
    pub fn create_buffers(&mut self, count: usize, names: Out<u32>) -> Result {
        let empty = Arc::new(Storage::zeroed(0)?);
        self.shared.buffers.create(count, names, || Some(Buffer::new(empty.clone())))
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
        *self.buffer_binding_mut(target) = self.buffer_to_bind(name)?;
        Ok(())
    }

    pub(in crate::gl) fn buffer_to_bind(&self, name: u32) -> Result<Binding> {
        if name == 0 {
            return Ok(None);
        }
        let buffers = &self.shared.buffers;
        if let Some(buffer) = buffers.get(name) {
            return Ok(Some(buffer));
        }
        let may_create = !self.has(CORE) || buffers.is_taken(name);
        require(may_create, invalid_operation("the name did not come from glGenBuffers"))?;
        let empty = Arc::new(Storage::zeroed(0)?);
        buffers.get_or_create(name, || Buffer::new(empty)).map(Some)
    }

    #[doc(alias = "glDeleteBuffers")]
    pub fn delete_buffers(&mut self, count: usize, names: In<u32>) -> Result {
        for name in names.iter(count)? {
            let Some(buffer) = self.shared.buffers.remove(name) else { continue };
            buffer.lock().mapping = None;
            self.unbind_indexed(&buffer);
            for binding in self.buffers.bound.iter_mut().chain(self.vertex.array.buffers_mut()) {
                binding.take_if(|bound| *bound == buffer);
            }
        }
        Ok(())
    }

    #[doc(alias = "glGet{,Named}BufferParameter{i,i64}v")]
    pub fn get_buffer_parameter(&mut self, which: BufferRef, name: GLenum, reply: Reply) -> Result {
        let buffer = self.buffer(which)?;
        let buffer = buffer.lock();
        let mapping = buffer.mapping.unwrap_or_default();
        match name {
            GL_BUFFER_SIZE => reply.send(buffer.storage.span().len()),
            GL_BUFFER_USAGE => reply.send(buffer.usage),
            GL_BUFFER_ACCESS => reply.send(if self.has(ES) { GL_WRITE_ONLY } else { buffer.access }),
            GL_BUFFER_MAPPED => reply.send(buffer.mapping.is_some()),
            GL_BUFFER_ACCESS_FLAGS => reply.send(mapping.flags),
            GL_BUFFER_MAP_OFFSET => reply.send(mapping.offset),
            GL_BUFFER_MAP_LENGTH => reply.send(mapping.length),
            GL_BUFFER_IMMUTABLE_STORAGE if self.has_enum(name) => reply.send(buffer.immutable_flags.is_some()),
            GL_BUFFER_STORAGE_FLAGS if self.has_enum(name) => {
                reply.send(if buffer.is_defined { buffer.storage_flags() } else { 0 })
            }
            _ => Err(invalid_enum("unknown buffer parameter")),
        }
    }
}

state_table! {
    fn buffer_state(gl) {
        GL_ARRAY_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::Array)),
        GL_ELEMENT_ARRAY_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::ElementArray)),
        GL_COPY_READ_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::CopyRead)),
        GL_COPY_WRITE_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::CopyWrite)),
        GL_TEXTURE_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::Texture)),
        GL_TRANSFORM_FEEDBACK_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::TransformFeedback)),
        GL_UNIFORM_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::Uniform)),
        GL_SHADER_STORAGE_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::ShaderStorage)),
        GL_ATOMIC_COUNTER_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::AtomicCounter)),
        GL_DRAW_INDIRECT_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::DrawIndirect)),
        GL_DISPATCH_INDIRECT_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::DispatchIndirect)),
        GL_PARAMETER_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::Parameter)),
        GL_QUERY_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::Query)),
        GL_PIXEL_PACK_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::PixelPack)),
        GL_PIXEL_UNPACK_BUFFER_BINDING => name_of(gl.buffer_binding(BufferTarget::PixelUnpack)),
    }
}
