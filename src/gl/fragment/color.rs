//! Sample coverage, the alpha test, logic operations and the colour masks.

use super::blend::Blends;
use super::clamp::Clamp;
use super::saturate;
use crate::gl::prelude::*;
use crate::render::{Compare, LogicOp, MAX_COLOR_TARGETS, SAMPLE_POSITIONS, SUBPIXEL_BITS};

#[derive(Clone)]
pub struct ColorBuffer {
    pub alpha_compare: Compare,
    pub alpha_reference: f32,
    pub blends: Blends,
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
        Self {
            alpha_compare: Compare::Always,
            alpha_reference: 0.0,
            blends: Blends::default(),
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

#[derive(Clone)]
pub struct SampleCoverage {
    value: f32,
    invert: bool,
    pub(super) mask: u32,
    /// The least share of a pixel's samples to shade by themselves.
    shaded_share: f32,
}

impl Default for SampleCoverage {
    fn default() -> Self {
        Self { value: 1.0, invert: false, mask: u32::MAX, shaded_share: 0.0 }
    }
}

impl SampleCoverage {
    pub(super) fn shades_several(&self) -> bool {
        self.shaded_share * SAMPLE_POSITIONS.len() as f32 > 1.0
    }

    pub(super) fn excluded_samples(&self, by_value: bool, by_mask: bool) -> u8 {
        let samples = SAMPLE_POSITIONS.len();
        let covered: u8 = (1 << (self.value * samples as f32 + 0.5) as u8) - 1;
        let uncovered = if self.invert { covered } else { !covered };
        ((u8::from(by_value) * uncovered) | (u8::from(by_mask) * !self.mask as u8)) & ((1 << samples) - 1)
    }
}

impl Context {
    #[doc(alias = "glSampleCoverage")]
    pub fn sample_coverage(&mut self, value: f32, invert: bool) -> Result {
        self.fragment.coverage = SampleCoverage { value: saturate(value), invert, ..self.fragment.coverage };
        Ok(())
    }

    #[doc(alias = "glMinSampleShading")]
    pub fn min_sample_shading(&mut self, share: f32) -> Result {
        self.fragment.coverage.shaded_share = saturate(share);
        Ok(())
    }

    #[doc(alias = "glAlphaFunc")]
    pub fn alpha_func(&mut self, compare: Compare, reference: f32) -> Result {
        let color = &mut self.fragment.color;
        (color.alpha_compare, color.alpha_reference) = (compare, reference);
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
        GL_MIN_SAMPLE_SHADING_VALUE => gl.fragment.coverage.shaded_share,
        GL_MIN_FRAGMENT_INTERPOLATION_OFFSET => -0.5f32,
        GL_MAX_FRAGMENT_INTERPOLATION_OFFSET => 0.5f32,
        GL_FRAGMENT_INTERPOLATION_OFFSET_BITS => SUBPIXEL_BITS,
        GL_FRAGMENT_SHADER_DISCARDS_SAMPLES_EXT => true,
        GL_SAMPLE_COVERAGE_INVERT => gl.fragment.coverage.invert,
        GL_MAX_SAMPLE_MASK_WORDS | GL_MAX_DUAL_SOURCE_DRAW_BUFFERS => 1,
        GL_ALPHA_TEST_FUNC => gl.fragment.color.alpha_compare,
        GL_ALPHA_TEST_REF => gl.reported([gl.fragment.color.alpha_reference]),
        GL_BLEND_COLOR => gl.reported(gl.fragment.color.blend_color),
        GL_LOGIC_OP_MODE => GL_CLEAR + GLenum::from(gl.fragment.color.logic_op.0),
        GL_COLOR_WRITEMASK => gl.fragment.color.masks[0],
        GL_INDEX_WRITEMASK => gl.fragment.color.index_mask as i32,
    }
}
