//! The two number types of the general path: `f32`, and `f64` for fields that `f32` cannot hold exactly.

use std::ops::{Add, Div, Mul};

pub trait Real: Copy + PartialOrd + Add<Output = Self> + Mul<Output = Self> + Div<Output = Self> {
    fn of(value: f64) -> Self;
    fn from_f32(value: f32) -> Self;
    fn from_u32(value: u32) -> Self;
    fn from_i32(value: i32) -> Self;
    fn to_f32(self) -> f32;
    fn to_f64(self) -> f64;

    /// The nearest integer, ties to even, in two's complement. Exact within the range of the fields that use this type.
    fn round_to_bits(self) -> u32;

    /// NaN becomes `low`.
    #[inline(always)]
    fn limit(self, low: Self, high: Self) -> Self {
        let raised = if self > low { self } else { low };
        if raised < high { raised } else { high }
    }

    #[inline(always)]
    fn saturate(self) -> Self {
        self.limit(Self::of(0.0), Self::of(1.0))
    }
}

macro_rules! real {
    ($type:ty, $unsigned_through:ty) => {
        impl Real for $type {
            #[inline(always)]
            fn of(value: f64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn from_f32(value: f32) -> Self {
                value as Self
            }

            #[inline(always)]
            fn from_u32(value: u32) -> Self {
                value as $unsigned_through as Self
            }

            #[inline(always)]
            fn from_i32(value: i32) -> Self {
                value as Self
            }

            #[inline(always)]
            fn to_f32(self) -> f32 {
                self as f32
            }

            #[inline(always)]
            fn to_f64(self) -> f64 {
                self as f64
            }

            #[inline(always)]
            fn round_to_bits(self) -> u32 {
                // Adding this pushes the fraction out of the mantissa. Unlike a cast, it needs no range checks.
                const SHIFTER: $type = (3_u64 << (<$type>::MANTISSA_DIGITS - 2)) as $type;
                (self + SHIFTER).to_bits().wrapping_sub(SHIFTER.to_bits()) as u32
            }
        }
    };
}

// `f32` serves narrow fields only, so it can use the signed conversion, which AVX2 has.
real!(f32, i32);
real!(f64, u32);
