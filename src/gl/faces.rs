//! The front and back of polygons.

use super::prelude::*;

/// The faces that a command applies to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Faces {
    Front,
    Back,
    Both,
}

gl_enum!(Faces, "face" { GL_FRONT => Front, GL_BACK => Back, GL_FRONT_AND_BACK => Both });

impl Faces {
    /// Indices into state that is kept for front and back faces.
    pub fn range(self) -> std::ops::Range<usize> {
        match self {
            Self::Front => 0..1,
            Self::Back => 1..2,
            Self::Both => 0..2,
        }
    }
}
