//! The generated OpenGL exports, and the address of every export for `GetProcAddress`.

use std::ffi::c_void;

pub use generated::*;
use window::*;

// Every body is one unsafe step for one reason: the caller's pointers must be valid as OpenGL specifies.
#[allow(
    non_snake_case,
    unused_variables,
    unused_unsafe,
    unsafe_op_in_unsafe_fn,
    clippy::all,
    clippy::undocumented_unsafe_blocks
)]
mod generated {
    use crate::abi::dispatch::{IntoC, dispatch, dispatch_listable, missing, try_copying};
    use crate::abi::embedded::{Input, Output, widen};
    use crate::abi::types::*;
    use crate::gl::{Choice, Command, Count, Enum, Features, Keeping, Listable, Pointee, arg};
    use crate::sys::arguments::{Arguments, Word};
    use crate::sys::callback::DebugCallback;
    use crate::sys::client::{In, Out};

    include!(concat!(env!("OUT_DIR"), "/gl_exports.rs"));
}

#[allow(non_snake_case)]
mod window {
    use crate::sys::diagnostics::missing_feature;

    include!(concat!(env!("OUT_DIR"), "/window_exports.rs"));
}

/// The address of an exported function.
#[derive(Clone, Copy)]
pub struct Address(pub *const c_void);

// SAFETY: it points at code, which never changes.
unsafe impl Sync for Address {}

static ADDRESSES: &[(&str, Address)] = include!(concat!(env!("OUT_DIR"), "/addresses.rs"));

pub fn address_of(name: &str) -> Option<Address> {
    ADDRESSES.binary_search_by_key(&name, |row| row.0).ok().map(|index| ADDRESSES[index].1)
}

pub fn names() -> impl Iterator<Item = &'static str> {
    ADDRESSES.iter().map(|row| row.0)
}
