//! Feedback: primitives as they would reach the rasteriser.

use super::{RenderMode, Results};
use crate::gl::prelude::*;
use crate::render::{CapturedPrimitive, DrawState, Geometry, Renderer, Varying};
use crate::sys::room::Fallible;

pub const VARYINGS: [Varying; 2] = [Varying::Color(0), Varying::TexCoord(0)];

/// What is reported of each vertex.
#[derive(Debug, Clone, Copy, Default)]
pub enum Layout {
    #[default]
    Xy,
    Xyz,
    XyzColor,
    XyzColorTexture,
    XyzwColorTexture,
}

gl_enum!(Layout, "feedback type" {
    GL_2D => Xy,
    GL_3D => Xyz,
    GL_3D_COLOR => XyzColor,
    GL_3D_COLOR_TEXTURE => XyzColorTexture,
    GL_4D_COLOR_TEXTURE => XyzwColorTexture,
});

#[derive(Default)]
pub struct Feedback {
    pub(super) results: Results<f32>,
    pub layout: Layout,
    /// Whether a colour is one index, and not four components.
    pub is_indexed: bool,
}

impl Feedback {
    pub fn token(&mut self, token: GLenum) {
        self.results.extend(&[token as f32]);
    }

    pub fn vertex(&mut self, window: [f32; 4], varyings: &[[f32; 4]]) {
        let (coordinates, varying_count) = match self.layout {
            Layout::Xy => (2, 0),
            Layout::Xyz => (3, 0),
            Layout::XyzColor => (3, 1),
            Layout::XyzColorTexture => (3, 2),
            Layout::XyzwColorTexture => (4, 2),
        };
        self.results.extend(&window[..coordinates]);
        for (varying, len) in varyings[..varying_count].iter().zip([if self.is_indexed { 1 } else { 4 }, 4]) {
            self.results.extend(&varying[..len]);
        }
    }

    pub fn capture(&mut self, renderer: &mut Renderer, state: &DrawState, geometry: &Geometry) -> Fallible {
        renderer.capture(state, geometry, &VARYINGS, &mut |primitive: &CapturedPrimitive| {
            match primitive.vertices.len() {
                1 => self.token(GL_POINT_TOKEN),
                2 => self.token(if primitive.starts_line { GL_LINE_RESET_TOKEN } else { GL_LINE_TOKEN }),
                corners => self.results.extend(&[GL_POLYGON_TOKEN as f32, corners as f32]),
            }
            primitive.vertices.iter().for_each(|vertex| self.vertex(vertex.window, vertex.varyings));
        })
    }
}

impl Context {
    #[doc(alias = "glFeedbackBuffer")]
    pub fn feedback_buffer(&mut self, capacity: usize, layout: Layout, array: Out<f32>) -> Result {
        require(self.render_mode.mode != RenderMode::Feedback, invalid_operation("feedback is in progress"))?;
        let is_indexed = self.is_in_index_mode();
        self.render_mode.feedback = Feedback { results: Results::new(array, capacity)?, layout, is_indexed };
        Ok(())
    }

    #[doc(alias = "glPassThrough")]
    pub fn pass_through(&mut self, marker: f32) -> Result {
        if self.render_mode.mode == RenderMode::Feedback {
            self.render_mode.feedback.results.extend(&[GL_PASS_THROUGH_TOKEN as f32, marker]);
        }
        Ok(())
    }
}
