//! Which buffers a surface has.

use crate::gl::WindowBuffers;
use crate::pixel::{Channel::*, Extent, Format, Image, Numeric};
use crate::sys::memory::OutOfMemory;
use std::sync::Arc;

/// The largest width and height of any surface.
pub const MAX_SIZE: u32 = 16384;

const ACCUM_FORMAT: Format = Format::array(&[Red, Green, Blue, Alpha], Numeric::Snorm, 16);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Size {
    pub width: u32,
    pub height: u32,
}

impl Size {
    pub fn of(image: &Image) -> Self {
        let Extent { width, height, .. } = image.extent();
        Self { width, height }
    }

    pub fn extent(self) -> Extent {
        Extent { width: self.width, height: self.height, layers: 1 }
    }

    pub fn image(self, format: Format, samples: u32) -> Result<Arc<Image>, OutOfMemory> {
        Image::new(format, self.extent(), samples).map(Arc::new)
    }
}

/// The buffers beside the colour buffers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Ancillary {
    pub depth_stencil: Option<Format>,
    pub accum: bool,
}

impl Ancillary {
    /// The smallest set that has these numbers of bits, or as many as there can be.
    pub fn with_bits(depth: i32, stencil: i32, accum: i32) -> Self {
        let depth_stencil = match (depth, stencil) {
            (_, 1..) => Some(Format::DEPTH24_STENCIL8),
            (17.., _) => Some(Format::DEPTH24),
            (1.., _) => Some(Format::DEPTH16),
            _ => None,
        };
        Self { depth_stencil, accum: accum > 0 }
    }

    /// Completes a set of buffers.
    pub fn allocate(self, front: Arc<Image>, back: Option<Arc<Image>>) -> Result<WindowBuffers, OutOfMemory> {
        let image = |format: Option<Format>| format.map(|format| Size::of(&front).image(format, front.samples()));
        let depth_stencil = image(self.depth_stencil).transpose()?;
        let accum = image(self.accum.then_some(ACCUM_FORMAT)).transpose()?;
        Ok(WindowBuffers { front, back, depth_stencil, accum })
    }
}
