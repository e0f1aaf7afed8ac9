//! Configs: their attributes, selection and order.

use super::{Attributes, Display, Error, NO_SUCH_ATTRIBUTE, NativeKind, Result, enums::*};
use crate::pixel::Channel;
use crate::sys::handles::{self, Handle};
use crate::winsys::choose::{Criteria, DONT_CARE, Match::*, Rule};
use crate::winsys::config::{self, Color, MAX_SIZE};
use crate::winsys::x11::{TRUE_COLOR, Visual};
use std::cmp::Reverse;
use std::sync::Arc;

const RULES: &[Rule] = &[
    (EGL_ALPHA_MASK_SIZE, AtLeast, 0),
    (EGL_ALPHA_SIZE, AtLeast, 0),
    (EGL_BIND_TO_TEXTURE_RGB, Exact, DONT_CARE),
    (EGL_BIND_TO_TEXTURE_RGBA, Exact, DONT_CARE),
    (EGL_BLUE_SIZE, AtLeast, 0),
    (EGL_BUFFER_SIZE, AtLeast, 0),
    (EGL_COLOR_BUFFER_TYPE, Exact, EGL_RGB_BUFFER),
    (EGL_COLOR_COMPONENT_TYPE_EXT, Exact, EGL_COLOR_COMPONENT_TYPE_FIXED_EXT),
    (EGL_CONFIG_CAVEAT, Exact, DONT_CARE),
    (EGL_CONFIG_ID, Exact, DONT_CARE),
    (EGL_CONFORMANT, Mask, 0),
    (EGL_DEPTH_SIZE, AtLeast, 0),
    (EGL_GREEN_SIZE, AtLeast, 0),
    (EGL_LEVEL, Exact, 0),
    (EGL_LUMINANCE_SIZE, AtLeast, 0),
    (EGL_MATCH_NATIVE_PIXMAP, Ignored, EGL_NONE),
    (EGL_MAX_PBUFFER_HEIGHT, Ignored, 0),
    (EGL_MAX_PBUFFER_PIXELS, Ignored, 0),
    (EGL_MAX_PBUFFER_WIDTH, Ignored, 0),
    (EGL_MAX_SWAP_INTERVAL, Exact, DONT_CARE),
    (EGL_MIN_SWAP_INTERVAL, Exact, DONT_CARE),
    (EGL_NATIVE_RENDERABLE, Exact, DONT_CARE),
    (EGL_NATIVE_VISUAL_ID, Ignored, 0),
    (EGL_NATIVE_VISUAL_TYPE, Exact, DONT_CARE),
    (EGL_RED_SIZE, AtLeast, 0),
    (EGL_RENDERABLE_TYPE, Mask, EGL_OPENGL_ES_BIT),
    (EGL_SAMPLE_BUFFERS, AtLeast, 0),
    (EGL_SAMPLES, AtLeast, 0),
    (EGL_STENCIL_SIZE, AtLeast, 0),
    (EGL_SURFACE_TYPE, Mask, EGL_WINDOW_BIT),
    (EGL_TRANSPARENT_BLUE_VALUE, Ignored, 0),
    (EGL_TRANSPARENT_GREEN_VALUE, Ignored, 0),
    (EGL_TRANSPARENT_RED_VALUE, Ignored, 0),
    (EGL_TRANSPARENT_TYPE, Exact, EGL_NONE),
];

/// A kind of window.
#[derive(Clone, Copy)]
pub(super) enum Windows {
    X11(Visual),
    Wayland,
}

impl Windows {
    fn red_bits(self) -> i32 {
        if let Self::X11(visual) = self { visual.red_bits() } else { 8 }
    }
}

pub(super) struct Config {
    handle: Handle,
    pub display: Handle,
    pub id: i32,
    pub buffers: config::Config,
    /// `None` on a display with no windows.
    pub windows: Option<Windows>,
}

/// Whether the colours suit neither most programs nor the screen. The caveat keeps them from sorting first.
fn is_slow(buffers: config::Config, windows: Option<Windows>) -> bool {
    buffers.color != Color::Rgb8 && windows.is_none_or(|windows| windows.red_bits() != buffers.bits(Channel::Red))
}

impl Config {
    /// Every set of buffers on the first visual, then those with eight bits of alpha on visuals that composite with it.
    pub fn make_all(display: Handle, kinds: &[Windows]) -> Vec<Arc<Self>> {
        let sets = |color| config::Config::all(color).filter(|buffers| !buffers.ancillary.accum);
        // Ties go to the lower number, so this order is Mesa's.
        let colors = [Color::Rgb10, Color::Rgb8, Color::Rgb565, Color::HalfFloat];
        let all = colors.into_iter().flat_map(sets).map(|buffers| (buffers, kinds.first().copied()));
        let (slow, opaque): (Vec<_>, Vec<_>) = all.partition(|&(buffers, windows)| is_slow(buffers, windows));
        let with_alpha =
            |&kind| sets(Color::Rgb8).filter(|buffers| buffers.alpha).map(move |buffers| (buffers, Some(kind)));
        let composites = |kind: &&Windows| matches!(kind, Windows::X11(visual) if visual.has_alpha());
        let translucent = kinds.iter().skip(1).filter(composites).flat_map(with_alpha);
        let make = |((buffers, windows), id)| {
            handles::insert(display, |handle| Self { handle, display, id, buffers, windows })
        };
        opaque.into_iter().chain(translucent).chain(slow).zip(1..).map(make).collect()
    }

    pub fn visual(&self) -> Option<Visual> {
        if let Windows::X11(visual) = self.windows? { Some(visual) } else { None }
    }

    pub fn attribute(&self, name: i32) -> Option<i32> {
        let buffers = self.buffers;
        Some(match name {
            EGL_CONFIG_ID => self.id,
            EGL_RED_SIZE | EGL_BLUE_SIZE => buffers.bits(Channel::Red),
            EGL_GREEN_SIZE => buffers.bits(Channel::Green),
            EGL_ALPHA_SIZE => buffers.bits(Channel::Alpha),
            EGL_BUFFER_SIZE => buffers.color_bits(),
            EGL_DEPTH_SIZE => buffers.bits(Channel::Depth),
            EGL_STENCIL_SIZE => buffers.bits(Channel::Stencil),
            EGL_SAMPLES => buffers.multisamples(),
            EGL_SAMPLE_BUFFERS => (buffers.samples > 1).into(),
            EGL_BIND_TO_TEXTURE_RGB => (buffers.samples == 1 && !buffers.alpha).into(),
            EGL_BIND_TO_TEXTURE_RGBA => (buffers.samples == 1).into(),
            EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
            EGL_COLOR_COMPONENT_TYPE_EXT if buffers.color == Color::HalfFloat => EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT,
            EGL_COLOR_COMPONENT_TYPE_EXT => EGL_COLOR_COMPONENT_TYPE_FIXED_EXT,
            EGL_CONFIG_CAVEAT if is_slow(buffers, self.windows) => EGL_SLOW_CONFIG,
            EGL_CONFIG_CAVEAT | EGL_TRANSPARENT_TYPE => EGL_NONE,
            EGL_RENDERABLE_TYPE | EGL_CONFORMANT => {
                EGL_OPENGL_BIT | EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT
            }
            EGL_SURFACE_TYPE => {
                let native = EGL_WINDOW_BIT | self.visual().map_or(0, |_| EGL_PIXMAP_BIT);
                EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT | self.windows.map_or(0, |_| native)
            }
            EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => MAX_SIZE as i32,
            EGL_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as i32,
            EGL_MAX_SWAP_INTERVAL => 1,
            EGL_NATIVE_RENDERABLE => self.visual().is_some().into(),
            EGL_NATIVE_VISUAL_ID => self.visual().map_or(0, |visual| visual.id as i32),
            EGL_NATIVE_VISUAL_TYPE => self.visual().map_or(EGL_NONE, |_| TRUE_COLOR),
            EGL_ALPHA_MASK_SIZE | EGL_LEVEL | EGL_LUMINANCE_SIZE | EGL_MIN_SWAP_INTERVAL => 0,
            EGL_TRANSPARENT_RED_VALUE | EGL_TRANSPARENT_GREEN_VALUE | EGL_TRANSPARENT_BLUE_VALUE => 0,
            _ => return None,
        })
    }

    /// The specification's sort order, without the attributes that all configs share.
    fn rank(&self, criteria: &Criteria) -> impl Ord + use<> {
        let get = |name| self.attribute(name).unwrap_or(0);
        let color = criteria.requested_bits([EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE], get);
        (
            [EGL_CONFIG_CAVEAT, EGL_COLOR_COMPONENT_TYPE_EXT].map(get),
            Reverse(color),
            [EGL_BUFFER_SIZE, EGL_SAMPLES, EGL_DEPTH_SIZE, EGL_STENCIL_SIZE, EGL_CONFIG_ID].map(get),
        )
    }
}

fn is_valid_criterion(&(name, value): &(i32, i32)) -> bool {
    match name {
        EGL_LEVEL | EGL_MATCH_NATIVE_PIXMAP => value != DONT_CARE,
        _ if value == DONT_CARE => true,
        EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA | EGL_NATIVE_RENDERABLE => matches!(value, 0 | 1),
        EGL_COLOR_BUFFER_TYPE => matches!(value, EGL_RGB_BUFFER | EGL_LUMINANCE_BUFFER),
        EGL_COLOR_COMPONENT_TYPE_EXT => {
            matches!(value, EGL_COLOR_COMPONENT_TYPE_FIXED_EXT | EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT)
        }
        EGL_CONFIG_CAVEAT => matches!(value, EGL_NONE | EGL_SLOW_CONFIG | EGL_NON_CONFORMANT_CONFIG),
        EGL_TRANSPARENT_TYPE => matches!(value, EGL_NONE | EGL_TRANSPARENT_RGB),
        _ => RULES.iter().any(|rule| rule.0 == name && (value >= 0 || matches!(rule.1, Ignored))),
    }
}

impl Display {
    pub(super) fn config(&self, handle: Handle) -> Result<Arc<Config>> {
        self.object(handle, EGL_BAD_CONFIG)
    }

    pub fn all_configs(&self) -> Vec<Handle> {
        self.configs().iter().map(|config| config.handle).collect()
    }

    pub fn choose_configs(&self, attributes: impl Attributes) -> Result<Vec<Handle>> {
        let attributes: Vec<_> = attributes.collect();
        attributes.iter().all(is_valid_criterion).then_some(()).ok_or(NO_SUCH_ATTRIBUTE)?;
        let mut criteria = Criteria::new(RULES, &attributes);
        let mut configs = self.configs();
        let has_windows = configs.iter().any(|config| config.windows.is_some());
        // With no windows the default surface type could match nothing, which no program means.
        if !has_windows && attributes.iter().all(|&(name, _)| name != EGL_SURFACE_TYPE) {
            criteria.set(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT);
        }
        if !has_windows || criteria.wanted(EGL_SURFACE_TYPE) & EGL_WINDOW_BIT == 0 {
            criteria.set(EGL_NATIVE_VISUAL_TYPE, DONT_CARE);
        }
        let pixmap = criteria.wanted(EGL_MATCH_NATIVE_PIXMAP);
        if pixmap != EGL_NONE && criteria.wanted(EGL_CONFIG_ID) == DONT_CARE {
            let depth = match self.presenter(NativeKind::Pixmap, pixmap as u32 as _) {
                Ok(presenter) => presenter.visual.depth,
                Err(Error(EGL_BAD_MATCH, _)) => return Ok(Vec::new()),
                Err(error) => return Err(error),
            };
            configs.retain(|config| config.visual().is_some_and(|visual| visual.depth == depth));
        }
        configs.retain(|config| criteria.accepts(EGL_CONFIG_ID, |name| config.attribute(name).unwrap_or(0)));
        configs.sort_by_cached_key(|config| config.rank(&criteria));
        Ok(configs.iter().map(|config| config.handle).collect())
    }

    pub fn config_attribute(&self, config: Handle, name: i32) -> Result<i32> {
        self.config(config)?.attribute(name).ok_or(NO_SUCH_ATTRIBUTE)
    }
}
