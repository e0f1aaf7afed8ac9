//! Vectors packed into one word, as the pixel formats of the same layout are.

use super::{Argument, bits, floats};
use crate::ir::I32;
use crate::pixel::{Channel::*, Field, Format, Numeric};
use crate::render::codec;

fn fields(count: usize, numeric: Numeric) -> impl Iterator<Item = Field> {
    Format::array(&[Red, Green, Blue, Alpha][..count], numeric, 32 / count as u8).fields()
}

pub fn pack(arguments: &[Argument], numeric: Numeric) -> Vec<I32> {
    let values = floats(arguments[0].1);
    let encoded = fields(values.len(), numeric).zip(values).map(|(field, value)| codec::encode(value, field));
    vec![encoded.fold(I32::from(0), |word, bits| word | bits)]
}

pub fn unpack(arguments: &[Argument], count: usize, numeric: Numeric) -> Vec<I32> {
    bits(fields(count, numeric).map(|field| codec::decode(arguments[0].1, field)))
}
