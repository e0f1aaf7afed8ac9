//! Evenly spaced evaluations.

use super::map::KINDS;
use crate::gl::prelude::*;
use crate::gl::vertex::Attribute;
use crate::render::Topology;
use std::ops::RangeInclusive;

/// The most grid points that one command evaluates.
const MAX_MESH_POINTS: u64 = 1 << 24;

#[derive(Debug, Clone, Copy)]
pub struct Axis {
    pub segments: i32,
    pub domain: [f32; 2],
}

impl Default for Axis {
    fn default() -> Self {
        Self { segments: 1, domain: [0.0, 1.0] }
    }
}

impl Axis {
    fn new(segments: i32, domain: [f32; 2]) -> Result<Self> {
        require(segments > 0, invalid_value("the grid has no segments"))?;
        Ok(Self { segments, domain })
    }

    /// Exact at both ends, so that neighbouring patches meet.
    fn at(self, step: i32) -> f32 {
        let [start, end] = self.domain;
        if step == self.segments { end } else { start + step as f32 * ((end - start) / self.segments as f32) }
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Grids {
    pub curve: Axis,
    pub surface: [Axis; 2],
}

impl Context {
    #[doc(alias = "glMapGrid1{f,d}")]
    pub fn map_grid_1(&mut self, segments: i32, u1: f32, u2: f32) -> Result {
        self.evaluator.grids.curve = Axis::new(segments, [u1, u2])?;
        Ok(())
    }

    #[doc(alias = "glMapGrid2{f,d}")]
    pub fn map_grid_2(&mut self, u_segments: i32, u1: f32, u2: f32, v_segments: i32, v1: f32, v2: f32) -> Result {
        self.evaluator.grids.surface = [Axis::new(u_segments, [u1, u2])?, Axis::new(v_segments, [v1, v2])?];
        Ok(())
    }

    #[doc(alias = "glEvalPoint1")]
    pub fn eval_point_1(&mut self, i: i32) -> Result {
        self.evaluate(&[self.evaluator.grids.curve.at(i)])
    }

    #[doc(alias = "glEvalPoint2")]
    pub fn eval_point_2(&mut self, i: i32, j: i32) -> Result {
        let [u, v] = self.evaluator.grids.surface;
        self.evaluate(&[u.at(i), v.at(j)])
    }

    /// Whether a mesh over these steps, a range for each dimension, has any vertices.
    fn has_mesh_points(&self, steps: &[&RangeInclusive<i32>]) -> Result<bool> {
        let mut vertex_maps = KINDS.iter().filter(|kind| kind.attribute == Attribute::POSITION);
        let is_enabled = vertex_maps.any(|kind| self.enables.has(kind.caps[steps.len() - 1]));
        let points = steps.iter().fold(is_enabled.into(), |n: u64, steps| n.saturating_mul(steps.size_hint().0 as u64));
        require(points <= MAX_MESH_POINTS, out_of_memory("the mesh has too many points"))?;
        Ok(points > 0)
    }

    fn eval_primitive<T>(
        &mut self,
        topology: Topology,
        mut points: impl Iterator<Item = T>,
        eval: impl Fn(&mut Self, T) -> Result,
    ) -> Result {
        self.begin(topology)?;
        let outcome = points.try_for_each(|point| eval(self, point));
        self.end().and(outcome)
    }

    #[doc(alias = "glEvalMesh1")]
    pub fn eval_mesh_1(&mut self, mode: GLenum, first: i32, last: i32) -> Result {
        let topology = match mode {
            GL_POINT => Topology::Points,
            GL_LINE => Topology::LineStrip,
            _ => return Err(invalid_enum("unknown mesh mode")),
        };
        if !self.has_mesh_points(&[&(first..=last)])? {
            return Ok(());
        }
        self.eval_primitive(topology, first..=last, Self::eval_point_1)
    }

    #[doc(alias = "glEvalMesh2")]
    pub fn eval_mesh_2(&mut self, mode: GLenum, i1: i32, i2: i32, j1: i32, j2: i32) -> Result {
        require(matches!(mode, GL_POINT | GL_LINE | GL_FILL), invalid_enum("unknown mesh mode"))?;
        if !self.has_mesh_points(&[&(i1..=i2), &(j1..=j2)])? {
            return Ok(());
        }
        let eval = |gl: &mut Self, (i, j)| gl.eval_point_2(i, j);
        let row = |j| (i1..=i2).map(move |i| (i, j));
        let column = |i| (j1..=j2).map(move |j| (i, j));
        let strip = |j| row(j).flat_map(|(i, j)| [(i, j), (i, j + 1)]);
        match mode {
            GL_POINT => self.eval_primitive(Topology::Points, (j1..=j2).flat_map(row), eval),
            GL_LINE => {
                (j1..=j2).try_for_each(|j| self.eval_primitive(Topology::LineStrip, row(j), eval))?;
                (i1..=i2).try_for_each(|i| self.eval_primitive(Topology::LineStrip, column(i), eval))
            }
            _ => (j1..j2).try_for_each(|j| self.eval_primitive(Topology::QuadStrip, strip(j), eval)),
        }
    }
}
