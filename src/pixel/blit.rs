//! Copies that scale or flip.

use super::codec::{CHUNK, Chunk, MAX_PIXEL_BYTES, chunks};
use super::filter::{Filter, convert_made, gather};
use super::kernel::average::{WHOLE, mix_words};
use super::transfer::{apart_from, for_each_band};
use super::{Rect, Rows, Stages, general::Conversion, plan::Plan, transfer};
use crate::sys::cpu::vectorized;
use crate::sys::memory::{OutOfMemory, Span, try_vec};
use std::ops::Range;

/// Two opposite corners of a rectangle, in any order and anywhere.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Corners {
    pub x0: i32,
    pub y0: i32,
    pub x1: i32,
    pub y1: i32,
}

#[derive(Debug, Clone, Copy)]
pub struct Blit {
    pub from: Corners,
    pub to: Corners,
    /// Limits the pixels written, without changing the scale.
    pub scissor: Rect,
    /// Bilinear filtering, for colours that are not integers; otherwise the nearest pixel.
    pub linear: bool,
}

/// Stretches part of `source` over part of `sink`; both are whole images, and may be the same one. Pixels whose centre
/// maps outside the source stay as they were.
pub fn blit(source: Rows, sink: Rows, blit: &Blit, stages: &Stages) -> Result<(), OutOfMemory> {
    let Blit { from, to, scissor, linear } = *blit;
    let clip = scissor.intersect(Rect::sized(sink.width, sink.height));
    let (Some(across), Some(up)) = (
        Axis::new([from.x0, from.x1], [to.x0, to.x1], source.width, clip.x..clip.x + clip.width),
        Axis::new([from.y0, from.y1], [to.y0, to.y1], source.height, clip.y..clip.y + clip.height),
    ) else {
        return Ok(());
    };
    let sink = sink.crop(rect_of(&across.written, &up.written));
    if across.from_size == across.to_size && up.from_size.abs() == up.to_size {
        let source = source.crop(rect_of(&across.read(0), &up.read(0)));
        return transfer(if up.from_size < 0 { source.flipped() } else { source }, sink, stages);
    }
    let linear = linear && source.format.is_color() && !source.format.is_integer();
    let (columns, rows) = (across.places(linear)?, up.places(linear)?);
    let source = source.crop(rect_of(&across.read(1), &up.read(1)));
    let conversion = Conversion { source: source.format, sink: sink.format, stages };
    let stretch = match linear {
        false => stretch_nearest,
        true if source.format.bytes() == 4 && source.format.is_unorm_bytes(stages.decode_srgb) => stretch_linear_words,
        true => stretch_linear,
    };
    apart_from(sink, source, |source| stretch(source, sink, &columns, &rows, conversion))
}

fn rect_of(columns: &Range<i32>, rows: &Range<i32>) -> Rect {
    Rect::new(columns.start, rows.start, columns.len() as i32, rows.len() as i32)
}

/// How one axis of the sink maps to the source, in exact arithmetic.
struct Axis {
    from: i64,
    /// Negative for a flip.
    from_size: i64,
    to: i64,
    to_size: i64,
    source_len: i32,
    written: Range<i32>,
}

/// The two source pixels that a sink pixel lies between, and the share of the second.
#[derive(Clone, Copy, Default)]
struct Place {
    pixels: [u32; 2],
    fraction: f32,
}

impl Place {
    /// The fraction, out of [`WHOLE`].
    fn share(self) -> u32 {
        (self.fraction * WHOLE as f32 + 0.5) as u32
    }
}

impl Axis {
    /// `None` if nothing is written.
    fn new(mut from: [i32; 2], mut to: [i32; 2], source_len: u32, clip: Range<i32>) -> Option<Self> {
        if to[0] > to[1] {
            from.reverse();
            to.reverse();
        }
        let written = clip.start.max(to[0])..clip.end.min(to[1]);
        let ([from, from_end], [to, to_end]) = (from.map(i64::from), to.map(i64::from));
        let (from_size, to_size, source_len) = (from_end - from, to_end - to, source_len as i32);
        let axis = Self { from, from_size, to, to_size, source_len, written };
        let inside = |&pixel: &i32| (0..source_len.into()).contains(&axis.nearest(pixel));
        let (first, last) = (axis.written.clone().find(inside)?, axis.written.clone().rfind(inside)?);
        (from_size != 0).then_some(Self { written: first..last + 1, ..axis })
    }

    /// Where the centre of a sink pixel falls in the source, as a numerator and a denominator.
    fn centre(&self, pixel: i32) -> (i128, i128) {
        let denominator = 2 * i128::from(self.to_size);
        let along = i128::from(2 * (i64::from(pixel) - self.to) + 1) * i128::from(self.from_size);
        (i128::from(self.from) * denominator + along, denominator)
    }

    fn nearest(&self, pixel: i32) -> i64 {
        let (numerator, denominator) = self.centre(pixel);
        numerator.div_euclid(denominator) as i64
    }

    /// The source pixels that are nearest to a written one, and `margin` more on each side.
    fn read(&self, margin: i32) -> Range<i32> {
        let [first, last] = [self.written.start, self.written.end - 1].map(|pixel| self.nearest(pixel) as i32);
        (first.min(last) - margin).max(0)..(first.max(last) + 1 + margin).min(self.source_len)
    }

    /// For each written pixel, counting source pixels from the start of `read(1)`.
    fn places(&self, linear: bool) -> Result<Vec<Place>, OutOfMemory> {
        let read = self.read(1);
        let mut places = try_vec(Place::default(), self.written.len())?;
        for (place, pixel) in places.iter_mut().zip(self.written.clone()) {
            let (centre, denominator) = self.centre(pixel);
            let position = if linear { centre - denominator / 2 } else { centre };
            let below = position.div_euclid(denominator) as i32;
            place.pixels = [below, below + 1].map(|pixel| (pixel.clamp(read.start, read.end - 1) - read.start) as u32);
            place.fraction = position.rem_euclid(denominator) as f32 / denominator as f32;
        }
        Ok(places)
    }
}

fn stretch_nearest(source: Rows, sink: Rows, columns: &[Place], rows: &[Place], conversion: Conversion) {
    let plan = Plan::new(conversion);
    let columns: Vec<_> = columns.iter().map(|place| place.pixels[0]).collect();
    for_each_band(sink, |band| {
        let mut scratch = [0; _];
        for y in band.row_range() {
            let row = rows[y as usize].pixels[0];
            if y > band.y as u32 && row == rows[y as usize - 1].pixels[0] && conversion.kept().is_none() {
                sink.row(y).copy_from(sink.row(y - 1));
                continue;
            }
            convert_made(&plan, sink, y, &mut scratch, |x, len, pixels| {
                gather(source.row(row), source.format.bytes(), &columns[x..][..len], pixels);
            });
        }
    });
}

/// The first and the second source pixel of each of a chunk's columns.
fn sides(columns: &[Place]) -> [[u32; CHUNK]; 2] {
    [0, 1].map(|side| std::array::from_fn(|index| columns.get(index).map_or(0, |place| place.pixels[side])))
}

/// An infinite neighbour that does not count must not make the result NaN.
#[inline(always)]
fn mix(first: f32, second: f32, fraction: f32) -> f32 {
    if fraction == 0.0 { first } else { first * (1.0 - fraction) + second * fraction }
}

/// A source row is stretched once, however many rows use it.
fn stretch_linear(source: Rows, sink: Rows, columns: &[Place], rows: &[Place], conversion: Conversion) {
    for_each_band(sink, |band| {
        let (mut filter, mut gathered) = (Filter::new(conversion), [0; CHUNK * MAX_PIXEL_BYTES]);
        // The even and the odd row last used.
        let (mut held, mut mixed) = ([Chunk::new(), Chunk::new()], Chunk::new());
        for (x, len) in chunks(sink.width as usize) {
            let (columns, mut numbers) = (&columns[x..][..len], [u32::MAX; 2]);
            let fractions: [f32; CHUNK] = std::array::from_fn(|index| columns.get(index).map_or(0.0, |at| at.fraction));
            let sides = sides(columns);
            for y in band.row_range() {
                let Place { pixels, fraction } = rows[y as usize];
                for row in pixels {
                    let stretched = &mut held[row as usize % 2];
                    if std::mem::replace(&mut numbers[row as usize % 2], row) == row {
                        continue;
                    }
                    for (side, chunk) in sides.iter().zip([&mut *stretched, &mut mixed]) {
                        gather(source.row(row), source.format.bytes(), &side[..len], &mut gathered);
                        filter.read(Span::of(&gathered), len, chunk);
                    }
                    filter.for_each_plane(
                        #[inline(always)]
                        |plane| mix_planes(&mut stretched.planes[plane], &mixed.planes[plane], &fractions),
                    );
                }
                let [lower, upper] = pixels.map(|row| &held[row as usize % 2].planes);
                filter.for_each_plane(
                    #[inline(always)]
                    |plane| blend_planes(&mut mixed.planes[plane], &lower[plane], &upper[plane], fraction),
                );
                filter.write(&mut mixed, sink.pixels(x, y, len));
            }
        }
    });
}

#[inline(always)]
fn mix_planes(firsts: &mut [f32; CHUNK], seconds: &[f32; CHUNK], fractions: &[f32; CHUNK]) {
    for index in 0..CHUNK {
        firsts[index] = mix(firsts[index], seconds[index], fractions[index]);
    }
}

#[inline(always)]
fn blend_planes(into: &mut [f32; CHUNK], firsts: &[f32; CHUNK], seconds: &[f32; CHUNK], fraction: f32) {
    for index in 0..CHUNK {
        into[index] = mix(firsts[index], seconds[index], fraction);
    }
}

/// The same for pixels of four bytes, with eight bits of fraction.
fn stretch_linear_words(source: Rows, sink: Rows, columns: &[Place], rows: &[Place], conversion: Conversion) {
    let plan = Plan::new(conversion);
    for_each_band(sink, |band| {
        for (x, len) in chunks(sink.width as usize) {
            let columns = &columns[x..][..len];
            let shares: [u32; CHUNK] = std::array::from_fn(|index| columns.get(index).map_or(0, |place| place.share()));
            let sides = sides(columns);
            // The even and the odd row last used, each with its number.
            let (mut held, mut mixed) = ([(u32::MAX, [0; CHUNK]); 2], [0; CHUNK]);
            for y in band.row_range() {
                let place = rows[y as usize];
                for row in place.pixels {
                    let (number, stretched) = &mut held[row as usize % 2];
                    if std::mem::replace(number, row) != row {
                        for (side, words) in sides.iter().zip([&mut *stretched, &mut mixed]) {
                            gather(source.row(row), 4, &side[..len], bytemuck::cast_slice_mut(words));
                        }
                        mix_into(stretched, &mixed, &shares);
                    }
                }
                mixed = held[place.pixels[0] as usize % 2].1;
                mix_into(&mut mixed, &held[place.pixels[1] as usize % 2].1, &[place.share(); CHUNK]);
                let made = Rows::tight(Span::of(&mixed), source.format, len as u32, 1);
                plan.run(&made, &sink.crop(Rect::new(x as i32, y as i32, len as i32, 1)));
            }
        }
    });
}

fn mix_into(firsts: &mut [u32; CHUNK], seconds: &[u32; CHUNK], shares: &[u32; CHUNK]) {
    vectorized(
        #[inline(always)]
        || (0..CHUNK).for_each(|index| firsts[index] = mix_words(firsts[index], seconds[index], shares[index])),
    );
}
