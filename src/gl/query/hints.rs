//! `glHint`. Hints are stored and reported, and change nothing.

use crate::gl::prelude::*;

const TARGETS: [(GLenum, Apis); 8] = [
    (GL_FRAGMENT_SHADER_DERIVATIVE_HINT, Apis::ALL),
    (GL_PERSPECTIVE_CORRECTION_HINT, Apis::COMPAT),
    (GL_POINT_SMOOTH_HINT, Apis::COMPAT),
    (GL_LINE_SMOOTH_HINT, Apis::DESKTOP),
    (GL_POLYGON_SMOOTH_HINT, Apis::DESKTOP),
    (GL_FOG_HINT, Apis::COMPAT),
    (GL_GENERATE_MIPMAP_HINT, Apis::COMPAT.union(Apis::ES)),
    (GL_TEXTURE_COMPRESSION_HINT, Apis::DESKTOP),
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
        let index = TARGETS.iter().position(|&(name, apis)| name == target && self.is(apis))?;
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
