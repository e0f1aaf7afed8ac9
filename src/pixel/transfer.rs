//! Moves a rectangle of pixels from a source, through optional stages, to a sink.

use super::{Extent, Rect, Rows, Stages, general::Conversion, plan::Plan};
use crate::sys::memory::{OutOfMemory, Storage};
use crate::sys::pool;

/// About how many pixels a thread takes at a time. Smaller jobs stay on the calling thread.
const BAND_PIXELS: u32 = 1 << 15;

/// Converts `source` into `sink`, which has the size that the stages give it. If they overlap, the source is
/// read first.
///
/// To write one aspect of a depth and stencil sink, take the other out of the source's format.
pub fn transfer(source: Rows, sink: Rows, stages: &Stages) -> Result<(), OutOfMemory> {
    if let Some(imaging) = stages.imaging {
        return imaging.transfer(source, sink, stages);
    }
    assert!(source.width == sink.width && source.height == sink.height);
    if sink.width == 0 || sink.height == 0 {
        return Ok(());
    }
    let plan = Plan::new(Conversion { source: source.format, sink: sink.format, stages });
    if is_small(&sink) && !source.footprint().overlaps(sink.footprint()) {
        plan.run(&source, &sink);
        return Ok(());
    }
    apart_from(sink, source, |source| for_each_band(sink, |band| plan.run(&source.crop(band), &sink.crop(band))))
}

/// Calls `body` with `source`, or with a copy of it if writing `sink` could change it. Neither is empty.
#[inline]
pub(super) fn apart_from(sink: Rows, source: Rows, body: impl FnOnce(Rows)) -> Result<(), OutOfMemory> {
    let storage;
    let mut apart = source;
    if source.footprint().overlaps(sink.footprint()) {
        storage = Storage::zeroed(source.width as usize * source.height as usize * source.format.bytes())?;
        apart = Rows::tight(storage.span(), source.format, source.width, source.height);
        (0..source.height).for_each(|y| apart.row(y).copy_from(source.row(y)));
    }
    body(apart);
    Ok(())
}

#[inline]
fn is_small(rows: &Rows) -> bool {
    u64::from(rows.width) * u64::from(rows.height) < u64::from(2 * BAND_PIXELS)
}

/// Shares the rows of `sink` among the threads.
#[inline]
pub(super) fn for_each_band(sink: Rows, body: impl Fn(Rect) + Sync) {
    let Rows { width, height, .. } = sink;
    // Rows that share bytes, as a short row length makes them, must be written in order.
    let shares_bytes = sink.pitch.unsigned_abs() < sink.row_bytes();
    if is_small(&sink) || shares_bytes {
        return body(Rect::sized(width, height));
    }
    let rows = BAND_PIXELS.div_ceil(width);
    pool::for_each(height.div_ceil(rows) as usize, &|index, _| {
        let y = index as u32 * rows;
        body(Rect::new(0, y as i32, width as i32, rows.min(height - y) as i32));
    });
}

/// Shares the layers among the threads, when each is too small for [`for_each_band`] to share.
pub(super) fn for_each_layer(extent: Extent, body: &(dyn Fn(u32) + Sync)) {
    let pixels = u64::from(extent.width) * u64::from(extent.height);
    if pixels < u64::from(2 * BAND_PIXELS) && pixels * u64::from(extent.layers) >= u64::from(BAND_PIXELS) {
        pool::for_each(extent.layers as usize, &|layer, _| body(layer as u32));
    } else {
        (0..extent.layers).for_each(body);
    }
}
