//! A linked program, as the API sees it.

use super::{SamplerType, Stage, Type};
use crate::render::{FragmentShader, Shader, VertexShader};

/// The banks of `DrawState::uniforms` that a stage reads. Bank 0 is `render::fixed::Uniforms`.
pub mod bank {
    /// The default block of the program that supplies the stage.
    pub const fn default_block(stage: super::Stage) -> usize {
        1 + stage as usize
    }
}

/// What the program object asks of the linker.
#[derive(Debug, Clone, Default)]
pub struct LinkOptions {
    pub attribute_locations: Vec<(String, u32)>,
}

#[derive(Default)]
pub struct Program {
    pub vertex: Option<Shader<dyn VertexShader>>,
    pub fragment: Option<Shader<dyn FragmentShader>>,
    pub attributes: Vec<Attribute>,
    /// One `render::fixed::Attribute::bit` for each input that the vertex stage reads.
    pub inputs: u64,
    pub uniforms: Vec<Uniform>,
    /// The words of the default block: initialisers, or zero.
    pub initial_values: Vec<u32>,
    /// Entry `i` is texture `FIRST_TEXTURE + i` of `DrawState::textures`.
    pub samplers: Vec<Sampler>,
    /// Whether [`Self::write_state`] has anything to do.
    pub reads_fixed_function_state: bool,
    pub(super) state: Vec<super::link::StateUniform>,
}

impl Program {
    /// The textures before this one belong to the fixed-function fragment stage.
    pub const FIRST_TEXTURE: usize = crate::render::fixed::TEXTURE_UNITS;
}

/// An active vertex input.
#[derive(Debug, Clone)]
pub struct Attribute {
    pub name: String,
    pub ty: Type,
    /// The first generic attribute that it takes; `None` for a built-in one.
    pub location: Option<u32>,
}

/// An active uniform that is not a structure: one number, vector, matrix or sampler, or an array of them.
#[derive(Debug, Clone)]
pub struct Uniform {
    /// With the fields and indices that lead to it, and without a last `[0]`.
    pub name: String,
    /// Of one element.
    pub ty: Type,
    pub array_len: Option<u32>,
    /// The first word in the default block, where elements follow without gaps; `None` for a built-in one.
    pub word: Option<u32>,
}

/// One element of an active sampler uniform.
#[derive(Debug, Clone, Copy)]
pub struct Sampler {
    pub ty: SamplerType,
    /// The word of the default block that holds its texture unit.
    pub word: u32,
}
