//! The commands that draw from the vertex array.

use super::array::Reach;
use super::{Attribute, element};
use crate::gl::buffer::BufferTarget;
use crate::gl::prelude::*;
use crate::glsl::Stage;
use crate::render::{Elements, Geometry, IndexType, Indices, Topology, VertexInput};
use crate::sys::memory::{Span, Storage};
use crate::sys::room;
use bytemuck::Pod;
use std::sync::Arc;

gl_enum!(IndexType, "index type" { GL_UNSIGNED_BYTE => U8, GL_UNSIGNED_SHORT => U16, GL_UNSIGNED_INT => U32 });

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

fn range(first: i32, count: i32) -> Result<Elements<'static>> {
    require(first >= 0 && count >= 0, invalid_value("the first vertex or the count is negative"))?;
    Ok(Elements::Range { first: first as u32, count: count as u32 })
}

/// What a draw needs to find its indices.
struct IndexSource {
    /// Without one, they are in the program's memory.
    buffer: Option<Arc<Storage>>,
    index_type: IndexType,
    restart: Option<u32>,
}

impl IndexSource {
    /// Indices that are not there are left out.
    fn run(&self, count: usize, at: In<u8>, base_vertex: i32) -> Elements<'_> {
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

fn collect_runs<'a>(runs: impl ExactSizeIterator<Item = Result<Elements<'a>>>) -> Result<Vec<Elements<'a>>> {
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
        let outcome = self.vertex.sources.hold(&self.vertex.array).and_then(|()| body(self));
        self.vertex.sources.release();
        outcome
    }

    fn index_source(&self, index_type: IndexType) -> Result<IndexSource> {
        let restart = match [Cap::FixedIndexRestart, Cap::PrimitiveRestart].map(|cap| self.enables.has(cap)) {
            [true, _] => Some(u32::MAX >> (32 - 8 * index_type as u32)),
            [false, on] => on.then_some(self.vertex.restart_index),
        };
        Ok(IndexSource { buffer: self.buffer_contents(BufferTarget::ElementArray)?, index_type, restart })
    }

    fn check_topology(&self, topology: Topology) -> Result {
        use Topology::*;
        let providers = match topology {
            Quads | QuadStrip | Polygon => COMPAT,
            LinesAdjacency | LineStripAdjacency | TrianglesAdjacency | TriangleStripAdjacency => DESKTOP,
            _ => ALL,
        };
        require(self.has(providers), invalid_enum("unknown primitive"))
    }

    fn instance_count(&self, instances: usize) -> Result<u32> {
        require(!self.lists.is_in_use(), invalid_operation("a display list cannot hold an instanced draw"))?;
        Ok(instances as u32)
    }

    pub(in crate::gl) fn draw_runs(&mut self, topology: Topology, runs: &[Elements], instances: u32) -> Result {
        self.check_topology(topology)?;
        if self.lists.compiler().is_some() {
            return self.compile_draw(topology, runs);
        }
        self.bound_array_name()?;
        self.validate_primitives(topology)?;
        self.check_feedback_room(runs, instances)?;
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
                let instances = if instances > MAX_OVERRUN { instances.min(limit(true)) } else { instances };
                let inputs = |index| {
                    let attribute = Attribute::at(index);
                    array(attribute).map_or_else(|| vertex.current.input(attribute), VertexInput::Array)
                };
                Ok(output.draw(state, &Geometry { topology, runs, instances, inputs: &inputs })?)
            })
        })
    }

    #[doc(alias = "glDrawArrays")]
    pub fn draw_arrays(&mut self, topology: Topology, first: i32, count: i32) -> Result {
        self.draw_runs(topology, &[range(first, count)?], 1)
    }

    #[doc(alias = "glDrawArraysInstanced")]
    pub fn draw_arrays_instanced(&mut self, topology: Topology, first: i32, count: i32, instances: usize) -> Result {
        self.draw_runs(topology, &[range(first, count)?], self.instance_count(instances)?)
    }

    #[doc(alias = "glMultiDrawArrays")]
    pub fn multi_draw_arrays(&mut self, topology: Topology, firsts: In<i32>, counts: In<i32>, draws: usize) -> Result {
        let runs = firsts.iter(draws)?.zip(counts.iter(draws)?).map(|(first, count)| range(first, count));
        self.draw_runs(topology, &collect_runs(runs)?, 1)
    }

    #[doc(alias = "glDrawElements")]
    pub fn draw_elements(&mut self, topology: Topology, count: usize, of: IndexType, at: In<u8>) -> Result {
        self.draw_elements_from(topology, count, of, at, 0)
    }

    #[doc(alias = "glDrawElementsBaseVertex")]
    pub fn draw_elements_from(
        &mut self,
        topology: Topology,
        count: usize,
        of: IndexType,
        at: In<u8>,
        base: i32,
    ) -> Result {
        self.draw_runs(topology, &[self.index_source(of)?.run(count, at, base)], 1)
    }

    #[doc(alias = "glDrawElementsInstanced")]
    pub fn draw_instances(
        &mut self,
        topology: Topology,
        count: usize,
        of: IndexType,
        at: In<u8>,
        instances: usize,
    ) -> Result {
        self.draw_instances_from(topology, count, of, at, instances, 0)
    }

    #[doc(alias = "glDrawElementsInstancedBaseVertex")]
    pub fn draw_instances_from(
        &mut self,
        topology: Topology,
        count: usize,
        of: IndexType,
        at: In<u8>,
        instances: usize,
        base: i32,
    ) -> Result {
        self.draw_runs(topology, &[self.index_source(of)?.run(count, at, base)], self.instance_count(instances)?)
    }

    #[doc(alias = "glDrawRangeElements")]
    pub fn draw_range(
        &mut self,
        topology: Topology,
        range: [u32; 2],
        count: usize,
        of: IndexType,
        at: In<u8>,
    ) -> Result {
        self.draw_range_from(topology, range, count, of, at, 0)
    }

    /// The range is only checked: programs get it wrong, and the indices tell the truth.
    #[doc(alias = "glDrawRangeElementsBaseVertex")]
    pub fn draw_range_from(
        &mut self,
        topology: Topology,
        range: [u32; 2],
        count: usize,
        of: IndexType,
        at: In<u8>,
        base: i32,
    ) -> Result {
        require(range.is_sorted(), invalid_value("the range ends before it starts"))?;
        self.draw_elements_from(topology, count, of, at, base)
    }

    #[doc(alias = "glMultiDrawElements")]
    pub fn multi_draw_elements(
        &mut self,
        topology: Topology,
        counts: In<i32>,
        of: IndexType,
        starts: In<In<u8>>,
        draws: usize,
    ) -> Result {
        self.multi_draw_elements_from(topology, counts, of, starts, draws, In::NULL)
    }

    #[doc(alias = "glMultiDrawElementsBaseVertex")]
    pub fn multi_draw_elements_from(
        &mut self,
        topology: Topology,
        counts: In<i32>,
        of: IndexType,
        starts: In<In<u8>>,
        draws: usize,
        bases: In<i32>,
    ) -> Result {
        let source = self.index_source(of)?;
        let run =
            |draw| Ok(source.run(usize::from_c(counts.get(draw)?)?, starts.get(draw)?, bases.get(draw).unwrap_or(0)));
        self.draw_runs(topology, &collect_runs((0..draws).map(run))?, 1)
    }

    #[doc(alias("glPrimitiveRestartIndex", "glPrimitiveRestartIndexNV"))]
    pub fn primitive_restart_index(&mut self, index: u32) -> Result {
        self.vertex.restart_index = index;
        Ok(())
    }

    #[doc(alias = "glArrayElement")]
    pub fn array_element(&mut self, index: i32) -> Result {
        let restarts = self.enables.has(Cap::PrimitiveRestart) && index as u32 == self.vertex.restart_index;
        if restarts { self.primitive_restart() } else { self.send_element(usize::from_c(index)?) }
    }

    /// Passes on one element of each enabled array, as if by the per-vertex commands.
    pub(in crate::gl) fn send_element(&mut self, index: usize) -> Result {
        let reach = Reach { vertices: index + 1, instances: 1 };
        self.with_sources(|gl| {
            let position = gl.vertex.array.position();
            let others = Attribute::each_in(gl.vertex.array.enabled & !(Attribute::POSITION.bit() | position.bit()));
            for attribute in others.chain([position]) {
                let Some(input) = gl.vertex.array.input(attribute, &gl.vertex.sources, reach) else { continue };
                let start = if input.divisor == 0 { index * input.stride as usize } else { 0 };
                let Some(bytes) = input.data.get(start, input.format.bytes()) else { continue };
                let value = element::decode(input.format, bytes);
                if attribute == position { gl.emit_vertex(value) } else { gl.set_current(attribute, value) }?;
            }
            Ok(())
        })
    }
}
