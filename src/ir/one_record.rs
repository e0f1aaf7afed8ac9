//! A second compilation of a busy routine, for calls whose items all have one record.
//!
//! The record's words become uniforms, so no item loads them, and whatever follows from them alone is worked out once
//! a call. The instructions are otherwise the same, and so are the results.

use super::build::with_record_as_uniforms;
use super::jit::Compiled;
use super::program::Program;
use super::routine::{Inputs, Item, Row, Scratch};
use crate::sys::cpu::InstructionSet;
use once_cell::race::OnceBox;
use std::panic::catch_unwind;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// So many items take a few times as long to run as the routine does to compile.
pub const BUSY_ITEMS: usize = 1 << 13;

pub struct OneRecord {
    general: Program,
    items: AtomicUsize,
    /// With the id of each uniform. Those after the general program's are the record's words.
    compiled: OnceBox<(Compiled, Vec<u32>)>,
}

impl OneRecord {
    pub fn new(general: Program) -> Self {
        Self { general, items: AtomicUsize::new(0), compiled: OnceBox::new() }
    }

    /// Counts the items. The one call that makes the routine busy compiles it, while other threads go on without.
    pub fn is_ready_for(&self, items: usize, instructions: InstructionSet) -> bool {
        if self.compiled.get().is_none() {
            let before = self.items.fetch_add(items, Relaxed);
            if (before..before + items).contains(&BUSY_ITEMS) {
                self.compile(instructions);
            }
        }
        self.compiled.get().is_some()
    }

    #[cold]
    fn compile(&self, instructions: InstructionSet) {
        // Without the memory for it, the general code goes on serving.
        let Ok(program) = catch_unwind(|| with_record_as_uniforms(&self.general)) else { return };
        if let Some(code) = Compiled::new(&program, instructions) {
            self.compiled.get_or_init(|| Box::new((code, program.uniform_ids)));
        }
    }

    /// It must be ready.
    pub fn run(&self, inputs: &Inputs, items: &[Item], rows: &mut [Row], scratch: &mut Scratch) {
        let ((code, ids), given) = (self.compiled.get().expect("it is ready"), self.general.uniform_ids.len());
        let (record, mut uniforms) =
            (&inputs.records[items[0].record as usize..], std::mem::take(&mut scratch.uniforms));
        let word =
            |&id: &u32| (id as usize).checked_sub(given).map_or_else(|| inputs.uniforms[id as usize], |at| record[at]);
        uniforms.clear();
        uniforms.extend(ids.iter().map(word));
        code.run(&Inputs { uniforms: &uniforms, ..*inputs }, items, rows, scratch);
        scratch.uniforms = uniforms;
    }
}
