//! The target for AArch64 with NEON. A vector is one item, in two registers.

mod arithmetic;
mod assembler;
mod elements;
mod function;
mod helpers;
mod memory;
mod opcodes;
mod registers;

pub use assembler::{Assembler, Label};
pub(super) use function::enter;
pub use registers::{Known, has_fixed_home, registers, spare};

use super::compiler::Compiler;
use super::plan::Shape;
use crate::ir::program::{LANES, Program};
use crate::ir::routine::Row;
use crate::sys::cpu::InstructionSet;
use assembler::{Gpr, Memory};

// The helpers keep all of these.
const FRAME: Gpr = Gpr(19);
const GROUP: Gpr = Gpr(20);
const CONSTANTS: Gpr = Gpr(21);
const UNIFORMS: Gpr = Gpr(22);
const RECORD: Gpr = Gpr(23);
const ROWS: Gpr = Gpr(24);
const CALL: Gpr = Gpr(25);
/// The first lane's `Region` in the last gather, and its memory.
const REGION: Gpr = Gpr(26);
const REGION_START: Gpr = Gpr(27);
/// It differs from [`FRAME`] only with barriers.
const FIRST_FRAME: Gpr = Gpr(28);
/// Free within an instruction.
const FREE: [Gpr; 3] = [Gpr(9), Gpr(10), Gpr(11)];

/// The two halves of a vector take turns already.
pub fn shape(_: &Program, _: InstructionSet) -> Shape {
    Shape { width: 1, ways: 1, has_mask_registers: false }
}

#[derive(Default)]
pub struct State {
    detours: Vec<memory::Detour>,
    /// The subroutine through which helpers are called, once it is needed.
    call_helper: Option<Label>,
    /// Where a group goes when it is done, or waits at a barrier.
    group_end: Option<Label>,
}

fn slot(index: usize) -> Memory {
    FRAME.at(index * size_of::<Row>())
}

impl Compiler<'_> {
    fn lanes(&mut self, word: impl Fn(u32) -> u32) -> Memory {
        CONSTANTS.at(self.constants.vector((0..LANES as u32).map(word).collect()) as usize)
    }

    fn splat(&mut self, bits: u32) -> Memory {
        CONSTANTS.at(self.constants.splat(bits, LANES) as usize)
    }
}
