//! Framebuffers: the window's and the objects, their completeness, clearing and blitting.
//!
//! Commands never walk a framebuffer's attachments. They use its [`View`], which is rebuilt only after something in
//! the share group was attached or redefined.

mod accum;
mod attach;
mod attachment_query;
mod blit;
mod clear;
mod drawable;
mod invalidate;
mod named;
mod object;
mod parameter;
mod read;
mod renderbuffer;
mod samples;
mod select;
mod state;
mod view;

pub use clear::ClearValues;
pub use object::Framebuffer;
pub use renderbuffer::Renderbuffer;

use super::formats::{Aspect, MAX_SAMPLES};
use super::pixels::ReadSource;
use super::prelude::*;
use crate::pixel::{Numeric, Plane};
use crate::render::{MAX_COLOR_TARGETS, Target};
use drawable::Window;
use select::Selection;
use view::View;

pub const MAX_COLOR_ATTACHMENTS: usize = MAX_COLOR_TARGETS;
pub const MAX_RENDERBUFFER_SIZE: usize = 16384;

const NO_WINDOW_BUFFER: Error = invalid_enum("the window has no such buffer");

/// One of the two framebuffer bindings.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Draw,
    Read,
}

#[derive(Default)]
struct Binding {
    /// `None` binds the window.
    object: Option<Object<Framebuffer>>,
    window: Option<Window>,
    view: View,
}

#[derive(Default)]
pub struct FramebufferState {
    /// Indexed by [`Side`].
    bindings: [Binding; 2],
    /// `None` until the context first gets a drawable.
    window_selection: Option<Selection>,
    /// Whether the front buffer was drawn into since it was last shown.
    front_is_dirty: bool,
    /// Whether the window's size is to be asked for when it is next bound for drawing.
    size_is_in_doubt: bool,
    /// Whether it is to be asked for before the window is next drawn into.
    size_is_open: bool,
    renderbuffer: Option<Object<Renderbuffer>>,
    /// Where multisampled windows are resolved for reading.
    resolved: Option<Plane>,
    pub clear: ClearValues,
}

impl FramebufferState {
    fn binding(&self, side: Side) -> &Binding {
        &self.bindings[side as usize]
    }

    /// The images to draw into, as of the last [`Context::validate_draw_target`].
    #[inline]
    pub fn target(&self) -> &Target {
        &self.binding(Side::Draw).view.target
    }

    /// Whether [`Self::target`] holds colour indices.
    #[inline]
    pub fn is_indexed(&self) -> bool {
        self.binding(Side::Draw).view.is_indexed
    }

    /// Whether no colour image of [`Self::target`] holds floats.
    #[inline]
    pub fn is_fixed_point(&self) -> bool {
        !self.draws(Numeric::Float)
    }

    /// Whether a colour image of [`Self::target`] holds such numbers.
    #[inline]
    pub fn draws(&self, numeric: Numeric) -> bool {
        self.numerics() >> numeric as u32 & 1 != 0
    }

    /// A bit for each answer of [`Self::draws`].
    #[inline]
    pub fn numerics(&self) -> u32 {
        self.binding(Side::Draw).view.numerics
    }

    fn drop_views(&mut self) {
        self.bindings.iter_mut().for_each(|binding| binding.view = View::default());
    }
}

impl Context {
    /// Comes before anything is drawn into [`FramebufferState::target`].
    #[inline]
    pub(super) fn validate_draw_target(&mut self) -> Result {
        if self.framebuffer.size_is_open {
            self.settle_window_size();
        }
        let draws_front = self.complete_view(Side::Draw)?.draws_front;
        self.framebuffer.front_is_dirty |= draws_front;
        Ok(())
    }

    /// Brings [`FramebufferState::target`] up to date, complete or not.
    pub(super) fn update_draw_target(&mut self) {
        self.view(Side::Draw);
    }

    /// Whether vertices and fragments have colour indices. It brings the target up to date, complete or not.
    pub(super) fn is_in_index_mode(&mut self) -> bool {
        self.view(Side::Draw).is_indexed
    }

    /// The part of the validated target that the scissor test lets through.
    pub(super) fn writable_area(&self) -> Rect {
        let bounds = self.framebuffer.target().bounds();
        self.scissor_box().map_or(bounds, |scissor| scissor.intersect(bounds))
    }
}
