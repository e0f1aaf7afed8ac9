//! What a query measures.

use crate::gl::prelude::*;
use crate::render::{Count, Counters, MAX_STREAMS, StreamCount};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum QueryTarget {
    SamplesPassed,
    AnySamplesPassed,
    AnySamplesPassedConservative,
    TimeElapsed,
    Timestamp,
    Stage(Count),
    Stream(StreamCount),
    /// Of transform feedback, in any stream.
    AnyOverflow,
}

const TARGETS: [(GLenum, QueryTarget); 20] = {
    use {Count::*, QueryTarget::*, StreamCount::*};
    [
        (GL_SAMPLES_PASSED, SamplesPassed),
        (GL_ANY_SAMPLES_PASSED, AnySamplesPassed),
        (GL_ANY_SAMPLES_PASSED_CONSERVATIVE, AnySamplesPassedConservative),
        (GL_TIME_ELAPSED, TimeElapsed),
        (GL_TIMESTAMP, Timestamp),
        (GL_PRIMITIVES_GENERATED, Stream(Generated)),
        (GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, Stream(FedBack)),
        (GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW, Stream(Overflowed)),
        (GL_TRANSFORM_FEEDBACK_OVERFLOW, AnyOverflow),
        (GL_VERTICES_SUBMITTED, Stage(VerticesSubmitted)),
        (GL_PRIMITIVES_SUBMITTED, Stage(PrimitivesSubmitted)),
        (GL_VERTEX_SHADER_INVOCATIONS, Stage(VertexInvocations)),
        (GL_TESS_CONTROL_SHADER_PATCHES, Stage(ControlPatches)),
        (GL_TESS_EVALUATION_SHADER_INVOCATIONS, Stage(EvaluationInvocations)),
        (GL_GEOMETRY_SHADER_INVOCATIONS, Stage(GeometryInvocations)),
        (GL_GEOMETRY_SHADER_PRIMITIVES_EMITTED, Stage(GeometryPrimitives)),
        (GL_CLIPPING_INPUT_PRIMITIVES, Stage(ClipperInputs)),
        (GL_CLIPPING_OUTPUT_PRIMITIVES, Stage(ClipperOutputs)),
        (GL_FRAGMENT_SHADER_INVOCATIONS, Stage(FragmentInvocations)),
        (GL_COMPUTE_SHADER_INVOCATIONS, Stage(ComputeInvocations)),
    ]
};

pub const UNKNOWN_TARGET: Error = invalid_enum("the command does not accept this query target");

impl QueryTarget {
    pub fn find(name: GLenum, features: Features) -> Result<Self> {
        let found = TARGETS.iter().find(|target| target.0 == name).map(|target| target.1);
        // OpenGL ES has the name of this statistic only as that of a program's parameter.
        found
            .filter(|target| features.has_enum(name) && (features.has(DESKTOP) || !matches!(target, Self::Stage(_))))
            .ok_or(UNKNOWN_TARGET)
    }

    pub fn name(self) -> GLenum {
        TARGETS.iter().find(|target| target.1 == self).map_or(GL_NONE, |target| target.0)
    }

    pub fn check_index(self, index: u32) -> Result {
        let count = if matches!(self, Self::Stream(_)) { MAX_STREAMS } else { 1 };
        require((index as usize) < count, invalid_value("the query target has no such index"))
    }

    pub fn counts_samples(self) -> bool {
        matches!(self, Self::SamplesPassed | Self::AnySamplesPassed | Self::AnySamplesPassedConservative)
    }

    pub fn is_overflow(self) -> bool {
        matches!(self, Self::AnyOverflow | Self::Stream(StreamCount::Overflowed))
    }

    pub fn is_boolean(self) -> bool {
        self.is_overflow() || self.counts_samples() && self != Self::SamplesPassed
    }

    /// `None` if the counters do not have it.
    pub fn total(self, index: u32, counters: &Counters) -> Option<u64> {
        match self {
            Self::Stage(count) => Some(counters.get(count)),
            Self::Stream(count) => Some(counters.of_stream(index as usize, count)),
            Self::AnyOverflow => Some((0..MAX_STREAMS).map(|it| counters.of_stream(it, StreamCount::Overflowed)).sum()),
            _ => None,
        }
    }
}
