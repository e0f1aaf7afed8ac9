//! The glyphs of an X font, as bitmaps.

use super::connection::{Connection, Link};
use super::xlib::*;
use crate::sys::memory::try_vec;
use std::ffi::{c_int, c_uint};
use std::sync::Arc;

/// The arguments of `glBitmap`.
pub struct Glyph {
    pub size: [i32; 2],
    pub origin: [f32; 2],
    pub advance: f32,
    /// The bottom row first, each padded to a byte, the leftmost pixel in the highest bit.
    pub rows: Vec<u8>,
}

pub struct Font {
    connection: Arc<Connection>,
    info: *mut XFontStruct,
}

impl Font {
    /// `None` if there is no such font.
    pub fn query(connection: &Arc<Connection>, id: XID) -> Option<Self> {
        let link = connection.link()?;
        // SAFETY: the display is open.
        let info = unsafe { (link.xlib.XQueryFont)(link.display, id) };
        (!info.is_null()).then(|| Self { connection: connection.clone(), info })
    }

    fn info(&self) -> &XFontStruct {
        // SAFETY: it is freed only when this is dropped.
        unsafe { &*self.info }
    }

    fn metrics(&self, code: u16) -> Option<XCharStruct> {
        let info = self.info();
        let (columns, rows) = (info.min_byte2..=info.max_byte2, info.min_byte1..=info.max_byte1);
        let (row, column) =
            if info.max_byte1 == 0 { (0, code.into()) } else { (c_uint::from(code >> 8), c_uint::from(code & 0xFF)) };
        if !rows.contains(&row) || !columns.contains(&column) {
            return None;
        }
        let index = (row - rows.start()) * (columns.end() - columns.start() + 1) + column - columns.start();
        // SAFETY: unless it is null, the array has an entry for each row and column.
        let entry = (!info.per_char.is_null()).then(|| unsafe { *info.per_char.add(index as usize) });
        let metrics = entry.unwrap_or(info.max_bounds);
        (metrics != XCharStruct::default()).then_some(metrics)
    }

    /// `None` if the font lacks the character.
    pub fn glyph(&self, code: u16) -> Option<Glyph> {
        let metrics = self.metrics(code)?;
        let [left, right, ascent, descent] =
            [metrics.lbearing, metrics.rbearing, metrics.ascent, metrics.descent].map(i32::from);
        let size = if right > left && ascent + descent > 0 { [right - left, ascent + descent] } else { [0; 2] };
        let rows = if size[0] > 0 {
            self.rasterize(&self.connection.link()?, code, size, [-left, ascent])?
        } else {
            Vec::new()
        };
        Some(Glyph { size, origin: [-left as f32, descent as f32], advance: metrics.width.into(), rows })
    }

    /// Has the server draw the character into a bitmap, with its origin at `x` and `y`.
    fn rasterize(&self, link: &Link, code: u16, [width, height]: [c_int; 2], [x, y]: [c_int; 2]) -> Option<Vec<u8>> {
        let (xlib, display, pitch) = (link.xlib, link.display, (width as usize).div_ceil(8));
        let mut rows = try_vec(0, pitch * height as usize).ok()?;
        let mut image = XImage {
            width,
            height,
            data: rows.as_mut_ptr(),
            byte_order: MSB_FIRST,
            bitmap_unit: 8,
            bitmap_bit_order: MSB_FIRST,
            bitmap_pad: 8,
            bytes_per_line: pitch as c_int,
            ..XImage::EMPTY_BITMAP
        };
        let (width, height) = (width as c_uint, height as c_uint);
        // SAFETY: the display is open, and `image` describes `rows`, which has room for the bitmap.
        let filled = unsafe {
            let pixmap = (xlib.XCreatePixmap)(display, (xlib.XRootWindow)(display, 0), width, height, 1);
            let gc = (xlib.XCreateGC)(display, pixmap, 0, std::ptr::null_mut());
            (xlib.XFillRectangle)(display, pixmap, gc, 0, 0, width, height);
            (xlib.XSetForeground)(display, gc, 1);
            (xlib.XSetFont)(display, gc, self.info().fid);
            (xlib.XDrawString16)(display, pixmap, gc, x, y, &code.to_be_bytes(), 1);
            (xlib.XInitImage)(&mut image);
            let filled = (xlib.XGetSubImage)(display, pixmap, 0, 0, width, height, 1, Z_PIXMAP, &mut image, 0, 0);
            (xlib.XFreeGC)(display, gc);
            (xlib.XFreePixmap)(display, pixmap);
            filled
        };
        // X has the top row first.
        rows.reverse();
        rows.chunks_mut(pitch).for_each(<[u8]>::reverse);
        (!filled.is_null()).then_some(rows)
    }
}

impl Drop for Font {
    fn drop(&mut self) {
        // SAFETY: the structure came from `XQueryFont`, and the font itself stays loaded.
        xlib().inspect(|xlib| _ = unsafe { (xlib.XFreeFontInfo)(std::ptr::null_mut(), self.info, 1) });
    }
}
