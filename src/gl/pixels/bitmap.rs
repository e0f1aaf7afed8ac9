//! `glBitmap`.

use super::{ClientFormat, ClientPixels};
use crate::gl::prelude::*;
use crate::pixel::Extent;
use crate::render::Bitmap;

/// Keeps a position that was transformed to just below a whole number from dropping by a pixel.
const ROUNDING_ALLOWANCE: f32 = 1.0 / 1024.0;

impl Context {
    #[doc(alias = "glBitmap")]
    pub fn bitmap(&mut self, width: usize, height: usize, origin: [f32; 2], step: [f32; 2], bits: In<u8>) -> Result {
        // Text is a row of these commands, with no change of state between them. A program also sees the materials.
        if std::mem::replace(&mut self.pixels.last_bitmap, self.commands) + 1 != self.commands
            || self.program.is_in_use()
        {
            self.renderer.end_bitmaps();
        }
        self.validate_draw()?;
        let extent = Extent::flat(width as u32, height as u32);
        let source = self.unpack_source(ClientFormat::BITMAP, extent, false, bits)?;
        if !self.pixels.raster.is_valid {
            return Ok(());
        }
        if self.admit_pixels(GL_BITMAP_TOKEN)
            && let Some(source) = source
        {
            self.draw_bitmap(&source, origin)?;
        }
        self.pixels.raster.window[0] += step[0];
        self.pixels.raster.window[1] += step[1];
        Ok(())
    }

    fn draw_bitmap(&mut self, source: &ClientPixels, origin: [f32; 2]) -> Result {
        let raster = &self.pixels.raster;
        let [x, y] = [0, 1].map(|axis| (raster.window[axis] - origin[axis] + ROUNDING_ALLOWANCE).floor() as i32);
        let placed = Rect { x, y, ..source.bounds() };
        let written = placed.intersect(self.writable_area());
        if written.is_empty() {
            return Ok(());
        }
        let bitmap = Bitmap { bits: source.bits(0, written.relative_to(placed)), corner: [written.x, written.y] };
        if self.renderer.continue_bitmaps(self.framebuffer.target(), &bitmap)? {
            return Ok(());
        }
        let (depth, varyings) = (raster.window[2], raster.varyings());
        self.with_draw_state(|renderer, state| Ok(renderer.draw_bitmap(state, &bitmap, depth, &varyings)?))
    }
}
