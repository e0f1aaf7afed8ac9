//! Program pipelines, which take each stage from a separable program.

use super::executable::{CONFLICT, is_clash};
use super::object::Program;
use super::{ByStage, Executable, StringReply, room_for};
use crate::gl::prelude::*;
use crate::glsl::{self, Stage, StageSet};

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
    is_es: bool,
    /// The ids of the executables that were last found to fit together.
    fitting: Option<ByStage<u64>>,
    is_valid: bool,
    log: String,
}

/// Whether the executables, by the stage that each is there for, can run together.
fn check_fit(executables: &ByStage<Executable>, is_es: bool) -> Result {
    use Stage::*;
    let id_at = |stage: Stage| executables[stage as usize].as_ref().map(Executable::id);
    let has = |stage: Stage| executables[stage as usize].as_ref().is_some_and(|it| it.code().has_stage(stage));
    require(Stage::ALL.into_iter().any(has), invalid_operation("the pipeline is empty"))?;
    let is_fed = has(Vertex) || !(has(TessControl) || has(TessEvaluation) || has(Geometry));
    require(is_fed, invalid_operation("a geometry or tessellation stage needs a vertex stage"))?;
    for executable in executables.iter().flatten() {
        let (own, is_own) = (executable.code().present, |stage| id_at(stage) == Some(executable.id()));
        require(executable.is_separable(), invalid_operation("a program was linked again as not separable"))?;
        require(own.iter().all(is_own), invalid_operation("only part of a program is in the pipeline"))?;
        let is_inside = |&stage: &Stage| own.iter().any(|it| it < stage) && own.iter().any(|it| it > stage);
        let is_split = Stage::ALL.into_iter().filter(is_inside).any(|stage| has(stage) && !is_own(stage));
        require(!is_split, invalid_operation("a stage comes between two stages of another program"))?;
    }
    if is_es {
        let is_paired = has(TessControl) == has(TessEvaluation);
        require(is_paired, invalid_operation("the pipeline has only one of the two tessellation stages"))?;
        let codes = executables.each_ref().map(|executable| executable.as_ref().map(Executable::code));
        require(
            glsl::match_exactly(codes),
            invalid_operation("the outputs of a stage are not the inputs of the next"),
        )?;
    }
    Ok(())
}

/// Whether the programs can run together, and each passes `check`.
pub(super) fn validate(pipeline: &Object<Pipeline>, check: fn(&Executable) -> Result) -> Result {
    let (stages, fitting, is_es) = {
        let pipeline = pipeline.lock();
        (pipeline.stages.clone(), pipeline.fitting, pipeline.is_es)
    };
    let executables = stages.map(|program| program?.lock().executable.clone());
    let ids = Some(executables.each_ref().map(|executable| executable.as_ref().map(Executable::id)));
    if ids != fitting {
        check_fit(&executables, is_es)?;
        pipeline.lock().fitting = ids;
    }
    executables.iter().flatten().try_for_each(check)?;
    let drawing = StageSet::DRAWING.iter().filter_map(|stage| executables[stage as usize].as_ref());
    let uses = drawing.flat_map(|program| program.code().samplers.iter().map(|it| (program.unit_of(it), it.ty.shape)));
    // A sampler at unit 0 may never have been set.
    require(!is_clash(uses.filter(|&(unit, _)| unit != 0)), CONFLICT)
}

impl Context {
    /// Any use of a generated name creates its object.
    fn pipeline(&self, name: u32) -> Result<Object<Pipeline>> {
        require(self.program.pipelines.is_taken(name), invalid_operation("the name is not that of a pipeline"))?;
        self.program.pipelines.get_or_create(name, || Pipeline { is_es: self.has(ES), ..Pipeline::default() })
    }

    #[doc(alias("glGenProgramPipelines", "glGenProgramPipelinesEXT"))]
    pub fn gen_program_pipelines(&mut self, count: usize, names: Out<u32>) -> Result {
        self.program.pipelines.generate(count, names)
    }

    #[doc(alias = "glCreateProgramPipelines")]
    pub fn create_program_pipelines(&mut self, count: usize, names: Out<u32>) -> Result {
        self.program.pipelines.create(count, names, || Some(Pipeline::default()))
    }

    #[doc(alias("glDeleteProgramPipelines", "glDeleteProgramPipelinesEXT"))]
    pub fn delete_program_pipelines(&mut self, count: usize, names: In<u32>) -> Result {
        for pipeline in names.iter(count)?.filter_map(|name| self.program.pipelines.remove(name)) {
            self.program.pipeline.take_if(|bound| *bound == pipeline);
        }
        Ok(())
    }

    #[doc(alias("glIsProgramPipeline", "glIsProgramPipelineEXT"))]
    pub fn is_program_pipeline(&mut self, name: u32) -> Result<bool> {
        Ok(self.program.pipelines.get(name).is_some())
    }

    #[doc(alias("glBindProgramPipeline", "glBindProgramPipelineEXT"))]
    pub fn bind_program_pipeline(&mut self, name: u32) -> Result {
        self.transform_feedback.require_idle()?;
        self.program.pipeline = (name != 0).then(|| self.pipeline(name)).transpose()?;
        if self.program.current.is_none() {
            self.program.subroutines = Default::default();
        }
        Ok(())
    }

    #[doc(alias("glUseProgramStages", "glUseProgramStagesEXT"))]
    pub fn use_program_stages(&mut self, name: u32, bits: u32, program: u32) -> Result {
        let pipeline = self.pipeline(name)?;
        let known = Stage::ALL.into_iter().filter(|stage| self.has_enum(stage.to_gl()));
        let known: u32 = known.map(|stage| STAGE_BITS[stage as usize]).sum();
        require(bits == GL_ALL_SHADER_BITS || bits & !known == 0, invalid_value("unknown stage"))?;
        let is_bound = self.program.pipeline.as_ref() == Some(&pipeline);
        if is_bound {
            self.transform_feedback.require_idle()?;
        }
        let program = self.linked_program(program)?;
        let executable = program.as_ref().and_then(|program| program.lock().executable.clone());
        require(
            executable.as_ref().is_none_or(Executable::is_separable),
            invalid_operation("the program is not separable"),
        )?;
        for stage in Stage::ALL.into_iter().filter(|&stage| bits & STAGE_BITS[stage as usize] != 0) {
            let has_stage = executable.as_ref().is_some_and(|executable| executable.code().has_stage(stage));
            pipeline.lock().stages[stage as usize] = program.clone().filter(|_| has_stage);
            if is_bound && self.program.current.is_none() {
                self.program.subroutines[stage as usize] = None;
            }
        }
        Ok(())
    }

    #[doc(alias("glActiveShaderProgram", "glActiveShaderProgramEXT"))]
    pub fn active_shader_program(&mut self, name: u32, program: u32) -> Result {
        let program = self.linked_program(program)?;
        self.pipeline(name)?.lock().active = program;
        Ok(())
    }

    #[doc(alias("glValidateProgramPipeline", "glValidateProgramPipelineEXT"))]
    pub fn validate_program_pipeline(&mut self, name: u32) -> Result {
        let pipeline = self.pipeline(name)?;
        let outcome = validate(&pipeline, Executable::validate);
        let mut pipeline = pipeline.lock();
        (pipeline.is_valid, pipeline.log) = (outcome.is_ok(), super::object::validation_log(outcome));
        Ok(())
    }

    #[doc(alias("glGetProgramPipelineiv", "glGetProgramPipelineivEXT"))]
    pub fn get_program_pipeline(&mut self, name: u32, parameter: GLenum, reply: Reply) -> Result {
        let pipeline = self.pipeline(name)?;
        let pipeline = pipeline.lock();
        let program = match parameter {
            GL_VALIDATE_STATUS => return reply.send(pipeline.is_valid),
            GL_INFO_LOG_LENGTH => return reply.send(room_for(&pipeline.log)),
            GL_ACTIVE_PROGRAM => &pipeline.active,
            stage => &pipeline.stages[self.known_stage(Stage::from_gl(stage)?)? as usize],
        };
        reply.send(program.as_ref().map_or(0, Object::name))
    }

    #[doc(alias("glGetProgramPipelineInfoLog", "glGetProgramPipelineInfoLogEXT"))]
    pub fn get_pipeline_info_log(&mut self, name: u32, capacity: usize, length: Out<i32>, text: Out<u8>) -> Result {
        let pipeline = self.pipeline(name).map_err(|error| invalid_value(error.reason))?;
        StringReply { capacity, length, text }.send(&pipeline.lock().log)
    }
}
