//! The values that pass from one stage to the next.
//!
//! A stage packs its outputs by itself, without gaps, and the next one finds its inputs among them. That is what lets
//! stages of separate programs meet without linking again.

use super::attributes::{Locations, location_count};
use super::route::OUTPUT_WORDS;
use super::{Executable, Global, require};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::MAX_VARYING_COMPONENTS;
use crate::glsl::tree::{Qualifiers, Storage, Variable};
use crate::glsl::{Field, Language, Stage, Type};
use crate::render::Interpolation;

fn own(executable: &Executable, storage: Storage) -> impl Iterator<Item = &Global> {
    executable.globals.iter().filter(move |it| it.variable.storage == storage && it.variable.builtin.is_none())
}

/// The type of an input for one vertex.
pub fn input_type(stage: Stage, input: &Variable) -> &Type {
    if stage == Stage::Geometry { input.ty.without_array() } else { &input.ty }
}

/// The locations that the text gives to the inputs or to the outputs must fit, and must not overlap.
fn check_locations(executable: &Executable, storage: Storage) -> Result {
    let mut locations = Locations::new(MAX_VARYING_COMPONENTS / 4);
    for Global { variable, .. } in own(executable, storage) {
        let ty = if storage == Storage::Input { input_type(executable.stage(), variable) } else { &variable.ty };
        if let Some(first) = variable.qualifiers.location {
            locations.take(&variable.name, first, location_count(ty), false)?;
        }
    }
    Ok(())
}

/// Counts a stage's inputs, and packs its outputs.
pub fn place(executable: &mut Executable) -> Result {
    let stage = executable.stage();
    for (storage, outer_stage) in [(Storage::Input, Stage::Vertex), (Storage::Output, Stage::Fragment)] {
        if stage != outer_stage {
            check_locations(executable, storage)?;
        }
    }
    let read = own(executable, Storage::Input).filter(|input| input.is_active && stage != Stage::Vertex);
    let fit = read.map(|input| input_type(stage, &input.variable).words()).sum::<usize>() <= MAX_VARYING_COMPONENTS;
    require(fit, || format!("the varyings have over {MAX_VARYING_COMPONENTS} components"))?;
    let is_varying = |output: &&mut Global| stage != Stage::Fragment && output.variable.builtin.is_none();
    let mut outputs: Vec<&mut Global> = executable.globals_in_mut(Storage::Output).filter(is_varying).collect();
    outputs.sort_by_key(|output| !output.is_active);
    let mut used = 0;
    for output in outputs {
        let end = used + output.variable.ty.words();
        require(end <= OUTPUT_WORDS || !output.is_active, || {
            format!("the varyings have over {OUTPUT_WORDS} components")
        })?;
        if end <= OUTPUT_WORDS {
            (output.location, used) = (Some(used), end);
        }
    }
    Ok(())
}

/// The output that an input is matched with: by location if it has one, and otherwise by name.
pub fn source<'a>(producer: &'a Executable, input: &Variable) -> Option<&'a Global> {
    own(producer, Storage::Output).find(|Global { variable: output, .. }| match input.qualifiers.location {
        Some(location) => output.qualifiers.location == Some(location),
        None => output.name == input.name && output.block.is_some() == input.block.is_some(),
    })
}

/// In OpenGL ES a built-in input can be invariant only if the output behind it is.
fn check_builtin_invariance(producer: &Executable, consumer: &Executable) -> Result {
    use BuiltinVariable::*;
    let is_invariant = |global: &&Global| global.variable.qualifiers.invariant;
    for (output, input) in [(Position, FragCoord), (PointSize, PointCoord)] {
        if let Some(Global { variable, .. }) = consumer.builtin(input).filter(is_invariant) {
            let is_backed = producer.builtin(output).filter(is_invariant).is_some();
            require(is_backed, || format!("`{}` is invariant, but the output it comes from is not", variable.name))?;
        }
    }
    Ok(())
}

/// The colours that are written must be interpolated as the fragment stage reads them.
fn check_colors(producer: &Executable, fragment: &Executable) -> Result {
    use BuiltinVariable::{BackColor, Color};
    for (input, output) in (0..2).flat_map(|index| [Color(index), BackColor(index)].map(|it| (Color(index), it))) {
        let input = fragment.builtin(input).filter(|input| input.variable.usage.read);
        let Some((input, output)) = input.zip(producer.builtin(output).filter(|it| it.variable.usage.written)) else {
            continue;
        };
        let agree = input.variable.qualifiers.interpolation == output.variable.qualifiers.interpolation;
        require(agree, || format!("the stages interpolate `{}` differently", input.variable.name))?;
    }
    Ok(())
}

/// Precisions may differ between stages.
fn is_same_type(first: &Type, second: &Type, compares_name: bool) -> bool {
    match (first, second) {
        (Type::Array(a, a_len), Type::Array(b, b_len)) => a_len == b_len && is_same_type(a, b, compares_name),
        (Type::Struct(a), Type::Struct(b)) => {
            let same_field = |(a, b): (&Field, &Field)| a.name == b.name && is_same_type(&a.ty, &b.ty, true);
            let same_fields = a.fields.len() == b.fields.len() && a.fields.iter().zip(&b.fields).all(same_field);
            same_fields && (a.name == b.name || !compares_name)
        }
        _ => first == second,
    }
}

fn check_match(output: &Variable, input: &Variable, consumer: Language) -> Result {
    let (given, taken) = (&output.ty, input_type(consumer.stage, input));
    // What meets by location may differ in the name of its structure.
    let same_type = is_same_type(given, taken, input.qualifiers.location.is_none());
    require(same_type, || format!("`{}` is declared both as `{given}` and as `{taken}`", input.name))?;
    let qualifiers = |variable: &Variable| {
        let members = variable.block.iter().flat_map(|block| &block.members).map(|member| &member.qualifiers);
        let compared = |qualifiers: &Qualifiers| {
            let is_invariant = qualifiers.invariant && !consumer.since(420, 300);
            (is_invariant, qualifiers.interpolation.unwrap_or(Interpolation::Perspective))
        };
        members.chain([&variable.qualifiers]).map(compared).collect::<Vec<_>>()
    };
    require(qualifiers(output) == qualifiers(input), || format!("the stages qualify `{}` differently", input.name))
}

pub fn check_between(producer: &Executable, consumer: &Executable) -> Result {
    let language = producer.language();
    if language.is_es {
        check_builtin_invariance(producer, consumer)?;
    }
    if consumer.stage() == Stage::Fragment {
        check_colors(producer, consumer)?;
    }
    for Global { variable: input, is_active, .. } in own(consumer, Storage::Input) {
        let Some(Global { variable: output, .. }) = source(producer, input) else {
            require(!is_active, || format!("the stage before does not declare `{}`", input.name))?;
            continue;
        };
        check_match(output, input, consumer.language())?;
        let is_supplied = !is_active || output.usage.written || language.since(130, 100);
        require(is_supplied, || format!("the stage before does not write `{}`", input.name))?;
    }
    Ok(())
}
