//! `glFog`.

use crate::gl::prelude::*;
use crate::render::fixed::Attribute;
use crate::render::fixed::{self, FogMode};

gl_enum!(FogMode, "fog mode" { GL_LINEAR => Linear, GL_EXP => Exp, GL_EXP2 => Exp2 });

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FogSource {
    Depth,
    Coord,
}

gl_enum!(FogSource, "fog source" { GL_FRAGMENT_DEPTH => Depth, GL_FOG_COORD => Coord });

#[derive(Clone)]
pub struct Fog {
    pub mode: FogMode,
    pub source: FogSource,
    pub values: fixed::Fog,
}

impl Default for Fog {
    fn default() -> Self {
        let values = fixed::Fog { color: [0.0; 4], density: 1.0, start: 0.0, end: 1.0, scale: 1.0, index: 0.0 };
        Self { mode: FogMode::Exp, source: FogSource::Depth, values }
    }
}

impl Context {
    /// The distance that `glWindowPos` gives the raster position.
    pub(in crate::gl) fn window_fog_coord(&self) -> f32 {
        if self.fixed.fog.source == FogSource::Coord { self.current(Attribute::FOG_COORD)[0] } else { 0.0 }
    }

    #[doc(alias = "glFog{f,i}{,v}")]
    pub fn fog(&mut self, name: GLenum, params: Params) -> Result {
        let Fog { mode, source, values } = &mut *self.fixed.fog;
        match name {
            GL_FOG_MODE => *mode = params.parse()?,
            GL_FOG_COORD_SRC => *source = params.parse()?,
            GL_FOG_COLOR => values.color = params.color()?,
            GL_FOG_DENSITY => values.density = params.float_in(0.0..)?,
            GL_FOG_START => values.start = params.float()?,
            GL_FOG_END => values.end = params.float()?,
            GL_FOG_INDEX => values.index = params.float()?,
            _ => return Err(invalid_enum("unknown fog parameter")),
        }
        values.scale = if values.end == values.start { 1.0 } else { (values.end - values.start).recip() };
        Ok(())
    }
}

state_table! {
    fn fog_state(gl) {
        GL_FOG_MODE => gl.fixed.fog.mode,
        GL_FOG_COORD_SRC => gl.fixed.fog.source,
        GL_FOG_COLOR => gl.reported(gl.fixed.fog.values.color),
        GL_FOG_DENSITY => gl.fixed.fog.values.density,
        GL_FOG_START => gl.fixed.fog.values.start,
        GL_FOG_END => gl.fixed.fog.values.end,
        GL_FOG_INDEX => gl.fixed.fog.values.index,
    }
}
