//! The data that the fixed-function shaders read.

use super::{CLIP_PLANES, LIGHTS, TEXTURE_UNITS};
use crate::ir::{F32, Vec3, Vec4};
use crate::render::StageInputs;
use bytemuck::{Pod, Zeroable};
use once_cell::race::OnceBox;

/// Column by column.
type Matrix = [[f32; 4]; 4];

/// Positions and directions are in eye coordinates.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Light {
    pub ambient: [f32; 4],
    pub diffuse: [f32; 4],
    pub specular: [f32; 4],
    pub position: [f32; 4],
    pub spot_direction: [f32; 3],
    pub spot_exponent: f32,
    /// In degrees.
    pub spot_cutoff: f32,
    pub spot_cos_cutoff: f32,
    /// The constant, linear and quadratic terms.
    pub attenuation: [f32; 3],
}

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Fog {
    pub color: [f32; 4],
    pub density: f32,
    pub start: f32,
    pub end: f32,
    /// `1 / (end - start)`.
    pub scale: f32,
    pub index: f32,
}

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct PointSize {
    pub size: f32,
    pub min: f32,
    pub max: f32,
    pub fade_threshold: f32,
    /// The constant, linear and quadratic terms.
    pub attenuation: [f32; 3],
}

/// The planes that generate one unit's s, t, r and q.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Planes {
    pub object: [[f32; 4]; 4],
    pub eye: [[f32; 4]; 4],
}

/// Uniform bank 0.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Uniforms {
    pub modelview_projection: Matrix,
    pub modelview: Matrix,
    pub projection: Matrix,
    /// The upper left part of the modelview matrix's inverse transpose.
    pub normal_matrix: [[f32; 3]; 3],
    pub texture_matrices: [Matrix; TEXTURE_UNITS],
    pub environment_colors: [[f32; 4]; TEXTURE_UNITS],
    pub generation_planes: [Planes; TEXTURE_UNITS],
    pub clip_planes: [[f32; 4]; CLIP_PLANES],
    pub lights: [Light; LIGHTS],
    pub scene_ambient: [f32; 4],
    /// The range that the colours of a vertex are limited to.
    pub least_color: f32,
    pub greatest_color: f32,
    pub fog: Fog,
    pub point: PointSize,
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

impl Field for [f32; 3] {
    type Lanes = Vec3;

    fn load(io: &mut dyn StageInputs, word: usize) -> Vec3 {
        Vec3::from_fn(|index| f32::load(io, word + index))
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
        (0..3).rfold(self.0[3] * vector[3], |sum, column| self.0[column].mul_add(vector[column], sum))
    }
}

/// Records a read of the field that `pick` points to.
pub(super) fn uniform<T: Field>(io: &mut dyn StageInputs, pick: impl FnOnce(&Uniforms) -> &T) -> T::Lanes {
    static LAYOUT: OnceBox<Uniforms> = OnceBox::new();
    let layout = LAYOUT.get_or_init(|| Box::new(Uniforms::zeroed()));
    let offset = std::ptr::from_ref(pick(layout)).addr() - std::ptr::from_ref(layout).addr();
    T::load(io, offset / size_of::<f32>())
}
