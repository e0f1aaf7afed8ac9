//! The places of the values that pass from one stage to the next.
//!
//! A stage packs its outputs by itself, without gaps, and the next one finds its inputs among them. That is what lets
//! stages of separate programs meet without linking again.

use super::locations::Locations;
use super::route::OUTPUT_WORDS;
use super::{Executable, Global, require};
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::{MAX_PATCH_COMPONENTS, MAX_VARYING_COMPONENTS};
use crate::glsl::tree::{Qualifiers, Storage, Variable};
use crate::glsl::{Stage, Type};

/// The type of an input or an output for one vertex.
pub fn vertex_type(stage: Stage, variable: &Variable) -> &Type {
    if variable.is_per_vertex_array(stage) { variable.ty.without_array() } else { &variable.ty }
}

/// A variable that is not a block, or a member of one element of a block.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub name: &'a str,
    pub ty: &'a Type,
    pub qualifiers: &'a Qualifiers,
    /// From the start of the variable, or of that element.
    pub word: usize,
}

/// The members of a block, or else the variable for one vertex.
pub fn parts(stage: Stage, variable: &Variable) -> Vec<Part<'_>> {
    let (Some(block), Type::Struct(ty)) = (&variable.block, variable.ty.innermost()) else {
        let Variable { name, qualifiers, .. } = variable;
        return vec![Part { name, ty: vertex_type(stage, variable), qualifiers, word: 0 }];
    };
    let (mut word, mut parts) = (0usize, Vec::new());
    for (field, member) in ty.fields.iter().zip(&block.members) {
        parts.push(Part { name: &field.name, ty: &field.ty, qualifiers: &member.qualifiers, word });
        word = word.saturating_add(field.ty.words());
    }
    parts
}

/// How many elements a block has for one vertex; one for any other variable.
pub fn block_elements(stage: Stage, variable: &Variable) -> usize {
    variable.block.as_ref().map_or(1, |_| vertex_type(stage, variable).element_count() as usize)
}

/// The locations that the text gives to the inputs or to the outputs must fit, and must not overlap.
fn check_locations(executable: &Executable, storage: Storage) -> Result {
    // Compilers of SPIR-V have given a captured output the location of another, which is harmless.
    if storage == Storage::Output && executable.units[0].is_spirv {
        return Ok(());
    }
    let (stage, mut locations) = (executable.stage(), Locations::new(MAX_VARYING_COMPONENTS / 4));
    for Global { variable, .. } in executable.own(storage) {
        for Part { name, ty, qualifiers, .. } in parts(stage, variable) {
            let Some(first) = qualifiers.location else { continue };
            for element in 0..block_elements(stage, variable) {
                let first = first as usize + element * variable.ty.innermost().locations() as usize;
                locations.take(name, ty, qualifiers, first, false)?;
            }
        }
    }
    Ok(())
}

fn check_inputs(executable: &Executable) -> Result {
    check_locations(executable, Storage::Input)?;
    for (is_patch, limit) in [(false, MAX_VARYING_COMPONENTS), (true, MAX_PATCH_COMPONENTS)] {
        let read = executable.own(Storage::Input).filter(|it| it.is_active && it.variable.qualifiers.patch == is_patch);
        let words = read.map(|input| vertex_type(executable.stage(), &input.variable).words());
        require(words.fold(0, usize::saturating_add) <= limit, || {
            format!("the varyings have over {limit} components")
        })?;
    }
    Ok(())
}

fn pack_outputs(executable: &mut Executable) -> Result {
    check_locations(executable, Storage::Output)?;
    let stage = executable.stage();
    let mut outputs: Vec<_> =
        executable.globals_in_mut(Storage::Output).filter(|output| output.variable.builtin.is_none()).collect();
    outputs.sort_by_key(|output| !output.is_active);
    let mut used = [0usize; 2];
    for output in outputs {
        let used = &mut used[usize::from(output.variable.qualifiers.patch)];
        let end = used.saturating_add(vertex_type(stage, &output.variable).words());
        require(end <= OUTPUT_WORDS || !output.is_active, || {
            format!("the varyings have over {OUTPUT_WORDS} components")
        })?;
        if end <= OUTPUT_WORDS {
            (output.location, *used) = (Some(*used), end);
        }
    }
    Ok(())
}

/// Counts a stage's inputs, and packs its outputs.
pub fn place(executable: &mut Executable) -> Result {
    match executable.stage() {
        Stage::Compute => Ok(()),
        Stage::Vertex => pack_outputs(executable),
        Stage::Fragment => check_inputs(executable),
        _ => check_inputs(executable).and_then(|()| pack_outputs(executable)),
    }
}
