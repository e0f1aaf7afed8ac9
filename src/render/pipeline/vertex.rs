//! The vertex routine: fetch, shade, and write the shaded vertex.

use super::cache::VertexUsage;
use super::fetch::{InputKey, fetch};
use super::layout::VertexLayout;
use super::outputs::OutputKey;
use super::uniforms::{HasRecorder, Recorder, Sources};
use crate::ir::{self, I32, Routine, Vec4, io};
use crate::render::*;

/// An item's rows are its vertex ids, its instance ids, then one for each word of the shaded vertex.
pub struct VertexRoutine {
    pub routine: Routine,
    pub sources: Sources,
    pub layout: VertexLayout,
}

impl VertexRoutine {
    pub const VERTEX_ID_ROW: usize = 0;
    pub const INSTANCE_ID_ROW: usize = 1;
    pub const FIRST_OUTPUT_ROW: usize = 2;

    pub(super) fn new(state: &DrawState, geometry: &Geometry, key: OutputKey) -> (Self, VertexUsage) {
        let layout = key.layout();
        let (program, stage) = ir::record(|| {
            let [vertex, instance] = [Self::VERTEX_ID_ROW, Self::INSTANCE_ID_ROW].map(|row| io::load(row as u32));
            let recorder = Recorder::new(state, false);
            let mut stage =
                VertexStage { recorder, key, geometry, vertex, instance, inputs: Vec::new(), outputs: Vec::new() };
            state.shaders.vertex.record(&mut stage);
            key.record(&stage.recorder, &stage.outputs, |word, value| {
                io::store((Self::FIRST_OUTPUT_ROW + word) as u32, value)
            });
            stage
        });
        let usage = VertexUsage { inputs: stage.inputs, samples_textures: stage.recorder.asked_for_texture.get() };
        (Self { sources: stage.recorder.finish(&program), routine: Routine::new(program), layout }, usage)
    }
}

struct VertexStage<'a, 'g> {
    recorder: Recorder<'a>,
    key: OutputKey<'a>,
    geometry: &'a Geometry<'g>,
    vertex: I32,
    instance: I32,
    inputs: Vec<u8>,
    outputs: Vec<(Varying, Vec4)>,
}

impl HasRecorder for VertexStage<'_, '_> {
    fn recorder(&self) -> &Recorder<'_> {
        &self.recorder
    }
}

impl VertexIo for VertexStage<'_, '_> {
    fn attribute(&mut self, index: usize) -> Vec4 {
        let place = self.inputs.iter().position(|&known| usize::from(known) == index).unwrap_or_else(|| {
            self.inputs.push(index as u8);
            self.inputs.len() - 1
        });
        fetch(&self.recorder, place as u8, InputKey::of(&(self.geometry.inputs)(index)), self.vertex, self.instance)
    }

    fn vertex_id(&mut self) -> I32 {
        self.vertex
    }

    fn instance_id(&mut self) -> I32 {
        self.instance
    }

    fn is_wanted(&self, varying: Varying) -> bool {
        self.key.wants(varying)
    }

    fn output(&mut self, varying: Varying, value: Vec4) {
        self.outputs.push((varying, value));
    }
}
