//! Hands out the places in one of a draw's lists: its textures, images, banks or buffers.

use super::require;
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::{MAX_STAGE_COUNTER_BUFFERS, MAX_STAGE_STORAGE_BLOCKS};
use crate::glsl::{LinkOptions, Stage};

/// Storage blocks and counter buffers share a list.
pub const STAGE_BUFFERS: usize = MAX_STAGE_STORAGE_BLOCKS + MAX_STAGE_COUNTER_BUFFERS;

pub struct Slots {
    what: &'static str,
    limit: usize,
    /// Where the first stage starts, and how far apart the stages are if each has a range of its own.
    first: usize,
    stride: Option<usize>,
    next: usize,
    /// By the present stage.
    counted: usize,
}

impl Slots {
    /// A stage may have `limit` of them. The stages of separable programs start `stride` apart.
    pub fn new(what: &'static str, limit: usize, first: usize, stride: usize, options: &LinkOptions) -> Self {
        Self { what, limit, first, stride: options.separable.then_some(stride), next: first, counted: 0 }
    }

    pub fn begin(&mut self, stage: Stage) {
        self.counted = 0;
        if let Some(stride) = self.stride.filter(|_| stage != Stage::Compute) {
            self.next = self.first + stage as usize * stride;
        }
    }

    /// Whether so many more would fit.
    pub fn admit(&self, count: usize) -> Result {
        require(count <= self.limit - self.counted, || format!("a stage has over {} {}", self.limit, self.what))
    }

    /// For what counts against the limit but needs no place.
    pub fn count(&mut self, count: usize) -> Result {
        self.admit(count).map(|()| self.counted += count)
    }

    /// Returns the first of them.
    pub fn take(&mut self, count: usize) -> Result<usize> {
        self.count(count)?;
        self.next += count;
        Ok(self.next - count)
    }
}
