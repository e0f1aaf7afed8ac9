//! The geometry routine: an invocation for one primitive in each lane, which emits strips of vertices.

use super::layout::{Slot, Varyings, VertexLayout, vertex_word};
use super::occupancy::{mute_spare_lanes, own_region};
use super::outputs::OutputKey;
use super::uniforms::{HasRecorder, Recorder, Sources};
use crate::ir::{self, I32, Mask, Routine, Size, Var, Vec4, Word, io, memory};
use crate::render::*;

const ROW: i32 = size_of::<ir::Row>() as i32;

/// Its own regions are the input vertices, and a row for each word of each vertex that an item can emit; the second
/// argument is the byte at which an item's start. Lanes that emit in step thus write whole rows. An item's record is
/// `input_positions`.
pub struct GeometryRoutine {
    pub routine: Routine,
    pub sources: Sources,
    /// What the stage before must supply.
    pub inputs: Varyings,
    pub input_positions: Vec<u32>,
    pub layout: VertexLayout,
    pub output: Topology,
    pub max_vertices: usize,
    pub invocations: usize,
}

impl GeometryRoutine {
    pub const PRIMITIVE_ID_ROW: usize = 0;
    pub const INVOCATION_ROW: usize = 1;
    /// Six rows, with the first word of each input vertex.
    pub const FIRST_INPUT_ROW: usize = 2;
    /// How many vertices were emitted.
    pub const COUNT_ROW: usize = 8;
    pub const ROWS: usize = 9;
    /// Strips have no edge flags, so that word has twice a vertex's stream, plus one if it starts a strip.
    pub const TAG_WORD: usize = vertex_word::EDGE_FLAG;

    pub(super) fn new(state: &DrawState, shader: &dyn GeometryShader, key: OutputKey) -> Self {
        let (layout, max_vertices) = (key.layout(), shader.max_vertices());
        let (program, stage) = ir::record(|| {
            mute_spare_lanes();
            let mut stage = GeometryStage {
                recorder: Recorder::new(state, false),
                key,
                max_vertices,
                slots: Vec::new(),
                count: Var::new(0.into()),
                starts_strip: Var::new(true.into()),
            };
            shader.record(&mut stage);
            io::store(Self::COUNT_ROW as u32, stage.count.get());
            stage
        });
        let inputs = Varyings::new(program.record_ids().map(|id| stage.slots[id as usize]).collect());
        let position = |slot: &Slot| if inputs.slots.contains(slot) { inputs.position(*slot) as u32 } else { 0 };
        let (input_positions, sources) = (stage.slots.iter().map(position).collect(), stage.recorder.finish(&program));
        Self {
            routine: Routine::new(program),
            sources,
            inputs,
            input_positions,
            layout,
            output: shader.output(),
            max_vertices,
            invocations: shader.invocations(),
        }
    }
}

struct GeometryStage<'a> {
    recorder: Recorder<'a>,
    key: OutputKey<'a>,
    max_vertices: usize,
    /// The inputs that were asked for; each one's index is the record word with its position.
    slots: Vec<Slot>,
    count: Var<I32>,
    starts_strip: Var<Mask>,
}

impl HasRecorder for GeometryStage<'_> {
    fn recorder(&self) -> &Recorder<'_> {
        &self.recorder
    }
}

impl GeometryIo for GeometryStage<'_> {
    fn input(&mut self, vertex: usize, varying: Varying) -> Vec4 {
        let start: I32 = io::load((GeometryRoutine::FIRST_INPUT_ROW + vertex) as u32);
        Vec4::from_fn(|component| {
            let position = io::record::<I32>(Slot::flat(varying, component).index_in(&mut self.slots) as u32);
            io::gather_word(own_region(0), start + position).cast()
        })
    }

    fn primitive_id(&mut self) -> I32 {
        io::load(GeometryRoutine::PRIMITIVE_ID_ROW as u32)
    }

    fn invocation_id(&mut self) -> I32 {
        io::load(GeometryRoutine::INVOCATION_ROW as u32)
    }

    fn emit_vertex(&mut self, stream: usize, outputs: &[(Varying, Vec4)]) {
        let (index, most) = (self.count.get(), self.max_vertices as i32);
        ir::if_(index.lt(most), || {
            let start = io::arg(1) + io::lane() * 4 + index * (ROW * self.key.layout().stride as i32);
            let tag = self.starts_strip.get().cast::<I32>() & 1 | (2 * stream.min(MAX_STREAMS - 1) as i32);
            self.key.record(&self.recorder, outputs, |word, value| {
                let value = if word == GeometryRoutine::TAG_WORD { tag } else { value.to_bits() };
                memory::write(own_region(1), start + ROW * word as i32, Size::Word, value);
            });
            self.count.set(index + 1);
            self.starts_strip.set(false.into());
        });
    }

    fn end_primitive(&mut self) {
        self.starts_strip.set(true.into());
    }
}
