//! Reads the table of GLU and GLUT, and writes for each function a call into the system's library and its Fortran form.

use super::bindings::expand_braces;
use super::fortran::{self, Kind};
use super::registry::{CType, Command, Param};

const TABLE: &str = include_str!("../abi/toolkits/table.txt");

/// The `len` of a pointer to a single result.
pub const SCALAR: &str = "scalar";

#[derive(Default)]
pub struct Toolkit {
    pub name: &'static str,
    pub constants: Vec<(String, i32)>,
    pub commands: Vec<Command>,
    written_by_hand: Vec<String>,
}

pub fn all() -> Vec<Toolkit> {
    TABLE.split("\n[").skip(1).map(Toolkit::parse).collect()
}

fn split_declaration(text: &str) -> (&str, &str) {
    text.split_at(text.rfind([' ', '*', '&']).map_or(0, |last| last + 1))
}

fn parameters(list: &str) -> Vec<Param> {
    let mut last_type = "";
    let parameter = |text| {
        let (given, name) = split_declaration(text);
        last_type = if given.is_empty() { last_type } else { given };
        let len = last_type.contains('&').then(|| SCALAR.into());
        Param { name: name.into(), ctype: CType::parse(&last_type.replace('&', "*")), len }
    };
    list.split(',').map(str::trim).filter(|text| !text.is_empty()).map(parameter).collect()
}

fn is_object(ctype: &CType) -> bool {
    ["GLUnurbs", "GLUquadric", "GLUtesselator"].contains(&ctype.base.as_str())
}

impl Toolkit {
    fn parse(section: &'static str) -> Self {
        let (name, body) = section.split_once("]\n").expect("a section's title ends");
        let (mut toolkit, mut value) = (Self { name, ..Self::default() }, 0);
        for line in body.replace("\\\n", "").lines() {
            if let Some((head, list)) = line.split_once('(') {
                let (returns, names) = split_declaration(head.trim_start_matches('!'));
                let (returns, params) = (CType::parse(returns), parameters(list.trim_end_matches(')')));
                toolkit.written_by_hand.extend(head.starts_with('!').then(|| names.into()));
                let command = |name| Command { name, returns: returns.clone(), params: params.clone(), alias_of: None };
                toolkit.commands.extend(expand_braces(names).into_iter().map(command));
                continue;
            }
            for word in line.split_whitespace() {
                value = word.parse().unwrap_or_else(|_| {
                    toolkit.constants.extend(word.split('=').map(|word| (format!("{name}_{word}"), value)));
                    value + 1
                });
            }
        }
        toolkit
    }

    pub fn functions(&self) -> String {
        let forwarded = self.commands.iter().filter(|command| !self.written_by_hand.contains(&command.name));
        forwarded.map(|command| self.forwarder(command)).chain(self.commands.iter().map(fortran::wrapper)).collect()
    }

    /// It returns zero if the library, the function or an object is missing.
    fn forwarder(&self, command: &Command) -> String {
        let Command { name, returns, params, .. } = command;
        let found =
            |variable: &str, value: String| format!("let Some({variable}) = {value} else {{ return zeroed() }};");
        let mut body = format!("static SYMBOL: Symbol = Symbol::new(&{}, c{name:?});", self.name);
        body += &found("function", "SYMBOL.address()".into());
        let (mut types, mut arguments) = (Vec::new(), Vec::new());
        for Param { name: param, ctype, .. } in params {
            let (rust_type, argument) = match ctype.base.as_str() {
                kind if is_object(ctype) => {
                    body += &found("object", format!("InUse::new({name:?}, {kind:?}, {param})"));
                    let method = if name.starts_with("gluDelete") { "remove" } else { "address" };
                    ("Address".into(), format!("object.{method}()"))
                }
                "GLUTfont" => {
                    body += &found(param, format!("font_address({param})"));
                    ("Address".into(), param.clone())
                }
                "GLUPROC" => ("Address".into(), format!("object.relay(which, {param})")),
                kind if Kind::of(ctype) == Kind::Procedure => {
                    let owner = if kind == "PROGRAMPROC" { "Owner::Program" } else { "Owner::window()" };
                    let first = if kind == "KEYPROC" { "a & 255" } else { "a" };
                    body += &format!(
                        "unsafe extern \"C-unwind\" fn relay(a: i32, b: i32, c: i32, d: i32) \
                         {{ call_back({owner}, {name:?}, [{first}, b, c, d]) }}"
                    );
                    ("Address".into(), format!("register({owner}, {name:?}, {param}, relay)"))
                }
                // A character's code is an `int` in C. Only its low byte is read, so Fortran may pass either type.
                "GLubyte" => ("GLint".into(), format!("{param} as _")),
                _ => (ctype.rust(), param.clone()),
            };
            types.push(rust_type);
            arguments.push(argument);
        }
        // The event loop runs the program's own code, under the program's floating-point mode.
        if !name.starts_with("glutMainLoop") {
            body += "let _mode = FloatMode::enter();";
        }
        let result = if is_object(returns) {
            "Address".into()
        } else if returns.is_void() {
            "()".into()
        } else {
            returns.rust()
        };
        let function = format!("transmute::<Address, unsafe extern \"C-unwind\" fn({}) -> {result}>", types.join(", "));
        let call = format!("{function}(function)({})", arguments.join(", "));
        let call = if is_object(returns) { format!("add_object({:?}, {call})", returns.base) } else { call };
        format!("pub unsafe fn {name}{} {{ {body} {call} }}\n", command.rust_signature())
    }
}
