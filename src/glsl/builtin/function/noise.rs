//! Gradient noise in one to four dimensions: smooth, zero on average, and inside (-1, 1).

use crate::ir::{F32, I32};

/// Odd numbers with no pattern in their bits: one for each axis, and one to stir with.
const AXIS_FACTORS: [u32; 4] = [0x9e37_79b1, 0x85eb_ca77, 0xc2b2_ae3d, 0x27d4_eb2f];
const STIR: i32 = 0x2c1b_3c6d;
/// Brings the usual peaks past ±0.6, as the specification asks.
const GAIN: f32 = 3.0;

/// `len` unrelated values.
pub fn noise(point: &[F32], len: usize) -> Vec<F32> {
    let value = |component: usize| {
        // Noise is zero at each point of its lattice. The shift keeps those away from round numbers.
        let shifted: Vec<_> = point.iter().map(|&x| x + (0.37 + 0.17 * component as f32)).collect();
        let raw = blend(&shifted, I32::from(component as i32 + 1) * STIR, &[]) * GAIN;
        raw / (raw * raw + 1.0).sqrt()
    };
    (0..len).map(value).collect()
}

/// Interpolates along the axes that are left. `key` and `offsets` stand for the corner chosen on the earlier ones.
fn blend(point: &[F32], key: I32, offsets: &[F32]) -> F32 {
    let axis = offsets.len();
    let Some(&x) = point.get(axis) else { return slope(key, offsets) };
    let (cell, t) = (x.floor().to_i32(), x.fract());
    let side = |side: i32| {
        blend(point, key + (cell + side) * AXIS_FACTORS[axis] as i32, &[offsets, &[t - side as f32]].concat())
    };
    side(0).lerp(side(1), t * t * t * (t * (t * 6.0 - 15.0) + 10.0))
}

/// The height at `offsets` of a plane through the corner, whose gradient is the signed bytes of a hash.
fn slope(key: I32, offsets: &[F32]) -> F32 {
    let stir = |bits: I32| (bits ^ bits.unsigned_shr(15)) * STIR;
    let hash = stir(stir(key));
    let gradient = |axis: i32| ((hash << (8 * axis)) >> 24).to_f32() + 0.5;
    (0..).zip(offsets).fold(F32::from(0.0), |sum, (axis, &offset)| sum + gradient(axis) * offset) / 128.0
}
