//! Which buffers a surface has.

use crate::gl::WindowBuffers;
use crate::pixel::{Channel, Channel::*, Extent, Format, Image, Numeric};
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

    /// What a pbuffer gets for this size; `None` if it is too large, unless the `largest` that fits will do.
    pub fn of_pbuffer(self, largest: bool) -> Option<Self> {
        Some(self.clamped()).filter(|&size| largest || size == self)
    }

    /// The largest size within the limit that has these proportions.
    pub fn scaled_to_limit(self) -> Self {
        let longest = self.width.max(self.height).max(MAX_SIZE);
        let scale = |side| (u64::from(side) * u64::from(MAX_SIZE)).div_ceil(longest.into()) as u32;
        Self { width: scale(self.width), height: scale(self.height) }
    }

    pub fn clamped(self) -> Self {
        Self { width: self.width.min(MAX_SIZE), height: self.height.min(MAX_SIZE) }
    }

    pub fn extent(self) -> Extent {
        Extent::flat(self.width, self.height)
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
            (0, 1..) => Some(Format::STENCIL8),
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

/// A config of EGL or GLX. Colour has eight bits a channel, whatever the visual.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Config {
    pub alpha: bool,
    pub ancillary: Ancillary,
    /// 1 or 4.
    pub samples: u32,
}

impl Config {
    /// The fullest single-sampled one comes first.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let formats = [Format::DEPTH24_STENCIL8, Format::DEPTH24, Format::DEPTH16, Format::DEPTH32F];
        let depths = formats.into_iter().map(Some).chain([None]);
        let variants = [(1, true), (1, false), (4, false)].into_iter();
        variants.flat_map(move |(samples, accum)| {
            let with_depth = move |depth_stencil| {
                [true, false].map(|alpha| Self { alpha, ancillary: Ancillary { depth_stencil, accum }, samples })
            };
            depths.clone().flat_map(with_depth)
        })
    }

    pub fn bits(self, channel: Channel) -> i32 {
        match channel {
            Red | Green | Blue => 8,
            Alpha => 8 * i32::from(self.alpha),
            _ => self.ancillary.depth_stencil.map_or(0, |format| format.bits(channel).into()),
        }
    }

    pub fn color_bits(self) -> i32 {
        [Red, Green, Blue, Alpha].map(|channel| self.bits(channel)).iter().sum()
    }

    pub fn accum_bits(self, channel: Channel) -> i32 {
        if self.ancillary.accum && self.bits(channel) > 0 { ACCUM_FORMAT.bits(channel).into() } else { 0 }
    }

    /// The sample count as EGL and GLX state it.
    pub fn multisamples(self) -> i32 {
        if self.samples > 1 { self.samples as i32 } else { 0 }
    }
}
