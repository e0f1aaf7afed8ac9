//! The queries on what a context was created as.

use super::extensions;
use crate::gl::ContextDescription;
use crate::gl::prelude::*;

impl ContextDescription {
    fn flags(&self) -> u32 {
        let flag = |is_set, bit| if is_set { bit } else { 0 };
        flag(self.forward_compatible, GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
            | flag(self.debug, GL_CONTEXT_FLAG_DEBUG_BIT)
    }
}

state_table! {
    fn version_state(gl) {
        ALL: GL_MAJOR_VERSION => gl.description.version.0,
        ALL: GL_MINOR_VERSION => gl.description.version.1,
        ALL: GL_NUM_EXTENSIONS => extensions::advertised(&gl.description).count(),
        DESKTOP: GL_CONTEXT_FLAGS => gl.description.flags(),
        CORE: GL_CONTEXT_PROFILE_MASK => GL_CONTEXT_CORE_PROFILE_BIT,
        COMPAT: GL_CONTEXT_PROFILE_MASK => GL_CONTEXT_COMPATIBILITY_PROFILE_BIT,
    }
}
