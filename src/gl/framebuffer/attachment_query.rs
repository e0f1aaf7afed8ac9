//! `glGetFramebufferAttachmentParameteriv`.

use super::attach::{Attachment, Layer};
use super::named::Which;
use super::object::Point;
use super::renderbuffer::rendered_bits;
use super::{Framebuffer, NO_WINDOW_BUFFER, Side};
use crate::gl::formats::component_type;
use crate::gl::prelude::*;
use crate::gl::texture::Target;
use crate::pixel::{Channel, Format, Numeric};

const UNKNOWN_PARAMETER: Error = invalid_enum("the attachment has no such parameter");

/// What is at an attachment point.
enum Occupant {
    Nothing,
    WindowBuffer(Format),
    Object(Attachment),
}

impl Context {
    fn window_occupant(&self, side: Side, name: GLenum) -> Result<(Point, Occupant)> {
        let buffers = self.framebuffer.binding(side).window.as_ref().map(|window| &window.buffers);
        let front = buffers.map(|buffers| buffers.front.format());
        let having = |channel| Some(buffers?.depth_stencil.as_ref()?.format()).filter(|format| format.has(channel));
        let (point, format) = match name {
            GL_DEPTH => (Point::Depth, having(Channel::Depth)),
            GL_STENCIL => (Point::Stencil, having(Channel::Stencil)),
            GL_BACK if self.has(ES | ARB_ES3_1_compatibility) => (Point::Color(0), front),
            _ if self.has(ES) => return Err(NO_WINDOW_BUFFER),
            GL_FRONT_LEFT => (Point::Color(0), front),
            GL_BACK_LEFT => (Point::Color(0), front.filter(|_| buffers.is_some_and(|buffers| buffers.back.is_some()))),
            GL_FRONT_RIGHT | GL_BACK_RIGHT => (Point::Color(0), None),
            GL_AUX0..=GL_AUX3 if self.has(COMPAT) => (Point::Color(0), None),
            _ => return Err(NO_WINDOW_BUFFER),
        };
        Ok((point, format.map_or(Occupant::Nothing, Occupant::WindowBuffer)))
    }

    fn object_occupant(&self, framebuffer: &Framebuffer, name: GLenum) -> Result<(Point, Occupant)> {
        let points = self.attachment_points(name)?;
        let [first, second] = points.map(|point| framebuffer.attachment(point));
        require(first == second, invalid_operation("the depth and stencil attachments differ"))?;
        Ok((points[0], first.cloned().map_or(Occupant::Nothing, Occupant::Object)))
    }

    #[doc(alias = "glGet{,Named}FramebufferAttachmentParameteriv")]
    pub fn get_attachment_parameter(&mut self, which: Which, attachment: GLenum, name: GLenum, reply: Reply) -> Result {
        let (point, occupant) = self.with_framebuffer(which, |gl, side| match gl.bound_framebuffer(side) {
            Some(framebuffer) => gl.object_occupant(&framebuffer.lock(), attachment),
            None => gl.window_occupant(side, attachment),
        })?;
        let is_ambiguous =
            attachment == GL_DEPTH_STENCIL_ATTACHMENT && name == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE;
        require(!is_ambiguous, invalid_operation("depth and stencil have different component types"))?;
        let of_format = |format| format_parameter(format, point, name, self.features);
        let answer = match (occupant, name) {
            (Occupant::Nothing, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => Some(GL_NONE),
            (Occupant::Nothing, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => Some(0),
            (Occupant::Nothing, _) => return Err(invalid_operation("nothing is attached there")),
            (Occupant::WindowBuffer(_), GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => Some(GL_FRAMEBUFFER_DEFAULT),
            (Occupant::WindowBuffer(format), _) => of_format(Some(format)),
            (Occupant::Object(object), _) => {
                object_parameter(&object, name).or_else(|| of_format(object.image().map(|image| image.format.storage)))
            }
        };
        reply.send(answer.ok_or(UNKNOWN_PARAMETER)?)
    }
}

fn object_parameter(attachment: &Attachment, name: GLenum) -> Option<u32> {
    Some(match attachment {
        Attachment::Renderbuffer(renderbuffer) => match name {
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => GL_RENDERBUFFER,
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => renderbuffer.name(),
            GL_FRAMEBUFFER_ATTACHMENT_LAYERED => GL_FALSE,
            _ => return None,
        },
        Attachment::Texture { texture, level, face, layer } => match name {
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => GL_TEXTURE,
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => texture.name(),
            GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL => *level as u32,
            GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER => match *layer {
                Layer::One(layer) => layer,
                Layer::All => 0,
            },
            GL_FRAMEBUFFER_ATTACHMENT_LAYERED => (*layer == Layer::All).into(),
            GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE => match texture.lock().target {
                Target::Cube => GL_TEXTURE_CUBE_MAP_POSITIVE_X + *face as u32,
                _ => 0,
            },
            _ => return None,
        },
    })
}

/// `format` is `None` for an object whose image is not defined yet.
fn format_parameter(format: Option<Format>, point: Point, name: GLenum, features: Features) -> Option<u32> {
    let bits = |channel| format.map_or(0, |format| rendered_bits(format, channel).into());
    let numeric = format.map(Format::numeric);
    Some(match name {
        GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE => bits(Channel::Red),
        GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE => bits(Channel::Green),
        GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE => bits(Channel::Blue),
        GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE => bits(Channel::Alpha),
        GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE => bits(Channel::Depth),
        GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => bits(Channel::Stencil),
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING if numeric == Some(Numeric::Srgb) => GL_SRGB,
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => GL_LINEAR,
        GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => match numeric {
            None => GL_NONE,
            Some(_) if point == Point::Stencil && features.has(COMPAT) => GL_INDEX,
            Some(_) if point == Point::Stencil => GL_UNSIGNED_INT,
            Some(numeric) => component_type(numeric),
        },
        _ => return None,
    })
}
