//! NEON, which every AArch64 processor has.

use super::{Divisor, Vector};
use bytemuck::must_cast;
use std::arch::aarch64::*;
use std::arch::asm;

#[derive(Clone, Copy)]
pub struct Neon(uint32x4_t);

/// Methods whose arguments and result may be any kind of vector.
macro_rules! methods {
    ($($name:ident: |$first:ident $(, $other:ident)*| $result:expr;)*) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)*) -> Self {
            let $first = must_cast(self.0);
            $(let $other = must_cast($other.0);)*
            // SAFETY: the processor has NEON, and no memory is touched.
            Self(must_cast(unsafe { $result }))
        }
    )*};
}

/// Rust has no stable intrinsics for half floats.
macro_rules! convert {
    ($instruction:literal, $from:expr => $to:ty) => {{
        let result: $to;
        asm!($instruction, lateout(vreg) result, in(vreg) $from, options(pure, nomem, nostack));
        result
    }};
}

impl Vector for Neon {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(bits: u32) -> Self {
        Self(must_cast([bits; 4]))
    }

    #[inline(always)]
    fn repeat(bytes: [u8; 16]) -> Self {
        Self(must_cast(bytes))
    }

    #[inline(always)]
    unsafe fn load<const SIZE: usize>(from: *const u8) -> Self {
        let mut bytes = [0; 16];
        // SAFETY: the caller's promise.
        unsafe { from.copy_to(bytes.as_mut_ptr(), 4 * SIZE) };
        let spread = std::array::from_fn(|at| if at % 4 < SIZE { (at / 4 * SIZE + at % 4) as u8 } else { 128 });
        if SIZE < 3 { Self::repeat(bytes).shuffle_bytes(Self::repeat(spread)) } else { Self::repeat(bytes) }
    }

    #[inline(always)]
    unsafe fn store<const SIZE: usize>(self, to: *mut u8) {
        let together = std::array::from_fn(|at| (at / SIZE % 4 * 4 + at % SIZE) as u8);
        let bytes: [u8; 16] = must_cast(if SIZE < 3 { self.shuffle_bytes(Self::repeat(together)) } else { self }.0);
        // SAFETY: the caller's promise.
        unsafe { to.copy_from(bytes.as_ptr(), 4 * SIZE) };
    }

    methods! {
        and: |a, b| vandq_u32(a, b);
        or: |a, b| vorrq_u32(a, b);
        add: |a, b| vaddq_u32(a, b);
        sub: |a, b| vsubq_u32(a, b);
        shl: |a, count| vshlq_u32(a, count);
        shr: |a, count| vshlq_u32(a, vnegq_s32(count));
        shr_signed: |a, count| vshlq_s32(a, vnegq_s32(count));
        min_unsigned: |a, b| vminq_u32(a, b);
        min_signed: |a, b| vminq_s32(a, b);
        max_signed: |a, b| vmaxq_s32(a, b);
        if_less: |a, b, then, otherwise| vbslq_u32(vcltq_s32(a, b), then, otherwise);
        fadd: |a, b| vaddq_f32(a, b);
        fmul: |a, b| vmulq_f32(a, b);
        fmin: |a, b| vbslq_f32(vcltq_f32(a, b), a, b);
        fmax: |a, b| vbslq_f32(vcgtq_f32(a, b), a, b);
        fround: |a| vcvtnq_s32_f32(a);
        ftruncate: |a| vcvtq_s32_f32(a);
        fto_half: |a| vmovl_u16(convert!("fcvtn {0:v}.4h, {1:v}.4s", vreinterpretq_f32_u32(a) => uint16x4_t));
        signed_to_float: |a| vcvtq_f32_s32(a);
        half_to_float: |a| convert!("fcvtl {0:v}.4s, {1:v}.4h", vmovn_u32(a) => float32x4_t);
        shuffle_bytes: |bytes, picks| vqtbl1q_u8(bytes, picks);
    }

    #[inline(always)]
    fn fdiv(self, divisor: &Divisor) -> Self {
        let (lanes, [leading, rest]) = (must_cast(self.0), divisor.reciprocal);
        // SAFETY: as for the methods above.
        Self(must_cast(unsafe { vfmaq_n_f32(vmulq_n_f32(lanes, rest), lanes, leading) }))
    }

    #[inline(always)]
    fn unzip(self, other: Self) -> [Self; 2] {
        // SAFETY: as for the methods above.
        unsafe { [Self(vuzp1q_u32(self.0, other.0)), Self(vuzp2q_u32(self.0, other.0))] }
    }

    #[inline(always)]
    fn zip(self, odd: Self) -> [Self; 2] {
        // SAFETY: as for the methods above.
        unsafe { [Self(vzip1q_u32(self.0, odd.0)), Self(vzip2q_u32(self.0, odd.0))] }
    }

    #[inline(always)]
    fn look_up<const LEN: usize>(self, table: &[u32; LEN]) -> Self {
        let indices: [u32; 4] = must_cast(self.0);
        Self(must_cast(indices.map(|index| table[(index as usize).min(LEN - 1)])))
    }
}
