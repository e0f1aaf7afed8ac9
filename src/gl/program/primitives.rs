//! The stages between the vertex and the fragment stage must agree on their primitives, and with the draw.

use crate::gl::prelude::*;
use crate::glsl::{self, GeometryLayout, Stage, StageSet};
use crate::render::Topology;

#[derive(Clone, Copy, Default)]
pub struct PrimitiveStages {
    has_control: bool,
    /// What the tessellator makes, if there is an evaluation stage.
    tessellated: Option<Topology>,
    geometry: Option<GeometryLayout>,
}

impl PrimitiveStages {
    #[inline]
    pub(super) fn add(&mut self, program: &glsl::Program, supplied: StageSet) {
        self.has_control |= supplied.contains(Stage::TessControl);
        if supplied.contains(Stage::TessEvaluation) {
            self.tessellated = program.shaders.evaluation.as_ref().map(|shader| shader.tessellation().output());
        }
        if supplied.contains(Stage::Geometry) {
            self.geometry = program.geometry;
        }
    }
}

/// The primitives that a geometry shader sees in a topology. Quadrilaterals and polygons have none.
pub fn primitive_of(topology: Topology) -> Topology {
    use Topology::*;
    match topology {
        LineLoop | LineStrip => Lines,
        TriangleStrip | TriangleFan => Triangles,
        LineStripAdjacency => LinesAdjacency,
        TriangleStripAdjacency => TrianglesAdjacency,
        other => other,
    }
}

impl Context {
    /// The checks that come before drawing vertices.
    #[inline]
    pub(in crate::gl) fn validate_primitives(&mut self, topology: Topology) -> Result {
        let PrimitiveStages { has_control, tessellated, geometry } = self.validate_draw()?;
        let is_whole = has_control == tessellated.is_some() || !has_control && self.has(DESKTOP);
        require(is_whole, invalid_operation("one of the two tessellation stages is missing"))?;
        let agree = tessellated.is_some() == (topology == Topology::Patches);
        require(agree, invalid_operation("patches, and only patches, go with a tessellation evaluation shader"))?;
        let topology = tessellated.unwrap_or(topology);
        let is_taken = geometry.is_none_or(|layout| layout.input == primitive_of(topology));
        require(is_taken, invalid_operation("the geometry shader takes another kind of primitive"))?;
        self.prepare_feedback(geometry.map_or(topology, |layout| layout.output))
    }
}
