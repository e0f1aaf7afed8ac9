//! OSMesa, EGL and GLX over one model of config, surface and context.

use crate::gl;

/// The window-system state of one thread. It owns the current context while that is current.
#[derive(Default)]
pub struct Thread {
    current: Option<Box<gl::Context>>,
}

impl Thread {
    pub fn current_gl(&mut self) -> Option<&mut gl::Context> {
        self.current.as_deref_mut()
    }
}
