//! Rasterisation state and the per-fragment operations, in the groups that `glPushAttrib` saves.

mod blend;
mod clamp;
mod color;
mod depth_stencil;
mod indexed;
mod patch;
mod point;
mod raster;
mod stipple;
mod views;

use crate::gl::prelude::*;
use crate::gl::{faces::Faces, value::saturate};
use crate::pixel::Numeric;
use crate::render::{self, Compare};

#[derive(Clone, Default)]
pub struct FragmentState {
    pub viewport: views::Viewports,
    pub clip_control: raster::ClipControl,
    pub clamp_vertices: clamp::Clamp,
    pub scissor: views::PerView<Rect>,
    /// A bit for each viewport that `Cap::ScissorTest` leaves out.
    pub unscissored: u16,
    pub patch: render::PatchState,
    bounding_box: patch::BoundingBox,
    pub polygon: raster::Polygon,
    pub stipple: stipple::PolygonStipple,
    pub line: raster::Line,
    pub point: point::Point,
    pub coverage: color::SampleCoverage,
    pub color: color::ColorBuffer,
    pub depth: depth_stencil::DepthBuffer,
    pub stencil: depth_stencil::Stencil,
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

/// The first flag is the lowest bit.
fn bits<const N: usize>(flags: [bool; N]) -> u8 {
    flags.iter().rfold(0, |bits, &flag| bits << 1 | u8::from(flag))
}

impl Context {
    /// Whether sRGB images are drawn into in linear light.
    pub(super) fn encodes_srgb(&self) -> bool {
        self.enables.has(Cap::FramebufferSrgb)
    }

    pub(super) fn describe_fragment_operations(&self) -> render::FragmentState {
        let FragmentState { color, coverage, depth, stencil, .. } = &*self.fragment;
        let on = |cap| self.enables.has(cap);
        let stencil = stencil.in_effect(on(Cap::StencilTwoSide));
        let by_sample = |cap| on(Cap::Multisample) && on(cap);
        let ops = render::FragmentOps {
            alpha_test: on(Cap::AlphaTest).then_some(color.alpha_compare),
            stencil_test: on(Cap::StencilTest).then(|| stencil.map(|face| face.ops)),
            depth_test: on(Cap::DepthTest).then_some(depth.compare),
            depth_write: depth.write,
            blend: on(Cap::Blend).then_some(color.blends.by_buffer[0]),
            target_blends: color.blends.differing().filter(|_| on(Cap::Blend)),
            shades_samples: by_sample(Cap::SampleShading) && coverage.shades_several(),
            unblended_targets: color.unblended,
            logic_op: on(Cap::ColorLogicOp).then_some(color.logic_op),
            color_masks: color.masks.map(bits),
            index_logic_op: on(Cap::IndexLogicOp).then_some(color.logic_op),
            index_mask: color.index_mask as u8,
            alpha_to_coverage: by_sample(Cap::SampleAlphaToCoverage),
            alpha_to_one: by_sample(Cap::SampleAlphaToOne),
            excluded_samples: coverage.excluded_samples(by_sample(Cap::SampleCoverage), by_sample(Cap::SampleMask)),
            dither: on(Cap::Dither),
            srgb: self.encodes_srgb(),
            clamp_color: self.clamps_fragments()
                && [Numeric::Float, Numeric::Snorm].iter().any(|&kind| self.framebuffer.draws(kind)),
        };
        render::FragmentState {
            ops,
            alpha_reference: self.effective([color.alpha_reference])[0],
            stencil: stencil.map(|face| face.values()),
            blend_color: color.blend_color,
        }
    }
}
