//! Writes primitives to the transform feedback buffers.

use super::{Batch, Job, Primitive};
use crate::render::pipeline::Class;
use crate::render::{Feedback, StreamCount, Topology};
use crate::sys::memory::Span;
use std::sync::atomic::Ordering::Relaxed;

/// `place` is that of the batch among the draw's own primitives. Without one, the batch follows the one before, so only
/// one thread at a time may call this.
pub fn feed_back(job: &Job, feedback: &Feedback, stream: usize, place: Option<u64>, batch: Batch) {
    let Batch { primitives, vertices, .. } = batch;
    let corners = match job.output.class() {
        Class::Point => 1,
        Class::Line => 2,
        Class::Polygon => 3,
    };
    let is_fed = |buffer: &usize| usize::from(feedback.streams[*buffer]) == stream;
    let buffers = (0..feedback.buffers.len()).filter(is_fed).map(|buffer| feedback.buffers[buffer]);
    let Some(room) = buffers.filter_map(|(span, stride)| span.len().checked_div(stride)).min() else { return };
    let each = if matches!(job.topology, Topology::Quads | Topology::QuadStrip) { 2 * corners } else { corners };
    let start = match place {
        Some(place) => job.fed_before.saturating_add(place.saturating_mul(each as u64)),
        None => feedback.vertices[stream].load(Relaxed),
    } as usize;
    let fitting = &primitives[..primitives.len().min(room.saturating_sub(start) / corners)];
    if let Some(counters) = job.counters {
        counters.add_to_stream(stream, StreamCount::FedBack, fitting.len());
        counters.add_to_stream(stream, StreamCount::Overflowed, primitives.len() - fitting.len());
    }
    if fitting.is_empty() {
        return;
    }
    feedback.vertices[stream].fetch_max((start + fitting.len() * corners) as u64, Relaxed);
    let mut first_word = job.layout.fed_back;
    for run in feedback.words.chunk_by(|a, b| a.buffer == b.buffer && a.offset + 1 == b.offset) {
        let ((span, stride), offset) = (feedback.buffers[usize::from(run[0].buffer)], 4 * usize::from(run[0].offset));
        let places = (start * stride + offset..).step_by(stride.max(1));
        let mut places = places.map(|at| span.slice(at, 4 * run.len()));
        for primitive in fitting.iter().filter(|_| is_fed(&run[0].buffer.into())) {
            let order = if corners == 3 { in_order(job, primitive) } else { primitive.vertices };
            for (&vertex, to) in order[..corners].iter().zip(&mut places) {
                copy_words(to, &vertices[usize::from(vertex) * job.layout.stride + first_word..][..run.len()]);
            }
        }
        first_word += run.len();
    }
}

/// Drawing the buffer again must find the same provoking vertex.
#[inline(always)]
fn in_order(job: &Job, &Primitive { vertices: mut order, provoking, .. }: &Primitive) -> [u16; 3] {
    let wanted = if job.raster.first_vertex_provokes { 0 } else { 2 };
    if order[wanted] != provoking {
        let found = order.iter().position(|&vertex| vertex == provoking).unwrap_or(0);
        order.rotate_left((found + 3 - wanted) % 3);
    }
    order
}

/// Two copies that overlap serve the usual lengths, for which a call to `memcpy` would cost more.
#[inline(always)]
fn copy_words(to: Span, words: &[f32]) {
    #[inline(always)]
    fn ends<const N: usize>(to: Span, words: &[f32])
    where
        [f32; N]: bytemuck::Pod,
    {
        for at in [0, words.len() - N] {
            to.write::<[f32; N]>(4 * at, words[at..][..N].try_into().expect("the length matches"));
        }
    }
    match words.len() {
        1 => to.write(0, words[0]),
        2..4 => ends::<2>(to, words),
        4..=8 => ends::<4>(to, words),
        _ => to.copy_from(Span::of(words)),
    }
}
