//! From vertices to shapes. A draw is cut into chunks of primitives, and a thread takes each chunk all the way:
//! assembly, shading, clipping and culling, set-up and binning.

mod amplify;
mod assemble;
mod capture;
mod clip;
mod feedback;
mod front_end;
mod lines;
mod route;
mod setup;
mod shade;
mod sift;

use assemble::{Plan, Primitive};
pub use capture::{Capture, CapturedPrimitive, CapturedVertex};
pub use front_end::FrontEnd;
pub use route::Sink;
pub use setup::{Setup, triangle_rules};

use super::pipeline::{GeometryRoutine, Group, PolygonOffset, Varyings, VertexLayout, VertexRoutine, vertex_word};
use super::{Elements, Feedback, RasterState, Topology};
use crate::ir::Inputs;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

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
    fn groups(self, first_word: usize) -> &'a [Group] {
        self.0[first_word..].as_chunks().0
    }

    fn clip(self) -> [f32; 4] {
        std::array::from_fn(|axis| self.0[vertex_word::CLIP + axis])
    }
}

/// What all chunks of a draw share.
pub struct Job<'a> {
    pub topology: Topology,
    pub runs: &'a [Elements<'a>],
    plan: &'a Plan,
    vertex: &'a VertexRoutine,
    inputs: Inputs<'a>,
    geometry: Option<(&'a GeometryRoutine, Inputs<'a>)>,
    /// What the last stage makes, and how its vertices lie.
    output: Topology,
    pub layout: VertexLayout,
    /// The planes that bound the view.
    view: u32,
    feedback: Option<&'a Feedback<'a>>,
    primitive_counter: Option<&'a AtomicU64>,
    pub varyings: &'a Varyings,
    pub raster: &'a RasterState,
    offset: Option<PolygonOffset>,
}

/// A thread's working memory.
#[derive(Default)]
pub struct Workspace {
    assembly: assemble::Assembly,
    shaded: shade::Shaded,
    amplifier: amplify::Amplifier,
    clipper: clip::Clipper,
}

impl Workspace {
    /// The most primitives in a chunk.
    pub const LARGEST_CHUNK: u64 = 1024;

    pub fn process(&mut self, job: &Job, primitives: Range<u64>, sink: &mut impl Sink) {
        self.assembly.assemble(job, primitives);
        self.shaded.shade(job, &self.assembly);
        let mut finish = |primitives: &[Primitive], vertices: &[f32]| {
            if let Some(counter) = job.primitive_counter {
                counter.fetch_add(primitives.len() as u64, Ordering::Relaxed);
            }
            if let Some(feedback) = job.feedback {
                feedback::feed_back(job, feedback, primitives, vertices);
            }
            if !job.raster.discard {
                route::route(job, primitives, vertices, &mut self.clipper, sink);
            }
        };
        match &job.geometry {
            Some((routine, inputs)) => {
                self.amplifier.run(job, (routine, inputs), &self.assembly, self.shaded.vertices(), &mut finish)
            }
            None => finish(&self.assembly.primitives, self.shaded.vertices()),
        }
    }
}
