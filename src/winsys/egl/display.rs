//! Displays, the one device, and their strings.

use super::config::Config;
use super::platform::{Kind, Platform};
use super::{Error, NO_SUCH_ATTRIBUTE, Result, enums::*, require};
use crate::sys::handles::{self, Handle, UNOWNED};
use crate::winsys::x11::Connection;
use std::any::Any;
use std::ffi::CStr;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

/// The handle of the only device: the CPU.
pub const DEVICE: Handle = 0x3000_0008;

const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_wayland EGL_EXT_platform_x11 \
    EGL_EXT_platform_xcb EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_wayland EGL_KHR_platform_x11 \
    EGL_MESA_platform_surfaceless";

/// Only Wayland has the first.
const DISPLAY_EXTENSIONS: &CStr = c"EGL_EXT_present_opaque \
    EGL_EXT_buffer_age EGL_EXT_create_context_robustness EGL_EXT_pixel_format_float EGL_EXT_swap_buffers_with_damage \
    EGL_KHR_config_attribs EGL_KHR_context_flush_control EGL_KHR_create_context EGL_KHR_create_context_no_error \
    EGL_KHR_fence_sync EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_gl_renderbuffer_image \
    EGL_KHR_gl_texture_2D_image EGL_KHR_gl_texture_cubemap_image EGL_KHR_image_base EGL_KHR_no_config_context \
    EGL_KHR_partial_update EGL_KHR_surfaceless_context EGL_KHR_swap_buffers_with_damage EGL_KHR_wait_sync \
    EGL_MESA_configless_context";

struct Configs(Vec<Arc<Config>>);

/// Holds handles and no lock, which a child of `fork` could inherit from a thread that it lacks.
pub struct Display {
    pub handle: Handle,
    pub(super) platform: Platform,
    /// To the X server. Xlib's outlives `eglTerminate`, since surfaces that are still current need it.
    connection: AtomicUsize,
    /// Stands for [`Configs`] only while the display is initialised.
    configs: AtomicUsize,
}

impl Display {
    pub fn handle_of(platform: Platform) -> Handle {
        let make = |handle| Self { handle, platform, connection: 0.into(), configs: 0.into() };
        let is_it = |display: &Self| display.platform == platform;
        // Once either has reached the X server, the default display and X11's default one are the same.
        let is_twin = |display: &Self| display.platform.is_default_xlib() && display.connection.load(SeqCst) != 0;
        let known = handles::find(is_it).or_else(|| handles::find(is_twin).filter(|_| platform.is_default_xlib()));
        known.unwrap_or_else(|| handles::find_or_insert(UNOWNED, is_it, make)).handle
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
            let connection = self.connection().or_else(|| self.platform.connect_to_x());
            self.connection.store(connection.as_ref().map_or(0, |connection| connection.handle), SeqCst);
            let windows = self.platform.windows(connection.as_deref())?;
            let configs = handles::add(self.handle, Configs(Config::make_all(self.handle, &windows)));
            // If another thread came first, its configs stand.
            let _ = self.configs.compare_exchange(stale, configs, SeqCst, SeqCst);
        }
        Ok(())
    }

    pub fn terminate(&self) {
        self.configs.store(0, SeqCst);
        handles::remove_owned_by(self.handle);
        // Nothing tells when the program disconnects from xcb, which it may do from now on.
        if self.platform.kind == Kind::Xcb {
            handles::get::<Connection>(self.connection.swap(0, SeqCst)).inspect(|connection| connection.close());
        }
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
        EGL_EXTENSIONS if Display::get(display)?.platform.kind == Kind::Wayland => Ok(DISPLAY_EXTENSIONS),
        EGL_EXTENSIONS => Ok(&DISPLAY_EXTENSIONS["EGL_EXT_present_opaque ".len()..]),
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
