//! The instructions for each arithmetic operation.

use super::assembler::*;
use super::registers::{Lanes, SPARE_MASK};
use crate::ir::jit::allocation::{Class, Register};
use crate::ir::jit::compiler::Compiler;
use crate::ir::op::{Op, WideOp};
use crate::ir::program::{Shuffle, Side, Value};

enum Form {
    /// An instruction with one source, and its immediate byte.
    Unary(Vex, Option<u8>),
    Binary(Vex, Option<u8>),
    /// The instruction for a count in each lane, and the opcode extension for a constant count.
    Shift(Vex, u8),
    /// The form that multiplies its first and third operands.
    Fused(Vex),
    Select,
    HighBytes,
    /// The first byte of the half that it takes.
    FromHalf(u8),
    ToHalf,
    /// With AVX-512 it gives a mask.
    ComparePairs(u8),
    Widen,
    Narrow,
}

const SHIFT_WORDS: Vex = Vex::int(0x72);
const SHIFT_HALVES: Vex = Vex::int(0x71);
const FLOATS_TO_DOUBLES: Vex = Vex::float(0x5a);
const DOUBLES_TO_FLOATS: Vex = Vex::int(0x5a).on_pairs();
const WORDS_TO_PAIRS: Vex = Vex::map38(0x35);
const PAIRS_TO_WORDS: Vex = Vex::f3_map38(0x35);
const HALVES_TO_WORDS: Vex = Vex::map38(0x33);
const WORDS_TO_HALVES: Vex = Vex::f3_map38(0x33);
const HALVES_TO_FLOATS: Vex = Vex::map38(0x13);
const FLOATS_TO_HALVES: Vex = Vex::map3a(0x1d);
/// Both saturate: the first to signed numbers, and the second to unsigned ones.
const NARROW_WORDS: Vex = Vex::int(0x6b);
const NARROW_HALVES: Vex = Vex::int(0x67);
/// Picks the first and the third of four.
const EVEN_ONES: u8 = 0b10_00;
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
        FromLowHalf => FromHalf(0),
        FromHighHalf => FromHalf(2),
        Op::ToHalf => Form::ToHalf,
    }
}

fn wide_form(op: WideOp) -> Form {
    use {Form::*, WideOp::*};
    let round = |mode: u8| Unary(Vex::map3a(0x09).on_pairs(), Some(8 | mode));
    let binary = |opcode: u8| Binary(Vex::int(opcode).on_pairs(), None);
    match op {
        Add => binary(0x58),
        Sub => binary(0x5c),
        Mul => binary(0x59),
        Div => binary(0x5e),
        MulAdd => Fused(Vex::map38(0x98).wide()),
        Sqrt => Unary(Vex::int(0x51).on_pairs(), None),
        RoundEven => round(0),
        Floor => round(1),
        Ceil => round(2),
        Trunc => round(3),
        FromFloat => Widen,
        ToFloat => Narrow,
        Equal => ComparePairs(0),
        Less => ComparePairs(1),
        LessEqual => ComparePairs(2),
        UintMul => binary(0xf4),
    }
}

impl Assembler {
    /// For an operation that is one instruction with two sources.
    pub(super) fn binary(&mut self, op: Op, result: Register, first: Register, second: impl Into<Operand>) {
        let Form::Binary(instruction, immediate) = form(op) else { unreachable!("{op:?} is not one instruction") };
        self.vex(instruction, result, first, second);
        immediate.into_iter().for_each(|byte| self.immediate(byte));
    }

    pub(super) fn shift_left(&mut self, result: Register, source: Register, count: u8) {
        self.vex(SHIFT_WORDS, Register(LEFT), result, source).immediate(count);
    }
}

impl Compiler<'_> {
    pub fn arithmetic(&mut self, op: Op, [a, b, c]: [Value; 3]) {
        if self.logic_with_masks(op, [a, b, c]) {
            return;
        }
        let is_on_halves = matches!(op, Op::PairAdd | Op::PairSub | Op::PairMul | Op::PairMulHigh);
        let args = if op.is_commutative() && self.is_in_memory(a) { [b, a, c] } else { [a, b, c] };
        self.emit(form(op), args, if is_on_halves { Lanes::Other } else { Lanes::Words });
    }

    pub fn wide_arithmetic(&mut self, op: WideOp, args: [Value; 3]) {
        self.emit(wide_form(op), args, Lanes::Other);
    }

    pub fn shuffle(&mut self, shuffle: Shuffle, args: [Value; 3]) {
        let (opcode, picks) = match shuffle {
            Shuffle::FirstPairs => (0x14, None),
            Shuffle::SecondPairs => (0x15, None),
            Shuffle::LowWords => (0xc6, Some(0b10_00_10_00)),
            Shuffle::HighWords => (0xc6, Some(0b11_01_11_01)),
        };
        self.emit(Form::Binary(Vex::float(opcode), picks), args, Lanes::Words);
    }

    pub fn neighbor(&mut self, side: Side, value: Value) {
        let form = match side {
            Side::Left => Form::Unary(Vex::REPEAT_EVEN_WORDS, None),
            Side::Right => Form::Unary(Vex::REPEAT_ODD_WORDS, None),
            Side::Bottom => Form::Unary(Vex::PERMUTE_PAIRS, Some(0x44)),
            Side::Top => Form::Unary(Vex::PERMUTE_PAIRS, Some(0xee)),
            Side::Across => Form::Unary(Vex::PERMUTE_WORDS, Some(0x4e)),
        };
        self.emit(form, [value; 3], Lanes::Other);
    }

    pub fn pick_bytes(&mut self, picks: [u8; 4], value: Value) {
        let (source, result) = (self.register(value), self.result());
        let order = self.byte_order(picks);
        self.asm.vex(Vex::PERMUTE_BYTES, result, source, order);
    }

    /// Narrowing twice leaves each four lanes as a table of bytes to transpose.
    pub fn pack_bytes(&mut self, args: [Value; 4]) {
        let ([a, b, c, d], spare) = (args.map(|arg| self.register(arg)), self.spare());
        let (order, result) = (self.lanes(|lane| 0x0c08_0400 + lane % 4 * 0x0101_0101), self.result());
        self.asm.vex(NARROW_WORDS, spare, c, d).vex(NARROW_WORDS, result, a, b);
        self.asm.vex(NARROW_HALVES, result, result, spare).vex(Vex::PERMUTE_BYTES, result, result, order);
    }

    /// The operand of `PERMUTE_BYTES` that picks the same bytes within each lane.
    pub(super) fn byte_order(&mut self, picks: [u8; 4]) -> Memory {
        self.lanes(|lane| u32::from_le_bytes(picks.map(|pick| if pick < 4 { lane as u8 % 4 * 4 + pick } else { 0x80 })))
    }

    fn emit(&mut self, form: Form, [a, b, c]: [Value; 3], lanes: Lanes) {
        match form {
            Form::Unary(instruction, immediate) => {
                let (source, result) = (self.operand(a, lanes), self.result());
                self.asm.vex2(instruction, result, source);
                immediate.into_iter().for_each(|byte| self.asm.immediate(byte));
            }
            Form::Binary(instruction, immediate) => {
                let (first, second, result) = (self.register(a), self.operand(b, lanes), self.result());
                self.asm.vex(instruction, result, first, second);
                immediate.into_iter().for_each(|byte| self.asm.immediate(byte));
            }
            Form::Shift(by_lane, extension) => match self.plan.constant_bits(b) {
                Some(count) => self.shift(SHIFT_WORDS, extension, a, count.min(32) as u8),
                None => self.emit(Form::Binary(by_lane, None), [a, b, c], lanes),
            },
            Form::HighBytes => self.shift(SHIFT_HALVES, RIGHT, a, 8),
            Form::Fused(instruction) => self.fused(instruction, [a, b, c], lanes),
            Form::Select => {
                let (mask, clear) = (self.register_of_class(a, self.mask_class()), self.register(c));
                let (set, result) = (self.operand(b, lanes), self.result());
                self.asm.select(result, mask, set, clear);
            }
            Form::ComparePairs(predicate) => {
                let (first, second, result) = (self.register(a), self.operand(b, lanes), self.result());
                let mask = if self.is_wide() { SPARE_MASK } else { result };
                self.asm.vex(Vex::int(0xc2).on_pairs(), mask, first, second).immediate(predicate);
                if self.is_wide() {
                    self.asm.vex2(Vex::MASK_TO_WORDS.wide(), result, mask);
                }
            }
            conversion => {
                let (source, result) = (self.register(a), self.result());
                self.convert(conversion, result, source);
            }
        }
    }

    /// The narrower numbers lie side by side in half a register, on their way in or out.
    fn convert(&mut self, conversion: Form, result: Register, source: Register) {
        match conversion {
            Form::Widen if self.is_wide() => {
                self.asm.vex2(PAIRS_TO_WORDS, source, result).vex2(FLOATS_TO_DOUBLES, result, result);
            }
            Form::Widen => {
                self.asm.vex2(Vex::PERMUTE_WORDS, result, source).immediate(EVEN_ONES);
                self.asm.vex2(Vex::PERMUTE_PAIRS, result, result).immediate(EVEN_ONES);
                self.asm.vex2(FLOATS_TO_DOUBLES, result, result);
            }
            Form::FromHalf(first) if self.is_wide() => {
                if first > 0 {
                    self.asm.vex(SHIFT_WORDS, Register(RIGHT), result, source).immediate(16);
                }
                self.asm.vex2(WORDS_TO_HALVES, if first > 0 { result } else { source }, result);
                self.asm.vex2(HALVES_TO_FLOATS, result, result);
            }
            Form::FromHalf(first) => {
                let order = self.lanes(|lane| 0x0504_0100 + 0x0101_0101 * (lane % 2 * 8 + u32::from(first)));
                self.asm.vex(Vex::PERMUTE_BYTES, result, source, order);
                self.asm.vex2(Vex::PERMUTE_PAIRS, result, result).immediate(EVEN_ONES);
                self.asm.vex2(HALVES_TO_FLOATS, result, result);
            }
            Form::ToHalf => {
                self.asm.vex2(FLOATS_TO_HALVES, source, result).immediate(0);
                self.asm.vex2(HALVES_TO_WORDS, result, result);
            }
            _ => drop(self.asm.vex2(DOUBLES_TO_FLOATS, result, source).vex2(WORDS_TO_PAIRS, result, result)),
        }
    }

    fn shift(&mut self, instruction: Vex, extension: u8, value: Value, count: u8) {
        let (source, result) = (self.register(value), self.result());
        self.asm.vex(instruction, Register(extension), result, source).immediate(count);
    }

    /// The instruction overwrites one of its sources, so pick the form where that one is no longer needed.
    fn fused(&mut self, instruction: Vex, [a, b, addend]: [Value; 3], lanes: Lanes) {
        const ADDS_THIRD: u8 = 0x10;
        const ADDS_FIRST: u8 = 0x20;
        // A record's word is loaded into a register of its own anyway.
        let is_free = |value: Value| {
            let is_fresh = self.registers.find(value).is_none() && !self.is_in_memory(value);
            self.expendable(value, Class::Vector).is_some() || is_fresh && !self.is_live_after(value)
        };
        let [a, b] = if is_free(b) || !is_free(a) && self.is_in_memory(a) { [b, a] } else { [a, b] };
        let (overwritten, form, second, third) = match (is_free(addend) || !is_free(a), self.is_in_memory(b)) {
            (true, _) => (addend, ADDS_FIRST, a, b),
            (false, true) => (a, 0, addend, b),
            (false, false) => (a, ADDS_THIRD, b, addend),
        };
        let (second, third) = (self.register(second), self.operand(third, lanes));
        let result = self.expendable(overwritten, Class::Vector).unwrap_or_else(|| self.free_register());
        self.copy_to(result, overwritten);
        self.define(result);
        self.asm.vex(Vex { opcode: instruction.opcode + form, ..instruction }, result, second, third);
    }
}
