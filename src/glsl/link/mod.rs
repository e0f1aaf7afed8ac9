//! Joins compiled shaders into a program.
//!
//! The units of a stage become an [`Executable`] that shares their globals and functions. The stages are then matched
//! with each other, and their attributes, varyings and uniforms get their places.

mod attributes;
mod calls;
mod executable;
mod globals;
mod shaders;
mod uniforms;
mod varyings;

pub use executable::*;
pub use uniforms::StateUniform;

use super::builtin::BuiltinVariable;
use super::diagnostics::{Result, link_error};
use super::{LinkOptions, Program, Stage, Unit};
use crate::render::Shader;
use std::sync::Arc;

fn require(condition: bool, message: impl FnOnce() -> String) -> Result {
    if condition { Ok(()) } else { Err(link_error(message())) }
}

fn check_languages(units: &[Arc<Unit>]) -> Result {
    let Some(es) = units.iter().map(|unit| unit.language).find(|language| language.is_es) else { return Ok(()) };
    let agree = units.iter().all(|unit| unit.language.is_es && unit.language.version == es.version);
    require(agree, || "all the shaders of an OpenGL ES program must have the same version".into())?;
    let has = |stage| units.iter().any(|unit| unit.language.stage == stage);
    require(has(Stage::Vertex) && has(Stage::Fragment), || "the program needs a vertex and a fragment shader".into())
}

fn link_stage(all: &[Arc<Unit>], stage: Stage) -> Result<Option<Executable>> {
    let units: Vec<Arc<Unit>> = all.iter().filter(|unit| unit.language.stage == stage).cloned().collect();
    if units.is_empty() {
        return Ok(None);
    }
    let (globals, global_indices) = globals::merge(&units)?;
    let (main, definitions) = calls::resolve(&units)?;
    let mut executable = Executable { units, main, globals, global_indices, definitions };
    calls::trace(&mut executable)?;
    let writes = |builtin| executable.builtin(builtin).is_some_and(|global| global.variable.usage.written);
    let needs_position = stage == Stage::Vertex && !executable.language().since(140, 100);
    require(!needs_position || writes(BuiltinVariable::Position), || "no vertex shader writes `gl_Position`".into())?;
    let writes_both = writes(BuiltinVariable::FragColor) && writes(BuiltinVariable::FragData);
    require(!writes_both, || "the fragment shaders write both `gl_FragColor` and `gl_FragData`".into())?;
    Ok(Some(executable))
}

pub fn link(units: &[Arc<Unit>], options: &LinkOptions) -> Result<Program> {
    check_languages(units)?;
    let (mut vertex, mut fragment) = (link_stage(units, Stage::Vertex)?, link_stage(units, Stage::Fragment)?);
    let mut program = Program::default();
    uniforms::lay_out(&mut [&mut vertex, &mut fragment].into_iter().flatten().collect::<Vec<_>>(), &mut program)?;
    if let (Some(vertex), Some(fragment)) = (&mut vertex, &mut fragment) {
        varyings::connect(vertex, fragment)?;
    }
    if let Some(vertex) = &mut vertex {
        attributes::locate(vertex, options, &mut program)?;
    }
    let follows_fixed_function = vertex.is_none();
    program.vertex = vertex.map(|executable| Shader::new(Arc::new(shaders::Vertex(executable)) as _));
    program.fragment =
        fragment.map(|executable| Shader::new(Arc::new(shaders::Fragment { executable, follows_fixed_function }) as _));
    Ok(program)
}
