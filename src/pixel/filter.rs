//! Weighted sums of pixels, which blits, resolves and mipmaps are made of.

use super::codec::{CHUNK, Chunk, Decoder, Encoder, MAX_PIXEL_BYTES, chunks};
use super::{Rect, Rows, general::Conversion, plan::Plan};
use crate::sys::{cpu::vectorized, memory::Span};

/// Room for a chunk of pixels in any format.
pub type Scratch = [u8; CHUNK * MAX_PIXEL_BYTES];

/// For each pixel of a chunk, a source column and its weight.
#[derive(Clone, Copy)]
pub struct Taps {
    columns: [u32; CHUNK],
    weights: [f32; CHUNK],
}

impl Taps {
    pub fn new(len: usize, tap: impl Fn(usize) -> (u32, f32)) -> Self {
        let mut taps = Self { columns: [0; CHUNK], weights: [0.0; CHUNK] };
        (0..len).for_each(|index| (taps.columns[index], taps.weights[index]) = tap(index));
        taps
    }
}

/// Adds up source pixels for a chunk of the sink, then converts the sum.
pub struct Filter<'a> {
    conversion: Conversion<'a>,
    decoder: Decoder,
    encoder: Encoder,
    gathered: Scratch,
    term: Chunk<f32>,
    sum: Chunk<f32>,
}

impl<'a> Filter<'a> {
    pub fn new(conversion: Conversion<'a>) -> Self {
        let (decoder, encoder) = (Decoder::new(conversion.source, conversion.stages), conversion.encoder());
        Self { conversion, decoder, encoder, gathered: [0; _], term: Chunk::new(), sum: Chunk::new() }
    }

    /// Adds `len` pixels of `row`, each times its tap's weight and `row_weight`.
    pub fn add(&mut self, row: Span, row_weight: f32, taps: &Taps, len: usize) {
        gather(row, self.conversion.source.bytes(), &taps.columns[..len], &mut self.gathered);
        self.decoder.read_f32(Span::of(&self.gathered), len, &mut self.term);
        self.sum.len = len;
        vectorized(
            #[inline(always)]
            || {
                for (sums, terms) in self.sum.planes.iter_mut().zip(&self.term.planes) {
                    for ((sum, term), weight) in sums[..len].iter_mut().zip(terms).zip(&taps.weights) {
                        // An infinite neighbour that does not count must not make the sum NaN.
                        let weight = weight * row_weight;
                        *sum += if weight == 0.0 { 0.0 } else { term * weight };
                    }
                }
            },
        );
    }

    /// Writes the sum to `pixels`, and starts a new one.
    pub fn finish(&mut self, pixels: Span) {
        self.conversion.operate(&mut self.sum);
        self.conversion.sum_and_clamp(&mut self.sum);
        self.encoder.write_f32(&self.sum, pixels);
        self.sum.planes.as_flattened_mut().fill(0.0);
    }
}

/// Copies the pixels at `columns` of `row` side by side.
pub fn gather(row: Span, bytes: usize, columns: &[u32], into: &mut Scratch) {
    fn sized<const BYTES: usize>(row: Span, columns: &[u32], into: &mut Scratch) {
        for (pixel, &column) in into.as_chunks_mut::<BYTES>().0.iter_mut().zip(columns) {
            *pixel = row.read(column as usize * BYTES);
        }
    }
    for_pixel_size!(bytes, BYTES => sized::<BYTES>(row, columns, into))
}

/// Fills `band` of `sink` with pixels that `make(x, y, len, scratch)` produces in the source format of `plan`.
pub fn convert_made(plan: &Plan, sink: Rows, band: Rect, mut make: impl FnMut(usize, u32, usize, &mut Scratch)) {
    let mut scratch = [0; _];
    for y in band.row_range() {
        for (x, len) in chunks(sink.width as usize) {
            make(x, y, len, &mut scratch);
            let made = Rows::tight(Span::of(&scratch), plan.source(), len as u32, 1);
            plan.run(&made, &sink.crop(Rect::new(x as i32, y as i32, len as i32, 1)));
        }
    }
}
