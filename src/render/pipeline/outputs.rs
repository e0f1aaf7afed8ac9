//! Turns what the last stage before the rasteriser wrote into the words of a shaded vertex.

use super::layout::{Varyings, VertexLayout, plane, vertex_word};
use super::uniforms::{Recorder, Source};
use super::viewport::Viewport;
use crate::ir::{F32, I32, Vec4, Word};
use crate::render::{DrawState, FeedbackWord, PolygonMode, Varying};

/// All that the words depend on, besides the shader.
#[derive(Clone, Copy, Hash)]
pub struct OutputKey<'a> {
    varyings: &'a Varyings,
    fed_back: &'a [FeedbackWord],
    /// False for vertices that are not rasterised, which have nothing but their varyings and what is fed back.
    is_last: bool,
    clip_distances: u8,
    two_sided: bool,
    size_from_shader: bool,
    edge_flags: bool,
}

impl<'a> OutputKey<'a> {
    pub fn for_rasterizer(state: &DrawState<'a>, varyings: &'a Varyings) -> Self {
        Self {
            varyings,
            fed_back: state.feedback.map_or(&[], |feedback| feedback.words),
            // A geometry routine keeps its tags among the words for the rasteriser.
            is_last: !state.raster.discard || state.shaders.geometry.is_some(),
            clip_distances: state.raster.clip_distances,
            two_sided: state.raster.two_sided_color,
            size_from_shader: state.raster.point.size_from_shader,
            edge_flags: state.raster.polygon.modes != [PolygonMode::Fill; 2],
        }
    }

    pub fn for_next_shader(varyings: &'a Varyings) -> Self {
        Self {
            varyings,
            fed_back: &[],
            is_last: false,
            clip_distances: 0,
            two_sided: false,
            size_from_shader: false,
            edge_flags: false,
        }
    }

    pub(super) fn wants(&self, varying: Varying) -> bool {
        let read = self.varyings.slots.iter().map(|slot| slot.varying);
        read.chain(self.fed_back.iter().map(|word| word.varying)).any(|read| read == varying)
            || varying == Varying::EdgeFlag && self.edge_flags
    }

    pub fn layout(&self) -> VertexLayout {
        let distances = (self.clip_distances.count_ones() as usize).next_multiple_of(4);
        let front = if self.is_last { vertex_word::DISTANCES + distances } else { 0 };
        let back = if self.two_sided { front + self.varyings.words() } else { front };
        let fed_back = back + self.varyings.words();
        VertexLayout {
            varyings: [front, back],
            fed_back,
            stride: (fed_back + self.fed_back.len()).max(1).next_multiple_of(4),
        }
    }

    /// Gives `store` the index and the value of each word that matters. Later outputs replace earlier ones.
    pub(super) fn record(&self, recorder: &Recorder, outputs: &[(Varying, Vec4)], mut store: impl FnMut(usize, F32)) {
        let written = |varying| outputs.iter().rev().find(|output| output.0 == varying).map(|output| output.1);
        let value = |varying, component: u8| {
            written(varying).map_or(f32::from(component == 3).into(), |value| value[component.into()])
        };
        let layout = self.layout();
        for (side, start) in layout.varyings.into_iter().enumerate().take(1 + usize::from(self.two_sided)) {
            for &slot in &self.varyings.slots {
                let varying = match slot.varying {
                    Varying::Color(index) if side == 1 => Varying::BackColor(index),
                    varying => varying,
                };
                store(start + self.varyings.position(slot), value(varying, slot.component));
            }
        }
        (layout.fed_back..).zip(self.fed_back).for_each(|(at, word)| store(at, value(word.varying, word.component)));
        if !self.is_last {
            return;
        }
        let mut store_all =
            |first: usize, values: &[F32]| (first..).zip(values).for_each(|(at, &value)| store(at, value));
        let clip = Vec4::from_fn(|component| value(Varying::Position, component as u8));
        let enabled = (0..8).filter(|index| self.clip_distances >> index & 1 == 1);
        let distances: Vec<F32> = enabled.map(|index| value(Varying::ClipDistance(index / 4), index % 4)).collect();
        store_all(vertex_word::CLIP, &clip.0);
        store_all(vertex_word::DISTANCES, &distances);
        let all = Viewport::record_distances(recorder, clip).into_iter().chain(distances).enumerate();
        let cull = |index: u8| value(Varying::CullDistance(index / 4), index % 4);
        let outcode = all
            .chain((plane::FIRST_CULL..).zip((0..8).map(cull)))
            .fold(I32::from(0), |code, (bit, distance)| code | distance.ge(0.0).select(0.into(), I32::from(1 << bit)));
        store_all(vertex_word::OUTCODE, &[outcode.cast()]);
        store_all(vertex_word::X, &Viewport::record_projection(recorder, clip));
        let size = written(Varying::PointSize).filter(|_| self.size_from_shader);
        store_all(vertex_word::POINT_SIZE, &[size.map_or_else(|| recorder.read(Source::PointSize), |size| size[0])]);
        let flag = written(Varying::EdgeFlag).filter(|_| self.edge_flags);
        store_all(vertex_word::EDGE_FLAG, &[flag.map_or(1.0.into(), |flag| flag[0])]);
        let [layer, viewport] =
            [Varying::Layer, Varying::ViewportIndex].map(|it| value(it, 0).to_bits().unsigned_min(0xffff));
        store_all(vertex_word::DESTINATION, &[(layer | viewport << 16).cast()]);
    }
}
