//! Every built-in function but the texture look-ups, and `ftransform`, which the checker spells out as a product.

use super::signature::*;
use super::{geometry, trigonometry as trig};
use crate::glsl::{Extensions, Language, Stage};
use crate::ir::{F32, I32, Mask, Word};
use crate::pixel::{Channel, Field, Format, Numeric};
use crate::render::codec;
use std::f32::consts::{LN_2, PI};

#[derive(Debug)]
pub struct Row {
    pub name: &'static str,
    pub is_available: fn(Language) -> bool,
    pub signatures: &'static [Signature],
    pub body: Body,
}

#[derive(Debug)]
pub enum Body {
    /// Component by component. Results of another type travel as their bits.
    Floats(fn([F32; 3]) -> F32),
    Integers(fn([I32; 3]) -> I32),
    /// Of whole arguments, and the number of rows in the first.
    Whole(fn(&[Vec<F32>], usize) -> Vec<F32>),
    Noise(usize),
}

fn always(_: Language) -> bool {
    true
}

fn since<const DESKTOP: u16, const ES: u16>(language: Language) -> bool {
    language.since(DESKTOP, ES)
}

fn desktop(language: Language) -> bool {
    !language.is_es
}

fn with_derivatives(language: Language) -> bool {
    language.stage == Stage::Fragment
        && (language.since(110, 300) || language.has(Extensions::OES_standard_derivatives))
}

fn with_bit_encoding(language: Language) -> bool {
    language.since(330, 300) || language.has(Extensions::ARB_shader_bit_encoding)
}

const UNARY: &[Signature] = &[&[F, F]];
const BINARY: &[Signature] = &[&[F, F, F]];
const OR_FLOAT: &[Signature] = &[&[F, F, F], &[VEC, VEC, FLOAT]];
const OR_INT: &[Signature] = &[&[I, I, I], &[IVEC, IVEC, INT]];
const OR_UINT: &[Signature] = &[&[U, U, U], &[UVEC, UVEC, UINT]];
const COMPARES_FLOATS: &[Signature] = &[&[BVEC, VEC, VEC]];
const COMPARES_INTS: &[Signature] = &[&[BVEC, IVEC, IVEC]];
const COMPARES_UINTS: &[Signature] = &[&[BVEC, UVEC, UVEC]];
const COMPARES_WORDS: &[Signature] = &[&[BVEC, IVEC, IVEC], &[BVEC, BVEC, BVEC]];

macro_rules! rows {
    ($($is_available:expr => { $($name:literal: $signatures:expr => $body:expr;)* })*) => {
        pub static ROWS: &[Row] = {
            use Body::*;
            &[$($(Row { name: $name, is_available: $is_available, signatures: $signatures, body: $body },)*)*]
        };
    };
}

rows! {
    always => {
        "radians": UNARY => Floats(|[x, ..]| x * (PI / 180.0));
        "degrees": UNARY => Floats(|[x, ..]| x * (180.0 / PI));
        "sin": UNARY => Floats(|[x, ..]| trig::sin(x));
        "cos": UNARY => Floats(|[x, ..]| trig::cos(x));
        "tan": UNARY => Floats(|[x, ..]| trig::tan(x));
        "asin": UNARY => Floats(|[x, ..]| trig::angle(x, trig::other_leg(x)));
        "acos": UNARY => Floats(|[x, ..]| trig::angle(trig::other_leg(x), x));
        "atan": UNARY => Floats(|[x, ..]| trig::angle(x, 1.0.into()));
        "atan": BINARY => Floats(|[y, x, _]| trig::angle(y, x));

        "pow": BINARY => Floats(|[x, y, _]| power(x, y));
        "exp": UNARY => Floats(|[x, ..]| x.exp());
        "log": UNARY => Floats(|[x, ..]| log(x));
        "exp2": UNARY => Floats(|[x, ..]| x.exp2());
        "log2": UNARY => Floats(|[x, ..]| x.log2());
        "sqrt": UNARY => Floats(|[x, ..]| x.sqrt());
        "inversesqrt": UNARY => Floats(|[x, ..]| 1.0 / x.sqrt());

        "abs": UNARY => Floats(|[x, ..]| x.abs());
        "sign": UNARY => Floats(|[x, ..]| x.gt(0.0).to_f32() - x.lt(0.0).to_f32());
        "floor": UNARY => Floats(|[x, ..]| x.floor());
        "ceil": UNARY => Floats(|[x, ..]| x.ceil());
        "fract": UNARY => Floats(|[x, ..]| x.fract());
        "mod": OR_FLOAT => Floats(|[x, y, _]| x - y * (x / y).floor());
        "min": OR_FLOAT => Floats(|[x, y, _]| ignoring_nan(x, y, F32::min));
        "max": OR_FLOAT => Floats(|[x, y, _]| ignoring_nan(x, y, F32::max));
        "clamp": &[&[F, F, F, F], &[VEC, VEC, FLOAT, FLOAT]] => Floats(|[x, low, high]| x.clamp(low, high));
        "mix": &[&[F, F, F, F], &[VEC, VEC, VEC, FLOAT]] => Floats(|[x, y, weight]| y.mul_add(weight, x * (1.0 - weight)));
        "step": &[&[F, F, F], &[VEC, FLOAT, VEC]] => Floats(|[edge, x, _]| x.ge(edge).to_f32());
        "smoothstep": &[&[F, F, F, F], &[VEC, FLOAT, FLOAT, VEC]] => Floats(smoothstep);

        "length": &[&[FLOAT, F]] => Whole(|of, _| vec![geometry::length(&of[0])]);
        "distance": &[&[FLOAT, F, F]] => Whole(|of, _| vec![geometry::distance(&of[0], &of[1])]);
        "dot": &[&[FLOAT, F, F]] => Whole(|of, _| vec![geometry::dot(&of[0], &of[1])]);
        "cross": &[&[VEC3, VEC3, VEC3]] => Whole(|of, _| geometry::cross(&of[0], &of[1]));
        "normalize": UNARY => Whole(|of, _| geometry::normalize(&of[0]));
        "faceforward": &[&[F, F, F, F]] => Whole(|of, _| geometry::face_forward(&of[0], &of[1], &of[2]));
        "reflect": BINARY => Whole(|of, _| geometry::reflect(&of[0], &of[1]));
        "refract": &[&[F, F, F, FLOAT]] => Whole(|of, _| geometry::refract(&of[0], &of[1], of[2][0]));
        "matrixCompMult": &[&[MAT, MAT, MAT]] => Floats(|[x, y, _]| x * y);

        "lessThan": COMPARES_FLOATS => Floats(|[x, y, _]| x.lt(y).cast());
        "lessThan": COMPARES_INTS => Integers(|[x, y, _]| x.lt(y).cast());
        "lessThanEqual": COMPARES_FLOATS => Floats(|[x, y, _]| x.le(y).cast());
        "lessThanEqual": COMPARES_INTS => Integers(|[x, y, _]| x.le(y).cast());
        "greaterThan": COMPARES_FLOATS => Floats(|[x, y, _]| x.gt(y).cast());
        "greaterThan": COMPARES_INTS => Integers(|[x, y, _]| x.gt(y).cast());
        "greaterThanEqual": COMPARES_FLOATS => Floats(|[x, y, _]| x.ge(y).cast());
        "greaterThanEqual": COMPARES_INTS => Integers(|[x, y, _]| x.ge(y).cast());
        "equal": COMPARES_FLOATS => Floats(|[x, y, _]| x.eq(y).cast());
        "equal": COMPARES_WORDS => Integers(|[x, y, _]| x.eq(y).cast());
        "notEqual": COMPARES_FLOATS => Floats(|[x, y, _]| x.ne(y).cast());
        "notEqual": COMPARES_WORDS => Integers(|[x, y, _]| x.ne(y).cast());
        "any": &[&[BOOL, BVEC]] => Whole(|of, _| combine(&of[0], false, |any, next| any | next));
        "all": &[&[BOOL, BVEC]] => Whole(|of, _| combine(&of[0], true, |all, next| all & next));
        "not": &[&[BVEC, BVEC]] => Integers(|[x, ..]| !x);
    }
    with_derivatives => {
        "dFdx": UNARY => Floats(|[x, ..]| x.ddx());
        "dFdy": UNARY => Floats(|[x, ..]| x.ddy());
        "fwidth": UNARY => Floats(|[x, ..]| x.ddx().abs() + x.ddy().abs());
    }
    desktop => {
        "noise1": &[&[FLOAT, F]] => Noise(1);
        "noise2": &[&[VEC2, F]] => Noise(2);
        "noise3": &[&[VEC3, F]] => Noise(3);
        "noise4": &[&[VEC4, F]] => Noise(4);
    }
    since::<120, 300> => {
        "outerProduct": &[&[MAT, VEC, ROW]] => Whole(|of, _| geometry::outer_product(&of[0], &of[1]));
        "transpose": &[&[TRANSPOSED, MAT]] => Whole(|of, rows| geometry::transpose(&of[0], rows));
    }
    since::<130, 300> => {
        "sinh": UNARY => Floats(|[x, ..]| (x.exp() - (-x).exp()) * 0.5);
        "cosh": UNARY => Floats(|[x, ..]| (x.exp() + (-x).exp()) * 0.5);
        "tanh": UNARY => Floats(|[x, ..]| 1.0 - 2.0 / ((x * 2.0).exp() + 1.0));
        "asinh": UNARY => Floats(|[x, ..]| trig::with_sign_of(log(x.abs() + (x * x + 1.0).sqrt()), x));
        "acosh": UNARY => Floats(|[x, ..]| log(x + (x * x - 1.0).sqrt()));
        "atanh": UNARY => Floats(|[x, ..]| log((1.0 + x) / (1.0 - x)) * 0.5);
        "trunc": UNARY => Floats(|[x, ..]| x.trunc());
        "round": UNARY => Floats(|[x, ..]| x.round_even());
        "roundEven": UNARY => Floats(|[x, ..]| x.round_even());
        "modf": &[&[F, F, OUT_F]] => Whole(|of, _| split_fraction(&of[0]));
        "isnan": &[&[B, F]] => Floats(|[x, ..]| x.ne(x).cast());
        "isinf": &[&[B, F]] => Floats(|[x, ..]| x.abs().eq(f32::INFINITY).cast());
        "mix": &[&[F, F, F, B]] => Floats(|[x, y, choice]| choice.cast::<Mask>().select(y, x));

        "abs": &[&[I, I]] => Integers(|[x, ..]| x.max(-x));
        "sign": &[&[I, I]] => Integers(|[x, ..]| x.clamp(-1, 1));
        "min": OR_INT => Integers(|[x, y, _]| x.min(y));
        "min": OR_UINT => Integers(|[x, y, _]| x.unsigned_min(y));
        "max": OR_INT => Integers(|[x, y, _]| x.max(y));
        "max": OR_UINT => Integers(|[x, y, _]| x.unsigned_max(y));
        "clamp": &[&[I, I, I, I], &[IVEC, IVEC, INT, INT]] => Integers(|[x, low, high]| x.clamp(low, high));
        "clamp": &[&[U, U, U, U], &[UVEC, UVEC, UINT, UINT]] => Integers(|[x, y, z]| x.unsigned_max(y).unsigned_min(z));
        "lessThan": COMPARES_UINTS => Integers(|[x, y, _]| !unsigned_at_most(y, x));
        "lessThanEqual": COMPARES_UINTS => Integers(|[x, y, _]| unsigned_at_most(x, y));
        "greaterThan": COMPARES_UINTS => Integers(|[x, y, _]| !unsigned_at_most(x, y));
        "greaterThanEqual": COMPARES_UINTS => Integers(|[x, y, _]| unsigned_at_most(y, x));
        "equal": COMPARES_UINTS => Integers(|[x, y, _]| x.eq(y).cast());
        "notEqual": COMPARES_UINTS => Integers(|[x, y, _]| x.ne(y).cast());
    }
    with_bit_encoding => {
        "floatBitsToInt": &[&[I, F]] => Integers(|[x, ..]| x);
        "floatBitsToUint": &[&[U, F]] => Integers(|[x, ..]| x);
        "intBitsToFloat": &[&[F, I]] => Integers(|[x, ..]| x);
        "uintBitsToFloat": &[&[F, U]] => Integers(|[x, ..]| x);
    }
    since::<420, 300> => {
        "packSnorm2x16": &[&[UINT, VEC2]] => Whole(|of, _| pack(&of[0], Numeric::Snorm));
        "packUnorm2x16": &[&[UINT, VEC2]] => Whole(|of, _| pack(&of[0], Numeric::Unorm));
        "packHalf2x16": &[&[UINT, VEC2]] => Whole(|of, _| pack(&of[0], Numeric::Float));
        "unpackSnorm2x16": &[&[VEC2, UINT]] => Whole(|of, _| unpack(of[0][0], Numeric::Snorm));
        "unpackUnorm2x16": &[&[VEC2, UINT]] => Whole(|of, _| unpack(of[0][0], Numeric::Unorm));
        "unpackHalf2x16": &[&[VEC2, UINT]] => Whole(|of, _| unpack(of[0][0], Numeric::Float));
    }
    since::<140, 300> => {
        "inverse": &[&[SQUARE, SQUARE]] => Whole(|of, rows| geometry::inverse(&of[0], rows));
    }
    since::<150, 300> => {
        "determinant": &[&[FLOAT, SQUARE]] => Whole(|of, rows| vec![geometry::determinant(&of[0], rows)]);
    }
}

/// Small whole exponents, as in specular lighting, are cheaper and more exact as products.
fn power(base: F32, exponent: F32) -> F32 {
    let Some(whole) = exponent.constant().filter(|value| (1.0..=128.0).contains(value) && value.fract() == 0.0) else {
        return base.pow(exponent);
    };
    let whole = whole as u32;
    let step = |power: F32, bit: u32| if whole >> bit & 1 == 1 { power * power * base } else { power * power };
    (0..whole.ilog2()).rev().fold(base, step)
}

/// Programs count on `min` and `max` to drop a NaN in either place. The instructions only drop one in the first.
fn ignoring_nan(x: F32, y: F32, choose: fn(F32, F32) -> F32) -> F32 {
    let (x, y) = if x.constant().is_some() { (y, x) } else { (x, y) };
    y.eq(y).select(choose(x, y), x)
}

fn two_shorts(numeric: Numeric) -> impl Iterator<Item = Field> {
    Format::array(&[Channel::Red, Channel::Green], numeric, 16).fields()
}

fn pack(values: &[F32], numeric: Numeric) -> Vec<F32> {
    let fields = two_shorts(numeric).zip(values).map(|(field, &value)| codec::encode(value, field));
    vec![fields.fold(I32::from(0), |word, bits| word | bits).cast()]
}

fn unpack(word: F32, numeric: Numeric) -> Vec<F32> {
    two_shorts(numeric).map(|field| codec::decode(&[word.to_bits()], field)).collect()
}

fn log(x: F32) -> F32 {
    x.log2() * LN_2
}

fn smoothstep([low, high, x]: [F32; 3]) -> F32 {
    let t = ((x - low) / (high - low)).saturate();
    t * t * t.mul_add(-2.0, 3.0)
}

/// The fractions, then the whole parts.
fn split_fraction(values: &[F32]) -> Vec<F32> {
    let fraction = |&x: &F32| trig::with_sign_of(x.eq(x.trunc()).select(0.0.into(), (x - x.trunc()).abs()), x);
    values.iter().map(fraction).chain(values.iter().map(|x| x.trunc())).collect()
}

fn combine(masks: &[F32], start: bool, operation: fn(Mask, Mask) -> Mask) -> Vec<F32> {
    vec![masks.iter().map(|mask| mask.cast()).fold(start.into(), operation).cast()]
}

fn unsigned_at_most(x: I32, y: I32) -> I32 {
    x.unsigned_min(y).eq(x).cast()
}
