//! Records the writing of one colour sample: blending or a logic operation, encoding, and the masks.

use super::uniforms::{Recorder, Source};
use crate::ir::{F32, I32, Mask, Vec4, io};
use crate::pixel::{Channel, Field, Format, Numeric};
use crate::render::{Blend, BlendEquation, BlendFactor, BlendFunction, FragmentOps, LogicOp, codec};

pub struct ColorWrite<'a> {
    pub ops: &'a FragmentOps,
    pub recorder: &'a Recorder<'a>,
    pub target: usize,
    pub format: Format,
    pub color: Vec4,
    pub second_color: Option<Vec4>,
    pub pixel: [I32; 2],
}

impl ColorWrite<'_> {
    /// `rows` holds the sample's words.
    pub fn record(&self, rows: &[u32], mask: Mask) {
        let old: Vec<I32> = rows.iter().map(|&row| io::load(row)).collect();
        if self.format.has(Channel::Index) {
            return io::store_where(mask, rows[0], self.index(old[0]));
        }
        let blend = self.ops.blend_of(self.target).filter(|_| !self.format.is_integer());
        let is_advanced = blend.is_some_and(|blend| matches!(blend.color.equation, BlendEquation::Advanced(_)));
        let as_bytes = self.has_plain_bytes() && !is_advanced;
        let color = match blend {
            Some(blend) => self.blend(blend, &old, as_bytes),
            // What is negative or NaN ends as zero anyway.
            None if as_bytes => self.color.map(|value| F32::from(1.0).min(value) * 255.0),
            None => self.color,
        };
        let is_in_range = |field: Field| {
            let function = blend.map(|blend| if field.channel == Channel::Alpha { blend.alpha } else { blend.color });
            field.numeric == Numeric::Unorm && field.bits <= 16 && function.is_some_and(is_weighted_mean)
        };
        let is_encoded = |field: &Field| field.numeric == Numeric::Srgb && self.ops.srgb;
        let encode = |field: Field| match color[codec::component(field.channel)] {
            linear if is_encoded(&field) => codec::encode(codec::linear_to_srgb(linear.saturate()), field),
            value if self.ops.dithers(field) => codec::encode(dithered(value, field, self.pixel), field),
            value if is_in_range(field) => codec::scale_to_unorm(value, field) << i32::from(field.offset % 32),
            value => codec::encode(value, field),
        };
        let is_written = |field: &Field| self.ops.color_masks[self.target] >> codec::component(field.channel) & 1 == 1;
        for (index, (&row, &old)) in rows.iter().zip(&old).enumerate() {
            let fields = || self.format.fields().filter(|&field| codec::word_index(field) == index);
            let Some(new) = fields().filter(is_written).map(encode).reduce(|word, bits| word | bits) else { continue };
            let byte = |byte: usize| fields().filter(is_written).find(|field| usize::from(field.offset / 8) == byte);
            let rounded = |field: Field| color[codec::component(field.channel)].round_to_i32();
            let new = if as_bytes {
                I32::pack_bytes(std::array::from_fn(|at| byte(at).map_or(0.into(), rounded)))
            } else {
                new
            };
            let logic_op = self.ops.logic_op.filter(|_| self.format.numeric() != Numeric::Float);
            let new = logic_op.map_or(new, |op| combine_bits(op, new, old));
            let kept: u32 = fields().filter(|field| !is_written(field)).map(codec::word_mask).sum();
            io::store_where(mask, row, new & !kept as i32 | old & kept as i32);
        }
    }

    /// Then colours are blended and rounded as numbers up to 255, which spares scaling the old ones down and up again.
    fn has_plain_bytes(&self) -> bool {
        let is_plain =
            |field: Field| field.numeric == Numeric::Unorm || field.numeric == Numeric::Srgb && !self.ops.srgb;
        self.format.bytes() >= 3
            && self.format.fields().all(|field| is_plain(field) && field.bits == 8 && field.offset.is_multiple_of(8))
    }

    fn index(&self, old: I32) -> I32 {
        let (index, written) = (self.color[0].round_to_i32(), i32::from(self.ops.index_mask));
        self.ops.index_logic_op.map_or(index, |op| combine_bits(op, index, old)) & written | old & !written
    }

    /// Limits a source of blending to the range of the target.
    fn limited(&self, color: Vec4) -> Vec4 {
        match self.format.numeric() {
            Numeric::Unorm | Numeric::Srgb => color.saturate(),
            Numeric::Snorm => color.map(|component| component.clamp(-1.0, 1.0)),
            _ => color,
        }
    }

    fn blend(&self, blend: Blend, old: &[I32], as_bytes: bool) -> Vec4 {
        // The advanced equations have steps where a colour equals its alpha.
        let is_advanced = matches!(blend.color.equation, BlendEquation::Advanced(_));
        let decode = if is_advanced { codec::decode } else { codec::decode_nearly };
        let destination = stored_color(self.format, self.ops.srgb, old, decode);
        let (source, second) = (self.limited(self.color), self.limited(self.second_color.unwrap_or(0.0.into())));
        if let BlendEquation::Advanced(mode) = blend.color.equation {
            return mode.blend(source, destination);
        }
        let constant = self.limited(Vec4::from_fn(|index| self.recorder.read(Source::BlendColor(index as u8))));
        let scale = if as_bytes { 255.0 } else { 1.0 };
        let stored = match as_bytes {
            true => stored_color(self.format, false, old, |words, field| codec::extract(words, field).to_f32()),
            false => destination,
        };
        Vec4::from_fn(|index| {
            use BlendFactor::*;
            let weight = |factor: BlendFactor| -> F32 {
                match factor {
                    Zero => 0.0.into(),
                    One => 1.0.into(),
                    SourceColor => source[index],
                    OneMinusSourceColor => 1.0 - source[index],
                    SourceAlpha => source[3],
                    OneMinusSourceAlpha => 1.0 - source[3],
                    DestinationColor => destination[index],
                    OneMinusDestinationColor => 1.0 - destination[index],
                    DestinationAlpha => destination[3],
                    OneMinusDestinationAlpha => 1.0 - destination[3],
                    ConstantColor => constant[index],
                    OneMinusConstantColor => 1.0 - constant[index],
                    ConstantAlpha => constant[3],
                    OneMinusConstantAlpha => 1.0 - constant[3],
                    SourceAlphaSaturate if index == 3 => 1.0.into(),
                    SourceAlphaSaturate => source[3].min(1.0 - destination[3]),
                    SecondColor => second[index],
                    OneMinusSecondColor => 1.0 - second[index],
                    SecondAlpha => second[3],
                    OneMinusSecondAlpha => 1.0 - second[3],
                }
            };
            let function = if index == 3 { blend.alpha } else { blend.color };
            let (added, share) = (source[index] * (weight(function.source) * scale), weight(function.destination));
            match function.equation {
                BlendEquation::Add => stored[index].mul_add(share, added),
                BlendEquation::Subtract => added.sub_product(stored[index], share),
                BlendEquation::ReverseSubtract => stored[index].mul_sub(share, added),
                BlendEquation::Min => (source[index] * scale).min(stored[index]),
                BlendEquation::Max => (source[index] * scale).max(stored[index]),
                BlendEquation::Advanced(_) => unreachable!("it applies to colour and alpha alike"),
            }
        })
    }
}

/// Moves a value by less than half of the field's step, by a 4x4 Bayer matrix.
fn dithered(value: F32, field: Field, [x, y]: [I32; 2]) -> F32 {
    let mixed = x ^ y;
    let rank = (mixed & 1) << 3 | (y & 1) << 2 | mixed & 2 | (y & 2) >> 1;
    (rank.to_f32() - 7.5).mul_add(1.0 / (16 * ((1 << field.bits) - 1)) as f32, value)
}

/// A target's pixel as blending and shaders see it. `srgb` says whether that is in linear light.
pub fn stored_color(format: Format, srgb: bool, words: &[I32], decode: fn(&[I32], Field) -> F32) -> Vec4 {
    let value = |field: Field| match field.numeric {
        Numeric::Srgb if srgb => (field, codec::decode_linear(words, field)),
        _ => (field, decode(words, field)),
    };
    codec::to_rgba(format.fields().map(value), format.is_integer())
}

/// Whether the result lies between the source and the destination, and so needs no clamping.
fn is_weighted_mean(function: BlendFunction) -> bool {
    use BlendFactor::*;
    let factors = (function.source, function.destination);
    function.equation == BlendEquation::Add
        && matches!(factors, (SourceAlpha, OneMinusSourceAlpha) | (One, Zero) | (Zero, One))
}

fn combine_bits(LogicOp(table): LogicOp, source: I32, destination: I32) -> I32 {
    let cases = [source & destination, source & !destination, !source & destination, !(source | destination)];
    cases.into_iter().enumerate().filter(|(bit, _)| table >> bit & 1 == 1).fold(0.into(), |all, (_, case)| all | case)
}
