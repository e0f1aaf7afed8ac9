//! What recording costs, in time and in memory.
//!
//! Arithmetic on IR values cannot return an error, so a recording that lacks memory unwinds with [`OutOfMemory`] as the
//! payload. Small routines are never refused: they fit the room that the library keeps for itself.

use super::code::Code;
use super::with;
use crate::ir::liveness;
use crate::ir::program::{Kind, Program};
use crate::ir::routine::Row;
use crate::sys::memory::{self, OutOfMemory};
use crate::sys::pool;

/// A step takes about as long as an operation that needs no new instruction. A new one must also be compiled.
pub const STEPS_PER_INSTRUCTION: usize = 16;
/// How many variables one step can copy or compare.
pub const VARIABLES_PER_STEP: usize = 16;
const STEPS_BETWEEN_CHECKS: usize = 1 << 16;

/// Generous estimates for each instruction: when the tables next grow, when it is optimised, and in a back end.
const GROWTH_BYTES: usize = 200;
const OPTIMISER_BYTES: usize = 300;
const BACK_END_BYTES: usize = 400;
/// The same for an instruction whose machine code goes through the lanes one by one.
const LONG_INSTRUCTION_BYTES: usize = 2000;
const SMALL_ROUTINE_BYTES: usize = 4 << 20;

fn admit(bytes: usize) {
    if let Err(OutOfMemory) = memory::admit(bytes) {
        std::panic::resume_unwind(Box::new(OutOfMemory));
    }
}

fn admit_unless_small(bytes: usize) {
    if bytes > SMALL_ROUTINE_BYTES {
        admit(bytes);
    }
}

impl Code {
    /// Call before the work, which may allocate up to 64 bytes for each step.
    #[inline]
    pub fn spend(&mut self, steps: usize) {
        let before = self.steps;
        self.steps += steps;
        if before / STEPS_BETWEEN_CHECKS != self.steps / STEPS_BETWEEN_CHECKS {
            admit(self.insts.len() * GROWTH_BYTES + (steps + STEPS_BETWEEN_CHECKS) * 64);
        }
    }

    pub fn admit_optimiser(&self) {
        admit_unless_small(self.insts.len() * OPTIMISER_BYTES);
    }
}

/// Counts work done for the recording outside the builder, and returns all the steps so far.
pub fn spend(steps: usize) -> usize {
    with(|builder| {
        builder.code.spend(steps);
        builder.code.steps
    })
}

impl Program {
    /// For compiling the program, and for running four items at once on every thread.
    pub(super) fn admit_back_end(&self) {
        let bytes_of = |kind| match kind {
            Kind::Gather(..) | Kind::Access(_) | Kind::GetElement(_) | Kind::SetElement(_) => LONG_INSTRUCTION_BYTES,
            _ => BACK_END_BYTES,
        };
        let code: usize = self.insts.iter().map(|inst| bytes_of(inst.kind)).sum();
        let values = if code > SMALL_ROUTINE_BYTES { liveness::assign_slots(self, 0).1 as usize } else { 0 };
        admit_unless_small(code + (values + self.cells + self.elements) * 4 * size_of::<Row>() * pool::threads());
    }
}
