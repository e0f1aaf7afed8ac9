//! What is settled about a program before a target sees it: how many items run at once, and where values wait.

use super::pair::Paired;
use crate::ir::liveness;
use crate::ir::program::{Inst, Kind, Program, Value};

/// A frame of scratch memory is these rows for passing lanes to scalar code, then the slots, cells and elements.
const TEMPORARY_ROWS: usize = 6;
/// The last of them is the target's, for its loop over items. With barriers, it starts as zero.
pub const STATE_ROW: usize = TEMPORARY_ROWS - 1;

/// The most words that one load brings.
const LONGEST_RUN: u8 = 4;

/// Which word of the gather `first` another instruction reads, if one load can serve both.
pub fn place_in_run(first: &Inst, other: &Inst) -> Option<u8> {
    let (Kind::Gather(unit, start), Kind::Gather(other_unit, word)) = (first.kind, other.kind) else { return None };
    word.checked_sub(start).filter(|&place| place < LONGEST_RUN && (unit, first.args) == (other_unit, other.args))
}

pub struct Plan {
    pub program: Program,
    /// For each instruction, the item of a pair that it belongs to.
    pub items: Vec<u8>,
    /// An item without a partner is paired with itself, so code that writes to memory runs one at a time.
    pub is_paired: bool,
    /// Then each item has a frame of its own, and the prologue's values are in the first.
    pub has_barriers: bool,
    /// The row of the frame for each value.
    pub slots: Vec<u32>,
    pub first_cell: usize,
    pub first_element: usize,
    pub frame_rows: usize,
    same_in_all_lanes: Vec<bool>,
}

impl Plan {
    pub fn new(single: &Program) -> Self {
        let has_barriers = single.has_barriers();
        let is_paired = !has_barriers && !single.writes_memory();
        let (program, items) = if is_paired {
            let paired = Paired::new(single);
            (paired.program, paired.items)
        } else {
            (single.clone(), vec![0; single.insts.len()])
        };
        let (slots, first_cell) = liveness::assign_slots(&program, TEMPORARY_ROWS as u32);
        let first_cell = first_cell as usize;
        let first_element = first_cell + program.cells;
        let frame_rows = first_element + program.elements;
        let mut same_in_all_lanes = Vec::with_capacity(program.insts.len());
        for inst in &program.insts {
            let spreads = inst.kind.is_pure() && inst.kind != Kind::Lane;
            same_in_all_lanes.push(spreads && inst.args().iter().all(|arg| same_in_all_lanes[arg.index()]));
        }
        Self {
            program,
            items,
            is_paired,
            has_barriers,
            slots,
            first_cell,
            first_element,
            frame_rows,
            same_in_all_lanes,
        }
    }

    /// Whether the lanes may differ; in a row of pairs, whether the pairs may.
    pub fn varies(&self, value: Value) -> bool {
        !self.same_in_all_lanes[value.index()]
    }

    pub fn kind(&self, value: Value) -> Kind {
        self.program.insts[value.index()].kind
    }

    /// Whether the value is read from where the call has it, and so needs no slot.
    pub fn has_fixed_home(&self, value: Value) -> bool {
        matches!(self.kind(value), Kind::Const(_) | Kind::Lane | Kind::Arg(_) | Kind::Record(_))
    }

    /// The places of the gather at `at` and of those that follow in its run.
    pub fn run_from(&self, at: usize) -> Vec<u8> {
        let rest = &self.program.insts[at..if at < self.program.prologue { at + 1 } else { self.program.insts.len() }];
        rest.iter().map_while(|other| place_in_run(&rest[0], other)).collect()
    }
}
