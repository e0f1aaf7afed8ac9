//! The geometry routine: a primitive in each lane, which emits strips of vertices.

use super::layout::{Slot, Varyings, VertexLayout, vertex_word};
use super::outputs::OutputKey;
use super::uniforms::{HasRecorder, Recorder, Sources};
use crate::ir::{self, Array, F32, I32, Mask, Routine, Var, Vec4, Word, io};
use crate::render::*;

/// An item's argument is the region that holds the input vertices. Its record is `input_positions`.
pub struct GeometryRoutine {
    pub routine: Routine,
    pub sources: Sources,
    /// What the vertex stage must supply.
    pub inputs: Varyings,
    pub input_positions: Vec<u32>,
    pub layout: VertexLayout,
    pub output: Topology,
    pub max_vertices: usize,
}

impl GeometryRoutine {
    pub const PRIMITIVE_ID_ROW: usize = 0;
    /// Six rows, with the first word of each input vertex.
    pub const FIRST_INPUT_ROW: usize = 1;
    pub const COUNT_ROW: usize = 7;
    /// One row for each word of each emitted vertex.
    pub const FIRST_OUTPUT_ROW: usize = 8;
    /// Strips have no edge flags, so that word tells whether a vertex starts one.
    pub const STARTS_STRIP: usize = vertex_word::EDGE_FLAG;

    pub(super) fn new(state: &DrawState, shader: &dyn GeometryShader, key: OutputKey) -> Self {
        let (layout, max_vertices) = (key.layout(), shader.max_vertices());
        let (program, stage) = ir::record(|| {
            let mut stage = GeometryStage {
                recorder: Recorder::new(state, false),
                key,
                max_vertices,
                slots: Vec::new(),
                emitted: Array::new((max_vertices * layout.stride) as u32),
                count: Var::new(0.into()),
                starts_strip: Var::new(true.into()),
            };
            shader.record(&mut stage);
            stage.store();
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
        }
    }
}

struct GeometryStage<'a> {
    recorder: Recorder<'a>,
    key: OutputKey<'a>,
    max_vertices: usize,
    /// The inputs that were asked for; each one's index is the record word with its position.
    slots: Vec<Slot>,
    emitted: Array,
    count: Var<I32>,
    starts_strip: Var<Mask>,
}

impl GeometryStage<'_> {
    fn store(&self) {
        let (count, stride) = (self.count.get(), self.key.layout().stride);
        io::store(GeometryRoutine::COUNT_ROW as u32, count);
        for vertex in 0..self.max_vertices {
            ir::skip_unless_any(count.gt(vertex as i32), || {
                for word in vertex * stride..(vertex + 1) * stride {
                    io::store(
                        (GeometryRoutine::FIRST_OUTPUT_ROW + word) as u32,
                        self.emitted.get::<F32>((word as i32).into()),
                    );
                }
            });
        }
    }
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
            let slot = Slot { varying, component: component as u8, interpolation: Interpolation::Flat };
            io::gather_word(io::arg(0), start + io::record::<I32>(slot.index_in(&mut self.slots) as u32)).cast()
        })
    }

    fn primitive_id(&mut self) -> I32 {
        io::load(GeometryRoutine::PRIMITIVE_ID_ROW as u32)
    }

    fn emit_vertex(&mut self, outputs: &[(Varying, Vec4)]) {
        let index = self.count.get();
        ir::if_(index.lt(self.max_vertices as i32), || {
            let start = index * self.key.layout().stride as i32;
            self.key.record(&self.recorder, outputs, |word, value| match word {
                GeometryRoutine::STARTS_STRIP => self.emitted.set(start + word as i32, self.starts_strip.get()),
                _ => self.emitted.set(start + word as i32, value),
            });
            self.count.set(index + 1);
            self.starts_strip.set(false.into());
        });
    }

    fn end_primitive(&mut self) {
        self.starts_strip.set(true.into());
    }
}
