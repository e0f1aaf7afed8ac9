//! Numbers all primitives of a draw, so that any range of them can be assembled by itself.

use super::topology::Grouping;
use crate::render::{Count, Counters, Elements, IndexType, Indices, Instances};
use crate::sys::memory::{OutOfMemory, Span};
use crate::sys::room;
use std::ops::Range;

impl Indices<'_> {
    /// Calls `visit` with the place of each index that restarts the primitive.
    fn each_restart(&self, mut visit: impl FnMut(u32)) {
        let Some(restart) = self.restart else { return };
        fn has<T: bytemuck::Pod + Into<u32>>(block: Span, wanted: u32) -> bool {
            block.items::<T>().fold(false, |found, index| found | (index.into() == wanted))
        }
        const BLOCK: usize = 64;
        for first in (0..self.len()).step_by(BLOCK) {
            let (places, size) = (first..self.len().min(first + BLOCK), self.index_type as usize);
            let has = match self.index_type {
                IndexType::U8 => has::<u8>,
                IndexType::U16 => has::<u16>,
                IndexType::U32 => has::<u32>,
            };
            if has(self.data.slice(first * size, places.len() * size), restart) {
                places.filter(|&at| self.get(at) == restart).for_each(|at| visit(at as u32));
            }
        }
    }
}

/// Elements with no restart among them.
pub struct Strip {
    pub run: u32,
    pub elements: Range<u32>,
    /// Its primitives, counted within an instance of its run.
    pub ids: Range<u32>,
}

/// The strips of a run, which each of its instances draws.
struct Repeat {
    strips: Range<usize>,
    instances: u32,
    first_primitive: u64,
}

/// Primitives of one strip in one instance.
pub struct Piece<'a> {
    pub strip: &'a Strip,
    pub instance: u32,
    /// Counted within the strip.
    pub primitives: Range<u32>,
}

#[derive(Default)]
pub struct Plan {
    strips: Vec<Strip>,
    repeats: Vec<Repeat>,
}

impl Plan {
    /// Returns the number of primitives.
    pub fn make(
        &mut self,
        grouping: Grouping,
        runs: &[Elements],
        instances: &[Instances],
        counters: Option<&Counters>,
    ) -> Result<u64, OutOfMemory> {
        self.strips.clear();
        self.repeats.clear();
        let (mut outcome, mut total, mut all_vertices) = (Ok(()), 0u64, 0u64);
        for ((run, elements), instances) in (0..).zip(runs).zip(instances.iter().cycle()) {
            let (first_strip, mut primitives, mut vertices) = (self.strips.len(), 0u32, 0u64);
            let mut add = |elements: Range<u32>| {
                let ids = primitives..primitives + grouping.primitives(elements.len() as u32);
                (primitives, vertices) = (ids.end, vertices + elements.len() as u64);
                if !ids.is_empty() {
                    outcome = outcome.and_then(|()| room::push(&mut self.strips, Strip { run, elements, ids }));
                }
            };
            match elements {
                Elements::Range { count, .. } => add(0..*count),
                Elements::Indexed(indices) => {
                    let mut start = 0;
                    indices.each_restart(|at| add(std::mem::replace(&mut start, at + 1)..at));
                    add(start..indices.len() as u32);
                }
            }
            outcome?;
            let (strips, instances) = (first_strip..self.strips.len(), instances.count);
            if primitives > 0 && instances > 0 {
                room::push(&mut self.repeats, Repeat { strips, instances, first_primitive: total })?;
            }
            total = total.saturating_add(u64::from(primitives) * u64::from(instances));
            all_vertices = all_vertices.saturating_add(vertices * u64::from(instances));
        }
        if let Some(counters) = counters {
            counters.add(Count::VerticesSubmitted, all_vertices);
            counters.add(Count::PrimitivesSubmitted, total);
        }
        Ok(total)
    }

    /// Calls `visit` with the pieces of a range of primitives, and whether each ends its instance or the range.
    #[inline]
    pub fn each_piece(&self, range: Range<u64>, mut visit: impl FnMut(Piece, bool)) {
        let first = self.repeats.partition_point(|repeat| repeat.first_primitive <= range.start) - 1;
        let (mut skipped, mut left) =
            (range.start - self.repeats[first].first_primitive, (range.end - range.start) as u32);
        for repeat in &self.repeats[first..] {
            let strips = &self.strips[repeat.strips.clone()];
            let each = strips[strips.len() - 1].ids.end;
            let (first_instance, mut id) = match std::mem::take(&mut skipped) {
                0 => (0, 0),
                skipped => ((skipped / u64::from(each)) as u32, (skipped % u64::from(each)) as u32),
            };
            for instance in first_instance..repeat.instances {
                for strip in &strips[strips.partition_point(|strip| strip.ids.end <= id)..] {
                    let (start, count) = (id - strip.ids.start, left.min(strip.ids.end - id));
                    (id, left) = (id + count, left - count);
                    visit(Piece { strip, instance, primitives: start..start + count }, id == each || left == 0);
                    if left == 0 {
                        return;
                    }
                }
                id = 0;
            }
        }
    }
}
