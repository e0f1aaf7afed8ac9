//! Typed values, with one number in each lane. Their operators and methods record instructions.

pub mod io;
mod math;
mod scalar;
mod vector;

pub use scalar::{F32, I32, Mask, U16x2, Word};
pub use vector::{Vec3, Vec4};
