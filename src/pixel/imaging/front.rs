//! From the source's pixels to colours that have passed the first colour table.

use super::Table;
use crate::pixel::codec::{Chunk, Decoder, chunks};
use crate::pixel::kernel::{CACHE_LINE, prefetch};
use crate::pixel::{Rows, Swap, general::Conversion};
use crate::sys::memory::Span;

/// Smaller images do not repay working out the shortcut.
const SHORTCUT_PIXELS: u64 = 4096;

pub struct Front<'a> {
    conversion: Conversion<'a>,
    table: Option<&'a Table>,
    pub shortcut: Option<Box<Shortcut>>,
}

/// Up to here each component depends on one field of the source. Where that is a byte, 256 results cover every case.
pub struct Shortcut {
    pub bytes: [usize; 4],
    pub results: [[f32; 256]; 4],
}

pub struct Reader<'a> {
    front: &'a Front<'a>,
    pub source: Rows<'a>,
    decoder: Decoder,
    chunk: Chunk<f32>,
}

impl<'a> Front<'a> {
    pub fn new(conversion: Conversion<'a>, table: Option<&'a Table>, pixels: u64) -> Self {
        let Conversion { source, stages, .. } = conversion;
        let front = Self { conversion, table, shortcut: None };
        let is_bytes = source.is_color() && source.is_unorm_bytes(false) && stages.swap_source == Swap::None;
        Self { shortcut: (is_bytes && pixels >= SHORTCUT_PIXELS).then(|| front.shortcut()), ..front }
    }

    fn shortcut(&self) -> Box<Shortcut> {
        let Conversion { source, stages, .. } = self.conversion;
        let ramp: [[u8; 4]; 256] = std::array::from_fn(|value| [value as u8; 4]);
        let mut reader = self.reader(Rows::tight(Span::of(&ramp), source.padded_to(4), 256, 1));
        let byte = |plane| source.supplier(plane, stages.luminance).map_or(0, |field| usize::from(field.offset / 8));
        let mut shortcut = Box::new(Shortcut { bytes: [0, 1, 2, 3].map(byte), results: [[0.0; 256]; 4] });
        for (x, len) in chunks(ramp.len()) {
            for (results, plane) in shortcut.results.iter_mut().zip(&reader.read(x, 0, len).planes) {
                results[x..][..len].copy_from_slice(&plane[..len]);
            }
        }
        shortcut
    }

    pub fn reader(&'a self, source: Rows<'a>) -> Reader<'a> {
        Reader {
            front: self,
            source,
            decoder: Decoder::new(source.format, self.conversion.stages),
            chunk: Chunk::new(),
        }
    }
}

impl Reader<'_> {
    pub fn prefetch(&self, x: usize, y: u32, len: usize) {
        let pixels = self.source.pixels(x, y.min(self.source.height - 1), len);
        (0..pixels.len()).step_by(CACHE_LINE).for_each(|offset| prefetch(pixels.as_ptr().wrapping_add(offset)));
    }

    pub fn read(&mut self, x: usize, y: u32, len: usize) -> &mut Chunk<f32> {
        let (Front { conversion, table, shortcut }, pixels) = (self.front, self.source.pixels(x, y, len));
        let looks_up =
            table.is_some() || conversion.stages.operations.is_some_and(|operations| operations.modes.map_color);
        // Arithmetic in vectors beats look-ups one at a time.
        if let Some(shortcut) = shortcut.as_ref().filter(|_| looks_up) {
            shortcut.read(pixels, len, &mut self.chunk);
            return &mut self.chunk;
        }
        if conversion.source.needs_f64() {
            let mut wide = Chunk::<f64>::new();
            self.decoder.read(pixels, len, &mut wide);
            conversion.operate(&mut wide);
            self.chunk = wide.cast();
        } else {
            self.decoder.read(pixels, len, &mut self.chunk);
            conversion.operate(&mut self.chunk);
        }
        if let Some(table) = table {
            table.look_up(&mut self.chunk);
        }
        &mut self.chunk
    }
}

impl Shortcut {
    fn read(&self, pixels: Span, len: usize, chunk: &mut Chunk<f32>) {
        let pixel_bytes = pixels.len() / len;
        assert!(self.bytes.iter().all(|&byte| byte < pixel_bytes));
        chunk.len = len;
        let starts = self.bytes.map(|byte| pixels.as_ptr().wrapping_add(byte));
        for pixel in 0..chunk.plane(0).len() {
            for (plane, start) in starts.into_iter().enumerate() {
                // SAFETY: a byte of one of the `len` pixels.
                let byte = unsafe { start.add(pixel * pixel_bytes).read() };
                chunk.planes[plane][pixel] = self.results[plane][usize::from(byte)];
            }
        }
    }
}
