//! FBConfigs, and the visuals that stand for them.
//!
//! Each config gets a visual of its own while the screen has enough. A server without GLX has only one or two, so
//! there a visual stands for the config that it was last handed out for.

use super::{Attributes, Code, Display, Result, enums::*};
use crate::pixel::Channel;
use crate::sys::handles::{self, Handle};
use crate::winsys::choose::{Criteria, DONT_CARE, Match::*, Rule};
use crate::winsys::config::{self, Color, MAX_SIZE};
use crate::winsys::x11::{self, Connection, Pixels, Visual, XID, XVisualInfo};
use parking_lot::Mutex;
use std::cmp::Reverse;
use std::sync::Arc;

/// The attributes of `glXChooseVisual` that no value follows.
pub const VISUAL_FLAGS: [i32; 4] = [GLX_USE_GL, GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO];

/// No call tells when the program frees an `XVisualInfo`, so only this many of the latest are remembered.
const VISUALS_RECALLED: usize = 1024;

const COLOR_SIZES: [i32; 4] = [GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE, GLX_ALPHA_SIZE];
const ACCUM_SIZES: [i32; 4] = [GLX_ACCUM_RED_SIZE, GLX_ACCUM_GREEN_SIZE, GLX_ACCUM_BLUE_SIZE, GLX_ACCUM_ALPHA_SIZE];

const RULES: &[Rule] = &[
    (GLX_ACCUM_ALPHA_SIZE, AtLeast, 0),
    (GLX_ACCUM_BLUE_SIZE, AtLeast, 0),
    (GLX_ACCUM_GREEN_SIZE, AtLeast, 0),
    (GLX_ACCUM_RED_SIZE, AtLeast, 0),
    (GLX_ALPHA_SIZE, AtLeast, 0),
    (GLX_AUX_BUFFERS, AtLeast, 0),
    (GLX_BIND_TO_MIPMAP_TEXTURE_EXT, Exact, DONT_CARE),
    (GLX_BIND_TO_TEXTURE_RGB_EXT, Exact, DONT_CARE),
    (GLX_BIND_TO_TEXTURE_RGBA_EXT, Exact, DONT_CARE),
    (GLX_BIND_TO_TEXTURE_TARGETS_EXT, Mask, DONT_CARE),
    (GLX_BLUE_SIZE, AtLeast, 0),
    (GLX_BUFFER_SIZE, AtLeast, 0),
    (GLX_CONFIG_CAVEAT, Exact, DONT_CARE),
    (GLX_DEPTH_SIZE, AtLeast, 0),
    (GLX_DOUBLEBUFFER, Exact, DONT_CARE),
    (GLX_DRAWABLE_TYPE, Mask, GLX_WINDOW_BIT),
    (GLX_FBCONFIG_ID, Exact, DONT_CARE),
    (GLX_FLOAT_COMPONENTS_NV, Exact, DONT_CARE),
    (GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, Exact, DONT_CARE),
    (GLX_GREEN_SIZE, AtLeast, 0),
    (GLX_LEVEL, Exact, 0),
    (GLX_MAX_PBUFFER_HEIGHT, Ignored, 0),
    (GLX_MAX_PBUFFER_PIXELS, Ignored, 0),
    (GLX_MAX_PBUFFER_WIDTH, Ignored, 0),
    (GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX, Ignored, 0),
    (GLX_OPTIMAL_PBUFFER_WIDTH_SGIX, Ignored, 0),
    (GLX_RED_SIZE, AtLeast, 0),
    (GLX_RENDER_TYPE, Mask, GLX_RGBA_BIT),
    (GLX_RGBA, Ignored, 0),
    (GLX_SAMPLE_BUFFERS, AtLeast, 0),
    (GLX_SAMPLES, AtLeast, 0),
    (GLX_SCREEN, Ignored, 0),
    (GLX_STENCIL_SIZE, AtLeast, 0),
    (GLX_STEREO, Exact, 0),
    (GLX_TRANSPARENT_ALPHA_VALUE, Ignored, 0),
    (GLX_TRANSPARENT_BLUE_VALUE, Ignored, 0),
    (GLX_TRANSPARENT_GREEN_VALUE, Ignored, 0),
    (GLX_TRANSPARENT_INDEX_VALUE, Ignored, 0),
    (GLX_TRANSPARENT_RED_VALUE, Ignored, 0),
    (GLX_TRANSPARENT_TYPE, Exact, GLX_NONE),
    (GLX_USE_GL, Ignored, 0),
    (GLX_VISUAL_ID, Ignored, 0),
    (GLX_X_RENDERABLE, Exact, DONT_CARE),
    (GLX_X_VISUAL_TYPE, Exact, DONT_CARE),
];

pub(in crate::winsys) struct Config {
    handle: Handle,
    pub id: i32,
    pub buffers: config::Config,
    pub double_buffered: bool,
    pub srgb: bool,
    pub visual: Visual,
}

impl Config {
    pub fn get(handle: Handle) -> Result<Arc<Self>> {
        handles::get(handle).ok_or(Code::GLX_BAD_FB_CONFIG.because("there is no such config"))
    }

    pub fn pixels(&self) -> Pixels {
        if self.buffers.color == Color::Index { Pixels::Indices } else { Pixels::Colors }
    }

    /// False for colour indices on a screen that has no visual for them. `visual` then only names the screen.
    pub fn is_shown(&self) -> bool {
        self.pixels() == self.visual.pixels()
    }

    pub fn render_type(&self) -> i32 {
        if self.pixels() == Pixels::Indices { GLX_COLOR_INDEX_TYPE } else { GLX_RGBA_TYPE }
    }

    fn attribute(&self, name: i32) -> Option<i32> {
        let (buffers, has_colors) = (self.buffers, self.pixels() == Pixels::Colors);
        Some(match name {
            GLX_VISUAL_ID | GLX_X_RENDERABLE if !self.is_shown() => 0,
            GLX_DRAWABLE_TYPE if !self.is_shown() => GLX_PBUFFER_BIT,
            GLX_X_VISUAL_TYPE if !self.is_shown() => GLX_NONE,
            GLX_FBCONFIG_ID => self.id,
            GLX_VISUAL_ID => self.visual.id as i32,
            GLX_SCREEN => self.visual.screen,
            GLX_DOUBLEBUFFER => self.double_buffered.into(),
            GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => self.srgb.into(),
            GLX_RED_SIZE | GLX_GREEN_SIZE | GLX_BLUE_SIZE => buffers.bits(Channel::Red),
            GLX_ALPHA_SIZE => buffers.bits(Channel::Alpha),
            GLX_BUFFER_SIZE => buffers.color_bits(),
            GLX_DEPTH_SIZE => buffers.bits(Channel::Depth),
            GLX_STENCIL_SIZE => buffers.bits(Channel::Stencil),
            GLX_ACCUM_RED_SIZE | GLX_ACCUM_GREEN_SIZE | GLX_ACCUM_BLUE_SIZE => buffers.accum_bits(Channel::Red),
            GLX_ACCUM_ALPHA_SIZE => buffers.accum_bits(Channel::Alpha),
            GLX_SAMPLES => buffers.multisamples(),
            GLX_SAMPLE_BUFFERS => (buffers.samples > 1).into(),
            GLX_USE_GL | GLX_X_RENDERABLE => 1,
            GLX_RGBA => has_colors.into(),
            GLX_RENDER_TYPE if has_colors => GLX_RGBA_BIT,
            GLX_RENDER_TYPE => GLX_COLOR_INDEX_BIT,
            GLX_DRAWABLE_TYPE => GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT,
            GLX_X_VISUAL_TYPE => GLX_TRUE_COLOR + self.visual.class,
            GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
            GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => MAX_SIZE as i32,
            GLX_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as i32,
            _ => return RULES.iter().any(|rule| rule.0 == name).then_some(0),
        })
    }

    /// The specification's sort order, without the attributes that all configs share.
    fn rank(&self, criteria: &Criteria) -> impl Ord + use<> {
        let get = |name| self.attribute(name).unwrap_or(0);
        // No depth comes first where none was asked for, and 32 bits, which cannot go with stencil, come last.
        let depth = get(GLX_DEPTH_SIZE);
        let is_unwanted = (depth > 0 && criteria.wanted(GLX_DEPTH_SIZE) <= 0, depth > 24);
        (
            Reverse(criteria.requested_bits(COLOR_SIZES, get)),
            [GLX_BUFFER_SIZE, GLX_DOUBLEBUFFER, GLX_SAMPLES].map(get),
            (is_unwanted, Reverse(depth)),
            get(GLX_STENCIL_SIZE),
            Reverse(criteria.requested_bits(ACCUM_SIZES, get)),
            (self.srgb, self.buffers.ancillary.accum, self.id),
        )
    }
}

/// An error code of `glXGetFBConfigAttrib` and `glXGetConfig`, which raise no X errors.
type Answer = std::result::Result<i32, i32>;

pub fn config_attribute(config: Handle, name: i32) -> Answer {
    Config::get(config).ok().and_then(|config| config.attribute(name)).ok_or(GLX_BAD_ATTRIBUTE)
}

pub(super) struct Screen {
    configs: Vec<Arc<Config>>,
    /// The configs whose visuals were handed out, the latest last, each with the address of its `XVisualInfo`.
    handed_out: Mutex<Vec<(Arc<Config>, usize)>>,
}

impl Screen {
    pub fn new(connection: &Connection, number: i32) -> Self {
        let groups = x11::visuals_by_depth(connection, number);
        let mut configs = Vec::new();
        let mut add = |(buffers, double_buffered, srgb), visual| {
            let id = (number << 12) + configs.len() as i32 + 1;
            let make = |handle| Config { handle, id, buffers, double_buffered, srgb, visual };
            configs.push(handles::insert(connection.handle, make));
        };
        for (index, group) in groups.iter().enumerate() {
            let sets =
                config::Config::all(Color::Rgb8).filter(|buffers| index == 0 || buffers.alpha || !group[0].has_alpha());
            let linear = sets.flat_map(|buffers| [(buffers, true, false), (buffers, false, false)]);
            let srgb = linear.clone().filter(|kind| !kind.0.ancillary.accum).map(|kind| (kind.0, kind.1, true));
            let kinds: Vec<_> = linear.chain(srgb).collect();
            // Every kind has a visual, and every visual a config.
            let pairs = kinds.iter().cycle().zip(group.iter().cycle()).take(kinds.len().max(group.len()));
            pairs.for_each(|(&kind, &visual)| add(kind, visual));
        }
        let mut for_indices = Vec::from_iter(x11::index_visuals(connection, number));
        if for_indices.is_empty() {
            for_indices.extend(groups.first().map(|group| group[0]));
        }
        for visual in for_indices {
            let sets = config::Config::all(Color::Index).filter(|set| set.samples == 1 && !set.ancillary.accum);
            sets.flat_map(|set| [(set, true, false), (set, false, false)]).for_each(|kind| add(kind, visual));
        }
        Self { configs, handed_out: Mutex::default() }
    }

    /// The config that a visual stands for. `address` is that of the program's `XVisualInfo`, or zero.
    pub fn config_of(&self, visual: XID, address: usize) -> Option<Arc<Config>> {
        let handed_out = self.handed_out.lock();
        let mut latest_first = handed_out.iter().rev().filter(|(config, _)| config.visual.id == visual);
        let recalled = latest_first.clone().find(|row| row.1 == address).or(latest_first.next()).map(|row| &row.0);
        let assigned = || self.configs.iter().find(|config| config.visual.id == visual);
        recalled.or_else(assigned).cloned()
    }
}

impl Display {
    pub fn all_configs(&self, screen: i32) -> Vec<Handle> {
        self.screen(screen).iter().flat_map(|screen| &screen.configs).map(|config| config.handle).collect()
    }

    /// Empty also for a bad screen.
    pub fn choose_configs(&self, screen: i32, attributes: &Attributes) -> Vec<Handle> {
        let Some(screen) = self.screen(screen) else { return Vec::new() };
        let mut criteria = Criteria::new(RULES, attributes);
        if criteria.wanted(GLX_DRAWABLE_TYPE) & GLX_WINDOW_BIT == 0 {
            criteria.set(GLX_X_VISUAL_TYPE, DONT_CARE);
        }
        let mut configs: Vec<_> = screen.configs.iter().collect();
        configs.retain(|config| criteria.accepts(GLX_FBCONFIG_ID, |name| config.attribute(name).unwrap_or(0)));
        configs.sort_by_cached_key(|config| config.rank(&criteria));
        configs.iter().map(|config| config.handle).collect()
    }

    pub fn choose_visual(&self, screen: i32, attributes: &Attributes) -> Option<*mut XVisualInfo> {
        let attributes = [&[(GLX_DOUBLEBUFFER, 0)], attributes, &[(GLX_FBCONFIG_ID, DONT_CARE)]].concat();
        let best = |kind| {
            self.choose_configs(screen, &[&[(GLX_RENDER_TYPE, kind)], &attributes[..]].concat()).first().copied()
        };
        let indexed = attributes.iter().all(|&(name, _)| name != GLX_RGBA).then(|| best(GLX_COLOR_INDEX_BIT));
        self.visual_of(indexed.flatten().or_else(|| best(GLX_RGBA_BIT))?)
    }

    /// The result is the program's to free.
    pub fn visual_of(&self, config: Handle) -> Option<*mut XVisualInfo> {
        let config = Config::get(config).ok().filter(|config| config.is_shown())?;
        let info = config.visual.info(&self.connection);
        let mut handed_out = self.screen(config.visual.screen)?.handed_out.lock();
        handed_out.retain(|(earlier, address)| (earlier.id, *address) != (config.id, info.addr()));
        if handed_out.len() == VISUALS_RECALLED {
            handed_out.remove(0);
        }
        handed_out.push((config, info.addr()));
        Some(info)
    }

    pub fn config_of(&self, info: Option<&XVisualInfo>) -> Result<Handle> {
        let find =
            |info: &XVisualInfo| self.screen(info.screen)?.config_of(info.visualid, std::ptr::from_ref(info).addr());
        let config = info.and_then(find).ok_or(Code::BAD_VALUE.because("the visual does not support OpenGL"))?;
        Ok(config.handle)
    }

    pub fn visual_attribute(&self, info: Option<&XVisualInfo>, name: i32) -> Answer {
        let info = info.ok_or(GLX_BAD_VISUAL)?;
        self.screen(info.screen).ok_or(GLX_BAD_SCREEN)?;
        match (self.config_of(Some(info)), name) {
            (Ok(_), GLX_VISUAL_ID) => Ok(info.visualid as i32),
            (Ok(config), _) => config_attribute(config, name),
            (Err(_), GLX_USE_GL) => Ok(0),
            (Err(_), _) => Err(GLX_BAD_VISUAL),
        }
    }
}
