//! Branches and loops.
//!
//! Both ways through a branch end with the registers as they were at its start. A loop starts with everything in
//! memory, except that the first few of the cells that it carries have a register each.

use super::assembler::{Jump, Label, Memory, Vex, Ymm};
use super::registers::{Contents, SPARE};
use super::{Compiler, ROW, SCRATCH};
use crate::ir::program::{Kind, Value};

const CELLS_IN_REGISTERS: usize = 12;

/// A forward jump, and the allocation at the point where it was taken.
struct Skip {
    target: Label,
    contents: Contents,
    spills: usize,
}

struct Loop {
    head: Label,
    /// Cell `carried[i]` is in register `i` at the head.
    carried: Vec<u32>,
    /// What those registers get for the next round.
    next: Vec<(Ymm, Value, Option<Ymm>)>,
}

#[derive(Default)]
pub struct Control {
    skips: Vec<Skip>,
    loops: Vec<Loop>,
}

impl Compiler<'_> {
    fn cell(&self, cell: u32) -> Memory {
        SCRATCH.at((self.plan.first_cell + cell as usize) * ROW)
    }

    fn register_of_cell(&self, cell: u32) -> Option<Ymm> {
        self.control.loops.last()?.carried.iter().position(|&carried| carried == cell).map(|index| Ymm(index as u8))
    }

    pub(super) fn get_cell(&mut self, cell: u32) {
        match self.register_of_cell(cell) {
            Some(register) => drop(self.define(register)),
            None => self.load(self.cell(cell)),
        }
    }

    /// A loop sets its cells last of all, so no register changes between here and its end.
    pub(super) fn set_cell(&mut self, cell: u32, value: Value) {
        match (self.register_of_cell(cell), self.control.loops.last_mut()) {
            (Some(register), Some(open)) => open.next.push((register, value, self.registers.find(value))),
            _ => self.store(self.cell(cell), value),
        }
    }

    pub(super) fn skip_unless_any(&mut self, mask: Value) {
        let (mask, target) = (self.borrowed_register(mask), self.asm.label());
        self.asm.vex2(Vex::TEST_SIGNS, mask, mask);
        self.asm.jump(Jump::IfZero, target);
        self.control.skips.push(Skip {
            target,
            contents: self.registers.contents,
            spills: self.registers.spilled.len(),
        });
    }

    pub(super) fn end_if(&mut self) {
        let skip = self.control.skips.pop().expect("control flow nests");
        for (register, wanted) in skip.contents.into_iter().enumerate() {
            if let Some(value) =
                wanted.filter(|&value| self.is_live_after(value) && self.registers.contents[register] != wanted)
            {
                self.reload(Ymm(register as u8), value);
            }
        }
        self.land(skip);
    }

    fn land(&mut self, skip: Skip) {
        self.asm.bind(skip.target);
        self.registers.contents = skip.contents;
        self.registers.forget_spills(skip.spills);
        self.gathers.forget_region();
    }

    pub(super) fn start_loop(&mut self) {
        self.spill_all();
        self.gathers.forget_region();
        let read = self.program.insts[self.at + 1..]
            .iter()
            .map_while(|inst| if let Kind::GetCell(cell) = inst.kind { Some(cell) } else { None });
        let carried: Vec<u32> = read.take(CELLS_IN_REGISTERS).collect();
        for (register, &cell) in carried.iter().enumerate() {
            self.asm.copy(Ymm(register as u8), self.cell(cell));
        }
        self.control.loops.push(Loop { head: self.asm.here(), carried, next: Vec::new() });
    }

    pub(super) fn end_loop(&mut self) {
        let Loop { head, next, .. } = self.control.loops.pop().expect("control flow nests");
        let mut moves: Vec<(Ymm, Ymm)> =
            next.iter().filter_map(|&(to, _, from)| Some((to, from.filter(|&from| from != to)?))).collect();
        while !moves.is_empty() {
            let is_unread = |&(to, _): &(Ymm, Ymm)| moves.iter().all(|&(_, from)| from != to);
            if let Some(index) = moves.iter().position(is_unread) {
                let (to, from) = moves.swap_remove(index);
                self.asm.copy(to, from);
            } else {
                // Only cycles are left; parking one source breaks its cycle.
                self.asm.copy(SPARE, std::mem::replace(&mut moves[0].1, SPARE));
            }
        }
        next.iter().filter(|(_, _, from)| from.is_none()).for_each(|&(to, value, _)| self.reload(to, value));
        self.asm.jump(Jump::Always, head);
        let exit = self.control.skips.pop().expect("a loop has an exit");
        self.land(exit);
    }
}
