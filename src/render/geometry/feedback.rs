//! Writes primitives to the transform feedback buffers.

use super::Job;
use super::assemble::Primitive;
use crate::render::Feedback;
use crate::render::pipeline::Class;
use std::sync::atomic::Ordering::Relaxed;

/// Only one thread at a time may call this for a draw.
pub fn feed_back(job: &Job, feedback: &Feedback, primitives: &[Primitive], vertices: &[f32]) {
    let corners = match job.output.class() {
        Class::Point => 1,
        Class::Line => 2,
        Class::Polygon => 3,
    };
    let room = feedback.buffers.iter().filter_map(|(span, stride)| span.len().checked_div(*stride)).min().unwrap_or(0);
    let start = feedback.vertices.load(Relaxed) as usize;
    let fitting = primitives.iter().take(room.saturating_sub(start) / corners);
    let ordered = fitting.flat_map(|primitive| {
        // Drawing the buffer again must find the same provoking vertex.
        let mut order = primitive.vertices;
        let found = order.iter().position(|&vertex| vertex == primitive.provoking).unwrap_or(0);
        let wanted = if job.raster.first_vertex_provokes { 0 } else { 2 };
        if corners == 3 && order[wanted] != primitive.provoking {
            order.rotate_left((found + 3 - wanted) % 3);
        }
        order.into_iter().take(corners)
    });
    for (index, vertex) in (start..).zip(ordered) {
        let values = &vertices[usize::from(vertex) * job.layout.stride + job.layout.fed_back..];
        for (word, &value) in feedback.words.iter().zip(values) {
            let (span, stride) = feedback.buffers[usize::from(word.buffer)];
            span.write(index * stride + 4 * usize::from(word.offset), value);
        }
        feedback.vertices.store(index as u64 + 1, Relaxed);
    }
}
