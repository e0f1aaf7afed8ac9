//! Typed values, with one number in each lane. Their operators and methods record instructions.

mod double;
pub mod io;
mod math;
pub mod memory;
mod real;
mod scalar;
mod vector;

pub use double::F64;
pub use real::Real;
pub use scalar::{F32, I32, Mask, U16x2, Word};
pub use vector::{Vec3, Vec4};
