//! Reads, writes and atomic operations on memory that changes.
//!
//! Eight words in a row move with one instruction, and other words are read with a gather. The rest goes through the
//! lanes that take part, one by one.

use super::assembler::*;
use super::gather::locate_region;
use super::registers::SPARE;
use super::{Compiler, LANE, REGION, REGION_START, REGIONS_DIFFER, temporary};
use crate::ir::op::{Atomic, Op};
use crate::ir::program::{Access, LANES, Size, Value};
use crate::ir::region::Region;
use std::mem::offset_of;

/// No gather asks about the regions of an access: either they are all one, or they are forgotten.
const ADDRESS: Gpr = REGIONS_DIFFER;
/// The temporary rows are the instruction's arguments, then this.
const RESULTS: usize = 4;

fn len(access: Access) -> Memory {
    REGION.at(offset_of!(Region, lens) + 4 * access.bound())
}

/// The current lane's word of a temporary row.
fn lane_of(row: usize) -> Memory {
    temporary(row).indexed(RDX, 4)
}

impl Compiler<'_> {
    pub(super) fn access(&mut self, access: Access, args: &[Value]) {
        let varies = self.plan.varies(args[0]);
        if varies {
            self.gathers.forget_region();
        } else {
            self.select_region(args[0], false);
        }
        // Every register is taken before the first branch.
        let (offsets, result, done) = (self.register(args[1]), self.free_register(), self.asm.label());
        self.find_lanes(access, offsets, varies);
        let is_plain = !varies && matches!(access, Access::Read(Size::Word) | Access::Write(Size::Word));
        if is_plain {
            self.move_row(offsets, result, args.get(2).copied(), done);
        }
        if is_plain && access == Access::Read(Size::Word) {
            self.asm.binary(Op::Xor, result, result, result);
            self.asm.vex(Vex::GATHER, result, SPARE, REGION_START.at(0).indexed_by_lanes(offsets, 1));
        } else {
            self.lane_by_lane(access, args, varies, result);
        }
        self.asm.bind(done);
        if !matches!(access, Access::Write(_)) {
            self.define(result);
        }
    }

    /// Sets the top bit of [`SPARE`] in the lanes that are inside the region, or that may be if it varies.
    fn find_lanes(&mut self, access: Access, offsets: Ymm, varies: bool) {
        if varies {
            self.asm.binary(Op::IntEqual, SPARE, SPARE, SPARE);
        } else {
            let overhang = self.constant([access.bytes() as u32 - 1; LANES]);
            self.asm.vex2(Vex::BROADCAST, SPARE, len(access));
            self.asm.binary(Op::IntSub, SPARE, SPARE, overhang);
            self.asm.binary(Op::IntGreater, SPARE, SPARE, offsets);
        }
        self.asm.binary(Op::AndNot, SPARE, offsets, SPARE);
    }

    /// If all lanes take part and their words are consecutive, writes `value` or reads `free`, and jumps to `done`.
    fn move_row(&mut self, offsets: Ymm, free: Ymm, value: Option<Value>, done: Label) {
        let (steps, scattered) = (self.constant(std::array::from_fn(|lane| 4 * lane as u32)), self.asm.label());
        self.asm.vex2(Vex::BROADCAST, free, offsets);
        self.asm.binary(Op::IntAdd, free, free, steps);
        self.asm.binary(Op::IntEqual, free, free, offsets);
        self.asm.binary(Op::And, free, free, SPARE);
        self.asm.sign_bits(RAX, free);
        self.asm.int_constant(WithConstant::Compare, Width::Word, RAX, (1 << LANES) - 1);
        self.asm.jump(Jump::IfNotZero, scattered);
        self.asm.vex2(Vex::LOW_LANE_TO_GPR, offsets, RAX);
        let row = REGION_START.at(0).indexed(RAX, 1);
        match value.map(|value| self.borrowed_register(value)) {
            Some(register) => self.asm.vex2(Vex::STORE_UNALIGNED, register, row),
            None => self.asm.vex2(Vex::LOAD_UNALIGNED, free, row),
        };
        self.asm.jump(Jump::Always, done);
        self.asm.bind(scattered);
    }

    /// [`LANE`] has a bit for each lane that is still to come.
    fn lane_by_lane(&mut self, access: Access, args: &[Value], varies: bool, result: Ymm) {
        let (has_result, end) = (!matches!(access, Access::Write(_)), self.asm.label());
        self.asm.sign_bits(LANE, SPARE);
        args.iter().enumerate().skip(usize::from(!varies)).for_each(|(row, &arg)| self.store(temporary(row), arg));
        let asm = &mut self.asm;
        if has_result {
            asm.binary(Op::Xor, result, result, result);
            asm.store(temporary(RESULTS), result);
        }
        let next = asm.here();
        asm.int(Int::LowestBit, Width::Word, RDX, LANE);
        asm.jump(Jump::IfBelow, end);
        asm.int(Int::LoadAddress, Width::Word, RAX, LANE.at(usize::MAX));
        asm.int(Int::And, Width::Word, LANE, RAX);
        asm.int(Int::Load, Width::Word, ADDRESS, lane_of(1));
        if varies {
            asm.int(Int::Load, Width::Word, REGION, lane_of(0));
            locate_region(asm, REGION);
            asm.int(Int::Load, Width::Pointer, REGION_START, REGION.at(offset_of!(Region, start)));
            asm.int(Int::Load, Width::Word, RAX, len(access));
            asm.int(Int::LoadAddress, Width::Word, RCX, ADDRESS.at(access.bytes()));
            asm.int(Int::Compare, Width::Word, RAX, RCX);
            asm.jump(Jump::IfBelow, next);
        }
        one_lane(asm, access, REGION_START.at(0).indexed(ADDRESS, 1));
        if has_result {
            asm.int(Int::Store, Width::Word, RAX, lane_of(RESULTS));
        }
        asm.jump(Jump::Always, next);
        asm.bind(end);
        if has_result {
            asm.copy(result, temporary(RESULTS));
        }
    }
}

/// Leaves what the memory held in `RAX`.
fn one_lane(asm: &mut Assembler, access: Access, memory: Memory) {
    let instruction = match access {
        Access::Read(Size::Byte) => Int::LoadByte,
        Access::Read(Size::Half) => Int::LoadHalf,
        Access::Read(Size::Word) => Int::Load,
        Access::Write(Size::Byte) => Int::StoreByte,
        Access::Write(Size::Half) => Int::StoreHalf,
        Access::Write(Size::Word) => Int::Store,
        Access::Atomic(Atomic::Add) => Int::AtomicAdd,
        Access::Atomic(Atomic::Exchange) => Int::Exchange,
        Access::Atomic(Atomic::CompareExchange) => {
            asm.int(Int::Load, Width::Word, RCX, lane_of(2));
            asm.int(Int::Load, Width::Word, RAX, lane_of(3));
            return asm.int(Int::AtomicCompareExchange, Width::Word, RCX, memory);
        }
        Access::Atomic(Atomic::Min) => return retry(asm, &[Int::Compare, Int::MoveIfGreater], memory),
        Access::Atomic(Atomic::Max) => return retry(asm, &[Int::Compare, Int::MoveIfLess], memory),
        Access::Atomic(Atomic::UnsignedMin) => return retry(asm, &[Int::Compare, Int::MoveIfAbove], memory),
        Access::Atomic(Atomic::UnsignedMax) => return retry(asm, &[Int::Compare, Int::MoveIfBelow], memory),
        Access::Atomic(Atomic::And) => return retry(asm, &[Int::And], memory),
        Access::Atomic(Atomic::Or) => return retry(asm, &[Int::Or], memory),
        Access::Atomic(Atomic::Xor) => return retry(asm, &[Int::Xor], memory),
    };
    if !matches!(access, Access::Read(_)) {
        asm.int(Int::Load, Width::Word, RAX, lane_of(2));
    }
    asm.int(instruction, Width::Word, RAX, memory);
}

/// `combine` makes the new word from the operand and the old one, again if another thread came between.
fn retry(asm: &mut Assembler, combine: &[Int], memory: Memory) {
    asm.int(Int::Load, Width::Word, RAX, memory);
    let again = asm.here();
    asm.int(Int::Load, Width::Word, RCX, lane_of(2));
    combine.iter().for_each(|&instruction| asm.int(instruction, Width::Word, RCX, RAX));
    asm.int(Int::AtomicCompareExchange, Width::Word, RCX, memory);
    asm.jump(Jump::IfNotZero, again);
}
