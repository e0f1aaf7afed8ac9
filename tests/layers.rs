//! A module of the library uses only the layers below it.

use std::fs;
use std::path::{Path, PathBuf};

/// Top down.
const LAYERS: [&str; 8] = ["abi", "winsys", "gl", "glsl", "render", "ir", "pixel", "sys"];

fn files_under(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_under(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.into()],
    }
}

/// The first name of each path in `text`, which is a path or a braced list of them.
fn heads(text: &str) -> Vec<&str> {
    let head = |path| str::trim_start(path).split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or("");
    let Some(list) = text.strip_prefix('{') else { return vec![head(text)] };
    let (mut names, mut depth) = (vec![head(list)], 0);
    for (at, character) in list.char_indices() {
        match character {
            '{' => depth += 1,
            '}' if depth == 0 => break,
            '}' => depth -= 1,
            ',' if depth == 0 => names.push(head(&list[at + 1..])),
            _ => {}
        }
    }
    names
}

/// The layers above `layer` that a module `depth` levels below the crate's root names.
fn upward_uses(layer: &str, depth: usize, source: &str) -> Vec<String> {
    let above: Vec<&str> = LAYERS.into_iter().take_while(|&name| name != layer).collect();
    let code: String = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let roots = ["crate::".to_owned(), "super::".repeat(depth)];
    let paths = roots.iter().flat_map(|root| code.split(root.as_str()).skip(1));
    paths.flat_map(heads).filter(|name| above.contains(name)).map(Into::into).collect()
}

#[test]
fn no_layer_uses_one_above_it() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for file in files_under(&src) {
        let path = file.strip_prefix(&src).unwrap();
        let layer = path.iter().next().unwrap().to_str().unwrap();
        if ["lib.rs", "bin", "codegen"].contains(&layer) {
            continue;
        }
        assert!(LAYERS.contains(&layer), "{} is in no layer", path.display());
        let depth = path.iter().count() - usize::from(path.ends_with("mod.rs"));
        let uses = upward_uses(layer, depth, &fs::read_to_string(&file).unwrap());
        assert!(uses.is_empty(), "{} uses {uses:?}", path.display());
    }
}

#[test]
fn every_way_to_name_a_layer_is_seen() {
    assert_eq!(upward_uses("ir", 2, "use crate::gl::Context; use crate::sys::pool;"), ["gl"]);
    assert_eq!(upward_uses("ir", 2, "use crate::{pixel::{gl, Rect},\n render::Draw};"), ["render"]);
    assert_eq!(upward_uses("ir", 2, "let x = super::super::abi::guard();"), ["abi"]);
    assert!(upward_uses("ir", 2, "// see crate::gl\nuse super::render;").is_empty());
}
