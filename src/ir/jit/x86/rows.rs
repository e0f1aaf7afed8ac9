//! The records and the rows of a group's items.

use super::assembler::*;
use super::function::field;
use super::registers::SPARE_MASK;
use super::{GROUP, RECORD, ROWS};
use crate::ir::jit::Call;
use crate::ir::jit::allocation::{Class, Register};
use crate::ir::jit::compiler::Compiler;
use crate::ir::program::{LANES, Value};
use crate::ir::routine::{Item, Row};
use std::mem::offset_of;

const LOAD_ROW: Vex = Vex::LOAD.with(Length::EightLanes);
const STORE_ROW: Vex = Vex::STORE.with(Length::EightLanes);

impl Compiler<'_> {
    /// `offsets` are those of a field of the item, and of the field of the call that it counts from.
    fn locate(&mut self, register: Gpr, item: usize, offsets: [usize; 2]) {
        self.asm.int(Int::Load, Width::Word, register, GROUP.at(item * size_of::<Item>() + offsets[0]));
        self.asm.int(Int::Add, Width::Pointer, register, field(offsets[1]));
    }

    pub(super) fn record(&mut self, item: usize) -> Gpr {
        if self.known.records[item % 2].replace(item) != Some(item) {
            self.locate(RECORD[item % 2], item, [offset_of!(Item, record), offset_of!(Call, records)]);
        }
        RECORD[item % 2]
    }

    /// For the first or the second item of the current instruction.
    fn row(&mut self, half: usize, row: u32) -> Memory {
        let item = self.plan.first_item(self.at) + half;
        if self.known.rows[item % 2].replace(item) != Some(item) {
            self.locate(ROWS[item % 2], item, [offset_of!(Item, row), offset_of!(Call, rows)]);
        }
        ROWS[item % 2].at(row as usize * size_of::<Row>())
    }

    pub fn load_row(&mut self, row: u32) {
        let (result, first) = (self.result(), self.row(0, row));
        self.asm.vex2(LOAD_ROW, result, first);
        if self.is_wide() {
            let second = self.row(1, row);
            self.asm.vex(Vex::INSERT_EIGHT, result, result, second).immediate(1);
        }
    }

    pub fn store_row(&mut self, row: u32, value: Value, mask: Value) {
        let mask = self.selection(mask);
        let (new, first, spare) = (self.register(value), self.row(0, row), self.spare());
        self.store_under(STORE_ROW, first, new, mask);
        if self.is_wide() {
            let second = self.row(1, row);
            self.asm.vex2(Vex::EXTRACT_EIGHT, new, spare).immediate(1);
            if let Some(mask) = mask {
                self.asm.vex2(Vex::SHIFT_MASK_RIGHT, SPARE_MASK, mask).immediate(LANES as u8);
            }
            self.store_under(STORE_ROW, second, spare, mask.map(|_| SPARE_MASK));
        }
    }

    /// The register that selects lanes by a value, unless that selects all.
    pub(super) fn selection(&mut self, mask: Value) -> Option<Register> {
        let class = if self.is_wide() { Class::Mask } else { Class::Vector };
        (self.plan.constant_bits(mask) != Some(u32::MAX)).then(|| self.register_of_class(mask, class))
    }

    pub(super) fn store_under(&mut self, store: Vex, to: Memory, new: Register, mask: Option<Register>) {
        match mask {
            None => drop(self.asm.vex2(store, new, to)),
            Some(mask) if self.is_wide() => drop(self.asm.vex2(store.under(mask), new, to)),
            Some(mask) => {
                let spare = self.spare();
                self.asm.load(spare, to);
                self.asm.select(spare, mask, new, spare);
                self.asm.store(to, spare);
            }
        }
    }
}
