//! Where the library is, and the variables that lead programs and build tools to it.

use super::Result;
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

const LIBRARY: &str = "libGL.so.1";

pub struct Installation {
    /// The directory with the library under all its names.
    libraries: PathBuf,
}

/// The search path in the variable `name`, with `entry` moved to its front.
fn with_first(name: &'static str, entry: &Path) -> (&'static str, OsString) {
    let (old, entry) = (std::env::var_os(name).unwrap_or_default(), entry.as_os_str().as_bytes());
    let others = old.as_bytes().split(|&byte| byte == b':').filter(|other| !old.is_empty() && *other != entry);
    (name, OsStr::from_bytes(&Vec::from_iter([entry].into_iter().chain(others)).join(&b':')).into())
}

impl Installation {
    /// Relative to this program, so that the tree can be moved: as installed, or as built.
    pub fn find() -> Result<Self> {
        let program = std::env::current_exe()?;
        let places = ["../lib/ferrogl", "lib"].map(|place| program.with_file_name(place));
        let found = places.iter().find(|place| place.join(LIBRARY).exists());
        let libraries =
            found.ok_or_else(|| format!("{} is missing", places[0].join(LIBRARY).display()))?.canonicalize()?;
        if libraries.as_os_str().as_bytes().iter().any(|byte| b":;".contains(byte)) {
            return Err(
                format!("the loader cannot search {}: it has a colon or a semicolon", libraries.display()).into()
            );
        }
        Ok(Self { libraries })
    }

    pub fn library(&self) -> PathBuf {
        self.libraries.join(LIBRARY)
    }

    /// Preloading catches programs that have a search path of their own, or that open a library by its full path.
    pub fn variables(&self) -> Vec<(&'static str, OsString)> {
        // The loader splits the list to preload at spaces too.
        let has_space = self.libraries.as_os_str().as_bytes().contains(&b' ');
        let preloaded = if has_space { LIBRARY.into() } else { self.library() };
        let mut variables = vec![with_first("LD_LIBRARY_PATH", &self.libraries), with_first("LD_PRELOAD", &preloaded)];
        let descriptions = self.libraries.with_file_name("pkgconfig");
        if descriptions.join("ferrogl.pc").exists() {
            variables.push(with_first("PKG_CONFIG_PATH", &descriptions));
            variables.push(with_first("CMAKE_PREFIX_PATH", &self.libraries));
        }
        variables
    }

    /// The variables as commands of a POSIX shell.
    pub fn exports(&self) -> Vec<u8> {
        let export = |(name, value): (&str, OsString)| {
            let quoted = Vec::from_iter(value.as_bytes().split(|&byte| byte == b'\'')).join(&b"'\\''"[..]);
            [b"export ", name.as_bytes(), b"='", &quoted, b"'\n"].concat()
        };
        self.variables().into_iter().flat_map(export).collect()
    }
}
