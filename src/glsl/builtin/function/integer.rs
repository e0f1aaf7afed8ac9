//! Functions of the bits of integers, and of Booleans.

use super::Argument;
use super::body::integers;
use crate::ir::{I32, Mask, Word};

pub fn unsigned_at_most(x: I32, y: I32) -> I32 {
    x.unsigned_min(y).eq(x).cast()
}

pub fn combine(arguments: &[Argument], start: bool, operation: fn(Mask, Mask) -> Mask) -> Vec<I32> {
    vec![arguments[0].1.iter().map(|mask| mask.cast()).fold(start.into(), operation).cast()]
}

/// Whether it holds in any lane of the item that stands for an invocation.
pub fn any_invocation(holds: I32) -> I32 {
    (holds.cast::<Mask>() & Mask::effective()).any_lane().cast()
}

pub fn low_bits(count: I32) -> I32 {
    (I32::from(1) << count) - 1
}

pub fn signed_field([value, offset, bits]: [I32; 3]) -> I32 {
    bits.eq(0).select(0.into(), (value << (32 - offset - bits)) >> (32 - bits))
}

pub fn insert_field(arguments: &[Argument]) -> Vec<I32> {
    let insert = |[base, new, offset, bits]: [I32; 4]| base ^ (base ^ new << offset) & low_bits(bits) << offset;
    integers(arguments).map(insert).collect()
}

/// Each width of a group of bits, with the lower group of each pair.
const GROUPS: [(i32, i32); 5] = [(1, 0x5555_5555), (2, 0x3333_3333), (4, 0x0f0f_0f0f), (8, 0x00ff_00ff), (16, 0xffff)];

pub fn reverse(x: I32) -> I32 {
    GROUPS.into_iter().fold(x, |x, (width, lower)| (x & lower) << width | x.unsigned_shr(width) & lower)
}

pub fn count(x: I32) -> I32 {
    let add_pairs = |x: I32, &(width, lower): &(i32, i32)| (x & lower) + (x.unsigned_shr(width) & lower);
    (GROUPS[..3].iter().fold(x, add_pairs) * 0x0101_0101).unsigned_shr(24)
}

/// -1 if there is none.
pub fn highest_bit(x: I32) -> I32 {
    // With no two neighbouring bits at the top, the conversion cannot round up to the next power.
    let exponent = ((x & !x.unsigned_shr(1)).to_f32().to_bits() >> 23) - 127;
    x.lt(0).select(31.into(), exponent.max(-1))
}

/// The first results of all the components, and then the second ones.
pub fn two_results(arguments: &[Argument], function: fn(I32, I32) -> [I32; 2]) -> Vec<I32> {
    let results = Vec::from_iter(integers(arguments).map(|[x, y]| function(x, y)));
    (0..2).flat_map(|which| results.iter().map(move |pair| pair[which])).collect()
}

/// The high word, then the low one.
pub fn unsigned_product(x: I32, y: I32) -> [I32; 2] {
    let [low, high] = x.widening_mul(y);
    [high, low]
}

pub fn signed_product(x: I32, y: I32) -> [I32; 2] {
    let [high, low] = unsigned_product(x, y);
    [high - (x >> 31 & y) - (y >> 31 & x), low]
}
