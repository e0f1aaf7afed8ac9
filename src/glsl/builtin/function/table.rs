//! Every built-in function but the texture look-ups, and `ftransform`, which the checker spells out as a product.

use super::availability::*;
use super::body::{Body, CounterOperation::*, Effect::*, Outcome, Row, components, each, reals, whole};
use super::exponential::{log, log2, power};
use super::integer::{self, any_invocation, two_results, unsigned_at_most};
use super::packing::{pack, unpack};
use super::signature::*;
use super::{Argument, common, geometry, trigonometry as trig};
use crate::ir::{Atomic as Op, F32, F64, I32, Real, Word};
use crate::pixel::Numeric::{Float, Snorm, Unorm};
use std::f32::consts::PI;

const UNARY: &[Signature] = &[&[F, F]];
const BINARY: &[Signature] = &[&[F, F, F]];
const OR_FLOAT: &[Signature] = &[&[F, F, F], &[VEC, VEC, FLOAT]];
const OR_INT: &[Signature] = &[&[I, I, I], &[IVEC, IVEC, INT]];
const OR_UINT: &[Signature] = &[&[U, U, U], &[UVEC, UVEC, UINT]];
const COMPARES_FLOATS: &[Signature] = &[&[BVEC, VEC, VEC]];
const COMPARES_INTS: &[Signature] = &[&[BVEC, IVEC, IVEC]];
const COMPARES_UINTS: &[Signature] = &[&[BVEC, UVEC, UVEC]];
const COMPARES_WORDS: &[Signature] = &[&[BVEC, IVEC, IVEC], &[BVEC, BVEC, BVEC]];
const ATOMIC: &[Signature] = &[&[INT, MEMORY_INT, INT], &[UINT, MEMORY_UINT, UINT]];
const COUNTS: &[Signature] = &[&[UINT, COUNTER]];
const COUNTS_BY: &[Signature] = &[&[UINT, COUNTER, UINT]];
const SWAPS_COUNT: &[Signature] = &[&[UINT, COUNTER, UINT, UINT]];
const VOTE: &[Signature] = &[&[BOOL, BOOL]];
const PLAIN: &[Signature] = &[&[VOID]];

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
        "asin": UNARY => Floats(|[x, ..]| trig::asin(x));
        "acos": UNARY => Floats(|[x, ..]| trig::acos(x));
        "atan": UNARY => Floats(|[x, ..]| trig::angle(x, 1.0.into()));
        "atan": BINARY => Floats(|[y, x, _]| trig::atan2(y, x));

        "pow": BINARY => Floats(|[x, y, _]| power(x, y));
        "exp": UNARY => Floats(|[x, ..]| x.exp());
        "log": UNARY => Floats(|[x, ..]| log(x));
        "exp2": UNARY => Floats(|[x, ..]| x.exp2());
        "log2": UNARY => Floats(|[x, ..]| log2(x));
        "sqrt": UNARY => each!(|[x, ..]| x.sqrt());
        "inversesqrt": UNARY => each!(|[x, ..]| T::of(1.0) / x.sqrt());

        "abs": UNARY => each!(|[x, ..]| x.abs());
        "sign": UNARY => each!(|[x, ..]| common::sign(x));
        "floor": UNARY => each!(|[x, ..]| x.floor());
        "ceil": UNARY => each!(|[x, ..]| x.ceil());
        "fract": UNARY => each!(|[x, ..]| x - x.floor());
        "mod": OR_FLOAT => each!(|[x, y, _]| x - y * (x / y).floor());
        "min": OR_FLOAT => each!(|[x, y, _]| common::ignoring_nan(x, y, T::min));
        "max": OR_FLOAT => each!(|[x, y, _]| common::ignoring_nan(x, y, T::max));
        "clamp": &[&[F, F, F, F], &[VEC, VEC, FLOAT, FLOAT]] => each!(|[x, low, high]| common::clamp(x, low, high));
        "mix": &[&[F, F, F, F], &[VEC, VEC, VEC, FLOAT]] => each!(|[x, y, a]| y.mul_add(a, x * (T::of(1.0) - a)));
        "step": &[&[F, F, F], &[VEC, FLOAT, VEC]] => each!(|[edge, x, _]| T::from_mask(edge.le(x)));
        "smoothstep": &[&[F, F, F, F], &[VEC, FLOAT, FLOAT, VEC]] => each!(|[a, b, x]| common::smoothstep(a, b, x));

        "length": &[&[FLOAT, F]] => whole!(|of, _| geometry::length(&of[0]));
        "distance": &[&[FLOAT, F, F]] => whole!(|of, _| geometry::distance(&of[0], &of[1]));
        "dot": &[&[FLOAT, F, F]] => whole!(|of, _| geometry::dot(&of[0], &of[1]));
        "cross": &[&[VEC3, VEC3, VEC3]] => whole!(|of, _| geometry::cross(&of[0], &of[1]));
        "normalize": UNARY => whole!(|of, _| geometry::normalize(&of[0]));
        "faceforward": &[&[F, F, F, F]] => whole!(|of, _| geometry::face_forward(&of[0], &of[1], &of[2]));
        "reflect": BINARY => whole!(|of, _| geometry::reflect(&of[0], &of[1]));
        "refract": &[&[F, F, F, FLOAT]] => whole!(|of, _| geometry::refract(&of[0], &of[1], of[2][0]));
        "matrixCompMult": &[&[MAT, MAT, MAT]] => each!(|[x, y, _]| x * y);

        "lessThan": COMPARES_FLOATS => each!(|[x, y, _]| x.lt(y));
        "lessThan": COMPARES_INTS => Integers(|[x, y, _]| x.lt(y).cast());
        "lessThanEqual": COMPARES_FLOATS => each!(|[x, y, _]| x.le(y));
        "lessThanEqual": COMPARES_INTS => Integers(|[x, y, _]| x.le(y).cast());
        "greaterThan": COMPARES_FLOATS => each!(|[x, y, _]| y.lt(x));
        "greaterThan": COMPARES_INTS => Integers(|[x, y, _]| x.gt(y).cast());
        "greaterThanEqual": COMPARES_FLOATS => each!(|[x, y, _]| y.le(x));
        "greaterThanEqual": COMPARES_INTS => Integers(|[x, y, _]| x.ge(y).cast());
        "equal": COMPARES_FLOATS => each!(|[x, y, _]| x.eq(y));
        "equal": COMPARES_WORDS => Integers(|[x, y, _]| x.eq(y).cast());
        "notEqual": COMPARES_FLOATS => each!(|[x, y, _]| !x.eq(y));
        "notEqual": COMPARES_WORDS => Integers(|[x, y, _]| x.ne(y).cast());
        "any": &[&[BOOL, BVEC]] => Words(|of| integer::combine(of, false, |any, next| any | next));
        "all": &[&[BOOL, BVEC]] => Words(|of| integer::combine(of, true, |all, next| all & next));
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
    // The specifications have these from 1.30, but programs rely on Mesa having them earlier.
    since::<110, 300> => {
        "abs": &[&[I, I]] => Integers(|[x, ..]| x.max(-x));
        "sign": &[&[I, I]] => Integers(|[x, ..]| x.clamp(-1, 1));
        "min": OR_INT => Integers(|[x, y, _]| x.min(y));
        "max": OR_INT => Integers(|[x, y, _]| x.max(y));
        "clamp": &[&[I, I, I, I], &[IVEC, IVEC, INT, INT]] => Integers(|[x, low, high]| x.clamp(low, high));
    }
    since::<120, 300> => {
        "outerProduct": &[&[MAT, VEC, ROW]] => whole!(|of, _| geometry::outer_product(&of[0], &of[1]));
        "transpose": &[&[TRANSPOSED, MAT]] => whole!(|of, rows| geometry::transpose(&of[0], rows));
    }
    since::<130, 300> => {
        "sinh": UNARY => Floats(|[x, ..]| (x.exp() - (-x).exp()) * 0.5);
        "cosh": UNARY => Floats(|[x, ..]| (x.exp() + (-x).exp()) * 0.5);
        "tanh": UNARY => Floats(|[x, ..]| 1.0 - 2.0 / ((x * 2.0).exp() + 1.0));
        "asinh": UNARY => Floats(|[x, ..]| log(x.abs() + (x * x + 1.0).sqrt()).with_sign_of(x));
        "acosh": UNARY => Floats(|[x, ..]| log(x + (x * x - 1.0).sqrt()));
        "atanh": UNARY => Floats(|[x, ..]| log((1.0 + x) / (1.0 - x)) * 0.5);
        "trunc": UNARY => each!(|[x, ..]| x.trunc());
        "roundEven": UNARY => each!(|[x, ..]| x.round_even());
        "modf": &[&[F, F, OUT_F]] => whole!(|of, _| common::split_fraction(&of[0]));
        "isnan": &[&[B, F]] => each!(|[x, ..]| !x.eq(x));
        "isinf": &[&[B, F]] => each!(|[x, ..]| x.abs().eq(T::of(f64::INFINITY)));
        "mix": &[&[F, F, F, B]] => Reals([common::choose; 2]);
    }
    with_truncate => {
        "truncate": UNARY => Floats(|[x, ..]| x.trunc());
    }
    with_integers => {
        "round": UNARY => each!(|[x, ..]| x.round_even());
        "min": OR_UINT => Integers(|[x, y, _]| x.unsigned_min(y));
        "max": OR_UINT => Integers(|[x, y, _]| x.unsigned_max(y));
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
    with_short_packing => {
        "packSnorm2x16": &[&[UINT, VEC2]] => Words(|of| pack(of, Snorm));
        "packHalf2x16": &[&[UINT, VEC2]] => Words(|of| pack(of, Float));
        "unpackSnorm2x16": &[&[VEC2, UINT]] => Words(|of| unpack(of, 2, Snorm));
        "unpackHalf2x16": &[&[VEC2, UINT]] => Words(|of| unpack(of, 2, Float));
    }
    with_unorm_packing => {
        "packUnorm2x16": &[&[UINT, VEC2]] => Words(|of| pack(of, Unorm));
        "unpackUnorm2x16": &[&[VEC2, UINT]] => Words(|of| unpack(of, 2, Unorm));
    }
    with_byte_packing => {
        "packSnorm4x8": &[&[UINT, VEC4]] => Words(|of| pack(of, Snorm));
        "packUnorm4x8": &[&[UINT, VEC4]] => Words(|of| pack(of, Unorm));
        "unpackSnorm4x8": &[&[VEC4, UINT]] => Words(|of| unpack(of, 4, Snorm));
        "unpackUnorm4x8": &[&[VEC4, UINT]] => Words(|of| unpack(of, 4, Unorm));
    }
    with_doubles => {
        "packDouble2x32": &[&[DOUBLE, UVEC2]] => Words(|of| of[0].1.to_vec());
        "unpackDouble2x32": &[&[UVEC2, DOUBLE]] => Words(|of| of[0].1.to_vec());
    }
    with_fma => {
        "fma": &[&[F, F, F, F]] => each!(|[x, y, z]| x.mul_add(y, z));
    }
    with_bit_fields => {
        "frexp": &[&[F, F, OUT_I]] => reals!(|of| common::split_exponent::<T>(of));
        "ldexp": &[&[F, F, I]] => reals!(|of| common::scale_by_exponent::<T>(of));
        "bitfieldExtract": &[&[I, I, INT, INT]] => Integers(integer::signed_field);
        "bitfieldExtract": &[&[U, U, INT, INT]] => Integers(|[x, at, len]| x.unsigned_shr(at) & integer::low_bits(len));
        "bitfieldInsert": &[&[I, I, I, INT, INT], &[U, U, U, INT, INT]] => Words(integer::insert_field);
        "bitfieldReverse": &[&[I, I], &[U, U]] => Integers(|[x, ..]| integer::reverse(x));
        "bitCount": &[&[I, I], &[I, U]] => Integers(|[x, ..]| integer::count(x));
        "findLSB": &[&[I, I], &[I, U]] => Integers(|[x, ..]| integer::highest_bit(x & -x));
        "findMSB": &[&[I, I]] => Integers(|[x, ..]| integer::highest_bit(x ^ x >> 31));
        "findMSB": &[&[I, U]] => Integers(|[x, ..]| integer::highest_bit(x));
        "uaddCarry": &[&[U, U, U, OUT_U]] => Words(|of| two_results(of, |x, y| [x + y, unsigned_at_most(x, !y) + 1]));
        "usubBorrow": &[&[U, U, U, OUT_U]] => Words(|of| two_results(of, |x, y| [x - y, unsigned_at_most(y, x) + 1]));
        "umulExtended": &[&[VOID, U, U, OUT_U, OUT_U]] => Words(|of| two_results(of, integer::unsigned_product));
        "imulExtended": &[&[VOID, I, I, OUT_I, OUT_I]] => Words(|of| two_results(of, integer::signed_product));
    }
    with_integer_mix => {
        "mix": &[&[I, I, I, B], &[U, U, U, B], &[B, B, B, B]] => Words(common::choose);
    }
    with_derivative_control => {
        "dFdxFine": UNARY => Floats(|[x, ..]| x.ddx());
        "dFdyFine": UNARY => Floats(|[x, ..]| x.ddy());
        "fwidthFine": UNARY => Floats(|[x, ..]| x.ddx().abs() + x.ddy().abs());
        "dFdxCoarse": UNARY => Floats(|[x, ..]| x.quad_steps()[0]);
        "dFdyCoarse": UNARY => Floats(|[x, ..]| x.quad_steps()[1]);
        "fwidthCoarse": UNARY => Floats(|[x, ..]| x.quad_steps()[0].abs() + x.quad_steps()[1].abs());
    }
    with_interpolation => {
        "interpolateAtCentroid": UNARY => Effect(Interpolate);
        "interpolateAtSample": &[&[F, F, INT]] => Effect(Interpolate);
        "interpolateAtOffset": &[&[F, F, VEC2]] => Effect(Interpolate);
    }
    with_atomics => {
        "atomicAdd": ATOMIC => Effect(Atomic(Op::Add));
        "atomicMin": ATOMIC => Effect(Atomic(Op::Min));
        "atomicMax": ATOMIC => Effect(Atomic(Op::Max));
        "atomicAnd": ATOMIC => Effect(Atomic(Op::And));
        "atomicOr": ATOMIC => Effect(Atomic(Op::Or));
        "atomicXor": ATOMIC => Effect(Atomic(Op::Xor));
        "atomicExchange": ATOMIC => Effect(Atomic(Op::Exchange));
        "atomicCompSwap": &[&[INT, MEMORY_INT, INT, INT], &[UINT, MEMORY_UINT, UINT, UINT]]
            => Effect(Atomic(Op::CompareExchange));
    }
    with_counters => {
        "atomicCounter": COUNTS => Effect(Counter(Read));
        "atomicCounterIncrement": COUNTS => Effect(Counter(Increment));
        "atomicCounterDecrement": COUNTS => Effect(Counter(Decrement));
    }
    since_460 => {
        "atomicCounterAdd": COUNTS_BY => Effect(Counter(Other(Op::Add)));
        "atomicCounterSubtract": COUNTS_BY => Effect(Counter(Subtract));
        "atomicCounterMin": COUNTS_BY => Effect(Counter(Other(Op::UnsignedMin)));
        "atomicCounterMax": COUNTS_BY => Effect(Counter(Other(Op::UnsignedMax)));
        "atomicCounterAnd": COUNTS_BY => Effect(Counter(Other(Op::And)));
        "atomicCounterOr": COUNTS_BY => Effect(Counter(Other(Op::Or)));
        "atomicCounterXor": COUNTS_BY => Effect(Counter(Other(Op::Xor)));
        "atomicCounterExchange": COUNTS_BY => Effect(Counter(Other(Op::Exchange)));
        "atomicCounterCompSwap": SWAPS_COUNT => Effect(Counter(Other(Op::CompareExchange)));
        "anyInvocation": VOTE => Integers(|[x, ..]| any_invocation(x));
        "allInvocations": VOTE => Integers(|[x, ..]| !any_invocation(!x));
        "allInvocationsEqual": VOTE => Integers(|[x, ..]| !(any_invocation(x) & any_invocation(!x)));
    }
    in_groups => {
        "barrier": PLAIN => Effect(Barrier);
    }
    in_compute => {
        "memoryBarrierShared": PLAIN => Effect(Fence);
        "groupMemoryBarrier": PLAIN => Effect(Fence);
    }
    with_fence => {
        "memoryBarrier": PLAIN => Effect(Fence);
    }
    with_partial_fences => {
        "memoryBarrierAtomicCounter": PLAIN => Effect(Fence);
        "memoryBarrierBuffer": PLAIN => Effect(Fence);
        "memoryBarrierImage": PLAIN => Effect(Fence);
    }
    since::<140, 300> => {
        "inverse": &[&[SQUARE, SQUARE]] => whole!(|of, rows| geometry::inverse(&of[0], rows));
    }
    since::<150, 300> => {
        "determinant": &[&[FLOAT, SQUARE]] => whole!(|of, rows| geometry::determinant(&of[0], rows));
    }
}
