//! Turns lines into shapes and records.

use super::Vertex;
use super::route::Face;
use super::setup::{HALF, ONE, Planes, Setup, first_centre, to_pixels};
use crate::render::SUBPIXEL_BITS;
use crate::render::pipeline::Class;
use crate::render::tiles::{Bounds, Edge};

impl Setup<'_> {
    /// One column of pixels for each step along the longer axis, with its ends chosen by the diamond-exit rule.
    pub(super) fn aliased_line(&mut self, ends: [Vertex; 2], face: Face, reach: i32) {
        let [from, to] = ends.map(Vertex::position);
        let major = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
        let (minor, run) = (1 - major, to[major] - from[major]);
        // The boundary between the columns that are behind a point and those that are not.
        let boundary = |point: [i32; 2]| {
            let in_diamond = point.iter().map(|coord| ((coord & (ONE - 1)) - HALF).abs()).sum::<i32>() < HALF;
            let backward = i32::from(run < 0);
            if in_diamond { (point[major] >> SUBPIXEL_BITS) + backward } else { first_centre(point[major] + backward) }
        };
        let (start, end, direction) = (boundary(from), boundary(to), run.signum());
        let counter = self.advance_stipple(((end - start) * direction).max(0) as f32);
        let mut bounds = Bounds::default();
        [bounds.min[major], bounds.max[major]] = if run < 0 { [end, start] } else { [start, end] };
        bounds.min[minor] = first_centre(from[minor].min(to[minor]) - reach - HALF);
        bounds.max[minor] = first_centre(from[minor].max(to[minor]) + reach + HALF);
        let bounds = bounds.intersect(self.limits);
        if bounds.is_empty() || run == 0 {
            return;
        }
        let (mut slope, mut along) = ([0; 2], [0.0; 2]);
        (slope[minor], slope[major]) = (run.abs(), (from[minor] - to[minor]) * direction);
        along[major] = to_pixels(run).recip();
        let (centre, margin) = (Edge { slope, offset: 0 }.at(from), i64::from(reach) * i64::from(run.abs()));
        let lower = Edge { slope, offset: margin - centre };
        let upper = Edge { slope: slope.map(|slope| -slope), offset: margin + centre - 1 };
        let stipple_start = counter + to_pixels((from[major] - start * ONE) * direction);
        let planes = Planes {
            origin: from.map(to_pixels),
            weights: [along, [0.0; 2]],
            stipple_start,
            length: to_pixels(run.abs()),
            width: 0.0,
        };
        let record = self.record(Class::Line, planes, [ends[0], ends[1], ends[0]], face);
        self.bins.add_shape(bounds, [lower, upper, Edge::default()], record, self.order);
    }

    /// A rectangle around the line. A smooth one is half a pixel larger, and its fragments work out their coverage.
    pub(super) fn true_line(&mut self, ends: [Vertex; 2], face: Face, width: f32, fringe: f32) {
        let [from, to] = ends.map(Vertex::position);
        let [dx, dy] = [0, 1].map(|axis| to_pixels(to[axis] - from[axis]));
        let length = (dx * dx + dy * dy).sqrt();
        if length == 0.0 {
            return;
        }
        let [ux, uy] = [dx / length, dy / length];
        let corner = |[x, y]: [i32; 2], forward: f32, left: f32| {
            let (forward, left) = (forward * fringe * ONE as f32, left * (width / 2.0 + fringe) * ONE as f32);
            [x + (forward * ux - left * uy).round() as i32, y + (forward * uy + left * ux).round() as i32]
        };
        let (weights, stipple_start) = ([[ux / length, uy / length], [-uy, ux]], self.advance_stipple(length));
        let planes = Planes { origin: from.map(to_pixels), weights, stipple_start, length, width };
        let record = self.record(Class::Line, planes, [ends[0], ends[1], ends[0]], face);
        self.quad(
            [corner(from, -1.0, -1.0), corner(to, 1.0, -1.0), corner(to, 1.0, 1.0), corner(from, -1.0, 1.0)],
            record,
        );
    }

    /// Returns the counter at the start of a line of this length.
    fn advance_stipple(&mut self, length: f32) -> f32 {
        let start = *self.stipple_counter;
        if let Some(stipple) = self.raster.line.stipple {
            *self.stipple_counter = (start + length) % (16.0 * f32::from(stipple.factor.max(1)));
        }
        start
    }
}
