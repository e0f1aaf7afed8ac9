//! The first argument of the items of the stages before the rasteriser.

use crate::ir::{I32, LANES, io, memory};

const LANE_BITS: i32 = 4;

/// For an item with work in its first `lanes` lanes, of a stage whose own regions start at `first_region`.
#[inline]
pub fn item_argument(lanes: usize, first_region: usize) -> u32 {
    (first_region << LANE_BITS | lanes.min(LANES)) as u32
}

/// Keeps the lanes without work from writing to memory.
pub(super) fn mute_spare_lanes() {
    memory::mute(io::lane().ge(io::arg(0) & ((1 << LANE_BITS) - 1)));
}

pub(super) fn own_region(index: i32) -> I32 {
    io::arg(0).unsigned_shr(LANE_BITS) + index
}
