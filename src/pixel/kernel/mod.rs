//! The fast paths. Each serves a kind of conversion, and gives the values that the general path would.

pub mod average;
#[cfg(target_arch = "x86_64")]
pub mod blocks;
#[cfg(target_arch = "x86_64")]
mod from_bytes;
mod shuffle;

#[cfg(target_arch = "x86_64")]
pub use from_bytes::FromBytes;
pub use shuffle::Shuffle;

use super::Rows;
use crate::sys::cpu::vectorized;

/// Rows up to this long are copied in line: calling `memcpy` would take longer than the copy.
const SHORT_ROW_BYTES: usize = 128;
type Block = [u8; 32];

#[inline]
pub fn copy(source: &Rows, sink: &Rows) {
    let len = sink.row_bytes();
    if source.pitch == sink.pitch && sink.pitch.unsigned_abs() == len {
        sink.footprint().copy_from(source.footprint());
    } else if (size_of::<Block>()..=SHORT_ROW_BYTES).contains(&len) {
        vectorized(
            #[inline(always)]
            || copy_short_rows(source, sink, len),
        );
    } else {
        // SAFETY: both rows are `len` bytes long.
        row_starts(source, sink).for_each(|(from, to)| unsafe { to.copy_from(from, len) });
    }
}

#[inline(always)]
fn copy_short_rows(source: &Rows, sink: &Rows, len: usize) {
    let last = len - size_of::<Block>();
    for (from, to) in row_starts(source, sink) {
        // SAFETY: no offset exceeds `last`, so each block lies inside its row.
        let copy_block =
            |offset| unsafe { to.add(offset).cast::<Block>().write(from.add(offset).cast::<Block>().read()) };
        copy_block(0);
        if last > size_of::<Block>() {
            copy_block(size_of::<Block>());
            copy_block(last - size_of::<Block>());
        }
        copy_block(last);
    }
}

/// The start of each row of both, after checking that all of them lie inside their spans. There must be a pixel.
#[inline(always)]
fn row_starts(source: &Rows, sink: &Rows) -> impl Iterator<Item = (*const u8, *mut u8)> {
    assert!(source.width == sink.width && source.height == sink.height);
    source.footprint();
    sink.footprint();
    let (from, to) = (source.span.as_ptr().wrapping_add(source.first), sink.span.as_mut_ptr().wrapping_add(sink.first));
    let (from_pitch, to_pitch) = (source.pitch, sink.pitch);
    (0..sink.height as isize).map(move |y| (from.wrapping_offset(y * from_pitch), to.wrapping_offset(y * to_pitch)))
}
