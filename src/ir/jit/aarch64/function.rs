//! The function around the instructions, and its loop over items: in order, or in turns from barrier to barrier.

use super::assembler::*;
use super::{CALL, CONSTANTS, FIRST_FRAME, FRAME, FREE, GROUP, RECORD, ROWS, UNIFORMS, slot};
use crate::ir::jit::Call;
use crate::ir::jit::compiler::Compiler;
use crate::ir::jit::plan::STATE_SLOT;
use crate::ir::routine::{Item, Row};
use std::mem::offset_of;

/// The stack has registers 19 to 30, the low halves of vector registers 8 to 15, and whether any item waits.
const ANY_WAITS: Memory = STACK.at(20 * 8);
const STACK_BYTES: usize = 22 * 8;

/// # Safety
/// `code` is what the compiler made, and `call` has all that its plan reaches.
#[inline]
pub(in crate::ir::jit) unsafe fn enter(code: *const u8, call: &Call) {
    // SAFETY: the code is a function of this type.
    unsafe { std::mem::transmute::<*const u8, unsafe extern "C" fn(&Call)>(code)(call) }
}

impl Assembler {
    fn transfer_callee_saved(&mut self, [pointers, doubles]: [Move; 2]) {
        let all = (19..30).step_by(2).map(|first| (pointers, first)).chain((8..16).step_by(2).map(|it| (doubles, it)));
        all.enumerate().for_each(|(index, (both, first))| self.transfer_two(both, first, STACK.at(16 * index)));
    }

    pub(super) fn load_field(&mut self, to: Gpr, offset: usize) {
        self.transfer(Move::LOAD_POINTER, to.0, CALL.at(offset));
    }
}

impl Compiler<'_> {
    pub fn start_function(&mut self) {
        self.asm.lower_stack(STACK_BYTES);
        self.asm.transfer_callee_saved([Move::STORE_POINTERS, Move::STORE_DOUBLES]);
        self.asm.address(CALL, Gpr(0).at(0));
        self.asm.load_field(FRAME, offset_of!(Call, frames));
        self.asm.load_field(FIRST_FRAME, offset_of!(Call, frames));
        self.asm.load_field(CONSTANTS, offset_of!(Call, constants));
        self.asm.load_field(UNIFORMS, offset_of!(Call, uniforms));
    }

    pub fn end_function(&mut self) {
        self.asm.transfer_callee_saved([Move::LOAD_POINTERS, Move::LOAD_DOUBLES]);
        self.asm.address(STACK, STACK.at(STACK_BYTES));
        self.asm.ret();
        self.finish_gathers();
        self.finish_helpers();
    }

    pub fn for_each_group(&mut self, body: impl FnOnce(&mut Self)) {
        let (next_round, [free, ..]) = (self.asm.here(), FREE);
        self.asm.load_field(GROUP, offset_of!(Call, groups));
        if !self.plan.has_barriers {
            let next_item = self.start_item();
            body(self);
            return self.repeat_until_last(next_item);
        }
        let (first_turn, end) = (self.asm.label(), self.asm.label());
        self.state.group_end = Some(end);
        self.asm.address(FRAME, FIRST_FRAME.at(0));
        self.asm.transfer(Move::STORE_POINTER, ZERO.0, ANY_WAITS);
        let next_item = self.start_item();
        self.jump_if_null(slot(STATE_SLOT), Condition::Equal, first_turn);
        self.asm.jump_to(free);
        self.asm.bind(first_turn);
        body(self);
        self.resume_at(end);
        self.asm.bind(end);
        self.asm.address(FRAME, FRAME.at(self.plan.frame_slots * size_of::<Row>()));
        self.repeat_until_last(next_item);
        self.jump_if_null(ANY_WAITS, Condition::NotEqual, next_round);
    }

    /// Leaves the pointer in the first free register.
    fn jump_if_null(&mut self, pointer: Memory, condition: Condition, target: Label) {
        self.asm.transfer(Move::LOAD_POINTER, FREE[0].0, pointer);
        self.asm.compare_pointers(FREE[0], ZERO);
        self.asm.jump(Jump::If(condition), target);
    }

    fn start_item(&mut self) -> Label {
        let start = self.asm.here();
        for (register, own, array) in [
            (RECORD, offset_of!(Item, record), offset_of!(Call, records)),
            (ROWS, offset_of!(Item, row), offset_of!(Call, rows)),
        ] {
            self.asm.transfer(Move::LOAD_WORD, FREE[0].0, GROUP.at(own));
            self.asm.load_field(register, array);
            self.asm.index(register, register, FREE[0], 1);
        }
        start
    }

    fn repeat_until_last(&mut self, next_item: Label) {
        self.asm.address(GROUP, GROUP.at(size_of::<Item>()));
        self.asm.load_field(FREE[0], offset_of!(Call, groups_end));
        self.asm.compare_pointers(GROUP, FREE[0]);
        self.asm.jump(Jump::If(Condition::Below), next_item);
    }

    fn resume_at(&mut self, label: Label) {
        self.asm.jump(Jump::AddressTo(FREE[0]), label);
        self.asm.transfer(Move::STORE_POINTER, FREE[0].0, slot(STATE_SLOT));
    }

    pub fn barrier(&mut self) {
        self.spill_all();
        let after = self.asm.label();
        self.resume_at(after);
        self.asm.transfer(Move::STORE_POINTER, FREE[0].0, ANY_WAITS);
        self.jump(self.state.group_end.expect("the plan has barriers"));
        self.asm.bind(after);
    }

    pub fn fence(&mut self) {
        self.asm.fence();
    }

    pub fn jump(&mut self, target: Label) {
        self.asm.jump(Jump::Always, target);
    }
}
