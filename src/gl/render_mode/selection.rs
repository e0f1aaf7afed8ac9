//! Selection: which names were on the stack when a primitive met the view volume.

use super::{RenderMode, Results};
use crate::gl::error::{stack_overflow, stack_underflow};
use crate::gl::prelude::*;
use crate::render::{CapturedPrimitive, DrawState, Geometry, PolygonMode, Renderer};
use crate::sys::room::Fallible;

pub const MAX_NAMES: usize = 128;

#[derive(Default)]
pub struct Selection {
    pub(super) results: Results<u32>,
    pub names: Vec<u32>,
    /// The least and the greatest depth hit since the names changed.
    depths: Option<[f32; 2]>,
    records: usize,
}

impl Selection {
    pub fn hit(&mut self, depth: f32) {
        let [least, greatest] = self.depths.unwrap_or([depth; 2]);
        self.depths = Some([least.min(depth), greatest.max(depth)]);
    }

    pub fn capture(&mut self, renderer: &mut Renderer, state: &DrawState, geometry: &Geometry) -> Fallible {
        let mut raster = state.raster.clone();
        raster.polygon.modes = [PolygonMode::Fill; 2];
        let mut hit = |primitive: &CapturedPrimitive| primitive.vertices.iter().for_each(|v| self.hit(v.window[2]));
        renderer.capture(&DrawState { raster: &raster, ..*state }, geometry, &[], &mut hit)
    }

    fn write_record(&mut self) {
        let Some(depths) = self.depths.take() else { return };
        let [least, greatest] = depths.map(|depth| (f64::from(depth) * f64::from(u32::MAX)).round() as u32);
        self.results.extend(&[self.names.len() as u32, least, greatest]);
        self.results.extend(&self.names);
        self.records += 1;
    }

    /// Returns the number of hit records, unless they did not fit.
    pub fn finish(&mut self) -> Option<usize> {
        self.write_record();
        self.names.clear();
        self.results.rewind().and(Some(std::mem::take(&mut self.records)))
    }
}

impl Context {
    #[doc(alias = "glSelectBuffer")]
    pub fn select_buffer(&mut self, capacity: usize, array: Out<u32>) -> Result {
        require(self.render_mode.mode != RenderMode::Select, invalid_operation("selection is in progress"))?;
        self.render_mode.selection.results = Results::new(array, capacity)?;
        Ok(())
    }

    /// Outside selection the name commands do nothing, and have no errors.
    fn change_names(&mut self, refusal: impl FnOnce(usize) -> Result, change: impl FnOnce(&mut Vec<u32>)) -> Result {
        if self.render_mode.mode == RenderMode::Select {
            let selection = &mut self.render_mode.selection;
            refusal(selection.names.len())?;
            selection.write_record();
            change(&mut selection.names);
        }
        Ok(())
    }

    #[doc(alias = "glInitNames")]
    pub fn init_names(&mut self) -> Result {
        self.change_names(|_| Ok(()), Vec::clear)
    }

    #[doc(alias = "glPushName")]
    pub fn push_name(&mut self, name: u32) -> Result {
        let refusal = |depth| require(depth < MAX_NAMES, stack_overflow("the name stack is full"));
        self.change_names(refusal, |names| names.push(name))
    }

    #[doc(alias = "glPopName")]
    pub fn pop_name(&mut self) -> Result {
        let refusal = |depth| require(depth > 0, stack_underflow("the name stack is empty"));
        self.change_names(refusal, |names| _ = names.pop())
    }

    #[doc(alias = "glLoadName")]
    pub fn load_name(&mut self, name: u32) -> Result {
        let refusal = |depth| require(depth > 0, invalid_operation("the name stack is empty"));
        self.change_names(refusal, |names| {
            names.pop();
            names.push(name);
        })
    }
}
