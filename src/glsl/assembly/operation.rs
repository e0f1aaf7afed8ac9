//! The instruction set.

use super::Kind;
use crate::glsl::builtin::{cos, ignoring_nan, log2, power, sin};
use crate::ir::{F32, Vec4, Word};

/// How an instruction's operands are written, and where its result goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Vector,
    /// Each operand is one component, which it has four times.
    Scalar,
    Swizzle,
    Address,
    Kill,
    /// The result is the coordinates of a look-up, whose w is a bias if this is true.
    Sample(bool),
}

pub struct Operation {
    name: &'static str,
    /// `None` if both kinds of program have it.
    only_in: Option<Kind>,
    pub form: Form,
    pub operands: usize,
    /// Operands that it does not have are zero.
    pub compute: fn(&[Vec4; 3]) -> Vec4,
}

macro_rules! operations {
    ($($only_in:expr => { $($name:ident $form:expr, |$($operand:ident),*| $result:expr;)* })*) => {
        static OPERATIONS: &[Operation] = &[$($(Operation {
            name: stringify!($name),
            only_in: $only_in,
            form: { use Form::*; $form },
            operands: [$(stringify!($operand)),*].len(),
            compute: |&[$($operand,)* ..]| $result,
        },)*)*];
    };
}

operations! {
    None => {
        ABS Vector, |a| a.map(F32::abs);
        ADD Vector, |a, b| a + b;
        DP3 Vector, |a, b| a.xyz().dot(b.xyz()).into();
        DP4 Vector, |a, b| a.dot(b).into();
        DPH Vector, |a, b| (a.xyz().dot(b.xyz()) + b[3]).into();
        DST Vector, |a, b| Vec4([1.0.into(), a[1] * b[1], a[2], b[3]]);
        EX2 Scalar, |a| a[0].exp2().into();
        FLR Vector, |a| a.map(F32::floor);
        FRC Vector, |a| a.map(F32::fract);
        LG2 Scalar, |a| log2(a[0]).into();
        LIT Vector, |a| lighting_terms(a);
        MAD Vector, |a, b, c| a.mul_add(b, c);
        MAX Vector, |a, b| a.zip(b, |a, b| ignoring_nan(a, b, F32::max));
        MIN Vector, |a, b| a.zip(b, |a, b| ignoring_nan(a, b, F32::min));
        MOV Vector, |a| a;
        MUL Vector, |a, b| a * b;
        POW Scalar, |a, b| power(a[0], b[0]).into();
        RCP Scalar, |a| (1.0 / a[0]).into();
        RSQ Scalar, |a| (1.0 / a[0].abs().sqrt()).into();
        SGE Vector, |a, b| a.zip(b, |a, b| a.ge(b).to_f32());
        SLT Vector, |a, b| a.zip(b, |a, b| a.lt(b).to_f32());
        SUB Vector, |a, b| a - b;
        SWZ Swizzle, |a| a;
        XPD Vector, |a, b| cross(a, b);
    }
    Some(Kind::Vertex) => {
        ARL Address, |a| a[0].floor().into();
        EXP Scalar, |a| Vec4([a[0].floor().exp2(), a[0].fract(), a[0].exp2(), 1.0.into()]);
        LOG Scalar, |a| split_logarithm(a[0].abs());
    }
    Some(Kind::Fragment) => {
        CMP Vector, |a, b, c| Vec4::from_fn(|index| a[index].lt(0.0).select(b[index], c[index]));
        COS Scalar, |a| cos(a[0]).into();
        KIL Kill, |a| a;
        LRP Vector, |a, b, c| a.mul_add(b, a.map(|weight| 1.0 - weight) * c);
        SCS Scalar, |a| Vec4([cos(a[0]), sin(a[0]), 0.0.into(), 1.0.into()]);
        SIN Scalar, |a| sin(a[0]).into();
        TEX Sample(false), |a| a;
        TXB Sample(true), |a| a;
        TXP Sample(false), |a| a * (1.0 / a[3]);
    }
}

impl Operation {
    /// Also tells whether the name asks for the result to be clamped.
    pub fn named(name: &str, kind: Kind) -> Option<(&'static Self, bool)> {
        let stem = name.strip_suffix("_SAT").filter(|&stem| kind == Kind::Fragment && stem != "KIL");
        let suits = |row: &&Self| row.name == stem.unwrap_or(name) && row.only_in.is_none_or(|only| only == kind);
        Some((OPERATIONS.iter().find(suits)?, stem.is_some()))
    }
}

fn lighting_terms(Vec4([diffuse, specular, _, exponent]): Vec4) -> Vec4 {
    const MAX_EXPONENT: f32 = 128.0;
    let highlight = specular.max(0.0).pow(exponent.clamp(-MAX_EXPONENT, MAX_EXPONENT));
    Vec4([1.0.into(), diffuse.max(0.0), diffuse.gt(0.0).select(highlight, 0.0.into()), 1.0.into()])
}

fn cross(a: Vec4, b: Vec4) -> Vec4 {
    let term = |first: usize, second: usize| a[first] * b[second] - a[second] * b[first];
    Vec4([term(1, 2), term(2, 0), term(0, 1), 1.0.into()])
}

/// The exponent, the mantissa and the logarithm. The first two come from the bits, so they are exact.
fn split_logarithm(magnitude: F32) -> Vec4 {
    const FRACTION_BITS: i32 = f32::MANTISSA_DIGITS as i32 - 1;
    let (bits, one, logarithm) = (magnitude.to_bits(), F32::from(1.0).to_bits(), log2(magnitude));
    let exponent = ((bits - one) >> FRACTION_BITS).to_f32();
    let mantissa = (bits & ((1 << FRACTION_BITS) - 1) | one).cast();
    Vec4([logarithm.abs().lt(f32::INFINITY).select(exponent, logarithm), mantissa, logarithm, 1.0.into()])
}
