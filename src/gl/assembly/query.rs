//! What can be asked about assembly programs.

use crate::gl::prelude::*;
use crate::glsl::assembly::{Counts, ENV_PARAMETERS, Kind, LOCAL_PARAMETERS};

/// The queries for a count, its native form, and the limits of the two. Native counts are the same as the others.
type Counted = ([GLenum; 4], fn(Counts) -> usize);

#[rustfmt::skip]
const COUNTED: [Counted; 8] = [
    ([GL_PROGRAM_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB,
      GL_MAX_PROGRAM_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB], |all| all.instructions),
    ([GL_PROGRAM_ALU_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB,
      GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB], |all| all.arithmetic_instructions),
    ([GL_PROGRAM_TEX_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB,
      GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB], |all| all.texture_instructions),
    ([GL_PROGRAM_TEX_INDIRECTIONS_ARB, GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB,
      GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB], |all| all.indirections),
    ([GL_PROGRAM_TEMPORARIES_ARB, GL_PROGRAM_NATIVE_TEMPORARIES_ARB,
      GL_MAX_PROGRAM_TEMPORARIES_ARB, GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB], |all| all.temporaries),
    ([GL_PROGRAM_PARAMETERS_ARB, GL_PROGRAM_NATIVE_PARAMETERS_ARB,
      GL_MAX_PROGRAM_PARAMETERS_ARB, GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB], |all| all.parameters),
    ([GL_PROGRAM_ATTRIBS_ARB, GL_PROGRAM_NATIVE_ATTRIBS_ARB,
      GL_MAX_PROGRAM_ATTRIBS_ARB, GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB], |all| all.attributes),
    ([GL_PROGRAM_ADDRESS_REGISTERS_ARB, GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB,
      GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB, GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB], |all| all.address_registers),
];

impl Context {
    #[doc(alias = "glGetProgramivARB")]
    pub fn get_assembly_program(&mut self, kind: Kind, name: GLenum, reply: Reply) -> Result {
        let object = &self.assembly.target(kind).bound;
        let program = object.lock();
        reply.send(match name {
            GL_PROGRAM_LENGTH_ARB => program.text.len(),
            GL_PROGRAM_FORMAT_ARB => GL_PROGRAM_FORMAT_ASCII_ARB as usize,
            GL_PROGRAM_BINDING_ARB => object.name() as usize,
            GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB => program.loaded.is_some().into(),
            GL_MAX_PROGRAM_ENV_PARAMETERS_ARB => ENV_PARAMETERS,
            GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB => LOCAL_PARAMETERS,
            _ => {
                let row = COUNTED.iter().find(|row| row.0.contains(&name));
                let (names, count) = row.ok_or(invalid_enum("unknown program parameter"))?;
                let used = program.loaded.as_ref().map(|loaded| loaded.counts()).unwrap_or_default();
                count(if names[..2].contains(&name) { used } else { kind.limits() })
            }
        })
    }

    #[doc(alias = "glGetNamedProgramivEXT")]
    pub fn get_named_assembly_program(&mut self, program: u32, kind: Kind, name: GLenum, reply: Reply) -> Result {
        let bound = self.assembly.target(kind).bound.name();
        self.with_assembly_program(kind, program, &mut |gl| match name {
            GL_PROGRAM_BINDING_ARB => reply.send(bound),
            _ => gl.get_assembly_program(kind, name, reply),
        })
    }

    #[doc(alias = "glGetProgramStringARB")]
    pub fn get_program_string(&mut self, kind: Kind, name: GLenum, text: Out<u8>) -> Result {
        require(name == GL_PROGRAM_STRING_ARB, invalid_enum("unknown program string"))?;
        text.fill(self.assembly.target(kind).bound.lock().text.iter().copied());
        Ok(())
    }
}

state_table! {
    fn assembly_state(gl) {
        GL_PROGRAM_ERROR_POSITION_ARB => gl.assembly.failure.as_ref().map_or(-1, |failure| failure.0 as i32),
    }
}
