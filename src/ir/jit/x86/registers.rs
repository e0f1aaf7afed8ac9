//! The registers, and the places that values are loaded from.

use super::assembler::*;
use super::{FIRST_FRAME, GROUP, UNIFORMS};
use crate::ir::jit::allocation::{Class, Register};
use crate::ir::jit::compiler::Compiler;
use crate::ir::jit::plan::{PRESENT, Shape};
use crate::ir::op::Op;
use crate::ir::program::{Kind, LANES, Value};
use crate::ir::routine::Item;
use std::array::from_fn;
use std::mem::offset_of;
use std::ops::Range;

/// With AVX-512, these keep four words of each item's record. A varying's three terms lie in three such fours.
const RECORD_WORDS: [Register; 3] = [Register(27), Register(28), Register(29)];
/// With AVX-512, where the second item's words wait while a value is loaded.
const SECOND_HALF: Register = Register(30);
/// It cannot select lanes, but serves for tests.
pub const TEST_MASK: Register = Register(Register::FIRST_MASK);
pub const SPARE_MASK: Register = Register(Register::FIRST_MASK + 7);

/// Those that can keep values.
pub fn registers(class: Class, shape: Shape) -> Range<u8> {
    match class {
        Class::Vector if shape.width > 1 => 0..RECORD_WORDS[0].0,
        Class::Vector => 0..15,
        Class::Mask => TEST_MASK.0 + 1..SPARE_MASK.0,
    }
}

/// It never holds a value from one instruction to the next.
pub fn spare(class: Class, shape: Shape) -> Register {
    if class == Class::Mask { SPARE_MASK } else { Register(16 * shape.width as u8 - 1) }
}

/// Whether a value is read from where the call has it, and so needs no slot.
pub fn has_fixed_home(kind: Kind, shape: Shape) -> bool {
    matches!(kind, Kind::Const(_) | Kind::Lane | Kind::Arg(_) | Kind::Record(_))
        || matches!(kind, Kind::Uniform(_)) && shape.width > 1
}

/// What the registers that the allocator does not manage were last set to.
#[derive(Clone, Copy, Default)]
pub struct Known {
    /// The value that `REGION` and `REGION_START` are for.
    pub(super) region: Option<Value>,
    /// The items that `RECORD` and `ROWS` are for.
    pub(super) records: [Option<usize>; 2],
    pub(super) rows: [Option<usize>; 2],
    /// The first item and the first word in each of [`RECORD_WORDS`].
    words: [Option<(usize, usize)>; RECORD_WORDS.len()],
}

impl Known {
    /// What holds where two ways through the code meet.
    pub fn common(self, other: Self) -> Self {
        fn same<T: PartialEq>(a: Option<T>, b: Option<T>) -> Option<T> {
            if a == b { a } else { None }
        }
        Self {
            region: same(self.region, other.region),
            records: from_fn(|at| same(self.records[at], other.records[at])),
            rows: from_fn(|at| same(self.rows[at], other.rows[at])),
            words: from_fn(|at| same(self.words[at], other.words[at])),
        }
    }
}

/// The size of the numbers that an instruction works on. Only for words can one in memory stand for all lanes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lanes {
    Words,
    Other,
}

impl Compiler<'_> {
    pub(super) fn spare(&self) -> Register {
        spare(Class::Vector, self.plan.shape)
    }

    fn slot_of(&self, value: Value) -> Memory {
        let slot = self.plan.slots[value.index()] as usize;
        match self.plan.has_barriers && value.index() < self.plan.program.prologue {
            true => FIRST_FRAME.at(slot * self.vector_bytes()).as_vector(),
            false => self.slot(slot),
        }
    }

    /// Whether the value can be an operand as it is, but only as the one that may be in memory.
    pub(super) fn is_in_memory(&self, value: Value) -> bool {
        self.registers.find(value).is_none()
            && self.plan.class(value) == Class::Vector
            && !matches!(self.plan.kind(value), Kind::Arg(_) | Kind::Record(_))
    }

    /// For a value that would be [`Self::is_in_memory`] if no register had it.
    fn home(&mut self, value: Value, lanes: Lanes) -> Memory {
        match self.plan.kind(value) {
            Kind::Const(bits) if lanes == Lanes::Words => self.splat(bits),
            Kind::Const(bits) => self.whole_splat(bits),
            Kind::Lane => self.lanes(|lane| lane % LANES as u32),
            Kind::Uniform(slot) if self.is_wide() => UNIFORMS.at(4 * slot as usize).repeated(),
            _ => self.slot_of(value),
        }
    }

    pub(super) fn operand(&mut self, value: Value, lanes: Lanes) -> Operand {
        let is_single_word = self.is_wide() && matches!(self.plan.kind(value), Kind::Uniform(_));
        match self.is_in_memory(value) && (lanes == Lanes::Words || !is_single_word) {
            true => self.home(value, lanes).into(),
            false => self.register(value).into(),
        }
    }

    /// Loads a value from its home, whether or not a register has it too.
    pub fn reload(&mut self, register: Register, value: Value) {
        let (item, class) = (self.plan.first_item(value.index()), self.plan.class(value));
        match (self.plan.kind(value), register.class()) {
            (Kind::Const(bits), Class::Mask) => {
                let fill = if (bits as i32) < 0 { Vex::EQUAL_MASKS } else { Vex::XOR_MASKS };
                self.asm.vex(fill, register, TEST_MASK, TEST_MASK);
            }
            (_, wanted) if wanted != class => {
                let source = if class == Class::Mask { TEST_MASK } else { self.spare() };
                self.reload(source, value);
                self.copy(register, source);
            }
            (_, Class::Mask) => drop(self.asm.vex2(Vex::LOAD_MASK, register, self.slot_of(value))),
            (Kind::Const(0), _) => self.asm.binary(Op::Xor, register, register, register),
            (Kind::Arg(index), _) => self.word_of_each(register, item, Vex::BROADCAST, |this, item| match index {
                PRESENT => GROUP.at(this.plan.shape.items() * size_of::<Item>() + 4 * item),
                _ => GROUP.at(item * size_of::<Item>() + offset_of!(Item, args) + 4 * usize::from(index)),
            }),
            (Kind::Record(word), _) => self.load_record(register, item, word as usize),
            _ => {
                let home = self.home(value, Lanes::Words);
                self.asm.load(register, home);
            }
        }
    }

    /// Fills each item's lanes with a `broadcast` from the place that `locate` gives for it.
    fn word_of_each(
        &mut self,
        to: Register,
        first: usize,
        broadcast: Vex,
        locate: impl Fn(&mut Self, usize) -> Memory,
    ) {
        for (item, half) in (first..first + self.plan.shape.width).zip([to, SECOND_HALF]) {
            let place = locate(self, item);
            self.asm.vex2(broadcast.with(Length::EightLanes), half, place);
        }
        if self.is_wide() {
            self.asm.vex(Vex::INSERT_EIGHT, to, to, SECOND_HALF).immediate(1);
        }
    }

    /// Two items need two loads, so those bring four words, and each is then spread over its item's lanes.
    fn load_record(&mut self, to: Register, item: usize, word: usize) {
        let Some(last_four) = self.plan.record_words.checked_sub(4).filter(|_| self.is_wide()) else {
            return self.word_of_each(to, item, Vex::BROADCAST, |this, item| this.record(item).at(4 * word));
        };
        let first = last_four.min(word & !3);
        let index = self.known.words.iter().position(|&known| known == Some((item, first))).unwrap_or_else(|| {
            let index = self.state.oldest_words;
            self.state.oldest_words = (index + 1) % RECORD_WORDS.len();
            self.known.words[index] = Some((item, first));
            let four = |this: &mut Self, item| this.record(item).at(4 * first);
            self.word_of_each(RECORD_WORDS[index], item, Vex::BROADCAST_FOUR, four);
            index
        });
        self.asm.vex2(Vex::PERMUTE_WORDS, to, RECORD_WORDS[index]).immediate(0x55 * (word - first) as u8);
    }

    pub fn uniform(&mut self, slot: u32) {
        let result = self.result();
        self.asm.broadcast(result, UNIFORMS.at(4 * slot as usize));
    }

    pub fn copy(&mut self, to: Register, from: Register) {
        match (to.class(), from.class()) {
            _ if to == from => {}
            (Class::Vector, Class::Vector) => self.asm.load(to, from),
            (Class::Vector, Class::Mask) => drop(self.asm.vex2(Vex::MASK_TO_WORDS, to, from)),
            (Class::Mask, Class::Vector) => drop(self.asm.vex2(Vex::WORDS_TO_MASK, to, from)),
            (Class::Mask, Class::Mask) => drop(self.asm.vex2(Vex::LOAD_MASK, to, from)),
        }
    }

    pub fn load_slot(&mut self, to: Register, slot: usize) {
        self.asm.vex2(if to.class() == Class::Mask { Vex::LOAD_MASK } else { Vex::LOAD }, to, self.slot(slot));
    }

    pub fn store_slot(&mut self, slot: usize, from: Register) {
        self.store(self.slot(slot), from);
    }

    pub fn spill(&mut self, from: Register, value: Value) {
        self.store(self.slot_of(value), from);
    }

    fn store(&mut self, to: Memory, from: Register) {
        self.asm.vex2(if from.class() == Class::Mask { Vex::STORE_MASK } else { Vex::STORE }, from, to);
    }

    /// The word in the first lane. No vector register changes but the spare one.
    pub(super) fn first_lane(&mut self, to: Gpr, value: Value) {
        if self.is_in_memory(value) {
            let home = self.home(value, Lanes::Words);
            self.asm.int(Int::Load, Width::Word, to, home);
        } else {
            let register = self.borrowed_register(value, Class::Vector);
            self.asm.vex2(Vex::LOW_LANE_TO_GPR, register, to);
        }
    }
}
