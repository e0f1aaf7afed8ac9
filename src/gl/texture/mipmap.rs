//! Mipmap generation.

use super::image::{Layout, TextureImage};
use super::update::Update;
use super::{Selector, Target, Texture, es};
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::pixel::Channel;

impl Context {
    #[doc(alias("glGenerateMipmap", "glGenerateTextureMipmap"))]
    pub fn generate_mipmap(&mut self, selector: Selector) -> Result {
        let (texture, target) = self.find_texture(selector)?;
        require(target.has_mipmaps(), selector.wrong_target())?;
        let updates = self.plan_mipmaps(&texture.lock())?;
        for update in updates {
            self.renderer.prepare_read(&update.image.texels);
            self.finish_update(&texture, update);
        }
        Ok(())
    }

    /// One update for each face.
    fn plan_mipmaps(&self, texture: &Texture) -> Result<Vec<Update>> {
        let (level, last) = texture.level_range().into_inner();
        let may_be_undefined = self.has(DESKTOP) && !matches!(texture.target, Target::Cube | Target::CubeArray);
        if level >= last || (may_be_undefined && texture.image(0, level).is_none()) {
            return Ok(Vec::new());
        }
        let base = texture.level_layout(level);
        let format = base.ok_or(invalid_operation("the base level is undefined, or its faces differ"))?.format;
        let is_reducible = can_reduce(format) && (self.has(DESKTOP) || es::can_reduce(format, self.features));
        require(is_reducible, invalid_operation("mipmaps cannot be generated for this format"))?;
        let images = (0..texture.target.faces()).filter_map(|face| Some((face, texture.image(face, level)?)));
        images.map(|(face, image)| Update::of_mipmaps(texture, face, level, image.clone())).collect()
    }
}

/// Integers and stencil indices cannot be averaged, and some blocks cannot be made.
pub fn can_reduce(format: &InternalFormat) -> bool {
    !format.storage.has(Channel::Stencil) && !format.storage.is_integer() && format.takes_texels()
}

/// Storage for the levels after a base level of layout `base`: the texture's own where it already suits.
pub fn derived_images(texture: &Texture, face: usize, base: &Layout) -> Result<Vec<TextureImage>> {
    let image = |(steps, level)| {
        let layout = base.reduced(steps);
        let existing = texture.image(face, level).filter(|image| image.layout == layout);
        existing.cloned().map_or_else(|| TextureImage::new(layout), Ok)
    };
    if base.is_empty() { Ok(Vec::new()) } else { texture.chain_levels(base).enumerate().skip(1).map(image).collect() }
}
