//! Turns a shape into the blocks of a tile that it covers.

use super::{BLOCK_HEIGHT, BLOCK_WIDTH, BLOCKS, Bounds, Shape, block_at};
use crate::ir::{Item, LANES};
use crate::render::simd::non_negative;
use crate::render::{SAMPLE_POSITIONS, SUBPIXEL_BITS};
use std::array::from_fn;

const CAPACITY: usize = 2 * BLOCKS;

/// Blocks that wait for the fragment routine.
pub struct Blocks {
    items: Box<[Item; CAPACITY]>,
    len: usize,
}

impl Default for Blocks {
    fn default() -> Self {
        Self { items: vec![Item::default(); CAPACITY].try_into().expect("the length matches"), len: 0 }
    }
}

impl Blocks {
    /// Whether one more shape might not fit.
    pub fn is_full(&self) -> bool {
        self.len >= CAPACITY - BLOCKS
    }

    pub fn take(&mut self) -> &[Item] {
        &self.items[..std::mem::take(&mut self.len)]
    }

    /// Adds the blocks of `shape` within `area`, a part of the tile that starts at `origin`. With one sample, it is
    /// at the pixel's centre.
    #[inline(always)]
    pub fn cover<const SAMPLES: usize>(&mut self, shape: &Shape, origin: [i32; 2], area: Bounds) {
        let bounds = shape.bounds().intersect(area);
        let [x0, y0] = [bounds.min[0] - origin[0], bounds.min[1] - origin[1]];
        let [x1, y1] = [bounds.max[0] - origin[0], bounds.max[1] - origin[1]];
        let columns = (u64::MAX << x0) & (u64::MAX >> (64 - x1));
        let (left, bottom) = (x0 & -BLOCK_WIDTH, y0 & -BLOCK_HEIGHT);
        let across = (x1 - left + BLOCK_WIDTH - 1) as u32 / BLOCK_WIDTH as u32;
        let edges = TileEdges::<SAMPLES>::new(shape, [origin[0] + left, origin[1] + bottom]);
        let is_wide = across > 3;
        let is_inside = is_wide && edges.contain([x1 - left, y1 - bottom]);
        let (mut len, mut y) = (self.len, bottom);
        while y < y1 {
            let rows = if y >= y0 { 0x01 } else { 0 } | if y + 1 < y1 { 0x10 } else { 0 };
            let mut emit = |block: u32, inside: u32| {
                let x = left + block as i32 * BLOCK_WIDTH;
                let coverage =
                    inside & ((columns >> x) as u32 & 0xf) * rows * if SAMPLES == 1 { 1 } else { 0x0101_0101 };
                let place = (origin[0] + x) as u32 | ((origin[1] + y) as u32) << 16;
                self.items[len % CAPACITY] =
                    Item { record: shape.record, row: block_at(x, y) as u32, args: [place, coverage] };
                len += usize::from(coverage != 0);
            };
            if is_inside {
                (0..across).for_each(|block| emit(block, u32::MAX));
            } else {
                let mut candidates =
                    ((1 << across) - 1) & if is_wide { edges.candidates(y - bottom) } else { u32::MAX };
                while candidates != 0 {
                    let block = candidates.trailing_zeros();
                    emit(block, edges.inside([block as i32 * BLOCK_WIDTH, y - bottom]));
                    candidates &= candidates - 1;
                }
            }
            y += BLOCK_HEIGHT;
        }
        self.len = len;
    }
}

/// A shape's edges in 32 bits, for whole-pixel steps from a corner within one tile.
struct TileEdges<const SAMPLES: usize> {
    slopes: [[i32; 2]; 3],
    /// For each edge, at each sample of the corner pixel.
    corner: [[i32; SAMPLES]; 3],
    /// For each edge, the steps from a block's corner to its lanes.
    lanes: [[i32; LANES]; 3],
}

impl<const SAMPLES: usize> TileEdges<SAMPLES> {
    #[inline(always)]
    fn new(shape: &Shape, corner: [i32; 2]) -> Self {
        let mut edges = Self { slopes: [[0; 2]; 3], corner: [[0; SAMPLES]; 3], lanes: [[0; LANES]; 3] };
        for (index, edge) in shape.edges.iter().enumerate() {
            for (sample, position) in SAMPLE_POSITIONS.iter().enumerate().take(SAMPLES) {
                let [x, y] = if SAMPLES == 1 { [8, 8] } else { *position };
                let value =
                    edge.at([(corner[0] * 16 + x) << (SUBPIXEL_BITS - 4), (corner[1] * 16 + y) << (SUBPIXEL_BITS - 4)]);
                // Steps are whole pixels, so the low bits never change a sign; nor can a tile's steps cross the clamp.
                edges.corner[index][sample] = (value >> SUBPIXEL_BITS).clamp(-1 << 30, 1 << 30) as i32;
            }
            let [a, b] = edge.slope;
            edges.slopes[index] = edge.slope;
            for lane in 0..LANES {
                edges.lanes[index][lane] =
                    a.wrapping_mul(lane as i32 % 4).wrapping_add(b.wrapping_mul(lane as i32 / 4));
            }
        }
        edges
    }

    /// The coverage bits of the block at an offset from the corner.
    #[inline(always)]
    fn inside(&self, [x, y]: [i32; 2]) -> u32 {
        let mut bits = 0;
        for sample in 0..SAMPLES {
            let mut signs = [0; LANES];
            for (edge, [a, b]) in self.slopes.into_iter().enumerate() {
                let base = self.corner[edge][sample] + a * x + b * y;
                signs = from_fn(|lane| signs[lane] | base.wrapping_add(self.lanes[edge][lane]));
            }
            bits |= non_negative(signs) << (LANES * sample);
        }
        bits
    }

    /// One bit for each block of a row that no single edge excludes.
    #[inline(always)]
    fn candidates(&self, y: i32) -> u32 {
        let mut signs = [[0; LANES]; 2];
        for (edge, [a, b]) in self.slopes.into_iter().enumerate() {
            let best_sample = self.corner[edge].into_iter().fold(i32::MIN, i32::max);
            let best = best_sample + b * y + (a * (BLOCK_WIDTH - 1)).max(0) + b.max(0);
            for (half, signs) in signs.iter_mut().enumerate() {
                let step = |lane: usize| a.wrapping_mul((half * LANES + lane) as i32 * BLOCK_WIDTH);
                *signs = from_fn(|lane| signs[lane] | best.wrapping_add(step(lane)));
            }
        }
        non_negative(signs[0]) | non_negative(signs[1]) << LANES
    }

    /// Whether a rectangle at the corner is wholly inside.
    #[inline(always)]
    fn contain(&self, [width, height]: [i32; 2]) -> bool {
        self.slopes.iter().zip(&self.corner).all(|(&[a, b], samples)| {
            samples.iter().all(|value| value + (a * (width - 1)).min(0) + (b * (height - 1)).min(0) >= 0)
        })
    }
}
