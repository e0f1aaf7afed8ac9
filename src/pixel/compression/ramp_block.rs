//! The block for one component, as DXT5 stores alpha: two 8-bit end points, and a three-bit choice for each texel.

pub fn decode(block: u64) -> [u8; 16] {
    let palette = palette(block as u8, (block >> 8) as u8);
    std::array::from_fn(|texel| palette[(block >> (16 + 3 * texel)) as usize & 7])
}

/// End points in descending order have six values between them; the others have four, and also 0 and 255.
fn palette(first: u8, second: u8) -> [u8; 8] {
    let steps = if first > second { 7 } else { 5 };
    let mut palette = [first, second, 0, 0, 0, 0, 0, 255];
    for step in 1..steps {
        let sum = u16::from(first) * (steps - step) + u16::from(second) * step;
        palette[usize::from(step) + 1] = ((sum + steps / 2) / steps) as u8;
    }
    palette
}

/// Tries both kinds of palette.
pub fn encode(values: [u8; 16]) -> u64 {
    let range = |(low, high): (u8, u8), value: u8| (low.min(value), high.max(value));
    let (low, high) = values.into_iter().fold((255, 0), range);
    let (inner_low, inner_high) = values.into_iter().filter(|value| (1..255).contains(value)).fold((255, 0), range);
    fit(values, high, low).min(fit(values, inner_low.min(inner_high), inner_high)).1
}

/// The squared error, and the block.
fn fit(values: [u8; 16], first: u8, second: u8) -> (u32, u64) {
    let palette = palette(first, second);
    let (mut total, mut block) = (0, u64::from(first) | u64::from(second) << 8);
    for (texel, value) in values.into_iter().enumerate() {
        let errors = (0..).zip(palette).map(|(code, entry)| (u32::from(entry.abs_diff(value)), code));
        let (error, code): (u32, u64) = errors.min().unwrap_or_default();
        total += error * error;
        block |= code << (16 + 3 * texel);
    }
    (total, block)
}
