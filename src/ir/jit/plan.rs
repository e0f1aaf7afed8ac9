//! What is settled about a program before a target sees it: how many items run at once, and where values wait.

use super::allocation::Class;
use super::analysis::Property;
use super::group::Grouping;
use super::weave::{Woven, weave};
use crate::ir::liveness;
use crate::ir::program::{Inst, Kind, LANES, Program, Value};

/// A frame is slots of a vector each: these for passing lanes to scalar code, then values, cells and elements.
const TEMPORARY_SLOTS: usize = 7;
/// With barriers, the last of them says where the frame's items go on. It starts as zero.
pub const STATE_SLOT: usize = TEMPORARY_SLOTS - 1;

/// The index of a further `Kind::Arg`, which is all ones unless the item is a repeat.
pub const PRESENT: u8 = 2;

/// The most words that one load brings.
pub const LONGEST_RUN: usize = 4;

/// How a target runs a program.
#[derive(Debug, Clone, Copy)]
pub struct Shape {
    /// The items in a vector.
    pub width: usize,
    /// The vectors that take turns; one if the program writes to memory or has barriers.
    pub ways: usize,
    pub has_mask_registers: bool,
}

impl Shape {
    pub fn items(self) -> usize {
        self.width * self.ways
    }

    pub fn lanes(self) -> usize {
        self.width * LANES
    }
}

/// Which word of the gather `first` another instruction reads, if one load can serve both.
pub fn place_in_run(first: &Inst, other: &Inst) -> Option<usize> {
    let (Kind::Gather(how, start), Kind::Gather(other_how, word)) = (first.kind, other.kind) else { return None };
    let place = usize::from(word.checked_sub(start)?);
    (place < LONGEST_RUN && (how, first.args) == (other_how, other.args)).then_some(place)
}

pub struct Plan {
    pub program: Program,
    pub shape: Shape,
    pub grouping: Grouping,
    ways: Vec<u8>,
    /// Then each group has a frame of its own, and the prologue's values are in the first.
    pub has_barriers: bool,
    /// The slot of the frame for each value.
    pub slots: Vec<u32>,
    pub first_cell: usize,
    pub first_element: usize,
    pub frame_slots: usize,
    /// How many words of a record may be read.
    pub record_words: usize,
    even: Vec<bool>,
    masks: Property,
}

impl Plan {
    pub fn new(single: &Program, shape: Shape) -> Self {
        let grouping = Grouping::new(single, shape);
        let Woven { program, ways } = weave(single, shape.ways, grouping.tells_presence);
        let (slots, first_cell) = liveness::assign_slots(&program, TEMPORARY_SLOTS as u32);
        let first_element = first_cell as usize + program.cells;
        Self {
            shape,
            grouping,
            ways,
            has_barriers: single.has_barriers(),
            slots,
            first_cell: first_cell as usize,
            first_element,
            frame_slots: first_element + program.elements,
            record_words: single.record_ids().max().map_or(0, |last| last as usize + 1),
            even: Property::evenness(&program).values,
            masks: Property::being_mask(&program),
            program,
        }
    }

    /// Whether the lanes may differ.
    pub fn varies(&self, value: Value) -> bool {
        !self.even[value.index()]
    }

    pub fn kind(&self, value: Value) -> Kind {
        self.program.insts[value.index()].kind
    }

    pub fn constant_bits(&self, value: Value) -> Option<u32> {
        if let Kind::Const(bits) = self.kind(value) { Some(bits) } else { None }
    }

    /// Whether each lane is known to be all ones or all zeros.
    pub fn is_mask(&self, value: Value) -> bool {
        self.masks.values[value.index()]
    }

    /// The kind of register that the value is kept in.
    pub fn class(&self, value: Value) -> Class {
        self.class_of(self.is_mask(value) && self.constant_bits(value).is_none())
    }

    pub fn cell_class(&self, cell: u32) -> Class {
        self.class_of(self.masks.cells[cell as usize])
    }

    fn class_of(&self, is_mask: bool) -> Class {
        if is_mask && self.shape.has_mask_registers { Class::Mask } else { Class::Vector }
    }

    /// The place in its group of the first item that an instruction works on.
    pub fn first_item(&self, at: usize) -> usize {
        usize::from(self.ways[at]) * self.shape.width
    }

    /// The places of the gather at `at` and of those that follow in its run.
    pub fn run_from(&self, at: usize) -> Vec<usize> {
        let rest = &self.program.insts[at..if at < self.program.prologue { at + 1 } else { self.program.insts.len() }];
        rest.iter().map_while(|other| place_in_run(&rest[0], other)).collect()
    }
}
