//! Runs a routine that makes vertices, and turns its rows of lanes into one run of words for each vertex.

use super::Job;
use super::assemble::Assembly;
use crate::ir::{Inputs, Item, LANES, Routine, Row, Scratch};
use crate::render::pipeline::{VertexRoutine, item_argument};
use crate::render::simd::{Ints, Simd, with_simd};
use crate::render::{Count, DrawParameter, Elements};

/// Few enough items that their rows stay in the first-level cache.
const BATCH: usize = 16;

#[derive(Default)]
pub struct Shaded {
    /// Only the first `words` are in use.
    vertices: Vec<f32>,
    words: usize,
    rows: Vec<Row>,
    items: [Item; BATCH],
    scratch: Scratch,
}

impl Shaded {
    pub fn vertices(&self) -> &[f32] {
        &self.vertices[..self.words]
    }

    pub fn shade(&mut self, job: &Job, assembly: &Assembly) {
        let (routine, count) = (job.vertex.routine, assembly.vertex_ids.len());
        job.count(Count::VertexInvocations, count);
        let rows = [VertexRoutine::FIRST_OUTPUT_ROW, routine.layout.stride];
        self.run(&routine.routine, &job.vertex.inputs, rows, count, |index, rows| {
            let lanes = index * LANES..count.min((index + 1) * LANES);
            rows[VertexRoutine::VERTEX_ID_ROW] = padded(&assembly.vertex_ids[lanes.clone()]);
            rows[VertexRoutine::INSTANCE_ID_ROW] = padded(&assembly.instance_ids[lanes.clone()]);
            if routine.reads_parameters {
                write_parameters(job, padded(&assembly.runs[lanes.clone()]), rows);
            }
            Item { args: [item_argument(lanes.len(), 0), 0], ..Item::default() }
        });
    }

    /// Makes `count` vertices of `stride` words, which follow each item's `input_rows`. `prepare` fills those for the
    /// item with an index, and describes it.
    #[inline(always)]
    pub fn run(
        &mut self,
        routine: &Routine,
        inputs: &Inputs,
        [input_rows, stride]: [usize; 2],
        count: usize,
        mut prepare: impl FnMut(usize, &mut [Row]) -> Item,
    ) {
        let (rows_per_item, items) = (input_rows + stride, count.div_ceil(LANES));
        self.words = count * stride;
        grow(&mut self.vertices, items * LANES * stride);
        grow(&mut self.rows, BATCH * rows_per_item);
        for first in (0..items).step_by(BATCH) {
            let batch = &mut self.items[..BATCH.min(items - first)];
            for (index, item) in batch.iter_mut().enumerate() {
                let row = index * rows_per_item;
                *item = Item { row: row as u32, ..prepare(first + index, &mut self.rows[row..][..input_rows]) };
            }
            routine.run(inputs, batch, &mut self.rows, &mut self.scratch);
            let outputs = self.vertices[first * LANES * stride..].chunks_exact_mut(LANES * stride);
            with_simd!(|simd| for (item, output) in batch.iter().zip(outputs) {
                interleave(
                    simd,
                    &self.rows[item.row as usize + input_rows..][..stride],
                    bytemuck::cast_slice_mut(output),
                    stride / 4,
                );
            });
        }
    }
}

/// `runs` has the run of each lane, in order.
fn write_parameters(job: &Job, Row(runs): Row, rows: &mut [Row]) {
    let value = |parameter, run: u32| {
        let draw = if job.instances.len() > 1 { run } else { 0 };
        match (parameter, &job.runs[run as usize]) {
            (DrawParameter::BaseInstance, _) => job.instances[draw as usize].base,
            (DrawParameter::BaseVertex, Elements::Indexed(indices)) => indices.base_vertex as u32,
            (DrawParameter::BaseVertex, Elements::Range { .. }) => 0,
            (DrawParameter::DrawId, _) => draw,
        }
    };
    for parameter in [DrawParameter::BaseInstance, DrawParameter::BaseVertex, DrawParameter::DrawId] {
        rows[VertexRoutine::FIRST_PARAMETER_ROW + parameter as usize] = match runs {
            [first, .., last] if first == last => Row([value(parameter, first); LANES]),
            _ => Row(runs.map(|run| value(parameter, run))),
        };
    }
}

pub fn grow<T: Clone + Default>(buffer: &mut Vec<T>, len: usize) {
    if buffer.len() < len {
        buffer.resize(len, T::default());
    }
}

/// Spare lanes repeat the last vertex, so that they do no work that it does not.
#[inline]
pub fn padded(ids: &[u32]) -> Row {
    let mut row = Row(ids.try_into().unwrap_or([ids[ids.len() - 1]; LANES]));
    if ids.len() < LANES {
        row.0[..ids.len()].copy_from_slice(ids);
    }
    row
}

/// The lanes' vertices start `pitch` groups apart.
#[inline(always)]
pub fn interleave(simd: impl Simd, rows: &[Row], output: &mut [[i32; 4]], pitch: usize) {
    let groups: &[[[i32; LANES]; 4]] = bytemuck::cast_slice(rows);
    for (index, [a, b, c, d]) in groups.iter().enumerate() {
        let lanes = Ints::to_groups([simd.ints(*a), simd.ints(*b), simd.ints(*c), simd.ints(*d)]);
        (0..LANES).for_each(|lane| output[lane * pitch + index] = lanes[lane]);
    }
}
