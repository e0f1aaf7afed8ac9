//! The Fortran wrappers: `fglFoo`, and `fglfoo_` as compilers spell it, take everything by reference and call `glFoo`.

use super::Registries;
use super::bindings::Bindings;
use super::registry::Command;
use std::collections::BTreeSet;

/// What a Fortran program sees a command return.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Returns {
    Nothing,
    Logical,
    Integer,
    /// A 64-bit number, an address or a handle.
    Long,
    Real,
    Text,
}

impl Returns {
    pub fn of(command: &Command) -> Self {
        match (command.returns.base.as_str(), command.returns.pointers.is_empty()) {
            ("void", true) => Self::Nothing,
            ("GLubyte", false) => Self::Text,
            ("GLboolean", true) => Self::Logical,
            ("GLfloat", true) => Self::Real,
            ("GLenum" | "GLint" | "GLuint" | "GLsizei" | "GLbitfield" | "GLushort" | "GLhandleARB", true) => {
                Self::Integer
            }
            ("OSMesaContext", true) => Self::Integer,
            _ => Self::Long,
        }
    }
}

/// The commands that have a Fortran form. A C function pointer is of no use there.
pub fn commands(all: &Registries) -> impl Iterator<Item = &Command> {
    all.gl.commands.values().chain(all.osmesa.commands.values()).filter(|command| !command.name.contains("ProcAddr"))
}

pub fn wrappers(all: &Registries, bindings: &Bindings) -> String {
    let implemented: BTreeSet<&str> = bindings.keys().map(|name| all.gl.commands[name].family()).collect();
    commands(all)
        .filter(|command| implemented.contains(command.family()) || command.name.starts_with("OS"))
        .map(wrapper)
        .collect()
}

fn wrapper(command: &Command) -> String {
    let mut params = Vec::new();
    let mut args = Vec::new();
    for param in &command.params {
        let (name, ctype) = (&param.name, param.ctype.rust());
        let by_value = param.ctype.pointers.is_empty();
        // A context's handle fits a default integer, so that a plain 0 can stand for none.
        let ctype = if ctype == "OSMesaContext" { "u32".into() } else { ctype };
        params.push(format!("{name}: {}{ctype}", if by_value { "*const " } else { "" }));
        args.push(format!("{}{name}{}", if by_value { "*" } else { "" }, if ctype == "u32" { " as _" } else { "" }));
    }
    let call = format!("{}({})", command.name, args.join(", "));
    let (returns, body) = match Returns::of(command) {
        Returns::Nothing => ("()", call),
        // As wide as the default kinds, so that a declaration of any kind reads the right value.
        Returns::Logical | Returns::Integer => ("i32", call + " as _"),
        Returns::Long => ("i64", call + " as _"),
        Returns::Real => ("f32", call),
        Returns::Text => {
            params.insert(0, "result: *mut u8, result_len: usize".into());
            ("()", format!("store_text({call}.cast(), result, result_len)"))
        }
    };
    let name = format!("f{}", command.name);
    let export = |symbol: String| {
        format!(
            "#[unsafe(no_mangle)]\nunsafe extern \"C\" fn {symbol}({}) -> {returns} {{ {body} }}\n",
            params.join(", ")
        )
    };
    export(name.to_lowercase() + "_") + &export(name)
}
