//! Runs the commands of one tile in order.

use super::buffer::TileBuffer;
use super::coverage::Blocks;
use super::scene::{Command, Commands, Draw};
use super::{Access, BLOCK_HEIGHT, BLOCK_WIDTH, Bins, Bounds, Entry, Order, TILE_SIZE};
use crate::ir::{Inputs, Item, Row, Scratch};
use crate::render::simd::{Simd, prefetch, with_simd};
use std::sync::atomic::Ordering;

/// With at most this many entries in a tile, it pays to find the part of it that they touch.
const FEW_ENTRIES: usize = 32;
const PREFETCH_DISTANCE: usize = 4;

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
        let area =
            touched_area(bins, tile).unwrap_or(whole).intersect(whole).intersect(Bounds::of(commands.target.bounds()));
        if self.rows.len() < commands.layout.rows() {
            self.rows.resize(commands.layout.rows(), Row::default());
        }
        let (layout, images) = (&commands.layout, &commands.images[tile / across / up][..]);
        let buffer = TileBuffer { rows: &mut self.rows, layout, images, origin, area, access: Access::default() };
        let mut painter = Painter { commands, buffer, blocks: &mut self.blocks, scratch: &mut self.scratch };
        self.cursors.clear();
        self.cursors.resize(bins.len(), 0);
        // Each thread's list is in order already, so merging them restores the order of the draws.
        loop {
            let rest = |thread: usize| &bins[thread].lists[tile].entries[self.cursors[thread]..];
            let head = |thread: usize| match Entry::unpack(rest(thread).first()?) {
                Entry::Order(order) => Some((order, thread)),
                _ => unreachable!("painting stops only at an order"),
            };
            let Some((order, thread)) = (0..bins.len()).filter_map(head).min() else { break };
            self.cursors[thread] += 1 + painter.paint(bins[thread], &rest(thread)[1..], order);
        }
        painter.buffer.store();
    }
}

fn touched_area(bins: &[&Bins], tile: usize) -> Option<Bounds> {
    if bins.iter().map(|bins| bins.lists[tile].entries.len()).sum::<usize>() > FEW_ENTRIES {
        return None;
    }
    let all = bins.iter().flat_map(|bins| bins.lists[tile].entries.iter().filter_map(|entry| bounds_of(bins, entry)));
    let Bounds { min, max } = all.reduce(Bounds::union)?;
    Some(Bounds { min: [min[0] & -BLOCK_WIDTH, min[1] & -BLOCK_HEIGHT], max })
}

fn bounds_of(bins: &Bins, entry: &Item) -> Option<Bounds> {
    match Entry::unpack(entry) {
        Entry::Order(_) => None,
        Entry::Shape(shape) => Some(bins.shapes[shape as usize].bounds()),
        Entry::Block(Item { args: [corner, _], .. }) => {
            let [x, y] = [corner & 0xffff, corner >> 16].map(|coord| coord as i32);
            Some(Bounds { min: [x, y], max: [x + BLOCK_WIDTH, y + BLOCK_HEIGHT] })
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
    fn paint(&mut self, bins: &Bins, entries: &[Item], order: Order) -> usize {
        match &self.commands.list[order.command()] {
            Command::Draw(draw) => with_simd!(|simd| self.draw(simd, draw, bins, entries)),
            Command::Clear(fills) => {
                let bounds = bounds_of(bins, &entries[0]).unwrap_or_default();
                fills.iter().for_each(|fill| self.buffer.fill(fill, bounds));
                1
            }
        }
    }

    #[inline(always)]
    fn draw(&mut self, simd: impl Simd, draw: &Draw, bins: &Bins, entries: &[Item]) -> usize {
        // Shapes and records were written long ago, and perhaps by another core.
        let prefetch_record = |record: u32| {
            let start = bins.records.as_ptr().wrapping_add(record as usize / 4);
            [start, start.wrapping_add(4)].into_iter().for_each(prefetch);
        };
        let (origin, area, mut count) = (self.buffer.origin, self.buffer.area, 0);
        while let Some(entry) = entries.get(count) {
            match Entry::unpack(entry) {
                Entry::Order(_) => break,
                Entry::Block(item) => {
                    prefetch_record(item.record);
                    self.blocks.push(item);
                }
                Entry::Shape(shape) => {
                    if let Some(Entry::Shape(later)) = entries.get(count + PREFETCH_DISTANCE).map(Entry::unpack) {
                        prefetch(bins.shapes.as_ptr().wrapping_add(later as usize));
                    }
                    let shape = &bins.shapes[shape as usize];
                    prefetch_record(shape.record);
                    match draw.by_sample {
                        true => self.blocks.cover::<4>(simd, shape, origin, area),
                        false => self.blocks.cover::<1>(simd, shape, origin, area),
                    }
                }
            }
            if self.blocks.is_full() {
                self.shade(draw, bins);
            }
            count += 1;
        }
        self.shade(draw, bins);
        count
    }

    #[inline(never)]
    fn shade(&mut self, draw: &Draw, bins: &Bins) {
        let items = self.blocks.take();
        if items.is_empty() {
            return;
        }
        self.buffer.prepare(draw.routine.access);
        let uniforms = &self.commands.uniforms[draw.uniforms.clone()];
        let inputs =
            Inputs { uniforms, regions: self.commands.held.regions(), records: bytemuck::cast_slice(&bins.records) };
        draw.routine.routine.run(&inputs, items, self.buffer.rows, self.scratch);
        if let Some(counter) = &draw.counter {
            let counts = &mut self.buffer.rows[self.commands.layout.counter_row() as usize..];
            let lanes = items.iter().flat_map(|item| std::mem::take(&mut counts[item.row as usize]).0);
            counter.fetch_add(lanes.map(u64::from).sum(), Ordering::Relaxed);
        }
    }
}
