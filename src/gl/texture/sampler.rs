//! The parameters that say how a texture is sampled.

use super::target::Target;
use crate::gl::formats::{BaseFormat, InternalFormat};
use crate::gl::prelude::*;
use crate::pixel::{Channel, Compression, Field, Numeric};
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

    pub fn decodes_srgb(&self) -> bool {
        !self.sampler.modes.skips_srgb_decode
    }

    pub fn uses_mipmaps(&self) -> bool {
        self.sampler.modes.mipmap.is_some()
    }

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
            GL_TEXTURE_SRGB_DECODE_EXT => {
                modes.skips_srgb_decode = match value.gl_enum()? {
                    GL_DECODE_EXT => false,
                    GL_SKIP_DECODE_EXT => true,
                    _ => return Err(invalid_enum("unknown sRGB decoding mode")),
                }
            }
            GL_TEXTURE_CUBE_MAP_SEAMLESS => {
                require(matches!(value.int()?, 0 | 1), invalid_value("the value is not GL_TRUE or GL_FALSE"))?;
                modes.seamless = value.bool()?;
            }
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
            GL_TEXTURE_SRGB_DECODE_EXT => {
                if modes.skips_srgb_decode { GL_SKIP_DECODE_EXT } else { GL_DECODE_EXT }.into()
            }
            GL_TEXTURE_CUBE_MAP_SEAMLESS => modes.seamless.into(),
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
        mipmap.is_none()
            && wrap.iter().all(|wrap| matches!(wrap, Wrap::Clamp | Wrap::ClampToEdge | Wrap::ClampToBorder))
    }

    /// The sampler for images of `format`; `None` if it would filter integers or stencil indices.
    pub fn for_format(&self, format: &InternalFormat) -> Option<Sampler> {
        let mut sampler = self.sampler;
        let SamplerModes { magnify, minify, mipmap, wrap, .. } = sampler.modes;
        let is_filtered = magnify == Filter::Linear || minify == Filter::Linear || mipmap == Some(Filter::Linear);
        if is_filtered && matches!(format.storage.numeric(), Numeric::Uint | Numeric::Sint) {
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
        Wrap::ClampToBorder => DESKTOP | OES_texture_border_clamp,
        Wrap::MirrorClampToEdge => Features::defining(GL_MIRROR_CLAMP_TO_EDGE),
        _ => ALL,
    };
    require(providers.has(features), invalid_enum("this API has no such wrap mode"))?;
    Ok(wrap)
}

/// The border colour as if it had been stored in a texel of `format` and fetched again.
fn border_texel(color: [u32; 4], format: &InternalFormat) -> [u32; 4] {
    let is_integer = matches!(format.storage.numeric(), Numeric::Uint | Numeric::Sint);
    let one = if is_integer { 1 } else { 1f32.to_bits() };
    let mut clamped = color;
    for field in format.storage.fields().filter(|field| field.channel != Channel::Stencil || is_integer) {
        let index = if field.channel as usize <= Channel::Alpha as usize { field.channel as usize } else { 0 };
        clamped[index] = within_range(color[index], field, format.compression == Some(Compression::BptcFloat));
    }
    let [red, green, blue, alpha] = clamped;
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

/// The nearest value that `field` can hold.
fn within_range(bits: u32, field: Field, is_unsigned: bool) -> u32 {
    let (low, high) = match (field.numeric, field.bits) {
        (Numeric::Uint, _) => return bits.min(field.max()),
        (Numeric::Sint, _) => return (bits as i32).clamp(!field.max() as i32, field.max() as i32) as u32,
        (Numeric::Unorm | Numeric::Srgb, _) => (0.0, 1.0),
        (Numeric::Snorm, _) => (-1.0, 1.0),
        (Numeric::SharedExponent, _) => (0.0, 65408.0),
        (Numeric::Float, 10) => (0.0, 64512.0),
        (Numeric::Float, 11) => (0.0, 65024.0),
        (Numeric::Float, 16) => (if is_unsigned { 0.0 } else { -65504.0 }, 65504.0),
        (Numeric::Float, _) => return bits,
    };
    f32::from_bits(bits).max(low).min(high).to_bits()
}
