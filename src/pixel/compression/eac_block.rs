//! The block for one component in ETC2 and EAC: a base value, and for each texel a choice among scaled modifiers.

use super::{Sign, nearest_codes, transposed};

/// The magnitudes of the four negative modifiers of each table. The positive ones are each one less.
const MODIFIERS: [[i32; 4]; 16] = [
    [3, 6, 9, 15],
    [3, 7, 10, 13],
    [2, 5, 8, 13],
    [2, 4, 6, 13],
    [3, 6, 8, 12],
    [3, 7, 9, 11],
    [4, 7, 8, 11],
    [3, 5, 8, 11],
    [2, 6, 8, 10],
    [2, 5, 8, 10],
    [2, 4, 8, 10],
    [2, 5, 7, 10],
    [3, 4, 7, 10],
    [1, 2, 3, 10],
    [4, 6, 8, 9],
    [3, 5, 7, 9],
];

#[derive(Clone, Copy)]
pub enum Precision {
    Byte,
    /// Eleven bits, widened to sixteen.
    Short(Sign),
}

impl Precision {
    /// How far a step of the base value moves the result.
    fn step(self) -> i32 {
        if matches!(self, Self::Byte) { 1 } else { 256 }
    }

    /// `header` is the block's first two bytes.
    fn palette(self, header: u16) -> [i32; 8] {
        let (base, multiplier, table) = ((header >> 8) as u8, i32::from(header >> 4 & 15), usize::from(header & 15));
        std::array::from_fn(|code| {
            let modifier = if code < 4 { -MODIFIERS[table][code] } else { MODIFIERS[table][code - 4] - 1 };
            let fine = modifier * (8 * multiplier).max(1);
            match self {
                Self::Byte => (i32::from(base) + modifier * multiplier).clamp(0, 255),
                Self::Short(Sign::Unsigned) => {
                    let value = (8 * i32::from(base) + 4 + fine).clamp(0, 2047);
                    value << 5 | value >> 6
                }
                Self::Short(Sign::Signed) => {
                    let value = (8 * i32::from(base as i8).max(-127) + fine).clamp(-1023, 1023);
                    value.signum() * (value.abs() << 5 | value.abs() >> 5)
                }
            }
        })
    }
}

pub fn decode(block: u64, precision: Precision) -> [i32; 16] {
    let palette = precision.palette((block >> 48) as u16);
    transposed(std::array::from_fn(|texel| palette[(block >> (45 - 3 * texel)) as usize & 7]))
}

/// Stretches each table over the range of the values, and keeps the best.
pub fn encode(values: [i32; 16], precision: Precision) -> u64 {
    let (low, high) = values.iter().fold((i32::MAX, i32::MIN), |(low, high), &value| (low.min(value), high.max(value)));
    let candidates = (0..).zip(MODIFIERS).map(|(table, [.., widest])| {
        let reach = (2 * widest - 1) * precision.step();
        let multiplier = ((high - low + reach / 2) / reach).clamp(1, 15);
        let base = (((low + high) / precision.step() + multiplier) / 2).min(match precision {
            Precision::Short(Sign::Signed) => 127,
            _ => 255,
        });
        let header = u16::from(base.max(-127) as u8) << 8 | (multiplier as u16) << 4 | table;
        let (error, codes) = nearest_codes(transposed(values), precision.palette(header));
        (error, codes.iter().fold(header.into(), |word: u64, &code| word << 3 | code))
    });
    candidates.min().unwrap_or_default().1
}
