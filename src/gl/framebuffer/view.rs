//! What a framebuffer amounts to right now: its completeness, and the images that are drawn into and read.

use super::attach::AttachedImage;
use super::object::Point;
use super::select::ColorBuffer;
use super::{Framebuffer, Selection, Side};
use crate::gl::WindowBuffers;
use crate::gl::prelude::*;
use crate::pixel::{Channel, Image, Plane};
use crate::render::Target;
use std::sync::Arc;

/// Why a framebuffer cannot be used.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Incomplete {
    Undefined,
    Attachment,
    MissingAttachment,
    Dimensions,
    Multisample,
    Unsupported,
}

impl Incomplete {
    pub fn status(self) -> GLenum {
        match self {
            Self::Undefined => GL_FRAMEBUFFER_UNDEFINED,
            Self::Attachment => GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
            Self::MissingAttachment => GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            Self::Dimensions => GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS,
            Self::Multisample => GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
            Self::Unsupported => GL_FRAMEBUFFER_UNSUPPORTED,
        }
    }

    #[cold]
    fn error(self) -> Error {
        invalid_framebuffer_operation(match self {
            Self::Undefined => "the context has no drawable, and no framebuffer object is bound",
            Self::Attachment => "an attached image is missing, empty or cannot be rendered to",
            Self::MissingAttachment => "the framebuffer has no attachments",
            Self::Dimensions => "the attached images differ in size",
            Self::Multisample => "the attached images differ in their number of samples",
            Self::Unsupported => "an attached texture has a border",
        })
    }
}

/// An incomplete framebuffer's view has no images.
#[derive(Default)]
pub(super) struct View {
    /// The share group's image generation when this was built; `None` if it never was.
    generation: Option<u64>,
    pub incomplete: Option<Incomplete>,
    pub target: Target,
    pub read_color: Option<Plane>,
    /// The first colour image, selected or not, which the `GL_RED_BITS` family describes.
    pub first_color: Option<Plane>,
    pub samples: u32,
    pub draws_front: bool,
    pub is_indexed: bool,
}

impl View {
    fn of_window(buffers: &WindowBuffers, selection: Selection) -> Self {
        let plane = |image: &Arc<Image>| Plane { image: image.clone(), layer: 0 };
        // A drawable with one buffer answers to both names, as EGL's pbuffers and OpenGL ES need.
        let (front, back) = (plane(&buffers.front), plane(buffers.back.as_ref().unwrap_or(&buffers.front)));
        let color = |name| match ColorBuffer::named(name)? {
            ColorBuffer::Front | ColorBuffer::FrontAndBack => Some(front.clone()),
            ColorBuffer::Back => Some(back.clone()),
            _ => None,
        };
        let mut colors = selection.draw.map(color);
        if ColorBuffer::named(selection.draw[0]) == Some(ColorBuffer::FrontAndBack) && front != back {
            colors[1] = Some(back.clone());
        }
        let having = |channel| buffers.depth_stencil.as_ref().filter(|image| image.format().has(channel)).map(plane);
        let extent = buffers.front.extent();
        Self {
            draws_front: colors.iter().flatten().any(|plane| *plane == front),
            target: Target {
                layers: None,
                colors,
                depth: having(Channel::Depth),
                stencil: having(Channel::Stencil),
                width: extent.width,
                height: extent.height,
            },
            read_color: color(selection.read),
            samples: buffers.front.samples(),
            is_indexed: buffers.front.format().has(Channel::Index),
            first_color: Some(front),
            ..Self::default()
        }
    }

    fn of_object(framebuffer: &Framebuffer, api: Apis) -> std::result::Result<Self, Incomplete> {
        let mut images: [Option<AttachedImage>; Point::COUNT] = Default::default();
        for point in Point::all() {
            if let Some(attachment) = framebuffer.attachment(point) {
                let image = attachment.image().filter(|image| image.can_serve(point, api));
                images[point.index()] = Some(image.ok_or(Incomplete::Attachment)?);
            }
        }
        let attached = || images.iter().flatten();
        let first = &attached().next().ok_or(Incomplete::MissingAttachment)?.plane.image;
        let mut bounds = first.bounds();
        for AttachedImage { plane, has_border, .. } in attached() {
            match &plane.image {
                image if api == Apis::ES2 && image.bounds() != bounds => return Err(Incomplete::Dimensions),
                image if image.samples() != first.samples() => return Err(Incomplete::Multisample),
                _ if *has_border => return Err(Incomplete::Unsupported),
                image => bounds = bounds.intersect(image.bounds()),
            }
        }
        let plane = |point: Point| Some(images[point.index()].as_ref()?.plane.clone());
        let color = |name| match ColorBuffer::named(name)? {
            ColorBuffer::Attachment(index) => plane(Point::Color(index)),
            _ => None,
        };
        Ok(Self {
            target: Target {
                layers: None,
                colors: framebuffer.selection.draw.map(color),
                depth: plane(Point::Depth),
                stencil: plane(Point::Stencil),
                width: bounds.width as u32,
                height: bounds.height as u32,
            },
            read_color: color(framebuffer.selection.read),
            first_color: Point::all().filter(|point| matches!(point, Point::Color(_))).find_map(plane),
            samples: first.samples(),
            ..Self::default()
        })
    }
}

impl Context {
    #[inline]
    pub(super) fn view(&mut self, side: Side) -> &View {
        let generation = Some(self.shared.image_generation());
        if self.framebuffer.binding(side).view.generation != generation {
            self.rebuild_view(side, generation);
        }
        &self.framebuffer.binding(side).view
    }

    #[inline]
    pub(super) fn complete_view(&mut self, side: Side) -> Result<&View> {
        let view = self.view(side);
        view.incomplete.map_or(Ok(view), |reason| Err(reason.error()))
    }

    #[inline(never)]
    fn rebuild_view(&mut self, side: Side, generation: Option<u64>) {
        let binding = self.framebuffer.binding(side);
        let view = match (&binding.object, &binding.window) {
            (Some(object), _) => {
                // A copy, so that the attached objects are not locked under the framebuffer's lock.
                let framebuffer = object.lock().clone();
                View::of_object(&framebuffer, self.kind)
            }
            (None, Some(window)) => Ok(View::of_window(&window.buffers, self.selection(side))),
            (None, None) => Err(Incomplete::Undefined),
        };
        let view = view.unwrap_or_else(|reason| View { incomplete: Some(reason), ..View::default() });
        self.framebuffer.bindings[side as usize].view = View { generation, ..view };
    }
}
