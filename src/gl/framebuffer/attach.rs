//! Attaching renderbuffers and texture images to framebuffer objects.

use super::object::Point;
use super::select::ColorBuffer;
use super::{MAX_COLOR_ATTACHMENTS, Renderbuffer, Side, renderbuffer};
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::gl::texture::{MAX_3D_SIZE, MAX_LAYERS, Target, Texture};
use crate::pixel::{Channel, Plane};

#[derive(Clone, PartialEq)]
pub(super) enum Attachment {
    Renderbuffer(Object<Renderbuffer>),
    Texture { texture: Object<Texture>, level: usize, face: usize, layer: u32 },
}

/// What an attachment refers to at the moment.
pub(super) struct AttachedImage {
    pub plane: Plane,
    pub format: &'static InternalFormat,
    pub has_border: bool,
}

impl Attachment {
    /// `None` while the object has no such image.
    pub fn image(&self) -> Option<AttachedImage> {
        match self {
            Self::Renderbuffer(renderbuffer) => {
                let (format, image) = renderbuffer.lock().storage.clone()?;
                Some(AttachedImage { plane: Plane { image, layer: 0 }, format, has_border: false })
            }
            Self::Texture { texture, level, face, layer } => {
                let texture = texture.lock();
                let image = texture.image(*face, *level)?;
                let (format, has_border) = (image.layout.format, image.layout.border > 0);
                Some(AttachedImage { plane: image.plane(*layer)?, format, has_border })
            }
        }
    }
}

impl AttachedImage {
    /// Whether attaching it at `point` is complete.
    pub fn can_serve(&self, point: Point, api: Apis) -> bool {
        let suits_point = match point {
            Point::Color(_) => self.format.base.is_color(),
            Point::Depth => self.format.storage.has(Channel::Depth),
            Point::Stencil => self.format.storage.has(Channel::Stencil),
        };
        suits_point && self.format.renderable.intersects(api) && !self.plane.image.bounds().is_empty()
    }
}

impl Context {
    /// The points that an `attachment` argument names: two for depth and stencil, else the same one twice.
    pub(super) fn attachment_points(&self, name: GLenum) -> Result<[Point; 2]> {
        match (name, ColorBuffer::named(name)) {
            (GL_DEPTH_ATTACHMENT, _) => Ok([Point::Depth; 2]),
            (GL_STENCIL_ATTACHMENT, _) => Ok([Point::Stencil; 2]),
            (GL_DEPTH_STENCIL_ATTACHMENT, _) if self.is(Apis::NOT_ES2) => Ok([Point::Depth, Point::Stencil]),
            (_, Some(ColorBuffer::Attachment(index))) if index == 0 || self.is(Apis::NOT_ES2) => {
                require(index < MAX_COLOR_ATTACHMENTS, invalid_operation("the attachment is above the limit"))?;
                Ok([Point::Color(index); 2])
            }
            _ => Err(invalid_enum("unknown attachment point")),
        }
    }

    /// Attaches what `find` returns, once the framebuffer and the point are known to be good.
    fn attach(
        &mut self,
        target: GLenum,
        point: GLenum,
        find: impl FnOnce(&Self) -> Result<Option<Attachment>>,
    ) -> Result {
        let framebuffer = self.bound_framebuffer(self.framebuffer_side(target)?);
        let framebuffer = framebuffer.ok_or(invalid_operation("nothing can be attached to the default framebuffer"))?;
        let points = self.attachment_points(point)?;
        let attachment = find(self)?;
        for point in points {
            framebuffer.lock().attachments[point.index()] = attachment.clone();
        }
        self.shared.images_changed();
        Ok(())
    }

    /// Removes a deleted object from the bound framebuffers. Others keep it alive.
    pub(super) fn detach(&mut self, is_deleted: impl Fn(&Attachment) -> bool) {
        for framebuffer in [Side::Draw, Side::Read].into_iter().filter_map(|side| self.bound_framebuffer(side)) {
            for slot in &mut framebuffer.lock().attachments {
                if slot.take_if(|attachment| is_deleted(attachment)).is_some() {
                    self.shared.images_changed();
                }
            }
        }
    }

    pub(in crate::gl) fn detach_texture(&mut self, deleted: &Object<Texture>) {
        self.detach(|attachment| matches!(attachment, Attachment::Texture { texture, .. } if texture == deleted));
    }

    #[doc(alias = "glFramebufferRenderbuffer")]
    pub fn framebuffer_renderbuffer(&mut self, target: GLenum, point: GLenum, kind: GLenum, name: u32) -> Result {
        renderbuffer::check_target(kind)?;
        self.attach(target, point, |gl| match gl.shared.renderbuffers.get(name) {
            None if name != 0 => Err(invalid_operation("there is no such renderbuffer")),
            found => Ok(found.map(Attachment::Renderbuffer)),
        })
    }

    /// `face_of` checks the texture's target, and picks the face.
    fn texture_attachment(
        &self,
        name: u32,
        level: i32,
        layer: i32,
        face_of: impl FnOnce(Target) -> Result<usize>,
    ) -> Result<Option<Attachment>> {
        if name == 0 {
            return Ok(None);
        }
        let texture = self.shared.textures.get(name).ok_or(invalid_operation("there is no such texture"))?;
        let target = texture.lock().target;
        let face = face_of(target)?;
        let (level, layer) = (level as usize, layer as u32);
        target.check_level(level)?;
        require(level == 0 || self.is(Apis::NOT_ES2), invalid_value("only level 0 can be attached"))?;
        let layers = if target == Target::D3 { MAX_3D_SIZE } else { MAX_LAYERS };
        require(layer < layers, invalid_value("no texture has such a layer"))?;
        Ok(Some(Attachment::Texture { texture, level, face, layer }))
    }

    /// The face that `image` names, for a command that attaches textures of `dimensions` dimensions.
    fn face_of_image(&self, dimensions: usize, image: GLenum, actual: Target) -> Result<usize> {
        const WRONG_TARGET: Error = invalid_operation("the command does not attach this kind of texture");
        require(image != GL_TEXTURE_CUBE_MAP || self.is(Apis::ES), WRONG_TARGET)?;
        let (named, face) = Target::of_image(image)?;
        let info = named.info();
        let suits = self.is(info.apis) && info.dimensions == dimensions && info.spatial_dimensions == dimensions;
        require(suits, if self.is(Apis::ES) { invalid_enum(WRONG_TARGET.reason) } else { WRONG_TARGET })?;
        require(named == actual, invalid_operation("the texture has another target")).map(|()| face)
    }

    #[doc(alias = "glFramebufferTexture1D")]
    pub fn framebuffer_texture_1d(
        &mut self,
        target: GLenum,
        point: GLenum,
        image: GLenum,
        name: u32,
        level: i32,
    ) -> Result {
        self.attach(target, point, |gl| gl.texture_attachment(name, level, 0, |kind| gl.face_of_image(1, image, kind)))
    }

    #[doc(alias = "glFramebufferTexture2D")]
    pub fn framebuffer_texture_2d(
        &mut self,
        target: GLenum,
        point: GLenum,
        image: GLenum,
        name: u32,
        level: i32,
    ) -> Result {
        self.attach(target, point, |gl| gl.texture_attachment(name, level, 0, |kind| gl.face_of_image(2, image, kind)))
    }

    #[doc(alias("glFramebufferTexture3D", "glFramebufferTexture3DOES"))]
    pub fn framebuffer_texture_3d(
        &mut self,
        target: GLenum,
        point: GLenum,
        image: GLenum,
        name: u32,
        level: i32,
        slice: i32,
    ) -> Result {
        self.attach(target, point, |gl| {
            gl.texture_attachment(name, level, slice, |kind| gl.face_of_image(3, image, kind))
        })
    }

    #[doc(alias = "glFramebufferTextureLayer")]
    pub fn framebuffer_texture_layer(
        &mut self,
        target: GLenum,
        point: GLenum,
        name: u32,
        level: i32,
        layer: i32,
    ) -> Result {
        let face_of = |kind| match kind {
            Target::D3 | Target::D1Array | Target::D2Array | Target::CubeArray => Ok(0),
            _ => Err(invalid_operation("the texture has no layers")),
        };
        self.attach(target, point, |gl| gl.texture_attachment(name, level, layer, face_of))
    }
}
