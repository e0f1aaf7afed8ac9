//! Puts images into an X window or pixmap: through MIT-SHM, else with `XPutImage`.

use super::connection::{Connection, Link};
use super::visual::{Visual, visuals};
use super::xlib::*;
use crate::pixel::{Channel, Format, Image, Rect, Stages, resolve, transfer};
use crate::sys::memory::Storage;
use crate::winsys::config::Size;
use std::ffi::{c_int, c_uint};
use std::ptr::NonNull;
use std::sync::Arc;

/// The window or pixmap no longer exists.
pub struct Gone;

/// Why a drawable cannot be presented to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unusable {
    /// There is no drawable of the kind asked for.
    Missing,
    /// A window's visual is not TrueColor, or no TrueColor visual has a pixmap's depth.
    NotTrueColor,
}

pub struct Presenter {
    connection: Arc<Connection>,
    drawable: XID,
    is_window: bool,
    pub visual: Visual,
    pub initial_size: Size,
    gc: usize,
    /// For a pixmap, what it held when it was last sent or fetched.
    frame: Option<Frame>,
}

/// Pixels as the server takes them: in the visual's layout, the top row first.
struct Frame {
    image: Arc<Image>,
    segment: Option<XShmSegmentInfo>,
}

struct Geometry {
    root: XID,
    size: Size,
    depth: c_uint,
}

fn geometry(link: &Link, drawable: XID) -> Option<Geometry> {
    let (mut root, [mut x, mut y], [mut width, mut height, mut border, mut depth]) = (0, [0; 2], [0; 4]);
    // SAFETY: the display is open, and the results go to locals.
    let found = unsafe {
        (link.xlib.XGetGeometry)(
            link.display,
            drawable,
            &mut root,
            &mut x,
            &mut y,
            &mut width,
            &mut height,
            &mut border,
            &mut depth,
        )
    };
    (found != 0).then(|| Geometry { root, size: Size { width, height }.clamped(), depth })
}

/// `None` if it is not a window.
fn window_visual(link: &Link, window: XID) -> Option<XID> {
    // SAFETY: the display is open, all zeros is a valid structure, and success fills in the visual.
    unsafe {
        let mut attributes: XWindowAttributes = std::mem::zeroed();
        let found = (link.xlib.XGetWindowAttributes)(link.display, window, &mut attributes) != 0;
        found.then(|| (link.xlib.XVisualIDFromVisual)(attributes.visual))
    }
}

impl Presenter {
    pub fn for_window(connection: &Arc<Connection>, window: XID) -> Result<Self, Unusable> {
        Self::new(connection, window, true)
    }

    pub fn for_pixmap(connection: &Arc<Connection>, pixmap: XID) -> Result<Self, Unusable> {
        Self::new(connection, pixmap, false)
    }

    fn new(connection: &Arc<Connection>, drawable: XID, is_window: bool) -> Result<Self, Unusable> {
        let mut screens = connection.screens();
        let link = connection.link().ok_or(Unusable::Missing)?;
        let Geometry { root, size, depth } = geometry(&link, drawable).ok_or(Unusable::Missing)?;
        // SAFETY: the display is open, and has these screens.
        let screen = screens.find(|&screen| unsafe { (link.xlib.XRootWindow)(link.display, screen) } == root);
        let visual_id = window_visual(&link, drawable);
        let screen = screen.filter(|_| visual_id.is_some() == is_window).ok_or(Unusable::Missing)?;
        let fits = |visual: &Visual| visual.depth as c_uint == depth && visual_id.is_none_or(|id| id == visual.id);
        let visual = visuals(&link, screen).into_iter().find(fits).ok_or(Unusable::NotTrueColor)?;
        // SAFETY: the display is open, and no values are given.
        let gc = unsafe { (link.xlib.XCreateGC)(link.display, drawable, 0, std::ptr::null_mut()) };
        let gc = NonNull::new(gc).ok_or(Unusable::Missing)?.as_ptr().expose_provenance();
        Ok(Self { connection: connection.clone(), drawable, is_window, visual, initial_size: size, gc, frame: None })
    }

    pub fn connection(&self) -> &Connection {
        &self.connection
    }

    /// One round trip. A pixmap keeps its size, and GLX lets the program free it while it is in use.
    pub fn size(&self) -> Result<Size, Gone> {
        let found = self.connection.link().and_then(|link| geometry(&link, self.drawable));
        if self.is_window { found.map(|geometry| geometry.size).ok_or(Gone) } else { Ok(self.initial_size) }
    }

    /// A new image that `show` sends as it is, if this is a window and its visual takes `format`.
    pub fn direct_image(&mut self, format: Format, size: Size) -> Option<Arc<Image>> {
        let fits = [format, format.without(Channel::Alpha)].contains(&self.visual.format);
        (self.is_window && fits).then(|| self.new_frame(format, size)).flatten()
    }

    fn pitch(&self, size: Size) -> usize {
        (size.width as usize * self.visual.format.bytes()).next_multiple_of(self.visual.row_alignment)
    }

    fn new_image(&self, storage: Storage, format: Format, size: Size) -> Arc<Image> {
        Arc::new(Image::over(storage, format, size.width, size.height, -(self.pitch(size) as isize)))
    }

    fn new_frame(&mut self, format: Format, size: Size) -> Option<Arc<Image>> {
        let len = self.pitch(size) * size.height as usize;
        let (storage, segment) = match self.attach_segment(len) {
            Some((storage, segment)) => (storage, Some(segment)),
            None => (Storage::zeroed(len).ok()?, None),
        };
        let image = self.new_image(storage, format, size);
        self.replace_frame(Some(Frame { image: image.clone(), segment }));
        Some(image)
    }

    fn attach_segment(&self, len: usize) -> Option<(Storage, XShmSegmentInfo)> {
        let (xext, link) = (self.connection.shm()?, self.connection.link()?);
        let (storage, shmid) = Storage::shared(len)?;
        let mut segment = XShmSegmentInfo { shmseg: 0, shmid, shmaddr: storage.span().as_ptr().addr(), read_only: 1 };
        // SAFETY: the display is open, and Xlib keeps no pointer to the structure.
        if unsafe { (xext.XShmAttach)(link.display, &mut segment) } != 0 && link.succeeded() {
            return Some((storage, segment));
        }
        self.connection.give_up_shm();
        None
    }

    fn replace_frame(&mut self, frame: Option<Frame>) {
        if let Some(Frame { segment: Some(segment), .. }) = std::mem::replace(&mut self.frame, frame)
            && let (Some(xext), Some(link)) = (xext(), self.connection.link())
        {
            // SAFETY: the display is open. The server has its own mapping, for any request still under way.
            unsafe { (xext.XShmDetach)(link.display, &segment) };
        }
    }

    fn describe(&self, link: &Link, frame: &Frame) -> Option<XImage> {
        let size = Size::of(&frame.image);
        let mut description = XImage {
            width: size.width as c_int,
            height: size.height as c_int,
            data: frame.image.span().as_mut_ptr(),
            bitmap_pad: 8 * self.visual.row_alignment as c_int,
            depth: self.visual.depth,
            bytes_per_line: self.pitch(size) as c_int,
            bits_per_pixel: 8 * self.visual.format.bytes() as c_int,
            obdata: frame.segment.as_ref().map_or(std::ptr::null(), std::ptr::from_ref),
            ..XImage::EMPTY_BITMAP
        };
        // SAFETY: it only checks the structure and fills in the functions.
        (unsafe { (link.xlib.XInitImage)(&mut description) } != 0).then_some(description)
    }

    /// Sends `region` of `image` without waiting for the server. A frame that cannot be sent is dropped.
    pub fn show(&mut self, image: &Arc<Image>, region: Rect) {
        if !region.is_empty() && self.stage(image, region).is_some() {
            self.put(region);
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

    fn put(&self, region: Rect) -> Option<()> {
        let (link, frame) = (self.connection.link()?, self.frame.as_ref()?);
        let mut image = self.describe(&link, frame)?;
        let (x, y) = (region.x, image.height - region.y - region.height);
        let (width, height) = (region.width as c_uint, region.height as c_uint);
        let (display, gc) = (link.display, std::ptr::with_exposed_provenance_mut(self.gc));
        // SAFETY: the display is open, and the region lies in the frame that `image` describes.
        unsafe {
            match frame.segment {
                Some(_) => (xext()?.XShmPutImage)(display, self.drawable, gc, &mut image, x, y, x, y, width, height, 0),
                None => (link.xlib.XPutImage)(display, self.drawable, gc, &mut image, x, y, x, y, width, height),
            };
            (link.xlib.XFlush)(display);
        }
        Some(())
    }

    /// What a pixmap holds now. A window's contents are not the program's to keep.
    fn read_pixmap(&self, size: Size) -> Option<Arc<Image>> {
        let link = (!self.is_window).then(|| self.connection.link())??;
        let storage = Storage::zeroed(self.pitch(size) * size.height as usize).ok()?;
        let frame = Frame { image: self.new_image(storage, self.visual.format, size), segment: None };
        let (mut sink, Size { width, height }) = (self.describe(&link, &frame)?, size);
        // SAFETY: the display is open, and `sink` has room for the rectangle.
        let filled = unsafe {
            (link.xlib.XGetSubImage)(link.display, self.drawable, 0, 0, width, height, !0, Z_PIXMAP, &mut sink, 0, 0)
        };
        (!filled.is_null()).then_some(frame.image)
    }

    /// Copies what X has drawn into a pixmap to `image`, which has its size. The other pixels keep what a pixmap has
    /// no room for: alpha, samples and low bits.
    pub fn fetch_pixmap(&mut self, image: &Image) -> Option<()> {
        let size = Size::of(image);
        let fetched = self.read_pixmap(size)?;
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
        self.replace_frame(None);
        if let Some(link) = self.connection.link() {
            // SAFETY: the display is open, and the context is this presenter's.
            unsafe { (link.xlib.XFreeGC)(link.display, std::ptr::with_exposed_provenance_mut(self.gc)) };
        }
    }
}
