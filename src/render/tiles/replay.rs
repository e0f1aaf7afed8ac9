//! Runs the commands of one tile in order.

use super::blocks::{Blocks, run_by_primitive};
use super::buffer::TileBuffer;
use super::coverage::cover;
use super::hidden::{self, LEAST_COST, Waiting};
use super::scene::{Command, Commands, Draw};
use super::small::{BATCH, Setting};
use super::{BLOCK_HEIGHT, BLOCK_WIDTH, BLOCKS, Bins, Bounds, Entry, SmallTriangle, TILE_SIZE};
use crate::ir::{Inputs, Item, Row, Scratch};
use crate::render::Count;
use crate::render::simd::{Simd, prefetch, with_simd};
use std::ops::Range;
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
    segments: Vec<Segment>,
}

/// Entries of one command in one thread's list.
struct Segment {
    command: usize,
    thread: usize,
    entries: Range<usize>,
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
        self.merge_lists(bins, tile);
        let (layout, images) = (&commands.layout, &commands.images[tile / across / up][..]);
        let buffer = TileBuffer::new(&mut self.rows, layout, images, origin, area);
        let (blocks, scratch) = (&mut self.blocks, &mut self.scratch);
        let mut painter = Painter { commands, bins, tile, buffer, blocks, scratch, waiting: None };
        let occlusion = |segment: &Segment| commands.opacity(segment.command).map(|opacity| opacity.occlusion);
        for run in self.segments.chunk_by(|a, b| occlusion(a).is_some_and(|first| occlusion(b) == Some(first))) {
            painter.paint(run);
        }
        painter.buffer.store();
    }

    /// Each thread's list is in order already, so merging them restores the order of the draws.
    fn merge_lists(&mut self, bins: &[&Bins], tile: usize) {
        self.segments.clear();
        self.cursors.clear();
        self.cursors.resize(bins.len(), 0);
        loop {
            let rest = |thread: usize| &bins[thread].lists[tile].entries[self.cursors[thread]..];
            let head = |thread: usize| match Entry::of(rest(thread).first()?) {
                Entry::Order(order) => Some((order, thread)),
                _ => unreachable!("a segment ends only at an order"),
            };
            let Some((order, thread)) = (0..bins.len()).filter_map(head).min() else { break };
            let len = rest(thread)[1..].iter().take_while(|entry| !matches!(Entry::of(entry), Entry::Order(_))).count();
            let start = self.cursors[thread] + 1;
            self.cursors[thread] = start + len;
            self.segments.push(Segment { command: order.command(), thread, entries: start..start + len });
        }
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
    bins: &'a [&'a Bins],
    tile: usize,
    buffer: TileBuffer<'a>,
    blocks: &'a mut Blocks,
    scratch: &'a mut Scratch,
    /// Present while blocks are set aside, to see which of them are hidden.
    waiting: Option<Vec<Waiting<'a>>>,
}

impl<'a> Painter<'a> {
    fn entries(&self, segment: &Segment) -> (&'a Bins, &'a [SmallTriangle]) {
        let bins = self.bins[segment.thread];
        (bins, &bins.lists[self.tile].entries[segment.entries.clone()])
    }

    /// The segments are one, or all of one `Occlusion`.
    fn paint(&mut self, run: &[Segment]) {
        let (commands, mut horizon) = (self.commands, f64::INFINITY);
        if commands.opacity(run[0].command).is_some() && (run.len() > 1 || run[0].entries.len() > 1) {
            horizon = run.iter().fold(horizon, |nearest, segment| nearest.min(self.horizon(segment)));
            let is_costly =
                |segment: &Segment| commands.draw(segment.command).is_some_and(|draw| draw.routine.cost >= LEAST_COST);
            self.waiting = (commands.layout.samples() == 1 && run.iter().any(is_costly)).then(Vec::new);
        }
        for (index, segment) in run.iter().enumerate() {
            let (bins, entries) = self.entries(segment);
            match &commands.list[segment.command] {
                Command::Draw(draw) => {
                    match draw.by_sample {
                        true => with_simd!(|simd| self.draw::<4>(simd, draw, bins, entries, horizon)),
                        false => with_simd!(|simd| self.draw::<1>(simd, draw, bins, entries, horizon)),
                    }
                    if run.get(index + 1).is_none_or(|next| next.command != segment.command) {
                        self.finish_blocks(draw);
                    }
                }
                Command::Clear(fills) => {
                    let bounds = bounds_of(bins, &entries[0], self.buffer.origin).unwrap_or_default();
                    fills.iter().for_each(|fill| self.buffer.fill(fill, bounds));
                }
            }
        }
        self.shade_waiting();
        self.waiting = None;
    }

    /// The distance beyond which a segment's shapes hide everything in the tile.
    fn horizon(&self, segment: &Segment) -> f64 {
        let ((bins, entries), area) = (self.entries(segment), self.buffer.area);
        let farthest = |entry: &SmallTriangle| match (Entry::of(entry), self.commands.opacity(segment.command)) {
            (Entry::Shape { index, record }, Some(opacity)) if bins.shapes[index as usize].contains(area) => {
                hidden::distances(opacity, &bins.groups[record as usize..], area)[1]
            }
            _ => f64::INFINITY,
        };
        entries.iter().map(farthest).fold(f64::INFINITY, f64::min)
    }

    #[inline(always)]
    fn draw<const SAMPLES: usize>(
        &mut self,
        simd: impl Simd,
        draw: &'a Draw,
        bins: &Bins,
        entries: &[SmallTriangle],
        horizon: f64,
    ) {
        let (origin, area, mut rest) = (self.buffer.origin, self.buffer.area, entries);
        let opacity = draw.routine.opacity.as_ref().filter(|_| horizon.is_finite());
        while let Some(entry) = rest.first() {
            let count = match Entry::of(entry) {
                Entry::Order(_) => break,
                Entry::Shape { index, record } => {
                    prefetch_entries(bins, rest.iter().skip(BATCH).take(1));
                    let shape = &bins.shapes[index as usize];
                    let record = &bins.groups[record as usize..][..draw.rules.record.groups()];
                    if self.buffer.is_unread(draw.routine.replaced) && shape.contains(area) {
                        self.buffer.forget(draw.routine.replaced);
                    }
                    if !opacity.is_some_and(|opacity| hidden::distances(opacity, record, area)[0] > horizon) {
                        let (offset, copy) = self.blocks.add_records(record.len());
                        copy.copy_from_slice(record);
                        cover::<_, SAMPLES>(simd, shape, area, offset, self.blocks);
                    }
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
                self.finish_blocks(draw);
            }
            rest = &rest[count..];
        }
    }

    /// Shades the new blocks, or sets them aside.
    #[inline(never)]
    fn finish_blocks(&mut self, draw: &'a Draw) {
        let Some(waiting) = &mut self.waiting else {
            let (items, records) = match draw.routine.shades_samples {
                true => self.blocks.take_by_sample(self.commands.layout.sample_stride()),
                false => {
                    let (items, records) = self.blocks.take();
                    (&*items, records)
                }
            };
            return shade(self.commands, draw, (items, records), &mut self.buffer, self.scratch);
        };
        let items = self.blocks.set_aside();
        match waiting.last_mut() {
            Some(last) if std::ptr::eq(last.draw, draw) => last.items.end = items.end,
            _ => waiting.push(Waiting { draw, items }),
        }
        if self.blocks.is_crowded() {
            self.shade_waiting();
        }
    }

    fn shade_waiting(&mut self) {
        let Some(waiting) = &mut self.waiting else { return };
        let (items, records) = self.blocks.take();
        if hidden::is_worth_sorting_out(waiting, items) {
            hidden::sort_out(waiting, (items, records), &mut self.buffer, &self.commands.layout, self.scratch);
        }
        for Waiting { draw, items: range } in waiting.drain(..) {
            for items in items[range].chunks(BLOCKS) {
                shade(self.commands, draw, (items, records), &mut self.buffer, self.scratch);
            }
        }
    }
}

fn shade(
    commands: &Commands,
    draw: &Draw,
    (items, records): (&[Item], &[u32]),
    buffer: &mut TileBuffer,
    scratch: &mut Scratch,
) {
    if items.is_empty() {
        return;
    }
    buffer.prepare(draw.routine.access);
    let uniforms = &commands.uniforms[draw.uniforms.clone()];
    let inputs = Inputs { uniforms, regions: commands.held.regions(), records };
    if draw.routine.shades_samples && draw.counter.is_some() {
        // Only the first sample's counters lie where no other layout has pixels.
        let counts = &mut buffer.rows[commands.layout.counter_row() as usize..];
        items.iter().for_each(|item| counts[item.row as usize] = Row::default());
    }
    run_by_primitive(&draw.routine.routine, &inputs, items, buffer.rows, scratch);
    if let Some(counters) = &draw.counters {
        let pixels =
            |coverage: u32| coverage.to_le_bytes().into_iter().fold(0, |any, sample| any | sample).count_ones();
        counters.add(Count::FragmentInvocations, items.iter().map(|item| u64::from(pixels(item.args[1]))).sum());
    }
    if let Some(counter) = &draw.counter {
        let counts = &mut buffer.rows[commands.layout.counter_row() as usize..];
        let lanes = items.iter().flat_map(|item| std::mem::take(&mut counts[item.row as usize]).0);
        counter.fetch_add(lanes.map(u64::from).sum(), Ordering::Relaxed);
    }
}
