//! Each vector instruction, with its AVX2 form and its portable one. They and NEON's give the same bits.

use super::Ints;
use bytemuck::must_cast;
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;
use std::array::from_fn;

pub type Lanes = [i32; 8];
/// The lanes of one half of a vector.
pub type Half = [i32; 4];

#[derive(Clone, Copy)]
pub struct Portable;

/// Use it within `cpu::vectorized`, where its methods can be inlined.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
pub struct Avx2(());

#[cfg(target_arch = "x86_64")]
impl Avx2 {
    #[inline]
    pub fn detect() -> Option<Self> {
        crate::sys::cpu::has_avx2().then_some(Self(()))
    }
}

macro_rules! instructions {
    ($($(#[$doc:meta])* $name:ident($($arg:ident: $type:ty),*) -> $result:ty = $intrinsic:expr, $portable:expr;)*) => {
        /// An instruction set. Having a value of the type shows that the processor has it. Integers wrap.
        pub trait Simd: Copy {
            $($(#[$doc])* fn $name(self, $($arg: $type),*) -> $result;)*

            #[inline(always)]
            fn ints(self, lanes: Lanes) -> Ints<Self> {
                Ints(lanes, self)
            }

            #[inline(always)]
            fn splat(self, value: i32) -> Ints<Self> {
                self.ints(self.broadcast(value))
            }
        }

        impl Simd for Portable {$(
            // Few processors take this way, and in line it would make the library a twentieth larger.
            #[cfg_attr(target_arch = "x86_64", inline(never))]
            #[cfg_attr(not(target_arch = "x86_64"), inline)]
            fn $name(self, $($arg: $type),*) -> $result {
                $portable
            }
        )*}

        #[cfg(target_arch = "x86_64")]
        impl Simd for Avx2 {$(
            #[inline(always)]
            fn $name(self, $($arg: $type),*) -> $result {
                // SAFETY: `self` shows that the processor has AVX2.
                must_cast(unsafe { $intrinsic($(must_cast($arg)),*) })
            }
        )*}

        #[test]
        fn both_forms_agree() {
            let rng = &mut fastrand::Rng::with_seed(1);
            for _ in 0..500 {$({
                $(let $arg: $type = interesting(rng);)*
                let best = super::with_simd!(|best| best.$name($($arg),*));
                assert_eq!(Portable.$name($($arg),*), best, "{}{:?}", stringify!($name), ($($arg,)*));
            })*}
        }
    };
}

instructions! {
    broadcast(value: i32) -> Lanes = _mm256_set1_epi32, [value; _];
    join(high: Half, low: Half) -> Lanes = _mm256_set_m128i, must_cast([low, high]);
    low_half(a: Lanes) -> Half = _mm256_castsi256_si128, from_fn(|lane| a[lane]);
    high_half(a: Lanes) -> Half = _mm256_extracti128_si256::<1>, from_fn(|lane| a[4 + lane]);
    join_low_halves(a: Lanes, b: Lanes) -> Lanes = _mm256_permute2x128_si256::<0x20>,
        from_fn(|lane| [a, b][lane / 4][lane % 4]);
    join_high_halves(a: Lanes, b: Lanes) -> Lanes = _mm256_permute2x128_si256::<0x31>,
        from_fn(|lane| [a, b][lane / 4][4 + lane % 4]);
    add(a: Lanes, b: Lanes) -> Lanes = _mm256_add_epi32, ints(a, b, i32::wrapping_add);
    sub(a: Lanes, b: Lanes) -> Lanes = _mm256_sub_epi32, ints(a, b, i32::wrapping_sub);
    mul(a: Lanes, b: Lanes) -> Lanes = _mm256_mullo_epi32, ints(a, b, i32::wrapping_mul);
    bitand(a: Lanes, b: Lanes) -> Lanes = _mm256_and_si256, ints(a, b, |a, b| a & b);
    bitor(a: Lanes, b: Lanes) -> Lanes = _mm256_or_si256, ints(a, b, |a, b| a | b);
    bitxor(a: Lanes, b: Lanes) -> Lanes = _mm256_xor_si256, ints(a, b, |a, b| a ^ b);
    min(a: Lanes, b: Lanes) -> Lanes = _mm256_min_epi32, ints(a, b, i32::min);
    max(a: Lanes, b: Lanes) -> Lanes = _mm256_max_epi32, ints(a, b, i32::max);
    greater(a: Lanes, b: Lanes) -> Lanes = _mm256_cmpgt_epi32, ints(a, b, |a, b| -i32::from(a > b));
    /// A count outside 0 to 31 shifts everything out.
    shl(a: Lanes, b: Lanes) -> Lanes = _mm256_sllv_epi32, ints(a, b, |a, b| a.unbounded_shl(b as u32));
    shr(a: Lanes, b: Lanes) -> Lanes = _mm256_srav_epi32, ints(a, b, |a, b| a.unbounded_shr(b as u32));
    /// Bit `i` is set where lane `i` is negative.
    signs(a: Lanes) -> u32 = _mm256_movemask_ps, (0..8).map(|lane| u32::from(a[lane] < 0) << lane).sum();
    equal_bytes(a: Lanes, b: Lanes) -> Lanes = _mm256_cmpeq_epi8,
        must_cast(from_fn::<i8, 32, _>(|at| -i8::from(bytes(a)[at] == bytes(b)[at])));
    byte_signs(a: Lanes) -> u32 = _mm256_movemask_epi8, (0..32).map(|at| u32::from(bytes(a)[at] >> 7) << at).sum();

    zip_low_bytes(a: Lanes, b: Lanes) -> Lanes = _mm256_unpacklo_epi8, zip::<1>(a, b, 0);
    zip_high_bytes(a: Lanes, b: Lanes) -> Lanes = _mm256_unpackhi_epi8, zip::<1>(a, b, 8);
    zip_low_words(a: Lanes, b: Lanes) -> Lanes = _mm256_unpacklo_epi32, zip::<4>(a, b, 0);
    zip_high_words(a: Lanes, b: Lanes) -> Lanes = _mm256_unpackhi_epi32, zip::<4>(a, b, 8);
    zip_low_pairs(a: Lanes, b: Lanes) -> Lanes = _mm256_unpacklo_epi64, zip::<8>(a, b, 0);
    zip_high_pairs(a: Lanes, b: Lanes) -> Lanes = _mm256_unpackhi_epi64, zip::<8>(a, b, 8);

    to_float(a: Lanes) -> Lanes = _mm256_cvtepi32_ps, must_cast(a.map(|a| a as f32));
    /// Out of range gives `i32::MIN`.
    truncate(a: Lanes) -> Lanes = _mm256_cvttps_epi32,
        must_cast::<_, [f32; 8]>(a).map(|a| if a.abs() < 2_147_483_648.0 { a as i32 } else { i32::MIN });
    float_add(a: Lanes, b: Lanes) -> Lanes = _mm256_add_ps, floats(a, b, |a, b| a + b);
    float_sub(a: Lanes, b: Lanes) -> Lanes = _mm256_sub_ps, floats(a, b, |a, b| a - b);
    float_mul(a: Lanes, b: Lanes) -> Lanes = _mm256_mul_ps, floats(a, b, |a, b| a * b);
    float_div(a: Lanes, b: Lanes) -> Lanes = _mm256_div_ps, floats(a, b, |a, b| a / b);
    float_sqrt(a: Lanes) -> Lanes = _mm256_sqrt_ps, floats(a, a, |a, _| if a < 0.0 { -f32::NAN } else { a.sqrt() });
    float_min(a: Lanes, b: Lanes) -> Lanes = _mm256_min_ps, floats(a, b, |a, b| if a < b { a } else { b });
    float_max(a: Lanes, b: Lanes) -> Lanes = _mm256_max_ps, floats(a, b, |a, b| if a > b { a } else { b });
}

fn ints(a: Lanes, b: Lanes, operation: impl Fn(i32, i32) -> i32) -> Lanes {
    from_fn(|lane| operation(a[lane], b[lane]))
}

fn floats(a: Lanes, b: Lanes, operation: impl Fn(f32, f32) -> f32) -> Lanes {
    ints(a, b, |a, b| must_cast(operation(must_cast(a), must_cast(b))))
}

fn bytes(lanes: Lanes) -> [u8; 32] {
    must_cast(lanes)
}

/// Within each half, alternates pieces of `SIZE` bytes from `a` and `b`, starting at byte `first`.
fn zip<const SIZE: usize>(a: Lanes, b: Lanes, first: usize) -> Lanes {
    let byte = |at: usize| bytes([a, b][at / SIZE % 2])[at / 16 * 16 + first + at % 16 / (2 * SIZE) * SIZE + at % SIZE];
    must_cast(from_fn::<u8, 32, _>(byte))
}

/// Small integers, and floats both in and out of the range of integers. None is a NaN, whose bits may differ.
#[cfg(test)]
fn interesting<T: bytemuck::Pod>(rng: &mut fastrand::Rng) -> T {
    let words: Lanes = from_fn(|_| match rng.u8(0..3) {
        0 => rng.i32(1..40),
        1 => must_cast((rng.f32() - 0.5) * 1e10),
        _ => must_cast(rng.f32() * 200.0 - 100.0),
    });
    bytemuck::pod_read_unaligned(&bytes(words)[..size_of::<T>()])
}
