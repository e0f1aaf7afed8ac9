//! Reads the library's own source.

use std::{fs, path::Path};

/// The text of every file below `path`.
pub fn under(path: &Path) -> Vec<String> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flatten().flat_map(|entry| under(&entry.path())).collect(),
        Err(_) => vec![fs::read_to_string(path).unwrap_or_default()],
    }
}
