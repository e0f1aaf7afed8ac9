//! The numbering of vertex inputs.

use super::TEXTURE_UNITS;
use crate::sys::bits::each_bit;

/// A part of a material.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Property {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    Shininess,
    ColorIndexes,
}

const PROPERTIES: usize = Property::ColorIndexes as usize + 1;

/// An index into `Geometry::inputs`. Sixteen fixed-function attributes come first, then sixteen generic ones and their
/// upper halves, then the materials, which can change at any vertex too.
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
    pub const POINT_SIZE: Self = Self(7);

    /// The number of attributes that can come from arrays.
    pub const ARRAYS: usize = 32;
    pub const FIRST_MATERIAL: usize = Self::ARRAYS + Self::ARRAYS / 2;
    pub const COUNT: usize = Self::FIRST_MATERIAL + 2 * PROPERTIES;
    /// The [`Self::bit`]s of all materials.
    pub const MATERIALS: u64 = (1 << Self::COUNT) - (1 << Self::FIRST_MATERIAL);

    /// Face 0 is the front.
    pub const fn material(face: usize, property: Property) -> Self {
        Self::at(Self::FIRST_MATERIAL + face * PROPERTIES + property as usize)
    }

    pub const fn tex_coord(unit: usize) -> Self {
        Self::at(TEXTURE_UNITS + unit)
    }

    pub const fn generic(index: usize) -> Self {
        Self::at(Self::ARRAYS / 2 + index)
    }

    /// Where a generic attribute of doubles has its third and fourth.
    pub const fn upper_half(self) -> Self {
        Self::at(self.index() + Self::ARRAYS / 2)
    }

    /// The attribute that this is the upper half of.
    #[inline]
    pub fn whole(self) -> Option<Self> {
        (Self::ARRAYS..Self::FIRST_MATERIAL).contains(&self.index()).then(|| Self::at(self.index() - Self::ARRAYS / 2))
    }

    pub const fn at(index: usize) -> Self {
        Self(index as u8)
    }

    /// As [`Self::at`], for vertices that were given one at a time. Their generic attribute 0 is the position.
    pub fn of_vertex_call(index: usize) -> Self {
        if index == Self::generic(0).index() { Self::POSITION } else { Self::at(index) }
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }

    pub const fn bit(self) -> u64 {
        1 << self.0
    }

    /// The attributes of a set of [`Self::bit`]s, in order.
    #[inline]
    pub fn each_in(bits: u64) -> impl Iterator<Item = Self> {
        each_bit(bits).map(Self::at)
    }
}
