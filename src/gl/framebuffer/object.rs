//! Framebuffer objects: their names and bindings.

use super::attach::Attachment;
use super::parameter::Defaults;
use super::{MAX_COLOR_ATTACHMENTS, Selection, Side, View};
use crate::gl::prelude::*;

/// A place for an attachment.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Point {
    Color(usize),
    Depth,
    Stencil,
}

impl Point {
    pub const COUNT: usize = MAX_COLOR_ATTACHMENTS + 2;

    pub fn all() -> impl Iterator<Item = Self> {
        (0..MAX_COLOR_ATTACHMENTS).map(Self::Color).chain([Self::Depth, Self::Stencil])
    }

    pub fn index(self) -> usize {
        match self {
            Self::Color(index) => index,
            Self::Depth => MAX_COLOR_ATTACHMENTS,
            Self::Stencil => MAX_COLOR_ATTACHMENTS + 1,
        }
    }
}

#[derive(Clone)]
pub struct Framebuffer {
    pub(super) attachments: [Option<Attachment>; Point::COUNT],
    pub(super) selection: Selection,
    pub(super) defaults: Defaults,
}

impl Framebuffer {
    pub(super) fn new() -> Self {
        Self {
            attachments: Default::default(),
            selection: Selection::of(GL_COLOR_ATTACHMENT0),
            defaults: Defaults::default(),
        }
    }

    pub(super) fn attachment(&self, point: Point) -> Option<&Attachment> {
        self.attachments[point.index()].as_ref()
    }
}

impl Context {
    /// The binding that a command's `target` argument refers to.
    pub(super) fn framebuffer_side(&self, target: GLenum) -> Result<Side> {
        match target {
            GL_FRAMEBUFFER | GL_DRAW_FRAMEBUFFER => Ok(Side::Draw),
            GL_READ_FRAMEBUFFER => Ok(Side::Read),
            _ => Err(invalid_enum("unknown framebuffer target")),
        }
    }

    /// `None` for the window.
    pub(super) fn bound_framebuffer(&self, side: Side) -> Option<&Object<Framebuffer>> {
        self.framebuffer.binding(side).object.as_ref()
    }

    pub(super) fn set_binding(&mut self, side: Side, object: Option<Object<Framebuffer>>) {
        let binding = &mut self.framebuffer.bindings[side as usize];
        if binding.object != object {
            (binding.object, binding.view) = (object, View::default());
        }
        if side == Side::Draw && binding.object.is_none() && self.framebuffer.size_is_in_doubt {
            self.follow_window_size();
        }
    }

    #[doc(alias = "glGenFramebuffers")]
    pub fn gen_framebuffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.framebuffers.generate(count, names)
    }

    #[doc(alias("glBindFramebuffer", "glBindFramebufferEXT"))]
    pub fn bind_framebuffer(&mut self, target: GLenum, name: u32) -> Result {
        let side = self.framebuffer_side(target)?;
        let names = &self.shared.framebuffers;
        let is_allowed = name == 0 || !self.has(CORE) || names.is_taken(name);
        require(is_allowed, invalid_operation("the name did not come from glGenFramebuffers"))?;
        let object = (name != 0).then(|| names.get_or_create(name, Framebuffer::new)).transpose()?;
        if target == GL_FRAMEBUFFER {
            self.set_binding(Side::Read, object.clone());
        }
        self.set_binding(side, object);
        Ok(())
    }

    #[doc(alias = "glDeleteFramebuffers")]
    pub fn delete_framebuffers(&mut self, count: usize, names: In<u32>) -> Result {
        for name in names.iter(count)? {
            let Some(object) = self.shared.framebuffers.remove(name) else { continue };
            for side in [Side::Draw, Side::Read] {
                if self.bound_framebuffer(side) == Some(&object) {
                    self.set_binding(side, None);
                }
            }
        }
        Ok(())
    }

    #[doc(alias = "glIsFramebuffer")]
    pub fn is_framebuffer(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.framebuffers.get(name).is_some())
    }

    #[doc(alias = "glCheckFramebufferStatus")]
    pub fn check_framebuffer_status(&mut self, target: GLenum) -> Result<GLenum> {
        let side = self.framebuffer_side(target)?;
        Ok(self.view(side).incomplete.map_or(GL_FRAMEBUFFER_COMPLETE, |reason| reason.status()))
    }
}
