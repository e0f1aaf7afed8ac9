//! The programs that a draw runs, whether one is in use or a pipeline joins several.

use super::object::Program;
use super::primitives::PrimitiveStages;
use super::{ByStage, Executable, ProgramState};
use crate::gl::buffer::HeldRange;
use crate::gl::prelude::*;
use crate::gl::vertex::Attribute;
use crate::glsl::{self, FixedState, Interface, Stage, StageSet, StageShaders, bank, resources};
use crate::render::{ComputeShader, Shader, Shaders};
use crate::sys::memory::Span;
use rustc_hash::FxHashMap;
use std::sync::Arc;

const BANKS: usize = bank::FIRST_BLOCK + resources::MAX_COMBINED_UNIFORM_BLOCKS;
/// Enough for most draws, and quicker to fill.
const FEW_BANKS: usize = bank::FIRST_BLOCK + 8;
const MAX_COMBINATIONS: usize = 1024;

/// What one draw holds of its programs. The vectors are empty between draws.
#[derive(Default)]
pub struct Stages {
    pub assembly: crate::gl::assembly::Held,
    /// Each with the stages that are taken from it.
    programs: Vec<(Executable, StageSet)>,
    /// Those that were chosen, each with its bank.
    subroutines: Vec<(usize, Arc<[u32]>)>,
    /// The uniform blocks: each one's bank, size and memory.
    blocks: Vec<(usize, usize, Option<HeldRange>)>,
    /// The shaders of the pipelines that were used, by the ids of their stages' executables.
    connected: FxHashMap<ByStage<u64>, StageShaders>,
}

impl Stages {
    pub fn programs(&self) -> &[(Executable, StageSet)] {
        &self.programs
    }

    pub fn program_for(&self, stage: Stage) -> Option<&Executable> {
        self.programs.iter().find(|(_, supplied)| supplied.contains(stage)).map(|(program, _)| program)
    }

    #[inline]
    pub fn has(&self, stage: Stage) -> bool {
        self.program_for(stage).is_some()
    }

    fn ids(&self) -> ByStage<u64> {
        Stage::ALL.map(|stage| self.program_for(stage).map(Executable::id))
    }

    fn connect(&mut self) {
        let ids = self.ids();
        if !self.connected.contains_key(&ids) {
            let shaders = glsl::connect(Stage::ALL.map(|stage| self.program_for(stage).map(Executable::code)));
            if self.connected.len() == MAX_COMBINATIONS {
                self.connected.clear();
            }
            self.connected.insert(ids, shaders);
        }
    }

    /// `fixed` with the stages that programs replace; `None` without programs.
    #[inline]
    pub fn shaders(&self, fixed: &Shaders) -> Option<Shaders> {
        let own = match &self.programs[..] {
            [] => return (!self.assembly.is_empty()).then(|| self.assembly.shaders(fixed)),
            [(program, _)] => &program.code().shaders,
            _ => &self.connected[&self.ids()],
        };
        let replaced = (!self.assembly.is_empty()).then(|| self.assembly.shaders(fixed));
        let fixed = replaced.as_ref().unwrap_or(fixed);
        Some(Shaders {
            vertex: own.vertex.as_ref().unwrap_or(&fixed.vertex).clone(),
            control: own.control.clone(),
            evaluation: own.evaluation.clone(),
            geometry: own.geometry.clone(),
            fragment: own.fragment.as_ref().unwrap_or(&fixed.fragment).clone(),
        })
    }

    /// Lends `body` all the banks of uniforms, of which `fixed` is the first.
    #[inline]
    pub fn with_banks<R>(&self, fixed: Span, body: impl FnOnce(&[Span]) -> R) -> R {
        let (mut only_fixed, mut few, mut all, empty) = ([fixed], None, None, Span::of::<u8>(&[]));
        let banks: &mut [Span] = if self.programs.is_empty() && self.assembly.is_empty() {
            &mut only_fixed
        } else if self.blocks.iter().all(|block| block.0 < FEW_BANKS) {
            few.insert([empty; FEW_BANKS])
        } else {
            all.insert([empty; BANKS])
        };
        banks[0] = fixed;
        self.assembly.lend_banks(banks);
        for (program, supplied) in &self.programs {
            for stage in supplied.iter() {
                banks[bank::default_block(stage)] = Span::of(program.block());
                banks[bank::subroutines(stage)] = Span::of(&program.code().initial_subroutines[stage as usize]);
            }
        }
        for (bank, chosen) in &self.subroutines {
            banks[*bank] = Span::of(chosen);
        }
        for (bank, size, held) in &self.blocks {
            let span = HeldRange::span(held);
            banks[*bank] = span.slice(0, span.len().min(*size));
        }
        body(banks)
    }

    #[inline]
    pub fn release(&mut self) {
        self.programs.clear();
        self.assembly.release();
        self.subroutines.clear();
        self.blocks.clear();
    }
}

impl ProgramState {
    /// Visits each program that supplies some of the `wanted` stages once, with those stages.
    #[inline]
    fn each_program(&self, wanted: StageSet, mut visit: impl FnMut(&Object<Program>, &mut Executable, StageSet)) {
        let mut open = |program: &Object<Program>, wanted: StageSet| {
            if let Some(executable) = &mut program.lock().executable {
                let supplied = executable.code().present & wanted;
                if !supplied.is_empty() {
                    visit(program, executable, supplied);
                }
            }
        };
        if let Some(program) = &self.current {
            open(program, wanted);
        } else if let Some(pipeline) = &self.pipeline {
            let stages = pipeline.lock().stages.clone();
            for (index, program) in stages.iter().enumerate().filter(|&(index, it)| !stages[..index].contains(it)) {
                let same = || wanted.iter().filter(|&stage| stages[stage as usize] == stages[index]).collect();
                program.iter().for_each(|program| open(program, same()));
            }
        }
    }

    /// The program that supplies a stage, and what `inspect` finds in it.
    #[inline]
    pub fn supplier<R>(&self, stage: Stage, inspect: impl Fn(&Object<Program>, &Executable) -> R) -> Option<R> {
        let mut found = None;
        self.each_program(StageSet::only(stage), |program, executable, _| found = Some(inspect(program, executable)));
        found
    }

    #[inline]
    fn validate_pipeline(&self) -> Result {
        let (None, Some(pipeline)) = (&self.current, &self.pipeline) else { return Ok(()) };
        super::pipeline::validate(pipeline, Executable::validate_for_draw)
    }

    #[inline]
    pub fn validate_for_draw(&self) -> Result<PrimitiveStages> {
        self.validate_pipeline()?;
        let (mut outcome, mut stages) = (Ok(()), PrimitiveStages::default());
        self.each_program(StageSet::DRAWING, |_, executable, supplied| {
            outcome = executable.validate_for_draw().and(outcome);
            stages.add(executable.code(), supplied);
        });
        outcome.map(|()| stages)
    }

    pub fn validate_for_dispatch(&self) -> Result<Shader<dyn ComputeShader>> {
        self.validate_pipeline()?;
        let shader =
            |executable: &Executable| executable.validate_for_draw().map(|()| executable.code().compute.clone());
        let found = self.supplier(Stage::Compute, |_, executable| shader(executable)).transpose()?;
        found.flatten().ok_or(invalid_operation("no compute shader is in use"))
    }
}

impl Context {
    pub(in crate::gl) fn has_program_for(&self, stage: Stage) -> bool {
        self.enables_assembly(stage) || self.program.supplier(stage, |_, _| ()).is_some()
    }

    /// Takes snapshots of the programs, with their built-in uniforms matching the derived fixed-function state, and
    /// gathers the buffers and textures that they read.
    #[inline]
    pub(in crate::gl) fn hold_programs(&mut self, wanted: StageSet) {
        self.derived.stages.release();
        if !self.program.is_in_use() {
            return;
        }
        let state = FixedState {
            uniforms: &self.derived.fixed.uniforms,
            depth_range: self.fragment.viewport.depth_ranges.get(0).map(|depth| depth as f32),
            material: &|face, property| self.vertex.uniform_material(Attribute::material(face, property)),
        };
        self.program.each_program(wanted, |_, executable, supplied| {
            if executable.code().reads_fixed_function_state {
                executable.write_state(&state);
            }
            for stage in supplied.iter() {
                if let Some(chosen) = self.program.chosen_subroutines(stage, executable) {
                    self.derived.stages.subroutines.push((bank::subroutines(stage), chosen.clone()));
                }
            }
            self.derived.stages.programs.push((executable.clone(), supplied));
        });
        if self.derived.stages.programs.len() > 1 {
            self.derived.stages.connect();
        }
        self.gather_program_textures();
        self.hold_uniform_blocks();
    }

    /// They follow those of fixed function, which a fragment shader makes unnecessary.
    fn gather_program_textures(&mut self) {
        if self.derived.stages.has(Stage::Fragment) {
            self.derived.textures.clear();
        }
        let programs = std::mem::take(&mut self.derived.stages.programs);
        for (program, supplied) in &programs {
            for sampler in program.code().samplers.iter().filter(|sampler| supplied.contains(sampler.stage)) {
                let unit = program.unit_of(sampler);
                let sampled = if sampler.ty.is_external {
                    self.sampled_external_texture(unit)
                } else {
                    self.sampled_texture(unit, sampler.ty.shape)
                };
                self.offer_texture(sampled, unit, sampler.ty.is_shadow, sampler.texture);
            }
        }
        self.derived.stages.programs = programs;
    }

    fn hold_uniform_blocks(&mut self) {
        let Stages { programs, blocks, .. } = &mut self.derived.stages;
        for (program, supplied) in programs {
            for used in program.code().banks.iter().filter(|used| supplied.contains(used.stage)) {
                let bytes = program.code().resources(Interface::UniformBlock)[used.block].bytes as usize;
                let held = self.buffers.uniform_buffer(program.uniform_bindings()[used.block] as usize);
                blocks.push((used.bank, bytes, held));
            }
        }
    }
}
