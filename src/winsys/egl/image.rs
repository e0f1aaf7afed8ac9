//! EGL images, made from textures and renderbuffers.

use super::{Attributes, Display, Error, Result, enums::*, require};
use crate::gl::enums::{GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP_POSITIVE_X};
use crate::gl::{ExportError, SharedImage};
use crate::sys::handles::{self, Handle};

const NO_SUCH_OBJECT: Error = Error(EGL_BAD_PARAMETER, "the context has no such object with an image");
const NO_SUCH_LEVEL: Error = Error(EGL_BAD_MATCH, "the texture has no such level");

impl Display {
    pub fn create_image(
        &self,
        context: Handle,
        target: i32,
        name: usize,
        attributes: impl Attributes,
    ) -> Result<Handle> {
        let texture_target = match target {
            EGL_GL_RENDERBUFFER => None,
            EGL_GL_TEXTURE_2D => Some(GL_TEXTURE_2D),
            EGL_GL_TEXTURE_3D => Some(GL_TEXTURE_3D),
            EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X..=EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                Some(GL_TEXTURE_CUBE_MAP_POSITIVE_X + (target - EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X) as u32)
            }
            _ => return Err(Error(EGL_BAD_PARAMETER, "the target is not supported")),
        };
        let context = self.context(context)?;
        let (mut level, mut slice) = (0, 0);
        for attribute in attributes {
            match attribute {
                (EGL_GL_TEXTURE_LEVEL, value) => level = usize::try_from(value).map_err(|_| NO_SUCH_LEVEL)?,
                (EGL_GL_TEXTURE_ZOFFSET, value @ 0..) => slice = value as u32,
                (EGL_IMAGE_PRESERVED, _) => {}
                _ => return Err(Error(EGL_BAD_PARAMETER, "an attribute or its value is not recognised")),
            }
        }
        require(slice == 0 || target == EGL_GL_TEXTURE_3D, EGL_BAD_MATCH, "only a 3D texture has slices")?;
        let name = u32::try_from(name).map_err(|_| NO_SUCH_OBJECT)?;
        let exported = match texture_target {
            Some(target) => context.base.stand_in().export_texture(target, name, level, slice),
            None => context.base.stand_in().export_renderbuffer(name).ok_or(ExportError::Object),
        };
        let image = exported.map_err(|error| match error {
            ExportError::Object => NO_SUCH_OBJECT,
            ExportError::Level => NO_SUCH_LEVEL,
        })?;
        Ok(handles::add(self.handle, image))
    }

    pub fn destroy_image(&self, handle: Handle) -> Result {
        self.object::<SharedImage>(handle, EGL_BAD_PARAMETER).map(|_| handles::remove(handle))
    }
}
