//! The names, types and locations of a program's attributes, uniforms and captured varyings.

use super::object::Program;
use super::{StringReply, room_for, variable_name};
use crate::gl::prelude::*;
use crate::gl::vertex::Generic;
use crate::glsl::{self, Numeric, SamplerType, Scalar, Type};
use crate::render::TextureShape;

/// By scalar and rows.
const VECTORS: [[GLenum; 4]; 5] = [
    [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
    [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
    [GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4],
    [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
    [GL_DOUBLE, GL_DOUBLE_VEC2, GL_DOUBLE_VEC3, GL_DOUBLE_VEC4],
];

/// By columns and rows, from two up.
const MATRICES: [[GLenum; 3]; 3] = [
    [GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
    [GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
    [GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
];

/// For floats, integers, unsigned integers and comparisons.
#[rustfmt::skip]
fn sampler_types(shape: TextureShape) -> [GLenum; 4] {
    use TextureShape::*;
    match shape {
        D1 => [GL_SAMPLER_1D, GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_1D, GL_SAMPLER_1D_SHADOW],
        D2 => [GL_SAMPLER_2D, GL_INT_SAMPLER_2D, GL_UNSIGNED_INT_SAMPLER_2D, GL_SAMPLER_2D_SHADOW],
        D3 => [GL_SAMPLER_3D, GL_INT_SAMPLER_3D, GL_UNSIGNED_INT_SAMPLER_3D, GL_NONE],
        Cube => [GL_SAMPLER_CUBE, GL_INT_SAMPLER_CUBE, GL_UNSIGNED_INT_SAMPLER_CUBE, GL_SAMPLER_CUBE_SHADOW],
        Rectangle => [GL_SAMPLER_2D_RECT, GL_INT_SAMPLER_2D_RECT, GL_UNSIGNED_INT_SAMPLER_2D_RECT,
            GL_SAMPLER_2D_RECT_SHADOW],
        D1Array => [GL_SAMPLER_1D_ARRAY, GL_INT_SAMPLER_1D_ARRAY, GL_UNSIGNED_INT_SAMPLER_1D_ARRAY,
            GL_SAMPLER_1D_ARRAY_SHADOW],
        D2Array => [GL_SAMPLER_2D_ARRAY, GL_INT_SAMPLER_2D_ARRAY, GL_UNSIGNED_INT_SAMPLER_2D_ARRAY,
            GL_SAMPLER_2D_ARRAY_SHADOW],
        CubeArray => [GL_SAMPLER_CUBE_MAP_ARRAY, GL_INT_SAMPLER_CUBE_MAP_ARRAY, GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY,
            GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW],
        Buffer => [GL_SAMPLER_BUFFER, GL_INT_SAMPLER_BUFFER, GL_UNSIGNED_INT_SAMPLER_BUFFER, GL_NONE],
        D2Multisample => [GL_SAMPLER_2D_MULTISAMPLE, GL_INT_SAMPLER_2D_MULTISAMPLE,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE, GL_NONE],
        D2MultisampleArray => [GL_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_NONE],
    }
}

fn type_enum(ty: &Type) -> GLenum {
    match *ty {
        Type::Numeric(Numeric { scalar, rows, columns: 1 }) => VECTORS[scalar as usize][usize::from(rows) - 1],
        Type::Numeric(Numeric { rows, columns, .. }) => MATRICES[usize::from(columns) - 2][usize::from(rows) - 2],
        Type::Sampler(SamplerType { shape, result, is_shadow, .. }) => {
            sampler_types(shape)[if is_shadow { Scalar::Bool } else { result } as usize]
        }
        _ => GL_NONE,
    }
}

/// What `glGetActive*` says of a variable.
pub(super) struct Active {
    pub name: String,
    pub len: u32,
    pub ty: GLenum,
}

impl Active {
    fn attribute(attribute: &glsl::Attribute) -> Self {
        Self { name: attribute.name.clone(), len: attribute.array_len.unwrap_or(1), ty: type_enum(&attribute.ty) }
    }

    pub fn uniform(uniform: &glsl::Uniform) -> Self {
        let name = format!("{}{}", uniform.name, if uniform.array_len.is_some() { "[0]" } else { "" });
        Self { name, len: uniform.array_len.unwrap_or(1), ty: type_enum(&uniform.ty) }
    }

    fn captured(varying: &glsl::Captured) -> Self {
        Self { name: varying.name.clone(), len: varying.len, ty: type_enum(&varying.ty) }
    }
}

impl Program {
    /// One of the lists of what the last link found; empty if it failed.
    pub(super) fn listed<T>(&self, list: impl FnOnce(&glsl::Program) -> &Vec<T>) -> &[T] {
        self.linked().map_or(&[], |executable| list(executable.code()))
    }

    fn attributes(&self) -> &[glsl::Attribute] {
        self.listed(|code| &code.attributes)
    }

    pub(super) fn uniforms(&self) -> &[glsl::Uniform] {
        self.listed(|code| &code.uniforms)
    }
}

/// The parameters of `glGetProgramiv` that describe what the program takes in and gives out.
pub(super) fn summary(program: &Program, parameter: GLenum, features: Features) -> Result<usize> {
    fn longest<T, N: AsRef<[u8]>>(all: impl IntoIterator<Item = T>, name: impl Fn(T) -> N) -> usize {
        all.into_iter().map(|item| room_for(name(item))).max().unwrap_or(0)
    }
    let (blocks, captured) = (program.listed(|code| &code.blocks), program.listed(|code| &code.feedback.varyings));
    let geometry = || program.linked()?.code().geometry.ok_or(invalid_operation("the program has no geometry stage"));
    const UNKNOWN: Error = invalid_enum("unknown program parameter");
    Ok(match parameter {
        GL_ACTIVE_ATTRIBUTES => program.attributes().len(),
        GL_ACTIVE_ATTRIBUTE_MAX_LENGTH => longest(program.attributes(), |it| Active::attribute(it).name),
        GL_ACTIVE_UNIFORMS => program.uniforms().len(),
        GL_ACTIVE_UNIFORM_MAX_LENGTH => longest(program.uniforms(), |it| Active::uniform(it).name),
        GL_ACTIVE_UNIFORM_BLOCKS => blocks.len(),
        GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => longest(blocks, |block| &block.name),
        GL_TRANSFORM_FEEDBACK_VARYINGS => captured.len(),
        GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => longest(captured, |varying| &varying.name),
        GL_TRANSFORM_FEEDBACK_BUFFER_MODE if program.options.separate_feedback => GL_SEPARATE_ATTRIBS as usize,
        GL_TRANSFORM_FEEDBACK_BUFFER_MODE => GL_INTERLEAVED_ATTRIBS as usize,
        _ if !features.has(DESKTOP) => return Err(UNKNOWN),
        GL_GEOMETRY_VERTICES_OUT => geometry()?.max_vertices as usize,
        GL_GEOMETRY_INPUT_TYPE => geometry()?.input.to_gl() as usize,
        GL_GEOMETRY_OUTPUT_TYPE => geometry()?.output.to_gl() as usize,
        _ => return Err(UNKNOWN),
    })
}

impl Context {
    #[doc(alias = "glBindAttribLocation")]
    pub fn bind_attrib_location(&mut self, program: u32, location: Generic, name: In<u8>) -> Result {
        let (program, name) = (self.shared.glsl.program(program)?, variable_name(name)?);
        require(!name.starts_with("gl_"), invalid_operation("a built-in attribute has no location"))?;
        let bound = &mut program.lock().options.attribute_locations;
        bound.retain(|(other, _)| *other != name);
        bound.push((name, location.0 as u32));
        Ok(())
    }

    #[doc(alias = "glGetAttribLocation")]
    pub fn get_attrib_location(&mut self, program: u32, name: In<u8>) -> Result<i32> {
        let (program, name) = (self.shared.glsl.program(program)?, variable_name(name)?);
        let program = program.lock();
        let locate = |attribute: &glsl::Attribute| {
            let element = super::element_named(&name, &attribute.name, attribute.array_len)?;
            Some(attribute.location? + element * u32::from(attribute.ty.numeric()?.columns))
        };
        Ok(program.linked()?.code().attributes.iter().find_map(locate).map_or(-1, |location| location as i32))
    }

    #[doc(alias = "glGetUniformLocation")]
    pub fn get_uniform_location(&mut self, program: u32, name: In<u8>) -> Result<i32> {
        let (program, name) = (self.shared.glsl.program(program)?, variable_name(name)?);
        Ok(program.lock().linked()?.location_of(&name).map_or(-1, |location| location as i32))
    }

    /// Answers for the variable that `find` picks from a linked program, and gives its name to `name`.
    fn send_active(
        &self,
        program: u32,
        find: impl FnOnce(&glsl::Program) -> Option<Active>,
        name: StringReply,
        size: Out<i32>,
        ty: Out<GLenum>,
    ) -> Result {
        let found = self.shared.glsl.program(program)?.lock().linked().ok().and_then(|it| find(it.code()));
        let active = found.ok_or(invalid_value("the program has no active variable with that index"))?;
        size.set(0, active.len as i32);
        ty.set(0, active.ty);
        name.send(active.name)
    }

    #[doc(alias = "glGetActiveAttrib")]
    pub fn get_active_attrib(
        &mut self,
        program: u32,
        index: u32,
        capacity: usize,
        length: Out<i32>,
        size: Out<i32>,
        ty: Out<GLenum>,
        text: Out<u8>,
    ) -> Result {
        let find = |code: &glsl::Program| code.attributes.get(index as usize).map(Active::attribute);
        self.send_active(program, find, StringReply { capacity, length, text }, size, ty)
    }

    #[doc(alias = "glGetActiveUniform")]
    pub fn get_active_uniform(
        &mut self,
        program: u32,
        index: u32,
        capacity: usize,
        length: Out<i32>,
        size: Out<i32>,
        ty: Out<GLenum>,
        text: Out<u8>,
    ) -> Result {
        let find = |code: &glsl::Program| code.uniforms.get(index as usize).map(Active::uniform);
        self.send_active(program, find, StringReply { capacity, length, text }, size, ty)
    }

    #[doc(alias = "glGetTransformFeedbackVarying")]
    pub fn get_feedback_varying(
        &mut self,
        program: u32,
        index: u32,
        capacity: usize,
        length: Out<i32>,
        size: Out<i32>,
        ty: Out<GLenum>,
        text: Out<u8>,
    ) -> Result {
        let find = |code: &glsl::Program| code.feedback.varyings.get(index as usize).map(Active::captured);
        self.send_active(program, find, StringReply { capacity, length, text }, size, ty)
    }
}
