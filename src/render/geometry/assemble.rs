//! Groups a draw's elements into points, lines and triangles, and lists the distinct vertices that they need.

use super::Job;
use super::plan::Strip;
use super::topology::Grouping;
use crate::render::{Elements, IndexType, Indices, Topology};
use crate::sys::cpu;
use crate::sys::memory::Span;
use std::ops::Range;

impl Indices<'_> {
    fn append_ids(&self, range: Range<u32>, ids: &mut Vec<u32>) {
        fn append<T: bytemuck::Pod + Into<u32>>(data: Span, base_vertex: i32, ids: &mut Vec<u32>) {
            ids.extend(data.items::<T>().map(|index| index.into().wrapping_add_signed(base_vertex)));
        }
        let size = self.index_type as usize;
        let data = self.data.slice(range.start as usize * size, range.len() * size);
        match self.index_type {
            IndexType::U8 => append::<u8>(data, self.base_vertex, ids),
            IndexType::U16 => append::<u16>(data, self.base_vertex, ids),
            IndexType::U32 => append::<u32>(data, self.base_vertex, ids),
        }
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
    /// The run of each vertex, if the vertex routine needs it.
    pub runs: Vec<u32>,
    /// A patch has only its id here, and its vertices in `patch_vertices`.
    pub primitives: Vec<Primitive>,
    pub patch_vertices: Vec<u16>,
    /// For each primitive of a topology with adjacency, the vertex beyond each end or edge.
    pub adjacent: Vec<[u16; 3]>,
    /// The id and the vertex of each element of the current strip.
    element_ids: Vec<u32>,
    slots: Vec<u16>,
    /// A guess, by the low bits of an id, at the vertex that has it.
    recent: Vec<u16>,
}

impl Assembly {
    pub fn assemble(&mut self, job: &Job, range: Range<u64>) {
        self.vertex_ids.clear();
        self.instance_ids.clear();
        self.primitives.clear();
        self.adjacent.clear();
        self.runs.clear();
        self.patch_vertices.clear();
        job.plan.each_piece(range, |piece, is_last| {
            self.add_strip(job, piece.strip, piece.primitives);
            if is_last {
                self.instance_ids.resize(self.vertex_ids.len(), piece.instance);
                if job.vertex.routine.reads_parameters {
                    self.runs.resize(self.vertex_ids.len(), piece.strip.run);
                }
            }
        });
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
        // Vertices of earlier instances and runs cannot be reused.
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

    fn add_strip(&mut self, job: &Job, strip: &Strip, range: Range<u32>) {
        use Topology::*;
        let (topology, elements) = (job.topology, &job.runs[strip.run as usize]);
        let (Grouping { size, step, .. }, Range { start, end }) =
            (topology.grouping(job.raster.patch.vertices), strip.elements.clone());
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
        let (slots, last) = (&self.slots[..], strip.ids.len() as u32 - 1);
        let (hub, first_provokes) = (slots[slots.len() - 1], job.raster.first_vertex_provokes);
        let make = |at: u32, vertices: [u16; 3], [first, last]: [u16; 2]| Primitive {
            vertices,
            provoking: if first_provokes { first } else { last },
            outline: 0b111,
            restarts: true,
            id: strip.ids.start + at,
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
            Patches => self.patch_vertices.extend(each.clone().flat_map(|(_, v)| v)),
            _ => {}
        }
        match topology {
            Points | Patches => out.extend(each.map(|(at, v)| make(at, [v[0]; 3], [v[0]; 2]))),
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
