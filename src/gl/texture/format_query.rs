//! `glGetInternalformat`: what can be done with a format. Each answer follows from the rules of the commands.

use super::buffer::MAX_BUFFER_TEXELS;
use super::multisample::SAMPLES;
use super::{CUBE_FACES, MAX_LAYERS, MAX_SIZE, Target, mipmap};
use crate::gl::formats::{InternalFormat, component_type};
use crate::gl::pixels::natural_arguments;
use crate::gl::prelude::*;
use crate::pixel::{Channel, Numeric};

/// The channels in the order of the queries for their sizes, and of those for their types.
const CHANNELS: [Channel; 6] =
    [Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha, Channel::Depth, Channel::Stencil];

/// A texture or a renderbuffer that can be made.
#[derive(Clone, Copy)]
struct Resource {
    /// `None` for a renderbuffer.
    target: Option<Target>,
    format: &'static InternalFormat,
    features: Features,
}

fn support(is_supported: bool) -> GLenum {
    if is_supported { GL_FULL_SUPPORT } else { GL_NONE }
}

impl Resource {
    fn is(self, rule: impl Fn(Target) -> bool) -> bool {
        self.target.is_some_and(rule)
    }

    fn is_renderable(self) -> bool {
        self.features.has(self.format.renderable) && self.target != Some(Target::Buffer)
    }

    fn has_layers(self) -> bool {
        self.is(|target| target.info().dimensions > target.info().spatial_dimensions)
    }

    /// Zero where there is no such dimension.
    fn max_size(self, axis: usize) -> u32 {
        match self.target.unwrap_or(Target::D2).info() {
            info if axis >= info.dimensions => 0,
            info if info.target == Target::Buffer => MAX_BUFFER_TEXELS as u32,
            info if axis >= info.spatial_dimensions => MAX_LAYERS,
            info => self.target.map_or(MAX_SIZE, |_| info.max_size),
        }
    }

    fn max_texels(self) -> u64 {
        let copies = match self.target {
            Some(Target::D2Multisample | Target::D2MultisampleArray) => SAMPLES,
            // Mesa counts the faces of an array's cubes as well as its layers.
            Some(Target::Cube | Target::CubeArray) => CUBE_FACES as u32,
            _ => 1,
        };
        (0..3).map(|axis| u64::from(self.max_size(axis).max(1))).product::<u64>() * u64::from(copies)
    }

    /// `None` for an unknown name.
    fn property(self, name: GLenum) -> Option<u32> {
        let Self { target, format, features } = self;
        let (storage, is_color, is_texture) = (format.storage, format.base.is_color(), target.is_some());
        let (is_filtered, is_srgb) = (self.is(Target::takes_pixels), storage.numeric() == Numeric::Srgb);
        let is_gathered = is_filtered && !matches!(target, Some(Target::D1 | Target::D1Array | Target::D3));
        let is_compared = is_filtered && format.base.has_depth();
        let is_reducible = self.is(Target::has_mipmaps) && mipmap::can_reduce(format);
        let is_viewable = self.is(|target| target != Target::Buffer) && format.is_sized;
        let image_class = format.image_class().filter(|_| is_texture);
        let (components, kind) = natural_arguments(storage);
        let only = |condition: bool, value: u32| if condition { value } else { 0 };
        Some(match name {
            GL_INTERNALFORMAT_SUPPORTED => 1,
            GL_INTERNALFORMAT_PREFERRED => format.name,
            GL_INTERNALFORMAT_RED_SIZE..=GL_INTERNALFORMAT_STENCIL_SIZE => {
                format.bits(CHANNELS[(name - GL_INTERNALFORMAT_RED_SIZE) as usize]).into()
            }
            GL_INTERNALFORMAT_SHARED_SIZE => format.shared_bits(),
            GL_INTERNALFORMAT_RED_TYPE..=GL_INTERNALFORMAT_STENCIL_TYPE => {
                let field = storage.field(CHANNELS[(name - GL_INTERNALFORMAT_RED_TYPE) as usize]);
                field.map_or(GL_NONE, |field| component_type(field.numeric))
            }
            GL_MAX_WIDTH..=GL_MAX_DEPTH => self.max_size((name - GL_MAX_WIDTH) as usize),
            GL_MAX_LAYERS => only(self.has_layers(), MAX_LAYERS),
            GL_COLOR_COMPONENTS => is_color.into(),
            GL_DEPTH_COMPONENTS => storage.has(Channel::Depth).into(),
            GL_STENCIL_COMPONENTS => storage.has(Channel::Stencil).into(),
            GL_COLOR_RENDERABLE => (features.has(format.renderable) && is_color).into(),
            GL_DEPTH_RENDERABLE => storage.has(Channel::Depth).into(),
            GL_STENCIL_RENDERABLE => storage.has(Channel::Stencil).into(),
            GL_FRAMEBUFFER_RENDERABLE | GL_READ_PIXELS => support(self.is_renderable()),
            GL_FRAMEBUFFER_RENDERABLE_LAYERED => support(
                self.is_renderable() && (self.has_layers() || matches!(target, Some(Target::D3 | Target::Cube))),
            ),
            GL_FRAMEBUFFER_BLEND => support(self.is_renderable() && is_color && !storage.is_integer()),
            GL_READ_PIXELS_FORMAT => only(self.is_renderable(), components),
            GL_READ_PIXELS_TYPE => only(self.is_renderable(), kind),
            GL_TEXTURE_IMAGE_FORMAT => only(is_filtered && format.takes_texels(), components),
            GL_TEXTURE_IMAGE_TYPE => only(is_filtered && format.takes_texels(), kind),
            GL_GET_TEXTURE_IMAGE_FORMAT => only(is_filtered, components),
            GL_GET_TEXTURE_IMAGE_TYPE => only(is_filtered, kind),
            GL_MIPMAP => self.is(Target::has_mipmaps).into(),
            GL_MANUAL_GENERATE_MIPMAP => support(is_reducible),
            GL_AUTO_GENERATE_MIPMAP => support(is_reducible && features.has(COMPAT)),
            GL_COLOR_ENCODING => only(is_color, if is_srgb { GL_SRGB } else { GL_LINEAR }),
            GL_SRGB_READ => support(is_srgb),
            GL_SRGB_WRITE => support(is_srgb && self.is_renderable()),
            GL_SRGB_DECODE_ARB => support(is_srgb && is_filtered),
            GL_FILTER => support(is_filtered && !storage.is_integer() && (is_color || is_compared)),
            GL_VERTEX_TEXTURE..=GL_COMPUTE_TEXTURE => support(is_texture),
            GL_TEXTURE_SHADOW => support(is_compared),
            GL_TEXTURE_GATHER => support(is_gathered),
            GL_TEXTURE_GATHER_SHADOW => support(is_gathered && is_compared),
            GL_SHADER_IMAGE_LOAD | GL_SHADER_IMAGE_STORE => support(image_class.is_some()),
            GL_SHADER_IMAGE_ATOMIC => support(is_texture && matches!(format.name, GL_R32I | GL_R32UI)),
            GL_IMAGE_TEXEL_SIZE => only(image_class.is_some(), 8 * storage.bytes() as u32),
            GL_IMAGE_COMPATIBILITY_CLASS => image_class.unwrap_or(GL_NONE),
            GL_IMAGE_PIXEL_FORMAT => only(image_class.is_some(), components),
            GL_IMAGE_PIXEL_TYPE => only(image_class.is_some(), kind),
            GL_IMAGE_FORMAT_COMPATIBILITY_TYPE => {
                only(self.is(|target| target != Target::Buffer), GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE)
            }
            GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST | GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_WRITE => {
                support(is_texture && storage.has(Channel::Depth))
            }
            GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_TEST | GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE => {
                support(is_texture && storage.has(Channel::Stencil))
            }
            GL_TEXTURE_COMPRESSED => format.compression.is_some().into(),
            GL_TEXTURE_COMPRESSED_BLOCK_WIDTH => format.compression.map_or(0, |blocks| blocks.block_size()[0]),
            GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT => format.compression.map_or(0, |blocks| blocks.block_size()[1]),
            GL_TEXTURE_COMPRESSED_BLOCK_SIZE => format.compression.map_or(0, |blocks| blocks.block_bytes() as u32),
            GL_CLEAR_BUFFER => support(target == Some(Target::Buffer)),
            GL_CLEAR_TEXTURE => support(self.is(|target| target != Target::Buffer) && format.compression.is_none()),
            GL_TEXTURE_VIEW => support(is_viewable),
            GL_VIEW_COMPATIBILITY_CLASS => only(is_viewable, format.view_class().unwrap_or(GL_NONE)),
            _ => return None,
        })
    }
}

impl Context {
    #[doc(alias = "glGetInternalformativ")]
    pub fn get_internal_format(
        &mut self,
        target: GLenum,
        format: GLenum,
        name: GLenum,
        room: usize,
        out: Out<i32>,
    ) -> Result {
        let value = self.format_property(target, format, name)?;
        out.fill(value.into_iter().take(room).map(|value| i32::try_from(value).unwrap_or(i32::MAX)));
        Ok(())
    }

    #[doc(alias = "glGetInternalformati64v")]
    pub fn get_internal_format_64(
        &mut self,
        target: GLenum,
        format: GLenum,
        name: GLenum,
        room: usize,
        out: Out<i64>,
    ) -> Result {
        out.fill(self.format_property(target, format, name)?.into_iter().take(room).map(u64::cast_signed));
        Ok(())
    }

    /// `None` for an empty list. Everything is zero for what cannot be made.
    fn format_property(&self, target: GLenum, format: GLenum, name: GLenum) -> Result<Option<u64>> {
        const UNKNOWN: Error = invalid_enum("unknown property of a format");
        let target = (target != GL_RENDERBUFFER).then(|| Target::from_gl(target)).transpose()?;
        target.map_or(Ok(()), |target| self.check_target(target))?;
        let (resource, has_samples) = (self.resource(target, format), target.is_none_or(Target::is_multisample));
        if !self.has(ARB_internalformat_query2) {
            require(has_samples, invalid_enum("the target cannot be multisampled"))?;
            require(resource.is_some(), invalid_enum("the internal format cannot be rendered to"))?;
            require(matches!(name, GL_SAMPLES | GL_NUM_SAMPLE_COUNTS), UNKNOWN)?;
        }
        let samples = resource.filter(|it| has_samples && self.max_samples(it.format) > 0).map(|_| SAMPLES.into());
        let format = InternalFormat::find(GL_RGBA8).expect("the table has RGBA8");
        Ok(Some(match name {
            GL_SAMPLES => return Ok(samples),
            GL_NUM_SAMPLE_COUNTS => samples.is_some().into(),
            GL_MAX_COMBINED_DIMENSIONS => resource.map_or(0, Resource::max_texels),
            _ => {
                // Any resource can tell whether the name is known.
                let asked = resource.unwrap_or(Resource { target, format, features: self.features });
                let value = asked.property(name).ok_or(UNKNOWN)?;
                resource.map_or(0, |_| value.into())
            }
        }))
    }

    fn resource(&self, target: Option<Target>, name: GLenum) -> Option<Resource> {
        let format = match target {
            Some(Target::Buffer) => InternalFormat::of_buffer(name, self.features),
            Some(target) if target.takes_pixels() => {
                self.texture_format(name).filter(|format| self.image_layout(target, format, [0; 3], 0).is_ok())
            }
            _ => {
                InternalFormat::find(name).filter(|format| self.has(format.renderable) && !format.is_component_count())
            }
        };
        format.map(|format| Resource { target, format, features: self.features })
    }
}
