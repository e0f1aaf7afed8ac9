//! GLX windows, pixmaps and pbuffers, and the plain X windows that programs draw into without one.

use super::config::Config;
use super::{Attributes, Code, Display, Error, Result, enums::*};
use crate::pixel::{Channel, Rect};
use crate::winsys::config::Size;
use crate::winsys::surface::{Buffering, Layout, Surface};
use crate::winsys::x11::{Gone, Presenter, XID};
use crate::winsys::{Handle, Thread};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Window,
    Pixmap,
    Pbuffer,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Settings {
    /// Only reported: there is no vertical retrace to wait for.
    pub swap_interval: i32,
    /// Only reported: buffers are never clobbered.
    event_mask: u32,
    largest: bool,
}

pub(in crate::winsys) struct Drawable {
    kind: Kind,
    /// The identifier that a `glXCreate*` call returned; `None` for a plain X window.
    glx_id: Option<XID>,
    config: Arc<Config>,
    pub(super) surface: Arc<Surface>,
    pub(super) settings: Mutex<Settings>,
}

/// By identifier. A GLX window is here under its X window's as well.
pub(super) type Drawables = FxHashMap<XID, Arc<Drawable>>;

fn layout(config: &Config, kind: Kind) -> Layout {
    let buffering = match (config.double_buffered, kind) {
        (false, _) => Buffering::Single,
        // Swapping a pixmap does nothing, so a separate back buffer could never be seen.
        (true, Kind::Pixmap) => Buffering::Merged,
        (true, _) => Buffering::Double,
    };
    Layout { config: config.buffers, buffering, srgb: config.srgb }
}

fn no_such_drawable(id: XID) -> Error {
    Code::GLX_BAD_DRAWABLE.because("there is no such drawable with a TrueColor visual").about(id)
}

impl Drawable {
    fn new(kind: Kind, glx_id: Option<XID>, config: Arc<Config>, surface: Arc<Surface>) -> Arc<Self> {
        Arc::new(Self { kind, glx_id, config, surface, settings: Mutex::default() })
    }

    /// Whether the buffers that both have are of the same depth.
    fn is_compatible(&self, config: &Config) -> bool {
        let bits = [&*self.config, config].map(|config| config.buffers.bits(Channel::Depth));
        (bits[0] == bits[1] || bits.contains(&0)) && self.config.visual.screen == config.visual.screen
    }

    /// Whether it has all that `config` promises.
    fn provides(&self, config: &Config) -> bool {
        let (has, needs) = (self.config.buffers, config.buffers);
        let channels = [Channel::Alpha, Channel::Depth, Channel::Stencil];
        (self.config.double_buffered, self.config.srgb, has.samples)
            == (config.double_buffered, config.srgb, needs.samples)
            && channels.iter().all(|&channel| has.bits(channel) >= needs.bits(channel))
            && has.ancillary.accum >= needs.ancillary.accum
    }
}

impl Display {
    fn known_drawable(&self, id: XID) -> Option<Arc<Drawable>> {
        self.drawables.lock().get(&id).cloned()
    }

    /// Gives a plain X window its buffers: those of `config`, or else of its visual.
    fn adopt_window(&self, window: XID, config: Option<&Arc<Config>>) -> Result<Arc<Drawable>> {
        let presenter = Presenter::for_window(&self.connection, window).ok_or(no_such_drawable(window))?;
        let of_visual = || self.screen(presenter.visual.screen)?.config_of(presenter.visual.id, 0);
        let config = config.cloned().or_else(of_visual).ok_or(no_such_drawable(window))?;
        self.forget_destroyed_windows();
        let surface = Surface::native(layout(&config, Kind::Window), presenter)?;
        let drawable = Drawable::new(Kind::Window, None, config, surface);
        self.replace(window, Some(drawable.clone()));
        Ok(drawable)
    }

    /// No call tells GLX that a plain window is gone, so the old ones are checked whenever a new one comes.
    fn forget_destroyed_windows(&self) {
        let drawables = self.drawables.lock().clone();
        for (id, drawable) in drawables {
            if drawable.glx_id.is_none() && drawable.surface.native_size().is_err() {
                self.replace(id, None);
            }
        }
    }

    fn replace(&self, id: XID, drawable: Option<Arc<Drawable>>) {
        let mut drawables = self.drawables.lock();
        let old = if let Some(drawable) = drawable { drawables.insert(id, drawable) } else { drawables.remove(&id) };
        // Dropping a surface takes the X display's lock, which must not be waited for with this one held.
        drop(drawables);
        drop(old);
    }

    fn drawable(&self, id: XID) -> Result<Arc<Drawable>> {
        self.known_drawable(id).map_or_else(|| self.adopt_window(id, None), Ok)
    }

    /// The drawable for a context with `config` to be bound to.
    pub(super) fn drawable_for(&self, id: XID, config: Option<&Arc<Config>>) -> Result<Arc<Drawable>> {
        let Some(drawable) = self.known_drawable(id) else { return self.adopt_window(id, config) };
        let is_gone = drawable.surface.follow_window().is_err();
        if drawable.glx_id.is_none() && (is_gone || config.is_some_and(|config| !drawable.provides(config))) {
            return self.adopt_window(id, config);
        }
        Code::GLX_BAD_WINDOW.unless(!is_gone, "the X window is gone").map_err(|error| error.about(id))?;
        let compatible = drawable.glx_id.is_none() || config.is_none_or(|config| drawable.is_compatible(config));
        Code::BAD_MATCH.unless(compatible, "the drawable's buffers differ from those of the context's config")?;
        Ok(drawable)
    }

    fn add(&self, kind: Kind, config: Arc<Config>, surface: Arc<Surface>) -> Result<(XID, Arc<Drawable>)> {
        let id = self.connection.reserve_id().ok_or(Code::BAD_ALLOC.because("the display is closed"))?;
        let drawable = Drawable::new(kind, Some(id), config, surface);
        self.replace(id, Some(drawable.clone()));
        Ok((id, drawable))
    }

    fn add_native(&self, kind: Kind, config: Arc<Config>, presenter: Presenter) -> Result<(XID, Arc<Drawable>)> {
        let [given, needed] = [presenter.visual, config.visual].map(|visual| (visual.screen, visual.depth));
        Code::BAD_MATCH.unless(given == needed, "the screen or the depth is not that of the config's visual")?;
        let surface = Surface::native(layout(&config, kind), presenter)?;
        self.add(kind, config, surface)
    }

    pub fn create_window(&self, config: Handle, window: XID) -> Result<XID> {
        let config = Config::get(config)?;
        let missing = Code::BAD_WINDOW.because("there is no such window with a TrueColor visual").about(window);
        let presenter = Presenter::for_window(&self.connection, window).ok_or(missing)?;
        let is_free = self.known_drawable(window).is_none_or(|drawable| drawable.glx_id.is_none());
        Code::BAD_ALLOC.unless(is_free, "the window has a GLX window already")?;
        let (id, drawable) = self.add_native(Kind::Window, config, presenter)?;
        self.replace(window, Some(drawable));
        Ok(id)
    }

    pub fn create_pixmap(&self, config: Handle, pixmap: XID) -> Result<XID> {
        let config = Config::get(config)?;
        let missing = Code::BAD_PIXMAP.because("there is no such pixmap of a TrueColor visual's depth").about(pixmap);
        let presenter = Presenter::for_pixmap(&self.connection, pixmap).ok_or(missing)?;
        Ok(self.add_native(Kind::Pixmap, config, presenter)?.0)
    }

    pub fn create_pbuffer(&self, config: Handle, attributes: &Attributes) -> Result<XID> {
        let config = Config::get(config)?;
        let value = |name| attributes.iter().rfind(|attribute| attribute.0 == name).map_or(0, |attribute| attribute.1);
        let largest = value(GLX_LARGEST_PBUFFER) != 0;
        let size = Size::of_pbuffer(value(GLX_PBUFFER_WIDTH) as u32, value(GLX_PBUFFER_HEIGHT) as u32, largest);
        let size = size.ok_or(Code::BAD_ALLOC.because("the size is above the limit"))?;
        let surface = Surface::pbuffer(layout(&config, Kind::Pbuffer), size, largest)?;
        let (id, drawable) = self.add(Kind::Pbuffer, config, surface)?;
        drawable.settings.lock().largest = largest;
        Ok(id)
    }

    pub fn destroy_drawable(&self, kind: Kind, id: XID) -> Result {
        let code = match kind {
            Kind::Window => Code::GLX_BAD_WINDOW,
            Kind::Pixmap => Code::GLX_BAD_PIXMAP,
            Kind::Pbuffer => Code::GLX_BAD_PBUFFER,
        };
        let drawable = self.known_drawable(id).filter(|drawable| (drawable.kind, drawable.glx_id) == (kind, Some(id)));
        let drawable = drawable.ok_or(code.because("there is no such drawable of that kind").about(id))?;
        self.drawables.lock().retain(|_, other| !Arc::ptr_eq(other, &drawable));
        self.connection.free_id(id);
        Ok(())
    }

    /// `None` leaves the program's variable as it is.
    pub fn drawable_attribute(&self, id: XID, name: i32) -> Result<Option<u32>> {
        let drawable = self.drawable(id)?;
        let settings = *drawable.settings.lock();
        let size = || drawable.surface.native_size().map_err(|Gone| no_such_drawable(id));
        Ok(Some(match name {
            GLX_WIDTH => size()?.width,
            GLX_HEIGHT => size()?.height,
            GLX_FBCONFIG_ID => drawable.config.id as u32,
            GLX_SCREEN => drawable.config.visual.screen as u32,
            GLX_PRESERVED_CONTENTS => 1,
            GLX_LARGEST_PBUFFER => settings.largest.into(),
            GLX_EVENT_MASK => settings.event_mask,
            GLX_SWAP_INTERVAL_EXT => settings.swap_interval as u32,
            GLX_MAX_SWAP_INTERVAL_EXT => i32::MAX as u32,
            _ => return Ok(None),
        }))
    }

    pub fn select_events(&self, id: XID, mask: u32) -> Result {
        let drawable = self.drawable(id)?;
        Code::GLX_BAD_DRAWABLE.unless(drawable.kind != Kind::Pixmap, "a pixmap has no events")?;
        drawable.settings.lock().event_mask = mask;
        Ok(())
    }

    pub fn set_swap_interval(&self, id: XID, interval: i32) -> Result {
        Code::BAD_VALUE.unless(interval >= 0, "the interval is negative")?;
        let drawable = self.drawable(id).map_err(|_| Code::BAD_WINDOW.because("there is no such window").about(id))?;
        drawable.settings.lock().swap_interval = interval;
        Ok(())
    }

    /// A window that vanished is no error here: the default handler would end a program that is about to notice.
    pub fn swap_buffers(&self, thread: &mut Thread, id: XID, region: Option<Rect>) -> Result {
        let drawable = super::context::current_drawable_with_id(thread, id).map_or_else(|| self.drawable(id), Ok)?;
        let _ = thread.between_frames(|| drawable.surface.swap(region));
        Ok(())
    }
}
