//! The parts of libwayland-client that are used, all of which version 1.11 has.

use crate::sys::cancel::Uncancellable;
use crate::winsys::library::library;
use std::ffi::{c_char, c_int, c_void};

/// A `wl_proxy`, a `wl_display` or a `wl_event_queue`.
pub type Object = *mut c_void;

#[repr(C)]
pub struct Interface {
    pub name: *const c_char,
}

// SAFETY: the library's interfaces are constants.
unsafe impl Sync for Interface {}

#[repr(C)]
#[derive(Clone, Copy)]
pub union Argument {
    pub number: i32,
    pub object: Object,
    pub string: *const c_char,
}

/// Takes the pointer that it was installed with, the proxy, and the event's opcode, description and arguments.
pub type Dispatcher = unsafe extern "C" fn(*const c_void, Object, u32, *const c_void, *const Argument) -> c_int;

/// The type of a C function that takes an object first.
macro_rules! method {
    ($($parameter:ty),* => $result:ty) => { unsafe extern "C" fn(Object, $($parameter),*) -> $result };
}

library!(Client, client, "libwayland-client.so.0" {
    wl_display_cancel_read: method!(=> ()),
    wl_display_connect: unsafe extern "C" fn(*const c_char) -> Object,
    wl_display_create_queue: method!(=> Object),
    wl_display_disconnect: method!(=> ()),
    wl_display_dispatch_queue_pending: method!(Object => c_int),
    wl_display_flush: method!(=> c_int),
    wl_display_get_error: method!(=> c_int),
    wl_display_get_fd: method!(=> c_int),
    wl_display_prepare_read_queue: method!(Object => c_int),
    wl_display_read_events: method!(=> c_int),
    wl_display_roundtrip_queue: method!(Object => c_int),
    wl_event_queue_destroy: method!(=> ()),
    wl_proxy_add_dispatcher: method!(Dispatcher, *const c_void, *mut c_void => c_int),
    wl_proxy_create_wrapper: method!(=> Object),
    wl_proxy_destroy: method!(=> ()),
    wl_proxy_get_version: method!(=> u32),
    wl_proxy_marshal_array_constructor: method!(u32, *mut Argument, Option<&Interface> => Object),
    wl_proxy_set_queue: method!(Object => ()),
    wl_proxy_wrapper_destroy: method!(=> ()),
    wl_buffer_interface: &'static Interface,
    wl_callback_interface: &'static Interface,
    wl_registry_interface: &'static Interface,
    wl_shm_interface: &'static Interface,
    wl_shm_pool_interface: &'static Interface,
});

/// Whether the connection works; for null, whether the default compositor accepts one.
///
/// # Safety
/// `display` is null or a `wl_display`.
pub unsafe fn is_reachable(display: Object) -> bool {
    let _uncancellable = Uncancellable::enter();
    // SAFETY: the caller's promise.
    client().is_some_and(|client| unsafe {
        if !display.is_null() {
            return (client.wl_display_get_error)(display) == 0;
        }
        let own = (client.wl_display_connect)(std::ptr::null());
        (!own.is_null()).then(|| (client.wl_display_disconnect)(own)).is_some()
    })
}
