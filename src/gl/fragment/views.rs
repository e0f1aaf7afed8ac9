//! The viewports, with their depth ranges and scissor boxes.

use crate::gl::prelude::*;
use crate::render::{MAX_VIEWPORT, MAX_VIEWPORTS, SUBPIXEL_BITS, View};
use bytemuck::Pod;
use std::sync::Arc;

/// Where the corner of a viewport may lie.
const BOUNDS: [f32; 2] = [-2.0 * MAX_VIEWPORT as f32, 2.0 * MAX_VIEWPORT as f32 - 1.0];

/// A value for each viewport. Most programs keep them all alike.
#[derive(Clone)]
pub enum PerView<T> {
    Alike(T),
    Each(Box<[T; MAX_VIEWPORTS]>),
}

impl<T: Default> Default for PerView<T> {
    fn default() -> Self {
        Self::Alike(T::default())
    }
}

impl<T: Copy> PerView<T> {
    #[inline]
    pub fn get(&self, index: usize) -> T {
        match self {
            Self::Alike(value) => *value,
            Self::Each(values) => values[index],
        }
    }

    fn is_alike(&self) -> bool {
        matches!(self, Self::Alike(_))
    }

    /// Sets the values from `first` on, unless one of them is an error.
    fn set(&mut self, first: u32, values: impl ExactSizeIterator<Item = Result<T>>) -> Result {
        let mut all: [T; MAX_VIEWPORTS] = std::array::from_fn(|index| self.get(index));
        let changed = all.get_mut(first as usize..first as usize + values.len()).ok_or(NO_VIEWPORT)?;
        for (slot, value) in changed.iter_mut().zip(values) {
            *slot = value?;
        }
        *self = Self::Each(Box::new(all));
        Ok(())
    }
}

#[derive(Clone)]
pub struct Viewports {
    areas: PerView<[f32; 4]>,
    pub depth_ranges: PerView<[f64; 2]>,
}

impl Default for Viewports {
    fn default() -> Self {
        Self { areas: PerView::default(), depth_ranges: PerView::Alike([0.0, 1.0]) }
    }
}

const NO_VIEWPORT: Error = invalid_value("there is no such viewport");
const NEGATIVE: Error = invalid_value("the width or height is negative");

pub(super) fn viewport_index(index: u32) -> Result<usize> {
    require((index as usize) < MAX_VIEWPORTS, NO_VIEWPORT).map(|()| index as usize)
}

/// NaN becomes the least value.
fn viewport_area([x, y, width, height]: [f32; 4]) -> Result<[f32; 4]> {
    require(!(width < 0.0 || height < 0.0), NEGATIVE)?;
    let [x, y] = [x, y].map(|corner| if corner > BOUNDS[0] { corner.min(BOUNDS[1]) } else { BOUNDS[0] });
    let [width, height] = [width, height].map(|size| if size > 0.0 { size.min(MAX_VIEWPORT as f32) } else { 0.0 });
    Ok([x, y, width, height])
}

fn depth_limits<T: Into<f64>>(range: [T; 2]) -> [f64; 2] {
    range.map(Into::into).map(|depth| if depth > 0.0 { depth.min(1.0) } else { 0.0 })
}

fn scissor_rect(rect: Rect) -> Result<Rect> {
    require(rect.width >= 0 && rect.height >= 0, NEGATIVE).map(|()| rect)
}

fn groups<T: Pod, const N: usize>(count: usize, values: In<T>) -> impl ExactSizeIterator<Item = Result<[T; N]>> {
    (0..count).map(move |index| Ok(values.advanced(N * index).array()?))
}

impl Context {
    /// A bit for each viewport that has the scissor test enabled.
    #[inline]
    pub(in crate::gl) fn scissored_views(&self) -> u16 {
        if self.enables.has(Cap::ScissorTest) { !self.fragment.unscissored } else { 0 }
    }

    pub(super) fn scissor_views(&mut self, views: u16) -> Result {
        if views == 0 {
            return self.disable(GL_SCISSOR_TEST);
        }
        self.enable(GL_SCISSOR_TEST)?;
        self.fragment.unscissored = !views;
        Ok(())
    }

    /// The box that limits drawing in the first viewport, if its scissor test is enabled.
    pub(in crate::gl) fn scissor_box(&self) -> Option<Rect> {
        (self.scissored_views() & 1 != 0).then(|| self.fragment.scissor.get(0))
    }

    /// Fits the viewports and the scissor boxes to the context's first drawable.
    pub(in crate::gl) fn size_viewport(&mut self, bounds: Rect) {
        self.fragment.viewport.areas = PerView::Alike([0.0, 0.0, bounds.width as f32, bounds.height as f32]);
        self.fragment.scissor = PerView::Alike(bounds);
    }

    #[inline]
    pub(super) fn describe_view(&self, index: usize) -> View {
        View {
            viewport: self.fragment.viewport.areas.get(index),
            depth_range: self.fragment.viewport.depth_ranges.get(index).map(|depth| depth as f32),
            scissor: (self.scissored_views() >> index & 1 != 0).then(|| self.fragment.scissor.get(index)),
        }
    }

    #[inline]
    pub(super) fn describe_views(&self) -> Option<Arc<[View; MAX_VIEWPORTS]>> {
        let super::FragmentState { viewport, scissor, unscissored, .. } = &*self.fragment;
        let are_alike = viewport.areas.is_alike() && viewport.depth_ranges.is_alike() && scissor.is_alike();
        (!are_alike || *unscissored != 0).then(|| Arc::new(std::array::from_fn(|index| self.describe_view(index))))
    }

    #[doc(alias = "glViewport")]
    pub fn viewport(&mut self, rect: Rect) -> Result {
        let area = viewport_area([rect.x, rect.y, rect.width, rect.height].map(|value| value as f32))?;
        self.fragment.viewport.areas = PerView::Alike(area);
        self.update_window_size(rect);
        Ok(())
    }

    #[doc(alias = "glViewportIndexedf{,v}")]
    pub fn viewport_indexed(&mut self, index: u32, area: [f32; 4]) -> Result {
        self.set_viewports(index, std::iter::once(Ok(area)))
    }

    #[doc(alias = "glViewportArrayv")]
    pub fn viewport_array(&mut self, first: u32, count: usize, areas: In<f32>) -> Result {
        self.set_viewports(first, groups(count, areas))
    }

    fn set_viewports(&mut self, first: u32, areas: impl ExactSizeIterator<Item = Result<[f32; 4]>>) -> Result {
        self.fragment.viewport.areas.set(first, areas.map(|area| viewport_area(area?)))?;
        self.update_window_size(self.describe_view(0).pixels());
        Ok(())
    }

    #[doc(alias("glDepthRange", "glDepthRangef"))]
    pub fn depth_range(&mut self, near: f64, far: f64) -> Result {
        self.fragment.viewport.depth_ranges = PerView::Alike(depth_limits([near, far]));
        Ok(())
    }

    #[doc(alias("glDepthRangeIndexed", "glDepthRangeIndexedfOES"))]
    pub fn depth_range_indexed(&mut self, index: u32, near: f64, far: f64) -> Result {
        self.fragment.viewport.depth_ranges.set(index, std::iter::once(Ok(depth_limits([near, far]))))
    }

    #[doc(alias = "glDepthRangeArrayv")]
    pub fn depth_range_array(&mut self, first: u32, count: usize, ranges: In<f64>) -> Result {
        self.fragment.viewport.depth_ranges.set(first, groups(count, ranges).map(|range| range.map(depth_limits)))
    }

    #[doc(alias = "glDepthRangeArrayfvOES")]
    pub fn depth_range_array_of_floats(&mut self, first: u32, count: usize, ranges: In<f32>) -> Result {
        self.fragment.viewport.depth_ranges.set(first, groups(count, ranges).map(|range| range.map(depth_limits)))
    }

    #[doc(alias = "glScissor")]
    pub fn scissor(&mut self, rect: Rect) -> Result {
        self.fragment.scissor = PerView::Alike(scissor_rect(rect)?);
        Ok(())
    }

    #[doc(alias = "glScissorIndexed{,v}")]
    pub fn scissor_indexed(&mut self, index: u32, rect: Rect) -> Result {
        self.fragment.scissor.set(index, std::iter::once(scissor_rect(rect)))
    }

    #[doc(alias = "glScissorArrayv")]
    pub fn scissor_array(&mut self, first: u32, count: usize, rects: In<i32>) -> Result {
        self.fragment.scissor.set(first, groups::<_, 4>(count, rects).map(|rect| scissor_rect(Rect::from_c(rect?)?)))
    }

    fn view_parameter(&self, name: GLenum, index: usize) -> Value {
        match name {
            GL_VIEWPORT => self.fragment.viewport.areas.get(index).into(),
            GL_DEPTH_RANGE => Value::normalized(&self.fragment.viewport.depth_ranges.get(index)),
            GL_SCISSOR_BOX => self.fragment.scissor.get(index).into(),
            _ => (self.scissored_views() >> index & 1 != 0).into(),
        }
    }

    pub(in crate::gl) fn indexed_view_state(&mut self, name: GLenum, index: u32) -> Result<Option<Value>> {
        let is_known = matches!(name, GL_VIEWPORT | GL_DEPTH_RANGE | GL_SCISSOR_BOX | GL_SCISSOR_TEST);
        (is_known && self.has_enum(GL_MAX_VIEWPORTS))
            // As on Mesa, an indexed depth range is rounded to integers like any other number.
            .then(|| Ok(self.view_parameter(name, viewport_index(index)?).unscaled()))
            .transpose()
    }
}

state_table! {
    fn view_state(gl) {
        name @ (GL_VIEWPORT | GL_DEPTH_RANGE | GL_SCISSOR_BOX) => gl.view_parameter(name, 0),
        GL_MAX_VIEWPORT_DIMS => [MAX_VIEWPORT; 2],
        GL_MAX_VIEWPORTS => MAX_VIEWPORTS,
        GL_VIEWPORT_SUBPIXEL_BITS => SUBPIXEL_BITS,
        GL_VIEWPORT_BOUNDS_RANGE => BOUNDS,
        GL_LAYER_PROVOKING_VERTEX | GL_VIEWPORT_INDEX_PROVOKING_VERTEX => {
            if gl.has(DESKTOP) { GL_PROVOKING_VERTEX } else { GL_LAST_VERTEX_CONVENTION }
        },
    }
}
