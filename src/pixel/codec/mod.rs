//! Turns pixels of any format into planes of numbers and back, a chunk at a time.
//!
//! Pixels are first split into planes of 32-bit words, so that each field is a shift and a mask away. Every loop runs
//! over one plane with nothing to decide, which the compiler turns into vector code.

mod decode;
mod encode;
mod real;
pub mod small_float;
pub mod srgb;
mod words;

pub use decode::{Decoder, Suppliers};
pub use encode::Encoder;
pub use real::Real;

use super::Channel;

/// The most pixels in a chunk: enough to amortise decisions, few enough to stay in the first-level cache.
pub const CHUNK: usize = 128;
pub const MAX_PIXEL_BYTES: usize = 16;

pub const DEPTH_PLANE: usize = 0;
pub const INDEX_PLANE: usize = 0;
pub const STENCIL_PLANE: usize = 1;

/// Red, green, blue and alpha; or depth and stencil; or an index.
#[repr(C, align(64))]
pub struct Chunk<T> {
    pub planes: [[T; CHUNK]; 4],
    pub len: usize,
}

impl<T: Real> Chunk<T> {
    pub fn new() -> Self {
        Self { planes: [[T::of(0.0); CHUNK]; 4], len: 0 }
    }

    pub fn cast<U: Real>(&self) -> Chunk<U> {
        Chunk { planes: self.planes.each_ref().map(|plane| plane.map(|value| U::of(value.to_f64()))), len: self.len }
    }

    #[inline(always)]
    pub fn plane(&mut self, index: usize) -> &mut [T] {
        &mut self.planes[index][..self.len]
    }

    #[inline(always)]
    pub fn update(&mut self, index: usize, change: impl Fn(T) -> T) {
        for value in self.plane(index) {
            *value = change(*value);
        }
    }
}

/// The first pixel and the length of each chunk of a row.
pub fn chunks(width: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..width.div_ceil(CHUNK)).map(move |index| (index * CHUNK, CHUNK.min(width - index * CHUNK)))
}

/// The plane that a channel is decoded into and encoded from.
pub fn plane_of(channel: Channel) -> usize {
    match channel {
        Channel::Red | Channel::Luminance | Channel::Intensity => 0,
        Channel::Green => 1,
        Channel::Blue => 2,
        Channel::Alpha => 3,
        Channel::Depth => DEPTH_PLANE,
        Channel::Stencil => STENCIL_PLANE,
        Channel::Index => INDEX_PLANE,
    }
}
