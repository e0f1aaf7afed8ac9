//! The compressed formats, as combinations of the four kinds of 64-bit block.

use super::color_block::{self, Transparency};
use super::eac_block::{self, Precision};
use super::{Sign, Texels, etc_block, ramp_block};
use crate::pixel::{Channel, Format, Numeric};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Compression {
    Dxt1,
    Dxt1Alpha,
    Dxt3,
    Dxt5,
    Rgtc1,
    Rgtc1Signed,
    Rgtc2,
    Rgtc2Signed,
    Etc2,
    Etc2Punchthrough,
    Etc2Alpha,
    EacR,
    EacRSigned,
    EacRg,
    EacRgSigned,
}

/// Eight bytes of a block. A number is that of the component that they hold.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Color(Transparency),
    FourBitAlpha,
    Ramp(usize, Sign),
    Etc { punch_through: bool },
    EacAlpha,
    Eac(usize, Sign),
}

const ALPHA: usize = 3;

impl Compression {
    /// In the order in which they are stored.
    pub(super) const fn parts(self) -> &'static [Part] {
        use {Part::*, Sign::*};
        match self {
            Self::Dxt1 => &[Color(Transparency::None)],
            Self::Dxt1Alpha => &[Color(Transparency::OneBit)],
            Self::Dxt3 => &[FourBitAlpha, Color(Transparency::Separate)],
            Self::Dxt5 => &[Ramp(ALPHA, Unsigned), Color(Transparency::Separate)],
            Self::Rgtc1 => &[Ramp(0, Unsigned)],
            Self::Rgtc1Signed => &[Ramp(0, Signed)],
            Self::Rgtc2 => &[Ramp(0, Unsigned), Ramp(1, Unsigned)],
            Self::Rgtc2Signed => &[Ramp(0, Signed), Ramp(1, Signed)],
            Self::Etc2 => &[Etc { punch_through: false }],
            Self::Etc2Punchthrough => &[Etc { punch_through: true }],
            Self::Etc2Alpha => &[EacAlpha, Etc { punch_through: false }],
            Self::EacR => &[Eac(0, Unsigned)],
            Self::EacRSigned => &[Eac(0, Signed)],
            Self::EacRg => &[Eac(0, Unsigned), Eac(1, Unsigned)],
            Self::EacRgSigned => &[Eac(0, Signed), Eac(1, Signed)],
        }
    }

    pub const fn block_bytes(self) -> usize {
        size_of::<u64>() * self.parts().len()
    }

    /// The bytes in a row of blocks that covers `width` texels.
    pub const fn row_bytes(self, width: u32) -> usize {
        width.div_ceil(super::BLOCK_SIZE) as usize * self.block_bytes()
    }

    /// That of the four bytes of each of [`Texels`].
    pub(super) fn texel_format(self) -> Format {
        let channels = &[Channel::Red, Channel::Green][..self.parts().len()];
        let numeric = |sign| if sign == Sign::Signed { Numeric::Snorm } else { Numeric::Unorm };
        match self.parts()[0] {
            Part::Ramp(0, sign) => Format::array(channels, numeric(sign), 8).padded_to(4),
            Part::Eac(_, sign) => Format::array(channels, numeric(sign), 16).padded_to(4),
            _ => Format::RGBA8,
        }
    }
}

impl Part {
    /// Colour parts write all four bytes, so an alpha part must be decoded after them.
    pub fn decode(self, bytes: [u8; 8], texels: &mut Texels) {
        let (little, big) = (u64::from_le_bytes(bytes), u64::from_be_bytes(bytes));
        let mut set = |byte: usize, values: [u8; 16]| {
            texels.iter_mut().zip(values).for_each(|(texel, value)| texel[byte] = value)
        };
        match self {
            Self::FourBitAlpha => set(ALPHA, std::array::from_fn(|texel| (little >> (4 * texel) & 15) as u8 * 17)),
            Self::Ramp(component, sign) => set(component, ramp_block::decode(little, sign)),
            Self::EacAlpha => set(ALPHA, eac_block::decode(big, Precision::Byte).map(|value| value as u8)),
            Self::Eac(component, sign) => {
                let values = eac_block::decode(big, Precision::Short(sign));
                (0..2).for_each(|byte| set(2 * component + byte, values.map(|value| (value >> (8 * byte)) as u8)));
            }
            Self::Color(transparency) => *texels = color_block::decode(little, transparency),
            Self::Etc { punch_through } => *texels = etc_block::decode(big, punch_through),
        }
    }

    pub fn encode(self, texels: &Texels) -> [u8; 8] {
        let bytes = |byte: usize| texels.map(|texel| texel[byte]);
        match self {
            Self::FourBitAlpha => {
                bytes(ALPHA).iter().rfold(0_u64, |word, &alpha| word << 4 | ((u64::from(alpha) + 8) / 17)).to_le_bytes()
            }
            Self::Ramp(component, sign) => ramp_block::encode(bytes(component), sign).to_le_bytes(),
            Self::EacAlpha => eac_block::encode(bytes(ALPHA).map(i32::from), Precision::Byte).to_be_bytes(),
            Self::Eac(component, sign) => {
                let shorts = texels.map(|texel| u16::from_le_bytes([texel[2 * component], texel[2 * component + 1]]));
                let values =
                    shorts.map(|short| if sign == Sign::Signed { (short as i16).into() } else { short.into() });
                eac_block::encode(values, Precision::Short(sign)).to_be_bytes()
            }
            Self::Color(transparency) => color_block::encode(texels, transparency).to_le_bytes(),
            Self::Etc { punch_through } => etc_block::encode(texels, punch_through).to_be_bytes(),
        }
    }
}
