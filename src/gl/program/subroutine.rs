//! Subroutines. Which ones are chosen is state of the context, and lasts until the stage gets a program again.

use super::active::Parameters;
use super::{Executable, ProgramState, StringReply};
use crate::gl::prelude::*;
use crate::glsl::{Interface, Stage};
use std::sync::Arc;

pub(super) struct Choice {
    /// The id of the executable that it is for.
    executable: u64,
    /// By location.
    indices: Arc<[u32]>,
}

const OF_UNIFORMS: Parameters = Parameters(
    &[
        (GL_NUM_COMPATIBLE_SUBROUTINES, GL_NUM_COMPATIBLE_SUBROUTINES),
        (GL_COMPATIBLE_SUBROUTINES, GL_COMPATIBLE_SUBROUTINES),
        (GL_UNIFORM_SIZE, GL_ARRAY_SIZE),
        (GL_UNIFORM_NAME_LENGTH, GL_NAME_LENGTH),
    ],
    &[],
);

impl ProgramState {
    #[inline]
    pub(super) fn chosen_subroutines(&self, stage: Stage, executable: &Executable) -> Option<&Arc<[u32]>> {
        self.subroutines[stage as usize].as_ref().filter(|it| it.executable == executable.id()).map(|it| &it.indices)
    }

    fn executable_for(&self, stage: Stage) -> Result<Executable> {
        self.supplier(stage, |_, executable| executable.clone()).ok_or(invalid_operation("the stage has no program"))
    }
}

impl Context {
    #[doc(alias = "glUniformSubroutinesuiv")]
    pub fn uniform_subroutines(&mut self, stage: Stage, count: usize, indices: In<u32>) -> Result {
        let executable = self.program.executable_for(stage)?;
        let code = executable.code();
        let is_all = count == code.initial_subroutines[stage as usize].len();
        require(is_all, invalid_value("the count is not that of the locations"))?;
        let indices: Arc<[u32]> = indices.iter(count)?.collect();
        for uniform in code.resources(Interface::SubroutineUniform(stage)) {
            for index in &indices[uniform.location.unwrap_or(0) as usize..][..uniform.array_len.unwrap_or(1) as usize] {
                let subroutine = code.resources(Interface::Subroutine(stage)).get(*index as usize);
                require(
                    subroutine.is_some_and(|it| !it.name.is_empty()),
                    invalid_value("no subroutine has that index"),
                )?;
                require(uniform.members.contains(index), invalid_operation("the subroutine has another type"))?;
            }
        }
        self.program.subroutines[stage as usize] = Some(Choice { executable: executable.id(), indices });
        Ok(())
    }

    #[doc(alias = "glGetUniformSubroutineuiv")]
    pub fn get_uniform_subroutine(&mut self, stage: Stage, location: i32, index: Out<u32>) -> Result {
        let executable = self.program.executable_for(stage)?;
        let initial = &executable.code().initial_subroutines[stage as usize][..];
        let indices = self.program.chosen_subroutines(stage, &executable).map_or(initial, |chosen| chosen);
        index.set(0, *indices.get(location as usize).ok_or(invalid_value("there is no such location"))?);
        Ok(())
    }

    #[doc(alias = "glGetProgramStageiv")]
    pub fn get_program_stage(&mut self, program: u32, stage: Stage, name: GLenum, reply: Reply) -> Result {
        let program = self.shared.glsl.program(program)?;
        let program = program.lock();
        reply.send(match name {
            GL_ACTIVE_SUBROUTINES => program.resources(Interface::Subroutine(stage)).len(),
            GL_ACTIVE_SUBROUTINE_MAX_LENGTH => program.longest_name(Interface::Subroutine(stage)),
            GL_ACTIVE_SUBROUTINE_UNIFORMS => program.resources(Interface::SubroutineUniform(stage)).len(),
            GL_ACTIVE_SUBROUTINE_UNIFORM_MAX_LENGTH => program.longest_name(Interface::SubroutineUniform(stage)),
            GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS => {
                program.linked()?.code().initial_subroutines[stage as usize].len()
            }
            _ => return Err(invalid_enum("unknown stage parameter")),
        })
    }

    #[doc(alias = "glGetSubroutineIndex")]
    pub fn get_subroutine_index(&mut self, program: u32, stage: Stage, name: In<u8>) -> Result<u32> {
        self.resource_index(program, Interface::Subroutine(stage), name)
    }

    #[doc(alias = "glGetSubroutineUniformLocation")]
    pub fn get_subroutine_uniform_location(&mut self, program: u32, stage: Stage, name: In<u8>) -> Result<i32> {
        self.resource_location(program, Interface::SubroutineUniform(stage), name)
    }

    #[doc(alias = "glGetActiveSubroutineName")]
    pub fn get_subroutine_name(
        &mut self,
        program: u32,
        stage: Stage,
        index: u32,
        capacity: usize,
        length: Out<i32>,
        text: Out<u8>,
    ) -> Result {
        self.resource_name(program, Interface::Subroutine(stage), index, StringReply { capacity, length, text })
    }

    #[doc(alias = "glGetActiveSubroutineUniformName")]
    pub fn get_subroutine_uniform_name(
        &mut self,
        program: u32,
        stage: Stage,
        index: u32,
        capacity: usize,
        length: Out<i32>,
        text: Out<u8>,
    ) -> Result {
        self.resource_name(program, Interface::SubroutineUniform(stage), index, StringReply { capacity, length, text })
    }

    #[doc(alias = "glGetActiveSubroutineUniformiv")]
    pub fn get_subroutine_uniform(
        &mut self,
        program: u32,
        stage: Stage,
        index: u32,
        name: GLenum,
        values: Out<i32>,
    ) -> Result {
        self.send_parameters(program, (Interface::SubroutineUniform(stage), OF_UNIFORMS), [index], name, values)
    }
}
