//! Shares the tiles of a queue among the threads: at once, or while the caller goes on.

use super::Bins;
use super::replay::Replayer;
use super::scene::Commands;
use crate::sys::float_mode::FloatMode;
use crate::sys::pool::{self, PerThread, Tasks};

/// Fewer pixels than this are not worth waking the workers for.
pub const PARALLEL_WORK: u64 = 1 << 14;

/// The tiles to replay, in groups: neighbours share pages and prefetched lines, so a thread takes a few at a time.
#[derive(Default)]
pub struct Schedule {
    tiles: Vec<u32>,
    group: usize,
    replayers: PerThread<Replayer>,
}

impl Schedule {
    pub fn plan(&mut self, bins: &[&Bins]) {
        self.tiles.clear();
        self.tiles.extend(bins.iter().flat_map(|bins| &bins.touched));
        self.tiles.sort_unstable();
        self.tiles.dedup();
        let (tiles, work) = (self.tiles.len(), bins.iter().map(|bins| bins.work()).sum::<u64>());
        self.group = if work < PARALLEL_WORK { tiles } else { (tiles / (32 * pool::threads())).min(8) }.max(1);
    }

    pub fn groups(&self) -> usize {
        self.tiles.len().div_ceil(self.group)
    }

    pub fn replay(&self, commands: &Commands, bins: &[&Bins], group: usize, thread: usize) {
        let _mode = FloatMode::flushing_denormals();
        let mut replayer = self.replayers.lock(thread);
        for &tile in self.tiles[group * self.group..].iter().take(self.group) {
            replayer.replay(commands, bins, tile as usize);
        }
    }
}

/// The bins that have something listed.
pub fn in_use<'a>(bins: impl Iterator<Item = &'a Bins>) -> Vec<&'a Bins> {
    bins.filter(|bins| !bins.touched.is_empty()).collect()
}

/// A queue that takes no more commands, and owns all that its replay needs.
#[derive(Default)]
pub struct ClosedQueue {
    pub commands: Commands,
    pub bins: Vec<Bins>,
    pub schedule: Schedule,
}

impl Tasks for ClosedQueue {
    fn count(&self) -> usize {
        self.schedule.groups()
    }

    fn run(&self, index: usize, thread: usize) {
        self.schedule.replay(&self.commands, &in_use(self.bins.iter()), index, thread);
    }
}
