//! The formats that a buffer's bytes can be taken as, by a buffer texture or a clear.

use super::{BaseFormat, InternalFormat};
use crate::gl::prelude::*;
use crate::pixel::Numeric;

/// Names whose texels are stored with more bits than they ask for.
const WIDENED: [GLenum; 11] = [
    GL_ALPHA4,
    GL_ALPHA12,
    GL_LUMINANCE4,
    GL_LUMINANCE12,
    GL_LUMINANCE4_ALPHA4,
    GL_LUMINANCE6_ALPHA2,
    GL_LUMINANCE12_ALPHA4,
    GL_LUMINANCE12_ALPHA12,
    GL_INTENSITY4,
    GL_INTENSITY12,
    GL_RGBA12,
];

impl InternalFormat {
    /// One, two or four components, each a whole unsigned normalised, float or integer number.
    pub fn of_buffer(name: GLenum, features: Features) -> Option<&'static Self> {
        Self::find(name).filter(|format| {
            let is_plain = format.is_sized && format.compression.is_none() && !WIDENED.contains(&name);
            let is_array = format.storage.fields().all(|field| {
                matches!(field.bits, 8 | 16 | 32) && !matches!(field.numeric, Numeric::Snorm | Numeric::Srgb)
            });
            let has_base = format.base.is_color() && format.base != BaseFormat::Rgb;
            is_plain && is_array && has_base && format.texturable.has(features)
        })
    }
}
