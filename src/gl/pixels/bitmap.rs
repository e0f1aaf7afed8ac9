//! `glBitmap`.

use super::{ClientFormat, ClientPixels};
use crate::gl::prelude::*;
use crate::pixel::{Channel, Extent, Format, Image, Numeric};
use crate::render::PixelRectangle;
use crate::sys::memory::Span;
use std::sync::Arc;

const MASK: Format = Format::array(&[Channel::Alpha], Numeric::Unorm, 8);

/// Keeps a position that was transformed to just below a whole number from dropping by a pixel.
const ROUNDING_ALLOWANCE: f32 = 1.0 / 1024.0;

impl Context {
    #[doc(alias = "glBitmap")]
    pub fn bitmap(&mut self, width: usize, height: usize, origin: [f32; 2], step: [f32; 2], bits: In<u8>) -> Result {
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
        let image = Arc::new(Image::new(MASK, Extent::of(written), 1)?);
        let mask = source.bits(0, written.relative_to(placed)).to_bytes(u8::MAX)?;
        image.span().copy_from(Span::of(&mask));
        let (area, position) = (image.bounds(), [written.x as f32, written.y as f32, raster.window[2]]);
        let varyings = &raster.varyings();
        let rectangle = PixelRectangle { image, area, is_bitmap: true, position, zoom: [1.0; 2], varyings };
        self.with_draw_state(|renderer, state| Ok(renderer.draw_pixels(state, &rectangle)?))
    }
}
