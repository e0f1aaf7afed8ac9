//! From vertices to shapes. A draw is cut into chunks of primitives, and a thread takes each chunk all the way:
//! assembly, shading, tessellation, clipping and culling, set-up and binning.

mod amplify;
mod assemble;
mod backlog;
mod binner;
mod capture;
mod clip;
mod feedback;
mod front_end;
mod lines;
mod plan;
mod route;
mod setup;
mod shade;
mod sift;
mod smooth;
mod tessellate;
mod tessellator;
mod topology;
mod views;

use assemble::Primitive;
pub use backlog::Backlog;
pub use binner::Binner;
pub use capture::{Capture, CapturedPrimitive, CapturedVertex};
pub use front_end::FrontEnd;
use plan::Plan;
pub use route::Sink;
pub use setup::{Setup, setup_rules};

use super::pipeline::{
    Class, ControlRoutine, EvaluationRoutine, GeometryRoutine, Group, PolygonOffset, Varyings, VertexLayout,
    VertexRoutine, plane, vertex_word,
};
use super::{Count, Counters, Elements, Feedback, Instances, PolygonMode, RasterState, StreamCount, Topology, View};
use crate::ir::Inputs;
use crate::sys::memory::OutOfMemory;
use crate::sys::pool;
use std::ops::{Range, RangeInclusive};

/// A shaded vertex; see `vertex_word`.
#[derive(Clone, Copy)]
pub struct Vertex<'a>(&'a [f32]);

impl<'a> Vertex<'a> {
    #[inline(always)]
    fn at(vertices: &'a [f32], index: usize, stride: usize) -> Self {
        let words = &vertices[index * stride..][..stride];
        assert!(words.len() >= vertex_word::DISTANCES);
        Self(words)
    }

    /// In subpixels.
    #[inline(always)]
    fn position(self) -> [i32; 2] {
        [self.0[vertex_word::X].to_bits() as i32, self.0[vertex_word::Y].to_bits() as i32]
    }

    #[inline(always)]
    fn depth(self) -> f32 {
        self.0[vertex_word::Z]
    }

    #[inline(always)]
    fn outcode(self) -> u32 {
        self.0[vertex_word::OUTCODE].to_bits()
    }

    #[inline(always)]
    fn layer(self) -> u32 {
        self.0[vertex_word::DESTINATION].to_bits() & 0xffff
    }

    fn viewport_index(self) -> usize {
        (self.0[vertex_word::DESTINATION].to_bits() >> 16) as usize
    }

    #[inline(always)]
    fn groups(self, first_word: usize) -> &'a [Group] {
        self.0[first_word..].as_chunks().0
    }

    fn clip(self) -> [f32; 4] {
        std::array::from_fn(|axis| self.0[vertex_word::CLIP + axis])
    }
}

/// Primitives on their way from one stage to the next, with the vertices that they index.
#[derive(Clone, Copy)]
struct Batch<'a> {
    primitives: &'a [Primitive],
    /// Empty without adjacency; see `Assembly::adjacent`.
    adjacent: &'a [[u16; 3]],
    vertices: &'a [f32],
    stride: usize,
}

struct Stage<'a, R> {
    routine: &'a R,
    inputs: Inputs<'a>,
}

impl<R> Clone for Stage<'_, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Stage<'_, R> {}

/// What all chunks of a draw share.
pub struct Job<'a> {
    topology: Topology,
    runs: &'a [Elements<'a>],
    instances: &'a [Instances],
    plan: &'a Plan,
    vertex: Stage<'a, VertexRoutine>,
    control: Option<Stage<'a, ControlRoutine>>,
    evaluation: Option<Stage<'a, EvaluationRoutine>>,
    geometry: Option<Stage<'a, GeometryRoutine>>,
    /// What the last stage makes, and how its vertices lie.
    output: Topology,
    pub layout: VertexLayout,
    view: &'a View,
    /// The planes that a visible primitive is not wholly outside of.
    planes: u32,
    feedback: Option<&'a Feedback<'a>>,
    /// The vertices that the first stream had fed back before the draw.
    fed_before: u64,
    counters: Option<&'a Counters>,
    pub varyings: &'a Varyings,
    pub raster: &'a RasterState,
    offset: Option<PolygonOffset>,
}

impl Job<'_> {
    #[inline]
    fn planes_of(raster: &RasterState) -> u32 {
        plane::SIDES | plane::EYE | plane::DISTANCES | plane::CULLS | if raster.depth_clamp { 0 } else { plane::DEPTH }
    }

    /// How many primitives a chunk may have: enough to be worth a thread, and few enough for their results to fit.
    #[inline]
    pub fn chunk_sizes(&self) -> RangeInclusive<u64> {
        match (&self.evaluation, &self.geometry) {
            (Some(_), Some(_)) => 1..=4,
            (Some(_), None) => 1..=64,
            (None, Some(Stage { routine, .. })) => {
                let size = ((1 << 14) / (routine.max_vertices * routine.invocations).max(1)).clamp(8, 1024) as u64;
                size.min(192)..=size
            }
            (None, None) => 192..=Workspace::LARGEST_CHUNK,
        }
    }

    /// For a draw of `total` primitives.
    pub fn chunk_size(&self, total: u64) -> u64 {
        let (smallest, largest) = self.chunk_sizes().into_inner();
        (total / (4 * self.threads() as u64)).clamp(smallest, largest)
    }

    /// How many threads may take chunks. The stipple counter runs through the whole draw, and so does the place in the
    /// feedback buffers where shaders choose how many primitives to make.
    pub fn threads(&self) -> usize {
        let has_stipple = self.raster.line.stipple.is_some() && self.draws_lines();
        if has_stipple || self.feedback.is_some() && self.is_amplified() { 1 } else { pool::threads() }
    }

    /// Whether a stage reads images or live memory, which earlier drawing must then be done with.
    pub fn reads_in_place(&self) -> bool {
        let (control, evaluation) =
            (self.control.map(|it| &it.routine.sources), self.evaluation.map(|it| &it.routine.sources));
        let all =
            [Some(&self.vertex.routine.sources), control, evaluation, self.geometry.map(|it| &it.routine.sources)];
        all.into_iter().flatten().any(|sources| !sources.reads_only_words())
    }

    fn draws_lines(&self) -> bool {
        self.output.class() == Class::Line || self.raster.polygon.modes.contains(&PolygonMode::Line)
    }

    fn is_amplified(&self) -> bool {
        self.evaluation.is_some() || self.geometry.is_some()
    }

    #[inline]
    fn count(&self, count: Count, amount: usize) {
        if let Some(counters) = self.counters {
            counters.add(count, amount as u64);
        }
    }
}

/// A shader's variables can make a buffer large, so like a routine's own memory it unwinds if there is no room.
fn zeroed<T: Clone + Default>(buffer: &mut Vec<T>, len: usize) -> &mut [T] {
    buffer.clear();
    if buffer.try_reserve(len).is_err() {
        std::panic::resume_unwind(Box::new(OutOfMemory));
    }
    buffer.resize(len, T::default());
    buffer
}

/// Empties a vector into one of a type with the same layout, which keeps the allocation.
fn recycle<T, U>(mut items: Vec<T>) -> Vec<U> {
    items.clear();
    items.into_iter().map(|_| unreachable!("it is empty")).collect()
}

/// A thread's working memory.
#[derive(Default)]
pub struct Workspace {
    assembly: assemble::Assembly,
    shaded: shade::Shaded,
    patches: tessellate::Patches,
    amplifier: amplify::Amplifier,
    clipper: clip::Clipper,
}

impl Workspace {
    /// The most primitives in a chunk.
    pub const LARGEST_CHUNK: u64 = 1024;

    pub fn process(&mut self, job: &Job, primitives: Range<u64>, sink: &mut impl Sink) {
        let Self { assembly, shaded, patches, amplifier, clipper } = self;
        let place = (!job.is_amplified()).then_some(primitives.start);
        assembly.assemble(job, primitives);
        shaded.shade(job, assembly);
        let mut pass_on = |batch: Batch| match &job.geometry {
            Some(stage) => {
                amplifier.run(job, stage, batch, &mut |stream, batch| finish(job, stream, None, batch, clipper, sink))
            }
            None => finish(job, 0, place, batch, clipper, sink),
        };
        let (vertices, stride) = (shaded.vertices(), job.vertex.routine.layout.stride);
        match &job.evaluation {
            Some(stage) => patches.run(job, stage, assembly, vertices, &mut pass_on),
            None => pass_on(Batch { primitives: &assembly.primitives, adjacent: &assembly.adjacent, vertices, stride }),
        }
    }
}

/// Takes what the last shader made to transform feedback and the rasteriser. `place` is as in `feed_back`.
fn finish(
    job: &Job,
    stream: usize,
    place: Option<u64>,
    batch: Batch,
    clipper: &mut clip::Clipper,
    sink: &mut impl Sink,
) {
    let is_rasterized = stream == 0 && !job.raster.discard;
    if let Some(counters) = job.counters {
        counters.add_to_stream(stream, StreamCount::Generated, batch.primitives.len());
        if is_rasterized {
            let outcodes =
                |it: &Primitive| it.vertices.map(|at| Vertex::at(batch.vertices, at.into(), batch.stride).outcode());
            let visible = batch.primitives.iter().map(outcodes).filter(|[a, b, c]| a & b & c & job.planes == 0);
            job.count(Count::ClipperInputs, batch.primitives.len());
            job.count(Count::ClipperOutputs, visible.count());
        }
    }
    if let Some(feedback) = job.feedback {
        feedback::feed_back(job, feedback, stream, place, batch);
    }
    match &job.raster.views {
        _ if !is_rasterized => {}
        Some(views) => views::route_by_view(job, &views[..], batch, clipper, sink),
        None => route::route(job, batch.primitives, batch.vertices, clipper, sink),
    }
}
