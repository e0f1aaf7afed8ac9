//! The default framebuffer: the drawables that the window system made current.

use super::{Selection, Side};
use crate::gl::prelude::*;
use crate::gl::{Drawable, WindowBuffers};
use std::sync::Arc;

pub(super) struct Window {
    drawable: Arc<dyn Drawable>,
    pub buffers: WindowBuffers,
}

impl Context {
    /// The window's images, unless a framebuffer object is bound on that side.
    pub(super) fn bound_window(&self, side: Side) -> Option<&WindowBuffers> {
        let binding = self.framebuffer.binding(side);
        binding.window.as_ref().filter(|_| binding.object.is_none()).map(|window| &window.buffers)
    }

    /// Makes these the default framebuffers. The first drawable that a context gets sets its viewport and scissor box.
    pub fn bind_drawables(&mut self, draw: Option<Arc<dyn Drawable>>, read: Option<Arc<dyn Drawable>>) {
        self.show_drawing();
        for (binding, drawable) in self.framebuffer.bindings.iter_mut().zip([draw, read]) {
            binding.window = drawable.map(|drawable| Window { buffers: drawable.buffers(), drawable });
        }
        self.framebuffer.drop_views();
        if let (Some(window), None) = (&self.framebuffer.binding(Side::Draw).window, self.framebuffer.window_selection)
        {
            let bounds = window.buffers.front.bounds();
            let has_back = window.buffers.back.is_some() || self.has(ES);
            self.framebuffer.window_selection = Some(Selection::of(if has_back { GL_BACK } else { GL_FRONT }));
            self.size_viewport(bounds);
        }
    }

    /// Fetches the drawables' images again, after a swap or a resize.
    pub fn reload_drawables(&mut self) {
        for window in self.framebuffer.bindings.iter_mut().filter_map(|binding| binding.window.as_mut()) {
            window.buffers = window.drawable.buffers();
        }
        self.framebuffer.drop_views();
    }

    /// Follows a resized window. Programs announce a resize by calling `glViewport`.
    pub(in crate::gl) fn update_window_size(&mut self, viewport: Rect) {
        let binding = self.framebuffer.binding(Side::Draw);
        let (Some(window), None) = (&binding.window, &binding.object) else { return };
        if viewport == window.buffers.front.bounds() {
            return;
        }
        window.drawable.update_size();
        if !Arc::ptr_eq(&window.drawable.buffers().front, &window.buffers.front) {
            self.reload_drawables();
        }
    }

    #[doc(alias("glFlush", "glFinish"))]
    pub fn finish(&mut self) -> Result {
        self.leave_immediate_mode()?;
        self.show_drawing();
        Ok(())
    }

    /// Completes all drawing, and shows the front buffer if it was drawn into.
    fn show_drawing(&mut self) {
        self.renderer.flush();
        if std::mem::take(&mut self.framebuffer.front_is_dirty)
            && let Some(window) = &self.framebuffer.binding(Side::Draw).window
        {
            window.drawable.show_front();
        }
    }
}
