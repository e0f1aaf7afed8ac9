//! The constants of a routine. Vectors lie after one address and single words before it, so that both are near.

use super::ALIGNMENT;
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct Constants {
    vectors: Vec<u32>,
    words: Vec<u32>,
    vector_places: FxHashMap<Vec<u32>, isize>,
    word_places: FxHashMap<u32, isize>,
    splat_places: FxHashMap<u32, isize>,
}

/// Each method returns an offset in bytes.
impl Constants {
    pub fn word(&mut self, bits: u32) -> isize {
        *self.word_places.entry(bits).or_insert_with(|| {
            self.words.push(bits);
            -4 * self.words.len() as isize
        })
    }

    pub fn splat(&mut self, bits: u32, lanes: usize) -> isize {
        *self.splat_places.entry(bits).or_insert_with(|| {
            self.vectors.extend(std::iter::repeat_n(bits, lanes));
            4 * (self.vectors.len() - lanes) as isize
        })
    }

    pub fn vector(&mut self, lanes: Vec<u32>) -> isize {
        *self.vector_places.entry(lanes).or_insert_with_key(|lanes| {
            self.vectors.extend(lanes);
            4 * (self.vectors.len() - lanes.len()) as isize
        })
    }

    /// Returns where in `code` the offsets count from.
    pub fn append_to(self, code: &mut Vec<u8>) -> usize {
        let origin = (code.len() + 4 * self.words.len()).next_multiple_of(ALIGNMENT);
        code.resize(origin - 4 * self.words.len(), 0);
        code.extend(self.words.iter().rev().chain(&self.vectors).flat_map(|word| word.to_ne_bytes()));
        origin
    }
}
