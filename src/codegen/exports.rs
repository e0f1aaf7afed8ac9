//! One function for every command of the registry. An exception from the debug callback may pass through it.
//!
//! A command with a method calls it; another spelling of such a command calls that command; the rest report that
//! they are missing.

use super::bindings::{Binding, Bindings, ParamType, expand_braces};
use super::direct_access::{Translation, translate};
use super::embedded::{call_desktop_form, desktop_form};
use super::features::{COMPAT, Features, Set};
use super::lists;
use super::registry::{Command, Param, Registry};
use std::collections::{BTreeMap, BTreeSet};

/// The commands that are legal between `glBegin` and `glEnd`, and `glBegin`, which checks for nesting itself.
const PER_VERTEX: &[&str] = &[
    "gl{Vertex,Color,Normal,TexCoord,MultiTexCoord,SecondaryColor,EvalCoord,EvalPoint}{1,2,3,4}*",
    "gl{Vertex,Color,Normal,TexCoord,MultiTexCoord,SecondaryColor}P{1,2,3,4}*",
    "glVertexAttrib{,I,L,P}{1,2,3,4}*",
    "gl{Index,FogCoord,Material}{ub,s,i,f,d}{,v}",
    "gl{Begin,End,EdgeFlag,EdgeFlagv,ArrayElement,CallList,CallLists,PrimitiveRestartNV}",
];

/// Frequent commands that do no floating-point arithmetic.
const ONLY_COPY: &[&str] = &["gl{Vertex,Color,Normal,TexCoord,MultiTexCoord}{2,3,4}f{,v}", "glColor{3,4}ub{,v}"];

pub fn functions(registry: &Registry, bindings: &Bindings, features: &Features) -> String {
    if let Some(unknown) = bindings.keys().find(|name| !registry.commands.contains_key(*name)) {
        panic!("{unknown} is not in the registry");
    }
    let implemented_spelling: BTreeMap<&str, &str> =
        bindings.keys().rev().map(|name| (registry.commands[name].family(), name.as_str())).collect();
    let providers = providers_by_family(registry, features);
    let export = |command: &Command| {
        // The compatibility profile takes whatever works, since old programs seldom look before they call.
        let providers =
            || features.literal(providers.get(command.family()).into_iter().flatten().copied().chain([COMPAT]));
        let translation = translate(registry, command, &|name| bindings.contains_key(name));
        let body = match (bindings.get(&command.name), translation, implemented_spelling.get(command.family())) {
            (Some(binding), ..) => call_method(command, None, binding, &providers()),
            // With nothing to choose, it is just another spelling.
            (_, Some(direct), _) if direct.older.name.starts_with("glProgramUniform") => {
                call_export(command, &direct.older.name)
            }
            (_, Some(direct), _) => call_method(command, Some(&direct), &bindings[&direct.older.name], &providers()),
            (.., Some(spelling)) => call_export(command, spelling),
            (.., None) => call_desktop_form(registry, command).unwrap_or_else(|| {
                format!("missing(\"{}\"){}", command.name, failure(command).map_or("".into(), |v| format!("; {v}")))
            }),
        };
        format!(
            "#[unsafe(no_mangle)]\n#[inline(never)]\npub unsafe extern \"C-unwind\" fn {}{} {{ {body} }}\n",
            command.name,
            command.rust_signature()
        )
    };
    registry.commands.values().map(export).collect()
}

/// Names in byte order, each with its address. They are one string, since a pointer to each would need a relocation.
pub fn address_table<'a>(names: impl Iterator<Item = &'a String>) -> String {
    let names = BTreeSet::from_iter(names);
    let ends = names.iter().scan(0, |end, name| {
        *end += name.len();
        Some(*end)
    });
    let (ends, text): (Vec<usize>, String) = (ends.collect(), names.iter().map(|name| name.as_str()).collect());
    let addresses: String = names.iter().map(|name| format!("Address({name} as _),\n")).collect();
    format!("Table {{ names: {text:?}, ends: &{ends:?}, addresses: &[{addresses}] }}")
}

/// The features in which some spelling of each command exists.
fn providers_by_family<'a>(registry: &'a Registry, features: &Features<'a>) -> BTreeMap<&'a str, Set> {
    let mut providers = features.providers(|name| registry.commands.get(name).map(Command::family));
    for desktop in registry.commands.values().filter_map(|command| desktop_form(registry, command)) {
        providers.entry(desktop.family()).or_default().insert(features.position("ES11"));
    }
    providers
}

pub fn matches_any(patterns: &[&str], name: &str) -> bool {
    let matches = |pattern: String| pattern.strip_suffix('*').map_or(pattern == name, |head| name.starts_with(head));
    patterns.iter().flat_map(|pattern| expand_braces(pattern)).any(matches)
}

/// What a command returns when it fails.
fn failure(command: &Command) -> Option<&'static str> {
    match &command.returns {
        ctype if ctype.is_void() => None,
        _ if command.family() == "glClientWaitSync" => Some("crate::gl::enums::GL_WAIT_FAILED"),
        ctype if ctype.base == "GLint" && command.name != "glRenderMode" => Some("-1"),
        _ if matches_any(&["glGet{UniformBlock,ProgramResource,Subroutine}Index"], &command.name) => Some("u32::MAX"),
        ctype if ctype.base == "GLsync" || !ctype.pointers.is_empty() => Some("std::ptr::null_mut()"),
        ctype if ctype.base == "GLVULKANPROCNV" => Some("None"),
        _ => Some("0 as _"),
    }
}

fn call_export(command: &Command, spelling: &str) -> String {
    let args: Vec<String> = command.params.iter().map(|param| format!("{} as _", param.name)).collect();
    format!("{spelling}({}){}", args.join(", "), if command.returns.is_void() { "" } else { " as _" })
}

fn call_method(command: &Command, direct: Option<&Translation>, binding: &Binding, providers: &str) -> String {
    let is_per_vertex = matches_any(PER_VERTEX, &command.name);
    let parameters = Vec::from_iter(command.params.iter().map(shown_parameter)).join(" ");
    let info = format!(
        "Command {{ name: {:?}, parameters: {parameters:?}, providers: {providers}, per_vertex: {is_per_vertex} }}",
        command.name
    );
    let older = direct.map_or(command, |direct| &direct.older);
    let mut call = format!("gl.{}({})", binding.method, arguments(older, binding).join(", "));
    if failure(command).is_some() {
        call = format!("{{ r = {call}?.into_c(); Ok(()) }}");
    }
    if let Some(Translation { casts, choices, .. }) = direct {
        call = format!("{{ {casts} {call} }}");
        if !choices.is_empty() {
            call = format!("gl.choosing(&[{}], &mut |gl| {call})", choices.join(", "));
        }
    }
    if let Some(keeping) = lists::keeping(older, is_per_vertex).and(lists::keeping(command, is_per_vertex)) {
        return call_listable(command, &format!("command: {info}, keeping: {keeping}"), &call);
    }
    let words = argument_words(command);
    match failure(command) {
        None => format!("dispatch(&{info}, {words}, &mut |gl| {call})"),
        Some(value) => format!("let mut r = {value}; dispatch(&{info}, {words}, &mut |gl| {call}); r"),
    }
}

/// A word of `gl::Command::parameters`.
fn shown_parameter(Param { name, ctype, .. }: &Param) -> String {
    let kind = match ctype.base.as_str() {
        _ if !ctype.pointers.is_empty() => return "-".into(),
        "GLenum" => "e",
        // These often hold an enum.
        "GLint" if ["param", "internalformat"].contains(&name.as_str()) => "n",
        "GLint" | "GLsizei" | "GLboolean" => "i",
        "GLuint" => "u",
        "GLbitfield" => "x",
        "GLintptr" | "GLsizeiptr" => "l",
        "GLfloat" => "f",
        "GLdouble" => "d",
        _ => return "-".into(),
    };
    format!("{}:{kind}", name.trim_end_matches('_'))
}

fn argument_words(command: &Command) -> String {
    let words: String = command.params.iter().map(|param| format!("Word::of({}),", param.name)).collect();
    format!("Arguments::new(&[{words}])")
}

/// The arguments travel as words, so that one function serves a direct call and one from a display list.
fn call_listable(command: &Command, fields: &str, call: &str) -> String {
    let read =
        |(index, param): (usize, &Param)| format!("let {}: {} = words.read({index});", param.name, param.ctype.rust());
    let reads: String = command.params.iter().enumerate().map(read).collect();
    let general = format!("dispatch_listable(&COMMAND, {})", argument_words(command));
    let body = match matches_any(ONLY_COPY, &command.name) {
        true => format!("if !try_copying(&COMMAND.command, #[inline(always)] |gl| {call}) {{ {general} }}"),
        false => general,
    };
    format!("static COMMAND: Listable = Listable {{ {fields}, run: |gl, words| unsafe {{ {reads} {call} }} }}; {body}")
}

/// The columns and rows in a name such as `glUniform3fv` or `glUniformMatrix2x4fv`.
fn shape_in_name(name: &str) -> [u32; 2] {
    let digits: Vec<u32> = name.chars().filter_map(|c| c.to_digit(10)).collect();
    [if name.contains("Matrix") { digits[0] } else { 1 }, digits[digits.len() - 1]]
}

/// Pairs the C parameters with the method's.
fn arguments(command: &Command, binding: &Binding) -> Vec<String> {
    let mut rest = &command.params[..];
    let digit_in_name = command.name.chars().find_map(|c| c.to_digit(10)).map(|digit| digit as usize);
    let mut convert = |rust_type: &ParamType| {
        if *rust_type == ParamType::Shape {
            return format!("arg({:?})?", shape_in_name(&command.name));
        }
        let first = rest.first().unwrap_or_else(|| panic!("{} has too many parameters", binding.method));
        let is_pointer = !first.ctype.pointers.is_empty();
        let components = match *rust_type {
            ParamType::Array(count) => count.or(digit_in_name),
            ParamType::Vector if is_pointer => digit_in_name.or(Some(1)),
            ParamType::Vector => Some(rest.len()),
            ParamType::Single | ParamType::Shape => None,
        };
        let (taken, tail) = rest.split_at(components.filter(|_| !is_pointer).unwrap_or(1));
        rest = tail;
        let names: Vec<&str> = taken.iter().map(|param| param.name.as_str()).collect();
        match components {
            None => format!("arg({})?", wrap(first)),
            Some(count) if is_pointer => format!("arg({}.array::<{count}>()?)?", wrap(first)),
            Some(_) => format!("arg([{}])?", names.join(", ")),
        }
    };
    let args = binding.param_types.iter().map(&mut convert).collect();
    assert!(rest.is_empty(), "{} has too few parameters for {}", binding.method, command.name);
    args
}

/// A C value as the safe type that `gl::Arg` converts from.
fn wrap(Param { name, ctype, .. }: &Param) -> String {
    let is_raw = ["void", "GLvoid", "GLchar", "GLcharARB"].contains(&ctype.base.as_str());
    match ctype.pointers[..] {
        [] if ctype.base == "GLenum" => format!("Enum({name})"),
        [] if ctype.base.starts_with("GLDEBUGPROC") => format!("DebugCallback::new({name})"),
        [] if ctype.base == "GLsync" => format!("{name} as usize"),
        [] => name.clone(),
        [true] if is_raw => format!("In::<u8>::new({name}.cast())"),
        [false] if is_raw => format!("Out::<u8>::new({name}.cast())"),
        [true] => format!("In::new({name})"),
        [false] => format!("Out::new({name})"),
        [true, ..] => format!("In::<In<u8>>::new({name}.cast())"),
        [false, ..] => format!("Out::<usize>::new({name}.cast())"),
    }
}
