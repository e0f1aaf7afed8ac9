//! The commands of `GL_ARB_program_interface_query`.

use super::property::{has_locations, has_names, is_buffer, or_minus_one};
use super::{StringReply, variable_name};
use crate::gl::prelude::*;
use crate::glsl::{Interface, Resource, Stage};

/// By stage: its subroutines, and its subroutine uniforms.
const SUBROUTINE_INTERFACES: [[GLenum; 2]; Stage::ALL.len()] = [
    [GL_VERTEX_SUBROUTINE, GL_VERTEX_SUBROUTINE_UNIFORM],
    [GL_TESS_CONTROL_SUBROUTINE, GL_TESS_CONTROL_SUBROUTINE_UNIFORM],
    [GL_TESS_EVALUATION_SUBROUTINE, GL_TESS_EVALUATION_SUBROUTINE_UNIFORM],
    [GL_GEOMETRY_SUBROUTINE, GL_GEOMETRY_SUBROUTINE_UNIFORM],
    [GL_FRAGMENT_SUBROUTINE, GL_FRAGMENT_SUBROUTINE_UNIFORM],
    [GL_COMPUTE_SUBROUTINE, GL_COMPUTE_SUBROUTINE_UNIFORM],
];

const UNKNOWN: Error = invalid_enum("unknown program interface");
const UNNAMED: Error = invalid_enum("the resources of the interface have no names");

impl Context {
    fn interface(&self, name: GLenum) -> Result<Interface> {
        Ok(match name {
            GL_UNIFORM => Interface::Uniform,
            GL_UNIFORM_BLOCK => Interface::UniformBlock,
            GL_ATOMIC_COUNTER_BUFFER => Interface::CounterBuffer,
            GL_PROGRAM_INPUT => Interface::Input,
            GL_PROGRAM_OUTPUT => Interface::Output,
            GL_TRANSFORM_FEEDBACK_VARYING => Interface::FeedbackVarying,
            GL_TRANSFORM_FEEDBACK_BUFFER if self.has(DESKTOP) => Interface::FeedbackBuffer,
            GL_BUFFER_VARIABLE => Interface::BufferVariable,
            GL_SHADER_STORAGE_BLOCK => Interface::StorageBlock,
            _ => {
                let of_stage = |stage: Stage| match SUBROUTINE_INTERFACES[stage as usize] {
                    [functions, _] if functions == name => Some(Interface::Subroutine(stage)),
                    [_, uniforms] => (uniforms == name).then_some(Interface::SubroutineUniform(stage)),
                };
                Stage::ALL.into_iter().find_map(of_stage).filter(|_| self.has_enum(name)).ok_or(UNKNOWN)?
            }
        })
    }

    pub(super) fn resource_index(&self, program: u32, interface: Interface, name: In<u8>) -> Result<u32> {
        let program = self.shared.glsl.program(program)?;
        require(has_names(interface), UNNAMED)?;
        Ok(program.lock().index_of(interface, &variable_name(name)?))
    }

    pub(super) fn resource_name(&self, program: u32, interface: Interface, index: u32, reply: StringReply) -> Result {
        let program = self.shared.glsl.program(program)?;
        require(has_names(interface), UNNAMED)?;
        reply.send(&program.lock().resource(interface, index)?.name)
    }

    pub(super) fn resource_location(&self, program: u32, interface: Interface, name: In<u8>) -> Result<i32> {
        let program = self.shared.glsl.program(program)?;
        require(has_locations(interface), invalid_enum("the resources of the interface have no locations"))?;
        program.lock().location_of(interface, &variable_name(name)?)
    }

    #[doc(alias = "glGetProgramInterfaceiv")]
    pub fn get_program_interface(&mut self, program: u32, interface: GLenum, name: GLenum, reply: Reply) -> Result {
        let (program, interface) = (self.shared.glsl.program(program)?, self.interface(interface)?);
        let program = program.lock();
        let most_members = || program.resources(interface).iter().map(|it| it.members.len()).max().unwrap_or(0);
        let (applies, value) = match name {
            GL_ACTIVE_RESOURCES => (true, program.resources(interface).len()),
            GL_MAX_NAME_LENGTH => (has_names(interface), program.longest_name(interface)),
            GL_MAX_NUM_ACTIVE_VARIABLES => (is_buffer(interface), most_members()),
            GL_MAX_NUM_COMPATIBLE_SUBROUTINES if self.has_enum(name) => {
                (matches!(interface, Interface::SubroutineUniform(_)), most_members())
            }
            _ => return Err(invalid_enum("unknown interface parameter")),
        };
        require(applies, invalid_operation("the interface has no such parameter"))?;
        reply.send(value)
    }

    #[doc(alias = "glGetProgramResourceIndex")]
    pub fn get_resource_index(&mut self, program: u32, interface: GLenum, name: In<u8>) -> Result<u32> {
        self.resource_index(program, self.interface(interface)?, name)
    }

    #[doc(alias = "glGetProgramResourceName")]
    pub fn get_resource_name(
        &mut self,
        program: u32,
        interface: GLenum,
        index: u32,
        capacity: usize,
        length: Out<i32>,
        text: Out<u8>,
    ) -> Result {
        self.resource_name(program, self.interface(interface)?, index, StringReply { capacity, length, text })
    }

    #[doc(alias = "glGetProgramResourceiv")]
    pub fn get_resource(
        &mut self,
        program: u32,
        interface: GLenum,
        index: u32,
        count: usize,
        properties: In<GLenum>,
        capacity: usize,
        length: Out<i32>,
        values: Out<i32>,
    ) -> Result {
        let (program, interface) = (self.shared.glsl.program(program)?, self.interface(interface)?);
        require(count > 0, invalid_value("no property is asked for"))?;
        let (program, mut answers) = (program.lock(), Vec::new());
        program.resource(interface, index)?;
        for property in properties.iter(count)? {
            require(self.has_enum(property), invalid_enum("unknown property"))?;
            program.read(interface, index, property, &mut answers)?;
            answers.truncate(capacity);
        }
        length.set(0, answers.len() as i32);
        values.fill(answers);
        Ok(())
    }

    #[doc(alias = "glGetProgramResourceLocation")]
    pub fn get_resource_location(&mut self, program: u32, interface: GLenum, name: In<u8>) -> Result<i32> {
        self.resource_location(program, self.interface(interface)?, name)
    }

    #[doc(alias("glGetProgramResourceLocationIndex", "glGetProgramResourceLocationIndexEXT"))]
    pub fn get_resource_location_index(&mut self, program: u32, interface: GLenum, name: In<u8>) -> Result<i32> {
        let (program, name) = (self.shared.glsl.program(program)?, variable_name(name)?);
        require(interface == GL_PROGRAM_OUTPUT, invalid_enum("only outputs have an index"))?;
        let index = |output: &Resource| output.element_named(&name).and(output.blend_index);
        Ok(or_minus_one(program.lock().linked()?.code().resources(Interface::Output).iter().find_map(index)))
    }
}
