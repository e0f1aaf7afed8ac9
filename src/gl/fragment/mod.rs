//! Rasterisation state and the per-fragment operations, in the groups that `glPushAttrib` saves.

mod color;
mod depth_stencil;
mod point;
mod raster;
mod stipple;

use crate::gl::prelude::*;
use crate::render::{self, Compare};

#[derive(Clone, Default)]
pub struct FragmentState {
    pub viewport: raster::Viewport,
    pub scissor: Rect,
    pub polygon: raster::Polygon,
    pub stipple: stipple::PolygonStipple,
    pub line: raster::Line,
    pub point: point::Point,
    pub coverage: color::SampleCoverage,
    pub color: color::ColorBuffer,
    pub depth: depth_stencil::DepthBuffer,
    /// For front and back faces.
    pub stencil: [depth_stencil::StencilFace; 2],
}

/// The faces that a command applies to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Faces {
    Front,
    Back,
    Both,
}

gl_enum!(Faces, "face" { GL_FRONT => Front, GL_BACK => Back, GL_FRONT_AND_BACK => Both });

impl Faces {
    /// Indices into state that is kept for front and back faces.
    pub fn range(self) -> std::ops::Range<usize> {
        match self {
            Self::Front => 0..1,
            Self::Back => 1..2,
            Self::Both => 0..2,
        }
    }
}

gl_enum!(Compare, "comparison" {
    GL_NEVER => Never,
    GL_LESS => Less,
    GL_EQUAL => Equal,
    GL_LEQUAL => LessEqual,
    GL_GREATER => Greater,
    GL_NOTEQUAL => NotEqual,
    GL_GEQUAL => GreaterEqual,
    GL_ALWAYS => Always,
});

/// Clamps to [0, 1]; NaN becomes zero.
pub fn saturate(value: f32) -> f32 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

/// The first flag is the lowest bit.
fn bits<const N: usize>(flags: [bool; N]) -> u8 {
    flags.iter().rfold(0, |bits, &flag| bits << 1 | u8::from(flag))
}

impl Context {
    pub(super) fn describe_fragment_operations(&self) -> render::FragmentState {
        let FragmentState { color, coverage, depth, stencil, .. } = &*self.fragment;
        let on = |cap| self.enables.has(cap);
        let by_sample = |cap| on(Cap::Multisample) && on(cap);
        let ops = render::FragmentOps {
            alpha_test: on(Cap::AlphaTest).then_some(color.alpha_compare),
            stencil_test: on(Cap::StencilTest).then(|| stencil.map(|face| face.ops)),
            depth_test: on(Cap::DepthTest).then_some(depth.compare),
            depth_write: depth.write,
            blend: on(Cap::Blend).then_some(color.blend),
            logic_op: on(Cap::ColorLogicOp).then_some(color.logic_op),
            color_masks: color.masks.map(bits),
            index_logic_op: on(Cap::IndexLogicOp).then_some(color.logic_op),
            index_mask: color.index_mask as u8,
            alpha_to_coverage: by_sample(Cap::SampleAlphaToCoverage),
            alpha_to_one: by_sample(Cap::SampleAlphaToOne),
            excluded_samples: if by_sample(Cap::SampleCoverage) { coverage.excluded_samples() } else { 0 },
            srgb: self.description.api == Api::Es,
            ..Default::default()
        };
        render::FragmentState {
            ops,
            alpha_reference: color.alpha_reference,
            stencil: stencil.map(|face| face.values()),
            blend_color: color.blend_color,
        }
    }
}
