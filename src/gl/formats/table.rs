//! The one table of internal formats.

use super::{BaseFormat, InternalFormat};
use crate::gl::prelude::*;
use crate::pixel::Channel::{self, Alpha, Blue, Green, Red};
use crate::pixel::Numeric::{self, *};
use crate::pixel::{Compression, Format};

const NOT_CORE: Features = COMPAT.or(ES);
const SIZED_LEGACY: Features = COMPAT.or(OES_required_internalformat);
const RGB10: Features = DESKTOP.or(OES_required_internalformat);
const RG: Features = DESKTOP.or(EXT_texture_rg);
const NORM16: Features = DESKTOP.or(EXT_texture_norm16);
const SNORM_TARGET: Features = DESKTOP.or(EXT_render_snorm);
const HALF_TARGET: Features = DESKTOP.or(EXT_color_buffer_half_float);
const SRGB_S3TC: Features = DESKTOP.or(EXT_texture_compression_s3tc_srgb);
const BPTC: Features = ARB_texture_compression_bptc.or(EXT_texture_compression_bptc);
const ASTC: Features = KHR_texture_compression_astc_ldr;
const PALETTED: Features = OES_compressed_paletted_texture;
const STENCIL: Features = ARB_texture_stencil8.or(OES_texture_stencil8);

// Each packed layout is that of the matching pixel type, so that such uploads are plain copies.
const BGRA8: Format = Format::array(&[Blue, Green, Red, Alpha], Unorm, 8);
const RGB332: Format = Format::packed(&[(Blue, Unorm, 2), (Green, Unorm, 3), (Red, Unorm, 3)]);
const RGBA4: Format = Format::array(&[Alpha, Blue, Green, Red], Unorm, 4);
const RGB5_A1: Format = Format::packed(&[(Alpha, Unorm, 1), (Blue, Unorm, 5), (Green, Unorm, 5), (Red, Unorm, 5)]);
const RGB10_A2: Format = rgb10_a2(Unorm);

const fn rgb10_a2(numeric: Numeric) -> Format {
    Format::packed(&[(Red, numeric, 10), (Green, numeric, 10), (Blue, numeric, 10), (Alpha, numeric, 2)])
}

/// The columns that follow from how a format is stored. The functions below make them, from a row's base format and
/// the arguments in its storage column.
struct Stored {
    format: Format,
    compression: Option<Compression>,
    is_sized: bool,
    is_generic: bool,
}

/// Every channel has the same type. Three small ones are padded to the size of four, and sRGB leaves alpha linear.
const fn each(base: BaseFormat, numeric: Numeric, bits: u8) -> Stored {
    let channels = base.channels();
    let (mut parts, mut index) = ([(Red, numeric, bits); 4], 0);
    while index < channels.len() {
        let is_linear_alpha = matches!((channels[index], numeric), (Channel::Alpha, Srgb));
        parts[index] = (channels[index], if is_linear_alpha { Unorm } else { numeric }, bits);
        index += 1;
    }
    let format = Format::packed(parts.split_at(channels.len()).0);
    exactly(base, if channels.len() == 3 && bits < 32 { format.padded_to(bits / 2) } else { format })
}

const fn exactly(_: BaseFormat, format: Format) -> Stored {
    Stored { format, compression: None, is_sized: true, is_generic: false }
}

const fn compressed(base: BaseFormat, compression: Compression, numeric: Numeric) -> Stored {
    use Compression::{BptcFloat, BptcSignedFloat, EacR, EacRSigned, EacRg, EacRgSigned};
    let is_wide = matches!(compression, EacR | EacRSigned | EacRg | EacRgSigned | BptcFloat | BptcSignedFloat);
    let bits = if is_wide { 16 } else { 8 };
    Stored { compression: Some(compression), ..each(base, numeric, bits) }
}

const fn astc(base: BaseFormat, width: u8, height: u8, numeric: Numeric) -> Stored {
    compressed(base, Compression::Astc { width, height, is_srgb: matches!(numeric, Srgb) }, numeric)
}

const fn generic(base: BaseFormat, numeric: Numeric) -> Stored {
    Stored { is_generic: true, ..any_size(base, numeric, 8) }
}

const fn any_size(base: BaseFormat, numeric: Numeric, bits: u8) -> Stored {
    any_size_as(base, each(base, numeric, bits).format)
}

const fn any_size_as(base: BaseFormat, format: Format) -> Stored {
    Stored { is_sized: false, ..exactly(base, format) }
}

macro_rules! formats {
    ($($name:tt: $base:ident, $storage:ident($($argument:expr),*), $texturable:ident, $renderable:ident;)*) => {
        #[allow(non_upper_case_globals)]
        pub fn find(name: GLenum) -> Option<&'static InternalFormat> {
            match name {
                $($name => Some(&const {
                    let stored = $storage(BaseFormat::$base, $($argument),*);
                    InternalFormat {
                        name: $name,
                        base: BaseFormat::$base,
                        storage: stored.format,
                        compression: stored.compression,
                        is_sized: stored.is_sized,
                        is_generic: stored.is_generic,
                        texturable: $texturable,
                        renderable: $renderable,
                    }
                }),)*
                _ => None,
            }
        }
    };
}

// Name: base format, storage, where it is texturable, where it is renderable.
formats! {
    // Unsized, and the component counts of OpenGL 1.0.
    1: Luminance, any_size(Unorm, 8), COMPAT, NONE;
    2: LuminanceAlpha, any_size(Unorm, 8), COMPAT, NONE;
    3: Rgb, any_size(Unorm, 8), COMPAT, COMPAT;
    4: Rgba, any_size(Unorm, 8), COMPAT, COMPAT;
    GL_ALPHA: Alpha, any_size(Unorm, 8), NOT_CORE, COMPAT;
    GL_LUMINANCE: Luminance, any_size(Unorm, 8), NOT_CORE, COMPAT;
    GL_LUMINANCE_ALPHA: LuminanceAlpha, any_size(Unorm, 8), NOT_CORE, COMPAT;
    GL_INTENSITY: Intensity, any_size(Unorm, 8), COMPAT, COMPAT;
    GL_RED: Red, any_size(Unorm, 8), RG, RG;
    GL_RG: Rg, any_size(Unorm, 8), RG, RG;
    GL_RGB: Rgb, any_size(Unorm, 8), ALL, ALL;
    GL_RGBA: Rgba, any_size(Unorm, 8), ALL, ALL;
    GL_SRGB: Rgb, any_size(Srgb, 8), DESKTOP, DESKTOP;
    GL_SRGB_ALPHA: Rgba, any_size(Srgb, 8), DESKTOP, DESKTOP;
    GL_SLUMINANCE: Luminance, any_size(Srgb, 8), COMPAT, NONE;
    GL_SLUMINANCE_ALPHA: LuminanceAlpha, any_size(Srgb, 8), COMPAT, NONE;
    GL_ALPHA_SNORM: Alpha, any_size(Snorm, 8), COMPAT, COMPAT;
    GL_LUMINANCE_SNORM: Luminance, any_size(Snorm, 8), COMPAT, COMPAT;
    GL_LUMINANCE_ALPHA_SNORM: LuminanceAlpha, any_size(Snorm, 8), COMPAT, COMPAT;
    GL_INTENSITY_SNORM: Intensity, any_size(Snorm, 8), COMPAT, COMPAT;
    GL_RED_SNORM: Red, any_size(Snorm, 8), DESKTOP, DESKTOP;
    GL_RG_SNORM: Rg, any_size(Snorm, 8), DESKTOP, DESKTOP;
    GL_RGB_SNORM: Rgb, any_size(Snorm, 8), DESKTOP, DESKTOP;
    GL_RGBA_SNORM: Rgba, any_size(Snorm, 8), DESKTOP, DESKTOP;
    GL_DEPTH_COMPONENT: Depth, any_size_as(Format::DEPTH24), ALL, ALL;
    GL_DEPTH_STENCIL: DepthStencil, any_size_as(Format::DEPTH24_STENCIL8), ALL, ALL;
    GL_STENCIL_INDEX: Stencil, any_size_as(Format::STENCIL8), ARB_texture_stencil8, DESKTOP;

    // Unsigned normalised.
    GL_ALPHA4: Alpha, each(Unorm, 8), COMPAT, COMPAT;
    GL_ALPHA8: Alpha, each(Unorm, 8), SIZED_LEGACY, COMPAT;
    GL_ALPHA12: Alpha, each(Unorm, 16), COMPAT, COMPAT;
    GL_ALPHA16: Alpha, each(Unorm, 16), COMPAT, COMPAT;
    GL_LUMINANCE4: Luminance, each(Unorm, 8), COMPAT, COMPAT;
    GL_LUMINANCE8: Luminance, each(Unorm, 8), SIZED_LEGACY, COMPAT;
    GL_LUMINANCE12: Luminance, each(Unorm, 16), COMPAT, COMPAT;
    GL_LUMINANCE16: Luminance, each(Unorm, 16), COMPAT, COMPAT;
    GL_LUMINANCE4_ALPHA4: LuminanceAlpha, each(Unorm, 8), SIZED_LEGACY, COMPAT;
    GL_LUMINANCE8_ALPHA8: LuminanceAlpha, each(Unorm, 8), SIZED_LEGACY, COMPAT;
    GL_LUMINANCE12_ALPHA12: LuminanceAlpha, each(Unorm, 16), COMPAT, COMPAT;
    GL_LUMINANCE16_ALPHA16: LuminanceAlpha, each(Unorm, 16), COMPAT, COMPAT;
    GL_INTENSITY4: Intensity, each(Unorm, 8), COMPAT, COMPAT;
    GL_INTENSITY8: Intensity, each(Unorm, 8), COMPAT, COMPAT;
    GL_INTENSITY12: Intensity, each(Unorm, 16), COMPAT, COMPAT;
    GL_INTENSITY16: Intensity, each(Unorm, 16), COMPAT, COMPAT;
    GL_LUMINANCE6_ALPHA2: LuminanceAlpha, each(Unorm, 8), COMPAT, COMPAT;
    GL_LUMINANCE12_ALPHA4: LuminanceAlpha, each(Unorm, 16), COMPAT, COMPAT;
    GL_R8: Red, each(Unorm, 8), ALL, ALL;
    GL_R16: Red, each(Unorm, 16), NORM16, NORM16;
    GL_RG8: Rg, each(Unorm, 8), ALL, ALL;
    GL_RG16: Rg, each(Unorm, 16), NORM16, NORM16;
    GL_RGB8: Rgb, each(Unorm, 8), ALL, ALL;
    GL_RGB12: Rgb, each(Unorm, 16), DESKTOP, DESKTOP;
    GL_RGB16: Rgb, each(Unorm, 16), NORM16, DESKTOP;
    GL_RGBA8: Rgba, each(Unorm, 8), ALL, ALL;
    GL_BGRA: Rgba, exactly(BGRA8), ES, ES;
    GL_BGRA8_EXT: Rgba, exactly(BGRA8), ES, ES;
    GL_RGBA12: Rgba, each(Unorm, 16), DESKTOP, DESKTOP;
    GL_RGBA16: Rgba, each(Unorm, 16), NORM16, NORM16;
    GL_R3_G3_B2: Rgb, exactly(RGB332), DESKTOP, DESKTOP;
    GL_RGB2_EXT: Rgb, exactly(RGB332), EXT_texture, EXT_texture;
    GL_RGB4: Rgb, exactly(RGBA4.without(Alpha)), DESKTOP, DESKTOP;
    GL_RGB5: Rgb, exactly(RGB5_A1.without(Alpha)), DESKTOP, DESKTOP;
    GL_RGB565: Rgb, exactly(Format::RGB565), ALL, ALL;
    GL_RGB10: Rgb, exactly(RGB10_A2.without(Alpha)), RGB10, DESKTOP;
    GL_RGBA2: Rgba, exactly(RGBA4), DESKTOP, DESKTOP;
    GL_RGBA4: Rgba, exactly(RGBA4), ALL, ALL;
    GL_RGB5_A1: Rgba, exactly(RGB5_A1), ALL, ALL;
    GL_RGB10_A2: Rgba, exactly(RGB10_A2), ALL, ALL;

    // sRGB.
    GL_SR8_EXT: Red, each(Srgb, 8), EXT_texture_sRGB_R8, NONE;
    GL_SRG8_EXT: Rg, each(Srgb, 8), EXT_texture_sRGB_RG8, NONE;
    GL_SRGB8: Rgb, each(Srgb, 8), ALL, DESKTOP;
    GL_SRGB8_ALPHA8: Rgba, each(Srgb, 8), ALL, ALL;
    GL_SLUMINANCE8: Luminance, each(Srgb, 8), COMPAT, NONE;
    GL_SLUMINANCE8_ALPHA8: LuminanceAlpha, each(Srgb, 8), COMPAT, NONE;

    // Signed normalised.
    GL_ALPHA8_SNORM: Alpha, each(Snorm, 8), COMPAT, COMPAT;
    GL_LUMINANCE8_SNORM: Luminance, each(Snorm, 8), COMPAT, COMPAT;
    GL_LUMINANCE8_ALPHA8_SNORM: LuminanceAlpha, each(Snorm, 8), COMPAT, COMPAT;
    GL_INTENSITY8_SNORM: Intensity, each(Snorm, 8), COMPAT, COMPAT;
    GL_R8_SNORM: Red, each(Snorm, 8), ALL, SNORM_TARGET;
    GL_RG8_SNORM: Rg, each(Snorm, 8), ALL, SNORM_TARGET;
    GL_RGB8_SNORM: Rgb, each(Snorm, 8), ALL, DESKTOP;
    GL_RGBA8_SNORM: Rgba, each(Snorm, 8), ALL, SNORM_TARGET;
    GL_ALPHA16_SNORM: Alpha, each(Snorm, 16), COMPAT, COMPAT;
    GL_LUMINANCE16_SNORM: Luminance, each(Snorm, 16), COMPAT, COMPAT;
    GL_LUMINANCE16_ALPHA16_SNORM: LuminanceAlpha, each(Snorm, 16), COMPAT, COMPAT;
    GL_INTENSITY16_SNORM: Intensity, each(Snorm, 16), COMPAT, COMPAT;
    GL_R16_SNORM: Red, each(Snorm, 16), NORM16, SNORM_TARGET;
    GL_RG16_SNORM: Rg, each(Snorm, 16), NORM16, SNORM_TARGET;
    GL_RGB16_SNORM: Rgb, each(Snorm, 16), NORM16, DESKTOP;
    GL_RGBA16_SNORM: Rgba, each(Snorm, 16), NORM16, SNORM_TARGET;

    // Floating point.
    GL_ALPHA16F_ARB: Alpha, each(Float, 16), COMPAT, COMPAT;
    GL_LUMINANCE16F_ARB: Luminance, each(Float, 16), COMPAT, COMPAT;
    GL_LUMINANCE_ALPHA16F_ARB: LuminanceAlpha, each(Float, 16), COMPAT, COMPAT;
    GL_INTENSITY16F_ARB: Intensity, each(Float, 16), COMPAT, COMPAT;
    GL_R16F: Red, each(Float, 16), ALL, ALL;
    GL_RG16F: Rg, each(Float, 16), ALL, ALL;
    GL_RGB16F: Rgb, each(Float, 16), ALL, HALF_TARGET;
    GL_RGBA16F: Rgba, each(Float, 16), ALL, ALL;
    GL_ALPHA32F_ARB: Alpha, each(Float, 32), COMPAT, COMPAT;
    GL_LUMINANCE32F_ARB: Luminance, each(Float, 32), COMPAT, COMPAT;
    GL_LUMINANCE_ALPHA32F_ARB: LuminanceAlpha, each(Float, 32), COMPAT, COMPAT;
    GL_INTENSITY32F_ARB: Intensity, each(Float, 32), COMPAT, COMPAT;
    GL_R32F: Red, each(Float, 32), ALL, ALL;
    GL_RG32F: Rg, each(Float, 32), ALL, ALL;
    GL_RGB32F: Rgb, each(Float, 32), ALL, DESKTOP;
    GL_RGBA32F: Rgba, each(Float, 32), ALL, ALL;
    GL_R11F_G11F_B10F: Rgb, exactly(Format::R11F_G11F_B10F), ALL, ALL;
    GL_RGB9_E5: Rgb, exactly(Format::RGB9_E5), ALL, NONE;

    // Integer.
    GL_ALPHA8I_EXT: Alpha, each(Sint, 8), COMPAT, COMPAT;
    GL_LUMINANCE8I_EXT: Luminance, each(Sint, 8), COMPAT, COMPAT;
    GL_LUMINANCE_ALPHA8I_EXT: LuminanceAlpha, each(Sint, 8), COMPAT, COMPAT;
    GL_INTENSITY8I_EXT: Intensity, each(Sint, 8), COMPAT, COMPAT;
    GL_R8I: Red, each(Sint, 8), ALL, ALL;
    GL_RG8I: Rg, each(Sint, 8), ALL, ALL;
    GL_RGB8I: Rgb, each(Sint, 8), ALL, DESKTOP;
    GL_RGBA8I: Rgba, each(Sint, 8), ALL, ALL;
    GL_ALPHA16I_EXT: Alpha, each(Sint, 16), COMPAT, COMPAT;
    GL_LUMINANCE16I_EXT: Luminance, each(Sint, 16), COMPAT, COMPAT;
    GL_LUMINANCE_ALPHA16I_EXT: LuminanceAlpha, each(Sint, 16), COMPAT, COMPAT;
    GL_INTENSITY16I_EXT: Intensity, each(Sint, 16), COMPAT, COMPAT;
    GL_R16I: Red, each(Sint, 16), ALL, ALL;
    GL_RG16I: Rg, each(Sint, 16), ALL, ALL;
    GL_RGB16I: Rgb, each(Sint, 16), ALL, DESKTOP;
    GL_RGBA16I: Rgba, each(Sint, 16), ALL, ALL;
    GL_ALPHA32I_EXT: Alpha, each(Sint, 32), COMPAT, COMPAT;
    GL_LUMINANCE32I_EXT: Luminance, each(Sint, 32), COMPAT, COMPAT;
    GL_LUMINANCE_ALPHA32I_EXT: LuminanceAlpha, each(Sint, 32), COMPAT, COMPAT;
    GL_INTENSITY32I_EXT: Intensity, each(Sint, 32), COMPAT, COMPAT;
    GL_R32I: Red, each(Sint, 32), ALL, ALL;
    GL_RG32I: Rg, each(Sint, 32), ALL, ALL;
    GL_RGB32I: Rgb, each(Sint, 32), ALL, DESKTOP;
    GL_RGBA32I: Rgba, each(Sint, 32), ALL, ALL;
    GL_ALPHA8UI_EXT: Alpha, each(Uint, 8), COMPAT, COMPAT;
    GL_LUMINANCE8UI_EXT: Luminance, each(Uint, 8), COMPAT, COMPAT;
    GL_LUMINANCE_ALPHA8UI_EXT: LuminanceAlpha, each(Uint, 8), COMPAT, COMPAT;
    GL_INTENSITY8UI_EXT: Intensity, each(Uint, 8), COMPAT, COMPAT;
    GL_R8UI: Red, each(Uint, 8), ALL, ALL;
    GL_RG8UI: Rg, each(Uint, 8), ALL, ALL;
    GL_RGB8UI: Rgb, each(Uint, 8), ALL, DESKTOP;
    GL_RGBA8UI: Rgba, each(Uint, 8), ALL, ALL;
    GL_ALPHA16UI_EXT: Alpha, each(Uint, 16), COMPAT, COMPAT;
    GL_LUMINANCE16UI_EXT: Luminance, each(Uint, 16), COMPAT, COMPAT;
    GL_LUMINANCE_ALPHA16UI_EXT: LuminanceAlpha, each(Uint, 16), COMPAT, COMPAT;
    GL_INTENSITY16UI_EXT: Intensity, each(Uint, 16), COMPAT, COMPAT;
    GL_R16UI: Red, each(Uint, 16), ALL, ALL;
    GL_RG16UI: Rg, each(Uint, 16), ALL, ALL;
    GL_RGB16UI: Rgb, each(Uint, 16), ALL, DESKTOP;
    GL_RGBA16UI: Rgba, each(Uint, 16), ALL, ALL;
    GL_ALPHA32UI_EXT: Alpha, each(Uint, 32), COMPAT, COMPAT;
    GL_LUMINANCE32UI_EXT: Luminance, each(Uint, 32), COMPAT, COMPAT;
    GL_LUMINANCE_ALPHA32UI_EXT: LuminanceAlpha, each(Uint, 32), COMPAT, COMPAT;
    GL_INTENSITY32UI_EXT: Intensity, each(Uint, 32), COMPAT, COMPAT;
    GL_R32UI: Red, each(Uint, 32), ALL, ALL;
    GL_RG32UI: Rg, each(Uint, 32), ALL, ALL;
    GL_RGB32UI: Rgb, each(Uint, 32), ALL, DESKTOP;
    GL_RGBA32UI: Rgba, each(Uint, 32), ALL, ALL;
    GL_RGB10_A2UI: Rgba, exactly(rgb10_a2(Uint)), ALL, ALL;

    // Generic compressed. They leave the choice to the library, which keeps such textures exact.
    GL_COMPRESSED_ALPHA: Alpha, generic(Unorm), COMPAT, NONE;
    GL_COMPRESSED_LUMINANCE: Luminance, generic(Unorm), COMPAT, NONE;
    GL_COMPRESSED_LUMINANCE_ALPHA: LuminanceAlpha, generic(Unorm), COMPAT, NONE;
    GL_COMPRESSED_INTENSITY: Intensity, generic(Unorm), COMPAT, NONE;
    GL_COMPRESSED_RED: Red, generic(Unorm), DESKTOP, NONE;
    GL_COMPRESSED_RG: Rg, generic(Unorm), DESKTOP, NONE;
    GL_COMPRESSED_RGB: Rgb, generic(Unorm), DESKTOP, NONE;
    GL_COMPRESSED_RGBA: Rgba, generic(Unorm), DESKTOP, NONE;
    GL_COMPRESSED_SRGB: Rgb, generic(Srgb), DESKTOP, NONE;
    GL_COMPRESSED_SRGB_ALPHA: Rgba, generic(Srgb), DESKTOP, NONE;
    GL_COMPRESSED_SLUMINANCE: Luminance, generic(Srgb), COMPAT, NONE;
    GL_COMPRESSED_SLUMINANCE_ALPHA: LuminanceAlpha, generic(Srgb), COMPAT, NONE;

    // Compressed.
    GL_COMPRESSED_RGB_S3TC_DXT1_EXT: Rgb, compressed(Compression::Dxt1, Unorm), ALL, NONE;
    GL_COMPRESSED_RGBA_S3TC_DXT1_EXT: Rgba, compressed(Compression::Dxt1Alpha, Unorm), ALL, NONE;
    GL_COMPRESSED_RGBA_S3TC_DXT3_EXT: Rgba, compressed(Compression::Dxt3, Unorm), ALL, NONE;
    GL_COMPRESSED_RGBA_S3TC_DXT5_EXT: Rgba, compressed(Compression::Dxt5, Unorm), ALL, NONE;
    GL_COMPRESSED_SRGB_S3TC_DXT1_EXT: Rgb, compressed(Compression::Dxt1, Srgb), SRGB_S3TC, NONE;
    GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT: Rgba, compressed(Compression::Dxt1Alpha, Srgb), SRGB_S3TC, NONE;
    GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT: Rgba, compressed(Compression::Dxt3, Srgb), SRGB_S3TC, NONE;
    GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT: Rgba, compressed(Compression::Dxt5, Srgb), SRGB_S3TC, NONE;
    GL_COMPRESSED_RED_RGTC1: Red, compressed(Compression::Rgtc1, Unorm), ALL, NONE;
    GL_COMPRESSED_SIGNED_RED_RGTC1: Red, compressed(Compression::Rgtc1Signed, Snorm), ALL, NONE;
    GL_COMPRESSED_RG_RGTC2: Rg, compressed(Compression::Rgtc2, Unorm), ALL, NONE;
    GL_COMPRESSED_SIGNED_RG_RGTC2: Rg, compressed(Compression::Rgtc2Signed, Snorm), ALL, NONE;
    GL_COMPRESSED_RGB8_ETC2: Rgb, compressed(Compression::Etc2, Unorm), ALL, NONE;
    GL_COMPRESSED_SRGB8_ETC2: Rgb, compressed(Compression::Etc2, Srgb), ALL, NONE;
    GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2: Rgba, compressed(Compression::Etc2Punchthrough, Unorm), ALL, NONE;
    GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2: Rgba, compressed(Compression::Etc2Punchthrough, Srgb), ALL, NONE;
    GL_COMPRESSED_RGBA8_ETC2_EAC: Rgba, compressed(Compression::Etc2Alpha, Unorm), ALL, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC: Rgba, compressed(Compression::Etc2Alpha, Srgb), ALL, NONE;
    GL_COMPRESSED_R11_EAC: Red, compressed(Compression::EacR, Unorm), ALL, NONE;
    GL_COMPRESSED_SIGNED_R11_EAC: Red, compressed(Compression::EacRSigned, Snorm), ALL, NONE;
    GL_COMPRESSED_RG11_EAC: Rg, compressed(Compression::EacRg, Unorm), ALL, NONE;
    GL_COMPRESSED_SIGNED_RG11_EAC: Rg, compressed(Compression::EacRgSigned, Snorm), ALL, NONE;
    GL_PALETTE4_RGB8_OES: Rgb, each(Unorm, 8), PALETTED, NONE;
    GL_PALETTE4_RGBA8_OES: Rgba, each(Unorm, 8), PALETTED, NONE;
    GL_PALETTE4_R5_G6_B5_OES: Rgb, each(Unorm, 8), PALETTED, NONE;
    GL_PALETTE4_RGBA4_OES: Rgba, each(Unorm, 8), PALETTED, NONE;
    GL_PALETTE4_RGB5_A1_OES: Rgba, each(Unorm, 8), PALETTED, NONE;
    GL_PALETTE8_RGB8_OES: Rgb, each(Unorm, 8), PALETTED, NONE;
    GL_PALETTE8_RGBA8_OES: Rgba, each(Unorm, 8), PALETTED, NONE;
    GL_PALETTE8_R5_G6_B5_OES: Rgb, each(Unorm, 8), PALETTED, NONE;
    GL_PALETTE8_RGBA4_OES: Rgba, each(Unorm, 8), PALETTED, NONE;
    GL_PALETTE8_RGB5_A1_OES: Rgba, each(Unorm, 8), PALETTED, NONE;
    GL_ETC1_RGB8_OES: Rgb, compressed(Compression::Etc2, Unorm), OES_compressed_ETC1_RGB8_texture, NONE;
    GL_COMPRESSED_RGBA_BPTC_UNORM: Rgba, compressed(Compression::Bptc, Unorm), BPTC, NONE;
    GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM: Rgba, compressed(Compression::Bptc, Srgb), BPTC, NONE;
    GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT: Rgb, compressed(Compression::BptcFloat, Float), BPTC, NONE;
    GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT: Rgb, compressed(Compression::BptcSignedFloat, Float), BPTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_4x4: Rgba, astc(4, 4, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_5x4: Rgba, astc(5, 4, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_5x5: Rgba, astc(5, 5, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_6x5: Rgba, astc(6, 5, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_6x6: Rgba, astc(6, 6, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_8x5: Rgba, astc(8, 5, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_8x6: Rgba, astc(8, 6, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_8x8: Rgba, astc(8, 8, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_10x5: Rgba, astc(10, 5, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_10x6: Rgba, astc(10, 6, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_10x8: Rgba, astc(10, 8, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_10x10: Rgba, astc(10, 10, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_12x10: Rgba, astc(12, 10, Unorm), ASTC, NONE;
    GL_COMPRESSED_RGBA_ASTC_12x12: Rgba, astc(12, 12, Unorm), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4: Rgba, astc(4, 4, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x4: Rgba, astc(5, 4, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x5: Rgba, astc(5, 5, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x5: Rgba, astc(6, 5, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x6: Rgba, astc(6, 6, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x5: Rgba, astc(8, 5, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x6: Rgba, astc(8, 6, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x8: Rgba, astc(8, 8, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x5: Rgba, astc(10, 5, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x6: Rgba, astc(10, 6, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x8: Rgba, astc(10, 8, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x10: Rgba, astc(10, 10, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x10: Rgba, astc(12, 10, Srgb), ASTC, NONE;
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x12: Rgba, astc(12, 12, Srgb), ASTC, NONE;

    // Depth and stencil.
    GL_DEPTH_COMPONENT16: Depth, exactly(Format::DEPTH16), ALL, ALL;
    GL_DEPTH_COMPONENT24: Depth, exactly(Format::DEPTH24), ALL, ALL;
    GL_DEPTH_COMPONENT32: Depth, exactly(Format::DEPTH24), DESKTOP, DESKTOP;
    GL_DEPTH_COMPONENT32F: Depth, exactly(Format::DEPTH32F), ALL, ALL;
    GL_DEPTH24_STENCIL8: DepthStencil, exactly(Format::DEPTH24_STENCIL8), ALL, ALL;
    GL_DEPTH32F_STENCIL8: DepthStencil, exactly(Format::DEPTH32F_STENCIL8), ALL, ALL;
    GL_STENCIL_INDEX1: Stencil, exactly(Format::STENCIL8), ARB_texture_stencil8, DESKTOP;
    GL_STENCIL_INDEX4: Stencil, exactly(Format::STENCIL8), ARB_texture_stencil8, DESKTOP;
    GL_STENCIL_INDEX8: Stencil, exactly(Format::STENCIL8), STENCIL, ALL;
    GL_STENCIL_INDEX16: Stencil, exactly(Format::STENCIL8), ARB_texture_stencil8, DESKTOP;
}
