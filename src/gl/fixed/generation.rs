//! `glTexGen`.

use crate::gl::prelude::*;
use crate::render::fixed::{Generation, Planes};
use std::ops::Range;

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

const UNKNOWN: Error = invalid_enum("unknown texture generation parameter");

impl Context {
    /// OpenGL ES names s, t and r together.
    fn generated_coords(&self, name: Enum) -> Result<Range<usize>> {
        if name.0 == GL_TEXTURE_GEN_STR_OES && self.has(OES_texture_cube_map) {
            return Ok(0..3);
        }
        super::numbered(name, GL_S, 4, "unknown texture coordinate").map(|coord| coord..coord + 1)
    }

    #[doc(alias = "glTexGen{f,d,i}{,v}")]
    pub fn tex_gen(&mut self, coord: Enum, name: GLenum, params: Params) -> Result {
        let (unit, named) = (self.active_coord_unit()?, self.generated_coords(coord)?);
        let coord = named.start;
        match name {
            GL_TEXTURE_GEN_MODE => {
                let mode = params.parse()?;
                let coords = match mode {
                    Generation::ReflectionMap | Generation::NormalMap => 3,
                    _ if self.has(ES11) => 0,
                    Generation::SphereMap => 2,
                    Generation::ObjectLinear | Generation::EyeLinear => 4,
                };
                require(coord < coords, invalid_enum("the mode does not generate that coordinate"))?;
                self.fixed.units[unit].generator.modes[named].fill(mode);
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
        let (generator, coord) =
            (&self.fixed.units[self.active_coord_unit()?].generator, self.generated_coords(coord)?.start);
        match name {
            GL_TEXTURE_GEN_MODE => reply.send(generator.modes[coord]),
            GL_OBJECT_PLANE => reply.send(generator.planes.object[coord]),
            GL_EYE_PLANE => reply.send(generator.planes.eye[coord]),
            _ => Err(UNKNOWN),
        }
    }
}
