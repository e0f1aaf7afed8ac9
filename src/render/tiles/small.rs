//! Sets up small triangles, eight at a time with one in each lane.
//!
//! This waits until their tile is replayed, so the queue holds only their vertices, which neighbours share, and their
//! records never leave the cache. `geometry/setup.rs` gives the same bits for a triangle of any size.

use super::blocks::{Blocks, PATCH, ROW_PAIRS};
use super::coverage::columns_from;
use super::{Bounds, SmallTriangle, sample_offset};
use crate::render::SUBPIXEL_BITS;
use crate::render::pipeline::{Class, Group, PolygonOffset, RecordLayout};
use crate::render::simd::{Floats, Ints, Simd};
use bytemuck::must_cast;

pub const BATCH: usize = 8;
const ONE: i32 = 1 << SUBPIXEL_BITS;

/// What a draw's small triangles need of its state.
#[derive(Clone, Copy)]
pub struct TriangleRules {
    /// The target, within the scissor box and the viewport.
    pub limits: Bounds,
    pub record: RecordLayout,
    pub front_is_clockwise: bool,
    /// Whether a vertex has varyings for back faces after those for front faces.
    pub is_two_sided: bool,
    pub offset: Option<PolygonOffset>,
}

impl TriangleRules {
    /// A queued vertex is a group of x, y, depth and 1 / w, and then its varyings.
    #[inline(always)]
    pub fn vertex_groups(&self) -> usize {
        1 + ((self.record.interpolated + self.record.flat) << u8::from(self.is_two_sided))
    }
}

#[derive(Clone, Copy)]
struct Corner<S> {
    x: Ints<S>,
    y: Ints<S>,
    depth: Floats<S>,
    inverse_w: Floats<S>,
}

pub struct Batch<'a, S> {
    simd: S,
    rules: &'a TriangleRules,
    vertices: &'a [Group],
    triangles: &'a [SmallTriangle],
    corners: [Corner<S>; 3],
    /// Twice the area, which is not zero.
    area: Ints<S>,
    /// Of each triangle's patch.
    origin: [Ints<S>; 2],
}

impl<'a, S: Simd> Batch<'a, S> {
    /// There are one to [`BATCH`] triangles, in the tile at `tile`. Spare lanes repeat the last.
    #[inline(always)]
    pub fn load(
        simd: S,
        rules: &'a TriangleRules,
        vertices: &'a [Group],
        triangles: &'a [SmallTriangle],
        tile: [i32; 2],
    ) -> Self {
        let (mut heads, mut entries) = ([[[0; 4]; BATCH]; 3], [[0; 4]; BATCH]);
        for lane in 0..BATCH {
            let triangle = &triangles[lane.min(triangles.len() - 1)];
            for (heads, vertex) in heads.iter_mut().zip(triangle.corners) {
                heads[lane] = must_cast(vertices[vertex as usize]);
            }
            entries[lane] = must_cast(*triangle);
        }
        let [a, b, c] = [Corner::new(simd, heads[0]), Corner::new(simd, heads[1]), Corner::new(simd, heads[2])];
        let area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
        let [.., patch] = Ints::from_groups(simd, entries);
        let origin = [(patch & 0xff) + tile[0], (patch >> 8 & 0xff) + tile[1]];
        Self { simd, rules, vertices, triangles, corners: [a, b, c], area, origin }
    }

    /// Adds the triangles' records, and their blocks within `area`.
    #[inline(always)]
    pub fn cover<const SAMPLES: usize>(&self, area: Bounds, blocks: &mut Blocks) {
        let (simd, groups) = (self.simd, self.rules.record.groups());
        let (first_record, records) = blocks.add_records(self.triangles.len() * groups);
        self.write_records(records);
        let mut halves = [[[[[0; 4]; BATCH]; 2]; 2]; SAMPLES];
        for (sample, halves) in halves.iter_mut().enumerate() {
            let rows = self.rows(sample_offset(SAMPLES, sample), area.intersect(self.rules.limits));
            for (upper, halves) in halves.iter_mut().enumerate() {
                let row = |lane: usize| rows[2 * ROW_PAIRS[lane] as usize + upper];
                *halves = [
                    Ints::to_groups([row(0), row(1), row(2), row(3)]),
                    Ints::to_groups([row(4), row(5), row(6), row(7)]),
                ];
            }
        }
        for lane in 0..self.triangles.len().min(BATCH) {
            let mut patch = [[self.area; 2]; SAMPLES];
            for (rows, [low, high]) in patch.as_flattened_mut().iter_mut().zip(halves.as_flattened()) {
                *rows = simd.ints(simd.join(high[lane], low[lane]));
            }
            let corner = [self.origin[0].0[lane], self.origin[1].0[lane]];
            blocks.add_patch(patch, corner, first_record + (4 * groups * lane) as u32);
        }
    }

    /// For each row of the patches, the pixels within `limits` whose `sample` is inside.
    #[inline(always)]
    fn rows(&self, sample: [i32; 2], limits: Bounds) -> [Ints<S>; PATCH[1] as usize] {
        let (simd, [a, b, c], [x, y]) = (self.simd, self.corners, self.origin);
        let start = [(x << SUBPIXEL_BITS as i32) + sample[0], (y << SUBPIXEL_BITS as i32) + sample[1]];
        let mut edges = [self.edge(a, b, start), self.edge(b, c, start), self.edge(c, a, start)];
        let columns = columns_from(simd, simd.splat(limits.min[0]) - x)
            & (columns_from(simd, simd.splat(limits.max[0]) - x) ^ -1);
        let reached = ((a.y.max(b.y).max(c.y) - start[1]) >> SUBPIXEL_BITS as i32) + 1;
        // Negative while the triangle has rows left.
        let mut countdown = simd.splat(0) - reached.min(simd.splat(limits.max[1]) - y);
        let mut rows = [simd.splat(0); _];
        for row in &mut rows {
            if countdown.negative_lanes() == 0 {
                break;
            }
            let [first, second, third] = &mut edges;
            *row =
                columns & countdown.sign_mask() & first.next_row(simd) & second.next_row(simd) & third.next_row(simd);
            countdown = countdown + 1;
        }
        // A patch starts at most one row early.
        rows[0] = rows[0] & (y + 1).greater(simd.splat(limits.min[1]));
        rows
    }

    /// As `Edge::between`, turned around for a clockwise triangle.
    #[inline(always)]
    fn edge(&self, from: Corner<S>, to: Corner<S>, start: [Ints<S>; 2]) -> RowEdge<S> {
        let (flip, zero) = (self.area.sign_mask(), self.simd.splat(0));
        let (along_x, along_y) = (((from.y - to.y) ^ flip) - flip, ((to.x - from.x) ^ flip) - flip);
        let is_inclusive = (along_x - along_y.greater(zero)).greater(zero);
        let value = along_x * (start[0] - from.x) + along_y * (start[1] - from.y) + (is_inclusive ^ -1);
        RowEdge {
            value: ((value >> SUBPIXEL_BITS as i32) - along_x).to_floats() + 0.5,
            step: along_y.to_floats(),
            shift: Floats::splat(self.simd, -1.0) / along_x.to_floats(),
            is_right_side: along_x.sign_mask(),
        }
    }

    /// See `record_word`.
    #[inline(always)]
    fn write_records(&self, records: &mut [Group]) {
        let (simd, rules, [a, b, c]) = (self.simd, self.rules, self.corners);
        let scale = Floats::splat(simd, ONE as f32) / self.area.to_floats();
        let (ux, uy) = ((c.y - a.y).to_floats() * scale, (a.x - c.x).to_floats() * scale);
        let (vx, vy) = ((a.y - b.y).to_floats() * scale, (b.x - a.x).to_floats() * scale);
        let (x, y) = (a.x.to_floats() * (1.0 / ONE as f32) - 0.5, a.y.to_floats() * (1.0 / ONE as f32) - 0.5);
        let (depth, to_b, to_c) = (a.depth + self.depth_offsets(), b.depth - a.depth, c.depth - a.depth);
        let (depth_x, depth_y) = (ux * to_b + vx * to_c, uy * to_b + vy * to_c);
        let is_back = self.area.sign_mask() ^ -i32::from(rules.front_is_clockwise);
        let (class, zero) = (is_back & i32::MIN | Class::Polygon as i32, simd.splat(0));
        let heads = [
            Ints::to_groups([x.bits(), y.bits(), ux.bits(), uy.bits()]),
            Ints::to_groups([vx.bits(), vy.bits(), depth.bits(), depth_x.bits()]),
            Ints::to_groups([depth_y.bits(), a.inverse_w.bits(), b.inverse_w.bits(), c.inverse_w.bits()]),
            Ints::to_groups([class, zero, zero, zero]),
        ];
        let stride = rules.vertex_groups() as i32;
        // From the start of a vertex to the varyings of the side that shows.
        let skipped = (is_back & if rules.is_two_sided { stride / 2 } else { 0 }) + 1;
        let records = records.chunks_exact_mut(rules.record.groups());
        for ((lane, triangle), record) in (0..BATCH).zip(self.triangles).zip(records) {
            let (head, varyings) = record.split_first_chunk_mut::<{ RecordLayout::HEAD }>().expect("it has a head");
            for (group, lanes) in head.iter_mut().zip(&heads) {
                *group = must_cast(lanes[lane]);
            }
            let of = |vertex: u32| &self.vertices[(vertex + skipped.0[lane] as u32) as usize..];
            let [a, b, c] = triangle.corners;
            let provoking = a.wrapping_add_signed(i32::from(triangle.provoking) * stride);
            rules.record.write_varyings(varyings, [of(a), of(b), of(c)], of(provoking));
        }
    }

    #[inline(always)]
    fn depth_offsets(&self) -> Floats<S> {
        let mut offsets = [0f32; BATCH];
        if let Some(offset) = self.rules.offset {
            for (lane, slot) in offsets.iter_mut().enumerate() {
                let positions = self.corners.each_ref().map(|corner| [corner.x.0[lane], corner.y.0[lane]]);
                *slot = offset.depth(positions, self.corners.each_ref().map(|at| must_cast(at.depth.bits().0[lane])));
            }
        }
        Floats::from_bits(self.simd.ints(must_cast(offsets)))
    }
}

impl<S: Simd> Corner<S> {
    #[inline(always)]
    fn new(simd: S, heads: [[i32; 4]; BATCH]) -> Self {
        let [x, y, depth, inverse_w] = Ints::from_groups(simd, heads);
        Self { x, y, depth: Floats::from_bits(depth), inverse_w: Floats::from_bits(inverse_w) }
    }
}

/// An edge, as the column at which it crosses each row.
struct RowEdge<S> {
    /// Half a unit off the integers, so that the crossing is too far from a column for rounding to carry it over.
    value: Floats<S>,
    step: Floats<S>,
    shift: Floats<S>,
    is_right_side: Ints<S>,
}

impl<S: Simd> RowEdge<S> {
    /// The pixels of the row that are inside. A level edge crosses at infinity.
    #[inline(always)]
    fn next_row(&mut self, simd: S) -> Ints<S> {
        let boundary = (self.value * self.shift).max(Floats::splat(simd, 0.0)).to_ints();
        self.value = self.value + self.step;
        (simd.splat(-1) << boundary) ^ self.is_right_side
    }
}
