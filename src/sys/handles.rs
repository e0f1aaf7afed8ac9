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

/// The owner of an object that belongs to no display.
pub const UNOWNED: Handle = 0;

struct Entry {
    owner: Handle,
    object: Arc<dyn Any + Send + Sync>,
}

type Table = BTreeMap<Handle, Entry>;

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

/// A new handle. It looks like an aligned pointer, and unlike a small integer passed by mistake. `malloc` never returns
/// it, so glvnd cannot confuse it with another driver's.
fn reserve() -> Handle {
    static NEXT: AtomicUsize = AtomicUsize::new(0x4000_0008);
    NEXT.fetch_add(16, Relaxed)
}

/// Enters the object that `make` builds around its own handle. It goes when `owner`'s objects go.
pub fn insert<T: Any + Send + Sync>(owner: Handle, make: impl FnOnce(Handle) -> T) -> Arc<T> {
    let handle = reserve();
    let object = Arc::new(make(handle));
    table().insert(handle, Entry { owner, object: object.clone() });
    object
}

/// Enters an object that need not know its handle.
pub fn add<T: Any + Send + Sync>(owner: Handle, object: T) -> Handle {
    let handle = reserve();
    table().insert(handle, Entry { owner, object: Arc::new(object) });
    handle
}

/// `None` also if the handle is that of another kind of object.
pub fn get<T: Any + Send + Sync>(handle: Handle) -> Option<Arc<T>> {
    let object = table().get(&handle)?.object.clone();
    object.downcast().ok()
}

pub fn get_owned<T: Any + Send + Sync>(owner: Handle, handle: Handle) -> Option<Arc<T>> {
    let object = table().get(&handle).filter(|entry| entry.owner == owner)?.object.clone();
    object.downcast().ok()
}

/// The oldest object that is `wanted`. The test runs with the table locked.
pub fn find<T: Any + Send + Sync>(wanted: impl Fn(&T) -> bool) -> Option<Arc<T>> {
    search(&table(), wanted)
}

fn search<T: Any + Send + Sync>(table: &Table, wanted: impl Fn(&T) -> bool) -> Option<Arc<T>> {
    table.values().find(|entry| entry.object.downcast_ref().is_some_and(&wanted))?.object.clone().downcast().ok()
}

/// As one step, so that racing threads get the same object. Both closures run with the table locked.
pub fn find_or_insert<T: Any + Send + Sync>(
    owner: Handle,
    wanted: impl Fn(&T) -> bool,
    make: impl FnOnce(Handle) -> T,
) -> Arc<T> {
    let mut table = table();
    search(&table, wanted).unwrap_or_else(|| {
        let handle = reserve();
        let object = Arc::new(make(handle));
        table.insert(handle, Entry { owner, object: object.clone() });
        object
    })
}

/// The object itself lives on while a thread has it current.
pub fn remove(handle: Handle) {
    let entry = table().remove(&handle);
    // Outside the lock: dropping a surface talks to the X server.
    drop(entry);
}

pub fn remove_owned_by(owner: Handle) {
    let owned: Vec<_> = table().iter().filter(|(_, entry)| entry.owner == owner).map(|(&handle, _)| handle).collect();
    owned.into_iter().for_each(remove);
}
