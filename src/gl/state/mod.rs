//! `glGet*`, `glEnable`, the hints and the strings.

mod capabilities;
mod get;
mod hints;
mod strings;
mod version;

pub use capabilities::{Cap, Enables};
pub(super) use get::state_table;
pub use hints::Hints;
