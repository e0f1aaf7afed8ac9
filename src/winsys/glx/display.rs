//! GLX's state for one X display, its strings, and the delivery of errors.

use super::config::Screen;
use super::drawable::Drawable;
use super::{Code, Error, Result, enums::*};
use crate::sys::handles;
use crate::winsys::x11::{self, Connection, Font, XID};
use once_cell::race::OnceBox;
use once_cell::sync::OnceCell;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::ffi::CStr;
use std::sync::Arc;

const EXTENSIONS: &CStr = c"\
    GLX_ARB_context_flush_control GLX_ARB_create_context GLX_ARB_create_context_no_error \
    GLX_ARB_create_context_profile GLX_ARB_create_context_robustness GLX_ARB_framebuffer_sRGB GLX_ARB_get_proc_address \
    GLX_ARB_multisample GLX_EXT_buffer_age GLX_EXT_create_context_es2_profile GLX_EXT_create_context_es_profile \
    GLX_EXT_framebuffer_sRGB GLX_EXT_no_config_context GLX_EXT_swap_control GLX_EXT_visual_info \
    GLX_EXT_visual_rating GLX_MESA_copy_sub_buffer GLX_MESA_swap_control GLX_SGIX_fbconfig GLX_SGIX_pbuffer \
    GLX_SGI_make_current_read GLX_SGI_swap_control ";

/// The opcode, first event and first error on a server with no GLX: the top of each range, which servers fill last.
const SPARE_CODES: [i32; 3] = [255, 111, 242];

/// The client and the "server" are one, so they have the same strings.
pub fn string(name: i32) -> Option<&'static CStr> {
    match name {
        GLX_VENDOR => Some(c"ferrogl"),
        GLX_VERSION => Some(c"1.4"),
        GLX_EXTENSIONS => Some(EXTENSIONS),
        _ => None,
    }
}

pub struct Display {
    pub(super) connection: Arc<Connection>,
    /// Finding them takes the display's lock, so no other thread may wait for that.
    codes: OnceBox<[i32; 3]>,
    screens: Vec<OnceCell<Screen>>,
    /// The X windows that were used without a GLX window.
    pub(super) plain_windows: Mutex<FxHashMap<XID, Arc<Drawable>>>,
}

impl Display {
    /// # Safety
    /// `native` is null or open.
    pub unsafe fn of(native: *mut x11::Display) -> Option<Arc<Self>> {
        let is_wanted = |display: &Self| display.connection.display() == native;
        handles::find(is_wanted).or_else(|| {
            // SAFETY: the caller's promise.
            let connection = unsafe { Connection::of(native) }?;
            let screens = connection.screens().map(|_| OnceCell::new()).collect();
            let owner = connection.handle;
            let make = |_| Self { connection, codes: OnceBox::new(), screens, plain_windows: Mutex::default() };
            Some(handles::find_or_insert(owner, is_wanted, make))
        })
    }

    pub(super) fn screen(&self, number: i32) -> Option<&Screen> {
        let screen = self.screens.get(usize::try_from(number).ok()?)?;
        Some(screen.get_or_init(|| Screen::new(&self.connection, number)))
    }

    /// A font to make display lists from.
    pub fn font(&self, id: XID, is_compiling_list: bool) -> Result<Font> {
        Code::GLX_BAD_CONTEXT_STATE.unless(!is_compiling_list, "a display list is being compiled")?;
        Font::query(&self.connection, id).ok_or(Code::BAD_FONT.because("there is no such font").about(id))
    }

    /// The major opcode, the first event and the first error.
    pub fn codes(&self) -> [i32; 3] {
        *self.codes.get_or_init(|| Box::new(self.connection.extension(c"GLX").unwrap_or(SPARE_CODES)))
    }

    /// Calls the program's X error handler, so no lock may be held.
    pub fn raise(&self, error: Error, minor_opcode: u8) {
        let [major_opcode, _, first_error] = self.codes();
        let code = match error.code {
            Code::Core(code) => code,
            Code::Glx(offset) => first_error as u8 + offset,
        };
        self.connection.raise(code, [major_opcode as u8, minor_opcode], error.resource);
    }
}
