//! The compressed formats. All but BPTC and ASTC are combinations of a few kinds of 64-bit block.

use super::color_block::{self, Transparency};
use super::eac_block::{self, Precision};
use super::{Sign, Texels, Window, astc, bptc_block, etc_block, ramp_block};
use crate::pixel::{Channel, Format, Numeric};
use crate::sys::memory::Span;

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
    Bptc,
    BptcFloat,
    BptcSignedFloat,
    /// The encoding changes how the colours are rounded.
    Astc {
        width: u8,
        height: u8,
        is_srgb: bool,
    },
}

/// Eight bytes of a block. A number is that of the component that they hold.
#[derive(Clone, Copy)]
enum Part {
    Color(Transparency),
    FourBitAlpha,
    Ramp(usize, Sign),
    Etc { punch_through: bool },
    EacAlpha,
    Eac(usize, Sign),
}

const ALPHA: usize = 3;

impl Compression {
    /// In the order in which they are stored; none if the block is of one piece.
    const fn parts(self) -> &'static [Part] {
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
            Self::Bptc | Self::BptcFloat | Self::BptcSignedFloat | Self::Astc { .. } => &[],
        }
    }

    pub const fn block_bytes(self) -> usize {
        if self.parts().len() == 1 { 8 } else { 16 }
    }

    /// A block as one opaque pixel.
    pub const fn block_format(self) -> Format {
        Format::packed(&[]).padded_to(self.block_bytes() as u8)
    }

    /// The width and height of a block, in texels.
    pub const fn block_size(self) -> [u32; 2] {
        match self {
            Self::Astc { width, height, .. } => [width as u32, height as u32],
            _ => [4, 4],
        }
    }

    /// The bytes in a row of blocks that covers `width` texels.
    pub const fn row_bytes(self, width: u32) -> usize {
        width.div_ceil(self.block_size()[0]) as usize * self.block_bytes()
    }

    /// The rows of blocks that cover `height` texels.
    pub const fn rows(self, height: u32) -> usize {
        height.div_ceil(self.block_size()[1]) as usize
    }

    /// The bytes of the blocks that cover so many texels, with no gaps.
    pub const fn byte_size(self, [width, height, depth]: [u32; 3]) -> usize {
        self.row_bytes(width).saturating_mul(self.rows(height) * depth as usize)
    }

    /// OpenGL takes ASTC only ready-made.
    pub const fn can_encode(self) -> bool {
        !matches!(self, Self::Astc { .. })
    }

    /// That of the texels that blocks are decoded to and encoded from.
    pub(super) fn texel_format(self) -> Format {
        let channels = &[Channel::Red, Channel::Green][..self.parts().len()];
        let numeric = |sign| if sign == Sign::Signed { Numeric::Snorm } else { Numeric::Unorm };
        match self.parts().first() {
            Some(&Part::Ramp(0, sign)) => Format::array(channels, numeric(sign), 8).padded_to(4),
            Some(&Part::Eac(_, sign)) => Format::array(channels, numeric(sign), 16).padded_to(4),
            _ if self.float_sign().is_some() => {
                Format::array(&[Channel::Red, Channel::Green, Channel::Blue], Numeric::Float, 16).padded_to(8)
            }
            _ => Format::RGBA8,
        }
    }

    fn float_sign(self) -> Option<Sign> {
        match self {
            Self::BptcFloat => Some(Sign::Unsigned),
            Self::BptcSignedFloat => Some(Sign::Signed),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn decode(self, block: Span, window: Window) {
        match (self, self.float_sign()) {
            (_, Some(sign)) => {
                let texels = bptc_block::decode_halves(block.read(0), sign);
                window.write(texels.map(|[red, green, blue]| [red, green, blue, 0]));
            }
            (Self::Bptc, _) => window.write(bptc_block::decode_bytes(block.read(0))),
            (Self::Astc { is_srgb, .. }, _) => {
                let bits = u128::from_le_bytes(block.read(0));
                astc::decode(bits, self.block_size(), is_srgb, |x, y, texel| window.put(x, y, texel));
            }
            _ => {
                let mut texels = [[0; 4]; 16];
                for (position, part) in self.parts().iter().enumerate().rev() {
                    part.decode(block.read(8 * position), &mut texels);
                }
                window.write(texels);
            }
        }
    }

    pub(super) fn encode(self, window: Window, block: Span) {
        if let Some(sign) = self.float_sign() {
            let texels = window.read().map(|[red, green, blue, _]: [u16; 4]| [red, green, blue]);
            return block.write(0, bptc_block::encode_halves(&texels, sign));
        }
        let texels = window.read();
        if self == Self::Bptc {
            return block.write(0, bptc_block::encode_bytes(&texels));
        }
        self.parts().iter().enumerate().for_each(|(position, part)| block.write(8 * position, part.encode(&texels)));
    }
}

impl Part {
    /// Colour parts write all four bytes, so an alpha part must be decoded after them.
    #[inline(always)]
    fn decode(self, bytes: [u8; 8], texels: &mut Texels) {
        let (little, big) = (u64::from_le_bytes(bytes), u64::from_be_bytes(bytes));
        // In whole words, since reading a word that was just written in bytes stalls the processor.
        let mut set = |byte: usize, values: [u8; 16]| {
            for (texel, value) in texels.iter_mut().zip(values) {
                let others = u32::from_le_bytes(*texel) & !(255 << (8 * byte));
                *texel = (others | u32::from(value) << (8 * byte)).to_le_bytes();
            }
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

    fn encode(self, texels: &Texels) -> [u8; 8] {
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
