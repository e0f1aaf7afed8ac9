//! The few things that the library prints.

use parking_lot::Mutex;
use std::{fmt::Arguments, io::Write};

pub fn print(message: Arguments) {
    // A closed stderr is no reason to fail a call.
    let _ = std::io::stderr().write_all(format!("ferrogl: {message}\n").as_bytes());
}

/// Says once that `name` is not implemented.
pub fn missing_feature(name: &'static str) {
    static REPORTED: Mutex<Vec<&str>> = Mutex::new(Vec::new());
    let Some(mut reported) = REPORTED.try_lock() else { return };
    if !reported.contains(&name) {
        reported.push(name);
        print(format_args!("{name} is not implemented"));
    }
}
