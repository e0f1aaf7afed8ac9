//! From the context's state to the description that the renderer draws with.

use super::fixed;
use super::prelude::*;
use super::program::{PrimitiveStages, Stages};
use super::render_mode::Output;
use super::tracked::Changes;
use super::vertex::{Attribute, VertexState};
use crate::glsl::{Stage, StageSet};
use crate::render::{
    self, CapturedPrimitive, CapturedVertex, DrawState, Elements, Geometry, Instances, RasterState, Renderer, Topology,
    Varying, VertexInput,
};
use crate::sys::memory::Span;

/// What the last draw worked out from the state. Only the parts whose sources change are rebuilt.
#[derive(Default)]
pub struct Derived {
    raster: RasterState,
    fragment: render::FragmentState,
    /// Counts the changes to those two.
    version: u64,
    has_vertex_program: bool,
    /// Clamping depends on them.
    target_numerics: u32,
    pub fixed: fixed::Derived,
    pub stages: Stages,
    /// Filled for each draw, so that it keeps no image alive.
    pub textures: Vec<Option<render::Texture>>,
    pub memory: render::ShaderMemory,
    /// Whether the shaders that are held write to that.
    writes_memory: bool,
}

impl Context {
    /// The checks that every command makes before it draws.
    #[inline]
    pub(super) fn validate_draw(&mut self) -> Result<PrimitiveStages> {
        self.validate_draw_target()?;
        if let Some(mode) = self.validate_blending()? {
            let is_supported = self.program.supplier(Stage::Fragment, |_, program| program.code().supports_blend(mode));
            require(
                is_supported == Some(true),
                invalid_operation("the fragment shader lacks the `blend_support` layout"),
            )?;
        }
        if self.enables_any_assembly() {
            self.validate_assembly()?;
        }
        self.program.validate_for_draw()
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
        self.with_state_of(StageSet::DRAWING, body)
    }

    #[inline]
    pub(super) fn with_state_of<R>(
        &mut self,
        stages: StageSet,
        body: impl FnOnce(&mut Output, &DrawState, &VertexState) -> Result<R>,
    ) -> Result<R> {
        self.update_derived(stages);
        let capture = if stages == StageSet::DRAWING { self.transform_feedback.hold()? } else { None };
        let feedback = capture.as_ref().map(|capture| capture.describe());
        let Derived { raster, fragment, fixed, stages, textures, memory, .. } = &self.derived;
        let mixed = stages.shaders(fixed.shaders.current());
        let outcome = stages.with_banks(Span::of(std::slice::from_ref(&*fixed.uniforms)), |uniforms| {
            let state = DrawState {
                shaders: mixed.as_ref().unwrap_or(fixed.shaders.current()),
                uniforms,
                textures,
                memory,
                raster,
                fragment,
                version: self.derived.version,
                target: self.framebuffer.target(),
                sample_counter: self.queries.sample_counter(),
                counters: self.queries.counters(),
                feedback: feedback.as_ref(),
            };
            body(&mut Output { renderer: &mut self.renderer, render_mode: &mut self.render_mode }, &state, &self.vertex)
        });
        if let Some(capture) = capture {
            self.transform_feedback.advance(capture);
        }
        if self.derived.writes_memory {
            self.renderer.flush();
        }
        self.derived.memory.clear();
        self.derived.textures.clear();
        self.derived.stages.release();
        outcome
    }

    fn update_derived(&mut self, stages: StageSet) {
        let changes = Changes {
            enables: self.enables.take_change(),
            lighting: self.fixed.lighting.take_change(),
            fragment: self.fragment.take_change(),
        };
        self.update_fixed_function(changes);
        self.hold_programs(stages);
        if self.enables_any_assembly() && stages == StageSet::DRAWING {
            self.hold_assembly();
        }
        let has_vertex_program =
            self.derived.stages.has(Stage::Vertex) || self.derived.stages.assembly.has_vertex_program();
        let stage_changed =
            std::mem::replace(&mut self.derived.has_vertex_program, has_vertex_program) != has_vertex_program;
        let numerics = self.framebuffer.numerics();
        let target_changed = std::mem::replace(&mut self.derived.target_numerics, numerics) != numerics;
        if changes.enables || changes.lighting || changes.fragment || stage_changed || target_changed {
            self.derived.raster = self.describe_rasterization(has_vertex_program);
            self.derived.fragment = self.describe_fragment_operations();
            self.derived.version += 1;
        }
        self.derived.memory.clear();
        self.derived.writes_memory = self.program.is_in_use() && self.hold_memory();
        if self.derived.writes_memory {
            self.renderer.flush();
        }
    }

    /// Sends one point with the current attributes through the vertex stage. `sink` gets it unless it is clipped.
    pub(super) fn capture_point(
        &mut self,
        position: [f32; 4],
        varyings: &[Varying],
        sink: &mut dyn FnMut(&CapturedVertex),
    ) -> Result {
        self.with_vertex_state(|output, state, vertex| {
            let inputs = |index| match Attribute::of_vertex_call(index) {
                Attribute::POSITION => VertexInput::Constant(position.map(f32::to_bits)),
                attribute => vertex.current.input(attribute),
            };
            let runs = &[Elements::Range { first: 0, count: 1 }];
            let point = Geometry { topology: Topology::Points, runs, instances: &[Instances::ONE], inputs: &inputs };
            let mut each_vertex = |primitive: &CapturedPrimitive| primitive.vertices.iter().for_each(&mut *sink);
            let shaders = &render::Shaders { control: None, evaluation: None, ..state.shaders.clone() };
            let state = DrawState { shaders, feedback: None, counters: None, ..*state };
            Ok(output.renderer.capture(&state, &point, varyings, &mut each_vertex)?)
        })
    }
}
