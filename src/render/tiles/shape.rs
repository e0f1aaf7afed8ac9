//! Areas of the target: rectangles, edges, and the shapes that they bound.

use super::TILE_SIZE;
use crate::pixel::Rect;
use crate::render::SUBPIXEL_BITS;

/// Pixels from `min` up to, but not including, `max`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Bounds {
    pub min: [i32; 2],
    pub max: [i32; 2],
}

impl Bounds {
    /// `rect` must lie within the target.
    pub fn of(rect: Rect) -> Self {
        Self { min: [rect.x, rect.y], max: [rect.x + rect.width, rect.y + rect.height] }
    }

    #[inline(always)]
    pub fn intersect(self, other: Self) -> Self {
        Self {
            min: [self.min[0].max(other.min[0]), self.min[1].max(other.min[1])],
            max: [self.max[0].min(other.max[0]), self.max[1].min(other.max[1])],
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: [self.min[0].min(other.min[0]), self.min[1].min(other.min[1])],
            max: [self.max[0].max(other.max[0]), self.max[1].max(other.max[1])],
        }
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        (self.min[0] >= self.max[0]) | (self.min[1] >= self.max[1])
    }
}

/// The subpixel positions where `x * slope[0] + y * slope[1] + offset` is not negative. The default takes in all.
#[derive(Debug, Clone, Copy, Default)]
pub struct Edge {
    pub slope: [i32; 2],
    pub offset: i64,
}

impl Edge {
    #[inline(always)]
    pub fn at(self, [x, y]: [i32; 2]) -> i64 {
        i64::from(x) * i64::from(self.slope[0]) + i64::from(y) * i64::from(self.slope[1]) + self.offset
    }

    /// The side of a counter-clockwise polygon. A centre on a left or bottom edge is inside.
    #[inline(always)]
    pub fn between(from: [i32; 2], to: [i32; 2]) -> Self {
        let slope = [from[1] - to[1], to[0] - from[0]];
        let is_inclusive = (slope[0] > 0) | (slope[0] == 0) & (slope[1] > 0);
        Self { slope, offset: i64::from(is_inclusive) - 1 - Self { slope, offset: 0 }.at(from) }
    }

    pub(super) fn excludes_tile(self, tile: [i32; 2]) -> bool {
        let best_corner =
            [0, 1].map(|axis| ((tile[axis] + i32::from(self.slope[axis] > 0)) * TILE_SIZE) << SUBPIXEL_BITS);
        self.at(best_corner) < 0
    }
}

/// The part of a rectangle that lies inside three edges. One cache line.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Shape {
    pub edges: [Edge; 3],
    corners: [[u16; 2]; 2],
}

impl Shape {
    /// `bounds` must be inside the target.
    #[inline(always)]
    pub(super) fn new(Bounds { min, max }: Bounds, edges: [Edge; 3]) -> Self {
        Self { edges, corners: [[min[0] as u16, min[1] as u16], [max[0] as u16, max[1] as u16]] }
    }

    /// Whether every sample of the area is inside.
    #[inline(always)]
    pub fn contains(&self, area: Bounds) -> bool {
        let worst_corner = |edge: &Edge| {
            [0, 1].map(|axis| if edge.slope[axis] > 0 { area.min } else { area.max }[axis] << SUBPIXEL_BITS)
        };
        self.bounds().intersect(area) == area && self.edges.iter().all(|edge| edge.at(worst_corner(edge)) >= 0)
    }

    #[inline(always)]
    pub fn bounds(&self) -> Bounds {
        let [[x0, y0], [x1, y1]] = self.corners;
        Bounds { min: [x0.into(), y0.into()], max: [x1.into(), y1.into()] }
    }
}
