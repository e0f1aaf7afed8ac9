//! The accumulation buffer.

use super::{Aspect, Side};
use crate::gl::prelude::*;
use crate::pixel::{self, Format, Image, Rows, Stages};
use crate::sys::memory::{Span, try_vec};
use std::sync::Arc;

/// Rows that are converted to floats at a time.
const BAND_HEIGHT: usize = 4;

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

fn floats(span: Span<'_>, area: Rect) -> Rows<'_> {
    Rows::tight(span, Format::RGBA32F, area.width as u32, area.height as u32)
}

/// Replaces each component of `sink` in `area` by `combine(its index, its value, the value in source)`.
fn update(sink: Rows, source: Rows, area: Rect, combine: impl Fn(usize, f32, f32) -> f32) -> Result {
    let band_len = area.width as usize * BAND_HEIGHT;
    let (mut old, mut given) = (try_vec([0f32; 4], band_len)?, try_vec([0f32; 4], band_len)?);
    for y in (area.y..area.y + area.height).step_by(BAND_HEIGHT) {
        let band = Rect { y, height: BAND_HEIGHT as i32, ..area }.intersect(area);
        pixel::transfer(sink.crop(band), floats(Span::of_mut(&mut old), band), &Stages::default())?;
        pixel::transfer(source.crop(band), floats(Span::of_mut(&mut given), band), &Stages::default())?;
        for (old, given) in old.iter_mut().zip(&given) {
            *old = std::array::from_fn(|index| combine(index, old[index], given[index]));
        }
        pixel::transfer(floats(Span::of(&old), band), sink.crop(band), &Stages::default())?;
    }
    Ok(())
}

impl Context {
    fn accum_image(&self) -> Option<Arc<Image>> {
        self.drawn_window()?.accum.clone()
    }

    #[doc(alias = "glClearAccum")]
    pub fn clear_accum(&mut self, color: [f32; 4]) -> Result {
        self.framebuffer.clear.accum = color.map(|component| component.clamp(-1.0, 1.0));
        Ok(())
    }

    /// The accumulation buffer's part of `glClear`.
    pub(super) fn clear_accum_buffer(&mut self) -> Result {
        let Some(accum) = self.accum_image() else { return Ok(()) };
        let area = self.writable_area();
        let row = try_vec(self.framebuffer.clear.accum, area.width as usize)?;
        let source = Rows { pitch: 0, ..floats(Span::of(&row), area) };
        Ok(pixel::transfer(source, accum.rows(0, 0).crop(area), &Stages::default())?)
    }

    #[doc(alias = "glAccum")]
    pub fn accum(&mut self, op: AccumOp, value: f32) -> Result {
        let image = self.accum_image().ok_or(invalid_operation("there is no accumulation buffer"))?;
        let read = self.framebuffer.binding(Side::Read);
        let read_accum =
            read.window.as_ref().filter(|_| read.object.is_none()).and_then(|it| it.buffers.accum.as_ref());
        let is_same = read_accum.is_some_and(|other| Arc::ptr_eq(other, &image));
        require(is_same, invalid_operation("the framebuffers for reading and drawing differ"))?;
        self.validate_draw_target()?;
        let (accum, area) = (image.rows(0, 0), self.writable_area());
        match op {
            AccumOp::Add => update(accum, accum, area, |_, old, _| old + value),
            AccumOp::Multiply => update(accum, accum, area, |_, old, _| old * value),
            AccumOp::Accumulate | AccumOp::Load => {
                let kept = if op == AccumOp::Load { 0.0 } else { 1.0 };
                let colors = self.read_source(Aspect::Color, area)?;
                update(accum, colors.rows(), area, |_, old, color| old * kept + color * value)
            }
            AccumOp::Return => {
                for (plane, mask) in self.framebuffer.target().colors.iter().zip(self.fragment.color.masks) {
                    let Some(plane) = plane else { continue };
                    self.renderer.prepare_write(&plane.image);
                    let scale = |index: usize, old, sum| if mask[index] { sum * value } else { old };
                    for sample in 0..plane.image.samples() {
                        update(plane.image.rows(plane.layer, sample), accum, area, scale)?;
                    }
                }
                Ok(())
            }
        }
    }
}
