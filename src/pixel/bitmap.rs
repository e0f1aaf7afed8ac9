//! Images of one bit a pixel.

use crate::sys::memory::{OutOfMemory, Span, try_vec};

#[derive(Clone, Copy)]
pub struct Bits<'a> {
    pub span: Span<'a>,
    /// The position of the first pixel of row 0 in `span`, in bits.
    pub first_bit: usize,
    /// In bytes.
    pub pitch: usize,
    pub width: u32,
    pub height: u32,
    pub lsb_first: bool,
}

impl Bits<'_> {
    /// Up to 32 pixels of a row, with the first in the lowest bit.
    #[inline]
    pub fn word(self, [x, y]: [usize; 2], count: usize) -> u32 {
        let first = self.first_bit + x;
        let bytes = (first / 8..(first + count).div_ceil(8)).map(|at| self.span.read::<u8>(y * self.pitch + at));
        let in_order = |byte: u8| u64::from(if self.lsb_first { byte } else { byte.reverse_bits() });
        (bytes.rfold(0, |later, byte| later << 8 | in_order(byte)) >> (first % 8) & ((1 << count) - 1)) as u32
    }

    /// One byte a pixel, with no gaps between rows: `one` where the bit is set, and 0 elsewhere.
    pub fn to_bytes(self, one: u8) -> Result<Vec<u8>, OutOfMemory> {
        let mut bytes = try_vec(0, self.width as usize * self.height as usize)?;
        for (byte, (offset, bit)) in bytes.iter_mut().zip(self.places()) {
            *byte = if self.span.read::<u8>(offset) & bit != 0 { one } else { 0 };
        }
        Ok(bytes)
    }

    /// Stores the lowest bit of each of `bytes`, and keeps the bits around the pixels.
    pub fn write(self, bytes: &[u8]) {
        for (byte, (offset, bit)) in bytes.iter().zip(self.places()) {
            let others = self.span.read::<u8>(offset) & !bit;
            self.span.write(offset, if byte & 1 != 0 { others | bit } else { others });
        }
    }

    /// The byte and the bit of each pixel.
    fn places(self) -> impl Iterator<Item = (usize, u8)> {
        let row = move |y| (self.first_bit..).take(self.width as usize).map(move |x| (y, x));
        (0..self.height as usize)
            .flat_map(row)
            .map(move |(y, x)| (y * self.pitch + x / 8, if self.lsb_first { 1 << (x % 8) } else { 0x80 >> (x % 8) }))
    }
}
