//! Lays a C header out by feature, with the guards and macros that programs and other libraries' headers test.

use super::declarations::Declarations;
use crate::codegen::registry::{CType, Command, Feature, Registry};
use std::collections::BTreeSet;

/// The versions whose commands have no function pointer types: programs never needed to look them up.
const ALWAYS_LINKED: &[&str] = &["GL_VERSION_1_0", "GL_VERSION_1_1", "GL_VERSION_ES_CM_1_0", "OSMESA_VERSION_11_2"];

pub struct Header {
    pub path: &'static str,
    pub guard: &'static str,
    pub prologue: &'static str,
    pub epilogue: &'static str,
    /// The preprocessor condition under which functions are declared.
    pub prototypes_if: Option<&'static str>,
    /// Which of the features that no earlier header took it declares.
    pub holds: fn(&Feature) -> bool,
}

/// The headers of one API. Each name is declared once, by the first feature that needs it.
pub struct Family<'a> {
    registry: &'a Registry,
    exported: &'a Declarations,
    api: &'static str,
    declared: BTreeSet<String>,
}

impl<'a> Family<'a> {
    pub fn new(registry: &'a Registry, exported: &'a Declarations, api: &'static str) -> Self {
        Self { registry, exported, api, declared: BTreeSet::new() }
    }

    pub fn text(&mut self, header: &Header) -> String {
        let Header { guard, prologue, epilogue, .. } = header;
        let api = self.api;
        let held = |feature: &&Feature| feature.apis.iter().any(|name| name == api) && (header.holds)(feature);
        let mut features: Vec<&Feature> = self.registry.features.iter().filter(held).collect();
        features.sort_by_key(|feature| rank(feature));
        let body: String = features.into_iter().filter_map(|feature| self.feature(feature, header)).collect();
        format!(
            "/* Part of ferrogl. Written by `make headers`; do not edit. */\n\
             #ifndef {guard}\n#define {guard} 1\n\n{prologue}\n\
             #ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n{body}#ifdef __cplusplus\n}}\n#endif\n\n{epilogue}#endif\n"
        )
    }

    fn feature(&mut self, feature: &Feature, header: &Header) -> Option<String> {
        let name = &feature.name;
        self.declared.insert(name.clone()).then_some(())?;
        let (mut types, mut enums, mut pointers, mut prototypes) = <(String, String, String, String)>::default();
        for member in feature.members_in(self.api) {
            types += &self.types_in(member);
            if !self.declared.insert(member.into()) {
                continue;
            }
            if let Some(value) = self.enum_value(member) {
                enums += &format!("#define {member} {value}\n");
            } else if let Some(command) = self.registry.commands.get(member) {
                let pointer = declare(command, &format!("(*PFN{}PROC)", member.to_uppercase()));
                let prototype = self.prototype(command);
                types += &(self.types_in(&pointer) + &self.types_in(&prototype));
                prototypes += &format!("{} {prototype}\n", self.storage_class());
                if !ALWAYS_LINKED.contains(&name.as_str()) {
                    pointers += &format!("typedef {pointer}\n");
                }
            }
        }
        let body = enums + &pointers + &only_if(header.prototypes_if, prototypes);
        let protect = feature.protect.as_ref().map(|protect| format!("defined({protect})"));
        Some(format!("#ifndef {name}\n#define {name} 1\n{types}{}#endif\n\n", only_if(protect.as_deref(), body)))
    }

    /// An EGL or GLX extension that is not exported has only the registry's word.
    fn prototype(&self, command: &Command) -> String {
        self.exported.functions.get(&command.name).cloned().unwrap_or_else(|| declare(command, &command.name))
    }

    fn enum_value(&self, name: &str) -> Option<&'a String> {
        self.registry.es_enums.get(name).filter(|_| self.api == "gles2").or(self.registry.enums.get(name))
    }

    fn storage_class(&self) -> &'static str {
        match self.api {
            "gles1" => "GL_API",
            "gles2" => "GL_APICALL",
            "egl" => "EGLAPI",
            "glx" => "extern",
            _ => "GLAPI",
        }
    }

    /// The definitions of the types that `text` is the first to mention, each after those that it needs.
    fn types_in(&mut self, text: &str) -> String {
        let mut definitions = String::new();
        for word in text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_') {
            let tagged = || self.registry.types.get(&format!("struct {word}"));
            let ours = self.exported.types.get(word).filter(|_| ["gl", "gles1", "gles2"].contains(&self.api));
            let Some(definition) = ours.or(self.registry.types.get(word)).or_else(tagged) else { continue };
            if self.declared.insert(word.into()) {
                definitions += &(self.types_in(definition) + definition + "\n");
            }
        }
        definitions
    }
}

/// Versions first, then Khronos's extensions, then the vendors', which build on them.
fn rank(feature: &Feature) -> (bool, bool, &str) {
    let vendor = feature.name.split('_').nth(1).unwrap_or_default();
    (feature.version.is_empty(), !["ARB", "KHR", "OES"].contains(&vendor), &feature.name)
}

fn only_if(condition: Option<&str>, text: String) -> String {
    match condition {
        Some(condition) if !text.is_empty() => format!("#if {condition}\n{text}#endif\n"),
        _ => text,
    }
}

fn declare(command: &Command, declarator: &str) -> String {
    let params: Vec<String> = command.params.iter().map(|param| variable(&param.ctype, &param.name)).collect();
    let params = if params.is_empty() { "void".into() } else { params.join(", ") };
    format!("{}({params});", variable(&command.returns, declarator))
}

fn variable(ctype: &CType, name: &str) -> String {
    let constant = |level: usize| if ctype.pointers.get(level) == Some(&true) { "const " } else { "" };
    let stars: String = (1..=ctype.pointers.len()).map(|level| format!("*{}", constant(level))).collect();
    format!("{}{}{} {stars}{name}", constant(0), if ctype.is_struct { "struct " } else { "" }, ctype.base)
}
