//! Modules of `build.rs`: they turn the Khronos registry and the methods in `src/gl/` into source code.

mod additions;
mod bindings;
mod direct_access;
mod embedded;
mod enums;
mod exports;
mod features;
mod fortran;
#[cfg(feature = "headers")]
mod headers;
mod lists;
mod registry;
mod sources;
mod toolkits;
mod window;

use registry::Registry;
use std::{env, fs, path::Path};

pub struct Registries {
    gl: Registry,
    glx: Registry,
    egl: Registry,
    osmesa: Registry,
}

pub fn generate() {
    let all = Registries {
        gl: additions::apply(Registry::parse(khronos_api::GL_XML), "gl"),
        glx: additions::apply(Registry::parse(khronos_api::GLX_XML), "glx"),
        egl: additions::apply(Registry::parse(khronos_api::EGL_XML), "egl"),
        osmesa: additions::apply(Registry::default(), "osmesa"),
    };
    let bindings = bindings::scan(Path::new("src/gl"));
    let out = &Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).to_owned();
    emit(&out.join("gl_enums.rs"), &enums::constants(&all.gl, "u32"));
    emit(&out.join("egl_enums.rs"), &enums::constants(&all.egl, "i32"));
    emit(&out.join("glx_enums.rs"), &enums::constants(&all.glx, "i32"));
    emit(&out.join("osmesa_enums.rs"), &enums::constants(&all.osmesa, "i32"));
    let features = features::Features::new(&all.gl);
    emit(&out.join("feature_names.rs"), &features.names());
    emit(&out.join("enum_names.rs"), &features.enum_names());
    emit(&out.join("feature_tables.rs"), &features.tables());
    emit(&out.join("gl_exports.rs"), &exports::functions(&all.gl, &bindings, &features));
    let window = window::Exports::scan(Path::new("src/abi/window"), &all.glx);
    emit(&out.join("window_exports.rs"), &window.declarations());
    emit(&out.join("addresses.rs"), &exports::address_table(all.gl.commands.keys().chain(window.names())));
    emit(&out.join("fortran_exports.rs"), &fortran::wrappers(&all));
    emit(
        &out.join("toolkit_exports.rs"),
        &toolkits::all().iter().map(toolkits::Toolkit::functions).collect::<String>(),
    );
    #[cfg(feature = "headers")]
    headers::write(&all, &out.join("gl_exports.rs"));
}

/// Leaves an unchanged file alone, so that it is not compiled again.
fn emit(path: &Path, text: &str) {
    if fs::read_to_string(path).ok().as_deref() != Some(text) {
        fs::write(path, text).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    }
}
