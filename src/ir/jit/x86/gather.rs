//! Reads with an address for each lane, and what keeps them inside their regions.
//!
//! If all lanes name one region and lie well inside it, they load from there unchecked. Otherwise a subroutine first
//! copies each lane's words into the frame, and they load from that.

use super::assembler::*;
use super::function::field;
use super::load::{BASE, OFFSETS};
use super::registers::Lanes;
use super::{LANE, REGION, REGION_START};
use crate::ir::jit::Call;
use crate::ir::jit::allocation::Register;
use crate::ir::jit::compiler::Compiler;
use crate::ir::jit::plan::LONGEST_RUN;
use crate::ir::op::Op;
use crate::ir::program::{Addressing, Unit, Value};
use crate::ir::region::{Reach, Region};
use std::mem::offset_of;

/// The slots with each lane's region, and with the copies of its words.
const REGIONS: usize = 1;
const COPIES: usize = 2;

/// The out-of-line code of a gather.
pub struct Detour {
    start: Label,
    back: Label,
    unit: Unit,
    regions: Operand,
    offsets: Register,
}

fn last_offset(region: Gpr, unit: Unit) -> Memory {
    region.at(Region::last_field(unit))
}

fn end_of_offsets(region: Gpr, unit: Unit, reach: Reach) -> Memory {
    region.at(Region::end_field(unit, reach))
}

/// Turns the index in `register` into the address of that region. `depth` is 8 in a subroutine.
pub(super) fn locate_region(asm: &mut Assembler, register: Gpr, depth: usize) {
    clamp(asm, register, field(depth + offset_of!(Call, last_region)));
    asm.int_constant(WithConstant::ShiftLeft, Width::Pointer, register, size_of::<Region>().ilog2() as usize);
    asm.int(Int::Add, Width::Pointer, register, field(depth + offset_of!(Call, regions)));
}

pub(super) fn clamp(asm: &mut Assembler, register: Gpr, last: Memory) {
    asm.int(Int::Compare, Width::Word, register, last);
    asm.int(Int::MoveIfAbove, Width::Word, register, last);
}

impl Compiler<'_> {
    pub fn gather(&mut self, how: Addressing, word: u16, region: Value, offset: Value) {
        if self.registers.find(Value(self.at as u32)).is_some() {
            return;
        }
        self.select_region(region);
        let (unit, skipped) = (how.unit, how.unit.per_word() * u32::from(word));
        if !self.plan.varies(region) && !self.plan.varies(offset) {
            return self.gather_for_all(unit, skipped, offset);
        }
        let (places, spare) = (self.plan.run_from(self.at), self.spare());
        let (regions, mut offsets) = (self.operand(region, Lanes::Words), self.register(offset));
        if skipped > 0 {
            let (given, step) = (offsets, self.splat(skipped));
            offsets = self.free_register();
            self.asm.binary(Op::IntAdd, offsets, given, step);
        }
        let load = self.plan_load(how, &places);
        let (start, back, free) = (self.asm.label(), self.asm.label(), load.results[0]);
        if self.plan.varies(region) {
            self.asm.load(free, regions);
            self.asm.vex2(Vex::BROADCAST, spare, free).binary(Op::Xor, spare, spare, free);
            let one = self.splat(1);
            self.jump_unless_below(spare, one, free, start);
        }
        self.jump_unless_below(offsets, end_of_offsets(REGION, unit, load.reach()).repeated(), free, start);
        self.asm.int(Int::Load, Width::Pointer, BASE, REGION_START);
        self.load_lanes(&load, offsets, back);
        self.define_run(&places, &load.results);
        self.state.detours.push(Detour { start, back, unit, regions, offsets });
    }

    /// Sets `REGION` and `REGION_START` for the first lane.
    pub(super) fn select_region(&mut self, region: Value) {
        if self.known.region.replace(region) != Some(region) {
            self.first_lane(REGION, region);
            locate_region(&mut self.asm, REGION, 0);
            self.asm.int(Int::Load, Width::Pointer, REGION_START, REGION.at(offset_of!(Region, start)));
        }
    }

    fn gather_for_all(&mut self, unit: Unit, skipped: u32, offset: Value) {
        self.first_lane(RAX, offset);
        self.asm.int(Int::LoadAddress, Width::Word, RAX, RAX.at(skipped as usize));
        clamp(&mut self.asm, RAX, last_offset(REGION, unit));
        let result = self.result();
        self.asm.broadcast(result, REGION_START.at(0).indexed(RAX, unit as usize));
    }

    pub(super) fn finish_gathers(&mut self) {
        let (detours, spare) = (std::mem::take(&mut self.state.detours), self.spare());
        for unit in [Unit::Byte, Unit::Word] {
            if detours.iter().all(|detour| detour.unit != unit) {
                continue;
            }
            let copy_lanes = self.asm.here();
            self.copy_lanes(unit);
            for detour in detours.iter().filter(|detour| detour.unit == unit) {
                self.asm.bind(detour.start);
                self.asm.load(spare, detour.regions);
                self.store_slot(REGIONS, spare);
                self.store_slot(OFFSETS, detour.offsets);
                self.asm.jump(Jump::Call, copy_lanes);
                self.jump(detour.back);
            }
        }
    }

    /// The subroutine. It points [`BASE`] and the offsets at the copies.
    fn copy_lanes(&mut self, unit: Unit) {
        let [region, offset] = [REGIONS, OFFSETS].map(|slot| self.slot(slot).indexed(LANE, 1));
        let (copies, spare, lanes_end) = (self.slot(COPIES).plus(0), self.spare(), self.vector_bytes());
        let (copy, source) = (copies.indexed(LANE, LONGEST_RUN), BASE.at(0).indexed(RAX, unit as usize));
        let asm = &mut self.asm;
        asm.int(Int::Xor, Width::Word, LANE, LANE);
        let (next, near_the_end, copied) = (asm.here(), asm.label(), asm.label());
        asm.int(Int::Load, Width::Word, RCX, region);
        locate_region(asm, RCX, size_of::<usize>());
        asm.int(Int::Load, Width::Pointer, BASE, RCX.at(offset_of!(Region, start)));
        asm.int(Int::Load, Width::Word, RAX, offset);
        asm.int(Int::Compare, Width::Word, RAX, end_of_offsets(RCX, unit, Reach::Four));
        asm.jump(Jump::IfNotBelow, near_the_end);
        asm.vex2(Vex::LOAD.with(Length::FourLanes), spare, source);
        asm.vex2(Vex::STORE.with(Length::FourLanes), spare, copy);
        asm.bind(copied);
        asm.int(Int::Load, Width::Word, RAX, LANE);
        asm.int_constant(WithConstant::ShiftLeft, Width::Word, RAX, unit.per_word().ilog2() as usize);
        asm.int(Int::Store, Width::Word, RAX, offset);
        asm.int_constant(WithConstant::Add, Width::Word, LANE, 4);
        asm.int_constant(WithConstant::Compare, Width::Word, LANE, lanes_end);
        asm.jump(Jump::IfBelow, next);
        asm.int(Int::LoadAddress, Width::Pointer, BASE, copies);
        asm.ret();
        asm.bind(near_the_end);
        for word in 0..LONGEST_RUN {
            asm.int(Int::Load, Width::Word, RAX, offset);
            asm.int_constant(WithConstant::Add, Width::Word, RAX, word * unit.per_word() as usize);
            clamp(asm, RAX, last_offset(RCX, unit));
            asm.int(Int::Load, Width::Word, RAX, source);
            asm.int(Int::Store, Width::Word, RAX, copy.plus(4 * word));
        }
        asm.jump(Jump::Always, copied);
    }
}
