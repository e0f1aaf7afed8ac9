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

/// What a colour buffer holds, whatever the visual.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Color {
    Rgb10,
    Rgb8,
    Rgb565,
    HalfFloat,
    Index,
}

/// A config of EGL or GLX.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Config {
    pub color: Color,
    pub alpha: bool,
    pub ancillary: Ancillary,
    /// 1 or 4.
    pub samples: u32,
}

impl Config {
    /// The fullest single-sampled one comes first.
    pub fn all(color: Color) -> impl Iterator<Item = Self> + Clone {
        let formats = [Format::DEPTH24_STENCIL8, Format::DEPTH24, Format::DEPTH16, Format::DEPTH32F];
        let depths = formats.into_iter().map(Some).chain([None]);
        let alphas: &[bool] = if matches!(color, Color::Rgb565 | Color::Index) { &[false] } else { &[true, false] };
        let variants = [(1, true), (1, false), (4, false)].into_iter();
        variants.flat_map(move |(samples, accum)| {
            let with_depth = move |depth_stencil| {
                let ancillary = Ancillary { depth_stencil, accum };
                alphas.iter().map(move |&alpha| Self { color, alpha, ancillary, samples })
            };
            depths.clone().flat_map(with_depth)
        })
    }

    /// `blue_first` is the order that X servers like. Only `Color::Rgb8` can be sRGB.
    pub fn color_format(self, srgb: bool, blue_first: bool) -> Format {
        let (numeric, bits, alpha) = match self.color {
            Color::Rgb565 => return Format::RGB565,
            Color::Index => return Format::INDEX8,
            Color::Rgb10 => (Numeric::Unorm, 10, (Alpha, Numeric::Unorm, 2)),
            Color::Rgb8 => (if srgb { Numeric::Srgb } else { Numeric::Unorm }, 8, (Alpha, Numeric::Unorm, 8)),
            Color::HalfFloat => (Numeric::Float, 16, (Alpha, Numeric::Float, 16)),
        };
        let [first, third] = if blue_first && self.color != Color::HalfFloat { [Blue, Red] } else { [Red, Blue] };
        let format = Format::packed(&[(first, numeric, bits), (Green, numeric, bits), (third, numeric, bits), alpha]);
        if self.alpha { format } else { format.without(Alpha) }
    }

    pub fn bits(self, channel: Channel) -> i32 {
        match channel {
            Red | Green | Blue | Alpha | Index => self.color_format(false, false).bits(channel).into(),
            _ => self.ancillary.depth_stencil.map_or(0, |format| format.bits(channel).into()),
        }
    }

    pub fn color_bits(self) -> i32 {
        [Red, Green, Blue, Alpha, Index].map(|channel| self.bits(channel)).iter().sum()
    }

    pub fn accum_bits(self, channel: Channel) -> i32 {
        if self.ancillary.accum && self.bits(channel) > 0 { ACCUM_FORMAT.bits(channel).into() } else { 0 }
    }

    /// The sample count as EGL and GLX state it.
    pub fn multisamples(self) -> i32 {
        if self.samples > 1 { self.samples as i32 } else { 0 }
    }
}
