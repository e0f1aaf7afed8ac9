//! `glGetString`.

use crate::gl::prelude::*;
use crate::gl::{ContextDescription, Version};
use once_cell::race::OnceBox;
use std::ffi::{CStr, CString};

/// The strings that depend on the kind of context. Programs keep them after the context is gone, so they are static.
struct Strings {
    version: CString,
    extensions: CString,
}

impl Strings {
    fn of(description: &ContextDescription) -> &'static Self {
        static BY_KIND: [OnceBox<Strings>; 4] = [const { OnceBox::new() }; 4];
        let kind = description.api as usize + usize::from(description.features().has(ES11));
        BY_KIND[kind].get_or_init(|| Box::new(Self::new(description)))
    }

    fn new(description: &ContextDescription) -> Self {
        let Version(major, minor) = description.version;
        let prefix = match (description.api, major) {
            (Api::Es, 1) => "OpenGL ES-CM ",
            (Api::Es, _) => "OpenGL ES ",
            _ => "",
        };
        let profile = match description.api {
            Api::Compat => " (Compatibility Profile)",
            Api::Core => " (Core Profile)",
            Api::Es => "",
        };
        let version = format!("{prefix}{major}.{minor}{profile} ferrogl {}", env!("CARGO_PKG_VERSION"));
        // The last name is followed by a space too, because programs search for a name and a space.
        let names = description.features().extensions().flat_map(|name| [name.to_bytes(), b" "]);
        Self {
            version: CString::new(version).unwrap_or_default(),
            extensions: CString::new(names.flatten().copied().collect::<Vec<u8>>()).unwrap_or_default(),
        }
    }
}

/// What `#version` may say. The empty one stands for a shader without it.
const LANGUAGE_VERSIONS: [&[&CStr]; 2] = [
    &[c"460", c"450", c"440", c"430", c"420", c"410", c"400", c"330", c"150", c"140", c"130", c"120", c"110", c""],
    &[c"320 es", c"310 es", c"300 es", c"100"],
];

impl Context {
    pub(super) fn language_versions(&self) -> impl Iterator<Item = &'static CStr> {
        LANGUAGE_VERSIONS.into_iter().flatten().copied()
    }

    #[doc(alias = "glGetStringi")]
    pub fn get_indexed_string(&mut self, name: GLenum, index: u32) -> Result<&'static CStr> {
        let found = match name {
            GL_EXTENSIONS => self.features.extensions().nth(index as usize),
            GL_SHADING_LANGUAGE_VERSION if self.has(GL43) => self.language_versions().nth(index as usize),
            GL_SPIR_V_EXTENSIONS if self.has_enum(name) => crate::glsl::spirv::EXTENSIONS.get(index as usize).copied(),
            _ => return Err(invalid_enum("unknown indexed string")),
        };
        found.ok_or(invalid_value("there are fewer strings"))
    }

    #[doc(alias = "glGetString")]
    pub fn get_string(&mut self, name: GLenum) -> Result<&CStr> {
        match name {
            GL_VENDOR | GL_RENDERER => Ok(c"ferrogl"),
            GL_VERSION => Ok(&Strings::of(&self.description).version),
            GL_EXTENSIONS if !self.has(CORE) => Ok(&Strings::of(&self.description).extensions),
            GL_SHADING_LANGUAGE_VERSION => Ok(if self.has(ES) { c"OpenGL ES GLSL ES 3.20" } else { c"4.60" }),
            GL_PROGRAM_ERROR_STRING_ARB if self.has_enum(name) => Ok(self.assembly.error_string()),
            _ => Err(invalid_enum("unknown string")),
        }
    }
}
