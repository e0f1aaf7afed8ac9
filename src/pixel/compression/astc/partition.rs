//! The patterns that share a block's texels among its partitions.

/// Each partition has a sawtooth across the block, and a texel belongs to the one that is highest there.
pub struct Pattern {
    /// The slopes across and up, and the height at the corner.
    teeth: [[u32; 3]; 4],
    count: usize,
}

impl Pattern {
    pub fn new(index: u32, count: u32, texels: u32) -> Self {
        let random = scramble(index + 1024 * (count - 1));
        let mut shifts = [if count == 3 { 6 } else { 5 }, if index & 2 == 0 { 5 } else { 4 }];
        shifts.rotate_left(index as usize & 1);
        let stretch = if texels < 31 { 2 } else { 1 };
        let tooth = |partition: usize| {
            let slope = |axis: usize| ((random >> (8 * partition + 4 * axis) & 15).pow(2) >> shifts[axis]) * stretch;
            [slope(0), slope(1), random >> (14 - 4 * partition)]
        };
        Self { teeth: std::array::from_fn(tooth), count: count as usize }
    }

    pub fn partition(&self, x: u32, y: u32) -> usize {
        let height = |[across, up, corner]: [u32; 3]| (across * x + up * y + corner) % 64;
        (0..self.count).rev().max_by_key(|&partition| height(self.teeth[partition])).unwrap_or(0)
    }
}

fn scramble(seed: u32) -> u32 {
    let mut word = (seed ^ seed >> 15).wrapping_mul(0xeede_0891);
    word = (word ^ word >> 5).wrapping_mul(0x1_0001);
    word ^= word >> 7;
    word ^= word >> 3;
    word ^= word << 6;
    word ^ word >> 17
}
