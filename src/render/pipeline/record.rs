//! The parts of a primitive's record that every kind of set-up writes alike.

use super::layout::{Varyings, record_word};
use crate::pixel::{Channel, Numeric};
use crate::render::{DrawState, SUBPIXEL_BITS};

/// Four words of a vertex or a record.
pub type Group = [f32; 4];

/// There are mostly one or two, for which a call to `memcpy` would cost more than the copy.
#[inline(always)]
pub fn copy_groups(to: &mut [Group], from: &[Group]) {
    match (to, from) {
        ([], []) => {}
        ([to], [from]) => *to = *from,
        ([a, b], [first, second]) => (*a, *b) = (*first, *second),
        (to, from) => to.copy_from_slice(from),
    }
}

/// How many groups of each kind of varying a draw's records have.
#[derive(Clone, Copy, PartialEq)]
pub struct RecordLayout {
    pub interpolated: usize,
    pub flat: usize,
    /// The groups after the varyings; see `OUTLINE_CORNERS`.
    pub outline: usize,
}

impl RecordLayout {
    /// The groups before the varyings.
    pub const HEAD: usize = record_word::VARYINGS / 4;

    pub fn of(varyings: &Varyings) -> Self {
        let [interpolated, flat] = varyings.groups();
        Self { interpolated, flat, outline: 0 }
    }

    #[inline(always)]
    pub fn groups(self) -> usize {
        Self::HEAD + 3 * self.interpolated + self.flat + self.outline
    }

    /// Fills what follows the head from the varyings of three corners, and those of the provoking vertex.
    #[inline(always)]
    pub fn write_varyings(self, groups: &mut [Group], [a, b, c]: [&[Group]; 3], provoking: &[Group]) {
        let (smooth, flat) = groups.split_at_mut(3 * self.interpolated);
        for (index, terms) in smooth.as_chunks_mut().0.iter_mut().enumerate() {
            let a = a[index];
            let step = |to: Group| [to[0] - a[0], to[1] - a[1], to[2] - a[2], to[3] - a[3]];
            *terms = [a, step(b[index]), step(c[index])];
        }
        if self.flat > 0 {
            copy_groups(&mut flat[..self.flat], &provoking[self.interpolated..][..self.flat]);
        }
    }
}

/// Twice the area in subpixels, positive for a counter-clockwise triangle.
#[inline(always)]
pub fn doubled_area([[ax, ay], [bx, by], [cx, cy]]: [[i32; 2]; 3]) -> i64 {
    i64::from(bx - ax) * i64::from(cy - ay) - i64::from(cx - ax) * i64::from(by - ay)
}

#[derive(Clone, Copy, PartialEq)]
pub struct PolygonOffset {
    factor: f32,
    units: f32,
    clamp: f32,
    /// The smallest step that the depth buffer resolves; `None` for a float buffer, where it varies.
    depth_step: Option<f32>,
}

impl PolygonOffset {
    /// `None` unless some polygon mode has it enabled.
    #[inline]
    pub fn of(state: &DrawState) -> Option<Self> {
        let polygon = Some(&state.raster.polygon).filter(|polygon| polygon.offset_enabled != [false; 3])?;
        let field = state.target.depth.as_ref().and_then(|depth| depth.image.format().field(Channel::Depth));
        // Rounding can swallow a single step, and the floats that depth is computed in resolve only 24 bits.
        let bits = field.filter(|field| field.numeric != Numeric::Float).map(|field| field.bits.min(24));
        let depth_step = bits.map(|bits| 2.0 / ((1 << bits) - 1) as f32);
        Some(Self {
            factor: polygon.offset_factor,
            units: polygon.offset_units,
            clamp: polygon.offset_clamp,
            depth_step,
        })
    }

    /// What is added to the depth of a triangle, whose corners are in subpixels.
    #[inline(always)]
    pub fn depth(self, corners: [[i32; 2]; 3], [a, b, c]: [f32; 3]) -> f32 {
        let area = doubled_area(corners);
        let slope = |axis: usize| {
            let [to_b, to_c] = [1, 2].map(|other| (corners[other][axis] - corners[0][axis]) as f32);
            (((b - a) * to_c - (c - a) * to_b) / area as f32).abs()
        };
        let steepest = if area == 0 { 0.0 } else { slope(0).max(slope(1)) * (1 << SUBPIXEL_BITS) as f32 };
        let step = self.depth_step.unwrap_or(f32::from_bits(a.max(b).max(c).to_bits() & 0x7f80_0000) * f32::EPSILON);
        match self.factor * steepest + self.units * step {
            offset if self.clamp > 0.0 => offset.min(self.clamp),
            offset if self.clamp < 0.0 => offset.max(self.clamp),
            offset => offset,
        }
    }
}
