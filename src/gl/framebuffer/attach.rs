//! Attaching renderbuffers and texture images to framebuffer objects.

use super::named::Which;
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
    Texture { texture: Object<Texture>, level: usize, face: usize, layer: Layer },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Layer {
    One(u32),
    /// All the layers, slices or faces of a level.
    All,
}

/// What an attachment refers to at the moment.
pub(super) struct AttachedImage {
    pub plane: Plane,
    pub format: &'static InternalFormat,
    pub has_border: bool,
    pub has_fixed_samples: bool,
    /// False for an image that its texture rules out, whatever its format.
    is_usable: bool,
    /// For a layered attachment: the texture's target, and its planes, which start with `plane`.
    pub layers: Option<(Target, Vec<Plane>)>,
}

impl Attachment {
    /// `None` while the object has no such image.
    pub fn image(&self) -> Option<AttachedImage> {
        match self {
            Self::Renderbuffer(renderbuffer) => {
                let (format, image) = renderbuffer.lock().storage.clone()?;
                Some(AttachedImage {
                    plane: Plane { image, layer: 0 },
                    format,
                    has_border: false,
                    has_fixed_samples: true,
                    is_usable: true,
                    layers: None,
                })
            }
            Self::Texture { texture, level, face, layer } => {
                let mut texture = texture.lock();
                let is_usable = texture.can_render_to(*level);
                let image = texture.image(*face, *level)?;
                let (format, has_border) = (image.layout.format, image.layout.border > 0);
                let (plane, layers) = match *layer {
                    Layer::One(layer) => (image.plane(layer)?, None),
                    Layer::All => (image.plane(0)?, Some((texture.target, all_planes(&texture, *level)?))),
                };
                Some(AttachedImage {
                    plane,
                    format,
                    has_border,
                    has_fixed_samples: image.layout.fixed_locations,
                    is_usable: is_usable && !image.is_only_sampled,
                    layers,
                })
            }
        }
    }
}

/// `None` if the faces of a cube map are missing or differ.
fn all_planes(texture: &Texture, level: usize) -> Option<Vec<Plane>> {
    let first = texture.image(0, level)?;
    if texture.target != Target::Cube {
        return Some((0..).map_while(|layer| first.plane(layer)).collect());
    }
    let faces = (0..texture.target.faces()).map(|face| texture.image(face, level));
    faces.map(|face| face.filter(|face| face.layout == first.layout)?.plane(0)).collect()
}

fn has_layers(target: Target) -> bool {
    target.info().dimensions == 3 || matches!(target, Target::D1Array | Target::Cube)
}

impl AttachedImage {
    /// Whether attaching it at `point` is complete.
    pub fn can_serve(&self, point: Point, features: Features) -> bool {
        let suits_point = match point {
            Point::Color(_) => self.format.base.is_color(),
            Point::Depth => self.format.storage.has(Channel::Depth),
            Point::Stencil => self.format.storage.has(Channel::Stencil),
        };
        suits_point && self.is_usable && self.format.renderable.has(features) && !self.plane.image.bounds().is_empty()
    }
}

impl Context {
    /// The points that an `attachment` argument names: two for depth and stencil, else the same one twice.
    pub(super) fn attachment_points(&self, name: GLenum) -> Result<[Point; 2]> {
        match (name, ColorBuffer::named(name)) {
            (GL_DEPTH_ATTACHMENT, _) => Ok([Point::Depth; 2]),
            (GL_STENCIL_ATTACHMENT, _) => Ok([Point::Stencil; 2]),
            (GL_DEPTH_STENCIL_ATTACHMENT, _) => Ok([Point::Depth, Point::Stencil]),
            (_, Some(ColorBuffer::Attachment(index))) => {
                require(index < MAX_COLOR_ATTACHMENTS, invalid_operation("the attachment is above the limit"))?;
                Ok([Point::Color(index); 2])
            }
            _ => Err(invalid_enum("unknown attachment point")),
        }
    }

    /// Attaches what `find` returns, once the framebuffer and the point are known to be good.
    fn attach(
        &mut self,
        which: Which,
        point: GLenum,
        find: impl FnOnce(&Self) -> Result<Option<Attachment>>,
    ) -> Result {
        let framebuffer = self.with_framebuffer(which, |gl, side| Ok(gl.bound_framebuffer(side).cloned()))?;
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

    #[doc(alias = "gl{,Named}FramebufferRenderbuffer")]
    pub fn framebuffer_renderbuffer(&mut self, which: Which, point: GLenum, kind: GLenum, name: u32) -> Result {
        renderbuffer::check_target(kind)?;
        self.attach(which, point, |gl| match gl.shared.renderbuffers.get(name) {
            None if name != 0 => Err(invalid_operation("there is no such renderbuffer")),
            found => Ok(found.map(Attachment::Renderbuffer)),
        })
    }

    /// `choose` checks the texture's target, and picks the face and the layer.
    fn attach_texture(
        &mut self,
        which: Which,
        point: GLenum,
        (name, level): (u32, i32),
        choose: impl FnOnce(&Self, Target) -> Result<(usize, Layer)>,
    ) -> Result {
        self.attach(which, point, |gl| {
            if name == 0 {
                return Ok(None);
            }
            let texture = gl.shared.textures.get(name).ok_or(invalid_operation("there is no such texture"))?;
            let (target, level) = (texture.lock().target, level as usize);
            require(target.to_gl() != GL_TEXTURE_BUFFER, invalid_operation("a buffer texture cannot be attached"))?;
            let (face, layer) = choose(gl, target)?;
            target.check_level(level)?;
            let is_possible = texture.lock().immutable_levels().is_none_or(|levels| level < levels);
            require(is_possible, invalid_value("the immutable texture has no such level"))?;
            let layers = if target == Target::D3 { MAX_3D_SIZE } else { MAX_LAYERS };
            let exists = face < target.faces() && !matches!(layer, Layer::One(layer) if layer >= layers);
            require(exists, invalid_value("no texture has such a layer"))?;
            Ok(Some(Attachment::Texture { texture, level, face, layer }))
        })
    }

    /// The face that `image` names, for a command that attaches textures of `dimensions` dimensions.
    fn face_of_image(&self, dimensions: usize, image: GLenum, actual: Target) -> Result<usize> {
        const WRONG_TARGET: Error = invalid_operation("the command does not attach this kind of texture");
        require(image != GL_TEXTURE_CUBE_MAP || self.has(ES), WRONG_TARGET)?;
        let (named, face) = Target::of_image(image)?;
        let info = named.info();
        // As on other implementations, an array gives its first layer.
        let suits = self.has(info.providers) && info.spatial_dimensions == dimensions && named != Target::CubeArray;
        require(suits, if self.has(ES) { invalid_enum(WRONG_TARGET.reason) } else { WRONG_TARGET })?;
        require(named == actual, invalid_operation("the texture has another target")).map(|()| face)
    }

    #[doc(alias = "glFramebufferTexture1D")]
    pub fn framebuffer_texture_1d(
        &mut self,
        which: Which,
        point: GLenum,
        image: GLenum,
        name: u32,
        level: i32,
    ) -> Result {
        self.attach_texture(which, point, (name, level), |gl, kind| {
            Ok((gl.face_of_image(1, image, kind)?, Layer::One(0)))
        })
    }

    #[doc(alias = "glFramebufferTexture2D")]
    pub fn framebuffer_texture_2d(
        &mut self,
        which: Which,
        point: GLenum,
        image: GLenum,
        name: u32,
        level: i32,
    ) -> Result {
        self.attach_texture(which, point, (name, level), |gl, kind| {
            Ok((gl.face_of_image(2, image, kind)?, Layer::One(0)))
        })
    }

    #[doc(alias("glFramebufferTexture3D", "glFramebufferTexture3DOES"))]
    pub fn framebuffer_texture_3d(
        &mut self,
        which: Which,
        point: GLenum,
        image: GLenum,
        name: u32,
        level: i32,
        slice: i32,
    ) -> Result {
        let slice = Layer::One(slice as u32);
        self.attach_texture(which, point, (name, level), |gl, kind| Ok((gl.face_of_image(3, image, kind)?, slice)))
    }

    #[doc(alias = "gl{,Named}FramebufferTextureLayer")]
    pub fn framebuffer_texture_layer(
        &mut self,
        which: Which,
        point: GLenum,
        name: u32,
        level: i32,
        layer: i32,
    ) -> Result {
        self.attach_texture(which, point, (name, level), |gl, kind| match kind {
            Target::Cube if gl.has(DESKTOP) => Ok((layer as usize, Layer::One(0))),
            _ if has_layers(kind) && kind != Target::Cube => Ok((0, Layer::One(layer as u32))),
            _ => Err(invalid_operation("the texture has no layers")),
        })
    }

    #[doc(alias = "gl{,Named}FramebufferTexture")]
    pub fn framebuffer_texture(&mut self, which: Which, point: GLenum, name: u32, level: i32) -> Result {
        let exists = name == 0 || self.shared.textures.get(name).is_some();
        self.with_framebuffer(which, |_, _| require(exists, invalid_value("there is no such texture")))?;
        let choose = |_: &Self, kind| Ok((0, if has_layers(kind) { Layer::All } else { Layer::One(0) }));
        self.attach_texture(which, point, (name, level), choose)
    }
}
