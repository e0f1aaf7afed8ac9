//! Floats with five exponent bits: halves, the unsigned 11- and 10-bit kinds, and the shared-exponent format.

use super::Real;

const EXPONENT_BITS: u32 = 5;
pub const F32_MANTISSA_BITS: u32 = 23;
pub const F32_INFINITY: u32 = 0x7f80_0000;
/// The difference between the exponent biases of `f32` and of these floats.
pub const REBIAS: u32 = 127 - 15;

#[inline(always)]
fn power_of_two(exponent: i32) -> f32 {
    f32::from_bits(((exponent + 127) as u32) << F32_MANTISSA_BITS)
}

#[inline(always)]
pub fn from_half(bits: u32) -> f32 {
    f32::from_bits(from_unsigned(bits & 0x7fff, 15).to_bits() | (bits & 0x8000) << 16)
}

/// Rounds to nearest even. Finite values stay finite.
#[inline(always)]
pub fn to_half(value: f32) -> u32 {
    to_unsigned(value.abs(), 15) | (value.to_bits() >> 16) & 0x8000
}

#[inline(always)]
pub fn from_unsigned(bits: u32, width: u32) -> f32 {
    let mantissa_bits = width - EXPONENT_BITS;
    let aligned = bits << (F32_MANTISSA_BITS - mantissa_bits);
    let denormal = bits as i32 as f32 * power_of_two(-14 - mantissa_bits as i32);
    let exponent = bits >> mantissa_bits;
    let other = if exponent == 31 { aligned | F32_INFINITY } else { aligned + (REBIAS << F32_MANTISSA_BITS) };
    if exponent == 0 { denormal } else { f32::from_bits(other) }
}

/// Negative values become zero, and finite ones stay finite.
#[inline(always)]
pub fn to_unsigned(value: f32, width: u32) -> u32 {
    let largest = from_unsigned(infinity(width) - 1, width);
    let in_range = if value < f32::INFINITY { value.limit(0.0, largest) } else { value.abs() };
    magnitude(in_range, width)
}

#[inline(always)]
fn infinity(width: u32) -> u32 {
    31 << (width - EXPONENT_BITS)
}

#[inline(always)]
fn magnitude(value: f32, width: u32) -> u32 {
    let mantissa_bits = width - EXPONENT_BITS;
    let (bits, dropped) = (value.to_bits(), F32_MANTISSA_BITS - mantissa_bits);
    let rounding = (1 << (dropped - 1)) - 1 + (bits >> dropped & 1);
    let normal =
        (bits.wrapping_sub(REBIAS << F32_MANTISSA_BITS).wrapping_add(rounding) >> dropped).min(infinity(width));
    let denormal = (value * power_of_two(14 + mantissa_bits as i32)).round_to_bits();
    let number = if value < power_of_two(-14) { denormal } else { normal };
    if value.is_nan() { infinity(width) | 1 << (mantissa_bits - 1) } else { number }
}

const SHARED_MANTISSA_BITS: i32 = 9;
pub const SHARED_EXPONENT_OFFSET: u32 = 27;

/// The value of one step of a mantissa under a stored exponent.
#[inline(always)]
fn shared_step(exponent: u32) -> f32 {
    power_of_two(exponent as i32 - 15 - SHARED_MANTISSA_BITS)
}

#[inline(always)]
pub fn from_shared(mantissa: u32, pixel: u32) -> f32 {
    mantissa as i32 as f32 * shared_step(pixel >> SHARED_EXPONENT_OFFSET)
}

/// A whole pixel, with red in its lowest bits.
#[inline(always)]
pub fn to_shared(color: [f32; 3]) -> u32 {
    let [red, green, blue] = color.map(|value| value.limit(0.0, 511.0 * shared_step(31)));
    let largest = red.max(green).max(blue);
    let mantissa = |value: f32, exponent| (f64::from(value / shared_step(exponent)) + 0.5) as u32;
    let estimate = (largest.to_bits() >> F32_MANTISSA_BITS).saturating_sub(REBIAS - 1);
    let exponent = estimate + (mantissa(largest, estimate) >> SHARED_MANTISSA_BITS);
    mantissa(red, exponent)
        | mantissa(green, exponent) << SHARED_MANTISSA_BITS
        | mantissa(blue, exponent) << (2 * SHARED_MANTISSA_BITS)
        | exponent << SHARED_EXPONENT_OFFSET
}
