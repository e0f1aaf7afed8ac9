//! What a draw takes from the assembly programs. One runs if it is enabled, and no GLSL shader has its stage.

use crate::gl::prelude::*;
use crate::gl::texture::Sampled;
use crate::glsl::assembly::{Environment, Kind, Program, StageShader};
use crate::glsl::{FixedState, Stage, bank};
use crate::render::Shaders;
use crate::render::fixed::{Attribute, TEXTURE_UNITS};
use crate::sys::memory::Span;
use std::sync::Arc;

/// By `Kind`. The programs are there only during a draw.
#[derive(Default)]
pub struct Held {
    programs: [Option<Arc<Program>>; 2],
    banks: [Vec<[f32; 4]>; 2],
}

impl Held {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.programs.iter().all(Option::is_none)
    }

    #[inline]
    pub fn has_vertex_program(&self) -> bool {
        self.programs[Kind::Vertex as usize].is_some()
    }

    /// `fixed` with the stages that the programs replace.
    pub fn shaders(&self, fixed: &Shaders) -> Shaders {
        let mut shaders = fixed.clone();
        for program in self.programs.iter().flatten() {
            match &program.shader {
                StageShader::Vertex(shader) => shaders.vertex = shader.clone(),
                StageShader::Fragment(shader) => shaders.fragment = shader.clone(),
            }
        }
        shaders
    }

    #[inline]
    pub fn lend_banks<'a>(&'a self, banks: &mut [Span<'a>]) {
        for kind in Kind::ALL.into_iter().filter(|&kind| self.programs[kind as usize].is_some()) {
            banks[bank::default_block(kind.stage())] = Span::of(&self.banks[kind as usize]);
        }
    }

    #[inline]
    pub fn release(&mut self) {
        self.programs = [None, None];
    }
}

impl Context {
    #[inline]
    pub(in crate::gl) fn enables_assembly(&self, stage: Stage) -> bool {
        match stage {
            Stage::Vertex => self.enables.has(Cap::VertexProgram),
            Stage::Fragment => self.enables.has(Cap::FragmentProgram),
            _ => false,
        }
    }

    #[inline]
    pub(in crate::gl) fn enables_any_assembly(&self) -> bool {
        self.enables.has(Cap::VertexProgram) | self.enables.has(Cap::FragmentProgram)
    }

    fn runs_assembly(&self, kind: Kind) -> bool {
        self.enables_assembly(kind.stage()) && self.program.supplier(kind.stage(), |_, _| ()).is_none()
    }

    pub(in crate::gl) fn validate_assembly(&self) -> Result {
        let is_ready = |kind| !self.runs_assembly(kind) || self.assembly.target(kind).bound.lock().loaded.is_some();
        require(Kind::ALL.into_iter().all(is_ready), invalid_operation("an enabled assembly program is not loaded"))
    }

    /// Call once the GLSL programs are held.
    pub(in crate::gl) fn hold_assembly(&mut self) {
        let mut held = std::mem::take(&mut self.derived.stages.assembly);
        let has_fixed_vertices = !self.has_program_for(Stage::Vertex);
        let depth_range = self.fragment.viewport.depth_ranges.get(0).map(|depth| depth as f32);
        let material = &|face, property| self.vertex.uniform_material(Attribute::material(face, property));
        for kind in Kind::ALL.into_iter().filter(|&kind| self.runs_assembly(kind)) {
            let (target, clamps_fragments) = (self.assembly.target(kind), self.clamps_fragments());
            let program = target.bound.lock();
            let Some(loaded) = &program.loaded else { continue };
            let environment = Environment {
                fixed: &FixedState { uniforms: &self.derived.fixed.uniforms, depth_range, material },
                program_matrices: self.program_matrices(),
                env: &target.env.0,
                local: &program.locals.0,
                has_clip_planes: self.enables.eight_from(Cap::ClipPlane0) != 0,
                clamps_fragments,
                has_fixed_vertices,
            };
            loaded.evaluate(&environment, &mut held.banks[kind as usize]);
            held.programs[kind as usize] = Some(loaded.clone());
        }
        if let Some(program) = &held.programs[Kind::Fragment as usize] {
            self.derived.textures.iter_mut().take(TEXTURE_UNITS).for_each(|of_fixed| *of_fixed = None);
            for &sampler in program.samplers() {
                let sampled = self.sampled_texture(sampler.unit, sampler.shape);
                self.offer_texture(sampled, sampler.unit, sampler.is_shadow, sampler.texture);
            }
        }
        self.derived.stages.assembly = held;
    }

    /// Makes what a shader samples through `unit` the draw's texture number `index`.
    #[inline]
    pub(in crate::gl) fn offer_texture(&mut self, sampled: Option<Sampled>, unit: usize, compares: bool, index: usize) {
        let Some(Sampled { mut texture, .. }) = sampled else { return };
        self.fixed.bias(unit, &mut texture.sampler);
        texture.sampler.modes.compare.take_if(|_| !compares);
        let textures = &mut self.derived.textures;
        textures.resize(textures.len().max(index + 1), None);
        textures[index] = Some(texture);
    }
}
