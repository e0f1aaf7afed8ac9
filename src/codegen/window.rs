//! Completes the implemented OSMesa, EGL and GLX exports.

use super::registry::Registry;
use super::sources;
use std::{collections::BTreeSet, path::Path};

pub struct Exports {
    written: BTreeSet<String>,
    /// Programs link against GLX extensions directly, so those that we lack must be there too.
    missing: BTreeSet<String>,
}

impl Exports {
    pub fn scan(directory: &Path, glx: &Registry) -> Self {
        let source = sources::under(directory).concat();
        let name = |export: &str| Some(export.split_once("fn ")?.1.split_once('(')?.0.to_owned());
        let written: BTreeSet<String> = source.split("#[unsafe(no_mangle)]").skip(1).filter_map(name).collect();
        let missing = glx.commands.keys().filter(|name| !written.contains(*name)).cloned().collect();
        Self { written, missing }
    }

    pub fn names(&self) -> impl Iterator<Item = &String> {
        self.written.iter().chain(&self.missing)
    }

    /// Names the written exports, so that their addresses can be taken, and defines the missing ones.
    pub fn declarations(&self) -> String {
        let declare = |name| format!("unsafe extern \"C\" {{ pub fn {name}(); }}\n");
        let define = |name| {
            format!(
                "#[unsafe(no_mangle)]\npub extern \"C\" fn {name}() -> usize {{ missing_feature(\"{name}\"); 0 }}\n"
            )
        };
        self.written.iter().map(declare).chain(self.missing.iter().map(define)).collect()
    }
}
