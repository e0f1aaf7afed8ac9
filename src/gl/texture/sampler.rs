//! The parameters that say how a texture is sampled.

use super::target::Target;
use crate::gl::formats::{BaseFormat, InternalFormat};
use crate::pixel::Numeric;
use crate::render::{Compare, Filter, Sampler, SamplerModes, Wrap};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SamplerState {
    /// `modes.compare` is always `None` here; `compares` and `compare_function` stand for it.
    sampler: Sampler,
    compares: bool,
    compare_function: Compare,
}

impl SamplerState {
    pub fn new(target: Target) -> Self {
        let (minify, mipmap, wrap) = match target {
            Target::Rectangle => (Filter::Linear, None, Wrap::ClampToEdge),
            _ => (Filter::Nearest, Some(Filter::Linear), Wrap::Repeat),
        };
        let sampler = Sampler {
            modes: SamplerModes { magnify: Filter::Linear, minify, mipmap, wrap: [wrap; 3], compare: None },
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            max_anisotropy: 1.0,
            border_color: [0; 4],
        };
        Self { sampler, compares: false, compare_function: Compare::LessEqual }
    }

    /// The sampler for images of `format`; `None` if it would filter integers.
    pub fn for_format(&self, format: &InternalFormat) -> Option<Sampler> {
        let mut sampler = self.sampler;
        let SamplerModes { magnify, minify, mipmap, wrap, .. } = sampler.modes;
        let is_filtered = magnify == Filter::Linear || minify == Filter::Linear || mipmap == Some(Filter::Linear);
        if is_filtered && format.storage.is_integer() {
            return None;
        }
        sampler.modes.compare = (self.compares && format.base.has_depth()).then_some(self.compare_function);
        if wrap.iter().any(|wrap| matches!(wrap, Wrap::Clamp | Wrap::ClampToBorder)) {
            sampler.border_color = border_texel(sampler.border_color, format);
        }
        Some(sampler)
    }
}

/// The border colour as if it had been stored in a texel of `format` and fetched again.
fn border_texel(color: [u32; 4], format: &InternalFormat) -> [u32; 4] {
    let clamped = |low: f32| color.map(|bits| f32::from_bits(bits).max(low).min(1.0).to_bits());
    let ([red, green, blue, alpha], one) = match format.storage.numeric() {
        Numeric::Uint | Numeric::Sint => (color, 1),
        Numeric::Unorm | Numeric::Srgb => (clamped(0.0), 1f32.to_bits()),
        Numeric::Snorm => (clamped(-1.0), 1f32.to_bits()),
        Numeric::Float | Numeric::SharedExponent => (color, 1f32.to_bits()),
    };
    match format.base {
        BaseFormat::Alpha => [0, 0, 0, alpha],
        BaseFormat::Luminance => [red, red, red, one],
        BaseFormat::LuminanceAlpha => [red, red, red, alpha],
        BaseFormat::Intensity => [red; 4],
        BaseFormat::Red | BaseFormat::Depth | BaseFormat::DepthStencil | BaseFormat::Stencil => [red, 0, 0, one],
        BaseFormat::Rg => [red, green, 0, one],
        BaseFormat::Rgb => [red, green, blue, one],
        BaseFormat::Rgba => [red, green, blue, alpha],
    }
}
