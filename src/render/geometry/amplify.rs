//! Runs the geometry routine, and assembles the strips that it emits.

use super::assemble::Primitive;
use super::shade::{grow, interleave};
use super::{Batch, Job, Stage, zeroed};
use crate::ir::{Inputs, Item, LANES, Region, Row, Scratch};
use crate::render::pipeline::{Class, GeometryRoutine, item_argument};
use crate::render::simd::with_simd;
use crate::render::{Count, MAX_STREAMS, Topology};
use crate::sys::memory::Span;
use std::ops::Range;

/// One call has up to this many items, and fewer if the rows that they can emit would leave the first-level cache.
const MAX_ITEMS: usize = 16;
const ENOUGH_ROWS: usize = 1 << 10;
/// What the invocations emit is passed on once it has this many words.
const ENOUGH_WORDS: usize = 1 << 12;

#[derive(Default)]
pub struct Amplifier {
    items: Vec<Item>,
    rows: Vec<Row>,
    scratch: Scratch,
    /// Where the routine writes.
    emitted: Vec<Row>,
    /// The same, vertex by vertex. Only the first `words` are in use.
    vertices: Vec<f32>,
    words: usize,
    /// By stream.
    primitives: [Vec<Primitive>; MAX_STREAMS],
}

impl Batch<'_> {
    /// A primitive's vertices as a geometry shader sees them.
    fn with_adjacent(&self, class: Class, index: usize) -> [u16; 6] {
        let [a, b, c] = self.primitives[index].vertices;
        match (self.adjacent.get(index), class) {
            (Some(&[before, after, _]), Class::Line) => [before, a, b, after, a, a],
            (Some(&[ab, bc, ca]), _) => [a, ab, b, bc, c, ca],
            (None, _) => [a, b, c, a, a, a],
        }
    }
}

impl Amplifier {
    /// Gives `receive` the primitives that come of the input primitives, in order within each stream.
    pub fn run(
        &mut self,
        job: &Job,
        stage: &Stage<GeometryRoutine>,
        input: Batch,
        receive: &mut dyn FnMut(usize, Batch),
    ) {
        let (routine, first_region) = (stage.routine, stage.inputs.regions.len());
        let (room, invocations) =
            (routine.max_vertices * routine.layout.stride, input.primitives.len() * routine.invocations);
        job.count(Count::GeometryInvocations, invocations);
        let most_items = (ENOUGH_ROWS / room.max(1)).clamp(1, MAX_ITEMS);
        let mut emitted = std::mem::take(&mut self.emitted);
        if emitted.len() < most_items * room {
            zeroed(&mut emitted, most_items * room);
        }
        self.clear();
        for first in (0..invocations).step_by(most_items * LANES) {
            let numbers = first..invocations.min(first + most_items * LANES);
            self.prepare(job, routine, input, numbers.clone(), first_region);
            let own = [Region::new(Span::of(input.vertices)), Region::writable(Span::of_mut(&mut emitted))];
            let regions = [stage.inputs.regions, &own].concat();
            let inputs =
                Inputs { uniforms: stage.inputs.uniforms, regions: &regions, records: &routine.input_positions };
            routine.routine.run(&inputs, &self.items, &mut self.rows, &mut self.scratch);
            for (item, start) in numbers.step_by(LANES).enumerate() {
                let Row(counts) = self.rows[item * GeometryRoutine::ROWS + GeometryRoutine::COUNT_ROW];
                let counts = &counts[..LANES.min(invocations - start)];
                self.collect(routine, &emitted[item * room..], counts, job.raster.first_vertex_provokes);
                if self.words >= ENOUGH_WORDS || start + LANES >= invocations {
                    for (stream, primitives) in self.primitives.iter().enumerate().filter(|it| !it.1.is_empty()) {
                        job.count(Count::GeometryPrimitives, primitives.len());
                        let (vertices, stride) = (&self.vertices[..self.words], routine.layout.stride);
                        receive(stream, Batch { primitives, adjacent: &[], vertices, stride });
                    }
                    self.clear();
                }
            }
        }
        self.emitted = emitted;
    }

    /// Makes the items of some invocations, which are numbered through the batch.
    fn prepare(&mut self, job: &Job, routine: &GeometryRoutine, input: Batch, numbers: Range<usize>, region: usize) {
        let (class, item_bytes) =
            (job.topology.class(), routine.max_vertices * routine.layout.stride * size_of::<Row>());
        let (mut index, mut invocation) = (numbers.start / routine.invocations, numbers.start % routine.invocations);
        self.items.clear();
        grow(&mut self.rows, MAX_ITEMS * GeometryRoutine::ROWS);
        for (first, rows) in
            numbers.clone().step_by(LANES).zip(self.rows.as_chunks_mut::<{ GeometryRoutine::ROWS }>().0)
        {
            let args = [item_argument(numbers.end - first, region), (self.items.len() * item_bytes) as u32];
            self.items.push(Item { record: 0, row: (self.items.len() * rows.len()) as u32, args });
            for lane in 0..LANES {
                rows[GeometryRoutine::PRIMITIVE_ID_ROW].0[lane] = input.primitives[index].id;
                rows[GeometryRoutine::INVOCATION_ROW].0[lane] = invocation as u32;
                let inputs = rows[GeometryRoutine::FIRST_INPUT_ROW..].iter_mut();
                for (row, vertex) in inputs.zip(input.with_adjacent(class, index)) {
                    row.0[lane] = u32::from(vertex) * input.stride as u32;
                }
                // Spare lanes repeat the last invocation.
                if first + lane + 1 < numbers.end {
                    let is_last = invocation + 1 == routine.invocations;
                    (index, invocation) = if is_last { (index + 1, 0) } else { (index, invocation + 1) };
                }
            }
        }
    }

    fn clear(&mut self) {
        self.words = 0;
        self.primitives.iter_mut().for_each(Vec::clear);
    }

    /// Adds the vertices of one item. Each lane gets room for as many as any has.
    fn collect(&mut self, routine: &GeometryRoutine, emitted: &[Row], counts: &[u32], first_provokes: bool) {
        let (known, stride) = (self.words, routine.layout.stride);
        let most = counts.iter().max().map_or(0, |&most| most as usize);
        grow(&mut self.vertices, known + LANES * most * stride);
        self.words += counts.len() * most * stride;
        let output: &mut [[i32; 4]] = bytemuck::cast_slice_mut(&mut self.vertices[known..]);
        with_simd!(|simd| for slot in 0..most {
            interleave(simd, &emitted[slot * stride..][..stride], &mut output[slot * stride / 4..], most * stride / 4);
        });
        for (lane, &count) in counts.iter().enumerate() {
            let tags =
                (0..count as usize).map(|slot| emitted[slot * stride + GeometryRoutine::TAG_WORD].0[lane] as usize);
            self.assemble(routine.output, (known / stride + lane * most) as u16, tags, first_provokes);
        }
    }

    /// Adds the primitives of one invocation, whose vertices start at `first`.
    #[inline(always)]
    fn assemble(&mut self, output: Topology, first: u16, tags: impl Iterator<Item = usize>, first_provokes: bool) {
        let mut start = 0;
        for (at, tag) in (first..).zip(tags) {
            start = if tag % 2 == 1 { at } else { start };
            let (vertices, first) = match (output, at - start) {
                (Topology::Points, _) => ([at; 3], at),
                (Topology::LineStrip, 1..) => ([at - 1, at, at], at - 1),
                (Topology::TriangleStrip, length @ 2..) if length % 2 == 0 => ([at - 2, at - 1, at], at - 2),
                (Topology::TriangleStrip, 2..) => ([at - 1, at - 2, at], at - 2),
                _ => continue,
            };
            let provoking = if first_provokes { first } else { at };
            self.primitives[tag / 2].push(Primitive {
                vertices,
                provoking,
                outline: 7,
                restarts: first == start,
                id: 0,
            });
        }
    }
}
