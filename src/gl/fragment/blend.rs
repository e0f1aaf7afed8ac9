//! The blend equations and factors of each draw buffer.

use super::indexed::draw_buffer_slot;
use crate::gl::prelude::*;
use crate::render::{AdvancedBlend, Blend, BlendEquation, BlendFactor, BlendFunction, MAX_COLOR_TARGETS};
use std::ops::Range;

const ALL_BUFFERS: Range<usize> = 0..MAX_COLOR_TARGETS;

#[derive(Clone)]
pub struct Blends {
    pub(super) by_buffer: [Blend; MAX_COLOR_TARGETS],
    /// Whether any has two sources or an advanced equation, which drawing must check.
    needs_validation: bool,
}

impl Default for Blends {
    fn default() -> Self {
        let replace =
            BlendFunction { equation: BlendEquation::Add, source: BlendFactor::One, destination: BlendFactor::Zero };
        Self { by_buffer: [Blend { color: replace, alpha: replace }; _], needs_validation: false }
    }
}

impl Blends {
    /// `None` if all the buffers blend alike.
    pub(super) fn differing(&self) -> Option<[Blend; MAX_COLOR_TARGETS]> {
        self.by_buffer.iter().any(|blend| *blend != self.by_buffer[0]).then_some(self.by_buffer)
    }

    fn change(&mut self, buffers: Range<usize>, change: impl Fn(&mut Blend)) {
        self.by_buffer[buffers].iter_mut().for_each(change);
        self.needs_validation = self.by_buffer.iter().any(|&blend| has_two_sources(blend) || advanced(blend).is_some());
    }
}

fn is_of_second_source(factor: BlendFactor) -> bool {
    use BlendFactor::*;
    matches!(factor, SecondColor | OneMinusSecondColor | SecondAlpha | OneMinusSecondAlpha)
}

fn has_two_sources(Blend { color, alpha }: Blend) -> bool {
    [color.source, color.destination, alpha.source, alpha.destination].into_iter().any(is_of_second_source)
}

fn advanced(blend: Blend) -> Option<AdvancedBlend> {
    if let BlendEquation::Advanced(mode) = blend.color.equation { Some(mode) } else { None }
}

const BASIC_EQUATIONS: [(GLenum, BlendEquation); 5] = [
    (GL_FUNC_ADD, BlendEquation::Add),
    (GL_FUNC_SUBTRACT, BlendEquation::Subtract),
    (GL_FUNC_REVERSE_SUBTRACT, BlendEquation::ReverseSubtract),
    (GL_MIN, BlendEquation::Min),
    (GL_MAX, BlendEquation::Max),
];

gl_enum!(AdvancedBlend, "blend equation" {
    GL_MULTIPLY_KHR => Multiply,
    GL_SCREEN_KHR => Screen,
    GL_OVERLAY_KHR => Overlay,
    GL_DARKEN_KHR => Darken,
    GL_LIGHTEN_KHR => Lighten,
    GL_COLORDODGE_KHR => ColorDodge,
    GL_COLORBURN_KHR => ColorBurn,
    GL_HARDLIGHT_KHR => HardLight,
    GL_SOFTLIGHT_KHR => SoftLight,
    GL_DIFFERENCE_KHR => Difference,
    GL_EXCLUSION_KHR => Exclusion,
    GL_HSL_HUE_KHR => Hue,
    GL_HSL_SATURATION_KHR => Saturation,
    GL_HSL_COLOR_KHR => Color,
    GL_HSL_LUMINOSITY_KHR => Luminosity,
});

fn basic_equation(name: GLenum) -> Result<BlendEquation> {
    BASIC_EQUATIONS.iter().find(|row| row.0 == name).map(|row| row.1).ok_or(invalid_enum("unknown blend equation"))
}

fn equation_name(equation: BlendEquation) -> GLenum {
    match equation {
        BlendEquation::Advanced(mode) => mode.to_gl(),
        _ => BASIC_EQUATIONS.iter().find(|row| row.1 == equation).expect("the table has the others").0,
    }
}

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

fn one_buffer(index: u32) -> Result<Range<usize>> {
    draw_buffer_slot(index).map(|slot| slot..slot + 1)
}

impl Context {
    /// The rules that tie blending to the draw buffers. Returns the advanced equation in use, if any.
    #[inline]
    pub(in crate::gl) fn validate_blending(&self) -> Result<Option<AdvancedBlend>> {
        match self.enables.has(Cap::Blend) && self.fragment.color.blends.needs_validation {
            true => self.validate_single_buffer_blending(),
            false => Ok(None),
        }
    }

    #[cold]
    fn validate_single_buffer_blending(&self) -> Result<Option<AdvancedBlend>> {
        let (names, blended) = (self.draw_buffer_names(), self.blended_buffers());
        let in_use = ALL_BUFFERS.filter(|&slot| names[slot] != GL_NONE && blended >> slot & 1 == 1);
        let mut blends = in_use.map(|slot| self.fragment.color.blends.by_buffer[slot]);
        let is_single = names[1..].iter().all(|&name| name == GL_NONE);
        let mode = blends.clone().find_map(advanced);
        let is_alone = is_single && names[0] != GL_FRONT_AND_BACK;
        require(is_alone || mode.is_none(), invalid_operation("advanced blending has one draw buffer"))?;
        require(
            is_single || !blends.any(has_two_sources),
            invalid_operation("dual-source blending has one draw buffer"),
        )?;
        Ok(mode)
    }

    /// `factors` are those of the source and the destination, for colour and then for alpha.
    fn set_blend_factors(&mut self, buffers: Range<usize>, factors: [BlendFactor; 4]) -> Result {
        let is_available = self.has_enum(GL_SRC1_COLOR) || !factors.into_iter().any(is_of_second_source);
        require(is_available, invalid_enum("dual-source blending is not available"))?;
        let is_saturated = [factors[1], factors[3]].contains(&BlendFactor::SourceAlphaSaturate);
        require(!is_saturated || !self.has(ES11), invalid_enum("the factor is only for the source"))?;
        self.fragment.color.blends.change(buffers, |Blend { color, alpha }| {
            [color.source, color.destination, alpha.source, alpha.destination] = factors;
        });
        Ok(())
    }

    fn set_blend_equations(&mut self, buffers: Range<usize>, equations: [BlendEquation; 2]) -> Result {
        self.fragment
            .color
            .blends
            .change(buffers, |Blend { color, alpha }| [color.equation, alpha.equation] = equations);
        Ok(())
    }

    fn any_equation(&self, name: GLenum) -> Result<BlendEquation> {
        let advanced = AdvancedBlend::from_gl(name).ok().filter(|_| self.has_enum(name));
        advanced.map_or_else(|| basic_equation(name), |mode| Ok(BlendEquation::Advanced(mode)))
    }

    #[doc(alias = "glBlendFunc")]
    pub fn blend_func(&mut self, source: BlendFactor, destination: BlendFactor) -> Result {
        self.set_blend_factors(ALL_BUFFERS, [source, destination, source, destination])
    }

    #[doc(alias = "glBlendFunci")]
    pub fn blend_func_indexed(&mut self, index: u32, source: BlendFactor, destination: BlendFactor) -> Result {
        self.set_blend_factors(one_buffer(index)?, [source, destination, source, destination])
    }

    #[doc(alias = "glBlendFuncSeparate")]
    pub fn blend_func_separate(
        &mut self,
        color_source: BlendFactor,
        color_destination: BlendFactor,
        alpha_source: BlendFactor,
        alpha_destination: BlendFactor,
    ) -> Result {
        self.set_blend_factors(ALL_BUFFERS, [color_source, color_destination, alpha_source, alpha_destination])
    }

    #[doc(alias = "glBlendFuncSeparatei")]
    pub fn blend_func_separate_indexed(
        &mut self,
        index: u32,
        color_source: BlendFactor,
        color_destination: BlendFactor,
        alpha_source: BlendFactor,
        alpha_destination: BlendFactor,
    ) -> Result {
        self.set_blend_factors(one_buffer(index)?, [color_source, color_destination, alpha_source, alpha_destination])
    }

    #[doc(alias = "glBlendEquation")]
    pub fn blend_equation(&mut self, name: GLenum) -> Result {
        self.set_blend_equations(ALL_BUFFERS, [self.any_equation(name)?; 2])
    }

    #[doc(alias = "glBlendEquationi")]
    pub fn blend_equation_indexed(&mut self, index: u32, name: GLenum) -> Result {
        self.set_blend_equations(one_buffer(index)?, [self.any_equation(name)?; 2])
    }

    #[doc(alias = "glBlendEquationSeparate")]
    pub fn blend_equation_separate(&mut self, color: GLenum, alpha: GLenum) -> Result {
        self.set_blend_equations(ALL_BUFFERS, [basic_equation(color)?, basic_equation(alpha)?])
    }

    #[doc(alias = "glBlendEquationSeparatei")]
    pub fn blend_equation_separate_indexed(&mut self, index: u32, color: GLenum, alpha: GLenum) -> Result {
        self.set_blend_equations(one_buffer(index)?, [basic_equation(color)?, basic_equation(alpha)?])
    }

    /// Fragments always see what earlier primitives left, and a draw that samples its target sees all earlier draws.
    #[doc(alias("glBlendBarrier", "glFramebufferFetchBarrierEXT", "glTextureBarrier", "glTextureBarrierNV"))]
    pub fn order_framebuffer_reads(&mut self) -> Result {
        Ok(())
    }

    fn blend_of_buffer(&self, index: u32) -> Result<Blend> {
        Ok(self.fragment.color.blends.by_buffer[draw_buffer_slot(index)?])
    }

    pub(in crate::gl) fn blend_state(&mut self, name: GLenum) -> Result<Option<Value>> {
        self.indexed_blend_state(name, 0)
    }
}

state_table! {
    fn indexed_blend_state(gl, index: u32) {
        GL_BLEND_SRC | GL_BLEND_SRC_RGB => gl.blend_of_buffer(index)?.color.source,
        GL_BLEND_DST | GL_BLEND_DST_RGB => gl.blend_of_buffer(index)?.color.destination,
        GL_BLEND_SRC_ALPHA => gl.blend_of_buffer(index)?.alpha.source,
        GL_BLEND_DST_ALPHA => gl.blend_of_buffer(index)?.alpha.destination,
        GL_BLEND_EQUATION_RGB => equation_name(gl.blend_of_buffer(index)?.color.equation),
        GL_BLEND_EQUATION_ALPHA => equation_name(gl.blend_of_buffer(index)?.alpha.equation),
    }
}
