//! Vectors of 32-bit lanes. A [`Kernel`] is written once over [`Vector`], and each instruction set gives the same bits.

#[cfg(target_arch = "aarch64")]
mod neon;
#[cfg(any(test, not(any(target_arch = "x86_64", target_arch = "aarch64"))))]
mod portable;
#[cfg(target_arch = "x86_64")]
mod x86;

pub const MAX_LANES: usize = 16;

/// Methods that start with `f` read the lanes as floats.
pub trait Vector: Copy {
    const LANES: usize;

    fn splat(bits: u32) -> Self;
    /// The same 16 bytes over and over.
    fn repeat(bytes: [u8; 16]) -> Self;

    /// Reads `LANES` items of `SIZE` bytes. One or two bytes are zero-extended. With three, each twelve bytes land at
    /// the start of sixteen.
    ///
    /// # Safety
    /// Those bytes must be readable.
    unsafe fn load<const SIZE: usize>(from: *const u8) -> Self;
    /// Undoes `load`.
    ///
    /// # Safety
    /// Those bytes must be writable.
    unsafe fn store<const SIZE: usize>(self, to: *mut u8);

    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    /// Counts are below 32.
    fn shl(self, count: Self) -> Self;
    fn shr(self, count: Self) -> Self;
    fn shr_signed(self, count: Self) -> Self;
    fn min_unsigned(self, other: Self) -> Self;
    fn min_signed(self, other: Self) -> Self;
    fn max_signed(self, other: Self) -> Self;
    /// Compares as signed.
    fn if_less(self, other: Self, then: Self, otherwise: Self) -> Self;

    fn fadd(self, other: Self) -> Self;
    fn fmul(self, other: Self) -> Self;
    /// These two give `other` for NaN.
    fn fmin(self, other: Self) -> Self;
    fn fmax(self, other: Self) -> Self;
    fn fdiv(self, divisor: &Divisor) -> Self;
    /// These two give integers, which must be in range.
    fn fround(self) -> Self;
    fn ftruncate(self) -> Self;
    fn fto_half(self) -> Self;
    fn signed_to_float(self) -> Self;
    fn half_to_float(self) -> Self;

    /// Picks bytes from within each sixteen. A pick of 128 gives zero.
    fn shuffle_bytes(self, picks: Self) -> Self;
    /// The even lanes of both, and the odd ones.
    fn unzip(self, other: Self) -> [Self; 2];
    /// Undoes `unzip`.
    fn zip(self, odd: Self) -> [Self; 2];
    /// Indices past the end give the last entry.
    fn look_up<const LEN: usize>(self, table: &[u32; LEN]) -> Self;

    #[inline(always)]
    fn float(value: f32) -> Self {
        Self::splat(value.to_bits())
    }

    /// NaN becomes `low`.
    #[inline(always)]
    fn flimit(self, low: f32, high: f32) -> Self {
        self.fmax(Self::float(low)).fmin(Self::float(high))
    }
}

/// One less than a power of two, up to 2^24. For integers no larger than it, the sum of their products with the two
/// parts of its reciprocal rounds as the quotient does.
#[derive(Clone, Copy, Default)]
pub struct Divisor {
    pub value: f32,
    reciprocal: [f32; 2],
}

impl Divisor {
    pub fn new(value: u32) -> Self {
        Self {
            value: value as f32,
            reciprocal: {
                let exact = 1.0 / f64::from(value);
                [exact as f32, (exact - f64::from(exact as f32)) as f32]
            },
        }
    }
}

/// Mark `run`, and all that it calls with vectors, `#[inline(always)]`: only inlined code gains the instructions.
pub trait Kernel {
    fn run<V: Vector>(self);
}

/// An instruction set that this processor has.
#[derive(Debug, Clone, Copy)]
pub struct Instructions(Set);

#[derive(Debug, Clone, Copy)]
enum Set {
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "aarch64")]
    Neon,
    /// An x86 processor without AVX2 takes the general path, which keeps the library smaller.
    #[cfg(any(test, not(any(target_arch = "x86_64", target_arch = "aarch64"))))]
    Portable,
}

impl Instructions {
    /// The fastest comes first.
    pub fn available() -> impl Iterator<Item = Self> {
        let sets = [
            #[cfg(target_arch = "x86_64")]
            crate::sys::cpu::InstructionSet::Avx512.is_usable().then_some(Set::Avx512),
            #[cfg(target_arch = "x86_64")]
            crate::sys::cpu::has_avx2().then_some(Set::Avx2),
            #[cfg(target_arch = "aarch64")]
            Some(Set::Neon),
            #[cfg(any(test, not(any(target_arch = "x86_64", target_arch = "aarch64"))))]
            Some(Set::Portable),
        ];
        sets.into_iter().flatten().map(Self)
    }

    #[inline(always)]
    pub fn run(self, kernel: impl Kernel) {
        match self.0 {
            // SAFETY: `available` found the instructions.
            #[cfg(target_arch = "x86_64")]
            Set::Avx512 => unsafe { x86::with_avx512(kernel) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Set::Avx2 => unsafe { x86::with_avx2(kernel) },
            #[cfg(target_arch = "aarch64")]
            Set::Neon => kernel.run::<neon::Neon>(),
            #[cfg(any(test, not(any(target_arch = "x86_64", target_arch = "aarch64"))))]
            Set::Portable => kernel.run::<portable::Lanes>(),
        }
    }
}
