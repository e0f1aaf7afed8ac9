//! Groups a draw's elements into points, lines and triangles, and lists the distinct vertices that they need.

use super::Job;
use crate::render::pipeline::Class;
use crate::render::{Elements, Geometry, IndexType, Indices, Topology};
use crate::sys::memory::{OutOfMemory, Span};
use crate::sys::{cpu, room};
use std::ops::Range;

impl Topology {
    pub(in crate::render) fn class(self) -> Class {
        match self {
            Self::Points => Class::Point,
            Self::Lines | Self::LineLoop | Self::LineStrip | Self::LinesAdjacency | Self::LineStripAdjacency => {
                Class::Line
            }
            _ => Class::Polygon,
        }
    }

    /// How many elements a primitive spans, and how far it is from one primitive to the next.
    fn size_and_step(self) -> (u32, u32) {
        match self {
            Self::Points => (1, 1),
            Self::Lines => (2, 2),
            Self::LineLoop | Self::LineStrip => (2, 1),
            Self::Triangles => (3, 3),
            Self::TriangleStrip | Self::TriangleFan | Self::Polygon => (3, 1),
            Self::Quads | Self::LinesAdjacency => (4, 4),
            Self::QuadStrip => (4, 2),
            Self::LineStripAdjacency => (4, 1),
            Self::TrianglesAdjacency => (6, 6),
            Self::TriangleStripAdjacency => (6, 2),
        }
    }

    /// The vertices of one primitive, where primitives share none and so runs can be joined or cut.
    pub fn independent_size(self) -> Option<usize> {
        let (size, step) = self.size_and_step();
        (size == step).then_some(size as usize)
    }

    fn primitives(self, elements: u32) -> u32 {
        let (size, step) = self.size_and_step();
        elements.checked_sub(size).map_or(0, |rest| rest / step + 1 + u32::from(self == Self::LineLoop))
    }

    pub(super) fn has_edge_flags(self) -> bool {
        matches!(self, Self::Triangles | Self::Quads | Self::Polygon)
    }
}

impl Indices<'_> {
    fn append_ids(&self, range: Range<u32>, ids: &mut Vec<u32>) {
        fn append<T: bytemuck::Pod + Into<u32>>(data: Span, base_vertex: i32, ids: &mut Vec<u32>) {
            let index = |at: usize| data.read::<T>(at * size_of::<T>()).into();
            ids.extend((0..data.len() / size_of::<T>()).map(|at| index(at).wrapping_add_signed(base_vertex)));
        }
        let size = self.index_type as usize;
        let data = self.data.slice(range.start as usize * size, range.len() * size);
        match self.index_type {
            IndexType::U8 => append::<u8>(data, self.base_vertex, ids),
            IndexType::U16 => append::<u16>(data, self.base_vertex, ids),
            IndexType::U32 => append::<u32>(data, self.base_vertex, ids),
        }
    }

    /// Calls `visit` with the place of each index that restarts the primitive.
    fn each_restart(&self, mut visit: impl FnMut(u32)) {
        let Some(restart) = self.restart else { return };
        (0..self.len()).filter(|&at| self.get(at) == restart).for_each(|at| visit(at as u32));
    }
}

/// Elements with no restart among them.
struct Strip {
    run: u32,
    elements: Range<u32>,
    /// Within an instance.
    first_primitive: u64,
    /// Within the run.
    first_id: u32,
}

/// Numbers all primitives of a draw, so that any range of them can be assembled by itself.
#[derive(Default)]
pub struct Plan {
    strips: Vec<Strip>,
    per_instance: u64,
}

impl Plan {
    /// Returns the number of primitives.
    pub fn make(&mut self, geometry: &Geometry) -> Result<u64, OutOfMemory> {
        self.strips.clear();
        self.per_instance = 0;
        let mut outcome = Ok(());
        for (run, elements) in geometry.runs.iter().enumerate() {
            let run_start = self.per_instance;
            let mut add = |elements: Range<u32>| {
                let count = geometry.topology.primitives(elements.len() as u32);
                outcome = outcome.and_then(|()| room::reserve(&mut self.strips, 1));
                if count > 0 && outcome.is_ok() {
                    self.strips.push(Strip {
                        run: run as u32,
                        elements,
                        first_primitive: self.per_instance,
                        first_id: (self.per_instance - run_start) as u32,
                    });
                    self.per_instance += u64::from(count);
                }
            };
            match elements {
                Elements::Range { count, .. } => add(0..*count),
                Elements::Indexed(indices) => {
                    let mut start = 0;
                    indices.each_restart(|at| add(std::mem::replace(&mut start, at + 1)..at));
                    add(start..indices.len() as u32);
                }
            }
        }
        outcome.map(|()| self.per_instance.saturating_mul(geometry.instances.into()))
    }
}

/// Its vertices are indices into the chunk's.
#[derive(Clone, Copy)]
pub struct Primitive {
    pub vertices: [u16; 3],
    pub provoking: u16,
    /// For a triangle, a bit for each edge that is on the outline of its polygon.
    pub outline: u8,
    /// Whether the line stipple starts afresh.
    pub restarts: bool,
    pub id: u32,
}

const RECENT: usize = 4096;

#[derive(Default)]
pub struct Assembly {
    pub vertex_ids: Vec<u32>,
    pub instance_ids: Vec<u32>,
    pub primitives: Vec<Primitive>,
    /// For each primitive of a topology with adjacency, the vertex beyond each end or edge.
    adjacent: Vec<[u16; 3]>,
    /// The id and the vertex of each element of the current strip.
    element_ids: Vec<u32>,
    slots: Vec<u16>,
    /// A guess, by the low bits of an id, at the vertex that has it.
    recent: Vec<u16>,
}

impl Assembly {
    pub fn assemble(&mut self, job: &Job, range: Range<u64>) {
        let (Plan { strips, per_instance }, topology) = (job.plan, job.topology);
        self.vertex_ids.clear();
        self.instance_ids.clear();
        self.primitives.clear();
        self.adjacent.clear();
        let (mut instance, offset) = ((range.start / per_instance) as u32, range.start % per_instance);
        let mut index = strips.partition_point(|strip| strip.first_primitive <= offset) - 1;
        let (mut first, mut remaining) =
            ((offset - strips[index].first_primitive) as u32, (range.end - range.start) as u32);
        while remaining > 0 {
            let count = remaining.min(topology.primitives(strips[index].elements.len() as u32) - first);
            self.add_strip(job, &strips[index], first..first + count);
            (first, remaining, index) = (0, remaining - count, index + 1);
            if index == strips.len() || remaining == 0 {
                self.instance_ids.resize(self.vertex_ids.len(), instance);
                (index, instance) = (0, instance.wrapping_add(1));
            }
        }
    }

    fn add_elements(&mut self, elements: &Elements, range: Range<u32>) {
        match elements {
            Elements::Range { first, .. } => {
                let next = self.vertex_ids.len() as u16;
                self.slots.extend(next..next + range.len() as u16);
                self.vertex_ids.extend(range.map(|at| first.wrapping_add(at)));
            }
            Elements::Indexed(indices) => {
                self.element_ids.clear();
                indices.append_ids(range, &mut self.element_ids);
                self.recent.resize(RECENT, 0);
                let ends = |(low, high): (u32, u32), &id: &u32| (low.min(id), high.max(id));
                let (low, high) = cpu::vectorized(
                    #[inline(always)]
                    || self.element_ids.iter().fold((u32::MAX, 0), ends),
                );
                match (high - low) as usize + 1 {
                    span if span <= RECENT.min(self.element_ids.len()) => self.share_close(low, span),
                    _ => self.share_scattered(),
                }
            }
        }
    }

    /// For ids that lie within `span` of `low`. No step waits for the one before, as those of a search do.
    fn share_close(&mut self, low: u32, span: usize) {
        let (slots, mut len) = (&mut self.recent[..span], self.vertex_ids.len());
        slots.fill(0);
        self.element_ids.iter().for_each(|id| slots[(id - low) as usize] = 1);
        self.vertex_ids.resize(len + span, 0);
        for (offset, slot) in slots.iter_mut().enumerate() {
            self.vertex_ids[len] = low + offset as u32;
            len += usize::from(std::mem::replace(slot, len as u16));
        }
        self.vertex_ids.truncate(len);
        self.slots.extend(self.element_ids.iter().map(|id| slots[(id - low) as usize]));
    }

    fn share_scattered(&mut self) {
        // Vertices of earlier instances cannot be reused.
        let (recent, oldest, mut len) = (&mut self.recent[..RECENT], self.instance_ids.len(), self.vertex_ids.len());
        self.vertex_ids.resize(len + self.element_ids.len(), 0);
        let vertex_ids = &mut self.vertex_ids[..];
        self.slots.extend(self.element_ids.iter().map(|&id| {
            let guess = &mut recent[id as usize % RECENT];
            vertex_ids[len] = id;
            let known = usize::from(*guess).min(len);
            let slot = if (vertex_ids[known] == id) & (known >= oldest) { known } else { len };
            (*guess, len) = (slot as u16, len + usize::from(slot == len));
            slot as u16
        }));
        self.vertex_ids.truncate(len);
    }

    /// A primitive's vertices as a geometry shader sees them.
    pub fn with_adjacent(&self, topology: Topology, index: usize) -> [u16; 6] {
        let [a, b, c] = self.primitives[index].vertices;
        match (self.adjacent.get(index), topology.class()) {
            (Some(&[before, after, _]), Class::Line) => [before, a, b, after, a, a],
            (Some(&[ab, bc, ca]), _) => [a, ab, b, bc, c, ca],
            (None, _) => [a, b, c, a, a, a],
        }
    }

    fn add_strip(&mut self, job: &Job, strip: &Strip, range: Range<u32>) {
        use Topology::*;
        let (topology, elements) = (job.topology, &job.runs[strip.run as usize]);
        let ((size, step), Range { start, end }) = (topology.size_and_step(), strip.elements.clone());
        // A strip's triangles are adjacent to the vertices of their neighbours.
        let (behind, ahead) = if topology == TriangleStripAdjacency { (2 * range.start.min(1), 1) } else { (0, 0) };
        self.slots.clear();
        self.add_elements(
            elements,
            start + range.start * step - behind..end.min(start + (range.end - 1) * step + size + ahead),
        );
        // Fans turn about the strip's first element, and loops return to it.
        match topology {
            LineLoop | TriangleFan | Polygon if range.start > 0 => self.add_elements(elements, start..start + 1),
            _ => self.slots.push(self.slots[0]),
        }
        let (slots, last) = (&self.slots[..], topology.primitives(end - start) - 1);
        let (hub, first_provokes) = (slots[slots.len() - 1], job.raster.first_vertex_provokes);
        let make = |at: u32, vertices: [u16; 3], [first, last]: [u16; 2]| Primitive {
            vertices,
            provoking: if first_provokes { first } else { last },
            outline: 0b111,
            restarts: true,
            id: strip.first_id.wrapping_add(at),
        };
        let line =
            |at: u32, [a, b]: [u16; 2]| Primitive { restarts: at == 0 || size == step, ..make(at, [a, b, b], [a, b]) };
        let in_strip =
            |at: u32, [a, b, c]: [u16; 3]| make(at, if at.is_multiple_of(2) { [a, b, c] } else { [b, a, c] }, [a, c]);
        let quad = |at: u32, [a, b, c, d]: [u16; 4], ends: [u16; 2]| {
            [
                Primitive { outline: 0b101, ..make(at, [a, b, d], ends) },
                Primitive { outline: 0b011, restarts: false, ..make(at, [b, c, d], ends) },
            ]
        };
        let (first, out) = (range.start, &mut self.primitives);
        let each = range.zip(slots[behind as usize..].windows(size as usize).step_by(step as usize));
        match topology {
            LinesAdjacency | LineStripAdjacency => self.adjacent.extend(each.clone().map(|(_, v)| [v[0], v[3], v[3]])),
            TrianglesAdjacency => self.adjacent.extend(each.clone().map(|(_, v)| [v[1], v[3], v[5]])),
            TriangleStripAdjacency => self.adjacent.extend(each.clone().map(|(at, v)| {
                let here = (behind + (at - first) * step) as usize;
                let (before, after) =
                    (if at == 0 { v[1] } else { slots[here - 2] }, if at == last { v[5] } else { slots[here + 6] });
                if at % 2 == 0 { [before, after, v[3]] } else { [before, v[3], after] }
            })),
            _ => {}
        }
        match topology {
            Points => out.extend(each.map(|(at, v)| make(at, [v[0]; 3], [v[0]; 2]))),
            Lines | LineStrip | LineLoop => out.extend(each.map(|(at, v)| line(at, [v[0], v[1]]))),
            LinesAdjacency | LineStripAdjacency => out.extend(each.map(|(at, v)| line(at, [v[1], v[2]]))),
            Triangles => out.extend(each.map(|(at, v)| make(at, [v[0], v[1], v[2]], [v[0], v[2]]))),
            TrianglesAdjacency => out.extend(each.map(|(at, v)| make(at, [v[0], v[2], v[4]], [v[0], v[4]]))),
            TriangleStrip => out.extend(each.map(|(at, v)| in_strip(at, [v[0], v[1], v[2]]))),
            TriangleStripAdjacency => out.extend(each.map(|(at, v)| in_strip(at, [v[0], v[2], v[4]]))),
            TriangleFan => out.extend(each.map(|(at, v)| make(at, [hub, v[1], v[2]], [v[1], v[2]]))),
            Polygon => out.extend(each.map(|(at, v)| Primitive {
                outline: u8::from(at == 0) | 0b010 | u8::from(at == last) << 2,
                restarts: at == 0,
                ..make(0, [hub, v[1], v[2]], [hub; 2])
            })),
            Quads => out.extend(each.flat_map(|(at, v)| quad(at, [v[0], v[1], v[2], v[3]], [v[0], v[3]]))),
            QuadStrip => out.extend(each.flat_map(|(at, v)| quad(at, [v[2], v[0], v[1], v[3]], [v[0], v[3]]))),
        }
    }
}
