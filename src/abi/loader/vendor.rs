//! What the two sides of a glvnd vendor share.
//!
//! glvnd routes the core functions itself. For an extension's function it takes a dispatcher from the first vendor that
//! has one, and that must find the right vendor, which may be another. These functions take at most six integers or
//! pointers, all in registers, so dispatchers pass six words on and need no signatures.

use crate::abi::gl_exports::address_of;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

pub type Words = [usize; 6];
pub type Function = unsafe extern "C-unwind" fn(usize, usize, usize, usize, usize, usize) -> usize;
/// glvnd's record of a vendor; null for none.
pub type Vendor = *mut c_void;
pub type FetchEntry = unsafe extern "C" fn(Vendor, c_int) -> Option<Function>;

/// The members that both tables of imports have in a row.
#[repr(C)]
pub struct Lookups {
    get_proc_address: unsafe extern "C" fn(*const c_char) -> *const c_void,
    get_dispatch_address: unsafe extern "C" fn(*const c_char) -> *const c_void,
    set_dispatch_index: unsafe extern "C" fn(*const c_char, c_int),
}

/// Where glvnd keeps one function in every vendor's table.
pub struct Slot(AtomicI32);

impl Slot {
    pub const fn unassigned() -> Self {
        Self(AtomicI32::new(-1))
    }

    /// # Safety
    /// `fetch` is glvnd's, and `vendor` is null or came from it.
    pub unsafe fn function_of(&self, vendor: Vendor, fetch: FetchEntry) -> Option<Function> {
        let index = self.0.load(Relaxed);
        // SAFETY: the caller's promise.
        (!vendor.is_null() && index >= 0).then(|| unsafe { fetch(vendor, index) })?
    }
}

/// The extension functions of one window system.
pub trait Extensions {
    fn dispatcher(name: &CStr) -> Option<*const c_void>;
    fn slot(name: &CStr) -> Option<&'static Slot>;

    /// # Safety
    /// The words are the arguments of the function with that number.
    unsafe fn dispatch(number: usize, words: Words) -> usize;
}

pub const MAX_FUNCTIONS: usize = 32;

pub fn numbered_dispatcher<E: Extensions>(number: usize) -> Option<*const c_void> {
    unsafe extern "C-unwind" fn enter<E: Extensions, const NUMBER: usize>(
        a: usize,
        b: usize,
        c: usize,
        d: usize,
        e: usize,
        f: usize,
    ) -> usize {
        // SAFETY: the program calls it as the function that it asked for.
        unsafe { E::dispatch(NUMBER, [a, b, c, d, e, f]) }
    }
    macro_rules! numbered {
        ($($number:literal)*) => { [$(enter::<E, $number>),*] };
    }
    let all: [Function; MAX_FUNCTIONS] =
        numbered!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
    all.get(number).map(|&function| function as *const c_void)
}

pub fn export(name: &CStr) -> Option<*const c_void> {
    Some(address_of(name.to_str().ok()?)?.0)
}

impl Lookups {
    pub fn of<E: Extensions>() -> Self {
        unsafe extern "C" fn get_proc_address(name: *const c_char) -> *const c_void {
            // SAFETY: glvnd passes a C string.
            export(unsafe { CStr::from_ptr(name) }).unwrap_or_default()
        }
        unsafe extern "C" fn get_dispatch_address<E: Extensions>(name: *const c_char) -> *const c_void {
            // SAFETY: as above.
            E::dispatcher(unsafe { CStr::from_ptr(name) }).unwrap_or_default()
        }
        unsafe extern "C" fn set_dispatch_index<E: Extensions>(name: *const c_char, index: c_int) {
            // SAFETY: as above.
            if let Some(slot) = E::slot(unsafe { CStr::from_ptr(name) }) {
                slot.0.store(index, Relaxed);
            }
        }
        Self {
            get_proc_address,
            get_dispatch_address: get_dispatch_address::<E>,
            set_dispatch_index: set_dispatch_index::<E>,
        }
    }
}
