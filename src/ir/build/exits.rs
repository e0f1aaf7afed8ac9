//! Lets the lanes that have left a loop go on with the others, in the variables that nothing reads afterwards.
//!
//! That spares a selection in each round, and keeps a counter the same in all lanes, so that what it indexes is read
//! once for all of them.

use super::code::Code;
use crate::ir::program::{Kind, Value};

/// The markers of a loop, and the variables whose last assignment in it leaves out only lanes that are done.
pub struct Exits {
    pub start: Value,
    pub test: Value,
    pub end: Value,
    pub variables: Vec<Assigned>,
}

pub struct Assigned {
    /// The variable's `GetCell`, and its `SetCell` at the end.
    pub head: Value,
    pub tail: Value,
    pub unmasked: Value,
}

impl Code {
    pub fn unmask_exits(&mut self) {
        if self.exits.is_empty() {
            return;
        }
        let live = self.live_instructions();
        let (mut places, mut last_use) = (vec![0; self.insts.len()], vec![0; self.insts.len()]);
        for (place, value) in self.body.iter().enumerate() {
            places[value.index()] = place;
            let args = self.insts[value.index()].args().iter().filter(|_| live[value.index()]);
            args.for_each(|arg| last_use[arg.index()] = place);
        }
        for Exits { start, test, end, variables } in std::mem::take(&mut self.exits) {
            // Only values from before the test get out. They may depend on the variables, unless a branch hides how.
            let (condition, end) = (&self.body[places[start.index()] + 1..places[test.index()]], places[end.index()]);
            if condition.iter().any(|value| matches!(self.insts[value.index()].kind, Kind::If | Kind::Loop)) {
                continue;
            }
            for value in condition.iter().rev() {
                if last_use[value.index()] > end {
                    let args = self.insts[value.index()].args();
                    args.iter().for_each(|arg| last_use[arg.index()] = last_use[arg.index()].max(end + 1));
                }
            }
            for Assigned { tail, unmasked, .. } in variables.iter().filter(|it| last_use[it.head.index()] <= end) {
                self.insts[tail.index()].args[0] = *unmasked;
            }
        }
    }
}
