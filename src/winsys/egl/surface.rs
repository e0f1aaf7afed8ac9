//! Surfaces: making and querying them.

use super::config::Config;
use super::platform::Kind;
use super::swap::Frame;
use super::{Attributes, Display, Error, NO_SUCH_ATTRIBUTE, Result, enums::*, require};
use crate::gl::SurfaceTexture;
use crate::sys::client::In;
use crate::sys::handles::{self, Handle};
use crate::winsys::Thread;
use crate::winsys::config::{self, Color, Size};
use crate::winsys::surface::{self, Buffering, Gone, Layout};
use crate::winsys::wayland;
use crate::winsys::x11::{Pixels, Presenter, Unusable, XID};
use parking_lot::Mutex;
use std::ffi::c_void;
use std::sync::Arc;

const EGL_UNKNOWN: i32 = -1;
const VG_COLORSPACE_SRGB: i32 = EGL_VG_COLORSPACE_sRGB;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NativeKind {
    Window,
    Pixmap,
}

impl NativeKind {
    fn not_found(self) -> Error {
        match self {
            Self::Window => Error(EGL_BAD_NATIVE_WINDOW, "there is no such window"),
            Self::Pixmap => Error(EGL_BAD_NATIVE_PIXMAP, "there is no such pixmap"),
        }
    }
}

impl From<Gone> for Error {
    fn from(_: Gone) -> Self {
        NativeKind::Window.not_found()
    }
}

/// The attributes that a surface is made with, or given later.
#[derive(Clone, Copy)]
struct Settings {
    render_buffer: i32,
    srgb: bool,
    opaque: bool,
    swap_behavior: i32,
    width: i32,
    height: i32,
    largest: bool,
    texture_format: i32,
    texture_target: i32,
    mipmap_texture: bool,
    mipmap_level: i32,
}

impl Settings {
    /// `kind` is `None` for a pbuffer.
    fn parse(platform: Kind, kind: Option<NativeKind>, attributes: impl Attributes) -> Result<Self> {
        let mut settings = Self {
            render_buffer: if kind == Some(NativeKind::Pixmap) { EGL_SINGLE_BUFFER } else { EGL_BACK_BUFFER },
            srgb: false,
            opaque: false,
            swap_behavior: EGL_BUFFER_DESTROYED,
            width: 0,
            height: 0,
            largest: false,
            texture_format: EGL_NO_TEXTURE,
            texture_target: EGL_NO_TEXTURE,
            mipmap_texture: false,
            mipmap_level: 0,
        };
        for (name, value) in attributes {
            match (kind, name, value) {
                (_, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR | EGL_GL_COLORSPACE_SRGB) => {
                    settings.srgb = value == EGL_GL_COLORSPACE_SRGB;
                }
                (_, EGL_VG_COLORSPACE, VG_COLORSPACE_SRGB) | (_, EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE) => {}
                (_, EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_LINEAR)
                | (_, EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE) => {
                    return Err(Error(EGL_BAD_MATCH, "no config supports OpenVG"));
                }
                (Some(NativeKind::Window), EGL_RENDER_BUFFER, EGL_BACK_BUFFER | EGL_SINGLE_BUFFER) => {
                    settings.render_buffer = value;
                }
                (Some(_), EGL_PRESENT_OPAQUE_EXT, 0 | 1) if platform == Kind::Wayland => settings.opaque = value == 1,
                (None, EGL_WIDTH | EGL_HEIGHT, ..0) => return Err(Error(EGL_BAD_PARAMETER, "the size is negative")),
                (None, EGL_WIDTH, _) => settings.width = value,
                (None, EGL_HEIGHT, _) => settings.height = value,
                (None, EGL_LARGEST_PBUFFER, _) => settings.largest = value != 0,
                (None, EGL_MIPMAP_TEXTURE, _) => settings.mipmap_texture = value != 0,
                (None, EGL_TEXTURE_TARGET, EGL_NO_TEXTURE | EGL_TEXTURE_2D) => settings.texture_target = value,
                (None, EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE | EGL_TEXTURE_RGB | EGL_TEXTURE_RGBA) => {
                    settings.texture_format = value;
                }
                _ => return Err(NO_SUCH_ATTRIBUTE),
            }
        }
        let paired = (settings.texture_format == EGL_NO_TEXTURE) == (settings.texture_target == EGL_NO_TEXTURE);
        require(paired, EGL_BAD_MATCH, "a texture format and a texture target go together")?;
        Ok(settings)
    }
}

fn layout(config: &Config, buffering: Buffering, Settings { srgb, .. }: Settings) -> Result<Layout> {
    require(!srgb || config.buffers.color == Color::Rgb8, EGL_BAD_MATCH, "only channels of eight bits can be sRGB")?;
    Ok(Layout { config: config.buffers, buffering, srgb })
}

pub(in crate::winsys) struct Surface {
    pub(super) handle: Handle,
    pub(super) config: Arc<Config>,
    pub(super) images: Arc<surface::Surface>,
    /// `None` for a pbuffer.
    native: Option<(NativeKind, XID)>,
    settings: Mutex<Settings>,
    texture: Mutex<Option<SurfaceTexture>>,
    user: Mutex<User>,
    pub(super) frame: Mutex<Frame>,
}

/// The thread that has a surface current.
#[derive(Default)]
struct User {
    thread: usize,
    claims: u32,
}

impl Surface {
    /// The one that it has, whichever was asked for.
    pub(super) fn render_buffer(&self) -> i32 {
        if self.images.is_postable() { EGL_BACK_BUFFER } else { self.settings.lock().render_buffer }
    }

    pub(super) fn is_preserved(&self) -> bool {
        self.settings.lock().swap_behavior == EGL_BUFFER_PRESERVED
    }
}

/// Keeps other threads from making a surface current.
pub(super) struct Claim(pub Arc<Surface>);

impl Claim {
    pub fn new(surface: Arc<Surface>, thread: &Thread) -> Result<Self> {
        let thread = std::ptr::from_ref(thread).addr();
        let mut user = surface.user.lock();
        require(user.claims == 0 || user.thread == thread, EGL_BAD_ACCESS, "the surface is current on another thread")?;
        *user = User { thread, claims: user.claims + 1 };
        drop(user);
        Ok(Self(surface))
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.0.user.lock().claims -= 1;
    }
}

impl Display {
    pub(super) fn surface(&self, handle: Handle) -> Result<Arc<Surface>> {
        self.object(handle, EGL_BAD_SURFACE)
    }

    pub(super) fn presenter(&self, kind: NativeKind, id: XID) -> Result<Presenter> {
        let connection = self.connection().ok_or(kind.not_found())?;
        let presenter = match kind {
            NativeKind::Window => Presenter::for_window(&connection, id, Some(Pixels::Colors)),
            NativeKind::Pixmap => Presenter::for_pixmap(&connection, id, Pixels::Colors),
        };
        presenter.map_err(|unusable| match unusable {
            Unusable::Missing => kind.not_found(),
            Unusable::WrongVisual => Error(EGL_BAD_MATCH, "its pixels are not those of a TrueColor visual"),
        })
    }

    fn add_surface(
        &self,
        config: Arc<Config>,
        images: Arc<surface::Surface>,
        native: Option<(NativeKind, XID)>,
        settings: Settings,
    ) -> Handle {
        let (settings, texture, user) = (Mutex::new(settings), Mutex::default(), Mutex::default());
        let make =
            |handle| Surface { handle, config, images, native, settings, texture, user, frame: Mutex::default() };
        handles::insert(self.handle, make).handle
    }

    /// What a pointer given to `eglCreatePlatform*Surface` stands for.
    ///
    /// # Safety
    /// `native` is null, or what the platform's specification asks for.
    pub unsafe fn native_id(&self, native: *mut c_void) -> XID {
        // SAFETY: the caller's promise.
        unsafe {
            match self.platform.kind {
                Kind::Wayland => native.expose_provenance() as XID,
                Kind::Xcb => In::new(native.cast::<u32>()).get(0).map_or(0, XID::from),
                Kind::Default | Kind::Xlib => In::new(native.cast::<XID>()).get(0).unwrap_or(0),
                Kind::Surfaceless | Kind::Device => 0,
            }
        }
    }

    /// # Safety
    /// On Wayland, a window's `id` is zero or the address of a `wl_egl_window`.
    pub unsafe fn create_native_surface(
        &self,
        config: Handle,
        kind: NativeKind,
        id: XID,
        attributes: impl Attributes,
    ) -> Result<Handle> {
        if self.platform.kind == Kind::Wayland {
            require(kind == NativeKind::Window, EGL_BAD_PARAMETER, "Wayland has no pixmaps")?;
            let (config, settings) = (self.config(config)?, Settings::parse(Kind::Wayland, Some(kind), attributes)?);
            // SAFETY: the caller's promise.
            let images = unsafe { self.wayland_images(&config, settings, id) }?;
            return Ok(self.add_surface(config, images, Some((kind, id)), settings));
        }
        // A platform with no windows gives this error whatever the config.
        self.connection().ok_or(kind.not_found())?;
        let config = self.config(config)?;
        let visual = config.visual().ok_or(Error(EGL_BAD_MATCH, "the config supports only pbuffers"))?;
        let settings = Settings::parse(self.platform.kind, Some(kind), attributes)?;
        let presenter = self.presenter(kind, id)?;
        // Many programs make their window with the default visual whatever the config, so any will do for one.
        let matches = kind == NativeKind::Window || presenter.visual.depth == visual.depth;
        require(matches, EGL_BAD_MATCH, "the pixmap's depth is not that of the config's visual")?;
        let is_taken = |other: &Surface| other.native == Some((kind, id)) && other.config.display == self.handle;
        require(handles::find(is_taken).is_none(), EGL_BAD_ALLOC, "the window or pixmap has a surface already")?;
        let buffering = if settings.render_buffer == EGL_BACK_BUFFER { Buffering::Double } else { Buffering::Merged };
        let layout = layout(&config, buffering, settings)?;
        Ok(self.add_surface(config, surface::Surface::native(layout, presenter)?, Some((kind, id)), settings))
    }

    /// # Safety
    /// As for `create_native_surface`.
    unsafe fn wayland_images(&self, config: &Config, settings: Settings, id: XID) -> Result<Arc<surface::Surface>> {
        let layout = layout(config, Buffering::BackOnly, settings)?;
        let alpha = config.buffers.alpha && !settings.opaque;
        let format = config::Config { color: Color::Rgb8, alpha, ..config.buffers }.color_format(settings.srgb, true);
        let native = std::ptr::with_exposed_provenance_mut(id as usize);
        // SAFETY: the caller's promise.
        let window = unsafe { wayland::Window::attach(self.handle, self.platform.native(), native, format) };
        let window = window.map_err(|unusable| match unusable {
            wayland::Unusable::Missing => NativeKind::Window.not_found(),
            wayland::Unusable::Taken => Error(EGL_BAD_ALLOC, "the window has a surface already"),
        })?;
        Ok(surface::Surface::on_wayland(layout, window).inspect_err(|_| window.detach())?)
    }

    pub fn create_pbuffer(&self, config: Handle, attributes: impl Attributes) -> Result<Handle> {
        let (config, settings) = (self.config(config)?, Settings::parse(self.platform.kind, None, attributes)?);
        let mut size = Size { width: settings.width as u32, height: settings.height as u32 };
        if settings.largest && settings.texture_format != EGL_NO_TEXTURE {
            size = size.scaled_to_limit();
        }
        let size = size.of_pbuffer(settings.largest);
        let size = size.ok_or(Error(EGL_BAD_ALLOC, "the size is above the limit"))?;
        let layout = layout(&config, Buffering::Merged, settings)?;
        Ok(self.add_surface(config, surface::Surface::pbuffer(layout, size, settings.largest)?, None, settings))
    }

    /// Only OpenVG has client buffers.
    pub fn create_pbuffer_from_client_buffer(&self, config: Handle) -> Result<Handle> {
        self.config(config).and(Err(Error(EGL_BAD_PARAMETER, "the buffer type is not supported")))
    }

    pub fn destroy_surface(&self, handle: Handle) -> Result {
        self.surface(handle)?.images.wayland.inspect(|window| window.detach());
        handles::remove(handle);
        Ok(())
    }

    /// `None` leaves the program's variable as it is.
    pub fn query_surface(&self, thread: &mut Thread, handle: Handle, name: i32) -> Result<Option<i32>> {
        let surface = self.surface(handle)?;
        let settings = *surface.settings.lock();
        let size = || surface.images.native_size().unwrap_or_else(|Gone| surface.images.size());
        let of_pbuffer = |value: i32| Ok(surface.native.is_none().then_some(value));
        Ok(Some(match name {
            EGL_BUFFER_AGE_EXT => self.buffer_age(thread, handle)?,
            EGL_PRESENT_OPAQUE_EXT if self.platform.kind == Kind::Wayland => settings.opaque.into(),
            EGL_CONFIG_ID => surface.config.id,
            EGL_WIDTH => size().width as i32,
            EGL_HEIGHT => size().height as i32,
            EGL_GL_COLORSPACE if settings.srgb => EGL_GL_COLORSPACE_SRGB,
            EGL_GL_COLORSPACE => EGL_GL_COLORSPACE_LINEAR,
            EGL_VG_ALPHA_FORMAT => EGL_VG_ALPHA_FORMAT_NONPRE,
            EGL_VG_COLORSPACE => VG_COLORSPACE_SRGB,
            EGL_HORIZONTAL_RESOLUTION | EGL_VERTICAL_RESOLUTION | EGL_PIXEL_ASPECT_RATIO => EGL_UNKNOWN,
            EGL_MULTISAMPLE_RESOLVE => EGL_MULTISAMPLE_RESOLVE_DEFAULT,
            EGL_RENDER_BUFFER => settings.render_buffer,
            EGL_SWAP_BEHAVIOR => settings.swap_behavior,
            EGL_LARGEST_PBUFFER => return of_pbuffer(settings.largest.into()),
            EGL_MIPMAP_TEXTURE => return of_pbuffer(settings.mipmap_texture.into()),
            EGL_MIPMAP_LEVEL => return of_pbuffer(settings.mipmap_level),
            EGL_TEXTURE_FORMAT => return of_pbuffer(settings.texture_format),
            EGL_TEXTURE_TARGET => return of_pbuffer(settings.texture_target),
            _ => return Err(NO_SUCH_ATTRIBUTE),
        }))
    }

    pub fn set_surface_attribute(&self, handle: Handle, name: i32, value: i32) -> Result {
        let surface = self.surface(handle)?;
        let mut settings = surface.settings.lock();
        match (name, value) {
            (EGL_MIPMAP_LEVEL, _) => settings.mipmap_level = value,
            (EGL_SWAP_BEHAVIOR, EGL_BUFFER_DESTROYED | EGL_BUFFER_PRESERVED) => settings.swap_behavior = value,
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT) => {}
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX) => {
                return Err(Error(EGL_BAD_MATCH, "the config does not offer that filter"));
            }
            (EGL_SWAP_BEHAVIOR | EGL_MULTISAMPLE_RESOLVE, _) => {
                return Err(Error(EGL_BAD_PARAMETER, "the attribute cannot take that value"));
            }
            _ => return Err(NO_SUCH_ATTRIBUTE),
        }
        Ok(())
    }

    fn texture_surface(&self, handle: Handle, buffer: i32) -> Result<Arc<Surface>> {
        let surface = self.surface(handle)?;
        require(buffer == EGL_BACK_BUFFER, EGL_BAD_PARAMETER, "only the back buffer can be a texture")?;
        require(surface.native.is_none(), EGL_BAD_SURFACE, "the surface is not a pbuffer")?;
        let capability = match surface.settings.lock().texture_format {
            EGL_TEXTURE_RGB => EGL_BIND_TO_TEXTURE_RGB,
            EGL_TEXTURE_RGBA => EGL_BIND_TO_TEXTURE_RGBA,
            _ => return Err(Error(EGL_BAD_MATCH, "the surface has no texture format")),
        };
        let is_bindable = surface.config.attribute(capability) == Some(1);
        require(is_bindable, EGL_BAD_SURFACE, "the config cannot be bound to a texture of that format")?;
        Ok(surface)
    }

    pub fn bind_texture(&self, thread: &mut Thread, handle: Handle, buffer: i32) -> Result {
        let surface = self.texture_surface(handle, buffer)?;
        thread.finish();
        let mut texture = surface.texture.lock();
        texture.take_if(|texture| !texture.is_bound());
        require(texture.is_none(), EGL_BAD_ACCESS, "the surface is bound to a texture already")?;
        if let Some(gl) = thread.current_gl() {
            let bound = gl.bind_surface_texture(surface.images.color());
            *texture = Some(bound.map_err(|error| Error(EGL_BAD_MATCH, error.reason))?);
        }
        Ok(())
    }

    pub fn release_texture(&self, thread: &mut Thread, handle: Handle, buffer: i32) -> Result {
        let surface = self.texture_surface(handle, buffer)?;
        thread.finish();
        let texture = surface.texture.lock().take();
        texture.into_iter().for_each(SurfaceTexture::release);
        Ok(())
    }
}
