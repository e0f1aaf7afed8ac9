//! The numbering of vertex inputs.

use super::TEXTURE_UNITS;

/// An index into `Geometry::inputs`. The sixteen fixed-function attributes come first, then the generic ones.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Attribute(u8);

impl Attribute {
    pub const POSITION: Self = Self(0);
    pub const NORMAL: Self = Self(1);
    pub const COLOR: Self = Self(2);
    pub const SECONDARY_COLOR: Self = Self(3);
    pub const FOG_COORD: Self = Self(4);
    pub const INDEX: Self = Self(5);
    pub const EDGE_FLAG: Self = Self(6);

    /// The number of attributes that can come from arrays.
    pub const ARRAYS: usize = 32;
    pub const COUNT: usize = Self::ARRAYS;

    pub const fn tex_coord(unit: usize) -> Self {
        Self::at(TEXTURE_UNITS + unit)
    }

    pub const fn at(index: usize) -> Self {
        Self(index as u8)
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }

    pub const fn bit(self) -> u64 {
        1 << self.0
    }

    /// The attributes of a set of [`Self::bit`]s, in order.
    #[inline]
    pub fn each_in(mut bits: u64) -> impl Iterator<Item = Self> {
        std::iter::from_fn(move || {
            let lowest = (bits != 0).then(|| Self(bits.trailing_zeros() as u8));
            bits &= bits.wrapping_sub(1);
            lowest
        })
    }
}
