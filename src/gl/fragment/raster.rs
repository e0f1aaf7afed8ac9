//! How polygons and lines are rasterised.

use super::Faces;
use crate::gl::fixed::ShadeModel;
use crate::gl::prelude::*;
use crate::render::fixed::CLIP_PLANES;
use crate::render::{LineState, LineStipple, MAX_LINE_WIDTH, PolygonMode, PolygonState, RasterState, SUBPIXEL_BITS};

/// The step between the sizes of smooth points and lines that is reported; any size works.
const SIZE_GRANULARITY: f32 = 0.125;

#[derive(Clone, Default)]
pub struct ClipControl {
    origin_is_upper_left: bool,
    depth_from_zero: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Winding {
    Clockwise,
    CounterClockwise,
}

gl_enum!(Winding, "winding" { GL_CW => Clockwise, GL_CCW => CounterClockwise });
gl_enum!(PolygonMode, "polygon mode" { GL_POINT => Point, GL_LINE => Line, GL_FILL => Fill });

#[derive(Clone)]
pub struct Polygon {
    front: Winding,
    culled: Faces,
    modes: [PolygonMode; 2],
    offset_factor: f32,
    offset_units: f32,
    offset_clamp: f32,
}

impl Default for Polygon {
    fn default() -> Self {
        Self {
            front: Winding::CounterClockwise,
            culled: Faces::Back,
            modes: [PolygonMode::Fill; 2],
            offset_factor: 0.0,
            offset_units: 0.0,
            offset_clamp: 0.0,
        }
    }
}

#[derive(Clone)]
pub struct Line {
    width: f32,
    stipple: LineStipple,
}

impl Default for Line {
    fn default() -> Self {
        Self { width: 1.0, stipple: LineStipple { pattern: u16::MAX, factor: 1 } }
    }
}

impl Context {
    pub(in crate::gl) fn describe_rasterization(&self, has_vertex_program: bool) -> RasterState {
        let super::FragmentState { polygon, stipple, line, point, clip_control, .. } = &*self.fragment;
        let on = |cap| self.enables.has(cap);
        RasterState {
            view: self.describe_view(0),
            views: self.describe_views(),
            patch: self.fragment.patch,
            keeps_outer_points: self.has(ES20),
            polygon: PolygonState {
                front_is_clockwise: (polygon.front == Winding::Clockwise) != clip_control.origin_is_upper_left,
                culled: [0, 1].map(|face| on(Cap::CullFace) && polygon.culled.range().contains(&face)),
                modes: polygon.modes,
                offset_enabled: [Cap::PolygonOffsetPoint, Cap::PolygonOffsetLine, Cap::PolygonOffsetFill].map(on),
                offset_factor: polygon.offset_factor,
                offset_units: polygon.offset_units,
                offset_clamp: polygon.offset_clamp,
                smooth: on(Cap::PolygonSmooth),
                stipple: on(Cap::PolygonStipple).then_some(stipple.0),
            },
            line: LineState {
                width: line.width.min(MAX_LINE_WIDTH),
                smooth: on(Cap::LineSmooth),
                stipple: on(Cap::LineStipple).then_some(line.stipple),
            },
            point: point.describe(*self.enables, self.features, has_vertex_program),
            clip_distances: self.enables.eight_from(Cap::ClipPlane0),
            two_sided_color: if has_vertex_program {
                on(Cap::VertexProgramTwoSide)
            } else {
                on(Cap::Lighting) && self.fixed.lighting.is_two_sided
            },
            first_vertex_provokes: self.fixed.lighting.first_vertex_provokes,
            discard: on(Cap::RasterizerDiscard),
            flat_shading: self.fixed.lighting.shade_model == ShadeModel::Flat,
            multisample: on(Cap::Multisample),
            flip_y: clip_control.origin_is_upper_left,
            depth_from_zero: clip_control.depth_from_zero,
            depth_clamp: on(Cap::DepthClamp),
        }
    }

    #[doc(alias = "glClipControl")]
    pub fn clip_control(&mut self, origin: GLenum, depth: GLenum) -> Result {
        require(matches!(origin, GL_LOWER_LEFT | GL_UPPER_LEFT), invalid_enum("unknown origin"))?;
        require(matches!(depth, GL_NEGATIVE_ONE_TO_ONE | GL_ZERO_TO_ONE), invalid_enum("unknown depth mode"))?;
        self.fragment.clip_control =
            ClipControl { origin_is_upper_left: origin == GL_UPPER_LEFT, depth_from_zero: depth == GL_ZERO_TO_ONE };
        Ok(())
    }

    #[doc(alias = "glFrontFace")]
    pub fn front_face(&mut self, winding: Winding) -> Result {
        self.fragment.polygon.front = winding;
        Ok(())
    }

    #[doc(alias = "glCullFace")]
    pub fn cull_face(&mut self, faces: Faces) -> Result {
        self.fragment.polygon.culled = faces;
        Ok(())
    }

    #[doc(alias = "glPolygonMode")]
    pub fn polygon_mode(&mut self, faces: Faces, mode: PolygonMode) -> Result {
        require(faces == Faces::Both || self.has(COMPAT), invalid_enum("both faces have one mode in this API"))?;
        self.fragment.polygon.modes[faces.range()].fill(mode);
        Ok(())
    }

    #[doc(alias = "glPolygonOffset")]
    pub fn polygon_offset(&mut self, factor: f32, units: f32) -> Result {
        self.polygon_offset_clamp(factor, units, 0.0)
    }

    #[doc(alias = "glPolygonOffsetClamp")]
    pub fn polygon_offset_clamp(&mut self, factor: f32, units: f32, clamp: f32) -> Result {
        let polygon = &mut self.fragment.polygon;
        (polygon.offset_factor, polygon.offset_units, polygon.offset_clamp) = (factor, units, clamp);
        Ok(())
    }

    #[doc(alias = "glLineWidth")]
    pub fn line_width(&mut self, width: f32) -> Result {
        require(width > 0.0, invalid_value("the width is not positive"))?;
        let is_deprecated = width > 1.0 && self.description.options.forward_compatible;
        require(!is_deprecated, invalid_value("a forward-compatible context has no wide lines"))?;
        self.fragment.line.width = width;
        Ok(())
    }

    #[doc(alias = "glLineStipple")]
    pub fn line_stipple(&mut self, factor: i32, pattern: u16) -> Result {
        self.fragment.line.stipple = LineStipple { pattern, factor: factor.clamp(1, 256) as u16 };
        Ok(())
    }
}

state_table! {
    fn raster_state(gl) {
        GL_CLIP_ORIGIN => GL_LOWER_LEFT + u32::from(gl.fragment.clip_control.origin_is_upper_left),
        GL_CLIP_DEPTH_MODE => GL_NEGATIVE_ONE_TO_ONE + u32::from(gl.fragment.clip_control.depth_from_zero),
        GL_MAX_CULL_DISTANCES | GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES => CLIP_PLANES,
        GL_SUBPIXEL_BITS => SUBPIXEL_BITS,
        GL_FRONT_FACE => gl.fragment.polygon.front,
        GL_CULL_FACE_MODE => gl.fragment.polygon.culled,
        GL_POLYGON_MODE => gl.fragment.polygon.modes.map(PolygonMode::to_gl),
        GL_POLYGON_OFFSET_FACTOR => gl.fragment.polygon.offset_factor,
        GL_POLYGON_OFFSET_UNITS => gl.fragment.polygon.offset_units,
        GL_POLYGON_OFFSET_CLAMP => gl.fragment.polygon.offset_clamp,
        GL_MULTISAMPLE_LINE_WIDTH_RANGE => [1.0, MAX_LINE_WIDTH],
        GL_MULTISAMPLE_LINE_WIDTH_GRANULARITY => SIZE_GRANULARITY,
        GL_LINE_WIDTH => gl.fragment.line.width,
        GL_LINE_STIPPLE_PATTERN => gl.fragment.line.stipple.pattern,
        GL_LINE_STIPPLE_REPEAT => gl.fragment.line.stipple.factor,
        GL_ALIASED_LINE_WIDTH_RANGE => [1.0, MAX_LINE_WIDTH],
        GL_SMOOTH_LINE_WIDTH_RANGE => [1.0, MAX_LINE_WIDTH],
        GL_SMOOTH_LINE_WIDTH_GRANULARITY | GL_SMOOTH_POINT_SIZE_GRANULARITY => SIZE_GRANULARITY,
    }
}
