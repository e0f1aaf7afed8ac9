//! GLX windows, pixmaps and pbuffers, and the plain X windows that programs draw into without one.

use super::config::Config;
use super::{Attributes, Code, Display, Error, Result, enums::*};
use crate::pixel::{Channel, Rect};
use crate::sys::handles;
use crate::winsys::config::Size;
use crate::winsys::surface::{Buffering, Gone, Layout, Surface, Swap};
use crate::winsys::x11::{Connection, Presenter, Unusable, XID};
use crate::winsys::{Handle, Thread};
use parking_lot::Mutex;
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
    config: Arc<Config>,
    pub(super) surface: Arc<Surface>,
    pub(super) settings: Mutex<Settings>,
}

/// A drawable that a `glXCreate*` call made. It is in the table of handles, where other connections find it too.
struct Created {
    handle: Handle,
    id: XID,
    /// The X window of a GLX window, which names it as well on its own connection.
    window: Option<XID>,
    connection: Arc<Connection>,
    drawable: Arc<Drawable>,
}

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
    Code::GLX_BAD_DRAWABLE.because("there is no such drawable with a visual that suits").about(id)
}

/// `missing` is the error for an identifier that names nothing of the right kind.
fn refusal(unusable: Unusable, missing: Code, id: XID) -> Error {
    match unusable {
        Unusable::Missing => missing.because("there is no such drawable of that kind").about(id),
        Unusable::WrongVisual => Code::BAD_MATCH.because("its pixels are not those of the config's visual").about(id),
    }
}

impl Drawable {
    fn new(kind: Kind, config: Arc<Config>, surface: Arc<Surface>, settings: Settings) -> Arc<Self> {
        Arc::new(Self { kind, config, surface, settings: Mutex::new(settings) })
    }

    /// A GLX window or pixmap.
    fn native(kind: Kind, config: Arc<Config>, presenter: Presenter) -> Result<Arc<Self>> {
        Code::BAD_MATCH.unless(config.is_shown(), "the config is only for pbuffers")?;
        let [given, needed] = [presenter.visual, config.visual].map(|visual| (visual.screen, visual.depth));
        Code::BAD_MATCH.unless(given == needed, "the screen or the depth is not that of the config's visual")?;
        let surface = Surface::native(layout(&config, kind), presenter)?;
        Ok(Self::new(kind, config, surface, Settings::default()))
    }

    /// Whether the buffers that both have are of the same depth.
    fn is_compatible(&self, config: &Config) -> bool {
        let bits = [&*self.config, config].map(|config| config.buffers.bits(Channel::Depth));
        (bits[0] == bits[1] || bits.contains(&0))
            && self.config.visual.screen == config.visual.screen
            && self.config.buffers.color == config.buffers.color
    }

    /// Whether it has all that `config` promises.
    fn provides(&self, config: &Config) -> bool {
        let (has, needs) = (self.config.buffers, config.buffers);
        let channels = [Channel::Alpha, Channel::Depth, Channel::Stencil];
        (self.config.double_buffered, self.config.srgb, has.samples, has.color)
            == (config.double_buffered, config.srgb, needs.samples, needs.color)
            && channels.iter().all(|&channel| has.bits(channel) >= needs.bits(channel))
            && has.ancillary.accum >= needs.ancillary.accum
    }
}

impl Display {
    fn created(&self, id: XID) -> Option<Arc<Created>> {
        handles::find(|created: &Created| {
            (created.id == id && created.connection.server == self.connection.server)
                || (created.window == Some(id) && created.connection.handle == self.connection.handle)
        })
    }

    fn plain_window(&self, id: XID) -> Option<Arc<Drawable>> {
        self.plain_windows.lock().get(&id).cloned()
    }

    fn set_plain_window(&self, id: XID, drawable: Option<Arc<Drawable>>) {
        let mut windows = self.plain_windows.lock();
        let old = if let Some(drawable) = drawable { windows.insert(id, drawable) } else { windows.remove(&id) };
        // Dropping a surface takes the X display's lock, which must not be waited for with this one held.
        drop(windows);
        drop(old);
    }

    /// Gives a plain X window new buffers: those of `config`, or else of its visual.
    fn adopt_window(&self, window: XID, config: Option<&Arc<Config>>) -> Result<Arc<Drawable>> {
        let presenter = Presenter::for_window(&self.connection, window, None).map_err(|_| no_such_drawable(window))?;
        let of_visual = || self.screen(presenter.visual.screen)?.config_of(presenter.visual.id, 0);
        let config = config.cloned().or_else(of_visual).ok_or(no_such_drawable(window))?;
        Code::BAD_MATCH.unless(
            config.pixels() == presenter.visual.pixels(),
            "only one of the window and the config has colour indices",
        )?;
        self.forget_destroyed_windows();
        let surface = Surface::native(layout(&config, Kind::Window), presenter)?;
        let settings = self.plain_window(window).map(|old| *old.settings.lock()).unwrap_or_default();
        let drawable = Drawable::new(Kind::Window, config, surface, settings);
        self.set_plain_window(window, Some(drawable.clone()));
        Ok(drawable)
    }

    /// No call tells GLX that a plain window is gone, so the old ones are checked whenever a new one comes.
    fn forget_destroyed_windows(&self) {
        let windows = self.plain_windows.lock().clone();
        for (id, drawable) in windows {
            if drawable.surface.native_size().is_err() {
                self.set_plain_window(id, None);
            }
        }
    }

    fn drawable(&self, id: XID) -> Result<Arc<Drawable>> {
        let known = self.plain_window(id).or_else(|| Some(self.created(id)?.drawable.clone()));
        known.map_or_else(|| self.adopt_window(id, None), Ok)
    }

    /// The drawable for a context with `config` to be bound to.
    pub(super) fn drawable_for(&self, id: XID, config: Option<&Arc<Config>>) -> Result<Arc<Drawable>> {
        let Some(created) = self.created(id) else {
            let provides = |window: &Arc<Drawable>| config.is_none_or(|config| window.provides(config));
            let known = self.plain_window(id).filter(provides).filter(|window| window.surface.follow_native().is_ok());
            return known.map_or_else(|| self.adopt_window(id, config), Ok);
        };
        let drawable = created.drawable.clone();
        drawable
            .surface
            .follow_native()
            .map_err(|Gone| Code::GLX_BAD_WINDOW.because("the X window is gone").about(id))?;
        let compatible = config.is_none_or(|config| drawable.is_compatible(config));
        Code::BAD_MATCH.unless(compatible, "the drawable's buffers differ from those of the context's config")?;
        Ok(drawable)
    }

    fn add(&self, drawable: Arc<Drawable>, window: Option<XID>) -> Result<XID> {
        let connection = self.connection.clone();
        let id = connection.reserve_id().ok_or(Code::BAD_ALLOC.because("the display is closed"))?;
        handles::insert(connection.handle, |handle| Created { handle, id, window, connection, drawable });
        Ok(id)
    }

    pub fn create_window(&self, config: Handle, window: XID) -> Result<XID> {
        let config = Config::get(config)?;
        let presenter = Presenter::for_window(&self.connection, window, Some(config.pixels()));
        let presenter = presenter.map_err(|unusable| refusal(unusable, Code::BAD_WINDOW, window))?;
        Code::BAD_ALLOC.unless(self.created(window).is_none(), "the window has a GLX window already")?;
        let id = self.add(Drawable::native(Kind::Window, config, presenter)?, Some(window))?;
        self.set_plain_window(window, None);
        Ok(id)
    }

    pub fn create_pixmap(&self, config: Handle, pixmap: XID) -> Result<XID> {
        let config = Config::get(config)?;
        let presenter = Presenter::for_pixmap(&self.connection, pixmap, config.pixels());
        let presenter = presenter.map_err(|unusable| refusal(unusable, Code::BAD_PIXMAP, pixmap))?;
        self.add(Drawable::native(Kind::Pixmap, config, presenter)?, None)
    }

    pub fn create_pbuffer(&self, config: Handle, attributes: &Attributes) -> Result<XID> {
        let config = Config::get(config)?;
        let value = |name| attributes.iter().rfind(|attribute| attribute.0 == name).map_or(0, |attribute| attribute.1);
        let largest = value(GLX_LARGEST_PBUFFER) != 0;
        let size = Size { width: value(GLX_PBUFFER_WIDTH) as u32, height: value(GLX_PBUFFER_HEIGHT) as u32 };
        let size = size.of_pbuffer(largest).ok_or(Code::BAD_ALLOC.because("the size is above the limit"))?;
        let surface = Surface::pbuffer(layout(&config, Kind::Pbuffer), size, largest)?;
        self.add(Drawable::new(Kind::Pbuffer, config, surface, Settings { largest, ..Settings::default() }), None)
    }

    pub fn destroy_drawable(&self, kind: Kind, id: XID) -> Result {
        let code = match kind {
            Kind::Window => Code::GLX_BAD_WINDOW,
            Kind::Pixmap => Code::GLX_BAD_PIXMAP,
            Kind::Pbuffer => Code::GLX_BAD_PBUFFER,
        };
        let created = self.created(id).filter(|created| (created.drawable.kind, created.id) == (kind, id));
        handles::remove(created.ok_or(refusal(Unusable::Missing, code, id))?.handle);
        self.connection.free_id(id);
        Ok(())
    }

    /// `None` leaves the program's variable as it is.
    pub fn drawable_attribute(&self, thread: &mut Thread, id: XID, name: i32) -> Result<Option<u32>> {
        let drawable = self.drawable(id)?;
        let settings = *drawable.settings.lock();
        let size = || drawable.surface.native_size().map_err(|Gone| no_such_drawable(id));
        Ok(Some(match name {
            GLX_WIDTH => size()?.width,
            GLX_HEIGHT => size()?.height,
            GLX_BACK_BUFFER_AGE_EXT => {
                let not_current = Code::GLX_BAD_DRAWABLE.because("the drawable is not current").about(id);
                super::context::current_drawables(thread).contains(&id).then_some(()).ok_or(not_current)?;
                thread.between_frames(|| drawable.surface.age()).into()
            }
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

    fn event_source(&self, id: XID) -> Result<Arc<Drawable>> {
        let drawable = Some(self.drawable(id)?).filter(|drawable| drawable.kind != Kind::Pixmap);
        drawable.ok_or(Code::GLX_BAD_DRAWABLE.because("a pixmap has no events").about(id))
    }

    pub fn select_events(&self, id: XID, mask: u32) -> Result {
        self.event_source(id).map(|drawable| drawable.settings.lock().event_mask = mask)
    }

    pub fn selected_events(&self, id: XID) -> Result<u32> {
        self.event_source(id).map(|drawable| drawable.settings.lock().event_mask)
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
        let _ = thread.between_frames(|| drawable.surface.swap(region.map_or(Swap::Whole, Swap::Part)));
        Ok(())
    }
}
