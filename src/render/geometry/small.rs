//! The coverage of a small triangle, found during set-up. It then needs no shape, and no record if it covers nothing.

use crate::render::SUBPIXEL_BITS;
use crate::render::simd::{LANE_X, LANE_Y, Simd};
use crate::render::tiles::{BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, Edge, sample_offset};

/// A patch is two blocks across and four up: one bit of a word for each pixel.
const PATCH: i32 = 8;

/// Up to two patches, side by side or one above the other.
#[derive(Default)]
pub struct Small {
    corners: [[i32; 2]; 2],
    /// For each sample, a byte for each block.
    covered: [[u64; 2]; 4],
    by_sample: bool,
}

#[inline(always)]
fn aligned(bounds: Bounds) -> ([i32; 2], [i32; 2]) {
    let corner = [bounds.min[0] & -BLOCK_WIDTH, bounds.min[1] & -BLOCK_HEIGHT];
    (corner, [bounds.max[0] - corner[0], bounds.max[1] - corner[1]])
}

impl Small {
    #[inline(always)]
    pub fn fits(bounds: Bounds) -> bool {
        let (_, [width, height]) = aligned(bounds);
        (width.min(height) <= PATCH) & (width.max(height) <= 2 * PATCH)
    }

    /// `bounds` are those of the whole counter-clockwise triangle. Returns whether it covers anything.
    #[inline(always)]
    pub fn find(&mut self, simd: impl Simd, triangle: [[i32; 2]; 3], bounds: Bounds, by_sample: bool) -> bool {
        let ([x, y], [width, height]) = aligned(bounds);
        self.corners = [[x, y], if width > PATCH { [x + PATCH, y] } else { [x, y + PATCH] }];
        self.by_sample = by_sample;
        let (samples, mut any) = (if by_sample { 4 } else { 1 }, 0);
        for index in 0..1 + usize::from(width.max(height) > PATCH) {
            for sample in 0..samples {
                let ([x, y], [right, up]) = (self.corners[index], sample_offset(samples, sample));
                self.covered[sample][index] =
                    patch(simd, triangle, [(x << SUBPIXEL_BITS) + right, (y << SUBPIXEL_BITS) + up]);
                any |= self.covered[sample][index];
            }
        }
        any != 0
    }

    /// Calls `visit` with the corner and the coverage of each block that has some.
    #[inline(always)]
    pub fn for_each_block(&self, mut visit: impl FnMut([i32; 2], u32)) {
        for (index, [x, y]) in self.corners.into_iter().enumerate() {
            let mut left = self.covered.iter().fold(0, |any, sample| any | sample[index]);
            while left != 0 {
                let block = left.trailing_zeros() as i32 / 8;
                let byte =
                    |sample: usize| u32::from((self.covered[sample][index] >> (8 * block)) as u8) << (8 * sample);
                let coverage = byte(0) | if self.by_sample { byte(1) | byte(2) | byte(3) } else { 0 };
                visit([x + (block & 1) * BLOCK_WIDTH, y + (block >> 1) * BLOCK_HEIGHT], coverage);
                left &= !(0xff << (8 * block));
            }
        }
    }
}

/// The pixels of a patch whose sample is inside. `start` is that sample in the first pixel.
#[inline(always)]
fn patch(simd: impl Simd, triangle: [[i32; 2]; 3], start: [i32; 2]) -> u64 {
    let relative = |corner: usize| [triangle[corner % 3][0] - start[0], triangle[corner % 3][1] - start[1]];
    let mut signs = [simd.splat(0); 8];
    for corner in 0..3 {
        // The corners are close, so the values fit 32 bits.
        let Edge { slope: [a, b], offset } = Edge::between(relative(corner), relative(corner + 1));
        let steps = simd.add(simd.mul(simd.splat(a), LANE_X), simd.mul(simd.splat(b), LANE_Y));
        let mut lanes = simd.add(steps, simd.splat(offset as i32 >> SUBPIXEL_BITS));
        for [left, right] in signs.as_chunks_mut().0 {
            *left = simd.or(*left, lanes);
            *right = simd.or(*right, simd.add(lanes, simd.splat(a * BLOCK_WIDTH)));
            lanes = simd.add(lanes, simd.splat(b * BLOCK_HEIGHT));
        }
    }
    let mut outside = 0;
    for (block, signs) in signs.into_iter().enumerate() {
        outside |= u64::from(simd.signs(signs)) << (8 * block);
    }
    !outside
}
