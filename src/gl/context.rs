//! A context, and the objects that it shares with others.

use super::error::ErrorCode;
use super::prelude::*;
use super::tracked::Tracked;
use super::{
    ContextDescription, attribute_stack, buffer, draw, evaluator, fixed, fragment, framebuffer, imaging, list,
};
use super::{pixels, program, query, render_mode, state, texture, transform_feedback, vertex};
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
    pub(super) buffers: Names<buffer::Buffer>,
    pub(super) lists: list::Lists,
    pub(super) glsl: program::ProgramNames,
    pub(super) assembly_programs: Names<super::assembly::Program>,
    pub(super) named_strings: program::NamedStrings,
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
    pub(super) features: Features,
    pub(super) error: Option<ErrorCode>,
    /// Counts the commands, apart from those that may come between `glBegin` and `glEnd`.
    pub(super) commands: u64,
    pub(super) shared: Arc<ShareGroup>,
    pub(super) renderer: Renderer,
    pub(super) derived: draw::Derived,
    pub(super) enables: Tracked<state::Enables>,
    pub(super) lists: list::ListState,
    pub(super) evaluator: evaluator::EvaluatorState,
    pub(super) render_mode: render_mode::RenderModeState,
    pub(super) debug: super::debug::DebugState,
    pub(super) hints: state::Hints,
    pub(super) buffers: buffer::BufferState,
    pub(super) vertex: vertex::VertexState,
    pub(super) program: program::ProgramState,
    pub(super) assembly: super::assembly::AssemblyState,
    pub(super) transform_feedback: transform_feedback::FeedbackState,
    pub(super) fixed: fixed::FixedState,
    pub(super) texture: texture::TextureState,
    pub(super) image_units: super::image_unit::ImageUnits,
    pub(super) fragment: Tracked<fragment::FragmentState>,
    pub(super) framebuffer: framebuffer::FramebufferState,
    pub(super) pixels: pixels::PixelState,
    pub(super) imaging: imaging::ImagingState,
    pub(super) attribute_stacks: attribute_stack::AttributeStacks,
    pub(super) queries: query::QueryState,
}

/// Puts back one piece of the state that an attribute stack saved.
pub(super) type Restore = Box<dyn FnOnce(&mut Context) + Send>;

/// A command that runs while some state is changed for it.
pub type Nested<'a> = &'a mut dyn FnMut(&mut Context) -> Result;

/// What the registry says of an entry point.
pub struct Command {
    pub name: &'static str,
    /// Words such as `level:i`, whose letter says how a message shows the value; `-` for one that it leaves out.
    pub parameters: &'static str,
    pub providers: Features,
    /// Whether it is legal between `glBegin` and `glEnd`.
    pub per_vertex: bool,
}

impl Context {
    pub fn new(description: ContextDescription, shared: Arc<ShareGroup>) -> Box<Self> {
        Box::new(Self {
            description,
            features: description.features(),
            error: None,
            commands: 0,
            shared,
            renderer: Renderer::default(),
            derived: Default::default(),
            enables: state::Enables::initial(description.options.debug, description.api == Api::Es).into(),
            lists: Default::default(),
            evaluator: Default::default(),
            render_mode: Default::default(),
            debug: Default::default(),
            hints: Default::default(),
            attribute_stacks: Default::default(),
            buffers: Default::default(),
            vertex: Default::default(),
            program: Default::default(),
            assembly: Default::default(),
            transform_feedback: Default::default(),
            fixed: fixed::FixedState::new(description.features()),
            texture: texture::TextureState::new(description.api),
            image_units: Default::default(),
            fragment: Default::default(),
            framebuffer: Default::default(),
            pixels: Default::default(),
            imaging: Default::default(),
            queries: Default::default(),
        })
    }

    /// Whether this context has any one of `providers`.
    #[inline(always)]
    pub(super) fn has(&self, providers: Features) -> bool {
        self.features.has(providers)
    }

    /// Whether the context's version or one of its extensions defines an enum with this value.
    pub(super) fn has_enum(&self, value: GLenum) -> bool {
        self.features.has_enum(value)
    }

    /// The checks that come before every command.
    #[inline]
    pub fn admit(&mut self, command: &Command) -> Result {
        require(
            self.has(command.providers),
            invalid_operation("the command is not in this context's version or extensions"),
        )?;
        self.commands += u64::from(!command.per_vertex);
        if command.per_vertex { Ok(()) } else { self.leave_immediate_mode() }
    }
}
