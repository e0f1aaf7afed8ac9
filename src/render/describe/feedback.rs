//! Transform feedback: the vertices of primitives, written to buffers before clipping.

use crate::render::Varying;
use crate::sys::memory::Span;
use std::sync::atomic::AtomicU64;

pub const MAX_FEEDBACK_BUFFERS: usize = 4;
/// The streams of vertices that a geometry shader can emit. Only the first is rasterised.
pub const MAX_STREAMS: usize = 4;

/// One word of each vertex.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FeedbackWord {
    pub varying: Varying,
    pub component: u8,
    pub buffer: u8,
    /// In words from the start of the vertex in that buffer.
    pub offset: u16,
}

#[derive(Clone, Copy)]
pub struct Feedback<'a> {
    pub words: &'a [FeedbackWord],
    /// Each buffer's range, and the bytes that a vertex takes in it; zero for an unused one.
    pub buffers: [(Span<'a>, usize); MAX_FEEDBACK_BUFFERS],
    /// The stream that each buffer takes its vertices from.
    pub streams: [u8; MAX_FEEDBACK_BUFFERS],
    /// The vertices of each stream written so far. They have advanced when the draw returns; a primitive that does
    /// not fit is dropped.
    pub vertices: &'a [AtomicU64; MAX_STREAMS],
}
