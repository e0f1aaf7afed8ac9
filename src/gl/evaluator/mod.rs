//! Evaluators: vertices and their attributes from polynomial maps.

mod grid;
mod map;

pub use map::values_read;

use super::prelude::*;
use super::vertex::Attribute;
use glam::{Vec4, Vec4Swizzles};
use grid::Grids;
use map::{KINDS, Map};

pub struct EvaluatorState {
    /// For one and for two dimensions, in the order of [`KINDS`].
    maps: [[Map; KINDS.len()]; 2],
    pub grids: Grids,
}

impl Default for EvaluatorState {
    fn default() -> Self {
        Self { maps: [(); 2].map(|()| KINDS.each_ref().map(Map::initial)), grids: Grids::default() }
    }
}

/// The normal of the surface through `point` that has these two tangents, all in homogeneous coordinates.
fn surface_normal([point, along_u, along_v]: [Vec4; 3]) -> [f32; 4] {
    // The quotient rule, without the division by w squared that normalising would undo.
    let tangent = |along: Vec4| along.xyz() * point.w - point.xyz() * along.w;
    tangent(along_u).cross(tangent(along_v)).normalize_or_zero().extend(1.0).into()
}

impl Context {
    /// The enabled map with the most components for `attribute`. `at` has a coordinate for each dimension.
    fn evaluate_attribute(&self, attribute: Attribute, at: &[f32]) -> Option<[Vec4; 3]> {
        let dimension = at.len() - 1;
        let mut maps = KINDS.iter().zip(&self.evaluator.maps[dimension]);
        let (_, map) = maps.rfind(|(kind, _)| kind.attribute == attribute && self.enables.has(kind.caps[dimension]))?;
        Some(map.evaluate(at))
    }

    fn evaluate(&mut self, at: &[f32]) -> Result {
        let Some(surface) = self.evaluate_attribute(Attribute::POSITION, at) else { return Ok(()) };
        let has_auto_normal = at.len() == 2 && self.enables.has(Cap::AutoNormal);
        let values =
            [Attribute::COLOR, Attribute::INDEX, Attribute::NORMAL, Attribute::tex_coord(0)].map(|attribute| {
                let value = if attribute == Attribute::NORMAL && has_auto_normal {
                    surface_normal(surface)
                } else {
                    self.evaluate_attribute(attribute, at)?[0].into()
                };
                Some((attribute, value, self.current(attribute)))
            });
        let mut values = values.iter().flatten();
        values.clone().try_for_each(|&(attribute, value, _)| self.set_current(attribute, value))?;
        let outcome = self.emit_vertex(surface[0].into());
        values.try_for_each(|&(attribute, _, current)| self.set_current(attribute, current)).and(outcome)
    }

    #[doc(alias = "glEvalCoord1{f,d}{,v}")]
    pub fn eval_coord_1(&mut self, at: Vector) -> Result {
        self.evaluate(&at.0[..1])
    }

    #[doc(alias = "glEvalCoord2{f,d}{,v}")]
    pub fn eval_coord_2(&mut self, at: Vector) -> Result {
        self.evaluate(&at.0[..2])
    }
}

state_table! {
    fn evaluator_state(gl) {
        GL_MAX_EVAL_ORDER => map::MAX_ORDER,
        GL_MAP1_GRID_DOMAIN => gl.evaluator.grids.curve.domain,
        GL_MAP1_GRID_SEGMENTS => gl.evaluator.grids.curve.segments,
        GL_MAP2_GRID_DOMAIN => Value::list(gl.evaluator.grids.surface.map(|axis| axis.domain).as_flattened()),
        GL_MAP2_GRID_SEGMENTS => gl.evaluator.grids.surface.map(|axis| axis.segments),
    }
}
