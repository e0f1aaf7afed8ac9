//! GLU's objects, which Fortran names by default integers, and their callbacks.

use super::{Address, Procedure};
use crate::sys::diagnostics;
use crate::sys::handles::{self, Handle, UNOWNED};
use parking_lot::Mutex;
use std::cell::Cell;
use std::ptr::null;
use std::sync::Arc;

/// The callbacks whose first argument C passes by value: those that begin a primitive, and those for errors and edge
/// flags. The others take only pointers, so a Fortran subroutine serves as it is.
const RELAYS: [(u32, unsafe extern "C-unwind" fn(i32, *const i32)); 8] = [
    (100_100, relay::<0>),
    (100_103, relay::<1>),
    (100_104, relay_flag::<2>),
    (100_106, relay::<3>),
    (100_109, relay::<4>),
    (100_110, relay_flag::<5>),
    (100_164, relay::<6>),
    (100_170, relay::<7>),
];

struct Object {
    kind: &'static str,
    address: Address,
    /// One for each of `RELAYS`.
    callbacks: Mutex<[Procedure; RELAYS.len()]>,
}

thread_local! {
    /// The object of the innermost GLU call.
    static CURRENT: Cell<Handle> = const { Cell::new(0) };
}

unsafe extern "C-unwind" fn relay<const SLOT: usize>(value: i32, data: *const i32) {
    if let Some(callback) = handles::get::<Object>(CURRENT.get()).and_then(|object| object.callbacks.lock()[SLOT]) {
        // SAFETY: the program gave it for this event. `data` has a meaning only for the callbacks that read it.
        unsafe { callback(&value, data, null(), null()) }
    }
}

/// C sets only the low byte of a `GLboolean`.
unsafe extern "C-unwind" fn relay_flag<const SLOT: usize>(flag: i32, data: *const i32) {
    // SAFETY: the caller's promise.
    unsafe { relay::<SLOT>((flag & 255 != 0).into(), data) }
}

/// The number for a new object, or zero if GLU made none.
pub fn add_object(kind: &'static str, address: Address) -> u32 {
    if address == 0 { 0 } else { handles::add(UNOWNED, Object { kind, address, callbacks: Mutex::default() }) as u32 }
}

/// An object during a call that names it.
pub struct InUse {
    handle: Handle,
    object: Arc<Object>,
    outer: Handle,
}

impl InUse {
    /// Says so if the number is not that of an object of this kind.
    #[inline(never)]
    pub fn new(function: &str, kind: &str, number: u32) -> Option<Self> {
        let handle = number as Handle;
        let Some(object) = handles::get::<Object>(handle).filter(|object| object.kind == kind) else {
            diagnostics::print_sparingly([function, kind], format_args!("f{function}: {number} is not a {kind}"));
            return None;
        };
        Some(Self { handle, object, outer: CURRENT.replace(handle) })
    }

    pub fn address(&self) -> Address {
        self.object.address
    }

    pub fn remove(&self) -> Address {
        handles::remove(self.handle);
        self.address()
    }

    /// What to give GLU, so that it calls `callback` for the event `which`.
    pub fn relay(&self, which: u32, callback: Procedure) -> Address {
        let Some(given) = super::glut::unless_null(callback) else { return 0 };
        let Some(slot) = RELAYS.iter().position(|relay| relay.0 == which) else { return given as Address };
        self.object.callbacks.lock()[slot] = callback;
        RELAYS[slot].1 as Address
    }
}

impl Drop for InUse {
    #[inline(never)]
    fn drop(&mut self) {
        CURRENT.set(self.outer);
    }
}
