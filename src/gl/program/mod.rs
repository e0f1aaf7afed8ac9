//! Shader and program objects, their uniforms, and what a draw takes from them.

mod blocks;
mod executable;
mod generic_objects;
mod interface;
mod names;
mod object;
mod outputs;
mod pipeline;
mod shader;
mod stages;
mod uniform;

pub use executable::Executable;
pub use names::ProgramNames;
pub use object::Program;
pub use stages::{Stages, primitive_of};

use super::prelude::*;
use super::value::StringReply;
use crate::glsl::{Stage, resources, split_element};
use crate::sys::memory::{self, Span};
use pipeline::Pipeline;

#[derive(Default)]
pub struct ProgramState {
    /// Takes precedence over the pipeline.
    current: Option<Object<Program>>,
    pipeline: Option<Object<Pipeline>>,
    pub pipelines: Names<Pipeline>,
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

/// Of one stage, in all its blocks.
const MAX_COMBINED_COMPONENTS: usize =
    resources::MAX_UNIFORM_COMPONENTS + resources::MAX_STAGE_UNIFORM_BLOCKS * resources::MAX_UNIFORM_BLOCK_BYTES / 4;

/// Which element of a variable `asked` names, if any.
fn element_named(asked: &str, variable: &str, array_len: Option<u32>) -> Option<u32> {
    let is_element = |&(array, element): &(&str, u32)| array == variable && element < array_len.unwrap_or(0);
    if asked == variable { Some(0) } else { split_element(asked).filter(is_element).map(|(_, element)| element) }
}

state_table! {
    fn program_state(gl) {
        GL_CURRENT_PROGRAM => gl.program.current.as_ref().map_or(0, Object::name),
        GL_PROGRAM_PIPELINE_BINDING => gl.program.pipeline.as_ref().map_or(0, Object::name),
        #[also(DESKTOP)]
        GL_NUM_PROGRAM_BINARY_FORMATS => 0,
        #[also(DESKTOP)]
        GL_PROGRAM_BINARY_FORMATS => Value::list::<u32>(&[]),
        GL_SHADER_COMPILER => true,
        GL_NUM_SHADER_BINARY_FORMATS => 0,
        GL_SHADER_BINARY_FORMATS => Value::list::<u32>(&[]),
        GL_MAX_VERTEX_ATTRIBS => resources::MAX_VERTEX_ATTRIBS,
        GL_MAX_VERTEX_UNIFORM_COMPONENTS => resources::MAX_UNIFORM_COMPONENTS,
        GL_MAX_FRAGMENT_UNIFORM_COMPONENTS => resources::MAX_UNIFORM_COMPONENTS,
        GL_MAX_VERTEX_UNIFORM_VECTORS | GL_MAX_FRAGMENT_UNIFORM_VECTORS => resources::MAX_UNIFORM_COMPONENTS / 4,
        GL_MAX_VARYING_COMPONENTS => resources::MAX_VARYING_COMPONENTS,
        GL_MAX_VARYING_VECTORS => resources::MAX_VARYING_COMPONENTS / 4,
        GL_MAX_TEXTURE_IMAGE_UNITS | GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS => resources::MAX_STAGE_TEXTURES,
        GL_MAX_VERTEX_OUTPUT_COMPONENTS => resources::MAX_VARYING_COMPONENTS,
        GL_MAX_FRAGMENT_INPUT_COMPONENTS => resources::MAX_VARYING_COMPONENTS,
        GL_MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB => 4,
        GL_MIN_PROGRAM_TEXEL_OFFSET | GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET => resources::TEXEL_OFFSETS[0],
        GL_MAX_PROGRAM_TEXEL_OFFSET | GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET => resources::TEXEL_OFFSETS[1],
        GL_MAX_VERTEX_UNIFORM_BLOCKS | GL_MAX_FRAGMENT_UNIFORM_BLOCKS => resources::MAX_STAGE_UNIFORM_BLOCKS,
        GL_MAX_COMBINED_UNIFORM_BLOCKS => resources::MAX_COMBINED_UNIFORM_BLOCKS,
        GL_MAX_UNIFORM_BLOCK_SIZE => resources::MAX_UNIFORM_BLOCK_BYTES,
        GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS => MAX_COMBINED_COMPONENTS,
        GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS => MAX_COMBINED_COMPONENTS,
        GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS => MAX_COMBINED_COMPONENTS,
        GL_MAX_GEOMETRY_UNIFORM_COMPONENTS => resources::MAX_UNIFORM_COMPONENTS,
        GL_MAX_GEOMETRY_UNIFORM_BLOCKS => resources::MAX_STAGE_UNIFORM_BLOCKS,
        GL_MAX_GEOMETRY_INPUT_COMPONENTS => resources::MAX_VARYING_COMPONENTS,
        GL_MAX_GEOMETRY_OUTPUT_COMPONENTS => resources::MAX_VARYING_COMPONENTS,
        GL_MAX_GEOMETRY_OUTPUT_VERTICES => resources::MAX_GEOMETRY_VERTICES,
        GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS => resources::MAX_GEOMETRY_COMPONENTS,
        GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS => resources::MAX_STAGE_TEXTURES,
        GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS => resources::MAX_COMBINED_TEXTURES,
    }
}
