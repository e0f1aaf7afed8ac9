//! Opening the system's libraries on first use.

use super::Address;
use crate::sys::diagnostics;
use libloading::os::unix::{self, RTLD_GLOBAL, RTLD_LAZY};
use once_cell::race::OnceBox;
use std::ffi::{CStr, c_void};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub struct Library {
    title: &'static str,
    /// The Debian package that has it.
    package: &'static str,
    files: &'static [&'static str],
    opened: OnceBox<Option<unix::Library>>,
}

pub static GLU: Library = Library::new("GLU", "libglu1-mesa", &["libGLU.so.1"]);
pub static GLUT: Library = Library::new("GLUT", "libglut-dev", &["libglut.so.3.12", "libglut.so.3", "libglut.so"]);

/// GLU names the system's `libOpenGL`, which must not get its calls. The loader looks among the global symbols first,
/// and ours are not yet there if this library came with a plug-in, such as a Python module.
fn make_own_symbols_global() {
    // SAFETY: all zeros is a valid `Dl_info`, and the name is that of a library which is loaded, so no code runs.
    unsafe {
        let mut own: libc::Dl_info = std::mem::zeroed();
        if libc::dladdr((&raw const GLU).cast(), &mut own) != 0 {
            libc::dlopen(own.dli_fname, libc::RTLD_NOLOAD | RTLD_GLOBAL | RTLD_LAZY);
        }
    }
}

impl Library {
    const fn new(title: &'static str, package: &'static str, files: &'static [&'static str]) -> Self {
        Self { title, package, files, opened: OnceBox::new() }
    }

    fn open(&self) -> Option<unix::Library> {
        make_own_symbols_global();
        // SAFETY: these libraries do nothing unusual when they are loaded.
        let opened = self.files.iter().find_map(|file| unsafe { unix::Library::new(*file) }.ok());
        if opened.is_none() {
            let Self { title, package, files, .. } = self;
            diagnostics::print(format_args!(
                "the system's {title} ({}) cannot be loaded, so Fortran's {title} calls do nothing; on Debian, install \
                 {package}",
                files[0]
            ));
        }
        opened
    }

    pub fn find(&self, name: &CStr) -> Option<Address> {
        let library = self.opened.get_or_init(|| Box::new(self.open())).as_ref()?;
        // SAFETY: only the address is taken, and the library stays open.
        let symbol = unsafe { library.get::<*mut c_void>(name.to_bytes_with_nul()) };
        if symbol.is_err() {
            let name = name.to_string_lossy();
            diagnostics::print_sparingly(
                [self.title, &name],
                format_args!("the system's {} has no {name}", self.title),
            );
        }
        Some(symbol.ok()?.into_raw().expose_provenance())
    }
}

/// A function that is looked up once.
pub struct Symbol {
    library: &'static Library,
    name: &'static CStr,
    address: AtomicUsize,
}

impl Symbol {
    pub const fn new(library: &'static Library, name: &'static CStr) -> Self {
        Self { library, name, address: AtomicUsize::new(0) }
    }

    #[inline(never)]
    pub fn address(&self) -> Option<Address> {
        let known = Some(self.address.load(Relaxed)).filter(|&address| address != 0);
        known.or_else(|| self.library.find(self.name).inspect(|&address| self.address.store(address, Relaxed)))
    }
}
