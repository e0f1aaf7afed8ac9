//! The OpenGL state machine: objects, validation and errors.
//!
//! Each command is a method of [`Context`] that names its entry points in a `doc(alias)` attribute, from which the
//! build script writes the exports. A method validates first and changes state last, so a failed call changes nothing.

#![forbid(unsafe_code)]

mod api;
mod args;
mod attributes;
mod context;
mod debug;
mod draw;
mod error;
mod evaluator;
mod fixed;
mod formats;
mod fragment;
mod framebuffer;
mod imaging;
mod list;
mod objects;
mod pixels;
mod program;
mod query;
mod query_objects;
mod render_mode;
mod robustness;
mod sync;
mod texture;
mod tracked;
mod value;
mod vertex;
mod window;

#[allow(dead_code, non_upper_case_globals)]
pub mod enums {
    include!(concat!(env!("OUT_DIR"), "/gl_enums.rs"));
}

pub use api::{Api, Apis, ContextDescription, Version};
pub use args::{Enum, arg};
pub use context::{Command, Context, ShareGroup};
pub use error::{Error, Result, invalid_enum, invalid_operation, invalid_value, out_of_memory};
pub use list::{Count, Keeping, Listable, Pointee};
pub use texture::{ExportError, SharedImage, SurfaceTexture};
pub use vertex::Quick;
pub use window::{Drawable, WindowBuffers};

/// What nearly every file of this layer needs.
mod prelude {
    pub use super::api::{Api, Apis};
    pub(super) use super::args::gl_enum;
    pub use super::args::{Arg, Enum, FromGl, Normalized, Params, Vector};
    pub use super::context::Context;
    pub use super::enums::*;
    pub use super::error::{
        Error, Result, invalid_enum, invalid_framebuffer_operation, invalid_operation, invalid_value, out_of_memory,
        require,
    };
    pub use super::objects::{Names, Object};
    pub use super::query::Cap;
    pub(super) use super::query::state_table;
    pub use super::texture::TargetRules;
    pub use super::value::{Reply, Value};
    pub use crate::pixel::Rect;
    pub use crate::sys::client::{In, Out};

    pub type GLenum = u32;
}
