//! Which window system a display is on, and the connection to it.

use super::config::Windows;
use super::display::DEVICE;
use super::{Attributes, Error, NO_SUCH_ATTRIBUTE, Result, enums::*, require};
use crate::winsys::wayland;
use crate::winsys::x11::{self, Connection};
use std::ffi::{CStr, c_void};
use std::ptr::with_exposed_provenance_mut;
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// Xlib if a server answers, else surfaceless.
    Default,
    Xlib,
    Xcb,
    Wayland,
    Surfaceless,
    Device,
}

/// What identifies a display: asking for the same again gives the same handle.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Platform {
    pub(super) kind: Kind,
    /// The address of the program's connection, or zero for the default one.
    native: usize,
    screen: Option<i32>,
}

/// The displays of Wayland and GBM start with the address of something in their library, where Xlib's starts with null
/// or a pointer to the heap.
///
/// # Safety
/// `native` starts with a readable pointer.
unsafe fn kind_of(native: *mut c_void) -> Option<Kind> {
    // SAFETY: the caller's promise. `dladdr` only compares the address, and all zeros is a valid result.
    unsafe {
        let mut found: libc::Dl_info = std::mem::zeroed();
        if libc::dladdr(native.cast::<*const c_void>().read(), &mut found) == 0 {
            return Some(Kind::Xlib);
        }
        let is_wayland = !found.dli_sname.is_null() && CStr::from_ptr(found.dli_sname) == c"wl_display_interface";
        is_wayland.then_some(Kind::Wayland)
    }
}

impl Platform {
    /// For `eglGetDisplay`, which follows `EGL_PLATFORM` as other implementations do. `None` for another window system.
    ///
    /// # Safety
    /// `native` is null, the device, or an open connection that is open again whenever its display is initialised.
    pub unsafe fn detect(native: *mut c_void) -> Option<Self> {
        let kind = match (native.addr(), std::env::var("EGL_PLATFORM").as_deref()) {
            (DEVICE, _) | (0, Ok("device")) => return Some(Self { kind: Kind::Device, native: DEVICE, screen: None }),
            (0, Ok("surfaceless")) => Kind::Surfaceless,
            (0, Ok("wayland")) => Kind::Wayland,
            (0, Ok("x11")) => Kind::Xlib,
            (0, Ok("xcb")) => Kind::Xcb,
            (0, _) => Kind::Default,
            // SAFETY: the caller's promise.
            (_, wish) => match unsafe { kind_of(native) }? {
                Kind::Xlib if wish == Ok("xcb") => Kind::Xcb,
                kind => kind,
            },
        };
        Some(Self { kind, native: native.expose_provenance(), screen: None })
    }

    /// # Safety
    /// On a window system, as for `detect`.
    pub unsafe fn named(platform: i32, native: *mut c_void, attributes: impl Attributes) -> Result<Self> {
        let kind = match (platform, native.addr()) {
            (EGL_PLATFORM_X11_KHR, _) => Kind::Xlib,
            (EGL_PLATFORM_XCB_EXT, _) => Kind::Xcb,
            (EGL_PLATFORM_WAYLAND_KHR, _) => Kind::Wayland,
            (EGL_PLATFORM_SURFACELESS_MESA, 0) => Kind::Surfaceless,
            (EGL_PLATFORM_DEVICE_EXT, DEVICE) => Kind::Device,
            _ => return Err(Error(EGL_BAD_PARAMETER, "the platform is not supported, or has no such display")),
        };
        let mut screen = None;
        for (name, number) in attributes {
            let screens = match (kind, name, number) {
                // SAFETY: the caller's promise.
                (Kind::Xlib, EGL_PLATFORM_X11_SCREEN_KHR, 0..) => unsafe {
                    Connection::of(native.cast()).map(|open| open.screens())
                },
                // SAFETY: the caller's promise.
                (Kind::Xcb, EGL_PLATFORM_XCB_SCREEN_EXT, 0..) => unsafe { Connection::screens_of_xcb(native) },
                _ => return Err(NO_SUCH_ATTRIBUTE),
            };
            let exists = screens.is_none_or(|screens| screens.contains(&number));
            require(exists, EGL_BAD_ATTRIBUTE, "the X server has no such screen")?;
            screen = Some(number);
        }
        Ok(Self { kind, native: native.expose_provenance(), screen })
    }

    pub(super) fn is_default_xlib(self) -> bool {
        matches!(self, Self { kind: Kind::Default | Kind::Xlib, native: 0, screen: None })
    }

    pub(super) fn native(self) -> *mut c_void {
        with_exposed_provenance_mut(self.native)
    }

    pub(super) fn connect_to_x(self) -> Option<Arc<Connection>> {
        // SAFETY: the promise of `detect`.
        unsafe {
            match (self.kind, self.native) {
                (Kind::Default | Kind::Xlib, 0) => Connection::open_default(),
                (Kind::Xlib, _) => Connection::of(self.native().cast()),
                (Kind::Xcb, _) => Connection::of_xcb(self.native()),
                _ => None,
            }
        }
    }

    /// The kinds of window that there are, the usual one first: on X11, a visual of each depth.
    pub(super) fn windows(self, connection: Option<&Connection>) -> Result<Vec<Windows>> {
        match (self.kind, connection) {
            (_, Some(connection)) => {
                let screen = self.screen.unwrap_or_else(|| connection.default_screen());
                let exists = connection.screens().contains(&screen);
                require(exists, EGL_NOT_INITIALIZED, "the X server has no such screen")?;
                Ok(x11::visuals_by_depth(connection, screen).iter().map(|group| Windows::X11(group[0])).collect())
            }
            (Kind::Xlib | Kind::Xcb, None) => Err(Error(EGL_NOT_INITIALIZED, "there is no X server to connect to")),
            (Kind::Wayland, None) => {
                // SAFETY: the promise of `detect`.
                let is_reachable = unsafe { wayland::is_reachable(self.native()) };
                require(is_reachable, EGL_NOT_INITIALIZED, "there is no Wayland compositor to connect to")?;
                Ok(vec![Windows::Wayland])
            }
            (Kind::Default | Kind::Surfaceless | Kind::Device, None) => Ok(Vec::new()),
        }
    }
}
