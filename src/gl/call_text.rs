//! A failed call's arguments, as a message shows them.

use super::context::Command;
use crate::sys::arguments::Arguments;
use std::fmt::{Display, Formatter, Result};

include!(concat!(env!("OUT_DIR"), "/enum_names.rs"));

/// Smaller values have too many names for one to help.
const FIRST_NAMED_VALUE: u32 = 0x100;

fn enum_name(value: u32) -> Option<&'static str> {
    let index = NAMED_VALUES.binary_search(&value).ok().filter(|_| value >= FIRST_NAMED_VALUE)?;
    ENUM_NAMES.split(' ').nth(index)
}

/// Shows as ` (target = GL_TEXTURE_2D, level = -1)`. Pointers are left out.
pub struct CallText<'a>(pub &'a Command, pub Arguments<'a>);

impl Display for CallText<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let Self(command, arguments) = self;
        let mut has_begun = false;
        for (index, parameter) in command.parameters.split(' ').enumerate() {
            let Some((name, kind)) = parameter.split_once(':') else { continue };
            write!(out, "{}{name} = ", if std::mem::replace(&mut has_begun, true) { ", " } else { " (" })?;
            let (bits, int) = (arguments.bits(index), arguments.int(index));
            match (kind, u32::try_from(int).ok().and_then(enum_name)) {
                ("e" | "n", Some(name)) => write!(out, "GL_{name}"),
                ("e" | "x", _) => write!(out, "{int:#x}"),
                ("u", _) => write!(out, "{}", int as u32),
                ("l", _) => write!(out, "{}", bits as i64),
                ("f", _) => write!(out, "{}", f32::from_bits(int as u32)),
                ("d", _) => write!(out, "{}", f64::from_bits(bits)),
                _ => write!(out, "{int}"),
            }?;
        }
        out.write_str(if has_begun { ")" } else { "" })
    }
}
