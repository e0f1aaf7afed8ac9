//! Antialiased polygons.
//!
//! A polygon is drawn as a fan whose outer edges are moved out to take in every pixel that they touch. Its inner edges
//! stay sharp, so each pixel belongs to one triangle. That triangle's record ends with the part of the polygon around
//! it, from which the fragment works out its coverage; so no seam shows inside.

use super::assemble::Primitive;
use super::clip::Clipper;
use super::route::{Face, cutting_planes, depth_offset};
use super::setup::{HALF, ONE, Planes, Setup, to_pixels};
use super::{Job, Vertex};
use crate::render::pipeline::{Class, OUTLINE_CORNERS, doubled_area};
use crate::render::tiles::{Bounds, Edge};
use crate::render::{PolygonMode, SUBPIXEL_BITS, Topology};

type Point = [i32; 2];

/// A pixel's diagonal in subpixels, rounded up.
const REACH: f32 = 1.5 * ONE as f32;

/// The corners of the polygon that was cut into `triangles`, starting with the one that they share.
fn corners_of(triangles: &[Primitive], topology: Topology) -> Vec<u16> {
    match triangles {
        [first, second] if topology != Topology::Polygon => {
            second.vertices.into_iter().chain([first.vertices[0]]).collect()
        }
        _ => triangles[0].vertices.into_iter().chain(triangles[1..].iter().map(|next| next.vertices[2])).collect(),
    }
}

fn fan_area(points: &[Point], second: usize) -> i64 {
    doubled_area([points[0], points[second], points[second + 1]])
}

/// The pixels that the points' bounding box touches, and `margin` more.
fn touched(points: &[Point], margin: i32) -> Bounds {
    let pixel = |point: &Point| Bounds {
        min: point.map(|coord| (coord >> SUBPIXEL_BITS) - margin),
        max: point.map(|coord| ((coord + ONE - 1) >> SUBPIXEL_BITS) + margin),
    };
    points.iter().map(pixel).reduce(Bounds::union).unwrap_or_default()
}

/// Takes in the centre of each pixel that has some part inside the edge.
fn outer_edge(from: Point, to: Point) -> Edge {
    let slope = Edge::between(from, to).slope;
    let margin = i64::from(HALF) * (i64::from(slope[0].abs()) + i64::from(slope[1].abs()));
    Edge { slope, offset: margin - 1 - Edge { slope, offset: 0 }.at(from) }
}

/// Two of the corners that an inner edge cuts off, which stand for all of them as far as a pixel on the edge can reach.
fn beyond([from, to]: [Point; 2], corners: &[Point]) -> [Point; 2] {
    let area = |corner: &&Point| doubled_area([from, to, **corner]).abs();
    let [dx, dy] = [0, 1].map(|axis| (to[axis] - from[axis]) as f32);
    let farthest = corners.iter().max_by_key(area).unwrap_or(&to);
    let mut far = corners.iter().filter(|corner| area(corner) as f32 >= REACH * (dx * dx + dy * dy).sqrt());
    [far.clone().next(), far.next_back()].map(|corner| *corner.unwrap_or(farthest))
}

impl Setup<'_> {
    /// The triangles must be filled.
    #[cold]
    pub(super) fn smooth_triangles(&mut self, job: &Job, primitives: &[Primitive], vertices: &[f32]) {
        let mut clipper = Clipper::default();
        for triangles in primitives.chunk_by(|_, next| !next.restarts && next.outline != 0b111) {
            if !self.try_smooth(job, triangles, vertices, &mut clipper) {
                for triangle in triangles.chunks(1) {
                    self.try_smooth(job, triangle, vertices, &mut clipper);
                }
            }
        }
    }

    /// Clips, culls and draws the polygon that `triangles` make, unless it folds over itself.
    fn try_smooth(&mut self, job: &Job, triangles: &[Primitive], vertices: &[f32], clipper: &mut Clipper) -> bool {
        let vertex = |index: u16| Vertex::at(vertices, index.into(), job.layout.stride);
        let corners: Vec<Vertex> = corners_of(triangles, job.output).into_iter().map(vertex).collect();
        let outcodes = corners.iter().map(|corner| corner.outcode());
        if outcodes.clone().fold(job.planes, |all, one| all & one) != 0 {
            return true;
        }
        clipper.polygon(job, &corners, |_| true, outcodes.fold(0, |any, one| any | one) & cutting_planes::<Self>(job));
        let corners: Vec<Vertex> = clipper.corners().map(|corner| corner.0).collect();
        let points: Vec<Point> = corners.iter().map(|corner| corner.position()).collect();
        let seconds = 1..points.len().saturating_sub(1);
        let Some(largest) = seconds.clone().max_by_key(|&second| fan_area(&points, second).abs()) else { return true };
        let sign = fan_area(&points, largest).signum();
        if triangles.len() > 1 && seconds.clone().any(|second| fan_area(&points, second) * sign < 0) {
            return false;
        }
        let is_back = (sign < 0) != job.raster.polygon.front_is_clockwise;
        if !job.raster.polygon.culled[usize::from(is_back)] {
            let depth_offset = depth_offset(job, PolygonMode::Fill, [0, largest, largest + 1].map(|at| corners[at]));
            let Primitive { id, provoking, .. } = triangles[0];
            self.smooth_polygon(corners, Face { is_back, depth_offset, id, provoking: vertex(provoking) });
        }
        true
    }

    #[cold]
    pub(super) fn smooth_polygon(&mut self, mut corners: Vec<Vertex>, face: Face) {
        let mut points: Vec<Point> = corners.iter().map(|corner| corner.position()).collect();
        let seconds = 1..points.len().saturating_sub(1);
        if seconds.clone().map(|second| fan_area(&points, second)).sum::<i64>() < 0 {
            corners[1..].reverse();
            points[1..].reverse();
        }
        let seconds: Vec<usize> = seconds.filter(|&second| fan_area(&points, second) > 0).collect();
        let limits = touched(&points, 0).intersect(self.limits);
        for (place, &second) in seconds.iter().enumerate() {
            let [a, b, c] = [0, second, second + 1].map(|at| points[at]);
            let bounds = touched(&[a, b, c], 1).intersect(limits);
            if bounds.is_empty() {
                continue;
            }
            let edges = [
                if place == 0 { outer_edge(a, b) } else { Edge::between(a, b) },
                outer_edge(b, c),
                match place {
                    _ if place + 1 < seconds.len() => Edge::between(c, a),
                    0 | 1 => outer_edge(c, a),
                    // The first triangle has claimed the pixels behind the hub.
                    _ => Edge::between(a, points[seconds[0] + 1]),
                },
            ];
            let fan = [0, second, second + 1].map(|at| corners[at]);
            let record = self.record(Class::Polygon, Planes::of_triangle([a, b, c]), fan, face);
            let [before, after] = [beyond([a, b], &points[1..second]), beyond([c, a], &points[second + 2..])];
            let outline: [Point; OUTLINE_CORNERS] = [before[0], before[1], b, c, after[0], after[1]];
            let Some(groups) = self.bins.last_groups(self.rules.record.outline) else { return };
            let from_hub = outline.map(|point| [0, 1].map(|axis| to_pixels(point[axis] - a[axis])));
            groups.as_flattened_mut().copy_from_slice(from_hub.as_flattened());
            self.bins.add_shape(bounds, edges, record, self.order);
        }
    }
}
