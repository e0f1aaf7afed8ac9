//! Runs the commands of one tile in order.

use super::buffer::TileBuffer;
use super::coverage::Blocks;
use super::scene::{Command, Commands, Draw};
use super::{Access, BLOCK_HEIGHT, BLOCK_WIDTH, Bins, Bounds, Order, TILE_SIZE};
use crate::ir::{Inputs, Row, Scratch};
use crate::render::simd::{Portable, Simd, prefetch};
use std::sync::atomic::Ordering;

/// With at most this many shapes in a tile, it pays to find the part of it that they touch.
const FEW_SHAPES: usize = 16;
const PREFETCH_DISTANCE: usize = 6;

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
        let draw = match &self.commands.list[order.command()] {
            Command::Draw(draw) => draw,
            Command::Clear(fills) => {
                fills.iter().for_each(|fill| self.buffer.fill(fill, bins.shapes[list[0] as usize].bounds()));
                return 1;
            }
        };
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = crate::render::simd::Avx2::detect() {
            return crate::sys::cpu::vectorized(
                #[inline(always)]
                || self.draw(avx2, draw, bins, list, order),
            );
        }
        self.draw(Portable, draw, bins, list, order)
    }

    #[inline(always)]
    fn draw(&mut self, simd: impl Simd, draw: &Draw, bins: &Bins, list: &[u32], order: Order) -> usize {
        let mut count = 0;
        while let Some(shape) =
            list.get(count).map(|&shape| &bins.shapes[shape as usize]).filter(|shape| shape.order == order)
        {
            // Shapes and records were written long ago, and perhaps by another core.
            if let Some(&later) = list.get(count + PREFETCH_DISTANCE) {
                prefetch(bins.shapes.as_ptr().wrapping_add(later as usize));
            }
            for word in [0, 16, 27] {
                prefetch(bins.records.as_ptr().wrapping_add(shape.record as usize + word));
            }
            let (origin, area) = (self.buffer.origin, self.buffer.area);
            match draw.by_sample {
                true => self.blocks.cover::<4>(simd, shape, origin, area),
                false => self.blocks.cover::<1>(simd, shape, origin, area),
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
