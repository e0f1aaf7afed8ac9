//! Plain descriptions of what to draw: all that the layers above say to the renderer.

mod counters;
mod feedback;
mod fragment;
mod geometry;
mod memory;
mod raster;
mod target;
mod tessellation;
mod texture;

pub use {
    counters::*, feedback::*, fragment::*, geometry::*, memory::*, raster::*, target::*, tessellation::*, texture::*,
};

use super::shader::Shaders;
use crate::sys::memory::Span;
use std::sync::Arc;

/// Everything that a draw reads besides its vertices. The renderer copies what it needs before it returns.
#[derive(Clone, Copy)]
pub struct DrawState<'a> {
    pub shaders: &'a Shaders,
    /// The banks of words that shaders read with `StageInputs::uniform`.
    pub uniforms: &'a [Span<'a>],
    /// The textures that shaders name by index. A missing one samples as (0, 0, 0, 1).
    pub textures: &'a [Option<Texture>],
    pub memory: &'a ShaderMemory,
    pub raster: &'a RasterState,
    pub fragment: &'a FragmentState,
    /// Draws with the same number have the same `raster` and `fragment`.
    pub version: u64,
    pub target: &'a Target,
    /// Receives the number of samples that pass the depth test, by the time of the next flush.
    pub sample_counter: Option<&'a SampleCounter>,
    pub counters: Option<&'a Arc<Counters>>,
    pub feedback: Option<&'a Feedback<'a>>,
}

impl DrawState<'_> {
    /// The target, within the scissor box.
    #[inline]
    pub(super) fn scissored_area(&self) -> crate::pixel::Rect {
        self.raster.view.scissored(self.target.bounds())
    }

    /// Whether coverage and depth are found for each sample, not for each pixel.
    pub(super) fn rasterizes_by_sample(&self) -> bool {
        self.raster.multisample && self.target.samples() > 1
    }
}
