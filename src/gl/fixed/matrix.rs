//! The matrix stacks.

use crate::gl::error::{stack_overflow, stack_underflow};
use crate::gl::prelude::*;
use crate::gl::tracked::Tracked;
use crate::glsl::assembly::PROGRAM_MATRICES;
use crate::render::fixed::{CLIP_PLANES, TEXTURE_UNITS};
use glam::{DMat4, DVec3, Mat4, Vec3, Vec4};

const MAX_DEPTH: usize = 64;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum MatrixMode {
    #[default]
    Modelview,
    Projection,
    Texture,
    Color,
    Program(u8),
}

impl FromGl for MatrixMode {
    fn from_gl(value: GLenum) -> Result<Self> {
        Ok(match value {
            GL_MODELVIEW => Self::Modelview,
            GL_PROJECTION => Self::Projection,
            GL_TEXTURE => Self::Texture,
            GL_COLOR => Self::Color,
            _ => Self::Program(
                super::numbered(Enum(value), GL_MATRIX0_ARB, PROGRAM_MATRICES, "unknown matrix mode")? as u8
            ),
        })
    }

    fn to_gl(self) -> GLenum {
        match self {
            Self::Modelview => GL_MODELVIEW,
            Self::Projection => GL_PROJECTION,
            Self::Texture => GL_TEXTURE,
            Self::Color => GL_COLOR,
            Self::Program(index) => GL_MATRIX0_ARB + GLenum::from(index),
        }
    }
}

#[derive(Default)]
pub struct Stack {
    pub top: Mat4,
    below: Vec<Mat4>,
}

#[derive(Default)]
pub struct Matrices {
    pub modelview: Tracked<Stack>,
    pub projection: Tracked<Stack>,
    pub texture: Tracked<[Stack; TEXTURE_UNITS]>,
    pub color: Stack,
    program: [Stack; PROGRAM_MATRICES],
}

/// The sine and cosine of an angle in degrees, exact at right angles.
fn sin_cos_degrees(angle: f64) -> (f64, f64) {
    let (sin, cos) = angle.to_radians().sin_cos();
    if angle % 90.0 == 0.0 { (sin.round(), cos.round()) } else { (sin, cos) }
}

impl Context {
    pub(super) fn modelview(&self) -> Mat4 {
        self.fixed.matrices.modelview.top
    }

    /// A plane in object coordinates, taken to eye coordinates. A singular matrix leaves it as it is.
    pub(super) fn plane_to_eye(&self, plane: [f32; 4]) -> [f32; 4] {
        let moved = (self.modelview().as_dmat4().inverse().transpose() * Vec4::from(plane).as_dvec4()).as_vec4();
        if moved.is_finite() { moved.into() } else { plane }
    }

    fn stack(&self, mode: MatrixMode) -> Result<&Stack> {
        Ok(match mode {
            MatrixMode::Modelview => &self.fixed.matrices.modelview,
            MatrixMode::Projection => &self.fixed.matrices.projection,
            MatrixMode::Color => &self.fixed.matrices.color,
            MatrixMode::Program(index) => &self.fixed.matrices.program[usize::from(index)],
            MatrixMode::Texture => &self.fixed.matrices.texture[self.active_coord_unit()?],
        })
    }

    #[inline]
    fn current_stack(&mut self) -> Result<&mut Stack> {
        Ok(match self.fixed.matrix_mode {
            MatrixMode::Modelview => &mut self.fixed.matrices.modelview,
            MatrixMode::Projection => &mut self.fixed.matrices.projection,
            MatrixMode::Color => &mut self.fixed.matrices.color,
            MatrixMode::Program(index) => &mut self.fixed.matrices.program[usize::from(index)],
            MatrixMode::Texture => {
                let unit = self.active_coord_unit()?;
                &mut self.fixed.matrices.texture[unit]
            }
        })
    }

    #[inline]
    pub(in crate::gl) fn color_matrix(&self) -> &Mat4 {
        &self.fixed.matrices.color.top
    }

    pub(in crate::gl) fn program_matrices(&self) -> [&Mat4; PROGRAM_MATRICES] {
        self.fixed.matrices.program.each_ref().map(|stack| &stack.top)
    }

    fn multiply(&mut self, matrix: Mat4) -> Result {
        self.current_stack()?.top *= matrix;
        Ok(())
    }

    #[doc(alias = "glMatrixMode")]
    pub fn matrix_mode(&mut self, name: GLenum) -> Result {
        let mode = MatrixMode::from_gl(name)?;
        let is_desktop = matches!(mode, MatrixMode::Color | MatrixMode::Program(_));
        require(!is_desktop || self.has(COMPAT), invalid_enum("unknown matrix mode"))?;
        self.fixed.matrix_mode = mode;
        Ok(())
    }

    /// Returns a bit for each element that is not finite.
    #[doc(alias = "glQueryMatrixxOES")]
    pub fn query_matrix(&mut self, mantissas: Out<i32>, exponents: Out<i32>) -> Result<u32> {
        let elements = self.stack(self.fixed.matrix_mode)?.top.to_cols_array();
        let parts = elements.map(split_float);
        mantissas.fill(parts.map(|part| part.0));
        exponents.fill(parts.map(|part| part.1));
        Ok(elements.iter().rfold(0, |later, element| later << 1 | u32::from(!element.is_finite())))
    }

    fn matrix_bits(&self, mode: MatrixMode) -> Result<[i32; 16]> {
        Ok(self.stack(mode)?.top.to_cols_array().map(|element| element.to_bits().cast_signed()))
    }

    #[doc(alias = "glPushMatrix")]
    pub fn push_matrix(&mut self) -> Result {
        let stack = self.current_stack()?;
        require(stack.below.len() + 1 < MAX_DEPTH, stack_overflow("the matrix stack is full"))?;
        stack.below.push(stack.top);
        Ok(())
    }

    #[doc(alias = "glPopMatrix")]
    pub fn pop_matrix(&mut self) -> Result {
        let stack = self.current_stack()?;
        stack.top = stack.below.pop().ok_or(stack_underflow("no matrix was pushed"))?;
        Ok(())
    }

    #[doc(alias = "glLoadIdentity")]
    pub fn load_identity(&mut self) -> Result {
        self.load_matrix(Mat4::IDENTITY.to_cols_array())
    }

    #[doc(alias = "glLoadMatrix{f,d}")]
    pub fn load_matrix(&mut self, columns: [f32; 16]) -> Result {
        self.current_stack()?.top = Mat4::from_cols_array(&columns);
        Ok(())
    }

    #[doc(alias = "glLoadTransposeMatrix{f,d}")]
    pub fn load_transpose_matrix(&mut self, rows: [f32; 16]) -> Result {
        self.load_matrix(Mat4::from_cols_array(&rows).transpose().to_cols_array())
    }

    #[doc(alias = "glMultMatrix{f,d}")]
    pub fn mult_matrix(&mut self, columns: [f32; 16]) -> Result {
        self.multiply(Mat4::from_cols_array(&columns))
    }

    #[doc(alias = "glMultTransposeMatrix{f,d}")]
    pub fn mult_transpose_matrix(&mut self, rows: [f32; 16]) -> Result {
        self.multiply(Mat4::from_cols_array(&rows).transpose())
    }

    #[doc(alias = "glTranslate{f,d}")]
    pub fn translate(&mut self, x: f32, y: f32, z: f32) -> Result {
        let top = &mut self.current_stack()?.top;
        top.w_axis = *top * Vec3::new(x, y, z).extend(1.0);
        Ok(())
    }

    #[doc(alias = "glScale{f,d}")]
    pub fn scale(&mut self, x: f32, y: f32, z: f32) -> Result {
        let top = &mut self.current_stack()?.top;
        *top = Mat4::from_cols(top.x_axis * x, top.y_axis * y, top.z_axis * z, top.w_axis);
        Ok(())
    }

    /// An axis of no length leaves the matrix alone.
    #[doc(alias = "glRotate{f,d}")]
    pub fn rotate(&mut self, degrees: f64, x: f64, y: f64, z: f64) -> Result {
        let Some(axis) = DVec3::new(x, y, z).try_normalize() else { return self.current_stack().map(drop) };
        let (sin, cos) = sin_cos_degrees(degrees);
        let turn = |basis: DVec3| {
            let along = axis * axis.dot(basis);
            (along + (basis - along) * cos + axis.cross(basis) * sin).as_vec3().extend(0.0)
        };
        self.multiply(Mat4::from_cols(turn(DVec3::X), turn(DVec3::Y), turn(DVec3::Z), Vec4::W))
    }

    #[doc(alias = "glOrtho")]
    pub fn ortho(&mut self, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Result {
        let (size, sum) = volume([left, bottom, near], [right, top, far])?;
        let columns = [
            [2.0 / size.x, 0.0, 0.0, 0.0],
            [0.0, 2.0 / size.y, 0.0, 0.0],
            [0.0, 0.0, -2.0 / size.z, 0.0],
            (-sum / size).extend(1.0).to_array(),
        ];
        self.multiply(DMat4::from_cols_array_2d(&columns).as_mat4())
    }

    #[doc(alias = "glFrustum")]
    pub fn frustum(&mut self, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Result {
        require(near > 0.0 && far > 0.0, invalid_value("the near or far distance is not positive"))?;
        let (size, sum) = volume([left, bottom, near], [right, top, far])?;
        let columns = [
            [2.0 * near / size.x, 0.0, 0.0, 0.0],
            [0.0, 2.0 * near / size.y, 0.0, 0.0],
            [sum.x / size.x, sum.y / size.y, -sum.z / size.z, -1.0],
            [0.0, 0.0, -2.0 * far * near / size.z, 0.0],
        ];
        self.multiply(DMat4::from_cols_array_2d(&columns).as_mat4())
    }
}

/// A 16.16 mantissa, from a half up to one in magnitude, and the power of two that it is to be multiplied by.
fn split_float(value: f32) -> (i32, i32) {
    if value == 0.0 || !value.is_finite() {
        return (0, 0);
    }
    let exponent = (f64::from(value).abs().to_bits() >> 52) as i32 - 1022;
    ((f64::from(value) * 2f64.powi(16 - exponent)) as i32, exponent)
}

/// The difference and the sum of the opposite corners of a viewing volume.
fn volume(low: [f64; 3], high: [f64; 3]) -> Result<(DVec3, DVec3)> {
    let (low, high) = (DVec3::from(low), DVec3::from(high));
    require(!low.cmpeq(high).any(), invalid_value("the viewing volume is flat"))?;
    Ok((high - low, high + low))
}

state_table! {
    fn matrix_state(gl) {
        GL_MATRIX_MODE => gl.fixed.matrix_mode.to_gl(),
        GL_CURRENT_MATRIX_ARB => gl.stack(gl.fixed.matrix_mode)?.top.to_cols_array(),
        GL_TRANSPOSE_CURRENT_MATRIX_ARB => gl.stack(gl.fixed.matrix_mode)?.top.transpose().to_cols_array(),
        GL_CURRENT_MATRIX_STACK_DEPTH_ARB => gl.stack(gl.fixed.matrix_mode)?.below.len() + 1,
        GL_MAX_PROGRAM_MATRICES_ARB => PROGRAM_MATRICES,
        GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => MAX_DEPTH,
        GL_MODELVIEW_MATRIX => gl.stack(MatrixMode::Modelview)?.top.to_cols_array(),
        GL_PROJECTION_MATRIX => gl.stack(MatrixMode::Projection)?.top.to_cols_array(),
        GL_TEXTURE_MATRIX => gl.stack(MatrixMode::Texture)?.top.to_cols_array(),
        GL_TRANSPOSE_MODELVIEW_MATRIX => gl.stack(MatrixMode::Modelview)?.top.transpose().to_cols_array(),
        GL_TRANSPOSE_PROJECTION_MATRIX => gl.stack(MatrixMode::Projection)?.top.transpose().to_cols_array(),
        GL_TRANSPOSE_TEXTURE_MATRIX => gl.stack(MatrixMode::Texture)?.top.transpose().to_cols_array(),
        GL_MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES => gl.matrix_bits(MatrixMode::Modelview)?,
        GL_PROJECTION_MATRIX_FLOAT_AS_INT_BITS_OES => gl.matrix_bits(MatrixMode::Projection)?,
        GL_TEXTURE_MATRIX_FLOAT_AS_INT_BITS_OES => gl.matrix_bits(MatrixMode::Texture)?,
        GL_COLOR_MATRIX => gl.stack(MatrixMode::Color)?.top.to_cols_array(),
        GL_TRANSPOSE_COLOR_MATRIX => gl.stack(MatrixMode::Color)?.top.transpose().to_cols_array(),
        GL_COLOR_MATRIX_STACK_DEPTH => gl.stack(MatrixMode::Color)?.below.len() + 1,
        GL_MAX_COLOR_MATRIX_STACK_DEPTH => MAX_DEPTH,
        GL_MODELVIEW_STACK_DEPTH => gl.stack(MatrixMode::Modelview)?.below.len() + 1,
        GL_PROJECTION_STACK_DEPTH => gl.stack(MatrixMode::Projection)?.below.len() + 1,
        GL_TEXTURE_STACK_DEPTH => gl.stack(MatrixMode::Texture)?.below.len() + 1,
        #[also(ES)]
        GL_MAX_CLIP_PLANES => if gl.has(ES11) { (GL_CLIP_PLANE5 - GL_CLIP_PLANE0) as usize + 1 } else { CLIP_PLANES },
        GL_MAX_MODELVIEW_STACK_DEPTH | GL_MAX_PROJECTION_STACK_DEPTH | GL_MAX_TEXTURE_STACK_DEPTH => MAX_DEPTH,
    }
}
