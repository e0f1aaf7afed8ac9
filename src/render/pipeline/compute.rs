//! The compute routine: which invocation each lane is, and then the shader.

use super::uniforms::{HasRecorder, Recorder, Sources};
use crate::ir::{self, Atomic, I32, Item, LANES, Mask, Routine, io};
use crate::render::{ComputeIo, ComputeShader, DrawState};

/// How invocations fill items. A large group takes several items, and small ones that are neighbours in x share one.
#[derive(Clone, Copy)]
pub struct GroupLayout {
    pub items_per_group: u32,
    pub groups_per_item: u32,
}

impl GroupLayout {
    fn of(shader: &dyn ComputeShader) -> Self {
        let (invocations, lanes) = (shader.local_size().iter().product::<u32>(), LANES as u32);
        let groups_per_item = if shader.shared_bytes() == 0 { (lanes / invocations).max(1) } else { 1 };
        Self { items_per_group: invocations.div_ceil(lanes), groups_per_item }
    }

    /// The items of the group, or of the groups that start there. Each coordinate has at most 16 bits.
    pub fn items(self, [x, y, z]: [u32; 3]) -> impl Iterator<Item = Item> {
        (0..self.items_per_group).map(move |part| Item { record: 0, row: 0, args: [x | y << 16, z | part << 16] })
    }
}

pub struct ComputeRoutine {
    pub routine: Routine,
    pub sources: Sources,
    pub layout: GroupLayout,
    /// Whether each group needs a call of its own, for its barriers or its shared memory.
    pub runs_groups_apart: bool,
}

/// The quotient and the remainder, for numbers up to 1024.
fn divide(number: I32, divisor: u32) -> [I32; 2] {
    if divisor.is_power_of_two() {
        return [number.unsigned_shr(divisor.ilog2() as i32), number & (divisor as i32 - 1)];
    }
    let quotient = (number * (1u32 << 20).div_ceil(divisor) as i32).unsigned_shr(20);
    [quotient, number - quotient * divisor as i32]
}

impl ComputeRoutine {
    /// The first region of a call is the group's shared memory, and its record is the numbers of groups.
    pub const SHARED_REGION: usize = 0;
    /// The second is a word that becomes one when the dispatch is abandoned.
    pub const STATUS_REGION: usize = 1;

    pub(super) fn new(state: &DrawState, shader: &dyn ComputeShader) -> Self {
        let (layout, [width, height, depth]) = (GroupLayout::of(shader), shader.local_size());
        let (program, stage) = ir::record(|| {
            let [[x, y], [z, part]] = [0, 1].map(io::arg).map(|pair| [pair & 0xffff, pair.unsigned_shr(16)]);
            let (lane, invocations) = (part * LANES as i32 + io::lane(), width * height * depth);
            let [neighbour, index] =
                if layout.groups_per_item > 1 { divide(lane, invocations) } else { [0.into(), lane] };
            let [rest, local_x] = divide(index, width);
            let [local_z, local_y] = divide(rest, height);
            let (group, local) = ([x + neighbour, y, z], [local_x, local_y, local_z]);
            let mut stage = ComputeStage { recorder: Recorder::new(state, false), group, local, index };
            if invocations.is_multiple_of(LANES as u32) {
                shader.record(&mut stage);
            } else {
                let is_used = lane.lt((invocations * layout.groups_per_item) as i32);
                ir::if_(is_used & group[0].lt(stage.group_count()[0]), || shader.record(&mut stage));
            }
            stage
        });
        let runs_groups_apart = program.has_barriers() || shader.shared_bytes() > 0;
        Self { sources: stage.recorder.finish(&program), routine: Routine::new(program), layout, runs_groups_apart }
    }
}

struct ComputeStage<'a> {
    recorder: Recorder<'a>,
    group: [I32; 3],
    local: [I32; 3],
    index: I32,
}

impl HasRecorder for ComputeStage<'_> {
    fn recorder(&self) -> &Recorder<'_> {
        &self.recorder
    }
}

impl ComputeIo for ComputeStage<'_> {
    fn group_count(&mut self) -> [I32; 3] {
        [0, 1, 2].map(io::record)
    }

    fn abandon(&mut self, lanes: Mask) {
        let region = I32::from(ComputeRoutine::STATUS_REGION as i32);
        ir::if_(lanes, || _ = ir::memory::atomic(Atomic::Exchange, region, 0.into(), 1.into()));
    }

    fn group(&mut self) -> [I32; 3] {
        self.group
    }

    fn local_id(&mut self) -> [I32; 3] {
        self.local
    }

    fn local_index(&mut self) -> I32 {
        self.index
    }
}
