//! Writes `include/`. cbindgen reads the prototypes off the exports; the registry says which header and which feature
//! each belongs to, and gives the enums and function pointer types.

mod c;
mod declarations;
mod fortran;

use super::Registries;
use super::registry::Feature;
use c::{Family, Header};
use declarations::Declarations;
use std::path::Path;

/// Extensions that programs expect `GL/gl.h` and `GL/glx.h` to declare without being asked for prototypes.
const IN_GL_H: &[&str] = &["GL_ARB_imaging", "GL_ARB_multitexture", "GL_ATI_blend_equation_separate"];
const IN_GLX_H: &[&str] = &["GLX_ARB_get_proc_address", "GLX_EXT_texture_from_pixmap", "GLX_MESA_swap_control"];

const GL_H: Header = Header {
    path: "GL/gl.h",
    guard: "__gl_h_",
    prologue: include_str!("gl_prologue.h"),
    epilogue: "#ifndef GL_GLEXT_LEGACY\n#include <GL/glext.h>\n#endif\n",
    prototypes_if: None,
    holds: |feature| (is_version(feature) && feature.version.as_str() <= "1.3") || IN_GL_H.contains(&&*feature.name),
};

const GLEXT_H: Header = Header {
    path: "GL/glext.h",
    guard: "__gl_glext_h_",
    prologue: "#include <GL/gl.h>\n#include <KHR/khrplatform.h>\n#include <stddef.h>\n\n\
               #define GL_GLEXT_VERSION 20181031\n",
    epilogue: "",
    prototypes_if: Some("defined(GL_GLEXT_PROTOTYPES)"),
    holds: |_| true,
};

const GL2_H: Header = Header {
    path: "GLES2/gl2.h",
    guard: "__gles2_gl2_h_",
    prologue: "#include <GLES2/gl2platform.h>\n\n#ifndef GL_GLES_PROTOTYPES\n#define GL_GLES_PROTOTYPES 1\n#endif\n",
    epilogue: "",
    prototypes_if: Some("GL_GLES_PROTOTYPES"),
    holds: |feature| feature.version == "2.0",
};

const GL3_H: Header = Header {
    path: "GLES3/gl3.h",
    guard: "__gles2_gl3_h_",
    prologue: "#include <GLES2/gl2.h>\n",
    holds: |feature| feature.version == "3.0",
    ..GL2_H
};

const GL2EXT_H: Header = Header {
    path: "GLES2/gl2ext.h",
    guard: "__gles2_gl2ext_h_",
    prologue: "#include <GLES2/gl2platform.h>\n",
    holds: |feature| !is_version(feature),
    ..GLEXT_H
};

/// The extensions that OpenGL ES 1.1 requires.
const IN_GLES_H: &[&str] =
    &["GL_OES_compressed_paletted_texture", "GL_OES_point_size_array", "GL_OES_point_sprite", "GL_OES_read_format"];

const GLES_H: Header = Header {
    path: "GLES/gl.h",
    guard: "__gles1_gl_h_",
    prologue: "#include <GLES/glplatform.h>\n",
    epilogue: "",
    prototypes_if: None,
    holds: |feature| is_version(feature) || IN_GLES_H.contains(&&*feature.name),
};

const GLESEXT_H: Header =
    Header { path: "GLES/glext.h", guard: "__gles1_glext_h_", prologue: "#include <GLES/gl.h>\n", ..GLEXT_H };

const GLX_H: Header = Header {
    path: "GL/glx.h",
    guard: "GLX_H",
    prologue: include_str!("glx_prologue.h"),
    epilogue: "#ifndef GLX_GLXEXT_LEGACY\n#include <GL/glxext.h>\n#endif\n",
    prototypes_if: None,
    holds: |feature| is_version(feature) || IN_GLX_H.contains(&&*feature.name),
};

const GLXEXT_H: Header = Header {
    path: "GL/glxext.h",
    guard: "__glx_glxext_h_",
    prologue: "#include <GL/glx.h>\n\n#define GLX_GLXEXT_VERSION 20181031\n",
    prototypes_if: Some("defined(GLX_GLXEXT_PROTOTYPES)"),
    ..GLEXT_H
};

const EGL_H: Header = Header {
    path: "EGL/egl.h",
    guard: "__egl_h_",
    prologue: "#include <EGL/eglplatform.h>\n\n#ifndef EGL_EGL_PROTOTYPES\n#define EGL_EGL_PROTOTYPES 1\n#endif\n",
    epilogue: "",
    prototypes_if: Some("EGL_EGL_PROTOTYPES"),
    holds: is_version,
};

const EGLEXT_H: Header = Header {
    path: "EGL/eglext.h",
    guard: "__eglext_h_",
    prologue: "#include <EGL/egl.h>\n\n#define EGL_EGLEXT_VERSION 20181031\n",
    prototypes_if: Some("defined(EGL_EGLEXT_PROTOTYPES)"),
    ..GLEXT_H
};

const OSMESA_H: Header = Header {
    path: "GL/osmesa.h",
    guard: "OSMESA_H",
    prologue: "#include <GL/gl.h>\n\ntypedef struct osmesa_context *OSMesaContext;\n\
               typedef void (*OSMESAproc)(void);\n",
    epilogue: "",
    prototypes_if: None,
    holds: |_| true,
};

fn is_version(feature: &Feature) -> bool {
    !feature.version.is_empty()
}

pub fn write(all: &Registries, gl_exports: &Path) {
    println!("cargo::rerun-if-changed=include");
    let exported = &Declarations::read(gl_exports);
    let families: [(_, _, &[Header]); 7] = [
        (&all.gl, "gl", &[GL_H, GLEXT_H]),
        (&all.gl, "gles1", &[GLES_H, GLESEXT_H]),
        (&all.gl, "gles2", &[GL2_H, GL2EXT_H]),
        (&all.gl, "gles2", &[GL2_H, GL3_H]),
        (&all.glx, "glx", &[GLX_H, GLXEXT_H]),
        (&all.egl, "egl", &[EGL_H, EGLEXT_H]),
        (&all.osmesa, "osmesa", &[OSMESA_H]),
    ];
    let include = Path::new("include");
    for (registry, api, headers) in families {
        let mut family = Family::new(registry, exported, api);
        headers.iter().for_each(|header| super::emit(&include.join(header.path), &family.text(header)));
    }
    fortran::files(all).iter().for_each(|(name, text)| super::emit(&include.join("GL").join(name), text));
}
