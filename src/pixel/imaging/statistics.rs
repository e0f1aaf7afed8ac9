//! Histogram and minmax. Both watch all four components; whoever reads them picks those that its format has.

use super::table::index_of;
use crate::pixel::codec::Chunk;
use parking_lot::Mutex;
use std::array::from_fn;

#[derive(Default)]
pub struct Histogram {
    pub counts: Mutex<Vec<[u32; 4]>>,
    pub is_sink: bool,
}

impl Histogram {
    pub(super) fn count(&self, chunk: &Chunk<f32>) {
        let counts = &mut self.counts.lock()[..];
        if counts.is_empty() {
            return;
        }
        for pixel in 0..chunk.len {
            for (plane, values) in chunk.planes.iter().enumerate() {
                let count = &mut counts[index_of(values[pixel], counts.len())][plane];
                *count = count.saturating_add(1);
            }
        }
    }
}

pub struct Minmax {
    /// The least values, then the greatest.
    pub extremes: Mutex<[[f32; 4]; 2]>,
    pub is_sink: bool,
}

impl Minmax {
    pub fn new(is_sink: bool) -> Self {
        Self { extremes: Mutex::new([[f32::MAX; 4], [f32::MIN; 4]]), is_sink }
    }

    pub(super) fn include(&self, chunk: &Chunk<f32>) {
        let [least, greatest] = &mut *self.extremes.lock();
        for pixel in 0..chunk.len {
            let color = chunk.planes.each_ref().map(|values| values[pixel]);
            *least = from_fn(|plane| if color[plane] < least[plane] { color[plane] } else { least[plane] });
            *greatest = from_fn(|plane| if color[plane] > greatest[plane] { color[plane] } else { greatest[plane] });
        }
    }
}
