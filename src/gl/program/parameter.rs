//! `glGetProgramiv`.

use super::object::Program;
use super::room_for;
use crate::gl::prelude::*;
use crate::glsl::{Domain, Interface, Spacing, Stage};

/// The parameters that tell what the shaders of one stage declare.
fn stage_parameter(program: &Program, name: GLenum) -> Result<Value> {
    const ABSENT: Error = invalid_operation("the program has no such stage");
    let layout = |stage| program.linked()?.code().layout(stage).ok_or(ABSENT);
    let geometry = || program.linked()?.code().geometry.ok_or(ABSENT);
    Ok(match name {
        GL_TESS_CONTROL_OUTPUT_VERTICES => layout(Stage::TessControl)?.vertices.ok_or(ABSENT)?.into(),
        GL_TESS_GEN_MODE => Value::from(match layout(Stage::TessEvaluation)?.domain.ok_or(ABSENT)? {
            Domain::Triangles => GL_TRIANGLES,
            Domain::Quads => GL_QUADS,
            Domain::Isolines => GL_ISOLINES,
        }),
        GL_TESS_GEN_SPACING => Value::from(match layout(Stage::TessEvaluation)?.spacing.unwrap_or(Spacing::Equal) {
            Spacing::Equal => GL_EQUAL,
            Spacing::FractionalEven => GL_FRACTIONAL_EVEN,
            Spacing::FractionalOdd => GL_FRACTIONAL_ODD,
        }),
        GL_TESS_GEN_VERTEX_ORDER if layout(Stage::TessEvaluation)?.is_clockwise == Some(true) => GL_CW.into(),
        GL_TESS_GEN_VERTEX_ORDER => GL_CCW.into(),
        GL_TESS_GEN_POINT_MODE => layout(Stage::TessEvaluation)?.point_mode.into(),
        GL_GEOMETRY_VERTICES_OUT => geometry()?.max_vertices.into(),
        GL_GEOMETRY_INPUT_TYPE => geometry()?.input.to_gl().into(),
        GL_GEOMETRY_OUTPUT_TYPE => geometry()?.output.to_gl().into(),
        GL_GEOMETRY_SHADER_INVOCATIONS => geometry()?.invocations.into(),
        GL_COMPUTE_WORK_GROUP_SIZE => program.linked()?.code().compute.as_ref().ok_or(ABSENT)?.local_size().into(),
        _ => return Err(UNKNOWN),
    })
}

const UNKNOWN: Error = invalid_enum("unknown program parameter");

impl Context {
    #[doc(alias = "glGetProgramiv")]
    pub fn get_program(&mut self, name: u32, parameter: GLenum, reply: Reply) -> Result {
        let program = self.shared.glsl.program(name)?;
        require(self.has_enum(parameter), UNKNOWN)?;
        if parameter == GL_DELETE_STATUS {
            return reply.send(self.shared.glsl.programs.is_deleted(name));
        }
        let program = program.lock();
        let count = |interface| program.resources(interface).len();
        reply.send(match parameter {
            GL_LINK_STATUS => program.is_linked.into(),
            GL_COMPLETION_STATUS_KHR => 1,
            GL_VALIDATE_STATUS => program.is_valid.into(),
            GL_INFO_LOG_LENGTH => room_for(&program.log),
            GL_ATTACHED_SHADERS => program.shaders.len(),
            GL_PROGRAM_SEPARABLE => program.options.separable.into(),
            GL_PROGRAM_BINARY_RETRIEVABLE_HINT => program.is_retrievable[1].into(),
            GL_PROGRAM_BINARY_LENGTH => program.linked().map_or(0, |executable| executable.recipe().binary_len()),
            GL_ACTIVE_ATTRIBUTES => program.attributes().len(),
            GL_ACTIVE_ATTRIBUTE_MAX_LENGTH if program.attributes().is_empty() => 0,
            GL_ACTIVE_ATTRIBUTE_MAX_LENGTH => program.longest_name(Interface::Input),
            GL_ACTIVE_UNIFORMS => count(Interface::Uniform),
            GL_ACTIVE_UNIFORM_MAX_LENGTH => program.longest_name(Interface::Uniform),
            GL_ACTIVE_UNIFORM_BLOCKS => count(Interface::UniformBlock),
            GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => program.longest_name(Interface::UniformBlock),
            GL_ACTIVE_ATOMIC_COUNTER_BUFFERS => count(Interface::CounterBuffer),
            GL_TRANSFORM_FEEDBACK_VARYINGS => count(Interface::FeedbackVarying),
            GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => program.longest_name(Interface::FeedbackVarying),
            GL_TRANSFORM_FEEDBACK_BUFFER_MODE if program.options.separate_feedback => GL_SEPARATE_ATTRIBS as usize,
            GL_TRANSFORM_FEEDBACK_BUFFER_MODE => GL_INTERLEAVED_ATTRIBS as usize,
            _ => return reply.send(stage_parameter(&program, parameter)?),
        })
    }
}
