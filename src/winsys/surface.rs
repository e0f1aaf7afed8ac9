//! The surfaces of EGL and GLX: windows, pixmaps and pbuffers.
//!
//! A swap copies the back buffer to the front, so the back buffer survives it, as programs written for other software
//! renderers expect. A window's front buffer is normally the very memory that the X server reads. A
//! Wayland window has just the one image, since its front buffers are the compositor's.

use super::config::{Config, Size};
use super::damage::Damage;
use super::dump::dump_frame;
use super::wayland;
use super::x11::{Connection, Presenter};
use crate::gl::{Drawable, WindowBuffers};
use crate::pixel::{Image, Rect, Stages, transfer};
use crate::sys::memory::OutOfMemory;
use parking_lot::Mutex;
use std::sync::Arc;

/// The window or pixmap no longer exists, or its server does not.
pub struct Gone;

/// Why a frame was not shown.
pub enum Unshown {
    Gone,
    OutOfMemory,
}

impl From<Gone> for Unshown {
    fn from(_: Gone) -> Self {
        Self::Gone
    }
}

impl From<OutOfMemory> for Unshown {
    fn from(_: OutOfMemory) -> Self {
        Self::OutOfMemory
    }
}

/// What to show of the back buffer.
#[derive(Clone, Copy)]
pub enum Swap<'a> {
    Whole,
    /// A frame that differs from the last one only here.
    Changed(&'a [Rect]),
    /// Just this, without ending the frame.
    Part(Rect),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Buffering {
    Single,
    Double,
    /// One image that answers to both `GL_FRONT` and `GL_BACK`.
    Merged,
    /// As `Merged`, but only a swap shows it.
    BackOnly,
}

/// Everything about a surface's images but their size.
#[derive(Clone, Copy)]
pub struct Layout {
    pub config: Config,
    pub buffering: Buffering,
    pub srgb: bool,
}

impl Layout {
    fn allocate(self, size: Size, presenter: Option<&mut Presenter>) -> Result<WindowBuffers, OutOfMemory> {
        let is_shown = presenter.is_some() || self.buffering == Buffering::BackOnly;
        let (format, samples) = (self.config.color_format(self.srgb, is_shown), self.config.samples);
        let shown = presenter.filter(|_| samples == 1).and_then(|presenter| presenter.direct_image(format, size));
        let front = shown.map_or_else(|| size.image(format, samples), Ok)?;
        let back = match self.buffering {
            Buffering::Single => None,
            Buffering::Double => Some(size.image(format, samples)?),
            Buffering::Merged | Buffering::BackOnly => Some(front.clone()),
        };
        self.config.ancillary.allocate(front, back)
    }
}

pub struct Surface {
    pub layout: Layout,
    /// That of the presenter.
    connection: Option<Arc<Connection>>,
    pub wayland: Option<wayland::Window>,
    state: Mutex<State>,
}

struct State {
    buffers: WindowBuffers,
    presenter: Option<Presenter>,
    /// Whether these buffers have shown a whole frame.
    is_swapped: bool,
}

impl State {
    /// Keeps the colours that fit, or the old images if there is no memory for new ones.
    fn resize(&mut self, layout: Layout, size: Size) {
        if size != Size::of(&self.buffers.front)
            && let Ok(buffers) = layout.allocate(size, self.presenter.as_mut())
        {
            let kept = buffers.front.bounds().intersect(self.buffers.front.bounds());
            copy_region(&self.buffers.front, &buffers.front, kept);
            if let (Buffering::Double, Some(old), Some(new)) = (layout.buffering, &self.buffers.back, &buffers.back) {
                copy_region(old, new, kept);
            }
            (self.buffers, self.is_swapped) = (buffers, false);
        }
    }
}

/// Between two colour buffers of one layout.
fn copy_region(source: &Image, sink: &Image, region: Rect) {
    for sample in 0..source.samples() {
        // Equal formats need no memory for conversion.
        let _ = transfer(source.rows(0, sample).crop(region), sink.rows(0, sample).crop(region), &Stages::default());
    }
}

impl Surface {
    fn new(
        layout: Layout,
        size: Size,
        mut presenter: Option<Presenter>,
        wayland: Option<wayland::Window>,
    ) -> Result<Arc<Self>, OutOfMemory> {
        let buffers = layout.allocate(size, presenter.as_mut())?;
        presenter.as_mut().and_then(|presenter| presenter.fetch_pixmap(&buffers.front));
        let connection = presenter.as_ref().map(|presenter| presenter.connection().clone());
        let state = Mutex::new(State { buffers, presenter, is_swapped: false });
        Ok(Arc::new(Self { layout, connection, wayland, state }))
    }

    pub fn offscreen(layout: Layout, size: Size) -> Result<Arc<Self>, OutOfMemory> {
        Self::new(layout, size, None, None)
    }

    /// A pbuffer of `size`, or with `largest` the biggest that memory allows.
    pub fn pbuffer(layout: Layout, size: Size, largest: bool) -> Result<Arc<Self>, OutOfMemory> {
        let halved = Size { width: size.width.div_ceil(2), height: size.height.div_ceil(2) };
        match Self::offscreen(layout, size) {
            Err(OutOfMemory) if largest && halved != size => Self::pbuffer(layout, halved, largest),
            result => result,
        }
    }

    /// An X window or pixmap.
    pub fn native(layout: Layout, presenter: Presenter) -> Result<Arc<Self>, OutOfMemory> {
        Self::new(layout, presenter.initial_size, Some(presenter), None)
    }

    pub fn on_wayland(layout: Layout, window: wayland::Window) -> Result<Arc<Self>, Unshown> {
        Ok(Self::new(layout, window.size()?, None, Some(window))?)
    }

    /// For any use of the presenter, which needs the display's lock first.
    fn with_display<R>(&self, body: impl FnOnce(&mut State) -> R) -> R {
        let _link = self.connection.as_deref().map(Connection::link);
        body(&mut self.state.lock())
    }

    pub fn size(&self) -> Size {
        Size::of(&self.state.lock().buffers.front)
    }

    /// The size that the window has now, which the images take at the next swap. On X11 this is one round trip, after
    /// which the server has also finished reading the last frame.
    pub fn native_size(&self) -> Result<Size, Gone> {
        let of_x =
            |state: &mut State| state.presenter.as_ref().map_or(Ok(Size::of(&state.buffers.front)), Presenter::size);
        self.wayland.map_or_else(|| self.with_display(of_x), wayland::Window::size)
    }

    /// The image that drawing goes to by default.
    pub fn color(&self) -> Arc<Image> {
        let buffers = self.buffers();
        buffers.back.unwrap_or(buffers.front)
    }

    /// Whether a swap does anything.
    pub fn is_postable(&self) -> bool {
        matches!(self.layout.buffering, Buffering::Double | Buffering::BackOnly)
    }

    /// How many frames old the back buffer is, once it has the window's size: one, or zero if it holds no frame.
    pub fn age(&self) -> u8 {
        self.update_size(&mut || ());
        self.state.lock().is_swapped.into()
    }

    /// Shows the back buffer, then follows the window's size.
    pub fn swap(&self, swap: Swap) -> Result<(), Unshown> {
        let back = self.color();
        dump_frame(&back);
        let (size, front, bounds) = (self.native_size()?, self.buffers().front, back.bounds());
        let damage = match swap {
            Swap::Changed(rects) if self.state.lock().is_swapped => Damage::of(rects, bounds),
            Swap::Whole | Swap::Changed(_) => Damage::of(&[bounds], bounds),
            Swap::Part(rect) => Damage::of(&[rect], bounds),
        };
        let is_double = self.layout.buffering == Buffering::Double;
        if is_double {
            damage.rects().iter().for_each(|&rect| copy_region(&back, &front, rect));
        }
        let outcome = self.wayland.map_or(Ok(()), |window| window.show(&back, &damage));
        self.with_display(|state| {
            if let Some(presenter) = state.presenter.as_mut().filter(|_| is_double) {
                presenter.show(&front, damage.rects());
            }
            if !matches!(swap, Swap::Part(_)) {
                state.is_swapped = self.is_postable() && outcome.is_ok();
            }
            state.resize(self.layout, size);
        });
        outcome
    }

    /// Waits for the X server's drawing, then takes over a window's size or what was drawn into a pixmap.
    pub fn follow_native(&self) -> Result<(), Gone> {
        let size = self.native_size()?;
        self.with_display(|state| {
            state.resize(self.layout, size);
            if let Some(presenter) = &mut state.presenter {
                presenter.fetch_pixmap(&state.buffers.front);
            }
            Ok(())
        })
    }
}

impl Drawable for Surface {
    fn buffers(&self) -> WindowBuffers {
        self.state.lock().buffers.clone()
    }

    fn update_size(&self, before_resizing: &mut dyn FnMut()) {
        // A window that is gone keeps its last images.
        if let Some(size) = self.native_size().ok().filter(|&size| size != self.size()) {
            before_resizing();
            self.with_display(|state| state.resize(self.layout, size));
        }
    }

    fn is_resized_by_program(&self) -> bool {
        self.wayland.is_some()
    }

    fn show_front(&self) {
        self.with_display(|State { buffers, presenter, .. }| {
            if let Some(presenter) = presenter {
                presenter.show(&buffers.front, &[buffers.front.bounds()]);
                // The server must have read the image before drawing changes it.
                presenter.connection().sync();
            }
        });
    }
}
