//! The arithmetic of the accumulation buffer.

use super::codec::{Chunk, Decoder, Encoder, Real, chunks};
use super::transfer::for_each_band;
use super::{Rows, Stages};
use crate::sys::cpu::vectorized;

/// A sink's new colour: `source * source_weight + sink * sink_weight + bias`.
#[derive(Debug, Clone, Copy)]
pub struct Mix {
    pub source_weight: f32,
    pub sink_weight: f32,
    pub bias: f32,
    /// Which of red, green, blue and alpha change.
    pub mask: [bool; 4],
    /// Limits the result to [0, 1], and not only to the range of the sink.
    pub clamp: bool,
}

/// `source` has the size of `sink`. It is apart from it, or the very same rows.
pub fn accumulate(source: Rows, sink: Rows, mix: &Mix) {
    let stages = Stages::default();
    let reads_sink = mix.sink_weight != 0.0 || mix.mask.contains(&false);
    for_each_band(sink, |band| {
        let [mut source_decoder, mut sink_decoder] = [source, sink].map(|rows| Decoder::new(rows.format, &stages));
        let mut encoder = Encoder::new(sink.format, None, &stages);
        let (mut term, mut sum) = (Chunk::<f32>::new(), Chunk::<f32>::new());
        for y in band.row_range() {
            for (x, len) in chunks(sink.width as usize) {
                source_decoder.read_f32(source.pixels(x, y, len), len, &mut term);
                if reads_sink {
                    sink_decoder.read_f32(sink.pixels(x, y, len), len, &mut sum);
                }
                sum.len = len;
                mix.apply(&term, &mut sum);
                encoder.write_f32(&sum, sink.pixels(x, y, len));
            }
        }
    });
}

impl Mix {
    fn apply(self, term: &Chunk<f32>, sum: &mut Chunk<f32>) {
        vectorized(
            #[inline(always)]
            || {
                for plane in (0..4).filter(|&plane| self.mask[plane]) {
                    for (sum, term) in sum.plane(plane).iter_mut().zip(&term.planes[plane]) {
                        let kept = if self.sink_weight == 0.0 { 0.0 } else { *sum * self.sink_weight };
                        let mixed = term * self.source_weight + kept + self.bias;
                        *sum = if self.clamp { mixed.saturate() } else { mixed };
                    }
                }
            },
        );
    }
}
