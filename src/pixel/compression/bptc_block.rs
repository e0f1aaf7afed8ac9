//! Encoders for BPTC's two kinds of block. They use only the modes in which all texels lie on one line.

use super::{Sign, Texels};
use glam::{Mat4, Vec4};
use std::array::from_fn;

type Points = [Vec4; 16];

/// A block, filled from its lowest bit up.
#[derive(Default)]
struct Writer {
    block: u128,
    len: u32,
}

impl Writer {
    fn put(&mut self, value: i32, len: u32) {
        self.block |= (value as u128 & ((1 << len) - 1)) << self.len;
        self.len += len;
    }

    /// The first code's top bit is zero, and is left out.
    fn put_codes(&mut self, codes: [i32; 16], bits: u32) {
        codes.into_iter().enumerate().for_each(|(texel, code)| self.put(code, bits - u32::from(texel == 0)));
    }
}

/// The ends of the points' main axis. The first is nearer to the first point.
fn extremes(points: &Points) -> [Vec4; 2] {
    let mean = points.iter().sum::<Vec4>() / 16.0;
    let offsets = points.map(|point| point - mean);
    let covariance: Mat4 = offsets.iter().map(|&to| Mat4::from_cols(to * to.x, to * to.y, to * to.z, to * to.w)).sum();
    let farthest = offsets.into_iter().max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()));
    let axis = (0..3).fold(farthest.unwrap_or_default(), |axis, _| (covariance * axis).normalize_or_zero());
    let along = offsets.map(|offset| offset.dot(axis));
    let [low, high] = [f32::min, f32::max].map(|pick| along.into_iter().fold(0.0, pick));
    (if along[0] - low <= high - along[0] { [low, high] } else { [high, low] }).map(|distance| mean + axis * distance)
}

/// Each point's place between the ends, in so many bits. The first point stays in the first half.
fn codes(points: &Points, [first, second]: [Vec4; 2], bits: u32) -> [i32; 16] {
    let (axis, last) = (second - first, (1 << bits) - 1);
    let scale = last as f32 / axis.length_squared().max(f32::MIN_POSITIVE.sqrt());
    from_fn(|texel| {
        let code = ((points[texel] - first).dot(axis) * scale).round() as i32;
        code.clamp(0, if texel == 0 { last / 2 } else { last })
    })
}

pub fn decode_bytes(block: [u8; 16]) -> Texels {
    let mut texels = [[0; 4]; 16];
    bcdec_rs::bc7(&block, texels.as_flattened_mut(), 16);
    texels
}

pub fn encode_bytes(texels: &Texels) -> [u8; 16] {
    let points = texels.map(|texel| Vec4::from(texel.map(f32::from)));
    let error = |block: &[u8; 16]| -> u32 {
        let decoded = decode_bytes(*block);
        decoded.as_flattened().iter().zip(texels.as_flattened()).map(|(a, b)| u32::from(a.abs_diff(*b)).pow(2)).sum()
    };
    let [apart, together] = [with_alpha_apart(&points), with_alpha_together(&points)].map(u128::to_le_bytes);
    std::cmp::min_by_key(apart, together, error)
}

/// Mode 5: seven-bit colours and eight-bit alphas, with two-bit codes for each.
fn with_alpha_apart(points: &Points) -> u128 {
    let (colors, alphas) = (points.map(|point| point.with_w(0.0)), points.map(|point| point * Vec4::W));
    let rounded = |end: Vec4, max: f32| (end * max / 255.0).round().clamp(Vec4::ZERO, Vec4::splat(max));
    let color_ends = extremes(&colors).map(|end| rounded(end, 127.0));
    let alpha_ends = extremes(&alphas).map(|end| rounded(end, 255.0));
    let mut writer = Writer::default();
    writer.put(1 << 5, 8);
    (0..6).for_each(|index| writer.put(color_ends[index % 2][index / 2] as i32, 7));
    alpha_ends.iter().for_each(|end| writer.put(end.w as i32, 8));
    writer.put_codes(codes(&colors, color_ends.map(|end| end * 255.0 / 127.0), 2), 2);
    writer.put_codes(codes(&alphas, alpha_ends, 2), 2);
    writer.block
}

/// Mode 6: the components of an end share their lowest bit, and codes have four bits.
fn with_alpha_together(points: &Points) -> u128 {
    let ends = extremes(points).map(|end| {
        let with_low_bit = |low: f32| ((end - low) / 2.0).round().clamp(Vec4::ZERO, Vec4::splat(127.0)) * 2.0 + low;
        let [even, odd] = [0.0, 1.0].map(with_low_bit);
        // An opaque texel stays so.
        if end.w < 254.5 && even.distance_squared(end) < odd.distance_squared(end) { even } else { odd }
    });
    let mut writer = Writer::default();
    writer.put(1 << 6, 7);
    (0..8).for_each(|index| writer.put(ends[index % 2][index / 2] as i32 >> 1, 7));
    ends.iter().for_each(|end| writer.put(end.x as i32, 1));
    writer.put_codes(codes(points, ends, 4), 4);
    writer.block
}

pub fn decode_halves(block: [u8; 16], sign: Sign) -> [[u16; 3]; 16] {
    let mut texels = [[0; 3]; 16];
    bcdec_rs::bc6h_half(&block, texels.as_flattened_mut(), 12, sign == Sign::Signed);
    texels
}

/// Takes the most precise of the four modes that can span the colours.
pub fn encode_halves(texels: &[[u16; 3]; 16], sign: Sign) -> [u8; 16] {
    const LARGEST_HALF: u16 = 0x7bff;
    const WIDEST_MODE: (i32, u32) = (0b00011, 10);
    // Blocks interpolate the bits of halves, stretched to fill sixteen bits.
    let stretched = |half: u16| {
        // Just short of the next whole number, so that cutting off the fraction rounds up.
        let magnitude = |scale: f32| (f32::from((half & 0x7fff).min(LARGEST_HALF)) * scale + 30.5) / 31.0;
        match (sign, half >> 15) {
            (Sign::Unsigned, 0) => magnitude(64.0),
            (Sign::Unsigned, _) => 0.0,
            (Sign::Signed, 0) => magnitude(32.0),
            (Sign::Signed, _) => -magnitude(32.0),
        }
    };
    let points = texels.map(|texel| glam::Vec3::from(texel.map(stretched)).extend(0.0));
    let exact = extremes(&points);
    let (low, high) = if sign == Sign::Signed { (-32767.0, 32767.0) } else { (0.0, 65535.0) };
    let quantised =
        |bits: u32| exact.map(|end| end.to_array().map(|at| at.clamp(low, high) as i32 / (1 << (16 - bits))));
    // The second end is a difference from the first, in what is left of twenty bits.
    let spans = |&(_, bits): &(i32, u32)| {
        let [first, second] = quantised(bits);
        (0..3).all(|at| (second[at] - first[at]).abs() < 1 << (19 - bits))
    };
    let (mode, bits) = [(0b01111, 16), (0b01011, 12), (0b00111, 11)].into_iter().find(spans).unwrap_or(WIDEST_MODE);
    let ([first, second], mut writer) = (quantised(bits), Writer::default());
    writer.put(mode, 5);
    first[..3].iter().for_each(|&value| writer.put(value, 10));
    for at in 0..3 {
        writer.put(if (mode, bits) == WIDEST_MODE { second[at] } else { second[at] - first[at] }, 20 - bits);
        (10..bits).rev().for_each(|bit| writer.put(first[at] >> bit, 1));
    }
    writer.put_codes(codes(&points, exact, 4), 4);
    writer.block.to_le_bytes()
}
