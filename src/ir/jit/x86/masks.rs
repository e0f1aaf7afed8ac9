//! Tests of lanes, and the logic that AVX-512 does in its mask registers.

use super::assembler::*;
use super::registers::{Lanes, SPARE_MASK, TEST_MASK};
use crate::ir::jit::allocation::{Class, Register};
use crate::ir::jit::compiler::Compiler;
use crate::ir::op::Op;
use crate::ir::program::Value;

impl Assembler {
    /// `mask` is a mask register with AVX-512, and has the choice in its top bits without.
    pub(super) fn select(&mut self, result: Register, mask: Register, set: impl Into<Operand>, clear: Register) {
        match mask.class() {
            Class::Mask => drop(self.vex(Vex::BLEND_BY_MASK.under(mask), result, clear, set)),
            Class::Vector => self.vex(Vex::map3a(0x4a), result, clear, set).immediate(mask.0 << 4),
        }
    }

    /// Clears the zero flag if the mask has a lane.
    fn test(&mut self, mask: Register) {
        self.vex2(if mask.class() == Class::Mask { Vex::TEST_MASKS } else { Vex::TEST_SIGNS }, mask, mask);
    }

    /// A bit for each lane of the mask.
    pub(super) fn lane_bits(&mut self, to: Gpr, mask: Register) {
        self.vex2(if mask.class() == Class::Mask { Vex::MASK_TO_GPR } else { Vex::SIGN_BITS }, to.as_result(), mask);
    }
}

impl Compiler<'_> {
    /// The kind of register that comparisons give their results in.
    pub(super) fn mask_class(&self) -> Class {
        if self.is_wide() { Class::Mask } else { Class::Vector }
    }

    pub fn jump_unless_any(&mut self, mask: Value, target: Label) {
        let mask = self.borrowed_register(mask, self.mask_class());
        self.asm.test(mask);
        self.asm.jump(Jump::IfZero, target);
    }

    /// Jumps unless every lane is below `end`, as unsigned. It may overwrite `free`.
    pub(super) fn jump_unless_below(&mut self, lanes: Register, end: Memory, free: Register, target: Label) {
        if self.is_wide() {
            self.asm.vex(Vex::COMPARE_UNSIGNED, TEST_MASK, lanes, end).immediate(AT_LEAST);
            self.asm.test(TEST_MASK);
        } else {
            self.asm.load(free, end);
            self.asm.binary(Op::UintMax, free, free, lanes);
            self.asm.binary(Op::IntEqual, free, free, lanes);
            self.asm.test(free);
        }
        self.asm.jump(Jump::IfNotZero, target);
    }

    /// Compiles a logical operation if a mask register has a part in it, and says whether it did.
    pub(super) fn logic_with_masks(&mut self, op: Op, [a, b, c]: [Value; 3]) -> bool {
        let is_mask = |value: Value| self.plan.class(value) == Class::Mask;
        match op {
            Op::And | Op::AndNot | Op::Or | Op::Xor | Op::Select if is_mask(Value(self.at as u32)) => {
                self.logic_on_masks(op, [a, b, c]);
            }
            Op::And if is_mask(b) => self.keep_lanes(b, a, false),
            Op::And | Op::AndNot if is_mask(a) => self.keep_lanes(a, b, op == Op::AndNot),
            _ => return false,
        }
        true
    }

    fn logic_on_masks(&mut self, op: Op, [a, b, c]: [Value; 3]) {
        let first = self.register_of_class(a, Class::Mask);
        if op == Op::Xor && self.plan.constant_bits(b) == Some(u32::MAX) {
            let result = self.result();
            self.asm.vex2(Vex::NOT_MASK, result, first);
            return;
        }
        let second = self.register_of_class(b, Class::Mask);
        let third = (op == Op::Select).then(|| self.register_of_class(c, Class::Mask));
        let result = self.result();
        match (op, third) {
            (_, Some(third)) => {
                self.asm.vex(Vex::AND_MASKS, SPARE_MASK, first, second).vex(Vex::AND_NOT_MASKS, result, first, third);
                self.asm.vex(Vex::OR_MASKS, result, result, SPARE_MASK)
            }
            (Op::And, _) => self.asm.vex(Vex::AND_MASKS, result, first, second),
            (Op::AndNot, _) => self.asm.vex(Vex::AND_NOT_MASKS, result, first, second),
            (Op::Or, _) => self.asm.vex(Vex::OR_MASKS, result, first, second),
            _ => self.asm.vex(Vex::XOR_MASKS, result, first, second),
        };
    }

    /// Zeroes the lanes of `value` outside the mask, or those inside it.
    fn keep_lanes(&mut self, mask: Value, value: Value, is_inverted: bool) {
        let (mut mask, kept) = (self.register_of_class(mask, Class::Mask), self.operand(value, Lanes::Words));
        let result = self.result();
        if is_inverted {
            self.asm.vex2(Vex::NOT_MASK, SPARE_MASK, std::mem::replace(&mut mask, SPARE_MASK));
        }
        let any = if let Operand::Register(number) = kept { Register(number) } else { self.spare() };
        self.asm.vex(Vex::BLEND_BY_MASK.zeroing(mask), result, any, kept);
    }
}
