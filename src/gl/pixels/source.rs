//! Pixels of a framebuffer that a command is about to read.

use crate::gl::formats::Aspect;
use crate::gl::prelude::*;
use crate::pixel::{Channel, Format, Plane, Rows};

/// Pixels that are ready to read. They outlive any redefinition of the image that they came from.
pub struct ReadSource {
    pub plane: Plane,
    pub bounds: Rect,
}

impl ReadSource {
    pub fn new(plane: Plane, bounds: Rect) -> Self {
        Self { plane, bounds }
    }

    #[inline]
    pub fn format(&self) -> Format {
        self.plane.image.format()
    }

    /// The whole framebuffer. Only the area that was asked for is sure to be current.
    #[inline]
    pub fn rows(&self) -> Rows<'_> {
        self.sample_rows(0)
    }

    /// As [`Self::rows`], with the channels that `glReadPixels` and `glCopyPixels` see.
    pub fn pixel_rows(&self, aspect: Aspect) -> Rows<'_> {
        let format = match (aspect, self.format()) {
            (Aspect::Depth, format) => format.without(Channel::Stencil),
            (Aspect::Stencil, format) => format.without(Channel::Depth),
            (_, format) if format.has(Channel::Luminance) || format.has(Channel::Intensity) => {
                let channels = [Channel::Red, Channel::Alpha];
                let bits = format.bits(Channel::Luminance).max(format.bits(Channel::Intensity));
                Format::array(&channels[..format.fields().count()], format.numeric(), bits)
            }
            (_, format) => format,
        };
        Rows { format, ..self.rows() }
    }

    #[inline]
    pub fn sample_rows(&self, sample: u32) -> Rows<'_> {
        let (width, height) = (self.bounds.width as u32, self.bounds.height as u32);
        Rows { width, height, ..self.plane.image.rows(self.plane.layer, sample) }
    }
}
