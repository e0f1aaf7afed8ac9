//! What is known about one Xlib `Display`, until it is closed.
//!
//! A window may vanish at any moment, and Xlib's default answer to the resulting error is to end the process. So the
//! serial numbers of the library's own requests are noted, and a filter on the display drops their errors. The
//! program's error handler is never replaced, and gets all of its own errors.

use super::xlib::*;
use crate::sys::handles::{self, Handle, UNOWNED};
use parking_lot::Mutex;
use std::ffi::{CStr, c_int, c_ulong, c_void};
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub struct Connection {
    /// Owns the objects that go when the display closes.
    pub handle: Handle,
    address: usize,
    /// The display's name without the screen. Connections to one server share their identifiers.
    pub server: Vec<u8>,
    xlib: &'static Xlib,
    open: AtomicBool,
    shm_works: AtomicBool,
    errors: Mutex<Errors>,
}

#[derive(Default)]
struct Errors {
    /// The library's requests that the server may not have answered yet.
    own_requests: Vec<Range<c_ulong>>,
    /// The serial number of the last of them that failed.
    last_failure: c_ulong,
    /// The filters that ours replaced, by error code.
    earlier_filters: Vec<(c_int, ErrorFilter)>,
}

/// An open display, locked by this thread.
pub(super) struct Link<'a> {
    pub xlib: &'static Xlib,
    pub display: *mut Display,
    connection: &'a Connection,
    first_request: c_ulong,
}

impl Link<'_> {
    /// Waits for the server, and tells whether all requests on this link succeeded.
    pub fn succeeded(&self) -> bool {
        // SAFETY: the display is open.
        unsafe { (self.xlib.XSync)(self.display, 0) };
        self.connection.errors.lock().last_failure < self.first_request
    }

    /// Copies and frees an array that Xlib allocated.
    ///
    /// # Safety
    /// `array` is null, or holds `count` elements and is the caller's to free.
    pub unsafe fn take_array<T>(&self, array: *mut T, count: c_int) -> Vec<T> {
        if array.is_null() {
            return Vec::new();
        }
        // SAFETY: the caller's promise.
        unsafe {
            let items = (0..count as usize).map(|index| array.add(index).read()).collect();
            (self.xlib.XFree)(array.cast());
            items
        }
    }
}

impl Drop for Link<'_> {
    fn drop(&mut self) {
        // SAFETY: the display is open, and `link` locked it.
        unsafe {
            let end = (self.xlib.XNextRequest)(self.display);
            let first = self.first_request;
            if let Some(own) = self.connection.errors.lock().own_requests.iter_mut().rfind(|own| own.start == first) {
                own.end = end;
            }
            (self.xlib.XUnlockDisplay)(self.display);
        }
    }
}

impl Connection {
    /// `None` for a null display, or if Xlib cannot be loaded.
    ///
    /// # Safety
    /// `display` is null or open.
    pub unsafe fn of(display: *mut Display) -> Option<Arc<Self>> {
        if display.is_null() {
            return None;
        }
        Self::known(display).or_else(|| {
            let xlib = xlib()?;
            // SAFETY: the caller's promise. The lock keeps other threads from attaching as well.
            unsafe {
                (xlib.XLockDisplay)(display);
                let connection = Self::known(display).or_else(|| Self::attach(xlib, display));
                (xlib.XUnlockDisplay)(display);
                connection
            }
        })
    }

    /// Connects to the server that `DISPLAY` names, for the rest of the process's life.
    pub fn open_default() -> Option<Arc<Self>> {
        std::env::var_os("DISPLAY").filter(|name| !name.is_empty())?;
        // SAFETY: a null name means the default, and the result is null or open.
        unsafe { Self::of((xlib()?.XOpenDisplay)(std::ptr::null())) }
    }

    fn known(display: *mut Display) -> Option<Arc<Self>> {
        handles::find(|connection: &Self| connection.address == display.addr())
    }

    /// # Safety
    /// `display` is open.
    unsafe fn attach(xlib: &'static Xlib, display: *mut Display) -> Option<Arc<Self>> {
        // SAFETY: the caller's promise. The hooks have Xlib's signatures, and the library is never unloaded.
        unsafe {
            // A segment's number means nothing on another machine, even when a tunnel makes the client seem local.
            let name = CStr::from_ptr((xlib.XDisplayString)(display)).to_bytes();
            let local = [&b":"[..], b"unix:", b"/"].iter().any(|prefix| name.starts_with(prefix));
            let (mut unused, mut shm_error) = ([0; 2], 0);
            let [opcode, event] = unused.each_mut();
            let shm = local
                && (xlib.XQueryExtension)(display, c"MIT-SHM".as_ptr(), opcode, event, &mut shm_error) != 0
                && xext().is_some_and(|xext| (xext.XShmQueryExtension)(display) != 0);
            // Close hooks run newest first, so ours can still use libXext.
            (xlib.XESetCloseDisplay)(display, (xlib.XAddExtension)(display).as_ref()?.extension, Some(on_close));
            let install = |code| (code, (xlib.XESetWireToError)(display, code, Some(on_error)));
            let earlier_filters = (1..=LAST_CORE_ERROR).chain(shm.then_some(shm_error)).map(install).collect();
            Some(handles::insert(UNOWNED, |handle| Self {
                handle,
                address: display.expose_provenance(),
                server: without_screen(name).to_vec(),
                xlib,
                open: true.into(),
                shm_works: shm.into(),
                errors: Mutex::new(Errors { earlier_filters, ..Errors::default() }),
            }))
        }
    }

    pub fn display(&self) -> *mut Display {
        std::ptr::with_exposed_provenance_mut(self.address)
    }

    pub fn is_open(&self) -> bool {
        self.open.load(Relaxed)
    }

    /// For requests whose errors the program must not see. `None` once the display is closed.
    pub(super) fn link(&self) -> Option<Link<'_>> {
        let (xlib, display) = (self.xlib, self.display());
        self.is_open().then(|| {
            // SAFETY: the display is open.
            let (first_request, answered) = unsafe {
                (xlib.XLockDisplay)(display);
                ((xlib.XNextRequest)(display), (xlib.XLastKnownRequestProcessed)(display))
            };
            let own_requests = &mut self.errors.lock().own_requests;
            own_requests.retain(|own| own.end > answered && !own.is_empty());
            own_requests.push(first_request..c_ulong::MAX);
            Link { xlib, display, connection: self, first_request }
        })
    }

    pub(super) fn shm(&self) -> Option<&'static Xext> {
        self.shm_works.load(Relaxed).then(xext).flatten()
    }

    pub(super) fn give_up_shm(&self) {
        self.shm_works.store(false, Relaxed);
    }

    /// Waits until the server has carried out every request.
    pub fn sync(&self) {
        self.link().inspect(|link| _ = link.succeeded());
    }

    pub fn screens(&self) -> Range<i32> {
        // SAFETY: the display is open.
        0..self.link().map_or(0, |link| unsafe { (link.xlib.XScreenCount)(link.display) })
    }

    pub fn default_screen(&self) -> i32 {
        // SAFETY: the display is open.
        self.link().map_or(0, |link| unsafe { (link.xlib.XDefaultScreen)(link.display) })
    }

    /// The major opcode, first event and first error of an extension of the server's.
    pub fn extension(&self, name: &CStr) -> Option<[c_int; 3]> {
        let link = self.link()?;
        // SAFETY: the display is open, and owns the result.
        let codes = unsafe { (link.xlib.XInitExtension)(link.display, name.as_ptr()).as_ref() }?;
        Some([codes.major_opcode, codes.first_event, codes.first_error])
    }

    /// An identifier that clashes with no other resource, because a tiny pixmap holds it.
    pub fn reserve_id(&self) -> Option<XID> {
        let Link { xlib, display, .. } = &self.link()?;
        // SAFETY: the display is open, and has a screen 0.
        Some(unsafe { (xlib.XCreatePixmap)(*display, (xlib.XRootWindow)(*display, 0), 1, 1, 1) })
    }

    pub fn free_id(&self, id: XID) {
        // SAFETY: the display is open.
        self.link().inspect(|link| _ = unsafe { (link.xlib.XFreePixmap)(link.display, id) });
    }

    /// Calls the program's error handler as if a new request had failed. The handler may do anything, even exit, so
    /// the caller must hold no lock.
    pub fn raise(&self, error_code: u8, [request_code, minor_code]: [u8; 2], resourceid: XID) {
        let Some(link) = self.link() else { return };
        let (display, serial) = (link.display, link.first_request);
        // SAFETY: the display is open.
        unsafe { (link.xlib.XNoOp)(display) };
        // Earlier errors come first.
        link.succeeded();
        drop(link);
        let mut event = XErrorEvent { kind: 0, display, resourceid, serial, error_code, request_code, minor_code };
        // SAFETY: the variable holds what `XSetErrorHandler` was given.
        unsafe {
            let handler = std::mem::transmute::<usize, ErrorHandler>(self.xlib._XErrorFunction.load(Relaxed));
            handler.unwrap_or(self.xlib._XDefaultError)(display, &mut event);
        }
    }
}

/// `host:0` for `host:0.1`.
fn without_screen(name: &[u8]) -> &[u8] {
    match name.iter().rposition(|byte| b":.".contains(byte)) {
        Some(last) if name[last] == b'.' => &name[..last],
        _ => name,
    }
}

/// Whether this is another window system's display. Those of Wayland and GBM start with the address of something in
/// their library, where Xlib's starts with null or a pointer to the heap.
///
/// # Safety
/// `display` is null, or starts with a readable pointer.
pub unsafe fn is_foreign(display: *mut Display) -> bool {
    // SAFETY: the caller's promise. `dladdr` only compares the address, and all zeros is a valid result.
    !display.is_null() && unsafe { libc::dladdr(display.cast::<*const c_void>().read(), &mut std::mem::zeroed()) } != 0
}

/// Returns whether the error goes on to the program's handler.
unsafe extern "C" fn on_error(display: *mut Display, event: *mut XErrorEvent, wire: *mut c_void) -> c_int {
    let Some(connection) = Connection::known(display) else { return 1 };
    // SAFETY: Xlib passes a filled event.
    let XErrorEvent { serial, error_code, .. } = *unsafe { &*event };
    let mut errors = connection.errors.lock();
    if errors.own_requests.iter().any(|own| own.contains(&serial)) {
        errors.last_failure = serial;
        return 0;
    }
    let earlier = errors.earlier_filters.iter().find(|(code, _)| *code == error_code.into()).and_then(|row| row.1);
    drop(errors);
    // SAFETY: the arguments are Xlib's.
    earlier.map_or(1, |filter| unsafe { filter(display, event, wire) })
}

unsafe extern "C" fn on_close(display: *mut Display, _: *mut XExtCodes) -> c_int {
    if let Some(connection) = Connection::known(display) {
        handles::remove_owned_by(connection.handle);
        connection.sync();
        connection.open.store(false, Relaxed);
        handles::remove(connection.handle);
    }
    0
}
