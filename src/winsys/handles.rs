//! The one table of everything that the program holds a handle to.
//!
//! A handle is a number that is never used twice and never dereferenced, so a stale or invented one finds nothing.
//! The table is never dropped, so it works during `exit`, and its lock is held across `fork`.

use std::any::Any;
use std::cell::Cell;
use std::collections::BTreeMap;
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Zero is the null handle of every API.
pub type Handle = usize;

type Table = BTreeMap<Handle, Arc<dyn Any + Send + Sync>>;

// The standard mutex is a bare futex. Unlike `parking_lot`'s, it keeps no queue of threads that a child would inherit.
static TABLE: Mutex<Table> = Mutex::new(BTreeMap::new());

thread_local! {
    static HELD_ACROSS_FORK: Cell<Option<ManuallyDrop<MutexGuard<'static, Table>>>> = const { Cell::new(None) };
}

fn table() -> MutexGuard<'static, Table> {
    static FORK_HANDLERS: AtomicBool = AtomicBool::new(false);
    if !FORK_HANDLERS.swap(true, Relaxed) {
        // SAFETY: the handlers only take and release the lock, and the library is never unloaded.
        unsafe { libc::pthread_atfork(Some(before_fork), Some(after_fork), Some(after_fork)) };
    }
    TABLE.lock().unwrap_or_else(PoisonError::into_inner)
}

extern "C" fn before_fork() {
    HELD_ACROSS_FORK.set(Some(ManuallyDrop::new(table())));
}

extern "C" fn after_fork() {
    drop(HELD_ACROSS_FORK.take().map(ManuallyDrop::into_inner));
}

/// A new handle. It looks like an aligned pointer, and unlike a small integer passed by mistake.
pub fn reserve() -> Handle {
    static NEXT: AtomicUsize = AtomicUsize::new(0x4000_0000);
    NEXT.fetch_add(16, Relaxed)
}

/// Enters the object that `make` builds around its own handle.
pub fn insert<T: Any + Send + Sync>(make: impl FnOnce(Handle) -> T) -> Handle {
    let handle = reserve();
    let object = Arc::new(make(handle));
    table().insert(handle, object);
    handle
}

/// `None` also if the handle is that of another kind of object.
pub fn get<T: Any + Send + Sync>(handle: Handle) -> Option<Arc<T>> {
    let object = table().get(&handle)?.clone();
    object.downcast().ok()
}

/// The object itself lives on while a thread has it current.
pub fn remove(handle: Handle) {
    let object = table().remove(&handle);
    // Outside the lock: dropping a context or a surface takes time.
    drop(object);
}
