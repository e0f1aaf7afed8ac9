//! Doubles. A value is two words in each lane, which are paired up for each operation; the builder drops the pairing
//! between one operation and the next.

use super::{F32, I32, Mask, Word};
use crate::ir::build::emit;
use crate::ir::op::WideOp;
use crate::ir::program::{Kind, Shuffle};
use std::ops;

#[derive(Debug, Clone, Copy)]
pub struct F64 {
    pub low: I32,
    pub high: I32,
}

/// The last bit of a double this large is worth one.
const WHOLE: f64 = (1u64 << 52) as f64;

fn apply(op: WideOp, args: &[F64]) -> F64 {
    let known = |index: usize| args.get(index).map_or(Some(0), |arg| arg.constant().map(f64::to_bits));
    if let [Some(a), Some(b), Some(c)] = [0, 1, 2].map(known) {
        return f64::from_bits(op.evaluate([a, b, c])).into();
    }
    let rows = [Shuffle::FirstPairs, Shuffle::SecondPairs].map(|pairs| {
        let paired = |arg: &F64| emit(Kind::Shuffle(pairs), &[arg.low.value(), arg.high.value()]);
        emit(Kind::Wide(op), &Vec::from_iter(args.iter().map(paired)))
    });
    let [low, high] =
        [Shuffle::LowWords, Shuffle::HighWords].map(|words| I32::from_value(emit(Kind::Shuffle(words), &rows)));
    F64 { low, high }
}

fn widened(low: I32) -> F64 {
    F64 { low, high: low }
}

impl From<f64> for F64 {
    fn from(constant: f64) -> Self {
        let bits = constant.to_bits();
        Self { low: (bits as i32).into(), high: ((bits >> 32) as i32).into() }
    }
}

impl From<F32> for F64 {
    fn from(value: F32) -> Self {
        apply(WideOp::FromFloat, &[widened(value.to_bits())])
    }
}

macro_rules! operators {
    ($($trait:ident::$method:ident),*) => {$(
        impl<T: Into<F64>> ops::$trait<T> for F64 {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                apply(WideOp::$trait, &[self, other.into()])
            }
        }
    )*};
}

operators!(Add::add, Sub::sub, Mul::mul, Div::div);

macro_rules! methods {
    ($($function:ident = $op:ident),*; $($comparison:ident = $test:ident),*) => {
        impl F64 {
            $(pub fn $function(self) -> Self {
                apply(WideOp::$op, &[self])
            })*

            $(pub fn $comparison(self, other: impl Into<Self>) -> Mask {
                apply(WideOp::$test, &[self, other.into()]).low.cast()
            })*
        }
    };
}

methods! {
    sqrt = Sqrt, floor = Floor, ceil = Ceil, trunc = Trunc, round_even = RoundEven;
    eq = Equal, lt = Less, le = LessEqual
}

impl F64 {
    /// The value, if it is known while recording.
    pub fn constant(self) -> Option<f64> {
        let [low, high] = [self.low.constant()?, self.high.constant()?].map(|word| u64::from(word as u32));
        Some(f64::from_bits(high << 32 | low))
    }

    /// `self * factor + addend`, rounded once.
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        apply(WideOp::MulAdd, &[self, factor, addend])
    }

    pub fn abs(self) -> Self {
        Self { high: self.high & i32::MAX, ..self }
    }

    pub fn select(mask: Mask, set: Self, clear: Self) -> Self {
        Self { low: mask.select(set.low, clear.low), high: mask.select(set.high, clear.high) }
    }

    pub fn to_f32(self) -> F32 {
        apply(WideOp::ToFloat, &[self]).low.cast()
    }

    pub fn from_unsigned(value: I32) -> Self {
        Self { low: value, ..WHOLE.into() } - WHOLE
    }

    pub fn from_signed(value: I32) -> Self {
        Self { low: value ^ i32::MIN, ..WHOLE.into() } - (WHOLE - f64::from(i32::MIN))
    }

    /// The low 32 bits of the whole part, which serve signed and unsigned alike. From 2^51 up, and for NaN, zero.
    pub fn to_integer(self) -> I32 {
        self.abs().lt(WHOLE / 2.0).select((self.trunc() + 1.5 * WHOLE).low, 0.into())
    }
}

impl ops::Neg for F64 {
    type Output = Self;

    fn neg(self) -> Self {
        Self { high: self.high ^ i32::MIN, ..self }
    }
}

impl I32 {
    /// Division by zero gives all ones. Doubles have the bits to make it exact, and processors lack the instruction.
    pub fn unsigned_div(self, divisor: impl Into<Self>) -> Self {
        let divisor: Self = divisor.into();
        if let Some(power) = divisor.constant().filter(|&divisor| (divisor as u32).is_power_of_two()) {
            return self.unsigned_shr(power.trailing_zeros() as i32);
        }
        let quotient = F64::from_unsigned(self) / F64::from_unsigned(divisor);
        (quotient.trunc() + WHOLE).low | divisor.eq(0).cast::<Self>()
    }

    /// The low and the high word of the unsigned product.
    pub fn widening_mul(self, other: Self) -> [Self; 2] {
        let F64 { low, high } = apply(WideOp::UintMul, &[widened(self), widened(other)]);
        [low, high]
    }
}
