//! Formats, images, and the one path that moves pixels between them.

mod format;
mod image;
mod rect;
mod transfer;

pub use format::{Channel, Field, Format, Numeric};
pub use image::{Extent, Image, Plane, Rows};
pub use rect::Rect;
pub use transfer::{Luminance, Stages, transfer};
