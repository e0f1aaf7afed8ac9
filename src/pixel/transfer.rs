//! Moves a rectangle of pixels from a source, through optional stages, to a sink.

use super::Rows;
use crate::sys::memory::OutOfMemory;

/// How luminance and intensity relate to RGBA.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Luminance {
    /// A source's luminance fills red, green and blue; a sink's takes red. For uploads, copies and drawing.
    #[default]
    Red,
    /// A sink's luminance is red + green + blue. For reading the framebuffer.
    Sum,
    /// A source's luminance or intensity fills red alone. For reading a texture back.
    RedOnly,
}

/// What happens to pixels on their way.
#[derive(Clone, Copy, Default)]
pub struct Stages {
    pub luminance: Luminance,
}

/// Converts `source` into `sink`, which has the same size. They may overlap.
pub fn transfer(source: Rows, sink: Rows, _stages: &Stages) -> Result<(), OutOfMemory> {
    assert_eq!(source.format, sink.format);
    (0..source.height).for_each(|y| sink.row(y).copy_from(source.row(y)));
    Ok(())
}
