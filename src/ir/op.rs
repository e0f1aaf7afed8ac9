//! The arithmetic operations, each defined once by what it does to the bits of one lane.
//!
//! Constant folding and the interpreter both come from these tables. Floats follow IEEE 754, rounding to nearest even;
//! only the payload and the sign of a NaN that an operation returns are left open.

use half::f16;

#[inline(always)]
fn float(bits: u32) -> f32 {
    f32::from_bits(bits)
}

#[inline(always)]
fn double(bits: u64) -> f64 {
    f64::from_bits(bits)
}

#[inline(always)]
fn wide_mask(condition: bool) -> u64 {
    u64::from(condition).wrapping_neg()
}

#[inline(always)]
fn mask(condition: bool) -> u32 {
    u32::from(condition).wrapping_neg()
}

#[inline(always)]
fn truncate(value: f32) -> u32 {
    // SAFETY: the value is in range. A saturating cast would not vectorise.
    if value.abs() < 2_147_483_648.0 { (unsafe { value.to_int_unchecked::<i32>() }) as u32 } else { 1 << 31 }
}

#[inline(always)]
fn halves(a: u32, b: u32, operation: impl Fn(u32, u32) -> u32) -> u32 {
    operation(a & 0xffff, b & 0xffff) & 0xffff | operation(a >> 16, b >> 16) << 16
}

/// Receives an operation as a closure of its own type, so that a loop around it can be vectorised.
pub trait Apply<Bits> {
    type Output;
    fn apply(self, operation: impl Fn(Bits, Bits, Bits) -> Bits) -> Self::Output;
}

macro_rules! operations {
    ($(#[$about:meta])* $type:ident on $bits:ty; $($(#[$doc:meta])* $name:ident($($arg:ident),+) = $result:expr;)*) => {
        $(#[$about])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub enum $type {
            $($(#[$doc])* $name,)*
        }

        impl $type {
            #[allow(dead_code, reason = "only tests and some targets list operations")]
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub fn arity(self) -> usize {
                match self {
                    $(Self::$name => [$(stringify!($arg)),+].len(),)*
                }
            }

            pub fn evaluate(self, args: [$bits; 3]) -> $bits {
                self.dispatch(args)
            }

            #[inline(always)]
            pub fn dispatch<A: Apply<$bits>>(self, to: A) -> A::Output {
                match self {
                    $(Self::$name => to.apply(#[inline(always)] |a, b, c| {
                        let [$($arg),+, ..] = [a, b, c];
                        $result
                    }),)*
                }
            }
        }
    };
}

operations! {
    Op on u32;

    Add(a, b) = (float(a) + float(b)).to_bits();
    Sub(a, b) = (float(a) - float(b)).to_bits();
    Mul(a, b) = (float(a) * float(b)).to_bits();
    Div(a, b) = (float(a) / float(b)).to_bits();
    /// `a * b + c`, rounded once.
    MulAdd(a, b, c) = float(a).mul_add(float(b), float(c)).to_bits();
    /// `a * b - c`, rounded once.
    MulSub(a, b, c) = float(a).mul_add(float(b), -float(c)).to_bits();
    /// `c - a * b`, rounded once.
    NegMulAdd(a, b, c) = (-float(a)).mul_add(float(b), float(c)).to_bits();
    /// `b` if either is NaN.
    Min(a, b) = if float(a) < float(b) { a } else { b };
    /// `b` if either is NaN.
    Max(a, b) = if float(a) > float(b) { a } else { b };
    Sqrt(a) = float(a).sqrt().to_bits();
    Floor(a) = float(a).floor().to_bits();
    Ceil(a) = float(a).ceil().to_bits();
    Trunc(a) = float(a).trunc().to_bits();
    RoundEven(a) = float(a).round_ties_even().to_bits();
    /// Of the 16-bit float in one half of the word.
    FromLowHalf(a) = f16::from_bits(a as u16).to_f32_const().to_bits();
    FromHighHalf(a) = f16::from_bits((a >> 16) as u16).to_f32_const().to_bits();
    /// Out of range gives `i32::MIN`.
    TruncToInt(a) = truncate(float(a));
    RoundToInt(a) = truncate(float(a).round_ties_even());
    /// The upper half is zero. A NaN keeps its sign and the top of its payload.
    ToHalf(a) = f16::from_f32_const(float(a)).to_bits().into();
    FromInt(a) = (a as i32 as f32).to_bits();
    Equal(a, b) = mask(float(a) == float(b));
    NotEqual(a, b) = mask(float(a) != float(b));
    Less(a, b) = mask(float(a) < float(b));
    LessEqual(a, b) = mask(float(a) <= float(b));

    IntAdd(a, b) = a.wrapping_add(b);
    IntSub(a, b) = a.wrapping_sub(b);
    IntMul(a, b) = a.wrapping_mul(b);
    IntMin(a, b) = (a as i32).min(b as i32) as u32;
    IntMax(a, b) = (a as i32).max(b as i32) as u32;
    UintMin(a, b) = a.min(b);
    UintMax(a, b) = a.max(b);
    IntEqual(a, b) = mask(a == b);
    IntGreater(a, b) = mask(a as i32 > b as i32);
    And(a, b) = a & b;
    /// `!a & b`.
    AndNot(a, b) = !a & b;
    Or(a, b) = a | b;
    Xor(a, b) = a ^ b;
    ShiftLeft(a, b) = a.checked_shl(b).unwrap_or(0);
    ShiftRight(a, b) = a.checked_shr(b).unwrap_or(0);
    ShiftRightSigned(a, b) = (a as i32 >> b.min(31)) as u32;
    /// `b` where the top bit of `a` is set, else `c`.
    Select(a, b, c) = if (a as i32) < 0 { b } else { c };

    PairAdd(a, b) = halves(a, b, u32::wrapping_add);
    PairSub(a, b) = halves(a, b, u32::wrapping_sub);
    PairMul(a, b) = halves(a, b, u32::wrapping_mul);
    PairMulHigh(a, b) = halves(a, b, |a, b| a.wrapping_mul(b) >> 16);
    PairHighBytes(a) = a >> 8 & 0x00ff_00ff;
}

operations! {
    /// On 64 bits: a row is four pairs of lanes, each with its low word first.
    WideOp on u64;

    Add(a, b) = (double(a) + double(b)).to_bits();
    Sub(a, b) = (double(a) - double(b)).to_bits();
    Mul(a, b) = (double(a) * double(b)).to_bits();
    Div(a, b) = (double(a) / double(b)).to_bits();
    /// `a * b + c`, rounded once.
    MulAdd(a, b, c) = double(a).mul_add(double(b), double(c)).to_bits();
    Sqrt(a) = double(a).sqrt().to_bits();
    Floor(a) = double(a).floor().to_bits();
    Ceil(a) = double(a).ceil().to_bits();
    Trunc(a) = double(a).trunc().to_bits();
    RoundEven(a) = double(a).round_ties_even().to_bits();
    /// Of the float in the low word.
    FromFloat(a) = f64::from(float(a as u32)).to_bits();
    /// The high word is zero.
    ToFloat(a) = (double(a) as f32).to_bits().into();
    Equal(a, b) = wide_mask(double(a) == double(b));
    Less(a, b) = wide_mask(double(a) < double(b));
    LessEqual(a, b) = wide_mask(double(a) <= double(b));
    /// The whole product of the low words, as unsigned.
    UintMul(a, b) = u64::from(a as u32) * u64::from(b as u32);
}

operations! {
    /// What a word of memory becomes, from what it was and the operands.
    Atomic on u32;

    Add(old, b) = old.wrapping_add(b);
    Min(old, b) = (old as i32).min(b as i32) as u32;
    Max(old, b) = (old as i32).max(b as i32) as u32;
    UnsignedMin(old, b) = old.min(b);
    UnsignedMax(old, b) = old.max(b);
    And(old, b) = old & b;
    Or(old, b) = old | b;
    Xor(old, b) = old ^ b;
    Exchange(_old, b) = b;
    CompareExchange(old, b, expected) = if old == expected { b } else { old };
}

impl<Bits: Copy> Apply<Bits> for [Bits; 3] {
    type Output = Bits;

    fn apply(self, operation: impl Fn(Bits, Bits, Bits) -> Bits) -> Bits {
        operation(self[0], self[1], self[2])
    }
}

/// Each byte of the result is the one of `word` that its pick names, or zero if that is none.
#[inline(always)]
pub fn pick_bytes(word: u32, picks: [u8; 4]) -> u32 {
    (0..4).fold(0, |all, byte| all | (word.checked_shr(8 * u32::from(picks[byte])).unwrap_or(0) & 0xff) << (8 * byte))
}

/// Each integer, limited to a byte's range, becomes a byte of the result.
#[inline(always)]
pub fn pack_bytes(integers: [u32; 4]) -> u32 {
    (0..4).fold(0, |all, byte| all | ((integers[byte] as i32).clamp(0, 0xff) as u32) << (8 * byte))
}

impl Op {
    pub fn is_comparison(self) -> bool {
        use Op::*;
        matches!(self, Equal | NotEqual | Less | LessEqual | IntEqual | IntGreater)
    }

    pub fn is_commutative(self) -> bool {
        use Op::*;
        matches!(self, Add | Mul | Equal | NotEqual | IntAdd | IntMul | IntMin | IntMax | UintMin | UintMax)
            || matches!(self, IntEqual | And | Or | Xor | PairAdd | PairMul | PairMulHigh)
    }
}
