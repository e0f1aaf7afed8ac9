//! Vector types with the usual operators.

use super::instructions::{Half, Lanes, Simd};
use std::ops;

#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct Ints<S>(pub Lanes, pub(super) S);

#[derive(Clone, Copy)]
pub struct Floats<S>(Ints<S>);

macro_rules! operators {
    ($type:ident($scalar:ty) { $($trait:ident::$method:ident = $instruction:ident),* }) => {$(
        impl<S: Simd> ops::$trait for $type<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let (Ints(a, simd), Ints(b, _)) = (self.bits(), other.bits());
                Self::from_bits(simd.ints(simd.$instruction(a, b)))
            }
        }

        impl<S: Simd> ops::$trait<$scalar> for $type<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: $scalar) -> Self {
                ops::$trait::$method(self, Self::from_bits(self.bits().1.splat(bytemuck::must_cast(other))))
            }
        }
    )*};
}

operators!(Ints(i32) {
    Add::add = add, Sub::sub = sub, Mul::mul = mul,
    BitAnd::bitand = bitand, BitOr::bitor = bitor, BitXor::bitxor = bitxor, Shl::shl = shl, Shr::shr = shr
});
operators!(Floats(f32) { Add::add = float_add, Sub::sub = float_sub, Mul::mul = float_mul, Div::div = float_div });

macro_rules! methods {
    ($type:ident { $($(#[$doc:meta])* $method:ident = $instruction:ident;)* }) => {
        impl<S: Simd> $type<S> {$(
            $(#[$doc])*
            #[inline(always)]
            pub fn $method(self, other: Self) -> Self {
                let (Ints(a, simd), Ints(b, _)) = (self.bits(), other.bits());
                Self::from_bits(simd.ints(simd.$instruction(a, b)))
            }
        )*}
    };
}

methods!(Ints {
    min = min;
    max = max;
    /// All ones where true.
    greater = greater;
    zip_low_bytes = zip_low_bytes;
    zip_high_bytes = zip_high_bytes;
});

methods!(Floats {
    min = float_min;
    max = float_max;
});

impl<S: Simd> Ints<S> {
    #[inline(always)]
    fn bits(self) -> Self {
        self
    }

    #[inline(always)]
    fn from_bits(bits: Self) -> Self {
        bits
    }

    #[inline(always)]
    pub fn to_floats(self) -> Floats<S> {
        Floats(self.1.ints(self.1.to_float(self.0)))
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self.max(self.1.splat(0) - self)
    }

    /// Each lane of `self` must be all ones or zero.
    #[inline(always)]
    pub fn select(self, if_set: Self, otherwise: Self) -> Self {
        otherwise ^ (self & (if_set ^ otherwise))
    }

    /// All ones in the negative lanes.
    #[inline(always)]
    pub fn sign_mask(self) -> Self {
        self >> 31
    }

    #[inline(always)]
    pub fn negative_lanes(self) -> u32 {
        self.1.signs(self.0)
    }

    /// A bit for each byte that is not zero.
    #[inline(always)]
    pub fn set_bytes(self) -> u32 {
        !self.1.byte_signs(self.1.equal_bytes(self.0, [0; _]))
    }

    /// From four words for each lane, to a vector for each of the four words.
    #[inline(always)]
    pub fn from_groups(simd: S, [a, b, c, d, e, f, g, h]: [Half; 8]) -> [Self; 4] {
        let [w, x, y, z] = transpose_halves(simd, [simd.join(e, a), simd.join(f, b), simd.join(g, c), simd.join(h, d)]);
        [simd.ints(w), simd.ints(x), simd.ints(y), simd.ints(z)]
    }

    /// The reverse of [`Self::from_groups`].
    #[inline(always)]
    pub fn to_groups([w, x, y, z]: [Self; 4]) -> [Half; 8] {
        let simd = w.1;
        let mut groups = [[0; 4]; 8];
        for (lane, both) in transpose_halves(simd, [w.0, x.0, y.0, z.0]).into_iter().enumerate() {
            (groups[lane], groups[4 + lane]) = (simd.low_half(both), simd.high_half(both));
        }
        groups
    }
}

#[inline(always)]
fn transpose_halves(simd: impl Simd, [a, b, c, d]: [Lanes; 4]) -> [Lanes; 4] {
    let (ab, cd) = (simd.zip_low_words(a, b), simd.zip_low_words(c, d));
    let (later_ab, later_cd) = (simd.zip_high_words(a, b), simd.zip_high_words(c, d));
    [
        simd.zip_low_pairs(ab, cd),
        simd.zip_high_pairs(ab, cd),
        simd.zip_low_pairs(later_ab, later_cd),
        simd.zip_high_pairs(later_ab, later_cd),
    ]
}

impl<S: Simd> Floats<S> {
    #[inline(always)]
    pub fn splat(simd: S, value: f32) -> Self {
        Self(simd.splat(value.to_bits() as i32))
    }

    #[inline(always)]
    pub fn bits(self) -> Ints<S> {
        self.0
    }

    #[inline(always)]
    pub fn from_bits(bits: Ints<S>) -> Self {
        Self(bits)
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        let Ints(lanes, simd) = self.0;
        Self(simd.ints(simd.float_sqrt(lanes)))
    }

    /// As `f32::round`. Adding a whole half would carry the float just below a half up to one.
    #[inline(always)]
    pub fn round(self) -> Ints<S> {
        (self + Self(self.0 & i32::MIN | 0.5f32.next_down().to_bits() as i32)).to_ints()
    }

    /// Toward zero. Out of range gives `i32::MIN`.
    #[inline(always)]
    pub fn to_ints(self) -> Ints<S> {
        let Ints(lanes, simd) = self.0;
        simd.ints(simd.truncate(lanes))
    }
}
