//! The glyphs of an X font, as bitmaps.

use super::connection::{Connection, Link, forget};
use super::xlib::XID;
use crate::sys::memory::try_vec;
use std::sync::Arc;
use x11rb::connection::Connection as _;
use x11rb::protocol::xproto::{ChangeGCAux, Charinfo, ConnectionExt as _, CreateGCAux, QueryFontReply, Rectangle};
use x11rb::protocol::xproto::{ImageFormat, ImageOrder};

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
    id: u32,
    info: QueryFontReply,
}

impl Font {
    /// `None` if there is no such font.
    pub fn query(connection: &Arc<Connection>, id: XID) -> Option<Self> {
        let (link, id) = (connection.link()?, id as u32);
        link.catch_up();
        let info = link.query_font(id).ok()?.reply().ok()?;
        Some(Self { connection: connection.clone(), id, info })
    }

    fn metrics(&self, code: u16) -> Option<Charinfo> {
        let info = &self.info;
        let columns = usize::from(info.min_char_or_byte2)..usize::from(info.max_char_or_byte2) + 1;
        let (rows, code) = (usize::from(info.min_byte1)..=info.max_byte1.into(), usize::from(code));
        let (row, column) = if info.max_byte1 == 0 { (0, code) } else { (code >> 8, code & 0xFF) };
        if !rows.contains(&row) || !columns.contains(&column) {
            return None;
        }
        let index = (row - rows.start()) * columns.len() + column - columns.start;
        let metrics = *info.char_infos.get(index).unwrap_or(&info.max_bounds);
        let Charinfo { left_side_bearing, right_side_bearing, character_width, ascent, descent, .. } = metrics;
        ([left_side_bearing, right_side_bearing, character_width, ascent, descent] != [0; 5]).then_some(metrics)
    }

    /// `None` if the font lacks the character.
    pub fn glyph(&self, code: u16) -> Option<Glyph> {
        let metrics = self.metrics(code)?;
        let [left, right, ascent, descent] =
            [metrics.left_side_bearing, metrics.right_side_bearing, metrics.ascent, metrics.descent].map(i32::from);
        let size = if right > left && ascent + descent > 0 { [right - left, ascent + descent] } else { [0; 2] };
        let rows = if size[0] > 0 {
            self.rasterize(&self.connection.link()?, code, size, [-left, ascent])?
        } else {
            Vec::new()
        };
        Some(Glyph { size, origin: [-left as f32, descent as f32], advance: metrics.character_width.into(), rows })
    }

    /// Has the server draw the character into a bitmap, with its origin at `x` and `y`.
    fn rasterize(&self, link: &Link, code: u16, size: [i32; 2], [x, y]: [i32; 2]) -> Option<Vec<u8>> {
        let ([width, height], setup) = (size.map(|side| side as u16), self.connection.setup());
        let (pixmap, gc) = (link.generate_id().ok()?, link.generate_id().ok()?);
        let [row, column] = code.to_be_bytes();
        forget(link.create_pixmap(1, pixmap, setup.roots.first()?.root, width, height));
        forget(link.create_gc(gc, pixmap, &CreateGCAux::new().font(self.id)));
        forget(link.poly_fill_rectangle(pixmap, gc, &[Rectangle { x: 0, y: 0, width, height }]));
        forget(link.change_gc(gc, &ChangeGCAux::new().foreground(1)));
        // A text item is its length, a step to the right, and its characters.
        forget(link.poly_text16(pixmap, gc, x as i16, y as i16, &[1, 0, row, column]));
        let image = link.get_image(ImageFormat::Z_PIXMAP, pixmap, 0, 0, width, height, 1);
        forget(link.free_gc(gc));
        forget(link.free_pixmap(pixmap));
        let data = image.ok()?.reply().ok()?.data;
        let (width, height) = (usize::from(width), usize::from(height));
        let server_pitch = width.next_multiple_of(setup.bitmap_format_scanline_pad.into()) / 8;
        // Where bits and bytes run in opposite directions, the bytes of each unit are reversed.
        let is_reversed = setup.bitmap_format_bit_order != setup.image_byte_order;
        let byte_flip = if is_reversed { usize::from(setup.bitmap_format_scanline_unit / 8) - 1 } else { 0 };
        let is_lowest_first = setup.bitmap_format_bit_order == ImageOrder::LSB_FIRST;
        let mut rows = try_vec(0, width.div_ceil(8) * height).ok()?;
        // X has the top row first.
        for (row, source) in rows.chunks_mut(width.div_ceil(8)).rev().zip(data.chunks(server_pitch)) {
            for (index, byte) in row.iter_mut().enumerate() {
                let bits = *source.get(index ^ byte_flip)?;
                *byte = if is_lowest_first { bits.reverse_bits() } else { bits };
            }
        }
        Some(rows)
    }
}
