//! Prepares what the chunks of a draw share: its routines, and their uniforms and memory.

use super::backlog::{Backlog, WaitingDraw};
use super::{Job, Plan, Stage, recycle};
use crate::ir::{Inputs, Region};
use crate::pixel::Image;
use crate::render::pipeline::{Cache, OutputKey, PolygonOffset, Resources, Varyings};
use crate::render::*;
use crate::sys::memory::{OutOfMemory, Span};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

/// Its vectors are empty between draws, and kept for their memory.
#[derive(Default)]
pub struct FrontEnd {
    pub cache: Cache,
    plan: Plan,
    inputs: Vec<VertexInput<'static>>,
    regions: Vec<Region<'static>>,
    uniforms: Vec<u32>,
}

impl FrontEnd {
    /// Numbers a draw's primitives for [`Self::with_job`], and counts them.
    pub fn plan(&mut self, state: &DrawState, geometry: &Geometry) -> Result<u64, OutOfMemory> {
        let grouping = geometry.topology.grouping(state.raster.patch.vertices);
        self.plan.make(grouping, geometry.runs, geometry.instances, state.counters.map(|counters| &**counters))
    }

    /// Copies a draw of `total` primitives for the backlog, if it can wait there.
    #[inline]
    pub fn copy_to(
        &mut self,
        backlog: &mut Backlog,
        state: &DrawState,
        geometry: &Geometry,
        varyings: &Varyings,
        total: u64,
    ) -> Result<Option<WaitingDraw>, OutOfMemory> {
        let is_plain = state.shaders.output().is_none() && state.feedback.is_none() && state.counters.is_none();
        // A line's stipple goes on from the one before, so those of a draw cannot be shared out.
        if !is_plain || total > Backlog::MAX_PRIMITIVES || state.raster.line.stipple.is_some() {
            return Ok(None);
        }
        let (mut inputs, outputs): (Vec<VertexInput>, _) =
            (std::mem::take(&mut self.inputs), OutputKey::for_rasterizer(state, varyings));
        let routine = self.cache.vertex(state, geometry, outputs, |input| inputs.push(input))?;
        let draw = backlog.copy(state, geometry, total, routine, &mut inputs);
        self.inputs = recycle(inputs);
        draw
    }

    pub fn with_job(
        &mut self,
        state: &DrawState,
        geometry: &Geometry,
        varyings: &Varyings,
        run: impl FnOnce(&Job) -> Result<(), OutOfMemory>,
    ) -> Result<(), OutOfMemory> {
        let mut padding = [[0u32]; MAX_VERTEX_INPUTS];
        let (mut inputs, mut regions): (Vec<VertexInput>, Vec<Region>) =
            (std::mem::take(&mut self.inputs), std::mem::take(&mut self.regions));
        // From the last stage back, since each makes only what the next one reads.
        let outputs = OutputKey::for_rasterizer(state, varyings);
        let amplifier = self.cache.geometry(state, outputs)?;
        let outputs = amplifier.as_ref().map_or(outputs, |routine| OutputKey::for_next_shader(&routine.inputs));
        let evaluation = self.cache.evaluation(state, outputs)?;
        let control = evaluation.as_ref().map_or(Ok(None), |next| self.cache.control(state, next))?;
        let patch =
            control.as_ref().map(|routine| &routine.inputs).or(evaluation.as_ref().map(|routine| &routine.inputs));
        let outputs = patch.map_or(outputs, |inputs| OutputKey::for_next_shader(&inputs.varyings));
        let routine = self.cache.vertex(state, geometry, outputs, |input| inputs.push(input))?;
        // Routines read whole words.
        for (input, word) in inputs.iter_mut().zip(&mut padding) {
            if let VertexInput::Array(InputArray { data, .. }) = input
                && data.readable_len() < 4
            {
                let padded = Span::of_mut(word);
                padded.copy_from(*data);
                *data = padded;
            }
        }
        self.uniforms.clear();
        routine.sources.gather(state, &inputs, None, &mut regions, &mut self.uniforms)?;
        let later = [
            control.as_ref().map(|routine| &routine.sources),
            evaluation.as_ref().map(|routine| &routine.sources),
            amplifier.as_ref().map(|routine| &routine.sources),
        ];
        let mut starts = [0; 3];
        for (start, sources) in starts.iter_mut().zip(later) {
            *start = self.uniforms.len();
            sources.map_or(Ok(()), |sources| sources.gather(state, &[], None, &mut regions, &mut self.uniforms))?;
        }
        let call = |start: usize| Inputs { uniforms: &self.uniforms[start..], regions: &regions, records: &[] };
        let layouts = [amplifier.as_ref().map(|it| it.layout), evaluation.as_ref().map(|it| it.layout)];
        let outcome = run(&Job {
            topology: geometry.topology,
            runs: geometry.runs,
            instances: geometry.instances,
            plan: &self.plan,
            vertex: Stage { routine: &routine, inputs: call(0) },
            control: control.as_deref().map(|routine| Stage { routine, inputs: call(starts[0]) }),
            evaluation: evaluation.as_deref().map(|routine| Stage { routine, inputs: call(starts[1]) }),
            geometry: amplifier.as_deref().map(|routine| Stage { routine, inputs: call(starts[2]) }),
            output: state.shaders.output().unwrap_or(geometry.topology),
            layout: layouts[0].or(layouts[1]).unwrap_or(routine.layout),
            view: &state.raster.view,
            planes: Job::planes_of(state.raster),
            feedback: state.feedback,
            fed_before: state.feedback.map_or(0, |feedback| feedback.vertices[0].load(Relaxed)),
            counters: state.counters.map(|counters| &**counters),
            varyings,
            raster: state.raster,
            offset: PolygonOffset::of(state),
        });
        (self.regions, self.inputs) = (recycle(regions), recycle(inputs));
        outcome
    }
}

/// The vertex stage runs at once, so it can read everything in place.
impl<'a> Resources<'a> for Vec<Region<'a>> {
    fn images(&mut self, images: &'a Arc<[Arc<Image>]>) -> Result<u32, OutOfMemory> {
        self.extend(images.iter().map(|image| Region::new(image.span())));
        Ok((self.len() - images.len()) as u32)
    }

    fn live(&mut self, parts: &'a [crate::render::LiveMemory]) -> Result<u32, OutOfMemory> {
        self.extend(parts.iter().map(|part| Region::writable(part.span())));
        Ok((self.len() - parts.len()) as u32)
    }

    fn words(&mut self, words: Span<'a>) -> Result<u32, OutOfMemory> {
        self.push(Region::new(words));
        Ok(self.len() as u32 - 1)
    }
}
