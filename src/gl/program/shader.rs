//! Shader objects.

use super::{StringReply, room_for, until_nul};
use crate::gl::Version;
use crate::gl::prelude::*;
use crate::glsl::spirv::{Module, Specialization};
use crate::glsl::{self, Extensions, Includes, Library, Stage, Support, Unit};
use crate::sys::memory::{self, OutOfMemory};
use std::sync::Arc;

gl_enum!(Stage, "shader type" {
    GL_VERTEX_SHADER => Vertex,
    GL_TESS_CONTROL_SHADER => TessControl,
    GL_TESS_EVALUATION_SHADER => TessEvaluation,
    GL_GEOMETRY_SHADER => Geometry,
    GL_FRAGMENT_SHADER => Fragment,
    GL_COMPUTE_SHADER => Compute,
});

pub struct Shader {
    pub(super) stage: Stage,
    source: Arc<Vec<u8>>,
    /// In place of the source.
    pub(super) module: Option<Arc<Module>>,
    /// From the last compilation, if it succeeded.
    pub(super) compiled: Option<Compiled>,
    pub(super) log: String,
}

/// All that a compilation takes from a shader object.
#[derive(Clone)]
pub(super) struct Source {
    pub stage: Stage,
    pub text: Arc<Vec<u8>>,
    /// In place of the text.
    pub spirv: Option<Specialization>,
    /// After a compilation, only what the text included.
    pub library: Library,
}

#[derive(Clone)]
pub(super) struct Compiled {
    pub source: Source,
    pub unit: Arc<Unit>,
}

impl Shader {
    pub(super) fn new(stage: Stage, module: Option<Arc<Module>>) -> Self {
        Self { stage, source: Arc::default(), module, compiled: None, log: String::new() }
    }
}

impl Source {
    /// A failure has the text for the log.
    pub fn compile(mut self, support: Support) -> std::result::Result<Compiled, String> {
        let mut includes = Includes::new(std::mem::take(&mut self.library));
        let unit = match &self.spirv {
            Some(spirv) => spirv.compile(self.stage, support),
            None => glsl::compile(&self.text, self.stage, support, &mut includes),
        };
        let unit = unit.map_err(|error| format!("{error}\n"))?;
        Ok(Compiled { source: Self { library: includes.used(), ..self }, unit: Arc::new(unit) })
    }
}

impl Context {
    /// The versions of the shading language that this context compiles.
    pub(in crate::gl) fn language_support(&self) -> Support {
        let (is_es, Version(major, minor)) = (self.has(ES), self.description.version);
        let desktop = if major < 3 { 120 } else { (100 * major as u16 + 10 * minor as u16).max(330) };
        let es = [(ES32 | ARB_ES3_2_compatibility, 320), (ES31 | ARB_ES3_1_compatibility, 310)];
        let es = es.into_iter().find(|row| self.has(row.0)).map_or(if major < 3 { 100 } else { 300 }, |row| row.1);
        let extensions = Extensions::named(self.features.extensions().filter_map(|name| name.to_str().ok()));
        Support { desktop: if is_es { 0 } else { desktop }, es, is_es, compatibility: self.has(COMPAT), extensions }
    }

    pub(super) fn known_stage(&self, stage: Stage) -> Result<Stage> {
        require(self.has_enum(stage.to_gl()), invalid_enum("unknown shader type")).map(|()| stage)
    }

    #[doc(alias = "glCreateShader")]
    pub fn create_shader(&mut self, stage: Stage) -> Result<u32> {
        let (stage, names) = (self.known_stage(stage)?, &self.shared.glsl);
        names.add(&names.shaders, Shader::new(stage, None))
    }

    #[doc(alias = "glDeleteShader")]
    pub fn delete_shader(&mut self, name: u32) -> Result {
        if name != 0 {
            self.shared.glsl.shader(name)?;
            self.shared.glsl.shaders.delete(name);
        }
        Ok(())
    }

    #[doc(alias = "glIsShader")]
    pub fn is_shader(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.glsl.shaders.get(name).is_some())
    }

    #[doc(alias = "glShaderSource")]
    pub fn shader_source(&mut self, name: u32, count: usize, strings: In<In<u8>>, lengths: In<i32>) -> Result {
        let shader = self.shared.glsl.shader(name)?;
        let mut source = Vec::new();
        for (index, string) in strings.iter(count)?.enumerate() {
            let part = match lengths.get(index).ok().and_then(|length| usize::try_from(length).ok()) {
                Some(length) => string.span(length)?,
                None => until_nul(string)?,
            };
            source.try_reserve(part.len()).map_err(OutOfMemory::from)?;
            // Programs often count the NUL in a string's length, or give the size of a whole buffer.
            source.extend((0..part.len()).map(|at| part.read::<u8>(at)).take_while(|&byte| byte != 0));
        }
        memory::keep_headroom(source.capacity())?;
        let mut shader = shader.lock();
        (shader.source, shader.module) = (Arc::new(source), None);
        Ok(())
    }

    #[doc(alias = "glCompileShader")]
    pub fn compile_shader(&mut self, name: u32) -> Result {
        self.compile_source(name, Vec::new())
    }

    pub(super) fn compile_source(&mut self, name: u32, search_paths: Vec<String>) -> Result {
        let shader = self.shared.glsl.shader(name)?;
        require(shader.lock().module.is_none(), invalid_operation("the shader holds a SPIR-V module"))?;
        self.compile_object(&shader, None, self.shared.named_strings.library(search_paths));
        Ok(())
    }

    pub(super) fn compile_object(&mut self, object: &Object<Shader>, spirv: Option<Specialization>, library: Library) {
        let mut shader = object.lock();
        let source = Source { stage: shader.stage, text: shader.source.clone(), spirv, library };
        (shader.log, shader.compiled) = match source.compile(self.language_support()) {
            Ok(done) => (done.unit.warnings.iter().map(|warning| format!("{warning}\n")).collect(), Some(done)),
            Err(log) => (log, None),
        };
        if shader.compiled.is_none() {
            let log = shader.log.clone();
            drop(shader);
            self.send_error_message(GL_DEBUG_SOURCE_SHADER_COMPILER, object.name(), format_args!("{}", log.trim_end()));
        }
    }

    #[doc(alias = "glGetShaderiv")]
    pub fn get_shader(&mut self, name: u32, parameter: GLenum, reply: Reply) -> Result {
        let shader = self.shared.glsl.shader(name)?;
        match parameter {
            GL_SHADER_TYPE => reply.send(shader.lock().stage),
            GL_DELETE_STATUS => reply.send(self.shared.glsl.shaders.is_deleted(name)),
            GL_COMPILE_STATUS => reply.send(shader.lock().compiled.is_some()),
            GL_COMPLETION_STATUS_KHR if self.has_enum(parameter) => reply.send(true),
            GL_SPIR_V_BINARY if self.has_enum(parameter) => reply.send(shader.lock().module.is_some()),
            GL_INFO_LOG_LENGTH => reply.send(room_for(&shader.lock().log)),
            GL_SHADER_SOURCE_LENGTH => reply.send(room_for(&*shader.lock().source)),
            _ => Err(invalid_enum("unknown shader parameter")),
        }
    }

    #[doc(alias = "glGetShaderInfoLog")]
    pub fn get_shader_info_log(&mut self, name: u32, capacity: usize, length: Out<i32>, text: Out<u8>) -> Result {
        StringReply { capacity, length, text }.send(&self.shared.glsl.shader(name)?.lock().log)
    }

    #[doc(alias = "glGetShaderSource")]
    pub fn get_shader_source(&mut self, name: u32, capacity: usize, length: Out<i32>, text: Out<u8>) -> Result {
        StringReply { capacity, length, text }.send(&*self.shared.glsl.shader(name)?.lock().source)
    }

    /// Every precision is that of a 32-bit number.
    #[doc(alias = "glGetShaderPrecisionFormat")]
    pub fn get_precision_format(&mut self, stage: Stage, of: GLenum, range: Out<i32>, precision: Out<i32>) -> Result {
        require(matches!(stage, Stage::Vertex | Stage::Fragment), invalid_enum("the stage has no precisions"))?;
        let (exponents, bits) = match of {
            GL_LOW_FLOAT | GL_MEDIUM_FLOAT | GL_HIGH_FLOAT => ([127, 127], 23),
            GL_LOW_INT | GL_MEDIUM_INT | GL_HIGH_INT => ([31, 30], 0),
            _ => return Err(invalid_enum("unknown precision")),
        };
        range.fill(exponents);
        precision.set(0, bits);
        Ok(())
    }

    #[doc(alias("glMaxShaderCompilerThreadsKHR", "glMaxShaderCompilerThreadsARB"))]
    pub fn max_shader_compiler_threads(&mut self, count: u32) -> Result {
        self.program.compiler_threads = Some(count);
        Ok(())
    }

    /// The compiler keeps nothing between calls.
    #[doc(alias = "glReleaseShaderCompiler")]
    pub fn release_shader_compiler(&mut self) -> Result {
        Ok(())
    }
}
