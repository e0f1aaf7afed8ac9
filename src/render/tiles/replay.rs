//! Runs the commands of one tile in order.

use super::blocks::Blocks;
use super::buffer::TileBuffer;
use super::coverage::cover;
use super::scene::{Command, Commands, Draw};
use super::small::{BATCH, Setting};
use super::{BLOCK_HEIGHT, BLOCK_WIDTH, Bins, Bounds, Entry, Order, SmallTriangle, TILE_SIZE};
use crate::ir::{Inputs, Row, Scratch};
use crate::render::Count;
use crate::render::simd::{Simd, prefetch, with_simd};
use std::sync::atomic::Ordering;

/// With at most this many entries in a tile, it pays to find the part of it that they touch.
const FEW_ENTRIES: usize = 32;

/// A thread's working memory.
#[derive(Default)]
pub struct Replayer {
    rows: Vec<Row>,
    blocks: Blocks,
    scratch: Scratch,
    /// How far each thread's list has been replayed.
    cursors: Vec<usize>,
}

impl Replayer {
    pub fn replay(&mut self, commands: &Commands, bins: &[&Bins], tile: usize) {
        let [across, up, _] = commands.grid;
        let origin = [tile % across, tile / across % up].map(|index| index as i32 * TILE_SIZE);
        let whole = Bounds { min: origin, max: origin.map(|coord| coord + TILE_SIZE) };
        let area = touched_area(bins, tile, origin)
            .unwrap_or(whole)
            .intersect(whole)
            .intersect(Bounds::of(commands.target.bounds()));
        if self.rows.len() < commands.layout.rows() {
            self.rows.resize(commands.layout.rows(), Row::default());
        }
        let (layout, images) = (&commands.layout, &commands.images[tile / across / up][..]);
        let buffer = TileBuffer::new(&mut self.rows, layout, images, origin, area);
        let mut painter = Painter { commands, buffer, blocks: &mut self.blocks, scratch: &mut self.scratch };
        self.cursors.clear();
        self.cursors.resize(bins.len(), 0);
        // Each thread's list is in order already, so merging them restores the order of the draws.
        loop {
            let rest = |thread: usize| &bins[thread].lists[tile].entries[self.cursors[thread]..];
            let head = |thread: usize| match Entry::of(rest(thread).first()?) {
                Entry::Order(order) => Some((order, thread)),
                _ => unreachable!("painting stops only at an order"),
            };
            let Some((order, thread)) = (0..bins.len()).filter_map(head).min() else { break };
            self.cursors[thread] += 1 + painter.paint(bins[thread], &rest(thread)[1..], order);
        }
        painter.buffer.store();
    }
}

fn touched_area(bins: &[&Bins], tile: usize, origin: [i32; 2]) -> Option<Bounds> {
    if bins.iter().map(|bins| bins.lists[tile].entries.len()).sum::<usize>() > FEW_ENTRIES {
        return None;
    }
    let all =
        bins.iter().flat_map(|bins| bins.lists[tile].entries.iter().filter_map(|entry| bounds_of(bins, entry, origin)));
    let Bounds { min, max } = all.reduce(Bounds::union)?;
    Some(Bounds { min: [min[0] & -BLOCK_WIDTH, min[1] & -BLOCK_HEIGHT], max })
}

fn bounds_of(bins: &Bins, entry: &SmallTriangle, origin: [i32; 2]) -> Option<Bounds> {
    match Entry::of(entry) {
        Entry::Order(_) => None,
        Entry::Shape { index, .. } => Some(bins.shapes[index as usize].bounds()),
        Entry::Triangle | Entry::Line | Entry::Mask { .. } => Some(entry.bounds(origin)),
        Entry::Points { .. } => Some(Bounds { min: origin, max: origin.map(|coord| coord + TILE_SIZE) }),
    }
}

/// What entries refer to was written long ago, and perhaps by another core.
#[inline(always)]
fn prefetch_entries<'a>(bins: &Bins, entries: impl Iterator<Item = &'a SmallTriangle>) {
    let group = |index: u32| bins.groups.as_ptr().wrapping_add(index as usize);
    for entry in entries {
        match Entry::of(entry) {
            Entry::Order(_) => {}
            Entry::Shape { index, record } => {
                prefetch(bins.shapes.as_ptr().wrapping_add(index as usize));

                [group(record), group(record + 4), group(record + 8)].into_iter().for_each(prefetch);
            }
            Entry::Triangle => entry.corners.into_iter().for_each(|vertex| prefetch(group(vertex))),
            Entry::Line => entry.corners[1..].iter().for_each(|&vertex| prefetch(group(vertex))),
            Entry::Points { first, .. } => (0..5).for_each(|line| prefetch(group(first + 4 * line))),
            Entry::Mask { rows, .. } => prefetch(group(rows)),
        }
    }
}

struct Painter<'a> {
    commands: &'a Commands,
    buffer: TileBuffer<'a>,
    blocks: &'a mut Blocks,
    scratch: &'a mut Scratch,
}

impl Painter<'_> {
    /// Paints the entries up to the next order, and counts them.
    fn paint(&mut self, bins: &Bins, entries: &[SmallTriangle], order: Order) -> usize {
        let commands = self.commands;
        match &commands.list[order.command()] {
            Command::Draw(draw) if draw.by_sample => with_simd!(|simd| self.draw::<4>(simd, draw, bins, entries)),
            Command::Draw(draw) => with_simd!(|simd| self.draw::<1>(simd, draw, bins, entries)),
            Command::Clear(fills) => {
                let bounds = bounds_of(bins, &entries[0], self.buffer.origin).unwrap_or_default();
                fills.iter().for_each(|fill| self.buffer.fill(fill, bounds));
                1
            }
        }
    }

    #[inline(always)]
    fn draw<const SAMPLES: usize>(
        &mut self,
        simd: impl Simd,
        draw: &Draw,
        bins: &Bins,
        entries: &[SmallTriangle],
    ) -> usize {
        let (origin, area, mut rest) = (self.buffer.origin, self.buffer.area, entries);
        while let Some(entry) = rest.first() {
            let count = match Entry::of(entry) {
                Entry::Order(_) => break,
                Entry::Shape { index, record } => {
                    prefetch_entries(bins, rest.iter().skip(BATCH).take(1));
                    let (shape, groups) = (&bins.shapes[index as usize], draw.rules.record.groups());
                    let (offset, copy) = self.blocks.add_records(groups);
                    copy.copy_from_slice(&bins.groups[record as usize..][..groups]);
                    cover::<_, SAMPLES>(simd, shape, area, offset, self.blocks);
                    1
                }
                _ => {
                    let setting = Setting { rules: &draw.rules, groups: &bins.groups, tile: origin, area };
                    let count = setting.cover::<SAMPLES>(simd, rest, self.blocks);
                    prefetch_entries(bins, rest.iter().skip(BATCH).take(count));
                    count
                }
            };
            if self.blocks.is_full() {
                self.shade(draw);
            }
            rest = &rest[count..];
        }
        self.shade(draw);
        entries.len() - rest.len()
    }

    #[inline(never)]
    fn shade(&mut self, draw: &Draw) {
        let (items, records) = match draw.routine.shades_samples {
            true => self.blocks.take_by_sample(self.commands.layout.sample_stride()),
            false => self.blocks.take(),
        };
        if items.is_empty() {
            return;
        }
        self.buffer.prepare(draw.routine.access);
        let uniforms = &self.commands.uniforms[draw.uniforms.clone()];
        let inputs = Inputs { uniforms, regions: self.commands.held.regions(), records };
        if draw.routine.shades_samples && draw.counter.is_some() {
            // Only the first sample's counters lie where no other layout has pixels.
            let counts = &mut self.buffer.rows[self.commands.layout.counter_row() as usize..];
            items.iter().for_each(|item| counts[item.row as usize] = Row::default());
        }
        draw.routine.routine.run(&inputs, items, self.buffer.rows, self.scratch);
        if let Some(counters) = &draw.counters {
            let pixels =
                |coverage: u32| coverage.to_le_bytes().into_iter().fold(0, |any, sample| any | sample).count_ones();
            counters.add(Count::FragmentInvocations, items.iter().map(|item| u64::from(pixels(item.args[1]))).sum());
        }
        if let Some(counter) = &draw.counter {
            let counts = &mut self.buffer.rows[self.commands.layout.counter_row() as usize..];
            let lanes = items.iter().flat_map(|item| std::mem::take(&mut counts[item.row as usize]).0);
            counter.fetch_add(lanes.map(u64::from).sum(), Ordering::Relaxed);
        }
    }
}
