//! The loop over items: two at a time, one at a time, or in turns from one barrier to the next.

use super::assembler::*;
use super::{CALL, Call, Compiler, ITEM, RECORD, ROW, ROWS, SCRATCH, element_address};
use crate::ir::jit::plan::STATE_ROW;
use crate::ir::routine::Item;
use std::mem::offset_of;

/// The arguments of the second item, and the address of the one after it.
pub const SECOND_ARGS: Memory = SCRATCH.at(STATE_ROW * ROW);
const NEXT_ITEM: Memory = SCRATCH.at(STATE_ROW * ROW + 8);
/// The code that an item goes on with in its next turn; zero before its first.
const RESUME: Memory = SCRATCH.at(STATE_ROW * ROW + 16);

/// With barriers there is no second item, so its registers are free.
pub const FIRST_FRAME: Gpr = ROWS[1];
const ANY_WAITS: Gpr = RECORD[1];

/// Finds the record and the rows of the first or the second item.
fn locate(asm: &mut Assembler, index: usize, item: Gpr) {
    asm.int(Int::Load, Width::Word, RECORD[index], item.at(offset_of!(Item, record)));
    element_address(asm, RECORD[index], offset_of!(Call, records), offset_of!(Call, last_record), 4);
    asm.int(Int::Load, Width::Word, ROWS[index], item.at(offset_of!(Item, row)));
    element_address(asm, ROWS[index], offset_of!(Call, rows), offset_of!(Call, last_row), ROW);
}

impl Compiler<'_> {
    pub(super) fn for_each_item(&mut self, body: impl FnOnce(&mut Self)) {
        if self.plan.has_barriers {
            return self.take_turns(body);
        }
        let next_item = self.asm.here();
        if self.plan.is_paired {
            self.start_pair();
            body(self);
            self.asm.int(Int::Load, Width::Pointer, ITEM, NEXT_ITEM);
        } else {
            locate(&mut self.asm, 0, ITEM);
            body(self);
            self.asm.int_constant(WithConstant::Add, Width::Pointer, ITEM, size_of::<Item>());
        }
        self.repeat_until_last(next_item);
    }

    fn repeat_until_last(&mut self, next_item: Label) {
        self.asm.int(Int::Compare, Width::Pointer, ITEM, CALL.at(offset_of!(Call, items_end)));
        self.asm.jump(Jump::IfBelow, next_item);
    }

    fn take_turns(&mut self, body: impl FnOnce(&mut Self)) {
        let (next_round, first_turn) = (self.asm.here(), self.asm.label());
        self.asm.int(Int::Load, Width::Pointer, ITEM, CALL.at(offset_of!(Call, items)));
        self.asm.int(Int::Load, Width::Pointer, SCRATCH, FIRST_FRAME);
        self.asm.int(Int::Xor, Width::Word, ANY_WAITS, ANY_WAITS);
        let next_item = self.asm.here();
        locate(&mut self.asm, 0, ITEM);
        self.asm.int(Int::Load, Width::Pointer, RAX, RESUME);
        self.asm.int(Int::Test, Width::Pointer, RAX, RAX);
        self.asm.jump(Jump::IfZero, first_turn);
        self.asm.jump_to(RAX);
        self.asm.bind(first_turn);
        body(self);
        self.resume_at(self.item_end);
        self.asm.bind(self.item_end);
        self.asm.entry_point();
        self.asm.int_constant(WithConstant::Add, Width::Pointer, SCRATCH, self.plan.frame_rows * ROW);
        self.asm.int_constant(WithConstant::Add, Width::Pointer, ITEM, size_of::<Item>());
        self.repeat_until_last(next_item);
        self.asm.int(Int::Test, Width::Word, ANY_WAITS, ANY_WAITS);
        self.asm.jump(Jump::IfNotZero, next_round);
    }

    fn resume_at(&mut self, label: Label) {
        self.asm.jump(Jump::AddressToRax, label);
        self.asm.int(Int::Store, Width::Pointer, RAX, RESUME);
    }

    pub(super) fn barrier(&mut self) {
        self.spill_all();
        self.gathers.forget_region();
        let after = self.asm.label();
        self.resume_at(after);
        self.asm.int_constant(WithConstant::Move, Width::Word, ANY_WAITS, 1);
        self.asm.jump(Jump::Always, self.item_end);
        self.asm.bind(after);
        self.asm.entry_point();
    }

    /// Pairs the current item with the next, or with itself if there is none or the two share their rows.
    fn start_pair(&mut self) {
        let (asm, row) = (&mut self.asm, offset_of!(Item, row));
        asm.int(Int::LoadAddress, Width::Pointer, RAX, ITEM.at(size_of::<Item>()));
        asm.int(Int::Compare, Width::Pointer, RAX, CALL.at(offset_of!(Call, items_end)));
        asm.int(Int::MoveIfEqual, Width::Pointer, RAX, ITEM);
        asm.int(Int::Load, Width::Word, RCX, ITEM.at(row));
        asm.int(Int::Compare, Width::Word, RCX, RAX.at(row));
        asm.int(Int::MoveIfEqual, Width::Pointer, RAX, ITEM);
        locate(asm, 0, ITEM);
        locate(asm, 1, RAX);
        asm.int(Int::Load, Width::Pointer, RCX, RAX.at(offset_of!(Item, args)));
        asm.int(Int::Store, Width::Pointer, RCX, SECOND_ARGS);
        asm.int_constant(WithConstant::Add, Width::Pointer, RAX, size_of::<Item>());
        asm.int(Int::Store, Width::Pointer, RAX, NEXT_ITEM);
    }
}
