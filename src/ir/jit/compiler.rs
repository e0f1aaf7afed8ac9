//! The pass over the instructions, and the bringing of values into registers.

use super::allocation::{Allocation, Class, Register};
use super::constants::Constants;
use super::control::Control;
use super::plan::Plan;
use super::target::{self, Assembler};
use crate::ir::program::{Kind, Value};
use std::ops::Range;

pub struct Compiler<'a> {
    pub plan: &'a Plan,
    pub asm: Assembler,
    pub registers: Allocation<'a>,
    /// The instruction being compiled.
    pub at: usize,
    pub constants: Constants,
    pub control: Control,
    /// What the target's own registers are known to hold.
    pub known: target::Known,
    pub state: target::State,
}

impl<'a> Compiler<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        Self {
            plan,
            asm: Assembler::new(plan.shape),
            registers: Allocation::new(plan),
            at: 0,
            constants: Constants::default(),
            control: Control::new(&plan.program),
            known: Default::default(),
            state: Default::default(),
        }
    }

    pub fn compile(mut self) -> (Vec<u8>, Constants) {
        let program = &self.plan.program;
        self.start_function();
        self.instructions(0..program.prologue);
        self.spill_all();
        self.for_each_group(|this| this.instructions(program.prologue..program.insts.len()));
        self.end_function();
        (self.asm.finish(), self.constants)
    }

    fn instructions(&mut self, range: Range<usize>) {
        for at in range {
            self.at = at;
            let inst = self.plan.program.insts[at];
            let [a, b, c, d] = inst.args;
            match inst.kind {
                // These are read where they are used.
                kind if target::has_fixed_home(kind, self.plan.shape) => {}
                Kind::Const(_) | Kind::Lane | Kind::Arg(_) | Kind::Record(_) | Kind::Copy => {}
                Kind::Uniform(slot) => self.uniform(slot),
                Kind::Load(row) => self.load_row(row),
                Kind::Store(row) => self.store_row(row, a, b),
                Kind::Op(op) => self.arithmetic(op, [a, b, c]),
                Kind::Wide(op) => self.wide_arithmetic(op, [a, b, c]),
                Kind::Shuffle(shuffle) => self.shuffle(shuffle, [a, b, c]),
                Kind::PickBytes(picks) => self.pick_bytes(picks, a),
                Kind::PackBytes => self.pack_bytes([a, b, c, d]),
                Kind::Neighbor(side) => self.neighbor(side, a),
                Kind::Gather(how, word) => self.gather(how, word, a, b),
                Kind::Access(access) => self.access(access, inst.args()),
                Kind::Barrier => self.barrier(),
                Kind::Fence => self.fence(),
                Kind::ClearElements(array) => self.clear_elements(array),
                Kind::GetElement(array) => self.get_element(array, a),
                Kind::SetElement(array) => self.set_element(array, [a, b, c]),
                Kind::GetCell(cell) => self.get_cell(cell),
                Kind::SetCell(cell) => self.set_cell(cell, a),
                Kind::If => self.start_if(a),
                Kind::EndIf => self.end_if(),
                Kind::Loop => self.start_loop(),
                Kind::While => self.skip_unless_any(a, Vec::new()),
                Kind::EndLoop => self.end_loop(),
            }
            self.registers.finish_instruction(at);
        }
    }

    pub fn is_live_after(&self, value: Value) -> bool {
        self.registers.is_live_after(value, self.at)
    }

    /// The value's register, if the current instruction may overwrite it.
    pub fn expendable(&self, value: Value, class: Class) -> Option<Register> {
        self.registers.find(value).filter(|register| register.class() == class && !self.is_live_after(value))
    }

    pub fn copy_to(&mut self, register: Register, value: Value) {
        match self.registers.find(value) {
            Some(source) => self.copy(register, source),
            None => self.reload(register, value),
        }
    }

    /// Brings a value into a register. If that is of its own class, it stays there while there is room.
    pub fn register_of_class(&mut self, value: Value, class: Class) -> Register {
        if let Some(register) = self.registers.find(value).filter(|register| register.class() == class) {
            return register;
        }
        let register = self.free_register_of_class(class);
        self.copy_to(register, value);
        if self.plan.class(value) == class {
            self.registers.put(register, value);
        }
        register
    }

    pub fn register(&mut self, value: Value) -> Register {
        self.register_of_class(value, Class::Vector)
    }

    /// A register with the value, which may be the spare one. No other register changes.
    pub fn borrowed_register(&mut self, value: Value, class: Class) -> Register {
        let own = self.registers.find(value).filter(|register| register.class() == class);
        let register = own.unwrap_or(target::spare(class, self.plan.shape));
        self.copy_to(register, value);
        register
    }

    /// The register for the current instruction's result. It may be that of an argument that is no longer needed.
    pub fn result(&mut self) -> Register {
        let (class, args) = (self.plan.class(Value(self.at as u32)), self.plan.program.insts[self.at].args());
        let reused = args.iter().find_map(|&arg| self.expendable(arg, class));
        let register = reused.unwrap_or_else(|| self.free_register_of_class(class));
        self.define(register)
    }

    pub fn define(&mut self, register: Register) -> Register {
        self.registers.put(register, Value(self.at as u32));
        self.registers.lock(register);
        register
    }

    /// Gives the gathers of a run their results now. Each has a place among `results`.
    pub fn define_run(&mut self, places: &[usize], results: &[Register]) {
        for (index, &place) in places.iter().enumerate() {
            self.registers.put(results[place], Value((self.at + index) as u32));
        }
    }

    /// An empty register, locked until the end of the instruction.
    pub fn free_register_of_class(&mut self, class: Class) -> Register {
        let register = self.registers.claim(class, self.at);
        self.evict(register);
        register
    }

    pub fn free_register(&mut self) -> Register {
        self.free_register_of_class(Class::Vector)
    }

    fn evict(&mut self, register: Register) {
        if let Some(value) = self.registers.evict(register) {
            self.spill(register, value);
        }
    }

    /// Leaves nothing in any register, as before code that is reached from several places.
    pub fn spill_all(&mut self) {
        self.registers.contents().iter().for_each(|(register, _)| self.evict(register));
        self.known = Default::default();
    }
}
