//! What is too rare to be worth machine code of its own. A helper finds its operands in the first slots of the frame.

use super::assembler::*;
use super::registers::WORK;
use super::{CALL, FRAME, FREE};
use crate::ir::jit::Call;
use crate::ir::jit::allocation::Register;
use crate::ir::jit::compiler::Compiler;
use crate::ir::jit::plan::LONGEST_RUN;
use crate::ir::op::Atomic;
use crate::ir::program::{Access, LANES, Size, Unit};
use crate::ir::region::Region;
use crate::ir::routine::Row;
use std::array::from_fn;

/// Regions and offsets, and then results or further operands.
type Slots = [Row; 2 + LONGEST_RUN];
pub const RESULTS: usize = 2;

/// The last argument is one that [`Compiler::call_helper`] was given.
type Helper = extern "C" fn(&mut Slots, &Call, u32);

fn regions<'a>(indices: Row, call: &Call<'a>) -> [&'a Region<'a>; LANES] {
    // SAFETY: a call has its regions up to the last.
    indices.0.map(|index| unsafe { &*call.regions.add((index as usize).min(call.last_region)) })
}

/// `unit` is the size of what the offsets count.
pub(super) extern "C" fn gather(slots: &mut Slots, call: &Call, unit: u32) {
    let (regions, offsets) = (regions(slots[0], call), slots[1].0);
    let unit = if unit == Unit::Word as u32 { Unit::Word } else { Unit::Byte };
    for (word, result) in (0..).zip(&mut slots[RESULTS..]) {
        *result = Row(from_fn(|lane| regions[lane].read(unit, offsets[lane].wrapping_add(word * unit.per_word()))));
    }
}

/// Every kind of access, so that one can be named by a number.
pub fn accesses() -> impl Iterator<Item = Access> {
    let plain =
        [Size::Byte, Size::Half, Size::Word].into_iter().flat_map(|size| [Access::Read(size), Access::Write(size)]);
    plain.chain(Atomic::ALL.iter().map(|&op| Access::Atomic(op)))
}

pub(super) extern "C" fn access(slots: &mut Slots, call: &Call, kind: u32) {
    let (regions, [_, Row(offsets), Row(values), Row(expected), ..]) = (regions(slots[0], call), *slots);
    if let Some(access) = accesses().nth(kind as usize) {
        slots[RESULTS] =
            Row(from_fn(|lane| regions[lane].access(access, offsets[lane], [values[lane], expected[lane]])));
    }
}

impl Compiler<'_> {
    /// It keeps the registers that hold values.
    pub(super) fn call_helper(&mut self, helper: Helper, argument: u32) {
        let address = self.lanes(|lane| (helper as usize as u64 >> (lane % 2 * 32)) as u32);
        self.asm.transfer(Move::LOAD_POINTER, FREE[0].0, address);
        self.asm.set(Gpr(2), argument);
        let subroutine = *self.state.call_helper.get_or_insert_with(|| self.asm.label());
        self.asm.jump(Jump::Call, subroutine);
    }

    pub(super) fn finish_helpers(&mut self) {
        const LINK: Gpr = Gpr(30);
        let (Some(subroutine), asm) = (self.state.call_helper, &mut self.asm) else { return };
        let place = |register: u8| STACK.at(usize::from(register) * size_of::<Row>());
        let bytes = usize::from(WORK.0 + 1) * size_of::<Row>();
        asm.bind(subroutine);
        asm.lower_stack(bytes);
        (0..WORK.0).for_each(|register| asm.store(place(register), Register(register)));
        asm.transfer(Move::STORE_POINTER, LINK.0, place(WORK.0));
        asm.address(Gpr(0), FRAME.at(0));
        asm.address(Gpr(1), CALL.at(0));
        asm.call(FREE[0]);
        asm.transfer(Move::LOAD_POINTER, LINK.0, place(WORK.0));
        (0..WORK.0).for_each(|register| asm.load(Register(register), place(register)));
        asm.address(STACK, STACK.at(bytes));
        asm.ret();
    }
}
