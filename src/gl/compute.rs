//! Dispatching compute shaders.

use super::buffer::BufferTarget;
use super::prelude::*;
use crate::glsl::resources::{MAX_WORK_GROUP_COUNT, MAX_WORK_GROUP_INVOCATIONS, MAX_WORK_GROUP_SIZE};
use crate::glsl::{Stage, StageSet};
use crate::render::Count;

/// More would look like a hang: the limits on groups alone allow 2^58.
const MAX_INVOCATIONS: u64 = 1 << 32;

fn is_within_limits(groups: [u32; 3]) -> bool {
    groups.iter().zip(MAX_WORK_GROUP_COUNT).all(|(&count, limit)| count <= limit)
}

impl Context {
    #[doc(alias = "glDispatchCompute")]
    pub fn dispatch_compute(&mut self, groups: [u32; 3]) -> Result {
        require(is_within_limits(groups), invalid_value("there are too many work groups"))?;
        self.dispatch(groups)
    }

    #[doc(alias = "glDispatchComputeIndirect")]
    pub fn dispatch_compute_indirect(&mut self, offset: usize) -> Result {
        require(offset.is_multiple_of(4), invalid_value("the offset is not a multiple of four"))?;
        let buffer = self.buffer_contents(BufferTarget::DispatchIndirect)?;
        let buffer = buffer.ok_or(invalid_operation("no buffer is bound to GL_DISPATCH_INDIRECT_BUFFER"))?;
        let command = buffer.span().get(offset, 12).ok_or(invalid_operation("the command leaves the buffer"))?;
        let groups = command.read(0);
        // Too many groups are no error here, and have no defined result.
        self.dispatch(if is_within_limits(groups) { groups } else { [0; 3] })
    }

    fn dispatch(&mut self, groups: [u32; 3]) -> Result {
        let shader = self.program.validate_for_dispatch()?;
        let invocations: u64 = groups.into_iter().chain(shader.local_size()).map(u64::from).product();
        require(invocations <= MAX_INVOCATIONS, out_of_memory("a dispatch has at most 2^32 invocations"))?;
        if invocations == 0 || self.render_mode.condition_failed {
            return Ok(());
        }
        self.with_state_of(StageSet::only(Stage::Compute), |output, state, _| {
            let is_complete = output.renderer.dispatch(state, &shader, groups)?;
            state.counters.iter().for_each(|counters| counters.add(Count::ComputeInvocations, invocations));
            require(is_complete, out_of_memory("the loops of an invocation have at most 2^17 rounds"))
        })
    }
}

fn along_axis(limits: [u32; 3], axis: u32) -> Result<u32> {
    limits.get(axis as usize).copied().ok_or(invalid_value("there are three axes"))
}

state_table! {
    fn compute_axis_limits(gl, axis: u32) {
        GL_MAX_COMPUTE_WORK_GROUP_COUNT => along_axis(MAX_WORK_GROUP_COUNT, axis)?,
        GL_MAX_COMPUTE_WORK_GROUP_SIZE => along_axis(MAX_WORK_GROUP_SIZE, axis)?,
    }
}

state_table! {
    fn compute_limits(gl) {
        GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS => MAX_WORK_GROUP_INVOCATIONS,
    }
}
