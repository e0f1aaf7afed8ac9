//! The buffers and images that shaders may write.

use crate::pixel::{Format, Image};
use crate::sys::memory::{Span, Storage};
use std::ops::Range;
use std::sync::Arc;

/// Memory that shaders reach in place, never through a copy.
#[derive(Clone)]
pub enum LiveMemory {
    Nothing,
    Buffer(Arc<Storage>, Range<usize>),
    /// With no gaps between its rows.
    Image(Arc<Image>),
}

impl LiveMemory {
    pub fn span(&self) -> Span<'_> {
        match self {
            Self::Nothing => Span::of_mut::<u8>(&mut []),
            Self::Buffer(storage, bytes) => storage.span().slice(bytes.start, bytes.len()),
            Self::Image(image) => image.span(),
        }
    }
}

/// What an image unit shows.
#[derive(Clone)]
pub struct UnitImage {
    pub parts: Vec<LiveMemory>,
    pub texels: Texels,
    /// Width, height and layers.
    pub size: [u32; 3],
}

/// The part of a [`UnitImage`] that selects code.
#[derive(Clone, Copy, Hash)]
pub struct Texels {
    pub format: Format,
    /// Whether each layer is a part of its own, as in a cube map.
    pub has_faces: bool,
    pub samples: u8,
}

impl UnitImage {
    /// From one image, or from several alike that have one layer each.
    pub fn new(parts: Vec<Image>) -> Self {
        let (first, count) = (&parts[0], parts.len() as u32);
        let texels = Texels { format: first.format(), has_faces: count > 1, samples: first.samples() as u8 };
        let size = [first.extent().width, first.extent().height, first.extent().layers * count];
        Self { parts: parts.into_iter().map(|part| LiveMemory::Image(Arc::new(part))).collect(), texels, size }
    }
}

/// By the slots that shaders name. A missing one reads as zero and takes no writes.
#[derive(Default)]
pub struct ShaderMemory {
    pub buffers: Vec<LiveMemory>,
    pub images: Vec<Option<UnitImage>>,
}

impl ShaderMemory {
    #[inline]
    pub fn clear(&mut self) {
        self.buffers.clear();
        self.images.clear();
    }
}
