//! Work that idle workers do while its owner goes on. It touches only memory that it keeps alive itself.
//!
//! The owner does whatever is left when it needs the result, so nothing depends on there being a worker. A `fork` waits
//! for the tasks that have started, so the child finds each either done or untouched.

use super::{find_workers, wait_until, wake_workers};
use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub trait Tasks: Send + Sync + 'static {
    fn count(&self) -> usize;
    /// `thread` is as in [`super::for_each`].
    fn run(&self, index: usize, thread: usize);
}

#[derive(Default)]
struct Progress {
    started: AtomicUsize,
    done: AtomicUsize,
    panicked: AtomicBool,
}

type Offer = Option<(Arc<dyn Tasks>, Arc<Progress>)>;

/// The latest work. Any that it displaced is left to its owner.
static OFFER: Mutex<Offer> = Mutex::new(None);
/// The tasks that workers are running. It grows only under the lock.
static RUNNING: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static HELD_ACROSS_FORK: Cell<Option<ManuallyDrop<MutexGuard<'static, Offer>>>> = const { Cell::new(None) };
}

fn offer() -> MutexGuard<'static, Offer> {
    OFFER.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Progress {
    fn claim(&self, tasks: &dyn Tasks) -> Option<usize> {
        Some(self.started.fetch_add(1, SeqCst)).filter(|&index| index < tasks.count())
    }

    /// Lets go of `tasks` before the task counts as done, so that their owner then has them alone.
    fn run(&self, tasks: Arc<dyn Tasks>, index: usize, thread: usize) {
        let timed = super::timing::Interval::of_shared_work();
        if catch_unwind(AssertUnwindSafe(move || tasks.run(index, thread))).is_err() {
            self.panicked.store(true, SeqCst);
        }
        drop(timed);
        self.done.fetch_add(1, SeqCst);
    }
}

pub struct Background<T> {
    tasks: Arc<T>,
    progress: Arc<Progress>,
}

impl<T: Tasks> Background<T> {
    pub fn start(tasks: T) -> Self {
        let (tasks, progress) = (Arc::new(tasks), Arc::new(Progress::default()));
        if find_workers() {
            *offer() = Some((tasks.clone(), progress.clone()));
            wake_workers(tasks.count());
        }
        Self { tasks, progress }
    }

    pub fn tasks(&self) -> &T {
        &self.tasks
    }

    pub fn is_done(&self) -> bool {
        self.progress.done.load(SeqCst) == self.tasks.count()
    }

    /// Joins in until all is done, and gives the tasks back.
    pub fn finish(self) -> T {
        while let Some(index) = self.progress.claim(&*self.tasks) {
            self.progress.run(self.tasks.clone(), index, 0);
        }
        offer().take_if(|(_, progress)| Arc::ptr_eq(progress, &self.progress));
        wait_until(|| self.is_done());
        if self.progress.panicked.load(SeqCst) {
            resume_unwind(Box::new("a task panicked"));
        }
        Arc::into_inner(self.tasks).expect("no worker has them any more")
    }
}

/// Has a worker run one task. Returns whether there was one.
pub(super) fn help(thread: usize) -> bool {
    let claimed = offer().as_ref().and_then(|(tasks, progress)| {
        let index = progress.claim(&**tasks)?;
        RUNNING.fetch_add(1, SeqCst);
        Some((tasks.clone(), progress.clone(), index))
    });
    let Some((tasks, progress, index)) = claimed else { return false };
    progress.run(tasks, index, thread);
    RUNNING.fetch_sub(1, SeqCst);
    true
}

pub(super) extern "C" fn before_fork() {
    HELD_ACROSS_FORK.set(Some(ManuallyDrop::new(offer())));
    wait_until(|| RUNNING.load(SeqCst) == 0);
}

pub(super) extern "C" fn after_fork() {
    drop(HELD_ACROSS_FORK.take().map(ManuallyDrop::into_inner));
}
