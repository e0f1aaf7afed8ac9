//! Makes a mipmap level from the one before it, with a box filter.

use super::codec::{CHUNK, Chunk};
use super::filter::Filter;
use super::kernel::average::average_squares;
use super::transfer::{for_each_band, for_each_layer};
use super::{Extent, Image, Rows, Stages, general::Conversion};
use crate::sys::memory::Span;

/// Fills `sink` from `source`, which has its format. Each axis either keeps its size, as array layers do, or has the
/// part inside its `border` halved and rounded down. `in_linear_light` matters to sRGB only. The format holds no
/// integers and no stencil indices.
pub fn reduce(source: &Image, sink: &Image, border: u32, in_linear_light: bool) {
    let sizes = |extent: Extent| [extent.width, extent.height, extent.layers];
    let (from, to, format) = (sizes(source.extent()), sizes(sink.extent()), sink.format());
    let [across, up, deep] = [0, 1, 2].map(|axis| Axis { from: from[axis], to: to[axis], border });
    let is_plain_half = border == 0 && across.from == 2 * across.to && up.from == 2 * up.to && deep.from == deep.to;
    for_each_layer(sink.extent(), &|layer| {
        let rows = sink.rows(layer, 0);
        if is_plain_half && format.is_unorm_bytes(in_linear_light) {
            halve_bytes(source.rows(layer, 0), rows);
        } else {
            let stages = Stages { decode_srgb: in_linear_light, encode_srgb: in_linear_light, ..Stages::default() };
            let conversion = Conversion { source: format, sink: format, stages: &stages };
            let slices = deep.taps(layer).map(|(slice, weight)| (source.rows(slice, 0), weight));
            average(slices, rows, across, up, conversion);
        }
    });
}

#[derive(Clone, Copy)]
struct Axis {
    from: u32,
    to: u32,
    border: u32,
}

impl Axis {
    /// The most source pixels under a sink pixel: an odd size shares each third one between two neighbours.
    fn tap_count(self) -> u32 {
        if self.from == self.to { 1 } else { 2 + self.from % 2 }
    }

    /// One of the source pixels under `pixel`, and how much of the box it covers.
    fn tap(self, pixel: u32, tap: u32) -> (u32, f32) {
        let Self { from, to, border } = self;
        let alone = |source| (source, if tap == 0 { 1.0 } else { 0.0 });
        if from == to || pixel < border {
            return alone(pixel);
        }
        if pixel >= to - border {
            return alone(from - 1);
        }
        let (inner, inner_from, inner_to) = (pixel - border, from - 2 * border, to - 2 * border);
        let share =
            if inner_from.is_multiple_of(2) { inner_to } else { [inner_to - inner, inner_to, inner + 1][tap as usize] };
        (border + 2 * inner + tap, share as f32 / inner_from as f32)
    }

    fn run_from(self, pixel: u32) -> Run {
        let Self { from, to, border } = self;
        let (kind, end, most) = if from == to {
            (RunKind::Kept, to, CHUNK)
        } else if pixel < border || pixel >= to - border {
            (RunKind::Kept, to, 1)
        } else if from.is_multiple_of(2) {
            (RunKind::Pairs, to - border, Run::MAX_PAIRS)
        } else {
            (RunKind::Triples { first: pixel - border, size: to - 2 * border }, to - border, Run::MAX_TRIPLES)
        };
        Run { len: most.min((end - pixel) as usize), kind }
    }

    fn taps(self, pixel: u32) -> impl Iterator<Item = (u32, f32)> + Clone + Sync {
        (0..self.tap_count()).map(move |tap| self.tap(pixel, tap))
    }
}

/// Adds up rows first, and then neighbours in the sum.
fn average<'a>(
    slices: impl Iterator<Item = (Rows<'a>, f32)> + Clone + Sync,
    sink: Rows,
    across: Axis,
    up: Axis,
    conversion: Conversion,
) {
    for_each_band(sink, |band| {
        let (mut filter, mut work) = (Filter::new(conversion), [Chunk::new(), Chunk::new()]);
        let mut rows = Vec::new();
        for y in band.row_range() {
            rows.clear();
            for (slice, slice_weight) in slices.clone() {
                rows.extend(up.taps(y).map(|(row, weight)| (slice.row(row), weight * slice_weight)));
            }
            let mut x = 0;
            while x < across.to {
                let run = across.run_from(x);
                let (bytes, first) = (sink.format.bytes(), across.tap(x, 0).0 as usize);
                // Whole vectors are quicker to read, where the row has them.
                let len = run.source_len().next_multiple_of(16).min(across.from as usize - first);
                let parts = rows.iter().map(|&(row, weight)| (row.slice(first * bytes, len * bytes), weight));
                filter.add_rows(parts, len, &mut work);
                let [sum, narrowed] = &mut work;
                filter.for_each_plane(
                    #[inline(always)]
                    |plane| run.narrow(&sum.planes[plane], &mut narrowed.planes[plane]),
                );
                narrowed.len = run.len;
                filter.write(narrowed, sink.pixels(x as usize, y, run.len));
                x += run.len as u32;
            }
        }
    });
}

/// Pixels of a row of the sink whose source pixels fit in a chunk.
#[derive(Clone, Copy)]
struct Run {
    len: usize,
    kind: RunKind,
}

#[derive(Clone, Copy)]
enum RunKind {
    Kept,
    Pairs,
    /// Where it starts, and the size of the sink, both inside the border.
    Triples {
        first: u32,
        size: u32,
    },
}

impl Run {
    const MAX_PAIRS: usize = CHUNK / 2;
    const MAX_TRIPLES: usize = CHUNK / 2 - 16;

    fn source_len(self) -> usize {
        match self.kind {
            RunKind::Kept => self.len,
            RunKind::Pairs => 2 * self.len,
            RunKind::Triples { .. } => 2 * self.len + 1,
        }
    }

    #[inline(always)]
    fn narrow(self, wide: &[f32; CHUNK], narrow: &mut [f32; CHUNK]) {
        match self.kind {
            RunKind::Kept => *narrow = *wide,
            RunKind::Pairs => {
                for x in 0..Self::MAX_PAIRS {
                    narrow[x] = wide[2 * x] * 0.5 + wide[2 * x + 1] * 0.5;
                }
            }
            RunKind::Triples { first, size } => {
                let (first, size, part) = (first as f32, size as f32, 1.0 / (2 * size + 1) as f32);
                for x in 0..Self::MAX_TRIPLES {
                    let place = first + x as i32 as f32;
                    let outer = wide[2 * x] * ((size - place) * part) + wide[2 * x + 2] * ((place + 1.0) * part);
                    narrow[x] = outer + wide[2 * x + 1] * (size * part);
                }
            }
        }
    }
}

fn halve_bytes(source: Rows, sink: Rows) {
    const RUN: usize = 1024;
    let (bytes, width) = (sink.format.bytes(), sink.width as usize);
    for_each_band(sink, |band| {
        let mut means = [0; 4 * RUN];
        for y in band.row_range() {
            for (x, len) in (0..width).step_by(RUN).map(|x| (x, RUN.min(width - x))) {
                let means = &mut means[..len * bytes];
                average_squares([2 * y, 2 * y + 1].map(|row| source.pixels(2 * x, row, 2 * len)), bytes, means);
                sink.pixels(x, y, len).copy_from(Span::of(means));
            }
        }
    });
}
