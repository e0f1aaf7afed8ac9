//! Selection and feedback: the modes in which primitives are reported to the program instead of being drawn.

mod feedback;
mod selection;

use super::prelude::*;
use crate::render::{DrawState, Geometry, Renderer, Varying};
use crate::sys::room::Fallible;
use bytemuck::Pod;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum RenderMode {
    #[default]
    Render,
    Select,
    Feedback,
}

gl_enum!(RenderMode, "render mode" { GL_RENDER => Render, GL_SELECT => Select, GL_FEEDBACK => Feedback });

/// The program's array for the results of a mode.
struct Results<T> {
    /// `None` until the program gives one.
    array: Option<Out<T>>,
    capacity: usize,
    /// With the values that did not fit.
    len: usize,
}

impl<T> Default for Results<T> {
    fn default() -> Self {
        Self { array: None, capacity: 0, len: 0 }
    }
}

impl<T: Pod> Results<T> {
    fn new(array: Out<T>, capacity: usize) -> Result<Self> {
        array.span(capacity)?;
        Ok(Self { array: Some(array), capacity, len: 0 })
    }

    fn extend(&mut self, values: &[T]) {
        for &value in values {
            if let Some(array) = self.array.filter(|_| self.len < self.capacity) {
                array.set(self.len, value);
            }
            self.len += 1;
        }
    }

    /// Starts afresh, and returns how many values there were, unless they did not fit.
    fn rewind(&mut self) -> Option<usize> {
        Some(std::mem::take(&mut self.len)).filter(|&len| len <= self.capacity)
    }

    fn address(&self) -> usize {
        self.array.map_or(0, Out::address)
    }
}

#[derive(Default)]
pub struct RenderModeState {
    mode: RenderMode,
    selection: selection::Selection,
    feedback: feedback::Feedback,
    /// Whether conditional rendering drops all drawing.
    pub condition_failed: bool,
}

impl RenderModeState {
    /// The answers of `glGetPointerv`.
    pub fn pointer(&self, name: GLenum) -> Option<usize> {
        match name {
            GL_SELECTION_BUFFER_POINTER => Some(self.selection.results.address()),
            GL_FEEDBACK_BUFFER_POINTER => Some(self.feedback.results.address()),
            _ => None,
        }
    }
}

/// Where primitives go.
pub struct Output<'a> {
    pub renderer: &'a mut Renderer,
    pub render_mode: &'a mut RenderModeState,
}

impl Output<'_> {
    #[inline]
    pub fn draw(&mut self, state: &DrawState, geometry: &Geometry) -> Fallible {
        match self.render_mode.mode {
            _ if self.render_mode.condition_failed => Ok(()),
            RenderMode::Render => self.renderer.draw(state, geometry),
            RenderMode::Select => self.render_mode.selection.capture(self.renderer, state, geometry),
            RenderMode::Feedback => self.render_mode.feedback.capture(self.renderer, state, geometry),
        }
    }
}

impl Context {
    #[doc(alias = "glRenderMode")]
    pub fn set_render_mode(&mut self, next: RenderMode) -> Result<i32> {
        let RenderModeState { mode, selection, feedback, .. } = &mut self.render_mode;
        let has_array = match next {
            RenderMode::Render => true,
            RenderMode::Select => selection.results.array.is_some(),
            RenderMode::Feedback => feedback.results.array.is_some(),
        };
        require(has_array, invalid_operation("the mode has no buffer for its results"))?;
        let count = match std::mem::replace(mode, next) {
            RenderMode::Render => Some(0),
            RenderMode::Select => selection.finish(),
            RenderMode::Feedback => feedback.results.rewind(),
        };
        Ok(count.map_or(-1, |count| count as i32))
    }

    /// Whether clears and pixel rectangles reach the framebuffer.
    #[inline]
    pub(super) fn changes_pixels(&self) -> bool {
        let RenderModeState { mode, condition_failed, .. } = self.render_mode;
        mode == RenderMode::Render && !condition_failed && !self.enables.has(Cap::RasterizerDiscard)
    }

    /// Call when the raster position has been set: a valid one is a hit.
    pub(super) fn select_raster_position(&mut self) {
        if self.render_mode.mode == RenderMode::Select && self.pixels.raster.is_valid {
            self.render_mode.selection.hit(self.pixels.raster.window[2]);
        }
    }

    /// Call for each bitmap or pixel rectangle, with its feedback token. Returns whether it is to be drawn.
    pub(super) fn admit_pixels(&mut self, token: GLenum) -> bool {
        let raster = &self.pixels.raster;
        if self.render_mode.mode == RenderMode::Feedback && raster.is_valid {
            let all = raster.varyings();
            let value = |wanted: Varying| all.iter().find(|pair| pair.0 == wanted).map_or([0.0; 4], |pair| pair.1);
            self.render_mode.feedback.token(token);
            self.render_mode.feedback.vertex(raster.window, &feedback::VARYINGS.map(value));
        }
        self.changes_pixels()
    }
}

state_table! {
    fn render_mode_state(gl) {
        GL_RENDER_MODE => gl.render_mode.mode,
        GL_SELECTION_BUFFER_SIZE => gl.render_mode.selection.results.capacity,
        GL_NAME_STACK_DEPTH => gl.render_mode.selection.names.len(),
        GL_MAX_NAME_STACK_DEPTH => selection::MAX_NAMES,
        GL_FEEDBACK_BUFFER_SIZE => gl.render_mode.feedback.results.capacity,
        GL_FEEDBACK_BUFFER_TYPE => gl.render_mode.feedback.layout,
    }
}
