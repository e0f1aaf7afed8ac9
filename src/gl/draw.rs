//! From the context's state to the description that the renderer draws with.

use super::fixed;
use super::prelude::*;
use super::render_mode::Output;
use super::vertex::{Attribute, VertexState};
use crate::render::{
    self, CapturedPrimitive, CapturedVertex, DrawState, Elements, Geometry, RasterState, Renderer, Topology, Varying,
    VertexInput,
};
use crate::sys::memory::Span;

/// What the last draw worked out from the state. Only the parts whose sources change are rebuilt.
#[derive(Default)]
pub struct Derived {
    raster: RasterState,
    fragment: render::FragmentState,
    pub fixed: fixed::Derived,
    /// Filled for each draw, so that it keeps no image alive.
    pub textures: Vec<Option<render::Texture>>,
}

/// Which of the groups of state that several derivations read have changed since the last draw.
#[derive(Clone, Copy)]
pub struct Changes {
    pub enables: bool,
    pub lighting: bool,
    pub fragment: bool,
}

impl Context {
    /// The checks that every command makes before it draws.
    #[inline]
    pub(super) fn validate_draw(&mut self) -> Result {
        self.validate_draw_target()
    }

    /// Validates the state, and lends its description to `body`.
    pub(super) fn with_draw_state<R>(
        &mut self,
        body: impl FnOnce(&mut Renderer, &DrawState) -> Result<R>,
    ) -> Result<R> {
        self.validate_draw()?;
        self.with_vertex_state(|output, state, _| body(output.renderer, state))
    }

    /// Lends the description of the state and the sources of vertices to `body`. It does not validate.
    #[inline]
    pub(super) fn with_vertex_state<R>(
        &mut self,
        body: impl FnOnce(&mut Output, &DrawState, &VertexState) -> Result<R>,
    ) -> Result<R> {
        self.update_derived();
        let Derived { raster, fragment, fixed, textures } = &self.derived;
        let state = DrawState {
            shaders: fixed.shaders.current(),
            uniforms: &[Span::of(std::slice::from_ref(&*fixed.uniforms))],
            textures,
            raster,
            fragment,
            target: self.framebuffer.target(),
            sample_counter: self.queries.sample_counter(),
        };
        let mut output = Output { renderer: &mut self.renderer, render_mode: &mut self.render_mode };
        let outcome = body(&mut output, &state, &self.vertex);
        self.derived.textures.clear();
        outcome
    }

    fn update_derived(&mut self) {
        let changes = Changes {
            enables: self.enables.take_change(),
            lighting: self.fixed.lighting.take_change(),
            fragment: self.fragment.take_change(),
        };
        if changes.enables || changes.lighting || changes.fragment {
            self.derived.raster = self.describe_rasterization();
            self.derived.fragment = self.describe_fragment_operations();
        }
        self.update_fixed_function(changes);
    }

    /// Sends one point with the current attributes through the vertex stage. `sink` gets it unless it is clipped.
    pub(super) fn capture_point(
        &mut self,
        position: [f32; 4],
        varyings: &[Varying],
        sink: &mut dyn FnMut(&CapturedVertex),
    ) -> Result {
        self.with_vertex_state(|output, state, vertex| {
            let inputs = |index| match Attribute::at(index) {
                Attribute::POSITION => VertexInput::Constant(position.map(f32::to_bits)),
                attribute => vertex.current.input(attribute),
            };
            let runs = &[Elements::Range { first: 0, count: 1 }];
            let point = Geometry { topology: Topology::Points, runs, instances: 1, inputs: &inputs };
            let mut each_vertex = |primitive: &CapturedPrimitive| primitive.vertices.iter().for_each(&mut *sink);
            Ok(output.renderer.capture(state, &point, varyings, &mut each_vertex)?)
        })
    }
}
