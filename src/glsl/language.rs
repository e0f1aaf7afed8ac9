//! The dialect that a shader is written in, and the dialects that a context accepts.

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stage {
    Vertex,
    Geometry,
    Fragment,
}

impl Stage {
    pub const ALL: [Self; 3] = [Self::Vertex, Self::Geometry, Self::Fragment];
}

bitflags::bitflags! {
    /// Extensions with a part in the language, named without their `GL_`.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
    pub struct Extensions: u64 {
        const ARB_draw_buffers = 1 << 0;
        const ARB_shader_texture_lod = 1 << 1;
        const ARB_texture_rectangle = 1 << 2;
        const EXT_frag_depth = 1 << 3;
        const EXT_texture_array = 1 << 4;
        const OES_standard_derivatives = 1 << 5;
        const OES_texture_3D = 1 << 6;
        const ARB_compatibility = 1 << 7;
        const ARB_draw_instanced = 1 << 8;
        const ARB_explicit_attrib_location = 1 << 9;
        const ARB_fragment_coord_conventions = 1 << 10;
        const ARB_separate_shader_objects = 1 << 11;
        const ARB_shader_bit_encoding = 1 << 12;
        const ARB_texture_cube_map_array = 1 << 13;
        const ARB_texture_multisample = 1 << 14;
        const ARB_uniform_buffer_object = 1 << 15;
    }
}

/// What a context accepts.
#[derive(Debug, Clone, Copy)]
pub struct Support {
    /// The highest versions, as `#version` writes them; zero for none.
    pub desktop: u16,
    pub es: u16,
    /// Whether the context is OpenGL ES, where a shader with no `#version` is ES 1.00.
    pub is_es: bool,
    pub compatibility: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Language {
    pub stage: Stage,
    /// As `#version` writes it.
    pub version: u16,
    pub is_es: bool,
    /// Whether the fixed-function variables exist.
    pub compatibility: bool,
    /// Those that are enabled.
    pub extensions: Extensions,
}

impl Language {
    /// For [`Self::since`]: a version that never comes.
    pub const NEVER: u16 = u16::MAX;

    /// Whether this is at least the given desktop or ES version.
    pub fn since(self, desktop: u16, es: u16) -> bool {
        self.version >= if self.is_es { es } else { desktop }
    }

    pub fn has(self, extensions: Extensions) -> bool {
        self.extensions.intersects(extensions)
    }
}
