//! A batch of short lines, which have no stipple. `geometry/lines.rs` explains their rules.

use super::batch::{Batch, Pair, Side, to_pixels};
use super::{HALF, LineStyle, ONE, Setting};
use crate::render::SUBPIXEL_BITS;
use crate::render::pipeline::Class;
use crate::render::simd::{Floats, Ints, Simd, with_simd};
use crate::render::tiles::SmallTriangle;
use crate::render::tiles::blocks::Blocks;

#[inline(never)]
pub fn cover<const SAMPLES: usize>(setting: &Setting, entries: &[SmallTriangle], blocks: &mut Blocks) {
    with_simd!(|simd| {
        let batch = Batch::<_, true>::load(simd, setting, entries);
        match setting.rules.line {
            LineStyle::Aliased { reach } if SAMPLES == 1 => batch.aliased(reach, blocks),
            LineStyle::Aliased { .. } => unreachable!("lines of samples are rectangles"),
            LineStyle::Rectangle { width, fringe } => batch.rectangles::<SAMPLES>(width, fringe, blocks),
        }
    });
}

#[inline(always)]
fn first_centre<S: Simd>(coord: Ints<S>) -> Ints<S> {
    (coord + (HALF - 1)) >> SUBPIXEL_BITS as i32
}

#[inline(always)]
fn swapped<S: Simd>(lanes: Ints<S>, [a, b]: Pair<S>) -> Pair<S> {
    let difference = (a ^ b) & lanes;
    [a ^ difference, b ^ difference]
}

/// The boundary between the columns that are behind a point and those that are not.
#[inline(always)]
fn boundary<S: Simd>(simd: S, [major, minor]: Pair<S>, is_backward: Ints<S>) -> Ints<S> {
    let distance = ((major & (ONE - 1)) - HALF).abs() + ((minor & (ONE - 1)) - HALF).abs();
    let in_diamond = simd.splat(HALF).greater(distance);
    in_diamond.select((major >> SUBPIXEL_BITS as i32) - is_backward, first_centre(major - is_backward))
}

impl<S: Simd> Batch<'_, S, true> {
    #[inline(always)]
    fn add_line_records(
        &self,
        weights: [[Floats<S>; 2]; 2],
        length: Floats<S>,
        width: f32,
        blocks: &mut Blocks,
    ) -> u32 {
        let (class, zero) = (self.tags << 31 | Class::Line as i32, Floats::splat(self.simd, 0.0));
        let last = [class, zero.bits(), length.bits(), Floats::splat(self.simd, width).bits()];
        self.add_records(weights, zero, last, blocks)
    }

    #[inline(always)]
    fn aliased(&self, reach: i32, blocks: &mut Blocks) {
        let (simd, zero, [a, b, _]) = (self.simd, self.simd.splat(0), self.corners);
        let is_steep = (b.y - a.y).abs().greater((b.x - a.x).abs());
        // With the longer axis first.
        let (from, to) = (swapped(is_steep, a.position()), swapped(is_steep, b.position()));
        let (run, rise) = (to[0] - from[0], to[1] - from[1]);
        let is_backward = run.sign_mask();
        let [start, end] = swapped(is_backward, [boundary(simd, from, is_backward), boundary(simd, to, is_backward)]);
        let min = swapped(is_steep, [start, first_centre(from[1].min(to[1]) - (reach + HALF))]);
        let max = swapped(is_steep, [end, first_centre(from[1].max(to[1]) + (reach + HALF))]);
        let along = swapped(is_steep, [(Floats::splat(simd, 1.0) / to_pixels(run)).bits(), zero]);
        let weights = [[Floats::from_bits(along[0]), Floats::from_bits(along[1])], [Floats::from_bits(zero); 2]];
        let first_record = self.add_line_records(weights, to_pixels(run.abs()), 0.0, blocks);
        let (slope, margin) = (swapped(is_steep, [is_backward - (rise ^ is_backward), run.abs()]), run.abs() * reach);
        let sides = [
            Side { slope, through: a.position(), offset: margin },
            Side { slope: [zero - slope[0], zero - slope[1]], through: a.position(), offset: margin - 1 },
        ];
        self.add_blocks::<1, 2>(sides, [min, max], first_record, blocks);
    }

    #[inline(always)]
    fn rectangles<const SAMPLES: usize>(&self, width: f32, fringe: f32, blocks: &mut Blocks) {
        let (simd, zero, [a, b, _]) = (self.simd, self.simd.splat(0), self.corners);
        let (dx, dy) = (to_pixels(b.x - a.x), to_pixels(b.y - a.y));
        let length = (dx * dx + dy * dy).sqrt();
        let (ux, uy) = (dx / length, dy / length);
        let weights = [[ux / length, uy / length], [Floats::from_bits(uy.bits() ^ i32::MIN), ux]];
        let first_record = self.add_line_records(weights, length, width, blocks);
        let (forward, left) = (fringe * ONE as f32, (width / 2.0 + fringe) * ONE as f32);
        // From the end to the corners on its left and its right. Those at the start are opposite.
        let to_left = [(ux * forward - uy * left).round(), (uy * forward + ux * left).round()];
        let to_right = [(ux * forward + uy * left).round(), (uy * forward - ux * left).round()];
        let corners = [
            [a.x - to_left[0], a.y - to_left[1]],
            [b.x + to_right[0], b.y + to_right[1]],
            [b.x + to_left[0], b.y + to_left[1]],
            [a.x - to_right[0], a.y - to_right[1]],
        ];
        let sides = [
            Side::between(simd, corners[0], corners[1], zero),
            Side::between(simd, corners[1], corners[2], zero),
            Side::between(simd, corners[2], corners[3], zero),
            Side::between(simd, corners[3], corners[0], zero),
        ];
        let highest = corners[0][1].max(corners[1][1]).max(corners[2][1].max(corners[3][1]));
        let top = (highest + if SAMPLES == 1 { HALF } else { ONE }) >> SUBPIXEL_BITS as i32;
        self.add_blocks::<SAMPLES, 4>(sides, [[zero; 2], [simd.splat(i32::MAX), top]], first_record, blocks);
    }
}
