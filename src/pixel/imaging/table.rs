//! Small images of floats: colour tables and convolution kernels.

use crate::pixel::codec::{Chunk, Real};

#[derive(Debug, Clone, Default)]
pub struct Table {
    /// Row by row. Luminance and intensity are repeated in each component that they stand for.
    pub entries: Vec<[f32; 4]>,
    pub width: u32,
    pub height: u32,
    /// Which of red, green, blue and alpha it acts on.
    pub components: [bool; 4],
}

/// The entry that a colour component selects among `len`, which is not zero.
#[inline(always)]
pub(super) fn index_of(value: f32, len: usize) -> usize {
    (value.saturate() * (len - 1) as f32).round_to_bits() as usize
}

impl Table {
    pub(super) fn look_up(&self, chunk: &mut Chunk<f32>) {
        for plane in (0..4).filter(|&plane| self.components[plane] && !self.entries.is_empty()) {
            chunk.update(plane, |value| self.entries[index_of(value, self.entries.len())][plane]);
        }
    }
}
