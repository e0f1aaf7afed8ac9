//! From pixels to numbers.

use super::{Chunk, Real, plane_of, small_float, srgb, words::Words};
use crate::pixel::{Channel, Field, Format, Luminance, Numeric, Stages, Swap};
use crate::sys::{cpu::vectorized, memory::Span};

/// For each plane, the one that its field is decoded into; `None` for a constant.
pub type Suppliers = [Option<usize>; 4];

pub struct Decoder {
    format: Format,
    swap: Swap,
    srgb: bool,
    suppliers: Suppliers,
    words: Words,
}

impl Decoder {
    pub fn new(format: Format, stages: &Stages) -> Self {
        let Stages { swap_source: swap, decode_srgb: srgb, luminance, .. } = *stages;
        Self { format, swap, srgb, suppliers: format.suppliers(luminance), words: Words::new() }
    }

    /// Decodes the first `len` of `pixels`. Colours that the format lacks are 0, and alpha is 1.
    pub fn read<T: Real>(&mut self, pixels: Span, len: usize, chunk: &mut Chunk<T>) {
        chunk.len = len;
        vectorized(
            #[inline(always)]
            || {
                self.words.load(pixels, self.format.bytes(), len, self.swap);
                for field in self.format.fields() {
                    self.decode(field, chunk.plane(plane_of(field.channel)));
                }
            },
        );
        chunk.complete(self.suppliers);
    }

    /// Like `read`, and right for formats that need `f64` too.
    pub fn read_f32(&mut self, pixels: Span, len: usize, chunk: &mut Chunk<f32>) {
        if !self.format.needs_f64() {
            return self.read(pixels, len, chunk);
        }
        let mut wide = Chunk::<f64>::new();
        self.read(pixels, len, &mut wide);
        *chunk = wide.cast();
    }

    #[inline(always)]
    fn decode<T: Real>(&mut self, field: Field, values: &mut [T]) {
        let (words, shift) = self.words.of(field, values.len());
        let (mask, width) = (field.mask(), u32::from(field.bits));
        let max = T::of(field.max().into());
        macro_rules! each {
            (|$bits:ident, $word:ident| $value:expr) => {
                for (value, &$word) in values.iter_mut().zip(&*words) {
                    let $bits = $word >> shift & mask;
                    *value = $value;
                }
            };
        }
        let signed = |bits: u32| T::from_i32((bits << (32 - width)) as i32 >> (32 - width));
        match field.acts_as(self.srgb) {
            Numeric::Srgb => each!(|bits, word| T::from_f32(srgb::TO_LINEAR[bits as u8 as usize])),
            Numeric::Unorm => each!(|bits, word| T::from_u32(bits) / max),
            Numeric::Snorm => each!(|bits, word| (signed(bits) / max).limit(T::of(-1.0), T::of(1.0))),
            Numeric::Uint => each!(|bits, word| T::from_u32(bits)),
            Numeric::Sint => each!(|bits, word| signed(bits)),
            Numeric::Float if width == 32 => each!(|bits, word| T::from_f32(f32::from_bits(bits))),
            Numeric::Float if width == 16 => each!(|bits, word| T::from_f32(small_float::from_half(bits))),
            Numeric::Float => each!(|bits, word| T::from_f32(small_float::from_unsigned(bits, width))),
            Numeric::SharedExponent => each!(|bits, word| T::from_f32(small_float::from_shared(bits, word))),
        }
    }
}

impl<T: Real> Chunk<T> {
    /// Fills the planes that no field is decoded into.
    pub fn complete(&mut self, suppliers: Suppliers) {
        for (plane, supplier) in suppliers.into_iter().enumerate() {
            match supplier {
                Some(supplier) if supplier == plane => {}
                Some(supplier) => self.planes[plane] = self.planes[supplier],
                None => self.plane(plane).fill(T::of(if plane == 3 { 1.0 } else { 0.0 })),
            }
        }
    }
}

impl Format {
    pub(in crate::pixel) fn suppliers(self, luminance: Luminance) -> Suppliers {
        let supplier = |plane| self.supplier(plane, luminance).map(|field| plane_of(field.channel));
        [0, 1, 2, 3].map(|plane| if self.is_color() { supplier(plane) } else { Some(plane) })
    }

    /// The field of a colour format that red, green, blue or alpha (0 to 3) comes from.
    pub(in crate::pixel) fn supplier(self, plane: usize, luminance: Luminance) -> Option<Field> {
        let spreads = luminance != Luminance::RedOnly;
        self.fields().find(|field| match field.channel {
            Channel::Luminance if spreads => plane < 3,
            Channel::Intensity if spreads => true,
            channel => plane_of(channel) == plane,
        })
    }
}
