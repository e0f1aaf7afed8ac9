//! The queries on what a context was created as.

use crate::gl::ContextOptions;
use crate::gl::prelude::*;

impl ContextOptions {
    fn flags(&self) -> u32 {
        let flag = |is_set, bit| if is_set { bit } else { 0 };
        flag(self.forward_compatible, GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
            | flag(self.debug, GL_CONTEXT_FLAG_DEBUG_BIT)
            | flag(self.robust_access, GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT)
            | flag(self.no_error, GL_CONTEXT_FLAG_NO_ERROR_BIT)
    }
}

state_table! {
    fn version_state(gl) {
        GL_MAJOR_VERSION => gl.description.version.0,
        GL_MINOR_VERSION => gl.description.version.1,
        GL_NUM_SHADING_LANGUAGE_VERSIONS => gl.language_versions().count(),
        GL_NUM_SPIR_V_EXTENSIONS => crate::glsl::spirv::EXTENSIONS.len(),
        GL_NUM_EXTENSIONS => gl.features.extensions().count(),
        GL_CONTEXT_FLAGS => gl.description.options.flags(),
        GL_CONTEXT_RELEASE_BEHAVIOR => {
            if gl.description.options.flushes_on_release { GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH } else { GL_NONE }
        },
        GL_CONTEXT_PROFILE_MASK => {
            if gl.has(CORE) { GL_CONTEXT_CORE_PROFILE_BIT } else { GL_CONTEXT_COMPATIBILITY_PROFILE_BIT }
        },
    }
}
