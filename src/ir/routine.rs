//! Code that is ready to run, and the data that a call gives it.

use super::interpreter::Interpreter;
use super::program::{LANES, Program};
use super::region::Region;
use crate::sys::memory::OutOfMemory;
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

/// Working memory, kept between calls. Each thread needs its own.
#[derive(Default)]
pub struct Scratch(Vec<Row>);

impl Scratch {
    /// A shader's arrays can make it large, so like a recording it unwinds if there is no room.
    pub(super) fn rows(&mut self, count: usize) -> &mut [Row] {
        if self.0.len() < count {
            if self.0.try_reserve_exact(count - self.0.len()).is_err() {
                std::panic::resume_unwind(Box::new(OutOfMemory));
            }
            self.0.resize(count, Row::default());
        }
        &mut self.0[..count]
    }
}

enum BackEnd {
    Interpreter(Interpreter),
    #[cfg(target_arch = "x86_64")]
    Compiled(super::jit::Compiled),
}

pub struct Routine(BackEnd);

impl Routine {
    /// Machine code where the processor, the system and `FERROGL_JIT` allow it.
    pub fn new(program: Program) -> Self {
        #[cfg(target_arch = "x86_64")]
        if crate::sys::cpu::has_avx2()
            && crate::sys::settings::get().jit
            && let Some(compiled) = super::jit::Compiled::new(&program)
        {
            return Self(BackEnd::Compiled(compiled));
        }
        Self::interpreted(&program)
    }

    pub fn is_compiled(&self) -> bool {
        !matches!(self.0, BackEnd::Interpreter(_))
    }

    pub(super) fn interpreted(program: &Program) -> Self {
        Self(BackEnd::Interpreter(Interpreter::new(program)))
    }

    /// An item that reaches outside `inputs.records` or `rows` causes a panic or wrong results, and nothing worse.
    ///
    /// The items are one group, which barriers keep in step; then they must not share rows that they store.
    pub fn run(&self, inputs: &Inputs, items: &[Item], rows: &mut [Row], scratch: &mut Scratch) {
        let regions = if inputs.regions.is_empty() { &[Region::EMPTY] } else { inputs.regions };
        let inputs = &Inputs { regions, ..*inputs };
        match &self.0 {
            BackEnd::Interpreter(interpreter) => interpreter.run(inputs, items, rows, scratch),
            #[cfg(target_arch = "x86_64")]
            BackEnd::Compiled(compiled) => compiled.run(inputs, items, rows, scratch),
        }
    }
}
