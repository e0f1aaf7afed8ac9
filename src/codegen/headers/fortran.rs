//! The Fortran declarations of OpenGL, GLU and GLUT: for each an include file, and a module with checked interfaces.

use crate::codegen::Registries;
use crate::codegen::fortran::{Kind, commands};
use crate::codegen::registry::{Command, Param};
use crate::codegen::toolkits::{self, SCALAR};
use std::collections::BTreeMap;

const NOTICE: &str = "! Part of ferrogl. Written by make headers; do not edit.";
/// The last column of a statement in fixed form.
const FIXED_FORM_WIDTH: usize = 72;
const LONGEST_NAME: usize = 63;

/// What one include file and one module declare.
struct Binding<'a> {
    constants: BTreeMap<String, String>,
    commands: Vec<&'a Command>,
    /// Before the names of commands. The module has only `f`.
    prefixes: &'a [&'a str],
    /// Procedures that are only passed as arguments.
    externals: &'a [&'a str],
    /// The module, with a mark where the declarations go.
    frame: String,
}

/// Each file of `include/GL`, with its text.
pub fn files(all: &Registries) -> Vec<(String, String)> {
    let both = |name: &str, binding: Binding| {
        [(format!("{name}.h"), include_file(&binding)), (format!("{name}.f90"), module(&binding))]
    };
    let (constants, commands, frame) = (constants(all), commands(all).collect(), include_str!("fgl_module.f90").into());
    let mut files = Vec::from(both("fgl", Binding { constants, commands, prefixes: &["f"], externals: &[], frame }));
    for toolkit in &toolkits::all() {
        let (name, is_glut) = (format!("f{}", toolkit.name.to_lowercase()), toolkit.name == "GLUT");
        let binding = Binding {
            constants: toolkit.constants.iter().map(|(name, value)| (name.clone(), literal(*value))).collect(),
            commands: toolkit.commands.iter().collect(),
            prefixes: if is_glut { &["f", ""] } else { &["f"] },
            externals: if is_glut { &["fglutNull", "glutNull"] } else { &[] },
            frame: format!(
                "! The system's {} with checked interfaces. Compile this file with the program, and link with -lGL.\n\
                 module {name}\n  implicit none\n\n  ! declarations\nend module\n",
                toolkit.name
            ),
        };
        files.extend(both(&name, binding));
    }
    files
}

/// Statements stand in columns 7 to 72 and never continue, which is the only layout that both source forms
/// accept at any line length. The few names that are too long for that are left out.
fn include_file(binding: &Binding) -> String {
    let constant = |(name, value)| [format!("INTEGER(4) {name}"), format!("PARAMETER({name}={value})")];
    let named =
        binding.prefixes.iter().flat_map(|prefix| binding.commands.iter().map(move |command| (prefix, command)));
    let functions = named.filter_map(|(prefix, command)| {
        let name = format!("{prefix}{}", command.name);
        Some([format!("{} {name}", result_type(command)?.to_uppercase()), format!("EXTERNAL {name}")])
    });
    let externals = binding.externals.iter().map(|name| format!("EXTERNAL {name}"));
    let fits = |lines: &[String; 2]| lines.iter().all(|line| 6 + line.len() <= FIXED_FORM_WIDTH);
    let statements = binding.constants.iter().map(constant).chain(functions).filter(fits).flatten().chain(externals);
    format!("{NOTICE}\n{}", statements.map(|line| format!("      {line}\n")).collect::<String>())
}

fn module(binding: &Binding) -> String {
    let constant = |(name, value)| format!("  integer(4), parameter :: {name} = {value}\n");
    let constants: String = binding.constants.iter().map(constant).collect();
    let interfaces: String = binding.commands.iter().copied().map(interface).collect();
    let externals: String = binding.externals.iter().map(|name| format!("  external :: {name}\n")).collect();
    let (head, tail) = binding.frame.split_once("  ! declarations\n").expect("the module has its mark");
    format!("{NOTICE}\n{head}{constants}{externals}\n  interface\n{interfaces}  end interface\n{tail}")
}

/// By upper-case name, since Fortran ignores case.
fn constants(all: &Registries) -> BTreeMap<String, String> {
    let constants = [(&all.gl, "gl"), (&all.osmesa, "osmesa")].into_iter().flat_map(|(registry, api)| {
        let names = registry.features.iter().flat_map(move |feature| feature.members_in(api));
        names.filter_map(|name| Some((name.to_uppercase(), literal(registry.number(name)?.cast_signed()))))
    });
    constants.filter(|(name, _)| name.len() <= LONGEST_NAME).collect()
}

/// Fortran has no negative literals, and the magnitude of the lowest integer overflows.
fn literal(value: i32) -> String {
    if value == i32::MIN { "ISHFT(1,31)".into() } else { value.to_string() }
}

fn result_type(command: &Command) -> Option<&'static str> {
    match Kind::of_result(command) {
        Kind::Untyped => None,
        Kind::Text => Some("character(8192)"),
        kind => Some(type_of(kind, false)),
    }
}

/// A scalar that C keeps in one or two bytes has the default kind: the wrapper reads its low end.
fn type_of(kind: Kind, is_array: bool) -> &'static str {
    match kind {
        Kind::Logical if is_array => "logical(1)",
        Kind::Byte | Kind::Untyped if is_array => "integer(1)",
        Kind::Short if is_array => "integer(2)",
        Kind::Logical => "logical",
        Kind::Byte | Kind::Untyped | Kind::Short | Kind::Integer => "integer(4)",
        Kind::Long => "integer(8)",
        Kind::Real => "real(4)",
        Kind::Double => "real(8)",
        Kind::Text => "character(*)",
        Kind::Procedure => "external",
    }
}

fn dummy_name(param: &Param) -> &str {
    param.name.trim_end_matches('_')
}

/// The type and attributes of a dummy argument. `target` tells the compiler that the library may keep the address.
fn attributes(command: &Command, Param { ctype, len, .. }: &Param) -> String {
    let kind = Kind::of(ctype);
    let is_array = ctype.pointers.len() > usize::from(kind == Kind::Text) && len.as_deref() != Some(SCALAR);
    let is_input = kind != Kind::Procedure && ctype.pointers.first().is_none_or(|&is_const| is_const);
    let is_kept = kind == Kind::Untyped || ["glSelectBuffer", "glFeedbackBuffer"].contains(&command.name.as_str());
    let extras = [(is_array, ", dimension(*)"), (is_input, ", intent(in)"), (is_array && is_kept, ", target")];
    extras.into_iter().filter(|extra| extra.0).fold(type_of(kind, is_array).to_owned(), |text, extra| text + extra.1)
}

fn name_list(params: &[Param]) -> String {
    let line = |params: &[Param]| params.iter().map(dummy_name).collect::<Vec<_>>().join(", ");
    params.chunks(4).map(line).collect::<Vec<_>>().join(", &\n        ")
}

fn interface(command: &Command) -> String {
    let head = result_type(command).map_or("subroutine".into(), |result| format!("{result} function"));
    let mut text = format!("    {head} f{}({})\n", command.name, name_list(&command.params));
    for group in command.params.chunk_by(|a, b| attributes(command, a) == attributes(command, b)) {
        text += &format!("      {} :: {}\n", attributes(command, &group[0]), name_list(group));
    }
    for param in command.params.iter().filter(|param| Kind::of(&param.ctype) == Kind::Untyped) {
        text += &format!("      !GCC$ ATTRIBUTES NO_ARG_CHECK :: {}\n", dummy_name(param));
    }
    text + if result_type(command).is_some() { "    end function\n" } else { "    end subroutine\n" }
}
