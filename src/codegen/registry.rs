//! Reads a Khronos XML registry into plain data.

use roxmltree::{Document, Node};
use std::collections::BTreeMap;

pub struct Registry {
    pub enums: BTreeMap<String, String>,
    pub commands: BTreeMap<String, Command>,
    pub features: Vec<Feature>,
}

pub struct Command {
    pub name: String,
    pub returns: CType,
    pub params: Vec<Param>,
    pub alias_of: Option<String>,
}

pub struct Param {
    /// Valid as a Rust identifier.
    pub name: String,
    pub ctype: CType,
    /// The element count of a pointer, in the registry's notation.
    pub len: Option<String>,
}

pub struct CType {
    pub base: String,
    /// One entry a level of indirection, innermost first; true where the pointee is `const`.
    pub pointers: Vec<bool>,
}

/// A version of an API, or an extension.
pub struct Feature {
    /// Empty for an extension.
    pub version: String,
    pub apis: Vec<String>,
    pub commands: Vec<String>,
    /// Commands that the core profile drops in this version.
    pub removed: Vec<String>,
}

impl Registry {
    pub fn parse(xml: &[u8]) -> Self {
        let text = std::str::from_utf8(xml).expect("the registry is UTF-8");
        let document = Document::parse(text).expect("the registry is XML");
        let root = document.root_element();
        let enums = children(root, "enums")
            .flat_map(|group| children(group, "enum"))
            .filter(|node| node.attribute("api").is_none_or(|api| api == "gl"))
            .map(|node| (attribute(node, "name"), attribute(node, "value")));
        let commands = children(root, "commands").flat_map(|group| children(group, "command")).map(Command::parse);
        let extensions = children(root, "extensions").flat_map(|group| children(group, "extension"));
        Self {
            enums: enums.collect(),
            commands: commands.map(|command| (command.name.clone(), command)).collect(),
            features: children(root, "feature").chain(extensions).map(Feature::parse).collect(),
        }
    }
}

impl Command {
    fn parse(node: Node) -> Self {
        let (name, returns) = declaration(children(node, "proto").next().expect("a command has a prototype"));
        let params = children(node, "param").map(|param| {
            let (name, ctype) = declaration(param);
            let reserved = ["type", "ref", "in", "box", "match"].contains(&name.as_str());
            Param { name: if reserved { name + "_" } else { name }, ctype, len: param.attribute("len").map(Into::into) }
        });
        let alias_of = children(node, "alias").next().map(|alias| attribute(alias, "name"));
        Self { name, returns, params: params.collect(), alias_of }
    }

    /// The parameter list and return type of the export.
    pub fn rust_signature(&self) -> String {
        let params: Vec<String> = self.params.iter().map(|p| format!("{}: {}", p.name, p.ctype.rust())).collect();
        let returns = if self.returns.is_void() { String::new() } else { format!(" -> {}", self.returns.rust()) };
        format!("({}){returns}", params.join(", "))
    }
}

impl CType {
    pub fn is_void(&self) -> bool {
        self.base == "void" && self.pointers.is_empty()
    }

    pub fn rust(&self) -> String {
        let base = if self.base == "void" { "GLvoid" } else { &self.base };
        let wrap = |inner: String, constant: &bool| format!("*{} {inner}", if *constant { "const" } else { "mut" });
        self.pointers.iter().fold(base.to_owned(), wrap)
    }
}

impl Feature {
    fn parse(node: Node) -> Self {
        let names = |section: &'static str| -> Vec<String> {
            children(node, section).flat_map(|s| children(s, "command")).map(|c| attribute(c, "name")).collect()
        };
        let apis = node.attribute("api").or(node.attribute("supported")).unwrap_or_default();
        Self {
            version: attribute(node, "number"),
            apis: apis.split('|').map(Into::into).collect(),
            commands: names("require"),
            removed: names("remove"),
        }
    }
}

fn declaration(node: Node) -> (String, CType) {
    let (mut name, mut text) = (String::new(), String::new());
    for child in node.children() {
        let part = if child.has_tag_name("name") { &mut name } else { &mut text };
        part.push_str(child.text().unwrap_or_default());
        text.push(' ');
    }
    let mut ctype = CType { base: String::new(), pointers: Vec::new() };
    let mut constant = false;
    for word in text.replace('*', " * ").split_whitespace() {
        match word {
            "const" => constant = true,
            "struct" => {}
            _ if word.starts_with(['*', '[']) => ctype.pointers.push(std::mem::take(&mut constant)),
            _ => ctype.base = word.into(),
        }
    }
    (name, ctype)
}

fn children<'a, 'input>(node: Node<'a, 'input>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'input>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn attribute(node: Node, name: &str) -> String {
    node.attribute(name).unwrap_or_default().into()
}
