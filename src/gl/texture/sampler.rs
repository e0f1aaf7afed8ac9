//! The parameters that say how a texture is sampled.

use super::target::Target;
use crate::gl::formats::{BaseFormat, InternalFormat};
use crate::gl::prelude::*;
use crate::pixel::Numeric;
use crate::render::{Compare, Filter, MAX_ANISOTROPY, Sampler, SamplerModes, Wrap};

gl_enum!(Filter, "filter" { GL_NEAREST => Nearest, GL_LINEAR => Linear });

gl_enum!(Wrap, "wrap mode" {
    GL_REPEAT => Repeat,
    GL_MIRRORED_REPEAT => MirroredRepeat,
    GL_CLAMP => Clamp,
    GL_CLAMP_TO_EDGE => ClampToEdge,
    GL_CLAMP_TO_BORDER => ClampToBorder,
    GL_MIRROR_CLAMP_TO_EDGE => MirrorClampToEdge,
});

/// Each minification filter, as the filter within a level and the one between levels.
const MIN_FILTERS: [(GLenum, Filter, Option<Filter>); 6] = [
    (GL_NEAREST, Filter::Nearest, None),
    (GL_LINEAR, Filter::Linear, None),
    (GL_NEAREST_MIPMAP_NEAREST, Filter::Nearest, Some(Filter::Nearest)),
    (GL_LINEAR_MIPMAP_NEAREST, Filter::Linear, Some(Filter::Nearest)),
    (GL_NEAREST_MIPMAP_LINEAR, Filter::Nearest, Some(Filter::Linear)),
    (GL_LINEAR_MIPMAP_LINEAR, Filter::Linear, Some(Filter::Linear)),
];

pub const UNKNOWN_PARAMETER: Error = invalid_enum("unknown texture parameter");

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SamplerState {
    /// `modes.compare` is always `None` here; `compares` and `compare_function` stand for it.
    sampler: Sampler,
    compares: bool,
    compare_function: Compare,
}

impl SamplerState {
    /// For the targets that are only fetched from.
    pub const NEAREST: Self = Self::initial(Filter::Nearest, Filter::Nearest, None, Wrap::ClampToEdge);

    pub fn new(target: Target) -> Self {
        match target {
            Target::Rectangle => Self::initial(Filter::Linear, Filter::Linear, None, Wrap::ClampToEdge),
            Target::D2Multisample | Target::D2MultisampleArray => Self::NEAREST,
            _ => Self::initial(Filter::Linear, Filter::Nearest, Some(Filter::Linear), Wrap::Repeat),
        }
    }

    const fn initial(magnify: Filter, minify: Filter, mipmap: Option<Filter>, wrap: Wrap) -> Self {
        let sampler = Sampler {
            modes: SamplerModes {
                magnify,
                minify,
                mipmap,
                wrap: [wrap; 3],
                compare: None,
                seamless: false,
                skips_srgb_decode: false,
            },
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            max_anisotropy: 1.0,
            border_color: [0; 4],
        };
        Self { sampler, compares: false, compare_function: Compare::LessEqual }
    }

    pub fn uses_mipmaps(&self) -> bool {
        self.sampler.modes.mipmap.is_some()
    }

    /// `kind` is that of the context.
    pub fn set(&mut self, name: GLenum, value: Params, features: Features) -> Result {
        let modes = &mut self.sampler.modes;
        match name {
            GL_TEXTURE_MAG_FILTER => modes.magnify = value.parse()?,
            GL_TEXTURE_MIN_FILTER => {
                let filter = value.gl_enum()?;
                let row = MIN_FILTERS.into_iter().find(|row| row.0 == filter);
                (_, modes.minify, modes.mipmap) = row.ok_or(invalid_enum("unknown filter"))?;
            }
            GL_TEXTURE_WRAP_S => modes.wrap[0] = parse_wrap(value, features)?,
            GL_TEXTURE_WRAP_T => modes.wrap[1] = parse_wrap(value, features)?,
            GL_TEXTURE_WRAP_R => modes.wrap[2] = parse_wrap(value, features)?,
            GL_TEXTURE_MIN_LOD => self.sampler.min_lod = value.float()?,
            GL_TEXTURE_MAX_LOD => self.sampler.max_lod = value.float()?,
            GL_TEXTURE_LOD_BIAS => self.sampler.lod_bias = value.float()?,
            GL_TEXTURE_MAX_ANISOTROPY => {
                require(value.float()? >= 1.0, invalid_value("the anisotropy is less than 1"))?;
                self.sampler.max_anisotropy = value.float()?.min(MAX_ANISOTROPY);
            }
            GL_TEXTURE_BORDER_COLOR => self.set_border_bits(value.color()?.map(f32::to_bits)),
            GL_TEXTURE_COMPARE_MODE => {
                self.compares = match value.gl_enum()? {
                    GL_NONE => false,
                    GL_COMPARE_REF_TO_TEXTURE => true,
                    _ => return Err(invalid_enum("unknown comparison mode")),
                }
            }
            GL_TEXTURE_COMPARE_FUNC => self.compare_function = value.parse()?,
            _ => return Err(UNKNOWN_PARAMETER),
        }
        Ok(())
    }

    pub fn get(&self, name: GLenum) -> Result<Value> {
        let modes = self.sampler.modes;
        Ok(match name {
            GL_TEXTURE_MAG_FILTER => modes.magnify.into(),
            GL_TEXTURE_MIN_FILTER => {
                let row = MIN_FILTERS.into_iter().find(|row| (row.1, row.2) == (modes.minify, modes.mipmap));
                row.expect("every pair of filters has a name").0.into()
            }
            GL_TEXTURE_WRAP_S => modes.wrap[0].into(),
            GL_TEXTURE_WRAP_T => modes.wrap[1].into(),
            GL_TEXTURE_WRAP_R => modes.wrap[2].into(),
            GL_TEXTURE_MIN_LOD => self.sampler.min_lod.into(),
            GL_TEXTURE_MAX_LOD => self.sampler.max_lod.into(),
            GL_TEXTURE_LOD_BIAS => self.sampler.lod_bias.into(),
            GL_TEXTURE_MAX_ANISOTROPY => self.sampler.max_anisotropy.into(),
            GL_TEXTURE_BORDER_COLOR => Value::normalized(&self.border_bits().map(f32::from_bits)),
            GL_TEXTURE_COMPARE_MODE => if self.compares { GL_COMPARE_REF_TO_TEXTURE } else { GL_NONE }.into(),
            GL_TEXTURE_COMPARE_FUNC => self.compare_function.into(),
            _ => return Err(UNKNOWN_PARAMETER),
        })
    }

    /// Floats or integers, whichever were set.
    pub fn border_bits(&self) -> [u32; 4] {
        self.sampler.border_color
    }

    pub fn set_border_bits(&mut self, bits: [u32; 4]) {
        self.sampler.border_color = bits;
    }

    /// Rectangle textures have no mipmaps and do not repeat.
    pub fn suits_rectangle(&self) -> bool {
        let SamplerModes { mipmap, wrap, .. } = self.sampler.modes;
        mipmap.is_none() && wrap.iter().all(|wrap| !matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat))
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

fn parse_wrap(value: Params, features: Features) -> Result<Wrap> {
    let wrap = value.parse()?;
    let providers = match wrap {
        Wrap::Clamp => COMPAT,
        Wrap::ClampToBorder => DESKTOP,
        Wrap::MirrorClampToEdge => Features::defining(GL_MIRROR_CLAMP_TO_EDGE),
        _ => ALL,
    };
    require(providers.has(features), invalid_enum("this API has no such wrap mode"))?;
    Ok(wrap)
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
