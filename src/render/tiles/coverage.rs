//! Turns a shape into the blocks of a tile that it covers.
//!
//! It works on bands of four rows of blocks. A band's 64 blocks first get one bit each, cleared where a single edge
//! excludes the whole block; one loop over the bits then tests the samples. That keeps unpredictable branches few.

use super::{
    BLOCK_HEIGHT, BLOCK_WIDTH, BLOCKS, BLOCKS_ACROSS, Bounds, Edge, Shape, TILE_SIZE, block_at, sample_offset,
};
use crate::ir::{Item, LANES};
use crate::render::SUBPIXEL_BITS;
use crate::render::simd::{Ints, LANE_X, LANE_Y, Simd};

const CAPACITY: usize = 2 * BLOCKS;
const BAND_ROWS: usize = 4;
const BAND_HEIGHT: i32 = BAND_ROWS as i32 * BLOCK_HEIGHT;

const BLOCK_X: [Ints; 2] = [[0, 4, 8, 12, 16, 20, 24, 28], [32, 36, 40, 44, 48, 52, 56, 60]];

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
    #[inline]
    pub fn is_full(&self) -> bool {
        self.len >= CAPACITY - BLOCKS
    }

    #[inline(always)]
    pub fn push(&mut self, item: Item) {
        self.items[self.len % CAPACITY] = item;
        self.len += 1;
    }

    pub fn take(&mut self) -> &[Item] {
        &self.items[..std::mem::take(&mut self.len)]
    }

    /// Adds the blocks of `shape` within `area`, a part of the tile that starts at `origin`. With one sample, it is
    /// at the pixel's centre.
    #[inline(always)]
    pub fn cover<const SAMPLES: usize>(&mut self, simd: impl Simd, shape: &Shape, origin: [i32; 2], area: Bounds) {
        let bounds = shape.bounds().intersect(area);
        let corner = [bounds.min[0] & -BLOCK_WIDTH, bounds.min[1] & -BLOCK_HEIGHT];
        let [width, height] = [bounds.max[0] - corner[0], bounds.max[1] - corner[1]];
        let columns = (u64::MAX << (bounds.min[0] - corner[0])) & (u64::MAX >> (64 - width));
        let mut lines = (u64::MAX << (bounds.min[1] - corner[1])) & (u64::MAX >> (64 - height));
        let every_sample = if SAMPLES == 1 { 1 } else { 0x0101_0101 };
        let row = block_at(corner[0] - origin[0], corner[1] - origin[1]) as u32;
        let mut first =
            Item { record: shape.record, row, args: [(corner[0] | corner[1] << 16) as u32, 0xff * every_sample] };
        let mut edges = TileEdges([TileEdge::<SAMPLES>::ZERO; 3]);
        for (edge, exact) in edges.0.iter_mut().zip(&shape.edges) {
            edge.set(simd, exact, corner);
        }
        if columns & lines == u64::MAX && edges.contain_tile() {
            return self.fill(simd, first);
        }
        let across = (width as u32).div_ceil(BLOCK_WIDTH as u32);
        let (blocks, mut len) = (((1 << across) - 1) * 0x0001_0001_0001_0001, self.len);
        while lines != 0 {
            let rows = (u8::BITS - (lines as u8).leading_zeros()).div_ceil(BLOCK_HEIGHT as u32);
            let mut candidates = blocks & u64::MAX >> (64 - BLOCKS_ACROSS as u32 * rows);
            if across > 2 {
                candidates &= !edges.excluded_blocks(simd);
            }
            while candidates != 0 {
                let index = candidates.trailing_zeros();
                let (column, row) = (index % BLOCKS_ACROSS as u32, index / BLOCKS_ACROSS as u32 % BAND_ROWS as u32);
                let (x, y) = (column * BLOCK_WIDTH as u32, row * BLOCK_HEIGHT as u32);
                let in_bounds = ((columns >> x) as u32 & 0xf) * [0x00, 0x01, 0x10, 0x11][(lines >> y) as usize & 3];
                let coverage = !edges.outside(simd, column as usize, row as usize) & (in_bounds * every_sample);
                self.items[len % CAPACITY] =
                    Item { row: first.row + index, args: [first.args[0] + (x | y << 16), coverage], ..first };
                len += usize::from(coverage != 0);
                candidates &= candidates - 1;
            }
            lines >>= BAND_HEIGHT;
            first.row += (BAND_ROWS * BLOCKS_ACROSS) as u32;
            first.args[0] += (BAND_HEIGHT as u32) << 16;
            edges.next_band(simd);
        }
        self.len = len;
    }

    /// Adds every block of the tile, two at a time.
    #[inline(always)]
    fn fill(&mut self, simd: impl Simd, first: Item) {
        let step = |row: u32, place: i32| bytemuck::must_cast([Item { record: 0, row, args: [place as u32, 0] }; 2]);
        let second = Item { row: first.row + 1, args: [first.args[0] + BLOCK_WIDTH as u32, first.args[1]], ..first };
        let mut pair: Ints = bytemuck::must_cast([first, second]);
        let pairs: &mut [Ints] = bytemuck::cast_slice_mut(&mut self.items[self.len..][..BLOCKS]);
        for row in pairs.chunks_exact_mut(BLOCKS_ACROSS / 2) {
            for slot in row {
                *slot = pair;
                pair = simd.add(pair, step(2, 2 * BLOCK_WIDTH));
            }
            pair = simd.add(pair, step(0, (BLOCK_HEIGHT << 16) - TILE_SIZE));
        }
        self.len += BLOCKS;
    }
}

/// An edge in 32 bits, for whole-pixel steps within one tile.
#[derive(Clone, Copy)]
#[repr(C, align(32))]
struct TileEdge<const SAMPLES: usize> {
    /// The values at the first sample, in the first block of each row of the band.
    rows: [Ints; BAND_ROWS],
    /// The steps to each column of blocks, and to each sample.
    columns: [Ints; 2],
    samples: [i32; SAMPLES],
    slope: [i32; 2],
    /// The largest value in the band's first block.
    best: i32,
}

impl<const SAMPLES: usize> TileEdge<SAMPLES> {
    const ZERO: Self = Self { rows: [[0; _]; _], columns: [[0; _]; _], samples: [0; _], slope: [0; _], best: 0 };

    /// In place, since copying the struct just after it is written stalls the processor.
    #[inline(always)]
    fn set(&mut self, simd: impl Simd, edge: &Edge, corner: [i32; 2]) {
        let mut values = [0; SAMPLES];
        for (sample, value) in values.iter_mut().enumerate() {
            let [x, y] = sample_offset(SAMPLES, sample);
            let exact = edge.at([(corner[0] << SUBPIXEL_BITS) + x, (corner[1] << SUBPIXEL_BITS) + y]);
            // Steps are whole pixels, so the low bits never change a sign; nor can a tile's steps cross the clamp.
            *value = (exact >> SUBPIXEL_BITS).clamp(-1 << 30, 1 << 30) as i32;
        }
        let ([a, b], start) = (edge.slope, values[0]);
        self.slope = edge.slope;
        self.best =
            values.iter().fold(start, |best, &value| best.max(value)) + (a * (BLOCK_WIDTH - 1)).max(0) + b.max(0);
        self.samples.iter_mut().zip(values).for_each(|(step, value)| *step = value - start);
        let (along_x, along_y) = (simd.splat(a), simd.splat(b));
        let mut lanes = simd.add(simd.add(simd.mul(along_x, LANE_X), simd.mul(along_y, LANE_Y)), simd.splat(start));
        for row in &mut self.rows {
            *row = lanes;
            lanes = simd.add(lanes, simd.add(along_y, along_y));
        }
        self.columns[0] = simd.mul(along_x, BLOCK_X[0]);
        self.columns[1] = simd.mul(along_x, BLOCK_X[1]);
    }
}

struct TileEdges<const SAMPLES: usize>([TileEdge<SAMPLES>; 3]);

impl<const SAMPLES: usize> TileEdges<SAMPLES> {
    #[inline(always)]
    fn next_band(&mut self, simd: impl Simd) {
        for edge in &mut self.0 {
            let step = edge.slope[1] * BAND_HEIGHT;
            edge.best += step;
            for row in &mut edge.rows {
                *row = simd.add(*row, simd.splat(step));
            }
        }
    }

    /// One bit for each sample of a block that is outside.
    #[inline(always)]
    fn outside(&self, simd: impl Simd, column: usize, row: usize) -> u32 {
        let mut bits = 0;
        for sample in 0..SAMPLES {
            let mut signs = simd.splat(0);
            for edge in &self.0 {
                let step = edge.columns.as_flattened()[column] + if sample == 0 { 0 } else { edge.samples[sample] };
                signs = simd.or(signs, simd.add(edge.rows[row], simd.splat(step)));
            }
            bits |= simd.signs(signs) << (LANES * sample);
        }
        bits
    }

    /// One bit for each block of the band that is wholly outside some edge.
    #[inline(always)]
    fn excluded_blocks(&self, simd: impl Simd) -> u64 {
        let mut bits = 0;
        for row in 0..BAND_ROWS {
            for half in 0..2 {
                let mut signs = simd.splat(0);
                for edge in &self.0 {
                    let best = edge.best + edge.slope[1] * row as i32 * BLOCK_HEIGHT;
                    signs = simd.or(signs, simd.add(edge.columns[half], simd.splat(best)));
                }
                bits |= u64::from(simd.signs(signs)) << (row * BLOCKS_ACROSS + half * LANES);
            }
        }
        bits
    }

    #[inline(always)]
    fn contain_tile(&self) -> bool {
        self.0.iter().all(|edge| {
            let worst = edge.rows[0][0] + (edge.slope[0].min(0) + edge.slope[1].min(0)) * (TILE_SIZE - 1);
            edge.samples.iter().all(|step| worst + step >= 0)
        })
    }
}

#[cfg(all(test, target_arch = "x86_64"))]
mod tests {
    use super::super::{Bins, Order};
    use super::*;
    use crate::render::simd::{Avx2, Portable};

    #[test]
    fn both_instruction_sets_cover_the_same_samples() {
        let (Some(avx2), mut rng) = (Avx2::detect(), fastrand::Rng::with_seed(1)) else { return };
        let (tile, mut bins, mut covered) = (Bounds { min: [0; 2], max: [TILE_SIZE; 2] }, Bins::default(), 0);
        bins.set_grid([1; 3]).unwrap();
        for _ in 0..500 {
            let edges =
                [(); 3].map(|()| Edge { slope: [(); 2].map(|()| rng.i32(-9999..9999)), offset: rng.i64(0..1 << 27) });
            bins.add_shape(Bounds { min: [rng.i32(0..2) * 9, 0], ..tile }, edges, 0, Order::default());
        }
        for shape in &bins.shapes {
            let (mut plain, mut vector) = (Blocks::default(), Blocks::default());
            plain.cover::<4>(Portable, shape, tile.min, tile);
            vector.cover::<4>(avx2, shape, tile.min, tile);
            covered += plain.len;
            assert_eq!(bytemuck::cast_slice::<_, u32>(plain.take()), bytemuck::cast_slice::<_, u32>(vector.take()));
        }
        assert!(covered > 0);
    }
}
