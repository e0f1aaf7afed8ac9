//! The OpenGL state machine: objects, validation and errors.
//!
//! Each command is a method of [`Context`] that names its entry points in a `doc(alias)` attribute, from which the
//! build script writes the exports. A method validates first and changes state last, so a failed call changes nothing.

#![forbid(unsafe_code)]

mod args;
mod assembly;
mod attribute_stack;
mod buffer;
mod call_text;
mod compute;
mod context;
mod debug;
mod direct_access;
mod draw;
mod draw_texture;
mod error;
mod es1;
mod evaluator;
mod faces;
mod feature;
mod fixed;
mod formats;
mod fragment;
mod framebuffer;
mod image_unit;
mod imaging;
mod list;
mod objects;
mod pixels;
mod program;
mod query;
mod render_mode;
mod robustness;
mod state;
mod sync;
mod texture;
mod tracked;
mod transform_feedback;
mod value;
mod vertex;
mod window;

#[allow(dead_code, non_upper_case_globals)]
pub mod enums {
    include!(concat!(env!("OUT_DIR"), "/gl_enums.rs"));
}

pub use args::{Enum, arg};
pub use context::{Command, Context, ShareGroup};
pub use direct_access::Choice;
pub use error::{Error, Result, invalid_enum, invalid_operation, invalid_value, out_of_memory};
pub use feature::{Api, ContextDescription, ContextOptions, Features, Version};
pub use list::{Count, Keeping, Listable, Pointee};
pub use texture::{ExportError, SharedImage, SurfaceTexture};
pub use vertex::Quick;
pub use window::{Drawable, WindowBuffers};

/// What nearly every file of this layer needs.
mod prelude {
    pub(super) use super::args::gl_enum;
    pub use super::args::{Arg, Enum, FromGl, Normalized, Params, Vector};
    pub use super::context::{Context, Nested};
    pub use super::enums::*;
    pub use super::error::{
        Error, Result, invalid_enum, invalid_framebuffer_operation, invalid_operation, invalid_value, out_of_memory,
        require,
    };
    pub use super::feature::{Api, Features, names::*};
    pub use super::objects::{Names, Object};
    pub use super::state::Cap;
    pub(super) use super::state::state_table;
    pub use super::texture::TargetRules;
    pub use super::value::{Reply, Value};
    pub use crate::pixel::Rect;
    pub use crate::sys::client::{In, Out};

    pub type GLenum = u32;
}
