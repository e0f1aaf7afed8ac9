//! The forms that an element of a vertex array can have.

use crate::gl::prelude::*;
use crate::pixel::{Channel, Field, Format, Numeric};
use crate::render::InputFormat;
use crate::sys::memory::Span;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ComponentType {
    Byte,
    UnsignedByte,
    Short,
    UnsignedShort,
    Int,
    UnsignedInt,
    Half,
    /// The same under the name that an extension of OpenGL ES gives it.
    EmbeddedHalf,
    Float,
    Double,
    Fixed,
    /// Ten bits each for x, y and z, and two for w.
    Packed,
    UnsignedPacked,
    /// Unsigned floats of eleven bits for x and y, and ten for z.
    PackedFloats,
}

gl_enum!(ComponentType, "component type" {
    GL_BYTE => Byte,
    GL_UNSIGNED_BYTE => UnsignedByte,
    GL_SHORT => Short,
    GL_UNSIGNED_SHORT => UnsignedShort,
    GL_INT => Int,
    GL_UNSIGNED_INT => UnsignedInt,
    GL_HALF_FLOAT => Half,
    GL_HALF_FLOAT_OES => EmbeddedHalf,
    GL_FLOAT => Float,
    GL_DOUBLE => Double,
    GL_FIXED => Fixed,
    GL_INT_2_10_10_10_REV => Packed,
    GL_UNSIGNED_INT_2_10_10_10_REV => UnsignedPacked,
    GL_UNSIGNED_INT_10F_11F_11F_REV => PackedFloats,
});

impl ComponentType {
    pub fn providers(self) -> Features {
        match self {
            Self::Double => DESKTOP,
            Self::EmbeddedHalf => OES_vertex_half_float,
            Self::PackedFloats => GL44 | ARB_vertex_type_10f_11f_11f_rev,
            _ => ALL,
        }
    }

    pub fn is_packed(self) -> bool {
        matches!(self, Self::Packed | Self::UnsignedPacked)
    }

    pub fn is_integer(self) -> bool {
        matches!(
            self,
            Self::Byte | Self::UnsignedByte | Self::Short | Self::UnsignedShort | Self::Int | Self::UnsignedInt
        )
    }
}

/// What becomes of integer components, and of doubles.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Conversion {
    ToFloat,
    Normalize,
    Keep,
}

impl Arg<u8> for Conversion {
    fn from_c(normalized: u8) -> Result<Self> {
        Ok(if normalized == 0 { Self::ToFloat } else { Self::Normalize })
    }
}

/// One element of an array, as the program describes it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Element {
    /// The number of components, or `GL_BGRA`.
    pub size: i32,
    pub component: ComponentType,
    pub conversion: Conversion,
}

pub const BGRA: i32 = GL_BGRA as i32;

impl Element {
    /// The rules that hold for every array, given that `size` is one that the array takes.
    #[inline]
    pub fn check(self) -> Result<Self> {
        let is_packed = self.component.is_packed();
        let can_swap =
            (is_packed || self.component == ComponentType::UnsignedByte) && self.conversion == Conversion::Normalize;
        require(self.size != BGRA || can_swap, invalid_operation("GL_BGRA needs normalised bytes or a packed type"))?;
        require(!is_packed || self.size >= 4, invalid_operation("a packed type has four components"))?;
        let is_triple = self.component != ComponentType::PackedFloats || self.size == 3;
        require(is_triple, invalid_operation("packed floats have three components"))?;
        Ok(self)
    }

    /// Whether it reaches the shader as doubles.
    pub fn is_long(self) -> bool {
        (self.component, self.conversion) == (ComponentType::Double, Conversion::Keep)
    }

    pub fn format(self) -> InputFormat {
        use {Channel::*, ComponentType::*, Numeric::*};
        let channels = if self.size == BGRA {
            &[Blue, Green, Red, Alpha]
        } else {
            &[Red, Green, Blue, Alpha][..self.size as usize]
        };
        let (signed, unsigned) = if self.conversion == Conversion::Normalize { (Snorm, Unorm) } else { (Sint, Uint) };
        let array = |numeric, bits| Format::array(channels, numeric, bits);
        let packed = |numeric| {
            let parts: [_; 4] = std::array::from_fn(|at| (channels[at % channels.len()], numeric, [10, 10, 10, 2][at]));
            Format::packed(&parts[..channels.len()]).padded_to(4)
        };
        let format = match self.component {
            Byte => array(signed, 8),
            UnsignedByte => array(unsigned, 8),
            Short => array(signed, 16),
            UnsignedShort => array(unsigned, 16),
            Int => array(signed, 32),
            UnsignedInt => array(unsigned, 32),
            Half | EmbeddedHalf => array(Numeric::Float, 16),
            ComponentType::Float => array(Numeric::Float, 32),
            Packed => packed(signed),
            UnsignedPacked => packed(unsigned),
            PackedFloats => Format::R11F_G11F_B10F,
            Double if self.is_long() => return InputFormat::Long(self.size as u8),
            Double => return InputFormat::Double(self.size as u8),
            Fixed => return InputFormat::Fixed(self.size as u8),
        };
        if self.conversion == Conversion::Keep { InputFormat::Integer(format) } else { InputFormat::Float(format) }
    }
}

/// Converts one element as the per-vertex commands convert their arguments. Integers that are kept travel as bits.
pub fn decode(format: InputFormat, bytes: Span) -> [f32; 4] {
    let is_integer = matches!(format, InputFormat::Integer(_));
    let mut value = [0.0, 0.0, 0.0, if is_integer { f32::from_bits(1) } else { 1.0 }];
    match format {
        InputFormat::Double(count) => (0..count.into()).for_each(|at| value[at] = bytes.read::<f64>(8 * at) as f32),
        InputFormat::Long(count) => (0..2 * usize::from(count.min(2))).for_each(|at| value[at] = bytes.read(4 * at)),
        InputFormat::Fixed(count) => {
            (0..count.into()).for_each(|at| value[at] = bytes.read::<i32>(4 * at) as f32 / 65536.0);
        }
        InputFormat::Float(format) | InputFormat::Integer(format) => {
            let mut words = [0u32; 4];
            Span::of_mut(&mut words).copy_from(bytes);
            format.fields().for_each(|field| value[field.channel as usize] = decode_field(field, &words, is_integer));
        }
    }
    value
}

fn decode_field(Field { numeric, offset, bits, .. }: Field, words: &[u32; 4], is_integer: bool) -> f32 {
    let spare = 32 - bits;
    let aligned = words[usize::from(offset / 32)] << (spare - offset % 32);
    let (signed, unsigned, steps) = (aligned as i32 >> spare, aligned >> spare, (u32::MAX >> spare) as f32);
    match numeric {
        Numeric::Float if bits == 16 => half::f16::from_bits(unsigned as u16).to_f32(),
        Numeric::Float if bits < 16 => half::f16::from_bits((unsigned << (15 - bits)) as u16).to_f32(),
        Numeric::Float => f32::from_bits(unsigned),
        Numeric::Snorm if !bits.is_multiple_of(8) => (2.0 * signed as f32 / (steps - 1.0)).max(-1.0),
        Numeric::Snorm => (2.0 * signed as f32 + 1.0) / steps,
        Numeric::Sint if is_integer => f32::from_bits(signed as u32),
        Numeric::Sint => signed as f32,
        Numeric::Uint if is_integer => f32::from_bits(unsigned),
        Numeric::Uint => unsigned as f32,
        _ => unsigned as f32 / steps,
    }
}
