//! Cuts lines and polygons at clipping planes.

use super::{Job, Vertex};
use crate::render::pipeline::{Viewport, plane, vertex_word};

/// A corner of the polygon being clipped.
#[derive(Clone, Copy)]
struct Corner {
    vertex: usize,
    /// Whether the edge to the next corner is drawn in an outline.
    outlined: bool,
}

#[derive(Default)]
pub struct Clipper {
    vertices: Vec<f32>,
    stride: usize,
    count: usize,
    corners: Vec<Corner>,
    spare: Vec<Corner>,
}

impl Clipper {
    /// What is left of a line.
    pub fn line(&mut self, job: &Job, ends: [Vertex; 2], planes: u32) -> Option<[Vertex<'_>; 2]> {
        self.load(job, &ends);
        let (viewport, mut kept) = (Viewport::new(job.raster, job.view), [0, 1]);
        for plane in each_plane(planes) {
            let distances = kept.map(|vertex| self.distance(&viewport, plane, vertex));
            let inside = distances.iter().position(|&distance| distance >= 0.0)?;
            if !(distances[0] + distances[1]).is_finite() {
                return None;
            } else if distances[1 - inside] < 0.0 {
                let ends = [inside, 1 - inside].map(|end| (kept[end], distances[end]));
                kept[1 - inside] = self.cut(job, &viewport, ends);
            }
        }
        Some(kept.map(|vertex| self.vertex(vertex)))
    }

    /// Leaves the result in [`Self::corners`].
    pub fn polygon(&mut self, job: &Job, corners: &[Vertex], is_outlined: impl Fn(usize) -> bool, planes: u32) {
        self.load(job, corners);
        self.corners.clear();
        self.corners.extend((0..corners.len()).map(|vertex| Corner { vertex, outlined: is_outlined(vertex) }));
        let viewport = Viewport::new(job.raster, job.view);
        for plane in each_plane(planes) {
            self.spare.clear();
            for index in 0..self.corners.len() {
                let (from, to) = (self.corners[index], self.corners[(index + 1) % self.corners.len()]);
                let [here, there] =
                    [from, to].map(|corner| (corner.vertex, self.distance(&viewport, plane, corner.vertex)));
                if !here.1.is_finite() {
                    return self.corners.clear();
                }
                if here.1 >= 0.0 {
                    self.spare.push(from);
                }
                // Always cutting from the inside out gives neighbouring triangles the same point.
                let added = match (here.1 >= 0.0, there.1 >= 0.0) {
                    (true, false) => Corner {
                        vertex: self.cut(job, &viewport, [here, there]),
                        outlined: 1 << plane & plane::DISTANCES != 0,
                    },
                    (false, true) => Corner { vertex: self.cut(job, &viewport, [there, here]), ..from },
                    _ => continue,
                };
                self.spare.push(added);
            }
            std::mem::swap(&mut self.corners, &mut self.spare);
        }
    }

    /// Each corner, and whether the edge after it is outlined.
    pub fn corners(&self) -> impl ExactSizeIterator<Item = (Vertex<'_>, bool)> + Clone {
        self.corners.iter().map(|corner| (self.vertex(corner.vertex), corner.outlined))
    }

    fn vertex(&self, index: usize) -> Vertex<'_> {
        Vertex::at(&self.vertices, index, self.stride)
    }

    fn load(&mut self, job: &Job, vertices: &[Vertex]) {
        (self.stride, self.count) = (job.layout.stride, vertices.len());
        self.vertices.clear();
        vertices.iter().for_each(|vertex| self.vertices.extend_from_slice(vertex.0));
    }

    fn distance(&self, viewport: &Viewport, plane: usize, vertex: usize) -> f32 {
        match plane.checked_sub(plane::FIRST_DISTANCE) {
            Some(index) => self.vertex(vertex).0[vertex_word::DISTANCES + index],
            None => viewport.distance(plane, self.vertex(vertex).clip()),
        }
    }

    /// Adds the vertex where the distance is zero, between one that is inside and one that is outside.
    fn cut(&mut self, job: &Job, viewport: &Viewport, [inside, outside]: [(usize, f32); 2]) -> usize {
        let (stride, new) = (self.stride, self.count);
        self.count += 1;
        self.vertices.resize(self.count * stride, 0.0);
        let (known, words) = self.vertices.split_at_mut(new * stride);
        let (from, to) = (&known[inside.0 * stride..][..stride], &known[outside.0 * stride..][..stride]);
        // In double precision, since the ends may be very far from the cut.
        let weight = f64::from(inside.1) / (f64::from(inside.1) - f64::from(outside.1));
        let mix = |word: usize, weight: f64| {
            (f64::from(from[word]) + (f64::from(to[word]) - f64::from(from[word])) * weight) as f32
        };
        words[..stride].copy_from_slice(from);
        let (layout, varyings) = (job.layout, job.varyings);
        (vertex_word::CLIP..layout.varyings[0]).for_each(|word| words[word] = mix(word, weight));
        let on_screen = weight * f64::from(to[vertex_word::CLIP + 3]) / f64::from(words[vertex_word::CLIP + 3]);
        for start in layout.varyings {
            for index in 0..varyings.interpolated {
                words[start + index] =
                    mix(start + index, if index < varyings.perspective { weight } else { on_screen });
            }
        }
        let projected = viewport.project(Vertex(words).clip());
        words[vertex_word::X..][..4].copy_from_slice(&projected);
        new
    }
}

/// From the top down, so that the planes near the eye come before those at the sides.
fn each_plane(bits: u32) -> impl Iterator<Item = usize> {
    (0..u32::BITS as usize - bits.leading_zeros() as usize).rev().filter(move |bit| bits >> bit & 1 == 1)
}
