//! A complete texture, as the sampler sees it.

use super::Compare;
use crate::pixel::Image;
use std::sync::Arc;

pub const MAX_ANISOTROPY: f32 = 16.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum TextureShape {
    D1,
    D2,
    D3,
    Cube,
    Rectangle,
    /// Each image has one row and many layers.
    D1Array,
    D2Array,
    /// Layer `6 * cube + face` of each image.
    CubeArray,
    /// One row, which may be empty.
    Buffer,
    D2Multisample,
    D2MultisampleArray,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Filter {
    Nearest,
    Linear,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Wrap {
    Repeat,
    MirroredRepeat,
    /// Clamps the coordinate, so that linear filtering reaches half way into the border.
    Clamp,
    ClampToEdge,
    ClampToBorder,
    /// Mirrors once about zero.
    MirrorClampToEdge,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Swizzle {
    Red,
    Green,
    Blue,
    Alpha,
    Zero,
    One,
}

/// The sampling state that selects code.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct SamplerModes {
    pub magnify: Filter,
    pub minify: Filter,
    pub mipmap: Option<Filter>,
    pub wrap: [Wrap; 3],
    /// Applies to depth images only.
    pub compare: Option<Compare>,
    /// Whether filtering reaches across the edges of a cube's faces, whatever `wrap` says.
    pub seamless: bool,
    /// Whether filtering and gathering take sRGB texels as plain numbers.
    pub skips_srgb_decode: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sampler {
    pub modes: SamplerModes,
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub max_anisotropy: f32,
    /// The bits of four floats, or of integers for an integer format, already within the range of the format.
    pub border_color: [u32; 4],
}

#[derive(Clone)]
pub struct Texture {
    pub shape: TextureShape,
    /// From the base level to the last one in use, all of one format and made by `Image::new`. A cube map has six
    /// images a level. Keep the `Arc` between draws: the renderer compares it by address.
    pub images: Arc<[Arc<Image>]>,
    /// Whether each image includes a border of one texel.
    pub has_border: bool,
    pub sampler: Sampler,
    /// Applies after alpha, luminance and intensity have become RGBA. Depth arrives as (depth, 0, 0, 1).
    pub swizzle: [Swizzle; 4],
}
