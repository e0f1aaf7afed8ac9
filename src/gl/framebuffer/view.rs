//! What a framebuffer amounts to right now: its completeness, and the images that are drawn into and read.

use super::attach::AttachedImage;
use super::object::Point;
use super::parameter::Defaults;
use super::select::ColorBuffer;
use super::{Framebuffer, MAX_COLOR_ATTACHMENTS, Selection, Side};
use crate::gl::WindowBuffers;
use crate::gl::prelude::*;
use crate::pixel::{Channel, Image, Plane};
use crate::render::{Layers, Target};
use std::sync::Arc;

/// Why a framebuffer cannot be used.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Incomplete {
    Undefined,
    Attachment,
    MissingAttachment,
    Dimensions,
    Multisample,
    LayerTargets,
    Unsupported,
}

impl Incomplete {
    pub fn status(self) -> GLenum {
        match self {
            Self::Undefined => GL_FRAMEBUFFER_UNDEFINED,
            Self::Attachment => GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
            Self::MissingAttachment => GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            Self::Dimensions => GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_OES,
            Self::Multisample => GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
            Self::LayerTargets => GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS,
            Self::Unsupported => GL_FRAMEBUFFER_UNSUPPORTED,
        }
    }

    #[cold]
    fn error(self) -> Error {
        invalid_framebuffer_operation(match self {
            Self::Undefined => "the context has no drawable, and no framebuffer object is bound",
            Self::Attachment => "an attached image is missing, empty, not renderable or among incomplete mipmaps",
            Self::MissingAttachment => "the framebuffer has no attachments, and no default size",
            Self::Dimensions => "the attached images differ in size",
            Self::Multisample => "the attached images differ in their number of samples",
            Self::LayerTargets => "the attachments are not all layered in the same way",
            Self::Unsupported => "an attached texture has a border, or OpenGL ES has depth and stencil apart",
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
    /// A bit for each kind of number that the target's colour images hold.
    pub numerics: u32,
}

/// How many layers all the images have; `None` if they are not layered.
fn layer_count(images: &[Option<AttachedImage>; Point::COUNT]) -> std::result::Result<Option<usize>, Incomplete> {
    let layers = || images.iter().flatten().map(|image| image.layers.as_ref());
    let colors = images[..MAX_COLOR_ATTACHMENTS].iter().flatten();
    let mut targets = colors.filter_map(|image| Some(image.layers.as_ref()?.0));
    let is_mixed = layers().any(|layers| layers.is_some()) && layers().any(|layers| layers.is_none());
    if is_mixed || targets.next().is_some_and(|first| targets.any(|other| other != first)) {
        return Err(Incomplete::LayerTargets);
    }
    Ok(layers().flatten().map(|(_, planes)| planes.len()).min())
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
                is_multisampled_void: false,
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

    /// It needs no layers, since they would all be alike.
    fn without_images(Defaults { width, height, samples, .. }: Defaults) -> std::result::Result<Self, Incomplete> {
        if width == 0 || height == 0 {
            return Err(Incomplete::MissingAttachment);
        }
        let target = Target { width, height, is_multisampled_void: samples > 0, ..Target::default() };
        Ok(Self { samples: target.samples(), target, ..Self::default() })
    }

    fn of_object(framebuffer: &Framebuffer, features: Features) -> std::result::Result<Self, Incomplete> {
        let mut images: [Option<AttachedImage>; Point::COUNT] = Default::default();
        for point in Point::all() {
            if let Some(attachment) = framebuffer.attachment(point) {
                let image = attachment.image().filter(|image| image.can_serve(point, features));
                images[point.index()] = Some(image.ok_or(Incomplete::Attachment)?);
            }
        }
        let attached = || images.iter().flatten();
        let Some(first) = attached().next() else { return Self::without_images(framebuffer.defaults) };
        let sampling = |image: &AttachedImage| (image.plane.image.samples(), image.has_fixed_samples);
        let mut bounds = first.plane.image.bounds();
        for other in attached() {
            match other.plane.image.bounds() {
                _ if sampling(other) != sampling(first) => return Err(Incomplete::Multisample),
                _ if other.has_border => return Err(Incomplete::Unsupported),
                other if other != bounds && features.has(ES11) => return Err(Incomplete::Dimensions),
                other => bounds = bounds.intersect(other),
            }
        }
        let plane = |point: Point, layer: usize| {
            let image = images[point.index()].as_ref()?;
            Some(image.layers.as_ref().map_or(&image.plane, |(_, planes)| &planes[layer]).clone())
        };
        let color = |name, layer| match ColorBuffer::named(name)? {
            ColorBuffer::Attachment(index) => plane(Point::Color(index), layer),
            _ => None,
        };
        let target = |layer| Target {
            colors: framebuffer.selection.draw.map(|name| color(name, layer)),
            depth: plane(Point::Depth, layer),
            stencil: plane(Point::Stencil, layer),
            width: bounds.width as u32,
            height: bounds.height as u32,
            ..Target::default()
        };
        if features.has(ES) && plane(Point::Depth, 0).zip(plane(Point::Stencil, 0)).is_some_and(|(a, b)| a != b) {
            return Err(Incomplete::Unsupported);
        }
        let layers = layer_count(&images)?.map(|count| Layers((0..count).map(target).collect()));
        Ok(Self {
            target: Target { layers, ..target(0) },
            read_color: color(framebuffer.selection.read, 0),
            first_color: (0..MAX_COLOR_ATTACHMENTS).find_map(|index| plane(Point::Color(index), 0)),
            samples: sampling(first).0,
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
                View::of_object(&framebuffer, self.features)
            }
            (None, Some(window)) => Ok(View::of_window(&window.buffers, self.selection(side))),
            (None, None) => Err(Incomplete::Undefined),
        };
        let view = view.unwrap_or_else(|reason| View { incomplete: Some(reason), ..View::default() });
        let colors = view.target.colors.iter().flatten();
        let numerics = colors.fold(0, |bits, plane| bits | 1 << plane.image.format().numeric() as u32);
        self.framebuffer.bindings[side as usize].view = View { generation, numerics, ..view };
    }
}
