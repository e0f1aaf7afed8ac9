//! OSMesa, EGL and GLX over one model of config, surface and context.

mod config;
mod context;
mod handles;
pub mod osmesa;
mod thread;

pub use thread::Thread;
