//! Uniform blocks, and uniforms by their index.

use super::interface::Active;
use super::object::Program;
use super::{StringReply, element_named, room_for, variable_name};
use crate::gl::buffer::uniform_binding;
use crate::gl::prelude::*;
use crate::glsl::{BlockMember, Stage, Uniform, UniformBlock};

impl Program {
    fn block(&self, index: u32) -> Result<&UniformBlock> {
        self.listed(|code| &code.blocks)
            .get(index as usize)
            .ok_or(invalid_value("the program has no such uniform block"))
    }

    fn uniform(&self, index: u32) -> Result<&Uniform> {
        self.uniforms().get(index as usize).ok_or(invalid_value("the program has no such active uniform"))
    }
}

fn uniform_parameter(uniform: &Uniform, name: GLenum) -> Result<i32> {
    let in_block = |field: fn(BlockMember) -> u32| uniform.member.map_or(-1, |member| field(member) as i32);
    Ok(match name {
        GL_UNIFORM_TYPE => Active::uniform(uniform).ty as i32,
        GL_UNIFORM_SIZE => Active::uniform(uniform).len as i32,
        GL_UNIFORM_NAME_LENGTH => room_for(Active::uniform(uniform).name) as i32,
        GL_UNIFORM_BLOCK_INDEX => in_block(|member| member.block),
        GL_UNIFORM_OFFSET => in_block(|member| member.offset),
        GL_UNIFORM_ARRAY_STRIDE => in_block(|member| member.array_stride),
        GL_UNIFORM_MATRIX_STRIDE => in_block(|member| member.matrix_stride),
        GL_UNIFORM_IS_ROW_MAJOR => uniform.member.is_some_and(|member| member.is_row_major).into(),
        _ => return Err(invalid_enum("unknown uniform parameter")),
    })
}

fn index_or_invalid(found: Option<usize>) -> u32 {
    found.map_or(GL_INVALID_INDEX, |index| index as u32)
}

impl Context {
    #[doc(alias = "glGetUniformIndices")]
    pub fn get_uniform_indices(&mut self, program: u32, count: usize, names: In<In<u8>>, indices: Out<u32>) -> Result {
        let program = self.shared.glsl.program(program)?;
        for (at, name) in names.iter(count)?.enumerate() {
            let name = variable_name(name)?;
            let is_named = |uniform: &Uniform| element_named(&name, &uniform.name, uniform.array_len) == Some(0);
            indices.set(at, index_or_invalid(program.lock().uniforms().iter().position(is_named)));
        }
        Ok(())
    }

    #[doc(alias = "glGetActiveUniformsiv")]
    pub fn get_active_uniforms(
        &mut self,
        program: u32,
        count: usize,
        indices: In<u32>,
        name: GLenum,
        values: Out<i32>,
    ) -> Result {
        let program = self.shared.glsl.program(program)?;
        let program = program.lock();
        let answers = indices.iter(count)?.map(|index| uniform_parameter(program.uniform(index)?, name));
        answers.clone().try_for_each(|answer| answer.map(drop))?;
        values.fill(answers.flatten());
        Ok(())
    }

    #[doc(alias = "glGetActiveUniformName")]
    pub fn get_uniform_name(
        &mut self,
        program: u32,
        index: u32,
        capacity: usize,
        length: Out<i32>,
        text: Out<u8>,
    ) -> Result {
        let name = Active::uniform(self.shared.glsl.program(program)?.lock().uniform(index)?).name;
        StringReply { capacity, length, text }.send(name)
    }

    #[doc(alias = "glGetUniformBlockIndex")]
    pub fn get_uniform_block_index(&mut self, program: u32, name: In<u8>) -> Result<u32> {
        let (program, name) = (self.shared.glsl.program(program)?, variable_name(name)?);
        let is_named = |block: &UniformBlock| block.name == name || block.name.strip_suffix("[0]") == Some(&name);
        Ok(index_or_invalid(program.lock().listed(|code| &code.blocks).iter().position(is_named)))
    }

    #[doc(alias = "glGetActiveUniformBlockName")]
    pub fn get_block_name(
        &mut self,
        program: u32,
        index: u32,
        capacity: usize,
        length: Out<i32>,
        text: Out<u8>,
    ) -> Result {
        StringReply { capacity, length, text }.send(&self.shared.glsl.program(program)?.lock().block(index)?.name)
    }

    #[doc(alias = "glGetActiveUniformBlockiv")]
    pub fn get_uniform_block(&mut self, program: u32, index: u32, name: GLenum, values: Out<i32>) -> Result {
        let program = self.shared.glsl.program(program)?;
        let program = program.lock();
        let block = program.block(index)?;
        let is_read_by = |stage: Stage| block.banks[stage as usize].is_some().into();
        let value = match name {
            GL_UNIFORM_BLOCK_BINDING => program.linked()?.bindings()[index as usize] as i32,
            GL_UNIFORM_BLOCK_DATA_SIZE => block.bytes as i32,
            GL_UNIFORM_BLOCK_NAME_LENGTH => room_for(&block.name) as i32,
            GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS => block.uniforms.len() as i32,
            GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES => {
                values.fill(block.uniforms.clone().map(|uniform| uniform as i32));
                return Ok(());
            }
            GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER => is_read_by(Stage::Vertex),
            GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER if self.has(DESKTOP) => is_read_by(Stage::Geometry),
            GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => is_read_by(Stage::Fragment),
            _ => return Err(invalid_enum("unknown uniform block parameter")),
        };
        values.set(0, value);
        Ok(())
    }

    #[doc(alias = "glUniformBlockBinding")]
    pub fn uniform_block_binding(&mut self, program: u32, index: u32, binding: u32) -> Result {
        let program = self.shared.glsl.program(program)?;
        let mut program = program.lock();
        program.block(index)?;
        uniform_binding(binding)?;
        program.executable.iter_mut().for_each(|executable| executable.set_binding(index as usize, binding));
        Ok(())
    }
}
