//! Generates the library's exports, their declarations, and a caller for each command that the API target tries.

#[path = "../../src/codegen/mod.rs"]
mod codegen;

use roxmltree::{Document, Node};
use std::collections::BTreeSet;
use std::{env, fs, path::Path};

fn children<'a>(node: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants().filter(move |child| child.has_tag_name(tag))
}

fn text_of<'a>(node: Node<'a, 'a>, tag: &'static str) -> &'a str {
    children(node, tag).next().and_then(|child| child.text()).unwrap_or("void")
}

fn stars(node: Node) -> usize {
    node.children()
        .filter(Node::is_text)
        .filter_map(|child| child.text())
        .flat_map(str::chars)
        .filter(|c| "*[".contains(*c))
        .count()
}

fn rust_type(node: Node) -> &'static str {
    match text_of(node, "ptype") {
        _ if stars(node) > 0 => "*mut u8",
        "void" => "()",
        "GLfloat" | "GLclampf" => "f32",
        "GLdouble" | "GLclampd" => "f64",
        "GLenum" | "GLuint" | "GLbitfield" | "GLhandleARB" => "u32",
        "GLint" | "GLsizei" | "GLfixed" => "i32",
        "GLboolean" | "GLubyte" => "u8",
        "GLbyte" => "i8",
        "GLshort" => "i16",
        "GLushort" => "u16",
        _ => "isize",
    }
}

/// The call of `Input` that supplies a parameter. `is_bounded` keeps sizes within the memory that pointers have.
fn argument(command: &str, param: Node, is_bounded: bool, groups: &dyn Fn(&str) -> String) -> String {
    let (ctype, name) = (text_of(param, "ptype"), text_of(param, "name"));
    let is_const = param.children().filter_map(|child| child.text()).any(|text| text.contains("const"));
    let group = param.attribute("group").map_or_else(String::new, groups);
    let supply = match (stars(param), is_const, ctype) {
        (0, _, "GLenum") => format!("enumerant(&[{group}])"),
        (0, _, "GLint")
            if ["param", "internalformat", "internalFormat"].contains(&name) && !command.contains("PixelStore") =>
        {
            format!("setting(&[{group}])")
        }
        (0, _, "GLfloat") if name == "param" && !command.contains("PixelStore") => "setting(&[])".into(),
        (0, ..) if command.contains("PixelStore") || command.contains("EvalMesh") => "small()".into(),
        (0, _, "GLbitfield") => "bits()".into(),
        (0, _, "GLfloat" | "GLclampf" | "GLdouble" | "GLclampd") => "float()".into(),
        (0, _, "GLuint" | "GLhandleARB" | "GLboolean" | "GLsync") => "name()".into(),
        (0, _, "GLintptr" | "GLsizeiptr" | "GLintptrARB" | "GLsizeiptrARB") => "byte_count()".into(),
        (0, _, "GLsizei") if is_bounded => "small()".into(),
        (0, ..) => "integer()".into(),
        (_, false, _) => "output()".into(),
        (1, _, "GLchar" | "GLcharARB") => "string()".into(),
        (1, _, "GLint") if name == "length" => "null()".into(),
        (1, _, "GLfloat") => "array(|input| input.float() as f32)".into(),
        (1, _, "GLdouble") => "array(Input::float)".into(),
        (1, _, "GLsizei") => "array(Input::small)".into(),
        (1, _, "GLint") => "array(|input| input.setting(&[]))".into(),
        (1, _, "GLuint") => "array(Input::name)".into(),
        (1, _, "GLenum") => format!("array(|input| input.enumerant(&[{group}]))"),
        (1, _, "void" | "GLvoid") if command.contains("Elements") => {
            "bytes_or_offset(GL_ELEMENT_ARRAY_BUFFER_BINDING)".into()
        }
        (1, _, "void" | "GLvoid") if command.contains("Pointer") => "bytes_or_offset(GL_ARRAY_BUFFER_BINDING)".into(),
        (1, _, "void" | "GLvoid") if command.contains("Image") => {
            "bytes_or_offset(GL_PIXEL_UNPACK_BUFFER_BINDING)".into()
        }
        (1, ..) => "array(Input::word)".into(),
        _ => "strings()".into(),
    };
    format!("input.{supply} as _")
}

fn sources_under(folder: &Path) -> String {
    let read = |path: &Path| if path.is_dir() { sources_under(path) } else { fs::read_to_string(path).unwrap() };
    fs::read_dir(folder).unwrap().map(|entry| read(&entry.unwrap().path())).collect()
}

fn main() {
    println!("cargo::rerun-if-changed=../../src/gl");
    println!("cargo::rerun-if-changed=../../src/abi");
    env::set_current_dir("../..").unwrap();
    codegen::generate();

    let source = sources_under(Path::new("src/gl"));
    let mentioned: BTreeSet<&str> = source.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let document = Document::parse(std::str::from_utf8(khronos_api::GL_XML).unwrap()).unwrap();
    let root = document.root_element();
    let names = |node, tag| children(node, tag).filter_map(|child: Node| child.attribute("name").map(str::to_owned));
    let is_offered = |node: &Node| match node.attribute("number") {
        Some(version) => {
            node.attribute("api") != Some("glsc2") && version <= "3.3" && version != "3.1"
                || node.attribute("name") == Some("GL_VERSION_3_1")
        }
        None => mentioned.contains(node.attribute("name").unwrap()),
    };
    let is_es_32 = |node: &Node| node.attribute("name") == Some("GL_ES_VERSION_3_2");
    let features =
        children(root, "feature").chain(children(root, "extension")).filter(|node| is_offered(node) && !is_es_32(node));
    let offered: BTreeSet<String> = features.flat_map(|feature| names(feature, "command")).collect();

    let value = |node: Node| u32::from_str_radix(node.attribute("value")?.trim_start_matches("0x"), 16).ok();
    let is_hex = |node: &Node| node.attribute("value").is_some_and(|value| value.starts_with("0x") || value.len() == 1);
    let constants =
        children(root, "enum").filter(is_hex).filter_map(|node| Some((node.attribute("name")?, value(node)?)));
    let constants: std::collections::BTreeMap<_, _> = constants.collect();
    let is_known = |name: &String| constants.contains_key(name.as_str()) && mentioned.contains(name.as_str());
    let all_groups: Vec<Node> = children(root, "group").collect();
    let groups = |name: &str| {
        let group = all_groups.iter().filter(|group| group.attribute("name") == Some(name));
        group.flat_map(|&group| names(group, "enum")).filter(is_known).collect::<Vec<_>>().join(",")
    };

    let (mut declarations, mut callers) = (String::new(), String::new());
    for command in children(root, "command").filter(|command| command.attribute("name").is_none()) {
        let (name, params) = (text_of(command, "name"), Vec::from_iter(children(command, "param")));
        if !offered.contains(name) {
            continue;
        }
        let types: String = params.iter().map(|&param| format!("_: {},", rust_type(param))).collect();
        let returns = rust_type(children(command, "proto").next().unwrap());
        declarations += &format!("pub fn {name}({types}) -> {returns};\n");
        let takes_handle =
            |param: &Node| ["GLDEBUGPROC", "GLegl"].iter().any(|kind| text_of(*param, "ptype").starts_with(kind));
        let is_alias = children(command, "alias").any(|alias| offered.contains(alias.attribute("name").unwrap()));
        if !is_alias && !params.iter().any(takes_handle) {
            let is_bounded = name.contains("Draw") || params.iter().any(|&param| stars(param) > 0);
            let arguments: Vec<_> = params.iter().map(|&param| argument(name, param, is_bounded, &groups)).collect();
            callers += &format!("(\"{name}\", |input| unsafe {{ {name}({}); }}),\n", arguments.join(","));
        }
    }
    let definitions: String =
        constants.iter().map(|(name, value)| format!("pub const {name}: u32 = {value};\n")).collect();
    let known: String =
        constants.keys().filter(|name| mentioned.contains(*name)).map(|name| format!("{name},")).collect();
    let write =
        |file: &str, text: String| fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join(file), text).unwrap();
    write(
        "fuzz_gl.rs",
        format!("{definitions} pub const KNOWN_ENUMS: &[u32] = &[{known}]; unsafe extern \"C\" {{ {declarations} }}"),
    );
    write("fuzz_callers.rs", format!("&[{callers}]"));
}
