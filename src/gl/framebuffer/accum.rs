//! The accumulation buffer.

use super::{Aspect, Side};
use crate::gl::prelude::*;
use crate::pixel::{self, Image, Mix};
use crate::sys::memory::Span;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AccumOp {
    Accumulate,
    Load,
    Return,
    Multiply,
    Add,
}

gl_enum!(AccumOp, "accumulation operation" {
    GL_ACCUM => Accumulate,
    GL_LOAD => Load,
    GL_RETURN => Return,
    GL_MULT => Multiply,
    GL_ADD => Add,
});

impl Context {
    pub(super) fn accum_image(&self, side: Side) -> Option<Arc<Image>> {
        self.bound_window(side)?.accum.clone()
    }

    #[doc(alias = "glClearAccum")]
    pub fn clear_accum(&mut self, color: [f32; 4]) -> Result {
        self.framebuffer.clear.accum = color.map(|component| component.clamp(-1.0, 1.0));
        Ok(())
    }

    /// The accumulation buffer's part of `glClear`.
    pub(super) fn clear_accum_buffer(&self) {
        let Some(accum) = self.accum_image(Side::Draw) else { return };
        let pixel = accum.format().encode(self.framebuffer.clear.accum, false);
        accum.rows(0, 0).crop(self.writable_area()).fill(Span::of(&pixel[..accum.format().bytes()]));
    }

    #[doc(alias = "glAccum")]
    pub fn accum(&mut self, op: AccumOp, value: f32) -> Result {
        let image = self.accum_image(Side::Draw).ok_or(invalid_operation("there is no accumulation buffer"))?;
        let is_same = self.accum_image(Side::Read).is_some_and(|other| Arc::ptr_eq(&other, &image));
        require(is_same, invalid_operation("the framebuffers for reading and drawing differ"))?;
        require(!self.is_in_index_mode(), invalid_operation("colour indices cannot be accumulated"))?;
        self.validate_draw_target()?;
        if !self.changes_pixels() {
            return Ok(());
        }
        let area = self.writable_area();
        let accum = image.rows(0, 0).crop(area);
        let scaled = Mix { source_weight: value, sink_weight: 0.0, bias: 0.0, mask: [true; 4], clamp: false };
        match op {
            AccumOp::Add => pixel::accumulate(accum, accum, &Mix { source_weight: 1.0, bias: value, ..scaled }),
            AccumOp::Multiply => pixel::accumulate(accum, accum, &scaled),
            AccumOp::Accumulate | AccumOp::Load => {
                let sink_weight = if op == AccumOp::Load { 0.0 } else { 1.0 };
                let colors = self.read_source(Aspect::Color, area)?;
                pixel::accumulate(colors.rows().crop(area), accum, &Mix { sink_weight, ..scaled });
            }
            AccumOp::Return => {
                for (plane, mask) in self.framebuffer.target().colors.iter().zip(self.fragment.color.masks) {
                    let Some(plane) = plane else { continue };
                    self.renderer.prepare_write(&plane.image);
                    for sample in 0..plane.image.samples() {
                        let colors = plane.image.rows(plane.layer, sample).crop(area);
                        pixel::accumulate(accum, colors, &Mix { mask, clamp: true, ..scaled });
                    }
                }
            }
        }
        Ok(())
    }
}
