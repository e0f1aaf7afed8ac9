//! The `format` and `type` arguments of the pixel commands.

use crate::gl::formats::Aspect;
use crate::gl::prelude::*;
use crate::pixel::Channel::{self, *};
use crate::pixel::Format;
use crate::pixel::Numeric::{self, *};

/// A valid pair of `format` and `type`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ClientFormat {
    /// For a bitmap, the layout once each bit has become a byte.
    pub format: Format,
    /// The unit of byte swapping and of buffer offsets, in bytes.
    pub element: u8,
    pub is_bitmap: bool,
}

/// What a `type` says about a pixel.
#[derive(Clone, Copy)]
enum PixelType {
    Bitmap,
    /// One element for each component, with its normalised type and its bits.
    Array(Numeric, u8),
    /// The bits of each component, the first of which is the most significant.
    Packed(&'static [u8]),
    /// As `Packed`, with the first component least significant.
    Reversed(&'static [u8]),
    /// A layout that goes with a single `format`.
    Special(GLenum, Format),
}

fn pixel_type(name: GLenum) -> Option<(PixelType, Features)> {
    use PixelType::*;
    Some(match name {
        GL_BITMAP => (Bitmap, COMPAT),
        GL_UNSIGNED_BYTE => (Array(Unorm, 8), ALL),
        GL_BYTE => (Array(Snorm, 8), ALL),
        GL_UNSIGNED_SHORT => (Array(Unorm, 16), ALL),
        GL_SHORT => (Array(Snorm, 16), ALL),
        GL_UNSIGNED_INT => (Array(Unorm, 32), ALL),
        GL_INT => (Array(Snorm, 32), ALL),
        GL_HALF_FLOAT => (Array(Float, 16), ALL),
        GL_HALF_FLOAT_OES => (Array(Float, 16), ALL),
        GL_FLOAT => (Array(Float, 32), ALL),
        GL_UNSIGNED_BYTE_3_3_2 => (Packed(&[3, 3, 2]), DESKTOP),
        GL_UNSIGNED_BYTE_2_3_3_REV => (Reversed(&[3, 3, 2]), DESKTOP),
        GL_UNSIGNED_SHORT_5_6_5 => (Packed(&[5, 6, 5]), ALL),
        GL_UNSIGNED_SHORT_5_6_5_REV => (Reversed(&[5, 6, 5]), DESKTOP),
        GL_UNSIGNED_SHORT_4_4_4_4 => (Packed(&[4, 4, 4, 4]), ALL),
        GL_UNSIGNED_SHORT_4_4_4_4_REV => (Reversed(&[4, 4, 4, 4]), DESKTOP | EXT_read_format_bgra),
        GL_UNSIGNED_SHORT_5_5_5_1 => (Packed(&[5, 5, 5, 1]), ALL),
        GL_UNSIGNED_SHORT_1_5_5_5_REV => (Reversed(&[5, 5, 5, 1]), DESKTOP | EXT_read_format_bgra),
        GL_UNSIGNED_INT_8_8_8_8 => (Packed(&[8, 8, 8, 8]), DESKTOP),
        GL_UNSIGNED_INT_8_8_8_8_REV => (Reversed(&[8, 8, 8, 8]), DESKTOP),
        GL_UNSIGNED_INT_10_10_10_2 => (Packed(&[10, 10, 10, 2]), DESKTOP),
        GL_UNSIGNED_INT_2_10_10_10_REV => (Reversed(&[10, 10, 10, 2]), ALL),
        GL_UNSIGNED_INT_10F_11F_11F_REV => (Special(GL_RGB, Format::R11F_G11F_B10F), ALL),
        GL_UNSIGNED_INT_5_9_9_9_REV => (Special(GL_RGB, Format::RGB9_E5), ALL),
        GL_UNSIGNED_INT_24_8 => (Special(GL_DEPTH_STENCIL, Format::DEPTH24_STENCIL8), ALL),
        GL_FLOAT_32_UNSIGNED_INT_24_8_REV => (Special(GL_DEPTH_STENCIL, Format::DEPTH32F_STENCIL8), ALL),
        _ => return None,
    })
}

/// The channels of a `format` in their order, and whether their values are integers rather than fractions.
fn components(name: GLenum) -> Option<(&'static [Channel], bool, Features)> {
    Some(match name {
        GL_RED => (&[Red], false, ALL),
        GL_GREEN => (&[Green], false, DESKTOP),
        GL_BLUE => (&[Blue], false, DESKTOP),
        GL_ALPHA => (&[Alpha], false, ALL),
        GL_RG => (&[Red, Green], false, ALL),
        GL_RGB => (&[Red, Green, Blue], false, ALL),
        GL_BGR => (&[Blue, Green, Red], false, DESKTOP),
        GL_RGBA => (&[Red, Green, Blue, Alpha], false, ALL),
        GL_BGRA => (&[Blue, Green, Red, Alpha], false, ALL),
        GL_ABGR_EXT => (&[Alpha, Blue, Green, Red], false, DESKTOP),
        GL_LUMINANCE => (&[Luminance], false, ALL),
        GL_LUMINANCE_ALPHA => (&[Luminance, Alpha], false, ALL),
        GL_RED_INTEGER => (&[Red], true, ALL),
        GL_GREEN_INTEGER => (&[Green], true, DESKTOP),
        GL_BLUE_INTEGER => (&[Blue], true, DESKTOP),
        GL_ALPHA_INTEGER => (&[Alpha], true, COMPAT),
        GL_RG_INTEGER => (&[Red, Green], true, ALL),
        GL_RGB_INTEGER => (&[Red, Green, Blue], true, ALL),
        GL_BGR_INTEGER => (&[Blue, Green, Red], true, DESKTOP),
        GL_RGBA_INTEGER => (&[Red, Green, Blue, Alpha], true, ALL),
        GL_BGRA_INTEGER => (&[Blue, Green, Red, Alpha], true, DESKTOP),
        GL_LUMINANCE_INTEGER_EXT => (&[Luminance], true, COMPAT),
        GL_LUMINANCE_ALPHA_INTEGER_EXT => (&[Luminance, Alpha], true, COMPAT),
        GL_COLOR_INDEX => (&[Index], true, COMPAT),
        GL_STENCIL_INDEX => (&[Stencil], true, DESKTOP | OES_texture_stencil8 | NV_read_stencil),
        GL_DEPTH_COMPONENT => (&[Depth], false, ALL),
        GL_DEPTH_STENCIL => (&[Depth, Stencil], false, ALL),
        _ => return None,
    })
}

/// The `format` and `type` that are closest to how `stored` lies in memory, and lose nothing of it.
pub fn natural_arguments(stored: Format) -> (GLenum, GLenum) {
    let by_class = |plain, integer| if stored.is_integer() { integer } else { plain };
    let channels: Vec<Channel> = stored.fields().map(|field| field.channel).collect();
    let format = match channels[..] {
        [Depth] => GL_DEPTH_COMPONENT,
        [Stencil] => GL_STENCIL_INDEX,
        [Stencil, Depth] => return (GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8),
        [Depth, Stencil] => return (GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV),
        [Red] => by_class(GL_RED, GL_RED_INTEGER),
        [Red, Green] => by_class(GL_RG, GL_RG_INTEGER),
        [_, _, _] => by_class(GL_RGB, GL_RGB_INTEGER),
        [Blue, Green, Red, Alpha] if stored.bits(Alpha) == 8 => GL_BGRA,
        _ => by_class(GL_RGBA, GL_RGBA_INTEGER),
    };
    let widest = stored.fields().map(|field| field.bits).max().unwrap_or(0);
    let kind = match (stored.numeric(), widest, stored.has(Alpha)) {
        (Float, 11, _) => GL_UNSIGNED_INT_10F_11F_11F_REV,
        (Float, 16, _) => GL_HALF_FLOAT,
        (Float, ..) => GL_FLOAT,
        (SharedExponent, ..) => GL_UNSIGNED_INT_5_9_9_9_REV,
        (Snorm | Sint, 8, _) => GL_BYTE,
        (Snorm | Sint, 16, _) => GL_SHORT,
        (Snorm | Sint, ..) => GL_INT,
        (_, 4, true) => GL_UNSIGNED_SHORT_4_4_4_4,
        (_, 5, true) => GL_UNSIGNED_SHORT_5_5_5_1,
        (_, 6, _) => GL_UNSIGNED_SHORT_5_6_5,
        (_, 10, true) => GL_UNSIGNED_INT_2_10_10_10_REV,
        (_, ..=8, _) => GL_UNSIGNED_BYTE,
        (_, ..=16, _) => GL_UNSIGNED_SHORT,
        _ => GL_UNSIGNED_INT,
    };
    (format, kind)
}

impl ClientFormat {
    /// The masks of `glBitmap` and `glPolygonStipple`.
    pub const BITMAP: Self = Self { format: Format::INDEX8, element: 1, is_bitmap: true };

    fn new(format: GLenum, kind: GLenum, features: Features) -> Result<Self> {
        const MISMATCH: Error = invalid_operation("the packed type does not go with the format");
        let (channels, is_integer, _) =
            components(format).filter(|row| row.2.has(features)).ok_or(invalid_enum("unknown pixel format"))?;
        let (kind, _) = pixel_type(kind).filter(|row| row.1.has(features)).ok_or(invalid_enum("unknown pixel type"))?;
        let is_index = matches!(channels, [Index | Stencil]);
        let numeric = |normalized| match normalized {
            Unorm if is_integer => Uint,
            Snorm if is_integer => Sint,
            other => other,
        };
        let whole = |format: Format| Self { format, element: format.bytes().min(4) as u8, is_bitmap: false };
        match kind {
            PixelType::Bitmap => {
                require(is_index, invalid_enum("only indices can be bitmaps"))?;
                Ok(Self { format: Format::array(channels, Uint, 8), ..Self::BITMAP })
            }
            PixelType::Array(normalized, bits) => {
                let mismatch = if features.has(ES) { invalid_operation } else { invalid_enum };
                require(format != GL_DEPTH_STENCIL, mismatch("depth and stencil need a packed type"))?;
                let is_integer_color = is_integer && !is_index;
                require(!is_integer_color || normalized != Float, mismatch("integer colours cannot be floats"))?;
                let format = Format::array(channels, numeric(normalized), bits);
                Ok(Self { format, element: bits / 8, is_bitmap: false })
            }
            PixelType::Reversed(&[10, 10, 10, 2]) if format == GL_RGB && features.has(ES) => {
                Ok(whole(Self::new(GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, features)?.format.without(Alpha)))
            }
            PixelType::Special(_, Format::DEPTH24_STENCIL8) if channels == [Depth] && features.has(NV_read_depth) => {
                Ok(whole(Format::DEPTH24))
            }
            PixelType::Packed(bits) | PixelType::Reversed(bits) => {
                require(bits.len() == channels.len() && channels != [Blue, Green, Red], MISMATCH)?;
                let mut parts = [(Red, Unorm, 0); 4];
                let parts = &mut parts[..bits.len()];
                for (index, part) in parts.iter_mut().enumerate() {
                    *part = (channels[index], numeric(Unorm), bits[index]);
                }
                if matches!(kind, PixelType::Packed(_)) {
                    parts.reverse();
                }
                Ok(whole(Format::packed(parts)))
            }
            PixelType::Special(required, layout) => require(format == required, MISMATCH).map(|()| whole(layout)),
        }
    }

    /// The part of a framebuffer that such pixels belong to.
    pub fn aspect(self) -> Aspect {
        Aspect::of(self.format)
    }
}

impl Context {
    pub(in crate::gl) fn client_format(&self, format: GLenum, kind: GLenum) -> Result<ClientFormat> {
        ClientFormat::new(format, kind, self.features)
    }
}
