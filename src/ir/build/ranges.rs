//! What is known of the range of a value, from the few instructions that lead to it.

use super::code::Code;
use crate::ir::op::Op::*;
use crate::ir::program::{Kind, Value};

const ONE: u32 = 1f32.to_bits();
const DEPTH: u8 = 3;

impl Code {
    /// Whether it is a float from a positive zero to one.
    pub fn is_saturated(&self, value: Value) -> bool {
        self.is_saturated_within(value, DEPTH)
    }

    fn is_saturated_within(&self, value: Value, depth: u8) -> bool {
        let (inst, is_saturated) =
            (self.insts[value.index()], |arg| depth > 0 && self.is_saturated_within(arg, depth - 1));
        let [a, b, c, _] = inst.args;
        match inst.kind {
            _ if self.saturated.contains(&value) => true,
            Kind::Const(bits) => bits <= ONE,
            Kind::Op(Min) if self.constant_bits(b) == Some(ONE) => {
                self.args_of(Max, a).is_some_and(|[_, low, _]| self.constant_bits(low) == Some(0))
            }
            Kind::Op(Sub) => self.constant_bits(a) == Some(ONE) && is_saturated(b),
            Kind::Op(Mul | Min | Max) => is_saturated(a) && is_saturated(b),
            Kind::Op(Select) => is_saturated(b) && is_saturated(c),
            _ => false,
        }
    }

    pub fn has_clear_top_bit(&self, value: Value) -> bool {
        let inst = self.insts[value.index()];
        match inst.kind {
            Kind::Op(ShiftRight) => self.constant_bits(inst.args[1]).is_some_and(|count| count > 0),
            Kind::Op(And | UintMin) => self.constant_bits(inst.args[1]).is_some_and(|bits| bits as i32 >= 0),
            Kind::PickBytes([.., top]) => top >= 4,
            _ => false,
        }
    }
}
