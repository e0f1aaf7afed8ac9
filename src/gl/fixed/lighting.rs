//! How vertices get their colours.

use crate::gl::prelude::*;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum ShadeModel {
    Flat,
    #[default]
    Smooth,
}

gl_enum!(ShadeModel, "shade model" { GL_FLAT => Flat, GL_SMOOTH => Smooth });

#[derive(Clone, Default)]
pub struct Lighting {
    pub shade_model: ShadeModel,
}

impl Context {
    #[doc(alias = "glShadeModel")]
    pub fn shade_model(&mut self, model: ShadeModel) -> Result {
        self.fixed.lighting.shade_model = model;
        Ok(())
    }
}

state_table! {
    fn lighting_state(gl) {
        COMPAT: GL_SHADE_MODEL => gl.fixed.lighting.shade_model,
    }
}
