//! OSMesa, EGL and GLX over one model of config, surface and context.

mod choose;
mod config;
mod context;
mod damage;
mod dump;
pub mod egl;
pub mod glx;
mod library;
pub mod osmesa;
mod surface;
mod thread;
mod wayland;
pub mod x11;

pub use crate::sys::handles::Handle;
pub use thread::Thread;
