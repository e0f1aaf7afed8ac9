//! Runs the commands of one tile in order.

use super::buffer::TileBuffer;
use super::coverage::Blocks;
use super::scene::{Command, Commands, Draw};
use super::{Access, BLOCK_HEIGHT, BLOCK_WIDTH, Bins, Bounds, Order, Shape, TILE_SIZE};
use crate::ir::{Inputs, Row, Scratch};
use crate::sys::cpu;
use std::sync::atomic::Ordering;

/// With at most this many shapes in a tile, it pays to find the part of it that they touch.
const FEW_SHAPES: usize = 16;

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
        let origin = [tile % commands.grid[0], tile / commands.grid[0]].map(|index| index as i32 * TILE_SIZE);
        let whole = Bounds { min: origin, max: origin.map(|coord| coord + TILE_SIZE) };
        let area =
            touched_area(bins, tile).unwrap_or(whole).intersect(whole).intersect(Bounds::of(commands.target.bounds()));
        if self.rows.len() < commands.layout.rows() {
            self.rows.resize(commands.layout.rows(), Row::default());
        }
        let (layout, images) = (&commands.layout, &commands.images[..]);
        let buffer = TileBuffer { rows: &mut self.rows, layout, images, origin, area, access: Access::default() };
        let mut painter = Painter { commands, buffer, blocks: &mut self.blocks, scratch: &mut self.scratch };
        self.cursors.clear();
        self.cursors.resize(bins.len(), 0);
        // Each thread's list is in order already, so merging them restores the order of the draws.
        loop {
            let head = |thread: usize| {
                let shape = *bins[thread].lists[tile].get(self.cursors[thread])?;
                Some((bins[thread].shapes[shape as usize].order, thread))
            };
            let Some((order, thread)) = (0..bins.len()).filter_map(head).min() else { break };
            let list = &bins[thread].lists[tile][self.cursors[thread]..];
            self.cursors[thread] += painter.paint(bins[thread], list, order);
        }
        painter.buffer.store();
    }
}

fn touched_area(bins: &[&Bins], tile: usize) -> Option<Bounds> {
    if bins.iter().map(|bins| bins.lists[tile].len()).sum::<usize>() > FEW_SHAPES {
        return None;
    }
    let shapes =
        bins.iter().flat_map(|bins| bins.lists[tile].iter().map(|&shape| bins.shapes[shape as usize].bounds()));
    let Bounds { min, max } = shapes.reduce(Bounds::union)?;
    Some(Bounds { min: [min[0] & -BLOCK_WIDTH, min[1] & -BLOCK_HEIGHT], max })
}

struct Painter<'a> {
    commands: &'a Commands,
    buffer: TileBuffer<'a>,
    blocks: &'a mut Blocks,
    scratch: &'a mut Scratch,
}

impl Painter<'_> {
    /// Paints the shapes at the start of `list` that have this order, and counts them.
    fn paint(&mut self, bins: &Bins, list: &[u32], order: Order) -> usize {
        let shapes = list.iter().map(|&shape| &bins.shapes[shape as usize]).take_while(|shape| shape.order == order);
        match &self.commands.list[order.command()] {
            Command::Clear(fills) => {
                let bounds = bins.shapes[list[0] as usize].bounds();
                fills.iter().for_each(|fill| self.buffer.fill(fill, bounds));
                1
            }
            Command::Draw(draw) if draw.by_sample => self.draw::<4>(draw, bins, shapes),
            Command::Draw(draw) => self.draw::<1>(draw, bins, shapes),
        }
    }

    fn draw<'s, const SAMPLES: usize>(
        &mut self,
        draw: &Draw,
        bins: &Bins,
        shapes: impl Iterator<Item = &'s Shape>,
    ) -> usize {
        cpu::vectorized(
            #[inline(always)]
            || {
                let mut count = 0;
                for shape in shapes {
                    self.blocks.cover::<SAMPLES>(shape, self.buffer.origin, self.buffer.area);
                    if self.blocks.is_full() {
                        self.shade(draw, bins);
                    }
                    count += 1;
                }
                self.shade(draw, bins);
                count
            },
        )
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
