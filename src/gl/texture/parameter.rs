//! `glTexParameter` and `glGetTexParameter`.

use super::object::Parameters;
use super::sampler::{SamplerState, UNKNOWN_PARAMETER};
use super::view::Immutable;
use super::{Selector, Target};
use crate::gl::formats::BaseFormat;
use crate::gl::prelude::*;
use crate::render::Swizzle;

gl_enum!(Swizzle, "swizzle" {
    GL_RED => Red,
    GL_GREEN => Green,
    GL_BLUE => Blue,
    GL_ALPHA => Alpha,
    GL_ZERO => Zero,
    GL_ONE => One,
});

/// The contexts that have a parameter.
pub fn providers_of(name: GLenum) -> Features {
    match name {
        GL_TEXTURE_LOD_BIAS | GL_TEXTURE_TARGET => DESKTOP,
        GL_TEXTURE_BORDER_COLOR => DESKTOP | OES_texture_border_clamp,
        GL_DEPTH_STENCIL_TEXTURE_MODE => ARB_stencil_texturing | ES31,
        GL_IMAGE_FORMAT_COMPATIBILITY_TYPE => ARB_shader_image_load_store | ES31,
        GL_TEXTURE_VIEW_MIN_LEVEL..=GL_TEXTURE_VIEW_NUM_LAYERS => ARB_texture_view | OES_texture_view,
        GL_TEXTURE_SRGB_DECODE_EXT => EXT_texture_sRGB_decode,
        GL_TEXTURE_CUBE_MAP_SEAMLESS => ARB_seamless_cubemap_per_texture,
        GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES => OES_EGL_image_external,
        GL_TEXTURE_PRIORITY | GL_TEXTURE_RESIDENT | GL_DEPTH_TEXTURE_MODE => COMPAT,
        GL_TEXTURE_CROP_RECT_OES => OES_draw_texture,
        GL_GENERATE_MIPMAP => FIXED_FUNCTION,
        _ => ALL,
    }
}

/// The value given to an integer form of a command, if it is a border colour.
pub fn integer_border(name: GLenum, value: Params) -> Result<Option<[u32; 4]>> {
    Ok(match (name, value) {
        (GL_TEXTURE_BORDER_COLOR, Params::Ints(values)) => Some(values.array()?.map(i32::cast_unsigned)),
        (GL_TEXTURE_BORDER_COLOR, Params::Uints(values)) => Some(values.array()?),
        _ => None,
    })
}

/// The border colour, as the integer forms of the queries give it.
pub fn reply_border(sampler: &SamplerState, reply: Reply) -> Result {
    let bits = sampler.border_bits();
    if matches!(reply, Reply::Ints(_)) { reply.send(bits.map(u32::cast_signed)) } else { reply.send(bits) }
}

impl Parameters {
    fn set(&mut self, name: GLenum, value: Params, features: Features) -> Result {
        let level = || usize::from_c(value.int()?);
        match name {
            GL_TEXTURE_BASE_LEVEL => self.base_level = level()?,
            GL_TEXTURE_MAX_LEVEL => self.max_level = level()?,
            GL_TEXTURE_PRIORITY => self.priority = value.float()?.clamp(0.0, 1.0),
            GL_TEXTURE_CROP_RECT_OES => {
                self.crop = match value {
                    Params::Ints(edges) => edges.array()?,
                    _ => value.floats()?.map(|edge| edge.round() as i32),
                }
            }
            GL_GENERATE_MIPMAP => self.generate_mipmap = value.bool()?,
            GL_DEPTH_TEXTURE_MODE => {
                use BaseFormat::*;
                self.depth_mode = value.parse()?;
                let is_mode = matches!(self.depth_mode, Luminance | Intensity | Alpha | Red);
                require(is_mode, invalid_enum("unknown depth texture mode"))?;
            }
            GL_DEPTH_STENCIL_TEXTURE_MODE => {
                self.reads_stencil = match value.gl_enum()? {
                    GL_DEPTH_COMPONENT => false,
                    GL_STENCIL_INDEX => true,
                    _ => return Err(invalid_enum("unknown depth-stencil texture mode")),
                }
            }
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
                self.swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize] = value.parse()?;
            }
            GL_TEXTURE_SWIZZLE_RGBA => {
                for (swizzle, source) in self.swizzle.iter_mut().zip(value.floats::<4>()?) {
                    *swizzle = Params::Number(source.into()).parse()?;
                }
            }
            _ => self.sampler.set(name, value, features)?,
        }
        Ok(())
    }

    fn get(&self, name: GLenum) -> Result<Value> {
        Ok(match name {
            GL_TEXTURE_BASE_LEVEL => self.base_level.into(),
            GL_TEXTURE_MAX_LEVEL => self.max_level.into(),
            GL_TEXTURE_PRIORITY => Value::normalized(&[self.priority]),
            GL_TEXTURE_CROP_RECT_OES => self.crop.into(),
            GL_TEXTURE_RESIDENT => true.into(),
            GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES => 1.into(),
            GL_IMAGE_FORMAT_COMPATIBILITY_TYPE => GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE.into(),
            GL_DEPTH_STENCIL_TEXTURE_MODE => {
                if self.reads_stencil { GL_STENCIL_INDEX } else { GL_DEPTH_COMPONENT }.into()
            }
            GL_GENERATE_MIPMAP => self.generate_mipmap.into(),
            GL_DEPTH_TEXTURE_MODE => self.depth_mode.into(),
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => self.swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize].into(),
            GL_TEXTURE_SWIZZLE_RGBA => self.swizzle.map(Swizzle::to_gl).into(),
            _ => self.sampler.get(name)?,
        })
    }
}

impl Context {
    #[doc(alias("glTexParameter{f,i}{,v}", "glTextureParameter{f,i}{,v}"))]
    pub fn tex_parameter(&mut self, selector: Selector, name: GLenum, value: Params) -> Result {
        // In display lists only, Mesa takes a lone number for the colour.
        let value = if name == GL_TEXTURE_BORDER_COLOR && self.lists.is_in_use() { value.padded() } else { value };
        self.change_parameter(selector, name, |parameters| parameters.set(name, value, self.features))
    }

    /// These forms differ in keeping the border colour as integers.
    #[doc(alias("glTexParameterI{i,ui}v", "glTextureParameterI{i,ui}v"))]
    pub fn tex_parameter_integer(&mut self, selector: Selector, name: GLenum, value: Params) -> Result {
        let Some(bits) = integer_border(name, value)? else { return self.tex_parameter(selector, name, value) };
        self.change_parameter(selector, name, |parameters| {
            parameters.sampler.set_border_bits(bits);
            Ok(())
        })
    }

    #[doc(alias("glGetTexParameter{f,i}v", "glGetTextureParameter{f,i}v"))]
    pub fn get_tex_parameter(&mut self, selector: Selector, name: GLenum, reply: Reply) -> Result {
        let (texture, target) = self.parameter_owner(selector, name)?;
        let texture = texture.lock();
        if let Some(value) = Immutable::parameter(texture.immutable.as_ref(), name) {
            return reply.send(value);
        }
        match name {
            GL_TEXTURE_TARGET => reply.send(target),
            GL_TEXTURE_BORDER_COLOR => {
                let color = texture.parameters().sampler.border_bits().map(f32::from_bits);
                drop(texture);
                reply.send(self.reported(color))
            }
            _ => reply.send(texture.parameters().get(name)?),
        }
    }

    #[doc(alias("glGetTexParameterI{i,ui}v", "glGetTextureParameterI{i,ui}v"))]
    pub fn get_tex_parameter_integer(&mut self, selector: Selector, name: GLenum, reply: Reply) -> Result {
        if name != GL_TEXTURE_BORDER_COLOR {
            return self.get_tex_parameter(selector, name, reply);
        }
        reply_border(&self.parameter_owner(selector, name)?.0.lock().parameters().sampler, reply)
    }

    fn parameter_owner(&self, selector: Selector, name: GLenum) -> Result<(Object<super::Texture>, Target)> {
        require(self.has(providers_of(name)), UNKNOWN_PARAMETER)?;
        if selector == Selector::Bound(GL_TEXTURE_EXTERNAL_OES) {
            let slot = self.binding_slot(GL_TEXTURE_EXTERNAL_OES)?;
            // Its parameters are as limited as a rectangle's.
            return Ok((self.texture.unit(self.texture.active)[slot].clone(), Target::Rectangle));
        }
        let (texture, target) = self.find_texture(selector)?;
        require(target != Target::Buffer, selector.wrong_target()).map(|()| (texture, target))
    }

    /// `change` works on a copy, which is kept only if it is valid as a whole.
    fn change_parameter(
        &self,
        selector: Selector,
        name: GLenum,
        change: impl FnOnce(&mut Parameters) -> Result,
    ) -> Result {
        let (texture, target) = self.parameter_owner(selector, name)?;
        let mut texture = texture.lock();
        let mut parameters = *texture.parameters();
        let is_sampler_state = parameters.sampler.get(name).is_ok();
        require(!is_sampler_state || target.takes_pixels(), selector.wrong_target())?;
        change(&mut parameters)?;
        require(parameters.base_level == 0 || target.has_mipmaps(), invalid_operation("the base level must be 0"))?;
        if target == Target::Rectangle {
            require(parameters.sampler.suits_rectangle(), invalid_enum("the target cannot repeat or use mipmaps"))?;
        }
        if let Some(levels) = texture.immutable_levels() {
            match name {
                GL_TEXTURE_BASE_LEVEL => parameters.base_level = parameters.base_level.min(levels - 1),
                GL_TEXTURE_MAX_LEVEL => {
                    parameters.max_level = parameters.max_level.max(parameters.base_level).min(levels - 1)
                }
                _ => {}
            }
        }
        let levels = texture.level_range();
        texture.set_parameters(parameters);
        if texture.level_range() != levels {
            self.shared.images_changed();
        }
        Ok(())
    }
}
