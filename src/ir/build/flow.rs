//! Variables and control flow.
//!
//! Lanes that disagree on a condition all run both sides, under a mask of the active ones: assignments change only
//! those. A variable is just the name of its latest value, and gets a cell only to cross a real branch.

use super::budget::VARIABLES_PER_STEP;
use super::exits::{Assigned, Exits};
use super::{Builder, with};
use crate::ir::lanes::{I32, Mask, Word};
use crate::ir::op::Op;
use crate::ir::program::{Elements, Inst, Kind, Value};
use std::marker::PhantomData;

/// Running this many cheap instructions in vain costs less than a branch that is hard to predict.
const SHORTEST_BRANCH: usize = 16;

/// The variable that holds the mask of active lanes.
const ACTIVE: usize = 0;
/// The variable that holds the lanes which may not write to memory.
const MUTED: usize = 1;

#[derive(Default)]
pub struct Flow {
    /// The latest value of each variable in scope.
    values: Vec<Value>,
    /// The lanes that were active where each variable was declared.
    declared_under: Vec<Value>,
    /// For each open block, the variable that collects the lanes that left it.
    labels: Vec<usize>,
}

/// A variable. It lasts until the end of the branch, loop or block that it is made in.
#[derive(Clone, Copy)]
pub struct Var<T>(usize, PhantomData<T>);

impl<T: Word> Var<T> {
    pub fn new(initial: T) -> Self {
        Self(with(|builder| builder.declare(initial.value())), PhantomData)
    }

    pub fn get(self) -> T {
        T::from_value(with(|builder| builder.flow.values[self.0]))
    }

    /// Assigns in the active lanes.
    pub fn set(self, new: T) {
        with(|Builder { code, flow }| {
            let (active, old) = (flow.values[ACTIVE], flow.values[self.0]);
            let is_whole = active == flow.declared_under[self.0];
            flow.values[self.0] = if is_whole { new.value() } else { code.op(Op::Select, &[active, new.value(), old]) };
        });
    }
}

/// Words that each lane can index for itself. They start as zero, and indices are clamped.
#[derive(Clone, Copy)]
pub struct Array(Elements);

impl Array {
    pub fn new(len: u32) -> Self {
        with(|Builder { code, .. }| {
            let elements = Elements { first: code.elements, len: len.max(1) };
            code.spend(len as usize);
            code.elements += elements.len;
            code.emit(Inst::new(Kind::ClearElements(elements), &[]));
            Self(elements)
        })
    }

    pub fn get<T: Word>(self, index: I32) -> T {
        T::from_value(super::emit(Kind::GetElement(self.0), &[index.value()]))
    }

    /// Assigns in the active lanes.
    pub fn set<T: Word>(self, index: I32, new: T) {
        super::emit(Kind::SetElement(self.0), &[index.value(), new.value(), Mask::active().value()]);
    }
}

/// The end of a [`block`].
#[derive(Clone, Copy)]
pub struct Label(usize);

impl Label {
    /// The active lanes do nothing more until the block ends: a `break`, a `continue` or a `return`.
    pub fn leave(self) {
        with(|Builder { code, flow }| {
            flow.values[self.0] = code.op(Op::Or, &[flow.values[self.0], flow.values[ACTIVE]]);
            flow.values[ACTIVE] = code.constant(0);
        });
    }
}

impl Mask {
    /// The lanes that control flow has brought here.
    pub fn active() -> Self {
        Self::from_value(with(|builder| builder.flow.values[ACTIVE]))
    }

    /// The active lanes that are not muted.
    pub fn effective() -> Self {
        Self::active() & !Self::from_value(with(|builder| builder.flow.values[MUTED]))
    }
}

/// The active ones among `lanes` write nothing to memory from here on. They still run, for their neighbours' sake.
pub fn mute(lanes: Mask) {
    let muted = Var::<Mask>(MUTED, PhantomData);
    muted.set(muted.get() | lanes);
}

pub fn block(body: impl FnOnce(Label)) {
    let (before, label) = with(|builder| {
        let (before, nobody) = (builder.snapshot(), builder.code.constant(0));
        let label = builder.declare(nobody);
        builder.flow.labels.push(label);
        (before, label)
    });
    body(Label(label));
    with(|builder| {
        builder.flow.labels.pop();
        builder.rejoin(&before);
    });
}

/// Runs `body` in the active lanes where `condition` holds. Values get out of it only through variables.
pub fn if_(condition: Mask, body: impl FnOnce()) {
    let taken = Mask::active() & condition;
    let before = with(Builder::snapshot);
    // With no lane left out, the branch would only serve lanes that are all inactive already.
    let test = if condition.constant() == Some(true) { condition } else { taken };
    branch(test, &before, || {
        with(|builder| builder.flow.values[ACTIVE] = taken.value());
        body();
    });
    with(|builder| builder.rejoin(&before));
}

pub fn if_else(condition: Mask, then: impl FnOnce(), otherwise: impl FnOnce()) {
    if_(condition, then);
    if_(!condition, otherwise);
}

/// Skips `body` where that changes nothing: it must assign and store nothing new in lanes outside `wanted`.
/// Those lanes stay active, so that their neighbours can take derivatives.
pub fn skip_unless_any(wanted: Mask, body: impl FnOnce()) {
    branch(wanted, &with(Builder::snapshot), body);
}

/// Repeats `condition`, then `body` in the lanes where it held, until it holds in none.
pub fn loop_(condition: impl FnOnce() -> Mask, body: impl FnOnce()) {
    let (before, head, carried) = with(Builder::open_loop);
    let running = condition() & Mask::active();
    let (test, at_exit, start) = with(|Builder { code, flow }| {
        flow.values[ACTIVE] = running.value();
        (code.emit(Inst::new(Kind::While, &[running.value()])), flow.values.clone(), code.body.len())
    });
    body();
    with(|builder| {
        builder.close_loop([head, test], &before, &carried);
        builder.code.close_scope(start);
        builder.flow.values = at_exit;
        // What the loop left alone is known again as what it was.
        for (index, head) in carried.iter().enumerate() {
            if builder.flow.values[index] == head.value && builder.code.insts[head.value.index()].kind == Kind::Copy {
                builder.flow.values[index] = before[index];
            }
        }
        builder.rejoin(&before);
    });
}

fn branch(test: Mask, before: &[Value], body: impl FnOnce()) {
    if test.constant() == Some(false) {
        return;
    }
    let start = with(|builder| builder.code.body.len());
    body();
    with(|builder| builder.close_branch(test.value(), start, before));
}

/// A variable at the head of a loop.
struct Carried {
    cell: u32,
    value: Value,
}

impl Builder {
    pub(super) fn start(&mut self) {
        let everyone = self.code.constant(u32::MAX);
        self.flow.values.push(everyone);
        self.flow.declared_under.push(everyone);
        let nobody = self.code.constant(0);
        self.declare(nobody);
    }

    /// The latest value of each variable.
    fn snapshot(&mut self) -> Vec<Value> {
        self.code.spend(self.flow.values.len() / VARIABLES_PER_STEP);
        self.flow.values.clone()
    }

    fn declare(&mut self, initial: Value) -> usize {
        self.code.spend(1);
        self.flow.declared_under.push(self.flow.values[ACTIVE]);
        self.flow.values.push(initial);
        self.flow.values.len() - 1
    }

    fn end_scope(&mut self, variables: usize) {
        self.flow.values.truncate(variables);
        self.flow.declared_under.truncate(variables);
    }

    /// Ends a construct: the lanes that entered it are active again, except those that left an enclosing block.
    fn rejoin(&mut self, before: &[Value]) {
        self.end_scope(before.len());
        let Self { code, flow } = self;
        let changed = flow.labels.iter().filter(|&&label| flow.values[label] != before[label]);
        flow.values[ACTIVE] =
            changed.fold(before[ACTIVE], |active, &label| code.op(Op::AndNot, &[flow.values[label], active]));
    }

    /// Puts a branch around `body[start..]`, if that is worth it.
    fn close_branch(&mut self, test: Value, start: usize, before: &[Value]) {
        self.end_scope(before.len());
        let Self { code, flow } = self;
        let cost = |value: &Value| match code.insts[value.index()].kind {
            Kind::Gather(..) | Kind::Access(_) => SHORTEST_BRANCH,
            Kind::Loop | Kind::SetElement(_) => SHORTEST_BRANCH / 2,
            _ => 1,
        };
        let cost: usize = code.body[start..].iter().take(SHORTEST_BRANCH).map(cost).sum();
        if cost < SHORTEST_BRANCH || code.constant_bits(test).is_some() {
            return;
        }
        let changed = (ACTIVE + 1..before.len()).filter(|&index| flow.values[index] != before[index]);
        let cells: Vec<(usize, u32)> = changed.map(|index| (index, code.new_cell())).collect();
        let opening = cells.iter().map(|&(index, cell)| Inst::new(Kind::SetCell(cell), &[before[index]]));
        let opening: Vec<Value> = opening.chain([Inst::new(Kind::If, &[test])]).map(|inst| code.create(inst)).collect();
        code.close_scope(start);
        code.body.splice(start..start, opening);
        for &(index, cell) in &cells {
            code.emit(Inst::new(Kind::SetCell(cell), &[flow.values[index]]));
        }
        code.emit(Inst::new(Kind::EndIf, &[]));
        for &(index, cell) in &cells {
            flow.values[index] = code.emit(Inst::new(Kind::GetCell(cell), &[]));
        }
    }

    /// Any variable may change in the loop, so each starts in a cell.
    fn open_loop(&mut self) -> (Vec<Value>, Value, Vec<Carried>) {
        let before = self.snapshot();
        let Self { code, flow } = self;
        code.spend(before.len());
        let cells: Vec<u32> = before.iter().map(|_| code.new_cell()).collect();
        for (&cell, &value) in cells.iter().zip(&before) {
            code.emit(Inst::new(Kind::SetCell(cell), &[value]));
        }
        let start = code.emit(Inst::new(Kind::Loop, &[]));
        let carry = |&cell: &u32| Carried { cell, value: code.emit(Inst::new(Kind::GetCell(cell), &[])) };
        let carried: Vec<Carried> = cells.iter().map(carry).collect();
        flow.values = carried.iter().map(|head| head.value).collect();
        (before, start, carried)
    }

    fn close_loop(&mut self, [start, test]: [Value; 2], before: &[Value], carried: &[Carried]) {
        let Self { code, flow } = self;
        // Each of these masks has all the lanes that go on.
        let (going_on, mut variables) = ([code.insts[test.index()].args[0], flow.values[ACTIVE]], Vec::new());
        for ((head, &latest), &initial) in carried.iter().zip(&flow.values).zip(before) {
            if latest == head.value {
                code.insts[head.value.index()] = Inst::new(Kind::Copy, &[initial]);
                continue;
            }
            let tail = code.emit(Inst::new(Kind::SetCell(head.cell), &[latest]));
            if let Some([_, unmasked, _]) = code.args_of(Op::Select, latest).filter(|it| going_on.contains(&it[0])) {
                variables.push(Assigned { head: head.value, tail, unmasked });
            }
        }
        let end = code.emit(Inst::new(Kind::EndLoop, &[]));
        code.exits.push(Exits { start, test, end, variables });
    }
}
