//! Code under construction. It shares repeated values and moves those that are the same for all items to a prologue.

use super::budget::STEPS_PER_INSTRUCTION;
use super::exits::Exits;
use crate::ir::op::Op;
use crate::ir::program::{Inst, Kind, Program, Value};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Code {
    /// In order of creation. `prologue` and `body` give the order of execution.
    pub insts: Vec<Inst>,
    invariant: Vec<bool>,
    /// The pure values that can be used from here.
    known: FxHashMap<Inst, Value>,
    pub prologue: Vec<Value>,
    pub body: Vec<Value>,
    pub exits: Vec<Exits>,
    /// The values that are promised to lie between zero and one.
    pub saturated: FxHashSet<Value>,
    pub cells: u32,
    pub elements: u32,
    /// The work so far.
    pub steps: usize,
}

impl Code {
    pub fn emit(&mut self, inst: Inst) -> Value {
        self.spend(1);
        self.simplify(inst).unwrap_or_else(|inst| self.place(inst))
    }

    fn place(&mut self, inst: Inst) -> Value {
        let is_pure = inst.kind.is_pure();
        if let Some(&value) = self.known.get(&inst).filter(|_| is_pure) {
            return value;
        }
        let value = self.create(inst);
        if is_pure {
            self.known.insert(inst, value);
        }
        let varies = !is_pure || matches!(inst.kind, Kind::Arg(_) | Kind::Record(_));
        self.invariant[value.index()] = !varies && inst.args().iter().all(|&arg| self.is_invariant(arg));
        if self.is_invariant(value) { &mut self.prologue } else { &mut self.body }.push(value);
        value
    }

    /// An instruction that the caller will place in `body`.
    pub fn create(&mut self, inst: Inst) -> Value {
        self.spend(STEPS_PER_INSTRUCTION - 1);
        self.insts.push(inst);
        self.invariant.push(false);
        Value(self.insts.len() as u32 - 1)
    }

    pub fn op(&mut self, op: Op, args: &[Value]) -> Value {
        self.emit(Inst::new(Kind::Op(op), args))
    }

    pub fn constant(&mut self, bits: u32) -> Value {
        self.emit(Inst::new(Kind::Const(bits), &[]))
    }

    pub fn constant_bits(&self, value: Value) -> Option<u32> {
        if let Kind::Const(bits) = self.insts[value.index()].kind { Some(bits) } else { None }
    }

    pub fn is_invariant(&self, value: Value) -> bool {
        self.invariant[value.index()]
    }

    pub fn new_cell(&mut self) -> u32 {
        self.cells += 1;
        self.cells - 1
    }

    /// Stops the reuse of the values from `body[start..]`, which a branch may skip.
    pub fn close_scope(&mut self, start: usize) {
        self.spend(self.body.len() - start);
        for value in &self.body[start..] {
            let inst = &self.insts[value.index()];
            if self.known.get(inst) == Some(value) {
                self.known.remove(inst);
            }
        }
    }

    pub fn finish(mut self) -> Program {
        self.admit_optimiser();
        self.unmask_exits();
        let has_copies = self.insts.iter().any(|inst| inst.kind == Kind::Copy);
        if has_copies { self.replay() } else { self }.prune()
    }

    /// Records everything again without the copies, which hid constants and invariants from the bodies of loops.
    fn replay(self) -> Self {
        let code = Self { cells: self.cells, elements: self.elements, ..Self::default() };
        code.copy_from(&self.insts, self.prologue.iter().chain(&self.body).copied(), Self::emit)
    }

    fn copy_from(
        mut self,
        insts: &[Inst],
        order: impl Iterator<Item = Value>,
        add: impl Fn(&mut Self, Inst) -> Value,
    ) -> Self {
        let (mut renamed, mut scopes) = (vec![Value::default(); insts.len()], Vec::new());
        for value in order {
            let inst = insts[value.index()].map_args(|arg| renamed[arg.index()]);
            match inst.kind {
                Kind::If | Kind::While => scopes.push(self.body.len()),
                Kind::EndIf | Kind::EndLoop => self.close_scope(scopes.pop().expect("control flow nests")),
                _ => {}
            }
            renamed[value.index()] = add(&mut self, inst);
        }
        self
    }
}

/// The ids of the new program's uniforms are the places of the old one's, and after those, the words of the record.
pub fn with_record_as_uniforms(program: &Program) -> Program {
    let code = Code { cells: program.cells as u32, elements: program.elements as u32, ..Code::default() };
    let code =
        code.copy_from(&program.insts, (0..program.insts.len() as u32).map(Value), |code, inst| match inst.kind {
            Kind::Record(word) => code.place(Inst::new(Kind::Uniform(program.uniform_ids.len() as u32 + word), &[])),
            _ => code.place(inst),
        });
    code.admit_optimiser();
    let program = Program { has_one_record: true, ..code.prune() };
    program.admit_back_end();
    program
}
