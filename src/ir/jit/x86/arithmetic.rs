//! The instructions for each arithmetic operation.

use super::Compiler;
use super::assembler::*;
use crate::ir::op::{Op, WideOp};
use crate::ir::program::{Shuffle, Value};

pub(super) enum Form {
    /// An instruction with one source, and its immediate byte.
    Unary(Vex, Option<u8>),
    Binary(Vex, Option<u8>),
    /// The instruction for a count in each lane, and the opcode extension for a constant count.
    Shift(Vex, u8),
    /// The form that multiplies its first and third operands.
    Fused(Vex),
    Select,
    HighBytes,
    Widen,
    Narrow,
}

const SHIFT_WORDS: Vex = Vex::int(0x72);
const SHIFT_HALVES: Vex = Vex::int(0x71);
const FLOATS_TO_DOUBLES: Vex = Vex::float(0x5a);
const DOUBLES_TO_FLOATS: Vex = Vex::int(0x5a);
const WORDS_TO_PAIRS: Vex = Vex::map38(0x35);
const RIGHT: u8 = 2;
const LEFT: u8 = 6;

fn form(op: Op) -> Form {
    use {Form::*, Op::*};
    let round = |mode: u8| Unary(Vex::map3a(0x08), Some(8 | mode));
    let compare = |predicate: u8| Binary(Vex::float(0xc2), Some(predicate));
    let [float, int, map38] = [Vex::float, Vex::int, Vex::map38].map(|map| move |opcode| Binary(map(opcode), None));
    match op {
        Add => float(0x58),
        Sub => float(0x5c),
        Mul => float(0x59),
        Div => float(0x5e),
        MulAdd => Fused(Vex::map38(0x98)),
        MulSub => Fused(Vex::map38(0x9a)),
        NegMulAdd => Fused(Vex::map38(0x9c)),
        Min => float(0x5d),
        Max => float(0x5f),
        Sqrt => Unary(Vex::float(0x51), None),
        RoundEven => round(0),
        Floor => round(1),
        Ceil => round(2),
        Trunc => round(3),
        TruncToInt => Unary(Vex::f3(0x5b), None),
        RoundToInt => Unary(Vex::int(0x5b), None),
        FromInt => Unary(Vex::float(0x5b), None),
        Equal => compare(0),
        Less => compare(1),
        LessEqual => compare(2),
        NotEqual => compare(4),
        IntAdd => int(0xfe),
        IntSub => int(0xfa),
        IntMul => map38(0x40),
        IntMin => map38(0x39),
        IntMax => map38(0x3d),
        UintMin => map38(0x3b),
        UintMax => map38(0x3f),
        IntEqual => int(0x76),
        IntGreater => int(0x66),
        And => int(0xdb),
        AndNot => int(0xdf),
        Or => int(0xeb),
        Xor => int(0xef),
        ShiftLeft => Shift(Vex::map38(0x47), LEFT),
        ShiftRight => Shift(Vex::map38(0x45), RIGHT),
        ShiftRightSigned => Shift(Vex::map38(0x46), 4),
        Op::Select => Form::Select,
        PairAdd => int(0xfd),
        PairSub => int(0xf9),
        PairMul => int(0xd5),
        PairMulHigh => int(0xe4),
        PairHighBytes => HighBytes,
    }
}

fn wide_form(op: WideOp) -> Form {
    use {Form::*, WideOp::*};
    let round = |mode: u8| Unary(Vex::map3a(0x09), Some(8 | mode));
    let binary = |opcode: u8| Binary(Vex::int(opcode), None);
    let compare = |predicate: u8| Binary(Vex::int(0xc2), Some(predicate));
    match op {
        Add => binary(0x58),
        Sub => binary(0x5c),
        Mul => binary(0x59),
        Div => binary(0x5e),
        MulAdd => Fused(Vex::map38(0x98).wide()),
        Sqrt => Unary(Vex::int(0x51), None),
        RoundEven => round(0),
        Floor => round(1),
        Ceil => round(2),
        Trunc => round(3),
        FromFloat => Widen,
        ToFloat => Narrow,
        Equal => compare(0),
        Less => compare(1),
        LessEqual => compare(2),
        UintMul => binary(0xf4),
    }
}

impl Assembler {
    /// For an operation that is one instruction with two sources.
    pub(super) fn binary(&mut self, op: Op, result: Ymm, first: Ymm, second: impl Into<Operand>) {
        let Form::Binary(instruction, immediate) = form(op) else { unreachable!("{op:?} is not one instruction") };
        self.vex(instruction, result, first, second);
        immediate.into_iter().for_each(|byte| self.immediate(byte));
    }

    pub(super) fn select(&mut self, result: Ymm, mask: Ymm, set: impl Into<Operand>, clear: Ymm) {
        self.vex(Vex::map3a(0x4a), result, clear, set).immediate(mask.0 << 4);
    }

    pub(super) fn shift_left(&mut self, result: Ymm, source: Ymm, count: u8) {
        self.vex(SHIFT_WORDS, Ymm(LEFT), result, source).immediate(count);
    }
}

impl Compiler<'_> {
    pub(super) fn arithmetic(&mut self, op: Op, [a, b, c]: [Value; 3]) {
        self.emit(form(op), if op.is_commutative() && self.is_row_in_memory(a) { [b, a, c] } else { [a, b, c] });
    }

    pub(super) fn wide_arithmetic(&mut self, op: WideOp, args: [Value; 3]) {
        self.emit(wide_form(op), args);
    }

    pub(super) fn shuffle(&mut self, shuffle: Shuffle, args: [Value; 3]) {
        let (opcode, picks) = match shuffle {
            Shuffle::FirstPairs => (0x14, None),
            Shuffle::SecondPairs => (0x15, None),
            Shuffle::LowWords => (0xc6, Some(0b10_00_10_00)),
            Shuffle::HighWords => (0xc6, Some(0b11_01_11_01)),
        };
        self.emit(Form::Binary(Vex::float(opcode), picks), args);
    }

    fn emit(&mut self, form: Form, [a, b, c]: [Value; 3]) {
        match form {
            Form::Unary(instruction, immediate) => {
                let (source, result) = (self.operand(a), self.result());
                self.asm.vex2(instruction, result, source);
                immediate.into_iter().for_each(|byte| self.asm.immediate(byte));
            }
            Form::Binary(instruction, immediate) => {
                let (first, second, result) = (self.register(a), self.operand(b), self.result());
                self.asm.vex(instruction, result, first, second);
                immediate.into_iter().for_each(|byte| self.asm.immediate(byte));
            }
            Form::Shift(by_lane, extension) => match self.constant_bits(b) {
                Some(count) => self.shift(SHIFT_WORDS, extension, a, count.min(32) as u8),
                None => {
                    let (first, second, result) = (self.register(a), self.operand(b), self.result());
                    self.asm.vex(by_lane, result, first, second);
                }
            },
            Form::HighBytes => self.shift(SHIFT_HALVES, RIGHT, a, 8),
            Form::Fused(instruction) => self.fused(instruction, [a, b, c]),
            Form::Select => {
                let (mask, clear, set, result) = (self.register(a), self.register(c), self.operand(b), self.result());
                self.asm.select(result, mask, set, clear);
            }
            Form::Widen => {
                const EVEN_ONES: u8 = 0b10_00;
                let (source, result) = (self.operand(a), self.result());
                self.asm.vex2(Vex::PERMUTE_WORDS, result, source).immediate(EVEN_ONES);
                self.asm.vex2(Vex::PERMUTE_QUADWORDS, result, result).immediate(EVEN_ONES);
                self.asm.vex2(FLOATS_TO_DOUBLES, result, result);
            }
            Form::Narrow => {
                let (source, result) = (self.operand(a), self.result());
                self.asm.vex2(DOUBLES_TO_FLOATS, result, source).vex2(WORDS_TO_PAIRS, result, result);
            }
        }
    }

    fn shift(&mut self, instruction: Vex, extension: u8, value: Value, count: u8) {
        let (source, result) = (self.register(value), self.result());
        self.asm.vex(instruction, Ymm(extension), result, source).immediate(count);
    }

    /// The instruction overwrites one of its sources, so pick the form where that one is no longer needed.
    fn fused(&mut self, instruction: Vex, [a, b, addend]: [Value; 3]) {
        const ADDS_THIRD: u8 = 0x10;
        const ADDS_FIRST: u8 = 0x20;
        let [a, b] =
            if self.is_expendable(b) || !self.is_expendable(a) && self.is_row_in_memory(a) { [b, a] } else { [a, b] };
        let (overwritten, form, second, third) =
            match (self.is_expendable(addend) || !self.is_expendable(a), self.is_row_in_memory(b)) {
                (true, _) => (addend, ADDS_FIRST, a, b),
                (false, true) => (a, 0, addend, b),
                (false, false) => (a, ADDS_THIRD, b, addend),
            };
        let (second, third) = (self.register(second), self.operand(third));
        let reused = self.registers.find(overwritten).filter(|_| self.is_expendable(overwritten));
        let result = reused.unwrap_or_else(|| self.free_register());
        self.copy_to(result, overwritten);
        self.define(result);
        self.asm.vex(Vex { opcode: instruction.opcode + form, ..instruction }, result, second, third);
    }
}
