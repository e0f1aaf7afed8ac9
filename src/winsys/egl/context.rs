//! Contexts, and making them current.

use super::config::Config;
use super::surface::{Claim, Surface};
use super::{Attributes, Display, Error, NO_SUCH_ATTRIBUTE, Result, ThreadState, enums::*, require};
use crate::gl::{Api, Drawable};
use crate::sys::handles::{self, Handle};
use crate::winsys::context::{self, Request};
use crate::winsys::surface;
use crate::winsys::thread::{Binding, Thread};
use std::sync::Arc;
use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

pub(in crate::winsys) struct Context {
    handle: Handle,
    pub(super) display: Handle,
    config: Option<Arc<Config>>,
    pub base: context::Context,
    /// That of the draw surface that it was last bound to.
    render_buffer: AtomicI32,
}

pub(in crate::winsys) struct Current {
    pub context: Arc<Context>,
    /// The draw and the read surface.
    surfaces: Option<[Claim; 2]>,
}

impl Current {
    pub(super) fn draw(&self) -> Option<&Arc<Surface>> {
        self.surfaces.as_ref().map(|[draw, _]| &draw.0)
    }

    /// The images of each surface, once.
    fn images(&self) -> Vec<Arc<surface::Surface>> {
        let mut images: Vec<_> = self.surfaces.iter().flatten().map(|claim| claim.0.images.clone()).collect();
        images.dedup_by(|read, draw| Arc::ptr_eq(read, draw));
        images
    }
}

pub(super) fn current(thread: &Thread) -> Option<&Current> {
    if let Binding::Egl(current) = thread.binding()? { Some(current) } else { None }
}

fn parse_request(api: i32, attributes: impl Attributes) -> Result<Request> {
    let desktop = api == EGL_OPENGL_API;
    let mut request = Request::of(if desktop { Api::Core } else { Api::Es });
    let (mut profile, options) = (EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, &mut request.options);
    let desktop_flags = EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR | EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    let known_flags = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR | if desktop { desktop_flags } else { 0 };
    for (name, value) in attributes {
        match (name, value) {
            (EGL_CONTEXT_MAJOR_VERSION, _) => request.major = value,
            (EGL_CONTEXT_MINOR_VERSION, _) => request.minor = value,
            (EGL_CONTEXT_OPENGL_PROFILE_MASK, _) if desktop => profile = value,
            (EGL_CONTEXT_OPENGL_DEBUG, 0 | 1) => options.debug |= value == 1,
            (EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, 0 | 1) if desktop => options.forward_compatible |= value == 1,
            (EGL_CONTEXT_OPENGL_ROBUST_ACCESS | EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT, 0 | 1) => {
                options.robust_access |= value == 1;
            }
            (
                EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY | EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT,
                EGL_NO_RESET_NOTIFICATION | EGL_LOSE_CONTEXT_ON_RESET,
            ) => options.lost_on_reset = value == EGL_LOSE_CONTEXT_ON_RESET,
            (EGL_CONTEXT_OPENGL_NO_ERROR_KHR, _) => options.no_error = value != 0,
            (
                EGL_CONTEXT_RELEASE_BEHAVIOR_KHR,
                EGL_CONTEXT_RELEASE_BEHAVIOR_NONE_KHR | EGL_CONTEXT_RELEASE_BEHAVIOR_FLUSH_KHR,
            ) => options.flushes_on_release = value == EGL_CONTEXT_RELEASE_BEHAVIOR_FLUSH_KHR,
            (EGL_CONTEXT_FLAGS_KHR, _) if value & !known_flags == 0 => {
                options.debug |= value & EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR != 0;
                options.forward_compatible |= value & EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR != 0;
                options.robust_access |= value & EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR != 0;
            }
            _ => return Err(NO_SUCH_ATTRIBUTE),
        }
    }
    // EGL answers a request for 3.1 with that version or with a core profile.
    if desktop && (request.major, request.minor) == (3, 1) {
        return Ok(Request { minor: 2, ..request });
    }
    match profile {
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT => {}
        EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT => request.api = Api::Compat,
        _ => require((request.major, request.minor) < (3, 2), EGL_BAD_MATCH, "the mask does not name one profile")?,
    }
    Ok(request)
}

impl Display {
    pub(super) fn context(&self, handle: Handle) -> Result<Arc<Context>> {
        self.object(handle, EGL_BAD_CONTEXT)
    }

    pub fn create_context(
        &self,
        thread: &Thread,
        config: Handle,
        share: Handle,
        attributes: impl Attributes,
    ) -> Result<Handle> {
        let config = (config != 0).then(|| self.config(config)).transpose()?;
        let is_foreign = handles::get::<Context>(share).is_some_and(|share| share.display != self.handle);
        require(!is_foreign, EGL_BAD_MATCH, "the shared context is on another display")?;
        let share = (share != 0).then(|| self.context(share)).transpose()?;
        let (request, share) = (parse_request(thread.egl.api(), attributes)?, share.as_ref().map(|share| &share.base));
        request.conflict(share).map_or(Ok(()), |reason| Err(Error(EGL_BAD_MATCH, reason)))?;
        let description = request.resolve().map_err(|_| Error(EGL_BAD_MATCH, "that version is not available"))?;
        let base = context::Context::new(description, share)?;
        let make = |handle| Context { handle, display: self.handle, config, base, render_buffer: EGL_NONE.into() };
        Ok(handles::insert(self.handle, make).handle)
    }

    pub fn destroy_context(&self, handle: Handle) -> Result {
        self.context(handle).map(|_| handles::remove(handle))
    }

    pub fn query_context(&self, handle: Handle, name: i32) -> Result<i32> {
        let context = self.context(handle)?;
        let description = context.base.description;
        match name {
            EGL_CONFIG_ID => Ok(context.config.as_ref().map_or(0, |config| config.id)),
            EGL_CONTEXT_CLIENT_TYPE => Ok(if description.api == Api::Es { EGL_OPENGL_ES_API } else { EGL_OPENGL_API }),
            EGL_CONTEXT_CLIENT_VERSION => Ok(description.version.0.into()),
            EGL_RENDER_BUFFER if context.base.is_current() => Ok(context.render_buffer.load(Relaxed)),
            EGL_RENDER_BUFFER => Ok(EGL_NONE),
            _ => Err(NO_SUCH_ATTRIBUTE),
        }
    }
}

pub fn make_current(thread: &mut Thread, display: Handle, surfaces: [Handle; 2], context: Handle) -> Result {
    if context == 0 && surfaces == [0; 2] {
        // A terminated display may still release its context.
        return Display::get(display).map(|_| release(thread));
    }
    let display = Display::get_initialized(display)?;
    require(context != 0, EGL_BAD_MATCH, "there are surfaces but no context")?;
    let context = display.context(context)?;
    let [draw, read] = surfaces.map(|surface| (surface != 0).then(|| display.surface(surface)).transpose());
    let claim = |surface: Arc<Surface>| {
        let compatible = context.config.as_ref().is_none_or(|config| config.buffers == surface.config.buffers);
        require(compatible, EGL_BAD_MATCH, "the surface's buffers are not those of the context's config")?;
        Claim::new(surface, thread)
    };
    let surfaces = match (draw?, read?) {
        (Some(draw), Some(read)) => Some([claim(draw)?, claim(read)?]),
        (None, None) => None,
        _ => return Err(Error(EGL_BAD_MATCH, "only one of the two surfaces is given")),
    };
    let [draw, read] = [0, 1].map(|role| Some(surfaces.as_ref()?[role].0.images.clone() as Arc<dyn Drawable>));
    let incoming = Current { context: context.clone(), surfaces };
    let render_buffer = incoming.draw().map_or(EGL_NONE, |draw| draw.render_buffer());
    let images = incoming.images();
    thread.before_release(|| follow_native(&images))?;
    thread.make_current(Binding::Egl(incoming), draw, read)?;
    context.render_buffer.store(render_buffer, Relaxed);
    Ok(())
}

fn follow_native(surfaces: &[Arc<surface::Surface>]) -> Result {
    Ok(surfaces.iter().try_for_each(|surface| surface.follow_native())?)
}

fn release(thread: &mut Thread) {
    if current(thread).is_some() {
        thread.release();
    }
}

pub fn release_thread(thread: &mut Thread) {
    release(thread);
    thread.egl = ThreadState::default();
}

pub fn current_context(thread: &Thread) -> Handle {
    current(thread).map_or(0, |current| current.context.handle)
}

pub fn current_display(thread: &Thread) -> Handle {
    current(thread).map_or(0, |current| current.context.display)
}

pub fn current_surface(thread: &Thread, role: i32) -> Result<Handle> {
    require(matches!(role, EGL_DRAW | EGL_READ), EGL_BAD_PARAMETER, "the role is neither draw nor read")?;
    let surfaces = current(thread).and_then(|current| current.surfaces.as_ref());
    Ok(surfaces.map_or(0, |surfaces| surfaces[usize::from(role == EGL_READ)].0.handle))
}

const LOST_SURFACE: Error = Error(EGL_BAD_CURRENT_SURFACE, "the current surface's window is gone");

pub fn wait_client(thread: &mut Thread) -> Result {
    let Some(surfaces) = current(thread).map(Current::images) else { return Ok(()) };
    thread.finish();
    surfaces.iter().try_for_each(|surface| surface.native_size().map(drop)).map_err(|_| LOST_SURFACE)
}

pub fn wait_native(thread: &mut Thread, engine: i32) -> Result {
    require(engine == EGL_CORE_NATIVE_ENGINE, EGL_BAD_PARAMETER, "there is no such engine")?;
    let Some(surfaces) = current(thread).map(Current::images) else { return Ok(()) };
    thread.between_frames(|| follow_native(&surfaces)).map_err(|_| LOST_SURFACE)
}
