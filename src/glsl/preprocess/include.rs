//! `#include`, which reads from a tree of named strings.

use super::lexer::{self, Lexeme, Lexer, Text};
use super::{Preprocessor, expect_end};
use crate::glsl::Unit;
use crate::glsl::budget::weight_of;
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::limits::{MAX_INCLUDE_NESTING, MAX_SOURCE_BYTES};
use std::collections::BTreeMap;
use std::sync::Arc;

/// Included strings are numbered from here as sources, until a message names them.
const FIRST_SOURCE: u32 = 1 << 30;

/// What a shader may include. All its paths are results of [`tree_location`].
#[derive(Clone, Default)]
pub struct Library {
    pub strings: Arc<BTreeMap<String, Arc<Vec<u8>>>>,
    pub search_paths: Vec<String>,
}

/// The library of one compilation, and what has been read from it.
#[derive(Default)]
pub struct Includes {
    library: Library,
    /// Of the strings that were read, and of the paths that `#line` gave.
    numbers: BTreeMap<String, u32>,
    /// The locations of the strings that are being read, and the directories that they were found from.
    open: Vec<(String, String)>,
}

/// `path` from `directory`, with no `.` or `..`; the root is the empty string. `None` if the path is not valid.
pub fn tree_location(directory: &str, path: &[u8]) -> Option<String> {
    let is_allowed = |byte: &u8| byte.is_ascii_alphanumeric() || b"_.+-/*%[](){}^|&~=!:;,?# ".contains(byte);
    let path = str::from_utf8(path).ok().filter(|_| path.iter().all(is_allowed))?;
    let (mut location, path) =
        path.strip_prefix('/').map_or((directory.to_owned(), path), |rest| (String::new(), rest));
    for token in path.split('/') {
        match token {
            "" => return None,
            "." => {}
            ".." => location.truncate(parent(&location).len()),
            name => location.extend(["/", name]),
        }
    }
    Some(location)
}

fn parent(location: &str) -> &str {
    location.rsplit_once('/').map_or("", |(parent, _)| parent)
}

impl Includes {
    pub fn new(library: Library) -> Self {
        Self { library, ..Self::default() }
    }

    /// As much of the library as compiling the same shader again needs.
    pub fn used(self) -> Library {
        let entry = |location: &String| Some((location.clone(), self.library.strings.get(location)?.clone()));
        let strings = Arc::new(self.numbers.keys().filter_map(entry).collect());
        Library { strings, search_paths: if self.numbers.is_empty() { Vec::new() } else { self.library.search_paths } }
    }

    pub(super) fn number_of(&mut self, path: &str) -> u32 {
        let next = FIRST_SOURCE + self.numbers.len() as u32;
        *self.numbers.entry(path.into()).or_insert(next)
    }

    /// The location of the string, and the directory that it was found from.
    fn find(&self, path: &str, is_quoted: bool) -> Option<(String, String)> {
        let nearby = self.open.last().filter(|_| is_quoted).map(|(location, start)| [parent(location), start]);
        let root = path.starts_with('/').then_some("");
        let listed = self.library.search_paths.iter().map(String::as_str);
        root.into_iter().chain(nearby.into_iter().flatten()).chain(listed).find_map(|directory| {
            let location = tree_location(directory, path.as_bytes())?;
            self.library.strings.contains_key(&location).then(|| (location, directory.to_owned()))
        })
    }

    /// Puts paths in place of the numbers of included strings, in the error or the warnings.
    pub(in crate::glsl) fn name_files(&self, outcome: &mut Result<Unit>) {
        let named = |source: u32| self.numbers.iter().find(|entry| *entry.1 == source).map(|entry| entry.0);
        match outcome {
            Err(error) => error.file = error.location.and_then(|at| named(at.source)).cloned(),
            Ok(unit) => {
                for warning in &mut unit.warnings {
                    let renamed = warning
                        .split_once(':')
                        .and_then(|(source, rest)| Some(format!("{}:{rest}", named(source.parse().ok()?)?)));
                    renamed.into_iter().for_each(|renamed| *warning = renamed);
                }
            }
        }
    }
}

impl Preprocessor<'_> {
    pub(super) fn include(&mut self, at: Location, words: &[Lexeme]) -> Result {
        let [Lexeme { text: Text::Path { path, is_quoted }, .. }, rest @ ..] = words else {
            return Err(at.error("#include takes a path in quotes or in angle brackets"));
        };
        expect_end("include", rest)?;
        let includes = &mut *self.includes;
        if includes.open.len() == MAX_INCLUDE_NESTING {
            return Err(at.error(format!("#include is nested more than {MAX_INCLUDE_NESTING} deep")));
        }
        self.budget
            .spend(includes.library.search_paths.iter().map(|path| weight_of(path)).sum::<usize>() * weight_of(path))?;
        let found = includes.find(path, *is_quoted).ok_or_else(|| at.error(format!("no string is named {path}")))?;
        let source = includes.library.strings[&found.0].clone();
        if source.len() > MAX_SOURCE_BYTES {
            return Err(at.error(format!("{path} is longer than {MAX_SOURCE_BYTES} bytes")));
        }
        // Comments make no tokens, and a string may be read many times.
        self.budget.spend(source.len() / 64)?;
        let number = includes.number_of(&found.0);
        includes.open.push(found);
        let (text, budget) = (lexer::normalize(&source), self.budget.clone());
        let mut lexer = Lexer::new(&text, &budget);
        lexer.location.source = number;
        self.read_lines(&mut lexer, Vec::new())?;
        self.includes.open.pop();
        Ok(())
    }
}
