//! Vectors packed into one word, as the pixel formats of the same layout are.

use super::{Argument, bits, floats};
use crate::ir::{F32, I32};
use crate::pixel::{Channel::*, Field, Format, Numeric};
use crate::render::codec;

/// The least that rounds to an infinite half.
const HALF_OVERFLOW: f32 = 65520.0;

fn fields(count: usize, numeric: Numeric) -> impl Iterator<Item = Field> {
    Format::array(&[Red, Green, Blue, Alpha][..count], numeric, 32 / count as u8).fields()
}

pub fn pack(arguments: &[Argument], numeric: Numeric) -> Vec<I32> {
    let values = floats(arguments[0].1);
    // A target keeps finite values finite, but here they round like any other.
    let overflowed = |x: F32| x.abs().ge(HALF_OVERFLOW).select(x * f32::INFINITY, x);
    let values = Vec::from_iter(values.into_iter().map(|x| if numeric == Numeric::Float { overflowed(x) } else { x }));
    let encoded = fields(values.len(), numeric).zip(values).map(|(field, value)| codec::encode(value, field));
    vec![encoded.fold(I32::from(0), |word, bits| word | bits)]
}

pub fn unpack(arguments: &[Argument], count: usize, numeric: Numeric) -> Vec<I32> {
    bits(fields(count, numeric).map(|field| codec::decode(arguments[0].1, field)))
}
