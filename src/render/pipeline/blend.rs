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
            return io::store(rows[0], mask.select(self.index(old[0]), old[0]));
        }
        let blend = self.ops.blend_of(self.target).filter(|_| !self.format.is_integer());
        let color = blend.map_or(self.color, |blend| self.blend(blend, &old));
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
            let logic_op = self.ops.logic_op.filter(|_| self.format.numeric() != Numeric::Float);
            let new = logic_op.map_or(new, |op| combine_bits(op, new, old));
            let kept: u32 = fields().filter(|field| !is_written(field)).map(codec::word_mask).sum();
            io::store(row, mask.select(new & !kept as i32 | old & kept as i32, old));
        }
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

    fn blend(&self, blend: Blend, old: &[I32]) -> Vec4 {
        // The advanced equations have steps where a colour equals its alpha.
        let is_advanced = matches!(blend.color.equation, BlendEquation::Advanced(_));
        let decode = if is_advanced { codec::decode } else { codec::decode_nearly };
        let destination = stored_color(self.format, self.ops.srgb, |field| decode(old, field));
        let (source, second) = (self.limited(self.color), self.limited(self.second_color.unwrap_or(0.0.into())));
        if let BlendEquation::Advanced(mode) = blend.color.equation {
            return mode.blend(source, destination);
        }
        let constant = self.limited(Vec4::from_fn(|index| self.recorder.read(Source::BlendColor(index as u8))));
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
            let (added, share) = (source[index] * weight(function.source), weight(function.destination));
            match function.equation {
                BlendEquation::Add => destination[index].mul_add(share, added),
                BlendEquation::Subtract => added.sub_product(destination[index], share),
                BlendEquation::ReverseSubtract => destination[index].mul_sub(share, added),
                BlendEquation::Min => source[index].min(destination[index]),
                BlendEquation::Max => source[index].max(destination[index]),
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
pub fn stored_color(format: Format, srgb: bool, decode: impl Fn(Field) -> F32) -> Vec4 {
    let value = |field: Field| match decode(field) {
        encoded if field.numeric == Numeric::Srgb && srgb => (field, codec::srgb_to_linear(encoded)),
        value => (field, value),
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
