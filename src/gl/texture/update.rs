//! The steps that every command which writes texels goes through.
//!
//! An [`Update`] is made first. It holds all the memory that the command needs, derived mipmap levels included, so
//! that a failure leaves the texture as it was. The command then writes the texels, and finishes the update.

use super::binding::{Place, UNDEFINED};
use super::image::{Layout, Region, TextureImage};
use super::{Texture, mipmap};
use crate::gl::prelude::*;
use crate::pixel;

pub(super) struct Update {
    face: usize,
    level: usize,
    pub image: TextureImage,
    /// Whether `image` is freshly allocated: all zero, and not yet part of the texture.
    pub is_new: bool,
    /// The levels after this one, if they are to be rebuilt from it.
    derived: Vec<TextureImage>,
}

/// Whether a redefined image may keep the storage of the one that it replaces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reuse {
    /// The command writes every texel.
    Allowed,
    Never,
}

impl Update {
    /// For a change to some texels of an image that exists.
    #[inline]
    pub fn of_part(place: &Place, face: usize) -> Result<Self> {
        let texture = place.texture.lock();
        let image = texture.image(face, place.level).ok_or(UNDEFINED)?;
        Self::new(&texture, face, place.level, image.clone(), false)
    }

    /// One for each face that `region` touches, with its part.
    pub fn of_parts(place: &Place, region: Region) -> Result<Vec<(Self, Region)>> {
        place.split(region).map(|(face, part)| Ok((Self::of_part(place, face)?, part))).collect()
    }

    /// For the definition of a whole image.
    pub fn of_whole(place: &Place, layout: Layout, reuse: Reuse) -> Result<Self> {
        let (texture, face) = (place.texture.lock(), place.face.unwrap_or(0));
        texture.check_mutable()?;
        let is_reusable = |old: &&TextureImage| reuse == Reuse::Allowed && old.can_hold(layout);
        match texture.image(face, place.level).filter(is_reusable) {
            Some(old) => Self::new(&texture, face, place.level, old.clone(), false),
            None => Self::new(&texture, face, place.level, TextureImage::new(layout)?, true),
        }
    }

    /// For rebuilding the levels after the base level, which stays as it is.
    pub fn of_mipmaps(texture: &Texture, face: usize, level: usize, image: TextureImage) -> Result<Self> {
        let derived = mipmap::derived_images(texture, face, &image.layout)?;
        Ok(Self { face, level, image, is_new: false, derived })
    }

    #[inline]
    fn new(texture: &Texture, face: usize, level: usize, image: TextureImage, is_new: bool) -> Result<Self> {
        let is_base = || level == *texture.level_range().start();
        if texture.parameters().generate_mipmap && is_base() && mipmap::can_reduce(image.layout.format) {
            return Ok(Self { is_new, ..Self::of_mipmaps(texture, face, level, image)? });
        }
        Ok(Self { face, level, image, is_new, derived: Vec::new() })
    }
}

impl Context {
    /// Rebuilds the derived levels, and puts new images in their places.
    #[inline]
    pub(super) fn finish_update(&mut self, texture: &Object<Texture>, update: Update) {
        if update.is_new || !update.derived.is_empty() {
            self.install(texture, update);
        }
    }

    fn install(&mut self, texture: &Object<Texture>, update: Update) {
        let (mut source, is_linear) = (&update.image, texture.lock().parameters().sampler.decodes_srgb());
        for image in &update.derived {
            image.prepare_write(&mut self.renderer);
            pixel::reduce(&source.texels, &image.texels, image.layout.border, is_linear);
            source = image;
        }
        update.derived.iter().for_each(|image| image.compress(Region::whole(image.layout.size)));
        let mut texture = texture.lock();
        let mut has_changed = false;
        for (level, image) in (update.level..).zip([update.image].into_iter().chain(update.derived)) {
            has_changed |= texture.set_image(update.face, level, image);
        }
        if has_changed {
            self.shared.images_changed();
        }
    }
}
