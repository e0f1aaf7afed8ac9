//! The worker pool: fork and join, with the calling thread as one of the workers.
//!
//! A job does not outlive the call that started it, so `exit` and `fork` need no coordination with it. When another
//! thread has the pool, a caller does its work alone and never waits.

mod background;
mod timing;

pub use background::{Background, Tasks};
pub use timing::report_timing;

use super::{float_mode::FloatMode, settings};
use parking_lot::{Mutex, MutexGuard};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU32, AtomicUsize, Ordering::SeqCst};
use std::time::{Duration, Instant};

const MAX_THREADS: usize = 64;
const WORKER_STACK: usize = if cfg!(debug_assertions) { 4 << 20 } else { 512 << 10 };
/// Jobs come in bursts, and waking a sleeping thread costs more than a small job.
const SPIN_TIME: Duration = Duration::from_micros(200);

struct Job<'a> {
    task: &'a (dyn Fn(usize, usize) + Sync),
    count: usize,
    next: AtomicUsize,
    panicked: AtomicBool,
}

struct Pool {
    taken: AtomicBool,
    /// Workers started so far.
    workers: AtomicUsize,
    job: AtomicPtr<Job<'static>>,
    /// Counts jobs; idle workers sleep on it.
    epoch: AtomicU32,
    sleeping: AtomicUsize,
    /// Workers that may be using `job`.
    inside: AtomicUsize,
}

static POOL: Pool = Pool {
    taken: AtomicBool::new(false),
    workers: AtomicUsize::new(0),
    job: AtomicPtr::new(null_mut()),
    epoch: AtomicU32::new(0),
    sleeping: AtomicUsize::new(0),
    inside: AtomicUsize::new(0),
};

/// How many threads share a job, the caller included: `FERROGL_THREADS`, or what affinity and quota allow.
pub fn threads() -> usize {
    static THREADS: AtomicUsize = AtomicUsize::new(0);
    if THREADS.load(SeqCst) == 0 {
        // Finding the quota reads files.
        let _uncancellable = super::cancel::Uncancellable::enter();
        let available = || std::thread::available_parallelism().map_or(1, usize::from);
        THREADS.store(settings::get().threads.unwrap_or_else(available).min(MAX_THREADS), SeqCst);
    }
    THREADS.load(SeqCst)
}

/// Calls `task(index, thread)` for each index below `count`. `thread` is below [`threads`], and no two calls of one
/// job run at the same time with the same `thread`.
pub fn for_each(count: usize, task: &(dyn Fn(usize, usize) + Sync)) {
    if count < 2 || threads() < 2 || POOL.taken.swap(true, SeqCst) {
        return (0..count).for_each(|index| task(index, 0));
    }
    let job = Job { task, count, next: AtomicUsize::new(0), panicked: AtomicBool::new(false) };
    POOL.job.store((&raw const job).cast_mut().cast(), SeqCst);
    start_workers();
    wake_workers(count - 1);
    job.work(0);
    POOL.job.store(null_mut(), SeqCst);
    wait_until(|| POOL.inside.load(SeqCst) == 0);
    POOL.taken.store(false, SeqCst);
    if job.panicked.into_inner() {
        resume_unwind(Box::new("a task panicked"));
    }
}

/// A value for each thread of a job, on cache lines of its own.
pub struct PerThread<T>(Box<[Padded<T>]>);

#[derive(Default)]
#[repr(align(128))]
struct Padded<T>(Mutex<T>);

impl<T: Default> Default for PerThread<T> {
    fn default() -> Self {
        Self((0..threads()).map(|_| Padded::default()).collect())
    }
}

impl<T> PerThread<T> {
    /// Never waits, if `thread` is the caller's own.
    pub fn lock(&self, thread: usize) -> MutexGuard<'_, T> {
        self.0[thread].0.lock()
    }

    /// The calling thread's, outside a job.
    pub fn first(&mut self) -> &mut T {
        self.0[0].0.get_mut()
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.0.iter_mut().map(|slot| slot.0.get_mut())
    }
}

impl Job<'_> {
    fn work(&self, thread: usize) {
        let _timed = timing::Interval::of_shared_work();
        let indices = std::iter::repeat_with(|| self.next.fetch_add(1, SeqCst)).take_while(|&i| i < self.count);
        if catch_unwind(AssertUnwindSafe(|| indices.for_each(|index| (self.task)(index, thread)))).is_err() {
            self.panicked.store(true, SeqCst);
        }
    }
}

fn wake_workers(count: usize) {
    POOL.epoch.fetch_add(1, SeqCst);
    if POOL.sleeping.load(SeqCst) > 0 {
        futex(libc::FUTEX_WAKE, count as u32);
    }
}

/// Returns whether there are workers. It starts them unless another thread has the pool.
fn find_workers() -> bool {
    if POOL.workers.load(SeqCst) == 0 && !POOL.taken.swap(true, SeqCst) {
        start_workers();
        POOL.taken.store(false, SeqCst);
    }
    POOL.workers.load(SeqCst) > 0
}

/// The caller has taken the pool.
fn start_workers() {
    static FORK_HANDLER: AtomicBool = AtomicBool::new(false);
    if POOL.workers.load(SeqCst) + 1 >= threads() {
        return;
    }
    // SAFETY: the handlers only use atomics and one lock, and the signal sets are initialised before they are read.
    unsafe {
        if !FORK_HANDLER.swap(true, SeqCst) {
            libc::pthread_atfork(Some(background::before_fork), Some(background::after_fork), Some(forget_workers));
        }
        // Workers inherit the mask, so the program's signals never reach them.
        let (mut all, mut previous) = (std::mem::zeroed(), std::mem::zeroed());
        libc::sigfillset(&mut all);
        libc::pthread_sigmask(libc::SIG_SETMASK, &all, &mut previous);
        (1..threads()).for_each(start_worker);
        libc::pthread_sigmask(libc::SIG_SETMASK, &previous, null_mut());
    }
    POOL.workers.store(threads() - 1, SeqCst);
}

/// A thread that cannot start leaves its share to the others. Rust's own threads would register destructors, which a
/// child of `fork`, or a caller that is ending, never runs.
fn start_worker(thread: usize) {
    extern "C" fn run(thread: *mut libc::c_void) -> *mut libc::c_void {
        // SAFETY: the name ends with a NUL.
        unsafe { libc::pthread_setname_np(libc::pthread_self(), c"ferrogl".as_ptr()) };
        serve(thread.addr())
    }
    // SAFETY: the attributes are initialised first, the argument is only a number, and the function has that type.
    unsafe {
        let (mut attributes, mut handle) = (std::mem::zeroed(), 0);
        libc::pthread_attr_init(&mut attributes);
        libc::pthread_attr_setdetachstate(&mut attributes, libc::PTHREAD_CREATE_DETACHED);
        // glibc takes the program's thread-local variables out of the stack, and has a function that counts them in.
        let least: Option<unsafe extern "C" fn(&libc::pthread_attr_t) -> usize> =
            std::mem::transmute(libc::dlsym(libc::RTLD_DEFAULT, c"__pthread_get_minstack".as_ptr()));
        let size = WORKER_STACK + least.map_or(0, |least| least(&attributes));
        libc::pthread_attr_setstacksize(&mut attributes, size);
        libc::pthread_create(&mut handle, &attributes, run, std::ptr::without_provenance_mut(thread));
        libc::pthread_attr_destroy(&mut attributes);
    }
}

/// A child of `fork` has none of its parent's threads.
extern "C" fn forget_workers() {
    background::after_fork();
    POOL.job.store(null_mut(), SeqCst);
    [&POOL.workers, &POOL.sleeping, &POOL.inside].iter().for_each(|counter| counter.store(0, SeqCst));
    POOL.taken.store(false, SeqCst);
}

fn serve(thread: usize) -> ! {
    let _mode = FloatMode::enter();
    loop {
        let epoch = POOL.epoch.load(SeqCst);
        POOL.inside.fetch_add(1, SeqCst);
        // SAFETY: a job's owner withdraws it, then waits for `inside` to reach zero before dropping it.
        if let Some(job) = unsafe { POOL.job.load(SeqCst).as_ref() } {
            job.work(thread);
        }
        POOL.inside.fetch_sub(1, SeqCst);
        while POOL.epoch.load(SeqCst) == epoch && background::help(thread) {}
        if !spin_until(|| POOL.epoch.load(SeqCst) != epoch) {
            POOL.sleeping.fetch_add(1, SeqCst);
            futex(libc::FUTEX_WAIT, epoch);
            POOL.sleeping.fetch_sub(1, SeqCst);
        }
    }
}

fn wait_until(done: impl Fn() -> bool) {
    let _timed = timing::Interval::of_waiting();
    while !spin_until(&done) {
        std::thread::sleep(SPIN_TIME / 4);
    }
}

/// Gives up after [`SPIN_TIME`]. It never yields: on a busy machine that would cost a whole time slice.
fn spin_until(done: impl Fn() -> bool) -> bool {
    let start = Instant::now();
    while start.elapsed() < SPIN_TIME {
        for _ in 0..64 {
            if done() {
                return true;
            }
            std::hint::spin_loop();
        }
    }
    done()
}

fn futex(operation: i32, value: u32) {
    let (word, no_timeout) = (POOL.epoch.as_ptr(), std::ptr::null::<libc::timespec>());
    // SAFETY: the word is a static.
    unsafe { libc::syscall(libc::SYS_futex, word, operation | libc::FUTEX_PRIVATE_FLAG, value, no_timeout) };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_index_runs_once_even_after_a_panic() {
        assert!(catch_unwind(|| for_each(8, &|index, _| assert_ne!(index, 5))).is_err());
        for count in [0, 1, 2, 1000] {
            let runs: Vec<_> = (0..count).map(|_| AtomicUsize::new(0)).collect();
            for_each(count, &|index, thread| {
                assert!(thread < threads());
                runs[index].fetch_add(1, SeqCst);
            });
            assert!(runs.iter().all(|run| run.load(SeqCst) == 1));
        }
    }
}
