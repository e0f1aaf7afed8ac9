//! The programmable stages. Fixed function and GLSL both implement these traits by recording IR.

use super::{FragmentShader, Lookup, PatchVariable, Tessellation, Topology};
use super::{ImageAccess, VertexInput};
use crate::ir::{F32, I32, Mask, Vec4};
use std::ops::Deref;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// Four values that the vertex stage hands to the stages after it. Integers travel as their bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Varying {
    /// In clip space.
    Position,
    /// Primary (0) and secondary (1).
    Color(u8),
    BackColor(u8),
    TexCoord(u8),
    FogCoord,
    PointSize,
    /// Two groups of four.
    ClipDistance(u8),
    CullDistance(u8),
    /// Zero hides the polygon edge that starts at the vertex.
    EdgeFlag,
    /// An integer. Without a geometry shader, the renderer counts the primitives itself. Read it as flat.
    PrimitiveId,
    /// An integer: the layer of the target. One out of range means the last.
    Layer,
    /// An integer: which of the views a primitive is drawn in. One out of range means the first.
    ViewportIndex,
    /// The tessellation levels of a patch.
    OuterLevels,
    InnerLevels,
    Generic(u8),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Interpolation {
    Perspective,
    /// Linear in window space.
    Linear,
    Flat,
    /// Perspective or flat, as the shade model says.
    Color,
}

impl Interpolation {
    pub(super) fn resolve(self, flat_shading: bool) -> Self {
        match self {
            Self::Color if flat_shading => Self::Flat,
            Self::Color => Self::Perspective,
            other => other,
        }
    }
}

/// Memory that a shader may change.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Memory {
    /// One of `ShaderMemory::buffers`.
    Buffer(u8),
    /// That of the work group.
    Shared,
}

/// What every stage can read.
pub trait StageInputs {
    /// Word `word` of one of `DrawState::uniforms`; zero beyond its end. Use `to_bits` for an integer.
    fn uniform(&mut self, bank: usize, word: usize) -> F32;

    /// As `uniform`, with a word for each lane. Beyond the bank's end it gives some word of the bank.
    fn uniform_at(&mut self, bank: usize, word: I32) -> F32;

    /// Reads one of `DrawState::textures`. An integer texture gives the bits of integers.
    fn sample(&mut self, texture: usize, lookup: &Lookup) -> Vec4;

    /// The region for [`crate::ir::memory`], and its length in bytes.
    fn memory(&mut self, memory: Memory) -> [I32; 2];

    /// Works on one of `ShaderMemory::images`, and gives the bits of the result.
    fn image(&mut self, slot: usize, access: &ImageAccess) -> [I32; 4];
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DrawParameter {
    BaseInstance,
    BaseVertex,
    DrawId,
}

pub trait VertexIo: StageInputs {
    /// One of `Geometry::inputs`, completed from (0, 0, 0, 1).
    fn attribute(&mut self, index: usize) -> Vec4;
    fn draw_parameter(&mut self, parameter: DrawParameter) -> I32;
    fn vertex_id(&mut self) -> I32;
    fn instance_id(&mut self) -> I32;

    /// Whether a later stage reads an output. Each draw pays a little for every attribute that was asked for.
    fn is_wanted(&self, varying: Varying) -> bool;

    /// Outputs that no later stage reads cost nothing. One that is never written reads as (0, 0, 0, 1).
    fn output(&mut self, varying: Varying, value: Vec4);
}

/// What the words of a tessellation stage's variable are: those of one vertex, or those of the whole patch.
pub struct PatchWords {
    /// A varying and its component. An input word without them reads as zero.
    pub slots: Vec<Option<(Varying, usize)>>,
    pub is_per_vertex: bool,
}

pub trait PatchIo: StageInputs {
    fn input(&mut self, words: &PatchWords) -> PatchVariable;
    fn patch_vertices(&self) -> usize;
    fn primitive_id(&mut self) -> I32;
}

pub trait ControlIo: PatchIo {
    /// All the invocations of a patch share it. It starts as zero.
    fn output(&mut self, words: &PatchWords) -> PatchVariable;
    fn invocation_id(&mut self) -> I32;
}

pub trait EvaluationIo: PatchIo {
    fn coords(&mut self) -> [F32; 3];
}

pub trait GeometryIo: StageInputs {
    /// Vertices are in the order of OpenGL, adjacent ones included. Components that are not used cost nothing.
    fn input(&mut self, vertex: usize, varying: Varying) -> Vec4;
    fn primitive_id(&mut self) -> I32;
    fn invocation_id(&mut self) -> I32;

    /// In the active lanes. Vertices beyond the shader's maximum are dropped.
    fn emit_vertex(&mut self, stream: usize, outputs: &[(Varying, Vec4)]);
    fn end_primitive(&mut self);
}

pub trait VertexShader: Send + Sync {
    fn record(&self, io: &mut dyn VertexIo);

    /// Given a draw's inputs, by their indices.
    fn steady<'a>(&self, _inputs: &dyn Fn(usize) -> VertexInput<'a>) -> Steady {
        Steady::default()
    }
}

/// The outputs that are the same for all the vertices of a draw. Fragments get the same values with less work.
#[derive(Debug, Clone, Copy, Default, PartialEq, Hash)]
pub struct Steady {
    pub primary_color: bool,
    /// Whether the alpha of the primary colour is one.
    pub is_opaque: bool,
    /// Whether the position's w is one.
    pub unit_w: bool,
    /// A bit for each set of texture coordinates whose q is one.
    pub unit_q: u8,
}

pub trait ControlShader: Send + Sync {
    fn output_vertices(&self) -> usize;
    fn record(&self, io: &mut dyn ControlIo);
}

pub trait EvaluationShader: Send + Sync {
    fn tessellation(&self) -> Tessellation;

    /// Returns the outputs, as for [`VertexIo::output`].
    fn record(&self, io: &mut dyn EvaluationIo) -> Vec<(Varying, Vec4)>;
}

pub trait GeometryShader: Send + Sync {
    /// Points, a line strip or a triangle strip.
    fn output(&self) -> Topology;
    fn max_vertices(&self) -> usize;
    fn invocations(&self) -> usize;
    fn record(&self, io: &mut dyn GeometryIo);
}

pub trait ComputeIo: StageInputs {
    fn group_count(&mut self) -> [I32; 3];
    fn group(&mut self) -> [I32; 3];
    fn local_id(&mut self) -> [I32; 3];
    fn local_index(&mut self) -> I32;

    /// If any of the lanes is set, the dispatch fails, and work that has not started is dropped.
    fn abandon(&mut self, lanes: Mask);
}

pub trait ComputeShader: Send + Sync {
    /// At most 1024 in all.
    fn local_size(&self) -> [u32; 3];
    fn shared_bytes(&self) -> usize;
    fn record(&self, io: &mut dyn ComputeIo);
}

/// A shader with an identity. Routines are cached by it, so keep and reuse the handle.
pub struct Shader<S: ?Sized> {
    id: u64,
    code: Arc<S>,
}

impl<S: ?Sized> Shader<S> {
    pub fn new(code: Arc<S>) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(1);
        Self { id: NEXT_ID.fetch_add(1, Ordering::Relaxed), code }
    }

    pub(super) fn id(&self) -> u64 {
        self.id
    }
}

impl<S: ?Sized> Clone for Shader<S> {
    fn clone(&self) -> Self {
        Self { id: self.id, code: self.code.clone() }
    }
}

impl<S: ?Sized> Deref for Shader<S> {
    type Target = S;

    fn deref(&self) -> &S {
        &self.code
    }
}

#[derive(Clone)]
pub struct Shaders {
    pub vertex: Shader<dyn VertexShader>,
    /// It runs only with an evaluation shader, which takes only patches.
    pub control: Option<Shader<dyn ControlShader>>,
    pub evaluation: Option<Shader<dyn EvaluationShader>>,
    pub geometry: Option<Shader<dyn GeometryShader>>,
    pub fragment: Shader<dyn FragmentShader>,
}

impl Shaders {
    /// The primitives that the shaders make, unless they are those of the draw.
    #[inline]
    pub fn output(&self) -> Option<Topology> {
        let tessellated = || self.evaluation.as_ref().map(|shader| shader.tessellation().output());
        self.geometry.as_ref().map(|shader| shader.output()).or_else(tessellated)
    }
}
