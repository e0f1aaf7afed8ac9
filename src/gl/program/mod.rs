//! Shader and program objects, their uniforms, and what a draw takes from them.

mod executable;
mod generic_objects;
mod interface;
mod names;
mod object;
mod shader;
mod uniform;

pub use executable::Executable;
pub use names::ProgramNames;

use super::prelude::*;
use super::value::StringReply;
use crate::glsl::resources;
use object::Program;

#[derive(Default)]
pub struct ProgramState {
    current: Option<Object<Program>>,
}

impl ProgramState {
    pub fn is_in_use(&self) -> bool {
        self.current.is_some()
    }
}

/// The room that a string needs; none if it is empty.
fn room_for(text: impl AsRef<[u8]>) -> usize {
    text.as_ref().len() + usize::from(!text.as_ref().is_empty())
}

/// The name of a variable. Bytes that no identifier has stay different from all that one can have.
fn variable_name(name: In<u8>) -> Result<String> {
    Ok(String::from_utf8_lossy(&name.string(None)?).into_owned())
}

state_table! {
    fn program_state(gl) {
        ALL: GL_CURRENT_PROGRAM => gl.program.current.as_ref().map_or(0, Object::name),
        ALL: GL_SHADER_COMPILER => true,
        ALL: GL_NUM_SHADER_BINARY_FORMATS => 0,
        ALL: GL_SHADER_BINARY_FORMATS => Value::list::<u32>(&[]),
        ALL: GL_MAX_VERTEX_ATTRIBS => resources::MAX_VERTEX_ATTRIBS,
        NOT_ES2: GL_MAX_VERTEX_UNIFORM_COMPONENTS | GL_MAX_FRAGMENT_UNIFORM_COMPONENTS => resources::MAX_UNIFORM_COMPONENTS,
        ALL: GL_MAX_VERTEX_UNIFORM_VECTORS | GL_MAX_FRAGMENT_UNIFORM_VECTORS => resources::MAX_UNIFORM_COMPONENTS / 4,
        NOT_ES2: GL_MAX_VARYING_COMPONENTS => resources::MAX_VARYING_COMPONENTS,
        ALL: GL_MAX_VARYING_VECTORS => resources::MAX_VARYING_COMPONENTS / 4,
        ALL: GL_MAX_TEXTURE_IMAGE_UNITS | GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS => resources::MAX_STAGE_TEXTURES,
        ALL: GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS => resources::MAX_COMBINED_TEXTURES,
    }
}
