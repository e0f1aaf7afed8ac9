//! Subdivides the domain of a patch into points, lines or triangles.
//!
//! Each outer edge is subdivided by its own level alone, so patches that agree on it meet without cracks. The inside
//! is a grid or nested rings, and a band of triangles joins its rim to the outer edges.

mod spacing;
#[cfg(test)]
mod tests;

use crate::render::{Domain, Spacing, Tessellation};
use spacing::{Edge, Level, WHOLE};

/// The subdivision of the latest patch.
#[derive(Default)]
pub struct Tessellator {
    /// The u and the v of each point, as the bits of floats.
    pub coords: [Vec<u32>; 2],
    /// Triangles, or lines and points that repeat their last vertex.
    pub primitives: Vec<[u16; 3]>,
    /// What it was made for. Neighbouring patches often have the same levels.
    made_for: Option<(Tessellation, [Level; 6])>,
    /// The sides of the ring that the next one inward is joined to, and those of that one.
    rings: [[Side; 4]; 2],
}

/// The points along one side of a ring, counter-clockwise, each with how far along the side it is.
type Side = Vec<(u16, u32)>;

impl Tessellator {
    /// `levels` has the outer four, then the inner two. Returns false if they discard the patch.
    pub fn subdivide(&mut self, rules: Tessellation, levels: [f32; 6]) -> bool {
        let (outer, inner) = match rules.domain {
            Domain::Triangles => (3, 1),
            Domain::Quads => (4, 2),
            Domain::Isolines => (2, 0),
        };
        if !levels[..outer].iter().all(|&level| level > 0.0) {
            return false;
        }
        let is_used = |index: usize| index < outer || (4..4 + inner).contains(&index);
        let spacing =
            |index| if rules.domain == Domain::Isolines && index == 0 { Spacing::Equal } else { rules.spacing };
        let level = |index| if is_used(index) { Level::new(levels[index], spacing(index)) } else { Level::default() };
        let levels = std::array::from_fn(level);
        if self.made_for.replace((rules, levels)) != Some((rules, levels)) {
            self.make(rules, levels);
        }
        true
    }

    fn make(&mut self, rules: Tessellation, levels: [Level; 6]) {
        self.coords.iter_mut().for_each(Vec::clear);
        self.primitives.clear();
        let is_whole = levels.iter().all(|level| level.segments <= 1);
        let inner = |index: usize| Edge::new(levels[4 + index].above_one(rules.spacing));
        match rules.domain {
            Domain::Isolines => self.isolines(&Edge::new(levels[0]), &Edge::new(levels[1])),
            Domain::Triangles => {
                self.outline(&[levels[2], levels[0], levels[1]], |side, along| on_triangle(side, along, 0));
                if is_whole { self.primitives.push([0, 1, 2]) } else { self.fill_triangle(&inner(0)) }
            }
            Domain::Quads => {
                self.outline(&[levels[1], levels[2], levels[3], levels[0]], on_square);
                if is_whole {
                    self.primitives.extend([[0, 1, 2], [0, 2, 3]])
                } else {
                    self.fill_square(&inner(0), &inner(1))
                }
            }
        }
        if rules.point_mode {
            self.primitives.clear();
            // The order is open. As on Mesa, a triangle's corner where u is one comes after the other two.
            let (count, first) = (self.coords[0].len() as u16, u16::from(rules.domain != Domain::Isolines));
            self.primitives.extend((first..count).chain(0..first).map(|point| [point; 3]));
        } else if rules.is_clockwise && rules.domain != Domain::Isolines {
            self.primitives.iter_mut().for_each(|corners| corners.swap(0, 1));
        }
    }

    fn add_point(&mut self, point: [u32; 2]) -> u16 {
        for (coords, coord) in self.coords.iter_mut().zip(point) {
            coords.push((coord as f32 / WHOLE as f32).to_bits());
        }
        self.coords[0].len() as u16 - 1
    }

    fn isolines(&mut self, across: &Edge, along: &Edge) {
        for &v in across.points().iter().filter(|&&v| v < WHOLE) {
            for &u in along.points() {
                let point = self.add_point([u, v]);
                self.primitives.extend((u > 0).then(|| [point - 1, point, point]));
            }
        }
    }

    /// Makes a closed ring the innermost. Each side's last point is the first of the next.
    fn add_ring(&mut self, sides: &[&[u32]], place: impl Fn(usize, u32) -> [u32; 2]) {
        self.rings.swap(0, 1);
        let first = self.coords[0].len() as u16;
        for (side, points) in sides.iter().enumerate() {
            let (&end, before) = points.split_last().expect("a side has a point");
            self.rings[1][side].clear();
            for &along in before {
                let point = self.add_point(place(side, along));
                self.rings[1][side].push((point, along));
            }
            let next = if side + 1 == sides.len() { first } else { self.coords[0].len() as u16 };
            self.rings[1][side].push((next, end));
        }
        // A ring whose sides have no length is one point.
        if sides[0].len() == 1 {
            self.add_point(place(0, sides[0][0]));
        }
    }

    fn outline<const N: usize>(&mut self, levels: &[Level; N], place: impl Fn(usize, u32) -> [u32; 2]) {
        self.add_ring(&levels.map(Edge::new).each_ref().map(Edge::points), place);
    }

    /// Fills the band between the two latest rings, always stepping along the one whose next segment comes first.
    fn join_rings(&mut self, sides: usize) {
        for (outer, inner) in self.rings[0].iter().zip(&self.rings[1]).take(sides) {
            let (mut outer, mut inner) = (&outer[..], &inner[..]);
            let middle = |side: &[(u16, u32)]| side.get(1).map_or(u32::MAX, |next| side[0].1 + next.1);
            while outer.len() + inner.len() > 2 {
                if middle(outer) <= middle(inner) {
                    self.primitives.push([outer[0].0, outer[1].0, inner[0].0]);
                    outer = &outer[1..];
                } else {
                    self.primitives.push([outer[0].0, inner[1].0, inner[0].0]);
                    inner = &inner[1..];
                }
            }
        }
    }

    fn fill_triangle(&mut self, edge: &Edge) {
        let mut points = edge.points();
        while let [_, inside @ .., _] = points {
            if inside.is_empty() {
                let [a, b, c, _] = self.rings[1].each_ref().map(|side| side.first().map_or(0, |point| point.0));
                return self.primitives.push([a, b, c]);
            }
            points = inside;
            self.add_ring(&[points; 3], |side, along| on_triangle(side, along, points[0] / 3));
            self.join_rings(3);
        }
    }

    fn fill_square(&mut self, along_u: &Edge, along_v: &Edge) {
        let [us, vs] = [along_u, along_v].map(|edge| &edge.points()[1..edge.points().len() - 1]);
        let first = self.coords[0].len();
        vs.iter().for_each(|&v| us.iter().for_each(|&u| _ = self.add_point([u, v])));
        let (at, [right, top]) = (|x: usize, y: usize| (first + y * us.len() + x) as u16, [us.len() - 1, vs.len() - 1]);
        self.rings.swap(0, 1);
        self.rings[1].iter_mut().for_each(Vec::clear);
        let [lower_side, right_side, upper_side, left_side] = &mut self.rings[1];
        lower_side.extend((0..=right).map(|x| (at(x, 0), us[x])));
        right_side.extend((0..=top).map(|y| (at(right, y), vs[y])));
        upper_side.extend((0..=right).map(|x| (at(right - x, top), us[x])));
        left_side.extend((0..=top).map(|y| (at(0, top - y), vs[y])));
        self.join_rings(4);
        for y in 0..top {
            let cell = |x: usize| {
                let [a, b, c, d] = [at(x, y), at(x + 1, y), at(x + 1, y + 1), at(x, y + 1)];
                // Diagonals point toward the middle, as those in the corners of the band do.
                if (2 * x < right) == (2 * y < top) { [[a, b, c], [a, c, d]] } else { [[a, b, d], [b, c, d]] }
            };
            self.primitives.extend((0..right).flat_map(cell));
        }
    }
}

/// The point on a side of the square, counter-clockwise from the origin.
fn on_square(side: usize, along: u32) -> [u32; 2] {
    [[along, 0], [WHOLE, along], [WHOLE - along, WHOLE], [0, WHOLE - along]][side]
}

/// The point at a right angle from a side of the triangle, counter-clockwise from where u is one. The coordinate that
/// is zero along the side becomes twice `depth`.
fn on_triangle(side: usize, along: u32, depth: u32) -> [u32; 2] {
    let (behind, ahead, across) = (WHOLE - along - depth, along - depth, 2 * depth);
    [[behind, ahead], [across, behind], [ahead, across]][side]
}
