//! What a fragment shader reads and produces.

use super::{Interpolation, MAX_COLOR_TARGETS, StageInputs, Varying};
use crate::ir::{F32, I32, Mask, Vec4};

/// A place in the pixel. Without multisampling, all but `Offset` are its centre.
#[derive(Clone, Copy)]
pub enum Spot {
    /// One that the primitive covers.
    Centroid,
    /// The sample that is being shaded.
    OwnSample,
    Sample(I32),
    /// In pixels from the centre.
    Offset([F32; 2]),
}

pub trait FragmentIo: StageInputs {
    /// Components that the shader does not use cost nothing.
    fn varying(&mut self, varying: Varying, interpolation: Interpolation) -> Vec4;
    fn varying_at(&mut self, varying: Varying, interpolation: Interpolation, spot: Spot) -> Vec4;

    fn target_height(&mut self) -> F32;

    /// Window x, y and z, and 1 / w.
    fn frag_coord(&mut self) -> Vec4;
    fn front_facing(&mut self) -> Mask;
    fn point_coord(&mut self) -> [F32; 2];

    fn sample_count(&mut self) -> I32;
    /// Of the sample that is being shaded; zero where a whole pixel is.
    fn sample_id(&mut self) -> I32;
    /// From the pixel's lower left corner.
    fn sample_position(&mut self) -> [F32; 2];
    /// A bit for each sample that the result goes to.
    fn covered_samples(&mut self) -> I32;
    /// The lanes that run only to give their neighbours derivatives.
    fn is_helper(&mut self) -> Mask;

    /// What a colour target holds here, after all earlier primitives.
    fn stored_color(&mut self, target: usize) -> Vec4;
}

/// What a fragment shader produces.
#[derive(Clone, Copy, Default)]
pub struct FragmentOutputs {
    /// For each colour target; `None` leaves it alone.
    pub colors: [Option<Vec4>; MAX_COLOR_TARGETS],
    /// The second source of blending.
    pub second_color: Option<Vec4>,
    pub depth: Option<F32>,
    pub stencil_reference: Option<I32>,
    /// A bit for each sample to keep.
    pub sample_mask: Option<I32>,
    pub discarded: Option<Mask>,
}

/// When the depth and stencil tests run.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum TestOrder {
    /// As if after the shader, which cannot tell if it is skipped for fragments that fail.
    #[default]
    Either,
    /// Before the shader, with their writes, whatever it then does.
    Early,
    /// After the shader, which gives them values or writes to memory.
    Late,
}

pub trait FragmentShader: Send + Sync {
    fn record(&self, io: &mut dyn FragmentIo) -> FragmentOutputs;

    fn test_order(&self) -> TestOrder {
        TestOrder::Either
    }

    /// Whether it must run for each sample of a multisampled target.
    fn shades_samples(&self) -> bool {
        false
    }
}
