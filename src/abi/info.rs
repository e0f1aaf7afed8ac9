//! What `ferrogl info` shows beyond the strings of OpenGL. No header declares these.

use super::dispatch::guard;
use crate::{ir, sys};

#[unsafe(no_mangle)]
extern "C" fn ferrogl_thread_count() -> usize {
    guard(sys::pool::threads).unwrap_or(0)
}

#[unsafe(no_mangle)]
extern "C" fn ferrogl_uses_jit() -> bool {
    guard(|| ir::Routine::new(ir::record(|| ()).0).is_compiled()).unwrap_or(false)
}
