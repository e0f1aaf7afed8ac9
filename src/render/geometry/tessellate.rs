//! Takes patches through the control routine, the tessellator and the evaluation routine.

use super::assemble::{Assembly, Primitive};
use super::shade::{Shaded, padded};
use super::tessellator::Tessellator;
use super::{Batch, Job, Stage, zeroed};
use crate::ir::{Inputs, Item, LANES, Region, Row, Scratch};
use crate::render::Count;
use crate::render::pipeline::{ControlRoutine, EvaluationRoutine, PatchInputs, PatchLayout, item_argument};
use crate::sys::memory::Span;
use std::ops::Range;

/// The patches whose records exist at one time.
const GROUP: usize = 32;
/// Small patches are evaluated and passed on together, once they have this many points.
const ENOUGH_POINTS: usize = 256;

#[derive(Default)]
pub struct Patches {
    control: Control,
    /// Those of the evaluation stage.
    records: Vec<u32>,
    tessellator: Tessellator,
    /// The items that wait to be evaluated, each with its coordinates.
    points: Vec<(Item, [Row; 2])>,
    primitives: Vec<Primitive>,
    evaluated: Shaded,
}

impl Patches {
    /// Gives `receive` the primitives that come of the patches, in order.
    pub fn run(
        &mut self,
        job: &Job,
        stage: &Stage<EvaluationRoutine>,
        assembly: &Assembly,
        shaded: &[f32],
        receive: &mut dyn FnMut(Batch),
    ) {
        let (routine, patches) = (stage.routine, assembly.primitives.len());
        let size = routine.inputs.layout.words;
        self.points.clear();
        self.primitives.clear();
        for group in (0..patches).step_by(GROUP).map(|first| first..patches.min(first + GROUP)) {
            self.make_records(job, routine, assembly, shaded, group);
            let records = std::mem::take(&mut self.records);
            let regions = [stage.inputs.regions, &[Region::new(Span::of(&records))]].concat();
            let inputs = Inputs { uniforms: stage.inputs.uniforms, regions: &regions, records: &records };
            for (start, record) in (0..).step_by(size).zip(records.chunks_exact(size)) {
                let levels = std::array::from_fn(|index| f32::from_bits(record[EvaluationRoutine::LEVELS + index]));
                if self.tessellator.subdivide(routine.tessellation, levels) {
                    self.add_patch(job, start as u32, record[PatchLayout::PRIMITIVE_ID], regions.len() - 1);
                }
                if self.points.len() * LANES >= ENOUGH_POINTS || start + size == records.len() {
                    self.evaluate(routine, &inputs, receive);
                }
            }
            self.records = records;
        }
    }

    fn make_records(
        &mut self,
        job: &Job,
        routine: &EvaluationRoutine,
        assembly: &Assembly,
        shaded: &[f32],
        patches: Range<usize>,
    ) {
        let layout = &routine.inputs.layout;
        let Some(control) = &job.control else {
            gather(job, &routine.inputs, assembly, shaded, patches, &mut self.records);
            let records = self.records.chunks_exact_mut(layout.words);
            return records.for_each(|record| layout.write_default_levels(&job.raster.patch, record));
        };
        job.count(Count::ControlPatches, patches.len());
        gather(job, &control.routine.inputs, assembly, shaded, patches.clone(), &mut self.control.inputs);
        let outputs = self.control.run(control, patches.len()).chunks_exact(control.routine.outputs.words);
        let records = zeroed(&mut self.records, patches.len() * layout.words).chunks_exact_mut(layout.words);
        for ((record, outputs), patch) in records.zip(outputs).zip(&assembly.primitives[patches]) {
            record[PatchLayout::PRIMITIVE_ID] = patch.id;
            control.routine.moves.iter().for_each(|it| record[it.to as usize] = outputs[it.from as usize]);
        }
    }

    /// Queues what the tessellator made of the patch whose record starts at word `record`.
    fn add_patch(&mut self, job: &Job, record: u32, id: u32, region: usize) {
        let (first, [us, vs]) = ((self.points.len() * LANES) as u16, &self.tessellator.coords);
        job.count(Count::EvaluationInvocations, us.len());
        self.points.extend(us.chunks(LANES).zip(vs.chunks(LANES)).map(|(us, vs)| {
            (Item { record, row: 0, args: [item_argument(us.len(), region), record] }, [padded(us), padded(vs)])
        }));
        let provoking = if job.raster.first_vertex_provokes { 0 } else { 2 };
        self.primitives.extend(self.tessellator.primitives.iter().map(|corners| {
            let vertices = corners.map(|corner| corner + first);
            Primitive { vertices, provoking: vertices[provoking], outline: 0b111, restarts: true, id }
        }));
    }

    fn evaluate(&mut self, routine: &EvaluationRoutine, inputs: &Inputs, receive: &mut dyn FnMut(Batch)) {
        let (points, rows) = (&self.points, [EvaluationRoutine::FIRST_OUTPUT_ROW, routine.layout.stride]);
        self.evaluated.run(&routine.routine, inputs, rows, points.len() * LANES, |index, rows| {
            rows[EvaluationRoutine::FIRST_COORD_ROW..][..2].copy_from_slice(&points[index].1);
            points[index].0
        });
        let (vertices, stride) = (self.evaluated.vertices(), routine.layout.stride);
        receive(Batch { primitives: &self.primitives, adjacent: &[], vertices, stride });
        self.points.clear();
        self.primitives.clear();
    }
}

/// Makes the patches' records of their shaded vertices.
fn gather(
    job: &Job,
    inputs: &PatchInputs,
    assembly: &Assembly,
    shaded: &[f32],
    patches: Range<usize>,
    to: &mut Vec<u32>,
) {
    let PatchLayout { words, vertices, .. } = inputs.layout;
    for (record, patch) in zeroed(to, patches.len() * words).chunks_exact_mut(words).zip(patches) {
        record[PatchLayout::PRIMITIVE_ID] = assembly.primitives[patch].id;
        for (moves, &vertex) in inputs.moves.iter().zip(&assembly.patch_vertices[patch * vertices..]) {
            let values = &shaded[usize::from(vertex) * job.vertex.routine.layout.stride..];
            moves.iter().for_each(|it| record[it.to as usize] = values[it.from as usize].to_bits());
        }
    }
}

#[derive(Default)]
struct Control {
    inputs: Vec<u32>,
    outputs: Vec<u32>,
    items: Vec<Item>,
    rows: Vec<Row>,
    scratch: Scratch,
}

impl Control {
    /// Runs all the invocations in one call, which is what a barrier waits for. Returns the records of the outputs.
    fn run(&mut self, Stage { routine, inputs }: &Stage<ControlRoutine>, patches: usize) -> &[u32] {
        let (each, first_region) = (routine.outputs.vertices, inputs.regions.len());
        let invocations = patches * each;
        self.items.clear();
        self.rows.clear();
        for first in (0..invocations).step_by(LANES) {
            let args = [item_argument(invocations - first, first_region), 0];
            self.items.push(Item { record: 0, row: self.rows.len() as u32, args });
            let numbers: [usize; LANES] = std::array::from_fn(|lane| (first + lane).min(invocations - 1));
            let mut rows = [Row::default(); ControlRoutine::ROWS];
            rows[ControlRoutine::PATCH_ROW] = Row(numbers.map(|number| (number / each) as u32));
            rows[ControlRoutine::INVOCATION_ROW] = Row(numbers.map(|number| (number % each) as u32));
            self.rows.extend(rows);
        }
        let outputs = Span::of_mut(zeroed(&mut self.outputs, patches * routine.outputs.words));
        let regions = [inputs.regions, &[Region::new(Span::of(&self.inputs)), Region::writable(outputs)]].concat();
        let inputs = Inputs { uniforms: inputs.uniforms, regions: &regions, records: &routine.item_record() };
        routine.routine.run(&inputs, &self.items, &mut self.rows, &mut self.scratch);
        &self.outputs
    }
}
