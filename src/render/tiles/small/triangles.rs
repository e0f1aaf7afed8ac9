//! A batch of small triangles.

use super::batch::{Batch, Corner, Side};
use super::{BATCH, HALF, ONE, Setting};
use crate::render::SUBPIXEL_BITS;
use crate::render::pipeline::{Class, PolygonOffset};
use crate::render::simd::{Floats, Simd};
use crate::render::tiles::SmallTriangle;
use crate::render::tiles::blocks::Blocks;
use bytemuck::must_cast;

#[inline(always)]
pub fn cover<S: Simd, const SAMPLES: usize>(
    simd: S,
    setting: &Setting,
    entries: &[SmallTriangle],
    blocks: &mut Blocks,
) {
    let (batch, rules, zero) = (Batch::<S, false>::load(simd, setting, entries), setting.rules, simd.splat(0));
    let [a, b, c] = batch.corners;
    // Twice the area, which is not zero.
    let area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
    let (scale, flip) = (Floats::splat(simd, ONE as f32) / area.to_floats(), area.sign_mask());
    let weights = [
        [(c.y - a.y).to_floats() * scale, (a.x - c.x).to_floats() * scale],
        [(a.y - b.y).to_floats() * scale, (b.x - a.x).to_floats() * scale],
    ];
    let class = (flip ^ -i32::from(rules.front_is_clockwise)) & i32::MIN | Class::Polygon as i32;
    let offsets = depth_offsets(simd, rules.offset, &batch.corners);
    let first_record = batch.add_records(weights, offsets, [class, zero, zero, zero], blocks);
    let top = (a.y.max(b.y).max(c.y) + if SAMPLES == 1 { HALF } else { ONE }) >> SUBPIXEL_BITS as i32;
    let [a, b, c] = [a.position(), b.position(), c.position()];
    let sides = [Side::between(simd, a, b, flip), Side::between(simd, b, c, flip), Side::between(simd, c, a, flip)];
    batch.add_blocks::<SAMPLES, 3>(sides, [[zero; 2], [simd.splat(i32::MAX), top]], first_record, blocks);
}

#[inline(always)]
fn depth_offsets<S: Simd>(simd: S, offset: Option<PolygonOffset>, corners: &[Corner<S>; 3]) -> Floats<S> {
    let mut offsets = [0f32; BATCH];
    if let Some(offset) = offset {
        for (lane, slot) in offsets.iter_mut().enumerate() {
            let positions = corners.each_ref().map(|corner| [corner.x.0[lane], corner.y.0[lane]]);
            *slot = offset.depth(positions, corners.each_ref().map(|at| must_cast(at.depth.bits().0[lane])));
        }
    }
    Floats::from_bits(simd.ints(must_cast(offsets)))
}
