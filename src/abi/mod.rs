//! The C and Fortran boundary: exports, the thread's current context and the panic guard. No GL rules live here.

mod dispatch;
mod embedded;
mod fortran;
mod gl_exports;
mod info;
mod loader;
mod thread;
mod toolkits;
mod types;
mod window;
