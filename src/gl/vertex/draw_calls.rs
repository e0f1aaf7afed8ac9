//! The commands that draw from the vertex array.

use super::draw_runs::collect_runs;
use crate::gl::prelude::*;
use crate::render::{Elements, IndexType, Instances, Topology};

gl_enum!(IndexType, "index type" { GL_UNSIGNED_BYTE => U8, GL_UNSIGNED_SHORT => U16, GL_UNSIGNED_INT => U32 });

fn range(first: i32, count: i32) -> Result<Elements<'static>> {
    require(first >= 0 && count >= 0, invalid_value("the first vertex or the count is negative"))?;
    Ok(Elements::Range { first: first as u32, count: count as u32 })
}

impl Context {
    fn draw_instanced(&mut self, topology: Topology, run: Elements, count: usize, base: u32) -> Result {
        self.draw_runs(topology, &[run], &[Instances { count: count as u32, base }])
    }

    fn draw_each(&mut self, topology: Topology, runs: &[Elements]) -> Result {
        self.draw_runs(topology, runs, &collect_runs(runs.iter().map(|_| Ok(Instances::ONE)))?)
    }

    #[doc(alias = "glDrawArrays")]
    pub fn draw_arrays(&mut self, topology: Topology, first: i32, count: i32) -> Result {
        self.draw_runs(topology, &[range(first, count)?], &[Instances::ONE])
    }

    #[doc(alias = "glDrawArraysInstanced")]
    pub fn draw_arrays_instanced(&mut self, topology: Topology, first: i32, count: i32, instances: usize) -> Result {
        self.draw_instanced(topology, range(first, count)?, instances, 0)
    }

    #[doc(alias = "glDrawArraysInstancedBaseInstance")]
    pub fn draw_arrays_later_instances(
        &mut self,
        topology: Topology,
        first: i32,
        count: i32,
        instances: usize,
        first_instance: u32,
    ) -> Result {
        self.draw_instanced(topology, range(first, count)?, instances, first_instance)
    }

    #[doc(alias = "glMultiDrawArrays")]
    pub fn multi_draw_arrays(&mut self, topology: Topology, firsts: In<i32>, counts: In<i32>, draws: usize) -> Result {
        let runs = firsts.iter(draws)?.zip(counts.iter(draws)?).map(|(first, count)| range(first, count));
        self.draw_each(topology, &collect_runs(runs)?)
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
        self.draw_runs(topology, &[self.index_source(of).run(count, at, base)], &[Instances::ONE])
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
        self.draw_instanced(topology, self.index_source(of).run(count, at, base), instances, 0)
    }

    #[doc(alias = "glDrawElementsInstancedBaseInstance")]
    pub fn draw_later_instances(
        &mut self,
        topology: Topology,
        count: usize,
        of: IndexType,
        at: In<u8>,
        instances: usize,
        first_instance: u32,
    ) -> Result {
        self.draw_instanced(topology, self.index_source(of).run(count, at, 0), instances, first_instance)
    }

    #[doc(alias = "glDrawElementsInstancedBaseVertexBaseInstance")]
    #[allow(clippy::too_many_arguments, reason = "they are the command's")]
    pub fn draw_later_instances_from(
        &mut self,
        topology: Topology,
        count: usize,
        of: IndexType,
        at: In<u8>,
        instances: usize,
        base: i32,
        first_instance: u32,
    ) -> Result {
        self.draw_instanced(topology, self.index_source(of).run(count, at, base), instances, first_instance)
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
        let source = self.index_source(of);
        let run =
            |draw| Ok(source.run(usize::from_c(counts.get(draw)?)?, starts.get(draw)?, bases.get(draw).unwrap_or(0)));
        self.draw_each(topology, &collect_runs((0..draws).map(run))?)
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
}
