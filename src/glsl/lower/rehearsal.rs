//! Records a stage on made-up inputs, so that linking can tell what it needs, and refuse one that takes too long.

use super::{Host, Outcome, TooLong, record};
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::limits::MAX_RECORDING_STEPS;
use crate::glsl::link::{Executable, Global};
use crate::glsl::resources::MAX_VARYING_COMPONENTS;
use crate::glsl::tree::Storage;
use crate::ir::{self, F32, I32, Vec4, Word, io};
use crate::render::{Access, ImageAccess, Lookup, Memory, StageInputs};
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

    fn sample(&mut self, _: usize, lookup: &Lookup) -> Vec4 {
        ir::spend(LOOKUP_STEPS);
        let place = if let Access::Filter(sampling) = lookup.access { sampling.coords[0] } else { 0.0.into() };
        Vec4::from_fn(|_| io::load::<F32>(0) + place)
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
    record_with(executable, |_, _| io::load(0), drop).map(drop)
}

/// The indices of the globals that are inputs, and on which an output or a `discard` depends.
pub fn needed_inputs(executable: &Executable) -> Result<Vec<usize>> {
    let keep = |Outcome { values, discarded, .. }| {
        let words = values.into_iter().flatten().flatten().chain(discarded.map(Word::cast));
        (0..).zip(words).for_each(|(row, word)| io::store::<I32>(row, word));
    };
    let program =
        record_with(executable, |global, word| io::record((global * MAX_VARYING_COMPONENTS + word) as u32), keep)?;
    Ok(program.record_ids().map(|id| id as usize / MAX_VARYING_COMPONENTS).collect())
}

/// `input` gets the index of a global and of a word in it.
fn record_with(executable: &Executable, input: fn(usize, usize) -> I32, finish: fn(Outcome)) -> Result<ir::Program> {
    let given = |(index, Global { variable, is_active, .. }): (usize, &Global)| {
        let words = (0..variable.ty.words()).map(|word| input(index, word));
        (*is_active && variable.storage == Storage::Input).then(|| words.collect())
    };
    let inputs = || executable.globals.iter().enumerate().map(given).collect();
    let run = || finish(record(executable, Host::Plain(&mut Unknown), inputs()));
    match catch_unwind(AssertUnwindSafe(|| ir::record(run))) {
        Ok((program, ())) => Ok(program),
        Err(cause) if cause.is::<OutOfMemory>() => Err(OutOfMemory.into()),
        Err(cause) if cause.is::<TooLong>() => {
            Err(general_error(format!("making the code of a stage takes over {MAX_RECORDING_STEPS} steps")))
        }
        Err(panic) => resume_unwind(panic),
    }
}
