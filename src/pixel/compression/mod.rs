//! Formats that store blocks of texels. Nothing samples them directly: they are decoded when they are stored.

mod astc;
mod bptc_block;
mod color_block;
mod eac_block;
mod etc_block;
mod kinds;
mod ramp_block;

pub use kinds::Compression;

use super::{Rect, Rows, Stages, general::Conversion, plan::Plan};
use crate::sys::{memory::Span, pool};
use bytemuck::Pod;

/// A run of blocks is converted together, through a strip of texels with this many bytes in a row.
const STRIP_PITCH: usize = 256;
const TALLEST_BLOCK: usize = 12;
/// Smaller images stay on the calling thread.
const PARALLEL_TEXELS: u64 = 1 << 14;

/// The texels of a block of 4x4, row by row.
type Texels = [[u8; 4]; 16];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sign {
    Unsigned,
    Signed,
}

/// Rows of blocks in memory.
#[derive(Clone, Copy)]
pub struct Blocks<'a> {
    pub compression: Compression,
    /// Starts at the first block.
    pub span: Span<'a>,
    /// Bytes from a row of blocks to the next.
    pub pitch: usize,
}

/// One block's part of a strip.
#[derive(Clone, Copy)]
struct Window<'a> {
    /// Starts at the block's first texel.
    span: Span<'a>,
    /// How much of the block is inside the image.
    size: [usize; 2],
}

impl Window<'_> {
    fn put<T: Pod>(self, x: u32, y: u32, texel: T) {
        self.span.write(y as usize * STRIP_PITCH + x as usize * size_of::<T>(), texel);
    }

    #[inline]
    fn write<T: Pod>(self, texels: [T; 16]) {
        texels.as_chunks::<4>().0.iter().enumerate().for_each(|(y, row)| self.span.write(y * STRIP_PITCH, *row));
    }

    /// A block that overhangs the image repeats the texels that it has.
    fn read<T: Pod>(self) -> [T; 16] {
        let [width, height] = self.size;
        std::array::from_fn(|at| self.span.read(at / 4 % height * STRIP_PITCH + at % 4 % width * size_of::<T>()))
    }
}

impl Blocks<'_> {
    /// Decodes as many blocks as cover `sink`.
    pub fn decompress(self, sink: Rows) {
        let (format, stages) = (self.compression.texel_format(), Stages::default());
        let plan = Plan::new(Conversion { source: format, sink: sink.format, stages: &stages });
        self.for_each_run(sink, |area, strip| {
            self.under(area, strip).for_each(|(block, window)| self.compression.decode(block, window));
            plan.run(&strip, &sink.crop(area));
        });
    }

    /// Encodes `source` into as many blocks as cover it.
    pub fn compress(self, source: Rows) {
        assert!(self.compression.can_encode());
        let (format, stages) = (self.compression.texel_format(), Stages::default());
        let plan = Plan::new(Conversion { source: source.format, sink: format, stages: &stages });
        self.for_each_run(source, |area, strip| {
            plan.run(&source.crop(area), &strip);
            self.under(area, strip).for_each(|(block, window)| self.compression.encode(window, block));
        });
    }

    /// The blocks of the run that covers `area`, each with its part of `strip`.
    fn under<'s>(&self, area: Rect, strip: Rows<'s>) -> impl Iterator<Item = (Span<'_>, Window<'s>)> {
        let (compression, width) = (self.compression, self.compression.block_size()[0] as usize);
        let first = compression.rows(area.y as u32) * self.pitch + compression.row_bytes(area.x as u32);
        (0..strip.width as usize).step_by(width).enumerate().map(move |(index, x)| {
            let (start, len) = (x * strip.format.bytes(), compression.block_bytes());
            let size = [(strip.width as usize - x).min(width), strip.height as usize];
            (
                self.span.slice(first + index * len, len),
                Window { span: strip.span.slice(start, strip.span.len() - start), size },
            )
        })
    }

    /// Calls `body` with the area of `image` that each run covers, and a strip of that size.
    fn for_each_run(self, image: Rows, body: impl Fn(Rect, Rows) + Sync) {
        let (bounds, format) = (Rect::sized(image.width, image.height), self.compression.texel_format());
        let [width, height] = self.compression.block_size();
        let run = (STRIP_PITCH / format.bytes()) as u32 / width * width;
        let do_row = |row: usize, _| {
            let mut bytes = [0_u8; TALLEST_BLOCK * STRIP_PITCH];
            let strip =
                Rows { pitch: STRIP_PITCH as isize, ..Rows::tight(Span::of_mut(&mut bytes), format, run, height) };
            for x in (0..image.width as i32).step_by(run as usize) {
                let area = Rect::new(x, row as i32 * height as i32, run as i32, height as i32).intersect(bounds);
                body(area, strip.crop(Rect { x: 0, y: 0, ..area }));
            }
        };
        let rows = self.compression.rows(image.height);
        if u64::from(image.width) * u64::from(image.height) < PARALLEL_TEXELS {
            (0..rows).for_each(|row| do_row(row, 0));
        } else {
            pool::for_each(rows, &do_row);
        }
    }
}

/// Between the order by rows, and that by columns which ETC2 and EAC use.
fn transposed<T: Copy>(texels: [T; 16]) -> [T; 16] {
    std::array::from_fn(|texel| texels[texel % 4 * 4 + texel / 4])
}

/// The squared error, and the place in `palette` of the entry nearest to each value.
fn nearest_codes(values: [i32; 16], palette: [i32; 8]) -> (u64, [u64; 16]) {
    let nearest = values.map(|value| {
        (0..).zip(palette).map(|(code, entry)| (u64::from(entry.abs_diff(value)), code)).min().unwrap_or_default()
    });
    (nearest.iter().map(|(error, _)| error * error).sum(), nearest.map(|(_, code)| code))
}
