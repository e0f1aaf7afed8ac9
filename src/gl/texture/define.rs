//! The rules for defining images, and `glTexStorage`.

use super::image::{Layout, Size, padded};
use super::view::Immutable;
use super::{Selector, Target};
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;

pub const DEFAULT_IS_MUTABLE: Error = invalid_operation("a default texture cannot be made immutable");
pub const NOT_SIZED: Error = invalid_enum("the internal format must be a sized one");

impl Context {
    #[doc(alias("glTexStorage{1,2,3}D", "glTextureStorage{1,2,3}D"))]
    pub fn tex_storage<const N: usize>(
        &mut self,
        selector: Selector,
        levels: usize,
        format: GLenum,
        size: [u32; N],
    ) -> Result {
        let (texture, target) = self.find_texture_or_proxy(selector)?;
        require(target.takes_pixels() && target.info().dimensions == N, selector.wrong_target())?;
        let format = self.texture_format(format).filter(|format| format.suits_storage()).ok_or(NOT_SIZED)?;
        require(levels > 0 && !size.contains(&0), invalid_value("a size or the number of levels is zero"))?;
        let base = self.image_layout(target, format, padded(&size, 1), 0)?;
        require(levels <= base.chain_len(), invalid_operation("there are too many levels for the size"))?;
        let Some(texture) = texture else {
            self.reset_proxy(target);
            if base.check_limits(0).is_ok() {
                (0..levels).for_each(|level| self.set_proxy(level, base.reduced(level)));
            }
            return Ok(());
        };

        require(texture.name() != 0, DEFAULT_IS_MUTABLE)?;
        let mut texture = texture.lock();
        texture.check_mutable()?;
        base.check_limits(0)?;
        texture.make_immutable(Immutable::new(base, levels)?)?;
        self.shared.images_changed();
        Ok(())
    }

    /// The size of the box of texels that pixels of this size are written across, after convolution and interlace.
    #[inline]
    pub(super) fn written_size(
        &self,
        dimensions: usize,
        format: &InternalFormat,
        [width, height, depth]: Size,
    ) -> Size {
        let [width, height] = self.imaged_size(dimensions, format.storage, [width, height]);
        [width, self.write_step().spread(height), depth]
    }

    /// The format of that name, if this context's textures can have it.
    pub(super) fn texture_format(&self, name: GLenum) -> Option<&'static InternalFormat> {
        InternalFormat::find(name)
            .filter(|format| self.has(format.texturable) && (!self.has(ES11) || self.has_enum(name)))
    }

    /// Checks the description of a new image, apart from the limits on its size.
    pub(super) fn image_layout(
        &self,
        target: Target,
        format: &'static InternalFormat,
        size: Size,
        border: usize,
    ) -> Result<Layout> {
        let widest_border = usize::from(self.has(COMPAT) && target != Target::Rectangle);
        require(border <= widest_border, invalid_value("the border is wider than the API or the target allows"))?;
        let layout = Layout { border: border as u32, ..Layout::plain(target, format, size) };
        if let Some(compression) = format.compression {
            layout.check_compressible(compression)?;
        }
        layout.check_shape()?;
        require(
            format.base.is_color() || target != Target::D3,
            invalid_operation("a 3D texture cannot hold depth or stencil"),
        )?;
        Ok(layout)
    }
}
