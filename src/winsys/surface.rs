//! The surfaces of EGL and GLX: windows, pixmaps and pbuffers.
//!
//! A swap copies the back buffer to the front, so the back buffer survives it, as programs written for other software
//! renderers expect. A window's front buffer is normally the very memory that the X server reads.

use super::config::{Config, Size};
use super::dump::dump_frame;
use super::x11::{Connection, Gone, Presenter};
use crate::gl::{Drawable, WindowBuffers};
use crate::pixel::{Image, Rect, Stages, transfer};
use crate::sys::memory::OutOfMemory;
use parking_lot::Mutex;
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Buffering {
    Single,
    Double,
    /// One image that answers to both `GL_FRONT` and `GL_BACK`.
    Merged,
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
        let (format, samples) = (self.config.color_format(self.srgb, presenter.is_some()), self.config.samples);
        let shown = presenter.filter(|_| samples == 1).and_then(|presenter| presenter.direct_image(format, size));
        let front = shown.map_or_else(|| size.image(format, samples), Ok)?;
        let back = match self.buffering {
            Buffering::Single => None,
            Buffering::Double => Some(size.image(format, samples)?),
            Buffering::Merged => Some(front.clone()),
        };
        self.config.ancillary.allocate(front, back)
    }
}

pub struct Surface {
    pub layout: Layout,
    /// That of the presenter.
    connection: Option<Arc<Connection>>,
    state: Mutex<State>,
}

struct State {
    buffers: WindowBuffers,
    presenter: Option<Presenter>,
}

impl State {
    /// One round trip, after which the server has also finished reading the last frame.
    fn native_size(&self) -> Result<Size, Gone> {
        self.presenter.as_ref().map_or(Ok(Size::of(&self.buffers.front)), Presenter::size)
    }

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
            self.buffers = buffers;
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
    pub fn offscreen(layout: Layout, size: Size) -> Result<Arc<Self>, OutOfMemory> {
        Ok(Arc::new(Self {
            layout,
            connection: None,
            state: Mutex::new(State { buffers: layout.allocate(size, None)?, presenter: None }),
        }))
    }

    /// A pbuffer of `size`, or with `largest` the biggest that memory allows.
    pub fn pbuffer(layout: Layout, size: Size, largest: bool) -> Result<Arc<Self>, OutOfMemory> {
        let halved = Size { width: size.width.div_ceil(2), height: size.height.div_ceil(2) };
        match Self::offscreen(layout, size) {
            Err(OutOfMemory) if largest && halved != size => Self::pbuffer(layout, halved, largest),
            result => result,
        }
    }

    /// A window or a pixmap.
    pub fn native(layout: Layout, mut presenter: Presenter) -> Result<Arc<Self>, OutOfMemory> {
        let buffers = layout.allocate(presenter.initial_size, Some(&mut presenter))?;
        presenter.fetch_pixmap(&buffers.front);
        let connection = Some(presenter.connection().clone());
        Ok(Arc::new(Self { layout, connection, state: Mutex::new(State { buffers, presenter: Some(presenter) }) }))
    }

    /// For any use of the presenter, which needs the display's lock first.
    fn with_display<R>(&self, body: impl FnOnce(&mut State) -> R) -> R {
        let _link = self.connection.as_deref().map(Connection::link);
        body(&mut self.state.lock())
    }

    pub fn size(&self) -> Size {
        Size::of(&self.state.lock().buffers.front)
    }

    /// The size that the window has now, which the images take at the next swap.
    pub fn native_size(&self) -> Result<Size, Gone> {
        self.with_display(|state| state.native_size())
    }

    /// The image that drawing goes to by default.
    pub fn color(&self) -> Arc<Image> {
        let buffers = self.buffers();
        buffers.back.unwrap_or(buffers.front)
    }

    /// Shows `region` of the back buffer, then follows the window's size.
    pub fn swap(&self, region: Option<Rect>) -> Result<(), Gone> {
        dump_frame(&self.color());
        let size = self.native_size()?;
        let WindowBuffers { front, back, .. } = self.buffers();
        let region = region.map_or(front.bounds(), |region| region.intersect(front.bounds()));
        let back = back.filter(|_| self.layout.buffering == Buffering::Double);
        back.as_ref().inspect(|back| copy_region(back, &front, region));
        self.with_display(|state| {
            if let (Some(presenter), Some(_)) = (&mut state.presenter, back) {
                presenter.show(&front, region);
            }
            state.resize(self.layout, size);
        });
        Ok(())
    }

    /// Waits for the X server's drawing, then takes over a window's size or what was drawn into a pixmap.
    pub fn follow_native(&self) -> Result<(), Gone> {
        self.with_display(|state| {
            state.resize(self.layout, state.native_size()?);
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

    fn show_front(&self) {
        self.with_display(|State { buffers, presenter }| {
            if let Some(presenter) = presenter {
                presenter.show(&buffers.front, buffers.front.bounds());
                // The server must have read the image before drawing changes it.
                presenter.connection().sync();
            }
        });
    }
}
