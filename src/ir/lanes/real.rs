//! What floats and doubles have in common, for code that is written once for both.

use super::{F32, F64, I32, Mask, Word};
use std::ops::{Add, Div, Mul, Neg, Sub};

pub trait Real:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Neg<Output = Self>
{
    const WORDS: usize;
    /// The bits of the mantissa in the word that has the sign and the exponent.
    const TOP_MANTISSA_BITS: i32;
    const BIAS: i32;

    fn of(constant: f64) -> Self;
    /// From the first of `words`, the low one first.
    fn from_words(words: &[I32]) -> Self;
    fn words(self) -> Vec<I32>;
    fn top_word(self) -> I32;
    fn with_top_word(self, top: I32) -> Self;

    fn select(mask: Mask, set: Self, clear: Self) -> Self;
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    /// Both give `other` if either is NaN.
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    fn sqrt(self) -> Self;
    fn floor(self) -> Self;
    fn ceil(self) -> Self;
    fn trunc(self) -> Self;
    fn round_even(self) -> Self;
    fn abs(self) -> Self;
    fn eq(self, other: Self) -> Mask;
    fn lt(self, other: Self) -> Mask;
    fn le(self, other: Self) -> Mask;

    fn list(words: &[I32]) -> Vec<Self> {
        words.chunks(Self::WORDS).map(Self::from_words).collect()
    }

    /// `other - self`, without the rounding of a sum that made one from the other.
    fn distance_to(self, other: Self) -> Self {
        other - self
    }

    /// One where set, else zero.
    fn from_mask(mask: Mask) -> Self {
        Self::select(mask, Self::of(1.0), Self::of(0.0))
    }

    /// For a magnitude that is not negative.
    fn with_sign_of(self, sign: Self) -> Self {
        self.with_top_word(self.top_word() | sign.top_word() & i32::MIN)
    }
}

macro_rules! inherent {
    ($type:ident: $($name:ident($($arg:ident),*) -> $result:ty),*) => {$(
        fn $name(self $(, $arg: Self)*) -> $result {
            $type::$name(self $(, $arg)*)
        }
    )*};
    ($type:ident) => {
        inherent!($type: sqrt() -> Self, floor() -> Self, ceil() -> Self, trunc() -> Self, round_even() -> Self);
        inherent!($type: abs() -> Self, mul_add(factor, addend) -> Self);
        inherent!($type: eq(other) -> Mask, lt(other) -> Mask, le(other) -> Mask);
    };
}

impl Real for F32 {
    const WORDS: usize = 1;
    const TOP_MANTISSA_BITS: i32 = 23;
    const BIAS: i32 = 127;

    inherent!(F32);
    inherent!(F32: min(other) -> Self, max(other) -> Self);

    fn of(constant: f64) -> Self {
        (constant as f32).into()
    }

    fn from_words(words: &[I32]) -> Self {
        words[0].cast()
    }

    fn words(self) -> Vec<I32> {
        vec![self.cast()]
    }

    fn top_word(self) -> I32 {
        self.cast()
    }

    fn with_top_word(self, top: I32) -> Self {
        top.cast()
    }

    fn distance_to(self, other: Self) -> Self {
        other.offset_from(self).or_else(|| Some(-self.offset_from(other)?)).unwrap_or_else(|| other - self)
    }

    fn select(mask: Mask, set: Self, clear: Self) -> Self {
        mask.select(set, clear)
    }
}

impl Real for F64 {
    const WORDS: usize = 2;
    const TOP_MANTISSA_BITS: i32 = 20;
    const BIAS: i32 = 1023;

    inherent!(F64);

    fn of(constant: f64) -> Self {
        constant.into()
    }

    fn from_words(words: &[I32]) -> Self {
        Self { low: words[0], high: words[1] }
    }

    fn words(self) -> Vec<I32> {
        vec![self.low, self.high]
    }

    fn top_word(self) -> I32 {
        self.high
    }

    fn with_top_word(self, high: I32) -> Self {
        Self { high, ..self }
    }

    fn select(mask: Mask, set: Self, clear: Self) -> Self {
        F64::select(mask, set, clear)
    }

    fn min(self, other: Self) -> Self {
        Self::select(self.lt(other), self, other)
    }

    fn max(self, other: Self) -> Self {
        Self::select(other.lt(self), self, other)
    }
}
