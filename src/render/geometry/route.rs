//! Decides what becomes of each primitive: rejected, clipped, culled, outlined or filled.

use super::assemble::Primitive;
use super::clip::Clipper;
use super::{Job, Vertex};
use crate::render::pipeline::{Class, doubled_area, plane, vertex_word};
use crate::render::{PolygonMode, View};

/// What the pieces of a primitive have in common.
#[derive(Clone, Copy)]
pub struct Face<'a> {
    pub provoking: Vertex<'a>,
    pub id: u32,
    pub is_back: bool,
    pub depth_offset: f32,
}

pub trait Sink {
    /// Whether polygons must be cut at the sides of the view. Otherwise the sink keeps them to the viewport.
    const CLIPS_SIDES: bool;

    fn point(&mut self, vertex: Vertex, face: Face);
    fn line(&mut self, ends: [Vertex; 2], face: Face, restarts: bool);
    fn triangle(&mut self, corners: [Vertex; 3], face: Face);

    /// What follows is drawn in `view`, or in the draw's own again.
    fn select_view(&mut self, _view: Option<&View>) {}

    /// Passes filled triangles to `each`, apart from any that the sink has a faster way for.
    fn filled(
        &mut self,
        _: &Job,
        primitives: &[Primitive],
        _vertices: &[f32],
        mut each: impl FnMut(&mut Self, &Primitive),
    ) {
        primitives.iter().for_each(|primitive| each(self, primitive));
    }

    fn polygon<'a>(&mut self, corners: impl Iterator<Item = Vertex<'a>> + Clone, face: Face) {
        fan(corners).for_each(|corners| self.triangle(corners, face));
    }
}

pub fn fan<'a>(corners: impl Iterator<Item = Vertex<'a>> + Clone) -> impl Iterator<Item = [Vertex<'a>; 3]> {
    let hub = corners.clone().next();
    corners.clone().skip(1).zip(corners.skip(2)).filter_map(move |(second, third)| Some([hub?, second, third]))
}

#[inline(always)]
pub fn positions([a, b, c]: [Vertex; 3]) -> [[i32; 2]; 3] {
    [a.position(), b.position(), c.position()]
}

pub fn route<S: Sink>(job: &Job, primitives: &[Primitive], vertices: &[f32], clipper: &mut Clipper, sink: &mut S) {
    let stride = job.layout.stride;
    let vertex = |index: u16| Vertex::at(vertices, index.into(), stride);
    let front = |primitive: &Primitive| Face {
        id: primitive.id,
        provoking: vertex(primitive.provoking),
        is_back: false,
        depth_offset: 0.0,
    };
    match job.output.class() {
        Class::Point => {
            let planes =
                if job.raster.keeps_outer_points { job.planes & !plane::SIDES | plane::GUARD } else { job.planes };
            for primitive in primitives.iter().filter(|primitive| vertex(primitive.vertices[0]).outcode() & planes == 0)
            {
                sink.point(vertex(primitive.vertices[0]), front(primitive));
            }
        }
        Class::Line => {
            for primitive in primitives {
                let ends = [vertex(primitive.vertices[0]), vertex(primitive.vertices[1])];
                let [from, to] = ends.map(|end| end.outcode() & job.planes);
                if from & to & plane::CULLS != 0 {
                    continue;
                }
                let crossed = (from | to) & !plane::CULLS;
                if let Some(ends) = if crossed == 0 { Some(ends) } else { clipper.line(job, ends, crossed) } {
                    sink.line(ends, front(primitive), primitive.restarts);
                }
            }
        }
        Class::Polygon => {
            let mut each =
                |sink: &mut S, primitive: &Primitive| route_triangle(job, primitive, vertices, clipper, sink);
            match is_filled(job) {
                true => sink.filled(job, primitives, vertices, each),
                false => primitives.iter().for_each(|primitive| each(sink, primitive)),
            }
        }
    }
}

fn is_filled(job: &Job) -> bool {
    job.raster.polygon.modes == [PolygonMode::Fill; 2]
}

/// The planes at which a triangle must be clipped.
#[inline(always)]
pub fn cutting_planes<S: Sink>(job: &Job) -> u32 {
    let planes = job.planes & !plane::CULLS;
    if is_filled(job) && !S::CLIPS_SIDES { planes & !plane::SIDES | plane::GUARD } else { planes }
}

#[inline(never)]
fn route_triangle<S: Sink>(job: &Job, primitive: &Primitive, vertices: &[f32], clipper: &mut Clipper, sink: &mut S) {
    let (polygon, vertex) = (&job.raster.polygon, |index: u16| Vertex::at(vertices, index.into(), job.layout.stride));
    let corners = [vertex(primitive.vertices[0]), vertex(primitive.vertices[1]), vertex(primitive.vertices[2])];
    let [a, b, c] = [corners[0].outcode(), corners[1].outcode(), corners[2].outcode()];
    let crossed = (a | b | c) & cutting_planes::<S>(job);
    if a & b & c & job.planes != 0 {
        return;
    } else if crossed != 0 || !is_filled(job) {
        return route_polygon(job, clipper, primitive, vertices, crossed, sink);
    }
    let is_back = (doubled_area(positions(corners)) < 0) != polygon.front_is_clockwise;
    if !polygon.culled[usize::from(is_back)] {
        let depth_offset = depth_offset(job, PolygonMode::Fill, corners);
        sink.triangle(
            corners,
            Face { is_back, depth_offset, id: primitive.id, provoking: vertex(primitive.provoking) },
        );
    }
}

fn outline(job: &Job, primitive: &Primitive, corners: [Vertex; 3]) -> u8 {
    let is_hidden = |edge: &usize| job.output.has_edge_flags() && corners[*edge].0[vertex_word::EDGE_FLAG] == 0.0;
    (0..3).filter(is_hidden).fold(primitive.outline, |outline, edge| outline & !(1 << edge))
}

#[inline(never)]
fn route_polygon(
    job: &Job,
    clipper: &mut Clipper,
    primitive: &Primitive,
    vertices: &[f32],
    planes: u32,
    sink: &mut impl Sink,
) {
    let vertex = |index: u16| Vertex::at(vertices, index.into(), job.layout.stride);
    let (corners, mut restarts) = (primitive.vertices.map(vertex), primitive.restarts);
    let outline = outline(job, primitive, corners);
    clipper.polygon(job, &corners, |edge| outline >> edge & 1 == 1, planes);
    let (polygon, corners) = (&job.raster.polygon, clipper.corners().map(|corner| corner.0));
    let Some(largest) = fan(corners.clone()).max_by_key(|&triangle| doubled_area(positions(triangle)).abs()) else {
        return;
    };
    let is_back = (doubled_area(positions(largest)) < 0) != polygon.front_is_clockwise;
    if polygon.culled[usize::from(is_back)] {
        return;
    }
    let mode = polygon.modes[usize::from(is_back)];
    let face = Face {
        is_back,
        depth_offset: depth_offset(job, mode, largest),
        id: primitive.id,
        provoking: vertex(primitive.provoking),
    };
    let edges = clipper.corners().zip(corners.clone().cycle().skip(1));
    let outlined = edges.filter_map(|((from, outlined), to)| outlined.then_some([from, to]));
    match mode {
        PolygonMode::Fill => sink.polygon(corners, face),
        PolygonMode::Line => outlined.for_each(|ends| sink.line(ends, face, std::mem::take(&mut restarts))),
        PolygonMode::Point => outlined.for_each(|[from, _]| sink.point(from, face)),
    }
}

#[inline(always)]
pub fn depth_offset(job: &Job, mode: PolygonMode, corners: [Vertex; 3]) -> f32 {
    let offset = job.offset.filter(|_| job.raster.polygon.offset_enabled[mode as usize]);
    offset.map_or(0.0, |offset| offset.depth(positions(corners), corners.map(Vertex::depth)))
}
