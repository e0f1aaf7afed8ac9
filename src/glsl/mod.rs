//! The OpenGL Shading Language, from source text to IR.
//!
//! [`compile`] preprocesses, parses and checks one shader into a typed tree. [`link`] joins such units into a program:
//! it matches the stages, lays out the uniforms, and yields shaders that record IR when the renderer needs a routine.

#![forbid(unsafe_code)]

pub mod assembly;
mod budget;
mod builtin;
mod check;
mod diagnostics;
mod extension;
mod feature;
mod interface;
mod language;
mod limits;
mod link;
mod lower;
mod preprocess;
mod program;
mod qualifier;
pub mod resources;
pub mod spirv;
mod syntax;
mod tree;
mod types;

pub use builtin::FixedState;
pub use extension::Extensions;
pub use interface::*;
pub use language::*;
pub use link::{connect, match_exactly, skipped_components};
pub use preprocess::{Includes, Library, tree_location};
pub use program::*;
pub use qualifier::*;
pub use tree::Unit;
pub use types::*;

use crate::sys::stack;
use diagnostics::Result;
use std::sync::Arc;

pub fn compile(source: &[u8], stage: Stage, support: Support, includes: &mut Includes) -> Result<Unit> {
    let mut unit = stack::deep(|| check::compile(source, stage, support, includes))?;
    includes.name_files(&mut unit);
    unit
}

pub fn link(units: &[Arc<Unit>], options: &LinkOptions) -> Result<Program> {
    stack::deep(|| link::link(units, options))?
}
