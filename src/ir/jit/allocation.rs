//! Which value is in which vector register. When they run out, the one whose next use is farthest goes to its slot.

use super::plan::Plan;
use crate::ir::liveness;
use crate::ir::program::{MOST_ARGS, Value};

pub struct Allocation<'a, const REGISTERS: usize> {
    plan: &'a Plan,
    pub contents: [Option<Value>; REGISTERS],
    /// The registers that the current instruction uses.
    locked: u32,
    last_use: Vec<usize>,
    /// For each argument of each instruction, the next instruction that has the same value as one.
    following_use: Vec<[u32; MOST_ARGS]>,
    next_use: Vec<u32>,
    in_slot: Vec<bool>,
    /// The values in the order in which they went to their slots.
    pub spilled: Vec<Value>,
}

impl<'a, const REGISTERS: usize> Allocation<'a, REGISTERS> {
    pub fn new(plan: &'a Plan) -> Self {
        let count = plan.program.insts.len();
        let (mut next_use, mut following_use) = (vec![u32::MAX; count], vec![[0; MOST_ARGS]; count]);
        for (at, inst) in plan.program.insts.iter().enumerate().rev() {
            following_use[at] = inst.args.map(|arg| next_use[arg.index()]);
            inst.args().iter().for_each(|arg| next_use[arg.index()] = at as u32);
        }
        let (last_use, in_slot) = (liveness::last_uses(&plan.program), vec![false; count]);
        Self { plan, contents: [None; _], locked: 0, last_use, following_use, next_use, in_slot, spilled: Vec::new() }
    }

    pub fn holder(&self, value: Value) -> Option<usize> {
        self.contents.iter().position(|&held| held == Some(value))
    }

    pub fn is_live_after(&self, value: Value, at: usize) -> bool {
        self.last_use[value.index()] > at
    }

    /// The register to empty for the instruction at `at`. It is locked until the instruction ends, as are those of the
    /// arguments.
    pub fn claim(&mut self, at: usize) -> usize {
        let held = self.plan.program.insts[at].args().iter().filter_map(|&arg| self.holder(arg));
        self.locked |= held.fold(0, |locked, register| locked | 1 << register);
        let worth_evicting = |&register: &usize| match self.contents[register] {
            None => usize::MAX,
            // One that needs no store is as good as one twice as far away.
            Some(value) => {
                let distance = (self.next_use[value.index()] as usize).saturating_sub(at).min(1 << 20);
                distance << u8::from(self.in_slot[value.index()] || self.plan.has_fixed_home(value))
            }
        };
        let unlocked = (0..REGISTERS).filter(|register| self.locked >> register & 1 == 0);
        let register = unlocked.max_by_key(worth_evicting).expect("no instruction needs every register");
        self.locked |= 1 << register;
        register
    }

    /// Empties a register. Returns its value if the target must now store that in its slot.
    pub fn evict(&mut self, register: usize) -> Option<Value> {
        let value = self.contents[register].take().filter(|&value| !self.plan.has_fixed_home(value))?;
        (!std::mem::replace(&mut self.in_slot[value.index()], true)).then(|| self.spilled.push(value))?;
        Some(value)
    }

    /// Forgets the spills after the first `count`, which a branch may have skipped.
    pub fn forget_spills(&mut self, count: usize) {
        self.spilled.drain(count..).for_each(|value| self.in_slot[value.index()] = false);
    }

    pub fn finish_instruction(&mut self, at: usize) {
        for (arg, next) in self.plan.program.insts[at].args().iter().zip(self.following_use[at]) {
            self.next_use[arg.index()] = next;
        }
        self.contents.iter_mut().for_each(|held| *held = held.filter(|value| self.last_use[value.index()] > at));
        self.locked = 0;
    }
}
