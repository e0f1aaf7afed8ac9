//! The blocks that wait for the fragment routine, and the records of their primitives.

use super::{BLOCK_HEIGHT, BLOCK_WIDTH, BLOCKS, BLOCKS_ACROSS, TILE_SIZE, block_at};
use crate::ir::{Inputs, Item, Routine, Row, Scratch};
use crate::render::simd::{Ints, Simd};
use std::ops::Range;

/// Coverage is found a patch at a time: a word for each of its rows, and a bit for each pixel.
pub const PATCH: [i32; 2] = [32, 16];

/// The pair of rows that each lane of [`Patch`] holds, in the order that suits the byte shuffles.
pub const ROW_PAIRS: [i32; 8] = [0, 1, 4, 5, 2, 3, 6, 7];

/// For each sample, the lower and the upper row of each pair.
pub type Patch<S, const SAMPLES: usize> = [[Ints<S>; 2]; SAMPLES];

/// From the item of a patch's first block to that of each.
const STEPS: [[u64; 2]; 64] = {
    let (across, mut steps, mut index) = ((PATCH[0] / BLOCK_WIDTH) as u64, [[0; 2]; _], 0);
    while index < steps.len() {
        let (column, row) = (index as u64 % across, index as u64 / across);
        let place = column * BLOCK_WIDTH as u64 + ((row * BLOCK_HEIGHT as u64) << 16);
        steps[index] = [(row * BLOCKS_ACROSS as u64 + column) << 32, place];
        index += 1;
    }
    steps
};

/// This many blocks, or groups of record words, leave most of the first-level cache to the tile.
const ENOUGH: usize = 192;
const MOST_WAITING: usize = 1 << 15;
const CAPACITY: usize = ENOUGH + BLOCKS + STEPS.len();

pub struct Blocks {
    /// There is always room for `CAPACITY` after the first `waiting`, which are set aside.
    items: Vec<Item>,
    len: usize,
    waiting: usize,
    /// Only the first `record_groups` are in use.
    records: Vec<[f32; 4]>,
    record_groups: usize,
    waiting_groups: usize,
    /// The items again, one for each sample that they cover.
    samples: Vec<Item>,
}

impl Default for Blocks {
    fn default() -> Self {
        let items = vec![Item::default(); CAPACITY];
        Self {
            items,
            len: 0,
            waiting: 0,
            records: Vec::new(),
            record_groups: 0,
            waiting_groups: 0,
            samples: Vec::new(),
        }
    }
}

impl Blocks {
    /// Until then, there is room for a whole tile's blocks more.
    #[inline]
    pub fn is_full(&self) -> bool {
        self.len >= self.waiting + ENOUGH || self.record_groups >= self.waiting_groups + ENOUGH
    }

    /// Sets the new items aside, and says where they are among those that `take` will give.
    pub fn set_aside(&mut self) -> Range<usize> {
        if self.items.len() < self.len + CAPACITY {
            self.items.resize(self.len + CAPACITY, Item::default());
        }
        self.waiting_groups = self.record_groups;
        std::mem::replace(&mut self.waiting, self.len)..self.len
    }

    /// Whether what is set aside would soon outgrow the second-level cache.
    pub fn is_crowded(&self) -> bool {
        self.len + self.record_groups >= MOST_WAITING
    }

    pub fn take(&mut self) -> (&mut [Item], &[u32]) {
        let records = &self.records[..std::mem::take(&mut self.record_groups)];
        (self.waiting, self.waiting_groups) = (0, 0);
        (&mut self.items[..std::mem::take(&mut self.len)], bytemuck::cast_slice(records))
    }

    /// As `take`, for a routine that shades one sample at a time. The samples' rows lie `stride` apart.
    pub fn take_by_sample(&mut self, stride: usize) -> (&[Item], &[u32]) {
        let mut samples = std::mem::take(&mut self.samples);
        samples.clear();
        let groups = self.record_groups;
        for &Item { record, row, args: [place, coverage] } in &*self.take().0 {
            for (sample, lanes) in (0..).zip(coverage.to_le_bytes()).filter(|&(_, lanes)| lanes != 0) {
                samples.push(Item {
                    record,
                    row: row + sample * stride as u32,
                    args: [place, sample << 8 | u32::from(lanes)],
                });
            }
        }
        self.samples = samples;
        (&self.samples, bytemuck::cast_slice(&self.records[..groups]))
    }

    /// The offset in words of new records, and their groups of four.
    #[inline(always)]
    pub fn add_records(&mut self, groups: usize) -> (u32, &mut [[f32; 4]]) {
        let start = self.record_groups;
        self.record_groups += groups;
        if self.records.len() < self.record_groups {
            self.records.resize(self.record_groups, [0.0; 4]);
        }
        (4 * start as u32, &mut self.records[start..self.record_groups])
    }

    /// `corner` is that of a block, in the target. The patch must cover nothing beyond the corner's tile.
    #[inline(always)]
    pub fn add_patch<S: Simd, const SAMPLES: usize>(
        &mut self,
        patch: Patch<S, SAMPLES>,
        corner: [i32; 2],
        record: u32,
    ) {
        let (mut coverage, mut covered) = ([[0u8; 64]; SAMPLES], 0);
        for (bytes, [lower, upper]) in coverage.iter_mut().zip(patch) {
            // Swapping nibbles between the two rows makes a byte of each block.
            let swapped = ((lower >> 4) ^ upper) & 0x0f0f_0f0f;
            let (even, odd) = (lower ^ (swapped << 4), upper ^ swapped);
            let (first, last) = (even.zip_low_bytes(odd), even.zip_high_bytes(odd));
            *bytes = bytemuck::must_cast([first.0, last.0]);
            covered |= u64::from(first.set_bytes()) | u64::from(last.set_bytes()) << 32;
        }
        let [record_and_row, place]: [u64; 2] = bytemuck::must_cast(first_item(corner, record));
        let (slots, mut count) = (&mut self.items[self.len..][..STEPS.len()], 0);
        while covered != 0 {
            let index = covered.trailing_zeros() as usize % STEPS.len();
            let samples = coverage.iter().rev().fold(0, |later, bytes| later << 8 | u64::from(bytes[index]));
            slots[count % STEPS.len()] =
                bytemuck::must_cast([record_and_row + STEPS[index][0], place + STEPS[index][1] + (samples << 32)]);
            (count, covered) = (count + 1, covered & (covered - 1));
        }
        self.len += count;
    }

    /// Of four items for each of the first `lanes`, adds those that cover something, without a branch.
    #[inline(always)]
    pub fn add_covered(&mut self, items: &[[Item; 8]; 4], lanes: usize) {
        let (slots, mut count) = (&mut self.items[self.len..][..STEPS.len()], 0);
        for lane in 0..lanes.min(8) {
            for items in items {
                slots[count % STEPS.len()] = items[lane];
                count += usize::from(items[lane].args[1] != 0);
            }
        }
        self.len += count;
    }

    /// Adds every block of the tile at `origin`, in squares: the blocks that run together then seldom take different
    /// ways through a shader, and read the same texels.
    #[inline(always)]
    pub fn add_tile(&mut self, simd: impl Simd, origin: [i32; 2], record: u32, coverage: u32) {
        const SQUARE: i32 = 2 * BLOCK_WIDTH;
        let step = |x: i32, y: i32| simd.ints(bytemuck::must_cast([first_item([x, y], 0); 2]));
        let mut first_two = [origin, [origin[0] + BLOCK_WIDTH, origin[1]]].map(|corner| first_item(corner, record));
        first_two.iter_mut().for_each(|item| item.args[1] = coverage);
        let (first, up) = (simd.ints(bytemuck::must_cast(first_two)), step(0, BLOCK_HEIGHT));
        let pairs: &mut [[i32; 8]] = bytemuck::cast_slice_mut(&mut self.items[self.len..][..BLOCKS]);
        for (index, square) in (0..).zip(pairs.as_chunks_mut::<{ (SQUARE / BLOCK_HEIGHT) as usize }>().0) {
            let mut pair = first + step(index % (TILE_SIZE / SQUARE) * SQUARE, index / (TILE_SIZE / SQUARE) * SQUARE);
            for slot in square {
                *slot = pair.0;
                pair = pair + up;
            }
        }
        self.len += BLOCKS;
    }
}

/// Runs a routine on blocks, with calls of their own for the primitives that have many.
pub fn run_by_primitive(routine: &Routine, inputs: &Inputs, items: &[Item], rows: &mut [Row], scratch: &mut Scratch) {
    // Any primitive with twice this many blocks is found.
    const STEP: usize = 16;
    let (mut done, mut probe) = (0, 0);
    while let Some(later) = items.get(probe + STEP) {
        if items[probe].record != later.record {
            probe += STEP;
            continue;
        }
        // A primitive's blocks lie together, and records rise.
        let start = done + items[done..probe].partition_point(|item| item.record < later.record);
        let end = probe + items[probe..].partition_point(|item| item.record <= later.record);
        if end - start >= 2 * STEP {
            routine.run(inputs, &items[done..start], rows, scratch);
            routine.run_with_one_record(inputs, &items[start..end], rows, scratch);
            done = end;
        }
        probe = end;
    }
    routine.run(inputs, &items[done..], rows, scratch);
}

#[inline(always)]
fn first_item([x, y]: [i32; 2], record: u32) -> Item {
    Item { record, row: block_at(x & (TILE_SIZE - 1), y & (TILE_SIZE - 1)) as u32, args: [(x | y << 16) as u32, 0] }
}
