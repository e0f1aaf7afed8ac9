//! The block for one component in DXT5 and RGTC: two 8-bit end points, and a three-bit choice for each texel.

use super::Sign;

impl Sign {
    fn byte_range(self) -> (i32, i32) {
        if self == Self::Signed { (-127, 127) } else { (0, 255) }
    }

    fn value_of(self, byte: u8) -> i32 {
        if self == Self::Signed { (byte as i8).into() } else { byte.into() }
    }
}

#[inline(always)]
pub fn decode(block: u64, sign: Sign) -> [u8; 16] {
    let palette = palette([block as u8, (block >> 8) as u8].map(|byte| sign.value_of(byte)), sign);
    std::array::from_fn(|texel| palette[(block >> (16 + 3 * texel)) as usize & 7] as u8)
}

/// End points in descending order have six values between them; the others have four, and also the ends of the range.
#[inline(always)]
fn palette(ends: [i32; 2], sign: Sign) -> [i32; 8] {
    let (least, greatest) = sign.byte_range();
    let (first, second) = (ends[0].max(least), ends[1].max(least));
    // The offset keeps the dividend positive, so that it rounds down.
    let mix = |step: i32, steps: i32| {
        ((first * (steps - step) + second * step + steps / 2 + 128 * steps) as u32 / steps as u32) as i32 - 128
    };
    if ends[0] > ends[1] {
        [first, second, mix(1, 7), mix(2, 7), mix(3, 7), mix(4, 7), mix(5, 7), mix(6, 7)]
    } else {
        [first, second, mix(1, 5), mix(2, 5), mix(3, 5), mix(4, 5), least, greatest]
    }
}

/// Tries both kinds of palette.
pub fn encode(bytes: [u8; 16], sign: Sign) -> u64 {
    let (least, greatest) = sign.byte_range();
    let values = bytes.map(|byte| sign.value_of(byte).max(least));
    let range = |(low, high): (i32, i32), value: i32| (low.min(value), high.max(value));
    let (low, high) = values.into_iter().fold((greatest, least), range);
    let inner = values.into_iter().filter(|&value| value != least && value != greatest);
    let (inner_low, inner_high) = inner.fold((greatest, least), range);
    fit(values, [high, low], sign).min(fit(values, [inner_low.min(inner_high), inner_high], sign)).1
}

/// The squared error, and the block.
fn fit(values: [i32; 16], ends: [i32; 2], sign: Sign) -> (u64, u64) {
    let (error, codes) = super::nearest_codes(values, palette(ends, sign));
    let codes = codes.iter().rfold(0, |word, &code| word << 3 | code);
    (error, u64::from(ends[0] as u8) | u64::from(ends[1] as u8) << 8 | codes << 16)
}
