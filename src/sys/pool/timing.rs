//! `FERROGL_TIMING`: how much processor time only the calling thread could spend, which is what limits many cores.

use crate::sys::{diagnostics, settings};
use std::cell::Cell;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// In nanoseconds: what all threads spent on tasks since the last report.
static SHARED: AtomicU64 = AtomicU64::new(0);

thread_local! {
    /// This thread's time that was reported before, or went to tasks and waiting.
    static ACCOUNTED: Cell<u64> = const { Cell::new(0) };
}

fn thread_time() -> u64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the pointer is to a local.
    unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) };
    time.tv_sec as u64 * 1_000_000_000 + time.tv_nsec as u64
}

/// While it lives, the thread's time does not count as spent alone.
pub(super) struct Interval {
    start: u64,
    is_work: bool,
}

impl Interval {
    pub fn of_shared_work() -> Option<Self> {
        settings::get().timing.then(|| Self { start: thread_time(), is_work: true })
    }

    pub fn of_waiting() -> Option<Self> {
        settings::get().timing.then(|| Self { start: thread_time(), is_work: false })
    }
}

impl Drop for Interval {
    fn drop(&mut self) {
        let spent = thread_time() - self.start;
        ACCOUNTED.set(ACCOUNTED.get() + spent);
        if self.is_work {
            SHARED.fetch_add(spent, Relaxed);
        }
    }
}

/// Covers the time since the last report, the program's own included.
pub fn report_timing() {
    if settings::get().timing {
        let (alone, shared) = (thread_time().saturating_sub(ACCOUNTED.get()), SHARED.swap(0, Relaxed));
        diagnostics::print(format_args!("{} us alone, {} us shared", alone / 1000, shared / 1000));
        ACCOUNTED.set(thread_time());
    }
}
