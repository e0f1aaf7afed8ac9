//! What `ferrogl info` shows beyond the strings of OpenGL. No header declares these.

use super::dispatch::guard;
use crate::{ir, sys};
use std::ffi::c_char;

#[unsafe(no_mangle)]
extern "C" fn ferrogl_thread_count() -> usize {
    guard(sys::pool::threads).unwrap_or(0)
}

#[unsafe(no_mangle)]
extern "C" fn ferrogl_uses_jit() -> bool {
    !ferrogl_jit_target().is_null()
}

/// Null for the interpreter.
#[unsafe(no_mangle)]
extern "C" fn ferrogl_jit_target() -> *const c_char {
    let instructions = guard(|| ir::Routine::new(ir::record(|| ()).0).instructions()).flatten();
    instructions.map_or(std::ptr::null(), |instructions| instructions.name().as_ptr())
}
