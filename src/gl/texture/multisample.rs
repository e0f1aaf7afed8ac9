//! Multisample textures. Any number of samples that is asked for becomes four.

use super::Selector;
use super::define::{DEFAULT_IS_MUTABLE, NOT_SIZED};
use super::image::{Layout, TextureImage, padded};
use super::view::Immutable;
use crate::gl::formats::MAX_SAMPLES;
use crate::gl::prelude::*;

pub const SAMPLES: u32 = MAX_SAMPLES as u32;

/// The arguments of a definition, other than the texture and the size.
#[derive(Clone, Copy)]
struct Request {
    samples: usize,
    format: GLenum,
    fixed_locations: bool,
    is_immutable: bool,
}

impl Context {
    #[doc(alias = "glTexImage{2,3}DMultisample")]
    pub fn tex_image_multisample<const N: usize>(
        &mut self,
        selector: Selector,
        samples: usize,
        format: GLenum,
        size: [u32; N],
        fixed_locations: bool,
    ) -> Result {
        self.define_multisample(selector, &size, Request { samples, format, fixed_locations, is_immutable: false })
    }

    #[doc(alias("glTexStorage{2,3}DMultisample", "glTextureStorage{2,3}DMultisample"))]
    pub fn tex_storage_multisample<const N: usize>(
        &mut self,
        selector: Selector,
        samples: usize,
        format: GLenum,
        size: [u32; N],
        fixed_locations: bool,
    ) -> Result {
        self.define_multisample(selector, &size, Request { samples, format, fixed_locations, is_immutable: true })
    }

    fn define_multisample(&mut self, selector: Selector, size: &[u32], request: Request) -> Result {
        let (texture, target) = self.find_texture_or_proxy(selector)?;
        require(target.is_multisample() && target.info().dimensions == size.len(), selector.wrong_target())?;
        require(
            request.format != GL_RGB9_E5 || self.has(ES),
            invalid_operation("a shared exponent allows no samples"),
        )?;
        let format = self.renderable_format(request.format)?;
        require(format.suits_storage() || !request.is_immutable, NOT_SIZED)?;
        let is_empty = request.samples == 0 || (request.is_immutable && size.contains(&0));
        require(!is_empty, invalid_value("a size or the number of samples is zero"))?;
        let layout =
            Layout { fixed_locations: request.fixed_locations, ..Layout::plain(target, format, padded(size, 1)) };
        let has_samples = request.samples <= MAX_SAMPLES;
        let Some(texture) = texture else {
            self.reset_proxy(target);
            if has_samples {
                self.set_proxy(0, layout);
            }
            return Ok(());
        };
        require(has_samples, invalid_operation("there are more samples than the format allows"))?;
        require(texture.name() != 0 || !request.is_immutable, DEFAULT_IS_MUTABLE)?;
        let mut texture = texture.lock();
        texture.check_mutable()?;
        layout.check_limits(0)?;
        if request.is_immutable {
            texture.make_immutable(Immutable::new(layout, 1)?)?;
        } else {
            texture.set_image(0, 0, TextureImage::new(layout)?);
        }
        self.shared.images_changed();
        Ok(())
    }
}
