//! Formats that store blocks of 4x4 texels. Nothing samples them directly: they are decoded when they are stored.

mod color_block;
mod ramp_block;

use super::{Format, Rect, Rows, Stages, general::Conversion, plan::Plan};
use crate::sys::{memory::Span, pool};
use bytemuck::cast;
use color_block::Transparency;

pub const BLOCK_SIZE: u32 = 4;
/// Blocks that are converted together.
const RUN: usize = 16;
/// Smaller images stay on the calling thread.
const PARALLEL_TEXELS: u64 = 1 << 14;

/// The texels of a block, row by row.
type Texels = [[u8; 4]; 16];
/// Four rows of texels, across a run of blocks.
type Strip = [[[[u8; 4]; 4]; RUN]; 4];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Compression {
    Dxt1,
    Dxt1Alpha,
    Dxt3,
    Dxt5,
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

impl Compression {
    pub const fn block_bytes(self) -> usize {
        match self {
            Self::Dxt1 | Self::Dxt1Alpha => 8,
            Self::Dxt3 | Self::Dxt5 => 16,
        }
    }

    /// The bytes in a row of blocks that covers `width` texels.
    pub const fn row_bytes(self, width: u32) -> usize {
        width.div_ceil(BLOCK_SIZE) as usize * self.block_bytes()
    }

    fn decode(self, block: Span) -> Texels {
        let word = |index: usize| u64::from_le(block.read(8 * index));
        let with_alpha = |alpha: [u8; 16]| {
            let mut texels = color_block::decode(word(1), Transparency::Separate);
            texels.iter_mut().zip(alpha).for_each(|(texel, alpha)| texel[3] = alpha);
            texels
        };
        match self {
            Self::Dxt1 => color_block::decode(word(0), Transparency::None),
            Self::Dxt1Alpha => color_block::decode(word(0), Transparency::OneBit),
            Self::Dxt3 => with_alpha(std::array::from_fn(|texel| (word(0) >> (4 * texel) & 15) as u8 * 17)),
            Self::Dxt5 => with_alpha(ramp_block::decode(word(0))),
        }
    }

    fn encode(self, texels: &Texels, block: Span) {
        let alpha = texels.map(|texel| texel[3]);
        let with_alpha = |alpha: u64| block.write(0, [alpha, color_block::encode(texels, Transparency::Separate)]);
        match self {
            Self::Dxt1 => block.write(0, color_block::encode(texels, Transparency::None)),
            Self::Dxt1Alpha => block.write(0, color_block::encode(texels, Transparency::OneBit)),
            Self::Dxt3 => with_alpha(alpha.iter().rfold(0, |word, &alpha| word << 4 | ((u64::from(alpha) + 8) / 17))),
            Self::Dxt5 => with_alpha(ramp_block::encode(alpha)),
        }
    }
}

impl Blocks<'_> {
    /// Decodes as many blocks as cover `sink`.
    pub fn decompress(self, sink: Rows) {
        let stages = Stages::default();
        let plan = Plan::new(Conversion { source: Format::RGBA8, sink: sink.format, stages: &stages });
        self.for_each_run(sink, |area, blocks, strip| {
            for (index, block) in blocks.enumerate() {
                let rows: [[[u8; 4]; 4]; 4] = cast(self.compression.decode(block));
                strip.iter_mut().zip(rows).for_each(|(strip_row, row)| strip_row[index] = row);
            }
            plan.run(&strip_rows(strip, area), &sink.crop(area));
        });
    }

    /// Encodes `source` into as many blocks as cover it.
    pub fn compress(self, source: Rows) {
        let stages = Stages::default();
        let plan = Plan::new(Conversion { source: source.format, sink: Format::RGBA8, stages: &stages });
        self.for_each_run(source, |area, blocks, strip| {
            plan.run(&source.crop(area), &strip_rows(strip, area));
            for (index, block) in blocks.enumerate() {
                // A block that overhangs the image repeats the texels that it has.
                let (width, height) = ((area.width as usize - 4 * index).min(4), area.height as usize);
                let texels = std::array::from_fn(|texel| strip[texel / 4 % height][index][texel % 4 % width]);
                self.compression.encode(&texels, block);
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

fn strip_rows(strip: &mut Strip, area: Rect) -> Rows<'_> {
    Rows::tight(Span::of_mut(strip), Format::RGBA8, 4 * RUN as u32, 4).crop(Rect { x: 0, y: 0, ..area })
}
