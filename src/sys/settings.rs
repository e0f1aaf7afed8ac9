//! The `FERROGL_*` environment variables, read on first need.

use super::cpu::InstructionSet;
use once_cell::race::OnceBox;
use std::path::PathBuf;

pub struct Settings {
    pub threads: Option<usize>,
    pub debug: bool,
    pub timing: bool,
    /// The most that machine code may use; `None` for no machine code.
    pub jit: Option<InstructionSet>,
    /// The directory for swapped frames.
    pub dump: Option<PathBuf>,
}

pub fn get() -> &'static Settings {
    static SETTINGS: OnceBox<Settings> = OnceBox::new();
    SETTINGS.get_or_init(|| {
        Box::new(Settings {
            threads: text("FERROGL_THREADS").and_then(|value| value.parse().ok()).filter(|&count| count > 0),
            jit: match text("FERROGL_JIT").as_deref() {
                Some("0") => None,
                Some("avx2") => Some(InstructionSet::Avx2),
                _ => Some(InstructionSet::BEST),
            },
            debug: text("FERROGL_DEBUG").is_some_and(|value| value != "0"),
            timing: text("FERROGL_TIMING").is_some_and(|value| value != "0"),
            dump: std::env::var_os("FERROGL_DUMP").filter(|value| !value.is_empty()).map(PathBuf::from),
        })
    })
}

fn text(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}
