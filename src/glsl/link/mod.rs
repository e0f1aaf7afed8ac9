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
mod outputs;
mod shaders;
mod std140;
mod uniforms;
mod varyings;

pub use executable::*;
pub use shaders::connect;
pub use std140::Layout;
pub use uniforms::StateUniform;

use super::builtin::BuiltinVariable;
use super::diagnostics::{Result, link_error};
use super::{LinkOptions, Program, Stage, Type, Unit};
use std::sync::Arc;

fn require(condition: bool, message: impl FnOnce() -> String) -> Result {
    if condition { Ok(()) } else { Err(link_error(message())) }
}

/// A part of a variable that the API names: anything but a structure or an array of structures.
struct Leaf<'a> {
    name: String,
    /// Of one element.
    ty: &'a Type,
    array_len: Option<u32>,
    /// From the start of the variable.
    word: usize,
}

impl<'a> Leaf<'a> {
    /// The parts of a variable, in the order of their words. The fields of one without a name stand by themselves.
    fn all(name: &str, ty: &'a Type) -> Vec<Self> {
        let mut leaves = Vec::new();
        Self::list(name.into(), ty, &mut leaves);
        leaves
    }

    fn list(name: String, ty: &'a Type, leaves: &mut Vec<Self>) {
        match ty {
            Type::Struct(structure) => {
                let dot = if name.is_empty() { "" } else { "." };
                structure.fields.iter().for_each(|it| Self::list(format!("{name}{dot}{}", it.name), &it.ty, leaves));
            }
            Type::Array(element, Some(len)) if matches!(**element, Type::Struct(_)) => {
                (0..*len).for_each(|index| Self::list(format!("{name}[{index}]"), element, leaves));
            }
            _ => {
                let word = leaves.last().map_or(0, |last| last.words().end);
                leaves.push(Self { name, ty: ty.without_array(), array_len: array_len(ty), word });
            }
        }
    }

    fn words(&self) -> std::ops::Range<usize> {
        self.word..self.word + self.ty.words() * self.array_len.unwrap_or(1) as usize
    }
}

fn array_len(ty: &Type) -> Option<u32> {
    if let Type::Array(_, len) = ty { *len } else { None }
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
    let (globals, global_indices) = globals::merge(&units, layout.geometry)?;
    let (main, definitions) = calls::resolve(&units)?;
    let mut executable = Executable { units, main, globals, layout, global_indices, definitions };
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
    let (mut program, mut stages) = (Program::default(), Vec::new());
    for stage in Stage::ALL {
        stages.extend(link_stage(units, stage)?);
    }
    uniforms::lay_out(&mut stages, options, &mut program)?;
    blocks::lay_out(&mut stages, options, &mut program)?;
    for executable in &mut stages {
        match executable.stage() {
            Stage::Vertex => attributes::locate(executable, options, &mut program)?,
            Stage::Geometry => program.geometry = executable.layout.geometry,
            Stage::Fragment => outputs::locate(executable, options, &mut program)?,
        }
        varyings::place(executable)?;
    }
    for pair in stages.windows(2) {
        layout::check_between(&pair[0], &pair[1], options)?;
        varyings::check_between(&pair[0], &pair[1])?;
    }
    program.feedback = feedback::resolve(stages.iter().rfind(|it| it.stage() != Stage::Fragment), options)?;
    for executable in stages {
        let stage = executable.stage();
        program.stages[stage as usize] = Some(Arc::new(executable));
    }
    program.shaders = connect([Some(&program); Stage::ALL.len()]);
    Ok(program)
}
