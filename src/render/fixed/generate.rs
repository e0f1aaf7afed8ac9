//! Texture coordinates that are worked out from a vertex's position and normal.

use super::uniforms::uniform;
use super::vertex::Place;
use crate::ir::{F32, Vec3};
use crate::render::VertexIo;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Generation {
    ObjectLinear,
    EyeLinear,
    /// For s and t only.
    SphereMap,
    /// Not for q.
    ReflectionMap,
    /// Not for q.
    NormalMap,
}

/// The direction from the eye, mirrored at the vertex.
fn reflection(place: &Place) -> Vec3 {
    let view = place.eye.xyz().normalize();
    view - place.normal * (place.normal.dot(view) * 2.0)
}

impl Generation {
    pub(super) fn coordinate(self, io: &mut dyn VertexIo, place: &Place, unit: usize, coord: usize) -> F32 {
        match self {
            Self::ObjectLinear => uniform(io, |all| &all.generation_planes[unit].object[coord]).dot(place.object),
            Self::EyeLinear => uniform(io, |all| &all.generation_planes[unit].eye[coord]).dot(place.eye),
            Self::SphereMap => (reflection(place) + [0.0, 0.0, 1.0]).normalize()[coord] * 0.5 + 0.5,
            Self::ReflectionMap => reflection(place)[coord],
            Self::NormalMap => place.normal[coord],
        }
    }
}
