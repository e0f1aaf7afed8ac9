//! Takes the chunks of one draw to the bins, on all the threads that it can use.

use super::{Job, Setup, Workspace};
use crate::render::DrawState;
use crate::render::pipeline::FragmentRoutine;
use crate::render::tiles::{Bins, Order, Scene, SetupRules};
use crate::sys::memory::OutOfMemory;
use crate::sys::pool::{self, PerThread};
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

/// A thread takes up to this many chunks at a time, or as many as have lately made this many bytes. Scattered
/// primitives then reach each tile in numbers that fill its batches.
const LONGEST_TURN: u64 = 32;
const TURN_BYTES: usize = 2 << 20;

pub struct Binner<'a> {
    pub state: &'a DrawState<'a>,
    pub job: &'a Job<'a>,
    pub rules: &'a SetupRules,
}

impl Binner<'_> {
    #[inline]
    pub fn bin(&self, chunk: Range<u64>, order: Order, workspace: &mut Workspace, bins: &mut Bins, stipple: &mut f32) {
        let Self { state, job, rules } = *self;
        let mut setup = Setup::new(state.raster, job.varyings, job.layout.varyings, rules, bins, order, stipple);
        workspace.process(job, chunk, &mut setup);
    }

    /// Shares the chunks among the threads. Each round bins them until the queue is full.
    pub fn bin_in_rounds(
        &self,
        total: u64,
        fragment: &Arc<FragmentRoutine>,
        scene: &mut Scene,
        workspaces: &PerThread<Workspace>,
    ) -> Result<(), OutOfMemory> {
        let (state, threads, chunk) = (self.state, self.job.threads(), self.job.chunk_size(total));
        let (chunks, next, stipple) = (total.div_ceil(chunk), AtomicU64::new(0), parking_lot::Mutex::new(0.0));
        loop {
            let command = scene.add_draw(state, fragment.clone(), *self.rules, None)?;
            let (first, room, grown) = (next.load(Relaxed), scene.room(), AtomicUsize::new(0));
            let end = chunks.min(first + Order::LIMIT as u64);
            let take = |most: u64| {
                let after = |index: u64| index + ((end - index) / (2 * threads as u64)).clamp(1, most.max(1));
                let start = next.fetch_update(Relaxed, Relaxed, |index| (index < end).then(|| after(index))).ok()?;
                Some(start..after(start))
            };
            pool::for_each(threads.min((end - first) as usize), &|_, thread| {
                let (mut workspace, mut counter) = (workspaces.lock(thread), *stipple.lock());
                // Chunks that follow each other on one thread share an order.
                let (mut done, mut most) = (first..first, 1);
                while let Some(turn) = (grown.load(Relaxed) <= room).then(|| take(most)).flatten() {
                    done = if turn.start == done.end { done.start } else { turn.start }..turn.end;
                    let order = Order::new(command, (done.start - first) as usize);
                    let bytes = scene.with_bins(thread, |bins| {
                        for index in turn.clone() {
                            let range = index * chunk..total.min((index + 1) * chunk);
                            self.bin(range, order, &mut workspace, bins, &mut counter);
                        }
                    });
                    grown.fetch_add(bytes, Relaxed);
                    let allowed =
                        (TURN_BYTES.min(room / threads) as u64) * (turn.end - turn.start) / (bytes as u64 + 1);
                    most = allowed.min(LONGEST_TURN).min(4 * most.max(1));
                }
                *stipple.lock() = counter;
            });
            scene.end_binning(grown.into_inner())?;
            if next.load(Relaxed) == chunks {
                return Ok(());
            }
            scene.begin(state.target);
        }
    }
}
