//! The colour block of ETC2.
//!
//! At heart it has two halves, each with a base colour that its texels make lighter or darker. Where the second base is
//! given as a difference that overflows in red, green or blue, the bits mean one of three other modes instead.

use super::{Texels, transposed};
use std::array::from_fn;

/// The small and the large step of each table.
const MODIFIERS: [[i32; 2]; 8] = [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
const DISTANCES: [i32; 8] = [3, 6, 11, 16, 23, 32, 41, 64];
const TRANSPARENT_CODE: usize = 2;
const FLIP_BIT: u32 = 32;
/// With punch-through alpha this bit says that the block is opaque, and bases are always differential.
const DIFFERENTIAL_BIT: u32 = 33;

type Color = [i32; 3];

#[derive(Clone, Copy)]
struct Block(u64);

impl Block {
    /// The runs of bits from `high` down to `low`, joined.
    fn bits<const N: usize>(self, runs: [(u32, u32); N]) -> i32 {
        let join = |value: i32, (high, low): (u32, u32)| {
            let len = high - low + 1;
            value << len | (self.0 >> low) as i32 & ((1 << len) - 1)
        };
        runs.into_iter().fold(0, join)
    }

    fn flag(self, bit: u32) -> bool {
        self.0 >> bit & 1 != 0
    }

    /// A field of `len` bits that starts `skip` bits into each of the first three bytes.
    fn components(self, skip: u32, len: u32) -> Color {
        [63, 55, 47].map(|top| self.bits([(top - skip, top + 1 - skip - len)]))
    }

    fn four_bit_color(self, top: u32) -> Color {
        [0, 4, 8].map(|skip| widen(self.bits([(top - skip, top - skip - 3)]), 4))
    }

    /// One colour alone, and three around another.
    fn t_palette(self) -> [Color; 4] {
        let [_, green, blue] = self.four_bit_color(59);
        let (alone, centre) = ([widen(self.bits([(60, 59), (57, 56)]), 4), green, blue], self.four_bit_color(47));
        let distance = DISTANCES[self.bits([(35, 34), (32, 32)]) as usize];
        [alone, lighter(centre, distance), centre, lighter(centre, -distance)]
    }

    /// Two colours around each of two, whose order supplies a bit of the distance.
    fn h_palette(self) -> [Color; 4] {
        let first = [self.bits([(62, 59)]), self.bits([(58, 56), (52, 52)]), self.bits([(51, 51), (49, 47)])];
        let (first, second) = (first.map(|value| widen(value, 4)), self.four_bit_color(46));
        let distance = DISTANCES[(self.bits([(34, 34), (32, 32)]) << 1) as usize | usize::from(first >= second)];
        [lighter(first, distance), lighter(first, -distance), lighter(second, distance), lighter(second, -distance)]
    }

    /// A gradient through the colours at the origin, four texels across, and four texels up.
    fn planar(self) -> Texels {
        let widened = |[red, green, blue]: Color| [widen(red, 6), widen(green, 7), widen(blue, 6)];
        let origin =
            [self.bits([(62, 57)]), self.bits([(56, 56), (54, 49)]), self.bits([(48, 48), (44, 43), (41, 39)])];
        let across = [self.bits([(38, 34), (32, 32)]), self.bits([(31, 25)]), self.bits([(24, 19)])];
        let up = [self.bits([(18, 13)]), self.bits([(12, 6)]), self.bits([(5, 0)])];
        let [origin, across, up] = [origin, across, up].map(widened);
        from_fn(|texel| {
            let (x, y) = (texel as i32 % 4, texel as i32 / 4);
            opaque(from_fn(|at| (x * (across[at] - origin[at]) + y * (up[at] - origin[at]) + 4 * origin[at] + 2) >> 2))
        })
    }
}

fn widen(value: i32, bits: u32) -> i32 {
    value << (8 - bits) | value >> (2 * bits - 8)
}

fn lighter(color: Color, step: i32) -> Color {
    color.map(|value| value + step)
}

fn opaque(color: Color) -> [u8; 4] {
    let [red, green, blue] = color.map(|value| value.clamp(0, 255) as u8);
    [red, green, blue, 255]
}

fn half_palette(base: Color, table: usize, has_holes: bool) -> [Color; 4] {
    let [small, large] = MODIFIERS[table];
    [if has_holes { 0 } else { small }, large, -small, -large].map(|step| lighter(base, step))
}

/// `texel` counts up each column in turn, as the block does.
fn half_of(texel: usize, is_flipped: bool) -> usize {
    if is_flipped { texel % 4 / 2 } else { texel / 8 }
}

pub fn decode(block: u64, punch_through: bool) -> Texels {
    let block = Block(block);
    let has_holes = punch_through && !block.flag(DIFFERENTIAL_BIT);
    let halves = |bases: [Color; 2], bits| {
        let table = |half: usize| block.bits([[(39, 37), (36, 34)][half]]) as usize;
        from_fn(|half| half_palette(bases[half].map(|value| widen(value, bits)), table(half), has_holes))
    };
    let (first, deltas) = (block.components(0, 5), block.components(5, 3));
    let second: Color = from_fn(|at| first[at] + (deltas[at] << 29 >> 29));
    let palettes: [[Color; 4]; 2] = match second.iter().position(|value| !(0..32).contains(value)) {
        _ if !punch_through && !block.flag(DIFFERENTIAL_BIT) => halves([0, 4].map(|skip| block.components(skip, 4)), 4),
        None => halves([first, second], 5),
        Some(0) => [block.t_palette(); 2],
        Some(1) => [block.h_palette(); 2],
        Some(_) => return block.planar(),
    };
    let mut colors = [[[0; 4]; 4]; 2];
    for (index, color) in colors.as_flattened_mut().iter_mut().enumerate() {
        if !(has_holes && index % 4 == TRANSPARENT_CODE) {
            *color = opaque(palettes[index / 4][index % 4]);
        }
    }
    from_fn(|place| {
        let texel = place % 4 * 4 + place / 4;
        let code = 2 * usize::from(block.flag(16 + texel as u32)) + usize::from(block.flag(texel as u32));
        colors[half_of(texel, block.flag(FLIP_BIT))][code]
    })
}

/// Uses the modes with two halves only.
pub fn encode(texels: &Texels, punch_through: bool) -> u64 {
    let colors = transposed(*texels)
        .map(|[red, green, blue, alpha]| (!punch_through || alpha >= 128).then(|| [red, green, blue].map(i32::from)));
    fit(&colors, false, punch_through).min(fit(&colors, true, punch_through)).1
}

/// The squared error, and the block. A colour is `None` where the texel is transparent.
fn fit(colors: &[Option<Color>; 16], is_flipped: bool, punch_through: bool) -> (i32, u64) {
    let members = |half: usize| (0..16).filter(move |&texel| half_of(texel, is_flipped) == half);
    let mean = |half: usize, max: i32| -> Color {
        let present = || members(half).filter_map(|texel| colors[texel]);
        let scale = 255 * present().count().max(1) as i32;
        from_fn(|at| (present().map(|color| color[at]).sum::<i32>() * max + scale / 2) / scale)
    };
    let (first, second, has_holes) = (mean(0, 31), mean(1, 31), colors.contains(&None));
    let deltas: Color = from_fn(|at| (second[at] - first[at]).clamp(-4, 3));
    let near: Color = from_fn(|at| first[at] + deltas[at]);
    let is_differential = punch_through || near == second;
    let (bases, bits) = if is_differential { ([first, near], 5) } else { ([mean(0, 15), mean(1, 15)], 4) };
    let byte = |at: usize| bases[0][at] << (8 - bits) | if is_differential { deltas[at] & 7 } else { bases[1][at] };
    let mut block = (0..3).fold(0, |word, at| word << 8 | byte(at) as u64) << 40;
    block |= u64::from(is_differential && !has_holes) << DIFFERENTIAL_BIT | u64::from(is_flipped) << FLIP_BIT;
    let mut total = 0;
    for (half, base) in bases.into_iter().enumerate() {
        let with_table = |table: usize| {
            let palette = half_palette(base.map(|value| widen(value, bits)), table, has_holes).map(opaque);
            members(half).fold((0, (table as u64) << (37 - 3 * half)), |(sum, word), texel| {
                let (error, code) =
                    colors[texel].map_or((0, TRANSPARENT_CODE), |color| nearest(color, palette, has_holes));
                (sum + error, word | (code as u64 >> 1) << (16 + texel) | (code as u64 & 1) << texel)
            })
        };
        let (error, word) = (0..MODIFIERS.len()).map(with_table).min().unwrap_or_default();
        (total, block) = (total + error, block | word);
    }
    (total, block)
}

fn nearest(color: Color, palette: [[u8; 4]; 4], has_holes: bool) -> (i32, usize) {
    let error = |code: usize| (0..3).map(|at| (i32::from(palette[code][at]) - color[at]).pow(2)).sum();
    let usable = (0..4).filter(|&code| !has_holes || code != TRANSPARENT_CODE);
    usable.map(|code| (error(code), code)).min().unwrap_or_default()
}
