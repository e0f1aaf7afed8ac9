//! The control routine, with an invocation in each lane, and the evaluation routine, with a point of the domain.

use super::layout::{Varyings, VertexLayout};
use super::occupancy::{mute_spare_lanes, own_region};
use super::outputs::OutputKey;
use super::patch::{Move, PatchLayout, PatchMemory, PatchVariable, RecordKind};
use super::uniforms::{HasRecorder, Recorder, Sources};
use crate::ir::{self, F32, I32, Routine, io};
use crate::render::*;

/// How a stage's records are made of the vertex shader's outputs.
pub struct PatchInputs {
    pub layout: PatchLayout,
    pub varyings: Varyings,
    /// For each vertex of the patch.
    pub moves: Vec<Vec<Move>>,
}

impl PatchInputs {
    fn new(layout: PatchLayout) -> Self {
        let varyings = layout.varyings();
        Self { moves: layout.moves_from_vertices(&varyings), varyings, layout }
    }
}

/// Its own regions are the records of the inputs, and those of the outputs.
pub struct ControlRoutine {
    pub routine: Routine,
    pub sources: Sources,
    pub inputs: PatchInputs,
    pub outputs: PatchLayout,
    /// From a record of the outputs to one of the evaluation stage.
    pub moves: Vec<Move>,
}

impl ControlRoutine {
    /// Which of the records is the lane's.
    pub const PATCH_ROW: usize = 0;
    pub const INVOCATION_ROW: usize = 1;
    pub const ROWS: usize = 2;

    pub(super) fn new(state: &DrawState, shader: &dyn ControlShader, next: &EvaluationRoutine) -> Self {
        let (program, stage) = ir::record(|| {
            mute_spare_lanes();
            // The sizes of the records are known only afterwards, so they come as the item's record.
            let patch: I32 = io::load(Self::PATCH_ROW as u32);
            let memory = |index: i32, kind| PatchMemory {
                region: own_region(index),
                base: patch * io::record::<I32>(index as u32),
                kind,
            };
            let mut stage = ControlStage {
                recorder: Recorder::new(state, false),
                inputs: (PatchLayout::new(state.raster.patch.vertices.into()), memory(0, RecordKind::Read)),
                outputs: (PatchLayout::new(shader.output_vertices()), memory(1, RecordKind::Shared)),
            };
            shader.record(&mut stage);
            stage
        });
        Self {
            sources: stage.recorder.finish(&program),
            routine: Routine::new(program),
            inputs: PatchInputs::new(stage.inputs.0),
            moves: next.inputs.layout.moves_from(&stage.outputs.0),
            outputs: stage.outputs.0,
        }
    }

    pub fn item_record(&self) -> [u32; 2] {
        [self.inputs.layout.words as u32, self.outputs.words as u32]
    }
}

struct ControlStage<'a> {
    recorder: Recorder<'a>,
    inputs: (PatchLayout, PatchMemory),
    outputs: (PatchLayout, PatchMemory),
}

impl HasRecorder for ControlStage<'_> {
    fn recorder(&self) -> &Recorder<'_> {
        &self.recorder
    }
}

impl PatchIo for ControlStage<'_> {
    fn input(&mut self, words: &PatchWords) -> PatchVariable {
        self.inputs.0.add(words, self.inputs.1)
    }

    fn patch_vertices(&self) -> usize {
        self.inputs.0.vertices
    }

    fn primitive_id(&mut self) -> I32 {
        io::gather_word(self.inputs.1.region, self.inputs.1.base + PatchLayout::PRIMITIVE_ID as i32)
    }
}

impl ControlIo for ControlStage<'_> {
    fn output(&mut self, words: &PatchWords) -> PatchVariable {
        self.outputs.0.add(words, self.outputs.1)
    }

    fn invocation_id(&mut self) -> I32 {
        io::load(ControlRoutine::INVOCATION_ROW as u32)
    }
}

/// An item has points of one patch. Its own region has the records; its second argument repeats where its own starts.
pub struct EvaluationRoutine {
    pub routine: Routine,
    pub sources: Sources,
    pub inputs: PatchInputs,
    pub layout: VertexLayout,
    pub tessellation: Tessellation,
}

impl EvaluationRoutine {
    /// Two rows, with u and v.
    pub const FIRST_COORD_ROW: usize = 0;
    pub const FIRST_OUTPUT_ROW: usize = 2;
    /// Where a record has the four outer levels, and then the two inner ones.
    pub const LEVELS: usize = PatchLayout::PRIMITIVE_ID + 1;

    pub(super) fn new(state: &DrawState, shader: &dyn EvaluationShader, vertices: usize, key: OutputKey) -> Self {
        let tessellation = shader.tessellation();
        let (program, stage) = ir::record(|| {
            mute_spare_lanes();
            let mut stage = EvaluationStage {
                recorder: Recorder::new(state, false),
                layout: PatchLayout::new(vertices),
                memory: PatchMemory { region: own_region(0), base: io::arg(1), kind: RecordKind::OfItem },
                domain: tessellation.domain,
            };
            let levels = |varying, count| (0..count).map(move |component| Some((varying, component)));
            let slots = levels(Varying::OuterLevels, 4).chain(levels(Varying::InnerLevels, 2)).collect();
            stage.input(&PatchWords { slots, is_per_vertex: false });
            let outputs = shader.record(&mut stage);
            key.record(&stage.recorder, &outputs, |word, value| {
                io::store((Self::FIRST_OUTPUT_ROW + word) as u32, value)
            });
            stage
        });
        Self {
            sources: stage.recorder.finish(&program),
            routine: Routine::new(program),
            inputs: PatchInputs::new(stage.layout),
            layout: key.layout(),
            tessellation,
        }
    }
}

struct EvaluationStage<'a> {
    recorder: Recorder<'a>,
    layout: PatchLayout,
    memory: PatchMemory,
    domain: Domain,
}

impl HasRecorder for EvaluationStage<'_> {
    fn recorder(&self) -> &Recorder<'_> {
        &self.recorder
    }
}

impl PatchIo for EvaluationStage<'_> {
    fn input(&mut self, words: &PatchWords) -> PatchVariable {
        self.layout.add(words, self.memory)
    }

    fn patch_vertices(&self) -> usize {
        self.layout.vertices
    }

    fn primitive_id(&mut self) -> I32 {
        io::record(PatchLayout::PRIMITIVE_ID as u32)
    }
}

impl EvaluationIo for EvaluationStage<'_> {
    fn coords(&mut self) -> [F32; 3] {
        let [u, v] = [0, 1].map(|axis| io::load::<F32>((EvaluationRoutine::FIRST_COORD_ROW + axis) as u32));
        // The coordinates lie on a grid, so the difference is exact.
        [u, v, if self.domain == Domain::Triangles { 1.0 - u - v } else { 0.0.into() }]
    }
}
