//! The general path: any format to any other, through every stage.

use super::codec::{Chunk, DEPTH_PLANE, Decoder, Encoder, INDEX_PLANE, Real, STENCIL_PLANE, Suppliers, chunks};
use super::{Channel, Format, Luminance, Map, Operations, Rows, ScaleBias, Stages, TransferModes};
use crate::sys::cpu::vectorized;

/// A pair of formats and what happens between them.
#[derive(Clone, Copy)]
pub struct Conversion<'a> {
    pub source: Format,
    pub sink: Format,
    pub stages: &'a Stages<'a>,
}

impl Conversion<'_> {
    /// The aspect of a depth and stencil sink that the source lacks.
    pub fn kept(self) -> Option<Channel> {
        [Channel::Depth, Channel::Stencil].into_iter().find(|&aspect| self.sink.has(aspect) && !self.source.has(aspect))
    }

    pub fn sums_luminance(self) -> bool {
        self.stages.luminance == Luminance::Sum && self.sink.has(Channel::Luminance)
    }

    pub fn suppliers(self) -> Suppliers {
        self.source.suppliers(self.stages.luminance)
    }

    /// The rows have one size, and do not overlap.
    pub fn run(self, source: &Rows, sink: &Rows) {
        if self.source.needs_f64() || self.sink.needs_f64() {
            self.run_in::<f64>(source, sink)
        } else {
            self.run_in::<f32>(source, sink)
        }
    }

    #[inline(never)]
    fn run_in<T: Real>(self, source: &Rows, sink: &Rows) {
        let (mut decoder, mut encoder) = (Decoder::new(self.source, self.stages), self.encoder());
        let mut chunk = Chunk::<T>::new();
        for y in 0..sink.height {
            for (x, len) in chunks(sink.width as usize) {
                decoder.read(source.pixels(x, y, len), len, &mut chunk);
                self.operate(&mut chunk);
                self.sum_and_clamp(&mut chunk);
                encoder.write(&chunk, sink.pixels(x, y, len));
            }
        }
    }

    pub fn encoder(self) -> Encoder {
        Encoder::new(self.sink, self.kept(), self.stages)
    }

    /// The pixel transfer operations, which follow decoding.
    pub fn operate<T: Real>(self, chunk: &mut Chunk<T>) {
        let operations = self.stages.operations_on(self.source);
        if self.source.has(Channel::Index) {
            match operations {
                Some(operations) => operations.on_index(chunk, self.sink.is_color()),
                None if self.sink.is_color() => chunk.planes = Chunk::new().planes,
                None => {}
            }
        } else if let Some(operations) = operations {
            if self.source.is_color() { operations.on_color(chunk) } else { operations.on_depth_stencil(chunk) }
        }
    }

    /// What comes just before encoding.
    pub fn sum_and_clamp<T: Real>(self, chunk: &mut Chunk<T>) {
        let clamped_planes = match self.stages.clamp {
            true if self.sink.has(Channel::Depth) => DEPTH_PLANE..DEPTH_PLANE + 1,
            true if self.sink.is_color() && !self.sink.is_integer() => 0..4,
            _ => 0..0,
        };
        vectorized(
            #[inline(always)]
            || {
                if self.sums_luminance() {
                    let [red, green, blue, _] = &mut chunk.planes;
                    for ((red, green), blue) in red[..chunk.len].iter_mut().zip(green).zip(blue) {
                        *red = *red + *green + *blue;
                    }
                }
                for plane in clamped_planes {
                    chunk.update(plane, T::saturate);
                }
            },
        );
    }
}

impl Operations<'_> {
    fn on_color<T: Real>(self, chunk: &mut Chunk<T>) {
        self.modes.color.apply(chunk);
        if self.modes.map_color {
            for plane in 0..4 {
                let map = self.maps.get(Map::Color(plane));
                let last = T::of((map.len() - 1) as f64);
                chunk.update(plane, |value| T::from_f32(map[(value.saturate() * last).round_to_bits() as usize]));
            }
        }
    }

    fn on_depth_stencil<T: Real>(self, chunk: &mut Chunk<T>) {
        chunk.scale_and_bias(DEPTH_PLANE, self.modes.depth_scale, self.modes.depth_bias);
        self.shift_and_offset(chunk, STENCIL_PLANE);
        if self.modes.map_stencil {
            self.look_up(Map::Stencil, chunk, STENCIL_PLANE);
        }
    }

    fn on_index<T: Real>(self, chunk: &mut Chunk<T>, to_color: bool) {
        self.shift_and_offset(chunk, INDEX_PLANE);
        if to_color {
            chunk.planes = [chunk.planes[INDEX_PLANE]; 4];
            (0..4).for_each(|plane| self.look_up(Map::IndexToColor(plane), chunk, plane));
        } else if self.modes.map_color {
            self.look_up(Map::Index, chunk, INDEX_PLANE);
        }
    }

    /// Indices are 32-bit integers, which wrap.
    fn shift_and_offset<T: Real>(self, chunk: &mut Chunk<T>, plane: usize) {
        let TransferModes { index_shift, index_offset, .. } = *self.modes;
        let factor = if index_shift < 32 { 2.0_f64.powi(index_shift.max(-32)) } else { 0.0 };
        let shifted = |index: T| (index.to_f64() * factor).floor() as i64 as i32;
        chunk.update(plane, |index| T::from_i32(shifted(index).wrapping_add(index_offset)));
    }

    fn look_up<T: Real>(self, map: Map, chunk: &mut Chunk<T>, plane: usize) {
        let map = self.maps.get(map);
        chunk.update(plane, |index| T::from_f32(map[index.round_to_bits() as usize & (map.len() - 1)]));
    }
}

impl ScaleBias {
    pub(super) fn apply<T: Real>(&self, chunk: &mut Chunk<T>) {
        if !self.is_identity() {
            (0..4).for_each(|plane| chunk.scale_and_bias(plane, self.scale[plane], self.bias[plane]));
        }
    }
}

impl<T: Real> Chunk<T> {
    fn scale_and_bias(&mut self, plane: usize, scale: f32, bias: f32) {
        let (scale, bias) = (T::from_f32(scale), T::from_f32(bias));
        vectorized(
            #[inline(always)]
            || self.update(plane, |value| value * scale + bias),
        );
    }
}
