//! The size of points, and sprites.

use crate::gl::prelude::*;
use crate::gl::state::Enables;
use crate::render::fixed::{PointSize, TEXTURE_UNITS};
use crate::render::{MAX_POINT_SIZE, PointState};

const NO_ATTENUATION: [f32; 3] = [1.0, 0.0, 0.0];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Origin {
    LowerLeft,
    UpperLeft,
}

gl_enum!(Origin, "origin" { GL_LOWER_LEFT => LowerLeft, GL_UPPER_LEFT => UpperLeft });

#[derive(Clone)]
pub struct Point {
    pub size: PointSize,
    /// For each unit, whether a sprite replaces its coordinates.
    pub replaces_coords: [bool; TEXTURE_UNITS],
    origin: Origin,
}

impl Default for Point {
    fn default() -> Self {
        let size =
            PointSize { size: 1.0, min: 0.0, max: MAX_POINT_SIZE, fade_threshold: 1.0, attenuation: NO_ATTENUATION };
        Self { size, replaces_coords: [false; _], origin: Origin::UpperLeft }
    }
}

impl Point {
    pub(super) fn describe(&self, enables: Enables, features: Features, has_vertex_program: bool) -> PointState {
        let program_sets_size = enables.has(Cap::ProgramPointSize) || features.has(ES20);
        PointState {
            size: self.size.size.max(self.size.min).min(self.size.max),
            size_from_shader: if has_vertex_program {
                program_sets_size
            } else {
                self.size.attenuation != NO_ATTENUATION || features.has(OES_point_size_array)
            },
            smooth: enables.has(Cap::PointSmooth),
            sprite: enables.has(Cap::PointSprite) || !features.has(FIXED_FUNCTION),
            replaced_coords: super::bits(self.replaces_coords),
            origin_is_lower_left: self.origin == Origin::LowerLeft,
        }
    }
}

impl Context {
    #[doc(alias = "glPointSize")]
    pub fn point_size(&mut self, size: f32) -> Result {
        require(size > 0.0, invalid_value("the size is not positive"))?;
        self.fragment.point.size.size = size;
        Ok(())
    }

    #[doc(alias = "glPointParameter{f,i}{,v}")]
    pub fn point_parameter(&mut self, name: GLenum, params: Params) -> Result {
        let is_compat = self.has(FIXED_FUNCTION);
        let Point { size, origin, .. } = &mut self.fragment.point;
        match name {
            GL_POINT_SIZE_MIN if is_compat => size.min = params.float_in(0.0..)?,
            GL_POINT_SIZE_MAX if is_compat => size.max = params.float_in(0.0..)?,
            GL_POINT_DISTANCE_ATTENUATION if is_compat => size.attenuation = params.floats()?,
            GL_POINT_FADE_THRESHOLD_SIZE => size.fade_threshold = params.float_in(0.0..)?,
            GL_POINT_SPRITE_COORD_ORIGIN => *origin = params.parse()?,
            _ => return Err(invalid_enum("unknown point parameter")),
        }
        Ok(())
    }
}

state_table! {
    fn point_state(gl) {
        GL_POINT_SIZE => gl.fragment.point.size.size,
        GL_POINT_SIZE_MIN => gl.fragment.point.size.min,
        GL_POINT_SIZE_MAX => gl.fragment.point.size.max,
        GL_POINT_DISTANCE_ATTENUATION => gl.fragment.point.size.attenuation,
        GL_POINT_FADE_THRESHOLD_SIZE => gl.fragment.point.size.fade_threshold,
        GL_POINT_SPRITE_COORD_ORIGIN => gl.fragment.point.origin,
        #[also(CORE)]
        GL_ALIASED_POINT_SIZE_RANGE => [1.0, MAX_POINT_SIZE],
        GL_SMOOTH_POINT_SIZE_RANGE => [1.0, MAX_POINT_SIZE],
    }
}
