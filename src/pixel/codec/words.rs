//! Pixels as planes of 32-bit words.

use super::{CHUNK, MAX_PIXEL_BYTES};
use crate::pixel::{Field, Swap};
use crate::sys::memory::Span;

#[repr(C, align(32))]
pub struct Words {
    planes: [[u32; CHUNK]; 4],
    /// The pixels as they lie in memory, which the program may be changing, with room for a word to overhang.
    raw: [u8; CHUNK * MAX_PIXEL_BYTES + 4],
}

impl Words {
    pub fn new() -> Self {
        Self { planes: [[0; CHUNK]; 4], raw: [0; _] }
    }

    /// The plane that holds `field`, and the field's shift in it.
    #[inline(always)]
    pub fn of(&mut self, field: Field, len: usize) -> (&mut [u32], u32) {
        (&mut self.planes[usize::from(field.offset / 32)][..len], u32::from(field.offset % 32))
    }

    #[inline(always)]
    pub fn load(&mut self, pixels: Span, bytes: usize, len: usize, swap: Swap) {
        if bytes == 4 && swap == Swap::None {
            return Span::of_mut(&mut self.planes[0]).copy_from(pixels.slice(0, 4 * len));
        }
        Span::of_mut(&mut self.raw).copy_from(pixels.slice(0, bytes * len));
        self.swap(bytes * len, swap);
        for_pixel_size!(bytes, BYTES => self.split::<BYTES>(len))
    }

    #[inline(always)]
    pub fn store(&mut self, pixels: Span, bytes: usize, len: usize, swap: Swap) {
        if bytes == 4 && swap == Swap::None {
            return pixels.copy_from(Span::of(&self.planes[0][..len]));
        }
        for_pixel_size!(bytes, BYTES => self.join::<BYTES>(len));
        self.swap(bytes * len, swap);
        pixels.copy_from(Span::of(&self.raw[..bytes * len]));
    }

    #[inline(always)]
    fn swap(&mut self, len: usize, swap: Swap) {
        let raw = &mut self.raw[..len];
        match swap {
            Swap::None => {}
            Swap::Shorts => raw.as_chunks_mut::<2>().0.iter_mut().for_each(|element| element.reverse()),
            Swap::Words => raw.as_chunks_mut::<4>().0.iter_mut().for_each(|element| element.reverse()),
        }
    }

    #[inline(always)]
    fn split<const BYTES: usize>(&mut self, len: usize) {
        for index in 0..len.min(CHUNK) {
            for word in 0..BYTES.div_ceil(4) {
                let (mut bytes, count) = ([0; 4], Self::moved(BYTES));
                bytes[..count].copy_from_slice(&self.raw[index * BYTES + word * 4..][..count]);
                self.planes[word][index] = u32::from_le_bytes(bytes);
            }
        }
    }

    #[inline(always)]
    fn join<const BYTES: usize>(&mut self, len: usize) {
        for index in 0..len.min(CHUNK) {
            for word in 0..BYTES.div_ceil(4) {
                let (bytes, count) = (self.planes[word][index].to_le_bytes(), Self::moved(BYTES));
                self.raw[index * BYTES + word * 4..][..count].copy_from_slice(&bytes[..count]);
            }
        }
    }

    /// Bytes to move for each word. Pixels of three or six bytes move whole words, which overhang into the next pixel.
    #[inline(always)]
    const fn moved(bytes: usize) -> usize {
        if bytes < 3 { bytes } else { 4 }
    }
}
