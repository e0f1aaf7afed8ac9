//! From vertices to shapes. A draw is cut into chunks of primitives, and a thread takes each chunk all the way:
//! assembly, shading, clipping and culling, set-up and binning.

mod assemble;
mod capture;
mod clip;
mod lines;
mod route;
mod setup;
mod shade;
mod small;

pub use assemble::Plan;
pub use capture::{Capture, CapturedPrimitive, CapturedVertex};
pub use route::Sink;
pub use setup::Setup;

use super::pipeline::{Varyings, VertexRoutine, vertex_word};
use super::{Elements, RasterState, Topology};
use crate::ir::Inputs;
use std::ops::Range;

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
    fn groups(self, first_word: usize) -> &'a [[f32; 4]] {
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
    pub plan: &'a Plan,
    pub routine: &'a VertexRoutine,
    pub inputs: Inputs<'a>,
    pub varyings: &'a Varyings,
    pub raster: &'a RasterState,
    /// The smallest step that the depth buffer resolves; `None` for a float buffer, where it varies.
    pub depth_step: Option<f32>,
}

/// A thread's working memory.
#[derive(Default)]
pub struct Workspace {
    assembly: assemble::Assembly,
    shaded: shade::Shaded,
    clipper: clip::Clipper,
}

impl Workspace {
    /// The most primitives in a chunk.
    pub const LARGEST_CHUNK: u64 = 1024;

    pub fn process(&mut self, job: &Job, primitives: Range<u64>, sink: &mut impl Sink) {
        self.assembly.assemble(job, primitives);
        self.shaded.shade(job, &self.assembly);
        route::route(job, &self.assembly.primitives, &self.shaded.vertices, &mut self.clipper, sink);
    }
}
