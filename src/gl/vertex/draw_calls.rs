//! The commands that draw from the vertex array.

use super::{Attribute, BufferTarget};
use crate::gl::prelude::*;
use crate::glsl::Stage;
use crate::render::{Elements, Geometry, IndexType, Indices, Topology, VertexInput};
use crate::sys::memory::{Span, Storage};
use bytemuck::Pod;

gl_enum!(IndexType, "index type" { GL_UNSIGNED_BYTE => U8, GL_UNSIGNED_SHORT => U16, GL_UNSIGNED_INT => U32 });

fn range(first: i32, count: i32) -> Result<Elements<'static>> {
    require(first >= 0 && count >= 0, invalid_value("the first vertex or the count is negative"))?;
    Ok(Elements::Range { first: first as u32, count: count as u32 })
}

/// `count` indices in `buffer`, or else in the program's memory. Those that are not there are left out.
fn indexed(buffer: Option<&Storage>, count: usize, index_type: IndexType, at: In<u8>) -> Elements<'_> {
    let size = index_type as usize;
    let data = match buffer.map(Storage::span) {
        Some(all) => all.get(at.address(), count.min(all.len().saturating_sub(at.address()) / size) * size),
        None => at.span(count * size).ok(),
    };
    Elements::Indexed(Indices { data: data.unwrap_or(Span::of::<u8>(&[])), index_type, base_vertex: 0, restart: None })
}

fn largest<T: Pod + Ord + Into<u32>>(indices: Span) -> Option<u32> {
    const BLOCK: usize = 32;
    let size = size_of::<T>();
    let blocks = indices.len() / size / BLOCK;
    let in_blocks = (0..blocks).filter_map(|block| indices.read::<[T; BLOCK]>(block * BLOCK * size).into_iter().max());
    let in_tail = (blocks * BLOCK..indices.len() / size).map(|index| indices.read::<T>(index * size));
    in_blocks.chain(in_tail).max().map(Into::into)
}

/// The length that an array needs for the run.
fn vertices_read(run: &Elements) -> usize {
    match *run {
        Elements::Range { count: 0, .. } => 0,
        Elements::Range { first, count } => first as usize + count as usize,
        Elements::Indexed(Indices { data, index_type, .. }) => {
            let last = match index_type {
                IndexType::U8 => largest::<u8>(data),
                IndexType::U16 => largest::<u16>(data),
                IndexType::U32 => largest::<u32>(data),
            };
            last.map_or(0, |last| last as usize + 1)
        }
    }
}

fn collect_runs<'a>(runs: impl ExactSizeIterator<Item = Result<Elements<'a>>>) -> Result<Vec<Elements<'a>>> {
    let mut all = Vec::new();
    all.try_reserve_exact(runs.len()).map_err(|_| out_of_memory("there is no room for the list of draws"))?;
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

    fn draw_runs(&mut self, topology: Topology, runs: &[Elements]) -> Result {
        let is_legacy = matches!(topology, Topology::Quads | Topology::QuadStrip | Topology::Polygon);
        require(!is_legacy || self.is(Apis::COMPAT), invalid_enum("unknown primitive"))?;
        if self.lists.compiler().is_some() {
            return self.compile_draw(topology, runs);
        }
        self.validate_draw()?;
        let array = &self.vertex.array;
        let vertices = if array.has_client_arrays() { runs.iter().map(vertices_read).max().unwrap_or(0) } else { 0 };
        let (position, has_program) = (array.position(), self.has_program_for(Stage::Vertex));
        if !has_program && (!self.is(Apis::COMPAT) || !array.is_enabled(position)) {
            return Ok(());
        }
        self.with_sources(|gl| {
            gl.with_vertex_state(|output, state, vertex| {
                let array = |attribute| {
                    let is_position = attribute == Attribute::POSITION || attribute == Attribute::generic(0);
                    vertex.array.input(if is_position { position } else { attribute }, &vertex.sources, vertices)
                };
                let inputs = |index| {
                    let attribute = Attribute::at(index);
                    array(attribute).map_or_else(|| vertex.current.input(attribute), VertexInput::Array)
                };
                Ok(output.draw(state, &Geometry { topology, runs, instances: 1, inputs: &inputs })?)
            })
        })
    }

    #[doc(alias = "glDrawArrays")]
    pub fn draw_arrays(&mut self, topology: Topology, first: i32, count: i32) -> Result {
        self.draw_runs(topology, &[range(first, count)?])
    }

    #[doc(alias = "glMultiDrawArrays")]
    pub fn multi_draw_arrays(&mut self, topology: Topology, firsts: In<i32>, counts: In<i32>, draws: usize) -> Result {
        let runs = firsts.iter(draws)?.zip(counts.iter(draws)?).map(|(first, count)| range(first, count));
        self.draw_runs(topology, &collect_runs(runs)?)
    }

    #[doc(alias = "glDrawElements")]
    pub fn draw_elements(&mut self, topology: Topology, count: usize, index_type: IndexType, at: In<u8>) -> Result {
        let buffer = self.buffer_contents(BufferTarget::ElementArray)?;
        self.draw_runs(topology, &[indexed(buffer.as_deref(), count, index_type, at)])
    }

    /// The range is only checked: programs get it wrong, and the indices tell the truth.
    #[doc(alias = "glDrawRangeElements")]
    pub fn draw_range_elements(
        &mut self,
        topology: Topology,
        start: u32,
        end: u32,
        count: usize,
        index_type: IndexType,
        at: In<u8>,
    ) -> Result {
        require(start <= end, invalid_value("the range ends before it starts"))?;
        self.draw_elements(topology, count, index_type, at)
    }

    #[doc(alias = "glMultiDrawElements")]
    pub fn multi_draw_elements(
        &mut self,
        topology: Topology,
        counts: In<i32>,
        index_type: IndexType,
        starts: In<In<u8>>,
        draws: usize,
    ) -> Result {
        let buffer = self.buffer_contents(BufferTarget::ElementArray)?;
        let run = |(count, at)| Ok(indexed(buffer.as_deref(), usize::from_c(count)?, index_type, at));
        self.draw_runs(topology, &collect_runs(counts.iter(draws)?.zip(starts.iter(draws)?).map(run))?)
    }

    #[doc(alias = "glArrayElement")]
    pub fn array_element(&mut self, index: usize) -> Result {
        self.with_sources(|gl| {
            let position = gl.vertex.array.position();
            let others = Attribute::each_in(gl.vertex.array.enabled & !(Attribute::POSITION.bit() | position.bit()));
            for attribute in others.chain([position]) {
                let Some(input) = gl.vertex.array.input(attribute, &gl.vertex.sources, index + 1) else { continue };
                let Some(bytes) = input.data.get(index * input.stride as usize, input.format.bytes()) else { continue };
                let value = gl.vertex.array.layouts[attribute.index()].element.decode(bytes);
                if attribute == position { gl.emit_vertex(value) } else { gl.set_current(attribute, value) }?;
            }
            Ok(())
        })
    }
}
