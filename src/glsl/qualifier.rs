//! What qualifiers say about a variable, a member of a block, or a whole stage.

use super::{Precision, Scalar};
pub use crate::render::{Domain, Spacing};
use crate::render::{Interpolation, MAX_FEEDBACK_BUFFERS, Topology};

/// A member of a block also has what it inherits from the block and from defaults.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Qualifiers {
    pub is_const: bool,
    pub invariant: bool,
    pub precise: bool,
    pub centroid: bool,
    pub sample: bool,
    pub patch: bool,
    pub interpolation: Option<Interpolation>,
    /// Only in OpenGL ES, with the default filled in.
    pub precision: Option<Precision>,
    /// Either every member of a block has one, or none has. They are those of the first block of an array.
    pub location: Option<u32>,
    pub component: Option<u32>,
    /// Of a fragment output: which input of the blend function it is.
    pub index: Option<u32>,
    pub binding: Option<u32>,
    /// In bytes. An atomic counter always has one, and a member of a block if the text gives it.
    pub offset: Option<u32>,
    pub align: Option<u32>,
    pub format: Option<ImageFormat>,
    pub memory: Memory,
    pub stream: u32,
    /// With the default filled in.
    pub xfb_buffer: u32,
    /// In bytes. Just those outputs and members that have one are captured.
    pub xfb_offset: Option<u32>,
    /// Of a fragment output: whether it starts as the colour in the framebuffer.
    pub is_fetched: bool,
}

bitflags::bitflags! {
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
    pub struct Memory: u8 {
        const COHERENT = 1 << 0;
        const VOLATILE = 1 << 1;
        const RESTRICT = 1 << 2;
        const READ_ONLY = 1 << 3;
        const WRITE_ONLY = 1 << 4;
    }
}

macro_rules! image_formats {
    ($($scalar:ident: $($format:ident)*;)*) => {
        /// Named as in shaders.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[allow(non_camel_case_types)]
        pub enum ImageFormat { $($($format,)*)* }

        impl ImageFormat {
            pub fn named(name: &str) -> Option<Self> {
                match name { $($(stringify!($format) => Some(Self::$format),)*)* _ => None }
            }

            pub fn scalar(self) -> Scalar {
                match self { $($(Self::$format)|* => Scalar::$scalar,)* }
            }
        }
    };
}

image_formats! {
    Float: rgba32f rgba16f rg32f rg16f r11f_g11f_b10f r32f r16f rgba16 rgb10_a2 rgba8 rg16 rg8 r16 r8 rgba16_snorm
        rgba8_snorm rg16_snorm rg8_snorm r16_snorm r8_snorm;
    Int: rgba32i rgba16i rgba8i rg32i rg16i rg8i r32i r16i r8i;
    Uint: rgba32ui rgba16ui rgb10_a2ui rgba8ui rg32ui rg16ui rg8ui r32ui r16ui r8ui;
}

impl ImageFormat {
    pub(super) fn is_one_word(self) -> bool {
        matches!(self, Self::r32f | Self::r32i | Self::r32ui)
    }

    pub(super) fn is_in_es(self) -> bool {
        use ImageFormat::*;
        self.is_one_word()
            || matches!(self, rgba32f | rgba16f | rgba8 | rgba8_snorm)
            || matches!(self, rgba32i | rgba16i | rgba8i | rgba32ui | rgba16ui | rgba8ui)
    }
}

/// What the layout qualifiers of one shader say about its whole stage.
#[derive(Debug, Clone, Copy, Default)]
pub struct StageLayout {
    pub input: Option<Topology>,
    pub output: Option<Topology>,
    pub max_vertices: Option<u32>,
    pub invocations: Option<u32>,
    /// Of the patch that a tessellation control shader puts out.
    pub vertices: Option<u32>,
    pub domain: Option<Domain>,
    pub spacing: Option<Spacing>,
    pub is_clockwise: Option<bool>,
    pub point_mode: bool,
    pub local_size: Option<[u32; 3]>,
    /// Present if `gl_FragCoord` is declared again.
    pub frag_coord: Option<FragCoordLayout>,
    /// Present if `gl_FragDepth` is declared again.
    pub depth: Option<DepthLayout>,
    pub early_fragment_tests: bool,
    /// A bit for each of [`BLEND_EQUATIONS`].
    pub blend_support: u16,
    /// By a pragma. The outputs then match inputs whether or not those are `invariant`.
    pub is_all_invariant: bool,
    /// Whether any `xfb_` qualifier is used, so that the shader says what is captured.
    pub has_xfb: bool,
    /// In bytes.
    pub xfb_strides: [Option<u32>; MAX_FEEDBACK_BUFFERS],
}

/// What follows `blend_support_`.
pub const BLEND_EQUATIONS: [&str; 15] = [
    "multiply",
    "screen",
    "overlay",
    "darken",
    "lighten",
    "colordodge",
    "colorburn",
    "hardlight",
    "softlight",
    "difference",
    "exclusion",
    "hsl_hue",
    "hsl_saturation",
    "hsl_color",
    "hsl_luminosity",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DepthLayout {
    Any,
    Greater,
    Less,
    Unchanged,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct FragCoordLayout {
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
}
