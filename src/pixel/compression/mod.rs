//! Formats that store blocks of 4x4 texels. Nothing samples them directly: they are decoded when they are stored.

mod color_block;
mod eac_block;
mod etc_block;
mod kinds;
mod ramp_block;

pub use kinds::Compression;

use super::{Format, Rect, Rows, Stages, general::Conversion, plan::Plan};
use crate::sys::{memory::Span, pool};
use bytemuck::cast;

pub const BLOCK_SIZE: u32 = 4;
/// Blocks that are converted together.
const RUN: usize = 16;
/// Smaller images stay on the calling thread.
const PARALLEL_TEXELS: u64 = 1 << 14;

/// The texels of a block, row by row.
type Texels = [[u8; 4]; 16];
/// Four rows of texels, across a run of blocks.
type Strip = [[[[u8; 4]; 4]; RUN]; 4];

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

impl Blocks<'_> {
    /// Decodes as many blocks as cover `sink`.
    pub fn decompress(self, sink: Rows) {
        let (format, stages) = (self.compression.texel_format(), Stages::default());
        let plan = Plan::new(Conversion { source: format, sink: sink.format, stages: &stages });
        self.for_each_run(sink, |area, blocks, strip| {
            for (index, block) in blocks.enumerate() {
                let mut texels = [[0; 4]; 16];
                for (position, part) in self.compression.parts().iter().enumerate().rev() {
                    part.decode(block.read(8 * position), &mut texels);
                }
                let rows: [[[u8; 4]; 4]; 4] = cast(texels);
                strip.iter_mut().zip(rows).for_each(|(strip_row, row)| strip_row[index] = row);
            }
            plan.run(&strip_rows(strip, format, area), &sink.crop(area));
        });
    }

    /// Encodes `source` into as many blocks as cover it.
    pub fn compress(self, source: Rows) {
        let (format, stages) = (self.compression.texel_format(), Stages::default());
        let plan = Plan::new(Conversion { source: source.format, sink: format, stages: &stages });
        self.for_each_run(source, |area, blocks, strip| {
            plan.run(&source.crop(area), &strip_rows(strip, format, area));
            for (index, block) in blocks.enumerate() {
                // A block that overhangs the image repeats the texels that it has.
                let (width, height) = ((area.width as usize - 4 * index).min(4), area.height as usize);
                let texels = std::array::from_fn(|texel| strip[texel / 4 % height][index][texel % 4 % width]);
                for (position, part) in self.compression.parts().iter().enumerate() {
                    block.write(8 * position, part.encode(&texels));
                }
            }
        });
    }

    /// Calls `body` with the area of `image` that each run covers, the run's blocks, and room for their texels.
    fn for_each_run(self, image: Rows, body: impl Fn(Rect, &mut dyn Iterator<Item = Span>, &mut Strip) + Sync) {
        let (bounds, block_bytes) = (Rect::sized(image.width, image.height), self.compression.block_bytes());
        let (across, up) = (image.width.div_ceil(BLOCK_SIZE) as usize, image.height.div_ceil(BLOCK_SIZE) as usize);
        let do_row = |row: usize, _| {
            let mut strip = [[[[0; 4]; 4]; RUN]; 4];
            for first in (0..across).step_by(RUN) {
                let area = Rect::new(4 * first as i32, 4 * row as i32, 4 * RUN as i32, 4).intersect(bounds);
                let block = |column| self.span.slice(row * self.pitch + column * block_bytes, block_bytes);
                body(area, &mut (first..across.min(first + RUN)).map(block), &mut strip);
            }
        };
        if u64::from(image.width) * u64::from(image.height) < PARALLEL_TEXELS {
            (0..up).for_each(|row| do_row(row, 0));
        } else {
            pool::for_each(up, &do_row);
        }
    }
}

fn strip_rows(strip: &mut Strip, format: Format, area: Rect) -> Rows<'_> {
    Rows::tight(Span::of_mut(strip), format, 4 * RUN as u32, 4).crop(Rect { x: 0, y: 0, ..area })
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
