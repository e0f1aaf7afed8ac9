//! The routines of a draw: recorded from its shaders and state, and cached by the part of that state they depend on.

mod blend;
mod cache;
mod depth_stencil;
mod fetch;
mod fragment;
mod interpolate;
mod layout;
mod uniforms;
mod vertex;

pub use cache::Cache;
pub use fragment::{FragmentRoutine, PixelSource, Primitives};
pub use layout::*;
pub use uniforms::{PixelWords, Resources};
pub use vertex::{VertexRoutine, Viewport};
