//! OSMesa, EGL and GLX over one model of config, surface and context.

mod choose;
mod config;
mod context;
mod dump;
pub mod egl;
pub mod glx;
pub mod osmesa;
mod surface;
mod thread;
pub mod x11;

pub use crate::sys::handles::Handle;
pub use thread::Thread;
