//! Records the conversion between a format's bits and shader values, for texels, targets and vertex inputs alike.

use crate::ir::{Addressing, F32, I32, Unit, Vec4, Word, io};
use crate::pixel::{Channel, Field, Format, Numeric};

/// The number of 32-bit words that hold a pixel.
pub fn word_count(format: Format) -> usize {
    format.bytes().div_ceil(4)
}

pub fn word_index(field: Field) -> usize {
    usize::from(field.offset / 32)
}

fn largest(bits: u8) -> u32 {
    u32::MAX >> (32 - bits)
}

/// The bits of its word that a field takes.
pub fn word_mask(field: Field) -> u32 {
    largest(field.bits) << (field.offset % 32)
}

/// The component of a colour that a channel stores.
pub fn component(channel: Channel) -> usize {
    match channel {
        Channel::Green => 1,
        Channel::Blue => 2,
        Channel::Alpha => 3,
        _ => 0,
    }
}

/// The words of `count` pixels from `index`, in a region that holds nothing else. See `Addressing` for `is_near`.
pub fn gather_pixels(region: I32, index: I32, format: Format, count: usize, is_near: bool) -> Vec<I32> {
    let unit = if format.bytes().is_multiple_of(4) { Unit::Word } else { Unit::Byte };
    let offset = index * (format.bytes() / unit as usize) as i32;
    io::gather(Addressing { unit, is_near }, region, offset, (count * format.bytes()).div_ceil(4))
}

/// The field as an integer, with its sign extended.
pub fn extract(words: &[I32], field: Field) -> I32 {
    let (word, shift, bits) = (words[word_index(field)], i32::from(field.offset % 32), i32::from(field.bits));
    match field.numeric {
        Numeric::Snorm | Numeric::Sint => (word << (32 - shift - bits)) >> (32 - bits),
        _ if shift + bits == 32 => word.unsigned_shr(shift),
        _ => word.unsigned_shr(shift) & largest(field.bits) as i32,
    }
}

/// Integer fields give their bits, and sRGB stays encoded.
pub fn decode(words: &[I32], field: Field) -> F32 {
    let raw = extract(words, field);
    match field.numeric {
        Numeric::Unorm | Numeric::Srgb => normalize(to_float(raw, field), largest(field.bits) as f32).known_saturated(),
        Numeric::Snorm => normalize(raw.to_f32(), largest(field.bits - 1) as f32).max(-1.0),
        Numeric::Uint | Numeric::Sint => raw.cast(),
        Numeric::Float if field.bits == 32 => raw.cast(),
        Numeric::Float if field.bits == 16 && field.offset.is_multiple_of(32) => {
            words[word_index(field)].low_half_to_f32()
        }
        Numeric::Float if field.bits == 16 => words[word_index(field)].high_half_to_f32(),
        // The smaller floats have the same exponent, and no sign.
        Numeric::Float => (raw << (15 - i32::from(field.bits))).low_half_to_f32(),
        Numeric::SharedExponent => raw.to_f32() * ((words[0].unsigned_shr(27) + (127 - 24)) << 23).cast::<F32>(),
    }
}

/// As [`decode`], but in linear light.
pub fn decode_linear(words: &[I32], field: Field) -> F32 {
    if field.numeric == Numeric::Srgb { srgb_to_linear(extract(words, field).to_f32()) } else { decode(words, field) }
}

/// The value of an extracted integer.
pub fn to_float(raw: I32, field: Field) -> F32 {
    let is_signed = matches!(field.numeric, Numeric::Snorm | Numeric::Sint);
    if field.bits == 32 && !is_signed { raw.unsigned_to_f32() } else { raw.to_f32() }
}

/// As [`decode`], but the last bit may differ. It is for values that no shader sees.
pub fn decode_nearly(words: &[I32], field: Field) -> F32 {
    match (field.numeric, field.bits) {
        (Numeric::Unorm, 8) => extract(words, field).to_f32() * (1.0 / 255.0),
        _ => decode(words, field),
    }
}

/// The quotient that division would give, from a reciprocal in two parts.
pub fn normalize(value: F32, largest: f32) -> F32 {
    let (reciprocal, leading) = (f64::from(largest).recip(), largest.recip());
    value.mul_add(leading, value * (reciprocal - f64::from(leading)) as f32)
}

/// The field's bits, in their place in the word.
pub fn encode(value: F32, field: Field) -> I32 {
    let (unsigned, signed) = (largest(field.bits) as i32, (largest(field.bits) >> 1) as i32);
    let raw = match field.numeric {
        Numeric::Unorm | Numeric::Srgb => scale_to_unorm(value.saturate(), field),
        Numeric::Snorm => (value.clamp(-1.0, 1.0) * signed as f32).round_to_i32() & unsigned,
        Numeric::Uint => value.to_bits().unsigned_min(unsigned),
        Numeric::Sint => value.to_bits().clamp(!signed, signed) & unsigned,
        // Processors differ in which NaN an operation returns.
        Numeric::Float if field.bits == 32 => value.eq(value).select(value, f32::NAN.into()).to_bits(),
        Numeric::Float if field.bits == 16 => to_half(value),
        Numeric::Float => {
            let mantissa_bits = i32::from(field.bits) - 5;
            let finite = F32::from(65536.0 - (32768 >> mantissa_bits) as f32).min(F32::from(0.0).max(value));
            to_small_float(value.eq(f32::INFINITY).select(value, finite).abs(), mantissa_bits)
        }
        Numeric::SharedExponent => 0.into(),
    };
    raw << i32::from(field.offset % 32)
}

/// For a value in [0, 1].
pub fn scale_to_unorm(value: F32, field: Field) -> I32 {
    (value * largest(field.bits) as i32 as f32).round_to_i32()
}

/// A float with no sign and five exponent bits.
fn to_small_float(magnitude: F32, mantissa_bits: i32) -> I32 {
    let (bits, dropped, infinity) = (magnitude.to_bits(), 23 - mantissa_bits, 31 << mantissa_bits);
    let to_even = (bits.unsigned_shr(dropped) & 1) + ((1 << (dropped - 1)) - 1);
    let normal = (bits - (112 << 23) + to_even).unsigned_shr(dropped).min(infinity);
    let subnormal = (magnitude * 2f32.powi(14 + mantissa_bits)).round_to_i32();
    let number = magnitude.lt(0.5f32.powi(14)).select(subnormal, normal);
    magnitude.eq(magnitude).select(number, (infinity | 1 << (mantissa_bits - 1)).into())
}

fn to_half(value: F32) -> I32 {
    // Finite values stay finite, and processors differ in which NaN an operation returns.
    let unbounded = value.eq(value).select(value, f32::NAN.into());
    value.abs().lt(f32::INFINITY).select(value.clamp(-65504.0, 65504.0), unbounded).to_half()
}

/// From a byte's value. It is exact for black and white, and within 2.5e-5 between.
fn srgb_to_linear(byte: F32) -> F32 {
    // A fit of the curve from 11/255 to 1, weighted toward the dark end.
    const CURVE: [f64; 7] =
        [0.000880786, 0.034195052, 0.501413921, 0.756960282, -0.509500647, 0.292379279, -0.076328672];
    let mut terms: [f32; 7] = std::array::from_fn(|power| (CURVE[power] / 255f64.powi(power as i32)) as f32);
    terms[0] = terms[1..].iter().rfold(0f32, |sum, &term| sum.mul_add(255.0, term)).mul_add(-255.0, 1.0);
    byte.le(10.0).select(byte * (1.0 / (255.0 * 12.92)), byte.polynomial(&terms)).known_saturated()
}

pub fn linear_to_srgb(linear: F32) -> F32 {
    linear.le(0.003_130_8).select(linear * 12.92, (linear.log2() * (1.0 / 2.4)).exp2().mul_sub(1.055, 0.055))
}

/// The value that stands for one in a format.
pub fn one(is_integer: bool) -> F32 {
    if is_integer { I32::from(1).cast() } else { 1.0.into() }
}

/// Completes a format's fields to RGBA. Depth and indices count as red.
pub fn to_rgba(fields: impl Iterator<Item = (Field, F32)>, is_integer: bool) -> Vec4 {
    let mut color = [0.0.into(), 0.0.into(), 0.0.into(), one(is_integer)];
    for (field, value) in fields {
        match field.channel {
            Channel::Luminance => color[..3].fill(value),
            Channel::Intensity => color.fill(value),
            channel => color[component(channel)] = value,
        }
    }
    Vec4(color)
}
