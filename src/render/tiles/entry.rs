//! What a tile's list holds.

use super::Bounds;
use super::blocks::PATCH;
use bytemuck::{Pod, Zeroable};

/// A shape's place in the scene. Shapes of the same order come from one thread.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Order(u32);

impl Order {
    /// The limit on both numbers.
    pub const LIMIT: usize = 1 << 16;

    pub fn new(command: usize, chunk: usize) -> Self {
        Self((command * Self::LIMIT + chunk) as u32)
    }

    pub fn command(self) -> usize {
        self.0 as usize / Self::LIMIT
    }
}

/// The part of a small triangle that lies in one patch. It is also how the other entries of a list are stored.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct SmallTriangle {
    /// Where its vertices start in `Bins::groups`.
    pub corners: [u32; 3],
    /// The corner of the patch, within the tile.
    pub patch: [u8; 2],
    /// In vertices from the first corner.
    pub provoking: i16,
}

// SAFETY: plain integers, with no padding.
unsafe impl Zeroable for SmallTriangle {}
// SAFETY: as above.
unsafe impl Pod for SmallTriangle {}

impl SmallTriangle {
    /// In pixels. Up to this width and height, edge values fit 32 bits, and floats find their crossings exactly.
    pub const MAX_SIZE: i32 = 62;

    pub fn bounds(&self, tile: [i32; 2]) -> Bounds {
        let min = [0, 1].map(|axis| tile[axis] + i32::from(self.patch[axis]));
        Bounds { min, max: [min[0] + PATCH[0], min[1] + PATCH[1]] }
    }
}

/// An element of a tile's list.
#[derive(Clone, Copy)]
pub enum Entry {
    /// Applies to the entries after it.
    Order(Order),
    /// `record` is where its record starts in `Bins::groups`.
    Shape {
        index: u32,
        record: u32,
    },
    Triangle,
    /// As a triangle, with its ends in the later two corners.
    Line,
    /// They lie one after another in `Bins::groups`, which has room there for a whole batch.
    Points {
        first: u32,
        count: u32,
    },
    /// A patch of a bitmap. `rows` is where its coverage starts in `Bins::groups`.
    Mask {
        rows: u32,
        record: u32,
    },
}

impl Entry {
    const ORDER: u32 = u32::MAX;
    const SHAPE: u32 = u32::MAX - 1;
    const POINTS: u32 = u32::MAX - 2;
    const MASK: u32 = u32::MAX - 3;
    /// The low bit is set for the outline of a back face.
    const LINE: u32 = u32::MAX - 5;

    #[inline(always)]
    pub fn of(stored: &SmallTriangle) -> Self {
        match stored.corners {
            [..Self::LINE, _, _] => Self::Triangle,
            [Self::ORDER, order, _] => Self::Order(Order(order)),
            [Self::SHAPE, index, record] => Self::Shape { index, record },
            [Self::POINTS, first, count] => Self::Points { first, count },
            [Self::MASK, rows, record] => Self::Mask { rows, record },
            _ => Self::Line,
        }
    }

    #[inline(always)]
    pub(super) fn order(order: Order) -> SmallTriangle {
        SmallTriangle { corners: [Self::ORDER, order.0, 0], ..Zeroable::zeroed() }
    }

    #[inline(always)]
    pub(super) fn shape(index: u32, record: u32) -> SmallTriangle {
        SmallTriangle { corners: [Self::SHAPE, index, record], ..Zeroable::zeroed() }
    }

    #[inline(always)]
    pub(super) fn points(first: u32, count: u32) -> SmallTriangle {
        SmallTriangle { corners: [Self::POINTS, first, count], ..Zeroable::zeroed() }
    }

    #[inline(always)]
    pub(super) fn mask(rows: u32, record: u32, patch: [u8; 2]) -> SmallTriangle {
        SmallTriangle { corners: [Self::MASK, rows, record], patch, provoking: 0 }
    }

    /// The corners to list for a line between two queued vertices.
    #[inline(always)]
    pub fn line_corners([from, to]: [u32; 2], is_back: bool) -> [u32; 3] {
        [Self::LINE + u32::from(is_back), from, to]
    }
}
