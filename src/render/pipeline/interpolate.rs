//! Records what a fragment knows of its place: position, depth, varyings, and the coverage that stipples and smoothing
//! leave it.

use super::fragment::FragmentKey;
use super::layout::{Class, OUTLINE_CORNERS, Slot, Varyings, record_word};
use super::record::RecordLayout;
use super::uniforms::{Recorder, Source};
use crate::ir::{F32, I32, Mask, Program, Vec4, io};
use crate::render::{Interpolation, SAMPLE_POSITIONS, Varying};
use std::array;

pub struct Interpolator {
    pub pixel: [I32; 2],
    /// From the primitive's origin to the pixel's centre.
    pub offset: [F32; 2],
    /// Whether perspective changes nothing.
    has_unit_w: bool,
    /// Each slot that was asked for. Until [`Self::place`], slot `i` reads record ids `VARYINGS + 3 * i` onward.
    slots: Vec<Slot>,
}

/// Until [`Interpolator::place`], the record id of a smooth polygon's outline.
const OUTLINE: u32 = 1 << 16;

fn word(index: usize) -> F32 {
    io::record(index as u32)
}

/// From a pixel's centre to one of its samples. Any number names some sample.
pub fn sample_shift(sample: I32) -> [F32; 2] {
    [0, 1].map(|axis| {
        let nibbles = SAMPLE_POSITIONS.iter().rfold(0, |later, position| later << 4 | position[axis]);
        ((I32::from(nibbles) >> ((sample & 3) << 2) & 15) - 8).to_f32() * (1.0 / 16.0)
    })
}

impl Interpolator {
    pub fn new(has_unit_w: bool) -> Self {
        let packed = io::arg(0) + (io::lane() & 3 | (io::lane() & 4) << 14);
        let pixel = [packed & 0xffff, packed.unsigned_shr(16)];
        Self {
            pixel,
            offset: array::from_fn(|axis| pixel[axis].to_f32() - word(record_word::ORIGIN + axis)),
            has_unit_w,
            slots: Vec::new(),
        }
    }

    /// See `record_word::WEIGHTS`.
    pub fn weights(&self) -> [F32; 2] {
        [0, 2]
            .map(|first| record_word::WEIGHTS + first)
            .map(|at| self.offset[1].mul_add(word(at + 1), self.offset[0] * word(at)))
    }

    /// From the centre to the first covered sample, unless all are covered.
    pub fn centroid_shift(&self) -> [F32; 2] {
        let bits = io::arg(1).unsigned_shr(io::lane());
        let is_partial = (bits & 0x0101_0101).ne(0x0101_0101);
        (0..SAMPLE_POSITIONS.len() as i32).rfold([0.0.into(); 2], |later, sample| {
            let (is_chosen, shift) = (is_partial & (bits & 1 << (8 * sample)).gt(0), sample_shift(sample.into()));
            array::from_fn(|axis| is_chosen.select(shift[axis], later[axis]))
        })
    }

    pub fn inverse_w(&self) -> F32 {
        let ([first, second, third], weights) =
            (array::from_fn(|at| word(record_word::INVERSE_W + at)), self.weights());
        weights[1].mul_add(third - first, weights[0].mul_add(second - first, first))
    }

    /// At `shift` from the centre.
    pub fn depth(&self, shift: [F32; 2]) -> F32 {
        let [at_origin, along_x, along_y] = array::from_fn(|at| word(record_word::DEPTH + at));
        (self.offset[1] + shift[1]).mul_add(along_y, (self.offset[0] + shift[0]).mul_add(along_x, at_origin))
    }

    pub fn is_back_face(&self) -> Mask {
        io::record::<I32>(record_word::CLASS as u32).lt(0)
    }

    pub fn is(&self, class: Class) -> Mask {
        (io::record::<I32>(record_word::CLASS as u32) & class as i32).gt(0)
    }

    pub fn varying(&mut self, varying: Varying, interpolation: Interpolation) -> Vec4 {
        let weights = match interpolation {
            Interpolation::Flat => [0.0.into(); 2],
            Interpolation::Linear => self.weights(),
            _ if self.has_unit_w => self.weights(),
            _ => {
                let (w, weights) = (1.0 / self.inverse_w(), self.weights());
                array::from_fn(|index| weights[index] * word(record_word::INVERSE_W + 1 + index) * w)
            }
        };
        Vec4::from_fn(|component| {
            let slot = Slot { varying, component: component as u8, interpolation };
            let first = record_word::VARYINGS + 3 * slot.index_in(&mut self.slots);
            weights[1].mul_add(word(first + 2), weights[0].mul_add(word(first + 1), word(first)))
        })
    }

    /// Packs the varyings that the program turned out to need.
    pub fn place(&self, program: &mut Program) -> Varyings {
        let index = |id: u32| (id as usize).checked_sub(record_word::VARYINGS).filter(|_| id < OUTLINE);
        let varyings = Varyings::new(program.record_ids().filter_map(index).map(|id| self.slots[id / 3]).collect());
        program.place_record(|id| match index(id) {
            Some(index) => varyings.record_word(self.slots[index / 3], index % 3) as u32,
            None if id >= OUTLINE => id - OUTLINE + 4 * RecordLayout::of(&varyings).groups() as u32,
            None => id,
        });
        varyings
    }

    /// The fragments that the stipple patterns keep.
    pub fn stipple(&self, key: &FragmentKey, recorder: &Recorder) -> Mask {
        let keeps = |class, pattern: I32, bit: I32| !self.is(class) | (pattern.unsigned_shr(bit) & 1).gt(0);
        let mut kept = Mask::from(true);
        if key.polygon_stipple {
            let row = io::gather_word(recorder.read(Source::PolygonStippleRegion), self.pixel[1] & 31);
            kept = keeps(Class::Polygon, row, self.pixel[0] & 31);
        }
        if key.line_stipple {
            let counter = self.weights()[0].mul_add(word(record_word::LENGTH), word(record_word::STIPPLE_START));
            let bit = (counter / recorder.read::<I32>(Source::LineStippleFactor).to_f32()).to_i32() & 15;
            kept = kept & keeps(Class::Line, recorder.read(Source::LineStipplePattern), bit);
        }
        kept
    }

    /// Whether a sample is within a round point, or of another kind of primitive.
    pub fn is_in_disc(&self, [x, y]: [F32; 2]) -> Mask {
        let [u, v] = self.weights();
        let step = word(record_word::WEIGHTS);
        let [dx, dy] = [u - 0.5 + step * x, v - 0.5 + step * y];
        !self.is(Class::Point) | (dx * dx + dy * dy).lt(0.25)
    }

    /// The part of the pixel that a smooth primitive covers.
    pub fn smooth_coverage(&self, key: &FragmentKey) -> F32 {
        let ([u, v], length, width) = (self.weights(), word(record_word::LENGTH), word(record_word::WIDTH));
        // How much of a unit interval, at this distance from the middle of a span, lies in the span.
        let overlap = |distance: F32, span: F32| (span * 0.5 + 0.5 - distance.abs()).min(span).saturate();
        let mut coverage = F32::from(1.0);
        if key.smooth_polygons {
            coverage = self.is(Class::Polygon).select(self.area_in_outline(), coverage);
        }
        if key.smooth_lines {
            coverage = self.is(Class::Line).select(overlap((u - 0.5) * length, length) * overlap(v, width), coverage);
        }
        if key.smooth_points {
            let radius = ((u - 0.5) * (u - 0.5) + (v - 0.5) * (v - 0.5)).sqrt() * width;
            coverage = self.is(Class::Point).select(overlap(radius, width), coverage);
        }
        coverage
    }

    fn area_in_outline(&self) -> F32 {
        let origin = self.offset.map(|offset| 0.5 - offset);
        let corner = |index: usize| match index % (OUTLINE_CORNERS + 1) {
            0 => origin,
            index => array::from_fn(|axis| origin[axis] + word(OUTLINE as usize + 2 * (index - 1) + axis)),
        };
        let area = (0..=OUTLINE_CORNERS).fold(F32::from(0.0), |sum, at| sum + area_below(corner(at), corner(at + 1)));
        // Rounding errors must leave the inside whole and the outside empty.
        (area * 4096.0).round_even().clamp(0.0, 4096.0) * (1.0 / 4096.0)
    }
}

/// The part of the unit square that is below an edge; negative if the edge runs to the right.
fn area_below(from: [F32; 2], to: [F32; 2]) -> F32 {
    let run = to[0] - from[0];
    let slope = run.eq(0.0).select(0.0.into(), (to[1] - from[1]) / run);
    let [start, end] = [from[0].saturate(), to[0].saturate()];
    let [first, last] = [start, end].map(|x| (x - from[0]).mul_add(slope, from[1]));
    let (low, high) = (first.min(last), first.max(last));
    let (bottom, top) = (low.saturate(), high.saturate());
    let integral = (top - bottom) * (top + bottom) * 0.5 + (high.max(1.0) - low.max(1.0));
    (start - end) * high.gt(low).select(integral / (high - low), top)
}
