//! `ferrogl info`: loads the library as any program would, and asks a context of each kind about itself.

use super::Result;
use libloading::Library;
use std::ffi::{CStr, c_char, c_void};
use std::path::Path;
use std::ptr::null_mut;

type Handle = *mut c_void;

const EGL_PLATFORM_SURFACELESS: u32 = 0x31dd;
const EGL_VERSION: i32 = 0x3054;
const EGL_EXTENSIONS: i32 = 0x3055;
const EGL_OPENGL_ES_API: u32 = 0x30a0;
const EGL_OPENGL_API: u32 = 0x30a2;
const EGL_CONTEXT_MAJOR_VERSION: i32 = 0x3098;
const EGL_CONTEXT_MINOR_VERSION: i32 = 0x30fb;
const EGL_NONE: i32 = 0x3038;
const GL_VERSION: u32 = 0x1f02;
const GL_EXTENSIONS: u32 = 0x1f03;
const GL_NUM_EXTENSIONS: u32 = 0x821d;
const GL_SHADING_LANGUAGE_VERSION: u32 = 0x8b8c;

/// A title, an API and the least version that leads to each kind of context.
const CONTEXTS: [(&str, u32, [i32; 2]); 3] = [
    ("OpenGL compatibility profile", EGL_OPENGL_API, [1, 0]),
    ("OpenGL core profile", EGL_OPENGL_API, [3, 2]),
    ("OpenGL ES", EGL_OPENGL_ES_API, [2, 0]),
];

/// Calls an export: `call!(library, name(argument => Type, ..) -> Type)`.
macro_rules! call {
    ($library:expr, $name:ident($($argument:expr => $type:ty),*) -> $returns:ty) => {
        // SAFETY: each use gives the export's true signature, and pointers that are valid for it.
        unsafe { $library.get::<unsafe extern "C" fn($($type),*) -> $returns>(stringify!($name))?($($argument),*) }
    };
}

fn text(string: *const c_char) -> Option<String> {
    // SAFETY: the library's strings end in a NUL and are never freed.
    (!string.is_null()).then(|| unsafe { CStr::from_ptr(string) }.to_string_lossy().into_owned())
}

fn extension_lines(names: &[impl AsRef<str>]) -> String {
    let lines: String = names.iter().map(|name| format!("    {}\n", name.as_ref())).collect();
    format!("  extensions: {}\n{lines}", names.len())
}

fn describe_context(
    gl: &Library,
    display: Handle,
    (title, api, [major, minor]): (&str, u32, [i32; 2]),
) -> Result<String> {
    let (none, wanted) = (null_mut(), [EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION, minor, EGL_NONE]);
    call!(gl, eglBindAPI(api => u32) -> u32);
    let context =
        call!(gl, eglCreateContext(display => Handle, none => Handle, none => Handle, &wanted => &[i32; 5]) -> Handle);
    call!(gl, eglMakeCurrent(display => Handle, none => Handle, none => Handle, context => Handle) -> u32);
    let version = text(call!(gl, glGetString(GL_VERSION => u32) -> *const c_char));
    let version = version.filter(|_| !context.is_null()).ok_or_else(|| format!("there is no {title} context"))?;
    let language =
        text(call!(gl, glGetString(GL_SHADING_LANGUAGE_VERSION => u32) -> *const c_char)).unwrap_or_default();
    let mut count = 0;
    call!(gl, glGetIntegerv(GL_NUM_EXTENSIONS => u32, &mut count => &mut u32) -> ());
    let mut names = Vec::new();
    for index in 0..count {
        names.extend(text(call!(gl, glGetStringi(GL_EXTENSIONS => u32, index => u32) -> *const c_char)));
    }
    Ok(format!("\n{title}\n  version: {version}\n  shading language: {language}\n{}", extension_lines(&names)))
}

pub fn report(path: &Path) -> Result<String> {
    // SAFETY: loading the library runs no code of its own.
    let gl = &unsafe { Library::new(path) }?;
    let threads = call!(gl, ferrogl_thread_count() -> usize);
    let target = text(call!(gl, ferrogl_jit_target() -> *const c_char));
    let back_end = target.map_or("interpreter".into(), |target| format!("JIT ({target})"));
    let (version, path, none) = (env!("CARGO_PKG_VERSION"), path.display(), null_mut());
    let mut report = format!("ferrogl {version}\nlibrary: {path}\nthreads: {threads}\nback end: {back_end}\n");

    let display =
        call!(gl, eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS => u32, none => Handle, none => Handle) -> Handle);
    call!(gl, eglInitialize(display => Handle, none => Handle, none => Handle) -> u32);
    for kind in CONTEXTS {
        report += &describe_context(gl, display, kind)?;
    }
    let egl = |name| -> Result<String> {
        Ok(text(call!(gl, eglQueryString(display => Handle, name => i32) -> *const c_char)).unwrap_or_default())
    };
    let extensions = extension_lines(&Vec::from_iter(egl(EGL_EXTENSIONS)?.split_whitespace()));
    Ok(format!("{report}\nEGL\n  version: {}\n{extensions}", egl(EGL_VERSION)?))
}
