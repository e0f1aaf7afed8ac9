//! The state of tessellation.

use crate::gl::prelude::*;
use crate::render::{MAX_PATCH_VERTICES, MAX_TESSELLATION_LEVEL};

/// The least and the greatest clip coordinates. It is a hint, and drawing ignores it.
#[derive(Clone)]
pub struct BoundingBox([f32; 8]);

impl Default for BoundingBox {
    fn default() -> Self {
        Self([-1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0])
    }
}

const UNKNOWN: Error = invalid_enum("unknown patch parameter");

impl Context {
    #[doc(alias = "glPatchParameteri")]
    pub fn patch_parameter(&mut self, name: GLenum, vertices: i32) -> Result {
        require(name == GL_PATCH_VERTICES, UNKNOWN)?;
        require((1..=MAX_PATCH_VERTICES as i32).contains(&vertices), invalid_value("a patch cannot have that size"))?;
        self.fragment.patch.vertices = vertices as u8;
        Ok(())
    }

    #[doc(alias = "glPatchParameterfv")]
    pub fn patch_levels(&mut self, name: GLenum, levels: In<f32>) -> Result {
        match name {
            GL_PATCH_DEFAULT_OUTER_LEVEL => self.fragment.patch.outer_levels = levels.array()?,
            GL_PATCH_DEFAULT_INNER_LEVEL => self.fragment.patch.inner_levels = levels.array()?,
            _ => return Err(UNKNOWN),
        }
        Ok(())
    }

    #[doc(alias = "glPrimitiveBoundingBox")]
    pub fn primitive_bounding_box(&mut self, corners: [f32; 8]) -> Result {
        self.fragment.bounding_box = BoundingBox(corners);
        Ok(())
    }
}

state_table! {
    fn patch_state(gl) {
        GL_PATCH_VERTICES => gl.fragment.patch.vertices,
        GL_PATCH_DEFAULT_OUTER_LEVEL => gl.fragment.patch.outer_levels,
        GL_PATCH_DEFAULT_INNER_LEVEL => gl.fragment.patch.inner_levels,
        GL_PRIMITIVE_BOUNDING_BOX => gl.fragment.bounding_box.0,
        GL_PRIMITIVE_RESTART_FOR_PATCHES_SUPPORTED => true,
        GL_MAX_PATCH_VERTICES => MAX_PATCH_VERTICES,
        GL_MAX_TESS_GEN_LEVEL => MAX_TESSELLATION_LEVEL,
    }
}
