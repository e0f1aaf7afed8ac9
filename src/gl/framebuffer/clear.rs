//! `glClear` and its values, and `glClearBuffer`.

use crate::gl::prelude::*;
use crate::gl::value::saturate;
use crate::render::{Clear, ClearColor, MAX_COLOR_TARGETS};
use std::ops::Range;

const NO_SUCH_BUFFER: Error = invalid_value("there is no such draw buffer");

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ClearValues {
    /// Not clamped, for the sake of float buffers.
    pub color: [f32; 4],
    pub depth: f64,
    pub stencil: i32,
    pub index: f32,
    pub accum: [f32; 4],
}

impl Default for ClearValues {
    fn default() -> Self {
        Self { color: [0.0; 4], depth: 1.0, stencil: 0, index: 0.0, accum: [0.0; 4] }
    }
}

impl Context {
    #[doc(alias = "glClearColor")]
    pub fn clear_color(&mut self, color: [f32; 4]) -> Result {
        self.framebuffer.clear.color = color;
        Ok(())
    }

    #[doc(alias = "glClearIndex")]
    pub fn clear_index(&mut self, index: f32) -> Result {
        self.framebuffer.clear.index = index;
        Ok(())
    }

    #[doc(alias("glClearDepth", "glClearDepthf"))]
    pub fn clear_depth(&mut self, depth: f64) -> Result {
        self.framebuffer.clear.depth = depth.clamp(0.0, 1.0);
        Ok(())
    }

    #[doc(alias = "glClearStencil")]
    pub fn clear_stencil(&mut self, stencil: i32) -> Result {
        self.framebuffer.clear.stencil = stencil;
        Ok(())
    }

    /// Integer buffers take the bits of the clear colour.
    #[doc(alias = "glClearColorIuiEXT")]
    pub fn clear_color_unsigned(&mut self, color: [u32; 4]) -> Result {
        self.clear_color(color.map(f32::from_bits))
    }

    #[doc(alias = "glClearColorIiEXT")]
    pub fn clear_color_signed(&mut self, color: [i32; 4]) -> Result {
        self.clear_color_unsigned(color.map(i32::cast_unsigned))
    }

    #[doc(alias = "glClear")]
    pub fn clear(&mut self, mask: u32) -> Result {
        let accum = if self.has(COMPAT) { GL_ACCUM_BUFFER_BIT } else { 0 };
        let known = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | accum;
        require(mask & !known == 0, invalid_value("the mask has unknown bits"))?;
        self.clear_to(self.framebuffer.clear, mask, 0..MAX_COLOR_TARGETS)
    }

    #[doc(alias = "glClearBuffer{i,ui,f}v")]
    pub fn clear_buffer(&mut self, buffer: GLenum, index: i32, value: Params) -> Result {
        let (mut values, slot) = (self.framebuffer.clear, index as usize);
        let (mask, slots) = match (buffer, value) {
            (GL_COLOR, _) => (GL_COLOR_BUFFER_BIT, MAX_COLOR_TARGETS),
            (GL_DEPTH, Params::Floats(_)) => (GL_DEPTH_BUFFER_BIT, 1),
            (GL_STENCIL, Params::Ints(_)) => (GL_STENCIL_BUFFER_BIT, 1),
            _ => return Err(invalid_enum("the command does not clear this kind of buffer")),
        };
        require(slot < slots, NO_SUCH_BUFFER)?;
        match (buffer, value) {
            (GL_DEPTH, _) => values.depth = saturate(value.float()?).into(),
            (GL_STENCIL, _) => values.stencil = value.int()?,
            (_, Params::Ints(color)) => values.color = bytemuck::cast(color.array::<4>()?),
            (_, Params::Uints(color)) => values.color = bytemuck::cast(color.array::<4>()?),
            _ => values.color = value.floats()?,
        }
        // The target holds the back buffer of `GL_FRONT_AND_BACK` in a second slot.
        let names = self.draw_buffer_names();
        let count = if names[slot] == GL_NONE { 0 } else { 1 + usize::from(names.get(slot + 1) == Some(&GL_NONE)) };
        self.clear_to(values, mask, slot..slot + count)
    }

    #[doc(alias = "glClearBufferfi")]
    pub fn clear_depth_and_stencil(&mut self, buffer: GLenum, index: i32, depth: f32, stencil: i32) -> Result {
        require(buffer == GL_DEPTH_STENCIL, invalid_enum("the buffer is not GL_DEPTH_STENCIL"))?;
        require(index == 0, NO_SUCH_BUFFER)?;
        let values = ClearValues { depth: saturate(depth).into(), stencil, ..self.framebuffer.clear };
        self.clear_to(values, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, 0..0)
    }

    /// Of the colour targets, only `slots` are cleared.
    fn clear_to(&mut self, values: ClearValues, mask: u32, slots: Range<usize>) -> Result {
        self.validate_draw_target()?;
        if !self.changes_pixels() {
            return Ok(());
        }
        if mask & GL_ACCUM_BUFFER_BIT != 0 {
            self.clear_accum_buffer();
        }
        let target = self.framebuffer.target();
        let color = |slot: usize| {
            let plane =
                target.colors[slot].as_ref().filter(|_| mask & GL_COLOR_BUFFER_BIT != 0 && slots.contains(&slot))?;
            let channels = self.fragment.color.masks[slot];
            Some(if self.framebuffer.is_indexed() {
                let (value, mask) = (values.index.round() as i64 as u8, self.fragment.color.index_mask as u8);
                (ClearColor::Index { value, mask }, [true; 4])
            } else if plane.image.format().is_integer() {
                (ClearColor::Integer(values.color.map(f32::to_bits)), channels)
            } else {
                (ClearColor::Float(values.color), channels)
            })
        };
        let clears_depth = mask & GL_DEPTH_BUFFER_BIT != 0 && self.fragment.depth.write;
        let stencil = (values.stencil as u8, self.fragment.stencil.faces[0].write_mask as u8);
        let clear = Clear {
            scissor: self.scissor_box(),
            colors: std::array::from_fn(color),
            depth: clears_depth.then_some(values.depth as f32),
            stencil: (mask & GL_STENCIL_BUFFER_BIT != 0).then_some(stencil),
            srgb: self.encodes_srgb(),
        };
        Ok(self.renderer.clear(target, &clear)?)
    }
}
