//! Weighted sums of pixels, which blits, resolves and mipmaps are made of.

use super::codec::{CHUNK, Chunk, Decoder, Encoder, MAX_PIXEL_BYTES, Suppliers};
use super::kernel::Coder;
use super::{Rect, Rows, Swap, general::Conversion, plan::Plan};
use crate::sys::{cpu::vectorized, memory::Span};

/// Room for enough pixels in any format that starting a conversion costs little.
pub type Scratch = [u8; 4 * CHUNK * MAX_PIXEL_BYTES];

/// Decodes the source's pixels, and converts what the caller makes of them. Only the planes that the source has fields
/// for need filtering.
pub struct Filter<'a> {
    conversion: Conversion<'a>,
    suppliers: Suppliers,
    /// The vector loops, or else the general path.
    reader: Result<Coder, Box<Decoder>>,
    writer: Result<Coder, Box<Encoder>>,
}

impl<'a> Filter<'a> {
    pub fn new(conversion: Conversion<'a>) -> Self {
        let Conversion { source, sink, stages } = conversion;
        let coder = |format, srgb, swap| Coder::of_color(format, srgb).filter(|_| swap == Swap::None);
        Self {
            conversion,
            suppliers: conversion.suppliers(),
            reader: coder(source, stages.decode_srgb, stages.swap_source)
                .ok_or_else(|| Decoder::new(source, stages).into()),
            writer: coder(sink, stages.encode_srgb, stages.swap_sink).ok_or_else(|| conversion.encoder().into()),
        }
    }

    pub fn read(&mut self, pixels: Span, len: usize, chunk: &mut Chunk<f32>) {
        match &mut self.reader {
            Ok(coder) => coder.read(pixels, len, chunk),
            Err(decoder) => decoder.read_f32(pixels, len, chunk),
        }
    }

    /// Calls `body` for each plane that needs filtering. Mark it `#[inline(always)]`.
    #[inline(always)]
    pub fn for_each_plane(&self, mut body: impl FnMut(usize)) {
        vectorized(
            #[inline(always)]
            || {
                for plane in 0..4 {
                    if self.suppliers[plane] == Some(plane) {
                        body(plane);
                    }
                }
            },
        );
    }

    /// Sets `sum` to the weighted sum of the first `len` pixels of each row. `term` is room to work in.
    pub fn add_rows<'r>(
        &mut self,
        rows: impl Iterator<Item = (Span<'r>, f32)>,
        len: usize,
        [sum, term]: &mut [Chunk<f32>; 2],
    ) {
        // The first row is weighed along with the second, which saves a pass.
        let mut rows = rows.filter(|&(_, weight)| weight != 0.0);
        let Some((first, mut sum_weight)) = rows.next() else { return };
        self.read(first, len, sum);
        for (row, weight) in rows {
            self.read(row, len, term);
            self.for_each_plane(
                #[inline(always)]
                |plane| {
                    for (sum, term) in sum.planes[plane].iter_mut().zip(&term.planes[plane]) {
                        *sum = *sum * sum_weight + term * weight;
                    }
                },
            );
            sum_weight = 1.0;
        }
        debug_assert!(sum_weight == 1.0, "the weights add up to one");
    }

    /// Spoils `chunk`.
    pub fn write(&mut self, chunk: &mut Chunk<f32>, pixels: Span) {
        chunk.complete(self.suppliers);
        self.conversion.operate(chunk);
        match &mut self.writer {
            Ok(coder) => {
                coder.sum_and_clamp(&self.conversion, chunk);
                coder.write(chunk, pixels);
            }
            Err(encoder) => {
                self.conversion.sum_and_clamp(chunk);
                encoder.write_f32(chunk, pixels);
            }
        }
    }
}

/// Copies the pixels at `columns` of `row` side by side.
pub fn gather(row: Span, bytes: usize, columns: &[u32], into: &mut [u8]) {
    fn sized<const BYTES: usize>(row: Span, columns: &[u32], into: &mut [u8]) {
        let last = (row.len() / BYTES).checked_sub(1).expect("a row has a pixel");
        let pixels = row.as_ptr().cast::<[u8; BYTES]>();
        for (pixel, &column) in into.as_chunks_mut::<BYTES>().0.iter_mut().zip(columns) {
            // SAFETY: the index is inside the row.
            *pixel = unsafe { pixels.add(last.min(column as usize)).read() };
        }
    }
    for_pixel_size!(bytes, BYTES => sized::<BYTES>(row, columns, into))
}

/// Fills row `y` of `sink` with pixels that `make(x, len, pixels)` produces in the source format of `plan`.
pub fn convert_made(plan: &Plan, sink: Rows, y: u32, scratch: &mut Scratch, make: impl Fn(usize, usize, &mut [u8])) {
    let (width, bytes) = (sink.width as usize, plan.source().bytes());
    let run = scratch.len() / bytes;
    for (x, len) in (0..width).step_by(run).map(|x| (x, run.min(width - x))) {
        make(x, len, &mut scratch[..len * bytes]);
        let made = Rows::tight(Span::of(scratch), plan.source(), len as u32, 1);
        plan.run(&made, &sink.crop(Rect::new(x as i32, y as i32, len as i32, 1)));
    }
}
