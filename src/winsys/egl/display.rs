//! Displays, the one device, and their strings.

use super::config::Config;
use super::{Attributes, Error, NO_SUCH_ATTRIBUTE, Result, enums::*, require};
use crate::sys::handles::{self, Handle, UNOWNED};
use crate::winsys::x11::{self, Connection};
use std::any::Any;
use std::ffi::CStr;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

/// The handle of the only device: the CPU.
pub const DEVICE: Handle = 0x3000_0008;

const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 \
    EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless";

const DISPLAY_EXTENSIONS: &CStr = c"EGL_EXT_create_context_robustness EGL_EXT_pixel_format_float \
    EGL_KHR_config_attribs EGL_KHR_context_flush_control EGL_KHR_create_context EGL_KHR_create_context_no_error \
    EGL_KHR_fence_sync EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_gl_renderbuffer_image \
    EGL_KHR_gl_texture_2D_image EGL_KHR_gl_texture_cubemap_image EGL_KHR_image_base EGL_KHR_no_config_context \
    EGL_KHR_surfaceless_context EGL_KHR_wait_sync EGL_MESA_configless_context";

/// What identifies a display: asking for the same again gives the same handle.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Platform {
    /// X11 if a server answers, else surfaceless.
    Default,
    /// `native` is the address of an Xlib display, or zero for the default one.
    X11 {
        native: usize,
        screen: Option<i32>,
    },
    Surfaceless,
    Device,
}

struct Configs(Vec<Arc<Config>>);

/// Holds handles and no lock, which a child of `fork` could inherit from a thread that it lacks.
pub struct Display {
    pub handle: Handle,
    platform: Platform,
    /// Outlives `eglTerminate`, since surfaces that are still current need it.
    connection: AtomicUsize,
    /// Stands for [`Configs`] only while the display is initialised.
    configs: AtomicUsize,
}

impl Display {
    fn of(platform: Platform) -> Arc<Self> {
        let make = |handle| Self { handle, platform, connection: 0.into(), configs: 0.into() };
        let is_it = |display: &Self| display.platform == platform;
        // Once either has reached the X server, the default display and X11's default one are the same.
        let defaults = [Platform::Default, Platform::X11 { native: 0, screen: None }];
        let is_twin = |display: &Self| defaults.contains(&display.platform) && display.connection.load(SeqCst) != 0;
        let known = handles::find(is_it).or_else(|| handles::find(is_twin).filter(|_| defaults.contains(&platform)));
        known.unwrap_or_else(|| handles::find_or_insert(UNOWNED, is_it, make))
    }

    /// `eglGetDisplay`, which follows `EGL_PLATFORM` as other implementations do. Null for another window system.
    ///
    /// # Safety
    /// `native` is null, the device, or an open display that is open again whenever the result is initialised.
    pub unsafe fn for_native(native: *mut x11::Display) -> Handle {
        let platform = match (native.expose_provenance(), std::env::var("EGL_PLATFORM").as_deref()) {
            (DEVICE, _) | (0, Ok("device")) => Platform::Device,
            (0, Ok("surfaceless")) => Platform::Surfaceless,
            // SAFETY: the caller's promise.
            _ if unsafe { x11::is_foreign(native) } => return 0,
            (native @ 0, Ok("x11")) | (native @ 1.., _) => Platform::X11 { native, screen: None },
            (0, _) => Platform::Default,
        };
        Self::of(platform).handle
    }

    /// # Safety
    /// On X11, as for `for_native`.
    pub unsafe fn for_platform(
        platform: i32,
        native: *mut x11::Display,
        attributes: impl Attributes,
    ) -> Result<Handle> {
        let mut platform = match (platform, native.expose_provenance()) {
            (EGL_PLATFORM_X11_KHR, native) => Platform::X11 { native, screen: None },
            (EGL_PLATFORM_SURFACELESS_MESA, 0) => Platform::Surfaceless,
            (EGL_PLATFORM_DEVICE_EXT, DEVICE) => Platform::Device,
            _ => return Err(Error(EGL_BAD_PARAMETER, "the platform is not supported, or has no such display")),
        };
        for attribute in attributes {
            match (&mut platform, attribute) {
                (Platform::X11 { screen, .. }, (EGL_PLATFORM_X11_SCREEN_KHR, number @ 0..)) => {
                    // SAFETY: the caller's promise.
                    let exists = unsafe { Connection::of(native) }.is_none_or(|open| open.screens().contains(&number));
                    require(exists, EGL_BAD_ATTRIBUTE, "the X server has no such screen")?;
                    *screen = Some(number);
                }
                _ => return Err(NO_SUCH_ATTRIBUTE),
            }
        }
        Ok(Self::of(platform).handle)
    }

    pub fn get(handle: Handle) -> Result<Arc<Self>> {
        handles::get(handle).ok_or(Error(EGL_BAD_DISPLAY, "there is no such display"))
    }

    pub fn get_initialized(handle: Handle) -> Result<Arc<Self>> {
        let display = Self::get(handle)?;
        require(display.is_initialized(), EGL_NOT_INITIALIZED, "the display is not initialised")?;
        Ok(display)
    }

    fn is_initialized(&self) -> bool {
        handles::get::<Configs>(self.configs.load(SeqCst)).is_some()
    }

    pub fn initialize(&self) -> Result {
        // The program may have closed its X display, and opened another at the same address.
        if self.connection.load(SeqCst) != 0 && self.connection().is_none() {
            self.terminate();
        }
        let stale = self.configs.load(SeqCst);
        if !self.is_initialized() {
            let configs = handles::add(self.handle, Configs(Config::make_all(self.handle, &self.visuals()?)));
            // If another thread came first, its configs stand.
            let _ = self.configs.compare_exchange(stale, configs, SeqCst, SeqCst);
        }
        Ok(())
    }

    /// Connects to the X server, if the platform has one, and lists a visual of each depth.
    fn visuals(&self) -> Result<Vec<x11::Visual>> {
        let (native, screen) = match self.platform {
            Platform::Default => (0, None),
            Platform::X11 { native, screen } => (native, screen),
            Platform::Surfaceless | Platform::Device => return Ok(Vec::new()),
        };
        let connect = || match native {
            0 => Connection::open_default(),
            // SAFETY: the promise of `for_native`.
            _ => unsafe { Connection::of(std::ptr::with_exposed_provenance_mut(native)) },
        };
        let Some(connection) = self.connection().or_else(connect) else {
            require(self.platform == Platform::Default, EGL_NOT_INITIALIZED, "there is no X server to connect to")?;
            return Ok(Vec::new());
        };
        self.connection.store(connection.handle, SeqCst);
        let screen = screen.unwrap_or_else(|| connection.default_screen());
        require(connection.screens().contains(&screen), EGL_NOT_INITIALIZED, "the X server has no such screen")?;
        Ok(x11::visuals_by_depth(&connection, screen).iter().map(|group| group[0]).collect())
    }

    pub fn terminate(&self) {
        self.configs.store(0, SeqCst);
        handles::remove_owned_by(self.handle);
    }

    pub(super) fn connection(&self) -> Option<Arc<Connection>> {
        handles::get(self.connection.load(SeqCst))
    }

    pub(super) fn configs(&self) -> Vec<Arc<Config>> {
        handles::get::<Configs>(self.configs.load(SeqCst)).map_or_else(Vec::new, |configs| configs.0.clone())
    }

    /// One of this display's objects; `code` is the error for any other handle.
    pub(super) fn object<T: Any + Send + Sync>(&self, handle: Handle, code: i32) -> Result<Arc<T>> {
        handles::get_owned(self.handle, handle).ok_or(Error(code, "the display has no object with that handle"))
    }

    pub fn attribute(&self, name: i32) -> Result<isize> {
        if name == EGL_DEVICE_EXT { Ok(DEVICE as isize) } else { Err(NO_SUCH_ATTRIBUTE) }
    }
}

const NO_SUCH_STRING: Error = Error(EGL_BAD_PARAMETER, "there is no such string");

pub fn query_string(display: Handle, name: i32) -> Result<&'static CStr> {
    if display != 0 || !matches!(name, EGL_EXTENSIONS | EGL_VERSION) {
        Display::get_initialized(display)?;
    }
    match name {
        EGL_CLIENT_APIS => Ok(c"OpenGL OpenGL_ES"),
        EGL_EXTENSIONS if display == 0 => Ok(CLIENT_EXTENSIONS),
        EGL_EXTENSIONS => Ok(DISPLAY_EXTENSIONS),
        EGL_VENDOR => Ok(c"ferrogl"),
        EGL_VERSION => Ok(c"1.5 ferrogl"),
        _ => Err(NO_SUCH_STRING),
    }
}

fn check_device(device: Handle) -> Result {
    require(device == DEVICE, EGL_BAD_DEVICE_EXT, "there is no such device")
}

pub fn query_device_string(device: Handle, name: i32) -> Result<&'static CStr> {
    check_device(device)?;
    match name {
        EGL_EXTENSIONS => Ok(c"EGL_EXT_device_query_name EGL_MESA_device_software"),
        EGL_VENDOR | EGL_RENDERER_EXT => Ok(c"ferrogl"),
        _ => Err(NO_SUCH_STRING),
    }
}

/// No extension of the device's defines an attribute.
pub fn query_device_attribute(device: Handle) -> Result {
    check_device(device).and(Err(NO_SUCH_ATTRIBUTE))
}
