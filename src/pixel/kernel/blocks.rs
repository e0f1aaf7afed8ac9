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
    let steps_within = |len: usize, reach: usize, step: usize| (len + step).saturating_sub(reach) / step;
    let whole_steps =
        steps_within(source_len, step.reads, source_step).min(steps_within(sink_len, step.writes, sink_step));
    for (from, to) in row_starts(source, sink) {
        let do_step = |index: usize| kernel(from.wrapping_add(index * source_step), to.wrapping_add(index * sink_step));
        for pair in 0..whole_steps / 2 {
            do_step(2 * pair);
            do_step(2 * pair + 1);
        }
        if whole_steps % 2 == 1 {
            do_step(whole_steps - 1);
        }
        let (mut read, mut written) = (whole_steps * source_step, whole_steps * sink_step);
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
