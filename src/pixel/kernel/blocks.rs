//! Runs a vector kernel along rows without letting it touch a byte outside them.

use super::row_starts;
use crate::pixel::Rows;

/// No kernel reads or writes more at once.
const MAX_REACH: usize = 32;

/// What one step of a kernel does.
#[derive(Clone, Copy)]
pub struct Step {
    pub pixels: usize,
    /// Bytes that it reads and writes, which may be more than those pixels have.
    pub reads: usize,
    pub writes: usize,
}

/// Calls `kernel` for each step along each row, with pointers that are good for the bytes that `step` names. Steps
/// that would reach past the end of a row go through a buffer.
#[inline(always)]
pub fn for_each_step(source: &Rows, sink: &Rows, step: Step, kernel: impl Fn(*const u8, *mut u8)) {
    assert!(step.reads <= MAX_REACH && step.writes <= MAX_REACH);
    let (source_len, sink_len) = (source.row_bytes(), sink.row_bytes());
    let (source_step, sink_step) = (step.pixels * source.format.bytes(), step.pixels * sink.format.bytes());
    assert!(source_step <= step.reads && sink_step <= step.writes);
    for (from, to) in row_starts(source, sink) {
        let (mut read, mut written) = (0, 0);
        while read + step.reads <= source_len && written + step.writes <= sink_len {
            kernel(from.wrapping_add(read), to.wrapping_add(written));
            (read, written) = (read + source_step, written + sink_step);
        }
        while written < sink_len {
            let (mut input, mut output) = ([0; MAX_REACH], [0; MAX_REACH]);
            // SAFETY: the lengths stop at the ends of the rows, and a step fits the buffers.
            unsafe {
                from.add(read).copy_to(input.as_mut_ptr(), source_step.min(source_len - read));
                kernel(input.as_ptr(), output.as_mut_ptr());
                to.add(written).copy_from(output.as_ptr(), sink_step.min(sink_len - written));
            }
            (read, written) = (read + source_step, written + sink_step);
        }
    }
}
