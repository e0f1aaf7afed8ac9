//! The back end that makes machine code. This level has what every processor needs, and a folder has each target.
//!
//! A target makes one pass over a [`Plan`], allocating registers as it goes. The prologue leaves its values in memory,
//! where the loop over items uses them as operands. There is no scheduling, so a routine compiles in microseconds.

mod allocation;
mod pair;
mod plan;
mod x86;

use super::program::{LANES, Program};
use super::region::Region;
use super::routine::{Inputs, Item, Row, Scratch};
use crate::sys::executable::Executable;
use plan::Plan;
use rustc_hash::FxHashMap;
use x86 as target;

/// What the code is called with.
#[repr(C)]
struct Call<'a> {
    items: *const Item,
    items_end: *const Item,
    uniforms: *const u32,
    records: *const u32,
    rows: *mut Row,
    scratch: *mut Row,
    constants: *const Row,
    regions: *const Region<'a>,
    last_region: u32,
    /// The limits on `Item::record` and `Item::row`.
    last_record: u32,
    last_row: u32,
}

/// What a target makes of a plan.
struct Output {
    code: Vec<u8>,
    constants: Vec<Row>,
}

#[derive(Default)]
struct Constants {
    rows: Vec<Row>,
    places: FxHashMap<[u32; LANES], usize>,
}

impl Constants {
    /// The index of a row with these lanes.
    fn place(&mut self, lanes: [u32; LANES]) -> usize {
        *self.places.entry(lanes).or_insert_with(|| {
            self.rows.push(Row(lanes));
            self.rows.len() - 1
        })
    }
}

pub struct Compiled {
    code: Executable,
    constants: Vec<Row>,
    frame_rows: usize,
    has_barriers: bool,
    uniforms: usize,
    /// How far an item reaches from its record and from its row.
    reach: [usize; 2],
}

impl Compiled {
    /// `None` where the system refuses executable memory. The processor must have the target's instructions.
    pub fn new(program: &Program) -> Option<Self> {
        let plan = Plan::new(program);
        let Output { code, constants } = target::compile(&plan);
        let reach = |last: Option<u32>| last.map_or(0, |last| last as usize + 1);
        Some(Self {
            code: Executable::new(&code)?,
            constants,
            frame_rows: plan.frame_rows,
            has_barriers: plan.has_barriers,
            uniforms: program.uniform_ids.len(),
            reach: [reach(program.record_ids().max()), reach(program.rows().map(|(row, _)| row).max())],
        })
    }

    /// `inputs.regions` must not be empty.
    #[inline]
    pub fn run(&self, inputs: &Inputs, items: &[Item], rows: &mut [Row], scratch: &mut Scratch) {
        let last_start =
            |len: usize, reach: usize| len.checked_sub(reach).expect("an item fits").min(u32::MAX as usize) as u32;
        assert!(self.uniforms <= inputs.uniforms.len() && !inputs.regions.is_empty());
        if items.is_empty() {
            return;
        }
        let frames = scratch.rows(self.frame_rows * if self.has_barriers { items.len() } else { 1 });
        if self.has_barriers {
            frames.chunks_mut(self.frame_rows).for_each(|frame| frame[plan::STATE_ROW] = Row::default());
        }
        let call = Call {
            items: items.as_ptr(),
            items_end: items.as_ptr_range().end,
            uniforms: inputs.uniforms.as_ptr(),
            records: inputs.records.as_ptr(),
            rows: rows.as_mut_ptr(),
            scratch: frames.as_mut_ptr(),
            constants: self.constants.as_ptr(),
            regions: inputs.regions.as_ptr(),
            last_region: inputs.regions.len() as u32 - 1,
            last_record: last_start(inputs.records.len(), self.reach[0]),
            last_row: last_start(rows.len(), self.reach[1]),
        };
        // SAFETY: the code reads the uniforms that were asserted, and clamps the rest.
        unsafe { target::enter(self.code.start(), &call) }
    }
}
