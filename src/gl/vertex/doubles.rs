//! Generic attributes that reach the shader as doubles. Their last two components travel as an attribute of their own.

use super::Generic;
use super::element::{ComponentType, Conversion, Element};
use crate::gl::prelude::*;

fn double_element(size: i32, component: ComponentType) -> Result<Element> {
    require(component == ComponentType::Double, invalid_enum("the array cannot have that type"))?;
    require((1..=4).contains(&size), invalid_value("the array cannot have that many components"))?;
    Ok(Element { size, component, conversion: Conversion::Keep })
}

/// The components of a command such as `glVertexAttribL2d`, completed from (0, 0, 0, 1), as the bits of both halves.
pub struct LongVector([[f32; 4]; 2]);

impl<const N: usize> Arg<[f64; N]> for LongVector {
    fn from_c(values: [f64; N]) -> Result<Self> {
        let mut all = [0.0, 0.0, 0.0, 1.0];
        all[..N].copy_from_slice(&values);
        Ok(Self(bytemuck::cast(all)))
    }
}

impl Context {
    #[doc(alias = "glVertexAttribL{1,2,3,4}d{,v}")]
    pub fn vertex_attrib_double(&mut self, index: Generic, value: LongVector) -> Result {
        self.set_current(index.attribute().upper_half(), value.0[1])?;
        self.set_generic(index, value.0[0])
    }

    #[doc(alias = "glVertexAttribLPointer")]
    pub fn double_pointer(
        &mut self,
        index: Generic,
        size: i32,
        of: ComponentType,
        stride: usize,
        at: In<u8>,
    ) -> Result {
        self.point_array(index.attribute(), double_element(size, of)?, stride, at)
    }

    #[doc(alias = "glVertexArrayAttribLFormat")]
    pub fn array_double_format(
        &mut self,
        array: u32,
        index: Generic,
        size: i32,
        of: ComponentType,
        offset: u32,
    ) -> Result {
        self.set_attrib_format(array, index, double_element(size, of), offset)
    }

    #[doc(alias = "glVertexAttribLFormat")]
    pub fn attrib_double_format(&mut self, index: Generic, size: i32, of: ComponentType, offset: u32) -> Result {
        self.array_double_format(self.array_with_bindings()?, index, size, of, offset)
    }

    #[doc(alias = "glGetVertexAttribLdv")]
    pub fn get_vertex_attrib_double(&mut self, index: Generic, name: GLenum, reply: Reply) -> Result {
        let upper = self.current(index.attribute().upper_half());
        self.send_vertex_attrib(index, name, reply, |lower| bytemuck::cast::<_, [f64; 4]>([lower, upper]).into())
    }
}
