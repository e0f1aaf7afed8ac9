//! The few things that the library prints.

use parking_lot::Mutex;
use std::{collections::BTreeMap, fmt::Arguments, io::Write};

pub fn print(message: Arguments) {
    let _uncancellable = super::cancel::Uncancellable::enter();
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

/// A program that fails in every frame should not bury its other output. So a line is printed once, and each kind of
/// message, such as a command with one rule, has only a few.
pub fn print_sparingly(kind: [&str; 2], message: Arguments) {
    const LINES_OF_A_KIND: usize = 8;
    static PRINTED: Mutex<BTreeMap<String, Vec<String>>> = Mutex::new(BTreeMap::new());
    // Waiting could be for ever in the child of a fork.
    let Some(mut printed) = PRINTED.try_lock() else { return print(message) };
    let (lines, line) = (printed.entry(kind.concat()).or_default(), message.to_string());
    if lines.len() < LINES_OF_A_KIND && !lines.contains(&line) {
        let is_last = lines.len() + 1 == LINES_OF_A_KIND;
        print(format_args!("{line}{}", if is_last { "; no more of this kind are shown" } else { "" }));
        lines.push(line);
    }
}
