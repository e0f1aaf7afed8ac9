//! Code under construction. It shares repeated values and moves those that are the same for all items to a prologue.

use super::budget::STEPS_PER_INSTRUCTION;
use super::exits::Exits;
use crate::ir::op::Op;
use crate::ir::program::{Inst, Kind, Program, Value};
use rustc_hash::FxHashMap;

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
    pub cells: u32,
    pub elements: u32,
    /// The work so far.
    pub steps: usize,
}

impl Code {
    pub fn emit(&mut self, inst: Inst) -> Value {
        self.spend(1);
        let inst = match self.simplify(inst) {
            Ok(value) => return value,
            Err(inst) => inst,
        };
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
        let mut code = Self { cells: self.cells, elements: self.elements, ..Self::default() };
        let (mut renamed, mut scopes) = (vec![Value::default(); self.insts.len()], Vec::new());
        for value in self.prologue.iter().chain(&self.body) {
            let inst = self.insts[value.index()].map_args(|arg| renamed[arg.index()]);
            match inst.kind {
                Kind::If | Kind::While => scopes.push(code.body.len()),
                Kind::EndIf | Kind::EndLoop => code.close_scope(scopes.pop().expect("control flow nests")),
                _ => {}
            }
            renamed[value.index()] = code.emit(inst);
        }
        code
    }
}
