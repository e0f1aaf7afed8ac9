//! The exports and their types as cbindgen declares them in C.

use cbindgen::{Builder, Config, ItemType, Language, Layout, Style};
use std::collections::BTreeMap;
use std::path::Path;

/// One line of C for each name.
pub struct Declarations {
    pub functions: BTreeMap<String, String>,
    pub types: BTreeMap<String, String>,
}

impl Declarations {
    pub fn read(gl_exports: &Path) -> Self {
        let gl = translate(&[gl_exports, Path::new("src/abi/types.rs")], Style::Tag);
        let window = translate(&[Path::new("src/abi/window/mod.rs")], Style::Type);
        let is_function = |line: &&str| line.ends_with(");") && !line.starts_with("typedef");
        let functions = gl.lines().chain(window.lines()).filter(is_function);
        let types = gl.lines().filter(|line| line.starts_with("typedef"));
        Self { functions: functions.map(named).collect(), types: types.map(named).collect() }
    }
}

fn translate(sources: &[&Path], style: Style) -> String {
    let mut config = Config::default();
    (config.language, config.style, config.documentation) = (Language::C, style, false);
    config.function.args = Layout::Horizontal;
    config.export.item_types = vec![ItemType::Functions, ItemType::Typedefs, ItemType::OpaqueItems];
    let builder = sources.iter().fold(Builder::new(), Builder::with_src);
    let mut text = Vec::new();
    builder.with_config(config).generate().expect("cbindgen reads the exports").write(&mut text);
    String::from_utf8(text).expect("cbindgen writes UTF-8")
}

fn named(declaration: &str) -> (String, String) {
    let through_name = match declaration.split_once('(') {
        Some((_, pointer)) if pointer.starts_with('*') => pointer.split([')', '(']).next().unwrap_or(pointer),
        Some((head, _)) => head,
        None => declaration.trim_end_matches(';'),
    };
    (through_name.rsplit([' ', '*']).next().unwrap_or(through_name).into(), declaration.into())
}
