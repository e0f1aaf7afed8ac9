//! The vertex routine: fetch, shade, and write the shaded vertex.

use super::cache::VertexUsage;
use super::fetch::{InputKey, VertexIds, fetch};
use super::layout::VertexLayout;
use super::occupancy::mute_spare_lanes;
use super::outputs::OutputKey;
use super::uniforms::{HasRecorder, Recorder, Sources};
use crate::ir::{self, I32, Routine, Vec4, io};
use crate::render::*;

/// An item's rows are its vertex and instance ids, each `DrawParameter`, then one for each word of the shaded vertex.
pub struct VertexRoutine {
    pub routine: Routine,
    pub sources: Sources,
    pub layout: VertexLayout,
    pub reads_parameters: bool,
}

impl VertexRoutine {
    pub const VERTEX_ID_ROW: usize = 0;
    pub const INSTANCE_ID_ROW: usize = 1;
    pub const FIRST_PARAMETER_ROW: usize = 2;
    pub const FIRST_OUTPUT_ROW: usize = 5;

    pub(super) fn new(state: &DrawState, geometry: &Geometry, key: OutputKey) -> (Self, VertexUsage) {
        let layout = key.layout();
        let (program, stage) = ir::record(|| {
            let [vertex, instance] = [Self::VERTEX_ID_ROW, Self::INSTANCE_ID_ROW].map(|row| io::load(row as u32));
            let ids = VertexIds { vertex, instance, base_instance: parameter(DrawParameter::BaseInstance) };
            mute_spare_lanes();
            let recorder = Recorder::new(state, false);
            let mut stage = VertexStage { recorder, key, geometry, ids, inputs: Vec::new(), outputs: Vec::new() };
            state.shaders.vertex.record(&mut stage);
            key.record(&stage.recorder, &stage.outputs, |word, value| {
                io::store((Self::FIRST_OUTPUT_ROW + word) as u32, value)
            });
            stage
        });
        let usage = VertexUsage { inputs: stage.inputs, samples_textures: stage.recorder.asked_for_texture.get() };
        let parameter_rows = Self::FIRST_PARAMETER_ROW..Self::FIRST_OUTPUT_ROW;
        let reads_parameters = program.rows().any(|(row, _)| parameter_rows.contains(&(row as usize)));
        let sources = stage.recorder.finish(&program);
        (Self { sources, routine: Routine::new(program), layout, reads_parameters }, usage)
    }
}

fn parameter(parameter: DrawParameter) -> I32 {
    io::load((VertexRoutine::FIRST_PARAMETER_ROW + parameter as usize) as u32)
}

struct VertexStage<'a, 'g> {
    recorder: Recorder<'a>,
    key: OutputKey<'a>,
    geometry: &'a Geometry<'g>,
    ids: VertexIds,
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
        fetch(&self.recorder, place as u8, InputKey::of(&(self.geometry.inputs)(index)), self.ids)
    }

    fn draw_parameter(&mut self, which: DrawParameter) -> I32 {
        parameter(which)
    }

    fn vertex_id(&mut self) -> I32 {
        self.ids.vertex
    }

    fn instance_id(&mut self) -> I32 {
        self.ids.instance
    }

    fn is_wanted(&self, varying: Varying) -> bool {
        self.key.wants(varying)
    }

    fn output(&mut self, varying: Varying, value: Vec4) {
        self.outputs.push((varying, value));
    }
}
