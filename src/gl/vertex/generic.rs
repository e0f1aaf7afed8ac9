//! Generic vertex attributes: their current values and their arrays.

use super::Attribute;
use super::array::{Layout, VertexArray};
use super::element::{BGRA, ComponentType, Conversion, Element};
use crate::gl::buffer::name_of;
use crate::gl::prelude::*;
use crate::glsl::resources::MAX_VERTEX_ATTRIBS;

/// The index of a generic attribute.
#[derive(Clone, Copy)]
pub struct Generic(pub usize);

impl Arg<u32> for Generic {
    #[inline]
    fn from_c(index: u32) -> Result<Self> {
        let index = index as usize;
        require(index < MAX_VERTEX_ATTRIBS, invalid_value("there is no such vertex attribute")).map(|()| Self(index))
    }
}

impl Generic {
    pub(super) fn attribute(self) -> Attribute {
        Attribute::generic(self.0)
    }
}

/// The components of a command such as `glVertexAttribI2i`, completed from (0, 0, 0, 1), as bits.
pub struct IntVector([f32; 4]);

impl<T: Copy + Into<i64>, const N: usize> Arg<[T; N]> for IntVector {
    #[inline]
    fn from_c(values: [T; N]) -> Result<Self> {
        let component = |index: usize| values.get(index).map_or(u32::from(index == 3), |&value| value.into() as u32);
        Ok(Self(std::array::from_fn(|index| f32::from_bits(component(index)))))
    }
}

impl VertexArray {
    pub(super) fn parameter(&self, index: Generic, name: GLenum, features: Features) -> Result<Value> {
        let attribute = index.attribute();
        let Layout { element, given_stride, relative_offset, stream, .. } = self.layouts[attribute.index()];
        Ok(match name {
            GL_VERTEX_ATTRIB_ARRAY_ENABLED => self.is_enabled(attribute).into(),
            GL_VERTEX_ATTRIB_ARRAY_SIZE => element.size.into(),
            GL_VERTEX_ATTRIB_ARRAY_TYPE => element.component.into(),
            GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => (element.conversion == Conversion::Normalize).into(),
            GL_VERTEX_ATTRIB_ARRAY_STRIDE => given_stride.into(),
            GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => name_of(&self.streams[stream].buffer).into(),
            GL_VERTEX_ATTRIB_ARRAY_INTEGER => (element.conversion == Conversion::Keep && !element.is_long()).into(),
            GL_VERTEX_ATTRIB_ARRAY_DIVISOR => self.streams[stream].divisor.into(),
            GL_VERTEX_ATTRIB_ARRAY_LONG if features.has(DESKTOP) => element.is_long().into(),
            GL_VERTEX_ATTRIB_RELATIVE_OFFSET if features.has_enum(name) => relative_offset.into(),
            GL_VERTEX_ATTRIB_BINDING if features.has_enum(name) => (stream - Attribute::generic(0).index()).into(),
            _ => return Err(invalid_enum("unknown vertex attribute parameter")),
        })
    }
}

impl Context {
    /// Within a primitive, attribute 0 is the position and makes a vertex.
    #[inline]
    pub(super) fn set_generic(&mut self, index: Generic, value: [f32; 4]) -> Result {
        if index.0 == 0 && (self.is_inside_primitive() || self.lists.compiler().is_some()) {
            self.emit_vertex(value)
        } else {
            self.set_current(index.attribute(), value)
        }
    }

    #[doc(alias("glVertexAttrib{1,2,3,4}{s,f,d}{,v}", "glVertexAttrib4{b,i,ub,us,ui}v"))]
    #[inline]
    pub fn vertex_attrib(&mut self, index: Generic, value: Vector) -> Result {
        self.set_generic(index, value.0)
    }

    #[doc(alias("glVertexAttrib4N{b,s,i,ub,us,ui}v", "glVertexAttrib4Nub"))]
    #[inline]
    pub fn vertex_attrib_normalized(&mut self, index: Generic, value: Normalized) -> Result {
        self.set_generic(index, value.0)
    }

    #[doc(alias("glVertexAttribI{1,2,3,4}{i,ui}{,v}", "glVertexAttribI4{b,s,ub,us}v"))]
    #[inline]
    pub fn vertex_attrib_integer(&mut self, index: Generic, value: IntVector) -> Result {
        self.set_generic(index, value.0)
    }

    #[inline]
    pub(super) fn generic_element(
        &self,
        size: i32,
        component: ComponentType,
        conversion: Conversion,
    ) -> Result<Element> {
        let is_kept = conversion == Conversion::Keep;
        let has_type = self.has(component.providers()) && (component.is_integer() || !is_kept);
        require(has_type, invalid_enum("the array cannot have that type"))?;
        let has_size = (1..=4).contains(&size) || size == BGRA && !is_kept && self.has(DESKTOP);
        require(has_size, invalid_value("the array cannot have that many components"))?;
        Element { size, component, conversion }.check()
    }

    #[doc(alias = "glVertexAttribPointer")]
    pub fn vertex_attrib_pointer(
        &mut self,
        index: Generic,
        size: i32,
        component: ComponentType,
        conversion: Conversion,
        stride: usize,
        at: In<u8>,
    ) -> Result {
        self.point_array(index.attribute(), self.generic_element(size, component, conversion)?, stride, at)
    }

    #[doc(alias = "glVertexAttribIPointer")]
    pub fn vertex_attrib_integer_pointer(
        &mut self,
        index: Generic,
        size: i32,
        of: ComponentType,
        stride: usize,
        at: In<u8>,
    ) -> Result {
        self.vertex_attrib_pointer(index, size, of, Conversion::Keep, stride, at)
    }

    #[doc(alias = "glEnableVertexAttribArray")]
    pub fn enable_vertex_attrib_array(&mut self, index: Generic) -> Result {
        self.vertex.array.set_enabled(index.attribute(), true);
        Ok(())
    }

    #[doc(alias = "glDisableVertexAttribArray")]
    pub fn disable_vertex_attrib_array(&mut self, index: Generic) -> Result {
        self.vertex.array.set_enabled(index.attribute(), false);
        Ok(())
    }

    /// `current` says how to read the bits of the current value.
    pub(super) fn send_vertex_attrib(
        &self,
        index: Generic,
        name: GLenum,
        reply: Reply,
        current: impl Fn([f32; 4]) -> Value,
    ) -> Result {
        if name != GL_CURRENT_VERTEX_ATTRIB {
            return reply.send(self.vertex.array.parameter(index, name, self.features)?);
        }
        require(index.0 != 0 || !self.has(COMPAT), invalid_operation("attribute 0 has no current value"))?;
        reply.send(current(self.current(index.attribute())))
    }

    #[doc(alias = "glGetVertexAttrib{f,d,i}v")]
    pub fn get_vertex_attrib(&mut self, index: Generic, name: GLenum, reply: Reply) -> Result {
        self.send_vertex_attrib(index, name, reply, Value::from)
    }

    #[doc(alias = "glGetVertexAttribIiv")]
    pub fn get_vertex_attrib_signed(&mut self, index: Generic, name: GLenum, reply: Reply) -> Result {
        self.send_vertex_attrib(index, name, reply, |bits| bytemuck::cast::<_, [i32; 4]>(bits).into())
    }

    #[doc(alias = "glGetVertexAttribIuiv")]
    pub fn get_vertex_attrib_unsigned(&mut self, index: Generic, name: GLenum, reply: Reply) -> Result {
        self.send_vertex_attrib(index, name, reply, |bits| bits.map(f32::to_bits).into())
    }

    pub(in crate::gl) fn generic_pointer(&self, index: Generic) -> usize {
        self.vertex.array.stream(index.attribute()).offset
    }

    #[doc(alias = "glGetVertexAttribPointerv")]
    pub fn get_vertex_attrib_pointer(&mut self, index: Generic, name: GLenum, pointer: Out<usize>) -> Result {
        require(name == GL_VERTEX_ATTRIB_ARRAY_POINTER, invalid_enum("unknown vertex attribute pointer"))?;
        pointer.set(0, self.generic_pointer(index));
        Ok(())
    }
}
