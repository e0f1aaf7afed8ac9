//! The clipping planes and the projection to the window: once as recorded code, and once for the clipper's vertices.

use super::layout::plane;
use super::uniforms::{Recorder, Source};
use crate::ir::{F32, Vec4, Word};
use crate::render::{MAX_VIEWPORT, RasterState, SUBPIXEL_BITS, View};
use std::array;

const SUBPIXELS: f32 = (1 << SUBPIXEL_BITS) as f32;

/// The map from normalised device coordinates to the window.
#[derive(Clone, Copy)]
pub struct Viewport {
    /// x and y are in subpixels.
    scale: [f32; 3],
    offset: [f32; 3],
    /// [`Self::GUARD_BAND`] in normalised device coordinates: left, right, bottom, top.
    guard: [f32; 4],
    near: f32,
}

impl Viewport {
    /// The window coordinates, in pixels, within which the rasteriser's edge arithmetic cannot overflow.
    pub const GUARD_BAND: [f32; 2] = [-4096.0, 4096.0 + MAX_VIEWPORT as f32];
    const NEAREST_W: f32 = 1e-30;

    pub fn new(raster: &RasterState, view: &View) -> Self {
        let ([x, y, width, height], [near, far]) = (view.viewport, view.depth_range);
        let half = [width / 2.0, height / 2.0];
        let centre = [x + half[0], y + half[1]];
        let limit = |side: usize| (Self::GUARD_BAND[side % 2] - centre[side / 2]) / half[side / 2].max(0.5);
        let (up, bottom, top) = if raster.flip_y { (-1.0, -limit(3), -limit(2)) } else { (1.0, limit(2), limit(3)) };
        let (depth_scale, depth_offset) =
            if raster.depth_from_zero { (far - near, near) } else { ((far - near) / 2.0, (far + near) / 2.0) };
        Self {
            scale: [half[0] * SUBPIXELS, half[1] * SUBPIXELS * up, depth_scale],
            offset: [centre[0] * SUBPIXELS, centre[1] * SUBPIXELS, depth_offset],
            guard: [limit(0), limit(1), bottom, top],
            near: if raster.depth_from_zero { 0.0 } else { -1.0 },
        }
    }

    /// By the numbers of `Source::Viewport`.
    #[inline]
    pub(super) fn words(&self) -> [f32; 11] {
        let ([a, b, c], [d, e, f], [left, right, bottom, top]) = (self.scale, self.offset, self.guard);
        [a, b, c, d, e, f, left, right, bottom, top, self.near]
    }

    /// How far inside one of the fixed planes a position is. [`Self::record_distances`] must agree in sign.
    pub fn distance(&self, plane: usize, clip: [f32; 4]) -> f32 {
        let (sign, w) = (if plane.is_multiple_of(2) { 1.0 } else { -1.0 }, clip[3]);
        match plane {
            0..4 => sign * (-self.guard[plane]).mul_add(w, clip[plane / 2]),
            8 => clip[2] - self.near * w,
            4..8 | 9 => w + sign * clip[plane / 2 - 2],
            _ => w - Self::NEAREST_W,
        }
    }

    /// Window x and y in subpixels, z, and 1 / w.
    pub fn project(&self, clip: [f32; 4]) -> [f32; 4] {
        let inverse_w = 1.0 / clip[3];
        let [x, y, z] = array::from_fn(|axis| (clip[axis] * inverse_w).mul_add(self.scale[axis], self.offset[axis]));
        let [low, high] = Self::GUARD_BAND.map(|limit| limit * SUBPIXELS);
        let snap = |coord: f32| f32::from_bits(coord.max(low).min(high).round_ties_even() as i32 as u32);
        [snap(x), snap(y), z, inverse_w]
    }

    /// Window x and y, in pixels and not snapped.
    pub fn exact_position(&self, clip: [f32; 4]) -> [f32; 2] {
        array::from_fn(|axis| (clip[axis] / clip[3]).mul_add(self.scale[axis], self.offset[axis]) / SUBPIXELS)
    }

    pub(super) fn record_distances(recorder: &Recorder, clip: Vec4) -> [F32; plane::FIRST_DISTANCE] {
        let guard = |side: usize| recorder.read::<F32>(Source::Viewport(6 + side as u8));
        array::from_fn(|plane| match plane {
            0 | 2 => clip[plane / 2].sub_product(guard(plane), clip[3]),
            1 | 3 => guard(plane).mul_sub(clip[3], clip[plane / 2]),
            8 => clip[2].sub_product(guard(4), clip[3]),
            4 | 6 => clip[3] + clip[plane / 2 - 2],
            5 | 7 | 9 => clip[3] - clip[plane / 2 - 2],
            _ => clip[3] - Self::NEAREST_W,
        })
    }

    pub(super) fn record_projection(recorder: &Recorder, clip: Vec4) -> [F32; 4] {
        let (word, inverse_w) = (|index: usize| recorder.read::<F32>(Source::Viewport(index as u8)), 1.0 / clip[3]);
        let [x, y, z] = array::from_fn(|axis| (clip[axis] * inverse_w).mul_add(word(axis), word(3 + axis)));
        let [low, high] = Self::GUARD_BAND.map(|limit| limit * SUBPIXELS);
        let snap = |coord: F32| coord.clamp(low, high).round_to_i32().cast();
        [snap(x), snap(y), z, inverse_w]
    }
}
