//! A linked program, as the API sees it.

use super::link::{Executable, StateUniform};
use super::{SamplerType, Stage, Type};
use crate::render::{
    FeedbackWord, FragmentShader, GeometryShader, MAX_FEEDBACK_BUFFERS, Shader, Topology, VertexShader,
};
use std::sync::Arc;

/// The banks of `DrawState::uniforms` that a stage reads. Bank 0 is `render::fixed::Uniforms`.
pub mod bank {
    use super::Stage;

    /// The banks from here on are uniform blocks.
    pub const FIRST_BLOCK: usize = 1 + Stage::ALL.len();

    /// The default block of the program that supplies the stage.
    pub const fn default_block(stage: Stage) -> usize {
        1 + stage as usize
    }
}

/// Splits a name such as `array[2]`.
pub fn split_element(name: &str) -> Option<(&str, u32)> {
    let (array, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
    Some((array, digits.parse::<u32>().ok().filter(|element| element.to_string() == digits)?))
}

/// What the program object asks of the linker.
#[derive(Debug, Clone, Default)]
pub struct LinkOptions {
    pub attribute_locations: Vec<(String, u32)>,
    /// Names, each with its location and its index as a source of blending. The last entry for a name counts.
    pub output_locations: Vec<(String, u32, u32)>,
    pub feedback_varyings: Vec<String>,
    /// Whether each captured varying has a buffer of its own.
    pub separate_feedback: bool,
    pub separable: bool,
}

/// The shaders of the stages that are there.
#[derive(Clone, Default)]
pub struct StageShaders {
    pub vertex: Option<Shader<dyn VertexShader>>,
    pub geometry: Option<Shader<dyn GeometryShader>>,
    pub fragment: Option<Shader<dyn FragmentShader>>,
}

#[derive(Default)]
pub struct Program {
    /// For the program used alone; [`super::connect`] makes them for stages of several programs.
    pub shaders: StageShaders,
    pub geometry: Option<GeometryLayout>,
    pub attributes: Vec<Attribute>,
    /// One `render::fixed::Attribute::bit` for each input that the vertex stage reads.
    pub inputs: u64,
    pub outputs: Vec<Output>,
    pub uniforms: Vec<Uniform>,
    pub blocks: Vec<UniformBlock>,
    /// The words of the default block: initialisers, or zero.
    pub initial_values: Vec<u32>,
    pub samplers: Vec<Sampler>,
    pub feedback: FeedbackLayout,
    /// Whether [`Self::write_state`] has anything to do.
    pub reads_fixed_function_state: bool,
    pub(super) state: Vec<StateUniform>,
    /// Indexed by [`Stage`].
    pub(super) stages: [Option<Arc<Executable>>; Stage::ALL.len()],
}

impl Program {
    /// The textures before this one belong to the fixed-function fragment stage.
    pub const FIRST_TEXTURE: usize = crate::render::fixed::TEXTURE_UNITS;

    pub fn has_stage(&self, stage: Stage) -> bool {
        self.stages[stage as usize].is_some()
    }
}

#[derive(Debug, Clone, Copy)]
pub struct GeometryLayout {
    /// Points, lines or triangles, with or without adjacency.
    pub input: Topology,
    /// Points, a line strip or a triangle strip.
    pub output: Topology,
    pub max_vertices: u32,
}

/// An active vertex input.
#[derive(Debug, Clone)]
pub struct Attribute {
    pub name: String,
    /// Of one element.
    pub ty: Type,
    pub array_len: Option<u32>,
    /// The first generic attribute that it takes; `None` for a built-in one.
    pub location: Option<u32>,
}

/// An output of the fragment stage that is not built in. An array takes one location for each element.
#[derive(Debug, Clone)]
pub struct Output {
    pub name: String,
    pub array_len: Option<u32>,
    pub location: u32,
    /// 1 for the second source of blending.
    pub index: u32,
}

/// An active uniform that is not a structure: one number, vector, matrix or sampler, or an array of them.
#[derive(Debug, Clone)]
pub struct Uniform {
    /// With the fields and indices that lead to it, and without a last `[0]`.
    pub name: String,
    /// Of one element.
    pub ty: Type,
    pub array_len: Option<u32>,
    /// The first word in the default block, where elements follow without gaps; `None` for a built-in uniform and for
    /// a member of a block.
    pub word: Option<u32>,
    pub member: Option<BlockMember>,
}

/// Where a uniform lies in a uniform block, in bytes. A stride that does not apply is zero.
#[derive(Debug, Clone, Copy)]
pub struct BlockMember {
    /// Into `Program::blocks`; the first of an array of blocks.
    pub block: u32,
    pub offset: u32,
    pub array_stride: u32,
    pub matrix_stride: u32,
    pub is_row_major: bool,
}

/// A uniform block, or one element of an array of them. Its binding starts as 0.
#[derive(Debug, Clone)]
pub struct UniformBlock {
    /// With its index, if it has one.
    pub name: String,
    pub bytes: u32,
    /// Into `Program::uniforms`.
    pub uniforms: std::ops::Range<u32>,
    /// By [`Stage`]: the bank in which the stage reads it. Separable programs never use another stage's banks.
    pub banks: [Option<usize>; Stage::ALL.len()],
}

/// One element of a sampler uniform, as one stage uses it.
#[derive(Debug, Clone, Copy)]
pub struct Sampler {
    pub ty: SamplerType,
    /// The word of the default block that holds its texture unit.
    pub word: u32,
    pub stage: Stage,
    /// Its place in `DrawState::textures`. Separable programs never use another stage's places.
    pub texture: usize,
}

/// What transform feedback captures from the program's last stage before rasterisation.
#[derive(Debug, Clone, Default)]
pub struct FeedbackLayout {
    /// In the order asked for.
    pub varyings: Vec<Captured>,
    pub words: Vec<FeedbackWord>,
    /// The bytes that a vertex takes in each buffer; zero for an unused one.
    pub strides: [usize; MAX_FEEDBACK_BUFFERS],
}

#[derive(Debug, Clone)]
pub struct Captured {
    pub name: String,
    /// Of one element.
    pub ty: Type,
    pub len: u32,
}
