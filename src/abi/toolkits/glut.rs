//! GLUT's callbacks and fonts, and the functions whose Fortran form differs from that of C.

#![allow(non_snake_case)]

use super::generated::{glutGetMenu, glutGetWindow};
use super::library::GLUT;
use super::{Address, Procedure};
use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::ffi::{CStr, CString, c_char};
use std::mem::transmute;
use std::os::unix::ffi::OsStringExt;

/// What GLUT calls. It sets only as many arguments as the event has.
type Relay = unsafe extern "C-unwind" fn(i32, i32, i32, i32);

/// In the order of the table's constants.
const FONTS: [&CStr; 9] = [
    c"glutStrokeRoman",
    c"glutStrokeMonoRoman",
    c"glutBitmap9By15",
    c"glutBitmap8By13",
    c"glutBitmapTimesRoman10",
    c"glutBitmapTimesRoman24",
    c"glutBitmapHelvetica10",
    c"glutBitmapHelvetica12",
    c"glutBitmapHelvetica18",
];

pub fn font_address(font: i32) -> Option<Address> {
    GLUT.find(FONTS.get(usize::try_from(font).ok()?)?)
}

/// What a callback belongs to.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Owner {
    Program,
    Window(i32),
    Menu(i32),
}

impl Owner {
    /// GLUT makes a window the current one before it calls back for it.
    pub fn window() -> Self {
        // SAFETY: it takes no pointers.
        Self::Window(unsafe { glutGetWindow() })
    }
}

/// By owner, and the function that registered them.
static CALLBACKS: Mutex<BTreeMap<(Owner, &str), Procedure>> = Mutex::new(BTreeMap::new());

/// The timers that are waiting, each with its value. GLUT is given the index.
static TIMERS: Mutex<Vec<(Procedure, i32)>> = Mutex::new(Vec::new());

/// Stands for no callback, since Fortran 77 has no null pointer.
#[unsafe(no_mangle)]
extern "C" fn fglutnull_() {}

#[unsafe(no_mangle)]
extern "C" fn glutnull_() {}

pub fn unless_null(callback: Procedure) -> Procedure {
    callback.filter(|&callback| ![fglutnull_ as *const (), glutnull_ as *const ()].contains(&(callback as *const ())))
}

/// Returns what to give GLUT.
#[inline(never)]
pub fn register(owner: Owner, function: &'static str, callback: Procedure, relay: Relay) -> Address {
    CALLBACKS.lock().insert((owner, function), callback);
    unless_null(callback).map_or(0, |_| relay as Address)
}

/// # Safety
/// The subroutine takes at most four integers.
unsafe fn call(callback: Procedure, [a, b, c, d]: &mut [i32; 4]) {
    if let Some(callback) = callback {
        // SAFETY: the caller's promise.
        unsafe { callback(a, b, c, d) }
    }
}

/// # Safety
/// As for [`call`].
#[inline(never)]
pub unsafe fn call_back(owner: Owner, function: &'static str, mut arguments: [i32; 4]) {
    let callback = CALLBACKS.lock().get(&(owner, function)).copied().flatten();
    // SAFETY: the caller's promise.
    unsafe { call(callback, &mut arguments) }
}

/// Passes on the process's own command line.
pub unsafe fn glutInit() {
    let Some(function) = GLUT.find(c"glutInit") else { return };
    let words = std::env::args_os().filter_map(|word| CString::new(word.into_vec()).ok());
    // GLUT may keep them.
    let words = words.map(CString::into_raw).chain([std::ptr::null_mut()]).collect::<Vec<_>>().leak();
    // SAFETY: that is the function's type, and the list is as `main` gets it.
    unsafe {
        let function = transmute::<Address, unsafe extern "C" fn(*mut i32, *mut *mut c_char)>(function);
        function(&mut (words.len() as i32 - 1), words.as_mut_ptr());
    }
}

pub unsafe fn glutCreateMenu(callback: Procedure) -> i32 {
    const KEY: &str = "glutCreateMenu";
    unsafe extern "C-unwind" fn relay(value: i32, _: i32, _: i32, _: i32) {
        // SAFETY: the program gave the subroutine for this event.
        unsafe { call_back(Owner::Menu(glutGetMenu()), KEY, [value, 0, 0, 0]) }
    }
    let Some(function) = GLUT.find(c"glutCreateMenu") else { return 0 };
    // SAFETY: that is the function's type.
    let menu = unsafe { transmute::<Address, unsafe extern "C" fn(Relay) -> i32>(function)(relay) };
    register(Owner::Menu(menu), KEY, callback, relay);
    menu
}

pub unsafe fn glutTimerFunc(milliseconds: i32, callback: Procedure, value: i32) {
    unsafe extern "C-unwind" fn relay(index: i32, _: i32, _: i32, _: i32) {
        let (callback, value) = std::mem::take(&mut TIMERS.lock()[index as usize]);
        // SAFETY: the program gave the subroutine for this event.
        unsafe { call(callback, &mut [value, 0, 0, 0]) }
    }
    let (Some(function), Some(_)) = (GLUT.find(c"glutTimerFunc"), callback) else { return };
    let mut timers = TIMERS.lock();
    let index = timers.iter().position(|timer| timer.0.is_none()).unwrap_or(timers.len());
    let len = timers.len().max(index + 1);
    timers.resize(len, (None, 0));
    timers[index] = (callback, value);
    drop(timers);
    // SAFETY: that is the function's type.
    unsafe { transmute::<Address, unsafe extern "C" fn(i32, Relay, i32)>(function)(milliseconds, relay, index as i32) }
}
