//! Joins compiled shaders into a program.
//!
//! The units of a stage become an [`Executable`] that shares their globals and functions. The stages are then matched
//! with each other, and their attributes, varyings, outputs and uniforms get their places.

mod attributes;
mod blocks;
mod calls;
mod executable;
mod feedback;
mod globals;
mod layout;
mod leaf;
mod outputs;
mod route;
mod shaders;
mod std140;
mod uniforms;
mod varyings;

pub use executable::*;
pub use shaders::connect;
pub use std140::Layout;
pub use uniforms::StateUniform;

use super::budget::Budget;
use super::builtin::BuiltinVariable;
use super::diagnostics::{Result, general_error};
use super::limits::LINKING;
use super::{LinkOptions, Program, Stage, Unit, lower};
use leaf::Leaf;
use std::sync::Arc;

/// A stage with fewer operations hardly ever takes too long to record, so it is spared the time of trying.
const LARGEST_UNREHEARSED: usize = 1 << 14;

fn require(condition: bool, message: impl FnOnce() -> String) -> Result {
    if condition { Ok(()) } else { Err(general_error(message())) }
}

fn check_stages(units: &[Arc<Unit>], options: &LinkOptions) -> Result {
    let has = |stage| units.iter().any(|unit| unit.language.stage == stage);
    let is_fed = options.separable || has(Stage::Vertex) || !has(Stage::Geometry);
    require(is_fed, || "a geometry shader needs a vertex shader".into())?;
    let Some(es) = units.iter().map(|unit| unit.language).find(|language| language.is_es) else { return Ok(()) };
    let agree = units.iter().all(|unit| unit.language.is_es && unit.language.version == es.version);
    require(agree, || "all the shaders of an OpenGL ES program must have the same version".into())?;
    let is_whole = options.separable || has(Stage::Vertex) && has(Stage::Fragment);
    require(is_whole, || "the program needs a vertex and a fragment shader".into())
}

fn link_stage(all: &[Arc<Unit>], stage: Stage) -> Result<Option<Executable>> {
    let units: Vec<Arc<Unit>> = all.iter().filter(|unit| unit.language.stage == stage).cloned().collect();
    if units.is_empty() {
        return Ok(None);
    }
    let layout = layout::merge(&units)?;
    let is_known = |it: &super::tree::Variable| {
        !it.ty.contains(&|ty| ty.is_opaque() && !matches!(ty, super::Type::Sampler(_)))
            && it.storage != super::tree::Storage::Buffer
    };
    require(units.iter().flat_map(|unit| &unit.variables).all(is_known), || "such variables cannot be linked".into())?;
    let (globals, global_indices) = globals::merge(&units, layout.geometry)?;
    let (main, definitions) = calls::resolve(&units)?;
    let mut executable = Executable { units, main, globals, layout, global_indices, definitions, inlined_size: 0 };
    calls::trace(&mut executable)?;
    let writes = |builtin| executable.writes(builtin);
    let needs_position = stage == Stage::Vertex && !executable.language().since(140, 100);
    require(!needs_position || writes(BuiltinVariable::Position), || "no vertex shader writes `gl_Position`".into())?;
    let clips_twice = writes(BuiltinVariable::ClipVertex) && writes(BuiltinVariable::ClipDistance);
    require(!clips_twice, || "a stage writes both `gl_ClipVertex` and `gl_ClipDistance`".into())?;
    Ok(Some(executable))
}

pub fn link(units: &[Arc<Unit>], options: &LinkOptions) -> Result<Program> {
    check_stages(units, options)?;
    let budget = Budget::new(&LINKING, 0)?;
    budget.spend(units.iter().map(|unit| unit.link_bytes).sum())?;
    let (mut program, mut stages) = (Program::default(), Vec::new());
    for stage in Stage::ALL {
        stages.extend(link_stage(units, stage)?);
    }
    uniforms::lay_out(&mut stages, options, &budget, &mut program)?;
    blocks::lay_out(&mut stages, options, &budget, &mut program)?;
    for executable in &mut stages {
        match executable.stage() {
            Stage::Vertex => attributes::locate(executable, options, &mut program)?,
            Stage::Geometry => program.geometry = executable.layout.geometry,
            Stage::TessControl | Stage::TessEvaluation | Stage::Compute => {
                return Err(general_error("this stage cannot be linked"));
            }
            Stage::Fragment => outputs::locate(executable, options, &mut program)?,
        }
        varyings::place(executable)?;
    }
    for pair in stages.windows(2) {
        layout::check_between(&pair[0], &pair[1], options)?;
        varyings::check_between(&pair[0], &pair[1])?;
    }
    program.feedback = feedback::resolve(stages.iter().rfind(|it| it.stage() != Stage::Fragment), options, &budget)?;
    for executable in stages {
        if executable.inlined_size > LARGEST_UNREHEARSED {
            lower::rehearse(&executable)?;
        }
        let stage = executable.stage();
        program.stages[stage as usize] = Some(Arc::new(executable));
    }
    program.shaders = connect([Some(&program); Stage::ALL.len()]);
    Ok(program)
}
