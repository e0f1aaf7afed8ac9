//! Records a stage on made-up inputs, so that linking can refuse one that takes too many steps.

use super::{Host, TooLong, record};
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::limits::MAX_RECORDING_STEPS;
use crate::glsl::link::{Executable, Global};
use crate::glsl::tree::Storage;
use crate::ir::{self, F32, I32, Vec4, io};
use crate::render::{ImageAccess, Lookup, Memory, StageInputs};
use crate::sys::memory::OutOfMemory;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// About those of a bilinear look-up. The real ones depend on the texture.
const LOOKUP_STEPS: usize = 1500;
const IMAGE_STEPS: usize = 600;

/// Gives values of which nothing is known.
struct Unknown;

impl StageInputs for Unknown {
    fn uniform(&mut self, bank: usize, word: usize) -> F32 {
        io::uniform((bank << 24 | word) as u32)
    }

    fn uniform_at(&mut self, bank: usize, word: I32) -> F32 {
        word.constant().map_or_else(|| io::load(0), |word| self.uniform(bank, word as usize))
    }

    fn sample(&mut self, _: usize, _: &Lookup) -> Vec4 {
        ir::spend(LOOKUP_STEPS);
        Vec4::from_fn(|_| io::load(0))
    }

    fn memory(&mut self, _: Memory) -> [I32; 2] {
        [io::load(0), io::load(0)]
    }

    fn image(&mut self, _: usize, _: &ImageAccess) -> [I32; 4] {
        ir::spend(IMAGE_STEPS);
        std::array::from_fn(|_| io::load(0))
    }
}

pub fn rehearse(executable: &Executable) -> Result {
    let given = |Global { variable, is_active, .. }: &Global| {
        let words = (0..variable.ty.words()).map(|_| io::load(0));
        (*is_active && variable.storage == Storage::Input).then(|| words.collect())
    };
    let run = || record(executable, Host::Plain(&mut Unknown), executable.globals.iter().map(given).collect());
    match catch_unwind(AssertUnwindSafe(|| ir::record(run))) {
        Ok(_) => Ok(()),
        Err(cause) if cause.is::<OutOfMemory>() => Err(OutOfMemory.into()),
        Err(cause) if cause.is::<TooLong>() => {
            Err(general_error(format!("making the code of a stage takes over {MAX_RECORDING_STEPS} steps")))
        }
        Err(panic) => resume_unwind(panic),
    }
}
