//! The program objects of `ARB_vertex_program` and `ARB_fragment_program`.

mod held;
mod parameters;
mod query;

pub use held::Held;

use super::prelude::*;
use crate::glsl::assembly::{self, Kind};
use crate::sys::memory;
use parameters::Parameters;
use std::ffi::{CStr, CString};
use std::sync::Arc;

gl_enum!(Kind, "program target" { GL_VERTEX_PROGRAM_ARB => Vertex, GL_FRAGMENT_PROGRAM_ARB => Fragment });

pub struct Program {
    kind: Kind,
    text: Vec<u8>,
    /// `None` until a text has loaded.
    loaded: Option<Arc<assembly::Program>>,
    locals: Parameters,
}

impl Program {
    fn new(kind: Kind) -> Self {
        Self { kind, text: Vec::new(), loaded: None, locals: Parameters::default() }
    }
}

/// The state of one target.
struct Target {
    bound: Object<Program>,
    /// The program named 0, which contexts do not share.
    default: Object<Program>,
    env: Parameters,
}

pub struct AssemblyState {
    /// By `Kind`.
    targets: [Target; 2],
    /// The position and the message, if the last text did not load.
    failure: Option<(usize, CString)>,
}

impl Default for AssemblyState {
    fn default() -> Self {
        let target = |kind| {
            let default = Object::new(0, Program::new(kind));
            Target { bound: default.clone(), default, env: Parameters::default() }
        };
        Self { targets: Kind::ALL.map(target), failure: None }
    }
}

impl AssemblyState {
    fn target(&self, kind: Kind) -> &Target {
        &self.targets[kind as usize]
    }

    pub fn error_string(&self) -> &CStr {
        self.failure.as_ref().map_or(c"", |failure| &failure.1)
    }
}

impl Context {
    #[doc(alias = "glGenProgramsARB")]
    pub fn gen_assembly_programs(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.assembly_programs.generate(count, names)
    }

    #[doc(alias = "glIsProgramARB")]
    pub fn is_assembly_program(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.assembly_programs.get(name).is_some())
    }

    #[doc(alias = "glDeleteProgramsARB")]
    pub fn delete_assembly_programs(&mut self, count: usize, names: In<u32>) -> Result {
        for deleted in names.iter(count)?.filter_map(|name| self.shared.assembly_programs.remove(name)) {
            for target in self.assembly.targets.iter_mut().filter(|target| target.bound == deleted) {
                target.bound = target.default.clone();
            }
        }
        Ok(())
    }

    #[doc(alias = "glBindProgramARB")]
    pub fn bind_assembly_program(&mut self, kind: Kind, name: u32) -> Result {
        let program = match name {
            0 => self.assembly.target(kind).default.clone(),
            _ => self.shared.assembly_programs.get_or_create(name, || Program::new(kind))?,
        };
        require(program.lock().kind == kind, invalid_operation("the program has another target"))?;
        self.assembly.targets[kind as usize].bound = program;
        Ok(())
    }

    /// Runs `command` while the program is bound.
    pub(super) fn with_assembly_program(&mut self, kind: Kind, name: u32, command: Nested) -> Result {
        let bound = self.assembly.target(kind).bound.clone();
        self.bind_assembly_program(kind, name)?;
        let outcome = command(self);
        self.assembly.targets[kind as usize].bound = bound;
        outcome
    }

    #[doc(alias = "glProgramStringARB")]
    pub fn program_string(&mut self, kind: Kind, format: GLenum, len: usize, text: In<u8>) -> Result {
        require(format == GL_PROGRAM_FORMAT_ASCII_ARB, invalid_enum("unknown program format"))?;
        let text = text.span(len)?.to_vec()?;
        memory::admit(assembly::loading_bytes(len))?;
        match assembly::load(&text, kind) {
            Ok(loaded) => {
                let mut program = self.assembly.target(kind).bound.lock();
                (program.text, program.loaded) = (text, Some(Arc::new(loaded)));
            }
            Err(error) => {
                let message = error.describe(&text);
                let name = self.assembly.target(kind).bound.name();
                self.send_error_message(GL_DEBUG_SOURCE_SHADER_COMPILER, name, format_args!("{message}"));
                self.assembly.failure = Some((error.position, CString::new(message).unwrap_or_default()));
                return Err(invalid_operation("the program does not load; GL_PROGRAM_ERROR_STRING_ARB says why"));
            }
        }
        self.assembly.failure = None;
        Ok(())
    }
}
