//! Turns a shape into the blocks of a tile that it covers.
//!
//! Each lane takes a row of pixels, and finds the column at which each edge crosses it.

use super::blocks::{Blocks, PATCH, ROW_PAIRS};
use super::{BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, Edge, Shape, TILE_SIZE, sample_offset};
use crate::render::SUBPIXEL_BITS;
use crate::render::simd::{Floats, Ints, Simd};

/// Adds the blocks of `shape` within `area`, a part of one tile. A single sample is at the pixel's centre.
#[inline(always)]
pub fn cover<S: Simd, const SAMPLES: usize>(simd: S, shape: &Shape, area: Bounds, record: u32, blocks: &mut Blocks) {
    let Bounds { min, max } = shape.bounds().intersect(area);
    let corner = [min[0] & -BLOCK_WIDTH, min[1] & -BLOCK_HEIGHT];
    let [a, b, c] = &shape.edges;
    let edges = [TileEdge::<SAMPLES>::new(a, corner), TileEdge::new(b, corner), TileEdge::new(c, corner)];
    if (max[0] - min[0]) * (max[1] - min[1]) == TILE_SIZE * TILE_SIZE && edges.iter().all(|edge| edge.contains_tile) {
        return blocks.add_tile(simd, corner, record, u32::MAX >> (32 - 8 * SAMPLES));
    }
    let (left, right) = (simd.splat(min[0] - corner[0]), simd.splat(max[0] - corner[0]));
    let mut up = 0;
    while corner[1] + up < max[1] {
        let mut spans = [[[left, right]; 2]; SAMPLES];
        for (sample, pair) in spans.iter_mut().enumerate() {
            for (upper, span) in (0..).zip(pair) {
                let rows = simd.ints(ROW_PAIRS) * BLOCK_HEIGHT + (up + upper);
                let is_outside = (rows - (min[1] - corner[1])) | (simd.splat(max[1] - corner[1] - 1) - rows);
                span[0] = left | is_outside.sign_mask() & TILE_SIZE;
                for edge in edges.iter().filter(|edge| !edge.contains_tile) {
                    edge.narrow(simd, span, rows, sample);
                }
            }
        }
        let mut along = 0;
        while corner[0] + along < max[0] {
            let mut patch = [[left; 2]; SAMPLES];
            for (row, [first, end]) in patch.as_flattened_mut().iter_mut().zip(spans.as_flattened()) {
                *row = columns_from(simd, *first - along) & (columns_from(simd, *end - along) ^ -1);
            }
            blocks.add_patch(patch, [corner[0] + along, corner[1] + up], record);
            along += PATCH[0];
        }
        up += PATCH[1];
    }
}

/// The bits of a patch's row from column `first` on.
#[inline(always)]
pub fn columns_from<S: Simd>(simd: S, first: Ints<S>) -> Ints<S> {
    simd.splat(-1) << first.max(simd.splat(0))
}

/// An edge in 32 bits, for whole-pixel steps within one tile.
struct TileEdge<const SAMPLES: usize> {
    /// In the first pixel.
    values: [i32; SAMPLES],
    slope: [i32; 2],
    /// How far to the right a unit of value moves the crossing.
    shift: f32,
    contains_tile: bool,
}

impl<const SAMPLES: usize> TileEdge<SAMPLES> {
    #[inline(always)]
    fn new(edge: &Edge, corner: [i32; 2]) -> Self {
        let mut values = [0; SAMPLES];
        for (sample, value) in values.iter_mut().enumerate() {
            let [x, y] = sample_offset(SAMPLES, sample);
            let exact = edge.at([(corner[0] << SUBPIXEL_BITS) + x, (corner[1] << SUBPIXEL_BITS) + y]);
            // Steps are whole pixels, so the low bits never change a sign; nor can a tile's steps cross the clamp.
            *value = (exact >> SUBPIXEL_BITS).clamp(-1 << 30, 1 << 30) as i32;
        }
        let ([a, b], least) = (edge.slope, values.into_iter().fold(i32::MAX, i32::min));
        let contains_tile = least + (a.min(0) + b.min(0)) * (TILE_SIZE - 1) >= 0;
        Self { values, slope: edge.slope, shift: -1.0 / a as f32, contains_tile }
    }

    /// Cuts what is outside the edge from each row's span: its first column, and the one after its last.
    #[inline(always)]
    fn narrow<S: Simd>(&self, simd: S, [first, end]: &mut [Ints<S>; 2], rows: Ints<S>, sample: usize) {
        let values = rows * self.slope[1] + self.values[sample];
        // Floats find the column nearest to the crossing, and integers its side. A level edge crosses at infinity.
        let estimate = (values.to_floats() + 0.5) * self.shift + 0.5;
        let nearest = estimate.max(Floats::splat(simd, 0.0)).min(Floats::splat(simd, TILE_SIZE as f32)).to_ints();
        let (is_outside, is_right_side) = ((values + nearest * self.slope[0]).sign_mask(), self.slope[0] >> 31);
        let boundary = nearest - (is_outside ^ is_right_side);
        *first = first.max(boundary & !is_right_side);
        *end = end.min(boundary | !is_right_side & TILE_SIZE);
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Bins, Order, block_at};
    use super::*;
    use crate::render::simd::{Portable, with_simd};

    fn covered_samples(simd: impl Simd, shape: &Shape, tile: Bounds) -> Vec<(u32, u32)> {
        let mut blocks = Blocks::default();
        cover::<_, 4>(simd, shape, tile, 0, &mut blocks);
        let bits =
            |row: u32, coverage: u32| (0..32).filter(move |bit| coverage >> bit & 1 == 1).map(move |bit| (row, bit));
        let mut samples: Vec<_> = blocks.take().0.iter().flat_map(|item| bits(item.row, item.args[1])).collect();
        samples.sort_unstable();
        samples
    }

    #[test]
    fn both_instruction_sets_cover_the_samples_inside_the_edges() {
        let (tile, rng) = (Bounds { min: [0; 2], max: [TILE_SIZE; 2] }, &mut fastrand::Rng::with_seed(1));
        let (mut bins, mut total) = (Bins::default(), 0);
        bins.set_grid([1; 3]).unwrap();
        for _ in 0..300 {
            let edges = [(); 3].map(|()| {
                let slope = [(); 2].map(|()| rng.i32(-6 << 20..6 << 20) >> rng.u8(0..28));
                let through = [(); 2].map(|()| rng.i32(-999..20000) & -1 << rng.u8(0..8));
                Edge { slope, offset: rng.i64(-1..=0) - Edge { slope, offset: 0 }.at(through) }
            });
            let [min, max] = [[0, 0, 9, 3], [64, 64, 50, 21]].map(|ends| [(); 2].map(|()| ends[rng.usize(..4)]));
            bins.add_shape(Bounds { min, max }, edges, 0, Order::default());
        }
        for shape in &bins.shapes {
            let (Bounds { min, max }, mut expected) = (shape.bounds(), Vec::new());
            for (x, y, sample) in (0..4 << 12).map(|index| (index & 63, index >> 6 & 63, index >> 12)) {
                let [right, up] = sample_offset(4, sample as usize);
                let is_inside = shape.edges.iter().all(|edge| edge.at([256 * x + right, 256 * y + up]) >= 0);
                if is_inside && (min[0]..max[0]).contains(&x) && (min[1]..max[1]).contains(&y) {
                    expected.push((block_at(x, y) as u32, (8 * sample + y % 2 * 4 + x % 4) as u32));
                }
            }
            expected.sort_unstable();
            total += expected.len();
            assert!(covered_samples(Portable, shape, tile) == expected, "{:?}", shape.edges);
            assert!(with_simd!(|simd| covered_samples(simd, shape, tile)) == expected, "{:?}", shape.edges);
        }
        assert!(total > 100_000);
    }
}
