//! Decides what becomes of each primitive: rejected, clipped, culled, outlined or filled.

use super::assemble::Primitive;
use super::clip::Clipper;
use super::{Job, Vertex};
use crate::render::pipeline::{Class, doubled_area, plane, vertex_word};
use crate::render::{PolygonMode, View};
use crate::sys::bits::each_bit;

/// What the pieces of a primitive have in common.
#[derive(Clone, Copy)]
pub struct Face<'a> {
    pub provoking: Vertex<'a>,
    pub id: u32,
    pub is_back: bool,
    pub depth_offset: f32,
}

/// The vertices of a batch.
pub struct Shared<'a> {
    pub words: &'a [f32],
    pub stride: usize,
    /// Where the sink has copied them to, once it has.
    pub kept: Option<u32>,
}

impl<'a> Shared<'a> {
    #[inline(always)]
    pub fn at(&self, index: u16) -> Vertex<'a> {
        Vertex::at(self.words, index.into(), self.stride)
    }
}

pub type Each<'a, S> = dyn FnMut(&mut S, &mut Shared, &Primitive) + 'a;

pub trait Sink {
    /// Whether polygons must be cut at the sides of the view. Otherwise the sink keeps them to the viewport.
    const CLIPS_SIDES: bool;

    fn point(&mut self, vertex: Vertex, face: Face);
    fn line(&mut self, ends: [Vertex; 2], face: Face, restarts: bool);
    fn triangle(&mut self, corners: [Vertex; 3], face: Face);

    /// What follows is drawn in `view`, or in the draw's own again.
    fn select_view(&mut self, _view: Option<&View>) {}

    /// As `line`, between two of the batch's vertices. The third index is that of the provoking one.
    fn whole_line(&mut self, vertices: &mut Shared, [from, to, _]: [u16; 3], face: Face, restarts: bool) {
        self.line([vertices.at(from), vertices.at(to)], face, restarts);
    }

    /// Passes points or filled triangles to `each`, apart from any that the sink has a faster way for.
    fn sift(&mut self, _: &Job, primitives: &[Primitive], vertices: &mut Shared, each: &mut Each<Self>) {
        primitives.iter().for_each(|primitive| each(self, vertices, primitive));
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
    let (stride, shared) = (job.layout.stride, &mut Shared { words: vertices, stride: job.layout.stride, kept: None });
    let vertex = |index: u16| Vertex::at(vertices, index.into(), stride);
    let front = |primitive: &Primitive| Face {
        id: primitive.id,
        provoking: vertex(primitive.provoking),
        is_back: false,
        depth_offset: 0.0,
    };
    match job.output.class() {
        Class::Point => sink.sift(job, primitives, shared, &mut |sink, _, primitive| {
            if vertex(primitive.vertices[0]).outcode() & point_planes(job) == 0 {
                sink.point(vertex(primitive.vertices[0]), front(primitive));
            }
        }),
        Class::Line => {
            for primitive @ &Primitive { vertices: [a, b, _], provoking, restarts, .. } in primitives {
                let ends = [vertex(a), vertex(b)];
                let [from, to] = [ends[0].outcode() & job.planes, ends[1].outcode() & job.planes];
                if from & to != 0 {
                    continue;
                }
                let crossed = (from | to) & !plane::CULLS;
                if crossed == 0 {
                    sink.whole_line(shared, [a, b, provoking], front(primitive), restarts);
                } else if let Some(ends) = clipper.line(job, ends, crossed) {
                    sink.line(ends, front(primitive), restarts);
                }
            }
        }
        Class::Polygon if is_filled(job) => sink.sift(job, primitives, shared, &mut |sink, shared, primitive| {
            route_triangle(job, primitive, shared, clipper, sink)
        }),
        Class::Polygon => primitives.iter().for_each(|primitive| route_triangle(job, primitive, shared, clipper, sink)),
    }
}

/// The planes that a visible point is inside.
#[inline(always)]
pub fn point_planes(job: &Job) -> u32 {
    if job.raster.keeps_outer_points { job.planes & !plane::SIDES | plane::GUARD } else { job.planes }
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
fn route_triangle<S: Sink>(job: &Job, primitive: &Primitive, shared: &mut Shared, clipper: &mut Clipper, sink: &mut S) {
    let vertices = shared.words;
    let (polygon, vertex) = (&job.raster.polygon, |index: u16| Vertex::at(vertices, index.into(), job.layout.stride));
    let corners = [vertex(primitive.vertices[0]), vertex(primitive.vertices[1]), vertex(primitive.vertices[2])];
    let [a, b, c] = [corners[0].outcode(), corners[1].outcode(), corners[2].outcode()];
    let crossed = (a | b | c) & cutting_planes::<S>(job);
    if a & b & c & job.planes != 0 {
        return;
    } else if crossed != 0 {
        return route_polygon(job, clipper, primitive, vertices, crossed, sink);
    }
    let is_back = (doubled_area(positions(corners)) < 0) != polygon.front_is_clockwise;
    if polygon.culled[usize::from(is_back)] {
        return;
    }
    let (mode, mut restarts) = (polygon.modes[usize::from(is_back)], primitive.restarts);
    let depth_offset = depth_offset(job, mode, corners);
    let face = Face { is_back, depth_offset, id: primitive.id, provoking: vertex(primitive.provoking) };
    match mode {
        PolygonMode::Fill if is_filled(job) => sink.triangle(corners, face),
        // No `sift` has seen it, so it may yet need smoothing.
        PolygonMode::Fill => sink.polygon(corners.into_iter(), face),
        PolygonMode::Line => {
            for edge in each_bit(outline(job, primitive, corners)) {
                let indices = [primitive.vertices[edge], primitive.vertices[(edge + 1) % 3], primitive.provoking];
                sink.whole_line(shared, indices, face, std::mem::take(&mut restarts));
            }
        }
        PolygonMode::Point => each_bit(outline(job, primitive, corners)).for_each(|at| sink.point(corners[at], face)),
    }
}

#[inline(always)]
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
