//! The arithmetic of [`codec`](crate::pixel::codec), for a vector of one field.

use super::layout::{Coding, Slot};
use crate::pixel::codec::small_float::{F32_INFINITY, F32_MANTISSA_BITS, REBIAS, SHARED_EXPONENT_OFFSET};
use crate::pixel::codec::{DEPTH_PLANE, srgb};
use crate::pixel::kernel::vector::Vector;

const ALPHA_PLANE: usize = 3;
const MAGNITUDE: u32 = 0x7fff_ffff;
const LARGEST_HALF: f32 = 65504.0;
const LARGEST_SHARED: f32 = 65408.0;
/// As a float's exponent, one step of a mantissa under a shared exponent of zero.
const SHARED_STEP_EXPONENT: u32 = REBIAS - 9;

#[inline(always)]
pub fn decode<V: Vector>(coding: Coding, slot: &Slot, word: V) -> V {
    let bits = word.shr(V::splat(slot.below)).and(V::splat(slot.mask));
    let signed = word.shl(V::splat(slot.spare - slot.below)).shr_signed(V::splat(slot.spare));
    match coding {
        Coding::ClampedDepth if slot.plane == DEPTH_PLANE => bits.flimit(0.0, 1.0),
        Coding::Bits | Coding::ClampedDepth => bits,
        Coding::SignedBits => signed,
        Coding::Srgb if slot.plane != ALPHA_PLANE => bits.look_up::<256>(bytemuck::must_cast_ref(&srgb::TO_LINEAR)),
        Coding::Unorm | Coding::Srgb => bits.signed_to_float().fdiv(&slot.divisor),
        Coding::Snorm => signed.signed_to_float().fdiv(&slot.divisor).fmax(V::float(-1.0)),
        Coding::Half => bits.half_to_float(),
        Coding::UnsignedFloat => bits.shl(V::splat(15 - slot.bits)).half_to_float(),
        Coding::SharedExponent => {
            let exponent = word.shr(V::splat(SHARED_EXPONENT_OFFSET)).add(V::splat(SHARED_STEP_EXPONENT));
            bits.signed_to_float().fmul(exponent.shl(V::splat(F32_MANTISSA_BITS)))
        }
    }
}

/// The field in its place. `exponent` matters to [`Coding::SharedExponent`] alone.
#[inline(always)]
pub fn encode<V: Vector>(coding: Coding, slot: &Slot, value: V, exponent: V) -> V {
    let (mask, one) = (V::splat(slot.mask), V::float(slot.divisor.value));
    let (magnitude, infinity) = (value.and(V::splat(MAGNITUDE)), V::splat(F32_INFINITY));
    let bits = match coding {
        Coding::Bits | Coding::ClampedDepth => value.min_unsigned(V::splat(slot.greatest)),
        Coding::SignedBits => {
            let greatest = V::splat(slot.greatest.min(i32::MAX as u32));
            value.max_signed(V::splat(slot.least as u32)).min_signed(greatest).and(mask)
        }
        Coding::Srgb if slot.plane != ALPHA_PLANE => {
            let place = value.flimit(srgb::SMALLEST, 1.0).sub(V::float(srgb::SMALLEST));
            let entry = place.shr(V::splat(16)).look_up(&srgb::FROM_LINEAR);
            entry.add(place.and(V::splat(0xffff))).shr(V::splat(16))
        }
        Coding::Unorm | Coding::Srgb => value.flimit(0.0, 1.0).fmul(one).fround(),
        Coding::Snorm => infinity.if_less(magnitude, V::splat(0), value).flimit(-1.0, 1.0).fmul(one).fround().and(mask),
        Coding::Half => magnitude.if_less(infinity, value.flimit(-LARGEST_HALF, LARGEST_HALF), value).fto_half(),
        Coding::UnsignedFloat => {
            let mantissa_bits = slot.bits - 5;
            let finite = to_unsigned_float(value, mantissa_bits);
            let number = value.if_less(infinity, finite, V::splat(31 << mantissa_bits));
            infinity.if_less(magnitude, V::splat(63 << (mantissa_bits - 1)), number)
        }
        Coding::SharedExponent => {
            let mantissa = shared_mantissa(value.flimit(0.0, LARGEST_SHARED), exponent);
            return mantissa.shl(V::splat(slot.below)).or(exponent.shl(V::splat(SHARED_EXPONENT_OFFSET)));
        }
    };
    bits.shl(V::splat(slot.below))
}

/// Adding a power of two whose last place is that of the result leaves the rounded mantissa in the sum's low bits.
#[inline(always)]
fn to_unsigned_float<V: Vector>(value: V, mantissa_bits: u32) -> V {
    let dropped = F32_MANTISSA_BITS - mantissa_bits;
    let value = value.flimit(0.0, f32::from_bits(65536.0_f32.to_bits() - (1 << dropped)));
    let least_normal = V::splat((REBIAS + 1) << F32_MANTISSA_BITS);
    let exponent = value.and(V::splat(F32_INFINITY)).max_signed(least_normal);
    let shifter = exponent.add(V::splat(dropped << F32_MANTISSA_BITS));
    value.fadd(shifter).sub(shifter).add(exponent.sub(least_normal).shr(V::splat(dropped)))
}

#[inline(always)]
pub fn shared_exponent<V: Vector>([red, green, blue]: [V; 3]) -> V {
    let largest = blue.fmax(green.fmax(red.fmax(V::splat(0)))).fmin(V::float(LARGEST_SHARED));
    let estimate = largest.shr(V::splat(F32_MANTISSA_BITS)).sub(V::splat(REBIAS - 1)).max_signed(V::splat(0));
    estimate.add(shared_mantissa(largest, estimate).shr(V::splat(9)))
}

/// Counts half steps, so that ties round up with no inexact sum.
#[inline(always)]
fn shared_mantissa<V: Vector>(value: V, exponent: V) -> V {
    let half_steps_in_one = V::splat(255 - SHARED_STEP_EXPONENT).sub(exponent).shl(V::splat(F32_MANTISSA_BITS));
    value.fmul(half_steps_in_one).ftruncate().add(V::splat(1)).shr(V::splat(1))
}
