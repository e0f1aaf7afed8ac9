//! Queued drawing, sorted into square tiles of the target, and its replay.
//!
//! A thread copies a tile into a buffer of its own, runs the tile's commands in order, and copies back what changed.
//! Routines therefore see every format as rows of whole words, and never reach an image's edge.

mod bins;
mod blocks;
mod buffer;
mod clear;
mod coverage;
mod early;
mod entry;
mod held;
mod hidden;
mod layout;
mod replay;
mod scene;
mod schedule;
mod shape;
mod small;

pub use bins::Bins;
pub use entry::{Entry, Order, SmallTriangle};
pub use held::Held;
pub use layout::{Access, TileLayout};
pub use scene::{Scene, Sequel};
pub use shape::{Bounds, Edge, Shape};
pub use small::{LineStyle, MAX_POINT_SPAN, PointStyle, SetupRules};

use super::{SAMPLE_POSITIONS, SUBPIXEL_BITS};

const TILE_SIZE: i32 = 64;
pub const BLOCK_WIDTH: i32 = 4;
pub const BLOCK_HEIGHT: i32 = 2;
const BLOCKS_ACROSS: usize = (TILE_SIZE / BLOCK_WIDTH) as usize;
const BLOCKS: usize = BLOCKS_ACROSS * (TILE_SIZE / BLOCK_HEIGHT) as usize;

/// The index of the block that holds a pixel of the tile.
#[inline(always)]
fn block_at(x: i32, y: i32) -> usize {
    y as usize / BLOCK_HEIGHT as usize * BLOCKS_ACROSS + x as usize / BLOCK_WIDTH as usize
}

/// Where a sample is in its pixel, in subpixels. A single one is at the centre.
#[inline(always)]
pub fn sample_offset(samples: usize, sample: usize) -> [i32; 2] {
    let [x, y] = if samples == 1 { [8, 8] } else { SAMPLE_POSITIONS[sample] };
    [x << (SUBPIXEL_BITS - 4), y << (SUBPIXEL_BITS - 4)]
}
