//! Contexts, and making them current.

use super::config::Config;
use super::drawable::Drawable;
use super::{Attributes, Code, Display, Result, enums::*};
use crate::gl::{self, Api};
use crate::sys::handles::{self, Handle, UNOWNED};
use crate::winsys::choose::DONT_CARE;
use crate::winsys::context::{self, Refusal, Request};
use crate::winsys::thread::{Binding, Thread};
use crate::winsys::x11::{self, Connection, XID};
use std::sync::Arc;

/// It belongs to no display: programs use a context on other connections, and destroy it after closing its own.
pub(in crate::winsys) struct Context {
    handle: Handle,
    config: Option<Arc<Config>>,
    screen: i32,
    pub base: context::Context,
}

impl Context {
    /// A destroyed context stays usable on the thread that has it current.
    fn get(thread: &Thread, handle: Handle) -> Result<Arc<Self>> {
        let own = current(thread).map(|current| &current.context).filter(|context| context.handle == handle);
        own.cloned().or_else(|| handles::get(handle)).ok_or(Code::GLX_BAD_CONTEXT.because("there is no such context"))
    }
}

pub(in crate::winsys) struct Current {
    pub context: Arc<Context>,
    connection: Arc<Connection>,
    /// The draw and the read drawable.
    drawables: Option<[Arc<Drawable>; 2]>,
    /// As the program named them.
    ids: [XID; 2],
}

fn current(thread: &Thread) -> Option<&Current> {
    if let Binding::Glx(current) = thread.binding()? { Some(current) } else { None }
}

/// The request, and the screen if the list names one.
fn parse_request(attributes: &Attributes) -> Result<(Request, Option<i32>)> {
    let (mut request, mut screen) = (Request::of(Api::Core), None);
    let options = &mut request.options;
    for &(name, value) in attributes {
        match (name, value) {
            (GLX_CONTEXT_MAJOR_VERSION_ARB, _) => request.major = value,
            (GLX_CONTEXT_MINOR_VERSION_ARB, _) => request.minor = value,
            (GLX_CONTEXT_FLAGS_ARB, 0..=7) => {
                options.debug = value & GLX_CONTEXT_DEBUG_BIT_ARB != 0;
                options.forward_compatible = value & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0;
                options.robust_access = value & GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB != 0;
            }
            (
                GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB,
                GLX_NO_RESET_NOTIFICATION_ARB | GLX_LOSE_CONTEXT_ON_RESET_ARB,
            ) => options.lost_on_reset = value == GLX_LOSE_CONTEXT_ON_RESET_ARB,
            (GLX_CONTEXT_OPENGL_NO_ERROR_ARB, _) => options.no_error = value != 0,
            (
                GLX_CONTEXT_RELEASE_BEHAVIOR_ARB,
                GLX_CONTEXT_RELEASE_BEHAVIOR_NONE_ARB | GLX_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB,
            ) => options.flushes_on_release = value == GLX_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB,
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB) => request.api = Api::Core,
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB) => request.api = Api::Compat,
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES_PROFILE_BIT_EXT) => request.api = Api::Es,
            (GLX_CONTEXT_PROFILE_MASK_ARB, _) => return Err(Code::GLX_BAD_PROFILE.because("there is no such profile")),
            (GLX_RENDER_TYPE, GLX_RGBA_TYPE | GLX_COLOR_INDEX_TYPE) => {}
            (GLX_SCREEN, _) => screen = Some(value),
            _ => return Err(Code::BAD_VALUE.because("an attribute or its value is not recognised")),
        }
    }
    Ok((request, screen))
}

impl Display {
    /// `glXCreateNewContext`, which needs a config.
    pub fn create_plain_context(
        &self,
        thread: &Thread,
        config: Handle,
        share: Handle,
        render_type: i32,
    ) -> Result<Handle> {
        Config::get(config)?;
        self.create_context(thread, config, share, &[(GLX_RENDER_TYPE, render_type)])
    }

    /// `glXCreateContextAttribsARB`.
    pub fn create_context(
        &self,
        thread: &Thread,
        config: Handle,
        share: Handle,
        attributes: &Attributes,
    ) -> Result<Handle> {
        let (mut request, screen) = parse_request(attributes)?;
        let render_type = attributes.iter().rfind(|pair| pair.0 == GLX_RENDER_TYPE).map(|pair| pair.1);
        let (config, screen) = match (config, screen) {
            (0, Some(screen)) if render_type.is_none() => (None, screen),
            (0, _) => return Err(Code::BAD_VALUE.because("with no config, a screen and no render type is needed")),
            _ => Config::get(config).map(|config| (Some(config.clone()), config.visual.screen))?,
        };
        Code::BAD_VALUE.unless(self.screen(screen).is_some(), "there is no such screen")?;
        let own_type = config.as_ref().map(|config| config.render_type());
        Code::BAD_MATCH
            .unless(render_type.is_none() || render_type == own_type, "the config has another render type")?;
        let share = (share != 0).then(|| Context::get(thread, share)).transpose()?;
        Code::BAD_MATCH.unless(
            share.as_ref().is_none_or(|share| share.screen == screen),
            "the shared context is on another screen",
        )?;
        let share = share.as_ref().map(|share| &share.base);
        request.conflict(share).map_or(Ok(()), |reason| Err(Code::BAD_MATCH.because(reason)))?;
        request.options.double_buffered = config.as_ref().map(|config| config.double_buffered);
        let description = request.resolve().map_err(|refusal| match refusal {
            Refusal::Undefined if request.api == Api::Es => Code::GLX_BAD_PROFILE.because("ES has no such version"),
            Refusal::Undefined => Code::BAD_MATCH.because("there is no such version with those flags"),
            Refusal::Unsupported => Code::GLX_BAD_FB_CONFIG.because("that version is not available"),
        })?;
        let has_mode = own_type != Some(GLX_COLOR_INDEX_TYPE) || description.api == Api::Compat;
        Code::BAD_MATCH.unless(has_mode, "only the compatibility profile has colour indices")?;
        let base = context::Context::new(description, share)?;
        Ok(handles::insert(UNOWNED, |handle| Context { handle, config, screen, base }).handle)
    }

    pub fn make_current(&self, thread: &mut Thread, ids: [XID; 2], context: Handle) -> Result {
        Code::BAD_MATCH.unless(context != 0, "there are drawables but no context")?;
        let context = Context::get(thread, context)?;
        let find = |id| self.drawable_for(id, context.config.as_ref());
        let drawables = match ids {
            [0, 0] => None,
            [0, _] | [_, 0] => return Err(Code::BAD_MATCH.because("the context needs two drawables")),
            [draw, read] => Some(thread.before_release(|| -> Result<_> {
                let first = find(draw)?;
                Ok([first.clone(), if read == draw { first } else { find(read)? }])
            })?),
        };
        let [draw, read] = [0, 1].map(|role| Some(drawables.as_ref()?[role].surface.clone() as Arc<dyn gl::Drawable>));
        let binding = Binding::Glx(Current { context, connection: self.connection.clone(), drawables, ids });
        Ok(thread.make_current(binding, draw, read)?)
    }
}

pub fn release(thread: &mut Thread) {
    if current(thread).is_some() {
        thread.release();
    }
}

pub fn check_context(thread: &Thread, handle: Handle) -> Result {
    Context::get(thread, handle).map(drop)
}

pub fn destroy_context(thread: &Thread, handle: Handle) -> Result {
    // Programs destroy a null context as they free a null pointer.
    if handle == 0 { Ok(()) } else { check_context(thread, handle).map(|()| handles::remove(handle)) }
}

pub fn copy_context(thread: &mut Thread, source: Handle, destination: Handle, mask: u32) -> Result {
    let (source, destination) = (Context::get(thread, source)?, Context::get(thread, destination)?);
    Code::BAD_MATCH.unless(source.screen == destination.screen, "the contexts are on different screens")?;
    Code::BAD_ACCESS.unless(current_context(thread) != destination.handle, "the destination is current")?;
    thread.finish();
    let saved = thread.with_context(&source.base, |gl| gl.save_attributes(mask))?;
    Ok(thread.with_context(&destination.base, |gl| gl.restore_attributes(saved))?)
}

pub fn context_attribute(thread: &Thread, handle: Handle, name: i32) -> Result<Option<i32>> {
    let context = Context::get(thread, handle)?;
    Ok(match name {
        GLX_FBCONFIG_ID => Some(context.config.as_ref().map_or(0, |config| config.id)),
        GLX_VISUAL_ID => {
            Some(context.config.as_ref().filter(|config| config.is_shown()).map_or(0, |config| config.visual.id as i32))
        }
        GLX_RENDER_TYPE => Some(context.config.as_ref().map_or(DONT_CARE, |config| config.render_type())),
        GLX_SCREEN => Some(context.screen),
        _ => None,
    })
}

pub fn current_context(thread: &Thread) -> Handle {
    current(thread).map_or(0, |current| current.context.handle)
}

pub fn current_display(thread: &Thread) -> Option<*mut x11::Display> {
    current(thread).filter(|current| current.connection.is_open()).map(|current| current.connection.display())
}

/// The draw and the read drawable.
pub fn current_drawables(thread: &Thread) -> [XID; 2] {
    current(thread).map_or([0; 2], |current| current.ids)
}

fn current_drawable(thread: &Thread) -> Option<Arc<Drawable>> {
    current(thread)?.drawables.as_ref().map(|[draw, _]| draw.clone())
}

pub(super) fn current_drawable_with_id(thread: &Thread, id: XID) -> Option<Arc<Drawable>> {
    current_drawable(thread).filter(|_| current_drawables(thread)[0] == id)
}

pub fn current_swap_interval(thread: &Thread) -> i32 {
    current_drawable(thread).map_or(0, |drawable| drawable.settings.lock().swap_interval)
}

/// Returns zero or an error code, as the SGI and the Mesa extension do.
pub fn set_current_swap_interval(thread: &Thread, interval: Option<i32>) -> i32 {
    let Some(interval) = interval else { return GLX_BAD_VALUE };
    let Some(drawable) = current_drawable(thread) else { return GLX_BAD_CONTEXT };
    drawable.settings.lock().swap_interval = interval;
    0
}

pub fn wait_gl(thread: &mut Thread) {
    if current(thread).is_some() {
        thread.finish();
    }
}

pub fn wait_x(thread: &mut Thread) {
    let Some([draw, read]) = current(thread).and_then(|current| current.drawables.clone()) else { return };
    // As in a swap, a window that vanished is no error.
    thread.between_frames(|| {
        let _ = draw.surface.follow_native();
        if !Arc::ptr_eq(&draw, &read) {
            let _ = read.surface.follow_native();
        }
    });
}
