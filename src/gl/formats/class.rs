//! The classes of formats whose bytes can stand for one another: in views, raw copies, buffers and image units.

use super::{BaseFormat, InternalFormat};
use crate::gl::prelude::*;
use crate::pixel::{Channel, Compression, Numeric};

/// Names whose texels are stored with more bits than they ask for.
const WIDENED: [GLenum; 12] = [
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
    GL_RGB12,
    GL_RGBA12,
];

impl InternalFormat {
    /// Whether the name says exactly how a texel lies in memory.
    fn is_literal(&self) -> bool {
        self.is_sized && self.compression.is_none() && !WIDENED.contains(&self.name) && !self.is_bgra()
    }

    /// Whether it has red, and each component is a whole number of bytes.
    fn is_rgba_array(&self) -> bool {
        self.storage.has(Channel::Red) && self.storage.fields().all(|field| matches!(field.bits, 8 | 16 | 32))
    }

    /// A format that a buffer's bytes can be taken as, by a buffer texture or a clear.
    pub fn of_buffer(name: GLenum, features: Features) -> Option<&'static Self> {
        Self::find(name).filter(|format| {
            let is_array = format.storage.fields().all(|field| {
                matches!(field.bits, 8 | 16 | 32) && !matches!(field.numeric, Numeric::Snorm | Numeric::Srgb)
            });
            let providers = match format.base {
                BaseFormat::Red | BaseFormat::Rg | BaseFormat::Rgba => ALL,
                BaseFormat::Rgb if format.storage.bytes() == 12 => ARB_texture_buffer_object_rgb32 | ES,
                BaseFormat::Rgb => NONE,
                base if base.is_color() => COMPAT,
                _ => NONE,
            };
            format.is_literal() && is_array && providers.has(features) && format.texturable.has(features)
        })
    }

    /// `None` if a view of it must have the very same format.
    pub fn view_class(&self) -> Option<GLenum> {
        self.storage_class().filter(|_| self.is_literal() || self.compression.is_some())
    }

    /// The view class that suits how it is stored.
    fn storage_class(&self) -> Option<GLenum> {
        use Compression::*;
        let Some(compression) = self.compression else {
            let is_packed = matches!(self.name, GL_RGB10_A2 | GL_RGB10_A2UI | GL_R11F_G11F_B10F | GL_RGB9_E5);
            return Some(match self.storage.fields().map(|field| field.bits).sum::<u8>() {
                _ if is_packed => GL_VIEW_CLASS_32_BITS,
                _ if !self.is_rgba_array() => return None,
                8 => GL_VIEW_CLASS_8_BITS,
                16 => GL_VIEW_CLASS_16_BITS,
                24 => GL_VIEW_CLASS_24_BITS,
                32 => GL_VIEW_CLASS_32_BITS,
                48 => GL_VIEW_CLASS_48_BITS,
                64 => GL_VIEW_CLASS_64_BITS,
                96 => GL_VIEW_CLASS_96_BITS,
                _ => GL_VIEW_CLASS_128_BITS,
            });
        };
        Some(match compression {
            _ if self.name == GL_ETC1_RGB8_OES => return None,
            Dxt1 => GL_VIEW_CLASS_S3TC_DXT1_RGB,
            Dxt1Alpha => GL_VIEW_CLASS_S3TC_DXT1_RGBA,
            Dxt3 => GL_VIEW_CLASS_S3TC_DXT3_RGBA,
            Dxt5 => GL_VIEW_CLASS_S3TC_DXT5_RGBA,
            Rgtc1 | Rgtc1Signed => GL_VIEW_CLASS_RGTC1_RED,
            Rgtc2 | Rgtc2Signed => GL_VIEW_CLASS_RGTC2_RG,
            Etc2 => GL_VIEW_CLASS_ETC2_RGB,
            Etc2Punchthrough => GL_VIEW_CLASS_ETC2_RGBA,
            Etc2Alpha => GL_VIEW_CLASS_ETC2_EAC_RGBA,
            EacR | EacRSigned => GL_VIEW_CLASS_EAC_R11,
            EacRg | EacRgSigned => GL_VIEW_CLASS_EAC_RG11,
            Bptc => GL_VIEW_CLASS_BPTC_UNORM,
            BptcFloat | BptcSignedFloat => GL_VIEW_CLASS_BPTC_FLOAT,
            // The classes are numbered in the order of the formats.
            Astc { is_srgb: false, .. } => GL_VIEW_CLASS_ASTC_4x4_RGBA + (self.name - GL_COMPRESSED_RGBA_ASTC_4x4),
            Astc { .. } => GL_VIEW_CLASS_ASTC_4x4_RGBA + (self.name - GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4),
        })
    }

    pub fn can_be_viewed_as(&self, other: &Self) -> bool {
        self == other || (self.view_class().is_some() && self.view_class() == other.view_class())
    }

    /// Whether raw copies are allowed between the two. They may turn a block into a texel of its size.
    pub fn can_be_copied_to(&self, other: &Self) -> bool {
        let class = |format: &Self| match format.compression {
            Some(blocks) if self.compression.is_some() != other.compression.is_some() => {
                Some(if blocks.block_bytes() == 8 { GL_VIEW_CLASS_64_BITS } else { GL_VIEW_CLASS_128_BITS })
            }
            _ => format.storage_class(),
        };
        let is_stored_alike = self.storage == other.storage && self.compression == other.compression;
        is_stored_alike || (class(self).is_some() && class(self) == class(other))
    }

    /// `None` unless desktop OpenGL's image units take the format.
    pub fn image_class(&self) -> Option<GLenum> {
        let is_array = self.is_literal() && self.is_rgba_array() && self.storage.numeric() != Numeric::Srgb;
        Some(match (self.name, self.base, self.storage.bits(Channel::Red)) {
            (GL_R11F_G11F_B10F, ..) => GL_IMAGE_CLASS_11_11_10,
            (GL_RGB10_A2 | GL_RGB10_A2UI, ..) => GL_IMAGE_CLASS_10_10_10_2,
            _ if !is_array => return None,
            (_, BaseFormat::Red, 8) => GL_IMAGE_CLASS_1_X_8,
            (_, BaseFormat::Red, 16) => GL_IMAGE_CLASS_1_X_16,
            (_, BaseFormat::Red, _) => GL_IMAGE_CLASS_1_X_32,
            (_, BaseFormat::Rg, 8) => GL_IMAGE_CLASS_2_X_8,
            (_, BaseFormat::Rg, 16) => GL_IMAGE_CLASS_2_X_16,
            (_, BaseFormat::Rg, _) => GL_IMAGE_CLASS_2_X_32,
            (_, BaseFormat::Rgba, 8) => GL_IMAGE_CLASS_4_X_8,
            (_, BaseFormat::Rgba, 16) => GL_IMAGE_CLASS_4_X_16,
            (_, BaseFormat::Rgba, _) => GL_IMAGE_CLASS_4_X_32,
            _ => return None,
        })
    }
}
