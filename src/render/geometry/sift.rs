//! Looks at triangles eight at a time: drops those that draw nothing, and queues the small ones as they are.

use super::assemble::Primitive;
use super::route::cutting_planes;
use super::setup::{HALF, ONE, Setup};
use super::{Job, Vertex};
use crate::render::SUBPIXEL_BITS;
use crate::render::pipeline::{Group, vertex_word};
use crate::render::simd::{Ints, Simd};
use crate::render::tiles::{Bounds, SmallTriangle};
use crate::sys::bits::each_bit;

const BATCH: usize = 8;

/// What is to become of the triangles of a batch. Those in neither set need no more work.
struct Verdict<S> {
    /// Sets of lanes.
    small: u32,
    general: u32,
    min: [Ints<S>; 2],
    max: [Ints<S>; 2],
}

impl<S> Verdict<S> {
    #[inline(always)]
    fn bounds(&self, lane: usize) -> Bounds {
        let ([left, bottom], [right, top]) = (&self.min, &self.max);
        Bounds { min: [left.0[lane], bottom.0[lane]], max: [right.0[lane], top.0[lane]] }
    }
}

impl Setup<'_> {
    /// The triangles must be filled. `general` gets those that are large or need clipping, in their turn.
    #[inline(always)]
    pub(super) fn sift<S: Simd>(
        &mut self,
        simd: S,
        job: &Job,
        primitives: &[Primitive],
        vertices: &[f32],
        mut general: impl FnMut(&mut Self, &Primitive),
    ) {
        let (groups, size, mut kept) = (vertices.as_chunks().0, self.rules.vertex_groups() as u32, None);
        for batch in primitives.chunks(BATCH) {
            let verdict = self.judge(simd, job, batch, groups);
            if verdict.small != 0 && kept.is_none() {
                kept = self.keep(groups, job.layout.stride / 4);
            }
            let place = |index: u16| kept.unwrap_or(0) + u32::from(index) * size;
            for lane in each_bit(verdict.small | verdict.general) {
                let primitive @ &Primitive { vertices: [a, b, c], provoking, .. } = &batch[lane];
                if verdict.general >> lane & 1 == 1 {
                    general(self, primitive);
                    continue;
                }
                self.select_layer(|| Vertex::at(vertices, provoking.into(), job.layout.stride));
                let bounds = verdict.bounds(lane);
                self.bins.add_triangle(bounds, [place(a), place(b), place(c)], provoking as i16 - a as i16, self.order);
            }
        }
    }

    #[inline(always)]
    fn judge<S: Simd>(&self, simd: S, job: &Job, batch: &[Primitive], groups: &[Group]) -> Verdict<S> {
        let (zero, polygon, limits) = (simd.splat(0), &job.raster.polygon, self.rules.limits);
        let (mut positions, mut outcodes) = ([[zero; 3]; 2], [zero; 3]);
        for corner in 0..3 {
            let mut words = [[[0; 4]; BATCH]; 2];
            for lane in 0..BATCH {
                let first = usize::from(batch[lane.min(batch.len() - 1)].vertices[corner]) * (job.layout.stride / 4);
                words[1][lane] = bytemuck::must_cast(groups[first + vertex_word::OUTCODE / 4]);
                words[0][lane] = bytemuck::must_cast(groups[first]);
            }
            [positions[0][corner], positions[1][corner], _, _] = Ints::from_groups(simd, words[0]);
            outcodes[corner] = Ints::from_groups(simd, words[1])[vertex_word::OUTCODE % 4];
        }
        let [a, b, c] = outcodes;
        let is_outside = (a & b & c & job.planes as i32).greater(zero);
        let needs_clipping = ((a | b | c) & cutting_planes::<Self>(job) as i32).greater(zero);
        let (mut min, mut max, mut is_large, mut has_pixels) = ([zero; 2], [zero; 2], zero, simd.splat(-1));
        for (axis, [a, b, c]) in positions.into_iter().enumerate() {
            let ([below, above], low, high) = (self.margins(), a.min(b).min(c), a.max(b).max(c));
            min[axis] = ((low + below) >> SUBPIXEL_BITS as i32).max(simd.splat(limits.min[axis]));
            max[axis] = ((high + above) >> SUBPIXEL_BITS as i32).min(simd.splat(limits.max[axis]));
            has_pixels = has_pixels & max[axis].greater(min[axis]);
            is_large = is_large | (high - low).greater(simd.splat(SmallTriangle::MAX_SIZE * ONE));
        }
        let [[ax, bx, cx], [ay, by, cy]] = positions;
        let area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
        let shows =
            |is_clockwise: bool| -i32::from(!polygon.culled[usize::from(is_clockwise != polygon.front_is_clockwise)]);
        let is_shown = area.greater(zero) & shows(false) | area.sign_mask() & shows(true);
        let present = !is_outside.negative_lanes() & ((1 << batch.len()) - 1);
        let general = (needs_clipping | is_large & has_pixels).negative_lanes() & present;
        Verdict { small: (has_pixels & is_shown).negative_lanes() & present & !general, general, min, max }
    }

    /// What to add to a triangle's least and greatest coordinates, for the pixels that it may cover.
    #[inline(always)]
    pub(super) fn margins(&self) -> [i32; 2] {
        if self.by_sample { [0, ONE - 1] } else { [HALF - 1; 2] }
    }

    /// Copies to the queue what small triangles need of the vertices, and returns where they start.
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
