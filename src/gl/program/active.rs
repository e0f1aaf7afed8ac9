//! The queries about one kind of resource each, which are older than those about all interfaces.

use super::object::Program;
use super::property::REFERENCED_BY;
use super::types::type_enum;
use super::{StringReply, variable_name};
use crate::gl::prelude::*;
use crate::glsl::{Interface, Resource, Stage};

/// The names that an older query has for properties, and by stage those for whether it refers to the resource.
pub(super) struct Parameters(pub &'static [(GLenum, GLenum)], pub &'static [GLenum]);

const OF_UNIFORMS: Parameters = Parameters(
    &[
        (GL_UNIFORM_TYPE, GL_TYPE),
        (GL_UNIFORM_SIZE, GL_ARRAY_SIZE),
        (GL_UNIFORM_NAME_LENGTH, GL_NAME_LENGTH),
        (GL_UNIFORM_BLOCK_INDEX, GL_BLOCK_INDEX),
        (GL_UNIFORM_OFFSET, GL_OFFSET),
        (GL_UNIFORM_ARRAY_STRIDE, GL_ARRAY_STRIDE),
        (GL_UNIFORM_MATRIX_STRIDE, GL_MATRIX_STRIDE),
        (GL_UNIFORM_IS_ROW_MAJOR, GL_IS_ROW_MAJOR),
        (GL_UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX, GL_ATOMIC_COUNTER_BUFFER_INDEX),
    ],
    &[],
);

const OF_BLOCKS: Parameters = Parameters(
    &[
        (GL_UNIFORM_BLOCK_BINDING, GL_BUFFER_BINDING),
        (GL_UNIFORM_BLOCK_DATA_SIZE, GL_BUFFER_DATA_SIZE),
        (GL_UNIFORM_BLOCK_NAME_LENGTH, GL_NAME_LENGTH),
        (GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS, GL_NUM_ACTIVE_VARIABLES),
        (GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES, GL_ACTIVE_VARIABLES),
    ],
    &[
        GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER,
        GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_CONTROL_SHADER,
        GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_EVALUATION_SHADER,
        GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER,
        GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER,
        GL_UNIFORM_BLOCK_REFERENCED_BY_COMPUTE_SHADER,
    ],
);

const OF_COUNTER_BUFFERS: Parameters = Parameters(
    &[
        (GL_ATOMIC_COUNTER_BUFFER_BINDING, GL_BUFFER_BINDING),
        (GL_ATOMIC_COUNTER_BUFFER_DATA_SIZE, GL_BUFFER_DATA_SIZE),
        (GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS, GL_NUM_ACTIVE_VARIABLES),
        (GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES, GL_ACTIVE_VARIABLES),
    ],
    &[
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_VERTEX_SHADER,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_CONTROL_SHADER,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_EVALUATION_SHADER,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_GEOMETRY_SHADER,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_FRAGMENT_SHADER,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_COMPUTE_SHADER,
    ],
);

impl Program {
    /// The inputs, if they are those of a vertex stage.
    pub(super) fn attributes(&self) -> &[Resource] {
        let inputs = self.resources(Interface::Input);
        if inputs.first().is_some_and(|input| input.stages.contains(Stage::Vertex)) { inputs } else { &[] }
    }
}

impl Context {
    /// Answers with a parameter of each of some resources.
    pub(super) fn send_parameters(
        &self,
        program: u32,
        (interface, Parameters(plain, by_stage)): (Interface, Parameters),
        indices: impl IntoIterator<Item = u32>,
        name: GLenum,
        values: Out<i32>,
    ) -> Result {
        let (program, mut answers) = (self.shared.glsl.program(program)?, Vec::new());
        let mut known = plain.iter().copied().chain(by_stage.iter().copied().zip(REFERENCED_BY));
        let property =
            known.find(|known| known.0 == name && self.has_enum(name)).ok_or(invalid_enum("unknown parameter"));
        let program = program.lock();
        for index in indices {
            program.resource(interface, index)?;
            program.read(interface, index, property?.1, &mut answers)?;
        }
        property.map(|_| values.fill(answers))
    }

    /// The location of a vertex input or of a fragment output.
    fn stage_location(&self, program: u32, stage: Stage, interface: Interface, name: In<u8>) -> Result<i32> {
        let location = self.resource_location(program, interface, name)?;
        let has_stage = self.shared.glsl.program(program)?.lock().linked()?.code().has_stage(stage);
        Ok(if has_stage { location } else { -1 })
    }

    #[doc(alias = "glGetAttribLocation")]
    pub fn get_attrib_location(&mut self, program: u32, name: In<u8>) -> Result<i32> {
        self.stage_location(program, Stage::Vertex, Interface::Input, name)
    }

    #[doc(alias = "glGetFragDataLocation")]
    pub fn get_output_location(&mut self, program: u32, name: In<u8>) -> Result<i32> {
        self.stage_location(program, Stage::Fragment, Interface::Output, name)
    }

    #[doc(alias = "glGetFragDataIndex")]
    pub fn get_output_index(&mut self, program: u32, name: In<u8>) -> Result<i32> {
        self.get_resource_location_index(program, GL_PROGRAM_OUTPUT, name)
    }

    #[doc(alias = "glGetUniformLocation")]
    pub fn get_uniform_location(&mut self, program: u32, name: In<u8>) -> Result<i32> {
        self.resource_location(program, Interface::Uniform, name)
    }

    /// Answers for one of the variables that `list` gives, with `omitted` cut from the end of its name.
    fn send_active(
        &self,
        program: u32,
        list: fn(&Program) -> &[Resource],
        omitted: &str,
        index: u32,
        name: StringReply,
        (size, ty): (Out<i32>, Out<GLenum>),
    ) -> Result {
        let program = self.shared.glsl.program(program)?;
        let program = program.lock();
        let variable = list(&program).get(index as usize).ok_or(invalid_value("no active variable has that index"))?;
        size.set(0, variable.array_len.unwrap_or(1) as i32);
        ty.set(0, variable.ty.as_ref().map_or(GL_NONE, type_enum));
        name.send(variable.name.strip_suffix(omitted).unwrap_or(&*variable.name))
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
        let name = StringReply { capacity, length, text };
        self.send_active(program, Program::attributes, "[0]", index, name, (size, ty))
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
        let name = StringReply { capacity, length, text };
        self.send_active(program, |it| it.resources(Interface::Uniform), "", index, name, (size, ty))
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
        let name = StringReply { capacity, length, text };
        self.send_active(program, |it| it.resources(Interface::FeedbackVarying), "", index, name, (size, ty))
    }

    #[doc(alias = "glGetUniformIndices")]
    pub fn get_uniform_indices(&mut self, program: u32, count: usize, names: In<In<u8>>, indices: Out<u32>) -> Result {
        let program = self.shared.glsl.program(program)?;
        for (at, name) in names.iter(count)?.enumerate() {
            indices.set(at, program.lock().index_of(Interface::Uniform, &variable_name(name)?));
        }
        Ok(())
    }

    #[doc(alias = "glGetActiveUniformsiv")]
    pub fn get_uniforms(&mut self, program: u32, count: usize, of: In<u32>, name: GLenum, values: Out<i32>) -> Result {
        self.send_parameters(program, (Interface::Uniform, OF_UNIFORMS), of.iter(count)?, name, values)
    }

    #[doc(alias = "glGetActiveUniformName")]
    pub fn get_uniform_name(&mut self, program: u32, at: u32, room: usize, length: Out<i32>, text: Out<u8>) -> Result {
        self.resource_name(program, Interface::Uniform, at, StringReply { capacity: room, length, text })
    }

    #[doc(alias = "glGetUniformBlockIndex")]
    pub fn get_uniform_block_index(&mut self, program: u32, name: In<u8>) -> Result<u32> {
        self.resource_index(program, Interface::UniformBlock, name)
    }

    #[doc(alias = "glGetActiveUniformBlockName")]
    pub fn get_block_name(&mut self, program: u32, at: u32, room: usize, length: Out<i32>, text: Out<u8>) -> Result {
        self.resource_name(program, Interface::UniformBlock, at, StringReply { capacity: room, length, text })
    }

    #[doc(alias = "glGetActiveUniformBlockiv")]
    pub fn get_uniform_block(&mut self, program: u32, index: u32, name: GLenum, values: Out<i32>) -> Result {
        self.send_parameters(program, (Interface::UniformBlock, OF_BLOCKS), [index], name, values)
    }

    #[doc(alias = "glGetActiveAtomicCounterBufferiv")]
    pub fn get_counter_buffer(&mut self, program: u32, index: u32, name: GLenum, values: Out<i32>) -> Result {
        self.send_parameters(program, (Interface::CounterBuffer, OF_COUNTER_BUFFERS), [index], name, values)
    }
}
