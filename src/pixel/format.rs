//! How one pixel lies in memory. Textures, framebuffers and the program's own pixels are all described this way.

use {Channel::*, Numeric::*};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Channel {
    Red,
    Green,
    Blue,
    Alpha,
    Luminance,
    Intensity,
    Depth,
    Stencil,
    Index,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Numeric {
    Unorm,
    Snorm,
    Uint,
    Sint,
    /// 32 or 16 bits with a sign, or 11 or 10 without.
    Float,
    /// Eight unsigned normalised bits that sampling and blending decode. Transfers leave them encoded.
    Srgb,
    /// A 9-bit mantissa under the exponent in the pixel's top five bits.
    SharedExponent,
}

/// One component. It never crosses a 32-bit boundary.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(C, align(4))]
pub struct Field {
    pub channel: Channel,
    pub numeric: Numeric,
    /// In bits, with the pixel read as one little-endian number.
    pub offset: u8,
    pub bits: u8,
}

impl Field {
    const ABSENT: Self = Self { channel: Red, numeric: Unorm, offset: 0, bits: 0 };

    /// Its bits, moved down to bit 0.
    pub const fn mask(self) -> u32 {
        u32::MAX >> (32 - self.bits)
    }

    /// The largest integer that it stores, which for a normalised field stands for 1.
    pub const fn max(self) -> u32 {
        self.mask() >> matches!(self.numeric, Snorm | Sint) as u32
    }

    /// Its type in a transfer that does or does not convert sRGB. Alpha is always linear.
    pub(super) fn acts_as(self, converts_srgb: bool) -> Numeric {
        if self.numeric == Srgb && (!converts_srgb || self.channel == Alpha) { Unorm } else { self.numeric }
    }

    /// What it gets from a source that has nothing for it.
    pub(super) fn default_value(self) -> f32 {
        if self.channel == Alpha { 1.0 } else { 0.0 }
    }
}

/// Bits that no field covers are padding, and may hold anything.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Format {
    bytes: u8,
    /// Absent fields have no bits; unlike `None`, that lets formats be compared as plain bytes.
    fields: [Field; 4],
    /// These two follow from the fields, and are asked for on every call. A bit for each channel that is there.
    channels: u16,
    numeric: Numeric,
}

/// In one piece, since every draw hashes several formats.
impl std::hash::Hash for Format {
    #[inline]
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        let bytes = self.fields.map(|field| [field.channel as u8, field.numeric as u8, field.offset, field.bits]);
        (self.bytes, u128::from_ne_bytes(bytemuck::must_cast(bytes))).hash(state);
    }
}

impl Format {
    pub const RGBA8: Self = Self::array(&[Red, Green, Blue, Alpha], Unorm, 8);
    pub const RGB565: Self = Self::packed(&[(Blue, Unorm, 5), (Green, Unorm, 6), (Red, Unorm, 5)]);
    pub const R11F_G11F_B10F: Self = Self::packed(&[(Red, Float, 11), (Green, Float, 11), (Blue, Float, 10)]);
    pub const RGB9_E5: Self = Self::array(&[Red, Green, Blue], SharedExponent, 9).padded_to(4);
    pub const RGB32F: Self = Self::array(&[Red, Green, Blue], Float, 32);
    pub const RGBA32F: Self = Self::array(&[Red, Green, Blue, Alpha], Float, 32);
    pub const INDEX8: Self = Self::array(&[Index], Uint, 8);
    pub const RGBA32UI: Self = Self::array(&[Red, Green, Blue, Alpha], Uint, 32);
    pub const DEPTH16: Self = Self::array(&[Depth], Unorm, 16);
    pub const DEPTH24: Self = Self::DEPTH24_STENCIL8.without(Stencil);
    pub const DEPTH32F: Self = Self::array(&[Depth], Float, 32);
    pub const STENCIL8: Self = Self::array(&[Stencil], Uint, 8);
    pub const DEPTH24_STENCIL8: Self = Self::packed(&[(Stencil, Uint, 8), (Depth, Unorm, 24)]);
    pub const DEPTH32F_STENCIL8: Self = Self::packed(&[(Depth, Float, 32), (Stencil, Uint, 8)]).padded_to(8);

    /// Fields side by side, from the lowest bit up.
    pub const fn packed(parts: &[(Channel, Numeric, u8)]) -> Self {
        let (mut fields, mut offset, mut index) = ([Field::ABSENT; 4], 0, 0);
        while index < parts.len() {
            let (channel, numeric, bits) = parts[index];
            fields[index] = Field { channel, numeric, offset, bits };
            offset += bits;
            index += 1;
        }
        Self::of_fields(fields, offset.div_ceil(8))
    }

    const fn of_fields(fields: [Field; 4], bytes: u8) -> Self {
        let (mut channels, mut numeric, mut index) = (0, Unorm, 0);
        while index < 4 {
            let field = fields[index];
            if field.bits != 0 {
                if channels == 0 || matches!(field.channel, Depth) {
                    numeric = field.numeric;
                }
                channels |= 1 << field.channel as u8;
            }
            index += 1;
        }
        Self { bytes, fields, channels, numeric }
    }

    /// Components of one type, in memory order.
    pub const fn array(channels: &[Channel], numeric: Numeric, bits: u8) -> Self {
        let (mut parts, mut index) = ([(Red, numeric, bits); 4], 0);
        while index < channels.len() {
            parts[index].0 = channels[index];
            index += 1;
        }
        Self::packed(parts.split_at(channels.len()).0)
    }

    pub const fn padded_to(self, bytes: u8) -> Self {
        Self { bytes, ..self }
    }

    /// The same layout with one channel turned into padding.
    pub const fn without(mut self, channel: Channel) -> Self {
        let mut index = 0;
        while index < 4 {
            if self.fields[index].channel as u8 == channel as u8 {
                self.fields[index] = Field::ABSENT;
            }
            index += 1;
        }
        Self::of_fields(self.fields, self.bytes)
    }

    /// The same layout, with integers in place of normalised fields.
    pub fn unnormalized(self) -> Self {
        let plain = |field: Field| match field.numeric {
            Unorm if field.bits != 0 => Field { numeric: Uint, ..field },
            Snorm => Field { numeric: Sint, ..field },
            _ => field,
        };
        Self::of_fields(self.fields.map(plain), self.bytes)
    }

    pub const fn bytes(self) -> usize {
        self.bytes as usize
    }

    pub fn fields(self) -> impl Iterator<Item = Field> {
        self.fields.into_iter().filter(|field| field.bits != 0)
    }

    pub fn field(self, channel: Channel) -> Option<Field> {
        self.fields().find(|field| field.channel == channel)
    }

    /// Zero for a channel that the format lacks.
    pub fn bits(self, channel: Channel) -> u8 {
        self.field(channel).map_or(0, |field| field.bits)
    }

    #[inline]
    pub fn has(self, channel: Channel) -> bool {
        self.channels & 1 << channel as u8 != 0
    }

    #[inline]
    pub fn is_color(self) -> bool {
        !(self.has(Depth) || self.has(Stencil) || self.has(Index))
    }

    /// The type of the colour components, or of depth.
    #[inline]
    pub fn numeric(self) -> Numeric {
        self.numeric
    }

    #[inline]
    pub fn is_integer(self) -> bool {
        self.is_color() && matches!(self.numeric(), Uint | Sint)
    }

    /// Whether `f32` would lose bits of it.
    pub(super) fn needs_f64(self) -> bool {
        !self.is_color() || self.numeric != Float && self.fields.iter().any(|field| field.bits > 16)
    }

    /// Whether every field is one unsigned normalised byte. `srgb` says that sRGB bytes do not count as such.
    pub(super) fn is_unorm_bytes(self, srgb: bool) -> bool {
        self.fields().all(|field| field.acts_as(srgb) == Unorm && field.bits == 8 && field.offset.is_multiple_of(8))
    }
}
