//! Joins compiled shaders into a program.
//!
//! The units of a stage become an [`Executable`] that shares their globals and functions. The stages are then matched
//! with each other, and their inputs, outputs, uniforms and buffers get their places and their entries in the
//! program's lists of resources.

mod attributes;
mod block_layout;
mod blocks;
mod calls;
mod counters;
mod executable;
mod feedback;
mod globals;
mod layout;
mod leaf;
mod listing;
mod locations;
mod matching;
mod outputs;
mod route;
mod shaders;
mod slots;
mod subroutines;
mod summary;
mod uniform_locations;
mod uniforms;
mod varyings;

pub use block_layout::{Laid, Layout};
pub use executable::*;
pub use feedback::skipped_components;
pub use matching::match_exactly;
pub use shaders::connect;
pub use uniforms::StateUniform;

use super::budget::Budget;
use super::builtin::BuiltinVariable;
use super::diagnostics::{Result, general_error};
use super::limits::LINKING;
use super::resources::MAX_SHARED_BYTES;
use super::tree::Storage;
use super::{LinkOptions, Program, Stage, StageSet, Unit, lower};
use crate::render::fixed::CLIP_PLANES;
use leaf::Leaf;
use std::sync::Arc;

/// A stage with fewer operations hardly ever takes too long to record, so it is spared the time of trying.
const LARGEST_UNREHEARSED: usize = 1 << 14;

const WORD: usize = size_of::<u32>();

fn require(condition: bool, message: impl FnOnce() -> String) -> Result {
    if condition { Ok(()) } else { Err(general_error(message())) }
}

fn check_stages(units: &[Arc<Unit>], present: StageSet, options: &LinkOptions) -> Result {
    use Stage::*;
    let has = |stage| present.contains(stage);
    require(!has(Compute) || present == StageSet::COMPUTE, || "a compute shader cannot join other stages".into())?;
    let modules = units.iter().filter(|unit| unit.is_spirv).count();
    require(modules == 0 || modules == units.len(), || "SPIR-V shaders cannot join GLSL ones".into())?;
    require(modules <= present.iter().count(), || "a stage has two SPIR-V shaders".into())?;
    let es = units.iter().map(|unit| unit.language).find(|language| language.is_es);
    let agree = es.is_none_or(|es| units.iter().all(|it| it.language.is_es && it.language.version == es.version));
    require(agree, || "all the shaders of an OpenGL ES program must have the same version".into())?;
    if options.separable || has(Compute) {
        return Ok(());
    }
    let is_fed = has(Vertex) || !(has(TessControl) || has(TessEvaluation) || has(Geometry));
    require(is_fed, || "a geometry shader or a tessellation shader needs a vertex shader".into())?;
    let is_paired = has(TessControl) == has(TessEvaluation) || has(TessEvaluation) && es.is_none();
    require(is_paired, || "the program has only one of the two tessellation shaders".into())?;
    require(es.is_none() || has(Vertex) && has(Fragment), || "the program needs a vertex and a fragment shader".into())
}

fn check_builtin_outputs(executable: &Executable) -> Result {
    use BuiltinVariable::{ClipDistance, ClipVertex, CullDistance, Position};
    let writes = |builtin| executable.writes(builtin);
    let needs_position = executable.stage() == Stage::Vertex && !executable.language().since(140, 100);
    require(!needs_position || writes(Position), || "no vertex shader writes `gl_Position`".into())?;
    let clips_twice = writes(ClipVertex) && (writes(ClipDistance) || writes(CullDistance));
    require(!clips_twice, || "a stage writes both `gl_ClipVertex` and `gl_ClipDistance` or `gl_CullDistance`".into())?;
    let written = |builtin| executable.builtin(builtin).filter(|_| writes(builtin));
    let distances = [ClipDistance, CullDistance].into_iter().filter_map(written).map(|it| it.variable.ty.words());
    require(distances.sum::<usize>() <= CLIP_PLANES, || {
        format!("a stage has over {CLIP_PLANES} clip and cull distances")
    })
}

fn link_stage(all: &[Arc<Unit>], stage: Stage) -> Result<Executable> {
    let units: Vec<Arc<Unit>> = all.iter().filter(|unit| unit.language.stage == stage).cloned().collect();
    let (layout, per_vertex) = layout::merge(&units)?;
    let (globals, global_indices) = globals::merge(&units, &layout)?;
    let (main, definitions) = calls::resolve(&units)?;
    let (subroutines, inlined_size) = (subroutines::number(&units)?, 0);
    let mut executable =
        Executable { units, main, globals, subroutines, layout, per_vertex, global_indices, definitions, inlined_size };
    calls::trace(&mut executable)?;
    check_builtin_outputs(&executable)?;
    Ok(executable)
}

fn shared_words(compute: &Executable) -> Result<usize> {
    let shared = compute.globals_in(Storage::Shared).filter(|global| global.is_active);
    let words = shared.map(|global| global.variable.ty.words()).fold(0, usize::saturating_add);
    require(words <= MAX_SHARED_BYTES / WORD, || format!("the shared variables have over {MAX_SHARED_BYTES} bytes"))?;
    Ok(words)
}

pub fn link(units: &[Arc<Unit>], options: &LinkOptions) -> Result<Program> {
    let present = units.iter().map(|unit| unit.language.stage).collect();
    check_stages(units, present, options)?;
    let budget = Budget::new(&LINKING, 0)?;
    budget.spend(units.iter().map(|unit| unit.link_bytes).sum())?;
    let mut program = Program { present, ..Program::default() };
    let mut stages = present.iter().map(|stage| link_stage(units, stage)).collect::<Result<Vec<_>>>()?;
    let uniforms = uniforms::merge(&mut stages)?;
    uniforms::lay_out(&mut stages, &uniforms, options, &budget, &mut program)?;
    blocks::lay_out(&mut stages, options, &budget, &mut program)?;
    counters::lay_out(&mut stages, &uniforms, options, &budget, &mut program)?;
    for executable in &mut stages {
        match executable.stage() {
            Stage::Vertex => attributes::locate(executable, options, &mut program)?,
            Stage::TessControl | Stage::TessEvaluation | Stage::Compute => {}
            Stage::Geometry => program.geometry = executable.geometry(),
            Stage::Fragment => outputs::locate(executable, options)?,
        }
        varyings::place(executable)?;
        subroutines::lay_out(executable, &budget, &mut program)?;
    }
    for pair in stages.windows(2) {
        layout::check_between(&pair[0], &pair[1], options)?;
        matching::check_between(&pair[0], &pair[1])?;
    }
    if let (Some(first), Some(last)) = (stages.first(), stages.last()) {
        program.lists.inputs = listing::list(first, Storage::Input, options, &budget)?;
        program.lists.outputs = listing::list(last, Storage::Output, options, &budget)?;
    }
    let can_capture = |it: &&Executable| matches!(it.stage(), Stage::Vertex | Stage::TessEvaluation | Stage::Geometry);
    program.feedback = feedback::resolve(stages.iter().rfind(can_capture), options, &budget)?;
    for executable in stages {
        if executable.inlined_size > LARGEST_UNREHEARSED {
            lower::rehearse(&executable)?;
        }
        let stage = executable.stage();
        program.stages[stage as usize] = Some(Arc::new(executable));
    }
    if units.iter().any(|unit| unit.is_spirv) {
        program.forget_names();
    }
    let linked = program.stages.iter().flatten();
    program.writing = linked.filter(|stage| stage.has_side_effects()).map(|stage| stage.stage()).collect();
    if let Some(compute) = &program.stages[Stage::Compute as usize] {
        program.compute = shaders::compute_shader(compute, shared_words(compute)?);
    }
    program.shaders = connect([Some(&program); Stage::ALL.len()]);
    Ok(program)
}
