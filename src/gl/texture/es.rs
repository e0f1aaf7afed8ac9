//! Which formats OpenGL ES lets uploads and copies combine. Desktop OpenGL converts between nearly any.

use crate::gl::formats::{BaseFormat, InternalFormat};
use crate::gl::prelude::*;
use crate::pixel::Compression::*;
use crate::pixel::{Channel, Format, Numeric};

/// In OpenGL ES the pixel type chooses the precision of an unsized format.
pub fn effective_format(format: &InternalFormat, kind: GLenum) -> Option<&'static InternalFormat> {
    use BaseFormat::*;
    InternalFormat::find(match (format.base, kind) {
        (Alpha | Luminance | LuminanceAlpha | Red | Rg | Rgb | Rgba, GL_UNSIGNED_BYTE) => format.name,
        (Rgb, GL_UNSIGNED_INT_2_10_10_10_REV) => GL_RGB10,
        (Rgba, GL_UNSIGNED_INT_2_10_10_10_REV) => GL_RGB10_A2,
        (Red, GL_HALF_FLOAT | GL_HALF_FLOAT_OES) => GL_R16F,
        (Rg, GL_HALF_FLOAT | GL_HALF_FLOAT_OES) => GL_RG16F,
        (Red, GL_FLOAT) => GL_R32F,
        (Rg, GL_FLOAT) => GL_RG32F,
        (Rgb, GL_UNSIGNED_SHORT_5_6_5) => GL_RGB565,
        (Rgba, GL_UNSIGNED_SHORT_4_4_4_4) => GL_RGBA4,
        (Rgba, GL_UNSIGNED_SHORT_5_5_5_1) => GL_RGB5_A1,
        (Alpha, GL_HALF_FLOAT_OES) => GL_ALPHA16F_ARB,
        (Luminance, GL_HALF_FLOAT_OES) => GL_LUMINANCE16F_ARB,
        (LuminanceAlpha, GL_HALF_FLOAT_OES) => GL_LUMINANCE_ALPHA16F_ARB,
        (Rgb, GL_HALF_FLOAT_OES) => GL_RGB16F,
        (Rgba, GL_HALF_FLOAT_OES) => GL_RGBA16F,
        (Alpha, GL_FLOAT) => GL_ALPHA32F_ARB,
        (Luminance, GL_FLOAT) => GL_LUMINANCE32F_ARB,
        (LuminanceAlpha, GL_FLOAT) => GL_LUMINANCE_ALPHA32F_ARB,
        (Rgb, GL_FLOAT) => GL_RGB32F,
        (Rgba, GL_FLOAT) => GL_RGBA32F,
        (Depth, GL_UNSIGNED_SHORT | GL_UNSIGNED_INT) => format.name,
        (Depth, GL_FLOAT) => GL_DEPTH_COMPONENT32F,
        (DepthStencil, GL_UNSIGNED_INT_24_8) => format.name,
        (DepthStencil, GL_FLOAT_32_UNSIGNED_INT_24_8_REV) => GL_DEPTH32F_STENCIL8,
        _ => return None,
    })
}

/// OpenGL ES 1.1 knows more formats and types than its textures take.
pub fn check_es1_upload(format: Option<&InternalFormat>, kind: GLenum) -> Result {
    require(format.is_none_or(|format| format.base.is_color()), invalid_value("there are no depth textures"))?;
    require(!format.is_some_and(InternalFormat::is_paletted), super::compressed::BLOCKS_ONLY)?;
    require(kind != GL_FLOAT, invalid_enum("there are no textures of floats"))
}

/// Whether an image that got `effective` from an unsized format and this pixel type cannot be rendered to.
pub fn is_only_sampled(effective: &InternalFormat, kind: GLenum) -> bool {
    effective.base.is_color() && matches!(kind, GL_FLOAT | GL_UNSIGNED_INT_2_10_10_10_REV)
}

/// The pixel types that a sized format takes.
fn pixel_types(format: &InternalFormat) -> &'static [GLenum] {
    let bits = format.storage.fields().next().map_or(0, |field| field.bits);
    match (format.name, format.storage.numeric(), bits) {
        (GL_RGB565, ..) => &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_INT_2_10_10_10_REV],
        (GL_RGB8, ..) => &[GL_UNSIGNED_BYTE, GL_UNSIGNED_INT_2_10_10_10_REV],
        (GL_RGBA4, ..) => &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_4_4_4_4],
        (GL_RGB5_A1, ..) => &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_INT_2_10_10_10_REV],
        (GL_RGB10 | GL_RGB10_A2 | GL_RGB10_A2UI, ..) => &[GL_UNSIGNED_INT_2_10_10_10_REV],
        (GL_R11F_G11F_B10F, ..) => &[GL_UNSIGNED_INT_10F_11F_11F_REV, GL_HALF_FLOAT, GL_FLOAT],
        (GL_RGB9_E5, ..) => &[GL_UNSIGNED_INT_5_9_9_9_REV, GL_HALF_FLOAT, GL_FLOAT],
        (GL_DEPTH_COMPONENT16, ..) => &[GL_UNSIGNED_SHORT, GL_UNSIGNED_INT],
        (GL_DEPTH24_STENCIL8, ..) => &[GL_UNSIGNED_INT_24_8],
        (GL_DEPTH32F_STENCIL8, ..) => &[GL_FLOAT_32_UNSIGNED_INT_24_8_REV],
        (_, Numeric::Float, 16) => &[GL_HALF_FLOAT, GL_HALF_FLOAT_OES, GL_FLOAT],
        (_, Numeric::Float, _) => &[GL_FLOAT],
        (_, Numeric::Snorm | Numeric::Sint, 8) => &[GL_BYTE],
        (_, Numeric::Snorm | Numeric::Sint, 16) => &[GL_SHORT],
        (_, Numeric::Sint, _) => &[GL_INT],
        (_, _, 8) => &[GL_UNSIGNED_BYTE],
        (_, _, 16) => &[GL_UNSIGNED_SHORT],
        _ => &[GL_UNSIGNED_INT],
    }
}

/// Whether a texture of `format` takes pixels with this `format` argument and `type`.
pub fn takes_pixels(format: &InternalFormat, components: GLenum, kind: GLenum) -> bool {
    let base = match components {
        GL_RED_INTEGER => GL_RED,
        GL_RG_INTEGER => GL_RG,
        GL_RGB_INTEGER => GL_RGB,
        GL_RGBA_INTEGER => GL_RGBA,
        other => other,
    };
    let takes_type =
        if format.is_sized { pixel_types(format).contains(&kind) } else { effective_format(format, kind).is_some() };
    match format.compression {
        Some(Dxt1 | Dxt1Alpha | Dxt3 | Dxt5) => matches!(components, GL_RGB | GL_RGBA),
        Some(Etc2 | Etc2Punchthrough | Etc2Alpha | EacR | EacRSigned | EacRg | EacRgSigned) => false,
        _ if format.is_bgra() => takes_type && base == GL_BGRA,
        _ if base == GL_BGRA => kind == GL_UNSIGNED_BYTE && matches!(format.name, GL_RGBA | GL_RGBA8 | GL_SRGB8_ALPHA8),
        _ => takes_type && base == format.base.to_gl(),
    }
}

/// Mipmaps are generated for what can be rendered to, and for what only an unsized format gives.
pub fn can_reduce(format: &InternalFormat, features: Features) -> bool {
    let is_legacy = format.base.is_color() && !format.storage.has(Channel::Red);
    is_legacy || (format.base.is_color() && features.has(format.renderable))
}

/// The framebuffer's channel that a texture's is copied from.
fn supplier(channel: Channel) -> Channel {
    if channel == Channel::Luminance { Channel::Red } else { channel }
}

/// A copy takes colours only, makes up no components, and keeps their kind.
pub fn check_copy(source: Format, texture: &InternalFormat) -> Result {
    require(texture.base.is_color(), invalid_operation("OpenGL ES cannot copy depth or stencil"))?;
    require(texture.compression.is_none(), invalid_operation("OpenGL ES cannot copy into a compressed texture"))?;
    let all_supplied = texture.base.channels().iter().all(|&channel| source.has(supplier(channel)));
    require(all_supplied, invalid_operation("the framebuffer lacks a component of the texture"))?;
    let is_same_kind = source.numeric() == texture.storage.numeric();
    require(is_same_kind, invalid_operation("the framebuffer and the texture differ in component type or encoding"))
}

/// A copy that defines an image also keeps the precision.
pub fn check_copy_precision(source: Format, texture: &InternalFormat) -> Result {
    let is_kept = |&channel: &Channel| match source.bits(supplier(channel)) {
        bits if texture.is_sized => bits == texture.bits(channel),
        // As on Mesa, where a request for eight bits without alpha gets such a surface.
        10 if !source.has(Channel::Alpha) => true,
        bits => bits <= texture.bits(channel),
    };
    require(texture.base.channels().iter().all(is_kept), invalid_operation("the sizes of the components differ"))
}
