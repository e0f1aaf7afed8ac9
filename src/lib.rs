//! A drop-in libGL that renders on the CPU. `docs/architecture.md` describes the layers.

mod abi;
mod gl;
mod glsl;
mod ir;
mod pixel;
mod render;
mod sys;
mod winsys;
