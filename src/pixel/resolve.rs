//! Reads a multisampled image as one value a pixel.

use super::codec::{Chunk, chunks};
use super::filter::{Filter, convert_made};
use super::kernel::average::average_four;
use super::transfer::for_each_band;
use super::{Image, Rect, Rows, Stages, general::Conversion, plan::Plan, transfer};
use crate::sys::memory::OutOfMemory;

const SAMPLES: usize = 4;

/// Like [`transfer`], from `rect` of one layer of an image with any number of samples. Colours are averaged, in linear
/// light if the stages decode sRGB; integers, indices, depth and stencil take the first sample.
#[inline]
pub fn resolve(image: &Image, layer: u32, rect: Rect, sink: Rows, stages: &Stages) -> Result<(), OutOfMemory> {
    let format = image.format();
    if image.samples() == 1 || !format.is_color() || format.is_integer() {
        return transfer(image.rows(layer, 0).crop(rect), sink, stages);
    }
    let samples = std::array::from_fn(|sample| image.rows(layer, sample as u32).crop(rect));
    let conversion = Conversion { source: format, sink: sink.format, stages };
    if format.is_unorm_bytes(stages.decode_srgb) {
        resolve_bytes(samples, sink, conversion);
    } else {
        resolve_any(samples, sink, conversion);
    }
    Ok(())
}

fn resolve_any(samples: [Rows; SAMPLES], sink: Rows, conversion: Conversion) {
    for_each_band(sink, |band| {
        let (mut filter, mut work) = (Filter::new(conversion), [Chunk::new(), Chunk::new()]);
        for y in band.row_range() {
            for (x, len) in chunks(sink.width as usize) {
                let rows = samples.iter().map(|sample| (sample.pixels(x, y, len), 1.0 / SAMPLES as f32));
                filter.add_rows(rows, len, &mut work);
                filter.write(&mut work[0], sink.pixels(x, y, len));
            }
        }
    });
}

fn resolve_bytes(samples: [Rows; SAMPLES], sink: Rows, conversion: Conversion) {
    let plan = Plan::new(conversion);
    for_each_band(sink, |band| {
        let mut scratch = [0; _];
        for y in band.row_range() {
            convert_made(&plan, sink, y, &mut scratch, |x, len, means| {
                average_four(samples.map(|sample| sample.pixels(x, y, len)), means);
            });
        }
    });
}
