//! The vector operations that the compiler does not reliably find by itself in array code.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;
use std::array::from_fn;

pub type Ints = [i32; 8];

/// Where each lane's pixel is in its block.
pub const LANE_X: Ints = [0, 1, 2, 3, 0, 1, 2, 3];
pub const LANE_Y: Ints = [0, 0, 0, 0, 1, 1, 1, 1];

/// An instruction set. Having a value of the type shows that the processor has it. Arithmetic wraps.
pub trait Simd: Copy {
    fn splat(self, value: i32) -> Ints;
    fn add(self, a: Ints, b: Ints) -> Ints;
    fn mul(self, a: Ints, b: Ints) -> Ints;
    fn or(self, a: Ints, b: Ints) -> Ints;
    /// Bit `i` is set where lane `i` is negative.
    fn signs(self, lanes: Ints) -> u32;
}

#[derive(Clone, Copy)]
pub struct Portable;

impl Simd for Portable {
    #[inline(always)]
    fn splat(self, value: i32) -> Ints {
        [value; _]
    }

    #[inline(always)]
    fn add(self, a: Ints, b: Ints) -> Ints {
        from_fn(|lane| a[lane].wrapping_add(b[lane]))
    }

    #[inline(always)]
    fn mul(self, a: Ints, b: Ints) -> Ints {
        from_fn(|lane| a[lane].wrapping_mul(b[lane]))
    }

    #[inline(always)]
    fn or(self, a: Ints, b: Ints) -> Ints {
        from_fn(|lane| a[lane] | b[lane])
    }

    #[inline(always)]
    fn signs(self, lanes: Ints) -> u32 {
        (0..8).map(|lane| u32::from(lanes[lane] < 0) << lane).sum()
    }
}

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

#[cfg(target_arch = "x86_64")]
macro_rules! avx2 {
    ($($name:ident($($arg:ident: $type:ty),*) -> $result:ty = $intrinsic:ident;)*) => {
        impl Simd for Avx2 {$(
            #[inline(always)]
            fn $name(self, $($arg: $type),*) -> $result {
                // SAFETY: `self` shows that the processor has AVX2.
                bytemuck::must_cast(unsafe { $intrinsic($(bytemuck::must_cast($arg)),*) })
            }
        )*}
    };
}

#[cfg(target_arch = "x86_64")]
avx2! {
    splat(value: i32) -> Ints = _mm256_set1_epi32;
    add(a: Ints, b: Ints) -> Ints = _mm256_add_epi32;
    mul(a: Ints, b: Ints) -> Ints = _mm256_mullo_epi32;
    or(a: Ints, b: Ints) -> Ints = _mm256_or_si256;
    signs(lanes: Ints) -> u32 = _mm256_movemask_ps;
}

/// `with_simd!(|simd| body)` compiles the body for each instruction set, and runs the best.
macro_rules! with_simd {
    (|$simd:ident| $body:expr) => {{
        #[cfg(target_arch = "x86_64")]
        let best = $crate::render::simd::Avx2::detect();
        #[cfg(not(target_arch = "x86_64"))]
        let best = None::<$crate::render::simd::Portable>;
        match (best, $crate::render::simd::Portable) {
            (Some($simd), _) => $crate::sys::cpu::vectorized(
                #[inline(always)]
                || $body,
            ),
            (None, $simd) => $body,
        }
    }};
}
pub(super) use with_simd;

/// Asks for a cache line that will be needed soon.
#[inline(always)]
pub fn prefetch<T>(_address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults.
    unsafe {
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
}

#[inline(always)]
pub fn transpose(rows: [[u32; 4]; 4]) -> [[u32; 4]; 4] {
    #[cfg(target_arch = "x86_64")]
    {
        let [mut a, mut b, mut c, mut d]: [__m128; 4] = bytemuck::must_cast(rows);
        // SAFETY: every x86-64 processor has SSE.
        unsafe { _MM_TRANSPOSE4_PS(&mut a, &mut b, &mut c, &mut d) };
        bytemuck::must_cast([a, b, c, d])
    }
    #[cfg(not(target_arch = "x86_64"))]
    from_fn(|column| rows.map(|row| row[column]))
}
