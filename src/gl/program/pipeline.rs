//! Program pipelines, which take each stage from a separable program.

use super::object::Program;
use super::{ByStage, Executable, StringReply, room_for};
use crate::gl::prelude::*;
use crate::glsl::Stage;

/// By stage.
const STAGE_BITS: [u32; Stage::ALL.len()] = [
    GL_VERTEX_SHADER_BIT,
    GL_TESS_CONTROL_SHADER_BIT,
    GL_TESS_EVALUATION_SHADER_BIT,
    GL_GEOMETRY_SHADER_BIT,
    GL_FRAGMENT_SHADER_BIT,
    GL_COMPUTE_SHADER_BIT,
];

#[derive(Default)]
pub struct Pipeline {
    pub(super) stages: ByStage<Object<Program>>,
    /// The one that `glUniform` changes.
    pub(super) active: Option<Object<Program>>,
    is_valid: bool,
    log: String,
}

/// Whether the programs can run together, and each passes `check`.
pub(super) fn validate(pipeline: &Object<Pipeline>, check: fn(&Executable) -> Result) -> Result {
    let stages = pipeline.lock().stages.clone();
    let [vertex, _, _, geometry, fragment, _] = &stages;
    require(stages.iter().any(Option::is_some), invalid_operation("the pipeline is empty"))?;
    require(vertex.is_some() || geometry.is_none(), invalid_operation("a geometry stage needs a vertex stage"))?;
    let is_split = vertex == fragment && geometry.is_some() && geometry != vertex;
    require(!is_split, invalid_operation("the geometry stage comes between two stages of another program"))?;
    for program in stages.iter().flatten() {
        let Some(executable) = &program.lock().executable else { continue };
        require(executable.is_separable, invalid_operation("a program was linked again as not separable"))?;
        let is_left_out =
            |stage: Stage| executable.code().has_stage(stage) && stages[stage as usize].as_ref() != Some(program);
        require(
            !Stage::ALL.into_iter().any(is_left_out),
            invalid_operation("only part of a program is in the pipeline"),
        )?;
        check(executable)?;
    }
    Ok(())
}

impl Context {
    /// Any use of a generated name creates its object.
    fn pipeline(&self, name: u32) -> Result<Object<Pipeline>> {
        require(self.program.pipelines.is_taken(name), invalid_operation("the name is not that of a pipeline"))?;
        self.program.pipelines.get_or_create(name, Pipeline::default)
    }

    #[doc(alias = "glGenProgramPipelines")]
    pub fn gen_program_pipelines(&mut self, count: usize, names: Out<u32>) -> Result {
        self.program.pipelines.generate(count, names)
    }

    #[doc(alias = "glCreateProgramPipelines")]
    pub fn create_program_pipelines(&mut self, count: usize, names: Out<u32>) -> Result {
        self.program.pipelines.create(count, names, || Some(Pipeline::default()))
    }

    #[doc(alias = "glDeleteProgramPipelines")]
    pub fn delete_program_pipelines(&mut self, count: usize, names: In<u32>) -> Result {
        for pipeline in names.iter(count)?.filter_map(|name| self.program.pipelines.remove(name)) {
            self.program.pipeline.take_if(|bound| *bound == pipeline);
        }
        Ok(())
    }

    #[doc(alias = "glIsProgramPipeline")]
    pub fn is_program_pipeline(&mut self, name: u32) -> Result<bool> {
        Ok(self.program.pipelines.get(name).is_some())
    }

    #[doc(alias = "glBindProgramPipeline")]
    pub fn bind_program_pipeline(&mut self, name: u32) -> Result {
        self.transform_feedback.require_idle()?;
        self.program.pipeline = (name != 0).then(|| self.pipeline(name)).transpose()?;
        Ok(())
    }

    #[doc(alias = "glUseProgramStages")]
    pub fn use_program_stages(&mut self, name: u32, bits: u32, program: u32) -> Result {
        let pipeline = self.pipeline(name)?;
        let are_known = bits == GL_ALL_SHADER_BITS || bits & !STAGE_BITS.iter().sum::<u32>() == 0;
        require(are_known, invalid_value("unknown stage"))?;
        if self.program.pipeline.as_ref() == Some(&pipeline) {
            self.transform_feedback.require_idle()?;
        }
        let program = self.linked_program(program)?;
        let executable = program.as_ref().and_then(|program| program.lock().executable.clone());
        require(
            executable.as_ref().is_none_or(|it| it.is_separable),
            invalid_operation("the program is not separable"),
        )?;
        for stage in Stage::ALL.into_iter().filter(|&stage| bits & STAGE_BITS[stage as usize] != 0) {
            let has_stage = executable.as_ref().is_some_and(|executable| executable.code().has_stage(stage));
            pipeline.lock().stages[stage as usize] = program.clone().filter(|_| has_stage);
        }
        Ok(())
    }

    #[doc(alias = "glActiveShaderProgram")]
    pub fn active_shader_program(&mut self, name: u32, program: u32) -> Result {
        let program = self.linked_program(program)?;
        self.pipeline(name)?.lock().active = program;
        Ok(())
    }

    #[doc(alias = "glValidateProgramPipeline")]
    pub fn validate_program_pipeline(&mut self, name: u32) -> Result {
        let pipeline = self.pipeline(name)?;
        let outcome = validate(&pipeline, Executable::validate);
        let mut pipeline = pipeline.lock();
        (pipeline.is_valid, pipeline.log) = (outcome.is_ok(), super::object::validation_log(outcome));
        Ok(())
    }

    #[doc(alias = "glGetProgramPipelineiv")]
    pub fn get_program_pipeline(&mut self, name: u32, parameter: GLenum, reply: Reply) -> Result {
        let pipeline = self.pipeline(name)?;
        let pipeline = pipeline.lock();
        let program = match parameter {
            GL_VALIDATE_STATUS => return reply.send(pipeline.is_valid),
            GL_INFO_LOG_LENGTH => return reply.send(room_for(&pipeline.log)),
            GL_ACTIVE_PROGRAM => &pipeline.active,
            stage => &pipeline.stages[Stage::from_gl(stage)? as usize],
        };
        reply.send(program.as_ref().map_or(0, Object::name))
    }

    #[doc(alias = "glGetProgramPipelineInfoLog")]
    pub fn get_pipeline_info_log(&mut self, name: u32, capacity: usize, length: Out<i32>, text: Out<u8>) -> Result {
        let pipeline = self.pipeline(name).map_err(|error| invalid_value(error.reason))?;
        StringReply { capacity, length, text }.send(&pipeline.lock().log)
    }
}
