//! A context, and the objects that it shares with others.

use super::error::ErrorCode;
use super::prelude::*;
use super::tracked::Tracked;
use super::{
    ContextDescription, draw, fixed, fragment, framebuffer, imaging, pixels, query, query_objects, texture, vertex,
};
use super::{evaluator, list, program, render_mode};
use crate::render::Renderer;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// The name spaces that sharing contexts have in common.
#[derive(Default)]
pub struct ShareGroup {
    pub(super) textures: Names<texture::Texture>,
    pub(super) samplers: Names<texture::SamplerState>,
    pub(super) renderbuffers: Names<framebuffer::Renderbuffer>,
    pub(super) framebuffers: Names<framebuffer::Framebuffer>,
    pub(super) buffers: Names<vertex::Buffer>,
    pub(super) lists: list::Lists,
    pub(super) glsl: program::ProgramNames,
    pub(super) syncs: Names<super::sync::Fence>,
    image_generation: AtomicU64,
}

impl ShareGroup {
    /// Call after anything that could give a framebuffer object other images.
    pub(super) fn images_changed(&self) {
        self.image_generation.fetch_add(1, Ordering::Release);
    }

    /// Stays the same until [`Self::images_changed`].
    #[inline]
    pub(super) fn image_generation(&self) -> u64 {
        self.image_generation.load(Ordering::Acquire)
    }
}

pub struct Context {
    pub(super) description: ContextDescription,
    /// `description.kind()`, which every call checks.
    pub(super) kind: Apis,
    pub(super) error: Option<ErrorCode>,
    pub(super) shared: Arc<ShareGroup>,
    pub(super) renderer: Renderer,
    pub(super) derived: draw::Derived,
    pub(super) enables: Tracked<query::Enables>,
    pub(super) lists: list::ListState,
    pub(super) evaluator: evaluator::EvaluatorState,
    pub(super) render_mode: render_mode::RenderModeState,
    pub(super) debug: super::debug::DebugState,
    pub(super) hints: query::Hints,
    pub(super) vertex: vertex::VertexState,
    pub(super) program: program::ProgramState,
    pub(super) feedback: program::FeedbackState,
    pub(super) fixed: fixed::FixedState,
    pub(super) texture: texture::TextureState,
    pub(super) fragment: Tracked<fragment::FragmentState>,
    pub(super) framebuffer: framebuffer::FramebufferState,
    pub(super) pixels: pixels::PixelState,
    pub(super) imaging: imaging::ImagingState,
    pub(super) attributes: super::attributes::AttributeStacks,
    pub(super) queries: query_objects::QueryState,
}

/// What the registry says of an entry point.
pub struct Command {
    pub name: &'static str,
    pub apis: Apis,
    /// Whether it is legal between `glBegin` and `glEnd`.
    pub per_vertex: bool,
}

impl Context {
    pub fn new(description: ContextDescription, shared: Arc<ShareGroup>) -> Box<Self> {
        Box::new(Self {
            description,
            kind: description.kind(),
            error: None,
            shared,
            renderer: Renderer::default(),
            derived: Default::default(),
            enables: query::Enables::initial(description.debug).into(),
            lists: Default::default(),
            evaluator: Default::default(),
            render_mode: Default::default(),
            debug: Default::default(),
            hints: Default::default(),
            attributes: Default::default(),
            vertex: Default::default(),
            program: Default::default(),
            feedback: Default::default(),
            fixed: Default::default(),
            texture: texture::TextureState::new(description.api),
            fragment: Default::default(),
            framebuffer: Default::default(),
            pixels: Default::default(),
            imaging: Default::default(),
            queries: Default::default(),
        })
    }

    /// Whether this context is one of `apis`.
    #[inline]
    pub(super) fn is(&self, apis: Apis) -> bool {
        self.kind.intersects(apis)
    }

    /// The checks that come before every command.
    #[inline]
    pub fn admit(&mut self, command: &Command) -> Result {
        require(self.is(command.apis), invalid_operation("the command is not part of this context's API"))?;
        if command.per_vertex { Ok(()) } else { self.leave_immediate_mode() }
    }
}
