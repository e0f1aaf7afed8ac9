//! `glHint`. Hints are stored and reported, and change nothing.

use crate::gl::prelude::*;

const TARGETS: [(GLenum, Features); 8] = [
    (GL_FRAGMENT_SHADER_DERIVATIVE_HINT, ALL),
    (GL_PERSPECTIVE_CORRECTION_HINT, FIXED_FUNCTION),
    (GL_POINT_SMOOTH_HINT, FIXED_FUNCTION),
    (GL_LINE_SMOOTH_HINT, DESKTOP.or(ES11)),
    (GL_POLYGON_SMOOTH_HINT, DESKTOP),
    (GL_FOG_HINT, FIXED_FUNCTION),
    (GL_GENERATE_MIPMAP_HINT, COMPAT.or(ES)),
    (GL_TEXTURE_COMPRESSION_HINT, DESKTOP),
];

/// The mode of each of `TARGETS`.
#[derive(Clone)]
pub struct Hints([GLenum; TARGETS.len()]);

impl Default for Hints {
    fn default() -> Self {
        Self([GL_DONT_CARE; _])
    }
}

impl Context {
    fn find_hint(&mut self, target: GLenum) -> Option<&mut GLenum> {
        let index = TARGETS.iter().position(|&(name, providers)| name == target && self.has(providers))?;
        Some(&mut self.hints.0[index])
    }

    pub(super) fn hint_state(&mut self, target: GLenum) -> Result<Option<Value>> {
        Ok(self.find_hint(target).map(|mode| (*mode).into()))
    }

    #[doc(alias = "glHint")]
    pub fn hint(&mut self, target: GLenum, mode: GLenum) -> Result {
        require(matches!(mode, GL_FASTEST | GL_NICEST | GL_DONT_CARE), invalid_enum("unknown hint mode"))?;
        *self.find_hint(target).ok_or(invalid_enum("unknown hint"))? = mode;
        Ok(())
    }
}
