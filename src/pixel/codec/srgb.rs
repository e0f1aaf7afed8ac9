//! The sRGB transfer function as two tables, both correctly rounded and worked out at compile time.

use super::Real;

/// The linear value of each code.
pub static TO_LINEAR: [f32; 256] = {
    let (mut table, mut code) = ([0.0; 256], 0);
    while code < 256 {
        table[code] = linear(code as f64) as f32;
        code += 1;
    }
    table
};

/// Every linear value up to this one, 2^-13, has code 0.
pub const SMALLEST: f32 = 1.0 / 8192.0;
const BUCKETS: usize = ((1.0_f32.to_bits() - SMALLEST.to_bits()) >> 16) as usize + 1;

/// One entry for each run of 65536 floats from [`SMALLEST`] to 1. The code steps at most once in a run, and the entry
/// is such that adding a float's place in the run carries into the code just there. See [`from_linear`].
pub static FROM_LINEAR: [u32; BUCKETS] = {
    let (mut table, mut bucket, mut code) = ([0; BUCKETS], 0, 0);
    let mut next_step = first_of_code(1);
    while bucket < BUCKETS {
        let end = SMALLEST.to_bits() + ((bucket as u32 + 1) << 16);
        table[bucket] = code << 16;
        if next_step < end {
            table[bucket] += end - next_step;
            code += 1;
            next_step = if code < 255 { first_of_code(code + 1) } else { u32::MAX };
        }
        bucket += 1;
    }
    table
};

#[inline(always)]
pub fn from_linear(value: f32) -> u8 {
    let place = value.limit(SMALLEST, 1.0).to_bits() - SMALLEST.to_bits();
    ((FROM_LINEAR[(place >> 16) as usize] + (place & 0xffff)) >> 16) as u8
}

/// The bits of the least float that rounds to `code`.
const fn first_of_code(code: u32) -> u32 {
    let boundary = linear(code as f64 - 0.5);
    (boundary as f32).to_bits() + ((boundary as f32 as f64) < boundary) as u32
}

const fn linear(code: f64) -> f64 {
    let encoded = code / 255.0;
    if encoded <= 0.04045 {
        return encoded / 12.92;
    }
    // The power 2.4 is the square times the square's fifth root, which Newton's method finds.
    let base = (encoded + 0.055) / 1.055;
    let (square, mut root, mut steps) = (base * base, 1.0, 0);
    while steps < 16 {
        root = (4.0 * root + square / (root * root * root * root)) / 5.0;
        steps += 1;
    }
    square * root
}
