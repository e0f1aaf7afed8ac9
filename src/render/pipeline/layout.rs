//! Where values lie in a shaded vertex and in a primitive's record.

use crate::render::{Interpolation, Varying};
use std::hash::{Hash, Hasher};

/// The words that start a shaded vertex. Its clip distances follow, then its varyings.
pub mod vertex_word {
    /// Window coordinates, as integers in subpixels.
    pub const X: usize = 0;
    pub const Y: usize = 1;
    pub const Z: usize = 2;
    pub const INVERSE_W: usize = 3;
    /// One bit for each `plane` that the vertex is outside of.
    pub const OUTCODE: usize = 4;
    pub const POINT_SIZE: usize = 5;
    pub const EDGE_FLAG: usize = 6;
    /// The layer in the lower half, and the viewport index in the upper.
    pub const DESTINATION: usize = 7;
    /// Four clip coordinates.
    pub const CLIP: usize = 8;
    pub const DISTANCES: usize = 12;
}

/// Sets of clipping planes, as outcode bits.
pub mod plane {
    /// The sides of a band around the window within which edges need no clipping.
    pub const GUARD: u32 = 0xf;
    pub const SIDES: u32 = 0xf0;
    pub const DEPTH: u32 = 0x300;
    /// Just in front of the eye.
    pub const EYE: u32 = 0x400;
    pub const FIRST_DISTANCE: usize = 11;
    pub const DISTANCES: u32 = 0xff << FIRST_DISTANCE;
    /// Cull distances reject a primitive that is wholly outside, and never cut one.
    pub const FIRST_CULL: usize = FIRST_DISTANCE + 8;
    pub const CULLS: u32 = 0xff << FIRST_CULL;
}

/// The words that start a primitive's record. Then comes each group of four interpolated varyings, with its values at
/// the origin and its steps toward the second and the third vertex; then the flat groups.
pub mod record_word {
    /// The window position that the planes below are measured from, less half a pixel.
    pub const ORIGIN: usize = 0;
    /// The slopes along x and y of two weights that are zero at the origin. For a triangle they are those of the
    /// second and third vertex. For a line, the way along it and the pixels across. For a point or a rectangle of
    /// pixels, the coordinates within it.
    pub const WEIGHTS: usize = 2;
    /// The depth at the origin, and its slopes.
    pub const DEPTH: usize = 6;
    /// At the three vertices.
    pub const INVERSE_W: usize = 9;
    /// A `Class`, with the top bit set for a back face.
    pub const CLASS: usize = 12;
    /// A line's stipple counter at the origin.
    pub const STIPPLE_START: usize = 13;
    /// In pixels.
    pub const LENGTH: usize = 14;
    pub const WIDTH: usize = 15;
    pub const VARYINGS: usize = 16;
}

/// The record of a smooth polygon's triangle ends with this many corners, in pixels from its origin. With the origin
/// they make, counter-clockwise, the part of the polygon that its fragments can touch.
pub const OUTLINE_CORNERS: usize = 6;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Class {
    Point = 1,
    Line = 2,
    Polygon = 4,
}

/// One component of a varying.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Slot {
    pub varying: Varying,
    pub component: u8,
    pub interpolation: Interpolation,
}

impl Slot {
    /// For a value that passes between stages before the rasteriser.
    pub(super) fn flat(varying: Varying, component: usize) -> Self {
        Self { varying, component: component as u8, interpolation: Interpolation::Flat }
    }

    /// The order within [`Varyings`].
    fn rank(&self) -> (u8, Varying, u8) {
        let kind = match self.interpolation {
            Interpolation::Linear => 1,
            Interpolation::Flat => 2,
            _ => 0,
        };
        (kind, self.varying, self.component)
    }

    /// Adds it to `known` if it is new.
    pub(super) fn index_in(self, known: &mut Vec<Self>) -> usize {
        known.iter().position(|&other| other == self).unwrap_or_else(|| {
            known.push(self);
            known.len() - 1
        })
    }
}

/// The varyings that the stage after the vertices reads: perspective ones first, then linear, then flat.
#[derive(Debug, Clone)]
pub struct Varyings {
    /// The slots as part of a cache key.
    key: Vec<u64>,
    pub slots: Vec<Slot>,
    pub perspective: usize,
    pub interpolated: usize,
    /// Where a record has the primitive's number, counted from its first varying.
    pub id_word: Option<u16>,
}

impl Hash for Varyings {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.key.len());
        self.key.iter().for_each(|&word| state.write_u64(word));
    }
}

impl Varyings {
    /// `Interpolation::Color` must be resolved already.
    pub fn new(mut slots: Vec<Slot>) -> Self {
        slots.sort_by_key(Slot::rank);
        slots.dedup();
        let [perspective, interpolated] = [1, 2].map(|limit| slots.partition_point(|slot| slot.rank().0 < limit));
        let varyings = Self { key: super::cache::key_of(&slots), slots, perspective, interpolated, id_word: None };
        let id = varyings.slots.iter().find(|slot| slot.varying == Varying::PrimitiveId);
        Self { id_word: id.map(|&slot| (varyings.record_word(slot, 0) - record_word::VARYINGS) as u16), ..varyings }
    }

    /// Where a slot is among a vertex's varyings. The flat ones start a new group of four words.
    pub fn position(&self, slot: Slot) -> usize {
        let index = self.slots.binary_search_by_key(&slot.rank(), Slot::rank).expect("the slot is one of these");
        index.checked_sub(self.interpolated).map_or(index, |flat| 4 * self.groups()[0] + flat)
    }

    /// The number of interpolated groups, and of flat ones.
    #[inline]
    pub fn groups(&self) -> [usize; 2] {
        [self.interpolated.div_ceil(4), (self.slots.len() - self.interpolated).div_ceil(4)]
    }

    pub fn words(&self) -> usize {
        4 * self.groups().iter().sum::<usize>()
    }

    /// Where a record has a slot's value at the origin (term 0), or one of its two steps.
    pub fn record_word(&self, slot: Slot, term: usize) -> usize {
        let (position, [interpolated, _]) = (self.position(slot), self.groups());
        record_word::VARYINGS + position + 8 * (position / 4).min(interpolated) + 4 * term
    }
}

#[derive(Debug, Clone, Copy)]
pub struct VertexLayout {
    /// Where the varyings start, for front and for back faces.
    pub varyings: [usize; 2],
    /// Where the words for transform feedback start.
    pub fed_back: usize,
    /// Words from one vertex to the next; a multiple of four.
    pub stride: usize,
}
