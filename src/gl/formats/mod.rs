//! The internal formats of textures and renderbuffers.

mod aspect;
mod class;
mod table;

pub use aspect::Aspect;

use super::prelude::*;
use crate::pixel::{Channel, Compression, Format, Numeric};

pub const MAX_SAMPLES: usize = 4;

/// Which components a format has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BaseFormat {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Red,
    Rg,
    Rgb,
    Rgba,
    Depth,
    DepthStencil,
    Stencil,
}

gl_enum!(BaseFormat, "base format" {
    GL_ALPHA => Alpha,
    GL_LUMINANCE => Luminance,
    GL_LUMINANCE_ALPHA => LuminanceAlpha,
    GL_INTENSITY => Intensity,
    GL_RED => Red,
    GL_RG => Rg,
    GL_RGB => Rgb,
    GL_RGBA => Rgba,
    GL_DEPTH_COMPONENT => Depth,
    GL_DEPTH_STENCIL => DepthStencil,
    GL_STENCIL_INDEX => Stencil,
});

impl BaseFormat {
    pub const fn channels(self) -> &'static [Channel] {
        use Channel::*;
        match self {
            Self::Alpha => &[Alpha],
            Self::Luminance => &[Luminance],
            Self::LuminanceAlpha => &[Luminance, Alpha],
            Self::Intensity => &[Intensity],
            Self::Red => &[Red],
            Self::Rg => &[Red, Green],
            Self::Rgb => &[Red, Green, Blue],
            Self::Rgba => &[Red, Green, Blue, Alpha],
            Self::Depth => &[Depth],
            Self::DepthStencil => &[Depth, Stencil],
            Self::Stencil => &[Stencil],
        }
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn is_color(self) -> bool {
        !self.has_depth() && self != Self::Stencil
    }
}

/// One row of the table.
#[derive(Debug)]
pub struct InternalFormat {
    pub name: GLenum,
    pub base: BaseFormat,
    /// How the texels lie in memory. It has exactly the channels of `base`.
    pub storage: Format,
    /// For a compressed format, whose `storage` is that of the decoded texels.
    pub compression: Option<Compression>,
    /// Whether the name says how many bits there are.
    pub is_sized: bool,
    /// Whether it is a generic compressed format, which queries report as its base format.
    is_generic: bool,
    /// The contexts in which a texture may have this format.
    pub texturable: Features,
    /// The contexts in which a framebuffer can draw into it, at the attachment points that suit `base`.
    pub renderable: Features,
}

impl PartialEq for InternalFormat {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl InternalFormat {
    /// The row for `name`, whatever the context.
    #[inline]
    pub fn find(name: GLenum) -> Option<&'static Self> {
        table::find(name)
    }

    /// Whether it is one of the numbers 1 to 4, which only `glTexImage` takes.
    pub fn is_component_count(&self) -> bool {
        self.name <= 4
    }

    /// Whether `glTexStorage` takes it: all but the base formats and what stands for them.
    pub fn suits_storage(&self) -> bool {
        !self.is_generic && !self.is_component_count() && self.name != self.base.to_gl()
    }

    pub fn is_bgra(&self) -> bool {
        matches!(self.name, GL_BGRA | GL_BGRA8_EXT)
    }

    pub fn is_paletted(&self) -> bool {
        (GL_PALETTE4_RGB8_OES..=GL_PALETTE8_RGB5_A1_OES).contains(&self.name)
    }

    /// False if its images come only as ready-made blocks.
    pub fn takes_texels(&self) -> bool {
        !self.is_paletted()
            && self.compression.is_none_or(|compression| compression.can_encode() && self.name != GL_ETC1_RGB8_OES)
    }

    /// The width and height of a compressed block, or of a texel.
    pub fn block_size(&self) -> [u32; 2] {
        self.compression.map_or([1, 1], Compression::block_size)
    }

    pub fn shared_bits(&self) -> u32 {
        if self.storage.numeric() == Numeric::SharedExponent { 5 } else { 0 }
    }

    pub fn reported_name(&self) -> GLenum {
        if self.is_generic { self.base.to_gl() } else { self.name }
    }

    /// The precision of a channel: for a compressed format, that of the values in its blocks.
    pub fn bits(&self, channel: Channel) -> u8 {
        use Compression::*;
        match (self.compression, channel) {
            (Some(Dxt1 | Dxt1Alpha | Dxt3 | Dxt5), Channel::Red | Channel::Blue) => 5,
            (Some(Dxt1 | Dxt1Alpha | Dxt3 | Dxt5), Channel::Green) => 6,
            (Some(Dxt1Alpha | Etc2Punchthrough), Channel::Alpha) => 1,
            (Some(Dxt3), Channel::Alpha) => 4,
            (Some(EacR | EacRSigned | EacRg | EacRgSigned), _) => self.storage.bits(channel).min(11),
            _ => self.storage.bits(channel),
        }
    }
}

/// The name by which queries report a kind of component.
pub fn component_type(numeric: Numeric) -> GLenum {
    match numeric {
        Numeric::Unorm | Numeric::Srgb => GL_UNSIGNED_NORMALIZED,
        Numeric::Snorm => GL_SIGNED_NORMALIZED,
        Numeric::Uint => GL_UNSIGNED_INT,
        Numeric::Sint => GL_INT,
        Numeric::Float | Numeric::SharedExponent => GL_FLOAT,
    }
}
