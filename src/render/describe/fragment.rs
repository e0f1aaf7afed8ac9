//! The tests and the blending that follow shading.

use super::MAX_COLOR_TARGETS;
use crate::pixel::{Channel, Field, Numeric};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Compare {
    Never,
    Less,
    Equal,
    LessEqual,
    Greater,
    NotEqual,
    GreaterEqual,
    Always,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum StencilOp {
    Keep,
    Zero,
    Replace,
    Increment,
    Decrement,
    Invert,
    IncrementWrap,
    DecrementWrap,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct StencilOps {
    pub compare: Compare,
    pub fail: StencilOp,
    pub depth_fail: StencilOp,
    pub pass: StencilOp,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct StencilValues {
    pub reference: u8,
    pub compare_mask: u8,
    pub write_mask: u8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum BlendFactor {
    Zero,
    One,
    SourceColor,
    OneMinusSourceColor,
    SourceAlpha,
    OneMinusSourceAlpha,
    DestinationColor,
    OneMinusDestinationColor,
    DestinationAlpha,
    OneMinusDestinationAlpha,
    ConstantColor,
    OneMinusConstantColor,
    ConstantAlpha,
    OneMinusConstantAlpha,
    SourceAlphaSaturate,
    SecondColor,
    OneMinusSecondColor,
    SecondAlpha,
    OneMinusSecondAlpha,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum BlendEquation {
    Add,
    Subtract,
    ReverseSubtract,
    Min,
    Max,
    Advanced(AdvancedBlend),
}

/// How premultiplied colours mix where both cover. These take no factors, and are the same for colour and alpha.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum AdvancedBlend {
    Multiply,
    Screen,
    Overlay,
    Darken,
    Lighten,
    ColorDodge,
    ColorBurn,
    HardLight,
    SoftLight,
    Difference,
    Exclusion,
    Hue,
    Saturation,
    Color,
    Luminosity,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct BlendFunction {
    pub equation: BlendEquation,
    pub source: BlendFactor,
    pub destination: BlendFactor,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Blend {
    pub color: BlendFunction,
    pub alpha: BlendFunction,
}

/// A truth table. Bit 0 is the result for source and destination both set, bit 1 for the source alone, bit 2 for the
/// destination alone and bit 3 for neither: the low four bits of OpenGL's enums.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct LogicOp(pub u8);

/// The part of [`FragmentState`] that selects code. Tests whose buffer the target lacks are skipped.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct FragmentOps {
    pub alpha_test: Option<Compare>,
    /// For front and back faces.
    pub stencil_test: Option<[StencilOps; 2]>,
    pub depth_test: Option<Compare>,
    pub depth_write: bool,
    pub blend: Option<Blend>,
    /// Replaces `blend` where the colour targets differ.
    pub target_blends: Option<[Blend; MAX_COLOR_TARGETS]>,
    /// One bit for each colour target that `blend` leaves out.
    pub unblended_targets: u8,
    /// Takes precedence over `blend`.
    pub logic_op: Option<LogicOp>,
    /// For each colour target, bits 0 to 3 allow writing red, green, blue and alpha.
    pub color_masks: [u8; MAX_COLOR_TARGETS],
    /// What a colour-index target has in place of `logic_op` and `color_masks`.
    pub index_logic_op: Option<LogicOp>,
    pub index_mask: u8,
    pub dither: bool,
    /// Whether sRGB targets are blended in linear light and encoded.
    pub srgb: bool,
    /// Whether shaded colours are clamped to [0, 1] even for float targets.
    pub clamp_color: bool,
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    /// One bit for each sample that fragments may not cover.
    pub excluded_samples: u8,
    /// Whether any shader runs for each sample, with its inputs taken there.
    pub shades_samples: bool,
}

impl FragmentOps {
    /// An alpha of one or two bits is a mask, and is left alone.
    #[inline]
    pub fn dithers(&self, field: Field) -> bool {
        let is_mask = field.channel == Channel::Alpha && field.bits <= 2;
        self.dither && field.bits < 8 && field.numeric == Numeric::Unorm && !is_mask
    }

    pub fn blend_of(&self, target: usize) -> Option<Blend> {
        let shared = self.blend.filter(|_| self.logic_op.is_none() && self.unblended_targets >> target & 1 == 0)?;
        Some(self.target_blends.map_or(shared, |blends| blends[target]))
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct FragmentState {
    pub ops: FragmentOps,
    pub alpha_reference: f32,
    /// For front and back faces.
    pub stencil: [StencilValues; 2],
    pub blend_color: [f32; 4],
}
