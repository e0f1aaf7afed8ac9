//! The back end that makes machine code. This level has what every processor needs, and a folder has each target.
//!
//! The compiler makes one pass over a [`Plan`], allocating registers as it goes. The prologue leaves its values in
//! memory, where the loop over items uses them as operands. There is no scheduling, so a routine compiles in
//! microseconds. A target adds methods to the [`Compiler`], which select and encode its instructions.

// Other processors get this one, and never run its code.
#[cfg(not(target_arch = "x86_64"))]
mod aarch64;
mod allocation;
mod analysis;
mod compiler;
mod constants;
mod control;
mod group;
mod plan;
mod weave;
#[cfg(target_arch = "x86_64")]
mod x86;

use super::program::Program;
use super::region::Region;
use super::routine::{Inputs, Item, Row, Scratch};
use crate::sys::cpu::InstructionSet;
use crate::sys::executable::Executable;
#[cfg(not(target_arch = "x86_64"))]
use aarch64 as target;
use compiler::Compiler;
use group::Grouping;
use plan::Plan;
#[cfg(target_arch = "x86_64")]
use x86 as target;

/// Frames and constants start at a multiple of this, the size of the widest vector.
const ALIGNMENT: usize = 64;

/// What the code is called with. Every field has the size of a pointer.
#[repr(C)]
struct Call<'a> {
    groups: *const Item,
    groups_end: *const Item,
    uniforms: *const u32,
    records: *const u32,
    rows: *mut Row,
    frames: *mut Row,
    constants: *const u8,
    regions: *const Region<'a>,
    last_region: usize,
}

pub struct Compiled {
    pub instructions: InstructionSet,
    /// The code, and then its constants.
    code: Executable,
    constants: usize,
    grouping: Grouping,
    frame_rows: usize,
    /// Where a frame says how far its items got, if there are barriers.
    state_row: Option<usize>,
    uniforms: usize,
    /// How far an item reaches from its record and from its row.
    reach: [usize; 2],
}

impl Compiled {
    /// `None` where the system refuses executable memory. The processor must have the instructions.
    pub fn new(program: &Program, instructions: InstructionSet) -> Option<Self> {
        let plan = Plan::new(program, target::shape(program, instructions));
        let (mut code, constants) = Compiler::new(&plan).compile();
        let constants = constants.append_to(&mut code);
        let row_reach = program.rows().map(|(row, _)| row as usize + 1).max().unwrap_or(0);
        Some(Self {
            instructions,
            code: Executable::new(&code)?,
            constants,
            grouping: plan.grouping,
            frame_rows: plan.frame_slots * plan.shape.width,
            state_row: plan.has_barriers.then_some(plan::STATE_SLOT * plan.shape.width),
            uniforms: program.uniform_ids.len(),
            reach: [plan.record_words, row_reach],
        })
    }

    /// `inputs.regions` must not be empty.
    #[inline]
    pub fn run(&self, inputs: &Inputs, items: &[Item], rows: &mut [Row], scratch: &mut Scratch) {
        assert!(self.uniforms <= inputs.uniforms.len() && !inputs.regions.is_empty());
        if items.is_empty() {
            return;
        }
        let last_start = |len: usize, reach: usize| len.checked_sub(reach).expect("an item fits");
        let limits = [last_start(inputs.records.len(), self.reach[0]), last_start(rows.len(), self.reach[1])];
        let groups = self.grouping.arrange(items, limits, &mut scratch.groups);
        let (len, groups) = (groups.len(), groups.as_ptr_range());
        let count = self.state_row.map_or(1, |_| len / self.grouping.stride());
        let frames = scratch.rows(self.frame_rows * count + 1);
        let skipped = usize::from(!frames.as_ptr().addr().is_multiple_of(ALIGNMENT));
        let frames = &mut frames[skipped..];
        if let Some(state) = self.state_row {
            frames.chunks_exact_mut(self.frame_rows).for_each(|frame| frame[state] = Row::default());
        }
        let call = Call {
            groups: groups.start,
            groups_end: groups.end,
            uniforms: inputs.uniforms.as_ptr(),
            records: inputs.records.as_ptr(),
            rows: rows.as_mut_ptr(),
            frames: frames.as_mut_ptr(),
            constants: self.code.start().wrapping_add(self.constants),
            regions: inputs.regions.as_ptr(),
            last_region: inputs.regions.len() - 1,
        };
        // SAFETY: the uniforms were asserted, the groups are within the limits, and the code clamps the rest.
        unsafe { target::enter(self.code.start(), &call) }
    }
}
