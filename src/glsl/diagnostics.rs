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
    pub message: String,
}

pub type Result<T = ()> = std::result::Result<T, Box<Error>>;

impl Location {
    pub const START: Self = Self { source: 0, line: 1, column: 1 };

    #[cold]
    pub fn error(self, message: impl Into<String>) -> Box<Error> {
        Box::new(Error { location: Some(self), message: message.into() })
    }
}

#[cold]
pub fn general_error(message: impl Into<String>) -> Box<Error> {
    Box::new(Error { location: None, message: message.into() })
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}({})", self.source, self.line, self.column)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(location) = self.location {
            write!(out, "{location}: ")?;
        }
        write!(out, "error: {}", self.message)
    }
}
