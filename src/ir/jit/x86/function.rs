//! The function around the instructions, and its loop over groups: in order, or in turns from barrier to barrier.

use super::assembler::*;
use super::{CONSTANTS, FIRST_FRAME, FRAME, GROUP, UNIFORMS};
use crate::ir::jit::Call;
use crate::ir::jit::compiler::Compiler;
use crate::ir::jit::plan::STATE_SLOT;
use crate::ir::routine::Item;
use std::mem::offset_of;

const CALLEE_SAVED: [Gpr; 6] = [RBX, RBP, R12, R13, R14, R15];
const POINTER: usize = size_of::<usize>();

/// The stack has a copy of the [`Call`], and then whether any group waits at a barrier.
const ANY_WAITS: Memory = RSP.at(size_of::<Call>());

/// A field of the [`Call`], outside subroutines.
pub const fn field(offset: usize) -> Memory {
    RSP.at(offset)
}

/// # Safety
/// `code` is what the compiler made, and `call` has all that its plan reaches.
#[inline]
pub(in crate::ir::jit) unsafe fn enter(code: *const u8, call: &Call) {
    // SAFETY: the code is a function of this type.
    unsafe { std::mem::transmute::<*const u8, unsafe extern "sysv64" fn(&Call)>(code)(call) }
}

impl Compiler<'_> {
    pub fn start_function(&mut self) {
        let asm = &mut self.asm;
        asm.entry_point();
        CALLEE_SAVED.into_iter().chain([RAX]).for_each(|register| asm.push(register));
        (0..size_of::<Call>()).step_by(POINTER).rev().for_each(|offset| asm.push(RDI.at(offset)));
        for (register, offset) in [
            (FRAME, offset_of!(Call, frames)),
            (FIRST_FRAME, offset_of!(Call, frames)),
            (GROUP, offset_of!(Call, groups)),
            (CONSTANTS, offset_of!(Call, constants)),
            (UNIFORMS, offset_of!(Call, uniforms)),
        ] {
            asm.int(Int::Load, Width::Pointer, register, RDI.at(offset));
        }
    }

    pub fn end_function(&mut self) {
        self.asm.zero_upper_halves();
        self.asm.int_constant(WithConstant::Add, Width::Pointer, RSP, size_of::<Call>() + POINTER);
        CALLEE_SAVED.into_iter().rev().for_each(|register| self.asm.pop(register));
        self.asm.ret();
        self.finish_gathers();
    }

    pub fn for_each_group(&mut self, body: impl FnOnce(&mut Self)) {
        if self.plan.has_barriers {
            return self.take_turns(body);
        }
        let next_group = self.asm.here();
        body(self);
        self.repeat_until_last(next_group);
    }

    fn repeat_until_last(&mut self, next_group: Label) {
        self.asm.int_constant(
            WithConstant::Add,
            Width::Pointer,
            GROUP,
            self.plan.grouping.stride() * size_of::<Item>(),
        );
        self.asm.int(Int::Compare, Width::Pointer, GROUP, field(offset_of!(Call, groups_end)));
        self.asm.jump(Jump::IfBelow, next_group);
    }

    fn take_turns(&mut self, body: impl FnOnce(&mut Self)) {
        let (next_round, first_turn, end) = (self.asm.here(), self.asm.label(), self.asm.label());
        self.state.group_end = Some(end);
        self.asm.int(Int::Load, Width::Pointer, GROUP, field(offset_of!(Call, groups)));
        self.asm.int(Int::Load, Width::Pointer, FRAME, FIRST_FRAME);
        self.asm.int_constant(WithConstant::Move, Width::Word, ANY_WAITS, 0);
        let next_group = self.asm.here();
        self.asm.int(Int::Load, Width::Pointer, RAX, self.slot(STATE_SLOT));
        self.asm.int(Int::Test, Width::Pointer, RAX, RAX);
        self.asm.jump(Jump::IfZero, first_turn);
        self.asm.jump_to(RAX);
        self.asm.bind(first_turn);
        body(self);
        self.resume_at(end);
        self.asm.bind(end);
        self.asm.entry_point();
        self.asm.int_constant(WithConstant::Add, Width::Pointer, FRAME, self.plan.frame_slots * self.vector_bytes());
        self.repeat_until_last(next_group);
        self.asm.int_constant(WithConstant::Compare, Width::Word, ANY_WAITS, 0);
        self.asm.jump(Jump::IfNotZero, next_round);
    }

    fn resume_at(&mut self, label: Label) {
        self.asm.jump(Jump::AddressToRax, label);
        self.asm.int(Int::Store, Width::Pointer, RAX, self.slot(STATE_SLOT));
    }

    pub fn barrier(&mut self) {
        self.spill_all();
        let after = self.asm.label();
        self.resume_at(after);
        self.asm.int_constant(WithConstant::Move, Width::Word, ANY_WAITS, 1);
        self.jump(self.state.group_end.expect("the plan has barriers"));
        self.asm.bind(after);
        self.asm.entry_point();
    }

    /// The processor keeps that order by itself.
    pub fn fence(&mut self) {}

    pub fn jump(&mut self, target: Label) {
        self.asm.jump(Jump::Always, target);
    }
}
