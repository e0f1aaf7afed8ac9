//! A thread's copy of one tile. Attachments are loaded when first needed, and stored only if written.

use super::clear::Fill;
use super::{Access, BLOCK_HEIGHT, BLOCK_WIDTH, BLOCKS, BLOCKS_ACROSS, Bounds, TILE_SIZE, TileLayout, block_at};
use crate::ir::Row;
use crate::pixel::Plane;
use crate::render::simd::{prefetch, transpose};
use crate::sys::{cpu, memory::Span};

const LINES_AHEAD: isize = 6;
const CACHE_LINE: usize = 64;

/// The four pixels of a block that lie side by side.
type Half = [u32; BLOCK_WIDTH as usize];

pub struct TileBuffer<'a> {
    pub rows: &'a mut [Row],
    pub layout: &'a TileLayout,
    pub images: &'a [Plane],
    pub origin: [i32; 2],
    /// The part of the tile that matters. It starts at the corner of a block.
    pub area: Bounds,
    pub access: Access,
}

impl TileBuffer<'_> {
    #[inline]
    pub fn prepare(&mut self, access: Access) {
        self.each_line::<true>(access.touched & !self.access.touched);
        self.access.touched |= access.touched;
        self.access.written |= access.written;
    }

    pub fn store(&mut self) {
        self.each_line::<false>(self.access.written);
    }

    pub fn fill(&mut self, fill: &Fill, bounds: Bounds) {
        let (bit, bounds) = (1 << fill.attachment, bounds.intersect(self.area));
        let is_whole = fill.is_unmasked && bounds == self.area;
        self.access.touched |= if is_whole { bit } else { 0 };
        self.prepare(Access { touched: bit, written: bit });
        let [[x0, y0], [x1, y1]] = [bounds.min, bounds.max].map(|[x, y]| [x - self.origin[0], y - self.origin[1]]);
        for sample in 0..self.layout.samples() {
            for (word, &(value, mask)) in fill.words.iter().enumerate().filter(|(_, word)| word.1 != 0) {
                let plane = &mut self.rows[self.layout.row(fill.attachment, sample, word) as usize..];
                if bounds == self.area {
                    let kept = if is_whole { 0 } else { !mask };
                    let words: &mut [u32] =
                        bytemuck::cast_slice_mut(&mut plane[block_at(x0, y0)..=block_at(x1 - 1, y1 - 1)]);
                    cpu::vectorized(
                        #[inline(always)]
                        || words.iter_mut().for_each(|stored| *stored = *stored & kept | value & mask),
                    );
                    continue;
                }
                for (x, y) in (y0..y1).flat_map(|y| (x0..x1).map(move |x| (x, y))) {
                    let stored =
                        &mut plane[block_at(x, y)].0[(y % BLOCK_HEIGHT * BLOCK_WIDTH + x % BLOCK_WIDTH) as usize];
                    *stored = *stored & !mask | value & mask;
                }
            }
        }
    }

    /// Copies a set of attachments in or out.
    #[inline]
    fn each_line<const LOAD: bool>(&mut self, mut attachments: u16) {
        while attachments != 0 {
            let attachment = attachments.trailing_zeros() as usize;
            attachments &= attachments - 1;
            match self.layout.format(attachment).bytes() {
                1 => self.copy::<1, LOAD>(attachment),
                2 => self.copy::<2, LOAD>(attachment),
                3 => self.copy::<3, LOAD>(attachment),
                4 if self.is_whole() => cpu::vectorized(
                    #[inline(always)]
                    || self.copy_words::<LOAD>(attachment),
                ),
                4 => self.copy::<4, LOAD>(attachment),
                6 => self.copy::<6, LOAD>(attachment),
                8 => self.copy::<8, LOAD>(attachment),
                12 => self.copy::<12, LOAD>(attachment),
                _ => self.copy::<16, LOAD>(attachment),
            }
        }
    }

    fn is_whole(&self) -> bool {
        self.area == Bounds { min: self.origin, max: self.origin.map(|coord| coord + TILE_SIZE) }
    }

    /// As `copy`, for a whole tile of one word a pixel.
    #[inline(always)]
    fn copy_words<const LOAD: bool>(&mut self, attachment: usize) {
        const LINE: usize = 4 * TILE_SIZE as usize;
        let (Plane { image, layer }, [x, y]) = (&self.images[attachment], self.origin);
        for sample in 0..self.layout.samples() {
            let lines = image.rows(*layer, sample as u32);
            let plane = &mut self.rows[self.layout.row(attachment, sample, 0) as usize..][..BLOCKS];
            for (y, blocks) in (y as u32..).step_by(2).zip(plane.as_chunks_mut::<BLOCKS_ACROSS>().0) {
                let [lower, upper] =
                    [lines.row(y).slice(4 * x as usize, LINE), lines.row(y + 1).slice(4 * x as usize, LINE)];
                prefetch_ahead(lower, lines.pitch);
                prefetch_ahead(upper, lines.pitch);
                for (at, block) in (0..).step_by(size_of::<Half>()).zip(blocks) {
                    let [first, second]: &mut [Half; 2] = bytemuck::must_cast_mut(block);
                    if LOAD {
                        (*first, *second) = (lower.read(at), upper.read(at));
                    } else {
                        lower.write(at, *first);
                        upper.write(at, *second);
                    }
                }
            }
        }
    }

    #[inline(never)]
    fn copy<const BYTES: usize, const LOAD: bool>(&mut self, attachment: usize) {
        let (Plane { image, layer }, Bounds { min, max }) = (&self.images[attachment], self.area);
        let (width, word_stride) = ((max[0] - min[0]) as usize, 2 * self.layout.word_stride());
        for sample in 0..self.layout.samples() {
            let lines = image.rows(*layer, sample as u32);
            let plane = &mut self.rows[self.layout.row(attachment, sample, 0) as usize..];
            let halves: &mut [Half] = bytemuck::cast_slice_mut(plane);
            for y in min[1]..max[1] {
                let first = 2 * block_at(min[0] - self.origin[0], y - self.origin[1]) + (y % BLOCK_HEIGHT) as usize;
                let line = lines.row(y as u32).slice(min[0] as usize * BYTES, width * BYTES);
                prefetch_ahead(line, lines.pitch);
                copy_line::<BYTES, LOAD>(line, &mut halves[first..], word_stride);
            }
        }
    }
}

/// Lines are too short and too far apart for the processor to see what comes next.
#[inline(always)]
fn prefetch_ahead(line: Span, pitch: isize) {
    let ahead = line.as_ptr().wrapping_offset(LINES_AHEAD * pitch);
    (0..line.len().div_ceil(CACHE_LINE)).for_each(|index| prefetch(ahead.wrapping_add(index * CACHE_LINE)));
}

/// The line's pixels are in every other one of `halves`, with their further words `word_stride` apart.
#[inline(always)]
fn copy_line<const BYTES: usize, const LOAD: bool>(line: Span, halves: &mut [Half], word_stride: usize) {
    let (whole, rest) = (line.len() / (4 * BYTES), line.len() % (4 * BYTES));
    for block in 0..whole {
        copy_half::<BYTES, LOAD>(line.slice(block * 4 * BYTES, 4 * BYTES), &mut halves[2 * block..], word_stride);
    }
    if rest > 0 {
        let (mut padded, end) = ([[0u8; BYTES]; 4], line.slice(whole * 4 * BYTES, rest));
        let padded = Span::of_mut(&mut padded);
        padded.copy_from(end);
        copy_half::<BYTES, LOAD>(padded, &mut halves[2 * whole..], word_stride);
        if !LOAD {
            end.copy_from(padded.slice(0, rest));
        }
    }
}

#[inline(always)]
fn copy_half<const BYTES: usize, const LOAD: bool>(memory: Span, halves: &mut [Half], word_stride: usize) {
    if BYTES == 4 {
        return if LOAD { halves[0] = memory.read(0) } else { memory.write(0, halves[0]) };
    }
    let mut pixels = [[0u32; 4]; 4];
    if LOAD {
        for (x, pixel) in pixels.iter_mut().enumerate() {
            bytemuck::bytes_of_mut(pixel)[..BYTES].copy_from_slice(&memory.read::<[u8; BYTES]>(x * BYTES));
        }
        (0..BYTES.div_ceil(4)).zip(transpose(pixels)).for_each(|(word, half)| halves[word * word_stride] = half);
    } else {
        (0..BYTES.div_ceil(4)).for_each(|word| pixels[word] = halves[word * word_stride]);
        for (x, pixel) in transpose(pixels).iter().enumerate() {
            memory.write::<[u8; BYTES]>(x * BYTES, bytemuck::pod_read_unaligned(&bytemuck::bytes_of(pixel)[..BYTES]));
        }
    }
}
