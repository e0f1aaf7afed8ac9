//! Pixel rectangles in client memory: their layout, transfer modes, reading and drawing.

#[derive(Default)]
pub struct PixelState {}
