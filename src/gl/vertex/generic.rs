//! Generic vertex attributes: their current values and their arrays.

use super::array::{ComponentType, Element, Layout};
use super::buffer::name_of;
use super::{Attribute, BufferTarget};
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

impl ComponentType {
    fn apis(self) -> Apis {
        match self {
            Self::Int | Self::UnsignedInt => Apis::NOT_ES2,
            Self::Double => Apis::DESKTOP,
            _ => Apis::ALL,
        }
    }
}

impl Context {
    /// Within a primitive, attribute 0 is the position and makes a vertex.
    #[inline]
    fn set_generic(&mut self, index: Generic, value: [f32; 4]) -> Result {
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

    #[doc(alias = "glVertexAttribPointer")]
    pub fn vertex_attrib_pointer(
        &mut self,
        index: Generic,
        size: i32,
        component: ComponentType,
        normalized: bool,
        stride: usize,
        at: In<u8>,
    ) -> Result {
        require(self.is(component.apis()), invalid_enum("the array cannot have that type"))?;
        require((1..=4).contains(&size), invalid_value("the array cannot have that many components"))?;
        let element = Element { size: size as u8, component, normalized };
        let buffer = self.buffer_binding(BufferTarget::Array).clone();
        self.vertex.array.point(index.attribute(), element, stride as u32, buffer, at);
        Ok(())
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

    #[doc(alias = "glGetVertexAttrib{f,d,i}v")]
    pub fn get_vertex_attrib(&mut self, index: Generic, name: GLenum, reply: Reply) -> Result {
        let (array, attribute) = (&self.vertex.array, index.attribute());
        let Layout { element, given_stride, .. } = array.layouts[attribute.index()];
        match name {
            GL_VERTEX_ATTRIB_ARRAY_ENABLED => reply.send(array.is_enabled(attribute)),
            GL_VERTEX_ATTRIB_ARRAY_SIZE => reply.send(element.size),
            GL_VERTEX_ATTRIB_ARRAY_TYPE => reply.send(element.component),
            GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => reply.send(element.normalized),
            GL_VERTEX_ATTRIB_ARRAY_STRIDE => reply.send(given_stride),
            GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => reply.send(name_of(&array.stream(attribute).buffer)),
            GL_CURRENT_VERTEX_ATTRIB => {
                require(index.0 != 0 || !self.is(Apis::COMPAT), invalid_operation("attribute 0 has no current value"))?;
                reply.send(self.current(attribute))
            }
            _ => Err(invalid_enum("unknown vertex attribute parameter")),
        }
    }

    #[doc(alias = "glGetVertexAttribPointerv")]
    pub fn get_vertex_attrib_pointer(&mut self, index: Generic, name: GLenum, pointer: Out<usize>) -> Result {
        require(name == GL_VERTEX_ATTRIB_ARRAY_POINTER, invalid_enum("unknown vertex attribute pointer"))?;
        pointer.set(0, self.vertex.array.stream(index.attribute()).offset);
        Ok(())
    }
}
