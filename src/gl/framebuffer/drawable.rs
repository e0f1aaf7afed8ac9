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

    /// Completes the drawing into the default framebuffer, unless that is to stay `draw`.
    pub fn leave_drawable(&mut self, draw: Option<&Arc<dyn Drawable>>) {
        let bound = self.framebuffer.binding(Side::Draw).window.as_ref();
        if bound.is_some_and(|window| draw.is_none_or(|draw| !Arc::ptr_eq(draw, &window.drawable))) {
            // Between `glBegin` and `glEnd` the open primitive has to wait.
            let _ = self.leave_immediate_mode();
            self.show_drawing();
        }
    }

    /// Makes these the default framebuffers. The first drawable that a context gets sets its viewport and scissor box.
    pub fn bind_drawables(&mut self, draw: Option<Arc<dyn Drawable>>, read: Option<Arc<dyn Drawable>>) {
        for (binding, drawable) in self.framebuffer.bindings.iter_mut().zip([draw, read]) {
            binding.window = drawable.map(|drawable| Window { buffers: drawable.buffers(), drawable });
        }
        self.begin_frame();
        if let (Some(window), None) = (&self.framebuffer.binding(Side::Draw).window, self.framebuffer.window_selection)
        {
            let bounds = window.buffers.front.bounds();
            let is_double = self.description.options.double_buffered.unwrap_or(window.buffers.back.is_some());
            let has_back = is_double || self.has(ES);
            self.framebuffer.window_selection = Some(Selection::of(if has_back { GL_BACK } else { GL_FRONT }));
            self.size_viewport(bounds);
        }
    }

    /// Fetches the drawables' images again, after a swap or a resize.
    pub fn reload_drawables(&mut self) {
        for window in self.framebuffer.bindings.iter_mut().filter_map(|binding| binding.window.as_mut()) {
            window.buffers = window.drawable.buffers();
        }
        self.begin_frame();
    }

    fn begin_frame(&mut self) {
        self.framebuffer.drop_views();
        let window = self.framebuffer.binding(Side::Draw).window.as_ref();
        self.framebuffer.size_is_open = window.is_some_and(|window| window.drawable.is_resized_by_program());
    }

    /// A frame has the size that the program had given its window when it first drew into it.
    #[cold]
    pub(super) fn settle_window_size(&mut self) {
        if self.bound_window(Side::Draw).is_some() {
            self.follow_window_size();
            self.framebuffer.size_is_open = false;
        }
    }

    /// Programs announce a resized window by calling `glViewport`, often while a framebuffer object is bound.
    pub(in crate::gl) fn update_window_size(&mut self, viewport: Rect) {
        match self.bound_window(Side::Draw) {
            Some(buffers) if viewport == buffers.front.bounds() => {}
            Some(_) => self.follow_window_size(),
            None => self.framebuffer.size_is_in_doubt = true,
        }
    }

    /// A blit that reaches beyond the window announces a resize too.
    pub(super) fn expect_window_to_reach(&mut self, [x, y]: [i32; 2]) {
        let bounds = self.bound_window(Side::Draw).map(|buffers| buffers.front.bounds());
        if bounds.is_some_and(|bounds| x > bounds.width || y > bounds.height) {
            self.follow_window_size();
        }
    }

    /// May cost a round trip.
    pub(super) fn follow_window_size(&mut self) {
        self.framebuffer.size_is_in_doubt = false;
        let Some(window) = &self.framebuffer.binding(Side::Draw).window else { return };
        let (drawable, front) = (window.drawable.clone(), window.buffers.front.clone());
        drawable.update_size(&mut || self.renderer.flush());
        if !Arc::ptr_eq(&drawable.buffers().front, &front) {
            self.reload_drawables();
        }
    }

    #[doc(alias("glFlush", "glFinish"))]
    pub fn finish(&mut self) -> Result {
        self.leave_immediate_mode()?;
        self.show_drawing();
        crate::sys::pool::report_timing();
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
