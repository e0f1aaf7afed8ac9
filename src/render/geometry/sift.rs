//! Drops the primitives that draw nothing, and queues the small ones as they are.

use super::Job;
use super::assemble::Primitive;
use super::route::{Each, Shared, cutting_planes, point_planes};
use super::setup::{HALF, ONE, Setup, first_centre};
use crate::render::SUBPIXEL_BITS;
use crate::render::pipeline::{Group, vertex_word};
use crate::render::simd::{Floats, Ints, Simd};
use crate::render::tiles::{Bounds, Entry, MAX_POINT_SPAN, SmallTriangle};
use crate::sys::bits::each_bit;

const BATCH: usize = 8;

/// What is to become of the primitives of a batch. Those in neither set need no more work.
struct Verdict<S> {
    /// Sets of lanes.
    small: u32,
    general: u32,
    min: [Ints<S>; 2],
    max: [Ints<S>; 2],
}

impl<S: Simd> Verdict<S> {
    #[inline(always)]
    fn none(simd: S) -> Self {
        Self { small: 0, general: 0, min: [simd.splat(0); 2], max: [simd.splat(0); 2] }
    }

    #[inline(always)]
    fn bounds(&self, lane: usize) -> Bounds {
        let ([left, bottom], [right, top]) = (&self.min, &self.max);
        Bounds { min: [left.0[lane], bottom.0[lane]], max: [right.0[lane], top.0[lane]] }
    }
}

/// The first two groups of one corner of each primitive; see `vertex_word`. Spare lanes repeat the last.
#[inline(always)]
fn heads<S: Simd>(simd: S, job: &Job, batch: &[Primitive], corner: usize, groups: &[Group]) -> [[Ints<S>; 4]; 2] {
    const { assert!(vertex_word::OUTCODE == 4 && vertex_word::POINT_SIZE == 5) };
    let mut words = [[[0; 4]; BATCH]; 2];
    for lane in 0..BATCH {
        let first = usize::from(batch[lane.min(batch.len() - 1)].vertices[corner]) * (job.layout.stride / 4);
        words[1][lane] = bytemuck::must_cast(groups[first + 1]);
        words[0][lane] = bytemuck::must_cast(groups[first]);
    }
    [Ints::from_groups(simd, words[0]), Ints::from_groups(simd, words[1])]
}

impl Setup<'_> {
    /// The triangles must be filled. `general` gets those that are large or need clipping, in their turn.
    #[inline(always)]
    pub(super) fn sift_triangles<S: Simd>(
        &mut self,
        simd: S,
        job: &Job,
        primitives: &[Primitive],
        shared: &mut Shared,
        general: &mut Each<Self>,
    ) {
        let (groups, size) = (shared.words.as_chunks().0, self.rules.vertex_groups() as u32);
        for batch in primitives.chunks(BATCH) {
            let verdict = self.judge(simd, job, batch, groups);
            let first = if verdict.small != 0 { self.kept(shared) } else { 0 };
            let place = |index: u16| first + u32::from(index) * size;
            for lane in each_bit(verdict.small | verdict.general) {
                let primitive @ &Primitive { vertices: [a, b, c], provoking, .. } = &batch[lane];
                if verdict.general >> lane & 1 == 1 {
                    general(self, shared, primitive);
                    continue;
                }
                self.select_layer(|| shared.at(provoking));
                let bounds = verdict.bounds(lane);
                self.bins.add_small(bounds, [place(a), place(b), place(c)], provoking as i16 - a as i16, self.order);
            }
        }
    }

    /// `general` gets the points that are large, in their turn.
    #[inline(always)]
    pub(super) fn sift_points<S: Simd>(
        &mut self,
        simd: S,
        job: &Job,
        primitives: &[Primitive],
        shared: &mut Shared,
        general: &mut Each<Self>,
    ) {
        let (groups, zero, rules) = (shared.words.as_chunks().0, simd.splat(0), self.rules);
        let (first_varying, varyings) = (self.varying_words[0] / 4, rules.point_groups() - 1);
        for batch in primitives.chunks(BATCH) {
            let [[x, y, ..], [outcode, size, ..]] = heads(simd, job, batch, 0, groups);
            let sizes = rules.point.sizes(simd, Floats::from_bits(size));
            let ([low, high], mut verdict) = (rules.point.squares([x, y], sizes), Verdict::none(simd));
            let (mut is_large, mut is_shown) = (zero, simd.splat(1).greater(outcode & point_planes(job) as i32));
            for axis in 0..2 {
                is_shown = is_shown & self.bound(simd, &mut verdict, axis, [low[axis], high[axis]]);
                is_large = is_large | (high[axis] - low[axis]).greater(simd.splat((MAX_POINT_SPAN - 1) * ONE));
            }
            for lane in each_bit(is_shown.negative_lanes() & ((1 << batch.len()) - 1)) {
                let primitive = &batch[lane];
                if is_large.0[lane] != 0 {
                    general(self, shared, primitive);
                    continue;
                }
                self.select_layer(|| shared.at(primitive.provoking));
                let vertex = &groups[usize::from(primitive.vertices[0]) * (shared.stride / 4)..];
                let (size, varyings) =
                    (bytemuck::must_cast(sizes.bits().0[lane]), &vertex[first_varying..][..varyings]);
                self.bins.add_point(verdict.bounds(lane), &vertex[0], size, varyings, self.order);
            }
        }
    }

    /// Returns false, having done nothing, for a line that is too long.
    #[inline(always)]
    pub(super) fn sift_line(&mut self, shared: &mut Shared, [a, b, provoking]: [u16; 3], is_back: bool) -> bool {
        let (from, to, margin) = (shared.at(a).position(), shared.at(b).position(), self.line_margin);
        let low = [from[0].min(to[0]) - margin, from[1].min(to[1]) - margin];
        let high = [from[0].max(to[0]) + margin, from[1].max(to[1]) + margin];
        if (high[0] - low[0]).max(high[1] - low[1]) > SmallTriangle::MAX_SIZE * ONE {
            return false;
        }
        let bounds = Bounds {
            min: [first_centre(low[0]), first_centre(low[1])],
            max: [first_centre(high[0]), first_centre(high[1])],
        }
        .intersect(self.limits);
        if from != to && !bounds.is_empty() {
            let (first, size) = (self.kept(shared), self.rules.vertex_groups() as u32);
            let corners = Entry::line_corners([first + u32::from(a) * size, first + u32::from(b) * size], is_back);
            self.select_layer(|| shared.at(provoking));
            self.bins.add_small(bounds, corners, provoking as i16 - a as i16, self.order);
        }
        true
    }

    /// Notes the pixels that each primitive may cover along an axis. Returns the lanes that have some.
    #[inline(always)]
    fn bound<S: Simd>(&self, simd: S, verdict: &mut Verdict<S>, axis: usize, [low, high]: [Ints<S>; 2]) -> Ints<S> {
        let ([below, above], limits) = (self.margins(), self.rules.limits);
        verdict.min[axis] = ((low + below) >> SUBPIXEL_BITS as i32).max(simd.splat(limits.min[axis]));
        verdict.max[axis] = ((high + above) >> SUBPIXEL_BITS as i32).min(simd.splat(limits.max[axis]));
        verdict.max[axis].greater(verdict.min[axis])
    }

    #[inline(always)]
    fn judge<S: Simd>(&self, simd: S, job: &Job, batch: &[Primitive], groups: &[Group]) -> Verdict<S> {
        let (zero, polygon) = (simd.splat(0), &job.raster.polygon);
        let (mut positions, mut outcodes) = ([[zero; 3]; 2], [zero; 3]);
        for corner in 0..3 {
            [[positions[0][corner], positions[1][corner], _, _], [outcodes[corner], _, _, _]] =
                heads(simd, job, batch, corner, groups);
        }
        let [a, b, c] = outcodes;
        let is_outside = (a & b & c & job.planes as i32).greater(zero);
        let needs_clipping = ((a | b | c) & cutting_planes::<Self>(job) as i32).greater(zero);
        let (mut verdict, mut is_large, mut has_pixels) = (Verdict::none(simd), zero, simd.splat(-1));
        for (axis, [a, b, c]) in positions.into_iter().enumerate() {
            let (low, high) = (a.min(b).min(c), a.max(b).max(c));
            has_pixels = has_pixels & self.bound(simd, &mut verdict, axis, [low, high]);
            is_large = is_large | (high - low).greater(simd.splat(SmallTriangle::MAX_SIZE * ONE));
        }
        let [[ax, bx, cx], [ay, by, cy]] = positions;
        let area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
        let shows =
            |is_clockwise: bool| -i32::from(!polygon.culled[usize::from(is_clockwise != polygon.front_is_clockwise)]);
        let is_shown = area.greater(zero) & shows(false) | area.sign_mask() & shows(true);
        let present = !is_outside.negative_lanes() & ((1 << batch.len()) - 1);
        let general = (needs_clipping | is_large & has_pixels).negative_lanes() & present;
        Verdict { small: (has_pixels & is_shown).negative_lanes() & present & !general, general, ..verdict }
    }

    /// What to add to a triangle's least and greatest coordinates, for the pixels that it may cover.
    #[inline(always)]
    pub(super) fn margins(&self) -> [i32; 2] {
        if self.rules.by_sample { [0, ONE - 1] } else { [HALF - 1; 2] }
    }

    /// Where the queue has the batch's vertices.
    #[inline(always)]
    fn kept(&mut self, shared: &mut Shared) -> u32 {
        if shared.kept.is_none() {
            shared.kept = self.keep(shared.words.as_chunks().0, shared.stride / 4);
        }
        shared.kept.unwrap_or(0)
    }

    /// Copies to the queue what small primitives need of the vertices, and returns where they start.
    #[inline(never)]
    fn keep(&mut self, groups: &[Group], stride: usize) -> Option<u32> {
        let (size, first_varying) = (self.rules.vertex_groups(), self.varying_words[0] / 4);
        let (start, kept) = self.bins.add_groups(groups.len() / stride * size)?;
        for (to, from) in (0..size).zip(std::iter::once(0).chain(first_varying..)) {
            kept.chunks_exact_mut(size)
                .zip(groups.chunks_exact(stride))
                .for_each(|(kept, shaded)| kept[to] = shaded[from]);
        }
        Some(start)
    }
}
