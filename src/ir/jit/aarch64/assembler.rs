//! Encodes the few AArch64 instructions that routines are made of.

pub use super::opcodes::*;
use crate::ir::jit::allocation::Register;
use crate::ir::jit::plan::Shape;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Gpr(pub u32);

/// The number means the one or the other, by the instruction.
pub const STACK: Gpr = Gpr(31);
pub const ZERO: Gpr = Gpr(31);
/// Only the assembler uses it, for displacements that are too large.
const FAR: Gpr = Gpr(16);

/// A register of four lanes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Quad(pub u32);

impl Register {
    pub(super) fn halves(self) -> [Quad; 2] {
        [0, 1].map(|half| Quad(2 * u32::from(self.0) + half))
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Memory {
    base: Gpr,
    displacement: usize,
}

impl Gpr {
    pub const fn at(self, displacement: usize) -> Memory {
        Memory { base: self, displacement }
    }
}

impl Memory {
    pub fn plus(self, bytes: usize) -> Self {
        self.base.at(self.displacement + bytes)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Label(usize);

#[derive(Clone, Copy)]
pub enum Jump {
    Always,
    Call,
    If(Condition),
    /// No jump, but it names its label in the same way. The label must be within a megabyte.
    AddressTo(Gpr),
}

pub struct Assembler {
    code: Vec<u32>,
    labels: Vec<usize>,
    jumps: Vec<(usize, Jump, Label)>,
}

impl Assembler {
    pub fn new(_: Shape) -> Self {
        Self { code: Vec::new(), labels: Vec::new(), jumps: Vec::new() }
    }

    pub fn finish(mut self) -> Vec<u8> {
        let far = |distance: i32| distance as u32 & 0x03ff_ffff;
        let near = |distance: i32| (distance as u32 & 0x7_ffff) << 5;
        for &(at, jump, label) in &self.jumps {
            let distance = self.labels[label.0] as i32 - at as i32;
            self.code[at] = match jump {
                Jump::Always => 0x1400_0000 | far(distance),
                Jump::Call => 0x9400_0000 | far(distance),
                Jump::If(condition) if distance.abs() < 1 << 18 => 0x5400_0000 | near(distance) | condition as u32,
                Jump::If(condition) => {
                    self.code[at + 1] = 0x1400_0000 | far(distance - 1);
                    0x5400_0000 | near(2) | condition as u32 ^ 1
                }
                Jump::AddressTo(register) => 0x1000_0000 | near(distance) | register.0,
            };
        }
        self.code.iter().flat_map(|word| word.to_le_bytes()).collect()
    }

    pub fn label(&mut self) -> Label {
        self.labels.push(0);
        Label(self.labels.len() - 1)
    }

    pub fn bind(&mut self, label: Label) {
        self.labels[label.0] = self.code.len();
    }

    pub fn here(&mut self) -> Label {
        let label = self.label();
        self.bind(label);
        label
    }

    /// One on a condition has room after it for a jump that reaches further.
    pub fn jump(&mut self, jump: Jump, target: Label) {
        const NOTHING: u32 = 0xd503_201f;
        self.jumps.push((self.code.len(), jump, target));
        self.code.extend(std::iter::repeat_n(NOTHING, if matches!(jump, Jump::If(_)) { 2 } else { 1 }));
    }

    fn three(&mut self, opcode: u32, result: u32, first: u32, second: u32) -> &mut Self {
        self.code.push(opcode | second << 16 | first << 5 | result);
        self
    }

    pub fn neon(&mut self, op: Neon, result: Quad, first: Quad, second: Quad) -> &mut Self {
        self.three(op.0, result.0, first.0, second.0)
    }

    pub fn unary(&mut self, op: Neon, result: Quad, source: Quad) -> &mut Self {
        self.three(op.0, result.0, source.0, 0)
    }

    pub fn copy(&mut self, to: Quad, from: Quad) {
        if to != from {
            self.neon(Neon::OR, to, from, from);
        }
    }

    /// It may overwrite `mask`.
    pub fn select(&mut self, result: Quad, mask: Quad, set: Quad, clear: Quad) {
        if result == set {
            self.neon(Neon::INSERT_WHERE_CLEAR, result, clear, mask);
        } else if result == clear {
            self.neon(Neon::INSERT_WHERE_SET, result, set, mask);
        } else {
            self.neon(Neon::SELECT, mask, set, clear).copy(result, mask);
        }
    }

    pub fn first_lane(&mut self, to: Gpr, from: Quad) {
        self.three(0x0e04_3c00, to.0, from.0, 0);
    }

    /// `register` is the number of a general or a vector register, as the instruction has it.
    pub fn transfer(&mut self, Move(opcode, size): Move, register: u32, mut memory: Memory) {
        if !memory.displacement.is_multiple_of(size) || memory.displacement / size >= 1 << 12 {
            self.address(FAR, memory);
            memory = FAR.at(0);
        }
        self.three(opcode | ((memory.displacement / size) as u32) << 10, register, memory.base.0, 0);
    }

    /// The register and the next. The displacement is less than 64 registers' worth.
    pub fn transfer_two(&mut self, Move(opcode, size): Move, first: u32, memory: Memory) {
        self.three(opcode | ((memory.displacement / size) as u32) << 15 | (first + 1) << 10, first, memory.base.0, 0);
    }

    pub fn load(&mut self, to: Register, from: Memory) {
        self.transfer_vector([Move::LOAD_BOTH, Move::LOAD_FOUR_LANES], to, from);
    }

    pub fn store(&mut self, to: Memory, from: Register) {
        self.transfer_vector([Move::STORE_BOTH, Move::STORE_FOUR_LANES], from, to);
    }

    fn transfer_vector(&mut self, [both, one]: [Move; 2], register: Register, memory: Memory) {
        let [low, high] = register.halves();
        if memory.displacement < 64 * both.1 {
            return self.transfer_two(both, low.0, memory);
        }
        self.transfer(one, low.0, memory);
        self.transfer(one, high.0, memory.plus(one.1));
    }

    pub fn set(&mut self, to: Gpr, constant: u32) {
        self.code.push(0x5280_0000 | (constant & 0xffff) << 5 | to.0);
        self.code.extend((constant >> 16 != 0).then_some(0x72a0_0000 | constant >> 16 << 5 | to.0));
    }

    pub fn address(&mut self, to: Gpr, Memory { base, displacement }: Memory) {
        if displacement < 1 << 12 {
            self.three(0x9100_0000 | (displacement as u32) << 10, to.0, base.0, 0);
        } else {
            self.set(FAR, displacement as u32);
            self.index(to, base, FAR, 1);
        }
    }

    /// `base` plus an unsigned word times `scale`, a power of two. Above 16, the index must have no upper bits.
    pub fn index(&mut self, to: Gpr, base: Gpr, index: Gpr, scale: usize) {
        self.three(if scale <= 16 { 0x8b20_4000 } else { 0x8b00_0000 } | scale.ilog2() << 10, to.0, base.0, index.0);
    }

    pub fn lower_stack(&mut self, bytes: usize) {
        self.three(0xd100_0000 | (bytes as u32) << 10, STACK.0, STACK.0, 0);
    }

    pub fn add_words(&mut self, to: Gpr, first: Gpr, second: Gpr) {
        self.three(0x0b00_0000, to.0, first.0, second.0);
    }

    /// It sets the flags.
    pub fn subtract(&mut self, from: Gpr, constant: u32) {
        self.three(0x7100_0000 | constant << 10, from.0, from.0, 0);
    }

    pub fn compare_words(&mut self, first: Gpr, second: Gpr) {
        self.three(0x6b00_0000, ZERO.0, first.0, second.0);
    }

    pub fn compare_pointers(&mut self, first: Gpr, second: Gpr) {
        self.three(0xeb00_0000, ZERO.0, first.0, second.0);
    }

    pub fn choose(&mut self, to: Gpr, condition: Condition, then: Gpr, otherwise: Gpr) {
        self.three(0x1a80_0000 | (condition as u32) << 12, to.0, then.0, otherwise.0);
    }

    pub fn clamp(&mut self, word: Gpr, last: Gpr) {
        self.compare_words(word, last);
        self.choose(word, Condition::Below, word, last);
    }

    pub fn jump_to(&mut self, address: Gpr) {
        self.three(0xd61f_0000, 0, address.0, 0);
    }

    pub fn call(&mut self, address: Gpr) {
        self.three(0xd63f_0000, 0, address.0, 0);
    }

    pub fn ret(&mut self) {
        self.code.push(0xd65f_03c0);
    }

    pub fn fence(&mut self) {
        self.code.push(0xd503_3bbf);
    }
}
