//! The stages of the imaging subset: colour tables, convolution, the colour matrix, histogram and minmax.
//!
//! They work on chunks of `f32` colours. The [`Front`] makes those, up to the first colour table; convolution, if there
//! is one, gathers several rows of them; and the back end takes them the rest of the way to the sink.

mod convolution;
#[cfg(target_arch = "x86_64")]
mod direct;
mod front;
mod statistics;
mod table;

pub use convolution::{Border, Convolution, Kernel, MAX_KERNEL_SIZE};
pub use statistics::{Histogram, Minmax};
pub use table::Table;

use super::codec::{Chunk, Encoder, chunks};
use super::transfer::{apart_from, for_each_band};
use super::{Rect, Rows, ScaleBias, Stages, general::Conversion};
use crate::sys::{cpu::vectorized, memory::OutOfMemory};
use front::Front;
use glam::Mat4;

/// The stages in their order. Those that are absent are skipped.
#[derive(Clone, Copy, Default)]
pub struct Imaging<'a> {
    pub table: Option<&'a Table>,
    pub convolution: Option<Convolution<'a>>,
    pub post_convolution_table: Option<&'a Table>,
    pub matrix: Mat4,
    pub post_matrix: ScaleBias,
    pub post_matrix_table: Option<&'a Table>,
    pub histogram: Option<&'a Histogram>,
    pub minmax: Option<&'a Minmax>,
}

impl Imaging<'_> {
    /// The width and height that an image comes out with.
    pub fn output_size(&self, size: [u32; 2]) -> [u32; 2] {
        self.convolution.map_or(size, |convolution| convolution.output_size(size))
    }

    /// Whether pixels end at the histogram or at minmax, and never reach the sink.
    pub fn discards(&self) -> bool {
        self.histogram.is_some_and(|histogram| histogram.is_sink) || self.minmax.is_some_and(|minmax| minmax.is_sink)
    }

    fn is_counted(&self) -> bool {
        self.histogram.is_some() || self.minmax.is_some()
    }

    #[inline(never)]
    pub(super) fn transfer(&self, source: Rows, sink: Rows, stages: &Stages) -> Result<(), OutOfMemory> {
        if sink.width == 0 || sink.height == 0 {
            return Ok(());
        }
        assert_eq!([sink.width, sink.height], self.output_size([source.width, source.height]));
        let conversion = Conversion { source: source.format, sink: sink.format, stages };
        let front = Front::new(conversion, self.table, u64::from(source.width) * u64::from(source.height));
        apart_from(sink, source, |source| {
            #[cfg(target_arch = "x86_64")]
            if let Some(direct) = front.shortcut.as_ref().and_then(|front| direct::Direct::new(self, conversion, front))
            {
                return for_each_band(sink, |band| direct.run(&source.crop(band), &sink.crop(band)));
            }
            let run = |band: Rect| {
                let mut encoder = conversion.encoder();
                let mut back = |x, y, chunk: &mut Chunk<f32>| self.finish(chunk, conversion, &mut encoder, &sink, x, y);
                match self.convolution {
                    Some(convolution) => convolution.run(&mut front.reader(source), band, &mut back),
                    None => pass_through(&mut front.reader(source), band, &mut back),
                }
            };
            // Threads would only fight over the counters.
            if self.is_counted() { run(Rect::sized(sink.width, sink.height)) } else { for_each_band(sink, run) }
        })
    }

    /// The stages after convolution, for the chunk at `x` and `y` of the sink.
    fn finish(
        &self,
        chunk: &mut Chunk<f32>,
        conversion: Conversion,
        encoder: &mut Encoder,
        sink: &Rows,
        x: usize,
        y: u32,
    ) {
        if let Some(table) = self.post_convolution_table {
            table.look_up(chunk);
        }
        if self.matrix != Mat4::IDENTITY {
            multiply(chunk, self.matrix.to_cols_array_2d());
        }
        self.post_matrix.apply(chunk);
        if let Some(table) = self.post_matrix_table {
            table.look_up(chunk);
        }
        if let Some(histogram) = self.histogram {
            histogram.count(chunk);
        }
        if let Some(minmax) = self.minmax.filter(|_| !self.histogram.is_some_and(|histogram| histogram.is_sink)) {
            minmax.include(chunk);
        }
        if !self.discards() {
            conversion.sum_and_clamp(chunk);
            encoder.write_f32(chunk, sink.pixels(x, y, chunk.len));
        }
    }
}

/// Takes a chunk, and where it lies in the output.
type Back<'a> = dyn FnMut(usize, u32, &mut Chunk<f32>) + 'a;

fn pass_through(reader: &mut front::Reader, band: Rect, back: &mut Back) {
    for y in band.row_range() {
        for (x, len) in chunks(band.width as usize) {
            back(x, y, reader.read(x, y, len));
        }
    }
}

fn multiply(chunk: &mut Chunk<f32>, [r, g, b, a]: [[f32; 4]; 4]) {
    let len = chunk.len;
    let [reds, greens, blues, alphas] = &mut chunk.planes;
    vectorized(
        #[inline(always)]
        || {
            for (((red, green), blue), alpha) in reds[..len].iter_mut().zip(greens).zip(blues).zip(alphas) {
                let row = |row: usize| r[row] * *red + g[row] * *green + b[row] * *blue + a[row] * *alpha;
                (*red, *green, *blue, *alpha) = (row(0), row(1), row(2), row(3));
            }
        },
    );
}
