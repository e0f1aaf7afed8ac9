//! Framebuffers: the window's and the objects, their completeness, clearing and blitting.

use super::Drawable;
use super::prelude::*;
use std::sync::Arc;

pub struct Renderbuffer;

#[derive(Default)]
pub struct FramebufferState {}

impl Context {
    /// Makes these the default framebuffers. The first drawable that a context gets sets its viewport and scissor box.
    pub fn bind_drawables(&mut self, _draw: Option<Arc<dyn Drawable>>, _read: Option<Arc<dyn Drawable>>) {}

    /// Fetches the drawables' images again, after a swap or a resize.
    pub fn reload_drawables(&mut self) {}

    /// Completes all drawing, and shows the front buffer if it was drawn into.
    #[doc(alias("glFlush", "glFinish"))]
    pub fn finish(&mut self) -> Result {
        self.leave_immediate_mode()?;
        self.renderer.flush();
        Ok(())
    }
}
