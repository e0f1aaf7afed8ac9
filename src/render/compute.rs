//! Runs the work groups of a dispatch on all cores.

use super::pipeline::{Cache, ComputeRoutine};
use super::{ComputeShader, DrawState, Shader};
use crate::ir::{Inputs, Item, Region, Scratch};
use crate::sys::memory::{OutOfMemory, Span};
use crate::sys::pool::{self, PerThread};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// A task has at most this many items, and at least enough to be worth waking a thread for.
const TASK_ITEMS: std::ops::RangeInclusive<u64> = 16..=512;

#[derive(Default)]
struct Workspace {
    scratch: Scratch,
    items: Vec<Item>,
    shared: Vec<u32>,
}

#[derive(Default)]
pub struct Dispatcher {
    cache: Cache,
    workspaces: PerThread<Workspace>,
}

impl Dispatcher {
    /// Returns whether every group ran to its proper end.
    pub fn run(
        &mut self,
        state: &DrawState,
        shader: &Shader<dyn ComputeShader>,
        groups: [u32; 3],
    ) -> Result<bool, OutOfMemory> {
        let code = self.cache.compute(state, shader)?;
        let abandoned = AtomicU32::new(0);
        let (mut regions, mut uniforms) = (vec![Region::EMPTY; 2], Vec::new());
        regions[ComputeRoutine::STATUS_REGION] = Region::atomic(&abandoned);
        code.sources.gather(state, &[], None, &mut regions, &mut uniforms)?;
        // A unit is one group, or the small ones that share an item.
        let (layout, rows) = (code.layout, u64::from(groups[1]));
        let across = u64::from(groups[0].div_ceil(layout.groups_per_item));
        let (units, unit_items) = (across * rows * u64::from(groups[2]), u64::from(layout.items_per_group));
        let items_of = |unit: u64| {
            let x = unit % across * u64::from(layout.groups_per_item);
            layout.items([x, unit / across % rows, unit / across / rows].map(|coordinate| coordinate as u32))
        };
        let share = units * unit_items / (8 * pool::threads() as u64);
        let mut task_units = share.clamp(*TASK_ITEMS.start(), *TASK_ITEMS.end()).div_ceil(unit_items);
        // The groups of a row tend to write the same cache lines, so one thread takes them all, in order.
        if across * unit_items <= *TASK_ITEMS.end() && units / across >= 4 * pool::threads() as u64 {
            task_units = task_units.next_multiple_of(across);
        }
        let zeros = vec![0u8; shader.shared_bytes()];
        pool::for_each(units.div_ceil(task_units) as usize, &|task, thread| {
            let Workspace { scratch, items, shared } = &mut *self.workspaces.lock(thread);
            shared.resize(zeros.len().div_ceil(4), 0);
            let (shared, mut regions) = (Span::of_mut(shared), regions.clone());
            regions[ComputeRoutine::SHARED_REGION] = Region::writable(shared);
            let inputs = Inputs { uniforms: &uniforms, regions: &regions, records: &groups };
            let end = units.min((task as u64 + 1) * task_units);
            let call_units = if code.runs_groups_apart { 1 } else { task_units };
            for first in (task as u64 * task_units..end).step_by(call_units as usize) {
                if abandoned.load(Relaxed) != 0 {
                    return;
                }
                items.clear();
                items.extend((first..end.min(first + call_units)).flat_map(items_of));
                // What another group left there would depend on the number of threads.
                shared.copy_from(Span::of(&zeros));
                code.routine.run(&inputs, items, &mut [], scratch);
            }
        });
        Ok(abandoned.load(Relaxed) == 0)
    }
}
