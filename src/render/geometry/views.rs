//! Takes each primitive to the view that its viewport index chooses.

use super::assemble::Primitive;
use super::clip::Clipper;
use super::route::{Sink, route};
use super::{Batch, Job, Vertex};
use crate::render::View;
use crate::render::pipeline::{Viewport, plane, vertex_word};

/// The routines project for the first view, so the vertices of a primitive in another are projected again.
pub fn route_by_view(job: &Job, views: &[View], batch: Batch, clipper: &mut Clipper, sink: &mut impl Sink) {
    let vertex = |index: u16| Vertex::at(batch.vertices, index.into(), batch.stride);
    let chosen =
        |primitive: &Primitive| Some(vertex(primitive.provoking).viewport_index()).filter(|&it| it < views.len());
    let mut words = Vec::new();
    for group in batch.primitives.chunk_by(|a, b| chosen(a) == chosen(b)) {
        let view = &views[chosen(&group[0]).unwrap_or(0)];
        if view == job.view {
            route(job, group, batch.vertices, clipper, sink);
            continue;
        }
        let (job, viewport) = (Job { view, ..*job }, Viewport::new(job.raster, view));
        sink.select_view(Some(view));
        for primitive @ &Primitive { vertices: [a, b, c], provoking, .. } in group {
            words.clear();
            [a, b, c, provoking].into_iter().for_each(|index| words.extend_from_slice(vertex(index).0));
            words.chunks_exact_mut(batch.stride).for_each(|words| project(&viewport, words));
            route(&job, &[Primitive { vertices: [0, 1, 2], provoking: 3, ..*primitive }], &words, clipper, sink);
        }
        sink.select_view(None);
    }
}

fn project(viewport: &Viewport, words: &mut [f32]) {
    let (clip, outcode) = (Vertex(words).clip(), Vertex(words).outcode() & !plane::GUARD);
    let sides =
        (0..plane::GUARD.count_ones() as usize).map(|side| u32::from(viewport.distance(side, clip) < 0.0) << side);
    words[vertex_word::OUTCODE] = f32::from_bits(outcode | sides.sum::<u32>());
    words[vertex_word::X..][..4].copy_from_slice(&viewport.project(clip));
}
