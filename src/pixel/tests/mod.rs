//! Seeded property tests. The general path is checked against the specification's formulas, worked one value at a time
//! in `f64`, and every fast path against the general one.

mod codec;
mod compression;
mod filters;
mod imaging;
mod paths;

use super::{Channel::*, Numeric::*, *};
use crate::sys::memory::Span;
use fastrand::Rng;

const LAYOUTS: [&[Channel]; 11] = [
    &[Red],
    &[Alpha],
    &[Luminance],
    &[Intensity],
    &[Luminance, Alpha],
    &[Red, Green],
    &[Red, Green, Blue],
    &[Blue, Green, Red],
    &[Red, Green, Blue, Alpha],
    &[Blue, Green, Red, Alpha],
    &[Alpha, Blue, Green, Red],
];

const BGRA8: Format = Format::array(&[Blue, Green, Red, Alpha], Unorm, 8);
const RED_FLOAT: Format = Format::array(&[Red], Float, 32);

const PACKED: [Format; 8] = [
    Format::RGBA8.without(Alpha),
    Format::RGB565,
    Format::RGB9_E5,
    Format::array(&[Alpha, Blue, Green, Red], Unorm, 4),
    Format::array(&[Red, Green, Blue], Float, 16).padded_to(8),
    Format::packed(&[(Blue, Unorm, 2), (Green, Unorm, 3), (Red, Unorm, 3)]),
    Format::packed(&[(Red, Unorm, 10), (Green, Unorm, 10), (Blue, Unorm, 10), (Alpha, Unorm, 2)]),
    Format::R11F_G11F_B10F,
];

const DEPTHS: [Format; 6] = [
    Format::DEPTH16,
    Format::DEPTH24,
    Format::DEPTH32F,
    Format::array(&[Depth], Unorm, 32),
    Format::DEPTH24_STENCIL8,
    Format::DEPTH32F_STENCIL8,
];

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

/// Half of them are bytes, which most fast paths start from.
fn color_format(rng: &mut Rng) -> Format {
    let others = [(Srgb, 8), (Unorm, 16), (Unorm, 32), (Snorm, 8), (Snorm, 16), (Snorm, 32), (Float, 16), (Float, 32)];
    let (numeric, bits) = if rng.bool() { (Unorm, 8) } else { pick(rng, &others) };
    if rng.u8(..5) == 0 { pick(rng, &PACKED) } else { Format::array(pick(rng, &LAYOUTS), numeric, bits) }
}

/// Two formats that a transfer may join.
fn format_pair(rng: &mut Rng) -> [Format; 2] {
    let kind = rng.u8(..8);
    [(); 2].map(|()| match kind {
        0 => pick(rng, &DEPTHS),
        1 => Format::array(pick(rng, &LAYOUTS), pick(rng, &[Uint, Sint]), pick(rng, &[8, 16, 32])),
        _ => color_format(rng),
    })
}

fn image(format: Format, width: u32, height: u32, layers: u32, samples: u32) -> Image {
    Image::new(format, Extent { width, height, layers }, samples).unwrap()
}

fn filled<T: bytemuck::Pod>(image: Image, values: &[T]) -> Image {
    assert_eq!(image.span().len(), size_of_val(values));
    image.span().copy_from(Span::of(values));
    image
}

fn scrambled(image: Image, rng: &mut Rng) -> Image {
    let mut bytes = vec![0; image.span().len()];
    rng.fill(&mut bytes);
    filled(image, &bytes)
}

fn contents<T: bytemuck::Pod>(image: &Image) -> Vec<T> {
    bytemuck::pod_collect_to_vec(&image.span().to_vec().unwrap())
}

/// One row of `values`, through a transfer.
fn converted<S: bytemuck::Pod, T: bytemuck::Pod>(values: &[S], from: Format, to: Format, stages: &Stages) -> Vec<T> {
    let width = (size_of_val(values) / from.bytes()) as u32;
    let sink = image(to, width, 1, 1, 1);
    transfer(Rows::tight(Span::of(values), from, width, 1), sink.rows(0, 0), stages).unwrap();
    contents(&sink)
}

/// The number that a field of a pixel stands for.
fn value_of(field: Field, pixel: &[u8]) -> f64 {
    let whole = pixel.iter().rev().fold(0_u128, |whole, &byte| whole << 8 | u128::from(byte));
    let (bits, width) = ((whole >> field.offset) as u32 & field.mask(), i32::from(field.bits));
    let signed = f64::from(bits) - if bits >> (width - 1) == 1 { 2.0_f64.powi(width) } else { 0.0 };
    match field.numeric {
        Unorm | Srgb => f64::from(bits) / (2.0_f64.powi(width) - 1.0),
        Snorm => (signed / (2.0_f64.powi(width - 1) - 1.0)).max(-1.0),
        Uint => bits.into(),
        Sint => signed,
        Float if width == 32 => f32::from_bits(bits).into(),
        // The unsigned small floats are halves with a shorter mantissa.
        Float => half::f16::from_bits((bits << (15 - width).max(0)) as u16).to_f64(),
        SharedExponent => f64::from(bits) * 2.0_f64.powi((whole >> 27) as i32 - 24),
    }
}

/// Every field of every pixel.
fn values(format: Format, bytes: &[u8]) -> Vec<f64> {
    bytes.chunks(format.bytes()).flat_map(|pixel| format.fields().map(|field| value_of(field, pixel))).collect()
}
