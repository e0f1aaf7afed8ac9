//! The Fortran declarations.

use crate::codegen::Registries;
use crate::codegen::fortran::{Returns, commands};
use std::collections::BTreeMap;

/// The last column of a statement in fixed form.
const FIXED_FORM_WIDTH: usize = 72;

/// `GL/fgl.h`. Statements stand in columns 7 to 72 and never continue, which is the only layout that both source forms
/// accept at any line length. The few names that are too long for that are left out.
pub fn include_file(all: &Registries) -> String {
    let constants = constants(all)
        .into_iter()
        .map(|(name, value)| [format!("INTEGER(4) {name}"), format!("PARAMETER({name}={value})")]);
    let functions = commands(all).filter_map(|command| {
        let name = format!("f{}", command.name);
        Some([format!("{} {name}", result_type(Returns::of(command))?), format!("EXTERNAL {name}")])
    });
    let fitting =
        constants.chain(functions).filter(|lines| lines.iter().all(|line| 6 + line.len() <= FIXED_FORM_WIDTH));
    let body: String = fitting.flatten().map(|line| format!("      {line}\n")).collect();
    format!("! Part of ferrogl. Written by make headers; do not edit.\n{body}")
}

/// By upper-case name, since Fortran ignores case.
fn constants(all: &Registries) -> BTreeMap<String, String> {
    let constants = [(&all.gl, "gl"), (&all.osmesa, "osmesa")].into_iter().flat_map(|(registry, api)| {
        let names = registry.features.iter().flat_map(move |feature| feature.members_in(api));
        names.filter_map(|name| Some((name.to_uppercase(), literal(registry.number(name)?.cast_signed()))))
    });
    constants.collect()
}

/// Fortran has no negative literals, and the magnitude of the lowest integer overflows.
fn literal(value: i32) -> String {
    if value == i32::MIN { "ISHFT(1,31)".into() } else { value.to_string() }
}

fn result_type(returns: Returns) -> Option<&'static str> {
    Some(match returns {
        Returns::Nothing => return None,
        Returns::Logical => "LOGICAL",
        Returns::Integer => "INTEGER(4)",
        Returns::Long => "INTEGER(8)",
        Returns::Real => "REAL(4)",
        Returns::Text => "CHARACTER(8192)",
    })
}
