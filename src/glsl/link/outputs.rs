//! Gives the fragment stage's outputs their colour targets.

use super::locations::Locations;
use super::{Executable, require};
use crate::glsl::LinkOptions;
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::MAX_DUAL_SOURCE_TARGETS;
use crate::glsl::tree::{Storage, Variable};
use crate::render::MAX_COLOR_TARGETS;

/// The location and index that the text or the program object gives.
fn chosen(variable: &Variable, options: &LinkOptions) -> Option<(u32, u32)> {
    let names_it = |name: &str| name.trim_end_matches("[0]") == variable.name;
    let bound = || options.output_locations.iter().rfind(|bound| names_it(&bound.0)).map(|bound| (bound.1, bound.2));
    variable.qualifiers.location.map(|location| (location, variable.qualifiers.index.unwrap_or(0))).or_else(bound)
}

pub fn locate(fragment: &mut Executable, options: &LinkOptions) -> Result {
    let is_es = fragment.language().is_es;
    let builtins = [BuiltinVariable::FragColor, BuiltinVariable::FragData].map(|builtin| fragment.writes(builtin));
    let mut outputs: Vec<_> =
        fragment.globals_in_mut(Storage::Output).filter(|it| it.variable.builtin.is_none()).collect();
    let writes_own = outputs.iter().any(|output| output.variable.usage.written);
    let ways = builtins.into_iter().chain([writes_own]).filter(|&writes| writes).count();
    require(ways <= 1, || {
        "a fragment stage may write `gl_FragColor`, `gl_FragData` or its own outputs, not two".into()
    })?;

    outputs.sort_by_key(|output| (!output.is_active, chosen(&output.variable, options).is_none()));
    let mut taken = [Locations::new(MAX_COLOR_TARGETS), Locations::new(MAX_DUAL_SOURCE_TARGETS)];
    for output in outputs {
        let (Variable { name, ty, qualifiers, .. }, chosen) = (&output.variable, chosen(&output.variable, options));
        output.is_second_source = chosen.is_some_and(|(_, index)| index > 0);
        let taken = &mut taken[usize::from(output.is_second_source)];
        let location = match chosen {
            Some((first, _)) => taken.take(name, ty, qualifiers, first as usize, false).map(|()| first as usize),
            None => taken.take_free(name, ty, 0),
        };
        // As in other drivers, an output that is not used gets in nobody's way.
        output.location = if output.is_active || is_es { Some(location?) } else { location.ok() };
    }
    Ok(())
}
