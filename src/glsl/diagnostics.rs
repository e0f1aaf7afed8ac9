//! Messages for the info log.

use std::fmt;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Location {
    /// The source string's number, as `#line` may set it.
    pub source: u32,
    pub line: u32,
    pub column: u32,
}

/// Compilation and linking stop at the first of these.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    /// Errors about a whole shader or program have none.
    pub location: Option<Location>,
    /// The path of the included string that the location is in.
    pub file: Option<String>,
    pub message: String,
}

pub type Result<T = ()> = std::result::Result<T, Box<Error>>;

impl Location {
    pub const START: Self = Self { source: 0, line: 1, column: 1 };

    #[cold]
    pub fn error(self, message: impl Into<String>) -> Box<Error> {
        Box::new(Error { location: Some(self), file: None, message: message.into() })
    }
}

#[cold]
pub fn general_error(message: impl Into<String>) -> Box<Error> {
    Box::new(Error { location: None, file: None, message: message.into() })
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}({})", self.source, self.line, self.column)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (&self.file, self.location) {
            (Some(file), Some(Location { line, column, .. })) => write!(out, "{file}:{line}({column}): ")?,
            (_, Some(location)) => write!(out, "{location}: ")?,
            (_, None) => {}
        }
        write!(out, "error: {}", self.message)
    }
}
