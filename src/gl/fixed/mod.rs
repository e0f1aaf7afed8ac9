//! The state of the fixed-function stages, and its translation into shader keys and uniforms.

mod derive;
mod environment;
mod lighting;
mod matrix;
mod unit;

pub use derive::Derived;
pub use lighting::ShadeModel;
pub use unit::CoordUnit;

use super::tracked::Tracked;
use crate::render::fixed::TEXTURE_UNITS;

#[derive(Default)]
pub struct FixedState {
    pub matrix_mode: matrix::MatrixMode,
    matrices: matrix::Matrices,
    pub lighting: Tracked<lighting::Lighting>,
    pub units: Tracked<[unit::Unit; TEXTURE_UNITS]>,
}
