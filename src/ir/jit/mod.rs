//! The x86-64 AVX2 back end: one pass over the program, allocating registers as it goes.
//!
//! The prologue leaves its values in memory, where the loop over items uses them as operands. There is no scheduling
//! and no second pass, so a routine compiles in microseconds.

mod arithmetic;
mod assembler;
mod control;
mod gather;
mod pair;
mod registers;
mod run;

use super::program::{Kind, LANES, Program, Side, Value};
use super::routine::{Inputs, Item, Region, Row, Scratch};
use crate::sys::executable::Executable;
use assembler::*;
use registers::Registers;
use rustc_hash::FxHashMap;
use std::mem::offset_of;

/// What the code is called with.
#[repr(C)]
struct Call<'a> {
    items: *const Item,
    items_end: *const Item,
    uniforms: *const u32,
    records: *const u32,
    rows: *mut Row,
    scratch: *mut Row,
    constants: *const Row,
    regions: *const Region<'a>,
    last_region: u32,
    /// The limits on `Item::record` and `Item::row`.
    last_record: u32,
    last_row: u32,
}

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
/// Scratch memory is these rows for passing lanes to scalar code, then the values' slots, the cells and the elements.
const TEMPORARY_ROWS: usize = 3;
/// The last of them holds the arguments of the second item, and the address of the one after it.
const SECOND_ARGS: Memory = SCRATCH.at(2 * ROW);
const NEXT_ITEM: Memory = SCRATCH.at(2 * ROW + 8);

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

pub struct Compiled {
    code: Executable,
    constants: Vec<Row>,
    scratch_rows: usize,
    uniforms: usize,
    /// How far an item reaches from its record and from its row.
    reach: [usize; 2],
}

impl Compiled {
    /// `None` where the system refuses executable memory. The processor must have AVX2.
    pub fn new(program: &Program) -> Option<Self> {
        let paired = pair::Paired::new(program);
        let mut compiler = Compiler::new(&paired.program, &paired.items);
        compiler.compile();
        let reach = |last: Option<u32>| last.map_or(0, |last| last as usize + 1);
        Some(Self {
            code: Executable::new(&compiler.asm.finish())?,
            constants: compiler.constants,
            scratch_rows: compiler.first_element + paired.program.elements,
            uniforms: program.uniform_ids.len(),
            reach: [reach(program.record_ids().max()), reach(program.rows().map(|(row, _)| row).max())],
        })
    }

    /// `inputs.regions` must not be empty.
    #[inline]
    pub fn run(&self, inputs: &Inputs, items: &[Item], rows: &mut [Row], scratch: &mut Scratch) {
        let last_start =
            |len: usize, reach: usize| len.checked_sub(reach).expect("an item fits").min(u32::MAX as usize) as u32;
        assert!(self.uniforms <= inputs.uniforms.len() && !inputs.regions.is_empty());
        if items.is_empty() {
            return;
        }
        let call = Call {
            items: items.as_ptr(),
            items_end: items.as_ptr_range().end,
            uniforms: inputs.uniforms.as_ptr(),
            records: inputs.records.as_ptr(),
            rows: rows.as_mut_ptr(),
            scratch: scratch.rows(self.scratch_rows).as_mut_ptr(),
            constants: self.constants.as_ptr(),
            regions: inputs.regions.as_ptr(),
            last_region: inputs.regions.len() as u32 - 1,
            last_record: last_start(inputs.records.len(), self.reach[0]),
            last_row: last_start(rows.len(), self.reach[1]),
        };
        // SAFETY: the code is a function of this type. It reads the uniforms that were asserted, and clamps the rest.
        unsafe { std::mem::transmute::<*const u8, unsafe extern "sysv64" fn(&Call)>(self.code.start())(&call) }
    }
}

struct Compiler<'a> {
    program: &'a Program,
    items: &'a [u8],
    asm: Assembler,
    registers: Registers,
    /// The instruction being compiled.
    at: usize,
    constants: Vec<Row>,
    constant_rows: FxHashMap<[u32; LANES], usize>,
    first_cell: usize,
    first_element: usize,
    control: control::Control,
    gathers: gather::Gathers,
}

impl<'a> Compiler<'a> {
    fn new(program: &'a Program, items: &'a [u8]) -> Self {
        let (registers, first_cell) = Registers::new(program);
        Self {
            program,
            items,
            asm: Assembler::default(),
            registers,
            at: 0,
            constants: Vec::new(),
            constant_rows: FxHashMap::default(),
            first_cell,
            first_element: first_cell + program.cells,
            control: Default::default(),
            gathers: gather::Gathers::new(program),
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
        (0..self.program.prologue).for_each(|at| self.instruction(at));
        self.spill_all();
        self.gathers.forget_region();

        let next_item = self.asm.here();
        self.start_items();
        (self.program.prologue..self.program.insts.len()).for_each(|at| self.instruction(at));
        self.asm.int(Int::Load, Width::Pointer, ITEM, NEXT_ITEM);
        self.asm.int(Int::Compare, Width::Pointer, ITEM, CALL.at(offset_of!(Call, items_end)));
        self.asm.jump(Jump::IfBelow, next_item);

        self.asm.zero_upper_halves();
        CALLEE_SAVED.into_iter().rev().for_each(|register| self.asm.pop(register));
        self.asm.ret();
        self.finish_gathers();
    }

    /// Pairs the current item with the next, or with itself if there is none or the two share their rows.
    fn start_items(&mut self) {
        let (asm, row) = (&mut self.asm, offset_of!(Item, row));
        asm.int(Int::LoadAddress, Width::Pointer, RAX, ITEM.at(size_of::<Item>()));
        asm.int(Int::Compare, Width::Pointer, RAX, CALL.at(offset_of!(Call, items_end)));
        asm.int(Int::MoveIfEqual, Width::Pointer, RAX, ITEM);
        asm.int(Int::Load, Width::Word, RCX, ITEM.at(row));
        asm.int(Int::Compare, Width::Word, RCX, RAX.at(row));
        asm.int(Int::MoveIfEqual, Width::Pointer, RAX, ITEM);
        for (index, item) in [ITEM, RAX].into_iter().enumerate() {
            asm.int(Int::Load, Width::Word, RECORD[index], item.at(offset_of!(Item, record)));
            element_address(asm, RECORD[index], offset_of!(Call, records), offset_of!(Call, last_record), 4);
            asm.int(Int::Load, Width::Word, ROWS[index], item.at(row));
            element_address(asm, ROWS[index], offset_of!(Call, rows), offset_of!(Call, last_row), ROW);
        }
        asm.int(Int::Load, Width::Pointer, RCX, RAX.at(offset_of!(Item, args)));
        asm.int(Int::Store, Width::Pointer, RCX, SECOND_ARGS);
        asm.int_constant(WithConstant::Add, Width::Pointer, RAX, size_of::<Item>());
        asm.int(Int::Store, Width::Pointer, RAX, NEXT_ITEM);
    }

    fn instruction(&mut self, at: usize) {
        self.at = at;
        let inst = self.program.insts[at];
        let [a, b, c] = inst.args;
        match inst.kind {
            // These are read where they are used.
            Kind::Const(_) | Kind::Lane | Kind::Arg(_) | Kind::Record(_) | Kind::Copy => {}
            Kind::Uniform(slot) => {
                let result = self.result();
                self.asm.vex2(Vex::BROADCAST, result, UNIFORMS.at(4 * slot as usize));
            }
            Kind::Load(row) => self.load(ROWS[usize::from(self.items[at])].at(row as usize * ROW)),
            Kind::Store(row) => self.store(ROWS[usize::from(self.items[at])].at(row as usize * ROW), a),
            Kind::Op(op) => self.arithmetic(op, inst.args),
            Kind::Neighbor(side) => {
                let (source, result) = (self.operand(a), self.result());
                match side {
                    Side::Left => drop(self.asm.vex2(Vex::f3(0x12), result, source)),
                    Side::Right => drop(self.asm.vex2(Vex::f3(0x16), result, source)),
                    Side::Bottom => self.asm.vex2(Vex::PERMUTE_QUADWORDS, result, source).immediate(0x44),
                    Side::Top => self.asm.vex2(Vex::PERMUTE_QUADWORDS, result, source).immediate(0xee),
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
        self.finish_instruction();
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
        let row = self.constant_rows.entry(lanes).or_insert_with(|| {
            self.constants.push(Row(lanes));
            self.constants.len() - 1
        });
        CONSTANTS.at(*row * ROW)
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
