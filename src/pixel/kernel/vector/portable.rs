//! Four lanes in plain Rust, which the compiler turns into whatever vectors the target has.

use super::{Divisor, Vector};
use bytemuck::must_cast;
use half::f16;
use std::array::from_fn;

#[derive(Clone, Copy)]
pub struct Lanes([u32; 4]);

/// Methods that work on each lane alone, with the type that they read it as.
macro_rules! lanewise {
    ($($name:ident: $type:ty, |$first:ident $(, $other:ident)*| $result:expr;)*) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)*) -> Self {
            Self(from_fn(|lane| {
                let $first: $type = must_cast(self.0[lane]);
                $(let $other: $type = must_cast($other.0[lane]);)*
                must_cast($result)
            }))
        }
    )*};
}

impl Vector for Lanes {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(bits: u32) -> Self {
        Self([bits; 4])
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
        match SIZE {
            1 => Self(from_fn(|lane| bytes[lane].into())),
            2 => Self(from_fn(|lane| must_cast::<_, [u16; 8]>(bytes)[lane].into())),
            _ => Self::repeat(bytes),
        }
    }

    #[inline(always)]
    unsafe fn store<const SIZE: usize>(self, to: *mut u8) {
        let bytes: [u8; 16] = must_cast(self.0);
        let packed = if SIZE < 3 { from_fn(|at| bytes[at / SIZE % 4 * 4 + at % SIZE]) } else { bytes };
        // SAFETY: the caller's promise.
        unsafe { to.copy_from(packed.as_ptr(), 4 * SIZE) };
    }

    lanewise! {
        and: u32, |a, b| a & b;
        or: u32, |a, b| a | b;
        add: u32, |a, b| a.wrapping_add(b);
        sub: u32, |a, b| a.wrapping_sub(b);
        shl: u32, |a, count| a << count;
        shr: u32, |a, count| a >> count;
        shr_signed: i32, |a, count| a >> count;
        min_unsigned: u32, |a, b| a.min(b);
        min_signed: i32, |a, b| a.min(b);
        max_signed: i32, |a, b| a.max(b);
        if_less: i32, |a, b, then, otherwise| if a < b { then } else { otherwise };
        fadd: f32, |a, b| a + b;
        fmul: f32, |a, b| a * b;
        fmin: f32, |a, b| if a < b { a } else { b };
        fmax: f32, |a, b| if a > b { a } else { b };
        fround: f32, |a| a.round_ties_even() as i32;
        ftruncate: f32, |a| a as i32;
        fto_half: f32, |a| u32::from(f16::from_f32(a).to_bits());
        signed_to_float: i32, |a| a as f32;
        half_to_float: u32, |a| f16::from_bits(a as u16).to_f32();
    }

    #[inline(always)]
    fn fdiv(self, divisor: &Divisor) -> Self {
        Self(self.0.map(|lane| (f32::from_bits(lane) / divisor.value).to_bits()))
    }

    #[inline(always)]
    fn shuffle_bytes(self, picks: Self) -> Self {
        let [bytes, picks]: [[u8; 16]; 2] = must_cast([self.0, picks.0]);
        Self::repeat(picks.map(|pick| bytes.get(usize::from(pick)).copied().unwrap_or(0)))
    }

    #[inline(always)]
    fn unzip(self, Self(b): Self) -> [Self; 2] {
        [0, 1].map(|first| Self([self.0[first], self.0[first + 2], b[first], b[first + 2]]))
    }

    #[inline(always)]
    fn zip(self, Self(odd): Self) -> [Self; 2] {
        [0, 2].map(|first| Self([self.0[first], odd[first], self.0[first + 1], odd[first + 1]]))
    }

    #[inline(always)]
    fn look_up<const LEN: usize>(self, table: &[u32; LEN]) -> Self {
        Self(self.0.map(|index| table[(index as usize).min(LEN - 1)]))
    }
}
