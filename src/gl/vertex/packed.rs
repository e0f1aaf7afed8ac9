//! The per-vertex commands that take their components packed into one word.

use super::element::{self, ComponentType, Conversion, Element};
use super::{Attribute, Generic};
use crate::gl::args::Shape;
use crate::gl::fixed::CoordUnit;
use crate::gl::prelude::*;
use crate::sys::memory::Span;

fn unpack(shape: Shape, component: ComponentType, conversion: Conversion, word: [u32; 1]) -> Result<[f32; 4]> {
    require(component.is_packed(), invalid_enum("the type is not a packed one"))?;
    Ok(element::decode(Element { size: shape.rows.into(), component, conversion }.format(), Span::of(&word)))
}

impl Context {
    #[doc(alias = "glVertexP{2,3,4}ui{,v}")]
    pub fn packed_vertex(&mut self, shape: Shape, of: ComponentType, word: [u32; 1]) -> Result {
        self.emit_vertex(unpack(shape, of, Conversion::ToFloat, word)?)
    }

    #[doc(alias = "glNormalP3ui{,v}")]
    pub fn packed_normal(&mut self, shape: Shape, of: ComponentType, word: [u32; 1]) -> Result {
        self.set_current(Attribute::NORMAL, unpack(shape, of, Conversion::Normalize, word)?)
    }

    #[doc(alias = "glColorP{3,4}ui{,v}")]
    pub fn packed_color(&mut self, shape: Shape, of: ComponentType, word: [u32; 1]) -> Result {
        self.set_current(Attribute::COLOR, unpack(shape, of, Conversion::Normalize, word)?)
    }

    #[doc(alias = "glSecondaryColorP3ui{,v}")]
    pub fn packed_secondary_color(&mut self, shape: Shape, of: ComponentType, word: [u32; 1]) -> Result {
        self.set_current(Attribute::SECONDARY_COLOR, unpack(shape, of, Conversion::Normalize, word)?)
    }

    #[doc(alias = "glTexCoordP{1,2,3,4}ui{,v}")]
    pub fn packed_tex_coord(&mut self, shape: Shape, of: ComponentType, word: [u32; 1]) -> Result {
        self.packed_multi_tex_coord(shape, CoordUnit(0), of, word)
    }

    #[doc(alias = "glMultiTexCoordP{1,2,3,4}ui{,v}")]
    pub fn packed_multi_tex_coord(
        &mut self,
        shape: Shape,
        unit: CoordUnit,
        of: ComponentType,
        word: [u32; 1],
    ) -> Result {
        self.set_current(Attribute::tex_coord(unit.0), unpack(shape, of, Conversion::ToFloat, word)?)
    }

    #[doc(alias = "glVertexAttribP{1,2,3,4}ui{,v}")]
    pub fn packed_attrib(
        &mut self,
        shape: Shape,
        index: Generic,
        of: ComponentType,
        conversion: Conversion,
        word: [u32; 1],
    ) -> Result {
        if of == ComponentType::PackedFloats && shape.rows < 4 && self.has(of.providers()) {
            let all = element::decode(Element { size: 3, component: of, conversion }.format(), Span::of(&word));
            let given = |at: usize| if at < shape.rows.into() { all[at] } else { f32::from(at == 3) };
            return self.set_generic(index, std::array::from_fn(given));
        }
        self.set_generic(index, unpack(shape, of, conversion, word)?)
    }
}
