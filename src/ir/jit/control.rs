//! Branches and loops.
//!
//! Both ways through a branch end with the registers as they were at its start. A loop starts with everything in
//! memory. In both, the first few cells have a register each, and the rest are in the frame.

use super::allocation::{Class, Register, Snapshot};
use super::compiler::Compiler;
use super::target::{self, Known, Label};
use crate::ir::program::{Kind, Program, Value};

/// The cells that are in registers.
type Carried = Vec<(u32, Register)>;

/// A forward jump, and the state at the point where it was taken.
struct Skip {
    target: Label,
    allocation: Snapshot,
    known: Known,
    carried: Carried,
}

/// A `SetCell` that waits for the marker after it. No register changes meanwhile.
#[derive(Clone, Copy)]
struct Assignment {
    cell: u32,
    value: Value,
    source: Option<Register>,
}

pub struct Control {
    targets: Vec<usize>,
    skips: Vec<Skip>,
    loops: Vec<(Label, Carried)>,
    assignments: Vec<Assignment>,
    /// The cells whose `GetCell` got its result from the last marker.
    defined: Carried,
}

impl Control {
    pub fn new(program: &Program) -> Self {
        let targets = program.jump_targets();
        Self { targets, skips: Vec::new(), loops: Vec::new(), assignments: Vec::new(), defined: Vec::new() }
    }
}

fn register_of(cell: u32, carried: &Carried) -> Option<Register> {
    carried.iter().find(|known| known.0 == cell).map(|known| known.1)
}

impl Compiler<'_> {
    fn cell_slot(&self, cell: u32) -> usize {
        self.plan.first_cell + cell as usize
    }

    /// The register for one more cell of a class, if they may have so many.
    fn next_carrier(&self, class: Class, carried: &Carried) -> Option<Register> {
        let range = target::registers(class, self.plan.shape);
        let count = carried.iter().filter(|(_, register)| register.class() == class).count();
        (count + 3 < range.len()).then(|| Register(range.start + count as u8))
    }

    pub fn get_cell(&mut self, cell: u32) {
        if register_of(cell, &self.control.defined).is_none() {
            let result = self.result();
            self.load_slot(result, self.cell_slot(cell));
        }
    }

    pub fn set_cell(&mut self, cell: u32, value: Value) {
        self.control.assignments.push(Assignment { cell, value, source: self.registers.find(value) });
    }

    /// The `GetCell`s after the current marker.
    fn cells_read(&self) -> Vec<(u32, Value)> {
        let following = self.plan.program.insts.iter().enumerate().skip(self.at + 1);
        let cell_of = |kind| if let Kind::GetCell(cell) = kind { Some(cell) } else { None };
        following.map_while(|(at, inst)| Some((cell_of(inst.kind)?, Value(at as u32)))).collect()
    }

    fn define_cells(&mut self, carried: Carried) {
        for (cell, value) in self.cells_read() {
            register_of(cell, &carried).into_iter().for_each(|register| self.registers.put(register, value));
        }
        self.control.defined = carried;
    }

    fn fetch(&mut self, to: Register, Assignment { value, source, .. }: Assignment) {
        match source {
            Some(source) => self.copy(to, source),
            None => self.reload(to, value),
        }
    }

    /// Carries out the waiting assignments, as if all at once.
    fn assign(&mut self, carried: &Carried) {
        let (mut moves, mut loads) = (Vec::new(), Vec::new());
        for assignment in std::mem::take(&mut self.control.assignments) {
            let class = self.plan.cell_class(assignment.cell);
            match (register_of(assignment.cell, carried), assignment.source) {
                (Some(to), Some(from)) => moves.extend((to != from).then_some((to, from))),
                (Some(to), None) => loads.push((to, assignment.value)),
                (None, source) => {
                    let from = source.filter(|from| from.class() == class);
                    let from = from.unwrap_or(target::spare(class, self.plan.shape));
                    self.fetch(from, assignment);
                    self.store_slot(self.cell_slot(assignment.cell), from);
                }
            }
        }
        while !moves.is_empty() {
            let is_unread = |&(to, _): &(Register, Register)| moves.iter().all(|&(_, from)| from != to);
            if let Some(index) = moves.iter().position(is_unread) {
                let (to, from) = moves.swap_remove(index);
                self.copy(to, from);
            } else {
                // Only cycles are left; parking one source breaks its cycle.
                let spare = target::spare(moves[0].1.class(), self.plan.shape);
                self.copy(spare, std::mem::replace(&mut moves[0].1, spare));
            }
        }
        loads.into_iter().for_each(|(to, value)| self.reload(to, value));
    }

    pub fn start_if(&mut self, mask: Value) {
        let (end, mut carried) = (self.control.targets[self.at], Carried::new());
        // A value that is not needed after the branch hands its register on to the cell.
        for &Assignment { cell, value, source } in &self.control.assignments {
            let is_free = |&register: &Register| {
                register.class() == self.plan.cell_class(cell)
                    && !self.registers.is_live_after(value, end)
                    && carried.iter().all(|&(_, taken)| taken != register)
            };
            carried.extend(source.filter(is_free).map(|register| (cell, register)));
        }
        let sources: Vec<Register> = self.control.assignments.iter().filter_map(|it| it.source).collect();
        sources.iter().for_each(|&register| self.registers.lock(register));
        let mut locked = sources.iter().filter(|register| register.class() == Class::Vector).count();
        for index in 0..self.control.assignments.len() {
            let cell = self.control.assignments[index].cell;
            let has_room = 2 * locked < target::registers(Class::Vector, self.plan.shape).len();
            if has_room && self.plan.cell_class(cell) == Class::Vector && register_of(cell, &carried).is_none() {
                carried.push((cell, self.free_register()));
                locked += 1;
            }
        }
        self.assign(&carried);
        self.skip_unless_any(mask, carried);
    }

    pub fn skip_unless_any(&mut self, mask: Value, carried: Carried) {
        let target = self.asm.label();
        self.jump_unless_any(mask, target);
        self.control.skips.push(Skip { target, allocation: self.registers.snapshot(), known: self.known, carried });
    }

    pub fn end_if(&mut self) {
        let skip = self.control.skips.pop().expect("control flow nests");
        self.assign(&skip.carried);
        for (register, value) in skip.allocation.contents.iter() {
            if self.is_live_after(value) && self.registers.contents().get(register) != Some(value) {
                self.reload(register, value);
            }
        }
        self.known = self.known.common(skip.known);
        self.land(skip);
    }

    fn land(&mut self, skip: Skip) {
        self.asm.bind(skip.target);
        self.registers.restore(&skip.allocation, self.at);
        self.define_cells(skip.carried);
    }

    pub fn start_loop(&mut self) {
        let mut carried = Carried::new();
        for (cell, _) in self.cells_read() {
            carried.extend(self.next_carrier(self.plan.cell_class(cell), &carried).map(|register| (cell, register)));
        }
        self.spill_all();
        self.assign(&carried);
        self.known = Known::default();
        self.control.loops.push((self.asm.here(), carried.clone()));
        self.define_cells(carried);
    }

    pub fn end_loop(&mut self) {
        let (head, carried) = self.control.loops.pop().expect("control flow nests");
        self.assign(&carried);
        self.jump(head);
        let exit = self.control.skips.pop().expect("a loop has an exit");
        self.known = exit.known;
        self.land(exit);
    }
}
