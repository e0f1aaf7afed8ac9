//! Runs the vertex routine, and turns its rows of lanes into one run of words for each vertex.

use super::Job;
use super::assemble::Assembly;
use crate::ir::{Item, LANES, Row, Scratch};
use crate::render::pipeline::VertexRoutine;
use crate::render::simd::{Ints, Simd, with_simd};

/// Few enough items that their rows stay in the first-level cache.
const BATCH: usize = 16;

#[derive(Default)]
pub struct Shaded {
    /// Only the first `words` are in use.
    vertices: Vec<f32>,
    words: usize,
    rows: Vec<Row>,
    items: Vec<Item>,
    scratch: Scratch,
}

impl Shaded {
    pub fn vertices(&self) -> &[f32] {
        &self.vertices[..self.words]
    }

    pub fn shade(&mut self, job: &Job, assembly: &Assembly) {
        let stride = job.vertex.layout.stride;
        let rows_per_item = VertexRoutine::FIRST_OUTPUT_ROW + stride;
        let words = assembly.vertex_ids.len().next_multiple_of(LANES) * stride;
        self.words = assembly.vertex_ids.len() * stride;
        grow(&mut self.vertices, words);
        grow(&mut self.rows, BATCH * rows_per_item);
        let starts = (0..assembly.vertex_ids.len().div_ceil(LANES).min(BATCH)).map(|index| index * rows_per_item);
        self.items.clear();
        self.items.extend(starts.map(|row| Item { row: row as u32, ..Item::default() }));
        let ids = assembly.vertex_ids.chunks(BATCH * LANES).zip(assembly.instance_ids.chunks(BATCH * LANES));
        for ((vertex_ids, instance_ids), output) in ids.zip(self.vertices[..words].chunks_mut(BATCH * LANES * stride)) {
            let ids = vertex_ids.chunks(LANES).zip(instance_ids.chunks(LANES));
            for ((vertex_ids, instance_ids), rows) in ids.zip(self.rows.chunks_exact_mut(rows_per_item)) {
                rows[VertexRoutine::VERTEX_ID_ROW] = padded(vertex_ids);
                rows[VertexRoutine::INSTANCE_ID_ROW] = padded(instance_ids);
            }
            let items = &self.items[..vertex_ids.len().div_ceil(LANES)];
            job.vertex.routine.run(&job.inputs, items, &mut self.rows, &mut self.scratch);
            let shaded = self.rows.chunks_exact(rows_per_item).map(|rows| &rows[VertexRoutine::FIRST_OUTPUT_ROW..]);
            with_simd!(|simd| for (rows, output) in shaded.zip(output.chunks_exact_mut(LANES * stride)) {
                interleave(simd, rows, bytemuck::cast_slice_mut(output));
            });
        }
    }
}

fn grow<T: Clone + Default>(buffer: &mut Vec<T>, len: usize) {
    if buffer.len() < len {
        buffer.resize(len, T::default());
    }
}

/// Spare lanes repeat the last vertex, so that they do no work that it does not.
#[inline]
fn padded(ids: &[u32]) -> Row {
    let mut row = Row(ids.try_into().unwrap_or([ids[ids.len() - 1]; LANES]));
    if ids.len() < LANES {
        row.0[..ids.len()].copy_from_slice(ids);
    }
    row
}

#[inline(always)]
fn interleave(simd: impl Simd, rows: &[Row], output: &mut [[i32; 4]]) {
    let groups: &[[[i32; LANES]; 4]] = bytemuck::cast_slice(rows);
    for (index, [a, b, c, d]) in groups.iter().enumerate() {
        let lanes = Ints::to_groups([simd.ints(*a), simd.ints(*b), simd.ints(*c), simd.ints(*d)]);
        (0..LANES).for_each(|lane| output[lane * groups.len() + index] = lanes[lane]);
    }
}
