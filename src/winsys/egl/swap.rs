//! Posting surfaces, whole or in part.

use super::context::current;
use super::surface::Surface;
use super::{Display, Error, NativeKind, Result, enums::*, require};
use crate::pixel::Rect;
use crate::sys::handles::Handle;
use crate::winsys::Thread;
use crate::winsys::surface::{Swap, Unshown};
use crate::winsys::x11::XID;
use std::sync::Arc;

/// What the program has asked and said of the frame that it is drawing.
#[derive(Default)]
pub(super) struct Frame {
    knows_age: bool,
    /// All that it will draw into. No rectangles stand for the whole surface.
    region: Option<Vec<Rect>>,
}

impl From<Unshown> for Error {
    fn from(unshown: Unshown) -> Self {
        match unshown {
            Unshown::Gone => Error(EGL_BAD_NATIVE_WINDOW, "the window or its server is gone"),
            Unshown::OutOfMemory => Error(EGL_BAD_ALLOC, "there is no shared memory for the frame"),
        }
    }
}

impl Display {
    /// `code` is the error if it is not the current context's draw surface.
    fn draw_surface(&self, thread: &Thread, handle: Handle, code: i32) -> Result<Arc<Surface>> {
        let surface = self.surface(handle)?;
        let is_current = current(thread).and_then(|current| current.draw()).is_some_and(|draw| draw.handle == handle);
        require(is_current, code, "the surface is not the current context's draw surface")?;
        Ok(surface)
    }

    pub(super) fn buffer_age(&self, thread: &mut Thread, handle: Handle) -> Result<i32> {
        let surface = self.draw_surface(thread, handle, EGL_BAD_SURFACE)?;
        surface.frame.lock().knows_age = true;
        Ok(thread.between_frames(|| surface.images.age()).into())
    }

    pub fn set_damage_region(&self, thread: &Thread, handle: Handle, region: Result<Vec<Rect>>) -> Result {
        let surface = self.draw_surface(thread, handle, EGL_BAD_MATCH)?;
        require(surface.images.is_postable(), EGL_BAD_MATCH, "the surface is not a window with a back buffer")?;
        require(!surface.is_preserved(), EGL_BAD_MATCH, "the swap behaviour is EGL_BUFFER_PRESERVED")?;
        let mut frame = surface.frame.lock();
        require(frame.knows_age, EGL_BAD_ACCESS, "the buffer's age has not been asked for in this frame")?;
        require(frame.region.is_none(), EGL_BAD_ACCESS, "this frame's region is set already")?;
        frame.region = Some(region?);
        Ok(())
    }

    /// No rectangles of `damage` stand for all that the program may have drawn into.
    pub fn swap_buffers(&self, thread: &mut Thread, handle: Handle, damage: Result<Vec<Rect>>) -> Result {
        let (surface, damage) = (self.draw_surface(thread, handle, EGL_BAD_SURFACE)?, damage?);
        let region = std::mem::take(&mut *surface.frame.lock()).region.unwrap_or_default();
        let changed = [&damage, &region].into_iter().find(|rects| !rects.is_empty());
        let swap = changed.map_or(Swap::Whole, |rects| Swap::Changed(rects));
        Ok(thread.between_frames(|| surface.images.swap(swap))?)
    }

    pub fn copy_buffers(&self, thread: &mut Thread, handle: Handle, pixmap: XID) -> Result {
        let surface = self.surface(handle)?;
        let mut presenter = self.presenter(NativeKind::Pixmap, pixmap)?;
        require(presenter.initial_size == surface.images.size(), EGL_BAD_MATCH, "the pixmap has another size")?;
        thread.finish();
        let color = surface.images.color();
        presenter.show(&color, &[color.bounds()]);
        presenter.connection().sync();
        Ok(())
    }

    /// Only Wayland has frames to wait for.
    pub fn swap_interval(&self, thread: &Thread, interval: i32) -> Result {
        let current = current(thread).filter(|current| current.context.display == self.handle);
        let current = current.ok_or(Error(EGL_BAD_CONTEXT, "no context of the display is current"))?;
        let surface = current.draw().ok_or(Error(EGL_BAD_SURFACE, "the current context has no surface"))?;
        surface.images.wayland.inspect(|window| window.set_paced(interval > 0));
        Ok(())
    }
}
