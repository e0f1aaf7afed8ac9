//! A module of the library uses only the layers below it, and a room of `gl` only the rooms below it.

use std::fs;
use std::path::{Path, PathBuf};

/// Top down.
const LAYERS: [&str; 8] = ["abi", "winsys", "gl", "glsl", "render", "ir", "pixel", "sys"];

/// Top down. What `gl::prelude` names, the context above all, is open to every room.
const GL_ROOMS: &str = "context es1 direct_access robustness attribute_stack list evaluator draw_texture draw compute \
    render_mode transform_feedback query program assembly image_unit vertex fragment fixed imaging framebuffer texture \
    pixels buffer sync debug state formats window faces objects tracked value args error call_text feature";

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

/// The names before `own` in `order` that a module `depth` levels below `root` uses.
fn upward_uses(order: &[&str], own: &str, root: &str, depth: usize, source: &str) -> Vec<String> {
    let above: Vec<&str> = order.iter().copied().take_while(|&name| name != own).collect();
    let code: String = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let roots = [root.to_owned(), "super::".repeat(depth)];
    let paths = roots.iter().flat_map(|root| code.split(root.as_str()).skip(1));
    paths.flat_map(heads).filter(|name| above.contains(name)).map(Into::into).collect()
}

fn check_order(folder: &str, root: &str, order: &[&str], outside: &[&str], open: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    for file in files_under(&folder) {
        let path = file.strip_prefix(&folder).unwrap();
        let own = path.iter().next().unwrap().to_str().unwrap().trim_end_matches(".rs");
        if outside.contains(&own) {
            continue;
        }
        assert!(order.contains(&own), "{} has no place in the order", path.display());
        let depth = path.iter().count() - usize::from(path.ends_with("mod.rs"));
        let mut uses = upward_uses(order, own, root, depth, &fs::read_to_string(&file).unwrap());
        uses.retain(|name| name != open);
        assert!(uses.is_empty(), "{} uses {uses:?}", path.display());
    }
}

#[test]
fn no_layer_uses_one_above_it() {
    check_order("src", "crate::", &LAYERS, &["lib", "bin", "codegen"], "");
}

#[test]
fn no_room_of_gl_uses_one_above_it() {
    check_order("src/gl", "crate::gl::", &Vec::from_iter(GL_ROOMS.split(' ')), &["mod"], "context");
}

#[test]
fn every_way_to_name_a_layer_is_seen() {
    let uses = |source| upward_uses(&LAYERS, "ir", "crate::", 2, source);
    assert_eq!(uses("use crate::gl::Context; use crate::sys::pool;"), ["gl"]);
    assert_eq!(uses("use crate::{pixel::{gl, Rect},\n render::Draw};"), ["render"]);
    assert_eq!(uses("let x = super::super::abi::guard();"), ["abi"]);
    assert!(uses("// see crate::gl\nuse super::render;").is_empty());
}
