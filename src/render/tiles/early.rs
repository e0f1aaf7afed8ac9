//! A closed queue that idle workers replay while the program goes on. There is one at a time, so queues stay in order.

use super::Bins;
use super::held::Held;
use super::scene::Commands;
use super::schedule::{ClosedQueue, in_use};
use crate::render::Target;
use crate::sys::pool::{self, Background, PerThread};

#[derive(Default)]
pub struct Early {
    running: Option<Background<ClosedQueue>>,
    /// The last one, kept for its memory.
    spare: Option<ClosedQueue>,
}

impl Early {
    /// Nothing may touch the program's memory between its calls.
    pub fn can_draw_into(target: &Target) -> bool {
        pool::threads() > 1 && !target.planes().any(|plane| plane.image.is_lent())
    }

    /// What the queue draws into and reads, until `finish`.
    #[inline]
    pub fn held(&self) -> Option<&Held> {
        self.running.as_ref().map(|running| &running.tasks().commands.held)
    }

    pub fn is_busy(&self) -> bool {
        self.running.as_ref().is_some_and(|running| !running.is_done())
    }

    /// Takes the commands and the bins, and leaves empty ones with no target.
    pub fn start(&mut self, commands: &mut Commands, bins: &mut PerThread<Bins>) {
        self.finish();
        let mut closed = self.spare.take().unwrap_or_default();
        closed.bins.resize_with(pool::threads(), Bins::default);
        std::mem::swap(commands, &mut closed.commands);
        bins.iter_mut().zip(&mut closed.bins).for_each(|(open, closed)| std::mem::swap(open, closed));
        closed.schedule.plan(&in_use(closed.bins.iter()));
        self.running = Some(Background::start(closed));
    }

    /// Joins in until the queue is replayed.
    pub fn finish(&mut self) {
        if let Some(mut closed) = self.running.take().map(Background::finish) {
            closed.bins.iter_mut().for_each(Bins::reset);
            closed.commands.clear();
            closed.commands.set_target(&Target::default());
            self.spare = Some(closed);
        }
    }
}

impl Drop for Early {
    fn drop(&mut self) {
        self.finish();
    }
}
