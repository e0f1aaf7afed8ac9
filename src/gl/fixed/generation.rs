//! `glTexGen`.

use crate::gl::prelude::*;
use crate::render::fixed::{Generation, Planes};

gl_enum!(Generation, "texture generation mode" {
    GL_OBJECT_LINEAR => ObjectLinear,
    GL_EYE_LINEAR => EyeLinear,
    GL_SPHERE_MAP => SphereMap,
    GL_REFLECTION_MAP => ReflectionMap,
    GL_NORMAL_MAP => NormalMap,
});

/// How one unit generates s, t, r and q.
#[derive(Clone)]
pub struct Generator {
    pub modes: [Generation; 4],
    pub planes: Planes,
}

impl Default for Generator {
    fn default() -> Self {
        let planes = [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0; 4], [0.0; 4]];
        Self { modes: [Generation::EyeLinear; 4], planes: Planes { object: planes, eye: planes } }
    }
}

fn coord_index(coord: Enum) -> Result<usize> {
    super::numbered(coord, GL_S, 4, "unknown texture coordinate")
}

const UNKNOWN: Error = invalid_enum("unknown texture generation parameter");

impl Context {
    #[doc(alias = "glTexGen{f,d,i}{,v}")]
    pub fn tex_gen(&mut self, coord: Enum, name: GLenum, params: Params) -> Result {
        let (unit, coord) = (self.active_coord_unit()?, coord_index(coord)?);
        match name {
            GL_TEXTURE_GEN_MODE => {
                let mode = params.parse()?;
                let coords = match mode {
                    Generation::SphereMap => 2,
                    Generation::ReflectionMap | Generation::NormalMap => 3,
                    Generation::ObjectLinear | Generation::EyeLinear => 4,
                };
                require(coord < coords, invalid_enum("the mode does not generate that coordinate"))?;
                self.fixed.units[unit].generator.modes[coord] = mode;
            }
            GL_OBJECT_PLANE => self.fixed.units[unit].generator.planes.object[coord] = params.padded().floats()?,
            GL_EYE_PLANE => {
                self.fixed.units[unit].generator.planes.eye[coord] = self.plane_to_eye(params.padded().floats()?)
            }
            _ => return Err(UNKNOWN),
        }
        Ok(())
    }

    #[doc(alias = "glGetTexGen{f,d,i}v")]
    pub fn get_tex_gen(&mut self, coord: Enum, name: GLenum, reply: Reply) -> Result {
        let (generator, coord) = (&self.fixed.units[self.active_coord_unit()?].generator, coord_index(coord)?);
        match name {
            GL_TEXTURE_GEN_MODE => reply.send(generator.modes[coord]),
            GL_OBJECT_PLANE => reply.send(generator.planes.object[coord]),
            GL_EYE_PLANE => reply.send(generator.planes.eye[coord]),
            _ => Err(UNKNOWN),
        }
    }
}
