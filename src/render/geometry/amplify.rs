//! Runs the geometry routine, and assembles the strips that it emits.

use super::Job;
use super::assemble::{Assembly, Primitive};
use crate::ir::{Inputs, Item, LANES, Region, Row, Scratch};
use crate::render::Topology;
use crate::render::pipeline::GeometryRoutine;
use crate::sys::memory::Span;

#[derive(Default)]
pub struct Amplifier {
    rows: Vec<Row>,
    scratch: Scratch,
    vertices: Vec<f32>,
    primitives: Vec<Primitive>,
}

impl Amplifier {
    /// Gives `receive` the primitives and vertices that come of each input primitive, in order.
    pub fn run(
        &mut self,
        job: &Job,
        (routine, inputs): (&GeometryRoutine, &Inputs),
        assembly: &Assembly,
        shaded: &[f32],
        receive: &mut dyn FnMut(&[Primitive], &[f32]),
    ) {
        let regions = [inputs.regions, &[Region::new(Span::of(shaded))]].concat();
        let inputs = Inputs { uniforms: inputs.uniforms, regions: &regions, records: &routine.input_positions };
        let item = Item { args: [regions.len() as u32 - 1, 0], ..Item::default() };
        self.rows
            .resize(GeometryRoutine::FIRST_OUTPUT_ROW + routine.max_vertices * routine.layout.stride, Row::default());
        for first in (0..assembly.primitives.len()).step_by(LANES) {
            let count = LANES.min(assembly.primitives.len() - first);
            for lane in 0..LANES {
                let index = first + lane.min(count - 1);
                self.rows[GeometryRoutine::PRIMITIVE_ID_ROW].0[lane] = assembly.primitives[index].id;
                for (row, vertex) in
                    (GeometryRoutine::FIRST_INPUT_ROW..).zip(assembly.with_adjacent(job.topology, index))
                {
                    self.rows[row].0[lane] = u32::from(vertex) * job.vertex.layout.stride as u32;
                }
            }
            routine.routine.run(&inputs, &[item], &mut self.rows, &mut self.scratch);
            for lane in 0..count {
                self.collect(routine, lane, job.raster.first_vertex_provokes);
                receive(&self.primitives, &self.vertices);
            }
        }
    }

    fn collect(&mut self, routine: &GeometryRoutine, lane: usize, first_provokes: bool) {
        let (count, stride) = (self.rows[GeometryRoutine::COUNT_ROW].0[lane] as usize, routine.layout.stride);
        self.vertices.clear();
        self.vertices.extend(
            self.rows[GeometryRoutine::FIRST_OUTPUT_ROW..][..count * stride]
                .iter()
                .map(|row| f32::from_bits(row.0[lane])),
        );
        self.primitives.clear();
        let mut start = 0;
        for (at, words) in (0..).zip(self.vertices.chunks_exact(stride)) {
            start = if words[GeometryRoutine::STARTS_STRIP].to_bits() != 0 { at } else { start };
            let (vertices, first) = match (routine.output, at - start) {
                (Topology::Points, _) => ([at; 3], at),
                (Topology::LineStrip, 1..) => ([at - 1, at, at], at - 1),
                (Topology::TriangleStrip, length @ 2..) if length % 2 == 0 => ([at - 2, at - 1, at], at - 2),
                (Topology::TriangleStrip, 2..) => ([at - 1, at - 2, at], at - 2),
                _ => continue,
            };
            let provoking = if first_provokes { first } else { at };
            self.primitives.push(Primitive { vertices, provoking, outline: 7, restarts: first == start, id: 0 });
        }
    }
}
