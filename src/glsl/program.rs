//! A linked program, as the API sees it.

use super::link::{Executable, StateUniform};
use super::{Interface, Resource, SamplerType, Stage, StageLayout, StageSet};
use crate::render::{
    ControlShader, EvaluationShader, FeedbackWord, FragmentShader, GeometryShader, MAX_FEEDBACK_BUFFERS, Shader,
    Topology, VertexShader,
};
use std::sync::Arc;

/// The banks of `DrawState::uniforms` that a stage reads. Bank 0 is `render::fixed::Uniforms`.
pub mod bank {
    use super::Stage;

    /// The banks from here on are uniform blocks.
    pub const FIRST_BLOCK: usize = 1 + 2 * Stage::ALL.len();

    /// The default block of the program that supplies the stage.
    pub const fn default_block(stage: Stage) -> usize {
        1 + stage as usize
    }

    /// The index of the subroutine that is chosen for each location.
    pub const fn subroutines(stage: Stage) -> usize {
        default_block(stage) + Stage::ALL.len()
    }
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
    pub control: Option<Shader<dyn ControlShader>>,
    pub evaluation: Option<Shader<dyn EvaluationShader>>,
    pub geometry: Option<Shader<dyn GeometryShader>>,
    pub fragment: Option<Shader<dyn FragmentShader>>,
}

/// In the lists of what the stages read and write, a separable program never uses another stage's slots.
#[derive(Default)]
pub struct Program {
    /// For the program used alone; [`super::connect`] makes them for stages of several programs.
    pub shaders: StageShaders,
    pub present: StageSet,
    pub geometry: Option<GeometryLayout>,
    pub compute: Option<Shader<dyn crate::render::ComputeShader>>,
    /// The stages that may write to buffers or images.
    pub writing: StageSet,
    /// One `render::fixed::Attribute::bit` for each input that the vertex stage reads.
    pub inputs: u64,
    /// The words of the default block: initialisers, bindings, or zero.
    pub initial_values: Vec<u32>,
    pub locations: Vec<UniformLocation>,
    pub samplers: Vec<Sampler>,
    pub images: Vec<ImageSlot>,
    pub banks: Vec<BlockBank>,
    pub buffers: Vec<BufferSlot>,
    /// By [`Stage`] and location: the subroutine that is chosen at first.
    pub initial_subroutines: [Vec<u32>; Stage::ALL.len()],
    pub feedback: FeedbackLayout,
    /// Whether [`Self::write_state`] has anything to do.
    pub reads_fixed_function_state: bool,
    pub(super) lists: Lists,
    pub(super) state: Vec<StateUniform>,
    /// Indexed by [`Stage`].
    pub(super) stages: [Option<Arc<Executable>>; Stage::ALL.len()],
}

#[derive(Default)]
pub(super) struct Lists {
    pub uniforms: Vec<Resource>,
    pub uniform_blocks: Vec<Resource>,
    pub counter_buffers: Vec<Resource>,
    pub inputs: Vec<Resource>,
    pub outputs: Vec<Resource>,
    pub buffer_variables: Vec<Resource>,
    pub storage_blocks: Vec<Resource>,
    pub subroutines: [Vec<Resource>; Stage::ALL.len()],
    pub subroutine_uniforms: [Vec<Resource>; Stage::ALL.len()],
}

impl Program {
    /// The textures before this one belong to the fixed-function fragment stage.
    pub const FIRST_TEXTURE: usize = crate::render::fixed::TEXTURE_UNITS;

    pub(super) fn forget_names(&mut self) {
        let Lists { uniforms, uniform_blocks, inputs, outputs, buffer_variables, storage_blocks, .. } = &mut self.lists;
        let varyings = &mut self.feedback.varyings;
        let lists = [uniforms, uniform_blocks, inputs, outputs, buffer_variables, storage_blocks, varyings];
        lists.into_iter().flatten().for_each(|resource| resource.name.clear());
    }

    pub fn has_stage(&self, stage: Stage) -> bool {
        self.present.contains(stage)
    }

    /// What the shaders of a stage declare about it together.
    pub fn layout(&self, stage: Stage) -> Option<&StageLayout> {
        self.stages[stage as usize].as_ref().map(|executable| &executable.layout)
    }

    #[inline]
    pub fn resources(&self, interface: Interface) -> &[Resource] {
        match interface {
            Interface::Uniform => &self.lists.uniforms,
            Interface::UniformBlock => &self.lists.uniform_blocks,
            Interface::CounterBuffer => &self.lists.counter_buffers,
            Interface::Input => &self.lists.inputs,
            Interface::Output => &self.lists.outputs,
            Interface::FeedbackVarying => &self.feedback.varyings,
            Interface::FeedbackBuffer => &self.feedback.buffers,
            Interface::BufferVariable => &self.lists.buffer_variables,
            Interface::StorageBlock => &self.lists.storage_blocks,
            Interface::Subroutine(stage) => &self.lists.subroutines[stage as usize],
            Interface::SubroutineUniform(stage) => &self.lists.subroutine_uniforms[stage as usize],
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct GeometryLayout {
    /// Points, lines or triangles, with or without adjacency.
    pub input: Topology,
    /// Points, a line strip or a triangle strip.
    pub output: Topology,
    pub max_vertices: u32,
    pub invocations: u32,
}

/// What a location of the default block stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UniformLocation {
    Free,
    /// The text gives it to a uniform that is not active.
    Reserved,
    Element {
        uniform: u32,
        element: u32,
    },
}

/// One element of a sampler uniform, as one stage uses it.
#[derive(Debug, Clone, Copy)]
pub struct Sampler {
    pub ty: SamplerType,
    /// The word of the default block that holds its texture unit.
    pub word: u32,
    pub stage: Stage,
    /// Its place in `DrawState::textures`.
    pub texture: usize,
    /// Whether the shader chose its unit.
    pub has_binding: bool,
}

/// One element of an image uniform, as one stage uses it.
#[derive(Debug, Clone, Copy)]
pub struct ImageSlot {
    /// The word of the default block that holds its image unit.
    pub word: u32,
    pub stage: Stage,
    pub slot: usize,
}

/// A uniform block, as one stage uses it.
#[derive(Debug, Clone, Copy)]
pub struct BlockBank {
    pub block: usize,
    pub stage: Stage,
    pub bank: usize,
}

/// A buffer that one stage can write.
#[derive(Debug, Clone, Copy)]
pub struct BufferSlot {
    pub source: BufferSource,
    pub stage: Stage,
    pub slot: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BufferSource {
    /// With the index of the block.
    Storage(usize),
    /// With the binding point.
    Counters(usize),
}

/// What transform feedback captures from the program's last stage before rasterisation.
#[derive(Debug, Clone, Default)]
pub struct FeedbackLayout {
    /// In the order asked for.
    pub varyings: Vec<Resource>,
    pub(super) buffers: Vec<Resource>,
    pub words: Vec<FeedbackWord>,
    /// The bytes that a vertex takes in each buffer; zero for an unused one.
    pub strides: [usize; MAX_FEEDBACK_BUFFERS],
    /// The vertex stream that goes into each buffer.
    pub streams: [u8; MAX_FEEDBACK_BUFFERS],
}
