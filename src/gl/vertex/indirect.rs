//! The draw commands that take their arguments from memory.

use super::draw_runs::collect_runs;
use crate::gl::buffer::BufferTarget;
use crate::gl::prelude::*;
use crate::render::{Elements, IndexType, Instances, Topology};

const WORD: usize = size_of::<u32>();
const MISALIGNED: Error = invalid_value("an offset or the stride is not a multiple of four");
const OUTSIDE: Error = invalid_operation("the arguments lie outside their buffer");

/// Where the arguments of the draws are.
#[derive(Clone, Copy)]
struct Commands {
    at: In<u8>,
    /// Zero for no gaps.
    stride: usize,
    /// How many there must be room for, and how many of those are drawn.
    room: usize,
    drawn: usize,
}

impl Commands {
    fn all(at: In<u8>, draws: usize, stride: usize) -> Self {
        Self { at, stride, room: draws, drawn: draws }
    }
}

impl Context {
    fn read_commands<const WORDS: usize>(&self, topology: Topology, commands: Commands) -> Result<Vec<[u32; WORDS]>> {
        let Commands { at, stride, room, drawn } = commands;
        self.check_topology(topology)?;
        require((at.address() | stride).is_multiple_of(WORD), MISALIGNED)?;
        if self.has(ES) {
            let is_in_buffers = self.bound_array_name()? != 0 && !self.vertex.array.has_client_arrays();
            require(is_in_buffers, invalid_operation("an indirect draw needs a vertex array object with buffers"))?;
        }
        let stride = if stride == 0 { WORDS * WORD } else { stride };
        let bytes = room.checked_sub(1).map_or(0, |last| last * stride + WORDS * WORD);
        let buffer = self.buffer_contents(BufferTarget::DrawIndirect)?;
        let memory = match &buffer {
            Some(storage) => storage.span().get(at.address(), bytes).ok_or(OUTSIDE)?,
            None if self.has(COMPAT) && !at.is_null() => at.span(bytes)?,
            None => return Err(invalid_operation("no buffer holds the arguments")),
        };
        collect_runs((0..drawn).map(|draw| Ok(std::array::from_fn(|word| memory.read(draw * stride + word * WORD)))))
    }

    /// The commands at `at`, as many as the word at `count_at` of the parameter buffer says.
    fn counted_commands(&self, at: In<u8>, count_at: isize, room: usize, stride: usize) -> Result<Commands> {
        require((at.address() | count_at as usize | stride).is_multiple_of(WORD), MISALIGNED)?;
        let buffer = self.buffer_contents(BufferTarget::Parameter)?;
        let buffer = buffer.filter(|_| self.buffer_binding(BufferTarget::DrawIndirect).is_some());
        let buffer = buffer.ok_or(invalid_operation("no buffer holds the count, or none the arguments"))?;
        let count: u32 = buffer.span().get(count_at as usize, WORD).ok_or(OUTSIDE)?.read(0);
        Ok(Commands { at, stride, room, drawn: room.min(count as usize) })
    }

    fn draw_array_commands(&mut self, topology: Topology, commands: Commands) -> Result {
        let commands = self.read_commands::<4>(topology, commands)?;
        let runs = collect_runs(commands.iter().map(|&[count, _, first, _]| Ok(Elements::Range { first, count })))?;
        let instances = collect_runs(commands.iter().map(|&[_, count, _, base]| Ok(Instances { count, base })))?;
        self.draw_runs(topology, &runs, &instances)
    }

    fn draw_element_commands(&mut self, topology: Topology, of: IndexType, commands: Commands) -> Result {
        let (commands, source) = (self.read_commands::<5>(topology, commands)?, self.index_source(of));
        require(source.has_buffer(), invalid_operation("no buffer holds the indices"))?;
        let run = |&[count, _, first, base_vertex, _]: &[u32; 5]| {
            Ok(source.run(count as usize, In::NULL.advanced(first as usize * of as usize), base_vertex as i32))
        };
        let instances = collect_runs(commands.iter().map(|&[_, count, .., base]| Ok(Instances { count, base })))?;
        self.draw_runs(topology, &collect_runs(commands.iter().map(run))?, &instances)
    }

    #[doc(alias = "glDrawArraysIndirect")]
    pub fn draw_arrays_indirect(&mut self, topology: Topology, at: In<u8>) -> Result {
        self.draw_array_commands(topology, Commands::all(at, 1, 0))
    }

    #[doc(alias = "glMultiDrawArraysIndirect")]
    pub fn multi_draw_arrays_indirect(
        &mut self,
        topology: Topology,
        at: In<u8>,
        draws: usize,
        stride: usize,
    ) -> Result {
        self.draw_array_commands(topology, Commands::all(at, draws, stride))
    }

    #[doc(alias = "glMultiDrawArraysIndirectCount")]
    pub fn draw_arrays_counted(
        &mut self,
        topology: Topology,
        at: In<u8>,
        count_at: isize,
        most: usize,
        stride: usize,
    ) -> Result {
        self.draw_array_commands(topology, self.counted_commands(at, count_at, most, stride)?)
    }

    #[doc(alias = "glDrawElementsIndirect")]
    pub fn draw_elements_indirect(&mut self, topology: Topology, of: IndexType, at: In<u8>) -> Result {
        self.draw_element_commands(topology, of, Commands::all(at, 1, 0))
    }

    #[doc(alias = "glMultiDrawElementsIndirect")]
    pub fn multi_draw_elements_indirect(
        &mut self,
        topology: Topology,
        of: IndexType,
        at: In<u8>,
        draws: usize,
        stride: usize,
    ) -> Result {
        self.draw_element_commands(topology, of, Commands::all(at, draws, stride))
    }

    #[doc(alias = "glMultiDrawElementsIndirectCount")]
    pub fn draw_elements_counted(
        &mut self,
        topology: Topology,
        of: IndexType,
        at: In<u8>,
        count_at: isize,
        most: usize,
        stride: usize,
    ) -> Result {
        self.draw_element_commands(topology, of, self.counted_commands(at, count_at, most, stride)?)
    }
}
