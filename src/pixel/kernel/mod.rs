//! The fast paths. Each serves a kind of conversion, and gives the values that the general path would.

pub mod average;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
pub mod blocks;
#[cfg(target_arch = "x86_64")]
mod from_bytes;
mod planar;
mod shuffle;
mod vector;

#[cfg(target_arch = "x86_64")]
pub use from_bytes::FromBytes;
pub use planar::{Coder, Planar};
pub use shuffle::Shuffle;
pub use vector::Instructions;

use super::Rows;
pub use crate::sys::cpu::prefetch;
use crate::sys::cpu::vectorized;

pub const CACHE_LINE: usize = 64;

/// For rows of one format that do not overlap. There must be a pixel.
#[inline]
pub fn copy(source: &Rows, sink: &Rows) {
    let len = sink.row_bytes();
    if source.pitch == sink.pitch && sink.pitch.unsigned_abs() == len {
        sink.footprint().copy_from(source.footprint());
    } else if len >= CACHE_LINE {
        vectorized(
            #[inline(always)]
            || copy_rows(source, sink, len),
        );
    } else {
        // SAFETY: both rows are `len` bytes long.
        row_starts(source, sink).for_each(|(from, to)| unsafe { to.copy_from(from, len) });
    }
}

/// In line, since a call of `memcpy` costs more than a short row, and is no faster on a long one.
#[inline(always)]
fn copy_rows(source: &Rows, sink: &Rows, len: usize) {
    type Line = [u8; CACHE_LINE];
    let last = len - CACHE_LINE;
    for (from, to) in row_starts(source, sink) {
        // SAFETY: no offset exceeds `last`, so each line lies inside its row.
        let copy_line = |offset| unsafe { to.add(offset).cast::<Line>().write(from.add(offset).cast::<Line>().read()) };
        (0..len.div_ceil(CACHE_LINE)).for_each(|line| copy_line(last.min(line * CACHE_LINE)));
    }
}

/// The start of each row of both, after checking that all of them lie inside their spans. There must be a pixel.
#[inline(always)]
fn row_starts(source: &Rows, sink: &Rows) -> impl Iterator<Item = (*const u8, *mut u8)> {
    assert!(source.width == sink.width && source.height == sink.height);
    // These panic if a row leaves its span.
    source.footprint();
    sink.footprint();
    let (from, to) = (source.span.as_ptr().wrapping_add(source.first), sink.span.as_mut_ptr().wrapping_add(sink.first));
    let (from_pitch, to_pitch) = (source.pitch, sink.pitch);
    (0..sink.height as isize).map(move |y| (from.wrapping_offset(y * from_pitch), to.wrapping_offset(y * to_pitch)))
}
