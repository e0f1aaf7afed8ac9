//! Which colour buffers are drawn into and read.

use super::{MAX_COLOR_ATTACHMENTS, Side};
use crate::gl::prelude::*;
use crate::render::MAX_COLOR_TARGETS;

/// The buffers by the names that the program gave, which queries return.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Selection {
    pub draw: [GLenum; MAX_COLOR_TARGETS],
    pub read: GLenum,
}

impl Selection {
    pub fn of(name: GLenum) -> Self {
        Self { draw: std::array::from_fn(|slot| if slot == 0 { name } else { GL_NONE }), read: name }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ColorBuffer {
    Nothing,
    Front,
    Back,
    FrontAndBack,
    /// A right or auxiliary buffer, which no drawable has.
    Absent,
    /// May be beyond the limit.
    Attachment(usize),
}

impl ColorBuffer {
    pub fn named(name: GLenum) -> Option<Self> {
        Some(match name {
            GL_NONE => Self::Nothing,
            GL_FRONT | GL_FRONT_LEFT => Self::Front,
            GL_BACK | GL_BACK_LEFT => Self::Back,
            GL_LEFT | GL_FRONT_AND_BACK => Self::FrontAndBack,
            GL_RIGHT | GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => Self::Absent,
            GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31 => Self::Attachment((name - GL_COLOR_ATTACHMENT0) as usize),
            _ => return None,
        })
    }
}

impl Context {
    pub(super) fn selection(&self, side: Side) -> Selection {
        match self.bound_framebuffer(side) {
            Some(object) => object.lock().selection,
            None => self.framebuffer.window_selection.unwrap_or(Selection::of(GL_NONE)),
        }
    }

    fn select(&mut self, side: Side, change: impl FnOnce(&mut Selection)) {
        let before = self.selection(side);
        let mut selection = before;
        change(&mut selection);
        if selection == before {
            return;
        }
        if let Some(object) = self.bound_framebuffer(side) {
            object.lock().selection = selection;
            self.shared.images_changed();
        } else if let Some(of_window) = &mut self.framebuffer.window_selection {
            *of_window = selection;
            self.framebuffer.drop_views();
        }
    }

    /// Checks that the framebuffer on `side` could have a buffer called `name`.
    fn color_buffer(&self, side: Side, name: GLenum) -> Result<ColorBuffer> {
        let is_named_in_es = |buffer: &ColorBuffer| {
            matches!(buffer, ColorBuffer::Nothing | ColorBuffer::Attachment(_)) || name == GL_BACK
        };
        let buffer = ColorBuffer::named(name).filter(|buffer| self.has(DESKTOP) || is_named_in_es(buffer));
        let buffer = buffer.ok_or(invalid_enum("unknown colour buffer"))?;
        let binding = self.framebuffer.binding(side);
        let exists = match (buffer, &binding.object) {
            (ColorBuffer::Nothing, ..) => true,
            (ColorBuffer::Attachment(index), Some(_)) => index < MAX_COLOR_ATTACHMENTS,
            // A drawable with one buffer answers to both names.
            (ColorBuffer::Front | ColorBuffer::Back | ColorBuffer::FrontAndBack, None) => true,
            _ => false,
        };
        require(exists, invalid_operation("the framebuffer has no such colour buffer")).map(|()| buffer)
    }

    pub(in crate::gl) fn draw_buffer_names(&self) -> [GLenum; MAX_COLOR_TARGETS] {
        self.selection(Side::Draw).draw
    }

    pub(in crate::gl) fn read_buffer_name(&self) -> GLenum {
        self.selection(Side::Read).read
    }

    /// Does nothing if the names were saved from another kind of framebuffer than is bound now.
    pub(in crate::gl) fn restore_draw_buffers(&mut self, names: [GLenum; MAX_COLOR_TARGETS]) {
        if names.iter().all(|&name| self.color_buffer(Side::Draw, name).is_ok()) {
            self.select(Side::Draw, |selection| selection.draw = names);
        }
    }

    /// As [`Self::restore_draw_buffers`].
    pub(in crate::gl) fn restore_read_buffer(&mut self, name: GLenum) {
        if self.color_buffer(Side::Read, name).is_ok() {
            self.select(Side::Read, |selection| selection.read = name);
        }
    }

    #[doc(alias = "glDrawBuffer")]
    pub fn draw_buffer(&mut self, name: GLenum) -> Result {
        self.color_buffer(Side::Draw, name)?;
        self.select(Side::Draw, |selection| selection.draw = Selection::of(name).draw);
        Ok(())
    }

    #[doc(alias("glDrawBuffers", "glDrawBuffersNV"))]
    pub fn draw_buffers(&mut self, count: usize, names: In<u32>) -> Result {
        require(count <= MAX_COLOR_TARGETS, invalid_value("there are more buffers than GL_MAX_DRAW_BUFFERS"))?;
        let is_es = self.has(ES);
        let is_window = self.bound_framebuffer(Side::Draw).is_none();
        require(!is_es || !is_window || count == 1, invalid_operation("the window takes exactly one buffer"))?;
        let mut draw = [GL_NONE; MAX_COLOR_TARGETS];
        for (slot, name) in names.iter(count)?.enumerate() {
            let is_several = matches!(name, GL_FRONT | GL_LEFT | GL_RIGHT | GL_FRONT_AND_BACK);
            let takes_back = is_es || is_window && self.has(GL40);
            require(
                !is_several && (takes_back || name != GL_BACK),
                invalid_enum("the name stands for several buffers"),
            )?;
            if name == GL_BACK && is_window {
                // It is whichever left buffer the window draws into.
                require(count == 1, invalid_operation("GL_BACK must be the only buffer"))?;
                draw[slot] = name;
                continue;
            }
            if let ColorBuffer::Attachment(index) = self.color_buffer(Side::Draw, name)? {
                require(!is_es || index == slot, invalid_operation("an attachment is out of its order"))?;
            }
            require(name == GL_NONE || !draw.contains(&name), invalid_operation("a buffer is named twice"))?;
            draw[slot] = name;
        }
        self.select(Side::Draw, |selection| selection.draw = draw);
        Ok(())
    }

    #[doc(alias("glReadBuffer", "glReadBufferNV"))]
    pub fn read_buffer(&mut self, name: GLenum) -> Result {
        self.color_buffer(Side::Read, name)?;
        self.select(Side::Read, |selection| selection.read = name);
        Ok(())
    }
}
