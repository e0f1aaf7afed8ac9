//! Reads, writes and atomic operations on memory that changes.
//!
//! An item's eight words move with one instruction if they lie in a row, and other words are read with a gather. The
//! rest goes through the lanes that take part, one by one.

use super::assembler::*;
use super::gather::locate_region;
use super::registers::{SPARE_MASK, TEST_MASK};
use super::{LANE, REGION, REGION_START};
use crate::ir::jit::allocation::{Class, Register};
use crate::ir::jit::compiler::Compiler;
use crate::ir::op::{Atomic, Op};
use crate::ir::program::{Access, LANES, Size, Value};
use crate::ir::region::Region;
use std::mem::offset_of;

/// The temporary slots are the instruction's arguments, then this.
const RESULTS: usize = 4;

fn len(access: Access) -> Memory {
    REGION.at(Region::len_field(access))
}

impl Compiler<'_> {
    pub fn access(&mut self, access: Access, args: &[Value]) {
        let varies = self.plan.varies(args[0]);
        if !varies {
            self.select_region(args[0]);
        }
        // Every register is taken before the first branch.
        let given: Vec<Register> = args.iter().map(|&arg| self.register(arg)).collect();
        let (offsets, result, done) = (given[1], self.free_register(), self.asm.label());
        let inside = self.find_lanes(access, offsets, varies);
        self.asm.lane_bits(LANE, inside);
        match access {
            Access::Read(Size::Word) if !varies => self.read_words(args[1], [offsets, inside, result], done),
            Access::Write(Size::Word) if !varies => {
                self.write_rows(offsets, given[2], result, done);
                self.lane_by_lane(access, &given, varies, result);
            }
            _ => self.lane_by_lane(access, &given, varies, result),
        }
        self.asm.bind(done);
        if !matches!(access, Access::Write(_)) {
            self.define(result);
        }
    }

    /// The mask of the lanes that are inside the region, or that may be if it varies.
    fn find_lanes(&mut self, access: Access, offsets: Register, varies: bool) -> Register {
        let (spare, overhang, zero) = (self.spare(), self.splat(access.bytes() as u32 - 1), self.splat(0));
        let inside = if self.is_wide() { SPARE_MASK } else { spare };
        if varies {
            self.asm.binary(Op::IntEqual, inside, offsets, offsets);
        } else {
            self.asm.broadcast(spare, len(access));
            self.asm.binary(Op::IntSub, spare, spare, overhang);
            self.asm.binary(Op::IntGreater, inside, spare, offsets);
        }
        match inside.class() {
            Class::Mask => self.asm.vex(Vex::COMPARE_SIGNED.under(inside), inside, offsets, zero).immediate(AT_LEAST),
            Class::Vector => self.asm.binary(Op::AndNot, inside, offsets, inside),
        }
        inside
    }

    /// Sets a bit of `RCX` for each active lane whose word is in its place in a row from its item's first.
    fn find_rows(&mut self, offsets: Register, free: Register) {
        let steps = self.lanes(|lane| lane % LANES as u32 * 4);
        let in_place = if self.is_wide() { TEST_MASK } else { free };
        self.asm.vex2(Vex::PERMUTE_PAIRS, free, offsets).immediate(0);
        self.asm.vex2(Vex::REPEAT_EVEN_WORDS, free, free).binary(Op::IntAdd, free, free, steps);
        self.asm.binary(Op::IntEqual, in_place, free, offsets);
        self.asm.lane_bits(RCX, in_place);
        self.asm.int(Int::And, Width::Word, RCX, LANE);
    }

    /// The row of the item that starts at `lane`. It may overwrite `free`.
    fn row_of(&mut self, lane: usize, offsets: Register, free: Register) -> Memory {
        if lane > 0 {
            self.asm.vex2(Vex::EXTRACT_EIGHT, offsets, free).immediate(1);
        }
        self.asm.vex2(Vex::LOW_LANE_TO_GPR, if lane > 0 { free } else { offsets }, RAX);
        REGION_START.at(0).indexed(RAX, 1)
    }

    fn read_words(&mut self, offset: Value, [offsets, inside, result]: [Register; 3], done: Label) {
        let (scattered, is_even) = (self.asm.label(), !self.plan.varies(offset));
        match is_even {
            true => self.asm.int(Int::Load, Width::Word, RCX, LANE),
            false => self.find_rows(offsets, result),
        }
        self.asm.int_constant(WithConstant::Compare, Width::Word, RCX, (1 << self.plan.shape.lanes()) - 1);
        self.asm.jump(Jump::IfNotZero, scattered);
        for lane in self.item_starts() {
            let row = self.row_of(lane, offsets, self.spare());
            match lane {
                0 if is_even => self.asm.broadcast(result, row),
                0 => drop(self.asm.vex2(Vex::LOAD.with(Length::EightLanes), result, row)),
                _ if is_even => {}
                _ => self.asm.vex(Vex::INSERT_EIGHT, result, result, row).immediate(1),
            }
        }
        self.jump(done);
        self.asm.bind(scattered);
        self.gather_under(result, inside, REGION_START.at(0).indexed_by_lanes(offsets, 1));
    }

    /// Writes the first items, for as long as they are whole rows, and takes them out of [`LANE`].
    fn write_rows(&mut self, offsets: Register, value: Register, free: Register, done: Label) {
        let scattered = self.asm.label();
        self.find_rows(offsets, free);
        for lane in self.item_starts() {
            let bits = 0xff << lane;
            self.asm.int(Int::Load, Width::Word, RAX, RCX);
            self.asm.int_constant(WithConstant::And, Width::Word, RAX, bits);
            self.asm.int_constant(WithConstant::Compare, Width::Word, RAX, bits);
            self.asm.jump(Jump::IfNotZero, scattered);
            let row = self.row_of(lane, offsets, free);
            match lane {
                0 => drop(self.asm.vex2(Vex::STORE.with(Length::EightLanes), value, row)),
                _ => self.asm.vex2(Vex::EXTRACT_EIGHT, value, row).immediate(1),
            }
            self.asm.int_constant(WithConstant::And, Width::Word, LANE, !bits);
        }
        self.jump(done);
        self.asm.bind(scattered);
    }

    /// [`LANE`] has a bit for each lane that is still to come. Its offset takes the place of [`REGION`].
    fn lane_by_lane(&mut self, access: Access, given: &[Register], varies: bool, result: Register) {
        let (has_result, end) = (!matches!(access, Access::Write(_)), self.asm.label());
        self.known.region = None;
        given.iter().enumerate().skip(usize::from(!varies)).for_each(|(slot, &arg)| self.store_slot(slot, arg));
        if has_result {
            self.asm.binary(Op::Xor, result, result, result);
            self.store_slot(RESULTS, result);
        }
        let [region, offset, operand, expected, old] = std::array::from_fn(|slot| self.slot(slot).indexed(RDX, 4));
        let (next, asm) = (self.asm.here(), &mut self.asm);
        asm.int(Int::LowestBit, Width::Word, RDX, LANE);
        asm.jump(Jump::IfBelow, end);
        asm.int(Int::LoadAddress, Width::Word, RAX, LANE.at(usize::MAX));
        asm.int(Int::And, Width::Word, LANE, RAX);
        if varies {
            asm.int(Int::Load, Width::Word, REGION, region);
            locate_region(asm, REGION, 0);
            asm.int(Int::Load, Width::Pointer, REGION_START, REGION.at(offset_of!(Region, start)));
            asm.int(Int::Load, Width::Word, RAX, len(access));
        }
        asm.int(Int::Load, Width::Word, REGION, offset);
        if varies {
            asm.int(Int::LoadAddress, Width::Word, RCX, REGION.at(access.bytes()));
            asm.int(Int::Compare, Width::Word, RAX, RCX);
            asm.jump(Jump::IfBelow, next);
        }
        one_lane(asm, access, REGION_START.at(0).indexed(REGION, 1), [operand, expected]);
        if has_result {
            asm.int(Int::Store, Width::Word, RAX, old);
        }
        asm.jump(Jump::Always, next);
        asm.bind(end);
        if has_result {
            self.load_slot(result, RESULTS);
        }
    }
}

/// Leaves what the memory held in `RAX`.
fn one_lane(asm: &mut Assembler, access: Access, memory: Memory, [operand, expected]: [Memory; 2]) {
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
            asm.int(Int::Load, Width::Word, RCX, operand);
            asm.int(Int::Load, Width::Word, RAX, expected);
            return asm.int(Int::AtomicCompareExchange, Width::Word, RCX, memory);
        }
        Access::Atomic(Atomic::Min) => return retry(asm, &[Int::Compare, Int::MoveIfGreater], memory, operand),
        Access::Atomic(Atomic::Max) => return retry(asm, &[Int::Compare, Int::MoveIfLess], memory, operand),
        Access::Atomic(Atomic::UnsignedMin) => return retry(asm, &[Int::Compare, Int::MoveIfAbove], memory, operand),
        Access::Atomic(Atomic::UnsignedMax) => return retry(asm, &[Int::Compare, Int::MoveIfBelow], memory, operand),
        Access::Atomic(Atomic::And) => return retry(asm, &[Int::And], memory, operand),
        Access::Atomic(Atomic::Or) => return retry(asm, &[Int::Or], memory, operand),
        Access::Atomic(Atomic::Xor) => return retry(asm, &[Int::Xor], memory, operand),
    };
    if !matches!(access, Access::Read(_)) {
        asm.int(Int::Load, Width::Word, RAX, operand);
    }
    asm.int(instruction, Width::Word, RAX, memory);
}

/// `combine` makes the new word from the operand and the old one, again if another thread came between.
fn retry(asm: &mut Assembler, combine: &[Int], memory: Memory, operand: Memory) {
    asm.int(Int::Load, Width::Word, RAX, memory);
    let again = asm.here();
    asm.int(Int::Load, Width::Word, RCX, operand);
    combine.iter().for_each(|&instruction| asm.int(instruction, Width::Word, RCX, RAX));
    asm.int(Int::AtomicCompareExchange, Width::Word, RCX, memory);
    asm.jump(Jump::IfNotZero, again);
}
