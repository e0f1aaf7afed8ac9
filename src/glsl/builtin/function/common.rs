//! The common functions of floats and doubles that take more than a line.

use super::Argument;
use super::body::components;
use crate::ir::{I32, Mask, Real, Word};

/// Programs count on `min` and `max` to drop a NaN in either place. The instructions only drop one in the first.
pub fn ignoring_nan<T: Real>(x: T, y: T, choose: fn(T, T) -> T) -> T {
    let (x, y) = if x.eq(x).constant() == Some(true) { (y, x) } else { (x, y) };
    T::select(y.eq(y), choose(x, y), x)
}

pub fn sign<T: Real>(x: T) -> T {
    T::from_mask(T::of(0.0).lt(x)) - T::from_mask(x.lt(T::of(0.0)))
}

pub fn clamp<T: Real>(x: T, low: T, high: T) -> T {
    ignoring_nan(ignoring_nan(x, low, T::max), high, T::min)
}

/// With equal edges it is a step, which is zero at the edge. From `x` to `x - 0.0` it steps down, as on llvmpipe.
pub fn smoothstep<T: Real>(low: T, high: T, x: T) -> T {
    let t = ((x - low) / low.distance_to(high)).max(T::of(0.0)).min(T::of(1.0));
    t * t * t.mul_add(T::of(-2.0), T::of(3.0))
}

/// The fractions, then the whole parts.
pub fn split_fraction<T: Real>(values: &[T]) -> Vec<T> {
    let fraction = |&x: &T| T::select(x.eq(x.trunc()), T::of(0.0), (x - x.trunc()).abs()).with_sign_of(x);
    values.iter().map(fraction).chain(values.iter().map(|x| x.trunc())).collect()
}

/// `mix` by a Boolean, for any type.
pub fn choose(arguments: &[Argument]) -> Vec<I32> {
    let pick = |[x, y, choice]: [&[I32]; 3]| {
        Vec::from_iter(x.iter().zip(y).map(|(&x, &y)| choice[0].cast::<Mask>().select(y, x)))
    };
    components(arguments).flat_map(pick).collect()
}

/// The significands, then the exponents. Zero, infinity and NaN stay as they are, with an exponent of zero.
pub fn split_exponent<T: Real>(arguments: &[Argument]) -> Vec<I32> {
    /// Takes any subnormal number into the normal range.
    const LIFT: i32 = 64;
    let field = (2 * T::BIAS + 1) << T::TOP_MANTISSA_BITS;
    let split = |x: T| {
        let is_subnormal = (x.top_word() & field).eq(0);
        // A product would not do: AArch64 flushes subnormal operands to zero.
        let raised = x.top_word() | (LIFT + 1) << T::TOP_MANTISSA_BITS;
        let lifted = x.with_top_word(raised) - T::of(0.0).with_top_word(raised & -1 << T::TOP_MANTISSA_BITS);
        let normal = T::select(is_subnormal, lifted, x);
        let (top, stays) = (normal.top_word(), normal.eq(T::of(0.0)) | (x.top_word() & field).eq(field));
        let exponent = ((top & field) >> T::TOP_MANTISSA_BITS) - (T::BIAS - 1) - (is_subnormal.cast::<I32>() & LIFT);
        let significand = normal.with_top_word(top & !field | (T::BIAS - 1) << T::TOP_MANTISSA_BITS);
        (T::select(stays, x, significand), stays.select(I32::from(0), exponent))
    };
    let (significands, exponents): (Vec<T>, Vec<I32>) = T::list(arguments[0].1).into_iter().map(split).unzip();
    significands.into_iter().flat_map(T::words).chain(exponents).collect()
}

/// Three factors span the way from the smallest number to beyond the largest.
pub fn scale_by_exponent<T: Real>(arguments: &[Argument]) -> Vec<I32> {
    let scale = |[x, exponent]: [&[I32]; 2]| {
        let step = |(x, left): (T, I32), _| {
            let part = left.clamp(1 - T::BIAS, T::BIAS);
            (x * power_of_two(part), left - part)
        };
        (0..3).fold((T::from_words(x), exponent[0]), step).0.words()
    };
    components(arguments).flat_map(scale).collect()
}

fn power_of_two<T: Real>(exponent: I32) -> T {
    T::of(0.0).with_top_word((exponent + T::BIAS) << T::TOP_MANTISSA_BITS)
}
