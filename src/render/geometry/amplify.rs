//! Runs the geometry routine, and assembles the strips that it emits.

use super::assemble::Primitive;
use super::{Batch, Job, Stage, zeroed};
use crate::ir::{Inputs, Item, LANES, Region, Row, Scratch};
use crate::render::pipeline::{Class, GeometryRoutine, item_argument};
use crate::render::{Count, MAX_STREAMS, Topology};
use crate::sys::memory::Span;

/// What the invocations emit is passed on once it has this many words.
const ENOUGH_WORDS: usize = 1 << 12;

#[derive(Default)]
pub struct Amplifier {
    rows: [Row; GeometryRoutine::ROWS],
    scratch: Scratch,
    /// Where the routine writes, with room for the most that each lane can emit.
    emitted: Vec<f32>,
    /// The same without the gaps, and their primitives by stream.
    vertices: Vec<f32>,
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
        let mut emitted = std::mem::take(&mut self.emitted);
        if emitted.len() < LANES * room {
            zeroed(&mut emitted, LANES * room);
        }
        let output = Span::of_mut(&mut emitted);
        let regions =
            [stage.inputs.regions, &[Region::new(Span::of(input.vertices)), Region::writable(output)]].concat();
        let inputs = Inputs { uniforms: stage.inputs.uniforms, regions: &regions, records: &routine.input_positions };
        self.clear();
        for first in (0..invocations).step_by(LANES) {
            let count = LANES.min(invocations - first);
            for lane in 0..LANES {
                let number = first + lane.min(count - 1);
                let (index, invocation) = (number / routine.invocations, number % routine.invocations);
                self.rows[GeometryRoutine::PRIMITIVE_ID_ROW].0[lane] = input.primitives[index].id;
                self.rows[GeometryRoutine::INVOCATION_ROW].0[lane] = invocation as u32;
                let rows = self.rows[GeometryRoutine::FIRST_INPUT_ROW..].iter_mut();
                for (row, vertex) in rows.zip(input.with_adjacent(job.topology.class(), index)) {
                    row.0[lane] = u32::from(vertex) * input.stride as u32;
                }
            }
            let item = Item { args: [item_argument(count, first_region), 0], ..Item::default() };
            routine.routine.run(&inputs, &[item], &mut self.rows, &mut self.scratch);
            for lane in 0..count {
                let words = self.rows[GeometryRoutine::COUNT_ROW].0[lane] as usize * routine.layout.stride;
                self.collect(routine, output.slice(4 * lane * room, 4 * words), job.raster.first_vertex_provokes);
            }
            if self.vertices.len() >= ENOUGH_WORDS || first + count == invocations {
                for (stream, primitives) in self.primitives.iter().enumerate().filter(|it| !it.1.is_empty()) {
                    job.count(Count::GeometryPrimitives, primitives.len());
                    let (vertices, stride) = (&self.vertices[..], routine.layout.stride);
                    receive(stream, Batch { primitives, adjacent: &[], vertices, stride });
                }
                self.clear();
            }
        }
        self.emitted = emitted;
    }

    fn clear(&mut self) {
        self.vertices.clear();
        self.primitives.iter_mut().for_each(Vec::clear);
    }

    /// Adds the vertices of one invocation.
    fn collect(&mut self, routine: &GeometryRoutine, emitted: Span, first_provokes: bool) {
        let (known, stride) = (self.vertices.len(), routine.layout.stride);
        self.vertices.resize(known + emitted.len() / 4, 0.0);
        Span::of_mut(&mut self.vertices[known..]).copy_from(emitted);
        let mut start = 0;
        for (at, words) in ((known / stride) as u16..).zip(self.vertices[known..].chunks_exact(stride)) {
            let tag = words[GeometryRoutine::TAG_WORD].to_bits() as usize;
            start = if tag % 2 == 1 { at } else { start };
            let (vertices, first) = match (routine.output, at - start) {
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
