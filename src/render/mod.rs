//! Draw descriptions to pixels.

mod describe;
pub mod fixed;
mod renderer;
mod shader;

pub use describe::*;
pub use renderer::*;
pub use shader::*;
