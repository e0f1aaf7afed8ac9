//! Formats, images, and the one path that moves pixels between them.
//!
//! [`transfer`] asks the planner for the cheapest way from one format to another: a copy, a byte shuffle, a vector
//! kernel or the general path. The general path decodes a chunk of pixels into planes of numbers, runs the [`Stages`]
//! and encodes the result; every other way is tested against it. Blits, resolves and mipmaps filter in front of it.

/// Evaluates `$body` with a pixel's size as the constant `$name`, so that its loops have fixed strides.
macro_rules! for_pixel_size {
    ($bytes:expr, $name:ident => $body:expr) => {
        for_pixel_size!($bytes, $name => $body, 1 2 3 4 6 8 12 16)
    };
    ($bytes:expr, $name:ident => $body:expr, $($size:literal)*) => {
        match $bytes {
            $($size => {
                const $name: usize = $size;
                $body
            })*
            _ => unreachable!("no format has this size"),
        }
    };
}

mod accumulate;
mod bitmap;
mod blit;
mod codec;
mod compression;
mod filter;
mod format;
mod general;
mod image;
mod imaging;
mod kernel;
mod mipmap;
mod plan;
mod rect;
mod resolve;
mod stages;
#[cfg(test)]
mod tests;
mod transfer;

pub use accumulate::{Mix, accumulate};
pub use bitmap::Bits;
pub use blit::{Blit, Corners, blit};
pub use codec::MAX_PIXEL_BYTES;
pub use compression::{Blocks, Compression};
pub use format::{Channel, Field, Format, Numeric};
pub use image::{Extent, Image, Plane, Rows};
pub use imaging::{Border, Convolution, Histogram, Imaging, Kernel, MAX_KERNEL_SIZE, Minmax, Table};
pub use mipmap::reduce;
pub use rect::Rect;
pub use resolve::resolve;
pub use stages::{Luminance, Map, Operations, PixelMaps, ScaleBias, Stages, Swap, TransferModes};
pub use transfer::transfer;
