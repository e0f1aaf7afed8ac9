//! The buffers and images that shaders may write.

use crate::pixel::Image;
use crate::sys::memory::{Span, Storage};
use std::ops::Range;
use std::sync::Arc;

/// Memory that shaders reach in place, never through a copy.
#[derive(Clone)]
pub enum LiveMemory {
    Buffer(Arc<Storage>, Range<usize>),
    /// With no gaps between its rows.
    Image(Arc<Image>),
}

impl LiveMemory {
    pub fn span(&self) -> Span<'_> {
        match self {
            Self::Buffer(storage, bytes) => storage.span().slice(bytes.start, bytes.len()),
            Self::Image(image) => image.span(),
        }
    }
}

/// What an image unit shows.
#[derive(Clone)]
pub enum UnitImage {
    Whole(Arc<Image>),
    /// Alike, and one for each layer, as a cube map has them.
    Faces(Vec<Arc<Image>>),
}

impl UnitImage {
    pub fn parts(&self) -> &[Arc<Image>] {
        match self {
            Self::Whole(image) => std::slice::from_ref(image),
            Self::Faces(faces) => faces,
        }
    }
}

/// By the slots that shaders name. A missing one reads as zero and takes no writes.
#[derive(Default)]
pub struct ShaderMemory {
    pub buffers: Vec<Option<LiveMemory>>,
    pub images: Vec<Option<UnitImage>>,
}
