//! Images that textures share with the window system: EGL images, and pbuffers bound as textures.

use super::image::TextureImage;
use super::{Target, Texture};
use crate::gl::formats::InternalFormat;
use crate::gl::objects::WeakObject;
use crate::gl::prelude::*;
use crate::pixel::{Channel, Image, Numeric};
use crate::sys::handles;
use std::ffi::c_void;
use std::sync::Arc;

/// What an `EGLImage` handle stands for.
#[derive(Clone)]
pub struct SharedImage {
    pub(in crate::gl) format: &'static InternalFormat,
    pub(in crate::gl) texels: Arc<Image>,
}

impl Arg<*mut c_void> for SharedImage {
    fn from_c(handle: *mut c_void) -> Result<Self> {
        let image = handles::get::<Self>(handle.addr()).ok_or(invalid_value("there is no such EGL image"))?;
        Ok(Self::clone(&image))
    }
}

/// Why an object gives no [`SharedImage`].
pub enum ExportError {
    Object,
    Level,
}

/// A texture that shows a surface's colour buffer. It goes on doing so if the surface is destroyed.
pub struct SurfaceTexture {
    texture: WeakObject<Texture>,
    texels: Arc<Image>,
}

impl SurfaceTexture {
    /// False once the program has deleted the texture, or given it another image.
    pub fn is_bound(&self) -> bool {
        let shows_surface = |image: &TextureImage| Arc::ptr_eq(&image.texels, &self.texels);
        self.texture.upgrade().is_some_and(|texture| texture.lock().image(0, 0).is_some_and(shows_surface))
    }

    /// Leaves the texture with no image.
    pub fn release(self) {
        if let Some(texture) = self.texture.upgrade().filter(|_| self.is_bound()) {
            texture.lock().remove_images();
        }
    }
}

impl Context {
    /// One image of a texture; `target` names the face of a cube map.
    pub fn export_texture(
        &mut self,
        target: GLenum,
        name: u32,
        level: usize,
        slice: u32,
    ) -> std::result::Result<SharedImage, ExportError> {
        let (target, face) = Target::of_image(target).map_err(|_| ExportError::Object)?;
        let texture = self.shared.textures.get(name).ok_or(ExportError::Object)?;
        let mut texture = texture.lock();
        let is_usable = texture.target == target && (level == 0 || texture.sampled(None).is_some());
        let is_plain = |image: &&TextureImage| image.layout.border == 0 && image.blocks.is_none();
        let image = texture.image(face, level).filter(|image| is_usable && is_plain(image)).cloned();
        let image = image.ok_or(if is_usable && level > 0 { ExportError::Level } else { ExportError::Object })?;
        image.plane(slice).ok_or(ExportError::Object)?;
        texture.mark_shared(face, level);
        let format = image.layout.format;
        Ok(SharedImage { format, texels: Arc::new(image.texels.view(format.storage, slice..slice + 1)) })
    }

    #[doc(alias = "glEGLImageTargetTexture2DOES")]
    pub fn import_texture(&mut self, target: GLenum, image: SharedImage) -> Result {
        let is_flat = matches!(target, GL_TEXTURE_2D | GL_TEXTURE_EXTERNAL_OES);
        require(is_flat, invalid_enum("the target cannot show an EGL image"))?;
        let slot = self.binding_slot(target)?;
        require(image.format.texturable != NONE, invalid_operation("no texture can have the image's format"))?;
        let mut texture = self.texture.unit(self.texture.active)[slot].lock();
        texture.check_mutable()?;
        texture.remove_images();
        texture.set_image(0, 0, TextureImage::over(image.format, image.texels));
        self.shared.images_changed();
        Ok(())
    }

    /// Makes a single-sampled RGBA8 or RGBX8 image the only one of the bound 2D texture.
    pub fn bind_surface_texture(&mut self, texels: Arc<Image>) -> Result<SurfaceTexture> {
        self.leave_immediate_mode()?;
        let names = match (texels.format().numeric(), texels.format().bits(Channel::Red)) {
            (Numeric::Srgb, _) => [GL_SRGB8, GL_SRGB8_ALPHA8],
            (Numeric::Float, _) => [GL_RGB16F, GL_RGBA16F],
            (_, 10) => [GL_RGB10, GL_RGB10_A2],
            (_, 5) => [GL_RGB565; 2],
            _ => [GL_RGB8, GL_RGBA8],
        };
        let name = names[usize::from(texels.format().has(Channel::Alpha))];
        let format = InternalFormat::find(name).expect("the table has the formats of surfaces");
        self.import_texture(GL_TEXTURE_2D, SharedImage { format, texels: texels.clone() })?;
        Ok(SurfaceTexture { texture: self.texture.bound(Target::D2).downgrade(), texels })
    }
}
