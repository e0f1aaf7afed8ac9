//! Decides what becomes of each primitive: rejected, clipped, culled, outlined or filled.

use super::assemble::Primitive;
use super::clip::Clipper;
use super::{Job, Vertex};
use crate::render::pipeline::{Class, plane, vertex_word};
use crate::render::simd::{Portable, Simd, with_simd};
use crate::render::{PolygonMode, SUBPIXEL_BITS};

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
    fn triangle(&mut self, simd: impl Simd, corners: [Vertex; 3], face: Face);

    fn polygon<'a>(&mut self, corners: impl Iterator<Item = Vertex<'a>> + Clone, face: Face) {
        fan(corners).for_each(|corners| self.triangle(Portable, corners, face));
    }
}

fn fan<'a>(corners: impl Iterator<Item = Vertex<'a>> + Clone) -> impl Iterator<Item = [Vertex<'a>; 3]> {
    let hub = corners.clone().next();
    corners.clone().skip(1).zip(corners.skip(2)).filter_map(move |(second, third)| Some([hub?, second, third]))
}

/// Twice the area in subpixels, positive for a counter-clockwise triangle.
#[inline(always)]
pub fn doubled_area([a, b, c]: [Vertex; 3]) -> i64 {
    let ([ax, ay], [bx, by], [cx, cy]) = (a.position(), b.position(), c.position());
    i64::from(bx - ax) * i64::from(cy - ay) - i64::from(cx - ax) * i64::from(by - ay)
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
            for primitive in
                primitives.iter().filter(|primitive| vertex(primitive.vertices[0]).outcode() & job.view == 0)
            {
                sink.point(vertex(primitive.vertices[0]), front(primitive));
            }
        }
        Class::Line => {
            for primitive in primitives {
                let ends = [vertex(primitive.vertices[0]), vertex(primitive.vertices[1])];
                let crossed = (ends[0].outcode() | ends[1].outcode()) & job.view;
                if let Some(ends) = if crossed == 0 { Some(ends) } else { clipper.line(job, ends, crossed) } {
                    sink.line(ends, front(primitive), primitive.restarts);
                }
            }
        }
        Class::Polygon => with_simd!(|simd| route_triangles(simd, job, primitives, vertices, clipper, sink)),
    }
}

#[inline(always)]
fn route_triangles<S: Sink>(
    simd: impl Simd,
    job: &Job,
    primitives: &[Primitive],
    vertices: &[f32],
    clipper: &mut Clipper,
    sink: &mut S,
) {
    let (stride, polygon) = (job.layout.stride, &job.raster.polygon);
    let is_filled = polygon.modes == [PolygonMode::Fill; 2];
    let cutting = if is_filled && !S::CLIPS_SIDES { job.view & !plane::SIDES | plane::GUARD } else { job.view };
    let vertex = |index: u16| Vertex::at(vertices, index.into(), stride);
    for primitive in primitives {
        let corners = [vertex(primitive.vertices[0]), vertex(primitive.vertices[1]), vertex(primitive.vertices[2])];
        let [a, b, c] = [corners[0].outcode(), corners[1].outcode(), corners[2].outcode()];
        if a & b & c & job.view != 0 {
            continue;
        }
        if (a | b | c) & cutting != 0 || !is_filled {
            route_polygon(job, clipper, primitive, vertices, (a | b | c) & cutting, sink);
            continue;
        }
        let is_back = (doubled_area(corners) < 0) != polygon.front_is_clockwise;
        if !polygon.culled[usize::from(is_back)] {
            let is_offset = polygon.offset_enabled[PolygonMode::Fill as usize];
            let depth_offset = if is_offset { offset(job, corners) } else { 0.0 };
            sink.triangle(
                simd,
                corners,
                Face { is_back, depth_offset, id: primitive.id, provoking: vertex(primitive.provoking) },
            );
        }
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
    clipper.triangle(job, corners, outline(job, primitive, corners), planes);
    let (polygon, corners) = (&job.raster.polygon, clipper.corners().map(|corner| corner.0));
    let Some(largest) = fan(corners.clone()).max_by_key(|&triangle| doubled_area(triangle).abs()) else { return };
    let is_back = (doubled_area(largest) < 0) != polygon.front_is_clockwise;
    if polygon.culled[usize::from(is_back)] {
        return;
    }
    let mode = polygon.modes[usize::from(is_back)];
    let face = Face {
        is_back,
        depth_offset: if polygon.offset_enabled[mode as usize] { offset(job, largest) } else { 0.0 },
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

/// The polygon offset.
#[inline(always)]
fn offset(job: &Job, corners: [Vertex; 3]) -> f32 {
    let ([a, b, c], area) = (corners, doubled_area(corners));
    let slope = |axis: usize| {
        let [to_b, to_c] = [b, c].map(|other| (other.position()[axis] - a.position()[axis]) as f32);
        (((b.depth() - a.depth()) * to_c - (c.depth() - a.depth()) * to_b) / area as f32).abs()
    };
    let steepest = if area == 0 { 0.0 } else { slope(0).max(slope(1)) * (1 << SUBPIXEL_BITS) as f32 };
    let farthest = a.depth().max(b.depth()).max(c.depth());
    let step = job.depth_step.unwrap_or(f32::from_bits(farthest.to_bits() & 0x7f80_0000) * f32::EPSILON);
    job.raster.polygon.offset_factor * steepest + job.raster.polygon.offset_units * step
}
