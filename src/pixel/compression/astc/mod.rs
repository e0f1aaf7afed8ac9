//! ASTC's blocks of low dynamic range, decoded to eight bits a component.
//!
//! A block has up to four partitions, each with two colours, and a grid of weights that is stretched over its texels.
//! The colours are stored upwards from the header, and the weights downwards from the last bit.

mod end_points;
mod partition;
mod sequence;

use partition::Pattern;
use sequence::{Range, field};
use std::array::from_fn;

const ERROR_COLOR: [u8; 4] = [255, 0, 255, 255];
const SOLID_MODE: u32 = 0x1fc;
const MAX_WEIGHTS: usize = 64;
const MAX_COLOR_VALUES: usize = 18;

/// Calls `put` with the place and colour of each texel. Those that the block cannot give are magenta.
pub fn decode(bits: u128, size: [u32; 2], is_srgb: bool, mut put: impl FnMut(u32, u32, [u8; 4])) {
    let is_solid = field(bits, 0, 9) == SOLID_MODE;
    let block = if is_solid { None } else { Block::parse(bits, size) };
    let fallback = solid_color(bits).filter(|_| is_solid).unwrap_or(ERROR_COLOR);
    for y in 0..size[1] {
        for x in 0..size[0] {
            put(x, y, block.as_ref().and_then(|block| block.texel(x, y, is_srgb)).unwrap_or(fallback));
        }
    }
}

fn solid_color(bits: u128) -> Option<[u8; 4]> {
    let extent: [u32; 4] = from_fn(|index| field(bits, 12 + 13 * index as u32, 13));
    let has_valid_extent = extent == [0x1fff; 4] || (extent[0] < extent[1] && extent[2] < extent[3]);
    (field(bits, 9, 3) == 0b110 && has_valid_extent).then(|| from_fn(|at| (bits >> (72 + 16 * at)) as u8))
}

/// What the first eleven bits say of the weights.
struct Grid {
    size: [u32; 2],
    planes: u32,
    range: Range,
}

impl Grid {
    fn parse(bits: u128) -> Option<Self> {
        let get = |start, len| field(bits, start, len);
        let (a, b, mut flags) = (get(5, 2), get(7, 2), get(9, 2));
        let size = match (get(0, 2), get(2, 2)) {
            (0, 0) => return None,
            (0, _) => match (b, a) {
                (0, _) => [12, a + 2],
                (1, _) => [a + 2, 12],
                (2, _) => [a + 6, std::mem::take(&mut flags) + 6],
                (_, 0) => [6, 10],
                (_, 1) => [10, 6],
                _ => return None,
            },
            (_, 0) => [b + 4, a + 2],
            (_, 1) => [b + 8, a + 2],
            (_, 2) => [a + 2, b + 8],
            _ if b < 2 => [a + 2, b + 6],
            _ => [b, a + 2],
        };
        let range = (if get(0, 2) == 0 { get(2, 2) } else { get(0, 2) }) << 1 | get(4, 1);
        Some(Self { size, planes: 1 + (flags >> 1), range: Range::nth(range - 2 + 6 * (flags & 1)) })
    }
}

struct Block {
    grid: Grid,
    /// The grid's steps from one texel to the next, in 1024ths.
    strides: [u32; 2],
    /// The planes' weights take turns.
    weights: [u32; MAX_WEIGHTS],
    /// The component that follows the second plane.
    separate: Option<usize>,
    pattern: Pattern,
    ends: [Option<[end_points::Color; 2]>; 4],
}

impl Block {
    /// `None` if the encoding is illegal.
    fn parse(bits: u128, size: [u32; 2]) -> Option<Self> {
        let (grid, partitions) = (Grid::parse(bits)?, field(bits, 11, 2) + 1);
        let count = grid.size[0] * grid.size[1] * grid.planes;
        let fits = grid.size[0] <= size[0] && grid.size[1] <= size[1] && (24..=96).contains(&grid.range.len(count));
        if !fits || partitions + grid.planes > 5 {
            return None;
        }
        let mut weights = [0; MAX_WEIGHTS];
        grid.range.read_weights(bits.reverse_bits(), weights.get_mut(..count as usize)?);

        // What does not fit into the header is just below the weights.
        let mut end = 128 - grid.range.len(count);
        let mut take_last = |len: u32| {
            end -= len;
            field(bits, end, len)
        };
        let (start, modes): (u32, [u32; 4]) = match (partitions, field(bits, 23, 2)) {
            (1, _) => (17, [field(bits, 13, 4); 4]),
            (_, 0) => (29, [field(bits, 25, 4); 4]),
            (_, class) => {
                let all = field(bits, 25, 4) | take_last(3 * partitions - 4) << 4;
                (29, from_fn(|index| (class - 1 + (all >> index & 1)) << 2 | all >> partitions >> (2 * index) & 3))
            }
        };
        let separate = (grid.planes == 2).then(|| take_last(2) as usize);

        let (modes, mut values) = (&modes[..partitions as usize], [0; MAX_COLOR_VALUES]);
        let values = values.get_mut(..modes.iter().map(|&mode| end_points::value_count(mode)).sum())?;
        Range::of_colors(values.len() as u32, end.checked_sub(start)?)?.read_colors(bits >> start, values);
        let (mut ends, mut unused) = ([None; 4], &*values);
        for (ends, &mode) in ends.iter_mut().zip(modes) {
            *ends = end_points::decode(mode, unused.split_off(..end_points::value_count(mode))?);
        }
        let strides = from_fn(|axis| (1024 + size[axis] / 2) / (size[axis] - 1) * (grid.size[axis] - 1));
        let pattern = Pattern::new(field(bits, 13, 10), partitions, size[0] * size[1]);
        Some(Self { grid, strides, weights, separate, pattern, ends })
    }

    /// Between the four nearest points of the grid.
    fn weight(&self, x: u32, y: u32, plane: u32) -> u32 {
        let [s, t] = [x * self.strides[0], y * self.strides[1]].map(|position| (position + 32) >> 6);
        let at = |across: u32, up: u32| {
            let point = s / 16 + across + (t / 16 + up) * self.grid.size[0];
            self.weights.get((point * self.grid.planes + plane) as usize).copied().unwrap_or(0)
        };
        let (right, above) = (s % 16, t % 16);
        let both = (right * above + 8) / 16;
        let near = at(0, 0) * (16 + both - right - above) + at(1, 0) * (right - both);
        (near + at(0, 1) * (above - both) + at(1, 1) * both + 8) / 16
    }

    fn texel(&self, x: u32, y: u32, is_srgb: bool) -> Option<[u8; 4]> {
        let ends = self.ends[self.pattern.partition(x, y)]?;
        let shared = self.weight(x, y, 0);
        Some(from_fn(|at| {
            let weight = if self.separate == Some(at) { self.weight(x, y, 1) } else { shared };
            let wide = |byte: u32| byte << 8 | if is_srgb { 0x80 } else { byte };
            let [first, second] = ends.map(|end| wide(end[at] as u32));
            ((first * (64 - weight) + second * weight + 32) >> 14) as u8
        }))
    }
}
