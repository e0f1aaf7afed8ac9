//! Modules of `build.rs`: they turn the Khronos registry and the methods in `src/gl/` into source code.

mod bindings;
mod enums;
mod exports;
mod registry;

use registry::Registry;
use std::{env, fs, path::Path};

pub fn generate() {
    let gl = Registry::parse(khronos_api::GL_XML);
    let bindings = bindings::scan(Path::new("src/gl"));
    emit("gl_enums.rs", &enums::constants(&gl, "u32"));
    emit("egl_enums.rs", &enums::constants(&Registry::parse(khronos_api::EGL_XML), "i32"));
    emit("glx_enums.rs", &enums::constants(&Registry::parse(khronos_api::GLX_XML), "i32"));
    emit("gl_exports.rs", &exports::functions(&gl, &bindings));
    emit("gl_addresses.rs", &exports::address_table(&gl));
}

/// Leaves an unchanged file alone, so that it is not compiled again.
fn emit(name: &str, text: &str) {
    let path = Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join(name);
    if fs::read_to_string(&path).ok().as_deref() != Some(text) {
        fs::write(&path, text).expect("OUT_DIR is writable");
    }
}
