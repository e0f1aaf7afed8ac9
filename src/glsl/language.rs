//! The dialect that a shader is written in, and the dialects that a context accepts.

use super::Extensions;
use super::feature::Feature;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stage {
    Vertex,
    TessControl,
    TessEvaluation,
    Geometry,
    Fragment,
    Compute,
}

impl Stage {
    pub const ALL: [Self; 6] =
        [Self::Vertex, Self::TessControl, Self::TessEvaluation, Self::Geometry, Self::Fragment, Self::Compute];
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
    /// Those that the context has.
    pub extensions: Extensions,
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

    pub(super) fn allows(self, feature: Feature) -> bool {
        self.since(feature.desktop, feature.es) || self.has(feature.extensions)
    }

    pub fn has(self, extensions: Extensions) -> bool {
        self.extensions.intersects(extensions)
    }
}
