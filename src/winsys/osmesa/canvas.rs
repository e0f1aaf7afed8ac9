//! The program's buffer as an image, and the images that go with it.

use super::enums::*;
use crate::gl::enums::{GL_FLOAT, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_SHORT_5_6_5};
use crate::gl::{Drawable, WindowBuffers};
use crate::pixel::{Channel, Channel::*, Format, Image, Numeric, Stages, transfer};
use crate::sys::memory::Storage;
use crate::winsys::config::{MAX_SIZE, Size};
use parking_lot::Mutex;
use std::ptr::NonNull;
use std::sync::Arc;

/// The pixel that an OSMesa format and a GL type describe.
pub fn color_format(format: i32, component: u32) -> Option<Format> {
    let channels: &[Channel] = match format {
        OSMESA_RGBA => &[Red, Green, Blue, Alpha],
        OSMESA_BGRA => &[Blue, Green, Red, Alpha],
        OSMESA_ARGB => &[Alpha, Red, Green, Blue],
        OSMESA_RGB => &[Red, Green, Blue],
        OSMESA_BGR => &[Blue, Green, Red],
        OSMESA_COLOR_INDEX => return (component == GL_UNSIGNED_BYTE).then_some(Format::INDEX8),
        OSMESA_RGB_565 => return (component == GL_UNSIGNED_SHORT_5_6_5).then_some(Format::RGB565),
        _ => return None,
    };
    match component {
        GL_UNSIGNED_BYTE => Some(Format::array(channels, Numeric::Unorm, 8)),
        GL_UNSIGNED_SHORT => Some(Format::array(channels, Numeric::Unorm, 16)),
        GL_FLOAT => Some(Format::array(channels, Numeric::Float, 32)),
        _ => None,
    }
}

/// The program's colour buffer.
#[derive(Clone, Copy, PartialEq)]
pub struct Buffer {
    pub(super) address: usize,
    pub(super) component: u32,
    pub(super) size: Size,
}

impl Buffer {
    /// # Safety
    /// `start` is null, or holds the image that the context's format and row length describe for as long as the
    /// context draws into it.
    pub unsafe fn new(start: *mut u8, component: u32, width: i32, height: i32) -> Option<Self> {
        let side = |length: i32| u32::try_from(length).ok().filter(|length| (1..=MAX_SIZE).contains(length));
        let size = Size { width: side(width)?, height: side(height)? };
        (!start.is_null()).then(|| Self { address: start.expose_provenance(), component, size })
    }

    pub(super) fn image(self, format: i32, layout: Layout) -> Option<Arc<Image>> {
        let (format, Size { width, height }) = (color_format(format, self.component)?, self.size);
        // Rows that are shorter than the image cut it, so that they never overlap.
        let row_length = if layout.row_length == 0 { width } else { layout.row_length };
        let width = width.min(row_length);
        let pitch = row_length as usize * format.bytes();
        Image::byte_size(format, Size { width: row_length, height }.extent(), 1).ok()?;
        let len = (height as usize - 1) * pitch + width as usize * format.bytes();
        // SAFETY: the promise of `new`.
        let storage = unsafe { Storage::lent(NonNull::new(std::ptr::with_exposed_provenance_mut(self.address))?, len) };
        let pitch = if layout.y_up { pitch as isize } else { -(pitch as isize) };
        Some(Arc::new(Image::over(storage, format, width, height, pitch)))
    }
}

/// What `OSMesaPixelStore` sets.
#[derive(Clone, Copy, PartialEq)]
pub struct Layout {
    pub row_length: u32,
    pub y_up: bool,
}

/// A buffer with the images that go with it.
pub struct Canvas {
    pub buffer: Buffer,
    pub layout: Layout,
    pub images: WindowBuffers,
    /// What `OSMesaGetDepthBuffer` handed out, if it was called. Programs expect depth in the low bits, below stencil.
    pub depth_copy: Mutex<Option<Arc<Image>>>,
}

impl Canvas {
    pub fn copy_depth(&self, copy: &Image) -> Option<()> {
        // The bottom row comes first, whichever way the colour buffer runs.
        transfer(self.images.depth_stencil.as_ref()?.rows(0, 0), copy.rows(0, 0), &Stages::default()).ok()
    }
}

impl Drawable for Canvas {
    fn buffers(&self) -> WindowBuffers {
        self.images.clone()
    }

    fn update_size(&self, _: &mut dyn FnMut()) {}

    fn show_front(&self) {
        if let Some(copy) = &*self.depth_copy.lock() {
            self.copy_depth(copy);
        }
    }
}
