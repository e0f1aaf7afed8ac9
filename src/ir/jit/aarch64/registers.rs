//! The registers, the places that values are loaded from, and the rows of an item.

use super::assembler::*;
use super::{FIRST_FRAME, FREE, GROUP, RECORD, ROWS, UNIFORMS, slot};
use crate::ir::jit::allocation::{Class, Register};
use crate::ir::jit::compiler::Compiler;
use crate::ir::jit::plan::Shape;
use crate::ir::program::{Kind, Value};
use crate::ir::routine::{Item, Row};
use std::mem::offset_of;
use std::ops::Range;

/// Neither holds a value from one instruction to the next.
pub const WORK: Register = Register(14);
pub const SPARE: Register = Register(15);

/// Those that can keep values.
pub fn registers(_: Class, _: Shape) -> Range<u8> {
    0..WORK.0
}

pub fn spare(_: Class, _: Shape) -> Register {
    SPARE
}

/// Whether a value is read from where the call has it, and so needs no slot.
pub fn has_fixed_home(kind: Kind, _: Shape) -> bool {
    matches!(kind, Kind::Const(_) | Kind::Lane | Kind::Arg(_) | Kind::Record(_))
}

/// The value that `REGION` and `REGION_START` were last set for.
#[derive(Clone, Copy, Default)]
pub struct Known(pub(super) Option<Value>);

impl Known {
    /// What holds where two ways through the code meet.
    pub fn common(self, other: Self) -> Self {
        Self(self.0.filter(|_| self.0 == other.0))
    }
}

impl Assembler {
    pub(super) fn broadcast(&mut self, to: Register, word: Memory) {
        let [low, high] = to.halves();
        self.transfer(Move::LOAD_LANE, high.0, word);
        self.unary(Neon::SPREAD_FIRST_LANE, low, high).unary(Neon::SPREAD_FIRST_LANE, high, high);
    }

    /// Jumps on a condition about the least lane. It overwrites [`WORK`].
    pub(super) fn jump_by_signs(&mut self, lanes: Register, condition: Condition, target: Label) {
        let ([low, high], [both, _]) = (lanes.halves(), WORK.halves());
        self.neon(Neon::OR, both, low, high).unary(Neon::LEAST_LANE, both, both).first_lane(FREE[0], both);
        self.compare_words(FREE[0], ZERO);
        self.jump(Jump::If(condition), target);
    }
}

impl Compiler<'_> {
    fn slot_of(&self, value: Value) -> Memory {
        let index = self.plan.slots[value.index()] as usize;
        if value.index() < self.plan.program.prologue { FIRST_FRAME.at(index * size_of::<Row>()) } else { slot(index) }
    }

    /// Loads a value from its home, whether or not a register has it too.
    pub fn reload(&mut self, register: Register, value: Value) {
        let home = match self.plan.kind(value) {
            Kind::Const(0) => {
                return register.halves().into_iter().for_each(|half| _ = self.asm.unary(Neon::ZERO, half, Quad(0)));
            }
            Kind::Arg(index) => {
                return self.asm.broadcast(register, GROUP.at(offset_of!(Item, args) + 4 * usize::from(index)));
            }
            Kind::Record(word) => return self.asm.broadcast(register, RECORD.at(4 * word as usize)),
            Kind::Const(bits) => self.splat(bits),
            Kind::Lane => self.lanes(|lane| lane),
            _ => self.slot_of(value),
        };
        self.asm.load(register, home);
    }

    pub fn uniform(&mut self, index: u32) {
        let result = self.result();
        self.asm.broadcast(result, UNIFORMS.at(4 * index as usize));
    }

    pub fn copy(&mut self, to: Register, from: Register) {
        to.halves().into_iter().zip(from.halves()).for_each(|(to, from)| self.asm.copy(to, from));
    }

    pub fn load_slot(&mut self, to: Register, index: usize) {
        self.asm.load(to, slot(index));
    }

    pub fn store_slot(&mut self, index: usize, from: Register) {
        self.asm.store(slot(index), from);
    }

    pub fn spill(&mut self, from: Register, value: Value) {
        self.asm.store(self.slot_of(value), from);
    }

    pub fn jump_unless_any(&mut self, mask: Value, target: Label) {
        let mask = self.borrowed_register(mask, Class::Vector);
        self.asm.jump_by_signs(mask, Condition::NotNegative, target);
    }

    pub fn load_row(&mut self, row: u32) {
        let result = self.result();
        self.asm.load(result, ROWS.at(row as usize * size_of::<Row>()));
    }

    pub fn store_row(&mut self, row: u32, value: Value, mask: Value) {
        self.store_under(ROWS.at(row as usize * size_of::<Row>()), value, mask);
    }

    /// It leaves the general registers alone.
    pub(super) fn store_under(&mut self, to: Memory, value: Value, mask: Value) {
        let new = self.register(value);
        if self.plan.constant_bits(mask) == Some(u32::MAX) {
            return self.asm.store(to, new);
        }
        let selection = self.whole_mask(mask);
        self.asm.load(SPARE, to);
        for half in 0..2 {
            self.asm.neon(Neon::INSERT_WHERE_SET, SPARE.halves()[half], new.halves()[half], selection.halves()[half]);
        }
        self.asm.store(to, SPARE);
    }

    /// A register with the top bit of each lane in all its bits. It may be [`WORK`].
    pub(super) fn whole_mask(&mut self, mask: Value) -> Register {
        let given = self.register(mask);
        if self.plan.is_mask(mask) {
            return given;
        }
        WORK.halves()
            .into_iter()
            .zip(given.halves())
            .for_each(|(to, from)| _ = self.asm.unary(Neon::IS_NEGATIVE, to, from));
        WORK
    }
}
