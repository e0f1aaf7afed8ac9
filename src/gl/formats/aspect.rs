//! The parts of a framebuffer or a format.

use crate::gl::prelude::*;
use crate::pixel::{Channel, Format};

/// A part of a framebuffer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Aspect {
    Color,
    Depth,
    Stencil,
    DepthStencil,
}

gl_enum!(Aspect, "kind of buffer" {
    GL_COLOR => Color,
    GL_DEPTH => Depth,
    GL_STENCIL => Stencil,
    GL_DEPTH_STENCIL => DepthStencil,
});

impl Aspect {
    /// The part that pixels of this format come from or go to.
    #[inline]
    pub fn of(format: Format) -> Self {
        match (format.has(Channel::Depth), format.has(Channel::Stencil)) {
            (false, false) => Self::Color,
            (true, false) => Self::Depth,
            (false, true) => Self::Stencil,
            (true, true) => Self::DepthStencil,
        }
    }
}
