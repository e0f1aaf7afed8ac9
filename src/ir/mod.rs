//! A small language for work on many lanes at once, and the machinery that runs it. It knows nothing of OpenGL.
//!
//! Code is recorded by running ordinary arithmetic on [`F32`], [`I32`] and [`Mask`] inside [`record`]. The resulting
//! [`Routine`] runs once for each [`Item`] of eight lanes. Every operation is defined to the bit, and branches only
//! skip work that no lane needs, so results do not depend on the back end or on how items are grouped.

mod build;
mod interpreter;
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code, reason = "only x86 has several items in a group"))]
mod jit;
mod lanes;
mod liveness;
mod one_record;
mod op;
mod program;
mod region;
mod routine;
#[cfg(test)]
mod tests;

pub use build::{
    Array, Label, Var, block, exchanges_since, if_, if_else, loop_, record, recorded_len, skip_unless_any, spend,
};
pub use lanes::{F32, F64, I32, Mask, Real, U16x2, Vec3, Vec4, Word, io, memory};
pub use op::Atomic;
pub use program::{Addressing, LANES, Program, Size, Unit};
pub use region::Region;
pub use routine::{Inputs, Item, Routine, Row, Scratch};
