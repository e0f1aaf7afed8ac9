//! Puts images into an X window or pixmap.

use super::connection::{Connection, Link, forget, succeeds};
use super::frame::{self, Frame};
use super::visual::{Pixels, Visual, visuals};
use super::xlib::XID;
use crate::pixel::{Channel, Format, Image, Rect, Stages, resolve, transfer};
use crate::winsys::config::Size;
use crate::winsys::surface::Gone;
use std::sync::Arc;
use x11rb::connection::Connection as _;
use x11rb::protocol::xproto::{ConnectionExt as _, CreateGCAux, GetGeometryReply};

/// Why a drawable cannot be presented to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unusable {
    /// There is no drawable of the kind asked for.
    Missing,
    /// A window's visual has other pixels than those asked for, or no visual with those has a pixmap's depth.
    WrongVisual,
}

pub struct Presenter {
    connection: Arc<Connection>,
    drawable: u32,
    is_window: bool,
    pub visual: Visual,
    pub initial_size: Size,
    gc: u32,
    /// For a pixmap, what it held when it was last sent or fetched.
    frame: Option<Frame>,
}

fn geometry(link: &Link, drawable: u32) -> Option<GetGeometryReply> {
    link.get_geometry(drawable).ok()?.reply().ok()
}

fn size_of(geometry: GetGeometryReply) -> Size {
    Size { width: geometry.width.into(), height: geometry.height.into() }.clamped()
}

/// `None` if it is not a window.
fn window_visual(link: &Link, window: u32) -> Option<XID> {
    Some(link.get_window_attributes(window).ok()?.reply().ok()?.visual.into())
}

impl Presenter {
    /// `None` takes either kind of pixels.
    pub fn for_window(connection: &Arc<Connection>, window: XID, pixels: Option<Pixels>) -> Result<Self, Unusable> {
        Self::new(connection, window, true, pixels)
    }

    pub fn for_pixmap(connection: &Arc<Connection>, pixmap: XID, pixels: Pixels) -> Result<Self, Unusable> {
        Self::new(connection, pixmap, false, Some(pixels))
    }

    fn new(
        connection: &Arc<Connection>,
        drawable: XID,
        is_window: bool,
        pixels: Option<Pixels>,
    ) -> Result<Self, Unusable> {
        let (link, drawable) = (connection.link().ok_or(Unusable::Missing)?, drawable as u32);
        let retry = || {
            link.catch_up();
            geometry(&link, drawable)
        };
        let geometry = geometry(&link, drawable).or_else(retry).ok_or(Unusable::Missing)?;
        let screen = connection.setup().roots.iter().position(|screen| screen.root == geometry.root);
        let visual_id = window_visual(&link, drawable);
        let screen = screen.filter(|_| visual_id.is_some() == is_window).ok_or(Unusable::Missing)?;
        let fits = |visual: &Visual| {
            visual.depth == geometry.depth.into()
                && visual_id.is_none_or(|id| id == visual.id)
                && pixels.is_none_or(|pixels| pixels == visual.pixels())
        };
        let visual = visuals(connection, screen as i32).into_iter().find(fits).ok_or(Unusable::WrongVisual)?;
        let gc = link.generate_id().map_err(|_| Unusable::Missing)?;
        succeeds(link.create_gc(gc, drawable, &CreateGCAux::new())).then_some(()).ok_or(Unusable::Missing)?;
        let (connection, initial_size) = (connection.clone(), size_of(geometry));
        Ok(Self { connection, drawable, is_window, visual, initial_size, gc, frame: None })
    }

    pub fn connection(&self) -> &Arc<Connection> {
        &self.connection
    }

    /// One round trip. A pixmap keeps its size, and GLX lets the program free it while it is in use.
    pub fn size(&self) -> Result<Size, Gone> {
        let found = self.connection.link().and_then(|link| geometry(&link, self.drawable));
        if self.is_window { found.map(size_of).ok_or(Gone) } else { Ok(self.initial_size) }
    }

    /// A new image that `show` sends as it is, if this is a window and its visual takes `format`.
    pub fn direct_image(&mut self, format: Format, size: Size) -> Option<Arc<Image>> {
        let fits = [format, format.without(Channel::Alpha)].contains(&self.visual.format);
        (self.is_window && fits).then(|| self.new_frame(format, size)).flatten()
    }

    fn new_frame(&mut self, format: Format, size: Size) -> Option<Arc<Image>> {
        Some(self.frame.insert(Frame::new(&self.connection, self.visual, format, size)?).image.clone())
    }

    /// Sends parts of `image` without waiting for the server. A frame that cannot be sent is dropped.
    pub fn show(&mut self, image: &Arc<Image>, regions: &[Rect]) {
        for &region in regions.iter().filter(|region| !region.is_empty()) {
            if self.stage(image, region).is_some()
                && let Some(frame) = &self.frame
            {
                frame.put(self.drawable, self.gc, region);
            }
        }
    }

    /// Makes the frame hold `region` of `image`.
    fn stage(&mut self, image: &Arc<Image>, region: Rect) -> Option<()> {
        let frame = match self.frame.as_ref().map(|frame| &frame.image) {
            Some(frame) if Arc::ptr_eq(frame, image) => return Some(()),
            Some(frame) if frame.extent() == image.extent() => frame.clone(),
            _ => self.new_frame(self.visual.format, Size::of(image))?,
        };
        resolve(image, 0, region, frame.rows(0, 0).crop(region), &Stages::default()).ok()
    }

    /// Copies what X has drawn into a pixmap to `image`, which has its size. The other pixels keep what a pixmap has
    /// no room for: alpha, samples and low bits.
    pub fn fetch_pixmap(&mut self, image: &Image) -> Option<()> {
        let size = Size::of(image);
        // A window's contents are not the program's to keep.
        let link = (!self.is_window).then(|| self.connection.link())??;
        link.catch_up();
        let fetched = frame::fetch(&link, self.drawable, self.visual, size)?;
        drop(link);
        let take_over = |rect| {
            let source = fetched.rows(0, 0).crop(rect);
            let copy = |sample| transfer(source, image.rows(0, sample).crop(rect), &Stages::default()).ok();
            (0..image.samples()).try_for_each(copy)
        };
        let known = match &self.frame {
            Some(frame) => {
                for_each_change(&frame.image, &fetched, self.visual.depth, take_over)?;
                frame.image.clone()
            }
            None => {
                take_over(image.bounds())?;
                self.new_frame(self.visual.format, size)?
            }
        };
        known.span().copy_from(fetched.span());
        Some(())
    }
}

/// Visits each run of pixels in a row that differ between two like images. Bits above `depth` are padding.
fn for_each_change(old: &Image, new: &Image, depth: i32, visit: impl Fn(Rect) -> Option<()>) -> Option<()> {
    let (bytes, mask) = (old.format().bytes(), u32::MAX >> (32 - depth));
    let value = |pixel: &[u8]| pixel.iter().rfold(0, |value, &byte| value << 8 | u32::from(byte)) & mask;
    for y in 0..old.extent().height {
        let (old, new) = (old.rows(0, 0).row(y).to_vec().ok()?, new.rows(0, 0).row(y).to_vec().ok()?);
        let pairs = old.chunks(bytes).zip(new.chunks(bytes));
        let changes: Vec<bool> = pairs.map(|(old, new)| value(old) != value(new)).collect();
        let mut x = 0;
        for run in changes.chunk_by(bool::eq) {
            if run[0] {
                visit(Rect::new(x, y as i32, run.len() as i32, 1))?;
            }
            x += run.len() as i32;
        }
    }
    Some(())
}

impl Drop for Presenter {
    fn drop(&mut self) {
        if let Some(link) = self.connection.link() {
            self.frame = None;
            forget(link.free_gc(self.gc));
            // Until the server hears of it, it keeps the frame's memory.
            let _ = link.flush();
        }
    }
}
