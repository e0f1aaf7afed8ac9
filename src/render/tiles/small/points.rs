//! A batch of small points. Each is queued as its place in the tile, size, depth and 1 / w, then its varyings.

use super::batch::{Pair, to_pixels};
use super::{BATCH, HALF, ONE, Setting};
use crate::render::pipeline::{Class, RecordLayout};
use crate::render::simd::{Floats, Ints, Simd, with_simd};
use crate::render::tiles::blocks::{Blocks, PATCH, ROW_PAIRS};
use crate::render::tiles::coverage::columns_from;
use crate::render::tiles::{BLOCK_HEIGHT, BLOCK_WIDTH, BLOCKS_ACROSS, TILE_SIZE, sample_offset};
use crate::render::{MAX_POINT_SIZE, SUBPIXEL_BITS};
use bytemuck::must_cast;

/// The pixels that a small point may span each way. A batch then has no more blocks than a tile.
pub const MAX_POINT_SPAN: i32 = 18;

#[derive(Clone, Copy, PartialEq)]
pub enum PointStyle {
    Aliased,
    Sprite,
    /// Half a pixel larger, for the pixels that it partly covers.
    Round,
}

impl PointStyle {
    /// The size that is drawn for one that was asked for.
    #[inline(always)]
    pub fn sizes<S: Simd>(self, simd: S, sizes: Floats<S>) -> Floats<S> {
        let (zero, one) = (Floats::splat(simd, 0.0), Floats::splat(simd, 1.0));
        let sizes = sizes.max(zero).min(Floats::splat(simd, MAX_POINT_SIZE));
        match self {
            Self::Aliased => sizes.round().to_floats().max(one),
            Self::Sprite => sizes.max(one),
            Self::Round => Floats::from_bits(sizes.bits().greater(zero.bits()).select(sizes.bits(), one.bits())),
        }
    }

    /// The lower left and the upper right corner, in subpixels.
    #[inline(always)]
    pub fn squares<S: Simd>(self, [x, y]: Pair<S>, sizes: Floats<S>) -> [Pair<S>; 2] {
        let reach = (sizes * HALF as f32).to_ints() + if self == Self::Round { HALF } else { 0 };
        let (x, y) = (x + i32::from(self == Self::Aliased), y + i32::from(self == Self::Aliased));
        [[x - reach, y - reach], [x + reach, y + reach]]
    }
}

#[inline(never)]
pub fn cover<const SAMPLES: usize>(setting: &Setting, first: usize, count: usize, blocks: &mut Blocks) {
    with_simd!(|simd| cover_with::<_, SAMPLES>(simd, setting, first, count.min(BATCH), blocks));
}

#[inline(always)]
fn cover_with<S: Simd, const SAMPLES: usize>(
    simd: S,
    setting: &Setting,
    first: usize,
    count: usize,
    blocks: &mut Blocks,
) {
    let (Setting { rules, tile, area, .. }, stride) = (*setting, setting.rules.point_groups());
    let (points, mut heads) = (&setting.groups[first..][..count * stride], [[0; 4]; BATCH]);
    for (lane, head) in heads.iter_mut().enumerate() {
        *head = must_cast(points[lane.min(count - 1) * stride]);
    }
    let [place, size, depth, inverse_w] = Ints::from_groups(simd, heads);
    let (x, y, sizes) = (((place << 16) >> 16) + tile[0] * ONE, (place >> 16) + tile[1] * ONE, Floats::from_bits(size));
    let (left, bottom) = (to_pixels(x) - sizes * 0.5 - 0.5, to_pixels(y) - sizes * 0.5 - 0.5);
    let (step, zero) = ((Floats::splat(simd, 1.0) / sizes).bits(), simd.splat(0));
    let heads = [
        Ints::to_groups([left.bits(), bottom.bits(), step, zero]),
        Ints::to_groups([zero, step, (Floats::from_bits(depth) + 0.0).bits(), zero]),
        Ints::to_groups([zero, inverse_w, inverse_w, inverse_w]),
        Ints::to_groups([simd.splat(Class::Point as i32), zero, zero, size]),
    ];
    let (first_record, mut rest) = blocks.add_records(count * rules.record.groups());
    for lane in 0..count {
        let record = rest.split_off_mut(..rules.record.groups()).expect("each has a record");
        let (head, varyings) = record.split_first_chunk_mut::<{ RecordLayout::HEAD }>().expect("it has a head");
        for (group, lanes) in head.iter_mut().zip(&heads) {
            *group = must_cast(lanes[lane]);
        }
        let own = &points[lane * stride + 1..];
        rules.record.write_varyings(varyings, [own; 3], own);
    }
    let (limits, [low, high]) = (area.intersect(rules.limits), rules.point.squares([x, y], sizes));
    let (mut corner, mut spans) = ([zero; 2], [[zero; 2]; SAMPLES]);
    for axis in 0..2 {
        let (min, max) = (simd.splat(limits.min[axis]), simd.splat(limits.max[axis]));
        let lowest = (low[axis] + if SAMPLES == 1 { HALF - 1 } else { 0 }) >> SUBPIXEL_BITS as i32;
        corner[axis] = lowest.max(min) & -[BLOCK_WIDTH, BLOCK_HEIGHT][axis];
        for (sample, spans) in spans.iter_mut().enumerate() {
            let lead = ONE - 1 - sample_offset(SAMPLES, sample)[axis];
            let start = ((low[axis] + lead) >> SUBPIXEL_BITS as i32).max(min) - corner[axis];
            let end = ((high[axis] + lead) >> SUBPIXEL_BITS as i32).min(max) - corner[axis];
            spans[axis] = columns_from(simd, start) & (columns_from(simd, end) ^ -1);
        }
    }
    let records = simd.ints([0, 1, 2, 3, 4, 5, 6, 7]) * (4 * rules.record.groups() as i32) + first_record as i32;
    let (squares, mut beyond) = (Squares { simd, count, records, corner, spans }, zero);
    for [columns, rows] in spans {
        beyond = beyond | columns >> (2 * BLOCK_WIDTH) | rows >> (2 * BLOCK_HEIGHT);
    }
    if beyond.set_bytes() == 0 { squares.add_four_blocks(blocks) } else { squares.add_patches(blocks) }
}

struct Squares<S, const SAMPLES: usize> {
    simd: S,
    count: usize,
    records: Ints<S>,
    /// Of the first block.
    corner: Pair<S>,
    /// For each sample, a bit for each column and each row that is covered, from the corner on.
    spans: [Pair<S>; SAMPLES],
}

impl<S: Simd, const SAMPLES: usize> Squares<S, SAMPLES> {
    /// For points within two blocks each way. How many they touch is as good as random, so nothing branches on it.
    #[inline(always)]
    fn add_four_blocks(&self, blocks: &mut Blocks) {
        let ([x, y], mut items) = (self.corner, [[[0i32; 4]; BATCH]; 4]);
        let first_row = ((y & (TILE_SIZE - 1)) >> 1) * BLOCKS_ACROSS as i32 + ((x & (TILE_SIZE - 1)) >> 2);
        for (index, items) in (0..).zip(&mut items) {
            let (right, up, mut coverage) = (index % 2, index / 2, self.simd.splat(0));
            for (sample, &[columns, rows]) in (0..).zip(&self.spans) {
                let (columns, rows) = (columns >> (right * BLOCK_WIDTH) & 15, rows >> (up * BLOCK_HEIGHT));
                let lanes = columns & (rows << 31).sign_mask() | columns << BLOCK_WIDTH & (rows << 30).sign_mask();
                coverage = coverage | lanes << (8 * sample);
            }
            let place = (x + right * BLOCK_WIDTH) | (y + up * BLOCK_HEIGHT) << 16;
            *items = Ints::to_groups([self.records, first_row + (up * BLOCKS_ACROSS as i32 + right), place, coverage]);
        }
        blocks.add_covered(bytemuck::must_cast_ref(&items), self.count);
    }

    #[inline(always)]
    fn add_patches(&self, blocks: &mut Blocks) {
        let (simd, [x, y]) = (self.simd, self.corner);
        let to_sign = simd.splat(31) - simd.ints(ROW_PAIRS) * BLOCK_HEIGHT;
        for lane in 0..self.count.min(BATCH) {
            let (all_rows, mut up) = (self.spans.iter().fold(0, |all, [_, rows]| all | rows.0[lane]), 0);
            while up < 2 * PATCH[1] && all_rows >> up != 0 {
                let mut patch = [[x; 2]; SAMPLES];
                for (pair, [columns, rows]) in patch.iter_mut().zip(&self.spans) {
                    let (columns, rows) = (columns.0[lane], simd.splat(rows.0[lane] >> up));
                    *pair = [(rows << to_sign).sign_mask() & columns, (rows << (to_sign - 1)).sign_mask() & columns];
                }
                blocks.add_patch(patch, [x.0[lane], y.0[lane] + up], self.records.0[lane] as u32);
                up += PATCH[1];
            }
        }
    }
}
