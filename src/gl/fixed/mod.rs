//! The state of the fixed-function stages, and its translation into shader keys and uniforms.

mod clip;
mod derive;
mod environment;
mod fog;
mod generation;
mod lighting;
mod material;
mod matrix;
mod unit;

pub use derive::Derived;
pub use lighting::ShadeModel;
pub use unit::CoordUnit;

use super::prelude::*;
use super::tracked::Tracked;
use crate::render::fixed::{CLIP_PLANES, Generation, TEXTURE_UNITS};

#[derive(Default)]
pub struct FixedState {
    pub matrix_mode: matrix::MatrixMode,
    matrices: matrix::Matrices,
    pub lighting: Tracked<lighting::Lighting>,
    pub fog: Tracked<fog::Fog>,
    /// In eye coordinates.
    pub clip_planes: Tracked<[[f32; 4]; CLIP_PLANES]>,
    pub units: Tracked<[unit::Unit; TEXTURE_UNITS]>,
    /// The units after those, as far as the program has set any. Only their bias has an effect.
    pub shader_units: Vec<unit::Unit>,
}

impl FixedState {
    pub fn new(features: Features) -> Self {
        let mut state = Self::default();
        if features.has(OES_texture_cube_map) {
            state.units.iter_mut().for_each(|unit| unit.generator.modes.fill(Generation::ReflectionMap));
        }
        state
    }
}

/// The place of `name` among `count` consecutive enums.
#[inline]
fn numbered(name: Enum, first: GLenum, count: usize, reason: &'static str) -> Result<usize> {
    let index = name.0.wrapping_sub(first) as usize;
    require(index < count, invalid_enum(reason)).map(|()| index)
}
