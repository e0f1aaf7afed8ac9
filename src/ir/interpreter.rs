//! The portable back end. It runs each instruction over a batch of items, so that vector loops outweigh dispatch.

use super::liveness;
use super::op::{Apply, pack_bytes, pick_bytes};
use super::program::{Addressing, Elements, Kind, LANES, MOST_ARGS, Program};
use super::routine::{Inputs, Item, Row, Scratch};
use crate::sys::cpu;
use std::array;
use std::sync::atomic::{self, Ordering};

const LARGEST_BATCH: usize = 16;
/// Programs with much private memory run in smaller batches, to stay within this many rows.
const SCRATCH_BUDGET: usize = 1 << 14;

/// An instruction whose values are offsets of rows in scratch memory.
struct Step {
    kind: Kind,
    args: [usize; MOST_ARGS],
    /// For a jump, the step to go on after.
    result: usize,
}

/// Scratch memory is slots of `batch` rows: first the array elements, then the cells, then the values.
pub struct Interpreter {
    steps: Vec<Step>,
    prologue: usize,
    batch: usize,
    first_cell: usize,
    slots: usize,
    has_barriers: bool,
}

impl Interpreter {
    pub fn new(program: &Program) -> Self {
        let (slots, slot_count) = liveness::assign_slots(program, (program.elements + program.cells) as u32);
        let batch = (SCRATCH_BUDGET / (slot_count as usize).max(1)).clamp(1, LARGEST_BATCH);
        let targets = program.jump_targets();
        let steps = program.insts.iter().enumerate().map(|(index, inst)| Step {
            kind: inst.kind,
            args: array::from_fn(|arg| slots[inst.args().get(arg).map_or(0, |arg| arg.index())] as usize * batch),
            result: if inst.kind.has_result() { slots[index] as usize * batch } else { targets[index] },
        });
        let (prologue, first_cell) = (program.prologue, program.elements);
        Self {
            steps: steps.collect(),
            prologue,
            batch,
            first_cell,
            slots: slot_count as usize + 1,
            has_barriers: program.has_barriers(),
        }
    }

    pub fn run(&self, inputs: &Inputs, mut items: &[Item], rows: &mut [Row], scratch: &mut Scratch) {
        if self.has_barriers {
            return self.run_in_step(inputs, items, rows, scratch);
        }
        let memory = scratch.rows(self.slots * self.batch);
        let mut machine = Machine { code: self, inputs, rows, memory };
        let mut steps = 0..self.prologue;
        let mut batch = &items[..items.len().min(self.batch)];
        while !batch.is_empty() {
            machine.run(steps, batch);
            (batch, items) = items.split_at(independent_prefix(&items[..items.len().min(self.batch)]));
            steps = self.prologue..self.steps.len();
        }
    }

    /// Each batch has memory of its own, and they take turns from one barrier to the next.
    fn run_in_step(&self, inputs: &Inputs, items: &[Item], rows: &mut [Row], scratch: &mut Scratch) {
        let (frame, end) = (self.slots * self.batch, self.steps.len());
        let mut resume = vec![0; items.len().div_ceil(self.batch)];
        let frames = scratch.rows(frame * resume.len());
        while resume.iter().any(|&next| next < end) {
            for ((batch, memory), next) in items.chunks(self.batch).zip(frames.chunks_mut(frame)).zip(&mut resume) {
                let mut machine = Machine { code: self, inputs, rows, memory };
                *next = machine.run(*next..end, batch);
            }
        }
    }
}

/// How many items at the start can run side by side.
fn independent_prefix(items: &[Item]) -> usize {
    if items.is_sorted_by(|a, b| a.row < b.row) {
        return items.len();
    }
    let repeats = |&index: &usize| items[..index].iter().any(|earlier| earlier.row == items[index].row);
    (1..items.len()).find(repeats).unwrap_or(items.len())
}

struct Machine<'a> {
    code: &'a Interpreter,
    inputs: &'a Inputs<'a>,
    rows: &'a mut [Row],
    memory: &'a mut [Row],
}

impl Machine<'_> {
    /// Returns the step to go on from, which is the end unless it met a barrier.
    #[inline(never)]
    fn run(&mut self, steps: std::ops::Range<usize>, items: &[Item]) -> usize {
        cpu::vectorized(
            #[inline(always)]
            || self.execute(steps, items),
        )
    }

    #[inline(always)]
    fn execute(&mut self, steps: std::ops::Range<usize>, items: &[Item]) -> usize {
        let (memory, inputs, count) = (&mut *self.memory, self.inputs, items.len());
        let cell = |cell: u32| (self.code.first_cell + cell as usize) * self.code.batch;
        let element = |array: Elements, index: u32| (array.first + index.min(array.len - 1)) as usize * self.code.batch;
        let mut next = steps.start;
        while next < steps.end {
            let &Step { kind, args: [a, b, c, d], result } = &self.code.steps[next];
            macro_rules! each_item {
                (|$index:pat_param, $item:pat_param| $lanes:expr) => {
                    for (index, $item) in items.iter().enumerate() {
                        let $index = index;
                        memory[result + index] = Row($lanes);
                    }
                };
            }
            match kind {
                Kind::Op(op) => op.dispatch(Kernel { memory, args: [a, b, c], result, count }),
                Kind::Wide(op) => op.dispatch(Kernel { memory, args: [a, b, c], result, count }),
                Kind::Shuffle(shuffle) => {
                    let sources: [(usize, usize); LANES] = array::from_fn(|lane| shuffle.source(lane));
                    each_item!(|i, _| sources.map(|(arg, lane)| memory[[a, b][arg % 2] + i].0[lane % LANES]));
                }
                Kind::Access(access) => {
                    for i in 0..count {
                        let [regions, offsets, values, expected] = [a, b, c, d].map(|arg| memory[arg + i].0);
                        let lanes = array::from_fn(|lane| {
                            let region = &inputs.regions[(regions[lane] as usize).min(inputs.regions.len() - 1)];
                            region.access(access, offsets[lane], [values[lane], expected[lane]])
                        });
                        if kind.has_result() {
                            memory[result + i] = Row(lanes);
                        }
                    }
                }
                Kind::Barrier => return next + 1,
                Kind::Fence => atomic::fence(Ordering::AcqRel),
                Kind::Const(bits) => each_item!(|_, _| [bits; LANES]),
                Kind::Lane => each_item!(|_, _| array::from_fn(|lane| lane as u32)),
                Kind::Uniform(slot) => each_item!(|_, _| [inputs.uniforms[slot as usize]; LANES]),
                Kind::Arg(index) => each_item!(|_, item| [item.args[usize::from(index)]; LANES]),
                Kind::Record(word) => each_item!(|_, item| [inputs.records[(item.record + word) as usize]; LANES]),
                Kind::Load(row) => each_item!(|_, item| self.rows[(item.row + row) as usize].0),
                Kind::Neighbor(side) => {
                    let sources: [usize; LANES] = array::from_fn(|lane| side.source_lane(lane));
                    each_item!(|i, _| sources.map(|lane| memory[a + i].0[lane % LANES]));
                }
                Kind::PickBytes(picks) => each_item!(|i, _| memory[a + i].0.map(|word| pick_bytes(word, picks))),
                Kind::PackBytes => each_item!(|i, _| {
                    let [a, b, c, d] = [a, b, c, d].map(|arg| memory[arg + i].0);
                    array::from_fn(|lane| pack_bytes([a[lane], b[lane], c[lane], d[lane]]))
                }),
                Kind::Gather(Addressing { unit, .. }, word) => each_item!(|i, _| {
                    let (regions, skipped) = (memory[a + i].0, unit.per_word() * u32::from(word));
                    let offsets = memory[b + i].0.map(|offset| offset.wrapping_add(skipped));
                    let region = |lane: usize| &inputs.regions[(regions[lane] as usize).min(inputs.regions.len() - 1)];
                    if regions == [regions[0]; LANES] {
                        let region = *region(0);
                        array::from_fn(|lane| region.read(unit, offsets[lane]))
                    } else {
                        array::from_fn(|lane| region(lane).read(unit, offsets[lane]))
                    }
                }),
                Kind::GetElement(array) => {
                    each_item!(|i, _| array::from_fn(|lane| memory[element(array, memory[a + i].0[lane]) + i].0[lane]));
                }
                Kind::Store(row) => {
                    for (i, item) in items.iter().enumerate() {
                        let (stored, new, mask) =
                            (&mut self.rows[(item.row + row) as usize].0, memory[a + i], memory[b + i]);
                        *stored =
                            array::from_fn(|lane| if (mask.0[lane] as i32) < 0 { new.0[lane] } else { stored[lane] });
                    }
                }
                Kind::GetCell(index) => memory.copy_within(cell(index)..cell(index) + count, result),
                Kind::SetCell(index) => memory.copy_within(a..a + count, cell(index)),
                Kind::ClearElements(array) => {
                    memory[element(array, 0)..][..array.len as usize * self.code.batch].fill(Row::default());
                }
                Kind::SetElement(array) => {
                    for (i, lane) in (0..count * LANES).map(|index| (index / LANES, index % LANES)) {
                        if (memory[c + i].0[lane] as i32) < 0 {
                            memory[element(array, memory[a + i].0[lane]) + i].0[lane] = memory[b + i].0[lane];
                        }
                    }
                }
                Kind::If | Kind::While => {
                    let lanes: &[i32] = bytemuck::cast_slice(&memory[a..a + count]);
                    if lanes.iter().fold(0, |any, lane| any | lane) >= 0 {
                        next = result;
                    }
                }
                Kind::EndLoop => next = result,
                Kind::EndIf | Kind::Loop | Kind::Copy => {}
            }
            next += 1;
        }
        next
    }
}

/// The loop around one arithmetic operation.
struct Kernel<'a> {
    memory: &'a mut [Row],
    args: [usize; 3],
    result: usize,
    count: usize,
}

impl Kernel<'_> {
    #[inline(always)]
    fn each_row(self, operation: impl Fn(Row, Row, Row) -> Row) {
        let ([a, b, c], start) = (self.args, self.memory.as_mut_ptr());
        assert!(a.max(b).max(c).max(self.result) + self.count <= self.memory.len());
        for index in 0..self.count {
            // SAFETY: the assertion covers all four rows.
            unsafe {
                let row = operation(*start.add(a + index), *start.add(b + index), *start.add(c + index));
                *start.add(self.result + index) = row;
            }
        }
    }
}

impl Apply<u32> for Kernel<'_> {
    type Output = ();

    #[inline(always)]
    fn apply(self, operation: impl Fn(u32, u32, u32) -> u32) {
        self.each_row(
            #[inline(always)]
            |mut row, b, c| {
                for lane in 0..LANES {
                    row.0[lane] = operation(row.0[lane], b.0[lane], c.0[lane]);
                }
                row
            },
        );
    }
}

impl Apply<u64> for Kernel<'_> {
    type Output = ();

    #[inline(always)]
    fn apply(self, operation: impl Fn(u64, u64, u64) -> u64) {
        self.each_row(
            #[inline(always)]
            |a, b, c| {
                let [mut row, b, c]: [[u64; LANES / 2]; 3] = bytemuck::cast([a, b, c]);
                for pair in 0..LANES / 2 {
                    row[pair] = operation(row[pair], b[pair], c[pair]);
                }
                bytemuck::cast(row)
            },
        );
    }
}
