//! Shader and program objects, their uniforms, and what a draw takes from them.

mod active;
mod binary;
mod bindings;
mod executable;
mod generic_objects;
mod named_strings;
mod names;
mod object;
mod parameter;
mod pipeline;
mod primitives;
mod property;
mod resource;
mod shader;
mod shader_memory;
mod spirv;
mod stages;
mod state;
mod subroutine;
mod types;
mod uniform;

pub use executable::Executable;
pub use named_strings::NamedStrings;
pub use names::ProgramNames;
pub use object::Program;
pub use primitives::{PrimitiveStages, primitive_of};
pub use stages::Stages;

use super::prelude::*;
use super::value::StringReply;
use crate::glsl::Stage;
use crate::sys::memory::{self, Span};
use pipeline::Pipeline;

#[derive(Default)]
pub struct ProgramState {
    /// Takes precedence over the pipeline.
    current: Option<Object<Program>>,
    pipeline: Option<Object<Pipeline>>,
    pub pipelines: Names<Pipeline>,
    /// The subroutines that were chosen since the stage last got a program.
    subroutines: ByStage<subroutine::Choice>,
    /// A hint that changes nothing, since compiling and linking are finished when their commands return.
    compiler_threads: Option<u32>,
}

/// Something for each stage.
type ByStage<T> = [Option<T>; Stage::ALL.len()];

impl ProgramState {
    pub fn is_in_use(&self) -> bool {
        self.current.is_some() || self.pipeline.is_some()
    }
}

/// The room that a string needs; none if it is empty.
fn room_for(text: impl AsRef<[u8]>) -> usize {
    text.as_ref().len() + usize::from(!text.as_ref().is_empty())
}

/// The bytes of a string, without the NUL that ends it.
fn until_nul<'a>(text: In<u8>) -> Result<Span<'a>> {
    let mut len = 0;
    while text.get(len)? != 0 {
        len += 1;
    }
    Ok(text.span(len)?)
}

/// The name of a variable. One that is not UTF-8 becomes the empty name, which no variable has either.
fn variable_name(name: In<u8>) -> Result<String> {
    let len = until_nul(name)?.len();
    memory::admit(len)?;
    Ok(String::from_utf8(name.iter(len)?.collect()).unwrap_or_default())
}
