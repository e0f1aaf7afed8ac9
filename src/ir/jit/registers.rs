//! Register allocation. When registers run out, the value whose next use is farthest goes to its slot in memory.

use super::assembler::{Memory, Operand, Vex, Ymm};
use super::{Compiler, ITEM, RECORD, ROW, SCRATCH, SECOND_ARGS, TEMPORARY_ROWS};
use crate::ir::liveness;
use crate::ir::program::{Kind, LANES, Program, Value};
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

pub struct Registers {
    pub contents: Contents,
    /// The registers that the current instruction uses.
    locked: u16,
    last_use: Vec<usize>,
    /// For each argument of each instruction, the next instruction that has the same value as one.
    following_use: Vec<[usize; 3]>,
    next_use: Vec<usize>,
    slots: Vec<u32>,
    in_slot: Vec<bool>,
    /// The values in the order in which they went to their slots.
    pub spilled: Vec<Value>,
}

impl Registers {
    /// Also returns the first row of scratch memory after the slots.
    pub fn new(program: &Program) -> (Self, usize) {
        let (count, (slots, end)) = (program.insts.len(), liveness::assign_slots(program, TEMPORARY_ROWS as u32));
        let (mut next_use, mut following_use) = (vec![usize::MAX; count], vec![[0; 3]; count]);
        for (at, inst) in program.insts.iter().enumerate().rev() {
            following_use[at] = inst.args.map(|arg| next_use[arg.index()]);
            inst.args().iter().for_each(|arg| next_use[arg.index()] = at);
        }
        let (last_use, in_slot) = (liveness::last_uses(program), vec![false; count]);
        let registers = Self {
            contents: [None; _],
            locked: 0,
            last_use,
            following_use,
            next_use,
            slots,
            in_slot,
            spilled: Vec::new(),
        };
        (registers, end as usize)
    }

    pub fn find(&self, value: Value) -> Option<Ymm> {
        self.contents.iter().position(|&held| held == Some(value)).map(|register| Ymm(register as u8))
    }

    /// Forgets the spills after the first `count`, which a branch may have skipped.
    pub fn forget_spills(&mut self, count: usize) {
        self.spilled.drain(count..).for_each(|value| self.in_slot[value.index()] = false);
    }
}

impl Compiler<'_> {
    pub(super) fn is_live_after(&self, value: Value) -> bool {
        self.registers.last_use[value.index()] > self.at
    }

    /// Whether the current instruction may overwrite the value's register.
    pub(super) fn is_expendable(&self, value: Value) -> bool {
        !self.is_live_after(value) && self.registers.find(value).is_some()
    }

    /// Whether the value can be an operand as it is, but only as the one that may be in memory.
    pub(super) fn is_row_in_memory(&self, value: Value) -> bool {
        self.registers.find(value).is_none() && !matches!(self.kind(value), Kind::Arg(_) | Kind::Record(_))
    }

    fn kind(&self, value: Value) -> Kind {
        self.program.insts[value.index()].kind
    }

    fn slot(&self, value: Value) -> Memory {
        SCRATCH.at(self.registers.slots[value.index()] as usize * ROW)
    }

    fn home(&mut self, value: Value) -> Home {
        let item = usize::from(self.items[value.index()]);
        match self.kind(value) {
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

    /// Keeps the current instruction's arguments in the registers that they are in.
    pub(super) fn lock_arguments(&mut self) {
        let held = self.program.insts[self.at].args().iter().filter_map(|&arg| self.registers.find(arg));
        self.registers.locked |= held.fold(0, |locked, register| locked | 1 << register.0);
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
        self.lock_arguments();
        let Registers { contents, locked, next_use, in_slot, .. } = &self.registers;
        let worth_evicting = |&register: &usize| match contents[register] {
            None => usize::MAX,
            // One that needs no store is as good as one twice as far away.
            Some(value) => {
                let distance = next_use[value.index()].saturating_sub(self.at).min(1 << 20);
                distance << u8::from(in_slot[value.index()] || self.has_fixed_home(value))
            }
        };
        let unlocked = (0..ALLOCATABLE).filter(|register| locked >> register & 1 == 0);
        let register = unlocked.max_by_key(worth_evicting).expect("no instruction needs every register");
        self.evict(register);
        self.registers.locked |= 1 << register;
        Ymm(register as u8)
    }

    fn has_fixed_home(&self, value: Value) -> bool {
        matches!(self.kind(value), Kind::Const(_) | Kind::Lane | Kind::Arg(_) | Kind::Record(_))
    }

    fn evict(&mut self, register: usize) {
        let Some(value) = self.registers.contents[register].take() else { return };
        if !self.has_fixed_home(value) && !std::mem::replace(&mut self.registers.in_slot[value.index()], true) {
            self.registers.spilled.push(value);
            self.asm.store(self.slot(value), Ymm(register as u8));
        }
    }

    pub(super) fn spill_all(&mut self) {
        (0..ALLOCATABLE).for_each(|register| self.evict(register));
    }

    pub(super) fn finish_instruction(&mut self) {
        let Registers { contents, locked, last_use, following_use, next_use, .. } = &mut self.registers;
        for (arg, next) in self.program.insts[self.at].args().iter().zip(following_use[self.at]) {
            next_use[arg.index()] = next;
        }
        contents.iter_mut().for_each(|held| *held = held.filter(|value| last_use[value.index()] > self.at));
        *locked = 0;
    }
}
