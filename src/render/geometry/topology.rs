//! How the elements of a draw make primitives.

use crate::render::pipeline::Class;
use crate::render::{Domain, Tessellation, Topology};

impl Topology {
    pub(in crate::render) fn class(self) -> Class {
        match self {
            Self::Points => Class::Point,
            Self::Lines | Self::LineLoop | Self::LineStrip | Self::LinesAdjacency | Self::LineStripAdjacency => {
                Class::Line
            }
            _ => Class::Polygon,
        }
    }

    /// `patch` is the size of a patch.
    #[inline]
    pub(super) fn grouping(self, patch: u8) -> Grouping {
        let (size, step) = match self {
            Self::Points => (1, 1),
            Self::Lines => (2, 2),
            Self::LineLoop | Self::LineStrip => (2, 1),
            Self::Triangles => (3, 3),
            Self::TriangleStrip | Self::TriangleFan | Self::Polygon => (3, 1),
            Self::Quads | Self::LinesAdjacency => (4, 4),
            Self::QuadStrip => (4, 2),
            Self::LineStripAdjacency => (4, 1),
            Self::TrianglesAdjacency => (6, 6),
            Self::TriangleStripAdjacency => (6, 2),
            Self::Patches => (patch.into(), patch.into()),
        };
        Grouping { size, step, is_closed: self == Self::LineLoop }
    }

    /// The vertices of one primitive, where that is fixed and primitives share none, so runs can be joined or cut.
    pub fn independent_size(self) -> Option<usize> {
        let Grouping { size, step, .. } = self.grouping(0);
        (size == step && size > 0).then_some(size as usize)
    }

    pub(super) fn has_edge_flags(self) -> bool {
        matches!(self, Self::Triangles | Self::Quads | Self::Polygon)
    }
}

impl Tessellation {
    /// What the tessellator makes: points, lines or triangles.
    pub fn output(self) -> Topology {
        match self.domain {
            _ if self.point_mode => Topology::Points,
            Domain::Isolines => Topology::Lines,
            Domain::Triangles | Domain::Quads => Topology::Triangles,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Grouping {
    /// How many elements a primitive spans.
    pub size: u32,
    /// How far it is from one primitive to the next.
    pub step: u32,
    is_closed: bool,
}

impl Grouping {
    #[inline]
    pub fn primitives(self, elements: u32) -> u32 {
        elements.checked_sub(self.size).map_or(0, |rest| rest / self.step + 1 + u32::from(self.is_closed))
    }
}
