//! What all the commands that draw from the vertex array have in common.

use super::array::{Reach, upper_half};
use super::{Attribute, element};
use crate::gl::prelude::*;
use crate::glsl::Stage;
use crate::render::{Elements, Geometry, IndexType, Indices, InputArray, Instances, Topology, VertexInput};
use crate::sys::memory::{Span, Storage};
use crate::sys::room;
use bytemuck::Pod;
use std::sync::Arc;

/// A draw goes no more vertices or instances than this beyond the end of all its arrays, so that a wild count costs
/// little time. It goes that far because a shader need not read the arrays that happen to be enabled.
const MAX_OVERRUN: u32 = 1 << 20;

/// Zero for a run of indices, whose length is bounded by their memory.
fn range_end(run: &Elements) -> u32 {
    if let Elements::Range { first, count } = *run { first.saturating_add(count) } else { 0 }
}

/// Leaves out the vertices from `limit` on.
fn shorten<'a>(runs: &[Elements<'a>], limit: u32) -> Result<Vec<Elements<'a>>> {
    collect_runs(runs.iter().map(|&run| match run {
        Elements::Range { first, count } => {
            Ok(Elements::Range { first, count: count.min(limit.saturating_sub(first)) })
        }
        Elements::Indexed(_) => Ok(run),
    }))
}

/// What a draw needs to find its indices.
pub(super) struct IndexSource {
    /// Without one, they are in the program's memory.
    buffer: Option<Arc<Storage>>,
    index_type: IndexType,
    restart: Option<u32>,
}

impl IndexSource {
    pub fn has_buffer(&self) -> bool {
        self.buffer.is_some()
    }

    /// Indices that are not there are left out.
    pub fn run(&self, count: usize, at: In<u8>, base_vertex: i32) -> Elements<'_> {
        let Self { index_type, restart, .. } = *self;
        let size = index_type as usize;
        let data = match self.buffer.as_deref().map(Storage::span) {
            Some(all) => all.get(at.address(), count.min(all.len().saturating_sub(at.address()) / size) * size),
            None => at.span(count * size).ok(),
        };
        Elements::Indexed(Indices { data: data.unwrap_or(Span::of::<u8>(&[])), index_type, base_vertex, restart })
    }
}

/// An index that restarts the primitive counts as zero.
fn largest<T: Pod + Ord + Into<u32> + TryFrom<u32>>(indices: Span, restart: Option<u32>) -> Option<u32> {
    const BLOCK: usize = 32;
    let (size, restart) = (size_of::<T>(), restart.and_then(|index| T::try_from(index).ok()).unwrap_or(T::zeroed()));
    let counted = |index: T| if index == restart { T::zeroed() } else { index };
    let blocks = indices.len() / size / BLOCK;
    let block_max = |block: usize| indices.read::<[T; BLOCK]>(block * BLOCK * size).into_iter().map(counted).max();
    let in_tail = (blocks * BLOCK..indices.len() / size).map(|index| counted(indices.read(index * size)));
    (0..blocks).filter_map(block_max).chain(in_tail).max().map(Into::into)
}

/// The length that an array needs for the run.
fn vertices_read(run: &Elements) -> usize {
    match *run {
        Elements::Range { count: 0, .. } => 0,
        Elements::Range { first, count } => first as usize + count as usize,
        Elements::Indexed(Indices { data, index_type, base_vertex, restart }) => {
            let last = match index_type {
                IndexType::U8 => largest::<u8>(data, restart),
                IndexType::U16 => largest::<u16>(data, restart),
                IndexType::U32 => largest::<u32>(data, restart),
            };
            last.map_or(0, |last| (last as usize + 1).saturating_add_signed(base_vertex as isize))
        }
    }
}

pub(super) fn collect_runs<T>(runs: impl ExactSizeIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut all = Vec::new();
    room::reserve(&mut all, runs.len())?;
    for run in runs {
        all.push(run?);
    }
    Ok(all)
}

impl Context {
    /// Runs `body` while the contents of the enabled arrays' buffers are held.
    #[inline]
    fn with_sources(&mut self, body: impl FnOnce(&mut Self) -> Result) -> Result {
        self.vertex.sources.hold(&self.vertex.array);
        let outcome = body(self);
        self.vertex.sources.release();
        outcome
    }

    pub(super) fn index_source(&self, index_type: IndexType) -> IndexSource {
        let restart = match [Cap::FixedIndexRestart, Cap::PrimitiveRestart].map(|cap| self.enables.has(cap)) {
            [true, _] => Some(u32::MAX >> (32 - 8 * index_type as u32)),
            [false, on] => on.then_some(self.vertex.restart_index),
        };
        let buffer = self.vertex.array.elements.as_ref().map(|buffer| buffer.lock().contents_for_drawing());
        IndexSource { buffer, index_type, restart }
    }

    pub(super) fn check_topology(&self, topology: Topology) -> Result {
        use Topology::*;
        let providers = match topology {
            Quads | QuadStrip | Polygon => COMPAT,
            LinesAdjacency | LineStripAdjacency | TrianglesAdjacency | TriangleStripAdjacency => {
                const { Features::defining(GL_LINES_ADJACENCY) }
            }
            Patches => const { Features::defining(GL_PATCHES) },
            _ => ALL,
        };
        require(self.has(providers), invalid_enum("unknown primitive"))
    }

    /// `instances` is as in [`Geometry`].
    pub(in crate::gl) fn draw_runs(
        &mut self,
        topology: Topology,
        runs: &[Elements],
        instances: &[Instances],
    ) -> Result {
        self.check_topology(topology)?;
        if self.lists.compiler().is_some() {
            return self.compile_draw(topology, runs);
        }
        self.bound_array_name()?;
        self.validate_primitives(topology)?;
        let array = &self.vertex.array;
        let vertices = if array.has_client_arrays() { runs.iter().map(vertices_read).max().unwrap_or(0) } else { 0 };
        let reach = Reach { vertices, instances };
        let (position, has_program) = (array.position(), self.has_program_for(Stage::Vertex));
        if !has_program && !self.has(FIXED_FUNCTION) {
            return Ok(());
        }
        self.with_sources(|gl| {
            gl.with_vertex_state(|output, state, vertex| {
                let array = |attribute| {
                    let is_position = attribute == Attribute::POSITION || attribute == Attribute::generic(0);
                    vertex.array.input(if is_position { position } else { attribute }, &vertex.sources, reach)
                };
                if !has_program && array(Attribute::POSITION).is_none() {
                    return Ok(());
                }
                let limit =
                    |by_instance| vertex.array.supply(&vertex.sources, reach, by_instance).saturating_add(MAX_OVERRUN);
                let shortened = runs
                    .iter()
                    .any(|run| range_end(run) > MAX_OVERRUN)
                    .then(|| shorten(runs, limit(false)))
                    .transpose()?;
                let runs = shortened.as_deref().unwrap_or(runs);
                let fewer = |run: &Instances| Ok(Instances { count: run.count.min(limit(true)), ..*run });
                let is_wild = instances.iter().any(|run| run.count > MAX_OVERRUN);
                let limited = is_wild.then(|| collect_runs(instances.iter().map(fewer))).transpose()?;
                let instances = limited.as_deref().unwrap_or(instances);
                let inputs = |index| {
                    let attribute = Attribute::at(index);
                    let found = attribute.whole().map_or_else(|| array(attribute), |whole| upper_half(array(whole)?));
                    found.map_or_else(|| vertex.current.input(attribute), VertexInput::Array)
                };
                Ok(output.draw(state, &Geometry { topology, runs, instances, inputs: &inputs })?)
            })
        })
    }

    /// Passes on one element of each enabled array, as if by the per-vertex commands.
    pub(in crate::gl) fn send_element(&mut self, index: usize) -> Result {
        let reach = Reach { vertices: index + 1, instances: &[Instances::ONE] };
        self.with_sources(|gl| {
            let position = gl.vertex.array.position();
            let others = Attribute::each_in(gl.vertex.array.enabled & !(Attribute::POSITION.bit() | position.bit()));
            for attribute in others.chain([position]) {
                let Some(input) = gl.vertex.array.input(attribute, &gl.vertex.sources, reach) else { continue };
                let start = if input.divisor == 0 { index * input.stride as usize } else { 0 };
                let Some(bytes) = input.data.get(start, input.format.bytes()) else { continue };
                let value = element::decode(input.format, bytes);
                if let Some(upper) = upper_half(InputArray { data: bytes, ..input }) {
                    let upper = element::decode(upper.format, upper.data);
                    gl.set_current(attribute.upper_half(), upper)?;
                }
                if attribute == position { gl.emit_vertex(value) } else { gl.set_current(attribute, value) }?;
            }
            Ok(())
        })
    }
}
