//! What is known about one Xlib `Display` or bare xcb connection, until it is closed.
//!
//! A window may vanish at any moment, and Xlib's default answer to the resulting error is to end the process. So every
//! request goes through xcb and is checked: its error comes back to the library, and never to the program's handler.
//!
//! To send one, xcb takes the socket back from Xlib, which waits for whoever has called `XLockDisplay`. That thread
//! may be about to call the library, so the display's lock is always taken first, before any of the library's own.
//!
//! A display that has no lock belongs to one thread. The others use a second connection, as all do without libX11-xcb.

use super::xlib::*;
use crate::sys::cancel::Uncancellable;
use crate::sys::handles::{self, Handle, UNOWNED};
use once_cell::sync::OnceCell;
use std::ffi::{CStr, c_int, c_void};
use std::ops::{Deref, Range};
use std::os::fd::AsRawFd;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use x11rb::connection::Connection as _;
use x11rb::cookie::VoidCookie;
use x11rb::errors::ConnectionError;
use x11rb::protocol::xproto::{ConnectionExt as _, Setup};
use x11rb::xcb_ffi::{XCBConnection, load_libxcb};

pub struct Connection {
    /// Owns the objects that go when the display closes.
    pub handle: Handle,
    /// That of the display; zero without one.
    address: usize,
    /// The display's name without the screen. Connections to one server share their identifiers.
    pub server: Vec<u8>,
    /// `None` for a bare xcb connection.
    xlib: Option<&'static Xlib>,
    default_screen: i32,
    /// The connection under the display, or the bare one.
    shared: Option<XCBConnection>,
    second: OnceCell<Option<XCBConnection>>,
    /// The thread that first showed the display to the library, if the program has not called `XInitThreads`.
    only_thread: Option<libc::pthread_t>,
    setup: Setup,
    open: AtomicBool,
    shm_works: AtomicBool,
}

/// An open display, locked by this thread. Links may nest.
pub struct Link<'a> {
    connection: &'a Connection,
    xcb: &'a XCBConnection,
    /// Round trips keep the second connection in order with the program's.
    is_second: bool,
    _uncancellable: Uncancellable,
}

/// A request that has no reply.
type Sent<'a> = Result<VoidCookie<'a, XCBConnection>, ConnectionError>;

/// Waits for the server's verdict.
pub(super) fn succeeds(request: Sent) -> bool {
    request.is_ok_and(|cookie| cookie.check().is_ok())
}

/// For a request whose failure changes nothing.
pub(super) fn forget(request: Sent) {
    request.into_iter().for_each(VoidCookie::ignore_error);
}

impl Link<'_> {
    fn round_trip(&self) {
        let _ = self.get_input_focus().map(|cookie| cookie.reply());
    }

    /// Lets the requests that wait in Xlib's buffer come first. The shared connection does so by itself.
    pub(super) fn catch_up(&self) {
        if let Some((xlib, display)) = self.xlib().filter(|_| self.is_second) {
            // SAFETY: the display is open.
            unsafe { (xlib.XSync)(display, 0) };
        }
    }

    pub(super) fn xlib(&self) -> Option<(&'static Xlib, *mut Display)> {
        Some((self.connection.xlib?, self.connection.display()))
    }
}

impl Deref for Link<'_> {
    type Target = XCBConnection;

    fn deref(&self) -> &XCBConnection {
        self.xcb
    }
}

impl Drop for Link<'_> {
    fn drop(&mut self) {
        if self.is_second {
            self.round_trip();
        }
        if let Some((xlib, display)) = self.xlib() {
            // SAFETY: the display is open, and `link` locked it.
            unsafe { (xlib.XUnlockDisplay)(display) };
        }
    }
}

fn connect(name: &CStr) -> Option<XCBConnection> {
    XCBConnection::connect(Some(name)).ok().map(|(xcb, _screen)| xcb)
}

/// # Safety
/// `raw` is null, or an xcb connection that outlives every use of the result.
unsafe fn borrow(raw: *mut c_void) -> Option<XCBConnection> {
    load_libxcb().ok().filter(|()| !raw.is_null())?;
    // SAFETY: the caller's promise.
    unsafe { XCBConnection::from_raw_xcb_connection(raw, false) }.ok().filter(|xcb| xcb.has_error().is_none())
}

/// Only a local socket carries descriptors.
fn is_local(xcb: &XCBConnection) -> bool {
    let (mut family, mut size): (c_int, _) = (0, size_of::<c_int>() as libc::socklen_t);
    // SAFETY: the option is an `int`.
    unsafe {
        libc::getsockopt(xcb.as_raw_fd(), libc::SOL_SOCKET, libc::SO_DOMAIN, (&raw mut family).cast(), &mut size)
    };
    family == libc::AF_UNIX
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
            let _uncancellable = Uncancellable::enter();
            let xlib = xlib()?;
            // SAFETY: the caller's promise. The lock keeps other threads from using the list of extensions.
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

    /// The program's xcb connection, or for null a new one to the server that `DISPLAY` names.
    ///
    /// # Safety
    /// `raw` is null, or open until [`Self::close`].
    pub unsafe fn of_xcb(raw: *mut c_void) -> Option<Arc<Self>> {
        let _uncancellable = Uncancellable::enter();
        load_libxcb().ok()?;
        // SAFETY: the caller's promise.
        let borrowed = unsafe { borrow(raw) };
        let (xcb, screen) = if raw.is_null() { XCBConnection::connect(None).ok()? } else { (borrowed?, 0) };
        Some(handles::insert(UNOWNED, |handle| Self {
            handle,
            address: 0,
            server: Vec::new(),
            xlib: None,
            default_screen: screen as i32,
            second: OnceCell::new(),
            only_thread: None,
            setup: xcb.setup().clone(),
            open: true.into(),
            shm_works: is_local(&xcb).into(),
            shared: Some(xcb),
        }))
    }

    /// # Safety
    /// `raw` is null or an open xcb connection.
    pub unsafe fn screens_of_xcb(raw: *mut c_void) -> Option<Range<i32>> {
        // SAFETY: the caller's promise.
        unsafe { borrow(raw) }.map(|xcb| 0..xcb.setup().roots.len() as i32)
    }

    /// No link is given after this.
    pub fn close(&self) {
        self.open.store(false, Relaxed);
        handles::remove(self.handle);
    }

    fn known(display: *mut Display) -> Option<Arc<Self>> {
        handles::find(|connection: &Self| connection.address == display.addr())
    }

    /// # Safety
    /// `display` is open.
    unsafe fn attach(xlib: &'static Xlib, display: *mut Display) -> Option<Arc<Self>> {
        load_libxcb().ok()?;
        // SAFETY: the caller's promise. No link is given once the display has closed, and its xcb connection with it.
        let (name, shared, only_thread) = unsafe {
            let share =
                |bridge: &Bridge| XCBConnection::from_raw_xcb_connection((bridge.XGetXCBConnection)(display), false);
            let only_thread = (xlib._Xglobal_lock.load(Relaxed) == 0).then(|| libc::pthread_self());
            (CStr::from_ptr((xlib.XDisplayString)(display)), bridge().map(share).transpose().ok()?, only_thread)
        };
        let second = OnceCell::new();
        let xcb = shared.as_ref().or_else(|| second.get_or_init(|| connect(name)).as_ref())?;
        let (address, setup, shm_works) = (display.expose_provenance(), xcb.setup().clone(), is_local(xcb).into());
        // SAFETY: the caller's promise.
        let default_screen = unsafe { (xlib.XDefaultScreen)(display) };
        let make = |handle| {
            // SAFETY: the hook has Xlib's signature, and the library is never unloaded.
            unsafe {
                if let Some(codes) = (xlib.XAddExtension)(display).as_ref() {
                    (xlib.XESetCloseDisplay)(display, codes.extension, Some(on_close));
                }
            }
            let (server, xlib, open) = (without_screen(name.to_bytes()).to_vec(), Some(xlib), true.into());
            Self { handle, address, server, xlib, default_screen, shared, second, only_thread, setup, open, shm_works }
        };
        // Without `XInitThreads` the display has no lock, so another thread may have come first.
        Some(handles::find_or_insert(UNOWNED, |known: &Self| known.address == address, make))
    }

    pub fn display(&self) -> *mut Display {
        std::ptr::with_exposed_provenance_mut(self.address)
    }

    pub fn is_open(&self) -> bool {
        self.open.load(Relaxed)
    }

    /// `None` once the display is closed.
    pub fn link(&self) -> Option<Link<'_>> {
        self.is_open().then_some(())?;
        let _uncancellable = Uncancellable::enter();
        let Some(xlib) = self.xlib else {
            return Some(Link { connection: self, xcb: self.shared.as_ref()?, is_second: false, _uncancellable });
        };
        // SAFETY: the display is open, and owns its name.
        let (name, thread) = unsafe { (CStr::from_ptr((xlib.XDisplayString)(self.display())), libc::pthread_self()) };
        let is_guest = self.only_thread.is_some_and(|owner| owner != thread);
        let second = (is_guest || self.shared.is_none()).then(|| self.second.get_or_init(|| connect(name)).as_ref());
        let (second, shared) = (second.flatten(), self.shared.as_ref());
        let link = Link { connection: self, xcb: second.or(shared)?, is_second: second.is_some(), _uncancellable };
        // SAFETY: the display is open.
        unsafe { (xlib.XLockDisplay)(self.display()) };
        if !is_guest {
            link.catch_up();
        }
        Some(link)
    }

    pub(super) fn setup(&self) -> &Setup {
        &self.setup
    }

    pub(super) fn may_share_memory(&self) -> bool {
        self.shm_works.load(Relaxed)
    }

    pub(super) fn give_up_shm(&self) {
        self.shm_works.store(false, Relaxed);
    }

    /// Waits until the server has carried out every request.
    pub fn sync(&self) {
        self.link().inspect(Link::round_trip);
    }

    pub fn screens(&self) -> Range<i32> {
        0..self.setup().roots.len() as i32
    }

    pub fn default_screen(&self) -> i32 {
        self.default_screen
    }

    /// The major opcode, first event and first error of an extension of the server's. Xlib learns its name too.
    pub fn extension(&self, name: &CStr) -> Option<[c_int; 3]> {
        let _link = self.link()?;
        // SAFETY: the display is open, and owns the result.
        let codes = unsafe { (self.xlib?.XInitExtension)(self.display(), name.as_ptr()).as_ref() }?;
        Some([codes.major_opcode, codes.first_event, codes.first_error])
    }

    /// An identifier that clashes with no other resource, because a tiny pixmap holds it.
    pub fn reserve_id(&self) -> Option<XID> {
        let link = self.link()?;
        let id = link.generate_id().ok()?;
        forget(link.create_pixmap(1, id, self.setup().roots.first()?.root, 1, 1));
        Some(id.into())
    }

    pub fn free_id(&self, id: XID) {
        self.link().inspect(|link| forget(link.free_pixmap(id as u32)));
    }

    /// Calls the program's error handler as if a new request had failed. The handler may do anything, even exit, so
    /// the caller must hold no lock.
    pub fn raise(&self, error_code: u8, [request_code, minor_code]: [u8; 2], resourceid: XID) {
        let link = self.link();
        let Some((xlib, display)) = link.as_ref().and_then(Link::xlib) else { return };
        // SAFETY: the display is open. The round trip lets earlier errors come first, and uses up a serial number.
        let serial = unsafe {
            (xlib.XSync)(display, 0);
            (xlib.XLastKnownRequestProcessed)(display)
        };
        drop(link);
        let mut event = XErrorEvent { kind: 0, display, resourceid, serial, error_code, request_code, minor_code };
        let _uncancellable = Uncancellable::enter();
        // SAFETY: the variable holds what `XSetErrorHandler` was given.
        unsafe {
            let handler = std::mem::transmute::<usize, ErrorHandler>(xlib._XErrorFunction.load(Relaxed));
            handler.unwrap_or(xlib._XDefaultError)(display, &mut event);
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

unsafe extern "C" fn on_close(display: *mut Display, _: *mut XExtCodes) -> c_int {
    if let Some(connection) = Connection::known(display) {
        handles::remove_owned_by(connection.handle);
        connection.sync();
        connection.close();
    }
    0
}
