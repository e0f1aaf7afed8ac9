//! The arithmetic operations, each defined once by what it does to the bits of one lane.
//!
//! Constant folding and the interpreter both come from this table. Edge cases follow the x86 instructions.

#[inline(always)]
fn float(bits: u32) -> f32 {
    f32::from_bits(bits)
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
pub trait Apply {
    type Output;
    fn apply(self, operation: impl Fn(u32, u32, u32) -> u32) -> Self::Output;
}

macro_rules! operations {
    ($($(#[$doc:meta])* $name:ident($($arg:ident),+) = $result:expr;)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub enum Op {
            $($(#[$doc])* $name,)*
        }

        impl Op {
            #[cfg(test)]
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub fn arity(self) -> usize {
                match self {
                    $(Self::$name => [$(stringify!($arg)),+].len(),)*
                }
            }

            #[inline(always)]
            pub fn dispatch<A: Apply>(self, to: A) -> A::Output {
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
    /// Out of range gives `i32::MIN`.
    TruncToInt(a) = truncate(float(a));
    RoundToInt(a) = truncate(float(a).round_ties_even());
    FromInt(a) = (a as i32 as f32).to_bits();
    Equal(a, b) = mask(float(a) == float(b));
    NotEqual(a, b) = mask(float(a) != float(b));
    Less(a, b) = mask(float(a) < float(b));
    LessEqual(a, b) = mask(float(a) <= float(b));

    IntAdd(a, b) = a.wrapping_add(b);
    IntSub(a, b) = a.wrapping_sub(b);
    IntMul(a, b) = a.wrapping_mul(b);
    /// Division by zero gives all ones.
    UintDiv(a, b) = a.checked_div(b).unwrap_or(u32::MAX);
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

impl Apply for [u32; 3] {
    type Output = u32;

    fn apply(self, operation: impl Fn(u32, u32, u32) -> u32) -> u32 {
        operation(self[0], self[1], self[2])
    }
}

impl Op {
    pub fn evaluate(self, args: [u32; 3]) -> u32 {
        self.dispatch(args)
    }

    pub fn is_commutative(self) -> bool {
        use Op::*;
        matches!(self, Add | Mul | Equal | NotEqual | IntAdd | IntMul | IntMin | IntMax | UintMin | UintMax)
            || matches!(self, IntEqual | And | Or | Xor | PairAdd | PairMul | PairMulHigh)
    }
}
