//! Reads `additions.txt`, which holds what the registry lacks.

use super::registry::{CType, Command, Feature, Param, Registry};

const TEXT: &str = include_str!("additions.txt");

/// Adds the sections that are for `api`.
pub fn apply(mut registry: Registry, api: &str) -> Registry {
    for section in TEXT.split("\n[").skip(1) {
        let (title, body) = section.split_once("]\n").expect("a section's title ends");
        let (name, supported) = title.split_once(' ').expect("a section names its APIs");
        let mut feature =
            Feature { name: name.into(), apis: supported.split('|').map(Into::into).collect(), ..Feature::default() };
        if !feature.apis.iter().any(|supported| supported.trim_end_matches("-exports") == api) {
            continue;
        }
        for line in body.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            add_line(&mut registry, &mut feature, line);
        }
        match registry.features.iter_mut().find(|known| known.name == name) {
            Some(known) => {
                known.members.append(&mut feature.members);
                known.apis.append(&mut feature.apis);
            }
            None => registry.features.push(feature),
        }
    }
    link_embedded_spellings(&mut registry);
    registry
}

/// The registry leaves out that many commands of OpenGL ES's extensions are those without the suffix.
fn link_embedded_spellings(registry: &mut Registry) {
    let embedded = registry.features.iter().filter(|feature| feature.apis.iter().any(|api| api.starts_with("gles")));
    for (name, _) in embedded.flat_map(|feature| &feature.members) {
        let stem = ["EXT", "OES"].iter().find_map(|suffix| name.strip_suffix(suffix));
        let Some(plain) = stem.and_then(|stem| registry.commands.get(stem)).cloned() else { continue };
        let command = registry.commands.get_mut(name).expect("a command's spelling is a command");
        if command.alias_of.is_none() && command.params.len() == plain.params.len() {
            command.alias_of = Some(plain.family().into());
        }
    }
}

fn add_line(registry: &mut Registry, feature: &mut Feature, line: &str) {
    if let Some((name, value)) = line.split_once(" = ") {
        registry.enums.insert(name.into(), value.into());
        feature.members.push((name.into(), None));
        return;
    }
    let commands = match line.split_once('(') {
        Some((head, params)) => vec![prototype(head, params.trim_end_matches(')'))],
        None => line.split(' ').map(|name| from_name(registry, name)).collect(),
    };
    for command in commands {
        feature.members.push((command.name.clone(), None));
        registry.commands.insert(command.name.clone(), command);
    }
}

fn prototype(head: &str, params: &str) -> Command {
    let declaration = |text: &str| {
        let (ctype, name) = text.split_at(text.rfind([' ', '*']).expect("a declaration has a type") + 1);
        Param { name: name.into(), ctype: CType::parse(ctype), len: None }
    };
    let Param { name, ctype: returns, .. } = declaration(head);
    let params = params.split(", ").filter(|param| !param.is_empty()).map(declaration).collect();
    Command { name, returns, params, alias_of: None }
}

/// A known command, another spelling of the one without the vendor's suffix, or else a bare name.
fn from_name(registry: &Registry, name: &str) -> Command {
    if let Some(known) = registry.commands.get(name) {
        return known.clone();
    }
    let stem = ["EXT", "MESA", "NV", "OES", "ATI", "SUN"].iter().find_map(|suffix| name.strip_suffix(suffix));
    match stem.and_then(|stem| registry.commands.get(stem)) {
        Some(known) => Command { name: name.into(), alias_of: Some(known.family().into()), ..known.clone() },
        None => prototype(&format!("void {name}"), ""),
    }
}
