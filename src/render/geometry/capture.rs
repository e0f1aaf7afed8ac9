//! Hands clipped primitives back to the caller.

use super::Vertex;
use super::route::{Face, Sink};
use crate::render::pipeline::{Slot, Varyings, VertexLayout, Viewport, vertex_word};
use crate::render::{Interpolation, RasterState, Varying};

/// A vertex that survived clipping.
pub struct CapturedVertex<'a> {
    /// Window x, y and z, and clip w.
    pub window: [f32; 4],
    /// The varyings that were asked for, in that order.
    pub varyings: &'a [[f32; 4]],
}

/// A point, a line or a polygon, by its number of vertices.
pub struct CapturedPrimitive<'a> {
    pub vertices: &'a [CapturedVertex<'a>],
    /// Whether a line restarts the stipple pattern.
    pub starts_line: bool,
}

pub struct Capture<'a> {
    pub raster: &'a RasterState,
    pub wanted: &'a [Varying],
    pub varyings: &'a Varyings,
    pub layout: VertexLayout,
    pub receive: &'a mut dyn FnMut(&CapturedPrimitive),
}

impl Capture<'_> {
    pub fn slots(varying: Varying, raster: &RasterState) -> [Slot; 4] {
        let is_flat = raster.flat_shading && matches!(varying, Varying::Color(_));
        let interpolation = if is_flat { Interpolation::Flat } else { Interpolation::Perspective };
        [0, 1, 2, 3].map(|component| Slot { varying, component, interpolation })
    }

    fn send<'v>(&mut self, vertices: impl Iterator<Item = Vertex<'v>> + Clone, face: Face, starts_line: bool) {
        let raster = self.raster;
        // The four components of a varying lie side by side.
        let value = |vertex: Vertex, slot: Slot| {
            let source = if slot.interpolation == Interpolation::Flat { face.provoking.0 } else { vertex.0 };
            let words = &source[self.layout.varyings[usize::from(face.is_back)] + self.varyings.position(slot)..];
            *words.first_chunk().expect("the vertex has them")
        };
        let values = |vertex| self.wanted.iter().map(move |&wanted| value(vertex, Self::slots(wanted, raster)[0]));
        let all: Vec<[f32; 4]> = vertices.clone().flat_map(values).collect();
        let viewport = Viewport::new(raster, &raster.view);
        let captured = vertices.enumerate().map(|(index, vertex)| {
            let [x, y] = viewport.exact_position(vertex.clip());
            let window = [x, y, vertex.depth(), vertex.0[vertex_word::CLIP + 3]];
            CapturedVertex { window, varyings: &all[index * self.wanted.len()..][..self.wanted.len()] }
        });
        (self.receive)(&CapturedPrimitive { vertices: &captured.collect::<Vec<_>>(), starts_line });
    }
}

impl Sink for Capture<'_> {
    const CLIPS_SIDES: bool = true;

    fn point(&mut self, vertex: Vertex, face: Face) {
        self.send([vertex].into_iter(), face, false);
    }

    fn line(&mut self, ends: [Vertex; 2], face: Face, restarts: bool) {
        self.send(ends.into_iter(), face, restarts);
    }

    fn triangle(&mut self, corners: [Vertex; 3], face: Face) {
        self.polygon(corners.into_iter(), face);
    }

    fn polygon<'a>(&mut self, corners: impl Iterator<Item = Vertex<'a>> + Clone, face: Face) {
        self.send(corners, face, false);
    }
}
