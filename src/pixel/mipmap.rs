//! Makes a mipmap level from the one before it, with a box filter.

use super::codec::{CHUNK, chunks};
use super::filter::{Filter, Taps};
use super::kernel::average::average_squares;
use super::transfer::for_each_band;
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
    for layer in 0..deep.to {
        let rows = sink.rows(layer, 0);
        if is_plain_half && format.is_unorm_bytes(in_linear_light) {
            halve_bytes(source.rows(layer, 0), rows);
        } else {
            let stages = Stages { decode_srgb: in_linear_light, encode_srgb: in_linear_light, ..Stages::default() };
            let conversion = Conversion { source: format, sink: format, stages: &stages };
            let slices = deep.taps(layer).map(|(slice, weight)| (source.rows(slice, 0), weight));
            average(slices, rows, across, up, conversion);
        }
    }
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

    fn taps(self, pixel: u32) -> impl Iterator<Item = (u32, f32)> + Clone + Sync {
        (0..self.tap_count()).map(move |tap| self.tap(pixel, tap))
    }
}

fn average<'a>(
    slices: impl Iterator<Item = (Rows<'a>, f32)> + Clone + Sync,
    sink: Rows,
    across: Axis,
    up: Axis,
    conversion: Conversion,
) {
    for_each_band(sink, |band| {
        let mut filter = Filter::new(conversion);
        for (x, len) in chunks(sink.width as usize) {
            let column_taps = |tap| Taps::new(len, |index| across.tap((x + index) as u32, tap));
            let columns: Vec<_> = (0..across.tap_count()).map(column_taps).collect();
            for y in band.row_range() {
                for (slice, slice_weight) in slices.clone() {
                    for (row, weight) in up.taps(y) {
                        columns.iter().for_each(|taps| filter.add(slice.row(row), weight * slice_weight, taps, len));
                    }
                }
                filter.finish(sink.pixels(x, y, len));
            }
        }
    });
}

fn halve_bytes(source: Rows, sink: Rows) {
    let bytes = sink.format.bytes();
    for_each_band(sink, |band| {
        let mut means = [0; 4 * CHUNK];
        for y in band.row_range() {
            for (x, len) in chunks(sink.width as usize) {
                let means = &mut means[..len * bytes];
                average_squares([2 * y, 2 * y + 1].map(|row| source.pixels(2 * x, row, 2 * len)), bytes, means);
                sink.pixels(x, y, len).copy_from(Span::of(means));
            }
        }
    });
}
