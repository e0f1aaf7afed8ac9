//! The program's `wl_egl_window`, which it may resize or destroy at any time.

use super::client::{Object, client};
use super::presenter::Presenter;
use super::proxy::Queue;
use crate::pixel::{Format, Image};
use crate::sys::cancel::Uncancellable;
use crate::sys::handles::{self, Handle};
use crate::winsys::config::Size;
use crate::winsys::damage::Damage;
use crate::winsys::surface::{Gone, Unshown};
use parking_lot::Mutex;
use std::ops::Range;

/// Later versions only add fields. Before these, the structure started with a pointer.
const VERSIONS: Range<isize> = 3..4096;

/// `struct wl_egl_window`, as libwayland-egl shares it with drivers.
#[repr(C)]
struct Native {
    version: isize,
    size: [i32; 2],
    offset: [i32; 2],
    attached_size: [i32; 2],
    driver_private: Handle,
    on_resize: Option<unsafe extern "C" fn(*mut Native, Handle)>,
    on_destroy: Option<extern "C" fn(Handle)>,
    surface: Object,
}

pub enum Unusable {
    Missing,
    /// It has an EGL surface already.
    Taken,
}

struct Attachment {
    native: *mut Native,
    presenter: Presenter,
}

// SAFETY: the window belongs to no thread, and ends its attachment before it is freed.
unsafe impl Send for Attachment {}

impl Attachment {
    fn size(&self) -> Size {
        // SAFETY: the window is alive.
        let [width, height] = unsafe { (*self.native).size }.map(|side| side.max(1) as u32);
        Size { width, height }.clamped()
    }
}

impl Drop for Attachment {
    fn drop(&mut self) {
        // SAFETY: the window is alive.
        unsafe { ((*self.native).driver_private, (*self.native).on_destroy) = (0, None) };
    }
}

/// What a window's handle stands for. Emptying it waits for a swap on another thread.
struct Slot(Mutex<Option<Attachment>>);

impl Drop for Slot {
    fn drop(&mut self) {
        let _uncancellable = Uncancellable::enter();
        *self.0.get_mut() = None;
    }
}

/// It is gone once the program has destroyed the `wl_egl_window` or the EGL surface, or terminated the display, even
/// if the surface is still current: the program may disconnect after any of those.
#[derive(Clone, Copy)]
pub struct Window(Handle);

extern "C" fn on_destroy(handle: Handle) {
    Window(handle).detach();
}

impl Window {
    /// Its buffers will have `format`. It goes when `owner`'s objects go.
    ///
    /// # Safety
    /// `display` is null or a `wl_display`, and `native` is null or a `wl_egl_window` of that display.
    pub unsafe fn attach(owner: Handle, display: Object, native: Object, format: Format) -> Result<Self, Unusable> {
        let (_uncancellable, native) = (Uncancellable::enter(), native.cast::<Native>());
        // SAFETY: the caller's promise. A program destroys its windows or terminates the display before it disconnects.
        unsafe {
            if display.is_null() || native.is_null() || !VERSIONS.contains(&(*native).version) {
                return Err(Unusable::Missing);
            }
            if (*native).driver_private != 0 {
                return Err(Unusable::Taken);
            }
            let connect = || {
                let surface = Some((*native).surface).filter(|surface| !surface.is_null())?;
                let queue = Queue::new(client()?, display)?;
                Presenter::new(queue.clone(), queue.wrap(surface)?, format)
            };
            let presenter = connect().ok_or(Unusable::Missing)?;
            let handle = handles::add(owner, Slot(Mutex::new(Some(Attachment { native, presenter }))));
            ((*native).driver_private, (*native).on_resize) = (handle, None);
            (*native).on_destroy = Some(on_destroy);
            Ok(Self(handle))
        }
    }

    pub fn detach(self) {
        if let Some(slot) = handles::get::<Slot>(self.0) {
            let _uncancellable = Uncancellable::enter();
            *slot.0.lock() = None;
            handles::remove(self.0);
        }
    }

    fn with<R>(self, body: impl FnOnce(&mut Attachment) -> R) -> Result<R, Gone> {
        handles::get::<Slot>(self.0).ok_or(Gone)?.0.lock().as_mut().map(body).ok_or(Gone)
    }

    pub fn size(self) -> Result<Size, Gone> {
        self.with(|attachment| attachment.size())
    }

    pub fn set_paced(self, is_paced: bool) {
        let _ = self.with(|attachment| attachment.presenter.is_paced = is_paced);
    }

    pub fn show(self, image: &Image, damage: &Damage) -> Result<(), Unshown> {
        let (_uncancellable, size) = (Uncancellable::enter(), Size::of(image));
        self.with(|attachment| {
            // SAFETY: the window is alive.
            let offset = unsafe {
                (*attachment.native).attached_size = [size.width as i32, size.height as i32];
                // The offset of a resize goes with the first frame of that size.
                if attachment.size() == size { (&raw mut (*attachment.native).offset).replace([0; 2]) } else { [0; 2] }
            };
            attachment.presenter.show(image, damage, offset)
        })?
    }
}
