//! The formats of generic attributes apart from the buffers that they read, for the bound vertex array or a named one.

use super::array::Stream;
use super::element::{ComponentType, Conversion, Element};
use super::generic::Generic;
use crate::gl::buffer::{Binding, name_of};
use crate::gl::prelude::*;
use crate::glsl::resources::MAX_VERTEX_ATTRIBS;

pub const MAX_RELATIVE_OFFSET: u32 = 2047;
pub const MAX_STRIDE: usize = 1 << 20;
const DEFAULT_STRIDE: usize = 16;

#[inline]
pub fn check_stride(stride: usize) -> Result {
    require(stride <= MAX_STRIDE, invalid_value("the stride is too large"))
}

impl Stream {
    fn parameter(&self, name: GLenum) -> Option<Value> {
        Some(match name {
            GL_VERTEX_BINDING_BUFFER => name_of(&self.buffer).into(),
            GL_VERTEX_BINDING_OFFSET => self.offset.into(),
            GL_VERTEX_BINDING_STRIDE => self.stride.into(),
            GL_VERTEX_BINDING_DIVISOR => self.divisor.into(),
            _ => return None,
        })
    }
}

impl Context {
    fn stream_of(&mut self, array: u32, binding: Generic) -> Result<&mut Stream> {
        Ok(&mut self.array_named(array)?.streams[binding.attribute().index()])
    }

    /// The bound vertex array, for the commands that in OpenGL ES cannot change the default one.
    pub(super) fn array_with_bindings(&self) -> Result<u32> {
        let name = self.bound_array_name()?;
        require(name != 0 || !self.has(ES), invalid_operation("no vertex array object is bound")).map(|()| name)
    }

    /// For the commands that do not create a buffer by binding its name.
    pub(in crate::gl) fn existing_buffer(&self, name: u32) -> Result<Binding> {
        (name != 0).then(|| self.named_buffer(name)).transpose()
    }

    pub(in crate::gl) fn vertex_binding_state(&mut self, name: GLenum, index: u32) -> Result<Option<Value>> {
        if !self.has_enum(GL_VERTEX_BINDING_OFFSET) || self.vertex.array.streams[0].parameter(name).is_none() {
            return Ok(None);
        }
        Ok(self.vertex.array.streams[Generic::from_c(index)?.attribute().index()].parameter(name))
    }

    #[doc(alias = "glEnableVertexArrayAttrib")]
    pub fn enable_array_attrib(&mut self, array: u32, index: Generic) -> Result {
        self.array_named(array).map(|array| array.set_enabled(index.attribute(), true))
    }

    #[doc(alias = "glDisableVertexArrayAttrib")]
    pub fn disable_array_attrib(&mut self, array: u32, index: Generic) -> Result {
        self.array_named(array).map(|array| array.set_enabled(index.attribute(), false))
    }

    #[doc(alias = "glVertexArrayElementBuffer")]
    pub fn array_element_buffer(&mut self, array: u32, buffer: u32) -> Result {
        self.array_named(array)?.elements = self.existing_buffer(buffer)?;
        Ok(())
    }

    #[doc(alias = "glVertexArrayVertexBuffer")]
    pub fn array_vertex_buffer(
        &mut self,
        array: u32,
        binding: Generic,
        buffer: u32,
        offset: usize,
        stride: usize,
    ) -> Result {
        self.array_named(array)?;
        check_stride(stride)?;
        let is_known = buffer == 0 || !self.has(ES) || self.shared.buffers.is_taken(buffer);
        require(is_known, invalid_operation("the name is not that of a buffer"))?;
        let buffer = self.buffer_to_bind(buffer)?;
        self.stream_of(array, binding).map(|stream| stream.set_buffer(buffer, offset, stride as u32))
    }

    #[doc(alias = "glBindVertexBuffer")]
    pub fn bind_vertex_buffer(&mut self, binding: Generic, buffer: u32, offset: usize, stride: usize) -> Result {
        self.array_vertex_buffer(self.array_with_bindings()?, binding, buffer, offset, stride)
    }

    /// A binding with bad arguments stays as it is, and the others change.
    #[doc(alias = "glVertexArrayVertexBuffers")]
    pub fn array_vertex_buffers(
        &mut self,
        array: u32,
        first: u32,
        count: usize,
        buffers: In<u32>,
        offsets: In<isize>,
        strides: In<i32>,
    ) -> Result {
        self.array_named(array)?;
        require(first as usize + count <= MAX_VERTEX_ATTRIBS, invalid_operation("there are not so many bindings"))?;
        let bind = |index: usize| {
            let binding = Generic(first as usize + index);
            let Ok(buffer) = buffers.get(index) else {
                return self.array_vertex_buffer(array, binding, 0, 0, DEFAULT_STRIDE);
            };
            let (offset, stride) = (usize::from_c(offsets.get(index)?)?, usize::from_c(strides.get(index)?)?);
            self.existing_buffer(buffer)?;
            self.array_vertex_buffer(array, binding, buffer, offset, stride)
        };
        (0..count).map(bind).reduce(Result::and).unwrap_or(Ok(()))
    }

    #[doc(alias = "glBindVertexBuffers")]
    pub fn bind_vertex_buffers(
        &mut self,
        first: u32,
        count: usize,
        buffers: In<u32>,
        offsets: In<isize>,
        strides: In<i32>,
    ) -> Result {
        self.array_vertex_buffers(self.bound_array_name()?, first, count, buffers, offsets, strides)
    }

    #[doc(alias = "glVertexArrayAttribFormat")]
    pub fn array_attrib_format(
        &mut self,
        array: u32,
        index: Generic,
        size: i32,
        component: ComponentType,
        conversion: Conversion,
        offset: u32,
    ) -> Result {
        self.set_attrib_format(array, index, self.generic_element(size, component, conversion), offset)
    }

    pub(super) fn set_attrib_format(
        &mut self,
        array: u32,
        index: Generic,
        element: Result<Element>,
        offset: u32,
    ) -> Result {
        let layout = &mut self.array_named(array)?.layouts[index.attribute().index()];
        require(offset <= MAX_RELATIVE_OFFSET, invalid_value("the relative offset is too large"))?;
        layout.set_element(element?, offset);
        Ok(())
    }

    #[doc(alias = "glVertexArrayAttribIFormat")]
    pub fn array_integer_format(
        &mut self,
        array: u32,
        index: Generic,
        size: i32,
        of: ComponentType,
        offset: u32,
    ) -> Result {
        self.array_attrib_format(array, index, size, of, Conversion::Keep, offset)
    }

    #[doc(alias = "glVertexAttribFormat")]
    pub fn attrib_format(
        &mut self,
        index: Generic,
        size: i32,
        of: ComponentType,
        conversion: Conversion,
        offset: u32,
    ) -> Result {
        self.array_attrib_format(self.array_with_bindings()?, index, size, of, conversion, offset)
    }

    #[doc(alias = "glVertexAttribIFormat")]
    pub fn attrib_integer_format(&mut self, index: Generic, size: i32, of: ComponentType, offset: u32) -> Result {
        self.attrib_format(index, size, of, Conversion::Keep, offset)
    }

    #[doc(alias = "glVertexArrayAttribBinding")]
    pub fn array_attrib_binding(&mut self, array: u32, index: Generic, binding: Generic) -> Result {
        self.array_named(array)?.layouts[index.attribute().index()].stream = binding.attribute().index();
        Ok(())
    }

    #[doc(alias = "glVertexAttribBinding")]
    pub fn attrib_binding(&mut self, index: Generic, binding: Generic) -> Result {
        self.array_attrib_binding(self.array_with_bindings()?, index, binding)
    }

    #[doc(alias = "glVertexArrayBindingDivisor")]
    pub fn array_binding_divisor(&mut self, array: u32, binding: Generic, divisor: u32) -> Result {
        self.stream_of(array, binding).map(|stream| stream.divisor = divisor)
    }

    #[doc(alias = "glVertexBindingDivisor")]
    pub fn binding_divisor(&mut self, binding: Generic, divisor: u32) -> Result {
        self.array_binding_divisor(self.array_with_bindings()?, binding, divisor)
    }

    #[doc(alias = "glVertexAttribDivisor")]
    pub fn attrib_divisor(&mut self, index: Generic, divisor: u32) -> Result {
        let array = self.bound_array_name()?;
        self.array_attrib_binding(array, index, index)?;
        self.array_binding_divisor(array, index, divisor)
    }

    #[doc(alias = "glGetVertexArrayiv")]
    pub fn get_vertex_array(&mut self, array: u32, name: GLenum, reply: Reply) -> Result {
        let elements = name_of(&self.array_named(array)?.elements);
        require(name == GL_ELEMENT_ARRAY_BUFFER_BINDING, invalid_enum("unknown vertex array parameter"))?;
        reply.send(elements)
    }

    #[doc(alias = "glGetVertexArrayIndexed{,64}iv")]
    pub fn get_vertex_array_indexed(&mut self, array: u32, index: Generic, name: GLenum, reply: Reply) -> Result {
        let features = self.features;
        let of_stream = self.stream_of(array, index)?.parameter(name);
        let is_known = !matches!(reply, Reply::Longs(_)) || name == GL_VERTEX_BINDING_OFFSET;
        require(is_known, invalid_enum("only the offset of a binding has 64 bits"))?;
        match of_stream {
            Some(value) => reply.send(value),
            None => reply.send(self.array_named(array)?.parameter(index, name, features)?),
        }
    }
}
