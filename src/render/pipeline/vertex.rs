//! The vertex routine: fetch, shade, classify against the clipping planes, and project.

use super::cache::VertexUsage;
use super::fetch::{InputKey, fetch};
use super::layout::{Varyings, VertexLayout, plane, vertex_word};
use super::uniforms::{HasRecorder, Recorder, Source, Sources};
use crate::ir::{self, F32, I32, Routine, Vec4, Word, io};
use crate::render::*;
use std::array;

const SUBPIXELS: f32 = (1 << SUBPIXEL_BITS) as f32;

/// The map from normalised device coordinates to the window.
#[derive(Clone, Copy)]
pub struct Viewport {
    /// x and y are in subpixels.
    scale: [f32; 3],
    offset: [f32; 3],
    /// [`Self::GUARD_BAND`] in normalised device coordinates: left, right, bottom, top.
    guard: [f32; 4],
}

impl Viewport {
    /// The window coordinates, in pixels, within which the rasteriser's edge arithmetic cannot overflow.
    pub const GUARD_BAND: [f32; 2] = [-4096.0, 4096.0 + MAX_VIEWPORT as f32];
    const NEAREST_W: f32 = 1e-30;

    pub fn new(raster: &RasterState) -> Self {
        let (area, [near, far]) = (raster.viewport, raster.depth_range);
        let half = [area.width as f32 / 2.0, area.height as f32 / 2.0];
        let centre = [area.x as f32 + half[0], area.y as f32 + half[1]];
        Self {
            scale: [half[0] * SUBPIXELS, half[1] * SUBPIXELS, (far - near) / 2.0],
            offset: [centre[0] * SUBPIXELS, centre[1] * SUBPIXELS, (far + near) / 2.0],
            guard: array::from_fn(|side| (Self::GUARD_BAND[side % 2] - centre[side / 2]) / half[side / 2].max(0.5)),
        }
    }

    pub(super) fn word(&self, index: u8) -> u32 {
        match usize::from(index) {
            index @ 0..3 => self.scale[index],
            index @ 3..6 => self.offset[index - 3],
            index => self.guard[index - 6],
        }
        .to_bits()
    }

    /// How far inside one of the fixed planes a position is. [`Self::record_distances`] must agree in sign.
    pub fn distance(&self, plane: usize, clip: [f32; 4]) -> f32 {
        let (sign, w) = (if plane.is_multiple_of(2) { 1.0 } else { -1.0 }, clip[3]);
        match plane {
            0..4 => sign * (-self.guard[plane]).mul_add(w, clip[plane / 2]),
            4..10 => w + sign * clip[plane / 2 - 2],
            _ => w - Self::NEAREST_W,
        }
    }

    /// Window x and y in subpixels, z, and 1 / w.
    pub fn project(&self, clip: [f32; 4]) -> [f32; 4] {
        let inverse_w = 1.0 / clip[3];
        let [x, y, z] = array::from_fn(|axis| (clip[axis] * inverse_w).mul_add(self.scale[axis], self.offset[axis]));
        let [low, high] = Self::GUARD_BAND.map(|limit| limit * SUBPIXELS);
        let snap = |coord: f32| f32::from_bits(coord.max(low).min(high).round_ties_even() as i32 as u32);
        [snap(x), snap(y), z, inverse_w]
    }

    /// Window x and y, in pixels and not snapped.
    pub fn exact_position(&self, clip: [f32; 4]) -> [f32; 2] {
        array::from_fn(|axis| (clip[axis] / clip[3]).mul_add(self.scale[axis], self.offset[axis]) / SUBPIXELS)
    }

    fn record_distances(recorder: &Recorder, clip: Vec4) -> [F32; plane::FIRST_DISTANCE] {
        let guard = |side: usize| recorder.read::<F32>(Source::Viewport(6 + side as u8)) * clip[3];
        array::from_fn(|plane| match plane {
            0 | 2 => clip[plane / 2] - guard(plane),
            1 | 3 => guard(plane) - clip[plane / 2],
            4 | 6 | 8 => clip[3] + clip[plane / 2 - 2],
            5 | 7 | 9 => clip[3] - clip[plane / 2 - 2],
            _ => clip[3] - Self::NEAREST_W,
        })
    }

    fn record_projection(recorder: &Recorder, clip: Vec4) -> [F32; 4] {
        let (word, inverse_w) = (|index: usize| recorder.read::<F32>(Source::Viewport(index as u8)), 1.0 / clip[3]);
        let [x, y, z] = array::from_fn(|axis| clip[axis] * inverse_w * word(axis) + word(3 + axis));
        let [low, high] = Self::GUARD_BAND.map(|limit| limit * SUBPIXELS);
        let snap = |coord: F32| coord.clamp(low, high).round_to_i32().cast();
        [snap(x), snap(y), z, inverse_w]
    }
}

/// The raster state that the routine depends on.
#[derive(Clone, Copy, Hash)]
pub struct VertexKey {
    clip_distances: u8,
    two_sided: bool,
    size_from_shader: bool,
    edge_flags: bool,
}

impl VertexKey {
    pub fn of(raster: &RasterState) -> Self {
        Self {
            clip_distances: raster.clip_distances,
            two_sided: raster.two_sided_color,
            size_from_shader: raster.point.size_from_shader,
            edge_flags: raster.polygon.modes != [PolygonMode::Fill; 2],
        }
    }
}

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

    pub(super) fn new(state: &DrawState, geometry: &Geometry, varyings: &Varyings) -> (Self, VertexUsage) {
        let key = VertexKey::of(state.raster);
        let layout = VertexLayout::new(varyings.words(), key.clip_distances.count_ones() as usize, key.two_sided);
        let (program, stage) = ir::record(|| {
            let [vertex, instance] = [Self::VERTEX_ID_ROW, Self::INSTANCE_ID_ROW].map(|row| io::load(row as u32));
            let recorder = Recorder::new(state, false);
            let mut stage =
                VertexStage { recorder, geometry, vertex, instance, inputs: Vec::new(), outputs: Vec::new() };
            state.shaders.vertex.record(&mut stage);
            stage.store(key, varyings, layout);
            stage
        });
        let usage = VertexUsage { inputs: stage.inputs, samples_textures: stage.recorder.asked_for_texture.get() };
        (Self { sources: stage.recorder.finish(&program), routine: Routine::new(program), layout }, usage)
    }
}

struct VertexStage<'a, 'g> {
    recorder: Recorder<'a>,
    geometry: &'a Geometry<'g>,
    vertex: I32,
    instance: I32,
    inputs: Vec<u8>,
    outputs: Vec<(Varying, Vec4)>,
}

impl VertexStage<'_, '_> {
    fn written(&self, varying: Varying) -> Option<Vec4> {
        self.outputs.iter().rev().find(|output| output.0 == varying).map(|output| output.1)
    }

    fn value(&self, varying: Varying, component: usize) -> F32 {
        self.written(varying).map_or(f32::from(component == 3).into(), |value| value[component])
    }

    fn store(&self, key: VertexKey, varyings: &Varyings, layout: VertexLayout) {
        let store = |first: usize, values: &[F32]| {
            let rows = (VertexRoutine::FIRST_OUTPUT_ROW + first) as u32..;
            rows.zip(values).for_each(|(row, &value)| io::store(row, value));
        };
        for (side, start) in layout.varyings.into_iter().enumerate().take(1 + usize::from(key.two_sided)) {
            for &slot in &varyings.slots {
                let varying = match slot.varying {
                    Varying::Color(index) if side == 1 => Varying::BackColor(index),
                    varying => varying,
                };
                store(start + varyings.position(slot), &[self.value(varying, slot.component.into())]);
            }
        }
        let clip = Vec4::from_fn(|component| self.value(Varying::Position, component));
        let enabled = (0..8).filter(|index| key.clip_distances >> index & 1 == 1);
        let distances: Vec<F32> =
            enabled.map(|index| self.value(Varying::ClipDistance(index / 4), (index % 4).into())).collect();
        store(vertex_word::CLIP, &clip.0);
        store(vertex_word::DISTANCES, &distances);
        let all = Viewport::record_distances(&self.recorder, clip).into_iter().chain(distances).enumerate();
        let outcode = all
            .fold(I32::from(0), |code, (bit, distance)| code | distance.ge(0.0).select(0.into(), I32::from(1 << bit)));
        store(vertex_word::OUTCODE, &[outcode.cast()]);
        store(vertex_word::X, &Viewport::record_projection(&self.recorder, clip));
        let size = self.written(Varying::PointSize).filter(|_| key.size_from_shader);
        store(vertex_word::POINT_SIZE, &[size.map_or_else(|| self.recorder.read(Source::PointSize), |size| size[0])]);
        let flag = self.written(Varying::EdgeFlag).filter(|_| key.edge_flags);
        store(vertex_word::EDGE_FLAG, &[flag.map_or(1.0.into(), |flag| flag[0])]);
    }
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

    fn output(&mut self, varying: Varying, value: Vec4) {
        self.outputs.push((varying, value));
    }
}
