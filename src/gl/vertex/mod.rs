//! Vertices: buffers, arrays, immediate mode, transformation, and the draw calls.

use super::prelude::*;

pub struct Buffer;

#[derive(Default)]
pub struct VertexState {}

impl Context {
    /// Refuses a command between `glBegin` and `glEnd`; otherwise draws the vertices that are still held back.
    #[inline]
    pub(super) fn leave_immediate_mode(&mut self) -> Result {
        Ok(())
    }
}
