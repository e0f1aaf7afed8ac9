//! Reads a Khronos XML registry into plain data.

#![cfg_attr(not(feature = "headers"), expect(dead_code, reason = "some of the data is only for the headers"))]

use roxmltree::{Document, Node};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Registry {
    /// Values as C writes them.
    pub enums: BTreeMap<String, String>,
    /// The few enums whose value differs in OpenGL ES.
    pub es_enums: BTreeMap<String, String>,
    /// The C definition of each type.
    pub types: BTreeMap<String, String>,
    pub commands: BTreeMap<String, Command>,
    pub features: Vec<Feature>,
}

#[derive(Clone)]
pub struct Command {
    pub name: String,
    pub returns: CType,
    pub params: Vec<Param>,
    pub alias_of: Option<String>,
}

#[derive(Clone)]
pub struct Param {
    /// Valid as a Rust identifier.
    pub name: String,
    pub ctype: CType,
    /// The element count of a pointer, in the registry's notation.
    pub len: Option<String>,
}

#[derive(Clone)]
pub struct CType {
    pub base: String,
    pub is_struct: bool,
    /// One entry a level of indirection, innermost first; true where the pointee is `const`.
    pub pointers: Vec<bool>,
}

/// A version of an API, or an extension.
#[derive(Default)]
pub struct Feature {
    pub name: String,
    /// Empty for an extension.
    pub version: String,
    pub apis: Vec<String>,
    /// A macro without which C cannot declare the feature.
    pub protect: Option<String>,
    /// The types, enums and commands that it adds, each with the one API to which that is limited, if any.
    pub members: Vec<(String, Option<String>)>,
    /// The members that the core profile never had.
    pub compatibility_only: Vec<String>,
    /// What the core profile drops in this version.
    pub removed: Vec<String>,
}

impl Registry {
    pub fn parse(xml: &[u8]) -> Self {
        let text = std::str::from_utf8(xml).expect("the registry is UTF-8");
        let document = Document::parse(text).expect("the registry is XML");
        let root = document.root_element();
        let members = |group, tag| children(root, group).flat_map(move |group| children(group, tag));
        let (es_enums, enums): (Vec<Node>, _) = members("enums", "enum").partition(|n| attribute(*n, "api") == "gles2");
        let value = |node| (attribute(node, "name"), attribute(node, "value") + &attribute(node, "type"));
        let commands = members("commands", "command").map(Command::parse);
        Self {
            enums: enums.into_iter().map(value).collect(),
            es_enums: es_enums.into_iter().map(value).collect(),
            types: members("types", "type").filter_map(type_definition).collect(),
            commands: commands.map(|command| (command.name.clone(), command)).collect(),
            features: children(root, "feature").chain(members("extensions", "extension")).map(Feature::parse).collect(),
        }
    }

    /// The value of an enum, if it is a number that fits 32 bits.
    pub fn number(&self, name: &str) -> Option<u32> {
        let value = self.enums.get(name)?.trim_end_matches('u');
        match value.strip_prefix("0x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok(),
            None => value.parse::<i32>().ok().map(i32::cast_unsigned),
        }
    }
}

impl Command {
    fn parse(node: Node) -> Self {
        let (name, returns) = declaration(children(node, "proto").next().expect("a command has a prototype"));
        let params = children(node, "param").map(|param| {
            let (name, ctype) = declaration(param);
            let reserved = ["type", "ref", "in", "box", "match"].contains(&name.as_str());
            Param { name: if reserved { name + "_" } else { name }, ctype, len: optional(param, "len") }
        });
        let alias_of = children(node, "alias").next().map(|alias| attribute(alias, "name"));
        Self { name, returns, params: params.collect(), alias_of }
    }

    /// The name that all spellings of a command share.
    pub fn family(&self) -> &str {
        self.alias_of.as_deref().unwrap_or(&self.name)
    }

    /// The parameter list and return type of the export.
    pub fn rust_signature(&self) -> String {
        let params: Vec<String> = self.params.iter().map(|p| format!("{}: {}", p.name, p.ctype.rust())).collect();
        let returns = if self.returns.is_void() { String::new() } else { format!(" -> {}", self.returns.rust()) };
        format!("({}){returns}", params.join(", "))
    }
}

impl CType {
    pub fn parse(text: &str) -> Self {
        let mut ctype = Self { base: String::new(), is_struct: false, pointers: Vec::new() };
        let mut constant = false;
        for word in text.replace('*', " * ").split_whitespace() {
            match word {
                "const" => constant = true,
                "struct" => ctype.is_struct = true,
                _ if word.starts_with(['*', '[']) => ctype.pointers.push(std::mem::take(&mut constant)),
                _ if ctype.base.is_empty() => ctype.base = word.into(),
                _ => ctype.base += &format!(" {word}"),
            }
        }
        ctype
    }

    pub fn is_void(&self) -> bool {
        self.base == "void" && self.pointers.is_empty()
    }

    pub fn rust(&self) -> String {
        let base = match self.base.as_str() {
            "void" => "GLvoid",
            "char" => "GLchar",
            other => other,
        };
        let wrap = |inner: String, constant: &bool| format!("*{} {inner}", if *constant { "const" } else { "mut" });
        self.pointers.iter().fold(base.to_owned(), wrap)
    }
}

impl Feature {
    fn parse(node: Node) -> Self {
        let entries = |tag| children(node, tag).flat_map(|section| section.children().filter(Node::is_element));
        let member = |entry: Node| (attribute(entry, "name"), entry.parent().and_then(|p| optional(p, "api")));
        let is_legacy = |entry: &Node| entry.parent().and_then(|p| p.attribute("profile")) == Some("compatibility");
        let apis = node.attribute("api").or(node.attribute("supported")).unwrap_or_default();
        Self {
            name: attribute(node, "name"),
            version: attribute(node, "number"),
            apis: apis.split('|').map(Into::into).collect(),
            protect: optional(node, "protect"),
            members: entries("require").map(member).collect(),
            compatibility_only: entries("require").filter(is_legacy).map(|entry| attribute(entry, "name")).collect(),
            removed: entries("remove").map(|entry| attribute(entry, "name")).collect(),
        }
    }

    /// The names that it adds to `api`.
    pub fn members_in<'a>(&'a self, api: &'a str) -> impl Iterator<Item = &'a str> {
        let supported = self.apis.iter().any(|supported| supported == api);
        let applies = move |only: &Option<String>| supported && only.as_deref().is_none_or(|only| only == api);
        self.members.iter().filter(move |(_, only)| applies(only)).map(|(name, _)| name.as_str())
    }
}

fn type_definition(node: Node) -> Option<(String, String)> {
    let name = children(node, "name").next().filter(|_| !node.has_attribute("api"))?.text()?;
    Some((name.into(), node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect()))
}

fn declaration(node: Node) -> (String, CType) {
    let (mut name, mut text) = (String::new(), String::new());
    for child in node.children() {
        let part = if child.has_tag_name("name") { &mut name } else { &mut text };
        part.push_str(child.text().unwrap_or_default());
        text.push(' ');
    }
    (name, CType::parse(&text))
}

fn children<'a, 'input>(node: Node<'a, 'input>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'input>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn attribute(node: Node, name: &str) -> String {
    optional(node, name).unwrap_or_default()
}

fn optional(node: Node, name: &str) -> Option<String> {
    node.attribute(name).map(Into::into)
}
