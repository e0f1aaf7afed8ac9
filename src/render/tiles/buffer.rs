//! A thread's copy of one tile. Attachments are loaded when first needed, and stored only if written.

use super::clear::Fill;
use super::{Access, BLOCK_HEIGHT, BLOCK_WIDTH, BLOCKS, BLOCKS_ACROSS, Bounds, TILE_SIZE, TileLayout, block_at};
use crate::ir::Row;
use crate::pixel::{Plane, Rows};
use crate::render::MAX_COLOR_TARGETS;
use crate::render::simd::{Simd, prefetch, transpose, with_simd};
use crate::sys::{bits::each_bit, cpu, memory::Span};

const LINES_AHEAD: isize = 6;
const CACHE_LINE: usize = 64;

/// The four pixels of a block that lie side by side.
type Half = [u32; BLOCK_WIDTH as usize];

pub struct TileBuffer<'a> {
    pub rows: &'a mut [Row],
    layout: &'a TileLayout,
    images: &'a [Plane],
    pub origin: [i32; 2],
    /// The part of the tile that matters. It starts at the corner of a block.
    pub area: Bounds,
    access: Access,
    /// For each attachment, a clear of all the area that nothing has needed yet.
    pending: [Option<&'a Fill>; MAX_COLOR_TARGETS + 2],
}

impl<'a> TileBuffer<'a> {
    pub fn new(
        rows: &'a mut [Row],
        layout: &'a TileLayout,
        images: &'a [Plane],
        origin: [i32; 2],
        area: Bounds,
    ) -> Self {
        Self { rows, layout, images, origin, area, access: Access::default(), pending: [None; _] }
    }

    #[inline]
    pub fn prepare(&mut self, access: Access) {
        self.access.written |= access.written;
        for attachment in each_bit(access.touched & !self.access.touched) {
            self.load(attachment);
        }
    }

    /// Whether any of the attachments has yet to be loaded.
    #[inline]
    pub fn is_unread(&self, attachments: u16) -> bool {
        attachments & !self.access.touched != 0
    }

    /// Spares the loading of attachments whose whole area is about to be replaced.
    pub fn forget(&mut self, attachments: u16) {
        each_bit(attachments).for_each(|attachment| self.pending[attachment] = None);
        self.access.touched |= attachments;
    }

    fn load(&mut self, attachment: usize) {
        let pending = self.pending[attachment].take();
        self.access.touched |= 1 << attachment;
        if !pending.is_some_and(|fill| fill.is_unmasked) {
            self.transfer::<true>(attachment);
        }
        if let Some(fill) = pending {
            self.apply(fill, self.area);
        }
    }

    pub fn store(&mut self) {
        for fill in self.pending.into_iter().flatten() {
            match self.is_whole_words(fill.attachment) {
                true => with_simd!(|simd| self.fill_image(simd, fill)),
                false => self.load(fill.attachment),
            }
        }
        each_bit(self.access.written).for_each(|attachment| self.transfer::<false>(attachment));
    }

    pub fn fill(&mut self, fill: &'a Fill, bounds: Bounds) {
        let (bit, bounds) = (1 << fill.attachment, bounds.intersect(self.area));
        let is_first = self.access.touched & bit == 0 && (self.pending[fill.attachment].is_none() || fill.is_unmasked);
        if is_first && bounds == self.area {
            self.pending[fill.attachment] = Some(fill);
        } else {
            self.prepare(Access { touched: bit, read: bit, written: bit });
            self.apply(fill, bounds);
        }
    }

    fn apply(&mut self, fill: &Fill, bounds: Bounds) {
        self.access.written |= 1 << fill.attachment;
        let [[x0, y0], [x1, y1]] = [bounds.min, bounds.max].map(|[x, y]| [x - self.origin[0], y - self.origin[1]]);
        for sample in 0..self.layout.samples() {
            for (word, &(value, mask)) in fill.words.iter().enumerate().filter(|(_, word)| word.1 != 0) {
                let plane = &mut self.rows[self.layout.row(fill.attachment, sample, word) as usize..];
                if bounds == self.area {
                    let words = bytemuck::cast_slice_mut(&mut plane[block_at(x0, y0)..=block_at(x1 - 1, y1 - 1)]);
                    cpu::vectorized(
                        #[inline(always)]
                        || match fill.is_unmasked {
                            true => words.fill(value),
                            false => words.iter_mut().for_each(|stored| *stored = *stored & !mask | value),
                        },
                    );
                    continue;
                }
                for (x, y) in (y0..y1).flat_map(|y| (x0..x1).map(move |x| (x, y))) {
                    let stored =
                        &mut plane[block_at(x, y)].0[(y % BLOCK_HEIGHT * BLOCK_WIDTH + x % BLOCK_WIDTH) as usize];
                    *stored = *stored & !mask | value;
                }
            }
        }
    }

    /// Copies an attachment in or out.
    fn transfer<const LOAD: bool>(&mut self, attachment: usize) {
        match self.layout.format(attachment).bytes() {
            _ if self.is_whole_words(attachment) => with_simd!(|simd| self.copy_words::<LOAD>(simd, attachment)),
            8 if self.is_whole_rows() => with_simd!(|simd| self.copy_blocks::<2, LOAD>(simd, attachment)),
            16 if self.is_whole_rows() => with_simd!(|simd| self.copy_blocks::<4, LOAD>(simd, attachment)),
            1 => self.copy::<1, LOAD>(attachment),
            2 => self.copy::<2, LOAD>(attachment),
            3 => self.copy::<3, LOAD>(attachment),
            4 => self.copy::<4, LOAD>(attachment),
            6 => self.copy::<6, LOAD>(attachment),
            8 => self.copy::<8, LOAD>(attachment),
            12 => self.copy::<12, LOAD>(attachment),
            _ => self.copy::<16, LOAD>(attachment),
        }
    }

    /// Whether the part that matters is rows of blocks, from the tile's first and across all of it.
    fn is_whole_rows(&self) -> bool {
        let Bounds { min, max } = self.area;
        min == self.origin && max[0] - min[0] == TILE_SIZE && max[1] % BLOCK_HEIGHT == 0
    }

    /// The same, and a pixel is one word.
    fn is_whole_words(&self, attachment: usize) -> bool {
        self.is_whole_rows() && self.layout.format(attachment).bytes() == 4
    }

    fn height(&self) -> i32 {
        self.area.max[1] - self.origin[1]
    }

    /// As `copy`, for whole rows of pixels that have two words or four.
    #[inline(always)]
    fn copy_blocks<const WORDS: usize, const LOAD: bool>(&mut self, simd: impl Simd, attachment: usize) {
        let (Plane { image, layer }, height, stride) =
            (&self.images[attachment], self.height(), self.layout.word_stride());
        for sample in 0..self.layout.samples() {
            let lines = image.rows(*layer, sample as u32);
            let planes: &mut [[i32; 8]] =
                bytemuck::cast_slice_mut(&mut self.rows[self.layout.row(attachment, sample, 0) as usize..]);
            for y in (0..height).step_by(BLOCK_HEIGHT as usize) {
                let [lower, upper] =
                    [whole_line::<WORDS>(lines, self.origin, y), whole_line::<WORDS>(lines, self.origin, y + 1)];
                for column in 0..BLOCKS_ACROSS {
                    // Each part has 16 bytes of the lower line, and then those above them.
                    let (block, at) = (block_at(0, y) + column, |part: usize| 16 * (WORDS * column + part));
                    let mut parts = [[0; 8]; WORDS];
                    for (index, part) in parts.iter_mut().enumerate() {
                        *part = match LOAD {
                            true => simd.join(upper.read(at(index)), lower.read(at(index))),
                            false => planes[block + index * stride],
                        };
                    }
                    // Zipping puts words beside their own kind in two rounds, or back in their pixels in one or two.
                    for _ in 0..if LOAD { 2 } else { WORDS.ilog2() } {
                        let given = parts;
                        for index in 0..WORDS / 2 {
                            parts[2 * index] = simd.zip_low_words(given[index], given[index + WORDS / 2]);
                            parts[2 * index + 1] = simd.zip_high_words(given[index], given[index + WORDS / 2]);
                        }
                    }
                    for (index, part) in parts.into_iter().enumerate() {
                        if LOAD {
                            planes[block + index * stride] = part;
                        } else {
                            lower.write(at(index), simd.low_half(part));
                            upper.write(at(index), simd.high_half(part));
                        }
                    }
                }
            }
        }
    }

    /// As `copy`, for whole words.
    #[inline(always)]
    fn copy_words<const LOAD: bool>(&mut self, simd: impl Simd, attachment: usize) {
        let (Plane { image, layer }, height) = (&self.images[attachment], self.height());
        for sample in 0..self.layout.samples() {
            let lines = image.rows(*layer, sample as u32);
            let plane = &mut self.rows[self.layout.row(attachment, sample, 0) as usize..][..BLOCKS];
            for (y, blocks) in (0..height).step_by(2).zip(plane.as_chunks_mut::<BLOCKS_ACROSS>().0) {
                let [lower, upper] =
                    [whole_line::<1>(lines, self.origin, y), whole_line::<1>(lines, self.origin, y + 1)];
                let pairs: &mut [[[i32; 8]; 2]] = bytemuck::cast_slice_mut(blocks);
                for (at, pair) in (0..).step_by(size_of::<Row>()).zip(pairs) {
                    let [a, b] = if LOAD { [lower.read(at), upper.read(at)] } else { *pair };
                    let swapped = [simd.join_low_halves(a, b), simd.join_high_halves(a, b)];
                    if LOAD {
                        (pair[0], pair[1]) = (swapped[0], swapped[1]);
                    } else {
                        lower.write(at, swapped[0]);
                        upper.write(at, swapped[1]);
                    }
                }
            }
        }
    }

    /// Clears whole words in the image itself, where nothing is drawn over them.
    #[inline(always)]
    fn fill_image(&self, simd: impl Simd, fill: &Fill) {
        let (Plane { image, layer }, (value, mask)) = (&self.images[fill.attachment], fill.words[0]);
        for sample in 0..self.layout.samples() {
            let lines = image.rows(*layer, sample as u32);
            for y in 0..self.height() {
                let line = whole_line::<1>(lines, self.origin, y);
                for at in (0..line.len()).step_by(size_of::<Row>()) {
                    let kept = if fill.is_unmasked { simd.splat(0) } else { simd.ints(line.read(at)) & !mask as i32 };
                    line.write(at, (kept | value as i32).0);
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
                prefetch_line(line, LINES_AHEAD * lines.pitch);
                copy_line::<BYTES, LOAD>(line, &mut halves[first..], word_stride);
            }
        }
    }
}

/// Line `y` across a whole tile. The last few look ahead to the first of the tile on the right.
#[inline(always)]
fn whole_line<const WORDS: usize>(lines: Rows, origin: [i32; 2], y: i32) -> Span {
    let bytes = 4 * WORDS * TILE_SIZE as usize;
    let line = lines.row((origin[1] + y) as u32).slice(4 * WORDS * origin[0] as usize, bytes);
    let wraps = (y as isize + LINES_AHEAD) / TILE_SIZE as isize;
    prefetch_line(line, (LINES_AHEAD - wraps * TILE_SIZE as isize) * lines.pitch + wraps * bytes as isize);
    line
}

/// Lines are too short and too far apart for the processor to see what comes next.
#[inline(always)]
fn prefetch_line(line: Span, distance: isize) {
    let ahead = line.as_ptr().wrapping_offset(distance);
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
