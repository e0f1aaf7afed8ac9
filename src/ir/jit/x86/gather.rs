//! Accesses with an address for each lane.

use super::assembler::*;
use super::registers::SPARE;
use super::{Call, Compiler, LANE, REGION, REGION_START, REGIONS_DIFFER, ROW, SCRATCH, element_address, temporary};
use crate::ir::op::Op;
use crate::ir::program::{Elements, LANES, Unit, Value};
use crate::ir::region::Region;
use std::mem::offset_of;

/// The out-of-line code of gathers whose lanes name different regions, or whose run of words may leave the region.
struct Detour {
    start: Label,
    back: Label,
    unit: Unit,
    regions: Operand,
    offsets: Ymm,
    /// Each result, with what it adds to the offsets.
    results: Vec<(Ymm, Memory)>,
}

#[derive(Default)]
pub struct Gathers {
    /// The value that `REGION` and its companions were set from.
    region: Option<Value>,
    detours: Vec<Detour>,
}

impl Gathers {
    pub fn forget_region(&mut self) {
        self.region = None;
    }
}

pub(super) fn last_offset(region: Gpr, unit: Unit) -> Memory {
    region.at(offset_of!(Region, last) + 4 * usize::from(unit == Unit::Word))
}

/// Turns the index in `register` into the address of that region.
pub(super) fn locate_region(asm: &mut Assembler, register: Gpr) {
    element_address(asm, register, offset_of!(Call, regions), offset_of!(Call, last_region), size_of::<Region>());
}

impl Compiler<'_> {
    pub(super) fn gather(&mut self, unit: Unit, word: u8, region: Value, offset: Value) {
        if self.registers.find(Value(self.at as u32)).is_some() {
            return;
        }
        let (varies, places) = (self.plan.varies(region), self.plan.run_from(self.at));
        self.select_region(region, varies);
        let (regions, start, back) = (self.operand(region), self.asm.label(), self.asm.label());
        let width = places.iter().fold(0, |last, &place| last.max(usize::from(place))) + 1;
        let offsets = self.register(offset);
        let results: Vec<Ymm> = (0..width.next_power_of_two().max(2)).map(|_| self.free_register()).collect();
        let mut step = |place: u8| self.constant([unit.per_word() * u32::from(word + place); LANES]);
        let steps: Vec<_> = places.iter().map(|&place| (results[usize::from(place)], step(place))).collect();
        if varies {
            self.asm.int(Int::Test, Width::Word, REGIONS_DIFFER, REGIONS_DIFFER);
            self.asm.jump(Jump::IfNotZero, start);
        }
        if width > 1 {
            self.load_run((unit, word), offsets, &results, start);
        } else {
            let shifted = if word == 0 { offsets } else { results[0] };
            if word > 0 {
                self.asm.binary(Op::IntAdd, shifted, offsets, steps[0].1);
            }
            self.asm.vex2(Vex::BROADCAST, SPARE, last_offset(REGION, unit));
            self.asm.binary(Op::UintMin, SPARE, SPARE, shifted);
            self.load_lanes(results[0], results[1], REGION_START.at(0), unit as usize);
        }
        self.asm.bind(back);
        self.define_run(&places, &results);
        if varies || width > 1 {
            self.gathers.detours.push(Detour { start, back, unit, regions, offsets, results: steps });
        }
    }

    /// Sets `REGION` and its companions.
    pub(super) fn select_region(&mut self, region: Value, varies: bool) {
        if self.gathers.region.replace(region) == Some(region) {
            return;
        }
        let regions = self.register(region);
        self.asm.vex2(Vex::LOW_LANE_TO_GPR, regions, REGION);
        locate_region(&mut self.asm, REGION);
        self.asm.int(Int::Load, Width::Pointer, REGION_START, REGION.at(offset_of!(Region, start)));
        if varies {
            self.asm.vex2(Vex::BROADCAST, SPARE, regions);
            self.asm.binary(Op::IntEqual, SPARE, SPARE, regions);
            self.asm.sign_bits(REGIONS_DIFFER, SPARE);
            self.asm.int_constant(WithConstant::Subtract, Width::Word, REGIONS_DIFFER, (1 << LANES) - 1);
        }
    }

    /// Loads from `base` plus the offsets in [`SPARE`]. It overwrites `mask`.
    fn load_lanes(&mut self, result: Ymm, mask: Ymm, base: Memory, scale: usize) {
        // Zeroing the result ends the instruction's false dependence on it.
        self.asm.binary(Op::Xor, result, result, result);
        self.asm.binary(Op::IntEqual, mask, mask, mask);
        self.asm.vex(Vex::GATHER, result, mask, base.indexed_by_lanes(SPARE, scale));
    }

    pub(super) fn finish_gathers(&mut self) {
        let detours = std::mem::take(&mut self.gathers.detours);
        for unit in
            [Unit::Byte, Unit::Word].into_iter().filter(|&unit| detours.iter().any(|detour| detour.unit == unit))
        {
            let lane_by_lane = self.asm.here();
            self.for_each_lane(|asm| {
                let [region, offset] = [0, 1].map(|row| temporary(row).indexed(LANE, 1));
                asm.int(Int::Load, Width::Word, RCX, region);
                locate_region(asm, RCX);
                asm.int(Int::Load, Width::Word, RAX, offset);
                asm.int(Int::Compare, Width::Word, RAX, last_offset(RCX, unit));
                asm.int(Int::MoveIfAbove, Width::Word, RAX, last_offset(RCX, unit));
                asm.int(Int::Load, Width::Pointer, RCX, RCX.at(offset_of!(Region, start)));
                asm.int(Int::Load, Width::Word, RAX, RCX.at(0).indexed(RAX, unit as usize));
                asm.int(Int::Store, Width::Word, RAX, offset);
            });
            self.asm.ret();
            for detour in detours.iter().filter(|detour| detour.unit == unit) {
                self.asm.bind(detour.start);
                self.asm.copy(SPARE, detour.regions);
                self.asm.store(temporary(0), SPARE);
                for &(result, step) in &detour.results {
                    self.asm.binary(Op::IntAdd, SPARE, detour.offsets, step);
                    self.asm.store(temporary(1), SPARE);
                    self.asm.jump(Jump::Call, lane_by_lane);
                    self.asm.copy(result, temporary(1));
                }
                self.asm.jump(Jump::Always, detour.back);
            }
        }
    }

    fn element(&self, array: Elements, index: u32) -> Memory {
        SCRATCH.at((self.plan.first_element + (array.first + index.min(array.len - 1)) as usize) * ROW)
    }

    /// Leaves in [`SPARE`] the offset in words of each lane's element.
    fn element_offsets(&mut self, array: Elements, index: Value) {
        let (last, lanes) =
            (self.constant([array.len - 1; LANES]), self.constant(std::array::from_fn(|lane| lane as u32)));
        let index = self.borrowed_register(index);
        self.asm.binary(Op::UintMin, SPARE, index, last);
        self.asm.shift_left(SPARE, SPARE, LANES.ilog2() as u8);
        self.asm.binary(Op::IntAdd, SPARE, SPARE, lanes);
    }

    pub(super) fn clear_elements(&mut self, array: Elements) {
        self.asm.binary(Op::Xor, SPARE, SPARE, SPARE);
        self.asm.int_constant(WithConstant::Move, Width::Word, RAX, array.len as usize * ROW);
        let next = self.asm.here();
        self.asm.int_constant(WithConstant::Subtract, Width::Word, RAX, ROW);
        self.asm.store(self.element(array, 0).indexed(RAX, 1), SPARE);
        self.asm.jump(Jump::IfNotZero, next);
    }

    pub(super) fn get_element(&mut self, array: Elements, index: Value) {
        if let Some(index) = self.constant_bits(index) {
            return self.load(self.element(array, index));
        }
        self.element_offsets(array, index);
        let (mask, result) = (self.free_register(), self.result());
        self.load_lanes(result, mask, self.element(array, 0), 4);
    }

    pub(super) fn set_element(&mut self, array: Elements, [index, value, mask]: [Value; 3]) {
        let (mask, new, first) = (self.register(mask), self.register(value), self.element(array, 0));
        let merged = self.free_register();
        let fixed = self.constant_bits(index).map(|index| self.element(array, index));
        match fixed {
            Some(row) => self.asm.copy(merged, row),
            None => {
                self.element_offsets(array, index);
                self.asm.store(temporary(0), SPARE);
                let all = self.free_register();
                self.load_lanes(merged, all, first, 4);
            }
        }
        self.asm.select(merged, mask, new, merged);
        self.asm.store(fixed.unwrap_or(temporary(1)), merged);
        for lane in (0..LANES).filter(|_| fixed.is_none()) {
            self.asm.int(Int::Load, Width::Word, RAX, temporary(0).plus(4 * lane));
            self.asm.int(Int::Load, Width::Word, RCX, temporary(1).plus(4 * lane));
            self.asm.int(Int::Store, Width::Word, RCX, first.indexed(RAX, 4));
        }
    }
}
