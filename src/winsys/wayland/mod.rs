//! Wayland windows, through `wl_shm` on the program's own connection.
//!
//! Only a window holds objects of the connection. So a program that has destroyed its windows may disconnect before
//! `eglTerminate`, or without it.

mod client;
mod presenter;
mod proxy;
mod window;

pub use client::is_reachable;
pub use window::{Unusable, Window};
