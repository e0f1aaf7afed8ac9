//! Arrays that each lane indexes for itself. An element is a slot of the frame.

use super::assembler::*;
use super::gather::clamp;
use super::registers::SPARE_MASK;
use crate::ir::jit::allocation::Register;
use crate::ir::jit::compiler::Compiler;
use crate::ir::op::Op;
use crate::ir::program::{Elements, LANES, Value};

impl Compiler<'_> {
    fn element(&self, array: Elements, index: u32) -> Memory {
        self.slot(self.plan.first_element + (array.first + index.min(array.len - 1)) as usize)
    }

    /// The element, if all lanes have the same index.
    fn shared_element(&mut self, array: Elements, index: Value) -> Option<Memory> {
        if let Some(index) = self.plan.constant_bits(index) {
            return Some(self.element(array, index));
        }
        (!self.plan.varies(index)).then(|| {
            let last = self.word(array.len - 1);
            self.first_lane(RAX, index);
            clamp(&mut self.asm, RAX, last);
            self.asm.int_constant(WithConstant::ShiftLeft, Width::Pointer, RAX, self.vector_bytes().ilog2() as usize);
            self.element(array, 0).indexed(RAX, 1)
        })
    }

    /// The word of each lane's element. Their offsets are in the spare register.
    fn each_element(&mut self, array: Elements, index: Value) -> Memory {
        let (index, offsets) = (self.register(index), self.spare());
        let (last, lanes) = (self.splat(array.len - 1), self.lanes(|lane| lane));
        self.asm.binary(Op::UintMin, offsets, index, last);
        self.asm.shift_left(offsets, offsets, self.plan.shape.lanes().ilog2() as u8);
        self.asm.binary(Op::IntAdd, offsets, offsets, lanes);
        self.element(array, 0).indexed_by_lanes(offsets, 4)
    }

    /// Lanes outside the mask become zero. It overwrites the mask.
    pub(super) fn gather_under(&mut self, result: Register, mask: Register, words: Memory) {
        self.asm.binary(Op::Xor, result, result, result);
        match self.is_wide() {
            true => self.asm.vex2(Vex::GATHER.under(mask), result, words),
            false => self.asm.vex(Vex::GATHER, result, mask, words),
        };
    }

    fn gather_all(&mut self, result: Register, words: Memory) {
        let all = if self.is_wide() { SPARE_MASK } else { self.free_register() };
        self.asm.vex(if self.is_wide() { Vex::EQUAL_MASKS } else { Vex::int(0x76) }, all, all, all);
        self.gather_under(result, all, words);
    }

    pub fn clear_elements(&mut self, array: Elements) {
        let (zero, bytes) = (self.spare(), self.vector_bytes());
        self.asm.binary(Op::Xor, zero, zero, zero);
        self.asm.int_constant(WithConstant::Move, Width::Word, RAX, array.len as usize * bytes);
        let next = self.asm.here();
        self.asm.int_constant(WithConstant::Subtract, Width::Word, RAX, bytes);
        self.asm.store(self.element(array, 0).indexed(RAX, 1), zero);
        self.asm.jump(Jump::IfNotZero, next);
    }

    pub fn get_element(&mut self, array: Elements, index: Value) {
        if let Some(element) = self.shared_element(array, index) {
            let result = self.result();
            return self.asm.load(result, element);
        }
        let (words, result) = (self.each_element(array, index), self.result());
        self.gather_all(result, words);
    }

    pub fn set_element(&mut self, array: Elements, [index, value, mask]: [Value; 3]) {
        let (selection, new) = (self.selection(mask), self.register(value));
        if let Some(element) = self.shared_element(array, index) {
            return self.store_under(Vex::STORE, element, new, selection);
        }
        let words = self.each_element(array, index);
        if self.is_wide() {
            match selection {
                Some(selection) => self.copy(SPARE_MASK, selection),
                None => self.reload(SPARE_MASK, mask),
            }
            self.asm.vex2(Vex::SCATTER.under(SPARE_MASK), new, words);
            return;
        }
        let merged = selection.map_or(new, |selection| {
            let old = self.free_register();
            self.gather_all(old, words);
            self.asm.select(old, selection, new, old);
            old
        });
        self.store_slot(0, self.spare());
        self.store_slot(1, merged);
        for lane in 0..LANES {
            self.asm.int(Int::Load, Width::Word, RAX, self.slot(0).plus(4 * lane));
            self.asm.int(Int::Load, Width::Word, RCX, self.slot(1).plus(4 * lane));
            self.asm.int(Int::Store, Width::Word, RCX, self.element(array, 0).indexed(RAX, 4));
        }
    }
}
