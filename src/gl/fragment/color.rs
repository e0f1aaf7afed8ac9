//! Sample coverage, the alpha test, blending, logic operations and the colour masks.

use super::clamp::Clamp;
use super::saturate;
use crate::gl::prelude::*;
use crate::render::{
    Blend, BlendEquation, BlendFactor, BlendFunction, Compare, LogicOp, MAX_COLOR_TARGETS, SAMPLE_POSITIONS,
};

#[derive(Clone)]
pub struct ColorBuffer {
    pub alpha_compare: Compare,
    pub alpha_reference: f32,
    pub blend: Blend,
    /// A bit for each draw buffer that does not blend although `GL_BLEND` is on.
    pub unblended: u8,
    pub blend_color: [f32; 4],
    pub clamp_fragments: Clamp,
    pub clamp_reads: Clamp,
    pub logic_op: LogicOp,
    /// For each draw buffer, whether red, green, blue and alpha are written.
    pub masks: [[bool; 4]; MAX_COLOR_TARGETS],
    pub index_mask: u32,
}

impl Default for ColorBuffer {
    fn default() -> Self {
        let replace =
            BlendFunction { equation: BlendEquation::Add, source: BlendFactor::One, destination: BlendFactor::Zero };
        Self {
            alpha_compare: Compare::Always,
            alpha_reference: 0.0,
            blend: Blend { color: replace, alpha: replace },
            unblended: 0,
            blend_color: [0.0; 4],
            clamp_fragments: Clamp::FixedPointOnly,
            clamp_reads: Clamp::FixedPointOnly,
            logic_op: LogicOp((GL_COPY - GL_CLEAR) as u8),
            masks: [[true; 4]; _],
            index_mask: u32::MAX,
        }
    }
}

fn is_of_second_source(factor: BlendFactor) -> bool {
    use BlendFactor::*;
    matches!(factor, SecondColor | OneMinusSecondColor | SecondAlpha | OneMinusSecondAlpha)
}

impl ColorBuffer {
    pub(super) fn blends_two_sources(&self) -> bool {
        let Blend { color, alpha } = self.blend;
        [color.source, color.destination, alpha.source, alpha.destination].into_iter().any(is_of_second_source)
    }
}

#[derive(Clone)]
pub struct SampleCoverage {
    value: f32,
    invert: bool,
    pub(super) mask: u32,
}

impl Default for SampleCoverage {
    fn default() -> Self {
        Self { value: 1.0, invert: false, mask: u32::MAX }
    }
}

impl SampleCoverage {
    pub(super) fn excluded_samples(&self, by_value: bool, by_mask: bool) -> u8 {
        let samples = SAMPLE_POSITIONS.len();
        let covered: u8 = (1 << (self.value * samples as f32 + 0.5) as u8) - 1;
        let uncovered = if self.invert { covered } else { !covered };
        ((u8::from(by_value) * uncovered) | (u8::from(by_mask) * !self.mask as u8)) & ((1 << samples) - 1)
    }
}

gl_enum!(BlendEquation, "blend equation" {
    GL_FUNC_ADD => Add,
    GL_FUNC_SUBTRACT => Subtract,
    GL_FUNC_REVERSE_SUBTRACT => ReverseSubtract,
    GL_MIN => Min,
    GL_MAX => Max,
});

gl_enum!(BlendFactor, "blend factor" {
    GL_ZERO => Zero,
    GL_ONE => One,
    GL_SRC_COLOR => SourceColor,
    GL_ONE_MINUS_SRC_COLOR => OneMinusSourceColor,
    GL_SRC_ALPHA => SourceAlpha,
    GL_ONE_MINUS_SRC_ALPHA => OneMinusSourceAlpha,
    GL_DST_COLOR => DestinationColor,
    GL_ONE_MINUS_DST_COLOR => OneMinusDestinationColor,
    GL_DST_ALPHA => DestinationAlpha,
    GL_ONE_MINUS_DST_ALPHA => OneMinusDestinationAlpha,
    GL_CONSTANT_COLOR => ConstantColor,
    GL_ONE_MINUS_CONSTANT_COLOR => OneMinusConstantColor,
    GL_CONSTANT_ALPHA => ConstantAlpha,
    GL_ONE_MINUS_CONSTANT_ALPHA => OneMinusConstantAlpha,
    GL_SRC_ALPHA_SATURATE => SourceAlphaSaturate,
    GL_SRC1_COLOR => SecondColor,
    GL_ONE_MINUS_SRC1_COLOR => OneMinusSecondColor,
    GL_SRC1_ALPHA => SecondAlpha,
    GL_ONE_MINUS_SRC1_ALPHA => OneMinusSecondAlpha,
});

fn check_factors(features: Features, source: BlendFactor, destination: BlendFactor) -> Result {
    let is_dual = is_of_second_source(source) || is_of_second_source(destination);
    require(!is_dual || features.has(DESKTOP), invalid_enum("dual-source blending is not available"))
}

impl Context {
    #[doc(alias = "glSampleCoverage")]
    pub fn sample_coverage(&mut self, value: f32, invert: bool) -> Result {
        self.fragment.coverage = SampleCoverage { value: saturate(value), invert, ..self.fragment.coverage };
        Ok(())
    }

    #[doc(alias = "glAlphaFunc")]
    pub fn alpha_func(&mut self, compare: Compare, reference: f32) -> Result {
        let color = &mut self.fragment.color;
        (color.alpha_compare, color.alpha_reference) = (compare, reference);
        Ok(())
    }

    #[doc(alias = "glBlendFunc")]
    pub fn blend_func(&mut self, source: BlendFactor, destination: BlendFactor) -> Result {
        self.blend_func_separate(source, destination, source, destination)
    }

    #[doc(alias = "glBlendFuncSeparate")]
    pub fn blend_func_separate(
        &mut self,
        color_source: BlendFactor,
        color_destination: BlendFactor,
        alpha_source: BlendFactor,
        alpha_destination: BlendFactor,
    ) -> Result {
        check_factors(self.features, color_source, color_destination)?;
        check_factors(self.features, alpha_source, alpha_destination)?;
        let Blend { color, alpha } = &mut self.fragment.color.blend;
        (color.source, color.destination) = (color_source, color_destination);
        (alpha.source, alpha.destination) = (alpha_source, alpha_destination);
        Ok(())
    }

    #[doc(alias = "glBlendEquation")]
    pub fn blend_equation(&mut self, equation: BlendEquation) -> Result {
        self.blend_equation_separate(equation, equation)
    }

    #[doc(alias = "glBlendEquationSeparate")]
    pub fn blend_equation_separate(&mut self, color: BlendEquation, alpha: BlendEquation) -> Result {
        let blend = &mut self.fragment.color.blend;
        (blend.color.equation, blend.alpha.equation) = (color, alpha);
        Ok(())
    }

    #[doc(alias = "glBlendColor")]
    pub fn blend_color(&mut self, color: [f32; 4]) -> Result {
        self.fragment.color.blend_color = color;
        Ok(())
    }

    #[doc(alias = "glLogicOp")]
    pub fn logic_op(&mut self, op: GLenum) -> Result {
        require((GL_CLEAR..=GL_SET).contains(&op), invalid_enum("unknown logic operation"))?;
        self.fragment.color.logic_op = LogicOp((op - GL_CLEAR) as u8);
        Ok(())
    }

    #[doc(alias = "glColorMask")]
    pub fn color_mask(&mut self, mask: [bool; 4]) -> Result {
        self.fragment.color.masks.fill(mask);
        Ok(())
    }

    #[doc(alias = "glIndexMask")]
    pub fn index_mask(&mut self, mask: u32) -> Result {
        self.fragment.color.index_mask = mask;
        Ok(())
    }
}

state_table! {
    fn color_buffer_state(gl) {
        GL_SAMPLE_COVERAGE_VALUE => gl.fragment.coverage.value,
        GL_SAMPLE_COVERAGE_INVERT => gl.fragment.coverage.invert,
        GL_MAX_SAMPLE_MASK_WORDS | GL_MAX_DUAL_SOURCE_DRAW_BUFFERS => 1,
        GL_ALPHA_TEST_FUNC => gl.fragment.color.alpha_compare,
        GL_ALPHA_TEST_REF => gl.reported([gl.fragment.color.alpha_reference]),
        GL_BLEND_SRC => gl.fragment.color.blend.color.source,
        GL_BLEND_DST => gl.fragment.color.blend.color.destination,
        GL_BLEND_SRC_RGB => gl.fragment.color.blend.color.source,
        GL_BLEND_DST_RGB => gl.fragment.color.blend.color.destination,
        GL_BLEND_SRC_ALPHA => gl.fragment.color.blend.alpha.source,
        GL_BLEND_DST_ALPHA => gl.fragment.color.blend.alpha.destination,
        GL_BLEND_EQUATION_RGB => gl.fragment.color.blend.color.equation,
        GL_BLEND_EQUATION_ALPHA => gl.fragment.color.blend.alpha.equation,
        GL_BLEND_COLOR => gl.reported(gl.fragment.color.blend_color),
        GL_LOGIC_OP_MODE => GL_CLEAR + GLenum::from(gl.fragment.color.logic_op.0),
        GL_COLOR_WRITEMASK => gl.fragment.color.masks[0],
        GL_INDEX_WRITEMASK => gl.fragment.color.index_mask as i32,
    }
}
