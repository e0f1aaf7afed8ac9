//! Protocol objects on an event queue of the library's own, so that none of the program's handlers runs in an EGL call.

use super::client::{Argument, Client, Dispatcher, Interface, Object};
use crate::winsys::surface::Gone;
use std::ffi::{CStr, c_int, c_void};
use std::io::{self, ErrorKind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicI32, Ordering::Relaxed};
use std::time::{Duration, Instant};

const DISPLAY_GET_REGISTRY: u32 = 1;
const REGISTRY_BIND: u32 = 0;
const REGISTRY_GLOBAL: u32 = 0;

/// Stands for the object that a request makes.
pub const NEW: Argument = Argument { object: std::ptr::null_mut() };

pub fn number(number: i32) -> Argument {
    Argument { number }
}

pub struct Queue {
    pub client: &'static Client,
    display: Object,
    raw: Object,
}

// SAFETY: libwayland locks the display in each call.
unsafe impl Send for Queue {}
// SAFETY: as above.
unsafe impl Sync for Queue {}

fn check(result: c_int) -> Result<(), Gone> {
    if result < 0 { Err(Gone) } else { Ok(()) }
}

impl Queue {
    /// # Safety
    /// `display` stays connected while the queue lives.
    pub unsafe fn new(client: &'static Client, display: Object) -> Option<Arc<Self>> {
        // SAFETY: the caller's promise.
        let raw = unsafe { (client.wl_display_create_queue)(display) };
        (!raw.is_null()).then(|| Arc::new(Self { client, display, raw }))
    }

    /// A stand-in for one of the program's objects, whose offspring belong to this queue.
    ///
    /// # Safety
    /// `object` is a proxy of this display.
    pub unsafe fn wrap(self: &Arc<Self>, object: Object) -> Option<Proxy> {
        // SAFETY: the caller's promise.
        let raw = unsafe { (self.client.wl_proxy_create_wrapper)(object) };
        let wrapper = Proxy::new(self, raw, self.client.wl_proxy_wrapper_destroy)?;
        // SAFETY: both are alive.
        unsafe { (self.client.wl_proxy_set_queue)(raw, self.raw) };
        Some(wrapper)
    }

    /// One round trip.
    pub fn bind_shm(self: &Arc<Self>) -> Option<Proxy> {
        let (name, shm) = (AtomicI32::new(0), self.client.wl_shm_interface);
        // SAFETY: the arguments are the protocol's, and `name` outlives the registry.
        unsafe {
            let display = self.wrap(self.display)?;
            let registry = display.make(DISPLAY_GET_REGISTRY, &mut [NEW], self.client.wl_registry_interface)?;
            registry.listen(note_shm, (&raw const name).cast());
            self.round_trip().ok()?;
            let name = Some(name.load(Relaxed)).filter(|&name| name != 0)?;
            registry.make(REGISTRY_BIND, &mut [number(name), Argument { string: shm.name }, number(1), NEW], shm)
        }
    }

    pub fn round_trip(&self) -> Result<(), Gone> {
        // SAFETY: both are alive.
        check(unsafe { (self.client.wl_display_roundtrip_queue)(self.display, self.raw) })
    }

    /// What a full socket does not take goes with a later flush.
    pub fn flush(&self) -> Result<(), Gone> {
        // SAFETY: the display is connected.
        let is_sent = unsafe { (self.client.wl_display_flush)(self.display) } >= 0;
        if is_sent || io::Error::last_os_error().kind() == ErrorKind::WouldBlock { Ok(()) } else { Err(Gone) }
    }

    /// Handles events until `signal` is raised, or `patience` is over. Other threads may be reading the socket too.
    pub fn wait_for(&self, signal: &Signal, patience: Duration) -> Result<(), Gone> {
        let (client, display, deadline) = (self.client, self.display, Instant::now() + patience);
        // SAFETY: both are alive, and each read that is prepared is done or cancelled.
        unsafe {
            loop {
                check((client.wl_display_dispatch_queue_pending)(display, self.raw))?;
                let left = deadline.saturating_duration_since(Instant::now()).as_millis() as c_int;
                if signal.is_raised() || left == 0 {
                    return Ok(());
                }
                self.flush()?;
                if (client.wl_display_prepare_read_queue)(display, self.raw) == 0 {
                    let fd = (client.wl_display_get_fd)(display);
                    match libc::poll(&mut libc::pollfd { fd, events: libc::POLLIN, revents: 0 }, 1, left) {
                        1.. => check((client.wl_display_read_events)(display))?,
                        _ => (client.wl_display_cancel_read)(display),
                    }
                }
            }
        }
    }
}

impl Drop for Queue {
    fn drop(&mut self) {
        // Until the compositor hears of the last buffers' end, it keeps their memory.
        let _ = self.flush();
        // SAFETY: its proxies are gone, since each holds it.
        unsafe { (self.client.wl_event_queue_destroy)(self.raw) };
    }
}

pub struct Proxy {
    queue: Arc<Queue>,
    raw: Object,
    free: unsafe extern "C" fn(Object),
}

// SAFETY: libwayland locks the display in each call.
unsafe impl Send for Proxy {}

impl Proxy {
    fn new(queue: &Arc<Queue>, raw: Object, free: unsafe extern "C" fn(Object)) -> Option<Self> {
        (!raw.is_null()).then(|| Self { queue: queue.clone(), raw, free })
    }

    pub fn argument(&self) -> Argument {
        Argument { object: self.raw }
    }

    pub fn version(&self) -> u32 {
        // SAFETY: it is alive.
        unsafe { (self.queue.client.wl_proxy_get_version)(self.raw) }
    }

    /// # Safety
    /// The object has such a request, with such arguments.
    pub unsafe fn send(&self, opcode: u32, arguments: &mut [Argument]) {
        // SAFETY: the caller's promise.
        unsafe {
            (self.queue.client.wl_proxy_marshal_array_constructor)(self.raw, opcode, arguments.as_mut_ptr(), None)
        };
    }

    /// # Safety
    /// As for `send`, and the request makes an object of that `kind`.
    pub unsafe fn make(&self, opcode: u32, arguments: &mut [Argument], kind: &'static Interface) -> Option<Self> {
        let Client { wl_proxy_marshal_array_constructor: marshal, wl_proxy_destroy, .. } = self.queue.client;
        // SAFETY: the caller's promise.
        Self::new(
            &self.queue,
            unsafe { marshal(self.raw, opcode, arguments.as_mut_ptr(), Some(kind)) },
            *wl_proxy_destroy,
        )
    }

    /// # Safety
    /// `data` is what `dispatcher` expects, and outlives the proxy.
    unsafe fn listen(&self, dispatcher: Dispatcher, data: *const c_void) {
        // SAFETY: the caller's promise.
        unsafe { (self.queue.client.wl_proxy_add_dispatcher)(self.raw, dispatcher, data, std::ptr::null_mut()) };
    }
}

impl Drop for Proxy {
    fn drop(&mut self) {
        // SAFETY: it is alive, and not used again.
        unsafe { (self.free)(self.raw) };
    }
}

/// An object that has one event: a buffer's release, or a callback's end.
pub struct Signal {
    pub proxy: Proxy,
    raised: Arc<AtomicBool>,
}

impl Signal {
    pub fn of(proxy: Proxy) -> Self {
        let raised = Arc::new(AtomicBool::new(false));
        // SAFETY: the flag is dropped after the proxy.
        unsafe { proxy.listen(raise, Arc::as_ptr(&raised).cast()) };
        Self { proxy, raised }
    }

    pub fn is_raised(&self) -> bool {
        self.raised.load(Relaxed)
    }

    pub fn lower(&self) {
        self.raised.store(false, Relaxed);
    }
}

unsafe extern "C" fn raise(flag: *const c_void, _: Object, _: u32, _: *const c_void, _: *const Argument) -> c_int {
    // SAFETY: `Signal::of` gave this pointer.
    unsafe { &*flag.cast::<AtomicBool>() }.store(true, Relaxed);
    0
}

unsafe extern "C" fn note_shm(
    name: *const c_void,
    _: Object,
    opcode: u32,
    _: *const c_void,
    arguments: *const Argument,
) -> c_int {
    // SAFETY: `bind_shm` gave the pointer. The event starts with a global's name and its interface's.
    unsafe {
        if opcode == REGISTRY_GLOBAL && CStr::from_ptr((*arguments.add(1)).string) == c"wl_shm" {
            (*name.cast::<AtomicI32>()).store((*arguments).number, Relaxed);
        }
    }
    0
}
