//! Exponentials and logarithms, from polynomials.

use super::{F32, I32, Word};
use std::f32::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};

impl F32 {
    /// Coefficients run from the constant term up.
    pub fn polynomial(self, coefficients: &[f32]) -> Self {
        let term = |sum: Self, &coefficient: &f32| sum.mul_add(self, coefficient);
        coefficients.iter().rev().fold(0.0.into(), term)
    }

    /// Exact for integers. Results below the normal range are zero.
    pub fn exp2(self) -> Self {
        // In this order NaN gets through. The last binade is reached from below, as 2^128 is no float.
        let x = Self::from(128.0).min(Self::from(-127.0).max(self));
        let whole = x.round_even().min(x.floor().max(127.0));
        // The Taylor series of e^(x ln 2); the first term left out is below 2^-23 on [-0.5, 0.5].
        let mut series = [1.0; 7];
        (1..series.len()).for_each(|power| series[power] = series[power - 1] * LN_2 / power as f32);
        (x - whole).polynomial(&series) * ((whole.to_i32() + 127) << 23).cast::<F32>()
    }

    /// Exact for powers of two. The sign is ignored, and zero gives -127.
    pub fn log2(self) -> Self {
        // Splitting at the square root of a half centres the mantissa on one.
        let bits = self.abs().to_bits();
        let exponent: I32 = (bits - FRAC_1_SQRT_2.to_bits() as i32) >> 23;
        let mantissa: F32 = (bits - (exponent << 23)).cast();
        // ln m = 2 atanh((m - 1) / (m + 1)).
        let ratio = (mantissa - 1.0) / (mantissa + 1.0);
        let series = [1.0, 3.0, 5.0, 7.0].map(|power: f32| 2.0 * LOG2_E / power);
        ratio.mul_add((ratio * ratio).polynomial(&series), exponent.to_f32())
    }

    pub fn exp(self) -> Self {
        (self * LOG2_E).exp2()
    }

    /// For a base that is not negative. Zero to the power of zero is one.
    pub fn pow(self, exponent: impl Into<Self>) -> Self {
        let logarithm = self.eq(0.0).select((-1e30).into(), self.log2());
        (logarithm * exponent).exp2()
    }
}
