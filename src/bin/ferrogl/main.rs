//! The `ferrogl` command: runs programs on the library, and describes it.

// Rust's own start-up code ignores SIGPIPE, which the programs that this one becomes would inherit.
#![no_main]

mod environment;
mod info;

use environment::Installation;
use std::ffi::{CString, OsString, c_char, c_int};
use std::io::{self, Write};
use std::os::unix::ffi::OsStrExt;

const HELP: &str = "\
Runs OpenGL programs on the CPU.

Usage:
  ferrogl run PROGRAM [ARGUMENT...]  Run a program on ferrogl in place of the system's OpenGL
  ferrogl env                        Print the variables to export, as in: eval \"$(ferrogl env)\"
  ferrogl info                       Print the versions, extensions, threads and back end
  ferrogl --help | --version

Environment:
  FERROGL_THREADS=n  Render on n threads (default: one for each usable core)
  FERROGL_DEBUG=1    Print each GL error, with the call and the rule that it broke
  FERROGL_DUMP=dir   Write each swapped frame to dir as a PNG
  FERROGL_JIT=0      Interpret pipelines, and generate no machine code
  FERROGL_JIT=avx2   Generate no AVX-512 code
";

struct Failure {
    message: String,
    status: c_int,
}

impl<T: ToString> From<T> for Failure {
    fn from(cause: T) -> Self {
        Self { message: cause.to_string(), status: 1 }
    }
}

type Result<T = ()> = std::result::Result<T, Failure>;

fn misuse(problem: &str) -> Failure {
    Failure { message: format!("{problem}; see ferrogl --help"), status: 2 }
}

fn print(text: &[u8]) -> Result {
    io::stdout().write_all(text)?;
    Ok(io::stdout().flush()?)
}

/// Becomes the program, which so keeps this process's id, signals and descriptors. Returns only if that fails.
fn run(command: &[OsString]) -> Result {
    let command = if command.first().is_some_and(|first| first == "--") { &command[1..] } else { command };
    let program = command.first().ok_or_else(|| misuse("run needs a program"))?;
    for (name, value) in Installation::find()?.variables() {
        // SAFETY: there is no other thread.
        unsafe { std::env::set_var(name, value) };
    }
    let words = command.iter().map(|word| CString::new(word.as_bytes())).collect::<std::result::Result<Vec<_>, _>>()?;
    let pointers: Vec<*const c_char> = words.iter().map(|word| word.as_ptr()).chain([std::ptr::null()]).collect();
    // SAFETY: the strings outlive the call, and the list ends with a null pointer.
    unsafe { libc::execvp(pointers[0], pointers.as_ptr()) };
    let error = io::Error::last_os_error();
    // As shells report these.
    let status = if error.kind() == io::ErrorKind::NotFound { 127 } else { 126 };
    Err(Failure { message: format!("cannot run {}: {error}", program.display()), status })
}

fn obey(arguments: &[OsString]) -> Result {
    let (command, rest) = arguments.split_first().ok_or_else(|| misuse("a command is needed"))?;
    let asks_for_help = rest.first().is_some_and(|first| first == "--help" || first == "-h");
    match command.to_str().unwrap_or_default() {
        "run" | "env" | "info" if asks_for_help => print(HELP.as_bytes()),
        "run" => run(rest),
        "env" | "info" if !rest.is_empty() => Err(misuse(&format!("{} takes no arguments", command.display()))),
        "env" => print(&Installation::find()?.exports()),
        "info" => print(info::report(&Installation::find()?.library())?.as_bytes()),
        "--help" | "-h" | "help" => print(HELP.as_bytes()),
        "--version" | "-V" => print(concat!("ferrogl ", env!("CARGO_PKG_VERSION"), "\n").as_bytes()),
        _ => Err(misuse(&format!("{} is not a command", command.display()))),
    }
}

#[unsafe(no_mangle)]
extern "C" fn main(_count: c_int, _arguments: *const *const c_char) -> c_int {
    let Err(failure) = obey(&Vec::from_iter(std::env::args_os().skip(1))) else { return 0 };
    let _ = writeln!(io::stderr(), "ferrogl: {}", failure.message);
    failure.status
}
