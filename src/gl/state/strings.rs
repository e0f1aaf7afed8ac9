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

impl Context {
    #[doc(alias = "glGetStringi")]
    pub fn get_indexed_string(&mut self, name: GLenum, index: u32) -> Result<&'static CStr> {
        require(name == GL_EXTENSIONS, invalid_enum("unknown indexed string"))?;
        self.features.extensions().nth(index as usize).ok_or(invalid_value("there are fewer extensions"))
    }

    #[doc(alias = "glGetString")]
    pub fn get_string(&mut self, name: GLenum) -> Result<&'static CStr> {
        match name {
            GL_VENDOR | GL_RENDERER => Ok(c"ferrogl"),
            GL_VERSION => Ok(&Strings::of(&self.description).version),
            GL_EXTENSIONS if !self.has(CORE) => Ok(&Strings::of(&self.description).extensions),
            GL_SHADING_LANGUAGE_VERSION => Ok(if self.has(ES) { c"OpenGL ES GLSL ES 3.00" } else { c"3.30" }),
            _ => Err(invalid_enum("unknown string")),
        }
    }
}
