//! Memory that changes: accesses by region and byte offset, which keep their order and are never shared or moved.
//!
//! Only active lanes take part, one after another. An access that leaves its region does nothing and gives zero, so an
//! offset of -1 leaves a lane out.

use super::{I32, Mask, Word};
use crate::ir::build::emit;
pub use crate::ir::build::mute;
use crate::ir::op::Atomic;
use crate::ir::program::{Access, Kind, Size};

fn access(access: Access, region: I32, offset: I32, operands: &[I32]) -> I32 {
    let lanes = if matches!(access, Access::Read(_)) { Mask::active() } else { Mask::effective() };
    let offset = offset | (!lanes).cast::<I32>();
    let offset = if matches!(access, Access::Atomic(_)) { offset & !3 } else { offset };
    let args: Vec<_> = [region, offset].iter().chain(operands).map(|arg| arg.value()).collect();
    I32::from_value(emit(Kind::Access(access), &args))
}

/// Less than a word is extended with zeros.
pub fn read(region: I32, offset: I32, size: Size) -> I32 {
    access(Access::Read(size), region, offset, &[])
}

pub fn write(region: I32, offset: I32, size: Size, value: I32) {
    access(Access::Write(size), region, offset, &[value]);
}

/// Returns what the word was. The offset is rounded down to a word's.
pub fn atomic(operation: Atomic, region: I32, offset: I32, value: I32) -> I32 {
    access(Access::Atomic(operation), region, offset, &[value, 0.into()][..operation.arity() - 1])
}

/// As [`atomic`]: the word becomes `value` if it was `expected`.
pub fn compare_exchange(region: I32, offset: I32, expected: I32, value: I32) -> I32 {
    access(Access::Atomic(Atomic::CompareExchange), region, offset, &[value, expected])
}

/// Every item of the call gets to a barrier or to its end before any goes on. Items that take different ways can
/// therefore fall out of step, but never hang.
pub fn barrier() {
    emit(Kind::Barrier, &[]);
}

/// A thread that sees a write after it, and has a fence of its own, also sees the writes before it.
pub fn fence() {
    emit(Kind::Fence, &[]);
}
