//! Code that is ready to run, and the data that a call gives it.

use super::interpreter::Interpreter;
use super::jit::Compiled;
use super::one_record::OneRecord;
use super::program::{LANES, Program};
use super::region::Region;
use crate::sys::cpu::InstructionSet;
use crate::sys::memory::OutOfMemory;
use crate::sys::settings;
use bytemuck::{Pod, Zeroable};

/// One word for each lane.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[repr(C, align(32))]
pub struct Row(pub [u32; LANES]);

// SAFETY: 32 bytes of plain integers, with no padding.
unsafe impl Zeroable for Row {}
// SAFETY: as above.
unsafe impl Pod for Row {}

/// One run of the code.
#[derive(Debug, Clone, Copy, Default)]
#[repr(C)]
pub struct Item {
    /// Where its record starts in `Inputs::records`.
    pub record: u32,
    /// Where its rows start. Items either share this or touch different rows, and those that share it run in order.
    pub row: u32,
    pub args: [u32; 2],
}

// SAFETY: four `u32`s.
unsafe impl Zeroable for Item {}
// SAFETY: as above.
unsafe impl Pod for Item {}

#[derive(Clone, Copy, Default)]
pub struct Inputs<'a> {
    /// In the order of `Program::uniform_ids`.
    pub uniforms: &'a [u32],
    pub regions: &'a [Region<'a>],
    pub records: &'a [u32],
}

impl Inputs<'_> {
    fn with_a_region(&self) -> Self {
        Self { regions: if self.regions.is_empty() { &[Region::EMPTY] } else { self.regions }, ..*self }
    }
}

/// Working memory, kept between calls. Each thread needs its own.
#[derive(Default)]
pub struct Scratch {
    rows: Vec<Row>,
    pub(super) groups: Vec<Item>,
    pub(super) uniforms: Vec<u32>,
}

impl Scratch {
    /// A shader's arrays can make it large, so like a recording it unwinds if there is no room.
    pub(super) fn rows(&mut self, count: usize) -> &mut [Row] {
        if self.rows.len() < count {
            if self.rows.try_reserve_exact(count - self.rows.len()).is_err() {
                std::panic::resume_unwind(Box::new(OutOfMemory));
            }
            self.rows.resize(count, Row::default());
        }
        &mut self.rows[..count]
    }
}

enum BackEnd {
    Interpreter(Interpreter),
    Compiled(Compiled, Option<OneRecord>),
}

pub struct Routine(BackEnd);

impl Routine {
    /// Machine code where the processor, the system and `FERROGL_JIT` allow it.
    pub fn new(program: Program) -> Self {
        let allowed = InstructionSet::available().find(|set| settings::get().jit.is_some() && set.is_usable());
        allowed.and_then(|set| Self::compiled(&program, set)).unwrap_or_else(|| Self::interpreted(&program))
    }

    pub(super) fn compiled(program: &Program, instructions: InstructionSet) -> Option<Self> {
        let code = Compiled::new(program, instructions)?;
        Some(Self(BackEnd::Compiled(code, program.claims_lanes.then(|| OneRecord::new(program.clone())))))
    }

    /// `None` for the interpreter.
    pub fn instructions(&self) -> Option<InstructionSet> {
        match &self.0 {
            BackEnd::Interpreter(_) => None,
            BackEnd::Compiled(compiled, _) => Some(compiled.instructions),
        }
    }

    pub(super) fn interpreted(program: &Program) -> Self {
        Self(BackEnd::Interpreter(Interpreter::new(program)))
    }

    /// As [`Self::run`], for items that have one record and claim different lanes; see
    /// `Program::claim_lanes_by_argument`. It pays from a few dozen items.
    pub fn run_with_one_record(&self, inputs: &Inputs, items: &[Item], rows: &mut [Row], scratch: &mut Scratch) {
        match &self.0 {
            BackEnd::Compiled(general, Some(special))
                if !items.is_empty() && special.is_ready_for(items.len(), general.instructions) =>
            {
                special.run(&inputs.with_a_region(), items, rows, scratch);
            }
            _ => self.run(inputs, items, rows, scratch),
        }
    }

    /// An item that reaches outside `inputs.records` or `rows` causes a panic or wrong results, and nothing worse.
    ///
    /// The items are one group, which barriers keep in step; then they must not share rows that they store.
    pub fn run(&self, inputs: &Inputs, items: &[Item], rows: &mut [Row], scratch: &mut Scratch) {
        let inputs = &inputs.with_a_region();
        match &self.0 {
            BackEnd::Interpreter(interpreter) => interpreter.run(inputs, items, rows, scratch),
            BackEnd::Compiled(compiled, _) => compiled.run(inputs, items, rows, scratch),
        }
    }
}
