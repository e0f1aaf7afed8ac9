//! OpenGL ES 1.1 shares the desktop commands, but takes far fewer enums. One rule refuses the others.

use super::context::Command;
use super::prelude::*;
use crate::sys::arguments::Arguments;

/// Smaller values are primitives, or mean several things. The commands check those themselves.
const FIRST_CHECKED: GLenum = 0x100;

impl Context {
    /// In OpenGL ES 1.1, each `GLenum` argument must be one that the version or an extension defines.
    #[inline(always)]
    pub fn admit_arguments(&self, command: &Command, arguments: Arguments) -> Result {
        if self.has(ES11) { self.check_enums(command, arguments) } else { Ok(()) }
    }

    #[cold]
    #[inline(never)]
    fn check_enums(&self, command: &Command, arguments: Arguments) -> Result {
        let enums = command.parameters.split(' ').enumerate().filter(|(_, parameter)| parameter.ends_with(":e"));
        let mut values = enums.map(|(index, _)| arguments.int(index).cast_unsigned());
        // A command that is absent has its own error.
        let are_known =
            !self.has(command.providers) || values.all(|value| value < FIRST_CHECKED || self.has_enum(value));
        require(are_known, invalid_enum("OpenGL ES 1.1 has no such enum"))
    }
}
