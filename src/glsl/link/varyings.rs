//! Matches the fragment stage's inputs with the vertex stage's outputs, and packs them without gaps.

use super::globals::common_type;
use super::{Executable, Global, require};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::MAX_VARYING_COMPONENTS;
use crate::glsl::tree::{Storage, Variable};
use crate::render::Interpolation;
use rustc_hash::FxHashMap;

/// In OpenGL ES a built-in input can be invariant only if the output behind it is.
fn check_builtin_invariance(vertex: &Executable, fragment: &Executable) -> Result {
    use BuiltinVariable::*;
    let is_invariant = |global: &&Global| global.variable.qualifiers.invariant;
    for (output, input) in [(Position, FragCoord), (PointSize, PointCoord)] {
        if let Some(Global { variable, .. }) = fragment.builtin(input).filter(is_invariant) {
            let is_backed = vertex.builtin(output).filter(is_invariant).is_some();
            require(is_backed, || format!("`{}` is invariant, but the output it comes from is not", variable.name))?;
        }
    }
    Ok(())
}

fn check_match(output: &Variable, input: &Variable) -> Result {
    common_type(output, input)?;
    let qualifiers = |Variable { qualifiers, .. }: &Variable| {
        (qualifiers.invariant, qualifiers.interpolation.unwrap_or(Interpolation::Perspective))
    };
    require(qualifiers(output) == qualifiers(input), || format!("the stages qualify `{}` differently", input.name))
}

pub fn connect(vertex: &mut Executable, fragment: &mut Executable) -> Result {
    let language = vertex.language();
    if language.is_es {
        check_builtin_invariance(vertex, fragment)?;
    }
    let mut outputs: FxHashMap<String, &mut Global> =
        vertex.globals_in(Storage::Output).map(|output| (output.variable.name.clone(), output)).collect();
    let mut used = 0usize;
    for input in fragment.globals_in(Storage::Input).filter(|input| input.variable.builtin.is_none()) {
        let name = &input.variable.name;
        let Some(output) = outputs.get_mut(name) else {
            require(!input.is_active, || format!("the vertex stage does not declare `{name}`"))?;
            continue;
        };
        check_match(&output.variable, &input.variable)?;
        if input.is_active {
            let is_supplied = output.variable.usage.written || language.since(130, 100);
            require(is_supplied, || format!("the vertex stage does not write `{name}`"))?;
            (output.location, input.location) = (Some(used), Some(used));
            used = used.saturating_add(input.variable.ty.words());
        }
    }
    require(used <= MAX_VARYING_COMPONENTS, || format!("the varyings have over {MAX_VARYING_COMPONENTS} components"))
}
