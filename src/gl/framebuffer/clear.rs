//! `glClear` and its values.

use crate::gl::prelude::*;
use crate::render::{Clear, ClearColor};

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

    #[doc(alias = "glClear")]
    pub fn clear(&mut self, mask: u32) -> Result {
        let accum = if self.is(Apis::COMPAT) { GL_ACCUM_BUFFER_BIT } else { 0 };
        let known = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | accum;
        require(mask & !known == 0, invalid_value("the mask has unknown bits"))?;
        self.validate_draw_target()?;
        if !self.render_mode.is_rendering() {
            return Ok(());
        }
        if mask & GL_ACCUM_BUFFER_BIT != 0 {
            self.clear_accum_buffer()?;
        }
        let (values, target) = (self.framebuffer.clear, self.framebuffer.target());
        let color = |slot: usize| {
            target.colors[slot].as_ref().filter(|_| mask & GL_COLOR_BUFFER_BIT != 0)?;
            if self.framebuffer.is_indexed() {
                let (value, mask) = (values.index.round() as i64 as u8, self.fragment.color.index_mask as u8);
                return Some((ClearColor::Index { value, mask }, [true; 4]));
            }
            Some((ClearColor::Float(values.color), self.fragment.color.masks[slot]))
        };
        let clears_depth = mask & GL_DEPTH_BUFFER_BIT != 0 && self.fragment.depth.write;
        let stencil = (values.stencil as u8, self.fragment.stencil[0].write_mask as u8);
        let clear = Clear {
            scissor: self.scissor_box(),
            colors: std::array::from_fn(color),
            depth: clears_depth.then_some(values.depth as f32),
            stencil: (mask & GL_STENCIL_BUFFER_BIT != 0).then_some(stencil),
            srgb: self.description.api == Api::Es,
        };
        Ok(self.renderer.clear(target, &clear)?)
    }
}
