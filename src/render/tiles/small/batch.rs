//! What batches of small triangles and of lines have in common: their vertices, their records, and their coverage.

use super::{BATCH, Setting};
use crate::render::SUBPIXEL_BITS;
use crate::render::pipeline::RecordLayout;
use crate::render::simd::{Floats, Ints, Simd};
use crate::render::tiles::blocks::{Blocks, PATCH, ROW_PAIRS};
use crate::render::tiles::coverage::columns_from;
use crate::render::tiles::{SmallTriangle, sample_offset};
use bytemuck::must_cast;

#[derive(Clone, Copy)]
pub struct Corner<S> {
    pub x: Ints<S>,
    pub y: Ints<S>,
    pub depth: Floats<S>,
    pub inverse_w: Floats<S>,
}

impl<S: Simd> Corner<S> {
    #[inline(always)]
    fn new(simd: S, heads: [[i32; 4]; BATCH]) -> Self {
        let [x, y, depth, inverse_w] = Ints::from_groups(simd, heads);
        Self { x, y, depth: Floats::from_bits(depth), inverse_w: Floats::from_bits(inverse_w) }
    }

    #[inline(always)]
    pub fn position(self) -> Pair<S> {
        [self.x, self.y]
    }
}

/// Along x and y.
pub type Pair<S> = [Ints<S>; 2];

/// Where `slope[0] * (x - through[0]) + slope[1] * (y - through[1]) + offset` is not negative, in subpixels.
#[derive(Clone, Copy)]
pub struct Side<S> {
    pub slope: Pair<S>,
    pub through: Pair<S>,
    pub offset: Ints<S>,
}

impl<S: Simd> Side<S> {
    /// As `Edge::between`, turned around in the lanes of `flip`.
    #[inline(always)]
    pub fn between(simd: S, from: Pair<S>, to: Pair<S>, flip: Ints<S>) -> Self {
        let slope = [((from[1] - to[1]) ^ flip) - flip, ((to[0] - from[0]) ^ flip) - flip];
        let is_inclusive = (slope[0] - slope[1].greater(simd.splat(0))).greater(simd.splat(0));
        Self { slope, through: from, offset: is_inclusive ^ -1 }
    }
}

/// A line's third corner is its first.
pub struct Batch<'a, S, const LINES: bool> {
    pub simd: S,
    setting: &'a Setting<'a>,
    entries: &'a [SmallTriangle],
    pub corners: [Corner<S>; 3],
    /// The first word of each entry.
    pub tags: Ints<S>,
    /// Of each entry's patch.
    origin: Pair<S>,
}

impl<'a, S: Simd, const LINES: bool> Batch<'a, S, LINES> {
    #[inline(always)]
    fn vertices_of(entry: &SmallTriangle) -> [u32; 3] {
        let [_, from, to] = entry.corners;
        if LINES { [from, to, from] } else { entry.corners }
    }

    /// There are one to [`BATCH`] entries. Spare lanes repeat the last.
    #[inline(always)]
    pub fn load(simd: S, setting: &'a Setting<'a>, entries: &'a [SmallTriangle]) -> Self {
        let (mut heads, mut words) = ([[[0; 4]; BATCH]; 3], [[0; 4]; BATCH]);
        for lane in 0..BATCH {
            let entry = &entries[lane.min(entries.len() - 1)];
            for (heads, vertex) in heads.iter_mut().zip(Self::vertices_of(entry)) {
                heads[lane] = must_cast(setting.groups[vertex as usize]);
            }
            words[lane] = must_cast(*entry);
        }
        let corners = [Corner::new(simd, heads[0]), Corner::new(simd, heads[1]), Corner::new(simd, heads[2])];
        let [tags, _, _, patch] = Ints::from_groups(simd, words);
        let origin = [(patch & 0xff) + setting.tile[0], (patch >> 8 & 0xff) + setting.tile[1]];
        Self { simd, setting, entries, corners, tags, origin }
    }

    /// Returns where the first starts. `last` has the words from the class on; see `record_word`.
    #[inline(always)]
    pub fn add_records(
        &self,
        [[ux, uy], [vx, vy]]: [[Floats<S>; 2]; 2],
        depth_offset: Floats<S>,
        last: [Ints<S>; 4],
        blocks: &mut Blocks,
    ) -> u32 {
        let (Setting { rules, groups, .. }, [a, b, c]) = (*self.setting, self.corners);
        let (first, records) = blocks.add_records(self.entries.len() * rules.record.groups());
        let (x, y) = (to_pixels(a.x) - 0.5, to_pixels(a.y) - 0.5);
        let (depth, to_b, to_c) = (a.depth + depth_offset, b.depth - a.depth, c.depth - a.depth);
        let (depth_x, depth_y) = (ux * to_b + vx * to_c, uy * to_b + vy * to_c);
        let heads = [
            Ints::to_groups([x.bits(), y.bits(), ux.bits(), uy.bits()]),
            Ints::to_groups([vx.bits(), vy.bits(), depth.bits(), depth_x.bits()]),
            Ints::to_groups([depth_y.bits(), a.inverse_w.bits(), b.inverse_w.bits(), c.inverse_w.bits()]),
            Ints::to_groups(last),
        ];
        let stride = rules.vertex_groups() as i32;
        // From the start of a vertex to the varyings of the side that shows.
        let skipped = (last[0].sign_mask() & if rules.is_two_sided { stride / 2 } else { 0 }) + 1;
        let mut rest = records;
        for (lane, entry) in (0..BATCH).zip(self.entries) {
            let record = rest.split_off_mut(..rules.record.groups()).expect("each has a record");
            let (head, varyings) = record.split_first_chunk_mut::<{ RecordLayout::HEAD }>().expect("it has a head");
            for (group, lanes) in head.iter_mut().zip(&heads) {
                *group = must_cast(lanes[lane]);
            }
            let of = |vertex: u32| &groups[(vertex + skipped.0[lane] as u32) as usize..];
            let [a, b, c] = Self::vertices_of(entry);
            let provoking = a.wrapping_add_signed(i32::from(entry.provoking) * stride);
            rules.record.write_varyings(varyings, [of(a), of(b), of(c)], of(provoking));
        }
        first
    }

    /// Adds the blocks that have a sample inside all the sides, among the pixels from `min` up to `max`.
    #[inline(always)]
    pub fn add_blocks<const SAMPLES: usize, const SIDES: usize>(
        &self,
        sides: [Side<S>; SIDES],
        [min, max]: [Pair<S>; 2],
        first_record: u32,
        blocks: &mut Blocks,
    ) {
        let (simd, [x, y], rules) = (self.simd, self.origin, self.setting.rules);
        let limits = self.setting.area.intersect(rules.limits);
        let columns = columns_from(simd, min[0].max(simd.splat(limits.min[0])) - x)
            & (columns_from(simd, max[0].min(simd.splat(limits.max[0])) - x) ^ -1);
        // A bit for each row that matters, from the highest down.
        let rows = columns_from(simd, y + 32 - max[1].min(simd.splat(limits.max[1])))
            & (columns_from(simd, y + 32 - min[1].max(simd.splat(limits.min[1]))) ^ -1);
        let mut halves = [[[[[0; 4]; BATCH]; 2]; 2]; SAMPLES];
        for (sample, halves) in halves.iter_mut().enumerate() {
            let rows = self.rows(&sides, sample_offset(SAMPLES, sample), columns, rows);
            for (upper, halves) in halves.iter_mut().enumerate() {
                let row = |lane: usize| rows[2 * ROW_PAIRS[lane] as usize + upper];
                *halves = [
                    Ints::to_groups([row(0), row(1), row(2), row(3)]),
                    Ints::to_groups([row(4), row(5), row(6), row(7)]),
                ];
            }
        }
        for lane in 0..self.entries.len().min(BATCH) {
            let mut patch = [[x; 2]; SAMPLES];
            for (rows, [low, high]) in patch.as_flattened_mut().iter_mut().zip(halves.as_flattened()) {
                *rows = simd.ints(simd.join(high[lane], low[lane]));
            }
            blocks.add_patch(patch, [x.0[lane], y.0[lane]], first_record + (4 * rules.record.groups() * lane) as u32);
        }
    }

    /// For each row of the patches, the pixels whose `sample` is inside.
    #[inline(always)]
    fn rows<const SIDES: usize>(
        &self,
        sides: &[Side<S>; SIDES],
        sample: [i32; 2],
        columns: Ints<S>,
        mut rows_left: Ints<S>,
    ) -> [Ints<S>; PATCH[1] as usize] {
        let (simd, [x, y]) = (self.simd, self.origin);
        let start = [(x << SUBPIXEL_BITS as i32) + sample[0], (y << SUBPIXEL_BITS as i32) + sample[1]];
        let mut edges = [RowEdge::new(simd, &sides[0], start); SIDES];
        for index in 1..SIDES {
            edges[index] = RowEdge::new(simd, &sides[index], start);
        }
        let mut rows = [simd.splat(0); _];
        for row in &mut rows {
            if rows_left.set_bytes() == 0 {
                break;
            }
            *row = columns & rows_left.sign_mask();
            for edge in &mut edges {
                *row = *row & edge.next_row(simd);
            }
            rows_left = rows_left + rows_left;
        }
        rows
    }
}

#[inline(always)]
pub fn to_pixels<S: Simd>(subpixels: Ints<S>) -> Floats<S> {
    subpixels.to_floats() * (1.0 / super::ONE as f32)
}

/// A side, as the column at which it crosses each row.
#[derive(Clone, Copy)]
struct RowEdge<S> {
    /// Half a unit off the integers, so that the crossing is too far from a column for rounding to carry it over.
    value: Floats<S>,
    step: Floats<S>,
    shift: Floats<S>,
    is_right_side: Ints<S>,
}

impl<S: Simd> RowEdge<S> {
    #[inline(always)]
    fn new(simd: S, &Side { slope: [along_x, along_y], through, offset }: &Side<S>, start: Pair<S>) -> Self {
        let value = along_x * (start[0] - through[0]) + along_y * (start[1] - through[1]) + offset;
        Self {
            value: ((value >> SUBPIXEL_BITS as i32) - along_x).to_floats() + 0.5,
            step: along_y.to_floats(),
            shift: Floats::splat(simd, -1.0) / along_x.to_floats(),
            is_right_side: along_x.sign_mask(),
        }
    }

    /// The pixels of the row that are inside. A level edge crosses at infinity.
    #[inline(always)]
    fn next_row(&mut self, simd: S) -> Ints<S> {
        let boundary = (self.value * self.shift).max(Floats::splat(simd, 0.0)).to_ints();
        self.value = self.value + self.step;
        (simd.splat(-1) << boundary) ^ self.is_right_side
    }
}
