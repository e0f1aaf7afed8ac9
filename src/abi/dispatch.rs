//! The way from every OpenGL export into the current context.

use super::thread::{with_current_gl, with_seated_gl};
use crate::gl::{Command, Context, Listable, Quick, Result, invalid_operation, out_of_memory};
use crate::sys::{arguments::Arguments, callback::DebugCall, diagnostics, float_mode::FloatMode};
use std::ffi::CStr;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs `body` under the library's floating-point mode. `None` means that it panicked.
#[inline(always)]
pub fn guard<R>(body: impl FnOnce() -> R) -> Option<R> {
    let _mode = FloatMode::enter();
    catch_unwind(AssertUnwindSafe(body)).ok()
}

/// Runs a command on the current context, if there is one, and records its error.
#[inline(always)]
fn run(command: &Command, arguments: Arguments, body: impl FnOnce(&mut Context) -> Result<()>) {
    let mut has_debug_calls = false;
    with_current_gl(|gl| {
        let checked = || gl.admit_arguments(command, arguments).and_then(|()| body(gl));
        // The only error after which the specification leaves state undefined.
        if let Err(error) = guard(checked).unwrap_or(Err(out_of_memory("internal fault"))) {
            gl.report_call(command, arguments, error);
        }
        has_debug_calls = gl.has_debug_calls();
    });
    if has_debug_calls {
        make_debug_calls();
    }
}

/// Calls the program's debug callback. No command is under way, so it may issue its own, or throw.
#[cold]
#[inline(never)]
pub fn make_debug_calls() {
    let mut calls = Vec::new();
    with_seated_gl(|gl| calls = gl.take_debug_calls());
    calls.iter().for_each(DebugCall::make);
}

/// The body of a command that display lists do not hold.
#[inline(never)]
pub fn dispatch(command: &'static Command, arguments: Arguments, body: &mut dyn FnMut(&mut Context) -> Result<()>) {
    run(command, arguments, |gl| gl.admit(command).and_then(|()| body(gl)));
}

#[inline(never)]
pub fn dispatch_listable(listable: &'static Listable, arguments: Arguments) {
    run(&listable.command, arguments, |gl| gl.issue(listable, arguments));
}

/// For a command that only copies its arguments: reading the floating-point mode would cost more than all the rest.
/// Returns false if it must go the general way, in which case nothing has changed.
#[inline(always)]
pub fn try_copying(command: &Command, body: impl FnOnce(Quick) -> Result<()>) -> bool {
    let mut is_done = false;
    with_seated_gl(
        #[inline(always)]
        |gl| {
            let attempt = AssertUnwindSafe(|| gl.quick(command).is_some_and(|quick| body(quick).is_ok()));
            is_done = matches!(catch_unwind(attempt), Ok(true));
        },
    );
    is_done
}

/// The body of a command that has no implementation.
#[cold]
#[inline(never)]
pub fn missing(name: &'static str) {
    with_current_gl(|gl| {
        diagnostics::missing_feature(name);
        gl.report(name, invalid_operation("the command is not implemented"));
    });
    make_debug_calls();
}

/// Turns what a command returns into its C type.
pub trait IntoC<C> {
    fn into_c(self) -> C;
}

impl<T> IntoC<T> for T {
    fn into_c(self) -> T {
        self
    }
}

impl IntoC<u8> for bool {
    fn into_c(self) -> u8 {
        self.into()
    }
}

impl IntoC<*mut u8> for &CStr {
    fn into_c(self) -> *mut u8 {
        self.as_ptr().cast_mut().cast()
    }
}

/// A mapped buffer's address, or a sync object's handle.
impl<T> IntoC<*mut T> for usize {
    fn into_c(self) -> *mut T {
        std::ptr::with_exposed_provenance_mut(self)
    }
}
