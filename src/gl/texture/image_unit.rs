//! What an image unit needs to know of a texture.

use super::object::Texture;
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::pixel::Image;
use std::sync::Arc;

impl Texture {
    /// The format and the faces of a level that sampling could reach, or of the buffer.
    pub fn level_for_image_unit(&mut self, level: usize) -> Option<(&'static InternalFormat, Vec<Arc<Image>>)> {
        if let Some(view) = &mut self.buffer {
            return Some((view.format, view.images()?.to_vec()));
        }
        let layout = self.level_layout(level).filter(|layout| layout.border == 0 && self.reaches(level))?;
        let faces = (0..self.target.faces()).filter_map(|face| self.image(face, level));
        Some((layout.format, faces.map(|face| face.texels.clone()).collect()))
    }

    /// That of level 0, or of the buffer.
    pub fn first_format(&self) -> Option<GLenum> {
        let of_level = || self.image(0, 0).map(|image| image.layout).filter(|it| !it.is_empty()).map(|it| it.format);
        self.buffer.as_ref().map(|view| view.format).or_else(of_level).map(|format| format.name)
    }

    pub fn has_fixed_storage(&self) -> bool {
        self.immutable.is_some() || self.buffer.is_some() || self.is_external
    }
}
