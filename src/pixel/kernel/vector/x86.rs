//! AVX2 and AVX-512. The two types are private, so they are used only under the two functions that need the features.

use super::{Divisor, Kernel, Vector};
use bytemuck::must_cast;
use std::arch::x86_64::*;
use std::mem::transmute;

#[target_feature(enable = "avx2,fma,f16c")]
pub fn with_avx2(kernel: impl Kernel) {
    kernel.run::<Avx2>()
}

#[target_feature(enable = "avx512f,avx512bw,avx512vl,avx2,fma,f16c")]
pub fn with_avx512(kernel: impl Kernel) {
    kernel.run::<Avx512>()
}

#[derive(Clone, Copy)]
struct Avx2(__m256i);

#[derive(Clone, Copy)]
struct Avx512(__m512i);

/// Methods that are one instruction, whatever types it gives its registers.
macro_rules! instructions {
    ($($name:ident($($other:ident)?) = $intrinsic:ident;)*) => {$(
        #[inline(always)]
        #[allow(clippy::useless_transmute, clippy::missing_transmute_annotations)]
        fn $name(self $(, $other: Self)?) -> Self {
            // SAFETY: the type implies the instruction, and any bits make a vector.
            unsafe { Self(transmute($intrinsic(transmute(self.0) $(, transmute($other.0))?))) }
        }
    )*};
}

/// Methods whose bodies use instructions that the type implies. They touch no memory but what they are given.
macro_rules! methods {
    ($($($word:ident)+ $(<const $generic:ident>)? ($($parameter:tt)*) $(-> $result:ty)? $body:block)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe)]
        $($word)+ $(<const $generic: usize>)? ($($parameter)*) $(-> $result)? {
            // SAFETY: see above; for pointers, the caller's promise.
            unsafe { $body }
        }
    )*};
}

impl Vector for Avx2 {
    const LANES: usize = 8;

    instructions! {
        and(other) = _mm256_and_si256;
        or(other) = _mm256_or_si256;
        add(other) = _mm256_add_epi32;
        sub(other) = _mm256_sub_epi32;
        shl(count) = _mm256_sllv_epi32;
        shr(count) = _mm256_srlv_epi32;
        shr_signed(count) = _mm256_srav_epi32;
        min_unsigned(other) = _mm256_min_epu32;
        min_signed(other) = _mm256_min_epi32;
        max_signed(other) = _mm256_max_epi32;
        fadd(other) = _mm256_add_ps;
        fmul(other) = _mm256_mul_ps;
        fmin(other) = _mm256_min_ps;
        fmax(other) = _mm256_max_ps;
        fround() = _mm256_cvtps_epi32;
        ftruncate() = _mm256_cvttps_epi32;
        signed_to_float() = _mm256_cvtepi32_ps;
        shuffle_bytes(picks) = _mm256_shuffle_epi8;
    }

    methods! {
        fn splat(bits: u32) -> Self {
            Self(_mm256_set1_epi32(bits as i32))
        }

        fn repeat(bytes: [u8; 16]) -> Self {
            Self(_mm256_broadcastsi128_si256(must_cast(bytes)))
        }

        unsafe fn load<const SIZE>(from: *const u8) -> Self {
            Self(match SIZE {
                1 => _mm256_cvtepu8_epi32(_mm_loadu_si64(from)),
                2 => _mm256_cvtepu16_epi32(_mm_loadu_si128(from.cast())),
                3 => {
                    let overlapping = _mm256_loadu2_m128i(from.add(8).cast(), from.cast());
                    _mm256_permutevar8x32_epi32(overlapping, _mm256_setr_epi32(0, 1, 2, 2, 5, 6, 7, 7))
                }
                _ => _mm256_loadu_si256(from.cast()),
            })
        }

        unsafe fn store<const SIZE>(self, to: *mut u8) {
            match SIZE {
                1 => _mm_storeu_si64(to, _mm_packus_epi16(self.shorts(), _mm_setzero_si128())),
                2 => _mm_storeu_si128(to.cast(), self.shorts()),
                3 => {
                    let joined = _mm256_permutevar8x32_epi32(self.0, _mm256_setr_epi32(0, 1, 2, 4, 5, 6, 6, 6));
                    _mm_storeu_si128(to.cast(), _mm256_castsi256_si128(joined));
                    _mm_storeu_si64(to.add(16), _mm256_extracti128_si256(joined, 1));
                }
                _ => _mm256_storeu_si256(to.cast(), self.0),
            }
        }

        fn if_less(self, other: Self, then: Self, otherwise: Self) -> Self {
            Self(_mm256_blendv_epi8(otherwise.0, then.0, _mm256_cmpgt_epi32(other.0, self.0)))
        }

        fn fdiv(self, divisor: &Divisor) -> Self {
            let ([high, low], value) = (divisor.reciprocal, _mm256_castsi256_ps(self.0));
            let correction = _mm256_mul_ps(value, _mm256_set1_ps(low));
            Self(_mm256_castps_si256(_mm256_fmadd_ps(value, _mm256_set1_ps(high), correction)))
        }

        fn fto_half(self) -> Self {
            Self(_mm256_cvtepu16_epi32(_mm256_cvtps_ph(_mm256_castsi256_ps(self.0), _MM_FROUND_TO_NEAREST_INT)))
        }

        fn half_to_float(self) -> Self {
            Self(_mm256_castps_si256(_mm256_cvtph_ps(self.shorts())))
        }

        fn unzip(self, other: Self) -> [Self; 2] {
            let (a, b) = (_mm256_castsi256_ps(self.0), _mm256_castsi256_ps(other.0));
            let (even, odd) = (_mm256_shuffle_ps(a, b, 0b10_00_10_00), _mm256_shuffle_ps(a, b, 0b11_01_11_01));
            [Self(_mm256_castps_si256(even)).swap_middle(), Self(_mm256_castps_si256(odd)).swap_middle()]
        }

        fn zip(self, odd: Self) -> [Self; 2] {
            let (even, odd) = (self.swap_middle().0, odd.swap_middle().0);
            [Self(_mm256_unpacklo_epi32(even, odd)), Self(_mm256_unpackhi_epi32(even, odd))]
        }

        fn look_up<const LEN>(self, table: &[u32; LEN]) -> Self {
            Self(_mm256_i32gather_epi32(table.as_ptr().cast(), self.min_unsigned(Self::splat(LEN as u32 - 1)).0, 4))
        }
    }
}

impl Avx2 {
    methods! {
        fn shorts(self) -> __m128i {
            _mm_packus_epi32(_mm256_castsi256_si128(self.0), _mm256_extracti128_si256(self.0, 1))
        }

        fn swap_middle(self) -> Self {
            Self(_mm256_permute4x64_epi64(self.0, 0b11_01_10_00))
        }
    }
}

const TWELVE_LANES: __mmask16 = 0x0fff;

impl Vector for Avx512 {
    const LANES: usize = 16;

    instructions! {
        and(other) = _mm512_and_si512;
        or(other) = _mm512_or_si512;
        add(other) = _mm512_add_epi32;
        sub(other) = _mm512_sub_epi32;
        shl(count) = _mm512_sllv_epi32;
        shr(count) = _mm512_srlv_epi32;
        shr_signed(count) = _mm512_srav_epi32;
        min_unsigned(other) = _mm512_min_epu32;
        min_signed(other) = _mm512_min_epi32;
        max_signed(other) = _mm512_max_epi32;
        fadd(other) = _mm512_add_ps;
        fmul(other) = _mm512_mul_ps;
        fmin(other) = _mm512_min_ps;
        fmax(other) = _mm512_max_ps;
        fround() = _mm512_cvtps_epi32;
        ftruncate() = _mm512_cvttps_epi32;
        signed_to_float() = _mm512_cvtepi32_ps;
        shuffle_bytes(picks) = _mm512_shuffle_epi8;
    }

    methods! {
        fn splat(bits: u32) -> Self {
            Self(_mm512_set1_epi32(bits as i32))
        }

        fn repeat(bytes: [u8; 16]) -> Self {
            Self(_mm512_broadcast_i32x4(must_cast(bytes)))
        }

        unsafe fn load<const SIZE>(from: *const u8) -> Self {
            match SIZE {
                1 => Self(_mm512_cvtepu8_epi32(_mm_loadu_si128(from.cast()))),
                2 => Self(_mm512_cvtepu16_epi32(_mm256_loadu_si256(from.cast()))),
                3 => {
                    let joined = Self(_mm512_maskz_loadu_epi32(TWELVE_LANES, from.cast()));
                    joined.pick(joined, [0, 1, 2, 2, 3, 4, 5, 5, 6, 7, 8, 8, 9, 10, 11, 11])
                }
                _ => Self(_mm512_loadu_si512(from.cast())),
            }
        }

        unsafe fn store<const SIZE>(self, to: *mut u8) {
            match SIZE {
                1 => _mm_storeu_si128(to.cast(), _mm512_cvtepi32_epi8(self.0)),
                2 => _mm256_storeu_si256(to.cast(), _mm512_cvtepi32_epi16(self.0)),
                3 => {
                    let joined = self.pick(self, [0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0]);
                    _mm512_mask_storeu_epi32(to.cast(), TWELVE_LANES, joined.0)
                }
                _ => _mm512_storeu_si512(to.cast(), self.0),
            }
        }

        fn if_less(self, other: Self, then: Self, otherwise: Self) -> Self {
            Self(_mm512_mask_blend_epi32(_mm512_cmplt_epi32_mask(self.0, other.0), otherwise.0, then.0))
        }

        fn fdiv(self, divisor: &Divisor) -> Self {
            let ([high, low], value) = (divisor.reciprocal, _mm512_castsi512_ps(self.0));
            let correction = _mm512_mul_ps(value, _mm512_set1_ps(low));
            Self(_mm512_castps_si512(_mm512_fmadd_ps(value, _mm512_set1_ps(high), correction)))
        }

        fn fto_half(self) -> Self {
            Self(_mm512_cvtepu16_epi32(_mm512_cvtps_ph(_mm512_castsi512_ps(self.0), _MM_FROUND_NO_EXC)))
        }

        fn half_to_float(self) -> Self {
            Self(_mm512_castps_si512(_mm512_cvtph_ps(_mm512_cvtepi32_epi16(self.0))))
        }

        fn unzip(self, other: Self) -> [Self; 2] {
            [
                self.pick(other, [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]),
                self.pick(other, [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31]),
            ]
        }

        fn zip(self, odd: Self) -> [Self; 2] {
            [
                self.pick(odd, [0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23]),
                self.pick(odd, [8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31]),
            ]
        }

        fn look_up<const LEN>(self, table: &[u32; LEN]) -> Self {
            let index = self.min_unsigned(Self::splat(LEN as u32 - 1));
            if LEN != 256 {
                return Self(_mm512_i32gather_epi32(index.0, table.as_ptr().cast(), 4));
            }
            // For so small a table, eight permutations are several times faster than a gather.
            let mut found = index;
            for first in [224, 192, 160, 128, 96, 64, 32, 0] {
                let part = table.as_ptr().add(first).cast::<__m512i>();
                let entries = _mm512_permutex2var_epi32(part.read_unaligned(), index.0, part.add(1).read_unaligned());
                found = index.if_less(Self::splat(first as u32 + 32), Self(entries), found);
            }
            found
        }
    }
}

impl Avx512 {
    methods! {
        fn pick(self, other: Self, lanes: [u32; 16]) -> Self {
            Self(_mm512_permutex2var_epi32(self.0, _mm512_loadu_si512(lanes.as_ptr().cast()), other.0))
        }
    }
}
