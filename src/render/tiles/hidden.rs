//! Spares the shading of what a run of opaque draws hides, whatever their order.
//!
//! A shape that lies wholly behind one that covers the tile is dropped. The blocks of the rest wait, and where they
//! overlap enough, a pass of the depth test alone finds each pixel's owner. The picture is the same either way.

use super::blocks::run_by_primitive;
use super::buffer::TileBuffer;
use super::scene::Draw;
use super::{BLOCKS, Bounds, TileLayout};
use crate::ir::{Inputs, Item, LANES, Scratch};
use crate::pixel::Numeric;
use crate::render::codec;
use crate::render::pipeline::{Group, Opacity, record_word};
use crate::render::simd::{Simd, with_simd};
use std::ops::Range;

/// What finding the owners costs for a block, in the units of `Program::cost`.
const OWNER_COST: usize = 50;
/// The blocks of a cheaper routine do not wait.
pub const LEAST_COST: usize = 2 * OWNER_COST;

/// How far a primitive can be within an area, with the nearest end first. Rounding cannot take it outside.
pub fn distances(opacity: &Opacity, record: &[Group], Bounds { min, max }: Bounds) -> [f64; 2] {
    let (word, field) = (|index: usize| f64::from(record.as_flattened()[index]), opacity.depth.1);
    let (mut middle, mut reach, mut size) = (word(record_word::DEPTH), 0.0, word(record_word::DEPTH).abs());
    for axis in 0..2 {
        let slope = word(record_word::DEPTH + 1 + axis);
        let step = (f64::from(min[axis] + max[axis] - 1) / 2.0 - word(record_word::ORIGIN + axis)) * slope;
        let span = f64::from(max[axis] - min[axis]) / 2.0 * slope.abs();
        (middle, reach, size) = (middle + step, reach + span, size + step.abs() + span);
    }
    let step =
        if field.numeric == Numeric::Float { f32::MIN_POSITIVE.into() } else { 1.0 / f64::from(1 << field.bits) };
    let (error, sign) = (size / f64::from(1 << 21), if opacity.occlusion.greater_is_nearer { -1.0 } else { 1.0 });
    [-1.0, 1.0].map(|end| sign * (middle + sign * end * (reach + error)).clamp(0.0, 1.0) + end * 2.0 * step)
}

/// The blocks of one draw, among those that wait.
pub struct Waiting<'a> {
    pub draw: &'a Draw,
    pub items: Range<usize>,
}

/// The order is unknown, so about half of what is hidden would have been shaded.
pub fn is_worth_sorting_out(waiting: &[Waiting], items: &[Item]) -> bool {
    if items.len() <= BLOCKS {
        return false;
    }
    let cost: u64 = waiting.iter().map(|it| (it.items.len() * it.draw.routine.cost) as u64).sum();
    let pays = |fragments: u64, pixels: u64| {
        cost * fragments.saturating_sub(pixels) > (2 * OWNER_COST * items.len()) as u64 * fragments
    };
    with_simd!(|_simd| {
        let fragments = u64::from(items.iter().map(|item| item.args[1].count_ones()).sum::<u32>());
        pays(fragments, (BLOCKS * LANES) as u64) || {
            let mut covered = [0u8; BLOCKS];
            items.iter().for_each(|item| covered[item.row as usize % BLOCKS] |= item.args[1] as u8);
            pays(
                fragments,
                covered.as_chunks().0.iter().map(|&bits| u64::from(u64::from_ne_bytes(bits).count_ones())).sum(),
            )
        }
    })
}

/// Leaves each item the pixels that it owns in the end, and drops those with none.
pub fn sort_out(
    waiting: &mut [Waiting],
    (items, records): (&mut [Item], &[u32]),
    buffer: &mut TileBuffer,
    layout: &TileLayout,
    scratch: &mut Scratch,
) {
    let opacity = |draw: &'_ Draw| draw.routine.opacity.as_ref().map(|opacity| opacity.depth);
    let Some((attachment, field)) = waiting.first().and_then(|first| opacity(first.draw)) else { return };
    let [depths, owners] = layout.visibility_rows().map(|row| row as usize);
    let stored = layout.row(attachment, 0, codec::word_index(field)) as usize;
    buffer.prepare(super::Access { touched: 1 << attachment, ..Default::default() });
    buffer.rows.copy_within(stored..stored + BLOCKS, depths);
    buffer.rows[owners..][..BLOCKS].fill(Default::default());
    // Above its coverage, each item gets a number of its own.
    (1..).zip(&mut *items).for_each(|(number, item)| item.args[1] |= number << 8);
    for Waiting { draw, items: range } in waiting.iter() {
        let Some(opacity) = &draw.routine.opacity else { continue };
        for items in items[range.clone()].chunks(BLOCKS) {
            run_by_primitive(
                opacity.visibility(layout),
                &Inputs { records, ..Inputs::default() },
                items,
                buffer.rows,
                scratch,
            );
        }
    }
    let owners: &[[i32; 8]] = bytemuck::cast_slice(&buffer.rows[owners..][..BLOCKS]);
    with_simd!(|simd| for Waiting { items: range, .. } in waiting.iter_mut() {
        let (items, mut kept) = (&mut items[range.clone()], 0);
        for index in 0..items.len() {
            let item = items[index];
            let owned = ((simd.ints(owners[item.row as usize % BLOCKS]) ^ item.args[1] as i32) - 1).negative_lanes();
            items[kept] = Item { args: [item.args[0], owned], ..item };
            kept += usize::from(owned != 0);
        }
        range.end = range.start + kept;
    });
}
