//! Queued drawing, sorted into square tiles of the target, and its replay.
//!
//! A thread copies a tile into a buffer of its own, runs the tile's commands in order, and copies back what changed.
//! Routines therefore see every format as rows of whole words, and never reach an image's edge.

mod bins;
mod buffer;
mod clear;
mod coverage;
mod held;
mod layout;
mod replay;
mod scene;

pub use bins::{Bins, Bounds, Edge, Order, Shape};
pub use layout::{Access, TileLayout};
pub use scene::Scene;

const TILE_SIZE: i32 = 64;
const BLOCK_WIDTH: i32 = 4;
const BLOCK_HEIGHT: i32 = 2;
const BLOCKS_ACROSS: usize = (TILE_SIZE / BLOCK_WIDTH) as usize;
const BLOCKS: usize = BLOCKS_ACROSS * (TILE_SIZE / BLOCK_HEIGHT) as usize;

/// The index of the block that holds a pixel of the tile.
#[inline(always)]
fn block_at(x: i32, y: i32) -> usize {
    y as usize / BLOCK_HEIGHT as usize * BLOCKS_ACROSS + x as usize / BLOCK_WIDTH as usize
}
