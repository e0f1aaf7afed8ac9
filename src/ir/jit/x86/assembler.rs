//! Encodes the few x86-64 instructions that routines are made of.

pub use super::opcodes::*;
use crate::ir::jit::allocation::Register;
use crate::ir::jit::plan::Shape;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Gpr(u8);

pub const RAX: Gpr = Gpr(0);
pub const RCX: Gpr = Gpr(1);
pub const RDX: Gpr = Gpr(2);
pub const RBX: Gpr = Gpr(3);
pub const RSP: Gpr = Gpr(4);
pub const RBP: Gpr = Gpr(5);
pub const RSI: Gpr = Gpr(6);
pub const RDI: Gpr = Gpr(7);
pub const R8: Gpr = Gpr(8);
pub const R9: Gpr = Gpr(9);
pub const R10: Gpr = Gpr(10);
pub const R11: Gpr = Gpr(11);
pub const R12: Gpr = Gpr(12);
pub const R13: Gpr = Gpr(13);
pub const R14: Gpr = Gpr(14);
pub const R15: Gpr = Gpr(15);

/// What an instruction takes from memory. AVX-512 counts short displacements in that unit, so it must be right.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Amount {
    Unknown,
    Vector,
    Word,
    /// One word for all lanes, which only AVX-512 can take as an operand.
    Repeated,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Memory {
    base: Gpr,
    /// A register's number, and the scale as a power of two.
    index: Option<(u8, u8)>,
    displacement: i32,
    amount: Amount,
}

impl Gpr {
    pub const fn at(self, displacement: usize) -> Memory {
        Memory { base: self, index: None, displacement: displacement as i32, amount: Amount::Unknown }
    }

    /// For the vector instructions that write it.
    pub const fn as_result(self) -> Register {
        Register(self.0)
    }
}

impl Memory {
    /// A part of what is there.
    pub fn plus(self, bytes: usize) -> Self {
        Self { displacement: self.displacement + bytes as i32, amount: Amount::Unknown, ..self }
    }

    pub fn as_vector(self) -> Self {
        Self { amount: Amount::Vector, ..self }
    }

    pub fn repeated(self) -> Self {
        Self { amount: Amount::Repeated, ..self }
    }

    pub fn indexed_by_lanes(self, index: Register, scale: usize) -> Self {
        self.plus(0).indexed(Gpr(index.0), scale)
    }

    pub fn indexed(self, index: Gpr, scale: usize) -> Self {
        Self { index: Some((index.0, scale.ilog2() as u8)), ..self }
    }
}

/// The operand that may be either a register or memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operand {
    Register(u8),
    Memory(Memory),
}

impl From<Gpr> for Operand {
    fn from(register: Gpr) -> Self {
        Self::Register(register.0)
    }
}

impl From<Register> for Operand {
    fn from(register: Register) -> Self {
        Self::Register(register.0 % Register::FIRST_MASK)
    }
}

impl From<Memory> for Operand {
    fn from(memory: Memory) -> Self {
        Self::Memory(memory)
    }
}

impl Operand {
    /// The bits that extend the index and the base to further registers.
    fn extension(self) -> u8 {
        match self {
            Self::Register(number) => number >> 3,
            Self::Memory(memory) => memory.index.map_or(0, |(index, _)| (index >> 3 & 1) << 1) | memory.base.0 >> 3,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Label(usize);

pub struct Assembler {
    has_avx512: bool,
    code: Vec<u8>,
    labels: Vec<usize>,
    /// Where each jump ends, and its target.
    jumps: Vec<(usize, Label)>,
}

impl Assembler {
    pub fn new(shape: Shape) -> Self {
        Self { has_avx512: shape.width > 1, code: Vec::new(), labels: Vec::new(), jumps: Vec::new() }
    }

    pub fn finish(mut self) -> Vec<u8> {
        for &(end, label) in &self.jumps {
            let distance = self.labels[label.0] as i32 - end as i32;
            self.code[end - 4..end].copy_from_slice(&distance.to_le_bytes());
        }
        self.code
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

    pub fn jump(&mut self, kind: Jump, target: Label) {
        self.prefix(kind as u32);
        self.opcode(kind as u16);
        self.code.extend([0; 4]);
        self.jumps.push((self.code.len(), target));
    }

    /// The immediate byte that ends the last instruction.
    pub fn immediate(&mut self, byte: u8) {
        self.code.push(byte);
    }

    pub fn vex(&mut self, op: Vex, register: Register, second: Register, operand: impl Into<Operand>) -> &mut Self {
        let [register, second] = [register, second].map(|register| register.0 % Register::FIRST_MASK);
        match self.has_avx512 && !op.is_on_masks {
            true => self.newer_encoding(op, register, second, operand.into()),
            false => self.older_encoding(op, register, second, operand.into()),
        }
        self
    }

    fn older_encoding(&mut self, op: Vex, register: u8, second: u8, operand: Operand) {
        let (extension, is_long) = (register >> 3 << 2 | operand.extension(), op.length != Length::FourLanes);
        let tail = !second << 3 & 0x78 | u8::from(is_long) << 2 | op.prefix;
        if extension & 3 == 0 && op.map == 1 && !op.is_wide[0] {
            self.code.extend([0xc5, !extension >> 2 << 7 | tail, op.opcode]);
        } else {
            self.code.extend([0xc4, !extension << 5 | op.map, u8::from(op.is_wide[0]) << 7 | tail, op.opcode]);
        }
        self.operands(register, operand, Some(1));
    }

    fn newer_encoding(&mut self, op: Vex, register: u8, second: u8, operand: Operand) {
        let (amount, lane_index) = match operand {
            Operand::Memory(memory) => (memory.amount, memory.index.map_or(0, |(index, _)| index)),
            Operand::Register(_) => (Amount::Unknown, 0),
        };
        let extension = (register >> 3 & 1) << 3 | operand.extension() << 1 | register >> 4;
        let (is_repeated, upper_sixteen) = (u8::from(amount == Amount::Repeated), (second | lane_index) >> 4);
        self.code.extend([
            0x62,
            !extension << 4 | op.map,
            u8::from(op.is_wide[1]) << 7 | !second << 3 & 0x78 | 4 | op.prefix,
            u8::from(op.zeroes) << 7 | (op.length as u8) << 5 | is_repeated << 4 | (upper_sixteen ^ 1) << 3 | op.mask,
            op.opcode,
        ]);
        let unit = match amount {
            Amount::Unknown => None,
            Amount::Vector => Some(16 << op.length as u8),
            Amount::Word | Amount::Repeated => Some(4),
        };
        self.operands(register, operand, unit);
    }

    /// An instruction with no second source.
    pub fn vex2(&mut self, op: Vex, register: Register, operand: impl Into<Operand>) -> &mut Self {
        self.vex(op, register, Register(0), operand)
    }

    pub fn broadcast(&mut self, to: Register, word: Memory) {
        self.vex2(Vex::BROADCAST, to, Memory { amount: Amount::Word, ..word });
    }

    /// Fills a vector register from another, from a vector in memory, or from a repeated word.
    pub fn load(&mut self, to: Register, from: impl Into<Operand>) {
        match from.into() {
            Operand::Memory(word @ Memory { amount: Amount::Repeated, .. }) => self.broadcast(to, word),
            Operand::Memory(memory) => drop(self.vex2(Vex::LOAD, to, memory)),
            same if same == to.into() => {}
            register => drop(self.vex2(Vex::COPY, to, register)),
        }
    }

    pub fn store(&mut self, to: Memory, from: Register) {
        self.vex2(Vex::STORE, from, to);
    }

    pub fn int(&mut self, op: Int, width: Width, register: Gpr, operand: impl Into<Operand>) {
        self.prefix(op as u32);
        self.legacy(op as u16, width, register.0, operand.into());
    }

    pub fn int_constant(&mut self, op: WithConstant, width: Width, operand: impl Into<Operand>, constant: usize) {
        self.legacy(op as u16 >> 8, width, op as u8, operand.into());
        let bytes = if matches!(op, WithConstant::ShiftLeft) { 1 } else { 4 };
        self.code.extend(&(constant as u32).to_le_bytes()[..bytes]);
    }

    pub fn jump_to(&mut self, address: Gpr) {
        self.legacy(0xff, Width::Word, 4, address.into());
    }

    pub fn prefetch(&mut self, address: Memory) {
        self.legacy(0x0f18, Width::Word, 1, address.into());
    }

    pub fn push(&mut self, operand: impl Into<Operand>) {
        self.legacy(0xff, Width::Word, 6, operand.into());
    }

    /// In its short form, which is the only one that valgrind decodes.
    pub fn pop(&mut self, register: Gpr) {
        self.code.extend((register.0 >= 8).then_some(0x41).into_iter().chain([0x58 | register.0 & 7]));
    }

    pub fn ret(&mut self) {
        self.code.push(0xc3);
    }

    /// The mark that indirect calls need where the processor checks them.
    pub fn entry_point(&mut self) {
        self.code.extend([0xf3, 0x0f, 0x1e, 0xfa]);
    }

    pub fn zero_upper_halves(&mut self) {
        self.code.extend([0xc5, 0xf8, 0x77]);
    }

    fn legacy(&mut self, opcode: u16, width: Width, register: u8, operand: Operand) {
        let rex = u8::from(width == Width::Pointer) << 3 | register >> 3 << 2 | operand.extension();
        self.code.extend((rex != 0).then_some(0x40 | rex));
        self.opcode(opcode);
        self.operands(register, operand, Some(1));
    }

    fn prefix(&mut self, opcode: u32) {
        self.code.extend(Some((opcode >> 16) as u8).filter(|&prefix| prefix != 0));
    }

    fn opcode(&mut self, opcode: u16) {
        self.code.extend(&opcode.to_be_bytes()[usize::from(opcode < 0x100)..]);
    }

    /// `unit` is what a displacement of one byte counts, if that is known.
    fn operands(&mut self, register: u8, operand: Operand, unit: Option<i32>) {
        let register = (register & 7) << 3;
        let Memory { base, index, displacement, .. } = match operand {
            Operand::Register(number) => return self.code.push(0xc0 | register | number & 7),
            Operand::Memory(memory) => memory,
        };
        // In the place of a base, 4 means that an index byte follows, and 5 needs a displacement.
        let base = base.0 & 7;
        let short = unit.filter(|unit| displacement % unit == 0).map(|unit| displacement / unit);
        let (mode, bytes, displacement) = match short {
            _ if displacement == 0 && base != 5 => (0x00, 0, 0),
            Some(short @ -128..128) => (0x40, 1, short),
            _ => (0x80, 4, displacement),
        };
        match index.or((base == 4).then_some((4, 0))) {
            Some((index, scale)) => self.code.extend([mode | register | 4, scale << 6 | (index & 7) << 3 | base]),
            None => self.code.push(mode | register | base),
        }
        self.code.extend(&displacement.to_le_bytes()[..bytes]);
    }
}
