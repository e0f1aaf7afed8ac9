//! Draw descriptions to pixels.
//!
//! A draw finds its routines (`pipeline`), then shades, clips and sets up its primitives at once (`geometry`), which
//! leaves them sorted into screen tiles. A replay draws each tile in order (`tiles`). Both steps use all cores.

pub mod codec;
mod compute;
mod describe;
pub mod fixed;
mod fragment_shader;
mod geometry;
mod image;
mod lookup;
mod pipeline;
mod renderer;
mod sampler;
mod shader;
mod simd;
mod tiles;

pub use describe::*;
pub use fragment_shader::*;
pub use geometry::{CapturedPrimitive, CapturedVertex};
pub use image::{ImageAccess, ImageOperation};
pub use lookup::*;
pub use pipeline::PatchVariable;
pub use renderer::Renderer;
pub use shader::*;
