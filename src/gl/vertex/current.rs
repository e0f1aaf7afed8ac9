//! The current value of each vertex attribute, and the commands that set them.

use super::Attribute;
use crate::gl::fixed::CoordUnit;
use crate::gl::prelude::*;
use crate::render::{VertexInput, fixed::Property};
use std::ops::{Index, IndexMut};

#[derive(Clone)]
pub struct Current([[f32; 4]; Attribute::COUNT]);

impl Default for Current {
    fn default() -> Self {
        let mut current = Self([[0.0, 0.0, 0.0, 1.0]; _]);
        current[Attribute::NORMAL][2] = 1.0;
        current[Attribute::COLOR] = [1.0; 4];
        current[Attribute::INDEX][0] = 1.0;
        current[Attribute::EDGE_FLAG][0] = 1.0;
        for face in 0..2 {
            current[Attribute::material(face, Property::Ambient)] = [0.2, 0.2, 0.2, 1.0];
            current[Attribute::material(face, Property::Diffuse)] = [0.8, 0.8, 0.8, 1.0];
            current[Attribute::material(face, Property::ColorIndexes)] = [0.0, 1.0, 1.0, 1.0];
        }
        current
    }
}

pub type Materials = [[f32; 4]; Attribute::COUNT - Attribute::FIRST_MATERIAL];

impl Current {
    #[inline]
    pub fn materials(&self) -> &Materials {
        self.0.last_chunk().expect("they are among the attributes")
    }

    /// Takes from `saved` the attributes whose bits are in `attributes`.
    pub fn restore(&mut self, saved: &Self, attributes: u64) {
        for attribute in Attribute::each_in(attributes).take_while(|attribute| attribute.index() < Attribute::COUNT) {
            self[attribute] = saved[attribute];
        }
    }

    #[inline]
    pub fn input(&self, attribute: Attribute) -> VertexInput<'static> {
        VertexInput::Constant(self[attribute].map(f32::to_bits))
    }
}

impl Index<Attribute> for Current {
    type Output = [f32; 4];

    #[inline]
    fn index(&self, attribute: Attribute) -> &[f32; 4] {
        &self.0[attribute.index()]
    }
}

impl IndexMut<Attribute> for Current {
    #[inline]
    fn index_mut(&mut self, attribute: Attribute) -> &mut [f32; 4] {
        &mut self.0[attribute.index()]
    }
}

impl Context {
    pub(in crate::gl) fn current(&self, attribute: Attribute) -> [f32; 4] {
        self.vertex.current[attribute]
    }

    #[doc(alias = "glVertex{2,3,4}{s,i,f,d}{,v}")]
    #[inline(always)]
    pub fn vertex(&mut self, position: Vector) -> Result {
        self.emit_vertex(position.0)
    }

    #[doc(alias = "glNormal3{b,s,i,f,d}{,v}")]
    #[inline(always)]
    pub fn normal(&mut self, normal: Normalized) -> Result {
        self.set_current(Attribute::NORMAL, normal.0)
    }

    #[doc(alias = "glColor{3,4}{b,s,i,f,d,ub,us,ui}{,v}")]
    #[inline(always)]
    pub fn color(&mut self, color: Normalized) -> Result {
        self.set_current(Attribute::COLOR, color.0)
    }

    #[doc(alias = "glSecondaryColor3{b,s,i,f,d,ub,us,ui}{,v}")]
    #[inline]
    pub fn secondary_color(&mut self, color: Normalized) -> Result {
        self.set_current(Attribute::SECONDARY_COLOR, color.0)
    }

    #[doc(alias = "glIndex{ub,s,i,f,d}{,v}")]
    #[inline]
    pub fn index(&mut self, index: Vector) -> Result {
        self.set_current(Attribute::INDEX, index.0)
    }

    #[doc(alias = "glFogCoord{f,d}{,v}")]
    #[inline]
    pub fn fog_coord(&mut self, coord: Vector) -> Result {
        self.set_current(Attribute::FOG_COORD, coord.0)
    }

    #[doc(alias = "glEdgeFlag{,v}")]
    #[inline]
    pub fn edge_flag(&mut self, flag: Vector) -> Result {
        self.set_current(Attribute::EDGE_FLAG, flag.0)
    }

    #[doc(alias = "glTexCoord{1,2,3,4}{s,i,f,d}{,v}")]
    #[inline(always)]
    pub fn tex_coord(&mut self, coords: Vector) -> Result {
        self.set_current(Attribute::tex_coord(0), coords.0)
    }

    #[doc(alias = "glMultiTexCoord{1,2,3,4}{s,i,f,d}{,v}")]
    #[inline]
    pub fn multi_tex_coord(&mut self, unit: CoordUnit, coords: Vector) -> Result {
        self.set_current(Attribute::tex_coord(unit.0), coords.0)
    }
}

state_table! {
    fn current_state(gl) {
        GL_CURRENT_NORMAL => Value::normalized(&gl.current(Attribute::NORMAL)[..3]),
        GL_CURRENT_COLOR => Value::normalized(&gl.current(Attribute::COLOR)),
        GL_CURRENT_SECONDARY_COLOR => Value::normalized(&gl.current(Attribute::SECONDARY_COLOR)),
        GL_CURRENT_INDEX => gl.current(Attribute::INDEX)[0],
        GL_CURRENT_FOG_COORD => gl.current(Attribute::FOG_COORD)[0],
        GL_EDGE_FLAG => gl.current(Attribute::EDGE_FLAG)[0] != 0.0,
        GL_CURRENT_TEXTURE_COORDS => gl.current(Attribute::tex_coord(gl.active_coord_unit()?)),
    }
}
