//! Writes primitives to the transform feedback buffers.

use super::{Batch, Job};
use crate::render::pipeline::Class;
use crate::render::{Feedback, StreamCount};
use std::sync::atomic::Ordering::Relaxed;

/// Only one thread at a time may call this for a draw.
pub fn feed_back(job: &Job, feedback: &Feedback, stream: usize, Batch { primitives, vertices, .. }: Batch) {
    let corners = match job.output.class() {
        Class::Point => 1,
        Class::Line => 2,
        Class::Polygon => 3,
    };
    let is_fed = |buffer: &usize| usize::from(feedback.streams[*buffer]) == stream;
    let buffers = (0..feedback.buffers.len()).filter(is_fed).map(|buffer| feedback.buffers[buffer]);
    let Some(room) = buffers.filter_map(|(span, stride)| span.len().checked_div(stride)).min() else { return };
    let start = feedback.vertices[stream].load(Relaxed) as usize;
    let fitting = primitives.iter().take(room.saturating_sub(start) / corners);
    feedback.vertices[stream].store((start + fitting.len() * corners) as u64, Relaxed);
    if let Some(counters) = job.counters {
        counters.add_to_stream(stream, StreamCount::FedBack, fitting.len());
        counters.add_to_stream(stream, StreamCount::Overflowed, primitives.len() - fitting.len());
    }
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
        for (word, &value) in feedback.words.iter().zip(values).filter(|(word, _)| is_fed(&word.buffer.into())) {
            let (span, stride) = feedback.buffers[usize::from(word.buffer)];
            span.write(index * stride + 4 * usize::from(word.offset), value);
        }
    }
}
