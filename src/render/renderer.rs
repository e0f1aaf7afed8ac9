//! A context's queue of drawing.

use super::*;
use crate::pixel::Image;
use crate::sys::memory::OutOfMemory;

/// A vertex that survived clipping.
pub struct CapturedVertex<'a> {
    /// Window x, y and z, and clip w.
    pub window: [f32; 4],
    /// The varyings that were asked for, in that order.
    pub varyings: &'a [[f32; 4]],
}

/// A point, a line or a polygon, by its number of vertices.
pub struct CapturedPrimitive<'a> {
    pub vertices: &'a [CapturedVertex<'a>],
    /// Whether a line restarts the stipple pattern.
    pub starts_line: bool,
}

/// Vertices are processed during `draw`, so their memory is free to change afterwards. Fragments wait for a flush.
#[derive(Default)]
pub struct Renderer {}

impl Renderer {
    pub fn draw(&mut self, _state: &DrawState, _geometry: &Geometry) -> Result<(), OutOfMemory> {
        Ok(())
    }

    pub fn draw_pixels(&mut self, _state: &DrawState, _pixels: &PixelRectangle) -> Result<(), OutOfMemory> {
        Ok(())
    }

    /// Shades, clips and culls like `draw`, but hands the primitives to `sink` in place of rasterising them.
    pub fn capture(
        &mut self,
        _state: &DrawState,
        _geometry: &Geometry,
        _varyings: &[Varying],
        _sink: &mut dyn FnMut(&CapturedPrimitive),
    ) -> Result<(), OutOfMemory> {
        Ok(())
    }

    pub fn clear(&mut self, _target: &Target, _clear: &Clear) -> Result<(), OutOfMemory> {
        Ok(())
    }

    /// Completes all queued drawing.
    pub fn flush(&mut self) {}

    /// Call before reading `image`: completes the drawing into it.
    pub fn prepare_read(&mut self, _image: &Image) {}

    /// Call before writing `image`: completes the drawing into it, and the drawing that samples it.
    pub fn prepare_write(&mut self, _image: &Image) {}
}
