//! Which output of one stage feeds an input of the next, and whether the two agree.

use super::route::Route;
use super::varyings::{Part, block_elements, parts, vertex_type};
use super::{Executable, Global, require};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::Result;
use crate::glsl::tree::{Qualifiers, Storage, Variable};
use crate::glsl::{Field, Language, Program, Stage, Type, lower};
use crate::render::Interpolation;

/// An output, or one member of an output block.
struct Source<'a> {
    output: &'a Global,
    /// For one vertex.
    ty: &'a Type,
    /// The members, if it is a whole block.
    parts: Vec<Part<'a>>,
}

fn place_of(part: &Part) -> Option<(u32, u32)> {
    part.qualifiers.location.map(|location| (location, part.qualifiers.component.unwrap_or(0)))
}

/// An input with a location meets an output by that, and any other by name. A block tries both.
fn source<'a>(producer: &'a Executable, consumer: Stage, input: &Variable) -> Option<Source<'a>> {
    let (stage, place) = (producer.stage(), parts(consumer, input).first().and_then(place_of));
    let outputs =
        |are_blocks: bool| producer.own(Storage::Output).filter(move |it| it.variable.block.is_some() == are_blocks);
    let whole = |output: &'a Global| Source {
        output,
        ty: vertex_type(stage, &output.variable),
        parts: parts(stage, &output.variable),
    };
    let is_block = input.block.is_some();
    let by_name = || outputs(is_block).find(|output| output.variable.name == input.name).map(whole);
    let by_place = || outputs(is_block).map(whole).find(|it| place.is_some() && place_of(&it.parts[0]) == place);
    let member = |output: &'a Global| {
        let is_anonymous = output.variable.block.as_ref().is_some_and(|block| block.instance.is_none());
        let suits =
            |it: &Part| if place.is_some() { place_of(it) == place } else { is_anonymous && it.name == input.name };
        parts(stage, &output.variable).into_iter().find(suits).map(|it| Source { output, ty: it.ty, parts: vec![it] })
    };
    match (is_block, place) {
        (true, _) => by_place().or_else(by_name),
        (false, Some(_)) => by_place().or_else(|| outputs(true).find_map(member)),
        (false, None) => by_name().or_else(|| outputs(true).find_map(member)),
    }
}

/// Where an input that is not built in comes from. An output with more components may feed it.
pub fn route(producer: &Executable, consumer: Stage, input: &Variable) -> Option<Route> {
    let Source { output, ty, parts } = source(producer, consumer, input)?;
    let suits = ty.words() >= vertex_type(consumer, input).words()
        && output.variable.qualifiers.patch == input.qualifiers.patch;
    output.location.filter(|_| suits).map(|first| Route::Generic(first + parts[0].word))
}

/// The plain inputs or outputs that have no location, in the order of their names.
fn sorted_by_name(executable: &Executable, storage: Storage) -> Vec<&Variable> {
    let variables = executable.own(storage).map(|global| &global.variable);
    let mut sorted: Vec<_> = variables.filter(|it| it.block.is_none() && it.qualifiers.location.is_none()).collect();
    sorted.sort_by_key(|variable| &variable.name);
    sorted
}

/// Between separate programs, other drivers pair variables in the order of their names, so misspelt ones still meet.
pub fn route_by_rank(producer: &Executable, consumer: &Executable, input: &Variable) -> Option<Route> {
    let inputs = sorted_by_name(consumer, Storage::Input);
    let rank = inputs.iter().position(|other| std::ptr::eq(*other, input))?;
    let name = sorted_by_name(producer, Storage::Output).get(rank)?.name.clone();
    let is_spare = inputs.iter().all(|other| other.name != name);
    route(producer, consumer.stage(), &Variable { name, ..input.clone() }).filter(|_| is_spare)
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

/// Precisions are not compared, and the names of structures only if `compares_names`.
pub fn is_same_type(first: &Type, second: &Type, compares_names: bool) -> bool {
    match (first, second) {
        (Type::Array(a, a_len), Type::Array(b, b_len)) => a_len == b_len && is_same_type(a, b, compares_names),
        (Type::Struct(a), Type::Struct(b)) => {
            let same_field = |(a, b): (&Field, &Field)| a.name == b.name && is_same_type(&a.ty, &b.ty, compares_names);
            let same_fields = a.fields.len() == b.fields.len() && a.fields.iter().zip(&b.fields).all(same_field);
            same_fields && (a.name == b.name || !compares_names)
        }
        _ => first == second,
    }
}

/// In SPIR-V an input may take only the first components of an output.
fn is_start_of(taken: &Type, given: &Type) -> bool {
    taken.numeric().zip(given.numeric()).is_some_and(|(taken, given)| {
        taken.scalar == given.scalar
            && taken.scalar.words() == 1
            && !given.is_matrix()
            && taken.components() < given.components()
    })
}

fn check_match(source: &Source, input: &Variable, consumer: Language, is_all_invariant: bool) -> Result {
    let (given, taken) = (source.ty, vertex_type(consumer.stage, input));
    require(is_same_type(given, taken, false), || {
        format!("`{}` is declared both as `{given}` and as `{taken}`", input.name)
    })?;
    let compared = |part: &Part| {
        let Qualifiers { invariant, interpolation, patch, sample, .. } = *part.qualifiers;
        let interpolation =
            interpolation.filter(|&it| it != Interpolation::Perspective && !consumer.since(440, Language::NEVER));
        let sample = sample && !consumer.since(430, 100);
        let place = place_of(part).filter(|_| input.block.is_some() || consumer.since(420, 300));
        (invariant && !is_all_invariant && !consumer.since(420, 300), interpolation, patch, sample, place)
    };
    let agree = source.parts.iter().map(compared).eq(parts(consumer.stage, input).iter().map(compared));
    require(agree, || format!("the stages qualify `{}` differently", input.name))
}

/// An input that gets no value reads as zero, where the version lets that pass. `output` is one that is not written.
fn check_unfed(consumer: &Executable, index: usize, output: Option<&Global>, language: Language) -> Result {
    let Global { variable: input, is_active, .. } = &consumer.globals[index];
    let is_allowed = match output {
        None if language.since(420, 100) || input.block.is_some() || input.qualifiers.location.is_some() => {
            !input.usage.read
        }
        _ => !is_active || language.since(130, 100) || !lower::needed_inputs(consumer)?.contains(&index),
    };
    let verb = if output.is_some() { "write" } else { "declare" };
    require(is_allowed, || format!("the stage before does not {verb} `{}`", input.name))
}

pub fn check_between(producer: &Executable, consumer: &Executable) -> Result {
    let version = producer.language().version.max(consumer.language().version);
    let language = Language { version, ..consumer.language() };
    let is_all_invariant = producer.units.iter().any(|unit| unit.layout.is_all_invariant);
    if language.is_es && !is_all_invariant {
        check_builtin_invariance(producer, consumer)?;
    }
    if language.stage == Stage::Fragment {
        check_colors(producer, consumer)?;
    }
    let inputs = consumer.globals.iter().map(|global| &global.variable).enumerate();
    for (index, input) in inputs.filter(|(_, it)| it.storage == Storage::Input && it.builtin.is_none()) {
        let source = source(producer, language.stage, input);
        let is_start =
            |it: &&Source| consumer.units[0].is_spirv && is_start_of(vertex_type(language.stage, input), it.ty);
        let mut whole = source.iter().filter(|source| !is_start(source));
        whole.try_for_each(|source| check_match(source, input, language, is_all_invariant))?;
        let is_rasterized = source.iter().flat_map(|source| &source.parts).all(|part| part.qualifiers.stream == 0);
        require(is_rasterized, || format!("`{}` comes from a stream that is not rasterised", input.name))?;
        let output = source.map(|source| source.output);
        if !output.is_some_and(|output| output.variable.usage.written) {
            check_unfed(consumer, index, output, language)?;
        }
    }
    Ok(())
}

/// With the names of structures, and the precisions in them.
fn is_identical(given: &Part, taken: &Part) -> bool {
    given.ty == taken.ty && given.qualifiers.precision == taken.qualifiers.precision
}

fn is_exact_match(producer: &Executable, consumer: &Executable) -> bool {
    let (language, mut fed) = (consumer.language(), 0);
    for Global { variable: input, .. } in consumer.own(Storage::Input) {
        let Some(source) = source(producer, language.stage, input) else { return false };
        let output = &source.output.variable;
        let is_same_block = output.block.is_some() == input.block.is_some()
            && (input.block.is_none() || output.name == input.name)
            && block_elements(producer.stage(), output) == block_elements(language.stage, input);
        let are_identical = source.parts.iter().zip(&parts(language.stage, input)).all(|(a, b)| is_identical(a, b));
        if !is_same_block || !are_identical || check_match(&source, input, language, false).is_err() {
            return false;
        }
        fed += 1;
    }
    fed == producer.own(Storage::Output).count()
}

/// Whether the stages that each program, by [`Stage`], supplies agree exactly, as OpenGL ES asks of a pipeline.
pub fn match_exactly(programs: [Option<&Program>; Stage::ALL.len()]) -> bool {
    let supplied = |stage: Stage| {
        let program = programs[stage as usize]?;
        Some((program, program.stages[stage as usize].as_deref().filter(|_| stage != Stage::Compute)?))
    };
    let stages: Vec<_> = Stage::ALL.into_iter().filter_map(supplied).collect();
    stages.windows(2).all(|pair| std::ptr::eq(pair[0].0, pair[1].0) || is_exact_match(pair[0].1, pair[1].1))
}
