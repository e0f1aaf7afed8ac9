//! The Fortran wrappers: `fglFoo`, and `fglfoo_` as compilers spell it, take everything by reference and call `glFoo`.

use super::Registries;
use super::registry::{CType, Command, Param};

/// A C type, or the type that it points at, as a Fortran program sees it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// `void`: no result, or data of any type.
    Untyped,
    Logical,
    Byte,
    Short,
    Integer,
    /// A 64-bit number, a size, an address or a handle.
    Long,
    Real,
    Double,
    Text,
    Procedure,
}

impl Kind {
    pub fn of(ctype: &CType) -> Self {
        match ctype.base.as_str() {
            "GLchar" | "GLcharARB" | "char" => Self::Text,
            _ if ctype.pointers.len() > 1 => Self::Long,
            "void" | "GLvoid" => Self::Untyped,
            "GLboolean" => Self::Logical,
            "GLbyte" | "GLubyte" => Self::Byte,
            "GLshort" | "GLushort" | "GLhalfNV" => Self::Short,
            "GLenum" | "GLint" | "GLuint" | "GLsizei" | "GLbitfield" | "GLfixed" | "GLclampx" => Self::Integer,
            // A context's handle fits a default integer, so that a plain 0 can stand for none.
            "GLhandleARB" | "OSMesaContext" | "GLUnurbs" | "GLUquadric" | "GLUtesselator" | "GLUTfont" => Self::Integer,
            "GLfloat" | "GLclampf" => Self::Real,
            "GLdouble" | "GLclampd" => Self::Double,
            base if base.contains("PROC") => Self::Procedure,
            _ => Self::Long,
        }
    }

    pub fn of_result(command: &Command) -> Self {
        match Self::of(&command.returns) {
            Self::Byte if !command.returns.pointers.is_empty() => Self::Text,
            _ if !command.returns.pointers.is_empty() => Self::Long,
            Self::Byte | Self::Short => Self::Integer,
            kind => kind,
        }
    }
}

/// The commands that have a Fortran form. A C function pointer is of no use there.
pub fn commands(all: &Registries) -> impl Iterator<Item = &Command> {
    all.gl.commands.values().chain(all.osmesa.commands.values()).filter(|command| !command.name.contains("ProcAddr"))
}

pub fn wrappers(all: &Registries) -> String {
    commands(all).map(wrapper).collect()
}

/// A parameter of the wrapper, and the argument that it gives the command.
fn by_reference(param @ Param { name, ctype, .. }: &Param) -> (String, String) {
    let (rust_type, argument) = match ctype.rust() {
        _ if ctype.base == "OSMesaContext" => ("*const u32".into(), format!("*{name} as _")),
        as_is if !ctype.pointers.is_empty() || Kind::of(&param.ctype) == Kind::Procedure => (as_is, name.clone()),
        value => (format!("*const {value}"), format!("*{name}")),
    };
    (format!("{name}: {rust_type}"), argument)
}

/// Converts the `CHARACTER` argument at `index`, whose length the compiler passes last, and the sizes that go with it.
fn convert_text(command: &Command, index: usize, args: &mut [String]) {
    let Param { name, ctype, .. } = &command.params[index];
    let is_size = |param: &Param| param.ctype.pointers.is_empty() && ["GLsizei", "GLint"].contains(&&*param.ctype.base);
    let size = command.params[..index].iter().rposition(is_size);
    let size_value = size.map_or("0".into(), |size| args[size].clone());
    let variable = format!("Variable::new({name} as _, {name}_len)");
    args[index] = match ctype.pointers[..] {
        [true] => match size.filter(|&size| command.params[size].name.contains("len")) {
            Some(size) => {
                args[size] = format!("{variable}.limit({size_value})");
                format!("{variable}.text({size_value}).as_ptr().cast()")
            }
            None => format!("{variable}.text(0).as_ptr().cast()"),
        },
        [false] => {
            size.into_iter().for_each(|size| args[size] = format!("{variable}.room({size_value})"));
            format!("{variable}.output().as_mut_ptr()")
        }
        _ => {
            // The lengths are applied here, and the command sees strings that end in a NUL.
            let lengths = command.params.get(index + 1).filter(|param| param.name == "length");
            lengths.into_iter().for_each(|_| args[index + 1] = "std::ptr::null()".into());
            let lengths = lengths.map_or("std::ptr::null()", |param| &param.name);
            let is_source = command.name.contains("Shader");
            format!("{variable}.elements({size_value}, {lengths}, {is_source}).as_ptr() as _")
        }
    };
}

pub fn wrapper(command: &Command) -> String {
    let (mut params, mut args): (Vec<String>, Vec<String>) = command.params.iter().map(by_reference).unzip();
    for (index, param) in command.params.iter().enumerate().filter(|(_, param)| Kind::of(&param.ctype) == Kind::Text) {
        params.push(format!("{}_len: usize", param.name));
        convert_text(command, index, &mut args);
    }
    let call = format!("{}({})", command.name, args.join(", "));
    let (returns, body) = match Kind::of_result(command) {
        Kind::Untyped => ("()", call),
        Kind::Real => ("f32", call),
        Kind::Long => ("i64", call + " as _"),
        Kind::Text => {
            params.insert(0, "result: *mut u8, result_len: usize".into());
            ("()", format!("Variable::new(result, result_len).assign_c_string({call}.cast())"))
        }
        // As wide as the default kinds, so that a declaration of any kind reads the right value.
        _ => ("i32", call + " as _"),
    };
    let (name, params) = (format!("f{}", command.name), params.join(", "));
    let export = |symbol| {
        format!("#[unsafe(no_mangle)]\nunsafe extern \"C-unwind\" fn {symbol}({params})->{returns}{{{body}}}\n")
    };
    // GLUT's own Fortran binding had no prefix.
    let plain = command.name.starts_with("glut").then(|| export(command.name.to_lowercase() + "_"));
    export(name.to_lowercase() + "_") + &export(name) + &plain.unwrap_or_default()
}
