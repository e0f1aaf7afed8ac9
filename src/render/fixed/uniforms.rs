//! The data that the fixed-function shaders read.

use super::TEXTURE_UNITS;
use crate::ir::{F32, Vec4};
use crate::render::StageInputs;
use bytemuck::{Pod, Zeroable};

/// Column by column.
type Matrix = [[f32; 4]; 4];

/// Uniform bank 0.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Uniforms {
    pub modelview_projection: Matrix,
    pub modelview: Matrix,
    pub texture_matrices: [Matrix; TEXTURE_UNITS],
    pub environment_colors: [[f32; 4]; TEXTURE_UNITS],
}

// SAFETY: nothing but `f32`s, so there is no padding and any bits are valid.
unsafe impl Zeroable for Uniforms {}
// SAFETY: as above.
unsafe impl Pod for Uniforms {}

/// A field of [`Uniforms`], and the lane values that a shader sees it as.
pub(super) trait Field {
    type Lanes;

    fn load(io: &mut dyn StageInputs, word: usize) -> Self::Lanes;
}

impl Field for f32 {
    type Lanes = F32;

    fn load(io: &mut dyn StageInputs, word: usize) -> F32 {
        io.uniform(0, word)
    }
}

impl Field for [f32; 4] {
    type Lanes = Vec4;

    fn load(io: &mut dyn StageInputs, word: usize) -> Vec4 {
        Vec4::from_fn(|index| f32::load(io, word + index))
    }
}

impl Field for Matrix {
    type Lanes = Columns;

    fn load(io: &mut dyn StageInputs, word: usize) -> Columns {
        Columns(std::array::from_fn(|column| <[f32; 4]>::load(io, word + 4 * column)))
    }
}

pub(super) struct Columns([Vec4; 4]);

impl Columns {
    /// Starts from the last column, whose factor is usually the constant one.
    pub fn transform(&self, vector: Vec4) -> Vec4 {
        (0..3).rfold(self.0[3] * vector[3], |sum, column| self.0[column] * vector[column] + sum)
    }
}

/// Records a read of the field that `pick` points to.
pub(super) fn uniform<T: Field>(io: &mut dyn StageInputs, pick: impl FnOnce(&Uniforms) -> &T) -> T::Lanes {
    let layout = Uniforms::zeroed();
    let offset = std::ptr::from_ref(pick(&layout)).addr() - std::ptr::from_ref(&layout).addr();
    T::load(io, offset / size_of::<f32>())
}
