//! The target for x86-64 with AVX2.

mod access;
mod arithmetic;
mod assembler;
mod control;
mod gather;
mod items;
mod opcodes;
mod registers;
mod run;

use super::plan::Plan;
use super::{Call, Constants, Output};
use crate::ir::program::{Kind, LANES, Program, Side, Value};
use crate::ir::routine::Row;
use assembler::*;
use registers::Registers;
use std::mem::offset_of;

// `RAX`, `RCX` and `RDX` are free within an instruction.
const CALL: Gpr = RDI;
const SCRATCH: Gpr = RSI;
const ITEM: Gpr = R8;
const CONSTANTS: Gpr = R9;
/// For each item of a pair.
const RECORD: [Gpr; 2] = [R10, RBX];
const ROWS: [Gpr; 2] = [R11, R15];
/// Only in the prologue.
const UNIFORMS: Gpr = RBX;
/// The first lane's `Region` in the last gather, and its memory.
const REGION: Gpr = R12;
const REGION_START: Gpr = R14;
/// Not zero if the lanes of the last gather named different regions.
const REGIONS_DIFFER: Gpr = RBP;
const LANE: Gpr = R13;
const CALLEE_SAVED: [Gpr; 6] = [RBX, RBP, R12, R13, R14, R15];

const ROW: usize = size_of::<Row>();

fn temporary(index: usize) -> Memory {
    SCRATCH.at(index * ROW)
}

/// Clamps the index in `register`, and turns it into an address. `array` and `last` are fields of [`Call`].
fn element_address(asm: &mut Assembler, register: Gpr, array: usize, last: usize, element_size: usize) {
    asm.int(Int::Compare, Width::Word, register, CALL.at(last));
    asm.int(Int::MoveIfAbove, Width::Word, register, CALL.at(last));
    asm.int_constant(WithConstant::ShiftLeft, Width::Pointer, register, element_size.ilog2() as usize);
    asm.int(Int::Add, Width::Pointer, register, CALL.at(array));
}

/// The processor must have AVX2.
pub(super) fn compile(plan: &Plan) -> Output {
    let mut compiler = Compiler::new(plan);
    compiler.compile();
    Output { code: compiler.asm.finish(), constants: compiler.constants.rows }
}

/// # Safety
/// `code` is what [`compile`] made, and `call` has all that its plan reaches.
#[inline]
pub(super) unsafe fn enter(code: *const u8, call: &Call) {
    // SAFETY: the code is a function of this type.
    unsafe { std::mem::transmute::<*const u8, unsafe extern "sysv64" fn(&Call)>(code)(call) }
}

struct Compiler<'a> {
    plan: &'a Plan,
    program: &'a Program,
    asm: Assembler,
    registers: Registers<'a>,
    /// The instruction being compiled.
    at: usize,
    constants: Constants,
    /// Where an item goes when it is done, or waits at a barrier.
    item_end: Label,
    control: control::Control,
    gathers: gather::Gathers,
}

impl<'a> Compiler<'a> {
    fn new(plan: &'a Plan) -> Self {
        let mut asm = Assembler::default();
        Self {
            plan,
            program: &plan.program,
            item_end: asm.label(),
            asm,
            registers: Registers::new(plan),
            at: 0,
            constants: Constants::default(),
            control: Default::default(),
            gathers: Default::default(),
        }
    }

    fn compile(&mut self) {
        self.asm.entry_point();
        CALLEE_SAVED.into_iter().for_each(|register| self.asm.push(register));
        let fields = [
            offset_of!(Call, scratch),
            offset_of!(Call, items),
            offset_of!(Call, constants),
            offset_of!(Call, uniforms),
        ];
        for (register, field) in [SCRATCH, ITEM, CONSTANTS, UNIFORMS].into_iter().zip(fields) {
            self.asm.int(Int::Load, Width::Pointer, register, CALL.at(field));
        }
        self.asm.int(Int::Load, Width::Pointer, items::FIRST_FRAME, SCRATCH);
        (0..self.program.prologue).for_each(|at| self.instruction(at));
        self.spill_all();
        self.gathers.forget_region();

        self.for_each_item(|this| {
            (this.program.prologue..this.program.insts.len()).for_each(|at| this.instruction(at))
        });
        self.asm.zero_upper_halves();
        CALLEE_SAVED.into_iter().rev().for_each(|register| self.asm.pop(register));
        self.asm.ret();
        self.finish_gathers();
    }

    fn instruction(&mut self, at: usize) {
        self.at = at;
        let inst = self.program.insts[at];
        let [a, b, c, _] = inst.args;
        match inst.kind {
            // These are read where they are used.
            Kind::Const(_) | Kind::Lane | Kind::Arg(_) | Kind::Record(_) | Kind::Copy => {}
            Kind::Uniform(slot) => {
                let result = self.result();
                self.asm.vex2(Vex::BROADCAST, result, UNIFORMS.at(4 * slot as usize));
            }
            Kind::Load(row) => self.load(ROWS[usize::from(self.plan.items[at])].at(row as usize * ROW)),
            Kind::Store(row) => self.store(ROWS[usize::from(self.plan.items[at])].at(row as usize * ROW), a),
            Kind::Op(op) => self.arithmetic(op, [a, b, c]),
            Kind::Wide(op) => self.wide_arithmetic(op, [a, b, c]),
            Kind::Shuffle(shuffle) => self.shuffle(shuffle, [a, b, c]),
            Kind::Access(access) => self.access(access, inst.args()),
            Kind::Barrier => self.barrier(),
            // The processor keeps that order by itself.
            Kind::Fence => {}
            Kind::Neighbor(side) => {
                let (source, result) = (self.operand(a), self.result());
                match side {
                    Side::Left => drop(self.asm.vex2(Vex::f3(0x12), result, source)),
                    Side::Right => drop(self.asm.vex2(Vex::f3(0x16), result, source)),
                    Side::Bottom => self.asm.vex2(Vex::PERMUTE_QUADWORDS, result, source).immediate(0x44),
                    Side::Top => self.asm.vex2(Vex::PERMUTE_QUADWORDS, result, source).immediate(0xee),
                    Side::Across => self.asm.vex2(Vex::PERMUTE_WORDS, result, source).immediate(0x4e),
                }
            }
            Kind::Gather(unit, word) => self.gather(unit, word, a, b),
            Kind::GetCell(cell) => self.get_cell(cell),
            Kind::SetCell(cell) => self.set_cell(cell, a),
            Kind::ClearElements(array) => self.clear_elements(array),
            Kind::GetElement(array) => self.get_element(array, a),
            Kind::SetElement(array) => self.set_element(array, [a, b, c]),
            Kind::If | Kind::While => self.skip_unless_any(a),
            Kind::EndIf => self.end_if(),
            Kind::Loop => self.start_loop(),
            Kind::EndLoop => self.end_loop(),
        }
        self.registers.finish_instruction(at);
    }

    fn load(&mut self, from: Memory) {
        let result = self.result();
        self.asm.copy(result, from);
    }

    fn store(&mut self, to: Memory, value: Value) {
        let register = self.borrowed_register(value);
        self.asm.store(to, register);
    }

    fn constant_bits(&self, value: Value) -> Option<u32> {
        if let Kind::Const(bits) = self.program.insts[value.index()].kind { Some(bits) } else { None }
    }

    fn constant(&mut self, lanes: [u32; LANES]) -> Memory {
        CONSTANTS.at(self.constants.place(lanes) * ROW)
    }

    /// Emits `body` as a loop in which [`LANE`] is each lane's offset within a row.
    fn for_each_lane(&mut self, body: impl FnOnce(&mut Assembler)) {
        self.asm.int(Int::Xor, Width::Word, LANE, LANE);
        let next = self.asm.here();
        body(&mut self.asm);
        self.asm.int_constant(WithConstant::Add, Width::Word, LANE, 4);
        self.asm.int_constant(WithConstant::Compare, Width::Word, LANE, ROW);
        self.asm.jump(Jump::IfBelow, next);
    }
}
