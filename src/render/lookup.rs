//! What a shader can ask of a texture.

use super::TextureShape;
use crate::ir::{F32, I32, Vec4};

/// Where a texture lookup gets its level of detail.
#[derive(Clone, Copy)]
pub enum Lod {
    /// From the derivatives of the coordinates, plus a bias. Outside the fragment stage, from the bias alone.
    Implicit(F32),
    Explicit(F32),
    /// The derivatives of the coordinates along x and along y.
    Gradients([F32; 3], [F32; 3]),
}

#[derive(Clone, Copy)]
pub struct Lookup {
    /// What the shader expects; a texture of another shape samples as a missing one.
    pub shape: TextureShape,
    pub access: Access,
}

#[derive(Clone, Copy)]
pub enum Access {
    Filter(Sampling),
    Gather(Gathering),
    /// One texel, unfiltered. An array's layer follows its last coordinate.
    Fetch {
        coords: [I32; 3],
        level: I32,
        sample: I32,
    },
    /// The level that filtering would read, then the level of detail before any limit.
    Lod(Sampling),
    /// This and the next two give the bits of integers.
    Size {
        level: I32,
    },
    Levels,
    Samples,
}

#[derive(Clone, Copy)]
pub struct Sampling {
    /// After projection. An array's layer follows its last coordinate.
    pub coords: Vec4,
    /// The depth to compare with, if the texture compares.
    pub reference: F32,
    pub lod: Lod,
    /// In texels.
    pub offset: [i32; 3],
}

/// One component of each of four texels of the base level.
#[derive(Clone, Copy)]
pub struct Gathering {
    pub coords: Vec4,
    pub reference: F32,
    pub component: usize,
    /// From the lower left of the four texels that linear filtering would read, to each that is wanted.
    pub steps: [[I32; 2]; 4],
}

impl Access {
    /// What a missing texture gives: it is opaque black, and has no size.
    pub fn without_texture(&self) -> Vec4 {
        match self {
            Self::Filter(_) | Self::Fetch { .. } => [0.0, 0.0, 0.0, 1.0].into(),
            Self::Gather(gathering) => f32::from(gathering.component == 3).into(),
            Self::Lod(_) | Self::Size { .. } | Self::Levels | Self::Samples => 0.0.into(),
        }
    }
}
