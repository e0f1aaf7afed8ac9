//! Materials. They are kept among the current vertex attributes, since they too can change at any vertex.

use crate::gl::faces::Faces;
use crate::gl::prelude::*;
use crate::render::fixed::{Attribute, Property};

pub const MAX_SHININESS: f32 = 128.0;

/// The attributes that a face and a parameter name mean together, as bits.
fn materials(faces: Faces, name: GLenum) -> Result<u64> {
    let properties: &[Property] = match name {
        GL_AMBIENT => &[Property::Ambient],
        GL_DIFFUSE => &[Property::Diffuse],
        GL_AMBIENT_AND_DIFFUSE => &[Property::Ambient, Property::Diffuse],
        GL_SPECULAR => &[Property::Specular],
        GL_EMISSION => &[Property::Emission],
        GL_SHININESS => &[Property::Shininess],
        GL_COLOR_INDEXES => &[Property::ColorIndexes],
        _ => return Err(invalid_enum("unknown material parameter")),
    };
    let of_face = |face| properties.iter().map(move |&property| Attribute::material(face, property).bit());
    Ok(faces.range().flat_map(of_face).sum())
}

/// The materials that follow the current colour while `GL_COLOR_MATERIAL` is enabled.
#[derive(Clone)]
pub struct ColorMaterial {
    pub faces: Faces,
    pub name: GLenum,
    attributes: u64,
}

impl ColorMaterial {
    fn new(faces: Faces, name: GLenum) -> Result<Self> {
        require(!matches!(name, GL_SHININESS | GL_COLOR_INDEXES), invalid_enum("the parameter is not a colour"))?;
        Ok(Self { faces, name, attributes: materials(faces, name)? })
    }
}

impl Default for ColorMaterial {
    fn default() -> Self {
        Self::new(Faces::Both, GL_AMBIENT_AND_DIFFUSE).expect("those are colours")
    }
}

impl Context {
    #[inline]
    pub(super) fn tracked_materials(&self) -> u64 {
        if self.enables.has(Cap::ColorMaterial) { self.fixed.lighting.color_material.attributes } else { 0 }
    }

    /// Copies the current colour to the materials that follow it. Shading reads the colour itself, so vertices that are
    /// held back are not affected.
    #[inline]
    pub(in crate::gl) fn track_color(&mut self) {
        for material in Attribute::each_in(self.tracked_materials()) {
            self.vertex.current[material] = self.current(Attribute::COLOR);
        }
    }

    #[doc(alias = "glColorMaterial")]
    pub fn color_material(&mut self, faces: Faces, name: GLenum) -> Result {
        self.fixed.lighting.color_material = ColorMaterial::new(faces, name)?;
        self.track_color();
        Ok(())
    }

    #[doc(alias = "glMaterial{f,i}{,v}")]
    pub fn material(&mut self, faces: Faces, name: GLenum, params: Params) -> Result {
        require(faces == Faces::Both || !self.has(ES11), invalid_enum("both faces have one material in this API"))?;
        let attributes = materials(faces, name)? & !self.tracked_materials();
        let value = match name {
            GL_SHININESS => [params.float_in(0.0..=MAX_SHININESS)?, 0.0, 0.0, 1.0],
            GL_COLOR_INDEXES => {
                params.floats().map(|[ambient, diffuse, specular]| [ambient, diffuse, specular, 1.0])?
            }
            _ => params.padded().color()?,
        };
        Attribute::each_in(attributes).try_for_each(|attribute| self.set_current(attribute, value))
    }

    #[doc(alias = "glGetMaterial{f,i}v")]
    pub fn get_material(&mut self, face: Faces, name: GLenum, reply: Reply) -> Result {
        let attributes = materials(face, name)?;
        require(attributes.is_power_of_two(), invalid_enum("only one parameter of one face can be asked for"))?;
        let value = self.current(Attribute::at(attributes.trailing_zeros() as usize));
        reply.send(match name {
            GL_SHININESS => value[0].into(),
            GL_COLOR_INDEXES => Value::list(&value[..3]),
            _ => Value::normalized(&value),
        })
    }
}
