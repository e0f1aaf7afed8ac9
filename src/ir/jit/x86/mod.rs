//! The target for x86-64, with AVX2 or with AVX-512. A vector of AVX-512 holds two items.

mod access;
mod arithmetic;
mod assembler;
mod elements;
mod function;
mod gather;
mod load;
mod masks;
mod opcodes;
mod registers;
mod rows;

pub use assembler::{Assembler, Label};
pub(super) use function::enter;
pub use registers::{Known, has_fixed_home, registers, spare};

use super::compiler::Compiler;
use super::plan::Shape;
use crate::ir::program::{LANES, Program};
use crate::sys::cpu::InstructionSet;
use assembler::*;

// `RAX`, `RCX` and `RDX` are free within an instruction.
const UNIFORMS: Gpr = RDI;
const FRAME: Gpr = RSI;
const GROUP: Gpr = R8;
const CONSTANTS: Gpr = R9;
/// For the even and the odd items of a group.
const RECORD: [Gpr; 2] = [R10, RBX];
const ROWS: [Gpr; 2] = [R11, R15];
/// The first lane's `Region` in the last gather, and its memory.
const REGION: Gpr = R12;
const REGION_START: Gpr = R14;
const LANE: Gpr = R13;
/// It differs from [`FRAME`] only with barriers.
const FIRST_FRAME: Gpr = RBP;

pub fn shape(program: &Program, instructions: InstructionSet) -> Shape {
    let is_wide = instructions == InstructionSet::Avx512;
    let takes_turns = !program.writes_memory() && !program.has_barriers();
    Shape { width: 1 + usize::from(is_wide), ways: 1 + usize::from(takes_turns), has_mask_registers: is_wide }
}

#[derive(Default)]
pub struct State {
    detours: Vec<gather::Detour>,
    /// Where a group goes when it is done, or waits at a barrier.
    group_end: Option<Label>,
    /// The register for record words that is replaced next.
    oldest_words: usize,
}

impl Compiler<'_> {
    fn is_wide(&self) -> bool {
        self.plan.shape.width > 1
    }

    fn vector_bytes(&self) -> usize {
        4 * self.plan.shape.lanes()
    }

    fn slot(&self, index: usize) -> Memory {
        FRAME.at(index * self.vector_bytes()).as_vector()
    }

    /// An operand with a word for each lane.
    fn lanes(&mut self, word: impl Fn(u32) -> u32) -> Memory {
        let place = self.constants.vector((0..self.plan.shape.lanes() as u32).map(word).collect());
        CONSTANTS.at(place as usize).as_vector()
    }

    /// An operand for an instruction on whole words.
    fn splat(&mut self, bits: u32) -> Memory {
        if self.is_wide() { self.word(bits).repeated() } else { self.whole_splat(bits) }
    }

    fn whole_splat(&mut self, bits: u32) -> Memory {
        CONSTANTS.at(self.constants.splat(bits, self.plan.shape.lanes()) as usize).as_vector()
    }

    fn word(&mut self, bits: u32) -> Memory {
        CONSTANTS.at(self.constants.word(bits) as usize)
    }

    /// The first lane of each item.
    fn item_starts(&self) -> impl Iterator<Item = usize> + use<> {
        (0..self.plan.shape.lanes()).step_by(LANES)
    }
}
