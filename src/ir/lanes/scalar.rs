//! The four views of a lane's 32 bits.

use crate::ir::build::{args_of, constant_bits, emit, has_clear_top_bit, promise_saturated};
use crate::ir::op::Op;
use crate::ir::program::{Kind, Side, Value};
use std::ops;

/// Any of the lane types.
pub trait Word: Copy {
    fn value(self) -> Value;
    fn from_value(value: Value) -> Self;

    /// The same bits as another type.
    fn cast<T: Word>(self) -> T {
        T::from_value(self.value())
    }
}

fn apply<T: Word>(op: Op, args: &[Value]) -> T {
    T::from_value(emit(Kind::Op(op), args))
}

macro_rules! lane_types {
    ($($(#[$doc:meta])* $name:ident($scalar:ty): $to_bits:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy)]
        pub struct $name(Value);

        impl Word for $name {
            fn value(self) -> Value {
                self.0
            }

            fn from_value(value: Value) -> Self {
                Self(value)
            }
        }

        impl From<$scalar> for $name {
            fn from(constant: $scalar) -> Self {
                let to_bits: fn($scalar) -> u32 = $to_bits;
                Self(emit(Kind::Const(to_bits(constant)), &[]))
            }
        }
    )*};
}

lane_types! {
    F32(f32): f32::to_bits;
    /// Signed, except in the methods that say otherwise. Arithmetic wraps.
    I32(i32): |value| value as u32;
    /// All ones or all zeros.
    Mask(bool): |value| u32::from(value).wrapping_neg();
    /// Two 16-bit numbers. Arithmetic wraps.
    U16x2(u16): |value| u32::from(value) * 0x1_0001;
}

macro_rules! operators {
    ($($type:ident($scalar:ty) { $($trait:ident::$method:ident = $op:ident),* })*) => {$($(
        impl<T: Into<$type>> ops::$trait<T> for $type {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                apply(Op::$op, &[self.0, other.into().0])
            }
        }

        impl ops::$trait<$type> for $scalar {
            type Output = $type;

            fn $method(self, other: $type) -> $type {
                ops::$trait::$method($type::from(self), other)
            }
        }
    )*)*};
}

operators! {
    F32(f32) { Add::add = Add, Sub::sub = Sub, Mul::mul = Mul, Div::div = Div }
    I32(i32) {
        Add::add = IntAdd, Sub::sub = IntSub, Mul::mul = IntMul,
        BitAnd::bitand = And, BitOr::bitor = Or, BitXor::bitxor = Xor, Shl::shl = ShiftLeft, Shr::shr = ShiftRightSigned
    }
    Mask(bool) { BitAnd::bitand = And, BitOr::bitor = Or, BitXor::bitxor = Xor }
    U16x2(u16) { Add::add = PairAdd, Sub::sub = PairSub, Mul::mul = PairMul, BitAnd::bitand = And }
}

macro_rules! methods {
    ($type:ident { $($(#[$doc:meta])* $name:ident($($other:ident)?) -> $result:ident = $op:ident;)* }) => {
        impl $type {$(
            $(#[$doc])*
            pub fn $name(self $(, $other: impl Into<Self>)?) -> $result {
                apply(Op::$op, &[self.0 $(, $other.into().0)?])
            }
        )*}
    };
}

methods!(F32 {
    /// `other` if either is NaN.
    min(other) -> F32 = Min;
    /// `other` if either is NaN.
    max(other) -> F32 = Max;
    sqrt() -> F32 = Sqrt;
    floor() -> F32 = Floor;
    ceil() -> F32 = Ceil;
    trunc() -> F32 = Trunc;
    round_even() -> F32 = RoundEven;
    /// Toward zero.
    to_i32() -> I32 = TruncToInt;
    round_to_i32() -> I32 = RoundToInt;
    /// The bits of the nearest 16-bit float.
    to_half() -> I32 = ToHalf;
    eq(other) -> Mask = Equal;
    ne(other) -> Mask = NotEqual;
    lt(other) -> Mask = Less;
    le(other) -> Mask = LessEqual;
});

methods!(I32 {
    min(other) -> I32 = IntMin;
    max(other) -> I32 = IntMax;
    unsigned_min(other) -> I32 = UintMin;
    unsigned_max(other) -> I32 = UintMax;
    unsigned_shr(other) -> I32 = ShiftRight;
    to_f32() -> F32 = FromInt;
    /// The 16-bit float in that half of the word.
    low_half_to_f32() -> F32 = FromLowHalf;
    high_half_to_f32() -> F32 = FromHighHalf;
    eq(other) -> Mask = IntEqual;
    gt(other) -> Mask = IntGreater;
});

methods!(U16x2 {
    /// The upper half of each product.
    mul_high(other) -> U16x2 = PairMulHigh;
    high_bytes() -> U16x2 = PairHighBytes;
});

impl F32 {
    /// The value, if it is known while recording.
    pub fn constant(self) -> Option<f32> {
        constant_bits(self.0).map(f32::from_bits)
    }

    pub fn to_bits(self) -> I32 {
        self.cast()
    }

    /// `self * factor + addend`, rounded once. The operators never fuse.
    pub fn mul_add(self, factor: impl Into<Self>, addend: impl Into<Self>) -> Self {
        apply(Op::MulAdd, &[self.0, factor.into().0, addend.into().0])
    }

    /// `self * factor - subtrahend`, rounded once.
    pub fn mul_sub(self, factor: impl Into<Self>, subtrahend: impl Into<Self>) -> Self {
        apply(Op::MulSub, &[self.0, factor.into().0, subtrahend.into().0])
    }

    /// `self - first * second`, rounded once.
    pub fn sub_product(self, first: impl Into<Self>, second: impl Into<Self>) -> Self {
        apply(Op::NegMulAdd, &[first.into().0, second.into().0, self.0])
    }

    pub fn gt(self, other: impl Into<Self>) -> Mask {
        other.into().lt(self)
    }

    pub fn ge(self, other: impl Into<Self>) -> Mask {
        other.into().le(self)
    }

    pub fn abs(self) -> Self {
        (self.to_bits() & i32::MAX).cast()
    }

    /// NaN becomes `low`.
    pub fn clamp(self, low: impl Into<Self>, high: impl Into<Self>) -> Self {
        self.max(low).min(high)
    }

    pub fn saturate(self) -> Self {
        self.clamp(0.0, 1.0)
    }

    /// Promises that [`Self::saturate`] would change nothing.
    pub fn known_saturated(self) -> Self {
        promise_saturated(self.0);
        self
    }

    /// What was added to `base` to make this value, if that is how it was made. Unlike a difference it keeps the sign
    /// of a zero.
    pub fn offset_from(self, base: Self) -> Option<Self> {
        match (args_of(Op::Add, self.0), args_of(Op::Sub, self.0)) {
            (Some([first, offset, _]), _) | (Some([offset, first, _]), _) if first == base.0 => Some(Self(offset)),
            (_, Some([first, offset, _])) if first == base.0 => Some(-Self(offset)),
            _ => None,
        }
    }

    pub fn fract(self) -> Self {
        self - self.floor()
    }

    /// `self` at weight 0, and `other` at weight 1.
    pub fn lerp(self, other: impl Into<Self>, weight: impl Into<Self>) -> Self {
        (other.into() - self).mul_add(weight, self)
    }

    /// The step to the right within the lane's 2x2 quad.
    pub fn ddx(self) -> Self {
        self.neighbor(Side::Right) - self.neighbor(Side::Left)
    }

    /// The step upward within the lane's 2x2 quad.
    pub fn ddy(self) -> Self {
        self.neighbor(Side::Top) - self.neighbor(Side::Bottom)
    }

    /// The steps to the right and upward from the lower left lane of the quad.
    pub fn quad_steps(self) -> [Self; 2] {
        let [bottom, top] = [Side::Bottom, Side::Top].map(|side| self.neighbor(side));
        [bottom.ddx(), (top - bottom).neighbor(Side::Left)]
    }

    fn neighbor(self, side: Side) -> Self {
        Self(emit(Kind::Neighbor(side), &[self.0]))
    }
}

impl I32 {
    /// The value, if it is known while recording.
    pub fn constant(self) -> Option<i32> {
        constant_bits(self.0).map(|bits| bits as i32)
    }

    pub fn ne(self, other: impl Into<Self>) -> Mask {
        !self.eq(other)
    }

    pub fn lt(self, other: impl Into<Self>) -> Mask {
        other.into().gt(self)
    }

    pub fn le(self, other: impl Into<Self>) -> Mask {
        !self.gt(other)
    }

    pub fn ge(self, other: impl Into<Self>) -> Mask {
        !self.lt(other)
    }

    pub fn clamp(self, low: impl Into<Self>, high: impl Into<Self>) -> Self {
        self.max(low).min(high)
    }

    /// The bytes that `picks` names, from the lowest up. `None` gives zero.
    pub fn pick_bytes(self, picks: [Option<u8>; 4]) -> Self {
        Self(emit(Kind::PickBytes(picks.map(|pick| pick.unwrap_or(4))), &[self.0]))
    }

    /// Limits each to a byte's range, and joins them, the first lowest.
    pub fn pack_bytes(integers: [Self; 4]) -> Self {
        Self(emit(Kind::PackBytes, &integers.map(Word::value)))
    }

    pub fn unsigned_to_f32(self) -> F32 {
        if has_clear_top_bit(self.0) {
            return self.to_f32();
        }
        self.unsigned_shr(16).to_f32().mul_add(65536.0, (self & 0xffff).to_f32())
    }
}

impl Mask {
    /// The value, if it is known while recording.
    pub fn constant(self) -> Option<bool> {
        constant_bits(self.0).map(|bits| bits != 0)
    }

    pub fn select<T: Word>(self, set: T, clear: T) -> T {
        match (constant_bits(set.value()), constant_bits(clear.value())) {
            (_, Some(0)) => apply(Op::And, &[self.0, set.value()]),
            (Some(0), _) => apply(Op::AndNot, &[self.0, clear.value()]),
            _ => apply(Op::Select, &[self.0, set.value(), clear.value()]),
        }
    }

    /// Whether it is set in any lane of the item.
    pub fn any_lane(self) -> Self {
        let from = |mask: Self, side| Self(emit(Kind::Neighbor(side), &[mask.0]));
        let pairs = from(self, Side::Left) | from(self, Side::Right);
        let quads = from(pairs, Side::Bottom) | from(pairs, Side::Top);
        quads | from(quads, Side::Across)
    }

    /// One where set, else zero.
    pub fn to_f32(self) -> F32 {
        self.select(1.0.into(), 0.0.into())
    }
}

impl ops::Neg for F32 {
    type Output = Self;

    fn neg(self) -> Self {
        (self.to_bits() ^ i32::MIN).cast()
    }
}

impl ops::Neg for I32 {
    type Output = Self;

    fn neg(self) -> Self {
        0 - self
    }
}

impl ops::Not for I32 {
    type Output = Self;

    fn not(self) -> Self {
        self ^ -1
    }
}

impl ops::Not for Mask {
    type Output = Self;

    fn not(self) -> Self {
        self ^ true
    }
}
