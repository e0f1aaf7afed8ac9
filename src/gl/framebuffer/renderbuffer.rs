//! Renderbuffer objects.

use super::attach::Attachment;
use super::named::Which;
use super::samples::reported_samples;
use super::{MAX_RENDERBUFFER_SIZE, MAX_SAMPLES};
use crate::gl::SharedImage;
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::pixel::{Channel, Extent, Format, Image};
use std::sync::Arc;

#[derive(Default)]
pub struct Renderbuffer {
    pub storage: Option<(&'static InternalFormat, Arc<Image>)>,
}

/// The bits that a framebuffer query reports. Luminance counts as red, and intensity as red and alpha.
pub(super) fn rendered_bits(format: Format, channel: Channel) -> u8 {
    let substitutes: &[Channel] = match channel {
        Channel::Red => &[Channel::Luminance, Channel::Intensity],
        Channel::Alpha => &[Channel::Intensity],
        _ => &[],
    };
    substitutes.iter().fold(format.bits(channel), |bits, &other| bits.max(format.bits(other)))
}

pub(super) fn check_target(target: GLenum) -> Result {
    require(target == GL_RENDERBUFFER, invalid_enum("the target is not GL_RENDERBUFFER"))
}

impl Context {
    fn find_renderbuffer(&self, which: Which) -> Result<Object<Renderbuffer>> {
        match which {
            Which::Bound(target) => {
                check_target(target)?;
                self.framebuffer.renderbuffer.clone().ok_or(invalid_operation("no renderbuffer is bound"))
            }
            Which::Named(name) => {
                self.shared.renderbuffers.get(name).ok_or(invalid_operation("there is no such renderbuffer"))
            }
        }
    }

    pub(in crate::gl) fn renderable_format(&self, name: GLenum) -> Result<&'static InternalFormat> {
        let is_usable = |format: &&InternalFormat| {
            // Its extension lets a renderbuffer have this format, though no framebuffer is complete with it.
            let is_tolerated = format.name == GL_RGB9_E5 && self.has(COMPAT);
            (self.has(format.renderable) || is_tolerated)
                && !format.is_component_count()
                && (format.is_sized || self.has(DESKTOP))
        };
        InternalFormat::find(name).filter(is_usable).ok_or(invalid_enum("the internal format cannot be rendered to"))
    }

    #[doc(alias = "glCreateRenderbuffers")]
    pub fn create_renderbuffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.renderbuffers.create(count, names, || Some(Renderbuffer::default()))
    }

    #[doc(alias = "glGenRenderbuffers")]
    pub fn gen_renderbuffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.renderbuffers.generate(count, names)
    }

    #[doc(alias("glBindRenderbuffer", "glBindRenderbufferEXT"))]
    pub fn bind_renderbuffer(&mut self, target: GLenum, name: u32) -> Result {
        check_target(target)?;
        let names = &self.shared.renderbuffers;
        let is_allowed = name == 0 || !self.has(CORE) || names.is_taken(name);
        require(is_allowed, invalid_operation("the name did not come from glGenRenderbuffers"))?;
        self.framebuffer.renderbuffer =
            (name != 0).then(|| names.get_or_create(name, Renderbuffer::default)).transpose()?;
        Ok(())
    }

    #[doc(alias = "glDeleteRenderbuffers")]
    pub fn delete_renderbuffers(&mut self, count: usize, names: In<u32>) -> Result {
        for name in names.iter(count)? {
            let Some(deleted) = self.shared.renderbuffers.remove(name) else { continue };
            self.framebuffer.renderbuffer.take_if(|bound| *bound == deleted);
            self.detach(|attachment| matches!(attachment, Attachment::Renderbuffer(object) if *object == deleted));
        }
        Ok(())
    }

    #[doc(alias = "glIsRenderbuffer")]
    pub fn is_renderbuffer(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.renderbuffers.get(name).is_some())
    }

    #[doc(alias = "gl{,Named}RenderbufferStorage")]
    pub fn renderbuffer_storage(&mut self, which: Which, format: GLenum, width: usize, height: usize) -> Result {
        self.renderbuffer_storage_multisample(which, 0, format, width, height)
    }

    #[doc(alias = "gl{,Named}RenderbufferStorageMultisample")]
    pub fn renderbuffer_storage_multisample(
        &mut self,
        which: Which,
        samples: usize,
        format: GLenum,
        width: usize,
        height: usize,
    ) -> Result {
        let (renderbuffer, format) = (self.find_renderbuffer(which)?, self.renderable_format(format)?);
        let fits = width.max(height) <= MAX_RENDERBUFFER_SIZE;
        require(fits, invalid_value("the size is above GL_MAX_RENDERBUFFER_SIZE"))?;
        require(samples <= self.max_samples(format), invalid_operation("the format cannot have so many samples"))?;
        let extent = Extent::flat(width as u32, height as u32);
        let image = Image::new(format.storage, extent, if samples == 0 { 1 } else { MAX_SAMPLES as u32 })?;
        renderbuffer.lock().storage = Some((format, Arc::new(image)));
        self.shared.images_changed();
        Ok(())
    }

    /// `None` unless the renderbuffer has a single-sampled image.
    pub fn export_renderbuffer(&self, name: u32) -> Option<SharedImage> {
        let (format, texels) = self.shared.renderbuffers.get(name)?.lock().storage.clone()?;
        (texels.samples() == 1).then_some(SharedImage { format, texels })
    }

    #[doc(alias = "glEGLImageTargetRenderbufferStorageOES")]
    pub fn import_renderbuffer(&mut self, which: Which, image: SharedImage) -> Result {
        let renderbuffer = self.find_renderbuffer(which)?;
        require(self.has(image.format.renderable), invalid_operation("the image's format cannot be rendered to"))?;
        renderbuffer.lock().storage = Some((image.format, image.texels));
        self.shared.images_changed();
        Ok(())
    }

    #[doc(alias = "glGet{,Named}RenderbufferParameteriv")]
    pub fn get_renderbuffer_parameter(&mut self, which: Which, name: GLenum, reply: Reply) -> Result {
        let renderbuffer = self.find_renderbuffer(which)?;
        let renderbuffer = renderbuffer.lock();
        let of_image = |get: &dyn Fn(&Image) -> u32| renderbuffer.storage.as_ref().map_or(0, |(_, image)| get(image));
        let bits = |channel| of_image(&|image| rendered_bits(image.format(), channel).into());
        let initial_format = if self.has(ES) { GL_RGBA4 } else { GL_RGBA };
        reply.send(match name {
            GL_RENDERBUFFER_WIDTH => of_image(&|image| image.extent().width),
            GL_RENDERBUFFER_HEIGHT => of_image(&|image| image.extent().height),
            GL_RENDERBUFFER_SAMPLES => of_image(&|image| reported_samples(image.samples())),
            GL_RENDERBUFFER_INTERNAL_FORMAT => renderbuffer.storage.as_ref().map_or(initial_format, |it| it.0.name),
            GL_RENDERBUFFER_RED_SIZE => bits(Channel::Red),
            GL_RENDERBUFFER_GREEN_SIZE => bits(Channel::Green),
            GL_RENDERBUFFER_BLUE_SIZE => bits(Channel::Blue),
            GL_RENDERBUFFER_ALPHA_SIZE => bits(Channel::Alpha),
            GL_RENDERBUFFER_DEPTH_SIZE => bits(Channel::Depth),
            GL_RENDERBUFFER_STENCIL_SIZE => bits(Channel::Stencil),
            _ => return Err(invalid_enum("unknown renderbuffer parameter")),
        })
    }
}
