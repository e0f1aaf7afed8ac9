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

struct Table {
    /// In order, with nothing between them.
    names: &'static str,
    ends: &'static [u32],
    addresses: &'static [Address],
}

static EXPORTS: Table = include!(concat!(env!("OUT_DIR"), "/addresses.rs"));

/// `end` is one of the table's.
fn name_ending_at(end: u32) -> &'static str {
    let before = &EXPORTS.ends[..EXPORTS.ends.partition_point(|&other| other < end)];
    &EXPORTS.names[before.last().map_or(0, |&start| start as usize)..end as usize]
}

pub fn address_of(name: &str) -> Option<Address> {
    EXPORTS.ends.binary_search_by_key(&name, |&end| name_ending_at(end)).ok().map(|index| EXPORTS.addresses[index])
}

pub fn names() -> impl Iterator<Item = &'static str> {
    EXPORTS.ends.iter().map(|&end| name_ending_at(end))
}
