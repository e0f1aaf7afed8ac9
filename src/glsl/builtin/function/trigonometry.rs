//! Circular functions, from Taylor series on a reduced range. Absolute errors are a few times 2^-23.

use super::exponential::nan_where;
use crate::ir::{F32, I32, Real, Word};
use std::f32::consts::{FRAC_1_PI, FRAC_PI_2, FRAC_PI_4, PI, SQRT_2};

/// π in two parts. The first has so few bits that its multiples are exact.
const PI_START: f32 = 201.0 / 64.0;
const PI_REMAINDER: f32 = (std::f64::consts::PI - PI_START as f64) as f32;

/// The angle within a quarter turn of zero that is whole half turns away, and a sign bit that is set if they are odd.
fn reduce(angle: F32) -> (F32, I32) {
    let half_turns = (angle * FRAC_1_PI).round_even();
    (angle.sub_product(half_turns, PI_START).sub_product(half_turns, PI_REMAINDER), half_turns.to_i32() << 31)
}

/// The terms of the sine (from the first power) or the cosine (from the zeroth), by powers of the square.
fn series<const TERMS: usize>(first_power: usize) -> [f32; TERMS] {
    let factorial = |number: usize| (1..=number).product::<usize>() as f32;
    std::array::from_fn(|term| if term % 2 == 0 { 1.0 } else { -1.0 } / factorial(first_power + 2 * term))
}

fn signed_unit(value: F32, sign: I32) -> F32 {
    (value.clamp(-1.0, 1.0).to_bits() ^ sign).cast()
}

fn small_sin(x: F32) -> F32 {
    x * (x * x).polynomial(&series::<6>(1))
}

pub fn sin(angle: F32) -> F32 {
    let (x, sign) = reduce(angle);
    signed_unit(small_sin(x), sign)
}

pub fn cos(angle: F32) -> F32 {
    let (x, sign) = reduce(angle);
    signed_unit((x * x).polynomial(&series::<7>(0)), sign)
}

/// The cosine is taken as the sine of the complement, which stays accurate as it nears zero.
pub fn tan(angle: F32) -> F32 {
    let (x, _) = reduce(angle);
    small_sin(x) / small_sin(PI_START / 2.0 - x.abs() + PI_REMAINDER / 2.0)
}

/// The cosine that goes with a sine, or the reverse.
fn other_leg(leg: F32) -> F32 {
    F32::from(1.0).sub_product(leg, leg).max(0.0).sqrt()
}

/// NaN beyond one, unless rounding alone can have taken the ratio there.
fn of_ratio(ratio: F32, angle: F32) -> F32 {
    nan_where(!ratio.abs().le(1.0 + 4.0 * f32::EPSILON), angle)
}

pub fn asin(sine: F32) -> F32 {
    of_ratio(sine, angle(sine, other_leg(sine)))
}

pub fn acos(cosine: F32) -> F32 {
    of_ratio(cosine, angle(other_leg(cosine), cosine))
}

/// The origin is undefined, and gives what it does on llvmpipe.
pub fn atan2(y: F32, x: F32) -> F32 {
    (x.eq(0.0) & y.eq(0.0)).select((3.0 * FRAC_PI_4).into(), angle(y, x))
}

/// From the x axis to a point, between -π and π. The origin gives zero.
pub fn angle(y: F32, x: F32) -> F32 {
    let (short, long) = (y.abs().min(x.abs()), y.abs().max(x.abs()).max(f32::MIN_POSITIVE));
    // Beyond π/8, the point is measured from the diagonal.
    let is_wide = short.gt(long * (SQRT_2 - 1.0));
    let tangent = is_wide.select(short - long, short) / is_wide.select(short + long, long);
    let series: [f32; 8] = std::array::from_fn(|term| if term % 2 == 0 { 1.0 } else { -1.0 } / (2 * term + 1) as f32);
    let in_octant =
        tangent.mul_add((tangent * tangent).polynomial(&series), is_wide.select(FRAC_PI_4.into(), F32::from(0.0)));
    let in_quadrant = y.abs().gt(x.abs()).select(FRAC_PI_2 - in_octant, in_octant);
    x.lt(0.0).select(PI - in_quadrant, in_quadrant).with_sign_of(y)
}
