//! OpenGL ES 1.1's fixed-point and single-precision commands, as calls to their desktop forms.

use super::registry::{Command, Feature, Param, Registry};

const FEATURES: [&str; 3] = ["GL_VERSION_ES_CM_1_0", "GL_OES_draw_texture", "GL_OES_texture_cube_map"];

/// `None` if `command` is not one of those.
pub fn desktop_form<'a>(registry: &'a Registry, command: &Command) -> Option<&'a Command> {
    let name = command.name.strip_suffix("OES").unwrap_or(&command.name);
    let is_es1 = |feature: &&Feature| FEATURES.contains(&feature.name.as_str());
    let mut members = registry.features.iter().filter(is_es1).flat_map(|feature| &feature.members);
    members.find(|(member, _)| member == name || *member == command.name)?;
    let candidates = match (name.strip_suffix("xv"), name.strip_suffix(['x', 'f'])) {
        _ if name == "glGetFixedv" => vec!["glGetFloatv".to_owned()],
        (Some(stem), _) => vec![format!("{stem}fv")],
        (_, Some(stem)) => vec![stem.to_owned(), format!("{stem}f")],
        _ => return None,
    };
    let candidates = candidates.iter().filter(|other| *other != name);
    candidates.flat_map(|other| [other.clone(), format!("{other}OES")]).find_map(|other| registry.commands.get(&other))
}

/// The body of `command`, if it has a desktop form.
pub fn call_desktop_form(registry: &Registry, command: &Command) -> Option<String> {
    let desktop = desktop_form(registry, command)?;
    let pname = if command.params.iter().any(|param| param.name == "pname") { "pname" } else { "0" };
    let argument = |Param { name, ctype, len }: &Param| {
        let count = if command.name == "glDrawTexxvOES" {
            Some(5)
        } else {
            len.as_ref().and_then(|len| len.parse::<usize>().ok())
        };
        match ctype.pointers[..] {
            [] if ["GLfixed", "GLclampx"].contains(&ctype.base.as_str()) => format!("widen({name}, {pname}) as _"),
            [] => format!("{name} as _"),
            [true] => format!("Input::new({name}, {pname}, {count:?}).pointer()"),
            _ => format!("Output::new({name}, {pname}).pointer()"),
        }
    };
    Some(format!("{}({});", desktop.name, command.params.iter().map(argument).collect::<Vec<_>>().join(", ")))
}
