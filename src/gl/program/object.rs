//! Program objects: attaching, linking and using.

use super::binary::Recipe;
use super::shader::{Compiled, Shader};
use super::{Executable, StringReply};
use crate::gl::prelude::*;
use crate::glsl::{self, LinkOptions, Stage};

#[derive(Default)]
pub struct Program {
    pub(super) shaders: Vec<Object<Shader>>,
    pub(super) options: LinkOptions,
    /// From the last link that succeeded: where the program is in use, it outlives one that fails.
    pub(super) executable: Option<Executable>,
    pub(super) is_linked: bool,
    pub(super) is_valid: bool,
    /// The hint as it was last set, and as of the last link.
    pub(super) is_retrievable: [bool; 2],
    pub(super) log: String,
}

impl Program {
    pub(super) fn linked(&self) -> Result<&Executable> {
        self.executable.as_ref().filter(|_| self.is_linked).ok_or(invalid_operation("the program is not linked"))
    }

    /// Takes the outcome of linking, or of loading a binary.
    pub(super) fn install(&mut self, outcome: Outcome) {
        (self.is_linked, self.is_valid, self.is_retrievable[1]) = (outcome.is_ok(), false, self.is_retrievable[0]);
        match outcome {
            Ok(executable) => (self.executable, self.log) = (Some(executable), String::new()),
            Err(log) => self.log = log,
        }
    }
}

/// A failure has the text for the log.
pub(super) type Outcome = std::result::Result<Executable, String>;

pub(super) fn link(shaders: Vec<Compiled>, options: LinkOptions) -> Outcome {
    let (sources, units): (_, Vec<_>) = shaders.into_iter().map(|shader| (shader.source, shader.unit)).unzip();
    let code = glsl::link(&units, &options).map_err(|error| format!("{error}\n"))?;
    Ok(Executable::new(code, Recipe { sources, options }))
}

pub(super) fn validation_log(outcome: Result) -> String {
    outcome.err().map(|error| format!("error: {}\n", error.reason)).unwrap_or_default()
}

impl Context {
    /// `None` for the name zero.
    pub(super) fn linked_program(&self, name: u32) -> Result<Option<Object<Program>>> {
        let program = (name != 0).then(|| self.shared.glsl.program(name)).transpose()?;
        program.iter().try_for_each(|program| program.lock().linked().map(drop))?;
        Ok(program)
    }

    #[doc(alias = "glCreateProgram")]
    pub fn create_program(&mut self) -> Result<u32> {
        self.shared.glsl.add(&self.shared.glsl.programs, Program::default())
    }

    #[doc(alias = "glDeleteProgram")]
    pub fn delete_program(&mut self, name: u32) -> Result {
        if name != 0 {
            self.shared.glsl.program(name)?;
            self.shared.glsl.programs.delete(name);
        }
        Ok(())
    }

    #[doc(alias = "glIsProgram")]
    pub fn is_program(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.glsl.programs.get(name).is_some())
    }

    #[doc(alias = "glAttachShader")]
    pub fn attach_shader(&mut self, program: u32, shader: u32) -> Result {
        let (program, shader) = (self.shared.glsl.program(program)?, self.shared.glsl.shader(shader)?);
        let (attached, stage) = (program.lock().shaders.clone(), shader.lock().stage);
        require(!attached.contains(&shader), invalid_operation("the shader is already attached"))?;
        let has_room = self.has(DESKTOP) || attached.iter().all(|other| other.lock().stage != stage);
        require(has_room, invalid_operation("a shader of that type is already attached"))?;
        program.lock().shaders.push(shader);
        Ok(())
    }

    #[doc(alias = "glDetachShader")]
    pub fn detach_shader(&mut self, program: u32, shader: u32) -> Result {
        let (program, shader) = (self.shared.glsl.program(program)?, self.shared.glsl.shader(shader)?);
        let shaders = &mut program.lock().shaders;
        let position = shaders.iter().position(|attached| *attached == shader);
        shaders.remove(position.ok_or(invalid_operation("the shader is not attached"))?);
        Ok(())
    }

    #[doc(alias("glGetAttachedShaders", "glGetAttachedObjectsARB"))]
    pub fn get_attached_shaders(&mut self, name: u32, capacity: usize, count: Out<i32>, names: Out<u32>) -> Result {
        let program = self.shared.glsl.program(name)?;
        let shaders = &program.lock().shaders;
        names.fill(shaders.iter().map(Object::name).take(capacity));
        count.set(0, shaders.len().min(capacity) as i32);
        Ok(())
    }

    pub(super) fn program_to_link(&self, name: u32) -> Result<Object<Program>> {
        let program = self.shared.glsl.program(name)?;
        let is_captured = self.transform_feedback.captures_from(&program);
        require(!is_captured, invalid_operation("transform feedback uses the program")).map(|()| program)
    }

    #[doc(alias = "glLinkProgram")]
    pub fn link_program(&mut self, name: u32) -> Result {
        let program = self.program_to_link(name)?;
        let (shaders, options) = {
            let program = program.lock();
            (program.shaders.clone(), program.options.clone())
        };
        let outcome = match shaders.iter().map(|shader| shader.lock().compiled.clone()).collect() {
            _ if shaders.is_empty() && !self.has(COMPAT) => Err("error: no shader is attached\n".into()),
            Some(compiled) => link(compiled, options),
            None => Err("error: an attached shader is not compiled\n".into()),
        };
        program.lock().install(outcome);
        Ok(())
    }

    #[doc(alias = "glProgramParameteri")]
    pub fn program_parameter(&mut self, name: u32, parameter: GLenum, value: i32) -> Result {
        let program = self.shared.glsl.program(name)?;
        let program = &mut *program.lock();
        let flag = match parameter {
            GL_PROGRAM_SEPARABLE if self.has_enum(parameter) => &mut program.options.separable,
            GL_PROGRAM_BINARY_RETRIEVABLE_HINT => &mut program.is_retrievable[0],
            _ => return Err(invalid_enum("unknown program parameter")),
        };
        require(matches!(value, 0 | 1), invalid_value("the value is neither true nor false"))?;
        *flag = value == 1;
        Ok(())
    }

    #[doc(alias("glCreateShaderProgramv", "glCreateShaderProgramvEXT"))]
    pub fn create_shader_program(&mut self, stage: Stage, count: usize, strings: In<In<u8>>) -> Result<u32> {
        let shader_name = self.create_shader(stage)?;
        let shader = self.shared.glsl.shader(shader_name)?;
        self.delete_shader(shader_name)?;
        self.shader_source(shader_name, count, strings, In::NULL)?;
        self.compile_shader(shader_name)?;
        let options = LinkOptions { separable: true, ..LinkOptions::default() };
        let program = Program { shaders: vec![shader.clone()], options, ..Program::default() };
        let name = self.shared.glsl.add(&self.shared.glsl.programs, program)?;
        self.link_program(name)?;
        let (program, shader_log) = (self.shared.glsl.program(name)?, std::mem::take(&mut shader.lock().log));
        let mut program = program.lock();
        program.shaders.clear();
        program.log.insert_str(0, &shader_log);
        Ok(name)
    }

    #[doc(alias = "glUseProgram")]
    pub fn use_program(&mut self, name: u32) -> Result {
        self.transform_feedback.require_idle()?;
        self.program.current = self.linked_program(name)?;
        self.program.subroutines = Default::default();
        Ok(())
    }

    #[doc(alias = "glValidateProgram")]
    pub fn validate_program(&mut self, name: u32) -> Result {
        let program = self.shared.glsl.program(name)?;
        let mut program = program.lock();
        let outcome = program.linked().and_then(Executable::validate);
        program.is_valid = outcome.is_ok();
        if program.is_linked {
            program.log = validation_log(outcome);
        }
        Ok(())
    }

    #[doc(alias = "glGetProgramInfoLog")]
    pub fn get_program_info_log(&mut self, name: u32, capacity: usize, length: Out<i32>, text: Out<u8>) -> Result {
        StringReply { capacity, length, text }.send(&self.shared.glsl.program(name)?.lock().log)
    }
}
