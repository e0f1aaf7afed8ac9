//! Prepares what the chunks of a draw share: its routines, and their uniforms and memory.

use super::{Job, Plan};
use crate::ir::{Inputs, Region};
use crate::pixel::Image;
use crate::render::pipeline::{Cache, OutputKey, PolygonOffset, Resources, Varyings, plane};
use crate::render::*;
use crate::sys::memory::{OutOfMemory, Span};
use std::sync::Arc;

/// Its vectors are empty between draws, and kept for their memory.
#[derive(Default)]
pub struct FrontEnd {
    pub cache: Cache,
    plan: Plan,
    inputs: Vec<VertexInput<'static>>,
    regions: Vec<Region<'static>>,
    uniforms: Vec<u32>,
}

/// Empties a vector into one of a type with the same layout, which keeps the allocation.
fn recycle<T, U>(mut items: Vec<T>) -> Vec<U> {
    items.clear();
    items.into_iter().map(|_| unreachable!("it is empty")).collect()
}

impl FrontEnd {
    /// Numbers a draw's primitives for [`Self::with_job`], and counts them.
    pub fn plan(&mut self, geometry: &Geometry) -> Result<u64, OutOfMemory> {
        self.plan.make(geometry)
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
        let last = OutputKey::for_rasterizer(state, varyings);
        let amplifier = self.cache.geometry(state, last)?;
        let outputs = amplifier.as_ref().map_or(last, |routine| OutputKey::for_geometry_shader(&routine.inputs));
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
        let own_uniforms = self.uniforms.len();
        if let Some(amplifier) = &amplifier {
            amplifier.sources.gather(state, &[], None, &mut regions, &mut self.uniforms)?;
        }
        let call = |uniforms| Inputs { uniforms, regions: &regions, records: &[] };
        let outcome = run(&Job {
            topology: geometry.topology,
            runs: geometry.runs,
            plan: &self.plan,
            vertex: &routine,
            inputs: call(&self.uniforms),
            geometry: amplifier.as_deref().map(|routine| (routine, call(&self.uniforms[own_uniforms..]))),
            output: amplifier.as_ref().map_or(geometry.topology, |routine| routine.output),
            layout: amplifier.as_ref().map_or(routine.layout, |routine| routine.layout),
            view: plane::SIDES
                | plane::EYE
                | plane::DISTANCES
                | if state.raster.depth_clamp { 0 } else { plane::DEPTH },
            feedback: state.feedback,
            primitive_counter: state.primitive_counter,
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
