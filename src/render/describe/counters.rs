//! Running totals of the work that the pipeline does.

use super::MAX_STREAMS;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Count {
    VerticesSubmitted,
    PrimitivesSubmitted,
    VertexInvocations,
    ControlPatches,
    EvaluationInvocations,
    GeometryInvocations,
    GeometryPrimitives,
    ClipperInputs,
    ClipperOutputs,
    /// Complete only after a flush. The others are when the draw returns.
    FragmentInvocations,
    ComputeInvocations,
}

/// What is counted for each vertex stream, in primitives.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StreamCount {
    Generated,
    FedBack,
    /// Those for which the transform feedback buffers had no room.
    Overflowed,
}

#[derive(Default)]
pub struct Counters {
    stages: [AtomicU64; Count::ComputeInvocations as usize + 1],
    streams: [[AtomicU64; StreamCount::Overflowed as usize + 1]; MAX_STREAMS],
}

impl Counters {
    pub fn add(&self, count: Count, amount: u64) {
        self.stages[count as usize].fetch_add(amount, Relaxed);
    }

    pub fn get(&self, count: Count) -> u64 {
        self.stages[count as usize].load(Relaxed)
    }

    pub fn add_to_stream(&self, stream: usize, count: StreamCount, amount: usize) {
        self.streams[stream][count as usize].fetch_add(amount as u64, Relaxed);
    }

    pub fn of_stream(&self, stream: usize, count: StreamCount) -> u64 {
        self.streams[stream][count as usize].load(Relaxed)
    }
}
