//! The instructions for each arithmetic operation. Those for the two halves of a vector follow each other.

use super::assembler::*;
use super::registers::{SPARE, WORK};
use crate::ir::jit::allocation::{Class, Register};
use crate::ir::jit::compiler::Compiler;
use crate::ir::op::{Op, WideOp};
use crate::ir::program::{Shuffle, Side, Value};

#[derive(Clone, Copy)]
enum Form {
    Unary(Neon),
    /// The second takes the result of the first.
    Chain(Neon, Neon),
    Binary(Neon),
    Reversed(Neon),
    NotEqual,
    /// The processor's own minimum and maximum treat NaN and zeros in another way. It says whether it is the maximum.
    Extreme(bool),
    /// The instruction saturates, and gives zero for NaN.
    ToInt(Neon),
    /// It adds to its result, and says whether the addend is negated first.
    Fused(Neon, bool),
    Shift(Op),
    Select,
    MulHigh,
    WideningMul,
}

fn form(op: Op) -> Form {
    use {Form::*, Op::*};
    match op {
        Add => Binary(Neon::FLOAT_ADD),
        Sub => Binary(Neon::FLOAT_SUB),
        Mul => Binary(Neon::FLOAT_MUL),
        Div => Binary(Neon::FLOAT_DIV),
        MulAdd => Fused(Neon::ADD_PRODUCT, false),
        MulSub => Fused(Neon::ADD_PRODUCT, true),
        NegMulAdd => Fused(Neon::SUB_PRODUCT, false),
        Min => Extreme(false),
        Max => Extreme(true),
        Sqrt => Unary(Neon::SQRT),
        Floor => Unary(Neon::FLOOR),
        Ceil => Unary(Neon::CEIL),
        Trunc => Unary(Neon::TRUNC),
        RoundEven => Unary(Neon::ROUND_EVEN),
        FromLowHalf => Chain(Neon::NARROW_WORDS, Neon::HALVES_TO_FLOATS),
        FromHighHalf => Chain(Neon::NARROW_TO_HIGH_HALVES, Neon::HALVES_TO_FLOATS),
        ToHalf => Chain(Neon::FLOATS_TO_HALVES, Neon::WIDEN_HALVES),
        TruncToInt => ToInt(Neon::TRUNC_TO_INT),
        RoundToInt => ToInt(Neon::ROUND_TO_INT),
        FromInt => Unary(Neon::FROM_INT),
        Equal => Binary(Neon::FLOAT_EQUAL),
        Op::NotEqual => Form::NotEqual,
        Less => Reversed(Neon::FLOAT_GREATER),
        LessEqual => Reversed(Neon::FLOAT_AT_LEAST),
        IntAdd => Binary(Neon::ADD),
        IntSub => Binary(Neon::SUB),
        IntMul => Binary(Neon::MUL),
        IntMin => Binary(Neon::MIN),
        IntMax => Binary(Neon::MAX),
        UintMin => Binary(Neon::UNSIGNED_MIN),
        UintMax => Binary(Neon::UNSIGNED_MAX),
        IntEqual => Binary(Neon::EQUAL),
        IntGreater => Binary(Neon::GREATER),
        And => Binary(Neon::AND),
        AndNot => Reversed(Neon::CLEAR_BITS),
        Or => Binary(Neon::OR),
        Xor => Binary(Neon::XOR),
        ShiftLeft | ShiftRight | ShiftRightSigned => Shift(op),
        Op::Select => Form::Select,
        PairAdd => Binary(Neon::ADD_HALVES),
        PairSub => Binary(Neon::SUB_HALVES),
        PairMul => Binary(Neon::MUL_HALVES),
        PairMulHigh => MulHigh,
        PairHighBytes => Unary(Neon::HIGH_BYTES_OF_HALVES),
    }
}

fn wide_form(op: WideOp) -> Form {
    use {Form::*, WideOp::*};
    let on_doubles = |op: Op| match form(op) {
        Unary(instruction) => Unary(instruction.on_doubles()),
        Binary(instruction) => Binary(instruction.on_doubles()),
        Reversed(instruction) => Reversed(instruction.on_doubles()),
        Fused(instruction, negates) => Fused(instruction.on_doubles(), negates),
        _ => unreachable!("{op:?} is one instruction"),
    };
    match op {
        Add => on_doubles(Op::Add),
        Sub => on_doubles(Op::Sub),
        Mul => on_doubles(Op::Mul),
        Div => on_doubles(Op::Div),
        MulAdd => on_doubles(Op::MulAdd),
        Sqrt => on_doubles(Op::Sqrt),
        Floor => on_doubles(Op::Floor),
        Ceil => on_doubles(Op::Ceil),
        Trunc => on_doubles(Op::Trunc),
        RoundEven => on_doubles(Op::RoundEven),
        Equal => on_doubles(Op::Equal),
        Less => on_doubles(Op::Less),
        LessEqual => on_doubles(Op::LessEqual),
        FromFloat => Chain(Neon::NARROW_PAIRS, Neon::HALVES_TO_FLOATS.on_doubles()),
        ToFloat => Chain(Neon::FLOATS_TO_HALVES.on_doubles(), Neon::WIDEN_WORDS),
        UintMul => WideningMul,
    }
}

impl Assembler {
    /// Emits `body` for the low halves of the registers, and then for the high ones.
    pub(super) fn each_half<const COUNT: usize>(
        &mut self,
        registers: [Register; COUNT],
        body: impl Fn(&mut Self, [Quad; COUNT]),
    ) {
        (0..2).for_each(|half| body(self, registers.map(|register| register.halves()[half])));
    }

    pub(super) fn on_both(&mut self, instruction: Neon, registers: [Register; 3]) {
        self.each_half(registers, |asm, [result, a, b]| _ = asm.neon(instruction, result, a, b));
    }
}

impl Compiler<'_> {
    pub fn arithmetic(&mut self, op: Op, args: [Value; 3]) {
        self.emit(form(op), args);
    }

    pub fn wide_arithmetic(&mut self, op: WideOp, args: [Value; 3]) {
        self.emit(wide_form(op), args);
    }

    pub fn shuffle(&mut self, shuffle: Shuffle, args: [Value; 3]) {
        let instruction = match shuffle {
            Shuffle::FirstPairs => Neon::ZIP_LOW_WORDS,
            Shuffle::SecondPairs => Neon::ZIP_HIGH_WORDS,
            Shuffle::LowWords => Neon::EVEN_WORDS,
            Shuffle::HighWords => Neon::ODD_WORDS,
        };
        self.emit(Form::Binary(instruction), args);
    }

    pub fn neighbor(&mut self, side: Side, value: Value) {
        let instruction = match side {
            Side::Left => Neon::WEAVE_EVEN_WORDS,
            Side::Right => Neon::WEAVE_ODD_WORDS,
            Side::Across => Neon::MIDDLE_OF_BOTH,
            Side::Bottom | Side::Top => {
                let row = self.register(value).halves()[usize::from(side == Side::Top)];
                return self.result().halves().into_iter().for_each(|half| self.asm.copy(half, row));
            }
        };
        self.emit(Form::Binary(instruction), [value; 3]);
    }

    pub fn pick_bytes(&mut self, picks: [u8; 4], value: Value) {
        let (source, result) = (self.register(value), self.result());
        let order =
            self.lanes(|lane| u32::from_le_bytes(picks.map(|it| if it < 4 { lane as u8 % 4 * 4 + it } else { 0xff })));
        self.asm.load(WORK, order);
        self.asm.on_both(Neon::LOOK_UP_BYTES, [result, source, WORK]);
    }

    /// Narrowing twice leaves each four lanes as a table of bytes to transpose.
    pub fn pack_bytes(&mut self, args: [Value; 4]) {
        let ([a, b, c, d], result) = (args.map(|arg| self.register(arg)), self.result());
        self.asm.each_half([WORK, SPARE, a, b, c, d], |asm, [first, last, a, b, c, d]| {
            asm.unary(Neon::LIMIT_TO_HALVES, first, a).unary(Neon::LIMIT_TO_HALVES.upper(), first, b);
            asm.unary(Neon::LIMIT_TO_HALVES, last, c).unary(Neon::LIMIT_TO_HALVES.upper(), last, d);
            asm.unary(Neon::LIMIT_TO_BYTES, first, first).unary(Neon::LIMIT_TO_BYTES.upper(), first, last);
        });
        let order = self.lanes(|lane| 0x0c08_0400 + lane % 4 * 0x0101_0101);
        self.asm.load(SPARE, order);
        self.asm.on_both(Neon::LOOK_UP_BYTES, [result, WORK, SPARE]);
    }

    fn emit(&mut self, form: Form, [a, b, c]: [Value; 3]) {
        match form {
            Form::Unary(_) | Form::Chain(..) | Form::ToInt(_) => self.with_one_source(form, a),
            Form::Fused(instruction, negates) => self.fused(instruction, negates, [a, b, c]),
            Form::Shift(op) => self.shift(op, a, b),
            Form::Select => {
                let (set, clear, mask, result) =
                    (self.register(b), self.register(c), self.whole_mask(a), self.result());
                let is_spent = mask == WORK || mask == result || result == set || result == clear;
                let own = if is_spent { mask } else { result };
                self.copy(own, mask);
                self.asm.each_half([result, own, set, clear], |asm, [result, mask, set, clear]| {
                    asm.select(result, mask, set, clear)
                });
            }
            _ => self.with_two_sources(form, a, b),
        }
    }

    fn with_one_source(&mut self, form: Form, value: Value) {
        let (source, result) = (self.register(value), self.result());
        if let Form::ToInt(instruction) = form {
            let (limit, outside) = (self.splat(2_147_483_648f32.to_bits()), self.splat(1 << 31));
            self.asm.load(WORK, limit);
            self.asm.load(SPARE, outside);
            return self.asm.each_half([result, source, WORK, SPARE], |asm, [result, source, fits, outside]| {
                asm.neon(Neon::GREATER_MAGNITUDE, fits, fits, source).unary(instruction, result, source);
                asm.select(result, fits, result, outside);
            });
        }
        self.asm.each_half([result, source], |asm, [result, source]| match form {
            Form::Chain(first, second) => _ = asm.unary(first, result, source).unary(second, result, result),
            Form::Unary(instruction) => _ = asm.unary(instruction, result, source),
            _ => unreachable!("it has more sources"),
        });
    }

    fn with_two_sources(&mut self, form: Form, a: Value, b: Value) {
        let (a, b, result) = (self.register(a), self.register(b), self.result());
        self.asm.each_half([result, a, b, WORK, SPARE], |asm, [result, a, b, work, spare]| match form {
            Form::Binary(instruction) => _ = asm.neon(instruction, result, a, b),
            Form::Reversed(instruction) => _ = asm.neon(instruction, result, b, a),
            Form::NotEqual => _ = asm.neon(Neon::FLOAT_EQUAL, result, a, b).unary(Neon::NOT, result, result),
            Form::Extreme(is_maximum) => {
                let (mask, [greater, less]) =
                    (if result == a || result == b { work } else { result }, if is_maximum { [a, b] } else { [b, a] });
                asm.neon(Neon::FLOAT_GREATER, mask, greater, less).select(result, mask, a, b);
            }
            Form::MulHigh => {
                asm.neon(Neon::WIDENING_MUL_HALVES, work, a, b).neon(Neon::WIDENING_MUL_HALVES.upper(), spare, a, b);
                asm.neon(Neon::ODD_HALVES, result, work, spare);
            }
            Form::WideningMul => {
                asm.unary(Neon::NARROW_PAIRS, work, a).unary(Neon::NARROW_PAIRS, spare, b);
                asm.neon(Neon::WIDENING_MUL_WORDS, result, work, spare);
            }
            _ => unreachable!("it has another number of sources"),
        });
    }

    fn shift(&mut self, op: Op, value: Value, count: Value) {
        let (source, is_signed) = (self.register(value), op == Op::ShiftRightSigned);
        if let Some(count @ 1..32) = self.plan.constant_bits(count) {
            let instruction =
                if op == Op::ShiftLeft { Neon::shift_left(count) } else { Neon::shift_right(count, is_signed) };
            return self.with_one_source(Form::Unary(instruction), value);
        }
        // The instruction reads only the low byte of a count.
        let (count, most, result) = (self.register(count), self.splat(32), self.result());
        self.asm.load(WORK, most);
        self.asm.each_half([result, source, count, WORK], |asm, [result, source, count, limited]| {
            asm.neon(Neon::UNSIGNED_MIN, limited, limited, count);
            if op != Op::ShiftLeft {
                asm.unary(Neon::NEGATE, limited, limited);
            }
            asm.neon(if is_signed { Neon::SIGNED_SHIFT } else { Neon::SHIFT }, result, source, limited);
        });
    }

    fn fused(&mut self, instruction: Neon, negates: bool, [a, b, addend]: [Value; 3]) {
        let (first, second) = (self.register(a), self.register(b));
        let reused = self.expendable(addend, Class::Vector).filter(|_| !negates || addend != a && addend != b);
        let result = reused.unwrap_or_else(|| self.free_register());
        self.copy_to(result, addend);
        self.define(result);
        self.asm.each_half([result, first, second], |asm, [result, first, second]| {
            if negates {
                asm.unary(Neon::FLOAT_NEGATE, result, result);
            }
            asm.neon(instruction, result, first, second);
        });
    }
}
