//! The polygon stipple.

use crate::gl::pixels::{ClientFormat, ClientPixels};
use crate::gl::prelude::*;
use crate::pixel::{Extent, Rows, Stages};
use crate::sys::memory::Span;
use std::array;

const SIDE: usize = u32::BITS as usize;
const EXTENT: Extent = Extent::flat(SIDE as u32, SIDE as u32);

/// Rows from the bottom; bit `x` is column `x`.
#[derive(Clone)]
pub struct PolygonStipple(pub [u32; SIDE]);

impl Default for PolygonStipple {
    fn default() -> Self {
        Self([u32::MAX; _])
    }
}

/// The pattern with a byte for each bit.
fn rows(cells: &mut [[u8; SIDE]; SIDE]) -> Rows<'_> {
    Rows::tight(Span::of_mut(cells), ClientFormat::BITMAP.format, EXTENT.width, EXTENT.height)
}

impl PolygonStipple {
    fn unpack(source: &ClientPixels) -> Result<Self> {
        let mut cells = [[0; SIDE]; SIDE];
        source.read(0, source.bounds(), rows(&mut cells), Stages::default())?;
        Ok(Self(cells.map(|row| row.iter().rfold(0, |bits, &cell| bits << 1 | u32::from(cell)))))
    }
}

impl Context {
    #[doc(alias = "glPolygonStipple")]
    pub fn polygon_stipple(&mut self, pattern: In<u8>) -> Result {
        if let Some(source) = self.unpack_source(ClientFormat::BITMAP, EXTENT, false, pattern)? {
            self.fragment.stipple = PolygonStipple::unpack(&source)?;
        }
        Ok(())
    }

    #[doc(alias = "glGetPolygonStipple")]
    pub fn get_polygon_stipple(&mut self, pattern: Out<u8>) -> Result {
        let Some(sink) = self.pack_sink(ClientFormat::BITMAP, EXTENT, false, pattern)? else { return Ok(()) };
        let mut cells = self.fragment.stipple.0.map(|row| array::from_fn(|column| (row >> column & 1) as u8));
        sink.write(0, sink.bounds(), rows(&mut cells), Stages::default())
    }
}
