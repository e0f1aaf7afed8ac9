//! How long each value must be kept.

use super::program::{Kind, Program};

/// Marks a value that every item needs.
pub const FOREVER: usize = usize::MAX;

/// For each value, the last instruction that needs it. A use inside a loop that the value comes from outside of lasts
/// to the end of that loop.
pub fn last_uses(program: &Program) -> Vec<usize> {
    let targets = program.jump_targets();
    let mut loop_ends = vec![0; program.insts.len()];
    for (index, _) in program.insts.iter().enumerate().filter(|(_, inst)| inst.kind == Kind::EndLoop) {
        loop_ends[targets[index]] = index;
    }
    let mut last: Vec<usize> = (0..program.insts.len()).collect();
    let mut open_loops: Vec<usize> = Vec::new();
    for (index, inst) in program.insts.iter().enumerate() {
        match inst.kind {
            Kind::Loop => open_loops.push(index),
            Kind::EndLoop => drop(open_loops.pop()),
            _ => {}
        }
        for arg in inst.args().iter().map(|arg| arg.index()) {
            let outermost = open_loops.iter().find(|&&start| start > arg);
            let until = outermost.map_or(index, |&start| loop_ends[start]);
            last[arg] =
                if arg < program.prologue && index >= program.prologue { FOREVER } else { last[arg].max(until) };
        }
    }
    last
}

/// Gives each value a slot that no other needs at the same time, from `first` up. Returns those and the next unused.
pub fn assign_slots(program: &Program, first: u32) -> (Vec<u32>, u32) {
    let last = last_uses(program);
    let mut by_death: Vec<usize> = (0..last.len()).filter(|&value| program.insts[value].kind.has_result()).collect();
    by_death.sort_unstable_by_key(|&value| last[value]);
    let mut dying = by_death.into_iter().peekable();
    let (mut slots, mut free, mut unused) = (vec![0; last.len()], Vec::new(), first);
    for (index, inst) in program.insts.iter().enumerate() {
        if inst.kind.has_result() {
            slots[index] = free.pop().unwrap_or(unused);
            unused = unused.max(slots[index] + 1);
        }
        free.extend(std::iter::from_fn(|| dying.next_if(|&value| last[value] <= index)).map(|value| slots[value]));
    }
    (slots, unused)
}
