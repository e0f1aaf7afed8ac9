//! From numbers to pixels.

use super::{Chunk, MAX_PIXEL_BYTES, Real, plane_of, small_float, srgb, words::Words};
use crate::pixel::{Channel, Field, Format, Numeric, Stages, Swap};
use crate::sys::{cpu::vectorized, memory::Span};

pub struct Encoder {
    format: Format,
    /// A field that is not written, and keeps its value.
    kept: Option<Channel>,
    swap: Swap,
    srgb: bool,
    words: Words,
}

impl Encoder {
    pub fn new(format: Format, kept: Option<Channel>, stages: &Stages) -> Self {
        Self { format, kept, swap: stages.swap_sink, srgb: stages.encode_srgb, words: Words::new() }
    }

    /// Encodes `chunk` into the start of `pixels`.
    pub fn write<T: Real>(&mut self, chunk: &Chunk<T>, pixels: Span) {
        let (bytes, len) = (self.format.bytes(), chunk.len);
        // Otherwise the words hold the last chunk: every field is replaced, and padding is still zero.
        if self.kept.is_some() {
            self.words.load(pixels, bytes, len, self.swap);
        }
        vectorized(
            #[inline(always)]
            || {
                for field in self.format.fields() {
                    if Some(field.channel) != self.kept {
                        self.encode(field, chunk);
                    }
                }
                self.words.store(pixels, bytes, len, self.swap);
            },
        );
    }

    /// Like `write`, and right for formats that need `f64` too.
    pub fn write_f32(&mut self, chunk: &Chunk<f32>, pixels: Span) {
        if self.format.needs_f64() { self.write(&chunk.cast::<f64>(), pixels) } else { self.write(chunk, pixels) }
    }

    #[inline(always)]
    fn encode<T: Real>(&mut self, field: Field, chunk: &Chunk<T>) {
        let values = &chunk.planes[plane_of(field.channel)][..chunk.len];
        let (words, shift) = self.words.of(field, values.len());
        let (mask, width) = (field.mask(), u32::from(field.bits));
        let (zero, one, max) = (T::of(0.0), T::of(1.0), T::of(field.max().into()));
        macro_rules! each {
            (|$value:ident| $bits:expr) => {
                for (word, &$value) in words.iter_mut().zip(values) {
                    *word = *word & !(mask << shift) | ($bits & mask) << shift;
                }
            };
        }
        let without_nan = |value: T| if value.partial_cmp(&value).is_some() { value } else { zero };
        match field.acts_as(self.srgb) {
            Numeric::Uint | Numeric::Sint if matches!(field.channel, Channel::Stencil | Channel::Index) => {
                each!(|index| index.round_to_bits() & field.max())
            }
            Numeric::Srgb => each!(|value| u32::from(srgb::from_linear(value.to_f32()))),
            Numeric::Unorm => each!(|value| (value.saturate() * max).round_to_bits()),
            Numeric::Snorm => each!(|value| (without_nan(value).limit(T::of(-1.0), one) * max).round_to_bits()),
            Numeric::Uint => each!(|value| value.limit(zero, max).round_to_bits()),
            Numeric::Sint => each!(|value| without_nan(value).limit((max + one) * T::of(-1.0), max).round_to_bits()),
            Numeric::Float if width == 32 => each!(|value| value.to_f32().to_bits()),
            Numeric::Float if width == 16 => each!(|value| small_float::to_half(value.to_f32())),
            Numeric::Float => each!(|value| small_float::to_unsigned(value.to_f32(), width)),
            // The three fields depend on one another, so red writes them all.
            Numeric::SharedExponent if field.channel == Channel::Red => {
                for (index, word) in words.iter_mut().enumerate() {
                    *word = small_float::to_shared([0, 1, 2].map(|plane| chunk.planes[plane][index].to_f32()));
                }
            }
            Numeric::SharedExponent => {}
        }
    }
}

/// Single pixels, as clears need them. The pixel is at the start of the result, and the rest is zero.
impl Format {
    /// `srgb` says whether sRGB fields are encoded from a linear colour.
    pub fn encode(self, color: [f32; 4], srgb: bool) -> [u8; MAX_PIXEL_BYTES] {
        self.encode_one(color, srgb)
    }

    /// For integer and index formats. Values are read as signed if the format is, and colours are clamped to it.
    pub fn encode_integer(self, color: [u32; 4]) -> [u8; MAX_PIXEL_BYTES] {
        let signed = self.numeric() == Numeric::Sint;
        self.encode_one(color.map(|value| if signed { f64::from(value as i32) } else { value.into() }), false)
    }

    fn encode_one<T: Real>(self, values: [T; 4], encode_srgb: bool) -> [u8; MAX_PIXEL_BYTES] {
        let (mut chunk, mut pixel) = (Chunk { len: 1, ..Chunk::new() }, [0; MAX_PIXEL_BYTES]);
        chunk.planes.iter_mut().zip(values).for_each(|(plane, value)| plane[0] = value);
        Encoder::new(self, None, &Stages { encode_srgb, ..Stages::default() }).write(&chunk, Span::of_mut(&mut pixel));
        pixel
    }
}
