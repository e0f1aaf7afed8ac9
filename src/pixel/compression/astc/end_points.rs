//! The ways in which two to eight numbers give a partition's two colours.

use std::array::from_fn;

pub type Color = [i32; 4];

pub fn value_count(mode: u32) -> usize {
    2 * (mode as usize / 4 + 1)
}

/// `None` for the modes of high dynamic range.
pub fn decode(mode: u32, values: &[u32]) -> Option<[Color; 2]> {
    let value = |index: usize| values[index] as i32;
    let grey = |[level, alpha]: [i32; 2]| [level, level, level, alpha];
    // Each component's two values lie side by side. A missing alpha is opaque.
    let direct = |at: usize| if 2 * at < values.len() { [value(2 * at), value(2 * at + 1)] } else { [255; 2] };
    let offset = |at: usize| if 2 * at < values.len() { base_and_offset(direct(at)) } else { [255; 2] };
    let scaled = |[first, second]: [i32; 2]| {
        let dim = |index| (value(index) * value(3)) >> 8;
        [[dim(0), dim(1), dim(2), first], [value(0), value(1), value(2), second]]
    };
    let ends = match mode {
        0 | 4 => from_fn(|end| grey([direct(0)[end], direct(1)[end]])),
        1 => {
            let base = value(0) >> 2 | value(1) & 0xc0;
            [base, base + (value(1) & 0x3f)].map(|level| grey([level, 255]))
        }
        5 => from_fn(|end| grey([offset(0)[end], offset(1)[end]])),
        6 | 10 => scaled(direct(2)),
        8 | 12 => ordered(from_fn(direct)),
        9 | 13 => ordered(from_fn(offset)),
        _ => return None,
    };
    Some(ends.map(|end| end.map(|component| component.clamp(0, 255))))
}

/// The second value lends its top bit to the first, and keeps six bits as a signed difference.
fn base_and_offset([first, second]: [i32; 2]) -> [i32; 2] {
    let base = first >> 1 | second & 0x80;
    [base, base + (second << 25 >> 26)]
}

/// Colours given brighter first are swapped, and their red and green are drawn half way to blue.
fn ordered(components: [[i32; 2]; 4]) -> [Color; 2] {
    let [first, second]: [Color; 2] = from_fn(|end| components.map(|pair| pair[end]));
    let brightness = |color: Color| color[..3].iter().sum::<i32>();
    let contracted = |[red, green, blue, alpha]: Color| [(red + blue) >> 1, (green + blue) >> 1, blue, alpha];
    if brightness(second) >= brightness(first) { [first, second] } else { [second, first].map(contracted) }
}
