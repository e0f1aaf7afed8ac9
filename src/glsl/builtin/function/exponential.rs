//! Powers and logarithms. Where the specification leaves them undefined they give what llvmpipe does, since shaders
//! count on a NaN to draw black or to lose in `max`.

use crate::ir::{F32, I32, Mask, Word};
use std::f32::consts::LN_2;

pub fn nan_where(is_undefined: Mask, value: F32) -> F32 {
    (value.to_bits() | is_undefined.cast::<I32>()).cast()
}

pub fn log2(x: F32) -> F32 {
    let finite = x.lt(f32::MIN_POSITIVE).select(f32::NEG_INFINITY.into(), x.log2());
    nan_where(x.lt(0.0), x.lt(f32::INFINITY).select(finite, x))
}

pub fn log(x: F32) -> F32 {
    log2(x) * LN_2
}

/// Small whole exponents, as in specular lighting, are cheaper and more exact as products.
pub fn power(base: F32, exponent: F32) -> F32 {
    let Some(whole) = exponent.constant().filter(|value| (0.0..=128.0).contains(value) && value.fract() == 0.0) else {
        let power = nan_where(base.lt(0.0), (base.log2() * exponent).exp2());
        return base.abs().gt(0.0).select(power, 0.0.into());
    };
    let whole = whole as u32;
    let step = |power: F32, bit: u32| if whole >> bit & 1 == 1 { power * power * base } else { power * power };
    let product = whole.checked_ilog2().map_or(1.0.into(), |bits| (0..bits).rev().fold(base, step));
    if matches!(whole, 0 | 1 | 2 | 4) || base.constant().is_some() { product } else { nan_where(base.lt(0.0), product) }
}
