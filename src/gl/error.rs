//! GL errors, each with the rule that was broken.

use super::prelude::*;
use super::{call_text::CallText, context::Command};
use crate::sys::{arguments::Arguments, client::NullPointer, diagnostics, memory::OutOfMemory, settings};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[repr(u32)]
pub enum ErrorCode {
    InvalidEnum = GL_INVALID_ENUM,
    InvalidValue = GL_INVALID_VALUE,
    InvalidOperation = GL_INVALID_OPERATION,
    StackOverflow = GL_STACK_OVERFLOW,
    StackUnderflow = GL_STACK_UNDERFLOW,
    OutOfMemory = GL_OUT_OF_MEMORY,
    TableTooLarge = GL_TABLE_TOO_LARGE,
    InvalidFramebufferOperation = GL_INVALID_FRAMEBUFFER_OPERATION,
}

impl ErrorCode {
    fn name(self) -> &'static str {
        match self {
            Self::InvalidEnum => "GL_INVALID_ENUM",
            Self::InvalidValue => "GL_INVALID_VALUE",
            Self::InvalidOperation => "GL_INVALID_OPERATION",
            Self::StackOverflow => "GL_STACK_OVERFLOW",
            Self::StackUnderflow => "GL_STACK_UNDERFLOW",
            Self::OutOfMemory => "GL_OUT_OF_MEMORY",
            Self::TableTooLarge => "GL_TABLE_TOO_LARGE",
            Self::InvalidFramebufferOperation => "GL_INVALID_FRAMEBUFFER_OPERATION",
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Error {
    pub code: ErrorCode,
    pub reason: &'static str,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

macro_rules! constructors {
    ($($name:ident => $code:ident),*) => {$(
        pub const fn $name(reason: &'static str) -> Error {
            Error { code: ErrorCode::$code, reason }
        }
    )*};
}

constructors! {
    invalid_enum => InvalidEnum,
    invalid_value => InvalidValue,
    invalid_operation => InvalidOperation,
    stack_overflow => StackOverflow,
    stack_underflow => StackUnderflow,
    out_of_memory => OutOfMemory,
    table_too_large => TableTooLarge,
    invalid_framebuffer_operation => InvalidFramebufferOperation
}

#[inline]
pub fn require(condition: bool, error: Error) -> Result {
    if condition { Ok(()) } else { Err(error) }
}

impl From<OutOfMemory> for Error {
    fn from(_: OutOfMemory) -> Self {
        out_of_memory("the memory could not be allocated")
    }
}

impl From<NullPointer> for Error {
    fn from(_: NullPointer) -> Self {
        invalid_value("a pointer to required data is null")
    }
}

impl Context {
    /// Records the failure of `command`. Only the first error is kept until the program asks for it.
    #[cold]
    pub fn report(&mut self, command: &str, error: Error) {
        self.report_with(command, error, &"");
    }

    /// As [`Self::report`], with the call's arguments in the message.
    #[cold]
    pub fn report_call(&mut self, command: &Command, arguments: Arguments, error: Error) {
        self.report_with(command.name, error, &CallText(command, arguments));
    }

    fn report_with(&mut self, command: &str, error: Error, detail: &dyn std::fmt::Display) {
        if !self.description.options.no_error || error.code == ErrorCode::OutOfMemory {
            self.error.get_or_insert(error.code);
        }
        let message = format_args!("{command}: {}: {}{detail}", error.code.name(), error.reason);
        if settings::get().debug {
            diagnostics::print_sparingly([command, error.reason], message);
        }
        self.send_error_message(GL_DEBUG_SOURCE_API, error.code as GLenum, message);
    }

    #[doc(alias = "glGetError")]
    pub fn get_error(&mut self) -> Result<GLenum> {
        if self.renderer.take_loss() {
            self.report("glGetError", out_of_memory("there was no room for earlier draws"));
        }
        Ok(self.error.take().map_or(GL_NO_ERROR, |code| code as GLenum))
    }
}
