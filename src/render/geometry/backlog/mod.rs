//! Draws that are too small to share among the threads wait here, and are then binned many at a time on all cores.
//!
//! Each has a copy of its indices, its uniforms and the part of its arrays that it reads, so the program is free to
//! change them. Only draws whose vertex stage does nothing but read those can wait.

mod copies;

use super::{Job, Plan, Setup, Stage, Workspace, recycle};
use crate::ir::{Inputs, Region};
use crate::render::pipeline::{PolygonOffset, VertexRoutine};
use crate::render::tiles::{Order, Scene};
use crate::render::*;
use crate::sys::memory::OutOfMemory;
use crate::sys::pool::{self, PerThread};
use copies::{Copies, KeptRun};
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

// Work is counted in primitives.
const DRAW_WORK: u64 = 24;
const TASK_WORK: u64 = 512;
const WORK_PER_THREAD: u64 = 1 << 12;
const MAX_WORK: u64 = 1 << 17;
const MAX_BYTES: usize = 4 << 20;
/// Copying more than this would take much of the time that processing a draw takes.
const BYTES_PER_DRAW: usize = 4096;
const BYTES_PER_PRIMITIVE: usize = 192;

/// Its ranges are into the backlog's vectors.
pub struct WaitingDraw {
    routine: Arc<VertexRoutine>,
    topology: Topology,
    offset: Option<PolygonOffset>,
    raster: usize,
    first_uniform: usize,
    regions: Range<usize>,
    runs: Range<usize>,
    instances: Range<usize>,
}

struct Piece {
    draw: usize,
    primitives: Range<u64>,
    order: Order,
}

/// A thread's working memory. The vectors are empty between draws.
#[derive(Default)]
struct Desk {
    plan: Plan,
    runs: Vec<Elements<'static>>,
    regions: Vec<Region<'static>>,
}

#[derive(Default)]
pub struct Backlog {
    draws: Vec<WaitingDraw>,
    pieces: Vec<Piece>,
    /// The first piece of each. Pieces of one task follow each other on one thread.
    tasks: Vec<usize>,
    work: u64,
    /// That of the last task.
    task_work: u64,
    /// Each with its `DrawState::version`.
    rasters: Vec<(u64, RasterState)>,
    uniforms: Vec<u32>,
    runs: Vec<KeptRun>,
    instances: Vec<Instances>,
    copies: Copies,
    desks: PerThread<Desk>,
}

impl Backlog {
    /// A draw with more primitives is worth sharing by itself.
    pub const MAX_PRIMITIVES: u64 = 1 << 12;

    #[inline]
    pub fn len(&self) -> usize {
        self.draws.len()
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.work >= MAX_WORK.min(WORK_PER_THREAD * pool::threads() as u64) || self.copies.len() >= MAX_BYTES
    }

    /// Copies what a draw of `total` primitives reads. `None` if that is not worth it.
    pub(super) fn copy<'a>(
        &mut self,
        state: &DrawState<'a>,
        geometry: &Geometry,
        total: u64,
        routine: Arc<VertexRoutine>,
        inputs: &mut [VertexInput<'a>],
    ) -> Result<Option<WaitingDraw>, OutOfMemory> {
        let mut skipped = [0; MAX_VERTEX_INPUTS];
        let (first_uniform, first_run, first_instances) = (self.uniforms.len(), self.runs.len(), self.instances.len());
        let most_bytes =
            (BYTES_PER_DRAW + BYTES_PER_PRIMITIVE * total as usize).checked_sub(routine.sources.indexed_bytes(state));
        let Some(most_bytes) = most_bytes.filter(|_| routine.sources.reads_only_words()) else { return Ok(None) };
        if !self.copies.add_arrays(geometry, most_bytes, inputs, &mut skipped)? {
            return Ok(None);
        }
        routine.sources.gather(state, inputs, None, &mut self.copies, &mut self.uniforms)?;
        routine.sources.skip_input_bytes(&skipped, &mut self.uniforms[first_uniform..]);
        for run in geometry.runs {
            self.runs.push(self.copies.add_run(run)?);
        }
        self.instances.extend_from_slice(geometry.instances);
        if self.rasters.last().is_none_or(|last| last.0 != state.version) {
            self.rasters.push((state.version, state.raster.clone()));
        }
        Ok(Some(WaitingDraw {
            routine,
            topology: geometry.topology,
            offset: PolygonOffset::of(state),
            raster: self.rasters.len() - 1,
            first_uniform,
            regions: self.copies.latest_regions(),
            runs: first_run..self.runs.len(),
            instances: first_instances..self.instances.len(),
        }))
    }

    /// The draw belongs to the scene's latest command.
    pub fn add(&mut self, draw: WaitingDraw, total: u64, scene: &mut Scene) {
        let size = if total <= TASK_WORK { total } else { total.div_ceil(total.div_ceil(TASK_WORK)) };
        let mut first = 0;
        while first < total {
            if self.tasks.is_empty() || self.task_work + size > TASK_WORK {
                self.tasks.push(self.pieces.len());
                self.task_work = 0;
                scene.next_order();
            }
            let primitives = first..total.min(first + size);
            self.pieces.push(Piece { draw: self.draws.len(), primitives, order: scene.latest_order() });
            (first, self.task_work) = (first + size, self.task_work + size + DRAW_WORK);
        }
        self.work += total + DRAW_WORK;
        self.draws.push(draw);
    }

    /// Returns how many bytes the bins grew by.
    pub fn bin(&self, scene: &Scene, workspaces: &PerThread<Workspace>) -> usize {
        let grown = AtomicUsize::new(0);
        pool::for_each(self.tasks.len(), &|task, thread| {
            let pieces = &self.pieces[self.tasks[task]..self.tasks.get(task + 1).map_or(self.pieces.len(), |&end| end)];
            let (desk, workspace) = (&mut *self.desks.lock(thread), &mut *workspaces.lock(thread));
            let bytes = scene.with_bins(thread, |bins| {
                for &Piece { draw, ref primitives, order } in pieces {
                    let (fragment, rules) = scene.draw_of(order);
                    let outcome = self.with_job(&self.draws[draw], &fragment.varyings, desk, |job| {
                        let stipple = &mut 0.0;
                        let mut setup =
                            Setup::new(job.raster, job.varyings, job.layout.varyings, rules, bins, order, stipple);
                        workspace.process(job, primitives.clone(), &mut setup);
                    });
                    bins.has_failed |= outcome.is_err();
                }
            });
            grown.fetch_add(bytes, Relaxed);
        });
        grown.into_inner()
    }

    #[inline]
    fn with_job(
        &self,
        draw: &WaitingDraw,
        varyings: &super::Varyings,
        desk: &mut Desk,
        run: impl FnOnce(&Job),
    ) -> Result<(), OutOfMemory> {
        let (mut runs, mut regions): (Vec<Elements>, Vec<Region>) =
            (std::mem::take(&mut desk.runs), std::mem::take(&mut desk.regions));
        runs.extend(self.runs[draw.runs.clone()].iter().map(|run| self.copies.run(run)));
        regions.extend(draw.regions.clone().map(|index| self.copies.region(index)));
        let (raster, instances) = (&self.rasters[draw.raster].1, &self.instances[draw.instances.clone()]);
        desk.plan.make(draw.topology.grouping(0), &runs, instances, None)?;
        let inputs = Inputs { uniforms: &self.uniforms[draw.first_uniform..], regions: &regions, records: &[] };
        run(&Job {
            topology: draw.topology,
            runs: &runs,
            instances,
            plan: &desk.plan,
            vertex: Stage { routine: &draw.routine, inputs },
            control: None,
            evaluation: None,
            geometry: None,
            output: draw.topology,
            layout: draw.routine.layout,
            view: &raster.view,
            planes: Job::planes_of(raster),
            feedback: None,
            fed_before: 0,
            counters: None,
            varyings,
            raster,
            offset: draw.offset,
        });
        (desk.runs, desk.regions) = (recycle(runs), recycle(regions));
        Ok(())
    }

    pub fn clear(&mut self) {
        self.draws.clear();
        self.pieces.clear();
        self.tasks.clear();
        self.rasters.clear();
        self.uniforms.clear();
        self.runs.clear();
        self.instances.clear();
        self.copies.clear();
        self.work = 0;
    }
}
