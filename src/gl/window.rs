//! What a window system gives a context to draw into.

use super::Context;
use crate::pixel::Image;
use std::sync::Arc;

/// The images of a window, pixmap, pbuffer or OSMesa buffer. All have the same size and sample count.
#[derive(Clone)]
pub struct WindowBuffers {
    pub front: Arc<Image>,
    pub back: Option<Arc<Image>>,
    pub depth_stencil: Option<Arc<Image>>,
    pub accum: Option<Arc<Image>>,
}

pub trait Drawable: Send + Sync {
    /// The images as they are now; cheap.
    fn buffers(&self) -> WindowBuffers;

    /// Asks the window system for the size, and replaces the images if it changed. May cost a round trip.
    fn update_size(&self, before_resizing: &mut dyn FnMut());

    /// Whether the program sets the size, and so expects the next frame that it starts to have it.
    fn is_resized_by_program(&self) -> bool {
        false
    }

    /// Shows the front buffer, after drawing into it was flushed.
    fn show_front(&self);
}

impl Context {
    /// Forgets the queued drawing into `image`, whose memory the program may have freed.
    pub fn abandon_drawing(&mut self, image: &Image) {
        // Between `glBegin` and `glEnd` nothing more is queued.
        let _ = self.leave_immediate_mode();
        self.renderer.discard(image);
    }

    /// As [`Self::abandon_drawing`], but if `new` has the same size and format, the drawing goes there.
    pub fn redirect_drawing(&mut self, old: &Image, new: &Arc<Image>) {
        let _ = self.leave_immediate_mode();
        self.renderer.redirect(old, new);
    }
}
