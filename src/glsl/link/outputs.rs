//! Gives the fragment stage's outputs their colour targets.

use super::attributes::Locations;
use super::{Executable, require};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::MAX_DUAL_SOURCE_TARGETS;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{LinkOptions, Output, Program};
use crate::render::MAX_COLOR_TARGETS;

/// The location and index that the text or the program object gives.
fn chosen(variable: &Variable, options: &LinkOptions) -> Option<(u32, u32)> {
    let names_it = |name: &str| name.strip_suffix("[0]").unwrap_or(name) == variable.name;
    let bound = || options.output_locations.iter().rfind(|bound| names_it(&bound.0)).map(|bound| (bound.1, bound.2));
    variable.qualifiers.location.map(|location| (location, variable.qualifiers.index.unwrap_or(0))).or_else(bound)
}

pub fn locate(fragment: &mut Executable, options: &LinkOptions, program: &mut Program) -> Result {
    let is_es = fragment.language().is_es;
    let builtins = [BuiltinVariable::FragColor, BuiltinVariable::FragData].map(|builtin| fragment.writes(builtin));
    let mut outputs: Vec<_> =
        fragment.globals_in_mut(Storage::Output).filter(|it| it.variable.builtin.is_none()).collect();
    let writes_own = outputs.iter().any(|output| output.variable.usage.written);
    let ways = builtins.into_iter().chain([writes_own]).filter(|&writes| writes).count();
    require(ways <= 1, || {
        "a fragment stage may write `gl_FragColor`, `gl_FragData` or its own outputs, not two".into()
    })?;
    let must_choose = is_es && outputs.len() > 1;

    outputs.sort_by_key(|output| chosen(&output.variable, options).is_none());
    let mut taken = [Locations::new(MAX_COLOR_TARGETS), Locations::new(MAX_DUAL_SOURCE_TARGETS)];
    for output in outputs {
        let (name, array_len) = (&output.variable.name, output.variable.ty.array_len());
        let (count, chosen) = (array_len.unwrap_or(1) as usize, chosen(&output.variable, options));
        require(chosen.is_some() || !must_choose, || {
            format!("`{name}` is one of several outputs, and has no location")
        })?;
        let (location, index) = match chosen {
            Some((location, index)) => (taken[usize::from(index > 0)].take(name, location, count, false)?, index),
            None => (taken[0].take_free(name, count)?, 0),
        };
        (output.location, output.is_second_source) = (Some(location), index > 0);
        program.outputs.push(Output { name: name.clone(), array_len, location: location as u32, index });
    }
    Ok(())
}
