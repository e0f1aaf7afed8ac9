//! Pixels as the server takes them, and their way there and back: through MIT-SHM, else in the requests themselves.

use super::connection::{Connection, Link, forget, succeeds};
use super::visual::Visual;
use crate::pixel::{Format, Image, Rect};
use crate::sys::memory::{Span, Storage, try_vec};
use crate::winsys::config::Size;
use std::sync::Arc;
use x11rb::connection::{Connection as _, RequestConnection as _};
use x11rb::protocol::shm::ConnectionExt as _;
use x11rb::protocol::xproto::{ConnectionExt as _, ImageFormat, ImageOrder};

/// The most pixel data in one request: with its header, just what every server takes without BIG-REQUESTS.
const BAND_BYTES: usize = (256 << 10) - 64;

/// An image in a visual's layout, the top row first.
pub struct Frame {
    connection: Arc<Connection>,
    visual: Visual,
    pub image: Arc<Image>,
    /// The server's name for the image's memory, if it has mapped that.
    segment: Option<u32>,
}

fn image_over(storage: Storage, visual: Visual, format: Format, size: Size) -> Arc<Image> {
    Arc::new(Image::over(storage, format, size.width, size.height, -(visual.pitch(size.width) as isize)))
}

/// A descriptor names the same memory in every namespace, which a System V identifier does not.
fn attach_segment(connection: &Connection, len: usize) -> Option<(Storage, u32)> {
    let link = connection.may_share_memory().then(|| connection.link())??;
    let (storage, descriptor) = Storage::shared(len)?;
    let version = link.shm_query_version().ok().and_then(|cookie| cookie.reply().ok());
    let segment = link.generate_id().ok()?;
    if version.is_some_and(|version| (version.major_version, version.minor_version) >= (1, 2))
        && succeeds(link.shm_attach_fd(segment, descriptor, true))
    {
        return Some((storage, segment));
    }
    connection.give_up_shm();
    None
}

/// Converts rows between our byte order and the server's.
fn reorder(link: &Link, visual: Visual, width: u32, rows: &mut [u8]) {
    if link.setup().image_byte_order == ImageOrder::MSB_FIRST {
        let pixels = rows.chunks_mut(visual.pitch(width)).flat_map(|row| row.chunks_exact_mut(visual.format.bytes()));
        pixels.for_each(<[u8]>::reverse);
    }
}

impl Frame {
    /// `format` is the visual's, or that with alpha in its padding.
    pub fn new(connection: &Arc<Connection>, visual: Visual, format: Format, size: Size) -> Option<Self> {
        let len = visual.pitch(size.width) * size.height as usize;
        let (storage, segment) = match attach_segment(connection, len) {
            Some((storage, segment)) => (storage, Some(segment)),
            None => (Storage::zeroed(len).ok()?, None),
        };
        Some(Self { connection: connection.clone(), visual, image: image_over(storage, visual, format, size), segment })
    }

    /// Sends `region` without waiting for the server.
    pub fn put(&self, drawable: u32, gc: u32, region: Rect) -> Option<()> {
        let link = self.connection.link()?;
        let (Size { width, height }, depth) = (Size::of(&self.image), self.visual.depth as u8);
        let (x, y) = (region.x as u16, (height as i32 - region.y - region.height) as u16);
        let (columns, rows, format) = (region.width as u16, region.height as u16, ImageFormat::Z_PIXMAP);
        if let Some(segment) = self.segment {
            let (width, height, format) = (width as u16, height as u16, format.into());
            forget(link.shm_put_image(
                drawable, gc, width, height, x, y, columns, rows, x as i16, y as i16, depth, format, false, segment, 0,
            ));
        } else {
            let (pitch, frame_pitch) = (self.visual.pitch(columns.into()), self.visual.pitch(width));
            let [start, len] = [x, columns].map(|pixels| usize::from(pixels) * self.visual.format.bytes());
            let room = BAND_BYTES.min(link.maximum_request_bytes().saturating_sub(64));
            let band_rows = (room / pitch).clamp(1, rows.into());
            let mut band = try_vec(0, band_rows * pitch).ok()?;
            for top in (y..y + rows).step_by(band_rows) {
                let count = band_rows.min(usize::from(y + rows - top));
                let band = &mut band[..count * pitch];
                for (row, index) in band.chunks_mut(pitch).zip(usize::from(top)..) {
                    Span::of_mut(row).copy_from(self.image.span().slice(index * frame_pitch + start, len));
                }
                reorder(&link, self.visual, columns.into(), band);
                forget(link.put_image(
                    format,
                    drawable,
                    gc,
                    columns,
                    count as u16,
                    x as i16,
                    top as i16,
                    0,
                    depth,
                    band,
                ));
            }
        }
        link.flush().ok()
    }
}

impl Drop for Frame {
    fn drop(&mut self) {
        // The server has its own mapping, for any request still under way.
        if let Some(segment) = self.segment
            && let Some(link) = self.connection.link()
        {
            forget(link.shm_detach(segment));
        }
    }
}

/// What a drawable holds now.
pub fn fetch(link: &Link, drawable: u32, visual: Visual, size: Size) -> Option<Arc<Image>> {
    let pitch = visual.pitch(size.width);
    let storage = Storage::zeroed(pitch * size.height as usize).ok()?;
    // In bands, since a reply that finds no memory would end the connection.
    let band_rows = (16 * BAND_BYTES / pitch).max(1);
    for top in (0..size.height as usize).step_by(band_rows) {
        let rows = band_rows.min(size.height as usize - top);
        let request =
            link.get_image(ImageFormat::Z_PIXMAP, drawable, 0, top as i16, size.width as u16, rows as u16, !0);
        let mut band = request.ok()?.reply().ok()?.data;
        reorder(link, visual, size.width, &mut band);
        storage.span().slice(top * pitch, rows * pitch).copy_from(Span::of(band.get(..rows * pitch)?));
    }
    Some(image_over(storage, visual, visual.format, size))
}
