//! Brings values into registers and operands.

use super::assembler::{Memory, Operand, Vex, Ymm};
use super::items::{FIRST_FRAME, SECOND_ARGS};
use super::{Compiler, ITEM, RECORD, ROW, SCRATCH};
use crate::ir::jit::allocation::Allocation;
use crate::ir::program::{Kind, LANES, Value};
use crate::ir::routine::Item;

const ALLOCATABLE: usize = 15;
/// Never holds a value from one instruction to the next.
pub const SPARE: Ymm = Ymm(15);

pub type Contents = [Option<Value>; ALLOCATABLE];

/// Where a value can be had when it is in no register.
#[derive(Clone, Copy)]
enum Home {
    Row(Memory),
    Word(Memory),
}

pub type Registers<'a> = Allocation<'a, ALLOCATABLE>;

impl Registers<'_> {
    pub(super) fn find(&self, value: Value) -> Option<Ymm> {
        self.holder(value).map(|register| Ymm(register as u8))
    }
}

impl Compiler<'_> {
    pub(super) fn is_live_after(&self, value: Value) -> bool {
        self.registers.is_live_after(value, self.at)
    }

    /// Whether the current instruction may overwrite the value's register.
    pub(super) fn is_expendable(&self, value: Value) -> bool {
        !self.is_live_after(value) && self.registers.find(value).is_some()
    }

    /// Whether the value can be an operand as it is, but only as the one that may be in memory.
    pub(super) fn is_row_in_memory(&self, value: Value) -> bool {
        self.registers.find(value).is_none() && !matches!(self.plan.kind(value), Kind::Arg(_) | Kind::Record(_))
    }

    fn slot(&self, value: Value) -> Memory {
        let frame = if self.plan.has_barriers && value.index() < self.program.prologue { FIRST_FRAME } else { SCRATCH };
        frame.at(self.plan.slots[value.index()] as usize * ROW)
    }

    fn home(&mut self, value: Value) -> Home {
        let item = usize::from(self.plan.items[value.index()]);
        match self.plan.kind(value) {
            Kind::Const(bits) => Home::Row(self.constant([bits; LANES])),
            Kind::Lane => Home::Row(self.constant(std::array::from_fn(|lane| lane as u32))),
            Kind::Arg(index) => {
                Home::Word([ITEM.at(std::mem::offset_of!(Item, args)), SECOND_ARGS][item].plus(4 * usize::from(index)))
            }
            Kind::Record(word) => Home::Word(RECORD[item].at(4 * word as usize)),
            _ => Home::Row(self.slot(value)),
        }
    }

    /// Loads a value from its home, whether or not a register has it too.
    pub(super) fn reload(&mut self, register: Ymm, value: Value) {
        match self.home(value) {
            Home::Row(row) => self.asm.copy(register, row),
            Home::Word(word) => drop(self.asm.vex2(Vex::BROADCAST, register, word)),
        }
    }

    pub(super) fn copy_to(&mut self, register: Ymm, value: Value) {
        match self.registers.find(value) {
            Some(source) => self.asm.copy(register, source),
            None => self.reload(register, value),
        }
    }

    /// Brings a value into a register, where it stays while there is room.
    pub(super) fn register(&mut self, value: Value) -> Ymm {
        self.registers.find(value).unwrap_or_else(|| {
            let register = self.free_register();
            self.reload(register, value);
            self.registers.contents[usize::from(register.0)] = Some(value);
            register
        })
    }

    /// A register with the value, which may be [`SPARE`]. No other register changes.
    pub(super) fn borrowed_register(&mut self, value: Value) -> Ymm {
        let register = self.registers.find(value).unwrap_or(SPARE);
        self.copy_to(register, value);
        register
    }

    pub(super) fn operand(&mut self, value: Value) -> Operand {
        match self.is_row_in_memory(value).then(|| self.home(value)) {
            Some(Home::Row(row)) => row.into(),
            _ => self.register(value).into(),
        }
    }

    /// The register for the current instruction's result. It may be that of an argument that is no longer needed.
    pub(super) fn result(&mut self) -> Ymm {
        let args = self.program.insts[self.at].args();
        let reused = args.iter().find(|&&arg| self.is_expendable(arg)).and_then(|&arg| self.registers.find(arg));
        let register = reused.unwrap_or_else(|| self.free_register());
        self.define(register)
    }

    pub(super) fn define(&mut self, register: Ymm) -> Ymm {
        self.registers.contents[usize::from(register.0)] = Some(Value(self.at as u32));
        register
    }

    /// An empty register, locked until the end of the instruction.
    pub(super) fn free_register(&mut self) -> Ymm {
        let register = self.registers.claim(self.at);
        self.evict(register);
        Ymm(register as u8)
    }

    fn evict(&mut self, register: usize) {
        if let Some(value) = self.registers.evict(register) {
            self.asm.store(self.slot(value), Ymm(register as u8));
        }
    }

    pub(super) fn spill_all(&mut self) {
        (0..ALLOCATABLE).for_each(|register| self.evict(register));
    }
}
