//! The NEON form of each vector instruction. A vector is two registers, which most instructions treat alike.

use super::instructions::{Half, Lanes, Portable, Simd};
use bytemuck::{Pod, must_cast};
use std::arch::aarch64::*;

/// Every AArch64 processor has it.
#[derive(Clone, Copy)]
pub struct Neon;

#[inline(always)]
fn halves<T: Pod>(lanes: Lanes) -> [T; 2] {
    must_cast(lanes)
}

macro_rules! on_halves {
    ($($name:ident($($arg:ident),+) = $result:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $($arg: Lanes),+) -> Lanes {
            let half = |index: usize| {
                $(let $arg = halves($arg)[index];)+
                // SAFETY: the processor has NEON, and no memory is touched.
                unsafe { $result }
            };
            must_cast([half(0), half(1)])
        }
    )*};
}

/// These only name registers in another order.
macro_rules! as_portable {
    ($($name:ident($($arg:ident: $type:ty),+) -> $result:ty;)*) => {$(
        #[inline(always)]
        fn $name(self, $($arg: $type),+) -> $result {
            Portable.$name($($arg),+)
        }
    )*};
}

impl Simd for Neon {
    as_portable! {
        broadcast(value: i32) -> Lanes;
        join(high: Half, low: Half) -> Lanes;
        low_half(a: Lanes) -> Half;
        high_half(a: Lanes) -> Half;
        join_low_halves(a: Lanes, b: Lanes) -> Lanes;
        join_high_halves(a: Lanes, b: Lanes) -> Lanes;
    }

    on_halves! {
        add(a, b) = vaddq_s32(a, b);
        sub(a, b) = vsubq_s32(a, b);
        mul(a, b) = vmulq_s32(a, b);
        bitand(a, b) = vandq_s32(a, b);
        bitor(a, b) = vorrq_s32(a, b);
        bitxor(a, b) = veorq_s32(a, b);
        min(a, b) = vminq_s32(a, b);
        max(a, b) = vmaxq_s32(a, b);
        greater(a, b) = vcgtq_s32(a, b);
        // The instruction reads only the low byte of a count.
        shl(a, b) = vshlq_s32(a, vreinterpretq_s32_u32(vminq_u32(b, vdupq_n_u32(32))));
        shr(a, b) = vshlq_s32(a, vnegq_s32(vreinterpretq_s32_u32(vminq_u32(b, vdupq_n_u32(32)))));
        equal_bytes(a, b) = vceqq_u8(a, b);
        zip_low_bytes(a, b) = vzip1q_u8(a, b);
        zip_high_bytes(a, b) = vzip2q_u8(a, b);
        zip_low_words(a, b) = vzip1q_u32(a, b);
        zip_high_words(a, b) = vzip2q_u32(a, b);
        zip_low_pairs(a, b) = vzip1q_u64(a, b);
        zip_high_pairs(a, b) = vzip2q_u64(a, b);
        to_float(a) = vcvtq_f32_s32(a);
        truncate(a) = vbslq_s32(vcaltq_f32(a, vdupq_n_f32(2_147_483_648.0)), vcvtq_s32_f32(a), vdupq_n_s32(i32::MIN));
        float_add(a, b) = vaddq_f32(a, b);
        float_sub(a, b) = vsubq_f32(a, b);
        float_mul(a, b) = vmulq_f32(a, b);
        float_div(a, b) = vdivq_f32(a, b);
        float_sqrt(a) = vbslq_f32(vcltzq_f32(a), vdupq_n_f32(-f32::NAN), vsqrtq_f32(a));
        float_min(a, b) = vbslq_f32(vcltq_f32(a, b), a, b);
        float_max(a, b) = vbslq_f32(vcgtq_f32(a, b), a, b);
    }

    #[inline(always)]
    fn signs(self, a: Lanes) -> u32 {
        let ([low, high], bits) = (halves(a), must_cast([1u16, 2, 4, 8, 16, 32, 64, 128]));
        // SAFETY: as above.
        unsafe { vaddvq_u16(vandq_u16(vcltzq_s16(vuzp2q_s16(low, high)), bits)).into() }
    }

    /// Each byte that is negative gets a bit of its own, and three rounds of adding neighbours join eight.
    #[inline(always)]
    fn byte_signs(self, a: Lanes) -> u32 {
        let ([low, high], bits) = (halves(a), must_cast([[1u8, 2, 4, 8, 16, 32, 64, 128]; 2]));
        // SAFETY: as above.
        unsafe {
            let twos = vpaddq_u8(vandq_u8(vcltzq_s8(low), bits), vandq_u8(vcltzq_s8(high), bits));
            let fours = vpaddq_u8(twos, twos);
            vgetq_lane_u32::<0>(vreinterpretq_u32_u8(vpaddq_u8(fours, fours)))
        }
    }
}
