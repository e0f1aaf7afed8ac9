//! The commands of `EXT_direct_state_access`. Each is an older command, with parameters that choose what it works on.

use super::registry::{Command, Param, Registry};

/// A rule for the names of commands: a pattern, what takes its place, and how the leading parameters are treated.
/// The first rule that leads to an implemented command applies.
const RULES: &[(&str, &str, &[Use])] = &[
    ("ProgramUniform", "ProgramUniform", &[]),
    ("MatrixLoadTranspose", "LoadTransposeMatrix", MATRIX),
    ("MatrixMultTranspose", "MultTransposeMatrix", MATRIX),
    ("MatrixLoad", "LoadMatrix", MATRIX),
    ("MatrixMult", "MultMatrix", MATRIX),
    ("MatrixPush", "PushMatrix", MATRIX),
    ("MatrixPop", "PopMatrix", MATRIX),
    ("Matrix", "", MATRIX),
    ("MultiTexCoordPointer", "TexCoordPointer", &[Use::Choose("ClientUnit")]),
    ("GenerateMultiTex", "Generate", UNIT),
    ("MultiTex", "Tex", UNIT),
    ("NamedProgram", "Program", &[Use::ChooseProgram]),
    ("NamedCopyBuffer", "CopyNamedBuffer", &[BUFFER, BUFFER]),
    ("NamedBuffer", "NamedBuffer", &[BUFFER]),
    ("NamedRenderbuffer", "NamedRenderbuffer", &[Use::Create("Renderbuffer")]),
    ("NamedFramebuffer", "NamedFramebuffer", FRAMEBUFFER),
    ("NamedFramebuffer", "Framebuffer", FRAMEBUFFER),
    ("glFramebuffer", "glNamedFramebuffer", FRAMEBUFFER),
    ("GenerateTexture", "Generate", &[Use::Texture]),
    ("Texture", "Tex", &[Use::Texture]),
    ("VertexArrayAttrib", "VertexAttribArray", &[ARRAY]),
    ("VertexArrayMultiTexCoordOffset", "TexCoordPointer", &[ARRAY, ARRAY_BUFFER, Use::Choose("ClientUnit")]),
    ("glVertexArray", "gl", &[ARRAY, ARRAY_BUFFER]),
    ("glVertexArray", "gl", &[ARRAY]),
];

const MATRIX: &[Use] = &[Use::Choose("Matrix")];
const UNIT: &[Use] = &[Use::Choose("Unit")];
const FRAMEBUFFER: &[Use] = &[Use::Create("Framebuffer")];
const BUFFER: Use = Use::Create("Buffer");
const ARRAY: Use = Use::Choose("VertexArray");
const ARRAY_BUFFER: Use = Use::ChooseArrayBuffer;

/// The words are variants of `gl::Choice`.
#[derive(Clone, Copy)]
enum Use {
    /// The older command does not have the parameter.
    Choose(&'static str),
    /// Likewise, and the next parameter is the program's target.
    ChooseProgram,
    /// Likewise, and the last parameter is an offset into the buffer.
    ChooseArrayBuffer,
    /// The older command takes the name too, but needs its object to exist.
    Create(&'static str),
    /// With the target after it, it makes a `gl::Selector`.
    Texture,
}

pub struct Translation {
    /// The older command, with the arguments for it in place of its parameters.
    pub older: Command,
    /// Statements that make those arguments.
    pub casts: String,
    /// Expressions of `gl::Choice`.
    pub choices: Vec<String>,
}

pub fn translate(registry: &Registry, command: &Command, is_implemented: &dyn Fn(&str) -> bool) -> Option<Translation> {
    let stem = command.name.strip_suffix("EXT")?;
    let extension = registry.features.iter().find(|feature| feature.name == "GL_EXT_direct_state_access")?;
    extension.members.iter().find(|(member, _)| *member == command.name)?;
    RULES.iter().filter(|rule| stem.contains(rule.0)).find_map(|&(pattern, replacement, uses)| {
        let name = stem.replacen(pattern, replacement, 1).replace("Offset", "Pointer");
        // The assembly programs' commands have a suffix, and GLSL has some of their names without it.
        let suffixes: &[&str] = if pattern == "NamedProgram" { &["ARB", "EXT"] } else { &[""] };
        let name = suffixes.iter().map(|suffix| name.clone() + suffix).find(|name| is_implemented(name))?;
        apply(command, &registry.commands[&name], uses)
    })
}

fn apply(command: &Command, older: &Command, uses: &[Use]) -> Option<Translation> {
    let (mut choices, mut passed, mut casts) = (Vec::new(), Vec::new(), String::new());
    for (index, param @ Param { name, .. }) in command.params.iter().enumerate() {
        match uses.get(index) {
            Some(Use::Choose(choice) | Use::Create(choice)) => choices.push(format!("Choice::{choice}({name})")),
            Some(Use::ChooseProgram) => choices.push(format!("Choice::Program({name}, target)")),
            Some(Use::ChooseArrayBuffer) => choices.push(format!("Choice::ArrayBuffer({name}, offset)")),
            Some(Use::Texture) | None => {}
        }
        if matches!(uses.get(index), Some(Use::Create(_)) | None) {
            passed.push(param.clone());
        }
    }
    if passed.len() != older.params.len() {
        return None;
    }
    for (index, (given, wanted)) in passed.iter_mut().zip(&older.params).enumerate() {
        match (index, uses.first()) {
            (0, Some(Use::Texture)) => (given.name, given.ctype.base) = ("(texture, target)".into(), "GLuint".into()),
            (0, Some(Use::Create(_))) => {}
            _ => {
                casts += &format!("let {0} = {0} as {1};", given.name, wanted.ctype.rust());
                given.ctype = wanted.ctype.clone();
            }
        }
    }
    Some(Translation { older: Command { params: passed, ..older.clone() }, casts, choices })
}
