//! Vertices: arrays, immediate mode and the draw calls.

mod array;
mod batch;
mod current;
mod doubles;
mod draw_calls;
mod draw_runs;
mod element;
mod generic;
mod immediate;
mod indirect;
mod layout;
mod objects;
mod packed;
mod pointers;
mod quick;
mod static_arrays;

pub use crate::render::fixed::Attribute;
pub use current::Current;
pub use generic::Generic;
pub use quick::Quick;

use crate::gl::prelude::*;
use crate::render::Topology;

#[derive(Default)]
pub struct VertexState {
    pub current: current::Current,
    /// The bound vertex array object.
    pub array: Box<array::VertexArray>,
    objects: objects::ArrayObjects,
    /// The texture unit whose coordinate array the client commands mean.
    pub client_unit: usize,
    /// The first element and the count that `glLockArraysEXT` was given.
    locked: [usize; 2],
    pub restart_index: u32,
    immediate: immediate::Immediate,
    /// Kept between draws for its capacity.
    sources: array::Sources,
}

gl_enum!(Topology, "primitive" {
    GL_POINTS => Points,
    GL_LINES => Lines,
    GL_LINE_LOOP => LineLoop,
    GL_LINE_STRIP => LineStrip,
    GL_TRIANGLES => Triangles,
    GL_TRIANGLE_STRIP => TriangleStrip,
    GL_TRIANGLE_FAN => TriangleFan,
    GL_QUADS => Quads,
    GL_QUAD_STRIP => QuadStrip,
    GL_POLYGON => Polygon,
    GL_LINES_ADJACENCY => LinesAdjacency,
    GL_LINE_STRIP_ADJACENCY => LineStripAdjacency,
    GL_TRIANGLES_ADJACENCY => TrianglesAdjacency,
    GL_TRIANGLE_STRIP_ADJACENCY => TriangleStripAdjacency,
    GL_PATCHES => Patches,
});
